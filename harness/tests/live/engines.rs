//! The real engines.

use std::process::Stdio;

use serde_json::{Value as Json, json};

use crate::support::{Ran, Sandbox};

pub fn departs_only_in_known_ways(engine: &str) {
    let sandbox = Sandbox::new();
    let ran = sandbox.run(&format!("run --impl {engine} --format json --record tape.jsonl")).exits(0);
    let (report, total) = (ran.json(), ran.statuses().len() as u64);
    assert!(report["known"].as_u64().unwrap() > 0);
    assert!(
        report["unsupported"].as_u64().unwrap() * 50 <= total,
        "{} of {total} are unsupported",
        report["unsupported"]
    );
    assert_eq!(report["stale_errata"], json!([]));
    assert_eq!(
        sandbox.run("run --replay tape.jsonl --strict --format json").exits(1).json()["failed"],
        report["known"]
    );
}

pub fn a_campaign_finds_nothing_new(engine: &str) {
    Sandbox::new()
        .run(&format!("diff --impl {engine} --seed 1 --count 6000"))
        .exits(0)
        .prints(&["Known departures"]);
}

pub fn text_stays_data(engine: &str, dialect: &str) {
    let hostile = "\"); } /* \\ \n #error ' ]] $\u{0}";
    let (mode, to) = match dialect {
        "moonsharp" => ("constrained", "string"),
        "jscript" => ("coerce", "string"),
        _ => ("implicit", "string"),
    };
    let is_compiled = mode == "implicit";
    let types = json!([{"name": "class", "kind": "class"}]);
    let mut questions = vec![
        json!({"dialect": dialect, "ask": "convert", "types": types, "mode": mode, "value": {"string": hostile}, "constant": is_compiled, "to": to}),
    ];
    if is_compiled {
        let to = if dialect == "csharp" { "class" } else { "class@" };
        questions.push(json!({"dialect": dialect, "ask": "convert", "types": types, "mode": mode, "value": {"class": hostile}, "to": to}));
    }
    let input: String = questions.iter().map(|question| format!("{question}\n")).collect();
    let answers = Sandbox::new().run_with_input(&format!("ask --impl {engine}"), input).exits(0).json_lines();
    assert_eq!(
        answers.iter().map(|answer| &answer["value"]).collect::<Vec<_>>(),
        questions.iter().map(|question| &question["value"]).collect::<Vec<_>>()
    );
}

/// Real Mono's answers are recorded, and then changed in one place where an erratum covers them.
pub fn a_fault_inside_an_erratum_is_still_reported() {
    let sandbox = Sandbox::new();
    let run = "run --rule 6.2.1/real-to-decimal-rounds --rule 6.2.4/run-time-check --format json";
    let real = sandbox.run(&format!("{run} --impl mono --record tape.jsonl")).exits(0).json();
    let known: Vec<&Json> =
        real["results"].as_array().unwrap().iter().filter(|result| result["status"] == "known").collect();
    let spoil = |line: &str| {
        let mut row: Json = serde_json::from_str(line).unwrap();
        if known.iter().any(|result| result["question"] == row["question"]) {
            let text = row["answer"]["value"].as_object_mut().unwrap().values_mut().next().unwrap();
            *text = json!(if text == "77" { "78" } else { "77" });
        }
        format!("{row}\n")
    };
    sandbox.write("tape.jsonl", sandbox.read("tape.jsonl").lines().map(spoil).collect::<String>());
    let spoilt = sandbox.run(&format!("{run} --replay tape.jsonl")).exits(1).json();
    assert!(known.len() > 20);
    assert_eq!((&spoilt["failed"], &spoilt["known"]), (&known.len().into(), &0.into()));
}

pub fn runs_at_once_share_a_cache() {
    let sandbox = Sandbox::new();
    let start = |_| {
        sandbox
            .castcheck("run three.yaml --impl mono")
            .env("CASTCHECK_CACHE", sandbox.path("cache"))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap()
    };
    for child in (0..3).map(start).collect::<Vec<_>>() {
        Ran::from(child.wait_with_output().unwrap()).exits(0).prints(&["3 passed"]);
    }
    assert_eq!(sandbox.path("cache").read_dir().unwrap().count(), 1);
}

/// With itself as its oracle, an engine can be wrong only by a law.
pub fn laws_alone_show_moonsharps_predicate_wrong() {
    let report = Sandbox::new()
        .run("diff --impl moonsharp --oracle moonsharp --seed 1 --count 4000 --format json")
        .exits(1)
        .json();
    let findings = report["findings"].as_array().unwrap();
    assert!(
        findings.iter().filter(|finding| finding["law"] == "predicate-agrees-with-conversion").count() >= 3
    );
}
