//! Operands that show how they were made, once the operation around them converts them.

use castcheck_reference::{BinaryOperator, Conversion, Expr, Mode, Operator, Type, Value};

use super::constants::WRAPPED_CONSTANT;
use super::operands::Operand;
use super::reduced::reduced;
use super::{Reader, Reading, with_operand};
use crate::dialects::csharp::engines::Plan;

/// An erratum, and what stands in an operand's place by it.
pub(super) type Leak = (&'static str, Expr);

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
        let leads_on = |source: &&Type| {
            let rest = Conversion::of_type(conversion.mode, (*source).clone(), conversion.to.clone());
            self.engine.has_predefined(&constant.conversion(source)) && self.engine.compiles(&rest)
        };
        let sources = self.engine.operators_in_reach(conversion).into_iter().map(Operator::source);
        let narrower = |best, source| if self.engine.is_within(source, best) { source } else { best };
        constant.to(sources.filter(leads_on).fold(&constant.ty, narrower))
    }

    /// How `operation` converts one of its operands, if it does.
    pub(super) fn conversion_within(&self, operation: &Expr, operand: &Expr) -> Option<Conversion> {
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
