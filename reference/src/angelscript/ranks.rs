//! What it costs to pass one argument to one parameter: the ranks of "Conversion Cost".

use std::cmp::Ordering;

use super::{Scope, is_const, is_handle};
use crate::OperatorKind::{OpConv, OpImplCast};
use crate::{Integer, Mode, Type};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Exact,
    Const,
    EnumSameSize,
    EnumOtherSize,
    Widening,
    Narrowing,
    SignChange,
    IntegerToReal,
    RealToInteger,
    RefCast,
    ObjectToPrimitive,
    ToObject,
    VariableType,
}

impl Rank {
    fn rule(self) -> &'static str {
        match self {
            Self::Exact => "angelscript/overload/exact",
            Self::Const => "angelscript/overload/const",
            Self::EnumSameSize => "angelscript/overload/enum-same-size",
            Self::EnumOtherSize => "angelscript/overload/enum-other-size",
            Self::Widening => "angelscript/overload/widening",
            Self::Narrowing => "angelscript/overload/narrowing",
            Self::SignChange => "angelscript/overload/sign-change",
            Self::IntegerToReal => "angelscript/overload/integer-to-real",
            Self::RealToInteger => "angelscript/overload/real-to-integer",
            Self::RefCast => "angelscript/overload/ref-cast",
            Self::ObjectToPrimitive => "angelscript/overload/object-to-primitive",
            Self::ToObject => "angelscript/overload/to-object",
            Self::VariableType => "angelscript/overload/variable-type",
        }
    }
}

/// A rank, and whether a further step makes the cost a little worse than that.
type Level = (Rank, bool);

/// The range in which a cost lies. It is a single level where the document ranks the conversion.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Cost {
    least: Level,
    most: Level,
}

impl Cost {
    fn of(rank: Rank) -> Self {
        Self { least: (rank, false), most: (rank, false) }
    }

    /// A cost that is no better than this one, and no worse than a step beyond `rank`.
    fn up_to(self, rank: Rank) -> Self {
        Self { most: self.most.max((rank, true)), ..self }
    }

    fn with_a_step_if(self, has_step: bool) -> Self {
        if has_step { self.up_to(self.most.0) } else { self }
    }

    pub fn is_ranked(self) -> bool {
        self.least == self.most
    }

    /// How this cost compares with `other` when it is at its worst and `other` at its best.
    pub fn at_worst(self, other: Self) -> Ordering {
        self.most.cmp(&other.least)
    }

    /// How the two compare when both are at their best.
    pub fn at_best(self, other: Self) -> Ordering {
        self.least.cmp(&other.least)
    }
}

impl Scope<'_> {
    /// `None` if the argument cannot be passed.
    pub(super) fn cost(&self, argument: &Type, parameter: &Type) -> Option<Cost> {
        let cost = match parameter {
            Type::AnyIn => (*argument != Type::Null || self.trace.either("null-literal-not-stated", true))
                .then(|| Cost::of(Rank::VariableType)),
            _ if self.is_primitive(argument) && self.is_primitive(parameter) => {
                self.primitive_cost(argument, parameter)
            }
            _ => match self.inheritance_cost(argument, parameter) {
                Some(cost) => {
                    let rivals =
                        self.trace.aside(|| self.operator_routes(argument, parameter, Mode::Implicit));
                    (rivals.is_empty() || !self.competition_is_ambiguous()).then_some(cost)
                }
                None => self.operator_cost(argument, parameter),
            },
        }?;
        self.trace.cite(cost.least.0.rule());
        Some(cost)
    }

    fn primitive_cost(&self, argument: &Type, parameter: &Type) -> Option<Cost> {
        let target = parameter.bare();
        if argument == target {
            return Some(same_type_cost(argument, parameter));
        }
        let forbidden = |cost: Cost| self.trace.either("forbidden-but-ranked", true).then_some(cost);
        let cost = match (argument, self.types.underlying(argument), target) {
            (_, Some(from), &Type::Integer(to)) => {
                let cost =
                    Cost::of(if from.bits() == to.bits() { Rank::EnumSameSize } else { Rank::EnumOtherSize });
                match (from.is_signed() == to.is_signed(), to.bits() >= from.bits()) {
                    (true, true) => Some(cost),
                    (true, false) => forbidden(cost),
                    (false, _) => forbidden(cost.up_to(Rank::SignChange)),
                }
            }
            (&Type::Integer(from), _, &Type::Integer(to)) => match integer_cost(from, to) {
                cost if cost == Cost::of(Rank::Widening) => Some(cost),
                cost => forbidden(cost),
            },
            (Type::Float, _, Type::Double) => Some(Cost::of(Rank::Widening)),
            (Type::Double, _, Type::Float) => forbidden(Cost::of(Rank::Narrowing)),
            (Type::Integer(_), _, Type::Float | Type::Double) => Some(Cost::of(Rank::IntegerToReal)),
            (Type::Float | Type::Double, _, Type::Integer(_)) => forbidden(Cost::of(Rank::RealToInteger)),
            (_, Some(_), Type::Float | Type::Double) => self
                .trace
                .either("rank-not-stated", true)
                .then(|| Cost::of(Rank::IntegerToReal).with_a_step_if(true)),
            // In neither list and without a rank: if it exists at all, it is the last resort.
            _ => self
                .trace
                .either("pair-not-mentioned", false)
                .then_some(Cost { least: (Rank::VariableType, true), most: (Rank::VariableType, true) }),
        };
        Some(cost?.with_a_step_if(target != parameter))
    }

    fn inheritance_cost(&self, argument: &Type, parameter: &Type) -> Option<Cost> {
        let (source, target) = (argument.bare(), parameter.bare());
        if *argument == Type::Null {
            return is_handle(parameter).then(|| Cost::of(Rank::Exact).up_to(Rank::RefCast));
        }
        if !self.types.is_assignable(source, target) || !self.const_permits(argument, parameter) {
            return None;
        }
        // `T@ h = T();` is in the document; nothing shows an object made from a handle or a derived object.
        let is_shown = is_handle(parameter) || argument == target;
        let drops_const = is_const(argument) && matches!(parameter, Type::In { constant: false, .. });
        if (!is_shown || drops_const)
            && !self.trace.either_about(
                "object-versus-handle-not-stated",
                2 + usize::from(source != target),
                true,
            )
        {
            return None;
        }
        let has_step =
            is_handle(argument) != is_handle(parameter) || is_const(argument) != is_const(parameter);
        Some(if source == target {
            same_type_cost(argument, parameter)
        } else {
            Cost::of(Rank::RefCast).with_a_step_if(has_step)
        })
    }

    fn operator_cost(&self, argument: &Type, parameter: &Type) -> Option<Cost> {
        let mut routes = self.operator_routes(argument, parameter, Mode::Implicit);
        let has_opconv = self
            .types
            .lineage(argument.bare())
            .flat_map(|owner| &owner.operators)
            .any(|operator| operator.kind == OpConv);
        if routes.is_empty()
            && has_opconv
            && self.is_primitive(parameter)
            && self.trace.either("opconv-explicit-but-ranked", false)
        {
            routes = self.operator_routes(argument, parameter, Mode::ValueCast);
        }
        if routes.len() > 1 && self.competition_is_ambiguous() {
            return None;
        }
        let route = self.trace.pick("competing-mechanisms", routes)?;
        let cost = match route.method.filter(|_| route.constructor.is_none()) {
            None => Cost::of(Rank::ToObject),
            Some(method) if method.kind == OpImplCast => Cost::of(Rank::RefCast),
            Some(_) if self.is_primitive(parameter) && *parameter.bare() != Type::String => {
                Cost::of(Rank::ObjectToPrimitive)
            }
            Some(_) => Cost::of(Rank::ObjectToPrimitive).up_to(Rank::ToObject),
        };
        let has_step =
            route.method.map_or(parameter.bare() != parameter, |method| method.target() != parameter);
        Some(if route.is_chained { cost.up_to(Rank::VariableType) } else { cost.with_a_step_if(has_step) })
    }
}

fn same_type_cost(argument: &Type, parameter: &Type) -> Cost {
    let changes_form = is_handle(argument) != is_handle(parameter);
    match (argument == parameter, is_const(parameter) != is_const(argument)) {
        (true, _) => Cost::of(Rank::Exact),
        (false, true) if !changes_form => Cost::of(Rank::Const),
        _ => Cost::of(Rank::Exact).up_to(Rank::Const),
    }
}

fn integer_cost(from: Integer, to: Integer) -> Cost {
    match (from.is_signed() == to.is_signed(), to.bits().cmp(&from.bits())) {
        (true, Ordering::Greater) => Cost::of(Rank::Widening),
        (true, _) => Cost::of(Rank::Narrowing),
        (false, size) => Cost::of(Rank::SignChange).with_a_step_if(size.is_ne()),
    }
}
