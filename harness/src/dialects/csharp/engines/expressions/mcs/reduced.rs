//! The form of a constant that `mcs` has reduced an operation to, which it treats otherwise than a literal.

use castcheck_reference::insight::as_implicit;
use castcheck_reference::{Expr, Value};

pub(super) fn reduced(constant: Expr) -> Expr {
    Expr::Conditional([Expr::Literal(Value::Bool(true)), constant.clone(), constant].into())
}

/// The constant, if [`reduced`] made this expression.
pub(super) fn as_reduced(expr: &Expr) -> Option<&Expr> {
    match (expr, expr.operands()) {
        (Expr::Conditional(_), [Expr::Literal(Value::Bool(true)), x, y]) if x == y => Some(x),
        _ => None,
    }
}

/// A conversion keeps that form.
pub(super) fn is_reduced(constant: &Expr) -> bool {
    match constant {
        Expr::Cast(_, operand) => is_reduced(operand),
        _ => {
            matches!(constant, Expr::Conditional(_))
                || as_implicit(constant).is_some_and(|it| is_reduced(it.0))
        }
    }
}
