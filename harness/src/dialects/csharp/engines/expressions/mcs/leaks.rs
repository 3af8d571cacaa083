//! Operands that show how they were made, once the operation around them converts them.

use castcheck_reference::{BinaryOperator, Conversion, Expr, Integer, Mode, Type, Value};

use super::constants::WRAPPED_CONSTANT;
use super::operands::Operand;
use super::{Reader, Reading, noted, with_operand};
use crate::dialects::common::numbers::INT;
use crate::dialects::csharp::engines::Plan;
use crate::dialects::csharp::engines::runtime::integer_as;

/// An erratum, and what stands in an operand's place by it.
type Leak = (&'static str, Expr);

impl Reader<'_> {
    pub(super) fn with_leaks(&self, reading: Reading, operation: &Expr, operands: &[Operand]) -> Reading {
        for (at, x) in operands.iter().enumerate() {
            let leak = self
                .unnarrowed(operation, x)
                .or_else(|| self.restored_null(operation, x))
                .or_else(|| self.harmless_zero(operation, x))
                .or_else(|| self.wrapped_twice(operation, operands, x))
                .or_else(|| self.constant_before_an_operator(operation, at, x));
            if let Some((erratum, stand_in)) = leak {
                let proposal = self.read_operation(&with_operand(operation, at, stand_in));
                return self.prefer(erratum, reading, proposal);
            }
        }
        reading
    }

    /// `0 - y` for a small enum is never cut down to its type, and a widening takes that for granted.
    fn unnarrowed(&self, operation: &Expr, x: &Operand) -> Option<Leak> {
        let whole = noted(&self.notes.unnarrowed, &x.expr)?;
        let to = self.conversion_within(operation, &x.expr)?.to;
        let number = match self.engine.integer_of(to.bare()) {
            Some(wider) if wider.bits() > self.engine.integer_of(&x.ty)?.bits() => {
                let whole = if wider == Integer::ULong { Integer::UInt.wrap(whole) } else { whole };
                self.variable(to.bare(), integer_as(to.bare(), wider, wider.wrap(whole)))
            }
            None if matches!(to.bare(), Type::Float | Type::Double) => {
                self.variable(&INT, Value::Integer(Integer::Int, whole)).cast(to.bare().clone())
            }
            _ => return None,
        };
        Some(("subtraction-from-zero-is-unchecked", number))
    }

    /// A cast that unwraps an operator's result is undone where that is wrapped again.
    fn restored_null(&self, operation: &Expr, x: &Operand) -> Option<Leak> {
        let (_, operator) = self.cast_by_operator(x)?;
        let wrapped = operator.target();
        let is_lifted_method =
            || self.compile(operation).is_ok_and(|it| it.choices.last().is_some_and(|it| it.is_user_defined));
        let is_undone = operator.returns == Some(Value::Null)
            && !is_lifted_method()
            && *wrapped == x.ty.clone().nullable()
            && self.conversion_within(operation, &x.expr)?.to == *wrapped;
        is_undone.then(|| ("null-unwraps-to-default", self.variable(wrapped, Value::Null)))
    }

    /// A known zero that is converted implicitly, or to a decimal, loses the operand that it had kept for its effect.
    fn harmless_zero(&self, operation: &Expr, x: &Operand) -> Option<Leak> {
        let conversion =
            self.is_a_throwing_zero(&x.expr).then(|| self.conversion_within(operation, &x.expr))??;
        let is_folded = (conversion.mode == Mode::Implicit && conversion.to.is_numeric())
            || *conversion.to.bare() == Type::Decimal;
        is_folded.then(|| ("known-result-drops-an-exception", Expr::Literal(self.engine.default_of(&x.ty))))
    }

    /// An operator's nullable result is wrapped once more if the operand was wrapped on the spot. A lifted operator
    /// converts in its own way, unless it is left out.
    fn wrapped_twice(&self, operation: &Expr, operands: &[Operand], x: &Operand) -> Option<Leak> {
        let is_lifted = matches!(operation, Expr::Binary(..) | Expr::Unary(..))
            && !(is_a_sum(operation) && operands.iter().any(|it| self.is_default(it)));
        if is_lifted || !self.is_wrapped(&x.expr) {
            return None;
        }
        let conversion = self.conversion_within(operation, &x.expr).filter(|it| it.mode == Mode::Implicit)?;
        let Plan::Through(route) = self.engine.plan(&conversion) else { return None };
        let (operand, result) = (route.operator.source(), route.operator.target());
        (!operand.is_nullable() && result.is_nullable() && conversion.to.is_nullable())
            .then(|| ("wrapped-operand-invalid-il", self.broken(&conversion.to)))
    }

    /// To seek an operator, `mcs` unwraps the source, if the result could be null. That bares the constant of `(int?)1`.
    fn constant_before_an_operator(&self, operation: &Expr, at: usize, x: &Operand) -> Option<Leak> {
        let constant = self.wrapped_constant(x)?.expr;
        let conversion = self.conversion_within(&with_operand(operation, at, constant.clone()), &constant)?;
        let is_unwrapped = conversion.mode != Mode::Implicit || self.engine.takes_null(&conversion.to);
        let is_by_an_operator = matches!(self.engine.plan(&conversion), Plan::Through(_));
        (is_unwrapped && is_by_an_operator).then_some((WRAPPED_CONSTANT, constant))
    }

    /// How `operation` converts one of its operands, if it does.
    fn conversion_within(&self, operation: &Expr, operand: &Expr) -> Option<Conversion> {
        if let Expr::As(_, ty) = operation {
            let conversion = self.operand(operand).ok()?.conversion(ty);
            return (ty.is_nullable() && self.engine.has_predefined(&conversion)).then_some(conversion);
        }
        let choices = self.compile(operation).ok()?.choices;
        let mut conversions = choices.into_iter().rev().flat_map(|choice| choice.conversions);
        conversions.find(|(converted, _)| converted == operand).map(|(_, conversion)| conversion)
    }
}

fn is_a_sum(operation: &Expr) -> bool {
    matches!(operation, Expr::Binary(BinaryOperator::Add | BinaryOperator::Subtract, _))
}
