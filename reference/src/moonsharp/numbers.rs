//! The constrained conversion of numbers. The tutorial lists the targets and is silent on the rest.

use super::constrained::start_of;
use super::{SCRIPT_ERROR, Scope};
use crate::notation::Pattern;
use crate::number::{Decimal, Number, Width};
use crate::trace::Converted;
use crate::{ErrorKind, Integer, Type, Value};

/// The decimal digits that a double is sure to keep.
const SURE_DIGITS: usize = f64::DIGITS as usize;

impl Scope<'_> {
    pub(super) fn number(&self, number: f64, to: &Type) -> Converted {
        if let Some(to) = self.text_target(to) {
            self.trace.cite("moonsharp/constrained/number-to-text");
            return self.number_to_text(number, to);
        }
        self.trace.cite(if to.bare() == to {
            "moonsharp/constrained/number"
        } else {
            "moonsharp/constrained/number-to-nullable"
        });
        match *to.bare() {
            Type::CHAR => SCRIPT_ERROR,
            Type::Integer(integer) => self.number_to_integer(number, integer),
            Type::Float => self.number_to_float(number),
            Type::Double => Ok(Value::Double(number).into()),
            Type::Decimal => self.number_to_decimal(number),
            _ => SCRIPT_ERROR,
        }
    }

    fn number_to_integer(&self, number: f64, to: Integer) -> Converted {
        let fitting = |real: f64| {
            Number::Real(real)
                .truncated()
                .filter(|&whole| to.holds(whole))
                .map(|whole| Value::Integer(to, whole))
        };
        let outward = if number < 0.0 { number.floor() } else { number.ceil() };
        let point = if number.is_finite() { "integer-out-of-range" } else { "integer-from-nan-or-infinity" };
        match (fitting(number), fitting(outward)) {
            (Some(inward), Some(outward)) => {
                Ok(self.trace.any_of("integer-from-fraction", inward, [outward]))
            }
            (Some(inward), None) if self.trace.either("integer-from-fraction", true) => Ok(inward.into()),
            _ => self.out_of_range(point, Pattern::AnyValueOf(Type::Integer(to))),
        }
    }

    fn number_to_float(&self, number: f64) -> Converted {
        let float = |real| Value::real(Width::Single, real);
        let rounded = Number::Real(number).to_real(Width::Single);
        if rounded.other.is_some() && number.abs() > f32::MAX.into() {
            return self.out_of_range(
                "float-out-of-range",
                Pattern::from(float(rounded.nearest)).or(rounded.other.map(float)),
            );
        }
        Ok(self.trace.either_neighbour("float-rounding", rounded, float))
    }

    /// Anything between the two decimals of 15 digits around the number will do.
    fn number_to_decimal(&self, number: f64) -> Converted {
        let Some(rounded) = Number::Real(number).to_decimal() else {
            return self.out_of_range("decimal-out-of-range", Pattern::AnyValueOf(Type::Decimal));
        };
        let [least, most] = rounded.neighbours().flat_map(around_in_sure_digits).fold(
            [rounded.nearest; 2],
            |[least, most], bound| {
                [if bound < least { bound } else { least }, if bound > most { bound } else { most }]
            },
        );
        let range = (least != most).then_some(Pattern::InRange(least, most));
        Ok(self.trace.any_of("decimal-rounding", Value::Decimal(rounded.nearest), range))
    }

    /// An exception is preferred, but a value from `instead` is not ruled out.
    fn out_of_range(&self, point: &'static str, instead: Pattern) -> Converted {
        if self.trace.either(point, false) {
            Ok(instead)
        } else {
            Err(self.trace.some_exception(point, ErrorKind::ScriptError))
        }
    }

    fn number_to_text(&self, number: f64, to: &Type) -> Converted {
        let trace = self.trace;
        let spelled = Value::Number(number).text().unwrap_or_default();
        let usual = start_of(&(*spelled).into(), to).ok_or(ErrorKind::ScriptError)?;
        if *to == Type::CHAR {
            // The first character of some spelling, or the character with that code.
            return if spelled.len() == 1 || trace.either("number-to-char", true) {
                Ok(trace.any_of("number-to-char", usual, [Pattern::AnyValueOf(Type::CHAR)]))
            } else {
                SCRIPT_ERROR
            };
        }
        let is_short = spelled.bytes().filter(u8::is_ascii_digit).count() < SURE_DIGITS
            && (number.abs() >= 1e-4 || spelled == "0".into());
        let others = match (number.is_finite(), is_short && !spelled.contains('e')) {
            (false, _) => Some(Pattern::AnyValueOf(to.clone())),
            (true, false) => Some(Pattern::NumeralNear(usual.clone())),
            (true, true) => None,
        };
        Ok(trace.any_of("number-text", usual, others))
    }
}

/// The decimals of 15 significant digits on either side of `decimal`, as far as they exist.
fn around_in_sure_digits(decimal: Decimal) -> impl Iterator<Item = Decimal> {
    let mantissa = decimal.mantissa();
    let digits = mantissa.unsigned_abs().checked_ilog10().map_or(0, |log| log + 1);
    let step = 10i128.pow(digits.saturating_sub(f64::DIGITS));
    let below = mantissa - mantissa.rem_euclid(step);
    let above = if below == mantissa { below } else { below + step };
    let within_range = |bound: i128| bound.clamp(-Decimal::MAX_MANTISSA, Decimal::MAX_MANTISSA);
    [below, above].into_iter().filter_map(move |bound| Decimal::new(within_range(bound), decimal.scale()))
}
