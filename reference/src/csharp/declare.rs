//! Which operators a type may declare: 6.4.1.

use super::Scope;
use crate::trace::Trace;
use crate::{Declaration, Declarations, Kind, Operator, Type};

pub(crate) fn may_declare(types: &Declarations, owner: &Declaration, operator: &Operator) -> bool {
    Scope { types, trace: &Trace::silent() }.is_permitted(owner, operator)
}

impl Scope<'_> {
    pub(super) fn declarations_are_legal(&self) -> bool {
        let is_permitted =
            |owner: &Declaration| owner.operators.iter().all(|operator| self.is_permitted(owner, operator));
        self.types.iter().all(is_permitted)
            && (!self.types.iter().any(repeats_a_signature) || self.trace.either("duplicate-operator", false))
    }

    fn is_permitted(&self, owner: &Declaration, operator: &Operator) -> bool {
        let (types, trace) = (self.types, self.trace);
        let (from, to) = (operator.source(), operator.target());
        let is_own = matches!(owner.kind, Kind::Class | Kind::Struct) && [from, to].contains(&&owner.ty());
        let is_barred = |ty: &Type| *ty == Type::Object || types.is_interface(ty);
        // Not short-circuited: the four conditions have no order.
        trace.by("csharp/6.4.1/different-types", from != to)
            & trace.by("csharp/6.4.1/declaring-type", is_own)
            & trace.by("csharp/6.4.1/no-object-or-interface", !is_barred(from) && !is_barred(to))
            & trace.by("csharp/6.4.1/no-base-class", !types.inherits(from, to) && !types.inherits(to, from))
    }
}

fn repeats_a_signature(Declaration { operators, .. }: &Declaration) -> bool {
    (0..operators.len())
        .any(|at| operators[..at].iter().any(|earlier| earlier.has_signature_of(&operators[at])))
}
