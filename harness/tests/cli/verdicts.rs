//! Who is excused for what.

use serde_json::{Value as Json, json};

use crate::support::Sandbox;

/// Whether `judge --allow-known` passes the answer.
fn passes(question: &Json, answer: Json, answered_by: Json) -> bool {
    let row = json!({"question": question, "answer": answer, "answered-by": answered_by});
    let ran = Sandbox::new().run_with_input("judge - --allow-known", row.to_string());
    assert!(ran.status < 2, "{}", ran.stderr);
    ran.status == 0
}

fn on(runtime: &str, version: &str) -> Json {
    json!({"name": "mine", "version": "1", "runtime": {"name": runtime, "version": version}})
}

#[test]
fn an_engines_bug_excuses_the_versions_from_the_first_to_the_last_that_show_it() {
    let sandbox = Sandbox::new();
    let erratum = &sandbox.run("errata unbeaten-operator-wins --format json").json()[0];
    let is_excused = |version: &str| {
        passes(&erratum["example"], erratum["answer"].clone(), json!({"name": "roslyn", "version": version}))
    };
    for version in ["4.8", "4.8.0", "4.11.0", "5.0.0-2.25", "5.9.1"] {
        assert!(is_excused(version), "{version}");
    }
    for version in ["4", "4.7.9", "5.10.0", "6.0", "48", "", "head"] {
        assert!(!is_excused(version), "{version}");
    }
    sandbox.run("errata unbeaten-operator-wins").prints(&["a bug in Roslyn 4.8 to 5.9"]);
}

#[test]
fn a_runtimes_bug_excuses_only_what_runs_on_it() {
    let cast = |decimal| json!({"dialect": "csharp", "ask": "convert", "mode": "checked", "value": {"decimal": decimal}, "to": "double"});
    let on_both = |answered_by| {
        passes(
            &cast("95.00000000000000000000"),
            json!({"value": {"double": "95.00000000000001"}}),
            answered_by,
        )
    };
    assert!(on_both(on("mono", "6.8.0.105")) && on_both(on("dotnet", "8.0.4")));
    assert!(
        on_both(json!({"name": "mono", "version": "6.8.0.105"})),
        "an earlier release's recording names no runtime"
    );
    assert!(
        !on_both(Json::Null)
            && !on_both(json!({"name": "mine", "version": "1"}))
            && !on_both(on("mono", "5.0"))
    );

    let on_dotnet = |answered_by| {
        passes(&cast("9223372036854776833"), json!({"value": {"double": "9223372036854775808"}}), answered_by)
    };
    assert!(on_dotnet(on("dotnet", "8.0.4")) && !on_dotnet(on("mono", "6.8.0.105")));
}

#[test]
fn a_real_zero_may_become_an_enum_but_no_other_real_and_no_char() {
    let passes_for = |value| {
        let question = json!({"dialect": "csharp", "ask": "convert", "types": [{"name": "E", "kind": "enum"}], "mode": "implicit", "value": value, "constant": true, "to": "E"});
        passes(&question, json!({"value": {"E": "0"}}), Json::Null)
    };
    assert!(
        passes_for(json!({"double": "0"}))
            && passes_for(json!({"float": "-0"}))
            && passes_for(json!({"decimal": "0.0"}))
    );
    assert!(!passes_for(json!({"double": "0.5"})) && !passes_for(json!({"char": "U+0000"})));
}

#[test]
fn an_erratum_after_an_operator_needs_no_via() {
    let operator = json!({"name": "a", "kind": "implicit", "from": "A", "to": "E", "returns": {"E": "1"}});
    let types =
        json!([{"name": "E", "kind": "enum"}, {"name": "A", "kind": "class", "operators": [operator]}]);
    let boxing = json!({"dialect": "csharp", "ask": "convert", "types": types, "mode": "implicit", "value": {"A": "x"}, "to": "System.Enum"});
    assert!(passes(&boxing, json!({"value": {"E": "1"}}), Json::Null));
    assert!(!passes(&boxing, json!({"value": {"E": "2"}}), Json::Null));
}

#[test]
fn a_refusal_that_neither_the_text_nor_a_compiler_gives_is_not_excused() {
    let operator =
        json!({"name": "a", "kind": "explicit", "from": "int", "to": "P", "returns": {"P": "made"}});
    let types = json!([{"name": "P", "kind": "struct", "operators": [operator]}]);
    let question = json!({"dialect": "csharp7", "ask": "convert", "types": types, "mode": "checked", "from": "int?", "value": {"int": "1"}, "to": "P?"});
    let row = json!({"question": question, "answer": {"error": "rejected"}}).to_string();
    Sandbox::new().run_with_input("judge - --allow-known", row).exits(1).prints(&["(0 known)"]);
}

/// What Mono and Roslyn really answered, where their errata meet in ways that no example shows.
#[test]
fn rare_departures_are_known_of_their_engine() {
    let rows = include_str!("rare-departures.jsonl");
    let all_known = format!("0 conform, {0} depart ({0} known)", rows.lines().count());
    Sandbox::new().run_with_input("judge - --allow-known", rows).exits(0).prints(&[&all_known]);
}
