//! A binary operation: its operator is chosen, and then applied.

use castcheck_reference::insight::implicitly;
use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Type, Value};

use super::choice::{Choice, Search};
use super::operands::{Operand, is_primitive, null_of};
use super::{FRACTIONS, INTEGERS, Reader, Reading};

/// An operation whose operator has been chosen.
pub(super) struct Operation<'o> {
    pub operator: BinaryOperator,
    pub operands: &'o [Operand; 2],
    pub choice: Choice,
}

impl Operation<'_> {
    pub fn converted(&self, at: usize) -> Expr {
        let (operand, param) = (&self.operands[at], &self.choice.params[at]);
        // A zero becomes the enum before it is wrapped.
        if operand.constant.is_some()
            && operand.ty.is_numeric()
            && param.is_nullable()
            && !param.bare().is_numeric()
            && !self.choice.is_declared
        {
            return implicitly(operand.to(param.bare()), param.clone());
        }
        operand.to(param)
    }

    pub fn of(&self, operands: [Expr; 2]) -> Expr {
        Expr::Binary(self.operator, operands.into())
    }
}

impl Reader<'_> {
    pub(super) fn binary(
        &self,
        usual: Reading,
        operator: BinaryOperator,
        x: &Operand,
        y: &Operand,
    ) -> Reading {
        let operands = &[x.clone(), y.clone()];
        if let Some((erratum, folded)) = self.misfolded(operator, operands) {
            return self.prefer(erratum, usual, folded);
        }
        let is_equality = operator == BinaryOperator::Equal;
        let has_a_parameter = operands.iter().any(|it| self.engine.types.parameter(&it.ty).is_some());
        if operands.iter().all(|it| it.ty == Type::Null) {
            let ty = self.compile(usual.as_ref().map_err(|error| *error)?)?.ty;
            return if ty.is_nullable() { Ok(null_of(&ty)) } else { usual };
        }
        let are_folded = operands.iter().all(|it| it.constant.is_some() && it.ty.is_numeric());
        if are_folded || (is_equality && has_a_parameter) {
            return usual;
        }
        let (erratum, choice) = match self.choose(operator, operands) {
            (erratum, Some(Ok(choice))) => (erratum, choice),
            (_, None) if is_equality && self.tests_for_null(operands) => {
                return self.null_test_without_operator(usual, operands);
            }
            (erratum, _) => return self.prefer(erratum, usual, Err(ErrorKind::Rejected)),
        };
        let operation = Operation { operator, operands, choice };
        let plain = Ok(self.plainly(&operation));
        let erratum = self.excuse_for_null(&operation).unwrap_or(erratum);
        if self.outcome(&usual) != self.outcome(&plain) && !self.has(erratum) {
            return usual;
        }
        let reading = self.with_zero(self.prefer(erratum, usual, plain), &operation);
        match &operation.choice {
            Choice { is_lifted: true, .. } => self.lifted(reading, &operation),
            Choice { is_declared: false, params, .. } if params.iter().any(|ty| self.is_enum(ty)) => {
                self.on_unnarrowed_operands(reading, &operation)
            }
            Choice { result: Type::String, is_declared: false, .. } => self.joined_to_null(reading, operands),
            _ => reading,
        }
    }

    /// The operator, and the erratum to blame if other compilers choose differently.
    fn choose(&self, operator: BinaryOperator, operands: &[Operand; 2]) -> (&'static str, Search) {
        // Two primitives are promoted, without any search for conversions.
        let is_promoted =
            operator != BinaryOperator::ShiftLeft && operands.iter().all(|it| is_primitive(it.ty.bare()));
        let operands = &operands.clone().map(|it| Operand {
            constant: it.constant.filter(|value| !is_promoted || *value != Value::Null),
            ..it
        });
        let numbers = || INTEGERS.into_iter().chain(FRACTIONS).map(Type::nullable);
        let missed = operands.iter().find_map(|it| numbers().find_map(|ty| self.misses_conversion(it, &ty)));
        let erratum = if let Some(erratum) = missed.filter(|erratum| self.has(erratum)) {
            erratum
        } else if self.misses_a_lifted_form(operator, operands) {
            "operator-lifted-only-for-nullable-operands"
        } else {
            "operators-are-tried-in-groups"
        };
        if let Some(declared) = self.declared(operator, operands) {
            return (erratum, Some(declared));
        }
        if let Some((erratum, found)) = self.enum_operator(operator, operands) {
            return (erratum, Some(found));
        }
        let is_equality = operator == BinaryOperator::Equal;
        (erratum, if is_equality { self.equality(operands) } else { self.predefined(operator, operands) })
    }

    /// The operation as the document would carry it out with this operator.
    fn plainly(&self, operation: &Operation) -> Expr {
        let Choice { params, result, is_declared, .. } = &operation.choice;
        let operands = [0, 1].map(|at| operation.converted(at));
        let takes_an_enum_from_a_number = operation.operator == BinaryOperator::Subtract
            && !is_declared
            && !self.is_enum(params[0].bare())
            && self.is_enum(params[1].bare());
        if takes_an_enum_from_a_number {
            return operation.of(operands.map(|it| it.cast(params[0].clone()))).cast(result.clone());
        }
        operation.of(operands)
    }
}
