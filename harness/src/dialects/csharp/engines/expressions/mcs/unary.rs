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
        if let Some(underlying) =
            self.engine.types.underlying(x.ty.bare()).filter(|_| x.is_nullable() && !negates)
        {
            let (broken, number) =
                (self.broken(&x.ty), x.expr.clone().cast(Type::Integer(underlying).nullable()));
            self.notes.complements.borrow_mut().push((broken.clone(), Expr::Unary(operator, number.into())));
            return self.prefer("complement-of-nullable-enum-crashes", usual, Ok(broken));
        }
        if !negates && self.is_a_known_result_as_a_small_enum(x) {
            return self.prefer("complement-of-a-known-enum-crashes", usual, Err(ErrorKind::Other));
        }
        if self.engine.operators_in_reach(&x.conversion(&INT)).is_empty() {
            return usual;
        }
        self.prefer("unary-operator-wants-a-plain-conversion", usual, self.on_a_converted(operator, x))
    }

    fn is_a_known_result_as_a_small_enum(&self, x: &Operand) -> bool {
        let is_promoted_to_int = |it: Integer| it.bits() < 32 || it == Integer::Int;
        matches!(&x.expr, Expr::Cast(_, result) if self.notes.known.borrow().contains(result))
            && self.engine.types.underlying(&x.ty).is_some_and(is_promoted_to_int)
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
