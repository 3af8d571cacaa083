//! The word form, which serves every dialect: `[MODE] [const] TYPE [VALUE] [to TYPE]`.

mod values;

use std::str::FromStr;

use castcheck_reference::{Ask, Conversion, Declarations, Dialect, Draft, Mode, Question, Type};

use super::angelscript::is_plainly_angelscript;
use super::fault::{Fault, Read};
use super::lexer::{self, Lexeme, offset};
use values::{Words, is_in_full};

/// Takes the first word, if it is a `T`.
pub(super) fn leading<T: FromStr>(text: &str) -> (Option<T>, &str) {
    let split = text.split_once(char::is_whitespace);
    let parsed = split.and_then(|(word, rest)| Some((word.parse().ok()?, rest.trim_start())));
    parsed.map_or((None, text), |(word, rest)| (Some(word), rest))
}

fn source_and_target(line: &str) -> (&str, Option<&str>) {
    let split = [" to ", " -> "].iter().find_map(|arrow| line.rsplit_once(arrow));
    split.map_or((line, None), |(source, target)| (source, Some(target.trim())))
}

/// The mode that `line` begins with. In `default to int`, the first word is the source instead.
pub(super) fn mode(line: &str) -> Option<Mode> {
    leading(source_and_target(line).0).0
}

/// Whether `line` is in the word form, and not source code.
pub(super) fn is_word_form(line: &str, dialect: Option<Dialect>) -> bool {
    if leading::<Mode>(line).0.is_some_and(|mode| !matches!(mode, Mode::Checked | Mode::Unchecked)) {
        return true;
    }
    let is_modern = dialect == Some(Dialect::CSharp7);
    // Only a tuple type has parentheses.
    let may_be_type = |target: &str| {
        !target.contains(['=', ';', '"'])
            && (!target.contains(['(', ')']) || (is_modern && target.contains(',')))
    };
    let has_target = source_and_target(line).1.is_some_and(may_be_type);
    // A bare string need not be made of tokens, and an arrow in a comment is no arrow.
    let Ok(tokens) = lexer::tokens(line, line) else { return has_target };
    let has_any = |texts: &[&str]| tokens.iter().any(|token| texts.contains(&token.text));
    let is_all_comment = tokens[0].lexeme == Lexeme::End;
    let has_code = is_all_comment || has_any(&["=", "(", ";", "{", "+", "*", "?", "<", "=>", "as", "is"]);
    // After a word, a minus is a sign, as in `int -1`.
    let has_minus = tokens[0].text == "-"
        || tokens.windows(2).any(|pair| pair[0].lexeme != Lexeme::Word && pair[1].text == "-");
    let has_operator = is_modern && (has_any(&["==", "&", "<<", "??", "~"]) || has_minus);
    !(has_code || has_operator) || (has_target && has_any(&["to", "->"]))
}

/// `line` is a slice of `text`.
pub(super) fn question(
    text: &str,
    line: &str,
    dialect: Option<Dialect>,
    types: Declarations,
) -> Read<Question> {
    let (source, target) = source_and_target(line);
    let (mode, source) = leading::<Mode>(source);
    // In `const A@`, the word is part of the type.
    let after_const = source
        .strip_prefix("const ")
        .filter(|rest| !rest.split(' ').next().is_some_and(|ty| ty.ends_with('@')));
    let operand = after_const.unwrap_or(source).trim();
    let (from, value) = if dialect == Some(Dialect::CSharp7) {
        modern_type_and_value(operand)
    } else {
        type_and_value(operand)
    };
    let dialect = dialect.unwrap_or_else(|| implied_dialect(mode, [from, target]));
    let words = Words { text, dialect, types };

    let (from, value) = words.operand(from, value)?;
    let mode = mode.unwrap_or(match (dialect, target) {
        (Dialect::MoonSharp, Some(_)) => Mode::Constrained,
        (Dialect::MoonSharp, None) if matches!(from, Type::Script(_) | Type::Boolean) => Mode::Default,
        _ => dialect.modes()[0],
    });
    let to = match (target, mode.implied_target()) {
        (Some(to), _) => words.ty(to)?,
        (None, Some(implied)) => implied,
        (None, None) if mode == Mode::Condition => Type::Bool,
        (None, None) => {
            return Err(Fault::new(text.len(), "the target is missing: end the line with `to TYPE`"));
        }
    };
    let mut conversion = Conversion::of_type(mode, from, to);
    (conversion.constant, conversion.value) = (after_const.is_some(), value);
    let ask = if conversion.value.is_some() { Ask::Convert(conversion) } else { Ask::Allows(conversion) };
    let draft = Draft::new(dialect, words.types, ask);
    draft.validate().map_err(|invalid| Fault::invalid(invalid, text, offset(text, source)))
}

fn implied_dialect(mode: Option<Mode>, types: [Option<&str>; 2]) -> Dialect {
    let is_angelscript = |ty: &str| lexer::tokens(ty, ty).is_ok_and(|tokens| is_plainly_angelscript(&tokens));
    let by_types =
        if types.into_iter().flatten().any(is_angelscript) { Dialect::AngelScript } else { Dialect::CSharp };
    let has_mode = |dialect: &Dialect| mode.is_none_or(|mode| dialect.modes().contains(&mode));
    [by_types].iter().chain(Dialect::ALL).copied().find(has_mode).unwrap_or(by_types)
}

/// Splits `TYPE`, `TYPE VALUE` or a value alone. A value that is left out is empty.
fn type_and_value(source: &str) -> (Option<&str>, &str) {
    let type_ends = source.match_indices(' ').map(|(at, _)| at).find(|&at| &source[..at] != "const");
    let (ty, value) = source.split_at(type_ends.unwrap_or(source.len()));
    let is_number = source.starts_with(|first: char| first.is_ascii_digit() || first == '-');
    let is_constant = value.is_empty() && (ty.ends_with(".MaxValue") || ty.ends_with(".MinValue"));
    if is_in_full(source) || is_number || is_constant { (None, source) } else { (Some(ty), value.trim()) }
}

/// The same, where a type may have spaces within its brackets, and a lambda may stand alone.
fn modern_type_and_value(source: &str) -> (Option<&str>, &str) {
    let mut open = 0;
    let type_ends = source.find(|c| {
        open += i32::from(matches!(c, '(' | '<')) - i32::from(matches!(c, ')' | '>'));
        c == ' ' && open == 0
    });
    let mut two_words = ["interpolated string", "throw expression"].into_iter();
    let type_ends = two_words.find(|kind| source.starts_with(kind)).map(str::len).or(type_ends);
    let (ty, value) = source.split_at(type_ends.unwrap_or(source.len()));
    if type_and_value(source).0.is_none() || value.starts_with(" =>") {
        return (None, source);
    }
    (Some(ty), value.trim())
}
