//! What the manual shows and promises.

use std::fs;

use crate::support::{Ran, Sandbox, repository};

fn sandbox_with_the_example() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("examples/plugin.py", fs::read(repository().join("examples/plugin.py")).unwrap());
    sandbox
}

/// Runs each `castcheck` line in the code blocks, in order. `.ci/run` runs the lines that call Cargo.
pub fn commands_work() {
    for page in ["README.md", "docs/plugin-guide.md"] {
        let (sandbox, text) =
            (sandbox_with_the_example(), fs::read_to_string(repository().join(page)).unwrap());
        let blocks = text
            .split("```")
            .skip(1)
            .step_by(2)
            .filter(|block| block.starts_with("sh\n") || block.starts_with("yaml\n"));
        let lines = blocks.flat_map(str::lines).map(|line| {
            line.trim().trim_start_matches("- run: ").replace("cargo run --release --", "castcheck")
        });
        let commands: Vec<String> = lines.filter(|line| line.starts_with("castcheck ")).collect();
        assert!(commands.len() >= 4, "{page}");
        for command in commands {
            let status = if command.contains("# exits 1") { 1 } else { 0 };
            let ran = Ran::of(sandbox.command("bash").args(["-c", &command]));
            assert_eq!(ran.status, status, "{page}: {command}\n{:.3000}\n{}", ran.stdout, ran.stderr);
        }
    }
}

pub fn the_python_example_conforms() {
    let sandbox = sandbox_with_the_example();
    let report = sandbox.run("run --strict --format json -- python3 examples/plugin.py").exits(0).json();
    assert!(report["passed"].as_u64().unwrap() > 500 && report["unsupported"].as_u64().unwrap() > 500);
    sandbox.run("diff --strict --seed 1 --count 20000 -- python3 examples/plugin.py").exits(0);
}

pub fn schemas_fit_the_suite() {
    let sandbox = Sandbox::new();
    for subject in ["cases", "protocol"] {
        sandbox.write(&format!("{subject}.json"), sandbox.run(&format!("schema {subject}")).exits(0).stdout);
    }
    sandbox.write("export.jsonl", sandbox.run("export").exits(0).stdout);
    let script = repository().join("harness/tests/live/check_schemas.py");
    Ran::of(sandbox.command("python3").arg(script).arg(repository().join("spec-cases/cases")))
        .exits(0)
        .prints(&["fit"]);
}

pub fn the_page_works_in_a_browser() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "report.html",
        sandbox.run("run three.yaml --format html -- unruly-plugin wrong=222 crash=333").exits(1).stdout,
    );
    let mut chromium = sandbox.command("chromium");
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
    ]);
    chromium
        .args(["--disable-component-update", "--disable-sync", "--dump-dom"])
        .arg(format!("--user-data-dir={}", sandbox.path("profile").display()));
    #[cfg(unix)]
    chromium.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
    let page = Ran::of(chromium.arg(format!("file://{}", sandbox.path("report.html").display()))).exits(0);
    let page = page.prints(&[
        "<title>castcheck report</title>",
        "&lt;script&gt;",
        "<a href=\"#case-0-1\">",
        "<article id=\"case-0-1\">",
        "class=\"heat\"",
    ]);
    assert!(!page.stdout.contains("<script"));
}
