//! `-x` and `~x`.

use std::cmp::Ordering;

use castcheck_reference::{ErrorKind, Expr, Integer, Type, UnaryOperator, Value};

use super::operands::Operand;
use super::{FRACTIONS, INTEGERS, Reader, Reading};
use crate::dialects::common::numbers::{INT, LONG};

impl Reader<'_> {
    pub(super) fn unary(&self, usual: Reading, operator: UnaryOperator, x: &Operand) -> Reading {
        let negates = operator == UnaryOperator::Negate;
        if let Some(least) = least_integer(&x.expr).filter(|_| negates) {
            return self.prefer("negated-literal-ignores-its-suffix", usual, Ok(Expr::Literal(least)));
        }
        if self.is_enum(x.ty.bare()) && x.is_nullable() && !negates {
            return self.prefer("complement-of-nullable-enum-crashes", usual, Ok(self.broken(&x.ty)));
        }
        if self.engine.operators_in_reach(&x.conversion(&INT)).is_empty() {
            return usual;
        }
        self.prefer("unary-operator-wants-a-plain-conversion", usual, self.on_a_converted(operator, x))
    }

    /// Only conversions from the unwrapped operand to the plain numeric types are tried.
    fn on_a_converted(&self, operator: UnaryOperator, x: &Operand) -> Reading {
        let types: Vec<Type> = match operator {
            UnaryOperator::Negate => [INT, LONG].into_iter().chain(FRACTIONS).collect(),
            _ => INTEGERS.into(),
        };
        let plain = if x.is_nullable() { x.unwrapped() } else { x.clone() };
        let mut applicable = types.iter().filter(|ty| self.exists(&plain, ty));
        let mut best = applicable.next().ok_or(ErrorKind::Rejected)?;
        self.compile(&plain.to(best))?;
        for challenger in applicable {
            self.compile(&plain.to(challenger))?;
            match self.compare_targets(best, challenger) {
                Ordering::Greater => {}
                Ordering::Less => best = challenger,
                Ordering::Equal => return Err(ErrorKind::Ambiguous),
            }
        }
        let result = Expr::Unary(operator, plain.to(best).into());
        let lifted = best.clone().nullable();
        // The operator of `decimal` is a call, which `mcs` forgets to lift.
        Ok(match x.is_nullable() && *best != Type::Decimal {
            false => result,
            true if self.run(&x.expr) == Ok(Value::Null) => self.variable(&lifted, Value::Null),
            true => result.cast(lifted),
        })
    }
}

/// The least `int` or `long`, if the literal is its magnitude.
fn least_integer(literal: &Expr) -> Option<Value> {
    let (signed, whole) = match *literal {
        Expr::Literal(Value::Integer(Integer::UInt, whole)) => (Integer::Int, whole),
        Expr::Literal(Value::Integer(Integer::ULong, whole)) => (Integer::Long, whole),
        _ => return None,
    };
    (-whole == signed.min()).then_some(Value::Integer(signed, -whole))
}
