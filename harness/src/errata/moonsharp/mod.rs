//! MoonSharp, as its errata describe it.
//!
//! The model walks through tables and collections itself, so that errata compose at any depth, and asks
//! the reference about every value that no erratum touches.

mod constrained;
mod failure;
mod shape;
mod tables;
mod to_script;

use castcheck_reference::{
    Answer, Ask, Conversion, Declarations, Dialect, Draft, Expectation, Mode, Outcome, Question, rule_on,
};

use super::{Model, Quirks};
use crate::Finding;
use failure::Failure;
use shape::Shape;

type Predicted = Result<Shape, Failure>;

pub(super) struct MoonSharp;

impl Model for MoonSharp {
    fn admits(&self, question: &Question, actual: &Answer, quirks: &Quirks) -> bool {
        let engine = Engine { types: &question.types, has: &|name| quirks.has(name) };
        match (&question.ask, &actual.outcome) {
            (Ask::Allows(conversion), &Outcome::Allowed(allowed)) => {
                engine.allows(conversion) == Some(allowed)
            }
            (Ask::Convert(conversion), _) => match engine.convert(conversion) {
                Ok(shape) => actual.value().is_some_and(|value| shape.matches(value)),
                Err(failure) => actual.error() == Some(failure.error),
            },
            _ => false,
        }
    }

    /// The predicate says yes, and the conversion then fails for a reason that the predicate overlooks.
    fn breaks_law(&self, finding: &Finding, quirks: &Quirks) -> bool {
        let Some(premise) = &finding.premise else { return false };
        let Some(conversion) = premise.question.conversion() else { return false };
        // What is at fault here is the predicate, so the conversion's own errata are taken for granted.
        let engine = Engine { types: &premise.question.types, has: &|_| true };
        premise.law.name == "predicate-agrees-with-conversion"
            && finding.actual.answer().is_some_and(|answer| answer.outcome == Outcome::Allowed(true))
            && engine.allows(conversion) != Some(false)
            && engine.convert(conversion).is_err_and(|failure| {
                premise.answer.error() == Some(failure.error)
                    && failure.overlooked_by().is_some_and(|erratum| quirks.has(erratum))
            })
    }
}

/// The engine with some of its errata, in the world of one question.
struct Engine<'a> {
    types: &'a Declarations,
    has: &'a dyn Fn(&str) -> bool,
}

impl Engine<'_> {
    fn has(&self, erratum: &str) -> bool {
        (self.has)(erratum)
    }

    /// `None` where no erratum bears on the predicate.
    fn allows(&self, conversion: &Conversion) -> Option<bool> {
        match conversion.mode {
            Mode::ToScript => Some(self.to_script(conversion.operand()).is_ok()),
            _ => self.weighs(conversion.operand(), &conversion.to),
        }
    }

    fn convert(&self, conversion: &Conversion) -> Predicted {
        match conversion.mode {
            Mode::ToScript => self.to_script(conversion.operand()).and_then(Shape::drained),
            _ => self.at_site(conversion),
        }
    }

    /// What the document says about a conversion in this world.
    fn ruling(&self, conversion: Conversion) -> Result<Expectation, Failure> {
        let question =
            Draft::new(Dialect::MoonSharp, self.types.clone(), Ask::Convert(conversion)).validate();
        question.map(|question| rule_on(&question).expected).map_err(|_| Failure::REFUSAL)
    }
}
