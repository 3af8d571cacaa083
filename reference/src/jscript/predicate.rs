//! Whether a value is coercible: the article's bullets, in their order.

use super::numerals::{self, Spelling};
use super::{DATE, JSCRIPT_ARRAY, Scope, dates, is_primitive};
use crate::number::{Decimal, Exact, Number, Numeral, Width};
use crate::{Kind, Library, Text, Type, Value};

impl Scope<'_> {
    pub(super) fn is_coercible(&self, value: &Value, to: &Type) -> bool {
        let verdict = if is_primitive(to) {
            self.by_primitive_bullets(value, to)
        } else {
            self.by_special_bullets(value, to)
        };
        verdict.unwrap_or_else(|| self.trace.by("jscript/otherwise", false))
    }

    /// `None` if no bullet applies.
    fn by_special_bullets(&self, value: &Value, to: &Type) -> Option<bool> {
        let (types, trace) = (self.types, self.trace);
        let underlying = types.underlying(to).map(Type::Integer);
        Some(match (value, to, underlying) {
            (Value::Null | Value::Undefined, ..) => trace.by("jscript/special/null", true),
            (_, Type::Object, _) => trace.by("jscript/special/object", true),
            (Value::TypeName(named), Type::Library(Library::Type), _) => self.is_class_name(named),
            (_, _, None) if self.is_instance(value, to) => true,
            (Value::Items(JSCRIPT_ARRAY, items), Type::Array(element) | Type::Rectangular(element), _) => {
                trace.cite("jscript/special/from-jscript-array");
                items.iter().all(|item| self.is_coercible(item, element))
                    && (matches!(to, Type::Array(_)) || trace.either("rectangular-target", true))
            }
            (Value::Items(..) | Value::Rows(..), &JSCRIPT_ARRAY, _) => {
                trace.by("jscript/special/to-jscript-array", matches!(value.ty(), Type::Array(_)))
            }
            (Value::Labelled(ty, _), _, Some(_)) if types.kind(ty) == Some(Kind::Enum) => {
                trace.by("jscript/special/enum-to-enum", ty == to)
            }
            (Value::String(text), _, Some(underlying)) => {
                self.named_member(&text.to_string(), to).is_some()
                    || (trace.either("enum-string-bullets-conflict", false)
                        && self.is_coercible(value, &underlying))
            }
            (_, _, Some(underlying)) => {
                trace.by("jscript/special/value-to-enum", true) && self.is_coercible(value, &underlying)
            }
            (Value::Function(function), ..) if types.kind(to) == Some(Kind::Delegate) => {
                let delegate = types.get(to)?;
                let signature = (delegate.params.as_ref()?, delegate.returns.as_ref()?);
                trace.by("jscript/special/delegate", signature == (&function.params, &function.returns))
            }
            _ => !self.coercion_function(value, to)?.throws,
        })
    }

    fn by_primitive_bullets(&self, value: &Value, to: &Type) -> Option<bool> {
        let trace = self.trace;
        let rule = match (value, self.numeric(value), to) {
            _ if value.ty() == *to => "jscript/primitive/identity",
            (Value::Null | Value::Undefined, ..) => "jscript/primitive/null",
            (Value::Boolean(_), ..) => "jscript/primitive/from-boolean",
            _ if value.ty() == Type::CHAR => "jscript/primitive/from-char",
            (Value::DateTime(_), _, Type::String) => "jscript/primitive/date-to-string",
            (_, Some(_), Type::String) => "jscript/primitive/number-to-string",
            (_, Some(_), Type::Boolean) => "jscript/primitive/number-to-boolean",
            (_, Some(number), _) => return Some(self.fits(number, value.ty().width(), to)),
            (Value::String(_), _, Type::Boolean) => "jscript/primitive/string-to-boolean",
            (Value::String(text), ..) => return Some(self.string_is_coercible(text, to)),
            (_, _, Type::Boolean) if trace.either("anything-to-boolean", true) => {
                "jscript/primitive/permitted-loss"
            }
            _ => return None,
        };
        Some(trace.by(rule, true))
    }

    /// Whether `to` has a value that is `number`, tested without converting it.
    fn fits(&self, number: Number, source_width: Option<Width>, to: &Type) -> bool {
        let trace = self.trace;
        trace.cite("jscript/primitive/number-to-number");
        let sign_may_go = || !number.is_negative_zero() || trace.either("negative-zero", true);
        if let Some(integer) = self.integer(to) {
            let in_range = number.whole().is_some_and(|whole| integer.holds(whole));
            return in_range && sign_may_go() && (*to != Type::CHAR || trace.either("is-char-numeric", true));
        }
        match (number, to.width()) {
            (Number::Whole(whole), Some(width)) => {
                significant_bits(whole.unsigned_abs()) <= width.precision()
            }
            (Number::Real(_), Some(Width::Double)) => true,
            (Number::Real(real), Some(Width::Single)) if !real.is_finite() => {
                trace.either("nonfinite-narrowing", true)
            }
            (Number::Real(real), Some(Width::Single)) => f64::from(real as f32) == real,
            (Number::Real(real), None) => {
                let spelled = || numerals::shortest_decimal(real, source_width.unwrap_or(Width::Double));
                (is_a_decimal(real) && sign_may_go())
                    || (!number.is_zero()
                        && spelled().is_some()
                        && trace.either("decimal-binary-precision", false))
            }
            (Number::Decimal(decimal), Some(width)) => {
                let nearest = width.parse(&decimal.to_string());
                Exact::of_real(nearest) == Some(decimal.into())
                    || (numerals::shortest_decimal(nearest, width) == Some(decimal)
                        && trace.either("decimal-binary-precision", false))
            }
            (_, None) => true,
        }
    }

    fn string_is_coercible(&self, text: &Text, to: &Type) -> bool {
        let trace = self.trace;
        match *to {
            DATE => {
                trace.by("jscript/primitive/string-to-date", dates::parse(trace, &text.to_string()).is_some())
            }
            Type::CHAR => trace.by("jscript/primitive/string-to-char", text.units().len() == 1),
            _ => {
                trace.cite("jscript/primitive/string-to-number");
                match numerals::read(&text.to_string()) {
                    Spelling::Plain(numeral) => self.numeral_is_coercible(&numeral, to),
                    Spelling::Loose { readings, is_usual } if self.takes_loose_spelling(is_usual) => {
                        let first_to_fit =
                            readings.iter().position(|numeral| self.numeral_is_coercible(numeral, to));
                        first_to_fit
                            .is_some_and(|rank| rank == 0 || trace.either_about("number-grammar", 1, false))
                    }
                    _ => trace.by("jscript/primitive/string-via-double", false),
                }
            }
        }
    }

    fn numeral_is_coercible(&self, text: &str, to: &Type) -> bool {
        let trace = self.trace;
        let Some(numeral) = Numeral::parse(text) else { return to.width().is_some() };
        let within_reach =
            |width| numerals::is_within_reach(text, width) || trace.either("parse-out-of-range", true);
        let parses = match to {
            Type::Integer(integer) => {
                let whole = Decimal::spelled(&numeral).and_then(|decimal| Number::Decimal(decimal).whole());
                whole.is_some_and(|whole| integer.holds(whole))
                    && (text.parse::<i128>().is_ok() || trace.either("parsable-as-target", false))
            }
            Type::Decimal => {
                let is_exact = numeral.exponent.is_none() && Decimal::spelled(&numeral).is_some();
                is_exact
                    || (numerals::round_to_decimal(&numeral).is_some()
                        && trace.either("parsable-as-target", true))
            }
            _ => return to.width().is_some_and(within_reach),
        };
        parses
            || (trace.by("jscript/primitive/string-via-double", within_reach(Width::Double))
                && self.fits(Number::Real(Width::Double.parse(text)), None, to))
    }
}

/// The distance from the highest set bit to the lowest, both included.
fn significant_bits(magnitude: u128) -> u32 {
    (u128::BITS - magnitude.leading_zeros()).saturating_sub(magnitude.trailing_zeros())
}

/// A binary fraction needs one decimal place for each binary place.
fn is_a_decimal(real: f64) -> bool {
    (0..=i32::from(Decimal::MAX_SCALE)).find(|&places| (real * 2f64.powi(places)).fract() == 0.0).is_some_and(
        |places| {
            let digits = ((real.abs() * 2f64.powi(places)) as i128).checked_mul(5i128.pow(places as u32));
            digits.is_some_and(|digits| digits <= Decimal::MAX_MANTISSA)
        },
    )
}
