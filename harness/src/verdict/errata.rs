//! Known departures: what each one is (from YAML), and which answers it explains (from code).
//!
//! Each dialect has a model of its real engine, which is the reference plus one piece for each erratum.
//! A departure is known only if the model, with some of those pieces switched on, gives that very answer.

use std::fmt;
use std::sync::LazyLock;

use castcheck_reference::{Answer, Dialect, Question};
use serde::{Deserialize, Serialize};
use strum::Display;

use super::catalogue::Catalogue;
use super::laws::{self, Law};
use crate::dialects::common::model::{Model, Quirks};
use crate::dialects::profile;
use crate::error::Error;
use crate::files::embedded::{self, embedded_files};
use crate::implementation::{Identity, Reply};

/// Who is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Display, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum AtFault {
    /// The document is wrong about the real language, so any implementation may do the same.
    Document,
    /// One engine has a bug.
    Engine,
    /// The runtime or its class library has a bug, which shows in every engine that runs on it.
    Runtime,
}

/// The engine or the runtime in which an erratum was seen.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SeenIn {
    pub name: String,
    /// The first parts of its version. Left out for an engine whose builds carry none.
    pub version: Option<String>,
    /// The first parts of the latest version that still shows it. Those in between are taken to show it too.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub through: Option<String>,
}

impl SeenIn {
    fn is(&self, name: &str, version: &str) -> bool {
        let is_in_range = |first: &String| {
            let (first, last) = (numbers(first), numbers(self.through.as_ref().unwrap_or(first)));
            let version = numbers(version);
            first <= version && (version <= last || version.starts_with(&last))
        };
        name == self.name && self.version.as_ref().is_none_or(is_in_range)
    }

    /// With the whole range of versions.
    #[cfg(feature = "cli")]
    pub fn in_full(&self) -> String {
        self.through.as_ref().map_or_else(|| self.to_string(), |last| format!("{self} to {last}"))
    }
}

/// The numbers that a version begins with: `[10, 0, 1]` for `10.0.1-rc.2`.
fn numbers(version: &str) -> Vec<u64> {
    let dotted = version.split(|c: char| c != '.' && !c.is_ascii_digit()).next().unwrap_or_default();
    dotted.split('.').map_while(|part| part.parse().ok()).collect()
}

impl fmt::Display for SeenIn {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match &*self.name {
            "angelscript" => "AngelScript",
            "dotnet" => ".NET",
            "jscript" => "JScript .NET",
            "mono" => "Mono",
            "moonsharp" => "MoonSharp",
            "roslyn" => "Roslyn",
            name => name,
        })?;
        self.version.iter().try_for_each(|version| write!(f, " {version}"))
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Erratum {
    pub name: String,
    /// That of its example.
    pub dialect: Dialect,
    /// Other editions of the language in which it shows.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also_in: Vec<Dialect>,
    pub cause: AtFault,
    pub engine: SeenIn,
    /// The runtime at fault, if that is the cause.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub runtime: Option<SeenIn>,
    /// Other runtimes that have the faulty library too.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also_on: Vec<SeenIn>,
    /// Names that it had in earlier releases, or that errata had which turned out to be the same.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub formerly: Vec<String>,
    pub rules: Vec<&'static str>,
    pub explanation: String,
    pub example: Question,
    /// What the engine answers to the example.
    pub answer: Reply,
    /// The law that this answer leads the engine to break, if that is what is wrong with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub law: Option<&'static Law>,
}

impl Erratum {
    /// Whether it is the fault of the document, or of this very engine or runtime.
    pub fn excuses(&self, identity: &Identity) -> bool {
        match (self.cause, self.runtime.as_ref().zip(identity.runtime.as_ref())) {
            (AtFault::Document, _) => true,
            (_, Some((_, runtime))) => self.runtimes().any(|it| it.is(&runtime.name, &runtime.version)),
            // An engine that names no runtime is taken to run on the one that it was seen on.
            (_, None) => self.engine.is(&identity.name, &identity.version),
        }
    }

    /// The runtimes at fault.
    pub fn runtimes(&self) -> impl Iterator<Item = &SeenIn> {
        self.runtime.iter().chain(&self.also_on)
    }

    pub fn shows_in(&self, dialect: Dialect) -> bool {
        self.dialect == dialect || self.also_in.contains(&dialect)
    }

    pub fn is_seen_in(&self, engine_or_runtime: &str) -> bool {
        self.engine.name == engine_or_runtime
            || self.runtimes().any(|runtime| runtime.name == engine_or_runtime)
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.name == name || self.formerly.iter().any(|former| former == name)
    }
}

/// Some of the errata, in the order of their files.
#[derive(Clone)]
pub(crate) struct Errata(pub Vec<&'static Erratum>);

impl Errata {
    pub fn all() -> Result<Self, Error> {
        static ALL: LazyLock<Result<Vec<Erratum>, Error>> = LazyLock::new(load);
        Ok(Self(ALL.as_ref().map_err(Error::clone)?.iter().collect()))
    }

    pub fn only(mut self, keep: impl Fn(&Erratum) -> bool) -> Self {
        self.0.retain(|erratum| keep(erratum));
        self
    }

    /// The fewest errata that together predict `reply`; empty if there are none that do.
    pub fn explain(&self, question: &Question, reply: &Reply) -> Vec<&'static Erratum> {
        self.fewest(question.dialect, |model, quirks| match reply {
            Reply::Answered(actual) => model.admits(question, actual, quirks),
            Reply::Crashed(_) => model.crashes(question, quirks),
            Reply::TimedOut(_) => false,
        })
    }

    /// The same for a predicate that allows a conversion which then ends in `failure`.
    pub fn explain_allowing(&self, conversion: &Question, failure: &Answer) -> Vec<&'static Erratum> {
        self.fewest(conversion.dialect, |model, quirks| model.allows_despite(conversion, failure, quirks))
    }

    fn fewest(
        &self,
        dialect: Dialect,
        predicts: impl Fn(&dyn Model, &Quirks) -> bool,
    ) -> Vec<&'static Erratum> {
        let errata = self.clone().only(|erratum| erratum.shows_in(dialect)).0;
        let names = names(&errata);
        let fewest = Quirks::fewest(&names, |quirks| predicts(profile(dialect).model(), quirks));
        fewest.into_iter().map(|index| errata[index]).collect()
    }
}

pub(crate) fn names(errata: &[&'static Erratum]) -> Vec<&'static str> {
    errata.iter().map(|erratum| &*erratum.name).collect()
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    dialect: Dialect,
    engine: SeenIn,
    errata: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Entry {
    name: String,
    #[serde(default)]
    also_in: Vec<Dialect>,
    #[serde(default)]
    formerly: Vec<String>,
    cause: AtFault,
    runtime: Option<SeenIn>,
    #[serde(default)]
    also_on: Vec<SeenIn>,
    rules: Vec<String>,
    explanation: String,
    example: Question,
    /// Left out where the engine crashes.
    answer: Option<Answer>,
    law: Option<String>,
}

fn load() -> Result<Vec<Erratum>, Error> {
    let (catalogue, mut errata) = (Catalogue::get()?, Vec::new());
    for (file, text) in embedded_files("errata", &castcheck_cases::ERRATA) {
        let File { dialect, engine, errata: entries } = embedded::read(&file, text)?;
        for Entry {
            name,
            also_in,
            formerly,
            cause,
            runtime,
            also_on,
            rules,
            explanation,
            example,
            answer,
            law,
        } in entries
        {
            let fault = |cause: String| Error::new(format!("{file}: in {name}: {cause}"));
            if runtime.is_some() != (cause == AtFault::Runtime) {
                return Err(fault("`runtime` and `cause: runtime` go together".into()));
            }
            let rules: Result<_, _> = rules.iter().map(|rule| catalogue.resolve(dialect, rule)).collect();
            errata.push(Erratum {
                dialect,
                also_in,
                cause,
                engine: engine.clone(),
                runtime,
                also_on,
                formerly,
                rules: rules.map_err(fault)?,
                explanation: explanation.trim().into(),
                example,
                answer: answer.map_or(Reply::Crashed("ended".into()), Reply::Answered),
                law: law.as_deref().map(laws::named).transpose().map_err(fault)?,
                name,
            });
        }
    }
    errata.sort_by_key(|erratum| erratum.dialect);
    Ok(errata)
}
