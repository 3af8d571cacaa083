//! The cases against the reference, without the harness, so that a mutant takes seconds to build and try.

mod agreement;

use std::collections::HashSet;
use std::path::Path;

use castcheck_reference::{Expectation, Question, rule_on};
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    id: String,
    rules: Vec<String>,
    question: Question,
    expected: Expectation,
}

#[derive(Deserialize)]
struct Rule {
    id: String,
    rests_on: Option<Vec<String>>,
}

#[test]
#[ignore = "scripts/mutants.sh runs it, with CASTCHECK_EXPORT naming a folder that it has filled"]
fn the_reference_agrees_with_each_case() {
    let read = |name| {
        std::fs::read_to_string(Path::new(&std::env::var("CASTCHECK_EXPORT").unwrap()).join(name)).unwrap()
    };
    let catalogue: Vec<Rule> = serde_json::from_str(&read("rules.json")).unwrap();
    let never_applied: HashSet<String> =
        catalogue.into_iter().filter(|rule| rule.rests_on.is_some()).map(|rule| rule.id).collect();
    let cases = read("cases.jsonl");
    assert!(!cases.is_empty());
    for line in cases.lines() {
        let Case { id, rules, question, expected } = serde_json::from_str(line).unwrap();
        let ruling = rule_on(&question);
        assert!(agreement::allow_the_same(question.dialect, &expected, &ruling.expected), "{id}");
        assert!(
            rules.iter().all(|rule| never_applied.contains(rule) || ruling.rules().contains(&&**rule)),
            "{id}"
        );
    }
}
