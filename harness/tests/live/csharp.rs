//! The two C# compilers, which share an adapter, and what is particular to finding Roslyn.

use std::process::Command;

use serde_json::{Value as Json, json};

use crate::engines::{ask, json_lines, substance};
use crate::support::{Ran, Sandbox};

/// Each form of the notation of today's C#, with the answer that the standard gives.
fn forms() -> Vec<Json> {
    json_lines(include_str!("csharp7-forms.jsonl"))
}

pub fn answers_every_form(engine: &str) {
    let rows = forms();
    for (row, answer) in rows.iter().zip(ask(engine, rows.iter().map(|row| &row["question"]))) {
        assert_eq!(substance(&answer), substance(&row["answer"]), "{row}");
    }
}

/// An illegal declaration keeps a compiler from making any code, and can hide the errors of other lines.
pub fn a_batch_changes_no_answer(engine: &str) {
    let rows = forms();
    let questions = || rows.iter().map(|row| &row["question"]);
    let mut backwards = ask(engine, questions().rev());
    backwards.reverse();
    assert_eq!(ask(engine, questions()), backwards);
    let is_legal = |row: &&Json| row["answer"].get("value").is_some();
    let legal = ask(engine, rows.iter().filter(is_legal).map(|row| &row["question"]));
    let among_the_illegal = rows.iter().zip(backwards).filter(|(row, _)| is_legal(row));
    assert_eq!(legal, among_the_illegal.map(|(_, answer)| answer).collect::<Vec<_>>());
}

/// Mono 6.8 crashes on a checked cast of a tuple.
pub fn a_crash_of_mcs_costs_only_its_question() {
    let cast = |value: Json, to: &str| json!({"dialect": "csharp7", "ask": "convert", "mode": "checked", "value": value, "to": to});
    let tuple = json!({"(int,int)": [{"int": "1"}, {"int": "2"}]});
    let questions =
        [cast(json!({"int": "1"}), "long"), cast(tuple, "(long,object)"), cast(json!({"int": "-1"}), "byte")];
    let answers = ask("mono", &questions);
    assert_eq!(answers[0]["value"], json!({"long": "1"}));
    assert_eq!([&answers[1]["error"], &answers[2]["error"]], ["other", "overflow"]);
    assert_eq!(ask("mono", &questions[1..2]), answers[1..2]);
}

/// Only the bare `mcs` is kept running; with an option, it is started for each compilation.
pub fn a_resident_mcs_answers_as_a_fresh_one() {
    let rows = json_lines(include_str!("../cli/rare-departures.jsonl"));
    // What invalid code gives may differ from run to run, so only the compiler's verdicts are compared.
    let verdicts = |engine| {
        let answers = ask(engine, rows.iter().map(|row| &row["question"]));
        answers.iter().map(|answer| (answer["error"].clone(), answer["type"].clone())).collect::<Vec<_>>()
    };
    assert_eq!(verdicts("mono"), verdicts("mono --mcs 'mcs -nologo'"));
}

pub fn dotnet() -> String {
    std::env::var("CASTCHECK_DOTNET").unwrap_or_else(|_| "dotnet".into())
}

/// What `dotnet` prints for a listing option, if it is there and lists anything.
pub fn dotnet_lists(option: &str) -> Option<String> {
    let output = Command::new(dotnet()).arg(option).output().ok()?;
    String::from_utf8(output.stdout).ok().filter(|listing| !listing.is_empty())
}

pub fn roslyn_greets_with_true_versions() {
    let sandbox = Sandbox::new();
    let greeting = sandbox.run_with_input("serve --impl roslyn", "{\"protocol\":1}\n").exits(0).json();
    assert_eq!([&greeting["name"], &greeting["runtime"]["name"]], ["roslyn", "dotnet"]);
    assert_eq!(greeting["dialects"], json!(["csharp", "csharp7"]));
    let runtime = format!("Microsoft.NETCore.App {}", greeting["runtime"]["version"].as_str().unwrap());
    assert!(dotnet_lists("--list-runtimes").unwrap().contains(&runtime), "{greeting}");

    let sdks = dotnet_lists("--list-sdks").unwrap();
    let (sdk, folder) = sdks.lines().last().unwrap().trim_end_matches(']').split_once(" [").unwrap();
    let csc = format!("{folder}/{sdk}/Roslyn/bincore/csc.dll");
    let version = Ran::of(sandbox.command(&dotnet()).args(["exec", &csc, "-version"])).exits(0).stdout;
    assert_eq!(version.split(['-', ' ', '\n']).next(), greeting["version"].as_str());
}

/// The adapter is built afresh, with neither Mono nor `dotnet` on the path.
pub fn roslyn_needs_only_an_sdk() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.castcheck("run three.yaml --impl roslyn");
    command.arg("--dotnet").arg(which::which(dotnet()).unwrap());
    command.env("PATH", sandbox.path("empty")).env("CASTCHECK_CACHE", sandbox.path("cache"));
    Ran::of(&mut command).exits(0).prints(&["3 passed"]);
}

/// `true` stands for a `dotnet` that came with a runtime alone, and so lists no SDK.
pub fn roslyn_says_what_to_install() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.castcheck("run three.yaml --impl roslyn");
    command.env("PATH", sandbox.path("empty")).env_remove("CASTCHECK_DOTNET");
    Ran::of(&mut command).exits(2).complains(&["`dotnet` was not found", "install the .NET SDK", "--dotnet"]);
    sandbox
        .run("run three.yaml --impl roslyn --dotnet true")
        .exits(2)
        .complains(&["has no SDK", "install the .NET SDK"]);
}
