//! Numeric types and numbers.

use castcheck_reference::{Conversion, Decimal, Integer as I, Mode, Type, Value};

use super::dice::Dice;
use super::edges::{edge_values, range_of, real_value, whole_value};

pub(crate) const INT: Type = Type::Integer(I::Int);
pub(crate) const LONG: Type = Type::Integer(I::Long);
pub(crate) const ULONG: Type = Type::Integer(I::ULong);
pub(crate) const CHAR: Type = Type::Integer(I::Char);

/// The eight that can underlie an enum, those of up to 32 bits first; then `char`, and the reals.
pub(crate) static CLR_NUMERIC: [Type; 12] = [
    INT,
    Type::Integer(I::SByte),
    Type::Integer(I::Byte),
    Type::Integer(I::Short),
    Type::Integer(I::UShort),
    Type::Integer(I::UInt),
    LONG,
    ULONG,
    CHAR,
    Type::Float,
    Type::Double,
    Type::Decimal,
];

/// The conversion of each edge value between each pair of types, in each mode.
pub(crate) fn edge_conversions(sources: &[Type], targets: &[Type], modes: &[Mode]) -> Vec<Conversion> {
    let pairs = sources.iter().flat_map(|from| targets.iter().map(move |to| (from, to)));
    let values =
        pairs.flat_map(|(from, to)| edge_values(from, to.bare()).iter().map(move |value| (value, to)));
    values
        .flat_map(|(value, to)| {
            modes.iter().map(|&mode| Conversion::of_value(mode, value.clone(), to.clone()))
        })
        .collect()
}

pub(crate) fn is_between_numbers(conversion: &Conversion) -> bool {
    conversion.operand().ty().is_numeric() && conversion.to.is_numeric()
}

pub(crate) fn as_constant(mut conversion: Conversion) -> Conversion {
    conversion.constant = true;
    conversion
}

impl Dice<'_, '_> {
    /// A value of the numeric type `ty`, half the time an edge for a conversion to `to`.
    pub(crate) fn number(&mut self, ty: &Type, to: &Type) -> Value {
        if self.chance(50) {
            return self.pick(edge_values(ty, to));
        }
        let range = range_of(to).filter(|_| self.chance(70)).or(range_of(ty));
        let whole = self.whole(range);
        match (ty, range_of(ty)) {
            (_, Some([least, most])) => {
                let wrapped = if (least..=most).contains(&whole) {
                    whole
                } else {
                    (whole - least).rem_euclid(most - least + 1) + least
                };
                whole_value(ty, wrapped).unwrap_or(Value::Null)
            }
            (Type::Decimal, _) => Value::Decimal(self.decimal(whole)),
            _ => real_value(ty, self.real(whole, ty)),
        }
    }

    /// Of any length, so that small numbers are as likely as large ones.
    fn whole(&mut self, range: Option<[i128; 2]>) -> i128 {
        let [least, most] = range.unwrap_or([i64::MIN.into(), u64::MAX.into()]);
        let longest = (i128::BITS - most.leading_zeros()) as usize;
        let length = if self.chance(25) { longest } else { 1 + self.below(longest) };
        let magnitude = i128::from(self.bits() >> (64 - length)).min(most);
        if least < 0 && self.chance(40) { (-magnitude).max(least) } else { magnitude }
    }

    fn real(&mut self, whole: i128, ty: &Type) -> f64 {
        match self.below(8) {
            0..=2 => whole as f64,
            3 | 4 => whole as f64 + self.below(8) as f64 / 8.0,
            5 => whole as f64 / 10f64.powi(self.below(20) as i32),
            6 => f32::from_bits(self.bits() as u32).into(),
            _ if *ty == Type::Float => whole as f64 * 2f64.powi(self.below(200) as i32 - 150),
            _ => f64::from_bits(self.bits()),
        }
    }

    fn decimal(&mut self, whole: i128) -> Decimal {
        let (mantissa, scale) = match self.below(4) {
            0 => (whole, 0),
            1 => (whole * 1000 + self.pick(&[0, 1, 250, 500, 999]), 3),
            2 => (whole, self.below(29) as u8),
            _ => (whole * i128::from(self.bits() as u32), self.below(29) as u8),
        };
        Decimal::new(mantissa, scale).unwrap_or_default()
    }
}
