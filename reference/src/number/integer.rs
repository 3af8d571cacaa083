//! The integer types.

use strum::{EnumString, IntoStaticStr, VariantArray};

/// An integer type, by the name that its dialect gives it. `char` counts as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Integer {
    SByte,
    Byte,
    Short,
    UShort,
    Int,
    UInt,
    Long,
    ULong,
    Char,
    Int8,
    Int16,
    Int64,
    UInt8,
    UInt16,
    UInt64,
}

impl Integer {
    /// The type's width.
    pub fn bits(self) -> u32 {
        match self {
            Self::SByte | Self::Byte | Self::Int8 | Self::UInt8 => 8,
            Self::Short | Self::UShort | Self::Char | Self::Int16 | Self::UInt16 => 16,
            Self::Int | Self::UInt => 32,
            Self::Long | Self::ULong | Self::Int64 | Self::UInt64 => 64,
        }
    }

    /// Whether the type has negative values.
    pub fn is_signed(self) -> bool {
        matches!(
            self,
            Self::SByte | Self::Short | Self::Int | Self::Long | Self::Int8 | Self::Int16 | Self::Int64
        )
    }

    /// The least value.
    pub fn min(self) -> i128 {
        if self.is_signed() { -(1 << (self.bits() - 1)) } else { 0 }
    }

    /// The greatest value.
    pub fn max(self) -> i128 {
        self.min() + (1 << self.bits()) - 1
    }

    /// Whether `number` is a value of the type.
    pub fn holds(self, number: i128) -> bool {
        (self.min()..=self.max()).contains(&number)
    }

    /// The value of this type that has the low bits of `number`.
    pub fn wrap(self, number: i128) -> i128 {
        (number.wrapping_sub(self.min()) & ((1 << self.bits()) - 1)) + self.min()
    }
}
