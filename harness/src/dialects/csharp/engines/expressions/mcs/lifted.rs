//! Lifted operators: the order in which `mcs` tests, converts and evaluates.

use castcheck_reference::insight::implicitly;
use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Operator, Type, Value};

use super::binary::Operation;
use super::operands::{Operand, is_primitive};
use super::{Reader, Reading, assignments};

pub(super) const SKIPS: &str = "lifted-operator-skips-an-operand";

impl Reader<'_> {
    pub(super) fn lifted(&self, reading: Reading, operation: &Operation) -> Reading {
        let Operation { operands, choice, .. } = operation;
        // Of two enums of one type, neither is looked at.
        let is_blind = matches!(operation.operator, BinaryOperator::And | BinaryOperator::Less)
            && operands[0].ty == operands[1].ty
            && self.is_enum(operands[0].ty.bare());
        if let Some(at) = [1, 0].into_iter().find(|&at| operands[at].is_null && !is_blind) {
            return self.beside_null(reading, operation, &operands[1 - at]);
        }
        let is_left_out = matches!(operation.operator, BinaryOperator::Add | BinaryOperator::Subtract)
            && !choice.is_declared
            && *choice.result.bare() != Type::Decimal
            && (self.is_default(&operands[1])
                || (self.is_default(&operands[0]) && operation.operator == BinaryOperator::Add));
        if is_left_out {
            return reading;
        }
        if choice.is_declared
            && *choice.params[0].bare() == Type::Decimal
            && choice.params[0] != choice.params[1]
        {
            return self.prefer(
                "lifted-operator-is-taken-for-decimals",
                reading,
                Ok(self.broken(&choice.result)),
            );
        }
        let reading = self.converted_when_unwrapped(reading, operation);
        let is_enum = !choice.is_declared && choice.params.iter().any(|ty| self.is_enum(ty.bare()));
        let reading = if is_enum { self.lifted_enum(reading, operation) } else { reading };
        match &reading {
            Ok(expr) if !self.is_broken(expr) => self.skipping(reading, operation),
            _ => reading,
        }
    }

    /// Whether this nullable is made on the spot from a plain value.
    pub(super) fn is_wrapped(&self, expr: &Expr) -> bool {
        let Ok(outer) = self.operand(expr) else { return false };
        let is_plain = |inner: Operand| {
            self.engine.is_plain_value(&inner.ty)
                || self.engine.types.parameter(&inner.ty).is_some()
                || (inner.ty != outer.ty && self.is_wrapped(&inner.expr))
        };
        let is_a_plain_result = |(inner, operator): (Operand, &Operator)| {
            !inner.is_nullable() && self.engine.is_plain_value(operator.target())
        };
        outer.is_nullable()
            && (self.before_conversion(expr, &outer.ty).is_some_and(is_plain)
                || self.cast_by_operator(&outer).is_some_and(is_a_plain_result))
    }

    /// The operator was chosen for the conversions to its nullable types, but others are made.
    fn converted_when_unwrapped(&self, reading: Reading, operation: &Operation) -> Reading {
        let Operation { operands, choice, .. } = operation;
        let is_enum_test = !matches!(operation.operator, BinaryOperator::Add | BinaryOperator::Subtract)
            && operands.iter().any(|it| it.is_nullable() && self.is_enum(it.ty.bare()));
        let is_affected = |at: usize| {
            let (operand, param) = (&operands[at], choice.params[at].bare());
            (operand.is_nullable() || choice.is_declared || is_enum_test)
                && !self.engine.has_predefined(&operand.unwrapped().conversion(param))
                && !self.engine.has_predefined(&operand.conversion(param))
        };
        if !is_affected(0) && !is_affected(1) {
            return reading;
        }
        let convert = |at: usize| {
            let (operand, param) = (&operands[at], &choice.params[at]);
            let plain = if operand.is_nullable() { operand.unwrapped() } else { operand.clone() };
            if !is_affected(at) {
                return Ok(operation.converted(at));
            }
            if !self.exists(&plain, param.bare()) {
                let fails_at_once = at == 0 || *param.bare() == Type::Decimal;
                return if fails_at_once { Err(ErrorKind::Other) } else { Ok(self.broken(param)) };
            }
            let converted = self.operand(&plain.to(param.bare()))?.to(param);
            let is_null = |it: &Operand| it.is_nullable() && self.run(&it.expr) == Ok(Value::Null);
            let is_tested_first = operation.operator != BinaryOperator::Equal
                || (choice.is_a_call() && (at == 1 || operand.is_nullable()));
            let is_skipped = is_tested_first && is_null(&operands[1 - at]) && self.run(&operand.expr).is_ok();
            Ok(if is_null(operand) {
                self.variable(param, Value::Null)
            } else if is_skipped {
                self.variable(param, self.engine.default_of(param.bare()))
            } else {
                converted
            })
        };
        let proposal = convert(0).and_then(|x| Ok(operation.of([x, convert(1)?])));
        let proposal = proposal.map(|it| self.equality_of_defaults(operation, &it).unwrap_or(it));
        let erratum = if is_enum_test {
            "nullable-enum-wants-a-plain-operand"
        } else {
            "lifted-operator-converts-after-unwrapping"
        };
        self.prefer(erratum, reading, proposal)
    }

    /// An operand that cannot be null is evaluated last, and only if the other has a value.
    pub(super) fn skipping(&self, reading: Reading, operation: &Operation) -> Reading {
        let Operation { operator, operands, choice } = operation;
        let sides: &[usize] = match operator {
            BinaryOperator::Equal if choice.is_a_call() => &[1],
            BinaryOperator::Equal => &[],
            BinaryOperator::And if *choice.result.bare() == Type::Bool => &[],
            _ => &[0, 1],
        };
        let is_enum_test = self.is_enum(choice.params[0].bare())
            && matches!(operator, BinaryOperator::Less | BinaryOperator::And);
        let is_late = |at: usize| {
            let operand = &operands[at];
            let is_made_nullable = || {
                let route = self.engine.route_in_mcs(&operand.conversion(&choice.params[at]));
                !choice.is_declared && route.is_some_and(|route| route.operator.target().is_nullable())
            };
            if operand.is_nullable() || operand.ty == Type::Null {
                is_enum_test && self.is_wrapped(&operand.expr)
            } else {
                !is_made_nullable()
            }
        };
        let Some(&at) = sides.iter().find(|&&at| is_late(at) && !is_late(1 - at)) else { return reading };
        let first = if operands[1 - at].is_nullable() {
            operands[1 - at].expr.clone()
        } else {
            operation.converted(1 - at)
        };
        let proposal = match self.run(&first) {
            Ok(Value::Null) => self.variable(&choice.result, self.engine.default_of(&choice.result)),
            Err(_) if at == 0 => {
                let test = Expr::Is(first.into(), Type::Object);
                let result = self.variable(&choice.result, self.engine.default_of(&choice.result));
                Expr::Conditional([test, result.clone(), result].into())
            }
            // It does not yet see what the left operand assigns.
            Ok(value) if at == 0 && assignments(&operands[0].expr) > 0 => {
                let early = self.operand(&self.variable(&self.compile(&first)?.ty, value))?;
                operation.of([operation.converted(0), early.to(&choice.params[1])])
            }
            _ => return reading,
        };
        if self.outcome(&reading) == self.outcome(&Ok(proposal.clone())) {
            return reading;
        }
        self.prefer(SKIPS, reading, Ok(proposal))
    }

    /// A predefined `==` first converts and compares what the nullables hold, which for null is the default value.
    fn equality_of_defaults(&self, operation: &Operation, comparison: &Expr) -> Option<Expr> {
        let Operation { operator, operands, choice } = operation;
        let is_null = |it: &Operand| it.is_nullable() && self.run(&it.expr) == Ok(Value::Null);
        let applies = *operator == BinaryOperator::Equal
            && !choice.is_declared
            && is_primitive(choice.params[0].bare());
        if !applies || self.is_broken(comparison) || !operands.iter().any(is_null) {
            return None;
        }
        let held = |at: usize| {
            let ty = operands[at].ty.bare();
            let default = || {
                implicitly(self.variable(ty, self.engine.default_of(ty)), choice.params[at].bare().clone())
            };
            if is_null(&operands[at]) { default() } else { comparison.operands()[at].clone() }
        };
        let both_are_null = self.variable(&Type::Bool, Value::Bool(operands.iter().all(is_null)));
        Some(Expr::Binary(BinaryOperator::And, [operation.of([held(0), held(1)]), both_are_null].into()))
    }
}
