//! `castcheck errata`

use anyhow::{Result, bail};
use castcheck_reference::{Dialect, Expectation, did_you_mean, rule_on};
use serde::Serialize;

use super::{Outcome, TextOrJson};
use crate::cli::implementations::choice::ImplementationArgs;
use crate::cli::implementations::stale_errata::stale_errata;
use crate::cli::output::{print, print_json};
use crate::dialects;
use crate::report::text::{self, BOLD, DIM, YELLOW, field, rule_in_words, styled};
use crate::verdict::errata::{AtFault, Errata, Erratum, SeenIn};

const EXAMPLES: &str = "\
Examples:
  castcheck errata --dialect csharp
  castcheck errata unbox-enum-as-underlying
  castcheck errata --impl mono              also asks the engine whether it still shows each one";

/// List the known departures of the real engines from their documents
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Only the errata of these names
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// Only this dialect
    #[arg(long, value_parser = crate::cli::cases::dialect_parser())]
    dialect: Option<Dialect>,
    /// The form of the list
    #[arg(long, default_value = "text")]
    format: TextOrJson,
    #[command(flatten)]
    implementation: ImplementationArgs,
}

#[derive(Serialize)]
struct Entry {
    #[serde(flatten)]
    erratum: &'static Erratum,
    /// The example in the dialect's own syntax, and what the document says to it.
    source: String,
    expected: Expectation,
    stale: bool,
}

impl Args {
    pub fn run(self) -> Result<Outcome> {
        let all = Errata::all()?;
        let known_names = || all.0.iter().map(|erratum| &erratum.name);
        if let Some(name) = self.names.iter().find(|name| !all.0.iter().any(|erratum| erratum.is_named(name)))
        {
            bail!("no erratum is named `{name}`{}", did_you_mean(name, known_names()));
        }
        let mut errata = all.only(|erratum| {
            (self.names.is_empty() || self.names.iter().any(|name| erratum.is_named(name)))
                && self.dialect.is_none_or(|dialect| erratum.shows_in(dialect))
        });
        let mut stale = Vec::new();
        if self.implementation.is_given() {
            let mut engine = self.implementation.source()?.start()?;
            let name = engine.identity().name;
            errata = errata.only(|erratum| erratum.engine.name == name);
            stale = stale_errata(&errata, &mut *engine)?;
        }
        if errata.0.is_empty() {
            bail!("no erratum fits all of the given names, dialect and implementation");
        }
        let entry = |&erratum: &&'static Erratum| Entry {
            erratum,
            source: dialects::excerpt(&erratum.example),
            expected: rule_on(&erratum.example).expected,
            stale: stale.iter().any(|other| std::ptr::eq(*other, erratum)),
        };
        let entries: Vec<Entry> = errata.0.iter().map(entry).collect();
        match self.format {
            TextOrJson::Json => print_json(&entries)?,
            TextOrJson::Text => print(&format!(
                "{}{} errata, {} stale\n",
                entries.iter().map(as_text).collect::<String>(),
                entries.len(),
                stale.len()
            ))?,
        }
        Ok(Outcome::well_if(stale.is_empty()))
    }
}

fn as_text(Entry { erratum, source, expected, stale }: &Entry) -> String {
    let (dialect, engine) = (erratum.dialect, erratum.engine.in_full());
    let cause = match (erratum.cause, &erratum.runtime) {
        (AtFault::Document, _) => format!("{dialect}: the document is wrong; seen in {engine}"),
        (_, Some(_)) => {
            let runtimes: Vec<String> = erratum.runtimes().map(SeenIn::in_full).collect();
            format!("{dialect}: a bug in the runtime {}; seen in {engine}", runtimes.join(" and "))
        }
        (_, None) => format!("{dialect}: a bug in {engine}"),
    };
    let mark = if *stale { styled(YELLOW, "  stale: the engine no longer shows it") } else { String::new() };
    let mut text = format!("{}  {}{mark}\n", styled(BOLD, &erratum.name), styled(DIM, &cause));
    text += &field("why", &textwrap::fill(&erratum.explanation, 96));
    text.extend(erratum.formerly.iter().map(|name| field("formerly", name)));
    text.extend(erratum.law.map(|law| field("law", law.name)));
    text.extend(erratum.rules.iter().map(|rule| field("rule", &rule_in_words(rule))));
    text + &field("question", source)
        + &field("expected", &text::expectation(expected))
        + &field("actual", &text::reply(&erratum.answer))
        + "\n"
}
