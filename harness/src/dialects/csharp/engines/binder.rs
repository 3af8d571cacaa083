//! The binder, which converts a `dynamic` at run time with a compiler of its own.

use castcheck_reference::{Conversion, ErrorKind, Library, Mode, Type, Value};

use super::Engine;
use super::candidates::Route;
use super::runs::Runs;

impl Engine<'_> {
    pub(super) fn bind(&self, conversion: &Conversion) -> Runs {
        let binder = Self { is_binder: true, ..self.clone() };
        let bound = Conversion::of_value(
            conversion.mode,
            conversion.operand().clone(),
            self.types.at_run_time(&conversion.to),
        );
        if bound.from == Type::String
            && bound.to == Type::Library(Library::ValueType)
            && self.quirks.has("binder-takes-string-for-a-value-type")
        {
            return ErrorKind::Other.into();
        }
        if binder.goes_round(&bound) && self.quirks.has("binder-overflows-on-circular-variance") {
            return ErrorKind::Other.into();
        }
        // The binder first asks the runtime whether the value will do as it is.
        if !binder.compiles(&bound) && self.array_passes_as(&bound.from, &bound.to) {
            return conversion.operand().clone().into();
        }
        if binder.compiles(&bound) { binder.convert(&bound) } else { ErrorKind::Binder.into() }
    }

    /// On .NET it tries an object's interfaces from first to last, and on Mono from last to first.
    fn goes_round(&self, bound: &Conversion) -> bool {
        let mut reversed = self.types.to_vec();
        reversed.iter_mut().for_each(|declaration| declaration.implements.reverse());
        [self.types, &reversed.into()]
            .into_iter()
            .any(|types| Engine { types, ..self.clone() }.is_circular(&bound.from, &bound.to))
    }

    /// The expression tree that the binder builds for an operator is wrong where the target is nullable.
    pub(super) fn binder_fails_before(&self, route: &Route, to: &Type) -> bool {
        let (operand, result) = (route.operator.source(), route.operator.target());
        self.is_binder
            && operand.is_nullable()
            && to.is_nullable()
            && self.is_plain_value(result)
            && self.quirks.has("binder-cannot-wrap-after-nullable-operand")
    }

    pub(super) fn binder_fails_after(&self, route: &Route, result: &Value, to: &Type) -> bool {
        self.is_binder
            && *result == Value::Null
            && route.operator.target().is_nullable()
            && to.is_nullable()
            && route.operator.target() != to
            && self.quirks.has("binder-unwraps-null-result")
    }

    /// The overflow context of the conversion after an operator.
    pub(super) fn mode_after(&self, route: &Route, mode: Mode) -> Mode {
        let is_lost = self.is_binder
            && mode == Mode::Checked
            && route.operator.source().is_nullable()
            && self.quirks.has("binder-drops-checked-after-nullable-operand");
        if is_lost { Mode::Unchecked } else { mode }
    }

    pub(super) fn binder_lacks_tuples(&self) -> bool {
        self.is_binder && self.quirks.has("binder-lacks-tuple-conversions")
    }
}
