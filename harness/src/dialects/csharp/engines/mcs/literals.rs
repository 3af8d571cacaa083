//! Constants and the `default` literal, where `mcs` mishandles them.

use castcheck_reference::{Conversion, Integer, Mode, Site, Type};

use super::super::{Engine, Plan, step};

impl<'a> Engine<'a> {
    pub(super) fn mishandled_literal(&self, conversion: &Conversion) -> Option<Plan<'a>> {
        let Conversion { from, to, mode, .. } = conversion;
        let is_cast = *mode != Mode::Implicit;
        if from.is_default_literal() && to.is_dynamic() && conversion.site == Some(Site::Argument) {
            return self.quirks.has("default-argument-for-dynamic-drops-the-call").then_some(Plan::Refused);
        }
        let is_refused = if *from == Type::Null {
            self.is_a_hidden_reference(to)
        } else if is_cast {
            self.notices_overflow(conversion)
        } else {
            self.misses_enum_zero(conversion, to) && self.quirks.has("zero-to-nullable-enum-refused")
        };
        is_refused.then_some(Plan::Refused)
    }

    /// Whether the source is a zero that `mcs` does not convert to `to`. A cast has its operand in parentheses.
    pub(in super::super) fn misses_enum_zero(&self, conversion: &Conversion, to: &Type) -> bool {
        let is_bare = conversion.from == Type::Integer(Integer::Int) && conversion.mode == Mode::Implicit;
        to.is_nullable() && !is_bare && self.is_enum_zero(&step(conversion, to))
    }
}
