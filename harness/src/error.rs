//! Why a run could not be made.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// A file, and a line in it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Place {
    pub file: Arc<str>,
    pub line: u32,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// Why a run could not be made: bad input, or an implementation that does not work at all.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
}

impl Error {
    /// An error with this message, which should name the cause and the remedy.
    pub fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string() }
    }

    pub(crate) fn at(place: &Place, cause: impl fmt::Display) -> Self {
        Self::new(format!("{place}: {}", abridged(&cause.to_string())))
    }

    pub(crate) fn in_file(path: &Path, cause: impl fmt::Display) -> Self {
        Self::new(format!("{}: {cause}", path.display()))
    }

    /// One error for many, so that a user can mend them all in one go.
    pub(crate) fn all(errors: &[Self]) -> Result<(), Self> {
        const MOST_SHOWN: usize = 25;
        let mut lines: Vec<String> = errors.iter().take(MOST_SHOWN).map(Self::to_string).collect();
        if errors.len() > MOST_SHOWN {
            lines.push(format!("and {} more", errors.len() - MOST_SHOWN));
        }
        if lines.is_empty() { Ok(()) } else { Err(Self::new(lines.join("\n"))) }
    }
}

/// `text` without its middle, if it is long. Messages quote input, and input can be megabytes.
pub(crate) fn abridged(text: &str) -> String {
    const KEPT_AT_EACH_END: usize = 250;
    let starts = || text.char_indices().map(|(at, _)| at);
    match starts().nth(KEPT_AT_EACH_END).zip(starts().nth_back(KEPT_AT_EACH_END)) {
        Some((head, tail)) if head < tail => format!("{} ... {}", &text[..head], &text[tail..]),
        _ => text.into(),
    }
}
