//! Binding: the kinds of expression, and the conversions and constants that all of them have.

use super::insight::{Member, as_implicit};
use super::values::{Datum, Identity};
use super::{Bound, Evaluated, Evaluator, Operation};
use crate::csharp::Source;
use crate::{BinaryOperator, Conversion, ErrorKind, Expr, Integer, Mode, Name, Type, Value};

impl<'a> Evaluator<'a> {
    pub fn bind(&self, source: &'a Expr) -> Evaluated<Bound<'a>> {
        if let Some((operand, to)) = as_implicit(source) {
            return self.implicitly(self.bind(operand)?, to);
        }
        let bind_all =
            || source.operands().iter().map(|operand| self.bind(operand)).collect::<Evaluated<Vec<_>>>();
        match source {
            Expr::Variable(name) => self.variable(source, name),
            Expr::Literal(value) => {
                let constant = Some(Datum { identity: Identity::Literal, ..value.clone().into() });
                Ok(Bound { constant, ..Bound::new(source, value.ty(), Operation::Literal, Vec::new()) })
            }
            Expr::Cast(ty, operand) => {
                let operand = self.bind(operand)?;
                self.scope.trace.cite("csharp7/12.9.7/cast");
                self.converted(source, Operation::Cast, operand, ty, self.evaluation.mode)
            }
            Expr::Call(name, _) => self.call(source, name, bind_all()?),
            Expr::Is(_, ty) => Ok(Bound::new(source, Type::Bool, Operation::Is(ty), bind_all()?)),
            Expr::As(operand, ty) => self.as_type(source, self.bind(operand)?, ty),
            Expr::Conditional(operands) => {
                let [condition, x, y] = &**operands;
                self.conditional(source, self.bind(condition)?, self.bind(x)?, self.bind(y)?)
            }
            Expr::Coalesce(operands) => {
                self.coalesce(source, self.bind(&operands[0])?, self.bind(&operands[1])?)
            }
            Expr::Unary(operator, _) => self.unary(source, *operator, bind_all()?),
            Expr::Binary(operator, _) => self.binary(source, *operator, bind_all()?),
            Expr::AddAssign(name, right) => {
                self.add_and_assign(source, self.variable(source, name)?, self.bind(right)?)
            }
        }
    }

    fn variable(&self, source: &'a Expr, name: &Name) -> Evaluated<Bound<'a>> {
        let mut variables = self.evaluation.variables.iter().enumerate();
        let (at, (_, variable)) = variables.find(|(_, (own, _))| own == name).ok_or(ErrorKind::Rejected)?;
        Ok(Bound::new(source, variable.ty.clone(), Operation::Variable(at), Vec::new()))
    }

    fn call(&self, source: &'a Expr, name: &Name, arguments: Vec<Bound<'a>>) -> Evaluated<Bound<'a>> {
        let overloads = self.evaluation.function(name).ok_or(ErrorKind::Rejected)?;
        let members: Vec<Member> = overloads.iter().map(|params| Member::method(params)).collect();
        let best = self.scope.best_overload(&sources(&arguments), &members)?;
        let arguments = self.all_implicitly(arguments, &overloads[best])?;
        Ok(Bound::new(source, Type::Integer(Integer::Int), Operation::Call(best), arguments))
    }

    /// 12.12.13
    fn as_type(&self, source: &'a Expr, operand: Bound<'a>, ty: &Type) -> Evaluated<Bound<'a>> {
        let scope = self.scope;
        self.require("csharp7/12.12.13/target-can-be-null", self.can_be_null(ty))?;
        let is_open = [&operand.ty, ty].iter().any(|ty| ty.mentions(&|part| scope.is_parameter(part)));
        let is_possible = is_open || scope.trace.aside(|| scope.is_predefined(&operand.ty, ty));
        self.require("csharp7/12.12.13/predefined-conversion", is_possible)?;
        Ok(Bound::new(source, ty.clone(), Operation::As, vec![operand]))
    }

    /// 12.21.4
    fn add_and_assign(&self, source: &'a Expr, left: Bound<'a>, right: Bound<'a>) -> Evaluated<Bound<'a>> {
        let (Operation::Variable(variable), ty) = (&left.operation, left.ty.clone()) else {
            return Err(ErrorKind::Rejected);
        };
        let assign = Operation::Assign(*variable);
        let right_converts = self.scope.converts_implicitly(right.as_source(), &ty);
        let sum = self.binary(source, BinaryOperator::Add, vec![left, right])?;
        let sum_converts = self.scope.converts_implicitly(sum.as_source(), &ty);
        let stored = if self.scope.trace.by("csharp7/12.21.4/result-converts", sum_converts) {
            self.implicitly(sum, &ty)?
        } else {
            let is_predefined =
                matches!(&sum.operation, Operation::Operator(chosen) if chosen.is_predefined());
            self.require("csharp7/12.21.4/result-is-cast", is_predefined && right_converts)?;
            let mode = self.evaluation.mode;
            self.converted(source, Operation::Conversion(mode), sum, &ty, mode)?
        };
        Ok(Bound::new(source, ty, assign, vec![stored]))
    }

    pub fn can_be_null(&self, ty: &Type) -> bool {
        ty.is_nullable() || self.scope.types.is_reference_type(ty)
    }

    pub fn all_implicitly(&self, operands: Vec<Bound<'a>>, types: &[Type]) -> Evaluated<Vec<Bound<'a>>> {
        operands.into_iter().zip(types).map(|(operand, ty)| self.implicitly(operand, ty)).collect()
    }

    pub fn implicitly(&self, operand: Bound<'a>, to: &Type) -> Evaluated<Bound<'a>> {
        if operand.ty == *to {
            return Ok(operand);
        }
        self.converted(operand.source, Operation::Conversion(Mode::Implicit), operand, to, Mode::Implicit)
    }

    fn converted(
        &self,
        source: &'a Expr,
        operation: Operation<'a>,
        operand: Bound<'a>,
        to: &Type,
        mode: Mode,
    ) -> Evaluated<Bound<'a>> {
        self.check(&operand.as_source().converted(mode, to))?;
        let is_number = |ty: &Type| ty.is_numeric() || self.scope.is_enum(ty);
        let keeps_a_constant = operand.constant_value().is_some_and(|value| {
            let is_null_reference = || {
                self.scope.types.is_reference_type(to)
                    && self.scope.trace.aside(|| self.scope.is_predefined(&operand.ty, to))
            };
            operand.ty == *to
                || (is_number(&operand.ty) && is_number(to))
                || (*value == Value::Null && is_null_reference())
        });
        self.folded_if(keeps_a_constant, Bound::new(source, to.clone(), operation, vec![operand]))
    }

    pub fn check(&self, conversion: &Conversion) -> Evaluated<()> {
        match self.scope.converter {
            Some(converter) => converter.check(conversion),
            None if self.scope.allows(conversion) => Ok(()),
            None => Err(ErrorKind::Rejected),
        }
    }

    /// 12.23: if the operation may be part of a constant expression and its operands are constants, so is it.
    pub fn folded_if(&self, is_permitted: bool, mut bound: Bound<'a>) -> Evaluated<Bound<'a>> {
        if is_permitted && bound.operands.iter().all(|operand| operand.constant.is_some()) {
            let value = self.run(&bound);
            self.require("csharp7/12.23/evaluated-by-the-compiler", value.is_ok())?;
            let constant = Datum { identity: Identity::Literal, ..value? };
            // Whether a constant fits a narrower type depends on its value, so an unspecified one may not.
            bound.constant =
                constant.unspecified.is_none_or(|point| self.either(point, true)).then_some(constant);
        }
        Ok(bound)
    }
}

pub(super) fn sources<'b>(operands: &'b [Bound]) -> Vec<Source<'b>> {
    operands.iter().map(Bound::as_source).collect()
}
