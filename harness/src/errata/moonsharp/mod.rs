//! MoonSharp, as its errata describe it.

use castcheck_reference::{Answer, Question, rule_on};

use super::{Model, Quirks};

pub(super) struct MoonSharp;

impl Model for MoonSharp {
    fn admits(&self, question: &Question, actual: &Answer, _: &Quirks) -> bool {
        rule_on(question).expected.accepts(question.dialect, actual)
    }
}
