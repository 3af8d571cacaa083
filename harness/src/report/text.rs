//! The pieces of a report for people. They have colours, which the output strips unless it is a terminal.

use std::collections::BTreeMap;

use anstyle::{AnsiColor, Style};
use castcheck_reference::{Expectation, Question};

use crate::dialects;
use crate::error::abridged;
use crate::files::yaml::{flow, flow_of};
use crate::implementation::Reply;
use crate::verdict::catalogue::Catalogue;
use crate::verdict::cause::symptom::Symptom;
use crate::verdict::errata::{AtFault, Erratum, names};
use crate::verdict::finding::Premise;
use crate::verdict::real_answer::real_answer;

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();
pub(crate) const RED: Style = AnsiColor::Red.on_default().bold();
pub(crate) const GREEN: Style = AnsiColor::Green.on_default().bold();
pub(crate) const YELLOW: Style = AnsiColor::Yellow.on_default().bold();

pub(crate) const KNOWN_DEPARTURES: &str = "Known departures (`castcheck errata` explains them)";

pub(crate) const NOT_NEW: &str = "Not new: errata predict these (--like ENGINE makes an engine's known)";

/// `text` with everything that could steer a terminal, or reorder a line, spelled out.
pub(crate) fn visible(text: &str) -> String {
    let steers = |c: char| {
        (c.is_control() && c != '\n')
            || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
    };
    text.chars().map(|c| if steers(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// Any text, made safe and then styled. All text from outside goes through here or [`field`].
pub(crate) fn styled(style: Style, text: &str) -> String {
    format!("{style}{}{style:#}", visible(text))
}

/// A labelled line, or several with the later ones indented to match.
pub(crate) fn field(label: &str, text: &str) -> String {
    format!("    {DIM}{label:<10}{DIM:#}{}\n", visible(text).replace('\n', &format!("\n{:14}", "")))
}

/// A rule's ID and what it says.
/// `noun` must take an s in the plural.
pub(crate) fn counted(count: impl ToString, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

pub(crate) fn rule_in_words(rule: &str) -> String {
    format!("{rule}: {}", Catalogue::get().map_or("", |catalogue| catalogue.summary(rule)))
}

pub(crate) fn expectation(expected: &Expectation) -> String {
    let in_full = serde_json::to_value(expected).unwrap_or_default();
    let others = in_full["or"].as_array().into_iter().flatten().map(|other| format!("\nor {}", flow(other)));
    let open = expected.open().map(|point| format!("\n(the document leaves this open: {point})"));
    [flow_of(expected.answer())].into_iter().chain(others).chain(open).collect()
}

pub(crate) fn reply(reply: &Reply) -> String {
    match reply {
        Reply::Answered(answer) => abridged(&flow_of(answer)),
        Reply::Crashed(account) => format!("crashed: it {account}"),
        Reply::TimedOut(account) => format!("timed out: it {account}"),
    }
}

/// The question in its own language, and what was expected of it and came of it.
pub(crate) fn exchange(question: &Question, expected: &Expectation, actual: &Reply) -> String {
    field("question", &dialects::source(question))
        + &field("expected", &expectation(expected))
        + &in_practice(question)
        + &field("actual", &reply(actual))
}

/// What real engines give, if a fault of the document makes that differ from what it says.
pub(crate) fn in_practice(question: &Question) -> String {
    let Some((answer, faults)) = real_answer(question) else { return String::new() };
    let faults = names(&faults).join(", ");
    field(
        "engines",
        &format!("{} (real engines give this; the document is at fault: {faults})", flow_of(&answer)),
    )
}

/// The earlier answer from which a law demands the expected one.
pub(crate) fn premise(Premise { law, question, answer }: &Premise) -> String {
    field("law", law.name)
        + &field("given", &format!("{}\nwas answered {}", dialects::source(question), flow_of(answer)))
}

/// Where else a wrong answer is known from.
pub(crate) fn as_in(erratum: &Erratum) -> String {
    match erratum.cause {
        AtFault::Document => format!("as in real engines: {}", erratum.name),
        _ => format!("as in {}: {}", erratum.runtime.as_ref().unwrap_or(&erratum.engine), erratum.name),
    }
}

pub(crate) fn errata_fields(errata: &[&Erratum]) -> String {
    errata.iter().map(|erratum| field("erratum", &as_in(erratum))).collect()
}

/// How an answer is wrong, and the rule that it breaks.
pub(crate) fn title(symptom: &Symptom) -> String {
    match symptom.rule {
        Some(rule) => format!("{}; see {}", symptom.in_words, rule_in_words(rule)),
        None => symptom.in_words.clone(),
    }
}

/// A heading over the `most` commonest of `items`, with their counts; nothing if there are none.
pub(crate) fn tally<'a>(heading: &str, items: impl Iterator<Item = (&'a str, u64)>, most: usize) -> String {
    let mut counts = BTreeMap::<&str, u64>::new();
    items.for_each(|(item, count)| *counts.entry(item).or_default() += count);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    let mut lines: String = counts
        .iter()
        .take(most)
        .map(|(item, count)| format!("{count:>8}  {}\n", visible(&abridged(item)).replace('\n', " ")))
        .collect();
    if counts.len() > most {
        lines += &format!(
            "{:>8}  for other reasons\n",
            counts[most..].iter().map(|(_, count)| count).sum::<u64>()
        );
    }
    if counts.is_empty() { lines } else { format!("{}\n{lines}\n", styled(YELLOW, heading)) }
}
