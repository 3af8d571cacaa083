//! Type parameters and their nullables.

use castcheck_reference::{Constraint, Conversion, ErrorKind, Mode, Type, Value};

use super::super::Engine;
use super::super::runs::Runs;

impl Engine<'_> {
    /// `mcs` wraps and unwraps around any cast of a type parameter.
    pub(super) fn casts_nullable_parameter(&self, conversion: &Conversion) -> bool {
        let Conversion { from, to, mode, .. } = conversion;
        *mode != Mode::Implicit
            && (from.is_nullable() || to.is_nullable())
            && self.types.parameter(from.bare()).is_some()
            && !self.document_allows(conversion)
            && self.document_allows(&Conversion::of_type(*mode, from.bare().clone(), to.bare().clone()))
            && self.quirks.has("casts-of-parameters-have-nullable-forms")
    }

    /// Whether a nullable parameter is boxed to another parameter, or to an interface that it has only through one.
    pub(super) fn misses_boxing_of_nullable(&self, conversion: &Conversion) -> bool {
        let Conversion { from, to, mode, .. } = conversion;
        let Some(parameter) = self.types.parameter(from.bare()) else { return false };
        let gives_it = |constraint: &Constraint| {
            matches!(constraint, Constraint::Type(ty) if self.types.parameter(ty).is_none()
                && self.document_allows(&Conversion::of_type(Mode::Implicit, ty.clone(), to.clone())))
        };
        *mode == Mode::Implicit
            && from.is_nullable()
            && (self.types.is_interface(to) || self.types.parameter(to).is_some())
            && self.document_allows(conversion)
            && !parameter.constraints.iter().any(gives_it)
            && self.quirks.has("nullable-parameter-misses-inherited-interfaces")
    }

    /// Whether this is a reference type, but a parameter that `mcs` does not know for one.
    pub(in super::super) fn is_a_hidden_reference(&self, ty: &Type) -> bool {
        self.types.parameter(ty).is_some_and(|it| !it.constraints.contains(&Constraint::Class))
            && self.types.is_reference_type(ty)
            && !self.shows_a_base_class(ty)
            && self.quirks.has("class-constraint-hides-the-base-class")
    }

    /// `mcs` does not look beyond a parameter that has the `class` constraint.
    fn shows_a_base_class(&self, ty: &Type) -> bool {
        let Some(parameter) = self.types.parameter(ty) else { return !self.types.is_interface(ty) };
        let shows_one = |it: &Constraint| matches!(it, Constraint::Type(ty) if self.shows_a_base_class(ty));
        !parameter.constraints.contains(&Constraint::Class) && parameter.constraints.iter().any(shows_one)
    }

    pub(super) fn cast_nullable_parameter(&self, conversion: &Conversion) -> Runs {
        match (conversion.operand(), conversion.from.is_nullable(), conversion.to.is_nullable()) {
            (Value::Null, true, true) => Value::Null.into(),
            (Value::Null, true, false) => ErrorKind::InvalidOperation.into(),
            (Value::Null, false, _) => ErrorKind::NullReference.into(),
            _ => self.check_at_run_time(&super::super::step(conversion, conversion.to.bare())),
        }
    }
}
