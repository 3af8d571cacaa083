//! What is wrong with a text, and where.

use castcheck_reference::{Dialect, Invalid};

/// How much of the line at fault a message repeats.
const LONGEST_QUOTE: usize = 120;

#[derive(Debug)]
pub(super) struct Fault {
    /// A byte offset into the whole text.
    at: usize,
    cause: String,
    kind: Kind,
}

#[derive(Debug, PartialEq)]
enum Kind {
    Mistake,
    /// A feature that the dialect lacks.
    Outside,
    /// An operator or a call, which in C# only an `evaluate` has.
    Operation,
}

pub(super) type Read<T> = Result<T, Fault>;

impl Fault {
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self { at, cause: cause.into(), kind: Kind::Mistake }
    }

    /// For what the language has, but the dialect's document does not cover. `features` is a plural.
    pub fn outside(at: usize, features: &str, dialect: Dialect) -> Self {
        Self { at, cause: format!("{features} are outside the dialect {dialect}"), kind: Kind::Outside }
    }

    /// Marks a fault that reading the expression as a formula may cure.
    pub fn about_an_operation(self) -> Self {
        Self { kind: Kind::Operation, ..self }
    }

    pub fn is_about_an_operation(&self) -> bool {
        self.kind == Kind::Operation
    }

    /// Of the faults that two editions of a language find in a text, the one that tells its writer more.
    pub fn or_newer(self, newer: Self) -> Self {
        if self.kind != Kind::Mistake || newer.at > self.at { newer } else { self }
    }

    /// Points at the culprit that validation names, if `text` has it as a word; otherwise at `at`.
    pub fn invalid(invalid: Invalid, text: &str, at: usize) -> Self {
        let culprit = invalid.culprit();
        let is_word = |&start: &usize| {
            !text[..start].ends_with(char::is_alphanumeric)
                && !text[start + culprit.len()..].starts_with(char::is_alphanumeric)
        };
        let mut places = text.match_indices(culprit).map(|(start, _)| start);
        let place = if culprit.is_empty() { None } else { places.find(is_word) };
        Self::new(place.unwrap_or(at), invalid.cause)
    }

    pub fn message(&self, text: &str) -> String {
        let start = text[..self.at].rfind('\n').map_or(0, |newline| newline + 1);
        let line = text[start..].lines().next().unwrap_or_default();
        let ellipsis = if line.chars().count() > LONGEST_QUOTE { "..." } else { "" };
        let column = text[start..self.at].chars().count() + 1;
        let place = if text.contains('\n') {
            format!("line {}, column {column}", text[..start].matches('\n').count() + 1)
        } else {
            format!("column {column}")
        };
        format!("cannot read `{line:.LONGEST_QUOTE$}{ellipsis}` at {place}: {}", self.cause)
    }
}
