//! Results that `mcs` knows without running anything, as of `x & 0`. It takes them for constants, and keeps of the
//! other operand what it thinks has an effect.

use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Integer, Mode, Type};

use super::operands::{Operand, is_primitive};
use super::{Reader, Reading, noted, with_operand};
use crate::dialects::common::world::as_number;

const CONSTANT: &str = "known-result-is-a-constant";
const UNCHECKED: &str = "known-result-is-unchecked";

impl Reader<'_> {
    pub(super) fn known(&self, reading: Reading, constant: Expr, operand: &Expr) -> Reading {
        let operand = &self.as_if_sound(operand);
        if self.is_broken(operand) {
            return reading;
        }
        self.notes.known.borrow_mut().push(constant.clone());
        let erratum = match (self.run(operand), self.effect_of(operand)) {
            (Ok(_), _) => CONSTANT,
            (Err(_), Ok(())) => "known-result-drops-an-exception",
            (Err(_), Err(error)) => {
                let unchecked_error = self.unchecked(|| self.effect_of(operand)).err();
                let needs_checked = unchecked_error != Some(error);
                if !(needs_checked && self.notes.drops_checked.get() && self.has(UNCHECKED)) {
                    self.notes.needs_checked.set(self.notes.needs_checked.get() || needs_checked);
                    self.notes.throwing.borrow_mut().extend(reading.clone().map(|it| (it, constant)));
                    return reading;
                }
                self.notes.unchecked_error.set(unchecked_error);
                UNCHECKED
            }
        };
        self.prefer(erratum, reading, Ok(constant))
    }

    /// The constant that `mcs` takes this for, if it throws when it is run.
    pub(super) fn throwing_constant(&self, expr: &Expr) -> Option<Operand> {
        self.operand(&noted(&self.notes.throwing, expr)?).ok()
    }

    /// What is computed from such a constant is folded all the same, and may overflow at compile time.
    pub(super) fn folded_despite_throwing(&self, reading: Reading, operation: &Expr) -> Reading {
        let mut operands = operation.operands().iter().enumerate();
        let Some((at, constant)) = operands.find_map(|(at, it)| Some((at, self.throwing_constant(it)?)))
        else {
            return reading;
        };
        let folded = self.read_operation(&with_operand(operation, at, constant.expr));
        let folded = match folded.and_then(|it| self.operand(&it)) {
            Ok(folded) => folded,
            Err(error) => return self.prefer(CONSTANT, reading, Err(error)),
        };
        let read = reading?;
        if folded.constant.is_some() && self.run(&read).is_err() {
            self.notes.throwing.borrow_mut().push((read.clone(), folded.expr));
        }
        Ok(read)
    }

    /// `checked(...)` around a constant is dropped, and with it the checks in what is kept for its effect.
    pub(super) fn without_checked(&self, written: &Expr) -> Option<Reading> {
        if !self.notes.needs_checked.get() {
            return None;
        }
        self.notes.drops_checked.set(true);
        let read = self
            .read(written)
            .ok()
            .filter(|read| self.operand(read).is_ok_and(|it| it.constant.is_some()))?;
        Some(self.notes.unchecked_error.get().map_or(Ok(read), Err))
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
        let number = |ty: &Type| as_number(self.engine.types, ty);
        let is_ready = |operand: &Operand| takes_no_instruction(&number(operand.ty.bare()), &number(&ty));
        let is_plain_arithmetic = || {
            let mut operands = expr.operands().iter().map(|it| self.operand(it));
            is_primitive(&number(&ty)) && operands.all(|it| it.is_ok_and(|it| is_ready(&it)))
        };
        if let Some(inner) = self.before_conversion(expr, &ty) {
            let is_idle = self.engine.is_plain_value(&ty) && is_ready(&inner);
            return if is_idle { self.effect_of(&inner.expr) } else { self.run(expr).map(drop) };
        }
        let is_idle = match expr {
            Expr::Unary(..) | Expr::Binary(BinaryOperator::And | BinaryOperator::ShiftLeft, _) => {
                is_plain_arithmetic()
            }
            Expr::Binary(BinaryOperator::Add | BinaryOperator::Subtract, _) => {
                !self.is_checked() && is_plain_arithmetic()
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
