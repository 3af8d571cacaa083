//! `b ? x : y`

use castcheck_reference::{ErrorKind, Expr, Type, Value};

use super::constants::WRAPPED_CONSTANT;
use super::operands::Operand;
use super::reduced::reduced;
use super::{Reader, Reading, with_operand};
use crate::dialects::common::numbers::INT;

impl Reader<'_> {
    pub(super) fn branch(&self, usual: Reading, condition: &Operand, x: &Operand, y: &Operand) -> Reading {
        if let Some((erratum, proposal)) = self.zero_beside_an_enum(condition, x, y) {
            return self.prefer(erratum, usual, proposal);
        }
        let written = Expr::Conditional([condition, x, y].map(|it| it.expr.clone()).into());
        for (at, one, other) in [(1, x, y), (2, y, x)] {
            let needs_an_operator = !self.engine.has_predefined(&other.conversion(&one.ty));
            if let Some(erratum) = self.misses_conversion(other, &one.ty).filter(|_| needs_an_operator) {
                let the_other_way =
                    self.exists(one, &other.ty).then(|| with_operand(&written, at, one.to(&other.ty)));
                return self.prefer(erratum, usual, the_other_way.ok_or(ErrorKind::Rejected));
            }
            let Some(constant) = self.narrowed_through_wrapping(one, &other.ty) else { continue };
            let converts_back = self.is_found(&other.conversion(&one.ty));
            let proposal = if converts_back {
                Err(ErrorKind::Rejected)
            } else {
                Ok(with_operand(&written, at, constant.to(&other.ty)))
            };
            return self.prefer(WRAPPED_CONSTANT, usual, proposal);
        }
        let converts_both_ways = x.ty != y.ty && self.exists(x, &y.ty) && self.exists(y, &x.ty);
        let narrows = |it: &Operand, to: &Type| {
            it.ty == INT && it.constant.is_some() && self.engine.has_predefined(&it.conversion(to))
        };
        if converts_both_ways && !narrows(x, &y.ty) && !narrows(y, &x.ty) {
            return self.prefer("branches-must-not-convert-both-ways", usual, Err(ErrorKind::Rejected));
        }
        match condition.constant {
            Some(Value::Bool(is_true)) => self.one_branch(usual, is_true, [x, y], converts_both_ways),
            // Where the branches join, the runtime goes by the type of the first.
            _ => usual.map(|it| self.with_a_sound_last_branch(it, y)),
        }
    }

    fn with_a_sound_last_branch(&self, conditional: Expr, y: &Operand) -> Expr {
        let sound = self.as_if_sound(&y.expr);
        let has_its_type = || self.compile(&conditional).is_ok_and(|it| it.ty == y.ty);
        if sound != y.expr && has_its_type() { with_operand(&conditional, 2, sound) } else { conditional }
    }

    /// The condition is a constant.
    fn one_branch(
        &self,
        usual: Reading,
        is_true: bool,
        [x, y]: [&Operand; 2],
        converts_both_ways: bool,
    ) -> Reading {
        let ty = self.compile(usual.as_ref().map_err(|error| *error)?)?.ty;
        let is_reference =
            |ty: &Type| self.engine.types.is_reference_type(ty) && self.engine.types.parameter(ty).is_none();
        let taken = if is_true { x } else { y };
        if taken.ty != ty && [&taken.ty, &ty].iter().all(|it| matches!(it, Type::Tuple(_))) {
            return self.prefer("tuple-cast-crashes", usual, Err(ErrorKind::Other));
        }
        let is_left_as_it_is = converts_both_ways && x.ty == INT
            || (is_reference(&y.ty) && self.engine.has_predefined(&y.conversion(&ty)));
        let keeps_its_type = !is_true && ty != y.ty && is_left_as_it_is;
        let taken = if keeps_its_type { taken.clone() } else { self.operand(&taken.to(&ty))? };
        let stays_constant = |it: &Operand| self.operand(&it.to(&ty)).is_ok_and(|it| it.constant.is_some());
        let is_constant = stays_constant(x) && stays_constant(y);
        let proposal = if is_constant { reduced(taken.expr) } else { self.not_constant(&taken) };
        if !keeps_its_type
            && self.outcome(&usual) != self.outcome(&Ok(proposal.clone()))
            && !self.is_broken(usual.as_ref().map_err(|error| *error)?)
        {
            return usual;
        }
        self.prefer("constant-condition-keeps-the-branch-type", usual, Ok(proposal))
    }

    /// What becomes of a zero that is to take the type of the other branch, and by which erratum.
    fn zero_beside_an_enum(
        &self,
        condition: &Operand,
        x: &Operand,
        y: &Operand,
    ) -> Option<(&'static str, Reading)> {
        let becomes = |zero: &Operand, other: &Operand| self.engine.is_enum_zero(&zero.conversion(&other.ty));
        for (zero, other) in [(x, y), (y, x)].into_iter().filter(|(zero, other)| becomes(zero, other)) {
            if let Some(erratum) = self.misses_conversion(zero, &other.ty) {
                return Some((erratum, Err(ErrorKind::Rejected)));
            }
        }
        // The runtime checks only the first branch that is emitted.
        let (first, other) = if condition.constant == Some(Value::Bool(false)) { (y, x) } else { (x, y) };
        self.is_narrow_zero(first, &other.ty)
            .then(|| ("zero-to-wide-enum-invalid-il", Ok(self.broken(&other.ty))))
    }
}
