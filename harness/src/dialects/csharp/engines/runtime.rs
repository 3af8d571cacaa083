//! What the runtime and its class library do with a conversion that has compiled.

use castcheck_reference::Generic::{ICollection, IEnumerable, IList, IReadOnlyCollection, IReadOnlyList};
use castcheck_reference::{Ask, Conversion, ErrorKind, Expectation, Integer, Mode, Type, Value, Variance};

use super::Engine;
use super::runs::Runs;
use crate::dialects::common::dotnet;
use crate::dialects::common::edges::real_value;

impl Engine<'_> {
    /// Conversions between decimals and floats are calls into the class library.
    pub(super) fn by_the_library(&self, conversion: &Conversion) -> Option<Runs> {
        let (value, to) = (conversion.operand(), &conversion.to);
        let on_mono = dotnet::results(value, to);
        match value {
            _ if on_mono.is_empty() => None,
            Value::Decimal(_) if self.quirks.has("decimal-to-float-not-nearest") => {
                Some(Runs::any_of(on_mono))
            }
            &Value::Decimal(decimal) => {
                self.quirks.has("decimal-to-float-not-nearest-on-dotnet").then(|| {
                    Runs::any_of(
                        dotnet::decimal_to_double_on_dotnet(decimal).map(|real| real_value(to, real)),
                    )
                })
            }
            _ => self.quirks.has("float-to-decimal-significant-digits").then(|| Runs::any_of(on_mono)),
        }
    }

    /// A reference conversion, boxing or unboxing.
    pub(super) fn check_at_run_time(&self, conversion: &Conversion) -> Runs {
        let (value, to) = (conversion.operand(), &self.types.at_run_time(&conversion.to));
        let actual = value.ty();
        if self.types.is_value_type(to) {
            return self.unbox(value, to);
        }
        let passes = self.behind_object(value, to).answer().value().is_some()
            || self.has_unlisted_upcast(&actual, to)
            || self.array_passes_as(&actual, to);
        if passes { value.clone().into() } else { ErrorKind::InvalidCast.into() }
    }

    fn unbox(&self, value: &Value, to: &Type) -> Runs {
        match (value, self.types.enum_as_integer(value).as_ref().unwrap_or(value)) {
            _ if value.ty() == *to.bare() => value.clone().into(),
            (_, &Value::Integer(integer, whole))
                if self.integer_of(to) == Some(integer) && self.quirks.has("unbox-enum-as-underlying") =>
            {
                integer_as(to, integer, whole).into()
            }
            _ => self.behind_object(value, to).into(),
        }
    }

    /// What the document says of the cast from `object`, which leaves all to the check at run time.
    fn behind_object(&self, value: &Value, to: &Type) -> Expectation {
        let mut cast = Conversion::of_value(Mode::Checked, value.clone(), to.clone());
        cast.from = Type::Object;
        self.by_the_document(Ask::Convert(cast))
    }

    /// The runtime is looser about the elements of arrays than the language is.
    pub(super) fn array_passes_as(&self, actual: &Type, to: &Type) -> bool {
        let as_array = match to {
            Type::Generic(IList | ICollection | IEnumerable | IReadOnlyList | IReadOnlyCollection, of) => {
                &of[0].clone().array()
            }
            _ => to,
        };
        let Some((element, wanted)) = actual.elements_if_same_rank(as_array) else {
            return self.varies_by_an_array(actual, to);
        };
        let bits = |ty| self.integer_of(ty).filter(|&integer| integer != Integer::Char).map(Integer::bits);
        if bits(element).is_some() && bits(element) == bits(wanted) {
            return self.quirks.has("array-same-size-integers");
        }
        if self.types.is_value_type(element) {
            return self.types.is_interface(wanted)
                && self.types.inherits(element, wanted)
                && self.quirks.has("value-array-as-interface-array");
        }
        self.array_passes_as(element, wanted)
    }

    /// It is as loose where the arrays are the arguments of a variant type.
    fn varies_by_an_array(&self, actual: &Type, to: &Type) -> bool {
        let passes = |from: &Type, to: &Type| {
            self.types.is_reference_type(from)
                && (self.types.can_hold(to, from) || self.array_passes_as(from, to))
        };
        matches!(actual, Type::Generic(..) | Type::Constructed(..))
            && !self.types.can_hold(to, actual)
            && self.each_argument(actual, to, |variance, own, wanted| match variance {
                Variance::Out => passes(own, wanted),
                Variance::In => passes(wanted, own),
                Variance::Invariant => false,
            })
    }

    /// An integer type, or the one that underlies an enum.
    pub(super) fn integer_of(&self, ty: &Type) -> Option<Integer> {
        if let Type::Integer(integer) = ty { Some(*integer) } else { self.types.underlying(ty) }
    }
}

/// `whole` as a value of `ty`, which is `integer` or an enum over it.
pub(super) fn integer_as(ty: &Type, integer: Integer, whole: i128) -> Value {
    if ty.is_numeric() { Value::Integer(integer, whole) } else { Value::of_enum(ty, whole) }
}
