//! Why the reference answers a question as it does.

use castcheck_reference::{Dialect, Question, Ruling, rule_on};

use super::choices::Choices;
use crate::dialects;
use crate::error::Error;
use crate::files::yaml::flow_of;
use crate::implementation::Reply;
use crate::report::text::{self, field};
use crate::verdict::catalogue::{Catalogue, Role};
use crate::verdict::errata::{AtFault, Errata};
use crate::verdict::real_answer::predicted;
use crate::verdict::reasons::{deciding_rule, held};

pub(crate) fn explanation(question: &Question) -> Result<String, Error> {
    let (ruling, catalogue) = (rule_on(question), Catalogue::get()?);
    let mut text = String::new();
    // The source alone does not show which edition of C# it was read in.
    if question.dialect == Dialect::CSharp7 {
        text += &field("dialect", question.dialect.into());
    }
    let (choices, cited) = Choices::of(question, catalogue).map(|it| (it.text, it.cited)).unwrap_or_default();
    text += &(field("question", &dialects::excerpt(question)) + &choices);
    text += &field("answer", &text::expectation(&ruling.expected));
    text += &text::in_practice(question);
    let deciding = last_choice(question, &ruling).or_else(|| deciding_rule(&question.ask, &ruling));
    // An expression has many conversions, and what all conversions have in common would bury its own rules.
    let is_noise = |rule: &str| {
        question.evaluation().is_some()
            && !is_about_expressions(rule)
            && (cited.contains(&rule) || Catalogue::role(rule) == Role::Frame)
    };
    let others = ruling.rules().iter().copied().filter(|rule| Some(*rule) != deciding && !is_noise(rule));
    for (index, rule) in deciding.into_iter().chain(others).enumerate() {
        let mark = if held(&ruling, rule) { "held  " } else { "failed" };
        let label = ["decided", "also"].get(index).unwrap_or(&"");
        text += &field(label, &format!("{mark}  {} ({rule})", catalogue.summary(rule)));
    }
    text.extend(deciding.and_then(|rule| catalogue.rule(rule)?.link.as_ref()).map(|link| field("see", link)));
    Ok(text + &bugs_that_apply(question)?)
}

fn is_about_expressions(rule: &str) -> bool {
    rule.starts_with("csharp7/12.")
}

/// Where an expression has a value, the last rule that chose something in it. Its conversions run later,
/// but they only follow from that.
fn last_choice(question: &Question, ruling: &Ruling) -> Option<&'static str> {
    question.evaluation().and(ruling.expected.answer().value())?;
    let chooses = |rule: &&str| is_about_expressions(rule) && !rule.starts_with("csharp7/12.23/");
    ruling.rules().iter().copied().filter(chooses).rfind(|rule| held(ruling, rule))
}

/// What each engine answers instead, where a bug of its own or of its runtime is the reason.
fn bugs_that_apply(question: &Question) -> Result<String, Error> {
    let all = Errata::all()?.only(|erratum| erratum.shows_in(question.dialect));
    let mut text = String::new();
    for own in all.0.chunk_by(|a, b| a.engine.name == b.engine.name) {
        let engine = &own[0].engine.name;
        let errata =
            all.clone().only(|erratum| erratum.cause == AtFault::Document || erratum.engine.name == *engine);
        let crashes = errata.explain(question, &Reply::Crashed(String::new()));
        let (outcome, causes) = match predicted(question, &errata) {
            Some((answer, causes)) if crashes.is_empty() => (flow_of(&answer), causes),
            _ => ("a crash".into(), crashes),
        };
        for bug in causes.iter().filter(|erratum| erratum.cause != AtFault::Document) {
            text += &field("erratum", &format!("{outcome}, {}", text::as_in(bug)));
        }
    }
    Ok(text)
}
