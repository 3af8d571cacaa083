//! What a campaign finds.

use std::collections::BTreeSet;
use std::fmt;

use castcheck_reference::{Answer, Expectation, Question, rule_on};
use serde_json::{Value as Json, json};

use crate::Reply;
use crate::errata::Erratum;
use crate::laws::{Demand, Law};
use crate::yaml::flow;

/// A wrong answer. It displays as a YAML case file that `castcheck run` replays.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The same for the same cause, in any campaign.
    pub id: String,
    /// The question.
    pub question: Question,
    /// What the reference, the oracle or a law calls for.
    pub expected: Expectation,
    /// What came instead.
    pub actual: Reply,
    /// The rules that the reference applies to the question.
    pub rules: Vec<&'static str>,
    /// How many wrong answers were put down to the same cause.
    pub count: u64,
    pub(crate) premise: Option<Box<Premise>>,
    pub(crate) errata: Vec<&'static Erratum>,
    /// The traits without which a neighbouring question goes wrong all the same.
    pub(super) needless_traits: BTreeSet<String>,
}

/// The earlier answer from which a law demands the expected one.
#[derive(Clone, Debug)]
pub(crate) struct Premise {
    pub law: &'static Law,
    pub question: Question,
    pub answer: Answer,
}

impl Finding {
    pub(crate) fn new(question: Question, expected: Expectation, actual: Reply) -> Self {
        let rules = rule_on(&question).rules().to_vec();
        Self {
            id: "finding".into(),
            question,
            expected,
            actual,
            rules,
            count: 1,
            premise: None,
            errata: Vec::new(),
            needless_traits: BTreeSet::new(),
        }
    }

    pub(crate) fn of_law(
        law: &'static Law,
        given: &Question,
        answer: &Answer,
        demand: Demand,
        actual: Reply,
    ) -> Self {
        let premise = Premise { law, question: given.clone(), answer: answer.clone() };
        Self {
            id: law.name.into(),
            premise: Some(premise.into()),
            ..Self::new(demand.question, demand.expected, actual)
        }
    }

    /// The name of the law that is broken, if the finding is of that kind.
    pub fn law(&self) -> Option<&'static str> {
        self.premise.as_ref().map(|premise| premise.law.name)
    }

    /// The question from which the finding can be made again.
    pub(crate) fn origin(&self) -> &Question {
        self.premise.as_ref().map_or(&self.question, |premise| &premise.question)
    }

    /// How it was found; the same fields in a saved case and in a JSON report.
    pub(crate) fn circumstances(&self) -> Json {
        let mut found = json!({ "actual": self.actual, "count": self.count });
        if let Some(premise) = &self.premise {
            found["law"] = premise.law.name.into();
            found["given"] = json!({ "question": premise.question, "answer": premise.answer });
        }
        if let Some(first) = self.errata.first() {
            found["erratum"] = json!(first.name);
            found["errata"] = json!(crate::report::json::names(&self.errata));
        }
        found
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let dialect = self.question.dialect;
        // The rule that decided comes last, and a report files a case under its first.
        let rules: Vec<&str> =
            self.rules.iter().rev().filter_map(|rule| Some(rule.split_once('/')?.1)).collect();
        writeln!(f, "dialect: {dialect}\ncases:\n  - id: {}\n    rules: {}", self.id, flow(&json!(rules)))?;
        for (field, content) in json!(self.question).as_object().into_iter().flatten() {
            match (field.as_str(), content) {
                ("dialect", _) => {}
                ("types", Json::Array(types)) => {
                    writeln!(f, "    types:")?;
                    types.iter().try_for_each(|declaration| writeln!(f, "      - {}", flow(declaration)))?;
                }
                _ => writeln!(f, "    {field}: {}", flow(content))?,
            }
        }
        writeln!(f, "    expect: {}\n    found:", flow(&json!(self.expected)))?;
        self.circumstances()
            .as_object()
            .into_iter()
            .flatten()
            .try_for_each(|(field, content)| writeln!(f, "      {field}: {}", flow(content)))
    }
}
