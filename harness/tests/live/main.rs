//! The tests that need more than Rust. Each is reported as ignored where what it needs is missing, unless
//! `CASTCHECK_REQUIRE` lists that need; then it fails.

mod csharp;
mod engines;
mod kit;
mod manual;
mod observed;
mod programs;
mod scripts;
#[path = "../support/mod.rs"]
mod support;

use std::process::{Command, Stdio};

use libtest_mimic::{Arguments, Trial};

/// Each engine with its dialects.
const ENGINES: [(&str, &[&str]); 5] = [
    ("mono", &["csharp", "csharp7"]),
    ("roslyn", &["csharp", "csharp7"]),
    ("angelscript", &["angelscript"]),
    ("moonsharp", &["moonsharp"]),
    ("jscript", &["jscript"]),
];

/// Each dialect that has a labelled recording, with the engine from which that was made.
const RECORDINGS: [(&str, &str); 4] =
    [("csharp", "mono"), ("angelscript", "angelscript"), ("moonsharp", "moonsharp"), ("jscript", "jscript")];

fn succeeds(words: &[&str]) -> bool {
    Command::new(words[0])
        .args(&words[1..])
        .stdin(Stdio::null())
        .output()
        .is_ok_and(|output| output.status.success())
}

fn is_at_hand(need: &str) -> bool {
    let is_set = |variable| std::env::var_os(variable).is_some_and(|value| !value.is_empty());
    match need {
        "mono" => succeeds(&["mcs", "--version"]) && succeeds(&["mono", "--version"]),
        "roslyn" => is_set("CASTCHECK_DOTNET") || csharp::dotnet_lists("--list-sdks").is_some(),
        "angelscript" => {
            is_set("CASTCHECK_ANGELSCRIPT_FLAGS")
                || succeeds(&["c++", "-E", "-x", "c++", "-include", "angelscript.h", "-"])
        }
        "moonsharp" => is_set("CASTCHECK_MOONSHARP_DLL"),
        "jscript" => is_set("CASTCHECK_JSCRIPT_DLL"),
        "dynamicexpresso" => is_set("CASTCHECK_DYNAMICEXPRESSO_DLL"),
        "observed" => is_set("CASTCHECK_OBSERVED"),
        "jsonschema" => succeeds(&["python3", "-c", "import jsonschema, yaml"]),
        program => which::which(program).is_ok(),
    }
}

fn trial(name: &str, needs: &[&str], test: impl FnOnce() + Send + 'static) -> Trial {
    let required = std::env::var("CASTCHECK_REQUIRE").unwrap_or_default();
    let missing: Vec<String> =
        needs.iter().filter(|need| !is_at_hand(need)).map(|need| need.to_string()).collect();
    let is_ignored = missing.iter().any(|need| !required.split(',').any(|required| required == need));
    let run = move || {
        assert!(missing.is_empty(), "missing: {}", missing.join(", "));
        test();
        Ok(())
    };
    Trial::test(name, run).with_ignored_flag(is_ignored)
}

fn main() {
    let mut trials = vec![
        trial(
            "mono::a_fault_inside_an_erratum_is_still_reported",
            &["mono"],
            engines::a_fault_inside_an_erratum_is_still_reported,
        ),
        trial("mono::runs_at_once_share_a_cache", &["mono"], engines::runs_at_once_share_a_cache),
        trial(
            "moonsharp::a_build_against_itself_is_silent",
            &["moonsharp"],
            engines::a_build_against_itself_is_silent,
        ),
        trial(
            "angelscript::the_adapter_follows_its_headers_and_libraries",
            &["angelscript"],
            engines::the_adapter_follows_its_headers_and_libraries,
        ),
        trial("roslyn::greets_with_true_versions", &["roslyn"], csharp::roslyn_greets_with_true_versions),
        trial("roslyn::needs_only_an_sdk", &["roslyn"], csharp::roslyn_needs_only_an_sdk),
        trial("roslyn::says_what_to_install", &["true"], csharp::roslyn_says_what_to_install),
        trial(
            "mono::a_crash_costs_only_its_question",
            &["mono"],
            csharp::a_crash_of_mcs_costs_only_its_question,
        ),
        trial(
            "mono::a_resident_mcs_answers_as_a_fresh_one",
            &["mono"],
            csharp::a_resident_mcs_answers_as_a_fresh_one,
        ),
        trial("kit::the_sample_passes", &["roslyn"], kit::the_sample_passes),
        trial(
            "kit::the_function_gets_what_the_manual_says",
            &["roslyn"],
            kit::the_function_gets_what_the_manual_says,
        ),
        trial("kit::a_predicate_is_enough", &["roslyn"], kit::a_predicate_is_enough),
        trial("kit::the_binder_example_converts", &["roslyn"], kit::the_binder_example_converts),
        trial(
            "kit::the_dynamic_expresso_example_converts",
            &["roslyn", "dynamicexpresso"],
            kit::the_dynamic_expresso_example_converts,
        ),
        trial(
            "csharp7::public_reports_get_their_verdicts",
            &["observed"],
            observed::public_reports_get_their_verdicts,
        ),
        trial("manual::commands_work", &["mono", "python3", "bash"], manual::commands_work),
        trial(
            "manual::the_ci_job_fails_only_for_a_new_bug",
            &["python3", "bash"],
            manual::the_ci_job_fails_only_for_a_new_bug,
        ),
        trial("manual::the_python_example_conforms", &["python3"], manual::the_python_example_conforms),
        trial("manual::schemas_fit_the_suite", &["jsonschema"], manual::schemas_fit_the_suite),
        trial("manual::the_page_works_in_a_browser", &["chromium"], manual::the_page_works_in_a_browser),
    ];
    let with_programs: [(&str, fn()); 8] = [
        ("a_sound_toolchain_passes", programs::a_sound_toolchain_passes),
        ("a_toolchain_that_miscompiles_is_caught", programs::a_toolchain_that_miscompiles_is_caught),
        ("a_bad_question_costs_only_itself", programs::a_bad_question_costs_only_itself),
        (
            "a_refusal_of_many_values_costs_few_compilations",
            programs::a_refusal_of_many_values_costs_few_compilations,
        ),
        ("refusals_are_asked_only_on_request", programs::refusals_are_asked_only_on_request),
        (
            "a_command_that_builds_nothing_gets_one_message",
            programs::a_command_that_builds_nothing_gets_one_message,
        ),
        ("a_finding_comes_with_a_program", programs::a_finding_comes_with_a_program),
        ("source_on_request_compiles", programs::source_on_request_compiles),
    ];
    trials.extend(
        with_programs.map(|(name, test)| trial(&format!("programs::{name}"), &["mono", "bash"], test)),
    );
    let with_scripts: [(&str, fn()); 8] = [
        ("the_suite_passes", scripts::the_suite_passes),
        ("a_campaign_is_clean", scripts::a_campaign_is_clean),
        ("values_come_back_exactly", scripts::values_come_back_exactly),
        ("a_toolchain_that_miscompiles_is_caught", scripts::a_toolchain_that_miscompiles_is_caught),
        ("an_engine_without_catch_takes_part", scripts::an_engine_without_catch_takes_part),
        ("the_dialect_chooses_the_language", scripts::the_dialect_chooses_the_language),
        ("a_finding_comes_with_a_script", scripts::a_finding_comes_with_a_script),
        ("units_compile_as_the_adapter_says", scripts::units_compile_as_the_adapter_says),
    ];
    trials.extend(
        with_scripts.map(|(name, test)| trial(&format!("scripts::{name}"), &["angelscript", "bash"], test)),
    );
    // The rows of today's C# have no labels.
    for rows in ["csharp7", "csharp7-evaluate"] {
        trials.extend([
            trial(&format!("mono::answers_the_{rows}_rows"), &["mono", "observed"], move || {
                observed::adapter_answers_them("mono", rows)
            }),
            trial(&format!("roslyn::gives_the_{rows}_answers"), &["roslyn", "observed"], move || {
                observed::adapter_gives_them("roslyn", rows)
            }),
            trial(&format!("{rows}::recorded_answers_conform"), &["observed"], move || {
                observed::judge_accepts_them(rows)
            }),
            trial(&format!("{rows}::wrong_answers_are_flagged"), &["observed"], move || {
                observed::judge_flags_them_when_wrong(rows)
            }),
        ]);
    }
    for engine in ["mono", "roslyn"] {
        trials.extend([
            trial(&format!("{engine}::answers_every_form"), &[engine], move || {
                csharp::answers_every_form(engine)
            }),
            trial(&format!("{engine}::a_batch_changes_no_answer"), &[engine], move || {
                csharp::a_batch_changes_no_answer(engine)
            }),
        ]);
    }
    for (engine, dialects) in ENGINES {
        trials.extend([
            trial(&format!("{engine}::departs_only_in_known_ways"), &[engine], move || {
                engines::departs_only_in_known_ways(engine)
            }),
            trial(&format!("{engine}::odd_paths_change_nothing"), &[engine], move || {
                engines::odd_paths_change_nothing(engine, dialects[0])
            }),
            trial(&format!("kit::the_written_{engine}_adapter_answers_alike"), &[engine], move || {
                kit::a_written_adapter_answers_as_the_built_in_one(engine)
            }),
            trial(&format!("{engine}::text_stays_data"), &[engine], move || {
                engines::text_stays_data(engine, dialects[0])
            }),
        ]);
        trials.extend(dialects.iter().map(|dialect| {
            trial(&format!("{engine}::a_{dialect}_campaign_finds_nothing_new"), &[engine], move || {
                engines::a_campaign_finds_nothing_new(engine, dialect)
            })
        }));
    }
    for (dialect, engine) in RECORDINGS {
        trials.push(trial(
            &format!("{engine}::gives_the_recorded_answers"),
            &[engine, "observed"],
            move || observed::adapter_gives_them(engine, dialect),
        ));
        trials.push(trial(
            &format!("{dialect}::recorded_answers_get_their_verdicts"),
            &["observed"],
            move || observed::judge_agrees_with_the_labels(dialect),
        ));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}
