//! Where Mono's runtime fails while a question's types are loaded and its variables filled, before any conversion.

use castcheck_reference::{Ask, Constraint, Declaration, Type};

use super::super::Engine;
use super::runtime::CIRCULAR;

impl Engine<'_> {
    pub(in super::super) fn cannot_load(&self, ask: &Ask) -> bool {
        if !self.is_modern() {
            return false;
        }
        let is_circular =
            |it: &Declaration| self.has_a_circular_constraint(it) || self.has_circular_methods(it);
        let goes_round = self.types.iter().any(is_circular) || self.has_a_circular_variable(ask);
        (goes_round && self.quirks.has(CIRCULAR))
            || (self.types.iter().any(|it| self.has_a_base_with_its_own_array(it))
                && self.quirks.has("base-with-own-array-does-not-load"))
    }

    fn has_a_base_with_its_own_array(&self, class: &Declaration) -> bool {
        let is_own_array = |ty: &Type| {
            ty.element().is_some_and(|it| it.mentions(&|part| self.types.get(part) == Some(class)))
        };
        class.base.as_ref().is_some_and(|base| base.mentions(&is_own_array))
    }

    /// To lay out a type's methods, the runtime compares the interfaces that have any, which are the library's.
    fn has_circular_methods(&self, declaration: &Declaration) -> bool {
        let mut with_methods = self.types.ancestors(&declaration.ty());
        with_methods.retain(|it| matches!(it, Type::Generic(..)));
        with_methods
            .iter()
            .any(|one| with_methods.iter().any(|other| one != other && self.is_circular(one, other)))
    }

    fn has_a_circular_constraint(&self, parameter: &Declaration) -> bool {
        let Some(argument) = &parameter.argument else { return false };
        parameter.constraints.iter().any(|constraint| {
            matches!(constraint, Constraint::Type(ty) if self.is_circular(argument, &self.types.at_run_time(ty)))
        })
    }

    /// An interface that the object has as it stands is found before variance is tried.
    fn has_a_circular_variable(&self, ask: &Ask) -> bool {
        let is_circular = |actual: Type, declared: &Type| {
            let declared = self.types.at_run_time(declared);
            self.types.is_interface(&declared)
                && !self.types.inherits(&actual, &declared)
                && self.is_circular(&actual, &declared)
        };
        match ask {
            Ask::Convert(it) => is_circular(it.operand().ty(), &it.from),
            Ask::Evaluate(it) => it.variables.iter().any(|(_, it)| is_circular(it.value.ty(), &it.ty)),
            _ => false,
        }
    }
}
