//! The conversions before and after an operator, of which `mcs` has fewer than it takes for granted.

use castcheck_reference::{Conversion, Mode, Site, Type, Value};

use super::super::candidates::Route;
use super::super::references::ENUM;
use super::super::{Engine, Plan};
use super::tuples::elements;

impl<'a> Engine<'a> {
    pub(super) fn mishandled_step(&self, conversion: &Conversion) -> Option<Plan<'a>> {
        let Conversion { from, to, mode, .. } = conversion;
        let is_tuple = |ty: &Type| matches!(ty.bare(), Type::Tuple(_));
        if !(*from == ENUM || is_tuple(from) != is_tuple(to)) || self.has_predefined(conversion) {
            return None;
        }
        let mut cast = conversion.clone();
        (cast.mode, cast.site) = (Mode::Checked, None);
        let operator = self.route_in_mcs(&cast)?.operator;
        let lacks_the_step = self.lacks_step(from.bare(), operator.source());
        if *mode == Mode::Implicit {
            // To word its refusal, `mcs` tries the cast.
            let crashes = lacks_the_step
                && conversion.site != Some(Site::Argument)
                && self.route_in_mcs(conversion).is_none()
                && self.quirks.has("refusal-crashes-on-a-missing-step");
            return crashes.then_some(Plan::Crashes);
        }
        if lacks_the_step {
            let erratum =
                if *from == ENUM { "no-step-to-nullable-enum" } else { "no-explicit-tuple-conversion" };
            return self.quirks.has(erratum).then_some(Plan::Refused);
        }
        let result = operator.target().bare();
        if self.lacks_step(result, to.bare()) {
            return self.quirks.has("no-explicit-tuple-conversion").then_some(Plan::Refused);
        }
        let is_lifted = from.is_nullable() && !operator.source().is_nullable();
        let ends_in_a_tuple_conversion = result != to && elements(result, to).is_some() && !is_lifted;
        (ends_in_a_tuple_conversion && self.quirks.has("tuple-cast-crashes")).then_some(Plan::Crashes)
    }

    /// The type to which an operator's `result` is converted, before any wrapping.
    pub(in super::super) fn target_in_mcs<'t>(
        &self,
        route: &Route,
        result: &Value,
        to: &'t Type,
    ) -> &'t Type {
        let unboxes_to_the_underlying_type = self.may_be_mcs()
            && to.is_nullable()
            && self.types.is_reference_type(route.operator.target())
            && result.ty() != *to.bare()
            && self.quirks.has("result-unboxed-before-it-is-wrapped");
        if unboxes_to_the_underlying_type { to.bare() } else { to }
    }

    fn lacks_step(&self, from: &Type, to: &Type) -> bool {
        match elements(from, to) {
            Some(_) => !self.is_standard_in_mcs(from, to),
            None => *from == ENUM && to.is_nullable(),
        }
    }
}
