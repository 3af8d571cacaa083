//! Constants, which a compiler converts itself.

use castcheck_reference::{Ask, Conversion, ErrorKind, Integer, Mode, Outcome, Site, Type, Value};

use super::runs::Runs;
use super::runtime::integer_as;
use super::{Engine, as_plain_cast};
use crate::dialects::common::dotnet;

impl Engine<'_> {
    /// The older document leaves open which zeros convert to an enum. Compilers take that of any integer type.
    pub(super) fn is_enum_zero(&self, conversion: &Conversion) -> bool {
        let is_zero =
            matches!(conversion.value, Some(Value::Integer(integer, 0)) if integer != Integer::Char);
        conversion.constant && is_zero && self.types.underlying(conversion.to.bare()).is_some()
    }

    pub(super) fn is_zero_for_a_wide_enum(&self, conversion: &Conversion) -> bool {
        self.is_enum_zero(conversion)
            && self.types.underlying(&conversion.to).is_some_and(|underlying| underlying.bits() == 64)
    }

    pub(super) fn is_real_zero_to_enum(&self, conversion: &Conversion) -> bool {
        let is_zero = match conversion.operand() {
            Value::Decimal(decimal) => decimal.mantissa() == 0,
            value => real_of(value) == Some(0.0),
        };
        conversion.constant
            && is_zero
            && self.types.underlying(conversion.to.bare()).is_some()
            && self.quirks.has("real-zero-to-enum")
    }

    pub(super) fn refuses_constant(&self, conversion: &Conversion) -> bool {
        if !conversion.constant {
            return false;
        }
        if conversion.from == Type::Integer(Integer::Char)
            && self.types.underlying(conversion.to.bare()) == Some(Integer::UShort)
        {
            return self.quirks.has("char-constant-to-ushort-enum-refused");
        }
        if self.by_the_document(Ask::Convert(as_plain_cast(conversion))).answer().error()
            == Some(ErrorKind::Overflow)
        {
            let erratum = if self.is_modern() {
                "constant-overflows-on-the-way"
            } else {
                "constant-overflow-at-compile-time"
            };
            return self.unnoticed_overflow(conversion).is_none() && self.quirks.has(erratum);
        }
        self.is_out_of_range_by_a_fraction(conversion)
            && self.quirks.has("constant-range-checked-before-truncation")
    }

    fn is_out_of_range_by_a_fraction(&self, conversion: &Conversion) -> bool {
        let checked_real = real_of(conversion.operand()).filter(|_| conversion.mode == Mode::Checked);
        let target = self.folded_to(&conversion.to);
        checked_real
            .zip(target)
            .is_some_and(|(real, target)| real < target.min() as f64 || real > target.max() as f64)
    }

    /// The integer type to which `mcs` folds a constant on its way to `ty`. Of the nullables, it folds only for enums.
    fn folded_to(&self, ty: &Type) -> Option<Integer> {
        self.integer_of(ty).or_else(|| self.types.underlying(ty.bare()))
    }

    /// Whether the document refuses the cast of this constant only, and no erratum lets it through.
    pub(super) fn notices_overflow(&self, cast: &Conversion) -> bool {
        cast.constant
            && self.by_the_document(Ask::Allows(cast.clone())).answer().outcome == Outcome::Allowed(false)
            && self.document_allows(cast)
            && self.unnoticed_overflow(cast).is_none()
    }

    /// The wrapped result of a checked cast whose range test lets the constant through.
    fn unnoticed_overflow(&self, conversion: &Conversion) -> Option<Value> {
        let (value, to) = (conversion.operand(), &conversion.to);
        let target = self.folded_to(to).filter(|_| conversion.mode == Mode::Checked)?;
        let (erratum, whole) = match *self.types.enum_as_integer(value).as_ref().unwrap_or(value) {
            Value::Integer(Integer::ULong, whole) if target == Integer::Int && Integer::UInt.holds(whole) => {
                ("ulong-constant-to-int-checked-as-uint", whole)
            }
            Value::Float(real) if real == target.max() as f32 => {
                ("real-constant-at-rounded-limit-wraps", real as i128)
            }
            Value::Double(real) if real == target.max() as f64 => {
                ("real-constant-at-rounded-limit-wraps", real as i128)
            }
            _ => return None,
        };
        (!target.holds(whole) && self.quirks.has(erratum))
            .then(|| integer_as(to.bare(), target, target.wrap(whole)))
    }

    /// A constant that compiles, but to code that does not do what the conversion of a variable does.
    pub(super) fn miscompiled_constant(&self, conversion: &Conversion) -> Option<Runs> {
        if !conversion.constant {
            return None;
        }
        if let (&Value::Float(real), Type::Decimal) = (conversion.operand(), &conversion.to) {
            let as_double = dotnet::results(&Value::Double(real.into()), &Type::Decimal);
            return self.quirks.has("float-constant-to-decimal-as-double").then(|| Runs::any_of(as_double));
        }
        let leaves_a_narrow_zero = self.is_zero_for_a_wide_enum(conversion)
            && conversion.from != Type::Integer(Integer::Int)
            && matches!(conversion.effective_site(), Some(Site::Assignment | Site::Return));
        if leaves_a_narrow_zero && self.quirks.has("zero-to-wide-enum-invalid-il") {
            return Some(ErrorKind::Other.into());
        }
        self.unnoticed_overflow(conversion).map(Runs::from)
    }
}

fn real_of(value: &Value) -> Option<f64> {
    match *value {
        Value::Float(real) => Some(real.into()),
        Value::Double(real) => Some(real),
        _ => None,
    }
}
