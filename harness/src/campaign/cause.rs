//! Guessing, from the outside, whether two wrong answers have one cause.

use std::fmt::Write;

use castcheck_reference::{Answer, Ask, Declarations, ErrorKind, Outcome, Type};

use super::Finding;
use crate::Reply;

/// Rules that tell which types or which site a question has, rather than what is done with them.
const INCIDENTAL: [&str; 16] = [
    "csharp/6.1/",
    "csharp/6.2/",
    "csharp/6.3",
    "csharp/6.1.1/",
    "csharp/6.1.2/from-",
    "csharp/6.1.2/lossless",
    "csharp/6.1.2/none-to-char",
    "csharp/6.2.1/from-",
    "angelscript/implicit/from-",
    "angelscript/expression/assignment",
    "jscript/primitive/permitted-loss",
    "jscript/primitive/identity",
    "moonsharp/to-script/site-",
    "moonsharp/default/site-",
    "moonsharp/constrained/site-",
    "moonsharp/constrained/number-to-nullable",
];

/// The steps of the search for an operator. Taking one operator away changes them all.
const SEARCH: [&str; 5] =
    ["csharp/6.4.2/", "csharp/6.4.3/", "csharp/6.4.4/", "csharp/6.1.7/", "csharp/6.2.5/"];

fn is_among(prefixes: &[&str], rule: &str) -> bool {
    prefixes.iter().any(|prefix| rule.starts_with(prefix))
}

impl Finding {
    /// How the answer is wrong. A predicate and a conversion that both refuse too much, or both too
    /// little, have one symptom.
    pub(super) fn symptom(&self) -> String {
        let expected = self.expected.answer();
        let symptom = match &self.actual {
            Reply::Crashed(_) => "crashes".into(),
            Reply::TimedOut(_) => "hangs".into(),
            Reply::Answered(actual) if actual.outcome == expected.outcome => "runs another operator".into(),
            Reply::Answered(actual) if is_refusal(actual) && !is_refusal(expected) => "refuses".into(),
            Reply::Answered(actual)
                if is_refusal(expected)
                    && !is_refusal(actual)
                    && actual.error() != Some(ErrorKind::Other) =>
            {
                "accepts".into()
            }
            Reply::Answered(actual) => format!("gives {} for {}", kind_of(actual), kind_of(expected)),
        };
        format!("{} {symptom}", self.law().unwrap_or_default())
    }

    pub(super) fn essential_rules(&self) -> impl Iterator<Item = &'static str> {
        self.rules
            .iter()
            .copied()
            .filter(|rule| !is_among(&INCIDENTAL, rule) && !self.needless_rules.contains(rule))
    }

    /// Whether `smaller`, made from this finding, still looks like the same bug. It must go wrong in the
    /// same way, and it may lose rules but not gain any: a new rule could bring a commoner bug with it.
    pub(super) fn is_kept_by(&self, smaller: &Self) -> bool {
        if !self.errata.is_empty() {
            let is_among_own = |erratum: &&_| self.errata.iter().any(|own| std::ptr::eq(*own, *erratum));
            return !smaller.errata.is_empty() && smaller.errata.iter().all(is_among_own);
        }
        smaller.errata.is_empty()
            && smaller.symptom() == self.symptom()
            && smaller.essential_rules().all(|rule| self.rules.contains(&rule) || is_among(&SEARCH, rule))
    }

    /// Takes in the wrong answers among the questions with another type at either end, and among all the
    /// neighbouring questions.
    pub(super) fn learn_from(&mut self, with_other_ends: [&[Self]; 2], neighbours: &[Self]) {
        let symptom = self.symptom();
        let is_alike = |other: &&Self| other.errata.is_empty() && other.symptom() == symptom;
        self.holds_for_other_types =
            with_other_ends.map(|others| others.iter().any(|other| is_alike(&other)));
        let alike: Vec<&Self> = neighbours.iter().filter(is_alike).collect();
        self.needless_rules = self
            .rules
            .iter()
            .copied()
            .filter(|rule| alike.iter().any(|other| !other.rules.contains(rule)))
            .collect();
    }

    /// What findings of one cause share once they are shrunk.
    pub(super) fn signature(&self) -> String {
        if !self.errata.is_empty() {
            return crate::report::json::names(&self.errata).join(" ");
        }
        let mut rules: Vec<&str> = self.essential_rules().collect();
        rules.sort_unstable();
        let question = self.origin();
        let has_operators = question.types.iter().any(|declaration| !declaration.operators.is_empty());
        let mut signature = format!("{} {}", self.symptom(), rules.join(" "));
        let types = match &question.ask {
            // Which numbers an operator takes is seldom the point, and there are many ways to choose them.
            _ if has_operators => Vec::new(),
            Ask::Allows(conversion) | Ask::Convert(conversion) => {
                vec![conversion.from.clone(), conversion.to.clone()]
            }
            Ask::Binary(binary) => vec![binary.left.ty(), binary.right.ty()],
            _ => Vec::new(),
        };
        for (ty, does_not_matter) in types.iter().zip(self.holds_for_other_types) {
            write_shape(&mut signature, &question.types, if does_not_matter { &Type::Void } else { ty });
        }
        signature
    }
}

fn is_refusal(answer: &Answer) -> bool {
    use ErrorKind::{Ambiguous, Rejected, ScriptError, TypeMismatch};
    matches!(
        answer.outcome,
        Outcome::Allowed(false) | Outcome::Error(Rejected | Ambiguous | TypeMismatch | ScriptError)
    )
}

fn kind_of(answer: &Answer) -> String {
    answer.error().map_or("a result".into(), |error| error.to_string())
}

/// A built-in type by its name, and a user type by its kind.
fn write_shape(out: &mut String, types: &Declarations, ty: &Type) {
    let _ = match (types.get(ty.bare()), ty.element()) {
        (Some(declaration), _) => write!(out, " {}", declaration.kind),
        (_, Some(_)) => write!(out, " array"),
        (_, None) => match ty.bare() {
            Type::Generic(generic, _) => write!(out, " {generic:?}"),
            bare => write!(out, " {bare}"),
        },
    };
}
