//! `(T)x`

use castcheck_reference::insight::as_implicit;
use castcheck_reference::{Expr, Integer, Type, Value};

use super::constants::WRAPPED_CONSTANT;
use super::operands::Operand;
use super::{Reader, Reading};
use crate::dialects::common::numbers::ULONG;

impl Reader<'_> {
    pub(super) fn cast(&self, usual: Reading, x: &Operand, ty: &Type) -> Reading {
        let reading = self.cast_of_wrapped(usual, x, ty);
        let reading = self.upcast_after_an_operator(reading, x, ty);
        self.cast_on_mono(reading, x, ty)
    }

    /// A cast to a nullable enum is folded, so it overflows at compile time.
    fn cast_of_wrapped(&self, usual: Reading, x: &Operand, ty: &Type) -> Reading {
        let is_folded = ty.is_nullable() && self.is_enum(ty.bare());
        match self
            .wrapped_constant(x)
            .filter(|_| is_folded)
            .map(|plain| self.compile(&plain.expr.cast(ty.clone())))
        {
            Some(Err(error)) => self.prefer(WRAPPED_CONSTANT, usual, Err(error)),
            _ => usual,
        }
    }

    /// An upcast takes no instruction, and after an operator it is forgotten.
    fn upcast_after_an_operator(&self, reading: Reading, x: &Operand, ty: &Type) -> Reading {
        let Some(operator) = self.operator_in_cast(x, ty) else { return reading };
        let result = operator.target();
        if result == ty || !self.engine.types.is_reference_type(result) || !self.engine.is_within(result, ty)
        {
            return reading;
        }
        self.prefer("upcast-after-an-operator-is-forgotten", reading, Ok(x.expr.clone().cast(result.clone())))
    }

    /// Mono's JIT compiler tests all 64 bits of the register in a checked cast to `ulong`, but 32-bit arithmetic clears
    /// the upper half.
    fn cast_on_mono(&self, usual: Reading, x: &Operand, ty: &Type) -> Reading {
        // Between two nullables, the wrapping of the source is undone.
        let unwrapped =
            (ty.is_nullable() && self.is_wrapped(&x.expr)).then(|| self.before_conversion(&x.expr, &x.ty));
        let plain = |inner: Operand| self.operand(&self.not_constant(&inner).cast(x.ty.bare().clone())).ok();
        if let Some(plain) = unwrapped.flatten().and_then(plain) {
            return self.cast_on_mono(usual, &plain, ty);
        }
        let is_affected = self.is_checked()
            && self.engine.integer_of(ty.bare()) == Some(Integer::ULong)
            && self.engine.integer_of(&x.ty) == Some(Integer::Int)
            && x.constant.is_none()
            && self.is_computed(&x.expr);
        let Some(whole) = is_affected.then(|| self.whole(&x.expr)).flatten().filter(|whole| *whole < 0)
        else {
            return usual;
        };
        let unsigned = self.variable(&ULONG, Value::Integer(Integer::ULong, Integer::UInt.wrap(whole)));
        self.prefer("computed-int-to-ulong-is-unchecked", usual, Ok(unsigned.cast(ty.clone())))
    }

    fn is_computed(&self, expr: &Expr) -> bool {
        let is_int = |expr: &Expr| {
            self.compile(expr).is_ok_and(|it| self.engine.integer_of(&it.ty) == Some(Integer::Int))
        };
        match expr {
            Expr::Unary(..) | Expr::Binary(..) | Expr::AddAssign(..) => true,
            // The class library negates what it makes of a decimal.
            Expr::Cast(_, operand)
                if self.compile(operand).is_ok_and(|it| *it.ty.bare() == Type::Decimal) =>
            {
                true
            }
            Expr::Cast(_, operand) => is_int(operand) && self.is_computed(operand),
            Expr::Coalesce(operands) => {
                self.run(&operands[0]) == Ok(Value::Null) && self.is_computed(&operands[1])
            }
            Expr::Conditional(operands) => {
                let is_true = self.run(&operands[0]) == Ok(Value::Bool(true));
                self.is_computed(&operands[if is_true { 1 } else { 2 }])
            }
            _ => as_implicit(expr).is_some_and(|(operand, _)| is_int(operand) && self.is_computed(operand)),
        }
    }
}
