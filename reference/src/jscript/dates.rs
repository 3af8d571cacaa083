//! How dates are spelled. The article gives no grammar, so only ISO 8601 is definite.

use jiff::SignedDuration;
use jiff::civil::{DateTime, datetime};

use super::DATE;
use crate::Value;
use crate::notation::Pattern;
use crate::trace::Trace;

const EPOCH: DateTime = datetime(1, 1, 1, 0, 0, 0, 0);
const TICKS_A_SECOND: i64 = 10_000_000;
const ISO: &str = "%Y-%m-%dT%H:%M:%S";

/// The dates that `text` may stand for.
pub(super) fn parse(trace: &Trace, text: &str) -> Option<Pattern> {
    if let Some(date) = [ISO, "%Y-%m-%d"].into_iter().find_map(|format| written_in(format, text)) {
        return Some(date.into());
    }
    let in_english = ["%B %-d, %Y", "%b %-d, %Y", "%B %-d, %Y %H:%M:%S", "%b %-d, %Y %H:%M:%S"];
    if let Some(date) = in_english.into_iter().find_map(|format| written_in(format, text)) {
        return trace.either("date-grammar", true).then(|| date.into());
    }
    let may_be_a_date = text.contains(char::is_numeric) || text.trim().is_empty();
    // ECMAScript "parses" what it cannot read as an invalid date, which a `DateTime` has no value for.
    let any_or_invalid = || trace.leave_open("date-grammar", Pattern::AnyValueOf(DATE).or([Value::Null]));
    (may_be_a_date && trace.either_about("date-grammar", 1, false)).then(any_or_invalid)
}

/// The date that `format` writes as exactly `text`.
fn written_in(format: &str, text: &str) -> Option<Value> {
    let date = DateTime::strptime(format, text).ok()?;
    let is_exact = date >= EPOCH && date.strftime(format).to_string() == text;
    is_exact.then(|| Value::DateTime(date.duration_since(EPOCH).as_secs() * TICKS_A_SECOND))
}

pub(super) fn iso_text(ticks: i64) -> String {
    EPOCH.saturating_add(SignedDuration::from_secs(ticks / TICKS_A_SECOND)).strftime(ISO).to_string()
}
