//! Nullable type parameters.

use castcheck_reference::{Constraint, Conversion, ErrorKind, Mode, Value};

use super::super::Engine;
use super::super::runs::Runs;

impl Engine<'_> {
    /// `mcs` wraps and unwraps around any cast of a type parameter.
    pub(super) fn casts_nullable_parameter(&self, conversion: &Conversion) -> bool {
        let Conversion { from, to, mode, .. } = conversion;
        *mode != Mode::Implicit
            && (from.is_nullable() || to.is_nullable())
            && self.types.parameter(from.bare()).is_some()
            && !self.document_allows(conversion)
            && self.document_allows(&Conversion::of_type(*mode, from.bare().clone(), to.bare().clone()))
            && self.quirks.has("casts-of-parameters-have-nullable-forms")
    }

    /// Whether a nullable parameter is boxed to another parameter, or to an interface that it has only through one.
    pub(super) fn misses_boxing_of_nullable(&self, conversion: &Conversion) -> bool {
        let Conversion { from, to, mode, .. } = conversion;
        let Some(parameter) = self.types.parameter(from.bare()) else { return false };
        let gives_it = |constraint: &Constraint| {
            matches!(constraint, Constraint::Type(ty) if self.types.parameter(ty).is_none()
                && self.document_allows(&Conversion::of_type(Mode::Implicit, ty.clone(), to.clone())))
        };
        *mode == Mode::Implicit
            && from.is_nullable()
            && (self.types.is_interface(to) || self.types.parameter(to).is_some())
            && self.document_allows(conversion)
            && !parameter.constraints.iter().any(gives_it)
            && self.quirks.has("nullable-parameter-misses-inherited-interfaces")
    }

    pub(super) fn cast_nullable_parameter(&self, conversion: &Conversion) -> Runs {
        match (conversion.operand(), conversion.from.is_nullable(), conversion.to.is_nullable()) {
            (Value::Null, true, true) => Value::Null.into(),
            (Value::Null, true, false) => ErrorKind::InvalidOperation.into(),
            (Value::Null, false, _) => ErrorKind::NullReference.into(),
            _ => self.check_at_run_time(&super::super::step(conversion, conversion.to.bare())),
        }
    }
}
