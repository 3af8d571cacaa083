//! `castcheck schema` and `castcheck completions`: descriptions of castcheck for other tools.

use std::io::Write;

use anyhow::Result;
use clap::{CommandFactory, ValueEnum};

use super::{Cli, Outcome};
use crate::plugin::protocol::Message;
use crate::suite::case_file_schema;

/// Print the JSON Schema of case files or of the protocol
#[derive(clap::Args)]
#[command(after_help = "Example:\n  castcheck schema cases > cases.schema.json")]
pub(super) struct SchemaArgs {
    /// What to describe
    subject: Subject,
}

#[derive(Clone, Copy, ValueEnum)]
enum Subject {
    Cases,
    Protocol,
}

impl SchemaArgs {
    pub fn run(self) -> Result<Outcome> {
        let schema = match self.subject {
            Subject::Cases => case_file_schema(),
            Subject::Protocol => schemars::schema_for!(Message).to_value(),
        };
        writeln!(std::io::stdout(), "{schema:#}")?;
        Ok(Outcome::AllIsWell)
    }
}

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(castcheck completions bash)")]
pub(super) struct CompletionsArgs {
    /// The shell
    shell: clap_complete::Shell,
}

impl CompletionsArgs {
    pub fn run(self) -> Result<Outcome> {
        // Through a buffer, because the generator panics if it cannot write.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "castcheck", &mut script);
        std::io::stdout().write_all(&script)?;
        Ok(Outcome::AllIsWell)
    }
}
