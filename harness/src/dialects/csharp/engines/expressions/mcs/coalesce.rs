//! `x ?? y`

use castcheck_reference::{ErrorKind, Expr, Type, Value};

use super::constants::WRAPPED_CONSTANT;
use super::operands::Operand;
use super::reduced::reduced;
use super::{Reader, Reading};

const FEWER_CONVERSIONS: &str = "coalescing-tries-fewer-conversions";
const ONE_OPERAND: &str = "coalescing-with-null-is-the-other-operand";

impl Reader<'_> {
    pub(super) fn coalesce(&self, usual: Reading, x: &Operand, y: &Operand) -> Reading {
        if x.is_nullable() {
            self.coalesce_nullable(usual, x, y)
        } else if self.engine.is_a_hidden_reference(&x.ty) {
            Err(ErrorKind::Rejected)
        } else if self.engine.types.is_reference_type(&x.ty) {
            self.coalesce_reference(usual, x, y)
        } else {
            usual
        }
    }

    fn coalesce_nullable(&self, usual: Reading, x: &Operand, y: &Operand) -> Reading {
        if y.is_null {
            let left = if x.constant.is_some() { reduced(x.expr.clone()) } else { self.not_constant(x) };
            return self.prefer(ONE_OPERAND, usual, Ok(left));
        }
        let sound = self.as_if_sound(&y.expr);
        if sound != y.expr && x.ty == y.ty {
            return Ok(Expr::Coalesce([x.expr.clone(), sound].into()));
        }
        let plain = x.unwrapped();
        if let Some(constant) = self.narrowed_through_wrapping(y, &x.ty) {
            return self.prefer(
                WRAPPED_CONSTANT,
                usual,
                Ok(self.either(x, x.expr.clone(), constant.to(&x.ty))),
            );
        }
        let ty = if y.is_nullable() && self.engine.has_predefined(&y.conversion(&x.ty)) {
            &x.ty
        } else if !y.is_nullable() && self.exists(y, &plain.ty) {
            &plain.ty
        } else if self.exists(&plain, &y.ty) {
            if x.is_null {
                return self.prefer(ONE_OPERAND, usual, Ok(self.not_constant(y)));
            }
            &y.ty
        } else {
            return self.prefer(FEWER_CONVERSIONS, usual, Err(ErrorKind::Rejected));
        };
        let proposal = Ok(self.either(x, plain.to(ty), y.to(ty)));
        if self.outcome(&usual) == self.outcome(&proposal) {
            usual
        } else {
            self.prefer(FEWER_CONVERSIONS, usual, proposal)
        }
    }

    fn coalesce_reference(&self, usual: Reading, x: &Operand, y: &Operand) -> Reading {
        if self.exists(y, &x.ty) {
            return match x.constant {
                Some(Value::Null) => self.prefer(ONE_OPERAND, usual, Ok(self.not_constant(y))),
                None if y.is_null => self.prefer(ONE_OPERAND, usual, Ok(self.not_constant(x))),
                _ => usual,
            };
        }
        let conversion = x.conversion(&y.ty);
        if let Some(source) = self.source_of_operator(x).filter(|_| self.engine.has_predefined(&conversion)) {
            let proposal = self.tested_as_a_reference(&source, x.to(&y.ty), y);
            return self.prefer("coalescing-tests-the-source-of-a-cast", usual, Ok(proposal));
        }
        let is_by_operator = !x.is_null && !self.engine.has_predefined(&conversion);
        let route = is_by_operator.then(|| self.engine.route_in_mcs(&conversion)).flatten();
        if route.is_none_or(|route| {
            *route.operator.target() == y.ty || self.engine.types.is_reference_type(&y.ty)
        }) {
            return usual;
        }
        let converted = self.operand(&x.to(&y.ty))?;
        let proposal = match converted.ty {
            // The JIT compiler aborts where a float is tested and then kept.
            Type::Float => self.broken(&y.ty),
            _ => self.tested_as_a_reference(&converted, converted.expr.clone(), y),
        };
        self.prefer("coalescing-tests-after-converting", usual, Ok(proposal))
    }

    /// What the operator takes, if this is a cast that ends in one.
    fn source_of_operator(&self, x: &Operand) -> Option<Operand> {
        let (inner, operator) = self.cast_by_operator(x)?;
        let source = if inner.ty == *operator.source() {
            inner.expr
        } else {
            inner.expr.cast(operator.source().clone())
        };
        self.operand(&source).ok().filter(|_| *operator.target() == x.ty)
    }

    /// The test for null is the instruction for references, which takes a zero for null.
    fn tested_as_a_reference(&self, tested: &Operand, present: Expr, y: &Operand) -> Expr {
        let fits_a_register = self.engine.types.is_reference_type(&tested.ty)
            || self.engine.integer_of(&tested.ty).is_some()
            || [Type::Bool, Type::Float].contains(&tested.ty);
        match self.run(&tested.expr) {
            _ if !fits_a_register => self.broken(&y.ty),
            Ok(value) if value == self.engine.default_of(&tested.ty) => self.not_constant(y),
            _ => present,
        }
    }

    fn either(&self, tested: &Operand, present: Expr, absent: Expr) -> Expr {
        let has_value = Value::Bool(self.run(&tested.expr) != Ok(Value::Null));
        Expr::Conditional([self.variable(&Type::Bool, has_value), present, absent].into())
    }

    /// The same value, of which nothing is known beforehand.
    pub(super) fn not_constant(&self, x: &Operand) -> Expr {
        match &x.constant {
            Some(value) if x.ty != Type::Null => self.variable(&x.ty, value.clone()),
            // Nor does it show any longer how a nullable was made.
            None if x.is_nullable() => Expr::As(x.expr.clone().into(), x.ty.clone()),
            None if x.is_null => {
                let always = self.variable(&Type::Bool, Value::Bool(true));
                Expr::Conditional([always, x.expr.clone(), x.expr.clone()].into())
            }
            _ => x.expr.clone(),
        }
    }
}
