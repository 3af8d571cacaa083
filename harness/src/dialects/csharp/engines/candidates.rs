//! The operators that a compiler finds applicable, and the types that it takes them to have.

use castcheck_reference::{Conversion, Kind, Mode, Operator, OperatorKind, Type};

use super::{Engine, step};

/// An operator, with the types for which it competes.
#[derive(Clone)]
pub(super) struct Route<'a> {
    pub operator: &'a Operator,
    pub from: Type,
    pub to: Type,
    /// Whether null goes round the operator. Otherwise a `from` that it does not take is unwrapped.
    pub is_lifted: bool,
}

impl Route<'_> {
    /// How many of the operator's two types have been made nullable.
    pub fn lifts(&self) -> usize {
        usize::from(self.from != *self.operator.source()) + usize::from(self.to != *self.operator.target())
    }
}

impl<'a> Engine<'a> {
    /// In the order in which `mcs` meets them: the source's before the target's, implicit ones first.
    pub(super) fn operators_in_reach(&self, conversion: &Conversion) -> Vec<&'a Operator> {
        let Conversion { from, to, mode, .. } = conversion;
        let is_cast = *mode != Mode::Implicit;
        let kinds = &[OperatorKind::Implicit, OperatorKind::Explicit][..1 + usize::from(is_cast)];
        let mut operators: Vec<&Operator> = Vec::new();
        for (ty, depth) in [(from, usize::MAX), (to, if is_cast { usize::MAX } else { 1 })] {
            let searched = self.searched(ty);
            let declared = || self.types.lineage(&searched).take(depth).flat_map(|owner| &owner.operators);
            for operator in
                kinds.iter().flat_map(|kind| declared().filter(move |operator| operator.kind == *kind))
            {
                operators.extend((!operators.contains(&operator)).then_some(operator));
            }
        }
        operators
    }

    pub(super) fn candidates(&self, conversion: &Conversion) -> Vec<Route<'a>> {
        let Conversion { from, to, .. } = conversion;
        let operators = self.operators_in_reach(conversion);
        let mut routes: Vec<Route> =
            operators.iter().flat_map(|operator| self.routes(operator, conversion)).collect();
        routes.retain(|_| !self.types.is_interface(from));
        routes
            .retain(|_| !self.types.is_interface(to) || self.quirks.has("operator-reaches-interface-target"));
        routes
    }

    /// A nullable's underlying type, or a parameter's effective base class.
    pub(super) fn searched(&self, ty: &Type) -> Type {
        if self.types.parameter(ty).is_none() {
            return ty.bare().clone();
        }
        let classes =
            self.types.ancestors(ty).into_iter().filter(|it| self.types.kind(it) == Some(Kind::Class));
        classes.max_by_key(|class| self.types.lineage(class).count()).unwrap_or(Type::Object)
    }

    fn routes(&self, operator: &'a Operator, conversion: &Conversion) -> Vec<Route<'a>> {
        let (from, to) = (operator.source(), operator.target());
        let declared = Route { operator, from: from.clone(), to: to.clone(), is_lifted: false };
        if !self.is_modern() {
            return self.applies(&declared, conversion).then_some(declared).into_iter().collect();
        }
        let can_lift =
            conversion.from.is_nullable() && self.is_plain_value(from) && self.takes_null(&conversion.to);
        let lifted = Route { operator, from: self.lifted(from), to: self.lifted(to), is_lifted: true };
        let is_lifted_too = self.is_plain_value(from)
            && (self.is_plain_value(to) || can_lift)
            && self.applies(&lifted, conversion)
            && (self.is_plain_value(to) || self.quirks.has("operator-with-nullable-result-is-lifted"));
        let is_declared =
            self.applies(&declared, conversion) || self.applies_to_underlying_types(&declared, conversion);
        let is_cast = conversion.mode != Mode::Implicit;
        // A cast takes the lifted form wherever it can, and an implicit conversion only where it must.
        let single = match (is_declared, is_lifted_too && can_lift) {
            (true, true) => (!is_cast, is_cast),
            (false, true) => (false, !is_cast),
            (_, false) => (is_declared, false),
        };
        let (is_declared, is_lifted) =
            if single != (is_declared, is_lifted_too) && self.quirks.has("operator-has-one-form") {
                single
            } else {
                (is_declared, is_lifted_too)
            };
        let declared = is_declared.then(|| self.half_lifted(declared, conversion));
        declared.into_iter().chain(is_lifted.then_some(lifted)).collect()
    }

    /// An operator that is not lifted may still compete as if one of its types were nullable.
    fn half_lifted(&self, mut route: Route<'a>, Conversion { from, to, .. }: &Conversion) -> Route<'a> {
        if to.is_nullable()
            && self.is_plain_value(&route.to)
            && self.quirks.has("operator-result-counts-as-nullable")
        {
            route.to = route.to.nullable();
        }
        if from.is_nullable()
            && self.is_plain_value(&route.from)
            && self.quirks.has("operator-operand-counts-as-nullable")
        {
            route.from = route.from.nullable();
        }
        route
    }

    fn applies(&self, route: &Route, conversion: &Conversion) -> bool {
        self.joins_source(&route.from, conversion) && self.joins_target(&route.to, conversion)
    }

    fn applies_to_underlying_types(&self, route: &Route, conversion: &Conversion) -> bool {
        let underlying = Conversion::of_type(
            conversion.mode,
            conversion.from.bare().clone(),
            conversion.to.bare().clone(),
        );
        conversion.mode != Mode::Implicit
            && [conversion, &underlying].iter().any(|it| self.joins_source(&route.from, it))
            && [conversion, &underlying].iter().any(|it| self.joins_target(&route.to, it))
            && self.quirks.has("cast-looks-through-nullables")
    }

    pub(super) fn joins_source(&self, operand: &Type, conversion: &Conversion) -> bool {
        self.takes(operand, conversion)
            || (conversion.mode != Mode::Implicit && self.is_within(operand, &conversion.from))
    }

    pub(super) fn joins_target(&self, result: &Type, Conversion { to, mode, .. }: &Conversion) -> bool {
        self.is_within(result, to) || (*mode != Mode::Implicit && self.is_within(to, result))
    }

    /// Whether the source expression has a standard implicit conversion to `operand`.
    pub(super) fn takes(&self, operand: &Type, conversion: &Conversion) -> bool {
        let mut implicit = step(conversion, operand);
        implicit.mode = Mode::Implicit;
        if self.is_enum_zero(&implicit) {
            return if operand.is_nullable() {
                !self.quirks.has("zero-to-nullable-enum-is-not-standard")
            } else {
                self.quirks.has("enum-zero-before-operator")
            };
        }
        self.is_standard(&implicit) || (self.is_binder && self.array_passes_as(&conversion.from, operand))
    }

    pub(super) fn is_within(&self, ty: &Type, other: &Type) -> bool {
        self.is_standard(&Conversion::of_type(Mode::Implicit, ty.clone(), other.clone()))
    }

    pub(super) fn is_standard(&self, implicit: &Conversion) -> bool {
        self.is_standard_for_tuples(implicit).unwrap_or_else(|| self.has_predefined(implicit))
    }

    pub(super) fn is_plain_value(&self, ty: &Type) -> bool {
        self.types.is_value_type(ty) && !ty.is_nullable()
    }

    pub(super) fn takes_null(&self, ty: &Type) -> bool {
        ty.is_nullable() || self.types.is_reference_type(ty)
    }

    pub(super) fn lifted(&self, ty: &Type) -> Type {
        if self.is_plain_value(ty) { ty.clone().nullable() } else { ty.clone() }
    }
}
