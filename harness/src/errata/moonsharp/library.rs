//! What the .NET class library does on the engine's behalf.

use castcheck_reference::Decimal;

/// Each step rounds: the low 64 bits, their sum with the high 32, the power of ten, and the quotient.
pub(super) fn decimal_to_double(decimal: Decimal) -> f64 {
    let magnitude = decimal.mantissa().unsigned_abs();
    let low = magnitude & u128::from(u64::MAX);
    let digits = low as f64 + (magnitude - low) as f64;
    (digits / 10u128.pow(decimal.scale().into()) as f64).copysign(decimal.mantissa() as f64)
}
