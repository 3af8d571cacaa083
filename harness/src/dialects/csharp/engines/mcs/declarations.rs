//! The declarations that `mcs` should refuse, and those that it should accept.

use castcheck_reference::{Answer, Ask, Declaration, Draft, Operator, OperatorKind, Outcome, Type, rule_on};

use super::super::Engine;

impl Engine<'_> {
    /// Whether this is the answer once the operators that differ from an earlier one by their result are left out.
    pub(in super::super) fn admits_declarations(&self, ask: &Ask, actual: &Answer) -> bool {
        if self.may_be_mcs()
            && self.types.iter().any(|it| self.has_interfaces_that_seem_to_unify(it))
            && self.quirks.has("type-unifies-with-its-interfaces")
        {
            return actual.outcome == Outcome::Allowed(false);
        }
        let differ_by_result = |one: &Operator, other: &Operator| {
            matches!(one.kind, OperatorKind::Add | OperatorKind::Equal)
                && (one.kind, &one.params) == (other.kind, &other.params)
                && one.target() != other.target()
        };
        let mut types = self.types.to_vec();
        for declaration in &mut types {
            for operator in std::mem::take(&mut declaration.operators) {
                let is_twin = declaration.operators.iter().any(|it| differ_by_result(it, &operator));
                if !(is_twin && self.may_be_mcs() && self.quirks.has("operators-may-differ-by-result")) {
                    declaration.operators.push(operator);
                }
            }
        }
        let question = Draft::new(self.dialect, types.into(), ask.clone()).validate();
        question.is_ok_and(|question| rule_on(&question).expected.accepts(self.dialect, actual))
    }

    /// Each interface is compared with those that are listed before it.
    fn has_interfaces_that_seem_to_unify(&self, owner: &Declaration) -> bool {
        let mut interfaces = owner.implements.iter().enumerate();
        interfaces.any(|(at, later)| {
            owner.implements[..at].iter().any(|earlier| {
                let seem_alike = |_, one: &Type, other: &Type| self.seems_to_unify(owner, one, other);
                later != earlier && self.each_argument(later, earlier, seem_alike)
            })
        })
    }

    /// Whether `one`, or an interface of it, is `other` for some arguments of `owner`.
    fn seems_to_unify(&self, owner: &Declaration, one: &Type, other: &Type) -> bool {
        let is_free = |ty: &Type| owner.generic.iter().any(|parameter| parameter.ty() == *ty);
        let may_become = |ty: &Type, other: &Type| is_free(ty) && !other.mentions(&|part| part == ty);
        let unifies = |own: &Type| {
            !own.parts().is_empty()
                && self.each_argument(own, other, |_, own, other| self.seems_to_unify(owner, own, other))
        };
        may_become(one, other)
            || may_become(other, one)
            || unifies(one)
            || self.types.ancestors(one).iter().any(|it| self.types.is_interface(it) && unifies(it))
    }
}
