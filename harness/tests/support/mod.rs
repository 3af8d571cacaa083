//! Running the real binary in a folder of its own.

#![allow(dead_code)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value as Json;
use tempfile::TempDir;

pub const CASTCHECK: &str = env!("CARGO_BIN_EXE_castcheck");

/// Three cases; the plug-in's habits pick them out by their numbers.
pub const THREE_CASES: &str = "\
dialect: csharp
cases:
  - {id: first, rules: [6.1.2/from-int], ask: convert, mode: implicit, value: {int: 111}, to: long, expect: 111}
  - {id: second, rules: [6.2.1/integral-checked], ask: convert, mode: checked, value: {long: 222}, to: sbyte, expect: overflow}
  - {id: third, rules: [6.2.1/integral-checked], ask: convert, mode: checked, value: {long: 333}, to: byte, expect: overflow}
";

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub struct Sandbox(TempDir);

#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    /// It holds [`THREE_CASES`] as `three.yaml`.
    pub fn new() -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        sandbox.write("three.yaml", THREE_CASES);
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `castcheck` and `unruly-plugin` are on its path.
    pub fn command(&self, program: &str) -> Command {
        let binaries = Path::new(CASTCHECK).parent().unwrap();
        let inherited = std::env::var_os("PATH").unwrap_or_default();
        let path = std::env::join_paths(
            [binaries.into(), binaries.join("examples")].into_iter().chain(std::env::split_paths(&inherited)),
        )
        .unwrap();
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env("PATH", path)
            .env_remove("CLICOLOR_FORCE")
            .env_remove("NO_COLOR")
            .stdin(Stdio::null());
        command
    }

    pub fn castcheck(&self, arguments: &str) -> Command {
        let plugin = Path::new(CASTCHECK)
            .with_file_name("examples")
            .join(format!("unruly-plugin{}", std::env::consts::EXE_SUFFIX));
        assert!(
            !arguments.contains("unruly-plugin") || plugin.exists(),
            "run `cargo build --examples` first, or plain `cargo test`"
        );
        let mut command = self.command(CASTCHECK);
        command.args(shlex::split(arguments).unwrap());
        command
    }

    pub fn run(&self, arguments: &str) -> Ran {
        Ran::of(&mut self.castcheck(arguments))
    }

    pub fn run_with_input(&self, arguments: &str, input: impl AsRef<[u8]>) -> Ran {
        self.write("input", input);
        Ran::of(self.castcheck(arguments).stdin(fs::File::open(self.path("input")).unwrap()))
    }
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        Self::from(command.output().unwrap())
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        let tail = |text: &str| {
            text.lines()
                .rev()
                .take(60)
                .collect::<Vec<_>>()
                .into_iter()
                .rev()
                .map(|line| format!("{line:.2000}\n"))
                .collect::<String>()
        };
        assert_eq!(self.status, status, "\n{}\n{}", tail(&self.stdout), tail(&self.stderr));
        self
    }

    #[track_caller]
    pub fn prints(self, parts: &[&str]) -> Self {
        parts
            .iter()
            .for_each(|part| assert!(self.stdout.contains(part), "no `{part}` in:\n{:.4000}", self.stdout));
        self
    }

    #[track_caller]
    pub fn complains(self, parts: &[&str]) -> Self {
        parts
            .iter()
            .for_each(|part| assert!(self.stderr.contains(part), "no `{part}` in:\n{:.4000}", self.stderr));
        self
    }

    pub fn json(&self) -> Json {
        serde_json::from_str(&self.stdout).unwrap()
    }

    pub fn json_lines(&self) -> Vec<Json> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The status of each case in a JSON report.
    pub fn statuses(&self) -> Vec<String> {
        self.json()["results"]
            .as_array()
            .unwrap()
            .iter()
            .map(|result| result["status"].as_str().unwrap().into())
            .collect()
    }
}

impl From<std::process::Output> for Ran {
    fn from(output: std::process::Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap_or(-1),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}
