//! A value within an expression, and what a conversion makes of one.

use super::insight::Possibility;
use super::{Evaluated, Evaluator};
use crate::notation::Pattern;
use crate::trace::Failure;
use crate::{Conversion, Decimal, ErrorKind, Mode, Type, Value};

const OUT_OF_RANGE: &str = "unchecked-float-out-of-range";

#[derive(Clone)]
pub(super) struct Datum {
    pub value: Value,
    /// The open point by which any other value of its type would do as well.
    pub unspecified: Option<&'static str>,
    /// A `float` result before it was rounded, if it is kept so (8.3.7).
    pub unrounded: Option<f64>,
    /// Whether a `decimal` zero has a minus sign, which shows only in a `float` or a `double` (8.3.8).
    pub is_negative_zero: bool,
    pub identity: Identity,
}

/// Which instance a string, an array or a box is. Other objects are known by their labels.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Identity {
    /// What the variable at this position held at first.
    Given(usize),
    /// Equal string constants are one instance (6.4.5.6).
    Literal,
    /// A box that the expression made.
    New(usize),
    Unknown,
}

impl From<Value> for Datum {
    fn from(value: Value) -> Self {
        Self {
            value,
            unspecified: None,
            unrounded: None,
            is_negative_zero: false,
            identity: Identity::Unknown,
        }
    }
}

impl Evaluator<'_> {
    /// `conversion` has all but the value.
    pub fn convert(&self, operand: Datum, mut conversion: Conversion) -> Evaluated<Datum> {
        let scope = self.scope;
        let (from, to) = (conversion.from.clone(), conversion.to.clone());
        conversion.value = Some(operand.value.clone());
        if let Some(unrounded) =
            operand.unrounded.filter(|_| to.bare().is_numeric() && *to.bare() != Type::Float)
        {
            (conversion.from, conversion.value) = (Type::Double, Some(Value::Double(unrounded)));
        }
        let mut result = self.one_result_of(&conversion)?;
        if scope.trace.aside(|| scope.is_predefined(&from, &to)) {
            self.let_an_unspecified_decimal_overflow(&operand, &result)?;
            result.unspecified = result.unspecified.or(operand.unspecified);
            self.keep_the_sign_of_zero(&operand, &mut result);
            let boxes = scope.types.is_value_type(&scope.types.at_run_time(&from))
                && scope.types.is_reference_type(&scope.types.at_run_time(&to));
            result.identity = if boxes { Identity::New(self.next_serial()) } else { operand.identity };
        }
        Ok(result)
    }

    /// A `decimal` that does not fit an integer throws in any context (10.3.2), and an unspecified one may not fit.
    fn let_an_unspecified_decimal_overflow(&self, operand: &Datum, result: &Datum) -> Evaluated<()> {
        let is_narrowed = matches!(
            (&operand.value, self.as_number(&result.value)),
            (Value::Decimal(_), Value::Integer(..))
        );
        match operand.unspecified {
            Some(point) if is_narrowed && self.either(point, false) => Err(ErrorKind::Overflow),
            _ => Ok(()),
        }
    }

    fn keep_the_sign_of_zero(&self, operand: &Datum, result: &mut Datum) {
        let is_a_negative_real = match operand.value {
            Value::Float(real) => real.is_sign_negative(),
            Value::Double(real) => real.is_sign_negative(),
            _ => false,
        };
        match result.value {
            Value::Float(_) if operand.is_negative_zero => result.value = Value::Float(-0.0),
            Value::Double(_) if operand.is_negative_zero => result.value = Value::Double(-0.0),
            Value::Decimal(decimal) if is_a_negative_real => {
                result.is_negative_zero = self.is_negative_zero(decimal)
            }
            Value::Decimal(_) => result.is_negative_zero = operand.is_negative_zero,
            _ => {}
        }
    }

    /// For a `decimal` that has just been computed.
    pub fn is_negative_zero(&self, decimal: Decimal) -> bool {
        decimal.mantissa() == 0 && self.either("signed-decimal-zero", false)
    }

    /// What follows depends on the value, so each of several is a fork.
    fn one_result_of(&self, conversion: &Conversion) -> Evaluated<Datum> {
        let (mut possibilities, point) = match self.scope.converter {
            Some(converter) => (converter.convert(conversion), None),
            None => (self.by_the_document(conversion), self.scope.trace.take_open()),
        };
        while possibilities.len() > 1 && !self.either(point.unwrap_or(OUT_OF_RANGE), true) {
            possibilities.remove(0);
        }
        match possibilities.into_iter().next() {
            Some(Possibility::Exactly(value)) => Ok(value.into()),
            Some(Possibility::AnyLike(value)) => {
                Ok(Datum { unspecified: Some(OUT_OF_RANGE), ..value.into() })
            }
            Some(Possibility::Error(error)) => Err(error),
            None => Err(ErrorKind::Other),
        }
    }

    fn by_the_document(&self, conversion: &Conversion) -> Vec<Possibility> {
        let converted = self.scope.convert(conversion);
        self.scope.trace.forget_operator();
        match converted {
            Ok(any @ Pattern::AnyValueOf(_)) => vec![Possibility::AnyLike(any.into_example())],
            Ok(pattern) => pattern.examples().into_iter().map(Possibility::Exactly).collect(),
            Err(Failure::Error(error)) => vec![Possibility::Error(error)],
            Err(Failure::AnyException) => Vec::new(),
        }
    }

    /// 12.12.12.1
    pub fn is_instance(&self, value: &Value, ty: &Type) -> bool {
        let (scope, ty) = (self.scope, self.scope.types.at_run_time(ty));
        if *value == Value::Null {
            scope.trace.cite("csharp7/12.12.12.1/null");
            return false;
        }
        if scope.types.is_value_type(&ty) {
            return scope.trace.by("csharp7/12.12.12.1/value-type", value.ty() == *ty.bare());
        }
        // That is the very test that a reference cast makes.
        let cast =
            Conversion { from: Type::Object, ..Conversion::of_value(Mode::Checked, value.clone(), ty) };
        scope
            .trace
            .by("csharp7/12.12.12.1/reference-type", scope.trace.aside(|| self.one_result_of(&cast).is_ok()))
    }

    /// 12.12.7
    pub fn are_one_instance(&self, x: &Datum, y: &Datum) -> bool {
        let is_labelled =
            matches!(&x.value, Value::Labelled(ty, _) if self.scope.types.is_reference_type(ty));
        let could_be_equal =
            x.value == y.value || (x.value.ty() == y.value.ty() && x.unspecified.or(y.unspecified).is_some());
        match (x.identity, y.identity) {
            _ if is_labelled || x.value == Value::Null || !could_be_equal => x.value == y.value,
            (one, other) if one == other && one != Identity::Unknown => true,
            (Identity::New(_), _) | (_, Identity::New(_)) => false,
            _ => self.either("same-instance", false),
        }
    }
}
