//! The real compilers of both editions, and their runtimes, as their errata describe them.
//!
//! An engine first makes a [`Plan`] for a conversion, and then runs it. The reference is asked about each step
//! that no erratum touches.

mod binder;
mod candidates;
mod constants;
mod expressions;
mod functions;
mod mcs;
mod references;
mod runs;
mod runtime;
mod search;
mod tuples;

use castcheck_reference::{
    Answer, Ask, Conversion, Declarations, Dialect, Draft, ErrorKind, Expectation, Mode, Outcome, Question,
    Type, Value, rule_on,
};

use crate::dialects::common::model::{Model, Quirks};
use candidates::Route;
use runs::{Guess, Runs};

pub(super) struct Engines;

impl Model for Engines {
    fn admits(&self, question: &Question, actual: &Answer, quirks: &Quirks) -> bool {
        let engine = Engine::new(question, quirks);
        match &question.ask {
            Ask::Allows(conversion) => actual.outcome == engine.allows(conversion),
            Ask::Convert(_) | Ask::Evaluate(_)
                if actual.error() == Some(ErrorKind::Other) && engine.cannot_load(&question.ask) =>
            {
                true
            }
            Ask::Convert(conversion) => engine.convert(conversion).admit(actual),
            Ask::Evaluate(evaluation) => engine.evaluate(evaluation).accepts(question.dialect, actual),
            Ask::Declare => engine.admits_declarations(&question.ask, actual),
            _ => false,
        }
    }

    fn guesses(&self, question: &Question, quirks: &Quirks) -> Vec<Answer> {
        let engine = Engine::new(question, quirks);
        match &question.ask {
            Ask::Convert(conversion) => engine.convert(conversion).examples(),
            Ask::Evaluate(evaluation) => engine.evaluate(evaluation).examples(),
            _ => Vec::new(),
        }
    }
}

#[derive(Clone)]
struct Engine<'a> {
    dialect: Dialect,
    types: &'a Declarations,
    /// The types without their operators, for asking the reference about predefined conversions.
    hierarchy: Declarations,
    quirks: &'a Quirks<'a>,
    /// Whether this is the binder of `dynamic` at work, rather than the compiler.
    is_binder: bool,
}

enum Plan<'a> {
    Refused,
    /// The compiler itself fails.
    Crashes,
    Predefined,
    Elementwise,
    Through(Route<'a>),
    AtRunTime,
    /// The source has no type, and this is what it gives.
    Gives(Answer),
}

impl<'a> Engine<'a> {
    fn new(question: &'a Question, quirks: &'a Quirks<'a>) -> Self {
        let mut hierarchy = question.types.to_vec();
        hierarchy.iter_mut().for_each(|declaration| declaration.operators.clear());
        Self {
            dialect: question.dialect,
            types: &question.types,
            hierarchy: hierarchy.into(),
            quirks,
            is_binder: false,
        }
    }

    fn is_modern(&self) -> bool {
        self.dialect == Dialect::CSharp7
    }

    fn compiles(&self, conversion: &Conversion) -> bool {
        self.allows(conversion) == Outcome::Allowed(true)
    }

    fn allows(&self, conversion: &Conversion) -> Outcome {
        match self.plan(&self.as_typed(conversion)) {
            Plan::Crashes => Outcome::Error(ErrorKind::Other),
            plan => Outcome::Allowed(!matches!(plan, Plan::Refused)),
        }
    }

    fn convert(&self, conversion: &Conversion) -> Runs {
        let conversion = &self.as_typed(conversion);
        match self.plan(conversion) {
            Plan::Refused => ErrorKind::Rejected.into(),
            Plan::Crashes => ErrorKind::Other.into(),
            Plan::Predefined => self.predefined(conversion),
            Plan::Elementwise => self.convert_elements(conversion),
            Plan::Through(route) => self.through(&route, conversion),
            Plan::AtRunTime => self.bind(conversion),
            Plan::Gives(answer) => answer.into(),
        }
    }

    fn plan(&self, conversion: &Conversion) -> Plan<'a> {
        if let Some(plan) = self.plan_in_mcs(conversion) {
            return plan;
        }
        if let Some(plan) = self.plan_by_expression(conversion).or_else(|| self.plan_for_tuples(conversion)) {
            return plan;
        }
        if self.has_predefined(conversion) || self.is_real_zero_to_enum(conversion) {
            return if self.refuses_constant(conversion) { Plan::Refused } else { Plan::Predefined };
        }
        match self.route_in_mcs(conversion) {
            Some(route) if !self.refuses_constant(&step(conversion, &route.from)) => Plan::Through(route),
            _ => Plan::Refused,
        }
    }

    /// What the document says when no operator is in play.
    fn by_the_document(&self, ask: Ask) -> Expectation {
        let question = Draft::new(self.dialect, self.hierarchy.clone(), ask).validate();
        question
            .map_or_else(|_| Answer::from(ErrorKind::Rejected).into(), |question| rule_on(&question).expected)
    }

    /// Whether there is a conversion, even if this constant would overflow in it.
    fn document_allows(&self, conversion: &Conversion) -> bool {
        let allows = |conversion| {
            self.by_the_document(Ask::Allows(conversion)).answer().outcome == Outcome::Allowed(true)
        };
        allows(conversion.clone()) || (conversion.constant && allows(as_variable(conversion)))
    }

    fn has_predefined(&self, conversion: &Conversion) -> bool {
        let Conversion { from, to, mode, .. } = conversion;
        if let Some(exists) = self.has_predefined_in_mcs(conversion) {
            return exists;
        }
        if self.document_allows(conversion) {
            return *mode == Mode::Implicit || !self.lacks_listed_cast(from, to);
        }
        self.is_enum_zero(conversion)
            || self.has_unlisted_upcast(from, to)
            || (*mode != Mode::Implicit && self.has_unlisted_cast(from, to))
    }

    /// The result of a predefined conversion that is known to compile.
    fn predefined(&self, conversion: &Conversion) -> Runs {
        if let Some(runs) = self.predefined_on_mono(conversion) {
            return runs;
        }
        let is_number = |ty: &Type| ty.bare().is_numeric() || self.types.underlying(ty.bare()).is_some();
        if *conversion.operand() == Value::Null && conversion.from.bare() != &conversion.from {
            return self.by_the_document(Ask::Convert(conversion.clone())).into();
        }
        if !is_number(&conversion.from) || !is_number(&conversion.to) {
            return self.check_at_run_time(conversion);
        }
        let cast = as_plain_cast(conversion);
        let unusual = self.miscompiled_constant(conversion).or_else(|| self.by_the_library(&cast));
        unusual.unwrap_or_else(|| self.by_the_document(Ask::Convert(cast)).into())
    }

    /// A step before or after an operator.
    fn standard(&self, conversion: &Conversion) -> Runs {
        if self.plan_for_tuples(conversion).is_some() {
            self.convert_elements(conversion)
        } else if let Type::Expression(_) = conversion.from {
            self.convert(conversion)
        } else {
            self.predefined(conversion)
        }
    }

    fn through(&self, route: &Route, conversion: &Conversion) -> Runs {
        let steps = [(&conversion.from, &route.from), (&route.to, &conversion.to)];
        let unboxes_an_enum = steps
            .iter()
            .any(|(from, to)| **from == references::ENUM && self.types.underlying(to.bare()).is_some());
        if unboxes_an_enum && self.quirks.has("system-enum-step-invalid-il") {
            return ErrorKind::Other.into();
        }
        if self.binder_fails_before(route, &conversion.to) {
            return ErrorKind::InvalidOperation.into();
        }
        if let Some(runs) = self.null_source_in_mcs(route, conversion) {
            return runs;
        }
        let after = |result: &Value| {
            if self.binder_fails_after(route, result, &conversion.to) {
                return ErrorKind::InvalidOperation.into();
            }
            self.standard(&variable(
                self.mode_after(route, conversion.mode),
                &route.to,
                result,
                self.target_in_mcs(route, result, &conversion.to),
            ))
        };
        self.standard(&step(conversion, &route.from)).then(|argument| {
            if *argument == Guess::Exactly(Value::Null) && route.from != *route.operator.source() {
                return if route.is_lifted {
                    after(&Value::Null)
                } else {
                    ErrorKind::InvalidOperation.into()
                };
            }
            let result =
                route.operator.returns.as_ref().map(|result| self.result_in_mcs(route, result, conversion));
            let rest = result.as_ref().map_or(ErrorKind::Thrown.into(), after);
            rest.after_call(route.operator, argument)
        })
    }
}

/// The same source on its way to another type.
fn step(conversion: &Conversion, to: &Type) -> Conversion {
    let mut step = conversion.clone();
    (step.to, step.site) = (to.clone(), None);
    step
}

fn variable(mode: Mode, from: &Type, value: &Value, to: &Type) -> Conversion {
    let mut conversion = Conversion::of_type(mode, from.clone(), to.clone());
    conversion.value = Some(value.clone());
    conversion
}

fn as_variable(conversion: &Conversion) -> Conversion {
    let mut variable = conversion.clone();
    variable.constant = false;
    variable
}

/// The cast of a variable, between types that are not nullable, that does the work of a numeric conversion.
fn as_plain_cast(conversion: &Conversion) -> Conversion {
    let mode = if conversion.mode == Mode::Implicit { Mode::Checked } else { conversion.mode };
    variable(mode, conversion.from.bare(), conversion.operand(), conversion.to.bare())
}

#[cfg(test)]
mod tests {
    use arbitrary::Unstructured;

    use super::*;
    use crate::dialects::generate;

    /// A departure that the model makes of its own accord has no name, and hides the errata that would explain it.
    #[test]
    fn without_errata_the_engines_follow_the_document() {
        const COUNT: usize = 20_000;
        let mut bytes = vec![0; COUNT * 100];
        fastrand::Rng::with_seed(1).fill(&mut bytes);
        for question in generate::questions(Dialect::CSharp7, &mut Unstructured::new(&bytes), COUNT) {
            let expected = rule_on(&question).expected;
            if expected.open().is_some() {
                continue;
            }
            for guess in Engines.guesses(&question, &Quirks::all_of(&[])) {
                let shown = || serde_json::json!({"question": question, "model": guess});
                assert!(expected.accepts(question.dialect, &guess), "{}", shown());
            }
        }
    }
}
