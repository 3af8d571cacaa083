//! Strings as sources.

use castcheck_reference::{Integer, Text, Type, Value};

use super::{DATE, Engine, Prediction, digits};
use crate::dialects::common::edges::real_value;
use crate::dialects::common::{dotnet, numerals};

impl Engine<'_> {
    pub(super) fn coerce_string(&self, text: &Text, to: &Type) -> Prediction {
        let (value, text) = (Value::String(text.clone()), text.to_string());
        match to {
            &DATE => self.doubtful_date(&value, &text),
            Type::Float | Type::Double if Reading::of(&text).is_none() => {
                Some(self.depart("unparsable-string-gives-nan", &value, to, real_value(to, f64::NAN)))
            }
            Type::Named(_) => self
                .listed_members(&text, to)
                .map(|members| self.depart("enum-parse-lenient", &value, to, members)),
            _ => self.through_double(&text, to),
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

    /// `None` unless the text is read as a double, and an erratum may bear on the result.
    fn through_double(&self, text: &str, to: &Type) -> Option<Prediction> {
        // The class library's parsers come first, and take only ASCII padding.
        let bare = text.trim_matches(|c: char| c.is_ascii() && (c.is_whitespace() || c == '\0'));
        let parses_as_target = match to {
            Type::String | Type::Integer(Integer::Char) => true,
            Type::Integer(integer) => bare.parse().is_ok_and(|whole| integer.holds(whole)),
            Type::Decimal => bare.chars().all(|c| c.is_ascii_digit() || "+-.,".contains(c)),
            _ => false,
        };
        if parses_as_target {
            return None;
        }
        let reading = Reading::of(text)?;
        let double = self.believe(&reading);
        (*to == Type::Decimal || double != reading.nearest).then(|| match to {
            Type::Float | Type::Double => real_value(to, double).into(),
            _ => self.coerce_number(&Value::Double(double), to),
        })
    }

    /// The number that an object's text stands for.
    pub(super) fn number_in(&self, text: &str) -> f64 {
        Reading::of(text).map_or(f64::NAN, |reading| self.believe(&reading))
    }

    fn believe(&self, reading: &Reading) -> f64 {
        let is_misread = reading.read != reading.nearest && self.quirks.has(reading.erratum);
        if is_misread { reading.read } else { reading.nearest }
    }
}

/// A text as a double.
struct Reading {
    nearest: f64,
    /// What the engine makes of it.
    read: f64,
    /// To blame if the two differ.
    erratum: &'static str,
}

impl Reading {
    /// The grammar is ECMAScript's, with the engine's liberties: NULs after a numeral, blanks between a
    /// sign and digits, and anything after `Infinity`.
    fn of(text: &str) -> Option<Self> {
        let text = text.trim();
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).trim_start();
        let sign = if text.starts_with('-') { "-" } else { "" };
        match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
            Some(digits) => Self::of_hexadecimal(digits),
            None if text.is_empty() => Self::of_decimal("0"),
            None if unsigned.starts_with("Infinity") => Self::of_decimal(&format!("{sign}1e400")),
            None if unsigned.chars().all(|c| c.is_ascii_digit()) => {
                Self::of_decimal(&format!("{sign}{unsigned}"))
            }
            None => Self::of_decimal(text.trim_end_matches('\0')),
        }
    }

    fn of_decimal(numeral: &str) -> Option<Self> {
        let read = numerals::read(numeral)?;
        let erratum = if numerals::has_huge_exponent(numeral) {
            "huge-exponent-misread"
        } else {
            digits::misreading(read)
        };
        Some(Self { nearest: numeral.parse().ok()?, read, erratum })
    }

    fn of_hexadecimal(digits: &str) -> Option<Self> {
        if digits.is_empty() || !digits.chars().all(|c| c.is_ascii_hexdigit()) {
            return None;
        }
        let significant = digits.trim_start_matches('0');
        let (head, tail) = significant.split_at(significant.len().min(16));
        let head = u64::from_str_radix(head, 16).unwrap_or(0);
        let scale = 16f64.powi(tail.len() as i32);
        // The lowest bit lies below a double's last, so it can stand for the whole tail in breaking a tie.
        let nearest = (head | u64::from(tail.contains(|digit| digit != '0'))) as f64 * scale;
        let read = dotnet::ulong_to_double(head) * scale;
        let erratum =
            if read > nearest { "ulong-to-float-not-nearest" } else { "long-hexadecimal-misrounded" };
        Some(Self { nearest, read, erratum })
    }
}
