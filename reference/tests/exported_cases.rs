//! The cases against the reference, without the harness, so that a mutant takes seconds to build and try.

mod agreement;

use std::collections::HashSet;

use castcheck_reference::{Expectation, Question, rule_on};
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    id: String,
    rules: Vec<String>,
    question: Question,
    expected: Expectation,
}

#[test]
#[ignore = "scripts/mutants.sh runs it, with CASTCHECK_EXPORT naming the output of `castcheck export`"]
fn the_reference_agrees_with_each_case() {
    let export = std::fs::read_to_string(std::env::var("CASTCHECK_EXPORT").unwrap()).unwrap();
    let (mut ever_applied, mut not_applied) = (HashSet::new(), Vec::new());
    for line in export.lines() {
        let Case { id, rules, question, expected } = serde_json::from_str(line).unwrap();
        let ruling = rule_on(&question);
        assert!(agreement::allow_the_same(question.dialect, &expected, &ruling.expected), "{id}");
        ever_applied.extend(ruling.rules().iter().copied());
        not_applied.extend(rules.into_iter().filter(|rule| !ruling.rules().contains(&&**rule)));
    }
    assert!(!ever_applied.is_empty());
    // A rule that is never applied rests on others, which only the catalogue knows.
    not_applied.retain(|rule| ever_applied.contains(&**rule));
    assert_eq!(not_applied.first(), None);
}
