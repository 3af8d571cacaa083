//! Questions and answers: the one notation of cases, plug-ins, findings and the command line.

mod answer;
mod declaration;
mod evaluation;
mod expectation;
mod formula;
mod functions;
mod parameters;
mod pattern;
mod question;
mod question_format;
mod schema;
mod text;
mod ty;
mod type_format;
mod value;
mod value_format;

pub use answer::{Answer, ErrorKind, Outcome, Via};
pub use declaration::{Declaration, Declarations, Kind, Operator, OperatorKind};
pub use evaluation::{Evaluation, Overloads, Variable};
pub use expectation::{Expectation, Verdict};
pub use formula::{Expr, Formula, SyntaxError, UnaryOperator};
pub use functions::{Body, Lambda};
pub use parameters::{Constraint, TypeParameter, Variance};
pub use question::{Ask, Binary, BinaryOperator, Conversion, Dialect, Draft, Mode, Overload, Question, Site};
#[doc(hidden)]
pub use question_format::{AskName, TypesApart};
pub use text::{Name, Text};
pub use ty::{Expression, Generic, Library, Script, Type};
pub use value::{Function, Value};

pub(crate) use expectation::{Accepted, Alternative, Call};
pub(crate) use formula::is_reserved;
pub(crate) use pattern::Pattern;
pub(crate) use value_format::Layout;

use serde::{Deserialize, Deserializer};

/// Reads a field whose `null` differs from its absence.
fn present<'de, T: Deserialize<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}

fn is_false(flag: &bool) -> bool {
    !flag
}
