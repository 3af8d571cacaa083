//! Decimal numerals.

use num_bigint::BigInt;

use super::Exact;

/// The parts of `-12.5e3`: an optional minus, digits, an optional fraction and an optional exponent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Numeral<'a> {
    pub negative: bool,
    pub whole: &'a str,
    pub fraction: &'a str,
    pub exponent: Option<i32>,
}

/// No type tells apart numbers beyond this power of ten, and the limit keeps arithmetic on them cheap.
const REACH: i32 = 1200;

impl<'a> Numeral<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        let (negative, unsigned) = text.strip_prefix('-').map_or((false, text), |rest| (true, rest));
        let (digits, exponent) = match unsigned.split_once(['e', 'E']) {
            None => (unsigned, None),
            Some((digits, exponent)) if is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)) => {
                // As a float, an exponent of any length parses; the cast saturates.
                (digits, Some(exponent.parse::<f64>().ok()? as i32))
            }
            Some(_) => return None,
        };
        let (whole, fraction) = match digits.split_once('.') {
            Some((_, fraction)) if !is_digits(fraction) => return None,
            Some(parts) => parts,
            None => (digits, ""),
        };
        is_digits(whole).then_some(Self { negative, whole, fraction, exponent })
    }

    /// The digits with the point left out.
    pub fn digits(&self) -> impl Iterator<Item = u8> {
        self.whole.bytes().chain(self.fraction.bytes()).map(|digit| digit - b'0')
    }

    pub fn is_zero(&self) -> bool {
        self.digits().all(|digit| digit == 0)
    }

    /// How many of the digits stand after the point once the exponent is applied; may be negative.
    pub fn places(&self) -> i32 {
        (self.fraction.len() as i32).saturating_sub(self.exponent.unwrap_or(0))
    }

    pub fn value(&self) -> Exact {
        let digits: Vec<u8> = self.digits().collect();
        let sign = if self.negative { num_bigint::Sign::Minus } else { num_bigint::Sign::Plus };
        let places = self.places().clamp(-REACH, REACH + digits.len() as i32);
        Exact::scientific(BigInt::from_radix_be(sign, &digits, 10).unwrap_or_default(), -places)
    }
}
