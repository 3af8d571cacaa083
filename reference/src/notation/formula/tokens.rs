//! Cutting an expression into tokens, and reading its literals.

use super::SyntaxError;
use crate::number::Numeral;
use crate::{Decimal, Integer, Value};

/// The longer ones first. Those that are outside the subset are here so that they can be named.
const SYMBOLS: [&str; 28] = [
    "<<=", "??=", "??", "<<", "==", "+=", "++", "--", "&&", "<=", "!=", "-=", "&=", ">=", "||", "=>", "*=",
    "/=", "|=", "+", "-", "~", "&", "<", "?", ":", "(", ")",
];
const TYPE_KEYWORDS: [&str; 15] = [
    "sbyte", "byte", "short", "ushort", "int", "uint", "long", "ulong", "char", "float", "double", "decimal",
    "bool", "string", "object",
];
/// The rest of 6.4.4. A compiler would take none of them for a name.
#[rustfmt::skip]
const OTHER_KEYWORDS: &[&str] = &[
    "abstract", "as", "base", "break", "case", "catch", "checked", "class", "const", "continue", "default",
    "delegate", "do", "else", "enum", "event", "explicit", "extern", "false", "finally", "fixed", "for",
    "foreach", "goto", "if", "implicit", "in", "interface", "internal", "is", "lock", "namespace", "new",
    "null", "operator", "out", "override", "params", "private", "protected", "public", "readonly", "ref",
    "return", "sealed", "sizeof", "stackalloc", "static", "struct", "switch", "this", "throw", "true", "try",
    "typeof", "unchecked", "unsafe", "using", "virtual", "void", "volatile", "while",
];

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    /// Empty at the end of the expression.
    pub text: &'a str,
    pub column: usize,
    pub literal: Option<Value>,
}

pub(super) fn is_type_keyword(word: &str) -> bool {
    TYPE_KEYWORDS.contains(&word)
}

/// Whether the word cannot name a variable or a function.
pub(crate) fn is_reserved(word: &str) -> bool {
    is_type_keyword(word) || OTHER_KEYWORDS.contains(&word)
}

impl Token<'_> {
    pub fn is_word(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
    }

    pub fn is_name(&self) -> bool {
        self.is_word() && !is_reserved(self.text)
    }
}

pub(super) fn tokens(text: &str) -> Result<Vec<Token<'_>>, SyntaxError> {
    let (mut tokens, mut rest, mut column) = (Vec::new(), text, 1);
    loop {
        let trimmed = rest.trim_start();
        column += rest[..rest.len() - trimmed.len()].chars().count();
        let (length, literal) = first_token(trimmed).map_err(|cause| SyntaxError { column, cause })?;
        let text;
        (text, rest) = trimmed.split_at(length);
        tokens.push(Token { text, column, literal });
        if text.is_empty() {
            return Ok(tokens);
        }
        column += text.chars().count();
    }
}

/// Its length in bytes, and its value if it is a literal.
fn first_token(text: &str) -> Result<(usize, Option<Value>), String> {
    let starts_with_digit = |text: &str| text.starts_with(|first: char| first.is_ascii_digit());
    let Some(first) = text.chars().next() else { return Ok((0, None)) };
    if starts_with_digit(text) || text.strip_prefix('.').is_some_and(starts_with_digit) {
        let length = length_of_number(text);
        return Ok((length, Some(number(&text[..length])?)));
    }
    match (first, length_of_word(text)) {
        ('"' | '\'', _) => quoted(text, first).map(|(length, value)| (length, Some(value))),
        (_, 0) => Ok((
            SYMBOLS.iter().find(|it| text.starts_with(**it)).map_or(first.len_utf8(), |it| it.len()),
            None,
        )),
        (_, length) => Ok(match &text[..length] {
            "null" => (length, Some(Value::Null)),
            word => (length, word.parse().ok().map(Value::Bool)),
        }),
    }
}

fn length_of_word(text: &str) -> usize {
    text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count()
}

fn length_of_number(text: &str) -> usize {
    let mut length = length_of_word(text);
    let continues_after = |length: usize, marks: &[char]| {
        text[length..]
            .strip_prefix(marks)
            .is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_digit()))
    };
    if continues_after(length, &['.']) {
        length += 1 + length_of_word(&text[length + 1..]);
    }
    if text[..length].ends_with(['e', 'E']) && continues_after(length, &['+', '-']) {
        length += 1 + length_of_word(&text[length + 1..]);
    }
    length
}

/// 6.4.5.3 and 6.4.5.4
fn number(text: &str) -> Result<Value, String> {
    use Integer::*;
    let digits = text.trim_end_matches(|last: char| last.is_ascii_alphabetic());
    let unknown = || {
        format!(
            "`{text}` is not a literal of the subset, whose numbers are like 5, 1u, 1L, 1UL, 2.5, 2.5f and 2.5m"
        )
    };
    let too_large = || format!("`{text}` is too large for its type");
    let numeral = Numeral::parse(digits).ok_or_else(unknown)?;
    let whole = |types: &[Integer]| {
        let whole = digits.parse().map_err(|_| too_large())?;
        types.iter().find(|ty| ty.holds(whole)).map(|&ty| Value::Integer(ty, whole)).ok_or_else(too_large)
    };
    match (&*text[digits.len()..].to_ascii_lowercase(), digits.bytes().all(|byte| byte.is_ascii_digit())) {
        ("", true) => whole(&[Int, UInt, Long, ULong]),
        ("u", true) => whole(&[UInt, ULong]),
        ("l", true) => whole(&[Long, ULong]),
        ("ul" | "lu", true) => whole(&[ULong]),
        ("" | "d", _) => {
            digits.parse().ok().filter(|real: &f64| real.is_finite()).map(Value::Double).ok_or_else(too_large)
        }
        ("f", _) => {
            digits.parse().ok().filter(|real: &f32| real.is_finite()).map(Value::Float).ok_or_else(too_large)
        }
        ("m", _) => {
            let rounded = || Decimal::round(&numeral.value()).map(|rounded| rounded.nearest);
            Decimal::spelled(&numeral).or_else(rounded).map(Value::Decimal).ok_or_else(too_large)
        }
        _ => Err(unknown()),
    }
}

fn quoted(text: &str, quote: char) -> Result<(usize, Value), String> {
    let (mut units, mut characters) = (Vec::new(), text[1..].chars());
    loop {
        match characters.next() {
            None | Some('\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}') => {
                return Err(format!("the literal has no closing {quote} on its line"));
            }
            Some('\\') => units.push(escape(&mut characters)?),
            Some(character) if character == quote => break,
            Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
        }
    }
    let value = match (quote, &units[..]) {
        ('"', _) => Value::String(units.into()),
        (_, &[unit]) => Value::Integer(Integer::Char, unit.into()),
        _ => return Err("a character literal holds one UTF-16 code unit".into()),
    };
    Ok((text.len() - characters.as_str().len(), value))
}

fn escape(characters: &mut std::str::Chars) -> Result<u16, String> {
    let unit = match characters.next() {
        Some('u') => {
            let digits: String = characters.take(4).filter(char::is_ascii_hexdigit).collect();
            u16::from_str_radix(&digits, 16).ok().filter(|_| digits.len() == 4)
        }
        Some(itself @ ('\\' | '\'' | '"')) => Some(itself as u16),
        Some('0') => Some(0),
        Some('t') => Some(9),
        Some('n') => Some(10),
        Some('r') => Some(13),
        _ => None,
    };
    unit.ok_or_else(|| r#"the literal has an escape other than \\ \' \" \0 \t \n \r and \uXXXX"#.into())
}
