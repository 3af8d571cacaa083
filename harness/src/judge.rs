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
        let plain = |status| Judgement { status, errata: Vec::new() };
        let actual = match reply {
            Reply::Answered(actual) => actual,
            Reply::Crashed(_) => return plain(Status::Crashed),
            Reply::TimedOut(_) => return plain(Status::TimedOut),
        };
        match expected.judge(question.dialect, actual) {
            Verdict::Conforms(_) => plain(Status::Passed),
            Verdict::Unsupported => plain(Status::Unsupported),
            _ => {
                let errata = self.errata.explain(question, actual);
                Judgement {
                    status: if errata.is_empty() || self.is_strict { Status::Failed } else { Status::Known },
                    errata,
                }
            }
        }
    }
}
