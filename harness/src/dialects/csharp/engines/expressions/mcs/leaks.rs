//! Operands that show how they were made, once the operation around them converts them.

use castcheck_reference::{BinaryOperator, Conversion, Expr, Integer, Mode, Type, Value};

use super::binary::Operation;
use super::constants::{WRAPPED_CONSTANT, reduced};
use super::operands::Operand;
use super::short_cuts::UNCHECKED_NEGATION;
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
                .or_else(|| self.harmless_constant(operation, x))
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
        Some((UNCHECKED_NEGATION, number))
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
        self.prefer(UNCHECKED_NEGATION, reading, Ok(operation.of(ints).cast(operation.choice.result.clone())))
    }

    /// A cast within one underlying type takes no instruction, and so cuts nothing down.
    fn number_left_by(&self, x: &Operand) -> Option<i128> {
        let is_alike = |inner: &Operand| self.engine.integer_of(&inner.ty) == self.engine.integer_of(&x.ty);
        noted(&self.notes.unnarrowed, &x.expr)
            .or_else(|| self.number_left_by(&self.before_conversion(&x.expr, &x.ty).filter(is_alike)?))
    }

    /// A cast that unwraps an operator's result is undone where that is wrapped again.
    fn restored_null(&self, operation: &Expr, x: &Operand) -> Option<Leak> {
        // A nullable source is tested for null around it all.
        let (_, operator) = self
            .cast_by_operator(x)
            .filter(|(inner, operator)| !inner.is_nullable() || operator.source().is_nullable())?;
        let wrapped = operator.target();
        let is_undone = operator.returns == Some(Value::Null)
            && *wrapped == x.ty.clone().nullable()
            && self.conversion_within(operation, &x.expr)?.to == *wrapped
            && !self.is_user_defined(operation);
        is_undone.then(|| ("null-unwraps-to-default", self.variable(wrapped, Value::Null)))
    }

    /// A known result loses the operand that it had kept for its effect, if it is a condition, or is converted
    /// implicitly or to a decimal.
    fn harmless_constant(&self, operation: &Expr, x: &Operand) -> Option<Leak> {
        let constant = self.throwing_constant(&x.expr)?;
        let is_folded = |Conversion { mode, to, .. }: Conversion| {
            let is_implicit = mode == Mode::Implicit || (to.is_nullable() && self.exists(x, to.bare()));
            (is_implicit && to.bare().is_numeric() && *to.bare() != x.ty) || *to.bare() == Type::Decimal
        };
        let is_a_condition = matches!(operation, Expr::Conditional(operands) if operands[0] == x.expr);
        (is_a_condition || self.conversion_within(operation, &x.expr).is_some_and(is_folded))
            .then(|| ("known-result-drops-an-exception", reduced(constant.expr)))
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
        let constant = self.wrapped_constant(x)?;
        let bared = with_operand(operation, at, constant.expr.clone());
        let bared = self.as_others_read(&bared).unwrap_or(bared);
        let conversion = self
            .conversion_within(&bared, &constant.expr)
            .or_else(|| self.conversion_within(operation, &x.expr))?;
        let is_unwrapped = conversion.mode != Mode::Implicit || self.engine.takes_null(&conversion.to);
        let is_by_an_operator = matches!(self.engine.plan(&conversion), Plan::Through(_));
        (is_unwrapped && is_by_an_operator)
            .then(|| (WRAPPED_CONSTANT, self.as_narrowest_operand(constant, &conversion)))
    }

    /// An exact match is still sought for the nullable, so the narrowest operand that takes the constant wins.
    fn as_narrowest_operand(&self, constant: Operand, conversion: &Conversion) -> Expr {
        let mut narrowest = &constant.ty;
        for operator in self.engine.operators_in_reach(conversion) {
            let source = operator.source();
            if self.engine.is_within(source, narrowest)
                && self.engine.has_predefined(&constant.conversion(source))
                && self.engine.compiles(&Conversion::of_type(
                    conversion.mode,
                    source.clone(),
                    conversion.to.clone(),
                ))
            {
                narrowest = source;
            }
        }
        constant.to(narrowest)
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
