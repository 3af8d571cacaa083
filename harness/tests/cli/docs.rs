//! The parts of the manual that are made from the product, or must keep up with it.

use std::fmt::Write;
use std::fs;

use serde_json::Value as Json;

use crate::support::{Sandbox, repository};

fn page(name: &str) -> String {
    fs::read_to_string(repository().join(name)).unwrap()
}

#[test]
fn the_case_files_in_the_manual_pass() {
    let sandbox = Sandbox::new();
    for (number, block) in page("docs/cases.md").split("```yaml\n").skip(1).enumerate() {
        sandbox.write(&format!("shown/{number}.yaml"), block.split("```").next().unwrap());
    }
    sandbox.run("run shown").exits(0);
}

#[test]
fn the_command_reference_has_every_option() {
    let (sandbox, reference) = (Sandbox::new(), page("docs/commands.md") + &page("docs/engines.md"));
    let script = sandbox.run("completions fish").stdout;
    let completions = script.lines().filter(|line| line.starts_with("complete "));
    let options = completions.filter_map(|line| line.split_once(" -l ")?.1.split_whitespace().next());
    options.for_each(|option| assert!(reference.contains(&format!("--{option}")), "--{option}"));
}

#[test]
fn each_open_point_of_the_suite_is_on_its_dialects_page() {
    let pages = ["csharp", "csharp7", "angelscript", "jscript", "moonsharp"]
        .map(|dialect| (dialect, page(&format!("docs/dialects/{dialect}.md"))));
    for case in Sandbox::new().run("export").json_lines() {
        let (_, text) = pages.iter().find(|(dialect, _)| case["question"]["dialect"] == *dialect).unwrap();
        let point = case["expected"]["open"].as_str();
        assert!(
            point.is_none_or(|point| text.contains(&format!("`{point}`"))),
            "{point:?} of {}",
            case["id"]
        );
    }
}

#[test]
fn the_page_of_departures_is_up_to_date() {
    let errata = Sandbox::new().run("errata --format json").json();
    let (path, made) = (repository().join("docs/departures.md"), departures_page(errata.as_array().unwrap()));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &made).unwrap();
    }
    assert!(fs::read_to_string(path).unwrap() == made, "run `UPDATE_DOCS=1 cargo test departures`");
}

fn departures_page(errata: &[Json]) -> String {
    let mut page = String::from(
        "# What the real engines do\n\n\
         Each entry is an [erratum](engines.md#errata): a known way in which an engine departs from its document. This\n\
         page is made from `spec-cases/errata/`; `castcheck errata` prints the same.\n",
    );
    let text = |json: &Json| json.as_str().unwrap_or_default().to_owned();
    // An engine with several dialects stands once, where it first appears.
    let mut by_engine = errata.to_vec();
    by_engine.sort_by_key(|own| errata.iter().position(|first| first["engine"] == own["engine"]));
    for own in by_engine.chunk_by(|a, b| a["engine"] == b["engine"]) {
        let seen_in = &own[0]["engine"];
        let through = seen_in["through"].as_str().map(|last| format!(" to {last}")).unwrap_or_default();
        let engine = format!("{} {}{through}", text(&seen_in["name"]), text(&seen_in["version"]));
        let language = ["angelscript", "jscript"]
            .iter()
            .position(|dialect| own[0]["dialect"] == *dialect)
            .map_or("csharp", |at| ["cpp", "js"][at]);
        writeln!(page, "\n## {}", engine.trim()).unwrap();
        for (cause, heading) in [
            ("engine", "Bugs in the engine"),
            ("runtime", "Bugs in the runtime"),
            ("document", "Faults of the document"),
        ] {
            let with_cause: Vec<_> = own.iter().filter(|erratum| erratum["cause"] == cause).collect();
            if with_cause.is_empty() {
                continue;
            }
            writeln!(page, "\n### {heading} ({})", with_cause.len()).unwrap();
            for erratum in with_cause {
                let (explanation, source) = (text(&erratum["explanation"]), text(&erratum["source"]));
                writeln!(page, "\n**{}.** {explanation}\n\n```{language}\n{source}", text(&erratum["name"]))
                    .unwrap();
                let mut expected = erratum["expected"].clone();
                expected.as_object_mut().unwrap().shift_remove("or");
                match erratum["law"].as_str() {
                    Some(law) => writeln!(
                        page,
                        "// engine: {}, and then it breaks the law {law}\n```",
                        erratum["answer"]
                    ),
                    None => {
                        writeln!(page, "// document: {expected}\n// engine:   {}\n```", erratum["answer"])
                    }
                }
                .unwrap();
            }
        }
    }
    page
}
