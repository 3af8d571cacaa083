//! The command line: one file for each subcommand.

mod ask;
mod check_plugin;
mod choice;
mod describe;
mod diff;
mod errata;
mod explain;
mod export;
mod findings_folder;
mod judge;
mod report;
mod rules;
mod run;
mod serve;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use castcheck_reference::Dialect;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand, ValueEnum};
use serde::Serialize;

use crate::report::text::{RED, styled, visible};
use crate::{interrupt, plugin};

const CANNOT_RUN: u8 = 2;
const INTERRUPTED: u8 = 130;

const EXAMPLES: &str = "\
Examples:
  castcheck run                             the suite, against the reference
  castcheck run --impl mono                 the suite, against real Mono
  castcheck run -- python3 plugin.py        the suite, against your own implementation
  castcheck diff --dialect csharp --seconds 60 -- ./my-compiler
  castcheck explain checked long 300 to byte

Exit status: 0 all is well, 1 the implementation departs, 2 the run could not be made.";

/// Checks the type conversions of C#, AngelScript, JScript .NET and MoonSharp implementations.
#[derive(Parser)]
#[command(name = "castcheck", version, after_help = EXAMPLES, max_term_width = 110)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Args),
    Diff(diff::Args),
    Explain(explain::Args),
    Ask(ask::Args),
    Judge(judge::Args),
    Report(report::Args),
    CheckPlugin(check_plugin::Args),
    Serve(serve::Args),
    Rules(rules::Args),
    Errata(errata::Args),
    Export(export::Args),
    Schema(describe::SchemaArgs),
    Completions(describe::CompletionsArgs),
}

/// How a command that ran to its end came out.
#[derive(Clone, Copy)]
enum Outcome {
    AllIsWell = 0,
    Departs = 1,
}

impl Outcome {
    fn well_if(all_is_well: bool) -> Self {
        if all_is_well { Self::AllIsWell } else { Self::Departs }
    }
}

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
enum TextOrJson {
    #[default]
    Text,
    Json,
}

/// Runs the `castcheck` command.
pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    handle_interrupts(matches!(command, Command::Run(_) | Command::Diff(_)));
    let outcome = match command {
        Command::Run(args) => args.run(),
        Command::Diff(args) => args.run(),
        Command::Explain(args) => args.run(),
        Command::Ask(args) => args.run(),
        Command::Judge(args) => args.run(),
        Command::Report(args) => args.run(),
        Command::CheckPlugin(args) => args.run(),
        Command::Serve(args) => args.run(),
        Command::Rules(args) => args.run(),
        Command::Errata(args) => args.run(),
        Command::Export(args) => args.run(),
        Command::Schema(args) => args.run(),
        Command::Completions(args) => args.run(),
    };
    ExitCode::from(outcome.map_or_else(fail, |outcome| outcome as u8))
}

fn fail(error: anyhow::Error) -> u8 {
    // The reader has gone, as `head` does, and wants no message.
    if error.downcast_ref::<io::Error>().is_none_or(|error| error.kind() != io::ErrorKind::BrokenPipe) {
        note(&format!("{} {}", styled(RED, "error:"), visible(&format!("{error:#}"))));
    }
    if interrupt::is_requested() { INTERRUPTED } else { CANNOT_RUN }
}

/// Plug-ins have process groups of their own, which Ctrl-C does not reach.
fn handle_interrupts(winds_down: bool) {
    let _ = ctrlc::set_handler(move || {
        let is_second = interrupt::request();
        if is_second || !winds_down {
            plugin::kill_all();
            std::process::exit(INTERRUPTED.into());
        }
    });
}

/// A line on standard error.
fn note(message: &str) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

/// Text on standard output, in colour only on a terminal.
fn print(text: &str) -> io::Result<()> {
    anstream::stdout().lock().write_all(text.as_bytes())
}

fn stdout() -> BufWriter<io::StdoutLock<'static>> {
    BufWriter::with_capacity(1 << 16, io::stdout().lock())
}

fn write_json_line(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    out.write_all(b"\n")
}

fn print_json(value: &impl Serialize) -> io::Result<()> {
    let mut out = stdout();
    write_json_line(&mut out, value).and_then(|()| out.flush())
}

fn dialect_parser() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(Dialect::ALL.iter().map(<&str>::from)).try_map(|name| name.parse::<Dialect>())
}

/// Words as a shell would need them.
fn shell_line<S: AsRef<str>>(words: impl IntoIterator<Item = S>) -> String {
    let quote = |word: S| {
        shlex::try_quote(word.as_ref()).map_or_else(|_| word.as_ref().into(), |quoted| quoted.into_owned())
    };
    words.into_iter().map(quote).collect::<Vec<String>>().join(" ")
}
