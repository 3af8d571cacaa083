//! Which of a type's coercion functions is "appropriate" for a value.

use super::{Scope, is_primitive};
use crate::{Operator, OperatorKind, Type, Value};

impl<'a> Scope<'a> {
    /// An implicit operator that takes exactly the value's type surely is. Any other that could take the
    /// value may be.
    pub(super) fn coercion_function(&self, value: &Value, to: &Type) -> Option<&'a Operator> {
        let into_target = || {
            self.types
                .lineage(to)
                .flat_map(|owner| &owner.operators)
                .filter(|operator| operator.target() == to)
        };
        if self.types.iter().any(|declaration| !declaration.operators.is_empty()) {
            self.trace.cite("jscript/special/coercion-function");
        }
        let is_exact = |operator: &&Operator| {
            operator.kind == OperatorKind::Implicit && *operator.source() == value.ty()
        };
        into_target().find(is_exact).or_else(|| {
            let could_take = |operator: &Operator| self.could_take(operator.source(), value);
            let mut doubtful = into_target().enumerate().filter(|(_, operator)| could_take(operator));
            doubtful
                .find(|(index, _)| self.trace.either_about("appropriate-operator", *index, false))
                .map(|(_, operator)| operator)
        })
    }

    /// No second function is called to make the argument: that could go on for ever.
    fn could_take(&self, parameter: &Type, value: &Value) -> bool {
        self.trace.aside(|| {
            if is_primitive(parameter) {
                self.is_coercible(value, parameter)
            } else {
                self.is_instance(value, parameter)
            }
        })
    }
}
