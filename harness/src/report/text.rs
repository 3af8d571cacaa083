//! Reports for people. They are written with colours, which the output strips unless it is a terminal.

use std::collections::BTreeMap;

use anstyle::{AnsiColor, Style};
use castcheck_reference::{Answer, Expectation, Outcome, Question};

use super::{CaseResult, Report, json};
use crate::catalogue::Catalogue;
use crate::error::abridged;
use crate::judge::Status;
use crate::yaml::{flow, flow_of};
use crate::{Case, Reply, syntax};

pub(crate) const BOLD: Style = Style::new().bold();
pub(crate) const DIM: Style = Style::new().dimmed();
pub(crate) const RED: Style = AnsiColor::Red.on_default().bold();
pub(crate) const GREEN: Style = AnsiColor::Green.on_default().bold();
pub(crate) const YELLOW: Style = AnsiColor::Yellow.on_default().bold();

pub(crate) const KNOWN_DEPARTURES: &str = "Known departures (`castcheck errata` explains them)";

/// Makes the command that runs one case again.
pub(crate) type Rerun<'a> = &'a dyn Fn(&Case) -> String;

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
pub(crate) fn rule_in_words(rule: &str) -> String {
    format!("{rule}: {}", Catalogue::get().map_or("", |catalogue| catalogue.summary(rule)))
}

pub(crate) fn expectation(expected: &Expectation) -> String {
    let in_full = serde_json::to_value(expected).unwrap_or_default();
    let others = in_full["or"].as_array().into_iter().flatten().map(|other| format!("\nor {}", flow(other)));
    let open = expected.open().map(|point| format!("\n(the document leaves this open: {point})"));
    [flow_of(expected.answer())].into_iter().chain(others).chain(open).collect()
}

/// The question in its own language, and what was expected of it and came of it.
pub(crate) fn exchange(question: &Question, expected: &Expectation, reply: &Reply) -> String {
    let actual = match reply {
        Reply::Answered(answer) => abridged(&flow_of(answer)),
        Reply::Crashed(account) => format!("crashed: it {account}"),
        Reply::TimedOut(account) => format!("timed out: it {account}"),
    };
    field("question", &syntax::source(question))
        + &field("expected", &expectation(expected))
        + &field("actual", &actual)
}

pub(crate) fn case_failure(
    CaseResult { case, reply, status, errata, .. }: &CaseResult,
    rerun: Option<Rerun>,
) -> String {
    let mut text = format!(
        "  {} {}  {}\n",
        styled(RED, &status.to_string()),
        styled(BOLD, &case.id),
        styled(DIM, &case.location())
    );
    text += &exchange(&case.question, &case.expected, reply);
    text.extend(case.rules.iter().skip(1).map(|rule| field("rule", &rule_in_words(rule))));
    text.extend(errata.iter().map(|erratum| field("erratum", &erratum.name)));
    text.extend(rerun.map(|rerun| field("rerun", &rerun(case))));
    text
}

/// The failures by rule, then what is known and unsupported, and a summary last.
pub(crate) fn run_report(report: &Report, rerun: Option<Rerun>) -> String {
    let mut by_rule = BTreeMap::<Option<&str>, Vec<&CaseResult>>::new();
    for result in report.results.iter().filter(|result| result.status.is_failure()) {
        by_rule.entry(result.case.rules.first().copied()).or_default().push(result);
    }
    let mut text = String::new();
    for (rule, results) in by_rule {
        text +=
            &format!("{}\n\n", styled(BOLD, &rule.map_or("Cases that cite no rule".into(), rule_in_words)));
        text.extend(results.into_iter().map(|result| case_failure(result, rerun) + "\n"));
    }
    let with_status = |status| report.results.iter().filter(move |result| result.status == status);
    let causes = |result: &CaseResult| {
        if result.is_listed { vec!["(listed as known failures)"] } else { json::names(&result.errata) }
    };
    text += &tally(
        KNOWN_DEPARTURES,
        with_status(Status::Known).flat_map(causes).map(|name| (name, 1)),
        usize::MAX,
    );
    text += &tally(
        "Unsupported",
        with_status(Status::Unsupported)
            .filter_map(|result| unsupported_reason(result.reply.answer()?))
            .map(|why| (why, 1)),
        5,
    );
    for erratum in &report.stale_errata {
        text += &format!(
            "{} {} no longer shows the erratum {}\n",
            styled(YELLOW, "stale:"),
            visible(&report.identity.to_string()),
            erratum.name
        );
    }
    text.extend(
        report
            .list_complaints
            .iter()
            .map(|complaint| format!("{} {}\n", styled(RED, "out of date:"), visible(complaint))),
    );
    text + &summary(report)
}

pub(crate) fn unsupported_reason(answer: &Answer) -> Option<&str> {
    if let Outcome::Unsupported(why) = &answer.outcome { Some(why) } else { None }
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

fn summary(report: &Report) -> String {
    let mut counts = format!("{} passed, {} failed", report.passed(), report.failed());
    let troubles = [Status::Crashed, Status::TimedOut].map(|status| (report.count(status), status));
    counts.extend(
        troubles.iter().filter(|(count, _)| *count > 0).map(|(count, status)| format!(" ({count} {status})")),
    );
    counts += &format!(", {} known, {} unsupported", report.known(), report.unsupported());
    if report.not_run > 0 {
        counts += &format!(", {} not run", report.not_run);
    }
    if !report.has_answers() {
        counts += "; no question was answered";
    }
    format!(
        "{}: {}\n",
        styled(BOLD, &report.identity.to_string()),
        styled(if report.is_success() { GREEN } else { RED }, &counts)
    )
}
