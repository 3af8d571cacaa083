//! Known departures: what each one is (from YAML), and which answers it explains (from code).
//!
//! Each dialect has a model of its real engine, which is the reference plus one piece for each erratum.
//! A departure is known only if the model, with some of those pieces switched on, gives that very answer.

mod angelscript;
mod dotnet;
mod file;
mod jscript;
mod mono;
mod moonsharp;
mod quirks;

use std::slice;
use std::sync::LazyLock;

use castcheck_reference::{Answer, Dialect, Question, rule_on};
use serde::{Deserialize, Serialize};
use strum::Display;

use crate::implementation::ask;
use crate::laws::{self, Law};
use crate::report::text::unsupported_reason;
use crate::{Error, Finding, Identity, Implementation, Reply};
use quirks::Quirks;

/// Who is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Display, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Cause {
    /// The document is wrong about the real language, so any implementation may do the same.
    Document,
    /// One engine has a bug.
    Engine,
}

/// The engine in which an erratum was seen.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SeenIn {
    pub name: String,
    /// The first parts of its version. Left out for an engine whose builds carry none.
    pub version: Option<String>,
}

impl SeenIn {
    fn is(&self, identity: &Identity) -> bool {
        let has_version = |version: &String| {
            identity
                .version
                .strip_prefix(version)
                .is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        identity.name == self.name && self.version.as_ref().is_none_or(has_version)
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Erratum {
    pub name: String,
    pub dialect: Dialect,
    pub cause: Cause,
    pub engine: SeenIn,
    pub rules: Vec<&'static str>,
    pub explanation: String,
    pub example: Question,
    /// What the engine answers to the example.
    pub answer: Reply,
    /// The law that this answer leads the engine to break, if that is what is wrong with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub law: Option<&'static Law>,
}

/// Some of the errata, in the order of their files.
#[derive(Clone, Default)]
pub(crate) struct Errata(Vec<&'static Erratum>);

impl Errata {
    pub fn all() -> Result<Self, Error> {
        static ALL: LazyLock<Result<Vec<Erratum>, Error>> = LazyLock::new(file::load);
        Ok(Self(ALL.as_ref().map_err(Error::clone)?.iter().collect()))
    }

    /// The documents' errata, and those of this engine and version.
    pub fn in_force_for(identity: &Identity) -> Result<Self, Error> {
        Ok(Self::all()?.only(|erratum| erratum.cause == Cause::Document || erratum.engine.is(identity)))
    }

    pub fn only(mut self, keep: impl Fn(&Erratum) -> bool) -> Self {
        self.0.retain(|erratum| keep(erratum));
        self
    }

    pub fn list(&self) -> &[&'static Erratum] {
        &self.0
    }

    /// The fewest errata that together predict `reply`; empty if there are none that do.
    pub fn explain(&self, question: &Question, reply: &Reply) -> Vec<&'static Erratum> {
        let model = model_of(question.dialect);
        Quirks::fewest(&self.0, question.dialect, |quirks| match reply {
            Reply::Answered(actual) => model.admits(question, actual, quirks),
            Reply::Crashed(_) => model.crashes(question, quirks),
            Reply::TimedOut(_) => false,
        })
    }

    /// The same for a broken law.
    pub fn explain_breach(&self, finding: &Finding) -> Vec<&'static Erratum> {
        let dialect = finding.question.dialect;
        Quirks::fewest(&self.0, dialect, |quirks| model_of(dialect).breaks_law(finding, quirks))
    }

    /// Asks an engine the example of each erratum seen in it, and returns those that it no longer shows.
    pub fn stale_in(&self, engine: &mut dyn Implementation) -> Result<Vec<&'static Erratum>, Error> {
        let name = engine.identity().name;
        let own = self.clone().only(|erratum| erratum.engine.name == name).0;
        let replies = ask(engine, &own.iter().map(|erratum| erratum.example.clone()).collect::<Vec<_>>())?;
        let mut stale = Vec::new();
        for (erratum, reply) in own.into_iter().zip(replies) {
            let conforms = reply
                .answer()
                .is_some_and(|answer| rule_on(&erratum.example).expected.accepts(erratum.dialect, answer));
            let is_stale = match (erratum.law, reply.answer().and_then(unsupported_reason)) {
                (_, Some(_)) => false,
                (None, _) => conforms,
                (Some(law), _) => {
                    laws::check(slice::from_ref(law), engine, slice::from_ref(&erratum.example))?.is_empty()
                }
            };
            stale.extend(is_stale.then_some(erratum));
        }
        Ok(stale)
    }
}

/// A real engine, as far as its errata describe it.
trait Model {
    /// Whether the engine, with just the errata that `quirks` has, could give this answer.
    fn admits(&self, question: &Question, actual: &Answer, quirks: &Quirks) -> bool;

    /// Whether it would crash.
    fn crashes(&self, _: &Question, _: &Quirks) -> bool {
        false
    }

    /// Whether it would break a law in this way.
    fn breaks_law(&self, _: &Finding, _: &Quirks) -> bool {
        false
    }
}

fn model_of(dialect: Dialect) -> &'static dyn Model {
    match dialect {
        Dialect::AngelScript => &angelscript::AngelScript,
        Dialect::JScript => &jscript::JScript,
        Dialect::MoonSharp => &moonsharp::MoonSharp,
        _ => &mono::Mono,
    }
}
