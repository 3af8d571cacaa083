//! Numbers, chars and dates as sources.

use castcheck_reference::{Answer, Decimal, ErrorKind, Integer, Outcome, Type, Value};

use super::{DATE, Engine, Prediction, digits, string};
use crate::dialects::common::edges::real_value;
use crate::dialects::common::{dotnet, numerals};

impl Engine<'_> {
    pub(super) fn coerce_number(&self, value: &Value, to: &Type) -> Prediction {
        let target = self.types.underlying(to).map_or_else(|| to.clone(), Type::Integer);
        let (erratum, answer): (_, Answer) = match (value, &target) {
            (&Value::Integer(Integer::Char, unit), Type::Integer(integer)) if !integer.holds(unit) => {
                return self.refuse("char-overflow", value, to);
            }
            (&Value::Integer(_, whole), Type::Float | Type::Double) => {
                ("integer-to-float-rounds", self.whole_to_real(whole, value, to).into())
            }
            (&Value::DateTime(ticks), Type::Float | Type::Double) => {
                ("integer-to-float-rounds", self.whole_to_real(ticks.into(), value, to).into())
            }
            (&Value::Double(wide), Type::Float) => ("double-to-float-rounds", real_value(to, wide).into()),
            (Value::Float(_) | Value::Double(_), Type::Decimal) => {
                return self.real_to_decimal(value);
            }
            (Value::Decimal(_), Type::Float | Type::Double) => {
                return self.decimal_to_real(value, to);
            }
            (&Value::Decimal(decimal), Type::Integer(_) | &DATE)
                if truncated(decimal) != decimal && self.quirks.has("decimal-fraction-truncated") =>
            {
                return self.coerce_number(&Value::Decimal(truncated(decimal)), to);
            }
            (_, &DATE) if self.is_outside_the_calendar(value) => {
                return self.refuse("datetime-range", value, to);
            }
            (_, Type::String) => match printed(value) {
                Some((erratum, text)) => (erratum, string(&text).into()),
                None => return self.document(value, to),
            },
            _ => return self.document(value, to),
        };
        self.depart(erratum, value, to, answer)
    }

    /// A refusal in place of the article's answer, if `erratum` is switched on.
    fn refuse(&self, erratum: &str, value: &Value, to: &Type) -> Prediction {
        if self.quirks.has(erratum) { Prediction::Refusal } else { self.document(value, to) }
    }

    fn real_to_decimal(&self, value: &Value) -> Prediction {
        let (ruled, results) = (self.document(value, &Type::Decimal), dotnet::results(value, &Type::Decimal));
        let departs = results.iter().any(|result| !ruled.gives(result));
        if departs && self.quirks.has("float-to-decimal-rounds") { Prediction::OneOf(results) } else { ruled }
    }

    /// That a rounded result is let through is the engine's fault; that it is not the nearest, the runtime's.
    fn decimal_to_real(&self, value: &Value, to: &Type) -> Prediction {
        let nearest = value.text().and_then(|digits| Value::from_text(to, &digits).ok());
        let Some((nearest, on_mono)) = nearest.zip(dotnet::results(value, to).pop()) else {
            return Prediction::Nothing;
        };
        let rounded = self.depart("decimal-to-float-rounds", value, to, nearest.clone());
        let is_off = on_mono != nearest && rounded.gives(&nearest);
        if is_off && self.quirks.has("decimal-to-float-not-nearest") { on_mono.into() } else { rounded }
    }

    fn whole_to_real(&self, whole: i128, source: &Value, to: &Type) -> Value {
        let (nearest, through_double) =
            (Value::Float(whole as f32), real_value(to, self.whole_to_double(whole)));
        let rounds_twice = || {
            source.ty() == Type::Integer(Integer::ULong)
                && through_double != nearest
                && self.quirks.has("ulong-to-float-not-nearest")
        };
        if *to == Type::Double || rounds_twice() { through_double } else { nearest }
    }

    pub(super) fn whole_to_double(&self, whole: i128) -> f64 {
        let nearest = whole as f64;
        let converted = u64::try_from(whole).map_or(nearest, dotnet::ulong_to_double);
        if converted != nearest && self.quirks.has("ulong-to-float-not-nearest") {
            converted
        } else {
            nearest
        }
    }

    fn is_outside_the_calendar(&self, number: &Value) -> bool {
        self.document(number, &DATE).ruled_outcome() == Some(&Outcome::Error(ErrorKind::Overflow))
    }
}

/// The engine's text for a finite float or double, and the erratum to blame if that text is wrong.
pub(super) fn printed(value: &Value) -> Option<(&'static str, String)> {
    let real = match *value {
        Value::Float(real) if real.is_finite() => real.into(),
        Value::Double(real) if real.is_finite() => real,
        _ => return None,
    };
    if real.fract() == 0.0 && Integer::Long.holds(real as i128) {
        return Some(("large-double-all-digits", (real as i128).to_string()));
    }
    let text = digits::print(real, numerals::read);
    let is_misled = text != digits::print(real, |text| text.parse().ok());
    Some((if is_misled { digits::misreading(real) } else { "digits-not-shortest" }, text))
}

fn truncated(decimal: Decimal) -> Decimal {
    Decimal::new(decimal.mantissa() / 10i128.pow(decimal.scale().into()), 0).unwrap_or(decimal)
}
