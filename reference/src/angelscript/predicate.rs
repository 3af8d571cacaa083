//! Whether a conversion compiles: the document's tables and lists, in their order.

use super::{Scope, is_const, is_handle, makes_object};
use crate::Integer::{self, Int, Int8, Int16, Int64, UInt, UInt8, UInt16, UInt64};
use crate::{Conversion, Kind, Mode, Type};

/// The integer rows of "Primitive Type Conversions".
pub(super) const WIDENINGS: [(&str, Integer, &[Integer]); 6] = [
    ("angelscript/implicit/from-int8", Int8, &[Int16, Int, Int64]),
    ("angelscript/implicit/from-int16", Int16, &[Int, Int64]),
    ("angelscript/implicit/from-int", Int, &[Int64]),
    ("angelscript/implicit/from-uint8", UInt8, &[UInt16, UInt, UInt64]),
    ("angelscript/implicit/from-uint16", UInt16, &[UInt, UInt64]),
    ("angelscript/implicit/from-uint", UInt, &[UInt64]),
];

impl Scope<'_> {
    pub(super) fn allows(&self, conversion: &Conversion) -> bool {
        if let Some(cast) = self.cast_before_copy(conversion) {
            return self.allows(&cast);
        }
        let Conversion { mode, from, to, .. } = conversion;
        match mode {
            Mode::Condition => self.is_condition(from),
            _ if self.is_primitive(from) && self.is_primitive(to) => {
                self.primitive_pair_is_allowed(from, to, *mode)
            }
            _ => {
                let inherits = self.inheritance_allows(from, to, *mode);
                let routes = self.operator_routes(from, to, *mode);
                let competitors = routes.len() + usize::from(inherits);
                (competitors > 0 || self.sideways_cast_is_allowed(from, to, *mode))
                    && (competitors < 2 || !self.competition_is_ambiguous())
            }
        }
    }

    fn primitive_pair_is_allowed(&self, from: &Type, to: &Type, mode: Mode) -> bool {
        match mode {
            Mode::RefCast => self.trace.by("angelscript/ref-cast/same-object", false),
            Mode::ValueCast
                if to.is_numeric() && (from.is_numeric() || self.types.underlying(from).is_some()) =>
            {
                self.trace.by("angelscript/value-cast/truncates", true)
            }
            _ if from == to => true,
            Mode::Implicit => self.is_in_implicit_table(from, to),
            _ => self.unmentioned_pair_exists(from, to, mode),
        }
    }

    /// "Primitive Type Conversions", and then "Cannot Implicitly Convert".
    pub(super) fn is_in_implicit_table(&self, from: &Type, to: &Type) -> bool {
        let trace = self.trace;
        match (from, self.types.underlying(from), to) {
            (Type::Integer(from), _, Type::Integer(to)) => {
                if to.bits() < from.bits() {
                    trace.cite("angelscript/not-implicit/narrowing");
                }
                if to.is_signed() != from.is_signed() {
                    trace.cite("angelscript/not-implicit/sign-change");
                }
                WIDENINGS
                    .iter()
                    .any(|(rule, source, targets)| source == from && trace.by(rule, targets.contains(to)))
            }
            (Type::Integer(_), _, Type::Float) => trace.by("angelscript/implicit/integer-to-float", true),
            (Type::Integer(_), _, Type::Double) => trace.by("angelscript/implicit/integer-to-double", true),
            (Type::Float, _, Type::Double) => trace.by("angelscript/implicit/float-to-double", true),
            (_, Some(underlying), Type::Integer(to)) => {
                trace.cite("angelscript/implicit/enum-to-integer");
                if to.bits() < underlying.bits() {
                    return trace.by("angelscript/not-implicit/narrowing", false);
                }
                to.is_signed() == underlying.is_signed()
                    || trace.either("enum-to-unsigned-listed-both-ways", true)
            }
            (Type::Double, _, Type::Float) => trace.by("angelscript/not-implicit/narrowing", false),
            (Type::Float | Type::Double, _, Type::Integer(_)) => {
                trace.by("angelscript/not-implicit/real-to-integer", false)
            }
            _ => self.unmentioned_pair_exists(from, to, Mode::Implicit),
        }
    }

    /// "Handle Conversions" and "Reference Cast".
    fn inheritance_allows(&self, from: &Type, to: &Type, mode: Mode) -> bool {
        let (types, trace) = (self.types, self.trace);
        let (source, target) = (from.bare(), to.bare());
        if makes_object(to, mode) {
            return self.copy_is_allowed(from, target, mode);
        }
        if !is_handle(to) {
            return false;
        }
        if *from == Type::Null {
            return mode == Mode::Implicit || trace.either("null-literal-not-stated", true);
        }
        if !self.is_reference(from) {
            return false;
        }
        if is_const(to) != is_const(from) {
            trace.cite("angelscript/handle/add-const");
        }
        let upcast_rule = if types.is_interface(target) {
            "angelscript/handle/to-interface"
        } else {
            "angelscript/handle/to-base"
        };
        let is_related = source == target
            || trace.by(upcast_rule, types.inherits(source, target))
            || (types.inherits(target, source)
                && match mode {
                    Mode::RefCast => trace.by("angelscript/ref-cast/downcast", true),
                    _ => trace.by("angelscript/not-implicit/downcast", false),
                });
        is_related && self.const_permits(from, to)
    }

    fn sideways_cast_is_allowed(&self, from: &Type, to: &Type, mode: Mode) -> bool {
        let (source, target) = (from.bare(), to.bare());
        let is_related =
            source == target || self.types.inherits(source, target) || self.types.inherits(target, source);
        (mode == Mode::RefCast
            && is_handle(to)
            && self.is_reference(from)
            && *from != Type::Null
            && !is_related)
            && self.const_permits(from, to)
            && self.trace.either("sideways-cast-not-stated", true)
    }

    /// "Boolean Context", which covers only reference types that convert to `bool`.
    pub(super) fn is_condition(&self, ty: &Type) -> bool {
        self.trace.cite("angelscript/condition/no-opImplConv");
        let mut operators = self.types.lineage(ty.bare()).flat_map(|owner| &owner.operators);
        match operators.any(|operator| *operator.target() == Type::Bool) {
            _ if *ty == Type::Bool => true,
            true if self.is_reference(ty) => false,
            _ => {
                let is_value_type = self.types.kind(ty) == Some(Kind::Struct);
                self.trace.either("condition-not-stated", is_value_type && self.bool_operator(ty).is_some())
            }
        }
    }
}
