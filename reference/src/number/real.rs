//! Rounding to binary floating point.
//!
//! Rust defines `as` and `parse` to give the nearest float, ties to even, in one step. The other
//! neighbour and ties are found by exact comparison.

use std::cmp::Ordering;

use super::{Exact, Rounded};

/// The two float formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    Single,
    Double,
}

impl Width {
    /// How many significant bits the format has.
    pub fn precision(self) -> u32 {
        match self {
            Self::Single => f32::MANTISSA_DIGITS,
            Self::Double => f64::MANTISSA_DIGITS,
        }
    }

    pub fn least_normal(self) -> f64 {
        match self {
            Self::Single => f32::MIN_POSITIVE.into(),
            Self::Double => f64::MIN_POSITIVE,
        }
    }

    /// The float nearest to a numeral; NaN if `text` is none.
    pub fn parse(self, text: &str) -> f64 {
        match self {
            Self::Single => text.parse::<f32>().map(f64::from),
            Self::Double => text.parse(),
        }
        .unwrap_or(f64::NAN)
    }

    /// The shortest text that reads back as `real` at this width, in ECMAScript's layout.
    pub fn shortest(self, real: f64, buffer: &mut ryu_js::Buffer) -> &str {
        match self {
            Self::Single => buffer.format(real as f32),
            Self::Double => buffer.format(real),
        }
    }

    pub(super) fn round_whole(self, whole: i128) -> Rounded<f64> {
        let nearest = match self {
            Self::Single => f64::from(whole as f32),
            Self::Double => whole as f64,
        };
        self.around(nearest, whole.cmp(&(nearest as i128)), |other| {
            nearest as i128 - whole == whole - other as i128
        })
    }

    pub(super) fn round_real(self, real: f64) -> Rounded<f64> {
        match self {
            Self::Double => Rounded::exact(real),
            Self::Single => {
                let nearest = f64::from(real as f32);
                let side = real.partial_cmp(&nearest).unwrap_or(Ordering::Equal);
                // A double holds the midpoint of two floats exactly.
                self.around(nearest, side, |other| nearest.midpoint(other) == real)
            }
        }
    }

    pub(super) fn round_exact(self, exact: &Exact, nearest: f64) -> Rounded<f64> {
        let Some(near) = Exact::of_real(nearest) else { return Rounded::exact(nearest) };
        let side = exact.partial_cmp(&near).unwrap_or(Ordering::Equal);
        self.around(nearest, side, |other| {
            Exact::of_real(other).is_some_and(|far| near.midpoint(&far) == *exact)
        })
    }

    /// Completes `nearest` with its neighbour on the `side` where the number lies.
    fn around(self, nearest: f64, side: Ordering, is_tie: impl FnOnce(f64) -> bool) -> Rounded<f64> {
        let other = match (self, side) {
            (_, Ordering::Equal) => return Rounded::exact(nearest),
            (Self::Single, Ordering::Greater) => (nearest as f32).next_up().into(),
            (Self::Single, Ordering::Less) => (nearest as f32).next_down().into(),
            (Self::Double, Ordering::Greater) => nearest.next_up(),
            (Self::Double, Ordering::Less) => nearest.next_down(),
        };
        Rounded { nearest, other: Some(other), tie: is_tie(other) }
    }
}
