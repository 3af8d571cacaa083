//! The verdict on one reply.

use castcheck_reference::{Expectation, Question, Verdict};
use serde::{Deserialize, Serialize};
use strum::Display;

use crate::Reply;
use crate::errata::{Errata, Erratum};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Display, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Status {
    Passed,
    Unsupported,
    /// A departure that errata explain, or that the user has listed.
    Known,
    Failed,
    Crashed,
    TimedOut,
}

impl Status {
    pub fn is_failure(self) -> bool {
        self >= Self::Failed
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Judgement {
    pub status: Status,
    /// The errata that explain a departure, even where it counts as a failure.
    pub errata: Vec<&'static Erratum>,
}

pub(crate) struct Judge {
    pub errata: Errata,
    /// Whether a departure fails although errata explain it.
    pub is_strict: bool,
}

impl Judge {
    pub fn judge(&self, question: &Question, expected: &Expectation, reply: &Reply) -> Judgement {
        let failure = match reply {
            Reply::Answered(actual) => match expected.judge(question.dialect, actual) {
                Verdict::Conforms(_) => return Judgement { status: Status::Passed, errata: Vec::new() },
                Verdict::Unsupported => return Judgement { status: Status::Unsupported, errata: Vec::new() },
                _ => Status::Failed,
            },
            Reply::Crashed(_) => Status::Crashed,
            Reply::TimedOut(_) => Status::TimedOut,
        };
        let errata = self.errata.explain(question, reply);
        Judgement {
            status: if errata.is_empty() || self.is_strict { failure } else { Status::Known },
            errata,
        }
    }
}
