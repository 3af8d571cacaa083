//! Null on its way into or out of an operator, where `mcs` seldom throws and often makes up a value.

use castcheck_reference::{Ask, Conversion, Mode, Type, Value};

use super::super::candidates::Route;
use super::super::runs::Runs;
use super::super::{Engine, variable};
use super::operators::as_searched;

impl Engine<'_> {
    /// What becomes of a null source, unless it is what the document says.
    pub(in super::super) fn null_source_in_mcs(
        &self,
        route: &Route,
        conversion: &Conversion,
    ) -> Option<Runs> {
        let Conversion { from, to, mode, .. } = conversion;
        if !self.may_be_mcs() || !from.is_nullable() || *conversion.operand() != Value::Null {
            return None;
        }
        let operand = route.operator.source();
        if !operand.is_nullable() {
            let is_usual = self.is_plain_value(operand) && self.takes_null(to);
            return (!is_usual && self.quirks.has("null-goes-round-the-operator"))
                .then(|| self.default_of(to).into());
        }
        if as_searched(conversion) != *conversion {
            return self
                .quirks
                .has("cast-between-nullables-lifts-the-plain-cast")
                .then(|| Value::Null.into());
        }
        let is_unwrapped = operand != from && (*mode != Mode::Implicit || self.takes_null(to));
        (is_unwrapped && self.quirks.has("null-unwraps-to-default"))
            .then(|| self.through(route, &variable(*mode, from, &self.default_of(from.bare()), to)))
    }

    /// What `mcs` goes on with in place of an operator's `result`.
    pub(in super::super) fn result_in_mcs(
        &self,
        route: &Route,
        result: &Value,
        conversion: &Conversion,
    ) -> Value {
        let ty = route.operator.target();
        let is_unwrapped = self.may_be_mcs()
            && *result == Value::Null
            && ty.is_nullable()
            && conversion.mode != Mode::Implicit
            && !as_searched(conversion).to.is_nullable();
        if is_unwrapped && self.quirks.has("null-unwraps-to-default") {
            self.default_of(ty.bare())
        } else {
            result.clone()
        }
    }

    pub(in super::super) fn default_of(&self, ty: &Type) -> Value {
        let default = variable(Mode::Implicit, &Type::default_literal(), &Value::Null, ty);
        self.by_the_document(Ask::Convert(default)).answer().value().cloned().unwrap_or(Value::Null)
    }
}
