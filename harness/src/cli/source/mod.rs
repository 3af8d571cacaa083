//! Reading a question as a person gives it: source code, a few words, the notation, or the ID of a case.
//!
//! Source code is run as it is read. The reference carries out each conversion, and the question is the last
//! one, or the first that fails.

mod angelscript;
mod csharp;
mod declarations;
mod evaluate;
mod expressions;
mod fault;
mod lexer;
mod literals;
mod members;
mod operand;
mod reader;
mod statements;
#[cfg(test)]
mod tests;
mod types;
mod units;
mod words;

use anyhow::{Context, Result, anyhow};
use castcheck_reference::{Declarations, Dialect, Question, did_you_mean};

use crate::files::yaml::{self, Node};
use crate::suite::Suite;
use fault::Read;
use reader::Reader;

/// The question in `text`. A dialect that the text names comes before `dialect`, and `types` are added to its own.
pub(super) fn question(text: &str, dialect: Option<Dialect>, types: Declarations) -> Result<Question> {
    let text = text.trim();
    if let Some(whole) = yaml::parse(text).ok().filter(|node| node.get("ask").is_some()) {
        return in_notation(&whole, dialect).context("cannot read the question");
    }
    if !text.contains(|c: char| c.is_whitespace() || "(=;{".contains(c)) {
        let found = of_case(text);
        // `1+2` is one word too.
        let has_operator = text.contains(['+', '-', '~', '&', '<', '?']);
        if found.is_ok() || text.starts_with(char::is_alphabetic) || !has_operator {
            return found;
        }
    }
    written(text, dialect, types).map_err(|fault| anyhow!(fault.message(text)))
}

fn in_notation(whole: &Node, dialect: Option<Dialect>) -> Result<Question> {
    let read_as = |dialect: Dialect| -> Result<Question> {
        let dialect = Node::pair("dialect", Node::quoted(1, dialect.into()));
        let implied = dialect.entries()?.iter().filter(|_| whole.get("dialect").is_none());
        Ok(Node::mapping(1, whole.entries()?.iter().chain(implied).cloned().collect()).read()?)
    };
    match dialect {
        Some(dialect) => read_as(dialect),
        None if whole.get("expression").is_some() => read_as(Dialect::CSharp7),
        None => read_as(Dialect::CSharp).or_else(|error| read_as(Dialect::CSharp7).map_err(|_| error)),
    }
}

fn of_case(id: &str) -> Result<Question> {
    let cases = Suite::built_in()?.cases;
    let found = cases.iter().find(|case| case.id == id);
    found.map(|case| case.question.clone()).ok_or_else(|| {
        let hint = did_you_mean(id, cases.iter().map(|case| &case.id));
        anyhow!("`{id}` is not a case's ID, nor a conversion (see `castcheck explain --help`){hint}")
    })
}

fn written(text: &str, dialect: Option<Dialect>, types: Declarations) -> Read<Question> {
    let (named, line) = words::leading::<Dialect>(text);
    let dialect = named.or(dialect);
    match in_dialect(text, line, dialect, types.clone()) {
        Err(fault) if dialect.is_none() && may_be_csharp(line) => {
            in_dialect(text, line, Some(Dialect::CSharp7), types).map_err(|newer| fault.or_newer(newer))
        }
        read => read,
    }
}

fn may_be_csharp(line: &str) -> bool {
    words::mode(line).is_none_or(|mode| Dialect::CSharp.modes().contains(&mode))
        && !lexer::tokens(line, line).is_ok_and(|tokens| angelscript::is_plainly_angelscript(&tokens))
}

/// `line` is a slice of `text`. Without a dialect, it is read as `csharp` unless it looks like another.
fn in_dialect(text: &str, line: &str, dialect: Option<Dialect>, types: Declarations) -> Read<Question> {
    let dialect = match dialect {
        dialect @ Some(Dialect::JScript | Dialect::MoonSharp) => {
            return words::question(text, line, dialect, types);
        }
        dialect if words::is_word_form(line, dialect) => return words::question(text, line, dialect, types),
        Some(dialect) => dialect,
        None if angelscript::is_plainly_angelscript(&lexer::tokens(text, line)?) => Dialect::AngelScript,
        None => Dialect::CSharp,
    };
    Reader::new(text, line, dialect, types)?.program()
}
