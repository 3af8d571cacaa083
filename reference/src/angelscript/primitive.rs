//! Converting numbers, enums, Booleans and strings.

use super::predicate::WIDENINGS;
use super::{REJECTED, Scope};
use crate::notation::Pattern;
use crate::number::{Number, Width};
use crate::trace::{Converted, Failure};
use crate::{Integer, Mode, Type, Value};

impl Scope<'_> {
    pub(super) fn convert_primitive(&self, value: &Value, to: &Type, mode: Mode) -> Converted {
        let from = value.ty();
        let is_permitted = match (mode, self.types.number(value)) {
            (Mode::RefCast, _) => self.trace.by("angelscript/ref-cast/same-object", false),
            (Mode::ValueCast, Some(_)) if to.is_numeric() => {
                self.trace.by("angelscript/value-cast/truncates", true)
            }
            _ if from == *to => true,
            (Mode::Implicit, Some(_)) if to.is_numeric() => self.loses_no_range(value, to),
            _ => self.unmentioned_pair_exists(&from, to, mode),
        };
        if is_permitted { self.cast(value, to) } else { REJECTED }
    }

    /// The implicit table, from its principle: the target reaches as far as the source, on the same side.
    fn loses_no_range(&self, value: &Value, to: &Type) -> bool {
        let trace = self.trace;
        let narrows = |from: Integer, to: Integer| {
            to.bits() < from.bits() && trace.by("angelscript/not-implicit/narrowing", true)
        };
        match (self.types.enum_as_integer(value), value, to) {
            (Some(Value::Integer(from, _)), _, &Type::Integer(to)) => {
                trace.cite("angelscript/implicit/enum-to-integer");
                !narrows(from, to)
                    && ((from.min() < 0) == (to.min() < 0)
                        || trace.either("enum-to-unsigned-listed-both-ways", true))
            }
            (Some(_), ..) => self.unmentioned_pair_exists(&value.ty(), to, Mode::Implicit),
            (_, &Value::Integer(from, _), &Type::Integer(to)) => {
                WIDENINGS.iter().filter(|row| row.1 == from).for_each(|row| trace.cite(row.0));
                let changes_sign = (from.min() < 0) != (to.min() < 0)
                    && trace.by("angelscript/not-implicit/sign-change", true);
                !narrows(from, to) && !changes_sign
            }
            (_, Value::Integer(..), Type::Float) => trace.by("angelscript/implicit/integer-to-float", true),
            (_, Value::Integer(..), _) => trace.by("angelscript/implicit/integer-to-double", true),
            (_, _, Type::Integer(_)) => trace.by("angelscript/not-implicit/real-to-integer", false),
            (_, _, Type::Double) => trace.by("angelscript/implicit/float-to-double", true),
            _ => trace.by("angelscript/not-implicit/narrowing", false),
        }
    }

    /// The value that a primitive has as another, whether or not the conversion may be written.
    pub(super) fn cast(&self, value: &Value, to: &Type) -> Converted {
        let number = match value {
            _ if value.ty() == *to => return Ok(value.clone().into()),
            Value::Bool(flag) => Some(Number::Whole((*flag).into())),
            _ => self.types.number(value),
        };
        match (number, to, self.types.underlying(to), to.width()) {
            (Some(number), &Type::Integer(integer), ..) => {
                self.truncate(number, integer, |whole| Value::Integer(integer, whole))
            }
            (Some(number), _, Some(underlying), _) => {
                self.truncate(number, underlying, |whole| Value::of_enum(to, whole))
            }
            (Some(number), _, _, Some(width)) => Ok(self.round(number, width)),
            (Some(number), Type::Bool, ..) => Ok(Value::Bool(!number.is_zero()).into()),
            _ => Ok(self.trace.leave_open("pair-not-mentioned", Pattern::AnyValueOf(to.clone()))),
        }
    }

    fn truncate(&self, number: Number, to: Integer, value: impl Fn(i128) -> Value) -> Converted {
        const POINT: &str = "out-of-range-not-stated";
        let whole = number.truncated();
        let wrapped = value(to.wrap(whole.unwrap_or(0)));
        if whole.is_some_and(|whole| to.holds(whole)) {
            Ok(wrapped.into())
        } else if self.trace.either(POINT, true) {
            let any = Pattern::AnyValueOf(wrapped.ty());
            Ok(self.trace.any_of(POINT, wrapped, [any]))
        } else {
            Err(Failure::AnyException)
        }
    }

    fn round(&self, number: Number, width: Width) -> Pattern {
        self.trace
            .either_neighbour("rounding-not-stated", number.to_real(width), |real| Value::real(width, real))
    }
}
