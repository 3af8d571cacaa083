//! The short cuts that `mcs` takes where an operand of a binary operator is a constant.

use castcheck_reference::{BinaryOperator, Type};

use super::binary::Operation;
use super::operands::is_primitive;
use super::reduced::reduced;
use super::{Reader, Reading};

impl Reader<'_> {
    /// The short cuts for a constant that is zero, or that `mcs` takes for zero.
    pub(super) fn with_zero(&self, reading: Reading, operation: &Operation) -> Reading {
        let Operation { operator, operands, choice } = operation;
        let [x, y] = operands;
        let is_null_result = choice.is_lifted && (x.is_null || y.is_null);
        let is_arithmetic = is_primitive(choice.result.bare()) || self.is_enum(choice.result.bare());
        let is_negated_enum =
            *operator == BinaryOperator::Subtract && !self.is_enum(&x.ty) && self.is_enum(&y.ty);
        let are_folded = operands.iter().all(|it| it.constant.is_some() && !it.is_null) && !is_negated_enum;
        if choice.is_declared || !is_arithmetic || is_null_result || are_folded {
            return reading;
        }
        let is_known_zero = |at: usize| {
            let is_added = matches!((operator, at), (BinaryOperator::Add, _) | (BinaryOperator::Subtract, 1));
            is_added && self.throwing_constant(&operands[at].expr).is_some_and(|it| self.is_default(&it))
        };
        let zero = [1, 0].into_iter().find(|&at| self.is_default(&operands[at]) || is_known_zero(at));
        match (operator, zero) {
            (BinaryOperator::Add, Some(at)) | (BinaryOperator::Subtract, Some(at @ 1)) => {
                let kept = operation.converted(1 - at);
                let has_an_enum = choice.params.iter().any(|ty| self.is_enum(ty.bare()));
                if has_an_enum && !operands[at].is_null && (choice.is_lifted || !is_known_zero(at)) {
                    return self.enum_with_zero(reading, operation, 1 - at);
                }
                let kept =
                    self.operand(&if has_an_enum { kept.cast(choice.result.clone()) } else { kept })?;
                let kept =
                    if kept.is_nullable() || kept.is_null { self.not_constant(&kept) } else { kept.expr };
                self.prefer("adding-a-default-constant-is-left-out", reading, Ok(kept))
            }
            (BinaryOperator::Subtract, Some(_)) if !choice.is_lifted => self.negated(reading, operation),
            (BinaryOperator::And, Some(_)) if !choice.is_lifted && self.has_a_narrow_zero(operation) => {
                self.prefer("zero-to-wide-enum-invalid-il", reading, Ok(self.broken(&choice.result)))
            }
            (BinaryOperator::And, Some(at)) if !choice.is_lifted => {
                let keeps_its_type =
                    !operands.iter().all(|it| is_primitive(&it.ty)) && !self.is_enum(&choice.result);
                let zero = if keeps_its_type { operands[at].expr.clone() } else { operation.converted(at) };
                self.known(reading, reduced(zero), &operands[1 - at].expr)
            }
            (BinaryOperator::And, None) if choice.result == Type::Bool.nullable() => {
                let Some(at) = operands.iter().position(|it| it.constant.is_some()) else { return reading };
                self.prefer(
                    "bool-constant-and-has-the-wrong-type",
                    reading,
                    Ok(operands[1 - at].expr.clone()),
                )
            }
            _ => reading,
        }
    }
}
