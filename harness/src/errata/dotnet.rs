//! How the .NET class library converts between decimals and floats. Three of the engines run on it.

use castcheck_reference::Decimal;

/// The significant digits that the library keeps of a float, and of a double.
pub(super) const DIGITS_OF_FLOAT: usize = 7;
pub(super) const DIGITS_OF_DOUBLE: usize = 15;

/// `real` rounded to `digits` significant digits and at most 28 places. The library scales in double
/// arithmetic first, so close to a tie it can go either way; then there are two results.
pub(super) fn real_to_decimal(real: f64, digits: usize) -> Vec<Decimal> {
    const SPARE_DIGITS: i32 = 8;
    let scientific = format!("{:.*e}", digits - 1 + SPARE_DIGITS as usize, real.abs());
    let parts = scientific.split_once('e').and_then(|(all, exponent)| {
        Some((all.replace('.', "").parse::<i128>().ok()?, exponent.parse::<i32>().ok()?))
    });
    let Some((all_digits, exponent)) = parts else { return Vec::new() };
    let places = digits as i32 - 1 - exponent;
    let kept_places = places.min(Decimal::MAX_SCALE.into());
    let Some(unit) = 10i128.checked_pow((SPARE_DIGITS + places - kept_places) as u32) else {
        return vec![Decimal::default()];
    };
    // Two roundings to 53 bits, each off by at most this part of the scaled number.
    let slack = (all_digits >> 51) + 1;
    let rounded = [all_digits - slack, all_digits + slack].map(|bound| (bound + unit / 2) / unit);
    let as_decimal =
        |kept: &i128| format!("{}e{}", if real < 0.0 { -kept } else { *kept }, -kept_places).parse().ok();
    rounded[..if rounded[0] == rounded[1] { 1 } else { 2 }].iter().filter_map(as_decimal).collect()
}

/// The library rounds at each step: the mantissa's two halves, their sum, and the division by the scale.
/// A float is made from this double.
pub(super) fn decimal_to_double(decimal: Decimal) -> f64 {
    let magnitude = decimal.mantissa().unsigned_abs();
    let sum = magnitude as u64 as f64 + (magnitude >> 64) as f64 * 2f64.powi(64);
    (sum / 10u128.pow(decimal.scale().into()) as f64).copysign(decimal.mantissa() as f64)
}
