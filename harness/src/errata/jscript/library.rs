//! The .NET class library's conversions between binary floats and `decimal`.
//!
//! They scale by a power of ten in double arithmetic, so a result need not be the nearest one.

use castcheck_reference::Decimal;

/// Keeps 7 digits. `None` is an overflow.
pub(super) fn float_to_decimal(real: f32) -> Option<Decimal> {
    to_decimal(real.into(), 7)
}

/// Keeps 15 digits. `None` is an overflow.
pub(super) fn double_to_decimal(real: f64) -> Option<Decimal> {
    to_decimal(real, 15)
}

/// A `float` is this result, rounded again.
pub(super) fn decimal_to_double(decimal: Decimal) -> f64 {
    let magnitude = decimal.mantissa().unsigned_abs();
    let (high, low) = (magnitude >> 64 << 64, magnitude as u64);
    let real = (high as f64 + ulong_to_double(low)) / power_of_ten(decimal.scale().into());
    if decimal.mantissa() < 0 { -real } else { real }
}

/// On Mono, a tie goes up once the top bit is set.
pub(super) fn ulong_to_double(whole: u64) -> f64 {
    (whole | whole >> 63) as f64
}

fn to_decimal(real: f64, digits: i32) -> Option<Decimal> {
    const LOG10_OF_2: i32 = 19728; // in 65,536ths
    const MOST_PLACES: i32 = Decimal::MAX_SCALE as i32;
    let magnitude = real.abs();
    let binary_exponent = (magnitude.to_bits() >> 52) as i32 - 1022;
    match binary_exponent {
        ..-94 => return Some(Decimal::default()),
        97.. => return None,
        _ => {}
    }
    // An estimate, which may be one place short.
    let mut places = (digits - 1 - ((binary_exponent * LOG10_OF_2) >> 16)).min(MOST_PLACES);
    if places == -1 && magnitude < power_of_ten(digits) {
        places = 0;
    }
    let mut scaled =
        if places < 0 { magnitude / power_of_ten(-places) } else { magnitude * power_of_ten(places) };
    if scaled < power_of_ten(digits - 1) && places < MOST_PLACES {
        (scaled, places) = (scaled * 10.0, places + 1);
    }
    let kept = scaled.round_ties_even().copysign(real) as i128;
    Decimal::new(kept * 10i128.pow(places.min(0).unsigned_abs()), places.max(0) as u8)
}

fn power_of_ten(exponent: i32) -> f64 {
    10u128.pow(exponent.unsigned_abs()) as f64
}
