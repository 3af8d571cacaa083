//! Exact arithmetic, shared by the dialects. It says what the neighbours of a number are; which one a
//! conversion gives is each dialect's business.

mod decimal;
mod exact;
mod integer;
mod numeral;
mod real;

pub use decimal::Decimal;
pub(crate) use exact::Exact;
pub use integer::Integer;
pub(crate) use numeral::Numeral;
pub(crate) use real::Width;

/// A number of any numeric type. A `float` is held as the `double` that equals it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Number {
    Whole(i128),
    Real(f64),
    Decimal(Decimal),
}

/// Where a number lies among the values of a type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rounded<T> {
    /// The nearest value; of two equally near, the even one.
    pub nearest: T,
    /// The neighbour on the other side, unless the number is exactly `nearest`.
    pub other: Option<T>,
    /// Whether the number is halfway between the two.
    pub tie: bool,
}

impl<T> Rounded<T> {
    fn exact(nearest: T) -> Self {
        Self { nearest, other: None, tie: false }
    }

    pub fn is_exact(&self) -> bool {
        self.other.is_none()
    }

    /// The nearest value, then the other neighbour if there is one.
    pub fn neighbours(self) -> impl Iterator<Item = T> {
        std::iter::once(self.nearest).chain(self.other)
    }
}

impl Number {
    /// The number without its fraction, or `None` if it is not finite. Beyond 127 bits it saturates,
    /// which is outside every integer type.
    pub fn truncated(self) -> Option<i128> {
        match self {
            Self::Whole(whole) => Some(whole),
            Self::Real(real) => real.is_finite().then_some(real as i128),
            Self::Decimal(decimal) => Some(decimal.truncated()),
        }
    }

    /// The number as an integer, if it has no fraction.
    pub fn whole(self) -> Option<i128> {
        let has_fraction = match self {
            Self::Whole(_) => false,
            Self::Real(real) => real.fract() != 0.0,
            Self::Decimal(decimal) => decimal.normalized().scale() > 0,
        };
        self.truncated().filter(|_| !has_fraction)
    }

    pub fn is_zero(self) -> bool {
        self.whole() == Some(0)
    }

    pub fn is_negative_zero(self) -> bool {
        matches!(self, Self::Real(real) if real == 0.0 && real.is_sign_negative())
    }

    pub fn is_nan(self) -> bool {
        matches!(self, Self::Real(real) if real.is_nan())
    }

    /// The number's place among the floats of `width`. Past the largest, one neighbour is infinite.
    pub fn to_real(self, width: Width) -> Rounded<f64> {
        match self {
            Self::Whole(whole) => width.round_whole(whole),
            Self::Real(real) => width.round_real(real),
            Self::Decimal(decimal) => width.round_exact(&decimal.into(), width.parse(&decimal.to_string())),
        }
    }

    /// The number's place among the decimals, or `None` if it is too large or not finite.
    pub fn to_decimal(self) -> Option<Rounded<Decimal>> {
        match self {
            Self::Whole(whole) => Decimal::new(whole, 0).map(Rounded::exact),
            Self::Real(real) => Decimal::round(&Exact::of_real(real)?),
            Self::Decimal(decimal) => Some(Rounded::exact(decimal)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decimal(text: &str) -> Decimal {
        text.parse().unwrap()
    }

    #[test]
    fn a_long_reaches_a_float_in_one_rounding() {
        // Through a double this would land on the tie, and go down to 2^60.
        let rounded = Number::Whole((1 << 60) + (1 << 36) + 1).to_real(Width::Single);
        assert_eq!(rounded.nearest, 2f64.powi(60) + 2f64.powi(37));
        assert_eq!((rounded.other, rounded.tie), (Some(2f64.powi(60)), false));
    }

    #[test]
    fn a_decimal_between_two_floats_is_a_tie() {
        let rounded = Number::Decimal(decimal("16777217")).to_real(Width::Single);
        assert_eq!(rounded, Rounded { nearest: 16777216.0, other: Some(16777218.0), tie: true });
    }

    #[test]
    fn a_decimal_gives_up_places_as_it_grows() {
        let nearest = |real| Number::Real(real).to_decimal().map(|rounded| rounded.nearest);
        assert_eq!(nearest(0.1), Some(decimal("0.1000000000000000055511151231")));
        assert_eq!(nearest(-100.1), Some(decimal("-100.09999999999999431565811392")));
        assert_eq!(nearest(2f64.powi(96)), None);
    }
}
