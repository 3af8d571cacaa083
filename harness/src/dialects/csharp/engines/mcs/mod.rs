//! What `mcs` and Mono's runtime do differently with the features that the older edition lacks.

mod declarations;
mod literals;
mod loading;
mod methods;
mod nulls;
mod operators;
mod parameters;
mod references;
mod runtime;
mod steps;
mod tuples;

use castcheck_reference::{Conversion, ErrorKind, Mode, Value};

use super::runs::Runs;
use super::{Engine, Plan};

impl<'a> Engine<'a> {
    /// Mono's binder is Microsoft's, so it shares none of the compiler's bugs.
    fn may_be_mcs(&self) -> bool {
        self.is_modern() && !self.is_binder
    }

    /// `None` where `mcs` plans as any compiler does.
    pub(super) fn plan_in_mcs(&self, conversion: &Conversion) -> Option<Plan<'a>> {
        if !self.may_be_mcs() {
            return None;
        }
        let Conversion { from, to, mode, .. } = conversion;
        // A cast from an interface to a sealed type exists if the conversion back does.
        let goes_back = *mode != Mode::Implicit && self.types.is_interface(from) && self.looks_sealed(to);
        if (self.is_circular(from, to) || (goes_back && self.is_circular(to, from)))
            && self.quirks.has("circular-variance-overflows-the-compiler")
        {
            return Some(Plan::Crashes);
        }
        if self.expression_before_operator(conversion).is_some() {
            return None;
        }
        self.mishandled_literal(conversion)
            .or_else(|| self.mishandled_method_group(conversion))
            .or_else(|| self.mishandled_tuple(conversion))
            .or_else(|| self.mishandled_step(conversion))
    }

    /// Whether `mcs` has a predefined conversion; `None` unless an erratum decides that.
    pub(super) fn has_predefined_in_mcs(&self, conversion: &Conversion) -> Option<bool> {
        if !self.may_be_mcs() {
            return None;
        }
        if self.misses_boxing_of_nullable(conversion) {
            return Some(false);
        }
        self.casts_nullable_parameter(conversion)
            .then_some(true)
            .or_else(|| self.reference_conversion(conversion))
    }

    /// The result of a predefined conversion; `None` unless an erratum decides it.
    pub(super) fn predefined_on_mono(&self, conversion: &Conversion) -> Option<Runs> {
        if self.crashes_in_the_binders_code(conversion) || self.goes_round_at_run_time(conversion) {
            return Some(ErrorKind::Other.into());
        }
        if !self.may_be_mcs() {
            return None;
        }
        if self.casts_nullable_parameter(conversion) {
            return Some(self.cast_nullable_parameter(conversion));
        }
        let implicit = Conversion::of_type(Mode::Implicit, conversion.from.clone(), conversion.to.clone());
        if *conversion.operand() == Value::Null && self.misses_boxing_of_nullable(&implicit) {
            return Some(ErrorKind::InvalidOperation.into());
        }
        // What `mcs` takes for an implicit conversion is not checked, even in a cast.
        if self.reference_conversion(&implicit) == Some(true)
            && self.types.parameter(&conversion.from).is_none()
            && !conversion.from.is_nullable()
        {
            return Some(conversion.operand().clone().into());
        }
        self.miscast_on_mono(conversion)
    }
}
