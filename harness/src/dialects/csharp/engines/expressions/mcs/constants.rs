//! Constants that `mcs` holds in a form of its own, and so converts otherwise than their literals.

use castcheck_reference::{Expr, Type, Value};

use super::operands::Operand;
use super::reduced::is_reduced;
use super::{Reader, Reading};
use crate::dialects::common::numbers::INT;
use crate::dialects::common::numerals;
use crate::dialects::common::world::as_number;
use crate::dialects::csharp::engines::{Plan, as_variable};

impl Reader<'_> {
    /// The tree keeps no digits, so they are taken to be the fewest that spell the value.
    pub(super) fn real_literal(&self, usual: Reading, real: f64) -> Reading {
        match numerals::read(&format!("{real:e}")).filter(|read| *read != real) {
            Some(read) => {
                self.prefer("real-literal-is-misread", usual, Ok(Expr::Literal(Value::Double(read))))
            }
            None => usual,
        }
    }

    /// The erratum by which overload resolution misses a conversion that this constant has.
    pub(super) fn misses_conversion(&self, x: &Operand, to: &Type) -> Option<&'static str> {
        let (engine, conversion) = (self.engine, x.conversion(to));
        if to.is_nullable() && engine.is_enum_zero(&conversion) && !matches!(x.expr, Expr::Literal(_)) {
            return Some("zero-to-nullable-enum-refused");
        }
        if x.constant.is_none() || x.ty.bare() == to.bare() {
            return None;
        }
        if let Plan::Through(route) = engine.plan(&conversion) {
            let is_unwrapped = x.is_nullable() && engine.takes_null(to);
            return self.misses_conversion(x, route.operator.source()).filter(|_| !is_unwrapped);
        }
        if x.is_nullable() {
            let is_missed = to.is_nullable() && to.bare().is_numeric() && engine.has_predefined(&conversion);
            return is_missed.then_some("nullable-null-constant-does-not-widen");
        }
        let narrows =
            || engine.has_predefined(&conversion) && !engine.has_predefined(&as_variable(&conversion));
        (is_reduced(&x.expr) && narrows()).then_some("reduced-constant-does-not-narrow")
    }

    /// The constant within a nullable such as `(int?)1`, which `mcs` looks at when it makes a conversion.
    pub(super) fn wrapped_constant(&self, x: &Operand) -> Option<Operand> {
        let inner = self.before_conversion(&x.expr, &x.ty).filter(|it| x.is_nullable() && it.ty != x.ty)?;
        let inner = if inner.is_nullable() { self.wrapped_constant(&inner)? } else { inner };
        let is_folded = self.is_enum(x.ty.bare())
            || self.engine.is_within(&as_number(self.engine.types, &inner.ty), x.ty.bare())
            || self.exists(&inner, x.ty.bare());
        // A number that is converted on its way to an enum stays a number, unless it is zero.
        let stays_a_number = inner.ty.is_numeric() && !self.exists(&inner, x.ty.bare());
        let underlying = self.engine.types.underlying(x.ty.bare()).map(Type::Integer);
        let ty = underlying.filter(|ty| stays_a_number && inner.ty != *ty).unwrap_or(x.ty.bare().clone());
        let plain = self.operand(&inner.expr.cast(ty)).ok()?;
        (is_folded && plain.constant.is_some()).then_some(plain)
    }

    /// The same, if the constant converts to `to` and its nullable does not.
    pub(super) fn narrowed_through_wrapping(&self, x: &Operand, to: &Type) -> Option<Operand> {
        let converts = |it: &Operand| self.engine.has_predefined(&it.conversion(to));
        let is_a_literal = matches!(x.expr.operands(), [inner] if is_an_int_literal(inner));
        let narrows = |plain: &Operand| (to.bare().is_numeric() || is_a_literal) && converts(plain);
        self.wrapped_constant(x).filter(|plain| to.is_nullable() && narrows(plain) && !converts(x))
    }

    /// The same, if an operator takes the constant to `to`, and none takes its nullable.
    pub(super) fn bared_for_an_operator(&self, x: &Operand, to: &Type) -> Option<Operand> {
        let is_taken = |plain: &Operand| matches!(self.engine.plan(&plain.conversion(to)), Plan::Through(_));
        self.wrapped_constant(x).filter(|plain| {
            self.engine.takes_null(to) && is_taken(plain) && !self.exists(x, to) && self.has(WRAPPED_CONSTANT)
        })
    }

    /// Whether this is a zero that `mcs` emits with 32 bits, for an enum that has 64. Only the literal `0` is spared.
    pub(super) fn is_narrow_zero(&self, x: &Operand, to: &Type) -> bool {
        self.engine.is_zero_for_a_wide_enum(&x.conversion(to)) && !is_an_int_literal(&x.expr)
    }
}

pub(super) const WRAPPED_CONSTANT: &str = "wrapped-constant-converts-as-a-constant";

pub(super) fn is_an_int_literal(expr: &Expr) -> bool {
    matches!(expr, Expr::Literal(value) if value.ty() == INT)
}
