//! The operators of enums, which `mcs` seeks apart from all others.

use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Integer, Type, Value};

use super::binary::Operation;
use super::choice::Choice;
use super::operands::Operand;
use super::{Reader, Reading};
use crate::dialects::common::numbers::INT;
use crate::dialects::csharp::engines::runtime::integer_as;

type Found = (&'static str, Result<Choice, ErrorKind>);

impl Reader<'_> {
    /// `None` if the search goes on to the other predefined operators.
    pub(super) fn enum_operator(&self, operator: BinaryOperator, operands: &[Operand; 2]) -> Option<Found> {
        let plain = operands.iter().position(|it| self.is_enum(&it.ty));
        let at = plain.or_else(|| operands.iter().position(|it| self.is_enum(it.ty.bare())))?;
        match operator {
            BinaryOperator::ShiftLeft => None,
            BinaryOperator::Add | BinaryOperator::Subtract => self.enum_arithmetic(operator, operands, at),
            _ => {
                let choice = self.within_one_enum(operator, operands).ok_or(ErrorKind::Rejected);
                Some(("nullable-enum-wants-a-plain-operand", choice))
            }
        }
    }

    fn enum_arithmetic(&self, operator: BinaryOperator, operands: &[Operand; 2], at: usize) -> Option<Found> {
        let e = operands[at].ty.bare();
        let u = &Type::Integer(self.engine.types.underlying(e)?);
        let mut forms = vec![Choice::new(operator, e, u, e), Choice::new(operator, u, e, e)];
        if operator == BinaryOperator::Subtract {
            forms.insert(0, Choice::new(operator, e, e, u));
        }
        let lifted: Vec<Choice> = forms.iter().map(|form| form.lifted(operator)).collect();
        forms.retain(|_| !operands[at].is_nullable());
        let choice = forms.into_iter().chain(lifted).find(|it| self.is_applicable(operands, &it.params))?;
        // Roslyn takes a zero of the underlying type for a number, so to take it for the enum is the doing of `mcs`.
        let is_unlike_roslyn = operands[1].ty == *u && choice.params[1].bare() == e;
        let erratum = match (operator, choice.params[0].bare() == e) {
            (BinaryOperator::Subtract, false) => "number-minus-enum",
            (BinaryOperator::Subtract, true)
                if !is_unlike_roslyn && operands.iter().any(|it| self.is_default(it)) =>
            {
                "enum-subtractions-have-an-order"
            }
            _ => "operators-are-tried-in-groups",
        };
        Some((erratum, Ok(choice)))
    }

    /// `==`, `<` and `&`. Beside a nullable enum, the other operand must convert to the enum itself.
    fn within_one_enum(&self, operator: BinaryOperator, [x, y]: &[Operand; 2]) -> Option<Choice> {
        let form = |e: &Type, is_lifted: bool| {
            let plain = Choice::new(operator, e, e, e);
            if is_lifted { plain.lifted(operator) } else { plain }
        };
        let pairs = [(y, x), (x, y)];
        if x.ty == y.ty {
            return Some(form(x.ty.bare(), x.is_nullable()));
        }
        if let Some((e, other)) = pairs.iter().find(|(e, other)| self.is_enum(&e.ty) && !other.is_nullable())
        {
            let is_plain = self.exists(other, &e.ty);
            let applies = is_plain || other.is_null || self.exists(other, &e.ty.clone().nullable());
            return applies.then(|| form(&e.ty, !is_plain));
        }
        let mut nullables = pairs.iter().filter(|(e, _)| e.is_nullable() && self.is_enum(e.ty.bare()));
        if x.is_null || y.is_null {
            return nullables.next_back().map(|(e, _)| form(e.ty.bare(), true));
        }
        nullables
            .next()
            .filter(|(e, other)| self.exists(other, e.ty.bare()))
            .map(|(e, _)| form(e.ty.bare(), true))
    }

    /// A zero is added or subtracted, and only the operand at `kept` is left, under the type of the result.
    pub(super) fn enum_with_zero(&self, reading: Reading, operation: &Operation, kept: usize) -> Reading {
        let Operation { operator, operands, choice } = operation;
        let param = &choice.params[kept];
        if !self.is_enum(param.bare()) && choice.is_lifted {
            let ty = if *operator == BinaryOperator::Add {
                &operands[1 - kept].ty.clone().nullable()
            } else {
                &operands[1].ty
            };
            return self.prefer("lifted-enum-result-has-the-wrong-type", reading, Ok(self.broken(ty)));
        }
        if *operator == BinaryOperator::Add || !self.is_enum(param.bare()) || *param == operands[1].ty {
            return reading;
        }
        let erratum = if self.is_enum(&operands[1].ty) {
            "lifted-enum-result-has-the-wrong-type"
        } else {
            "zero-beside-an-enum-is-a-number"
        };
        self.prefer(erratum, reading, Ok(operation.converted(kept)))
    }

    pub(super) fn lifted_enum(&self, reading: Reading, operation: &Operation) -> Reading {
        let Operation { operator, operands, choice } = operation;
        let [x, y] = operands;
        let is_arithmetic = matches!(operator, BinaryOperator::Add | BinaryOperator::Subtract);
        if is_arithmetic && self.is_default(y) {
            return reading;
        }
        if is_arithmetic && !self.is_enum(choice.result.bare()) && x.ty != y.ty {
            let broken = self.broken(&choice.params[0]);
            let difference = self.with_the_wrong_sign(operation).map_or_else(|| reading.clone(), Ok)?;
            self.notes
                .mistyped
                .borrow_mut()
                .push((broken.clone(), difference.cast(choice.params[0].clone())));
            return self.prefer("lifted-enum-result-has-the-wrong-type", reading, Ok(broken));
        }
        if choice.result == Type::Bool && self.has_a_narrow_zero(operation) {
            return self.prefer("zero-to-wide-enum-invalid-il", reading, Ok(self.broken(&Type::Bool)));
        }
        let is_plain = |at: usize| !operands[at].is_nullable() && operands[1 - at].is_nullable();
        let has_nothing_to_test = (0..2).all(|at| is_plain(at) || self.is_wrapped(&operation.converted(at)));
        if !is_arithmetic && has_nothing_to_test {
            return self.with_nothing_to_test(reading, operation);
        }
        match self.with_the_wrong_sign(operation) {
            Some(proposal) => self.prefer("lifted-enum-operator-has-the-wrong-sign", reading, Ok(proposal)),
            None => reading,
        }
    }

    /// An equality leaves no result where the values are equal. The JIT compiler notices that only of constants
    /// that have at most 32 bits.
    fn with_nothing_to_test(&self, reading: Reading, operation: &Operation) -> Reading {
        let is_narrow = |it: &Operand| self.engine.integer_of(it.ty.bare()).is_none_or(|it| it.bits() < 64);
        let is_constant = |it: &Operand| it.constant.is_some() || self.wrapped_constant(it).is_some();
        let is_noticed = operation.operands.iter().all(|it| is_constant(it) && is_narrow(it));
        let proposal = match operation.operator {
            BinaryOperator::Equal if self.run(&reading.clone()?) != Ok(Value::Bool(true)) => return reading,
            BinaryOperator::Equal if !is_noticed => self.variable(&Type::Bool, Value::Bool(false)),
            _ => self.broken(&operation.choice.result),
        };
        self.prefer("wrapped-operand-invalid-il", reading, Ok(proposal))
    }

    pub(super) fn has_a_narrow_zero(&self, Operation { operands, choice, .. }: &Operation) -> bool {
        operands.iter().any(|it| {
            let unwrapped = self.before_conversion(&it.expr, &it.ty).filter(|_| it.is_nullable());
            self.is_narrow_zero(unwrapped.as_ref().unwrap_or(it), choice.params[0].bare())
        })
    }

    /// The instruction goes by the type of the left operand, and an enum is neither signed nor unsigned.
    fn with_the_wrong_sign(&self, operation: &Operation) -> Option<Expr> {
        let Choice { params, result, .. } = &operation.choice;
        let left = params[0].bare();
        let underlying = self.engine.integer_of(left)?;
        let (signed, unsigned) = if underlying.bits() == 64 {
            (Integer::Long, Integer::ULong)
        } else {
            (Integer::Int, Integer::UInt)
        };
        let (x, y) = (self.whole(&operation.converted(0))?, self.whole(&operation.converted(1))?);
        let exact = match operation.operator {
            BinaryOperator::Less => {
                return Some(self.variable(result, Value::Bool(signed.wrap(x) < signed.wrap(y))));
            }
            _ if !self.is_checked() || *left == Type::Integer(signed) => return None,
            BinaryOperator::Add => unsigned.wrap(x) + unsigned.wrap(y),
            BinaryOperator::Subtract => unsigned.wrap(x) - unsigned.wrap(y),
            _ => return None,
        };
        let whole = if underlying == unsigned { exact } else { signed.wrap(exact) };
        Some(if unsigned.holds(exact) && underlying.holds(whole) {
            self.variable(result, integer_as(result.bare(), underlying, whole))
        } else {
            let negative = self.variable(&INT, Value::Integer(Integer::Int, -1));
            negative.cast(Type::Integer(Integer::Byte)).cast(result.clone())
        })
    }
}
