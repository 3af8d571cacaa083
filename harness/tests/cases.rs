//! Each case file, against the reference. The two were written apart, so they check each other.

#[path = "../../reference/tests/agreement/mod.rs"]
mod agreement;

use castcheck::notation::rule_on;
use castcheck::{Case, Suite};
use datatest_stable::Utf8Path;

fn case_file(path: &Utf8Path, text: String) -> datatest_stable::Result<()> {
    let suite = Suite::from_yaml(path.as_str(), &text).unwrap_or_else(|error| panic!("{error}"));
    assert!(!suite.cases().is_empty(), "the file has no cases");
    let complain =
        |case: &Case| disagreement(case).map(|what| format!("{}: {}: {what}", case.location(), case.id));
    let complaints: Vec<String> = suite.cases().iter().filter_map(complain).collect();
    assert!(
        complaints.is_empty(),
        "{} cases disagree with the reference:\n{}",
        complaints.len(),
        complaints.join("\n")
    );
    Ok(())
}

fn disagreement(case: &Case) -> Option<String> {
    let (ruling, dialect) = (rule_on(&case.question), case.question.dialect);
    let json = |value| serde_json::to_string(value).unwrap();
    let unfounded = case.unfounded_rules().unwrap();
    if !agreement::allow_the_same(dialect, &case.expected, &ruling.expected) {
        Some(format!("the case expects {}, the reference {}", json(&case.expected), json(&ruling.expected)))
    } else if case.rules.is_empty() {
        Some("the case cites no rule".into())
    } else if !unfounded.is_empty() {
        Some(format!("the reference does not apply {unfounded:?}, but {:?}", ruling.rules()))
    } else {
        None
    }
}

datatest_stable::harness! {
    { test = case_file, root = "../spec-cases/cases", pattern = r"\.yaml$" },
}
