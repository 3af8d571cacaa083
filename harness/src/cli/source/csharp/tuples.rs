//! Tuple expressions. A question has only variables of tuple type, whose elements are never constants.

use castcheck_reference::{Ask, Conversion, Draft, Mode, Outcome, Site, Type, Value, answer};

use crate::cli::source::fault::{Fault, Read};
use crate::cli::source::operand::Operand;
use crate::cli::source::reader::Reader;

/// Counts the elements of inner tuples too, since tuples of variables can double at each statement.
const MOST_ELEMENTS: usize = 100;

impl Reader<'_> {
    /// The rest of `(first, ...)`, from its first comma.
    pub fn tuple(&mut self, first: Operand) -> Read<Operand> {
        fn size(ty: &Type) -> usize {
            ty.parts().iter().map(|part| 1 + size(part)).sum()
        }
        let (at, mut elements) = (self.at(), vec![first]);
        while self.eat(",") {
            elements.push(self.expression(None)?);
        }
        self.expect(")")?;
        let tuple = self.tuple_of(elements);
        if size(&tuple.ty) > MOST_ELEMENTS {
            return Err(Fault::new(at, format!("a tuple has at most {MOST_ELEMENTS} elements in all")));
        }
        Ok(tuple)
    }

    fn tuple_of(&self, elements: Vec<Operand>) -> Operand {
        let ty = Type::Tuple(elements.iter().map(|element| element.ty.clone()).collect());
        let values: Option<_> = elements.iter().map(|element| element.value.clone()).collect();
        let value = values.map(|values| Value::Items(self.types.at_run_time(&ty), values));
        Operand { value, elements, ..Operand::unknown(ty) }
    }

    /// Whether a tuple expression would convert to `to` otherwise than a variable would, as `(1, null)` does.
    pub fn converts_by_element(&self, tuple: &Operand, to: &Type) -> bool {
        fn has_constant(operand: &Operand) -> bool {
            operand.constant || operand.elements.iter().any(has_constant)
        }
        let converts_as_a_variable = || {
            let ask = Ask::Allows(Conversion::of_type(Mode::Implicit, tuple.ty.clone(), to.clone()));
            let question = Draft::new(self.dialect, self.types.clone(), ask).validate();
            question.is_ok_and(|question| answer(&question).outcome == Outcome::Allowed(true))
        };
        let is_ready = || tuple.value.as_ref().is_some_and(|it| it.ty() == self.types.at_run_time(to.bare()));
        matches!(to.bare(), Type::Tuple(targets) if targets.len() == tuple.elements.len())
            && !is_ready()
            && (tuple.ty.mentions(&|part| self.is_typeless(part))
                || (has_constant(tuple) && !converts_as_a_variable()))
    }

    pub fn convert_elements(&mut self, tuple: Operand, mode: Mode, to: &Type, at: usize) -> Read<Operand> {
        let mut converted = Vec::new();
        for (element, target) in tuple.elements.into_iter().zip(to.bare().parts()) {
            converted.push(match mode {
                Mode::Implicit => self.store(element, Site::Assignment, target, at)?,
                _ => self.csharp_cast_of(element, target, at)?,
            });
        }
        Ok(Operand { value: self.tuple_of(converted).value, ..Operand::unknown(to.clone()) })
    }
}
