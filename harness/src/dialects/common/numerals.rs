//! How Mono's class library reads a decimal numeral: in 64-bit arithmetic, which is not always enough to round it right.

/// The reader ignores any further digits.
const DIGITS_READ: usize = 18;
/// Past this power of ten, every numeral is zero or infinite.
const REACH: u32 = 352;

/// What the class library makes of a decimal numeral; `None` if `text` is not one.
pub(crate) fn read(text: &str) -> Option<f64> {
    let nearest: f64 = text.parse().ok().filter(|_| text.contains(|c: char| c.is_ascii_digit()))?;
    let (mantissa, exponent) = split_exponent(text);
    let exponent = if has_huge_exponent(text) { 9999 * exponent.signum() } else { exponent };
    let places = mantissa.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let digits = mantissa.replace(['+', '-', '.'], "");
    let significant = digits.trim_start_matches('0');
    let kept = significant.trim_end_matches('0').len().min(DIGITS_READ);
    let Ok(whole) = significant[..kept].parse() else { return Some(nearest) };
    let scale = exponent + (significant.len() - kept) as i32 - places as i32;
    let (base, power) = (if scale > 0 { Wide::of(10) } else { Wide::TENTH }, scale.unsigned_abs());
    if power >= REACH {
        return Some(if scale > 0 { f64::INFINITY } else { 0.0 }.copysign(nearest));
    }
    let factors = [base.power(power % 16), base.power(16)?.power(power / 16)];
    Some(factors.into_iter().flatten().fold(Wide::of(whole), Wide::times_roughly).narrow().copysign(nearest))
}

/// The reader takes every such exponent for 9999.
pub(crate) fn has_huge_exponent(numeral: &str) -> bool {
    split_exponent(numeral).1.unsigned_abs() > 1000
}

fn split_exponent(numeral: &str) -> (&str, i32) {
    let (mantissa, exponent) = numeral.split_once(['e', 'E']).unwrap_or((numeral, "0"));
    // As a float, an exponent of any length parses; the cast saturates.
    (mantissa, exponent.parse::<f64>().unwrap_or(0.0) as i32)
}

/// `fraction / 2^64 * 2^exponent`, with the top bit of `fraction` set.
#[derive(Clone, Copy)]
struct Wide {
    fraction: u64,
    exponent: i32,
}

impl Wide {
    const TENTH: Self = Self { fraction: 0xCCCC_CCCC_CCCC_CCCD, exponent: -3 };

    fn of(whole: u64) -> Self {
        Self::normalized(whole, 64)
    }

    fn normalized(fraction: u64, exponent: i32) -> Self {
        let shift = fraction.leading_zeros();
        Self { fraction: fraction.wrapping_shl(shift), exponent: exponent - shift as i32 }
    }

    /// Rounded at each step, as the library's tables were. `None` for the power 0, which it skips.
    fn power(self, power: u32) -> Option<Self> {
        (0..power).map(|_| self).reduce(|product, factor| {
            let exact = u128::from(product.fraction) * u128::from(factor.fraction);
            Self::normalized(((exact + (1 << 63)) >> 64) as u64, product.exponent + factor.exponent)
        })
    }

    /// Multiplies by halves, and drops whatever falls below the upper 64 bits of each partial product.
    fn times_roughly(self, other: Self) -> Self {
        let [(a, b), (c, d)] = [self, other].map(|wide| (wide.fraction >> 32, wide.fraction & 0xFFFF_FFFF));
        Self::normalized(a * c + ((a * d) >> 32) + ((b * c) >> 32), self.exponent + other.exponent)
    }

    /// Rounds to 53 bits. The bits that a subnormal has no room for are then cut off.
    fn narrow(self) -> f64 {
        const LEADING_BIT: u64 = 1 << 52;
        let rounded = (self.fraction as f64).to_bits();
        let (biased, fraction) = ((rounded >> 52) as i32 + self.exponent - 64, rounded % LEADING_BIT);
        match biased {
            2047.. => f64::INFINITY,
            1.. => f64::from_bits(biased as u64 * LEADING_BIT + fraction),
            -52.. => f64::from_bits(((LEADING_BIT + fraction) >> (1 - biased)).max(1)),
            _ => 0.0,
        }
    }
}
