//! Lifted operators with an operand that is known to be null.

use castcheck_reference::{BinaryOperator, ErrorKind, Expr, Type, Value};

use super::binary::Operation;
use super::lifted::SKIPS;
use super::operands::{Operand, is_primitive, null_of};
use super::reduced::reduced;
use super::{Reader, Reading};

pub(super) const UNTYPED_NULL: &str = "type-of-a-null-operand-is-ignored";

impl Reader<'_> {
    /// The erratum by which an operator applies only because an operand is null.
    pub(super) fn excuse_for_null(&self, operation: &Operation) -> Option<&'static str> {
        (!self.is_applicable(operation.operands, &operation.choice.params)).then_some(UNTYPED_NULL)
    }

    /// The result is known, and `other` is not evaluated.
    pub(super) fn beside_null(&self, reading: Reading, operation: &Operation, other: &Operand) -> Reading {
        let Operation { operator, operands, choice } = operation;
        let is_mistyped = self.excuse_for_null(operation).is_some();
        if !is_mistyped && self.outcome(&reading).is_err() && *operator != BinaryOperator::And {
            return reading;
        }
        let is_known_to_differ = (operands.iter().any(|it| self.is_enum(&it.ty))
            && (other.is_null || !other.is_nullable()))
            || self.is_null_enum_beside_another_type(operands)
            || (!other.is_nullable() && (is_primitive(&other.ty) || choice.is_declared))
            || (!other.is_nullable() && !other.is_null && self.is_enum(choice.params[0].bare()));
        let failure = (0..2).find_map(|at| self.failure_to_unwrap(operation, at));
        if let Some(error) = failure.filter(|_| !is_mistyped) {
            return self.prefer("lifted-operator-converts-after-unwrapping", reading, Err(error));
        }
        let plain_enum =
            operands.iter().find(|it| self.is_enum(&it.ty) && operands.iter().any(Operand::is_nullable));
        if let (BinaryOperator::And, Some(plain)) = (operator, plain_enum) {
            let zero = reduced(Expr::Literal(self.engine.default_of(&plain.ty)));
            self.notes.taken_for_null.borrow_mut().push(zero.clone());
            return self.prefer("lifted-enum-result-has-the-wrong-type", reading, Ok(zero));
        }
        let result = match operator {
            BinaryOperator::Equal if is_known_to_differ => Expr::Literal(Value::Bool(false)),
            BinaryOperator::Equal if other.is_nullable() => return self.has_no_value(reading, operands),
            BinaryOperator::Equal if other.is_null => self.variable(&Type::Bool, Value::Bool(true)),
            BinaryOperator::Equal => {
                let converted = |at: usize| {
                    if operands[at].is_null { null_of(&choice.params[at]) } else { operation.converted(at) }
                };
                let reading =
                    self.prefer(UNTYPED_NULL, reading, Ok(operation.of([converted(0), converted(1)])));
                return self.skipping(reading, operation);
            }
            BinaryOperator::Less => Expr::Literal(Value::Bool(false)),
            _ if *choice.result.bare() == Type::Bool && !choice.is_declared => return reading,
            // It is computed as a number, and no constant once it is cast back.
            _ if !choice.is_declared && choice.params.iter().any(|ty| self.is_enum(ty.bare())) => {
                null_of(&Type::Double.nullable()).cast(choice.result.clone())
            }
            _ => reduced(null_of(&choice.result)),
        };
        let erratum = match (is_mistyped, self.run(&other.expr)) {
            (true, _) => UNTYPED_NULL,
            (_, Ok(Value::Null)) if *operator == BinaryOperator::Equal && is_known_to_differ => {
                "null-enum-equals-no-other-null"
            }
            (_, Ok(_)) if choice.result == Type::Bool && !other.is_null => "known-result-is-a-constant",
            _ => SKIPS,
        };
        self.prefer(erratum, reading, Ok(result))
    }

    /// Although `x == null` only asks whether `x` has a value, `mcs` prepares to convert that value.
    fn failure_to_unwrap(
        &self,
        Operation { operator, operands, choice }: &Operation,
        at: usize,
    ) -> Option<ErrorKind> {
        let (operand, other) = (&operands[at], &operands[1 - at]);
        let is_left_alone = operand.is_null && !(choice.is_declared && other.is_nullable());
        if !operand.is_nullable() || is_left_alone {
            return None;
        }
        let (value, to) = (operand.unwrapped(), choice.params[at].bare());
        let conversion = value.conversion(to);
        if *operator != BinaryOperator::Equal || self.engine.has_predefined(&conversion) {
            None
        } else if self.engine.is_ambiguous_in_mcs(&conversion) {
            Some(ErrorKind::Ambiguous)
        } else {
            (!self.exists(&value, to) && (at == 0 || *to == Type::Decimal)).then_some(ErrorKind::Other)
        }
    }

    fn is_null_enum_beside_another_type(&self, [x, y]: &[Operand; 2]) -> bool {
        let last_enum = [y, x].into_iter().find(|it| it.is_nullable() && self.is_enum(it.ty.bare()));
        x.ty != y.ty && last_enum.is_some_and(|it| it.is_null)
    }

    pub(super) fn tests_for_null(&self, [x, y]: &[Operand; 2]) -> bool {
        (x.is_nullable() && y.is_null) || (y.is_nullable() && x.is_null)
    }

    pub(super) fn null_test_without_operator(&self, usual: Reading, operands: &[Operand; 2]) -> Reading {
        if operands.iter().any(|it| !it.is_null && self.is_wrapped(&it.expr)) {
            return self.prefer("wrapped-operand-invalid-il", usual, Ok(self.broken(&Type::Bool)));
        }
        self.has_no_value(usual, operands)
    }

    /// `x == null` for a nullable, whatever type the null has.
    fn has_no_value(&self, reading: Reading, [x, y]: &[Operand; 2]) -> Reading {
        let has_lost_its_nullable = x.is_null && self.is_wrapped(&x.expr);
        let tested = if x.is_nullable() && y.is_null && !has_lost_its_nullable { x } else { y };
        let has_value = Expr::Is(tested.expr.clone().into(), tested.ty.bare().clone());
        let test = Expr::Binary(BinaryOperator::Equal, [has_value, Expr::Literal(Value::Bool(false))].into());
        let is_mistyped = x.ty != Type::Null && y.ty != Type::Null && self.outcome(&reading).is_err();
        let erratum = if is_mistyped { UNTYPED_NULL } else { "lifted-operator-converts-after-unwrapping" };
        self.prefer(erratum, reading, Ok(test))
    }
}
