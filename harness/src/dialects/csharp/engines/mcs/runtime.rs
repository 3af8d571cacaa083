//! The checks that Mono's runtime gets wrong.

use castcheck_reference::{Conversion, ErrorKind, Generic, Mode, Type, Value};

use super::super::Engine;
use super::super::runs::Runs;

pub(super) const CIRCULAR: &str = "circular-variance-overflows-the-runtime";

impl Engine<'_> {
    pub(super) fn miscast_on_mono(&self, conversion: &Conversion) -> Option<Runs> {
        let (value, to) = (conversion.operand(), &self.types.at_run_time(&conversion.to));
        if self.types.is_value_type(&conversion.from) {
            return None;
        }
        if let Some(integer) = self.types.enum_as_integer(value) {
            let passes = to.is_nullable() && integer.ty() == *to.bare();
            return (passes && self.quirks.has("enum-unboxes-to-nullable-integer")).then(|| integer.into());
        }
        let is_checked = || {
            !self.has_predefined(&Conversion::of_type(
                Mode::Implicit,
                conversion.from.clone(),
                conversion.to.clone(),
            ))
        };
        if is_jagged_array_of_lists(to) && is_checked() {
            return self.quirks.has("cast-to-jagged-array-of-lists-crashes").then(|| ErrorKind::Other.into());
        }
        (to.element().is_some()
            && self.needs_variance(&value.ty(), to)
            && is_checked()
            && self.quirks.has("array-cast-ignores-variance"))
        .then(|| ErrorKind::InvalidCast.into())
    }

    pub(super) fn goes_round_at_run_time(&self, conversion: &Conversion) -> bool {
        self.is_modern()
            && self.is_circular(&conversion.operand().ty(), &self.types.at_run_time(&conversion.to))
            && self.quirks.has(CIRCULAR)
    }

    /// The code that the binder makes casts the value to its own type, and then to the target.
    pub(super) fn crashes_in_the_binders_code(&self, bound: &Conversion) -> bool {
        self.is_binder
            && bound.to != Type::Object
            && *bound.operand() != Value::Null
            && [&bound.from, &bound.to].into_iter().any(is_jagged_array_of_lists)
            && self.quirks.has("cast-to-jagged-array-of-lists-crashes")
    }

    /// For an array of lists the runtime takes another path, which is right.
    fn needs_variance(&self, actual: &Type, wanted: &Type) -> bool {
        match actual.elements_if_same_rank(wanted) {
            Some((_, wanted)) if is_list(wanted) => false,
            Some((actual, wanted)) => self.needs_variance(actual, wanted),
            None => {
                matches!(wanted, Type::Generic(..) | Type::Constructed(..))
                    && actual != wanted
                    && !self.types.inherits(actual, wanted)
                    && self.types.is_reference_type(actual)
                    && self.types.can_hold(wanted, actual)
            }
        }
    }
}

/// The generic interfaces that the runtime treats specially, because arrays have them.
fn is_list(ty: &Type) -> bool {
    matches!(ty, Type::Generic(Generic::IEnumerable | Generic::ICollection | Generic::IList, _))
}

fn is_jagged_array_of_lists(ty: &Type) -> bool {
    ty.element().and_then(Type::element).is_some() && is_list(innermost(ty))
}

fn innermost(ty: &Type) -> &Type {
    ty.element().map_or(ty, innermost)
}
