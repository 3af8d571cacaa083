//! JScript, as its errata describe it.
//!
//! [`Engine::coerce`] hands each kind of coercion to the file that knows its errata. Those call it again
//! for an element or an intermediate value, which is how the errata compose.

mod arrays;
mod dates;
mod digits;
mod functions;
mod numbers;
mod objects;
mod prediction;
mod strings;
mod wording;

use castcheck_reference::{
    Answer, Ask, Conversion, Declarations, Dialect, Draft, Library, Mode, Outcome, Question, Type, Value,
    rule_on,
};

use super::{DATE, JSCRIPT_ARRAY};
use crate::dialects::common::edges::real_value;
use crate::dialects::common::model::{Model, Quirks};
use crate::dialects::common::strings::string;
use prediction::Prediction;

pub(super) struct RealEngine;

impl Model for RealEngine {
    fn admits(&self, question: &Question, actual: &Answer, quirks: &Quirks) -> bool {
        let Some(conversion) = question.conversion() else { return false };
        let engine = Engine { types: &question.types, quirks };
        let prediction = engine.coerce(conversion.operand(), &conversion.to);
        match (&question.ask, &actual.outcome) {
            (Ask::Allows(_), Outcome::Allowed(true)) => prediction.may_succeed(),
            (Ask::Allows(_), Outcome::Allowed(false)) => prediction.may_fail(),
            (Ask::Convert(_), outcome) => prediction.admits(outcome, actual.via.as_deref()),
            _ => false,
        }
    }

    fn guesses(&self, question: &Question, quirks: &Quirks) -> Vec<Answer> {
        let engine = Engine { types: &question.types, quirks };
        let prediction = question.conversion().map(|it| engine.coerce(it.operand(), &it.to));
        prediction.and_then(|prediction| prediction.example()).map(Answer::from).into_iter().collect()
    }
}

/// The engine with some of its errata switched on.
struct Engine<'a> {
    types: &'a Declarations,
    quirks: &'a Quirks<'a>,
}

impl Engine<'_> {
    fn coerce(&self, value: &Value, to: &Type) -> Prediction {
        let is_enum = self.types.underlying(to).is_some();
        if !(is_enum || to.is_numeric() || matches!(to, Type::String | &DATE)) {
            return self.coerce_to_special(value, to);
        }
        match (value, to, self.types.enum_as_integer(value)) {
            (_, _, Some(number)) if !is_enum && self.quirks.has("enum-to-primitive") => {
                self.coerce(&number, to)
            }
            (_, _, Some(_)) => self.document(value, to),
            (Value::Null | Value::Undefined, Type::String, _) => {
                self.depart("nothing-to-string-gives-null", value, to, Value::Null)
            }
            (Value::Undefined, Type::Float | Type::Double, _) => {
                self.depart("undefined-to-float-gives-nan", value, to, real_value(to, f64::NAN))
            }
            (Value::Null | Value::Undefined | Value::Boolean(_), ..) => self.document(value, to),
            (Value::String(text), ..) => self.coerce_string(text, to),
            _ if value.ty().is_numeric() || value.ty() == DATE => self.coerce_number(value, to),
            (_, Type::String, _) => self.object_to_string(value),
            _ => self.object_to_number(value, to),
        }
    }

    fn coerce_to_special(&self, value: &Value, to: &Type) -> Prediction {
        match value {
            _ if self.have_same_layout(&value.ty(), to) => {
                Some(self.depart("integer-array-reinterpreted", value, to, value.clone()))
            }
            Value::Items(ty, items) => self.coerce_array(ty, items, to),
            Value::Function(function) => self.function_to_delegate(function, to),
            Value::TypeName(_) if *to == Type::Library(Library::ICloneable) => {
                Some(self.depart("type-name-is-cloneable", value, to, value.clone()))
            }
            _ => self.through_source_operator(value, to),
        }
        .unwrap_or_else(|| self.document(value, to))
    }

    /// What the article says of this coercion.
    fn document(&self, value: &Value, to: &Type) -> Prediction {
        let ask = Ask::Convert(Conversion::of_value(Mode::Coerce, value.clone(), to.clone()));
        Draft::new(Dialect::JScript, self.types.clone(), ask)
            .validate()
            .map_or(Prediction::Nothing, |question| Prediction::Ruled(rule_on(&question).expected))
    }

    /// `answer` in place of the article's, if it is a departure and `erratum` is switched on.
    fn depart(&self, erratum: &str, value: &Value, to: &Type, answer: impl Into<Answer>) -> Prediction {
        let (ruled, outcome) = (self.document(value, to), answer.into().outcome);
        if !ruled.admits(&outcome, None) && self.quirks.has(erratum) {
            Prediction::Exactly(outcome)
        } else {
            ruled
        }
    }
}
