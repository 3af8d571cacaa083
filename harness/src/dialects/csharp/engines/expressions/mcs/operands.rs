//! What `mcs` knows of an operand, and the parts from which readings are put together.

use castcheck_reference::insight::{as_implicit, implicitly};
use castcheck_reference::{Conversion, ErrorKind, Expr, Mode, Operator, Type, Value};

use super::Reader;
use super::reduced::as_reduced;

#[derive(Clone)]
pub(super) struct Operand {
    pub expr: Expr,
    pub ty: Type,
    /// `mcs` also takes a null of a nullable type for a constant.
    pub constant: Option<Value>,
    /// Whether it is the null literal, under any predefined conversions.
    pub is_null: bool,
}

impl Operand {
    pub fn to(&self, ty: &Type) -> Expr {
        if self.ty == *ty { self.expr.clone() } else { implicitly(self.expr.clone(), ty.clone()) }
    }

    pub fn is_nullable(&self) -> bool {
        self.ty.is_nullable()
    }

    pub fn unwrapped(&self) -> Self {
        let ty = self.ty.bare().clone();
        Self { expr: self.expr.clone().cast(ty.clone()), ty, constant: None, is_null: self.is_null }
    }

    pub fn conversion(&self, to: &Type) -> Conversion {
        let mut conversion = Conversion::of_type(Mode::Implicit, self.ty.clone(), to.clone());
        conversion.value = self.constant.clone().filter(|_| !self.is_nullable());
        conversion.constant = conversion.value.is_some();
        conversion
    }
}

impl Reader<'_> {
    pub(super) fn operand(&self, expr: &Expr) -> Result<Operand, ErrorKind> {
        if let Some(constant) = as_reduced(expr) {
            let constant = self.operand(constant)?;
            let is_null = constant.is_null || self.notes.taken_for_null.borrow().contains(expr);
            return Ok(Operand { expr: expr.clone(), is_null, ..constant });
        }
        let compiled = self.compile(expr)?;
        let inner = self.before_conversion(expr, &compiled.ty);
        let is_null = compiled.constant == Some(Value::Null) || inner.as_ref().is_some_and(|it| it.is_null);
        let is_reference = self.engine.types.is_reference_type(&compiled.ty);
        let is_constant_null = inner.is_some_and(|it| {
            it.constant.is_some() && (is_reference || [&Type::Null, &compiled.ty].contains(&&it.ty))
        });
        let constant = compiled.constant.or((is_null && is_constant_null).then_some(Value::Null));
        Ok(Operand { expr: expr.clone(), ty: compiled.ty, constant, is_null })
    }

    /// The operand, if `expr` is a predefined conversion to `ty`.
    pub(super) fn before_conversion(&self, expr: &Expr, ty: &Type) -> Option<Operand> {
        let inner = match expr {
            Expr::Cast(_, inner) => inner,
            _ => as_implicit(expr)?.0,
        };
        let cast = |inner: &Operand| Conversion::of_type(Mode::Checked, inner.ty.clone(), ty.clone());
        self.operand(inner).ok().filter(|inner| self.engine.has_predefined(&cast(inner)))
    }

    /// The operand and the operator, if this is a cast that calls one.
    pub(super) fn cast_by_operator(&self, x: &Operand) -> Option<(Operand, &Operator)> {
        let Expr::Cast(_, inner) = &x.expr else { return None };
        let inner = self.operand(inner).ok()?;
        let operator = self.operator_in_cast(&inner, &x.ty)?;
        Some((inner, operator))
    }

    pub(super) fn operator_in_cast(&self, x: &Operand, to: &Type) -> Option<&Operator> {
        let mut cast = x.conversion(to);
        cast.mode = self.evaluation.borrow().mode;
        let route = (!self.engine.has_predefined(&cast)).then(|| self.engine.route_in_mcs(&cast))??;
        Some(route.operator)
    }

    /// Whether overload resolution finds an implicit conversion.
    pub(super) fn exists(&self, x: &Operand, to: &Type) -> bool {
        self.is_found(&x.conversion(to))
            && !self.misses_conversion(x, to).is_some_and(|erratum| self.has(erratum))
    }

    pub(super) fn is_found(&self, conversion: &Conversion) -> bool {
        conversion.to != Type::Null
            && (conversion.from == conversion.to
                || self.engine.compiles(conversion)
                || self.engine.is_ambiguous_in_mcs(conversion))
    }

    /// What the expression gives when it is run on its own.
    pub(super) fn run(&self, expr: &Expr) -> Result<Value, ErrorKind> {
        if self.is_broken(expr) {
            return Err(ErrorKind::Other);
        }
        let expected = self.expect(expr);
        match expected.answer().error() {
            Some(error) if !error.is_compile_time() => Err(error),
            _ => Ok(expected.answer().value().cloned().unwrap_or(Value::Null)),
        }
    }

    /// The number that an integer or an enum comes to, unless the document leaves that open.
    pub(super) fn whole(&self, expr: &Expr) -> Option<i128> {
        let expected = self.expect(expr);
        let is_unspecified = !self.is_checked() && expected.open() == Some(OUT_OF_RANGE);
        let value = expected.answer().value().filter(|_| !is_unspecified)?;
        match self.engine.types.enum_as_integer(value).as_ref().unwrap_or(value) {
            Value::Integer(_, whole) => Some(*whole),
            _ => None,
        }
    }

    pub(super) fn is_checked(&self) -> bool {
        self.evaluation.borrow().mode == Mode::Checked
    }

    pub(super) fn is_enum(&self, ty: &Type) -> bool {
        self.engine.types.underlying(ty).is_some()
    }

    /// A constant zero, false or null.
    pub(super) fn is_default(&self, x: &Operand) -> bool {
        match &x.constant {
            Some(Value::Float(real)) => *real == 0.0,
            Some(Value::Double(real)) => *real == 0.0,
            Some(Value::Decimal(decimal)) => decimal.mantissa() == 0,
            Some(value) => *value == Value::Null || *value == self.engine.default_of(&x.ty),
            None => false,
        }
    }
}

const OUT_OF_RANGE: &str = "unchecked-float-out-of-range";

/// The types that have instructions of their own, which `decimal` has not.
pub(super) fn is_primitive(ty: &Type) -> bool {
    matches!(ty, Type::Bool | Type::Integer(_) | Type::Float | Type::Double)
}

pub(super) fn null_of(ty: &Type) -> Expr {
    Expr::Literal(Value::Null).cast(ty.clone())
}
