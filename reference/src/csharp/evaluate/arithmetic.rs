//! What the predefined operators compute, given operands of their own types.

use super::operators::{Signature, Symbol};
use super::values::Datum;
use super::{Evaluated, Evaluator};
use crate::{BinaryOperator, Decimal, ErrorKind, Integer, Kind, Mode, Type, UnaryOperator, Value};

const NEGATE: Symbol = Symbol::Unary(UnaryOperator::Negate);
const ADD: Symbol = Symbol::Binary(BinaryOperator::Add);
const SUBTRACT: Symbol = Symbol::Binary(BinaryOperator::Subtract);
const AND: Symbol = Symbol::Binary(BinaryOperator::And);
const SHIFT: Symbol = Symbol::Binary(BinaryOperator::ShiftLeft);
const EQUAL: Symbol = Symbol::Binary(BinaryOperator::Equal);

impl Evaluator<'_> {
    pub fn compute(&self, signature: &Signature, operands: &[Datum]) -> Evaluated<Datum> {
        // For a unary operator, both are its one operand.
        let (x, y) = (&operands[0], &operands[operands.len() - 1]);
        let (symbol, result) = (signature.symbol, signature.result.bare());
        let unspecified = x.unspecified.or(y.unspecified);
        if symbol.compares() {
            let compares_references = self.scope.types.is_reference_type(&signature.params[0])
                && signature.params[0] != Type::String;
            let holds = match unspecified {
                _ if compares_references => self.are_one_instance(x, y),
                Some(point) if x.value.ty() == y.value.ty() => self.either(point, self.compare(symbol, x, y)),
                _ => self.compare(symbol, x, y),
            };
            return Ok(Value::Bool(holds).into());
        }
        let computed = match (self.as_number(&x.value), self.as_number(&y.value)) {
            _ if *result == Type::String => self.concatenate(&x.value, &y.value),
            (Value::Bool(x), Value::Bool(y)) => Value::Bool(x & y).into(),
            (Value::Integer(ty, x), Value::Integer(_, y)) => {
                let whole = self.integer(symbol, ty, x, y)?;
                if result.is_numeric() { Value::Integer(ty, whole) } else { Value::of_enum(result, whole) }
                    .into()
            }
            (Value::Decimal(x), Value::Decimal(y)) => {
                let result = decimal(symbol, x, y).ok_or(ErrorKind::Overflow)?;
                Datum { is_negative_zero: self.is_negative_zero(result), ..Value::Decimal(result).into() }
            }
            _ => self.real(symbol, result, real_of(x), real_of(y)),
        };
        Ok(Datum { unspecified: unspecified.or(computed.unspecified), ..computed })
    }

    pub fn as_number(&self, value: &Value) -> Value {
        self.scope.types.enum_as_integer(value).unwrap_or_else(|| value.clone())
    }

    fn compare(&self, symbol: Symbol, x: &Datum, y: &Datum) -> bool {
        let order = match (self.as_number(&x.value), self.as_number(&y.value)) {
            (Value::Integer(_, x), Value::Integer(_, y)) => x.partial_cmp(&y),
            (Value::Decimal(x), Value::Decimal(y)) => x.partial_cmp(&y),
            (Value::Float(_) | Value::Double(_), _) => real_of(x).partial_cmp(&real_of(y)),
            (x, y) => return x == y,
        };
        order.is_some_and(|order| if symbol == EQUAL { order.is_eq() } else { order.is_lt() })
    }

    /// An enum's operator works in a wider type and casts back, which comes to working in its underlying type.
    fn integer(&self, symbol: Symbol, ty: Integer, x: i128, y: i128) -> Evaluated<i128> {
        let exact = match symbol {
            NEGATE => -x,
            ADD => x + y,
            SUBTRACT => x - y,
            AND => x & y,
            SHIFT => ty.wrap(x << (y & i128::from(ty.bits() - 1))),
            _ => ty.wrap(!x),
        };
        if ty.holds(exact) {
            return Ok(exact);
        }
        if self.evaluation.mode == Mode::Checked {
            self.scope.trace.cite("csharp7/12.8.19/checked-overflow");
            return Err(ErrorKind::Overflow);
        }
        self.scope.trace.cite("csharp7/12.8.19/unchecked-overflow");
        Ok(ty.wrap(exact))
    }

    /// A double is so much finer that a sum of floats may be rounded to it first, and still comes out the same.
    fn real(&self, symbol: Symbol, ty: &Type, x: f64, y: f64) -> Datum {
        let real = match symbol {
            ADD => x + y,
            SUBTRACT => x - y,
            _ => -x,
        };
        if *ty == Type::Double {
            return Value::Double(real).into();
        }
        let is_inexact = !real.is_nan() && f64::from(real as f32) != real;
        let unrounded = (is_inexact && self.either("extra-precision", false)).then_some(real);
        Datum { unrounded, ..Value::Float(real as f32).into() }
    }

    fn concatenate(&self, x: &Value, y: &Value) -> Datum {
        let (x, y) = (self.text_of(x), self.text_of(y));
        let unspecified = (x.is_none() || y.is_none()).then_some("text-of-a-value");
        let units = [x.unwrap_or_default(), y.unwrap_or_default()].concat();
        Datum { unspecified, ..Value::String(units.into()).into() }
    }

    /// What `ToString` gives, where that does not depend on the class library.
    fn text_of(&self, value: &Value) -> Option<Vec<u16>> {
        let is_declared_object = |ty: &Type| {
            self.scope.types.get(ty).is_some_and(|it| matches!(it.kind, Kind::Class | Kind::Struct))
        };
        let text = match value {
            Value::String(text) => return Some(text.units().to_vec()),
            Value::Integer(Integer::Char, unit) => return Some(vec![*unit as u16]),
            Value::Null => String::new(),
            Value::Integer(_, whole) => whole.to_string(),
            Value::Bool(flag) => if *flag { "True" } else { "False" }.into(),
            Value::Labelled(ty, label) if is_declared_object(ty) => label.to_string(),
            _ => return None,
        };
        Some(text.encode_utf16().collect())
    }
}

fn decimal(symbol: Symbol, x: Decimal, y: Decimal) -> Option<Decimal> {
    match symbol {
        ADD => x.plus(y),
        SUBTRACT => x.plus(y.negated()),
        _ => Some(x.negated()),
    }
}

fn real_of(datum: &Datum) -> f64 {
    match datum.value {
        Value::Float(real) => datum.unrounded.unwrap_or(real.into()),
        Value::Double(real) => real,
        _ => f64::NAN,
    }
}
