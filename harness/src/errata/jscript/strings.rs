//! Strings as sources.

use castcheck_reference::{Integer, Text, Type, Value};

use super::numbers::real;
use super::{DATE, Engine, Prediction, digits};

impl Engine<'_> {
    pub(super) fn coerce_string(&self, text: &Text, to: &Type) -> Prediction {
        let (value, text) = (Value::String(text.clone()), text.to_string());
        match to {
            &DATE => (!self.document(&value, to).may_succeed())
                .then(|| self.depart("unparsable-date-gives-null", &value, to, Value::Null)),
            Type::Float | Type::Double if digits::read(text.trim()).is_none() => {
                Some(self.depart("unparsable-string-gives-nan", &value, to, real(f64::NAN, to)))
            }
            Type::Decimal if hexadecimal_digits(text.trim()).is_some() => {
                Some(self.coerce_number(&Value::Double(self.number_in(&text)), to))
            }
            Type::Named(_) => self
                .listed_members(&text, to)
                .map(|members| self.depart("enum-parse-lenient", &value, to, members)),
            _ => self.through_double(text.trim(), to),
        }
        .unwrap_or_else(|| self.document(&value, to))
    }

    /// The union of the members that `text` names between commas.
    fn listed_members(&self, text: &str, to: &Type) -> Option<Value> {
        let members = self.types.get(to)?.members.as_ref()?;
        let number_of = |word: &str| members.iter().find(|(name, _)| **name == *word).map(|member| member.1);
        let union = text.split(',').try_fold(0, |union, word| Some(union | number_of(word.trim())?))?;
        Some(Value::of_enum(to, union))
    }

    /// `None` unless the numeral is read as a double, and an erratum may bear on the result.
    fn through_double(&self, numeral: &str, to: &Type) -> Option<Prediction> {
        let parses_as_target = match to {
            Type::String | Type::Integer(Integer::Char) => true,
            Type::Integer(integer) => numeral.parse().is_ok_and(|whole| integer.holds(whole)),
            Type::Decimal => !numeral.contains(['e', 'E']),
            _ => false,
        };
        if parses_as_target {
            return None;
        }
        let double = self.read_double(numeral)?;
        (*to == Type::Decimal || numeral.parse() != Ok(double)).then(|| match to {
            Type::Float | Type::Double => real(double, to).into(),
            _ => self.coerce_number(&Value::Double(double), to),
        })
    }

    fn read_double(&self, numeral: &str) -> Option<f64> {
        let (read, nearest) = (digits::read(numeral)?, numeral.parse::<f64>().ok()?);
        let erratum =
            if read.is_subnormal() { "subnormal-string-truncated" } else { "string-to-float-misrounded" };
        Some(if read != nearest && self.quirks.has(erratum) { read } else { nearest })
    }

    /// The number that an object's text stands for. The grammar is ECMAScript's, with the liberties that
    /// the engine takes in any string: NULs after a numeral, blanks after a sign, anything after `Infinity`.
    pub(super) fn number_in(&self, text: &str) -> f64 {
        let text = text.trim();
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
        let sign = if text.starts_with('-') { -1.0 } else { 1.0 };
        let whole = |digits: &str, radix| {
            let only_digits = digits.chars().all(|digit| digit.is_digit(radix));
            u128::from_str_radix(digits, radix).ok().filter(|_| only_digits).map(|whole| sign * whole as f64)
        };
        match hexadecimal_digits(text) {
            Some(digits) => whole(digits, 16),
            None if text.is_empty() => Some(0.0),
            None if unsigned.starts_with("Infinity") => Some(sign * f64::INFINITY),
            None => self.read_double(text.trim_end_matches('\0')).or_else(|| whole(unsigned, 10)),
        }
        .unwrap_or(f64::NAN)
    }
}

fn hexadecimal_digits(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or(text.strip_prefix("0X"))
}
