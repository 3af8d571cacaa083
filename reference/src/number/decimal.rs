//! .NET's decimal.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use super::{Exact, Numeral, Rounded};

/// A signed 96-bit integer, divided by a power of ten up to 28. Equality goes by value, but the scale is
/// kept, because engines can tell `1.50` from `1.5`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Decimal {
    mantissa: i128,
    scale: u8,
}

impl Decimal {
    /// The greatest mantissa.
    pub const MAX_MANTISSA: i128 = (1 << 96) - 1;
    /// The greatest number of places.
    pub const MAX_SCALE: u8 = 28;

    /// `mantissa` divided by ten to the `scale`, if both are in range.
    pub fn new(mantissa: i128, scale: u8) -> Option<Self> {
        let in_range =
            (-Self::MAX_MANTISSA..=Self::MAX_MANTISSA).contains(&mantissa) && scale <= Self::MAX_SCALE;
        in_range.then_some(Self { mantissa, scale })
    }

    /// The digits, with the sign and without the point.
    pub fn mantissa(self) -> i128 {
        self.mantissa
    }

    /// How many digits stand after the point.
    pub fn scale(self) -> u8 {
        self.scale
    }

    /// The same value without trailing zeros.
    pub fn normalized(mut self) -> Self {
        while self.scale > 0 && self.mantissa % 10 == 0 {
            self = Self { mantissa: self.mantissa / 10, scale: self.scale - 1 };
        }
        self
    }

    pub(crate) fn negated(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }

    /// The nearest decimal to the sum, or the even one of two; `None` if it is too large. It has the larger of the
    /// two scales, as far as there is room for that.
    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        let sum = Self::round(&Exact::from(self).plus(&other.into()))?.nearest;
        let with_another_zero = |sum: &Self| Self::new(sum.mantissa * 10, sum.scale + 1);
        let forms = std::iter::successors(Some(sum), with_another_zero);
        forms.take_while(|form| form.scale <= self.scale.max(other.scale).max(sum.scale)).last()
    }

    pub(crate) fn truncated(self) -> i128 {
        self.mantissa / 10i128.pow(self.scale.into())
    }

    /// The place of `exact` among the decimals with as many places as its size leaves room for.
    pub(crate) fn round(exact: &Exact) -> Option<Rounded<Self>> {
        let whole_digits = exact.cut(0)?.0.unsigned_abs().checked_ilog10().unwrap_or(0);
        let most_places = Self::MAX_SCALE.checked_sub(whole_digits as u8)?;
        (0..=most_places).rev().find_map(|scale| {
            let (kept, rest) = exact.cut(scale.into())?;
            let inward = Self::new(kept, scale)?.normalized();
            let Some(rest) = rest else { return Some(Rounded::exact(inward)) };
            let outward = Self::new(kept + if exact.is_negative() { -1 } else { 1 }, scale);
            // What rounds down to the greatest mantissa still fits.
            let outward = outward.or(rest.is_lt().then_some(inward))?.normalized();
            let tie = rest.is_eq();
            let (nearest, other) =
                if rest.is_gt() || (tie && kept % 2 != 0) { (outward, inward) } else { (inward, outward) };
            Some(Rounded { nearest, other: Some(other), tie })
        })
    }

    /// The decimal that a numeral spells, with its places, if there is one.
    pub(crate) fn spelled(numeral: &Numeral) -> Option<Self> {
        let as_written = || {
            let digits = numeral
                .digits()
                .try_fold(0i128, |sum, digit| sum.checked_mul(10)?.checked_add(digit.into()))?;
            Self::new(if numeral.negative { -digits } else { digits }, numeral.places().try_into().ok()?)
        };
        as_written()
            .or_else(|| Self::round(&numeral.value()).filter(Rounded::is_exact).map(|exact| exact.nearest))
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        let parts = |decimal: Self| (decimal.mantissa, decimal.scale);
        parts(*self) == parts(*other) || parts(self.normalized()) == parts(other.normalized())
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Exact::from(*self).partial_cmp(&Exact::from(*other))
    }
}

impl FromStr for Decimal {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numeral = Numeral::parse(text).ok_or_else(|| format!("`{text}` is not a number"))?;
        Self::spelled(&numeral).ok_or_else(|| {
            format!("{text} is out of range for `decimal`, which has 96 bits and at most 28 places")
        })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let places = usize::from(self.scale);
        let digits = format!("{:01$}", self.mantissa.unsigned_abs(), places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let sign = if self.mantissa < 0 { "-" } else { "" };
        write!(f, "{sign}{whole}{}{fraction}", if places > 0 { "." } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::Decimal;

    #[test]
    fn a_sum_keeps_the_larger_scale() {
        let sum = Decimal { mantissa: 1500, scale: 3 }.plus(Decimal { mantissa: 1, scale: 0 });
        assert_eq!(sum.map(|sum| (sum.mantissa, sum.scale)), Some((2500, 3)));
    }
}
