//! The generators reach every rule, and aim at near misses.

use std::collections::BTreeSet;

use castcheck::notation::{Dialect, ErrorKind, Outcome, rule_on};

use crate::sample;

#[test]
fn a_hundred_thousand_questions_reach_exactly_the_rules_that_rest_on_no_others() {
    let catalogue = std::process::Command::new(env!("CARGO_BIN_EXE_castcheck"))
        .args(["rules", "--format", "json"])
        .output()
        .unwrap();
    let catalogue: Vec<serde_json::Value> = serde_json::from_slice(&catalogue.stdout).unwrap();
    for &dialect in Dialect::ALL {
        let applicable = catalogue
            .iter()
            .filter(|rule| rule["dialect"] == dialect.to_string() && rule["rests_on"].is_null());
        let applicable: BTreeSet<&str> = applicable.map(|rule| rule["id"].as_str().unwrap()).collect();
        let reached: BTreeSet<&str> =
            sample(dialect, 100_000).iter().flat_map(|question| rule_on(question).rules().to_vec()).collect();
        let difference: Vec<_> = reached.symmetric_difference(&applicable).collect();
        assert!(difference.is_empty(), "{difference:?}");
    }
}

#[test]
fn most_questions_are_not_refused_and_all_sites_are_asked() {
    for &dialect in Dialect::ALL {
        let questions = sample(dialect, 10_000);
        let is_refused = |outcome: &Outcome| {
            matches!(
                outcome,
                Outcome::Allowed(false)
                    | Outcome::Error(ErrorKind::Rejected | ErrorKind::TypeMismatch | ErrorKind::ScriptError)
            )
        };
        let refused = questions
            .iter()
            .filter(|question| is_refused(&rule_on(question).expected.answer().outcome))
            .count();
        assert!((1000..5000).contains(&refused), "{dialect}: {refused} of 10,000 are refused");
        for &mode in dialect.modes() {
            let in_mode = questions
                .iter()
                .filter_map(|question| question.conversion())
                .filter(|conversion| conversion.mode == mode);
            let sites: std::collections::HashSet<_> =
                in_mode.map(|conversion| conversion.effective_site()).collect();
            assert_eq!(sites.len(), mode.sites().len().max(1), "{dialect} {mode}");
        }
    }
}

#[test]
fn the_quick_answer_is_the_one_that_a_ruling_puts_first() {
    for question in Dialect::ALL.iter().flat_map(|&dialect| sample(dialect, 10_000)) {
        assert_eq!(&castcheck::notation::answer(&question), rule_on(&question).expected.answer());
    }
}

#[test]
fn every_question_survives_the_protocol() {
    for &dialect in Dialect::ALL {
        let line = serde_json::to_vec(&serde_json::json!({ "questions": sample(dialect, 5000) })).unwrap();
        let read_back: serde_json::Value = serde_json::from_slice(&line).unwrap();
        assert_eq!(
            serde_json::from_value::<Vec<castcheck::notation::Question>>(read_back["questions"].clone())
                .unwrap(),
            sample(dialect, 5000)
        );
        castcheck::fuzzing::protocol_line(&line);
    }
}
