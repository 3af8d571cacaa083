//! Carrying out the text's conversions with the reference. Each becomes the question in its turn.

use castcheck_reference::{
    Answer, Ask, Conversion, Draft, Expression, Mode, Outcome, Question, Site, Type, Value, rule_on,
};

use super::fault::{Fault, Read};
use super::operand::Operand;
use super::reader::Reader;
use crate::dialects::common::world::has_literals;

impl Reader<'_> {
    /// Makes `ask` the question, unless an earlier one has stopped the program.
    pub(super) fn pose(&mut self, ask: Ask, at: usize) -> Read<Option<Question>> {
        if self.is_stopped {
            return Ok(None);
        }
        let draft = Draft::new(self.dialect, self.types.clone(), ask);
        self.question = Some(draft.validate().map_err(|invalid| Fault::new(at, invalid.cause))?);
        Ok(self.question.clone())
    }

    /// Poses `ask`, and gives its value if it has one. A failure stops the program.
    pub(super) fn evaluate(&mut self, ask: Ask, at: usize) -> Read<Option<Value>> {
        let Some(question) = self.pose(ask, at)? else { return Ok(None) };
        let expected = rule_on(&question).expected;
        let value = match &expected.answer().outcome {
            Outcome::Value(value) => value.clone(),
            outcome => {
                self.is_stopped = matches!(outcome, Outcome::Error(_) | Outcome::Allowed(false));
                return Ok(None);
            }
        };
        // Where the document allows any integer at all, to go on with one would be to invent it.
        if let Value::Integer(integer, _) = value {
            let allows =
                |number| expected.accepts(self.dialect, &Answer::from(Value::Integer(integer, number)));
            self.is_stopped = [1, 2, 3].into_iter().all(allows);
        }
        Ok(Some(value))
    }

    pub(super) fn cast(&mut self, operand: Operand, mode: Mode, to: &Type, at: usize) -> Read<Operand> {
        Ok(Operand { is_result: true, ..self.convert(operand, mode, None, to, at)? })
    }

    /// The implicit conversion at an assignment, an argument or a `return`.
    pub(super) fn store(&mut self, operand: Operand, site: Site, to: &Type, at: usize) -> Read<Operand> {
        if operand.is_result && operand.ty == *to {
            return Ok(Operand { is_result: false, ..operand });
        }
        self.convert(operand, Mode::Implicit, Some(site).filter(|site| *site != Site::Assignment), to, at)
    }

    fn convert(
        &mut self,
        operand: Operand,
        mode: Mode,
        site: Option<Site>,
        to: &Type,
        at: usize,
    ) -> Read<Operand> {
        if self.converts_by_element(&operand, to) {
            return self.convert_elements(operand, mode, to, at);
        }
        let mut conversion = Conversion::of_type(mode, operand.ty.clone(), to.clone());
        conversion.site = site;
        conversion.value = operand.value.clone();
        conversion.constant = operand.constant && operand.ty != Type::Null;
        let ask = if operand.value.is_some() { Ask::Convert(conversion) } else { Ask::Allows(conversion) };
        let value = match self.spelled_value(&operand, mode, to) {
            Some(value) => self.pose(ask, at)?.map(|_| value),
            // It throws only when its function is called, so the program goes on.
            None if operand.ty == Type::Expression(Expression::Throw) => self.pose(ask, at).map(|_| None)?,
            None => self.evaluate(ask, at)?,
        };
        let is_default = self.is_modern() && operand.ty.is_default_literal();
        let constant = (operand.constant || is_default)
            && match &value {
                Some(Value::Null) => operand.value == value && self.has_null_constant(to),
                Some(_) => {
                    (is_default || has_literals(&self.types, &operand.ty)) && has_literals(&self.types, to)
                }
                None => false,
            };
        Ok(Operand { value, constant, ..Operand::unknown(to.clone()) })
    }

    /// Some conversions are just the way to write a value down: `int8(5)`, or `IList x = new int[] {}`.
    /// Every compiler takes them, so they give that value even where the document forgets to.
    fn spelled_value(&self, operand: &Operand, mode: Mode, to: &Type) -> Option<Value> {
        let value = operand.value.as_ref()?;
        if mode == Mode::Implicit {
            if self.is_modern() {
                return (operand.ty == value.ty() && self.holds_at_run_time(to, value))
                    .then(|| value.clone());
            }
            let refers = self.is_csharp() || matches!(to, Type::Handle { .. });
            let is_held = operand.ty == *to || (refers && self.types.is_assignable(&operand.ty, to.bare()));
            return (is_held && operand.ty == value.ty()).then(|| value.clone());
        }
        match (value, to) {
            _ if !operand.constant || mode == Mode::RefCast => None,
            (&Value::Integer(_, number), &Type::Integer(integer)) => {
                integer.holds(number).then_some(Value::Integer(integer, number))
            }
            (&Value::Integer(_, number), _) => {
                self.types.underlying(to)?.holds(number).then(|| Value::of_enum(to, number))
            }
            (&Value::Double(real), Type::Float) if !real.is_finite() => Some(Value::Float(real as f32)),
            _ => None,
        }
    }

    /// `T x = new Cat()` is not C#, but it is the only way to write down what a variable of type `T` holds.
    fn holds_at_run_time(&self, variable: &Type, value: &Value) -> bool {
        let actual = self.types.at_run_time(variable);
        match value {
            Value::Null => actual.is_nullable() || self.types.is_reference_type(&actual),
            Value::Lambda(_) | Value::Methods(_) => false,
            _ => self.types.can_hold(actual.bare(), &value.ty()),
        }
    }

    pub(super) fn has_null_constant(&self, ty: &Type) -> bool {
        !self.is_modern()
            || (self.types.is_reference_type(ty) && self.types.parameter(ty).is_none() && !ty.is_dynamic())
    }
}
