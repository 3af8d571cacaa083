//! The laws hold for the reference, and each can fail.

use castcheck::notation::{
    Answer, Ask, Conversion, Dialect, Draft, ErrorKind, Expr, Integer, Mode, Outcome, Question, Type, Value,
};
use castcheck::{Reference, Suite, generate, laws};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{Fault, Faulty, sample};

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_reference_keeps_every_law(dialect in proptest::sample::select(Dialect::ALL), bytes in proptest::collection::vec(any::<u8>(), 0..600)) {
        let questions = generate::questions(dialect, &mut arbitrary::Unstructured::new(&bytes), 6);
        let findings = laws::check(laws::ALL, &mut Reference, &questions).unwrap();
        prop_assert!(findings.is_empty(), "\n{}", findings[0]);
    }
}

#[test]
fn the_reference_keeps_every_law_on_the_suite() {
    let questions: Vec<Question> =
        Suite::built_in().unwrap().cases().iter().map(|case| case.question.clone()).collect();
    let findings = laws::check(laws::ALL, &mut Reference, &questions).unwrap();
    assert!(findings.is_empty(), "{}", findings[0]);
}

fn in_mode(question: &Question, mode: Mode) -> bool {
    matches!(&question.ask, Ask::Convert(conversion) if conversion.mode == mode)
}

fn is_from(question: &Question, test: fn(&Type) -> bool) -> bool {
    question.conversion().is_some_and(|conversion| test(&conversion.from))
}

fn has_part(question: &Question, test: fn(&Expr) -> bool) -> bool {
    question.evaluation().is_some_and(|evaluation| evaluation.expression.tree().all().into_iter().any(test))
}

fn off_by_one(right: &Answer) -> Option<Answer> {
    let &Value::Integer(integer, number) = right.value()? else { return None };
    Some(Value::Integer(integer, integer.wrap(number + 1)).into())
}

#[test]
fn each_law_catches_an_implementation_that_breaks_it() {
    use Dialect::{AngelScript, CSharp, CSharp7};
    let breakers: [(&str, &[Dialect], Fault); 14] = [
        ("predicate-agrees-with-conversion", Dialect::ALL, |question, _| {
            matches!(question.ask, Ask::Allows(_)).then(|| Answer::allowed(true))
        }),
        ("implicit-never-throws", &[CSharp, CSharp7], |question, right| {
            right.value().filter(|_| in_mode(question, Mode::Implicit)).map(|_| ErrorKind::Overflow.into())
        }),
        ("references-keep-identity", &[CSharp, CSharp7, AngelScript], |_, right| match right.value()? {
            Value::Labelled(ty, _) => Some(Value::Labelled(ty.clone(), "a copy".into()).into()),
            _ => None,
        }),
        ("lossless-survives-round-trip", Dialect::ALL, |_, right| off_by_one(right)),
        ("implicit-implies-explicit", &[CSharp, CSharp7, AngelScript], |question, right| {
            off_by_one(right).filter(|_| in_mode(question, Mode::Implicit))
        }),
        ("checked-success-equals-unchecked", &[CSharp, CSharp7], |question, right| {
            off_by_one(right).filter(|_| in_mode(question, Mode::Unchecked))
        }),
        ("renaming-changes-nothing", Dialect::ALL, |question, _| {
            (question.types.first()?.name.len() > 1).then(|| ErrorKind::Other.into())
        }),
        ("reordering-changes-nothing", &[CSharp, CSharp7, AngelScript], |question, right| {
            match &right.outcome {
                Outcome::Chosen(_) => Some(Outcome::Chosen(0).into()),
                _ => right
                    .via
                    .as_ref()
                    .and(question.types.iter().find_map(|owner| owner.operators.first()))
                    .map(|first| right.clone().with_via(&first.name, None)),
            }
        }),
        ("nullable-agrees-with-underlying", &[CSharp7], |question, right| {
            off_by_one(right).filter(|_| is_from(question, Type::is_nullable))
        }),
        ("dynamic-agrees-with-static", &[CSharp7], |question, right| {
            off_by_one(right).filter(|_| is_from(question, Type::is_dynamic))
        }),
        ("tuple-agrees-with-element", &[CSharp7], |_, right| off_by_one(right)),
        ("unboxing-undoes-boxing", &[CSharp7], |question, right| {
            off_by_one(right).filter(|_| is_from(question, |ty| *ty == Type::Object))
        }),
        ("explicit-casts-change-nothing", &[CSharp7], |question, right| {
            off_by_one(right).filter(|_| has_part(question, |part| matches!(part, Expr::Cast(..))))
        }),
        ("constants-agree-with-variables", &[CSharp7], |question, right| {
            off_by_one(right).filter(|_| has_part(question, |part| matches!(part, Expr::Literal(_))))
        }),
    ];
    assert_eq!(breakers.len(), laws::ALL.len());
    for (index, (name, dialects, fault)) in breakers.into_iter().enumerate() {
        for &dialect in dialects {
            let findings =
                laws::check(&laws::ALL[index..=index], &mut Faulty(vec![fault]), &sample(dialect, 3000))
                    .unwrap();
            let finding = findings
                .first()
                .unwrap_or_else(|| panic!("{name} holds in {dialect}, although it is broken"));
            assert_eq!(finding.law(), Some(name));
            // What a fuzz target prints is a case that the broken implementation fails.
            let report = Suite::from_yaml("finding", &finding.to_string())
                .unwrap()
                .run(&mut Faulty(vec![fault]))
                .unwrap();
            assert_eq!(report.failed() + report.known(), 1, "{finding}");
        }
    }
}

#[test]
fn what_a_document_refuses_is_not_lossless() {
    for (dialect, real) in [(Dialect::CSharp, -0.0), (Dialect::AngelScript, -0.0), (Dialect::CSharp, 1.5)] {
        let conversion =
            Conversion::of_value(Mode::Implicit, Value::Float(real), Type::Integer(Integer::Int));
        let question = Draft::new(dialect, Default::default(), Ask::Convert(conversion)).validate().unwrap();
        let answer = Value::Integer(Integer::Int, real as i128).into();
        assert!(laws::lossless_survives_round_trip(&question, &answer).is_none());
    }
}

#[test]
fn a_cast_that_brings_in_an_operator_is_not_demanded_to_change_nothing() {
    let compared_with_null = |operators: &str| {
        let question = format!(
            r#"{{"dialect": "csharp7", "ask": "evaluate", "mode": "checked", "expression": "a == null",
            "variables": {{"a": {{"value": {{"W": "a"}}}}}},
            "types": [{{"name": "W", "kind": "class", "operators": [{operators}
                {{"name": "x", "kind": "==", "params": ["W", "long"], "to": "bool", "throws": true}}]}}]}}"#
        );
        let question: Question = serde_json::from_str(&question).unwrap();
        laws::explicit_casts_change_nothing(&question, &castcheck::notation::answer(&question))
    };
    assert!(compared_with_null("").is_some());
    let to_a_number = r#"{"name": "b", "kind": "implicit", "from": "W", "to": "ushort", "throws": true},"#;
    assert!(compared_with_null(to_a_number).is_none());
}

#[test]
fn a_constant_that_reaches_another_operator_is_not_demanded_to_agree() {
    let cast_of_an_int = |operators: &str| {
        let question = format!(
            r#"{{"dialect": "csharp7", "ask": "evaluate", "mode": "checked", "expression": "(W)a",
            "variables": {{"a": {{"value": {{"int": "7"}}}}}},
            "types": [{{"name": "W", "kind": "class", "operators": [{operators}
                {{"name": "a", "kind": "implicit", "from": "ushort", "to": "W", "throws": true}}]}}]}}"#
        );
        let question: Question = serde_json::from_str(&question).unwrap();
        laws::constants_agree_with_variables(&question, &castcheck::notation::answer(&question))
    };
    assert!(cast_of_an_int("").is_some());
    let from_uint = r#"{"name": "b", "kind": "explicit", "from": "uint", "to": "W", "throws": true},"#;
    assert!(cast_of_an_int(from_uint).is_none());
}
