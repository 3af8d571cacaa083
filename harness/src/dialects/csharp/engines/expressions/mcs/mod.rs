//! How `mcs` reads an expression. Each piece proposes a reading, which counts as an erratum only where it comes out
//! otherwise than the reading before it.

mod assignment;
mod binary;
mod casts;
mod choice;
mod coalesce;
mod conditional;
mod constants;
mod enums;
mod folding;
mod known;
mod leaks;
mod lifted;
mod negation;
mod nulls;
mod operands;
mod overloads;
mod reduced;
mod short_cuts;
mod strings;
mod type_tests;
mod unary;

use std::cell::{Cell, RefCell};

use castcheck_reference::{ErrorKind, Expectation, Expr, Type, Value};

use super::{FRACTIONS, INTEGERS, Reader, Reading, with_operand};
use operands::Operand;

/// What reading an operation leaves for when the whole has been read.
#[derive(Default)]
pub(super) struct Notes {
    /// The operations for which `mcs` makes no code, or invalid code.
    broken: RefCell<Vec<Expr>>,
    /// Broken operations that do run as an argument or for their effect, each with what it then means.
    mistyped: RefCell<Vec<(Expr, Expr)>>,
    /// Broken complements of nullable enums, each with the complement of the underlying number.
    complements: RefCell<Vec<(Expr, Expr)>>,
    /// Operations of a small integer type, each with the number that it really leaves.
    unnarrowed: RefCell<Vec<(Expr, i128)>>,
    /// Zeros of an enum that stand for a null result, and that `mcs` goes on to treat as null.
    taken_for_null: RefCell<Vec<Expr>>,
    /// Constants of an enum that a subtraction gave. `mcs` folds nothing further with them.
    differences: RefCell<Vec<Expr>>,
    /// The constants that stand for known results.
    known: RefCell<Vec<Expr>>,
    /// Known results that are left as they stand because an operand throws, each with its constant.
    throwing: RefCell<Vec<(Expr, Expr)>>,
    /// Whether an operand of a known result throws as it does only because it is checked.
    needs_checked: Cell<bool>,
    /// Whether the expression is being read again, without its `checked`.
    drops_checked: Cell<bool>,
    /// What such an operand throws once it is not.
    unchecked_error: Cell<Option<ErrorKind>>,
}

impl Reader<'_> {
    /// The operands of `operation` have been read, and `usual` is what other compilers make of it.
    pub(super) fn as_mcs_reads(&self, operation: &Expr, usual: Reading) -> Reading {
        let operands: Vec<Operand> =
            operation.operands().iter().map(|it| self.operand(it)).collect::<Result<_, _>>()?;
        let reading = match (operation, &operands[..]) {
            (&Expr::Literal(Value::Double(real)), _) => self.real_literal(usual, real),
            (Expr::Cast(ty, _), [x]) => self.cast(usual, x, ty),
            (Expr::Call(name, _), _) => self.call(usual, name, &operands),
            (Expr::Is(_, ty), [x]) => self.is_type(usual, x, ty),
            (Expr::As(_, ty), [x]) => self.as_nullable(usual, x, ty),
            (Expr::Conditional(_), [condition, x, y]) => self.branch(usual, condition, x, y),
            (Expr::Coalesce(_), [x, y]) => self.coalesce(usual, x, y),
            (Expr::Unary(operator, _), [x]) => self.unary(usual, *operator, x),
            (Expr::Binary(operator, _), [x, y]) => self
                .binary(usual, *operator, x, y)
                .inspect(|result| self.note_a_difference(*operator, result)),
            (Expr::AddAssign(name, _), [y]) => self.add_and_assign(usual, name, y),
            _ => usual,
        };
        let reading = self.with_leaks(reading, operation, &operands);
        self.folded_despite_throwing(reading, operation)
    }

    /// Code is made only once the whole expression compiles, and only for the parts that are left.
    pub(super) fn as_mcs_emits(&self, written: &Expr, read: Expr) -> Reading {
        let read = self.without_checked(written).unwrap_or(Ok(read))?;
        if self.is_broken(&read) && self.compile(&read).is_ok() { Err(ErrorKind::Other) } else { Ok(read) }
    }

    /// `proposal`, unless that makes a difference and the erratum is switched off.
    fn prefer(&self, erratum: &str, current: Reading, proposal: Reading) -> Reading {
        let is_alike = self.outcome(&current) == self.outcome(&proposal)
            && current.as_ref().map(assignments).ok() == proposal.as_ref().map(assignments).ok();
        if is_alike || self.has(erratum) { proposal } else { current }
    }

    /// All that the operations around it can tell of a reading.
    fn outcome(&self, reading: &Reading) -> Result<(Type, bool, Option<Expectation>), ErrorKind> {
        let describe = |expr: Expr| {
            let compiled = self.compile(&expr)?;
            let runs = (!self.is_broken(&expr)).then(|| self.expect(&expr));
            Ok((compiled.ty, compiled.constant.is_some(), runs))
        };
        let outcome = reading.clone().and_then(describe);
        outcome.map_err(|error| if error.is_compile_time() { ErrorKind::Rejected } else { error })
    }

    /// Stands for an operation of this type that compiles, but cannot be run.
    pub(super) fn broken(&self, ty: &Type) -> Expr {
        let stand_in = self.variable(ty, self.engine.default_of(ty));
        self.notes.broken.borrow_mut().push(stand_in.clone());
        stand_in
    }

    fn is_broken(&self, expr: &Expr) -> bool {
        expr.all().into_iter().any(|part| self.notes.broken.borrow().contains(part))
    }

    /// What a mistyped operation means where its type is not checked.
    fn as_if_sound(&self, expr: &Expr) -> Expr {
        noted(&self.notes.mistyped, expr).unwrap_or_else(|| expr.clone())
    }
}

fn assignments(expr: &Expr) -> usize {
    expr.all().into_iter().filter(|part| matches!(part, Expr::AddAssign(..))).count()
}

fn noted<T: Clone>(notes: &RefCell<Vec<(Expr, T)>>, expr: &Expr) -> Option<T> {
    notes.borrow().iter().find(|(key, _)| key == expr).map(|(_, note)| note.clone())
}
