//! Results that `mcs` knows without running anything, as of `x & 0`. It takes them for constants, and keeps of the
//! other operand what it thinks has an effect.

use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Integer, Mode, Type};

use super::operands::is_primitive;
use super::{Reader, Reading};

impl Reader<'_> {
    pub(super) fn known(&self, reading: Reading, constant: Expr, operand: &Expr) -> Reading {
        let operand = &self.as_if_sound(operand);
        let erratum = match (self.run(operand), self.effect_of(operand)) {
            (Ok(_), _) => "known-result-is-a-constant",
            (Err(_), Ok(())) => "known-result-drops-an-exception",
            (Err(_), Err(error)) => {
                self.notes.met_overflow.set(self.notes.met_overflow.get() || error == ErrorKind::Overflow);
                if !self.notes.ignores_overflow.get() || self.unchecked(|| self.effect_of(operand)).is_err() {
                    self.notes.throwing_zeros.borrow_mut().extend(reading.iter().cloned());
                    return reading;
                }
                "known-result-is-unchecked"
            }
        };
        if self.is_broken(operand) { reading } else { self.prefer(erratum, reading, Ok(constant)) }
    }

    pub(super) fn is_a_throwing_zero(&self, expr: &Expr) -> bool {
        self.notes.throwing_zeros.borrow().contains(expr)
            || matches!(expr, Expr::Cast(ty, operand) if is_primitive(ty) && self.is_a_throwing_zero(operand))
    }

    /// `checked(...)` around a constant is dropped, and with it the checks in what is kept for its effect.
    pub(super) fn without_checked(&self, written: &Expr) -> Option<Expr> {
        if !self.notes.met_overflow.get() {
            return None;
        }
        self.notes.ignores_overflow.set(true);
        self.read(written).ok().filter(|read| self.operand(read).is_ok_and(|it| it.constant.is_some()))
    }

    fn unchecked<T>(&self, work: impl FnOnce() -> T) -> T {
        let mode = std::mem::replace(&mut self.evaluation.borrow_mut().mode, Mode::Unchecked);
        let result = work();
        self.evaluation.borrow_mut().mode = mode;
        result
    }

    /// Unwrapping a nullable and negating a number are thought to have no effect of their own.
    fn effect_of(&self, expr: &Expr) -> Result<(), ErrorKind> {
        let ty = self.compile(expr)?.ty;
        let has_its_type = |operand: &Expr| self.compile(operand).is_ok_and(|it| it.ty == ty);
        let number = |ty: &Type| self.engine.types.underlying(ty).map_or(ty.clone(), Type::Integer);
        let is_idle = match expr {
            Expr::Cast(..) => {
                self.engine.is_plain_value(&ty)
                    && self
                        .before_conversion(expr, &ty)
                        .is_some_and(|it| takes_no_instruction(&number(it.ty.bare()), &number(&ty)))
            }
            Expr::Unary(..) | Expr::Binary(BinaryOperator::And | BinaryOperator::ShiftLeft, _) => {
                is_primitive(&ty) && expr.operands().iter().all(has_its_type)
            }
            Expr::Binary(BinaryOperator::Add | BinaryOperator::Subtract, operands) => {
                !self.is_checked() && is_primitive(&ty) && operands.iter().all(has_its_type)
            }
            _ => false,
        };
        if is_idle {
            expr.operands().iter().try_for_each(|it| self.effect_of(it))
        } else {
            self.run(expr).map(drop)
        }
    }
}

pub(super) fn takes_no_instruction(from: &Type, to: &Type) -> bool {
    let widens = matches!((from, to), (Type::Integer(from), Type::Integer(to))
        if *from != Integer::SByte && to.bits() <= 32 && to.holds(from.min()) && to.holds(from.max()));
    from == to || widens
}
