//! How the .NET class library converts between decimals and floats. Three of the engines run on it.

use castcheck_reference::{Decimal, Type, Value};

use super::edges::real_value;

/// The significant digits that the library keeps of a float, and of a double.
const DIGITS_OF_FLOAT: usize = 7;
const DIGITS_OF_DOUBLE: usize = 15;

/// `real` rounded to `digits` significant digits and at most 28 places. The library scales in double
/// arithmetic first, so close to a tie it can go either way; then there are two results.
fn real_to_decimal(real: f64, digits: usize) -> Vec<Value> {
    const SPARE_DIGITS: i32 = 8;
    if real.abs() >= 2f64.powi(96) {
        return Vec::new();
    }
    let scientific = format!("{:.*e}", digits - 1 + SPARE_DIGITS as usize, real.abs());
    let parts = scientific.split_once('e').and_then(|(all, exponent)| {
        Some((all.replace('.', "").parse::<i128>().ok()?, exponent.parse::<i32>().ok()?))
    });
    let Some((all_digits, exponent)) = parts else { return Vec::new() };
    let places = digits as i32 - 1 - exponent;
    let kept_places = places.min(Decimal::MAX_SCALE.into());
    let Some(unit) = 10i128.checked_pow((SPARE_DIGITS + places - kept_places) as u32) else {
        return vec![Value::Decimal(Decimal::default())];
    };
    // Two roundings to 53 bits, each off by at most this part of the scaled number.
    let slack = (all_digits >> 51) + 1;
    let rounded = [all_digits - slack, all_digits + slack].map(|bound| (bound + unit / 2) / unit);
    let as_decimal =
        |kept: &i128| format!("{}e{}", if real < 0.0 { -kept } else { *kept }, -kept_places).parse().ok();
    rounded[..if rounded[0] == rounded[1] { 1 } else { 2 }]
        .iter()
        .filter_map(as_decimal)
        .map(Value::Decimal)
        .collect()
}

/// The library rounds at each step: the mantissa's two halves, their sum, and the division by the scale.
/// Runtimes differ in how they round the low half. A float is made from this double.
fn decimal_to_double_with(decimal: Decimal, round_low_half: fn(u64) -> f64) -> f64 {
    let magnitude = decimal.mantissa().unsigned_abs();
    let (high, low) = ((magnitude >> 64 << 64) as f64, round_low_half(magnitude as u64));
    let divisor = 10u128.pow(decimal.scale().into()) as f64;
    ((high + low) / divisor).copysign(decimal.mantissa() as f64)
}

/// On Mono.
pub(crate) fn decimal_to_double(decimal: Decimal) -> f64 {
    decimal_to_double_with(decimal, ulong_to_double)
}

/// The precompiled code of .NET 8 converts a `ulong` as if it had a sign, and then makes up for that. Once it
/// has been compiled again for a processor with AVX-512, it rounds correctly.
pub(crate) fn decimal_to_double_on_dotnet(decimal: Decimal) -> [f64; 2] {
    let as_signed = |low: u64| low as i64 as f64 + (low >> 63) as f64 * 2f64.powi(64);
    [decimal_to_double_with(decimal, as_signed), decimal_to_double_with(decimal, |low| low as f64)]
}

/// On Mono, a tie goes up once the top bit is set.
pub(crate) fn ulong_to_double(whole: u64) -> f64 {
    (whole | whole >> 63) as f64
}

/// What Mono's library may give for a conversion between a decimal and a float. Nothing if it is not one of
/// those, or overflows.
pub(crate) fn results(value: &Value, to: &Type) -> Vec<Value> {
    match (value, to) {
        (&Value::Float(real), Type::Decimal) => real_to_decimal(real.into(), DIGITS_OF_FLOAT),
        (&Value::Double(real), Type::Decimal) => real_to_decimal(real, DIGITS_OF_DOUBLE),
        (&Value::Decimal(decimal), Type::Float | Type::Double) => {
            vec![real_value(to, decimal_to_double(decimal))]
        }
        _ => Vec::new(),
    }
}
