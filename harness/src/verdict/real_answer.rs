//! What real engines answer where the document is wrong about them.

use castcheck_reference::{Answer, Ask, Draft, ErrorKind, Outcome, Question, rule_on};
use strum::VariantArray;

use super::errata::{AtFault, Errata, Erratum, names};
use crate::dialects::common::model::Quirks;
use crate::dialects::profile;
use crate::implementation::Reply;

/// The answer that faults of the document lead to, and those faults; `None` where the document is right.
pub(crate) fn real_answer(question: &Question) -> Option<(Answer, Vec<&'static Erratum>)> {
    let faults = Errata::all()
        .ok()?
        .only(|erratum| erratum.cause == AtFault::Document && erratum.shows_in(question.dialect));
    predicted(question, &faults)
}

/// An answer that is wrong by the document, and that an engine with all of `errata` gives.
pub(crate) fn predicted(question: &Question, errata: &Errata) -> Option<(Answer, Vec<&'static Erratum>)> {
    let (expected, model, names) =
        (rule_on(question).expected, profile(question.dialect).model(), names(&errata.0));
    let quirks = Quirks::all_of(&names);
    // A model judges answers and does not make them, so the likely ones are put to it in turn.
    let mut guesses = [model.guesses(question, &quirks), common_guesses(question)].concat().into_iter();
    let answer = guesses.find(|guess| model.admits(question, guess, &quirks))?;
    let causes = errata.explain(question, &Reply::Answered(answer.clone()));
    (!expected.accepts(question.dialect, &answer) && !causes.is_empty()).then_some((answer, causes))
}

/// What the document allows, here and in the other modes; the source as it is; and each plain outcome.
fn common_guesses(question: &Question) -> Vec<Answer> {
    let mut guesses = rule_on(question).expected.examples();
    match &question.ask {
        Ask::Convert(conversion) => {
            for &mode in question.dialect.modes() {
                let mut other = conversion.clone();
                (other.mode, other.site) = (mode, None);
                let other =
                    Draft::new(question.dialect, question.types.clone(), Ask::Convert(other)).validate();
                guesses.extend(other.iter().flat_map(|other| rule_on(other).expected.examples()));
            }
            guesses.push(conversion.operand().clone().into());
        }
        Ask::Overload(call) => {
            guesses.extend((0..call.candidates.len()).map(|index| Outcome::Chosen(index).into()))
        }
        _ => guesses.extend([true, false].map(Answer::allowed)),
    }
    guesses.extend(ErrorKind::VARIANTS.iter().map(|&error| Answer::from(error)));
    guesses
}
