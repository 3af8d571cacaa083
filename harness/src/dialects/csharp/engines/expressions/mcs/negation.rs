//! `0 - y`, which `mcs` compiles as a negation that is neither checked nor cut down to its type.

use castcheck_reference::{Expr, Integer, Type, Value};

use super::binary::Operation;
use super::leaks::Leak;
use super::operands::Operand;
use super::{Reader, Reading, noted};
use crate::dialects::common::numbers::INT;
use crate::dialects::csharp::engines::runtime::integer_as;

const ERRATUM: &str = "subtraction-from-zero-is-unchecked";

impl Reader<'_> {
    pub(super) fn negated(&self, reading: Reading, operation: &Operation) -> Reading {
        let result = &operation.choice.result;
        let integer = self.engine.integer_of(result);
        let Some((integer, whole)) = integer.zip(self.whole(&operation.converted(1))) else { return reading };
        if integer.holds(-whole) {
            return reading;
        }
        let wrapped = self.variable(result, integer_as(result, integer, integer.wrap(-whole)));
        if integer.bits() < 32 {
            self.notes.unnarrowed.borrow_mut().push((wrapped.clone(), -whole));
            return if self.has(ERRATUM) { Ok(wrapped) } else { reading };
        }
        self.prefer(ERRATUM, reading, Ok(wrapped))
    }

    /// A widening takes for granted that the result for a small enum has been cut down to its type.
    pub(super) fn unnarrowed(&self, operation: &Expr, x: &Operand) -> Option<Leak> {
        let whole = self.number_left_by(x)?;
        let to = self.conversion_within(operation, &x.expr)?.to;
        let number = match self.engine.integer_of(to.bare()) {
            Some(wider) if wider.bits() > self.engine.integer_of(&x.ty)?.bits() => {
                let whole = if wider == Integer::ULong { Integer::UInt.wrap(whole) } else { whole };
                let widened = self.variable(to.bare(), integer_as(to.bare(), wider, wider.wrap(whole)));
                if wider.bits() < 32 && !to.is_nullable() {
                    self.notes.unnarrowed.borrow_mut().push((widened.clone(), whole));
                }
                widened
            }
            None if matches!(to.bare(), Type::Float | Type::Double) => {
                self.variable(&INT, Value::Integer(Integer::Int, whole)).cast(to.bare().clone())
            }
            _ => return None,
        };
        Some((ERRATUM, number))
    }

    /// So do the operators of that enum, which work on 32 bits.
    pub(super) fn on_unnarrowed_operands(&self, reading: Reading, operation: &Operation) -> Reading {
        let numbers = operation.operands.each_ref().map(|it| self.number_left_by(it));
        if numbers == [None, None] || operation.operands.iter().any(|it| self.is_default(it)) {
            return reading;
        }
        let ints = [0, 1].map(|at| match numbers[at] {
            Some(whole) => self.variable(&INT, Value::Integer(Integer::Int, whole)),
            None => operation.converted(at).cast(INT),
        });
        self.prefer(ERRATUM, reading, Ok(operation.of(ints).cast(operation.choice.result.clone())))
    }

    /// A cast within one underlying type takes no instruction, and so cuts nothing down.
    fn number_left_by(&self, x: &Operand) -> Option<i128> {
        let is_alike = |inner: &Operand| self.engine.integer_of(&inner.ty) == self.engine.integer_of(&x.ty);
        noted(&self.notes.unnarrowed, &x.expr)
            .or_else(|| self.number_left_by(&self.before_conversion(&x.expr, &x.ty).filter(is_alike)?))
    }
}
