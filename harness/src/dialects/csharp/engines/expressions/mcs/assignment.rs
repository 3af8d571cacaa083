//! `x += y`

use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Name, Type};

use super::operands::Operand;
use super::{Reader, Reading};

impl Reader<'_> {
    /// Where the sum departs, the variable is not assigned, which only a later use of it could show.
    pub(super) fn add_and_assign(&self, usual: Reading, name: &Name, y: &Operand) -> Reading {
        let x = self.operand(&Expr::Variable(name.clone()))?;
        let written = Expr::Binary(BinaryOperator::Add, [x.expr.clone(), y.expr.clone()].into());
        let sum = self.binary(Ok(written.clone()), BinaryOperator::Add, &x, y);
        let is_usual = self.outcome(&sum) == self.outcome(&Ok(written.clone()));
        let sum = self.operand(&sum?)?;
        if self.exists(&sum, &x.ty) {
            return if is_usual { usual } else { Ok(sum.to(&x.ty)) };
        }
        if self.is_user_defined(&sum.expr) {
            return if is_usual { usual } else { Err(ErrorKind::Rejected) };
        }
        let cast = Ok(sum.expr.clone().cast(x.ty.clone()));
        if self.bared_for_an_operator(y, &x.ty).is_some() {
            return cast;
        }
        let cast = if self.exists(y, &x.ty) { cast } else { Err(ErrorKind::Rejected) };
        if sum.is_null && self.is_user_defined(&written) {
            return self.prefer("known-null-sum-is-cast-back", usual, cast);
        }
        let cast_back = if is_usual { usual } else { cast };
        let is_by_a_call = [Type::String, Type::Decimal].contains(sum.ty.bare());
        match self.misses_conversion(y, &x.ty).or(is_by_a_call.then_some("joined-string-is-not-cast-back")) {
            Some(erratum) => self.prefer(erratum, cast_back, Err(ErrorKind::Rejected)),
            None => cast_back,
        }
    }
}
