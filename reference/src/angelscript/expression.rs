//! "Conversion in Expressions": bringing two operands to a common type, and then operating on them.

use std::cmp::Ordering;

use super::{REJECTED, Scope};
use crate::BinaryOperator::{self, *};
use crate::notation::Pattern;
use crate::number::{Number, Width};
use crate::trace::{Converted, Failure};
use crate::{Binary, ErrorKind, Integer, Mode, Type, Value};

const NO_COMMON_TYPE: &str = "common-type-not-stated";
const NO_ARITHMETIC: &str = "arithmetic-not-stated";

impl Scope<'_> {
    pub(super) fn evaluate(&self, Binary { left, operator, right }: &Binary) -> Converted {
        let is_comparison = compare(*operator, None).is_some();
        self.trace.cite(if is_comparison {
            "angelscript/expression/comparison"
        } else {
            "angelscript/expression/arithmetic"
        });
        let is_covered = is_comparison || matches!(operator, Add | Subtract | Multiply | Divide | Remainder);
        let (Some(a), Some(b), true) = (self.types.number(left), self.types.number(right), is_covered) else {
            return self.beyond_the_document([left, right]);
        };
        match self.common_type(&left.ty(), &right.ty())? {
            Type::Integer(integer) => {
                let [a, b] = [a, b].map(|number| integer.wrap(number.truncated().unwrap_or(0)));
                match compare(*operator, Some(a.cmp(&b))) {
                    Some(holds) => Ok(Value::Bool(holds).into()),
                    None => self.integer_arithmetic(a, *operator, b, self.promoted(integer)),
                }
            }
            real => {
                let width = real.width().unwrap_or(Width::Double);
                let [a, b] = [a, b].map(|number| {
                    self.trace
                        .pick("rounding-not-stated", number.to_real(width).neighbours())
                        .unwrap_or(f64::NAN)
                });
                self.real_operation(a, *operator, b, width)
            }
        }
    }

    /// The document shows only arithmetic and comparison, and only on numbers.
    fn beyond_the_document(&self, operands: [&Value; 2]) -> Converted {
        let trace = self.trace;
        if !trace.either(NO_COMMON_TYPE, false) {
            return REJECTED;
        }
        let methods = operands.iter().flat_map(|operand| self.methods(&operand.ty(), Mode::Implicit));
        if let Some(Some(method)) = trace.pick(NO_COMMON_TYPE, methods.map(Some).chain([None])) {
            self.call(method, None)?;
        }
        if trace.either(NO_ARITHMETIC, true) { Ok(Pattern::Anything) } else { Err(Failure::AnyException) }
    }

    /// Definite when the table converts one operand to the type of the other.
    fn common_type(&self, left: &Type, right: &Type) -> Result<Type, Failure> {
        let as_number = |ty: &Type| self.types.underlying(ty).map_or_else(|| ty.clone(), Type::Integer);
        let converts =
            |from: &Type, to: &Type| to.is_numeric() && (from == to || self.is_in_implicit_table(from, to));
        if let Some((_, to)) =
            [(left, right), (right, left)].into_iter().find(|(from, to)| converts(from, to))
        {
            return Ok(to.clone());
        }
        let options = match (as_number(left), as_number(right)) {
            (Type::Integer(a), Type::Integer(b)) => {
                let wide_enough = [Integer::Int, Integer::UInt, Integer::Int64, Integer::UInt64]
                    .into_iter()
                    .filter(|common| common.bits() >= a.bits().max(b.bits()));
                let own = [a, b].into_iter().filter(|own| own.bits() == a.bits().max(b.bits()));
                wide_enough.chain(own).map(Type::Integer).collect()
            }
            (Type::Integer(_), real) | (real, _) => vec![real],
        };
        let refused = [Err(ErrorKind::Rejected.into())];
        self.trace
            .pick(NO_COMMON_TYPE, options.into_iter().map(Ok).chain(refused))
            .unwrap_or(Err(ErrorKind::Rejected.into()))
    }

    fn promoted(&self, common: Integer) -> Integer {
        let full_size = if common.is_signed() { Integer::Int } else { Integer::UInt };
        let options = (common.bits() < 32).then_some([full_size, common, Integer::Int]);
        self.trace.pick("small-integer-promotion-not-stated", options.into_iter().flatten()).unwrap_or(common)
    }

    fn integer_arithmetic(&self, a: i128, operator: BinaryOperator, b: i128, ty: Integer) -> Converted {
        let quotient = a.checked_div(b).filter(|&quotient| ty.holds(quotient));
        // The other result is that of a division that rounds down.
        let rounds_down = quotient.is_some() && a % b != 0 && (a < 0) != (b < 0);
        let (exact, other) = match operator {
            Add => (a.checked_add(b), None),
            Subtract => (a.checked_sub(b), None),
            Multiply => (a.checked_mul(b), None),
            Divide => (quotient, quotient.filter(|_| rounds_down).map(|quotient| quotient - 1)),
            _ => (quotient.map(|_| a % b), rounds_down.then(|| a % b + b)),
        };
        let value = |whole| Value::Integer(ty, ty.wrap(whole));
        match exact.filter(|&whole| ty.holds(whole)) {
            Some(whole) => Ok(self.trace.any_of(NO_ARITHMETIC, value(whole), other.map(value))),
            None => self.undefined(value(exact.unwrap_or(0))),
        }
    }

    fn real_operation(&self, a: f64, operator: BinaryOperator, b: f64, width: Width) -> Converted {
        // A double holds the result of two floats closely enough that rounding again is harmless.
        let real = |result: f64| Value::real(width, Number::Real(result).to_real(width).nearest);
        let result = match (compare(operator, a.partial_cmp(&b)), operator) {
            (Some(holds), _) if a.is_nan() || b.is_nan() => return self.undefined(Value::Bool(holds)),
            (Some(holds), _) => return Ok(Value::Bool(holds).into()),
            (_, Add) => real(a + b),
            (_, Subtract) => real(a - b),
            (_, Multiply) => real(a * b),
            (_, Divide) => real(a / b),
            _ => {
                let rounded_down = (a % b != 0.0 && (a < 0.0) != (b < 0.0)).then(|| real(a % b + b));
                if a.is_finite() && b.is_finite() && b != 0.0 {
                    return Ok(self.trace.any_of(NO_ARITHMETIC, real(a % b), rounded_down));
                }
                real(a % b)
            }
        };
        let is_finite =
            a.is_finite() && b.is_finite() && result.number().and_then(Number::truncated).is_some();
        if is_finite { Ok(result.into()) } else { self.undefined(result) }
    }

    /// Overflow, division by zero and NaN: any value of the result's type, or any exception.
    fn undefined(&self, usual: Value) -> Converted {
        if !self.trace.either(NO_ARITHMETIC, true) {
            return Err(Failure::AnyException);
        }
        let any = Pattern::AnyValueOf(usual.ty());
        Ok(self.trace.any_of(NO_ARITHMETIC, usual, [any]))
    }
}

/// Whether a comparison holds of operands in this order; `None` if `operator` is no comparison.
fn compare(operator: BinaryOperator, order: Option<Ordering>) -> Option<bool> {
    Some(match operator {
        Equal => order.is_some_and(Ordering::is_eq),
        NotEqual => order.is_none_or(Ordering::is_ne),
        Less => order.is_some_and(Ordering::is_lt),
        LessOrEqual => order.is_some_and(Ordering::is_le),
        Greater => order.is_some_and(Ordering::is_gt),
        GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        _ => return None,
    })
}
