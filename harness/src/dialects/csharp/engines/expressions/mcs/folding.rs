//! A binary operation on two constants, which `mcs` folds without seeking an operator.

use castcheck_reference::insight::as_implicit;
use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Type, Value};

use super::constants::is_an_int_literal;
use super::nulls::UNTYPED_NULL;
use super::operands::Operand;
use super::reduced::as_reduced;
use super::{Reader, Reading};
use crate::dialects::common::numbers::{CHAR, INT};

impl Reader<'_> {
    /// What `mcs` makes of two constants, where that is not what it makes of two variables.
    pub(super) fn misfolded(
        &self,
        operator: BinaryOperator,
        operands: &[Operand; 2],
    ) -> Option<(&'static str, Reading)> {
        let [x, y] = operands;
        x.constant.as_ref().and(y.constant.as_ref())?;
        let beside_null = [(x, y), (y, x)].into_iter().find(|(one, _)| one.ty == Type::Null).map(|it| it.1);
        match (operator, beside_null) {
            (BinaryOperator::Add, Some(other))
                if ![Type::Null, Type::String, Type::Object].contains(&other.ty) =>
            {
                // The cast says that it is no literal any more.
                Some(("constant-plus-null-is-the-constant", Ok(other.expr.clone().cast(other.ty.clone()))))
            }
            (BinaryOperator::Add | BinaryOperator::Subtract, None) if self.is_folded_as_ints(operands) => {
                let enumeration = operands.iter().find(|it| self.is_enum(&it.ty))?.ty.clone();
                let ints = operands.each_ref().map(|it| it.expr.clone().cast(INT));
                Some((
                    "known-result-is-a-constant",
                    Ok(Expr::Binary(operator, ints.into()).cast(enumeration)),
                ))
            }
            (BinaryOperator::ShiftLeft, _)
                if y.ty != Type::Null && self.engine.has_predefined(&y.conversion(&INT)) =>
            {
                let is_unfit = x.ty != Type::Null && self.engine.integer_of(&x.ty).is_none();
                is_unfit.then_some(("shift-of-an-unfit-constant-crashes", Err(ErrorKind::Other)))
            }
            (BinaryOperator::And, Some(other)) if other.ty == Type::Bool => {
                let result = if self.is_default(other) { Value::Bool(false) } else { Value::Null };
                Some(("bool-constant-and-has-the-wrong-type", Ok(Expr::Literal(result))))
            }
            (BinaryOperator::Subtract, None)
                if self.is_enum(&x.ty)
                    && self.is_default(y)
                    && y.ty.is_numeric()
                    && self.exists(y, &x.ty) =>
            {
                Some(("zero-beside-an-enum-is-a-number", Ok(x.expr.clone())))
            }
            (BinaryOperator::Subtract, _)
                if self.is_default(x) && !self.is_enum(&x.ty) && self.is_enum(&y.ty) =>
            {
                let underlying = Type::Integer(self.engine.types.underlying(&y.ty)?);
                let difference =
                    Expr::Binary(operator, [x.to(&underlying), y.expr.clone().cast(underlying)].into());
                let applies = self.compile(&difference.operands()[0]).is_ok();
                applies.then(|| ("zero-beside-an-enum-is-a-number", Ok(difference.cast(y.ty.clone()))))
            }
            (BinaryOperator::Equal, _) if self.compare_as_references(x, y) => {
                let written = Expr::Binary(operator, [x.expr.clone(), y.expr.clone()].into());
                let are_equal = Value::Bool(x.is_null == y.is_null);
                let is_right = self.run(&written) == Ok(are_equal.clone());
                Some((
                    if is_right { "known-result-is-a-constant" } else { UNTYPED_NULL },
                    Ok(Expr::Literal(are_equal)),
                ))
            }
            (BinaryOperator::And, _) if self.is_an_unfolded_mask(x, y) => {
                Some(("zero-difference-masks-nothing", Ok(y.expr.clone())))
            }
            (BinaryOperator::And | BinaryOperator::Equal | BinaryOperator::Less, _) => {
                let operands = self.char_zero_as_an_enum(operands)?;
                Some(("char-zero-meets-an-enum-constant", Ok(Expr::Binary(operator, operands.into()))))
            }
            _ => None,
        }
    }

    /// Whether an `int` meets a zero that has become an enum. Unless that was the literal `0`, it still holds an `int`.
    fn is_folded_as_ints(&self, [x, y]: &[Operand; 2]) -> bool {
        let holds_an_int = |it: &Operand| {
            let zero = as_reduced(&it.expr).and_then(as_implicit).filter(|_| self.is_enum(&it.ty));
            zero.is_some_and(|(zero, _)| !is_an_int_literal(zero))
        };
        let is_a_number =
            |it: &Operand| !self.is_default(it) && self.engine.has_predefined(&it.conversion(&INT));
        (holds_an_int(x) && is_a_number(y)) || (holds_an_int(y) && is_a_number(x))
    }

    /// Whether one is null, and the other is null or a string.
    fn compare_as_references(&self, x: &Operand, y: &Operand) -> bool {
        let fits = |null: &Operand, other: &Operand| {
            null.is_null && (other.is_null || (other.ty == Type::String && !null.is_nullable()))
        };
        fits(x, y) || fits(y, x)
    }

    /// The operands of a comparison or of `&`, if one is an enum and the other the character 0, which becomes one.
    fn char_zero_as_an_enum(&self, operands: &[Operand; 2]) -> Option<[Expr; 2]> {
        let enumeration = &operands.iter().find(|it| self.is_enum(&it.ty))?.ty;
        operands.iter().find(|it| it.ty == CHAR && self.is_default(it))?;
        let zero = Expr::Literal(self.engine.default_of(enumeration));
        Some(operands.each_ref().map(|it| if it.ty == CHAR { zero.clone() } else { it.expr.clone() }))
    }

    pub(super) fn note_a_difference(&self, operator: BinaryOperator, result: &Expr) {
        let is_an_enum_constant =
            || self.operand(result).is_ok_and(|it| it.constant.is_some() && self.is_enum(&it.ty));
        if operator == BinaryOperator::Subtract && is_an_enum_constant() {
            self.notes.differences.borrow_mut().push(result.clone());
        }
    }

    /// Whether a zero masks an enum, and either of them is a difference.
    fn is_an_unfolded_mask(&self, zero: &Operand, masked: &Operand) -> bool {
        [zero, masked].iter().any(|it| self.notes.differences.borrow().contains(&it.expr))
            && self.is_default(zero)
            && self.is_enum(&masked.ty)
            && self.exists(zero, &masked.ty)
    }
}
