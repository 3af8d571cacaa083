//! Laws: what an implementation's own answers commit it to.
//!
//! Each law looks at one question and the answer that it got, and may [`Demand`] a certain answer to a
//! second question. The reference has no say in what is demanded. Some laws consult it only to stay away
//! from what the document leaves open.

use castcheck_reference::{
    Answer, Ask, Conversion, Dialect, Draft, ErrorKind, Expectation, Integer, Mode, OperatorKind, Outcome,
    Question, Script, Type, Value, rule_on,
};

use crate::implementation::ask;
use crate::{Error, Finding, Implementation, rewrite};

/// A question, and the answer that a law requires to it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Demand {
    /// The second question.
    pub question: Question,
    /// The answer that follows from the first.
    pub expected: Expectation,
}

/// One of this module's functions, with its name.
#[derive(Debug)]
#[non_exhaustive]
pub struct Law {
    /// The name in reports.
    pub name: &'static str,
    /// The function.
    pub demand: fn(&Question, &Answer) -> Option<Demand>,
}

/// Every law.
pub static ALL: &[Law] = &[
    Law { name: "predicate-agrees-with-conversion", demand: predicate_agrees_with_conversion },
    Law { name: "implicit-never-throws", demand: implicit_never_throws },
    Law { name: "references-keep-identity", demand: references_keep_identity },
    Law { name: "lossless-survives-round-trip", demand: lossless_survives_round_trip },
    Law { name: "implicit-implies-explicit", demand: implicit_implies_explicit },
    Law { name: "checked-success-equals-unchecked", demand: checked_success_equals_unchecked },
    Law { name: "renaming-changes-nothing", demand: renaming_changes_nothing },
    Law { name: "reordering-changes-nothing", demand: reordering_changes_nothing },
];

/// Asks `questions`, then what each of `laws` demands of the answers, and returns what breaks a law.
pub fn check(
    laws: &'static [Law],
    implementation: &mut dyn Implementation,
    questions: &[Question],
) -> Result<Vec<Finding>, Error> {
    let replies = ask(implementation, questions)?;
    let (mut premises, mut follow_ups) = (Vec::new(), Vec::new());
    for (question, answer) in
        questions.iter().zip(&replies).filter_map(|(question, reply)| Some((question, reply.answer()?)))
    {
        for (law, demand) in laws.iter().filter_map(|law| Some((law, law.apply(question, answer)?))) {
            premises.push((law, question, answer, demand.expected));
            follow_ups.push(demand.question);
        }
    }
    let replies = ask(implementation, &follow_ups)?;
    let exchanges = premises.into_iter().zip(follow_ups).zip(replies);
    let broken = exchanges.filter_map(|(((law, given, answer, expected), question), reply)| {
        is_broken(&expected, &question, reply.answer()?)
            .then(|| Finding::of_law(law, given, answer, Demand { question, expected }, reply))
    });
    Ok(broken.collect())
}

pub(crate) fn is_broken(demanded: &Expectation, question: &Question, answer: &Answer) -> bool {
    demanded.judge(question.dialect, answer) == castcheck_reference::Verdict::Departs
}

/// A law is written as its name.
impl serde::Serialize for Law {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name)
    }
}

impl Law {
    /// An implementation that cannot answer has committed itself to nothing.
    pub(crate) fn apply(&self, question: &Question, answer: &Answer) -> Option<Demand> {
        if matches!(answer.outcome, Outcome::Unsupported(_)) { None } else { (self.demand)(question, answer) }
    }
}

/// A compiler's predicate is false exactly when the conversion does not compile; JScript's and
/// MoonSharp's exactly when it fails.
pub fn predicate_agrees_with_conversion(question: &Question, answer: &Answer) -> Option<Demand> {
    let conversion = converted(question)?;
    // Lua cuts a tuple short before a conversion sees it, but not before the predicate does.
    if conversion.from == Type::Script(Script::Tuple) && conversion.site.is_some() {
        return None;
    }
    demand(
        asking(question, Ask::Allows(conversion.clone())),
        Answer::allowed(question.dialect.allows_despite(answer.error())),
    )
}

/// In C#, a predefined implicit conversion never throws: one that would must not compile.
pub fn implicit_never_throws(question: &Question, answer: &Answer) -> Option<Demand> {
    answer.error().filter(|error| !error.is_compile_time())?;
    let is_predefined = converted(question)?.mode == Mode::Implicit
        && question.dialect == Dialect::CSharp
        && !has_operators(question);
    is_predefined
        .then(|| Demand { question: question.clone(), expected: Answer::from(ErrorKind::Rejected).into() })
}

/// A reference conversion that gives an object gives the very one that it got.
pub fn references_keep_identity(question: &Question, answer: &Answer) -> Option<Demand> {
    let (conversion, result) = (converted(question)?, answer.value()?);
    let is_reference = |ty: &Type| match question.dialect {
        Dialect::CSharp => question.types.is_reference_type(ty),
        // `T(x)` may make a new object.
        _ => matches!(ty, Type::Handle { .. }) && conversion.mode != Mode::ValueCast,
    };
    // A failed `cast<T>` gives null.
    let is_other_object =
        result != conversion.operand() && !(conversion.mode == Mode::RefCast && *result == Value::Null);
    (is_other_object
        && is_reference(&conversion.from)
        && is_reference(&conversion.to)
        && !has_operators(question))
    .then(|| Demand {
        question: question.clone(),
        expected: Answer::from(conversion.operand().clone()).into(),
    })
}

/// What a document calls lossless converts back to the value that it came from.
pub fn lossless_survives_round_trip(question: &Question, answer: &Answer) -> Option<Demand> {
    let (Conversion { mode, to, .. }, result) = (converted(question)?, answer.value()?);
    let original = converted(question)?.operand();
    let from = original.ty();
    let is_long = matches!(from, Type::Integer(Integer::Long | Integer::ULong) | Type::Decimal);
    let mode_back = match (question.dialect, mode) {
        (Dialect::CSharp, Mode::Implicit) if from.is_numeric() && to.is_numeric() => Mode::Checked,
        (Dialect::AngelScript, Mode::Implicit) if from.is_numeric() && to.is_numeric() => Mode::ValueCast,
        (Dialect::JScript, _) if from.is_numeric() && to.is_numeric() => Mode::Coerce,
        (_, Mode::ToScript)
            if !is_long && (from.is_numeric() || matches!(from, Type::Bool | Type::String)) =>
        {
            Mode::Constrained
        }
        _ => return None,
    };
    // The losses that the documents admit are all open points.
    let back = asking(question, Ask::Convert(Conversion::of_value(mode_back, result.clone(), from)));
    demand(back, original.clone().into())
        .filter(|demand| is_defined(question) && is_defined(&demand.question))
}

/// What converts implicitly also converts with a cast, to the same value.
pub fn implicit_implies_explicit(question: &Question, answer: &Answer) -> Option<Demand> {
    let conversion = converted(question)
        .filter(|conversion| conversion.mode == Mode::Implicit && answer.value().is_some())?;
    let gives_value =
        |kind| question.types.iter().flat_map(|owner| &owner.operators).any(|operator| operator.kind == kind);
    let mut cast = conversion.clone();
    cast.site = None;
    cast.mode = match (question.dialect, &conversion.to) {
        (Dialect::CSharp, _) => Mode::Checked,
        // `cast<T>` does not call what `T(x)` does, and a handle could be meant for either.
        (_, Type::Handle { .. }) if gives_value(OperatorKind::OpImplConv) => return None,
        (_, Type::Handle { .. }) => Mode::RefCast,
        _ => Mode::ValueCast,
    };
    demand(asking(question, Ask::Convert(cast)), answer.clone())
        .filter(|demand| is_defined(question) && is_defined(&demand.question))
}

/// In C#, a cast that succeeds in a checked context gives the same in an unchecked one.
pub fn checked_success_equals_unchecked(question: &Question, answer: &Answer) -> Option<Demand> {
    let mut unchecked = converted(question)
        .filter(|conversion| conversion.mode == Mode::Checked && answer.value().is_some())?
        .clone();
    unchecked.mode = Mode::Unchecked;
    demand(asking(question, Ask::Convert(unchecked)), answer.clone())
}

/// The names of user types, and so their alphabetical order, do not matter.
pub fn renaming_changes_nothing(question: &Question, answer: &Answer) -> Option<Demand> {
    if question.types.is_empty() || !is_defined(question) {
        return None;
    }
    const NAMES: [&str; 12] =
        ["Zeta", "Yota", "Xi", "Tau", "Sigma", "Rho", "Pi", "Omega", "Nu", "Mu", "Lambda", "Kappa"];
    let mut rename = |ty: &mut Type| {
        if let Some(name) =
            question.types.iter().position(|declaration| declaration.ty() == *ty).and_then(|at| NAMES.get(at))
        {
            *ty = Type::Named((*name).into());
        }
    };
    let (mut renamed, mut expected) = (question.draft(), answer.clone());
    rewrite::types_in_draft(&mut renamed, &mut rename);
    rewrite::edit_declarations(&mut renamed, |list| {
        list.iter_mut().zip(NAMES).for_each(|(declaration, name)| declaration.name = name.into())
    });
    rewrite::types_in_answer(&mut expected, &mut rename);
    demand(renamed, expected)
}

/// The order of operators, of a type's interfaces and of overloads does not matter.
pub fn reordering_changes_nothing(question: &Question, answer: &Answer) -> Option<Demand> {
    let (mut reordered, mut expected) = (question.draft(), answer.clone());
    if let Ask::Overload(overload) = &mut reordered.ask {
        overload.candidates.reverse();
        if let Outcome::Chosen(index) = &mut expected.outcome {
            *index = overload.candidates.len().checked_sub(index.saturating_add(1))?;
        }
    }
    if question
        .types
        .iter()
        .any(|declaration| declaration.operators.len() > 1 || declaration.implements.len() > 1)
    {
        rewrite::edit_declarations(&mut reordered, |list| {
            for declaration in list {
                declaration.operators.reverse();
                declaration.implements.reverse();
            }
        });
    }
    (reordered != **question && is_defined(question)).then(|| demand(reordered, expected))?
}

fn converted(question: &Question) -> Option<&Conversion> {
    if let Ask::Convert(conversion) = &question.ask { Some(conversion) } else { None }
}

fn has_operators(question: &Question) -> bool {
    question.types.iter().any(|declaration| !declaration.operators.is_empty())
}

fn is_defined(question: &Question) -> bool {
    rule_on(question).expected.open().is_none()
}

fn asking(question: &Question, ask: Ask) -> Draft {
    Draft::new(question.dialect, question.types.clone(), ask)
}

/// A wrong answer can make a second question that is not valid, of which nothing is demanded.
fn demand(draft: Draft, mut expected: Answer) -> Option<Demand> {
    (expected.warning, expected.detail) = (None, None);
    Some(Demand { question: draft.validate().ok()?, expected: expected.into() })
}
