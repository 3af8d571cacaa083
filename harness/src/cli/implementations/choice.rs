//! The options that choose an implementation.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use castcheck_reference::Dialect;
use clap::{Args, ValueEnum};

use super::adapters::{Engine, Tools};
use super::program::Program;
use super::recording::Replay;
use crate::implementation::plugin::{Launch, Plugin};
use crate::implementation::{Reference, Worker};

const PLUGIN_TIMEOUT: Duration = Duration::from_secs(10);
/// A batch is a whole compilation.
const ENGINE_TIMEOUT: Duration = Duration::from_secs(120);

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "lower")]
pub(crate) enum BuiltIn {
    Reference,
    Mono,
    Roslyn,
    AngelScript,
    MoonSharp,
    JScript,
}

#[derive(Args)]
#[command(next_help_heading = "Implementation")]
pub(crate) struct ImplementationArgs {
    /// A built-in implementation [default: reference]
    #[arg(long = "impl", value_name = "NAME", conflicts_with_all = ["command", "replay"])]
    built_in: Option<BuiltIn>,
    /// Take the answers from a recording
    #[arg(long, value_name = "FILE", conflicts_with = "command")]
    replay: Option<PathBuf>,
    /// No plug-in: a shell command that builds and runs the whole program in the file {}
    #[arg(long, value_name = "COMMAND", conflicts_with_all = ["built_in", "command", "replay"])]
    program: Option<String>,
    /// With --program, also ask what should not compile, which takes a compilation for each question
    #[arg(long, requires = "program")]
    refusals: bool,
    /// The longest wait for a reply [default: 10 for a plug-in, 120 for an engine or a program]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// A plug-in: any program that speaks the protocol (see `castcheck help serve`)
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<OsString>,
    #[command(flatten)]
    pub(super) engines: Tools,
}

pub(crate) fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or_else(|| "give a number of seconds above zero".into())
}

/// Something from which any number of workers can be started.
pub(crate) enum Source {
    Reference,
    Replay(Replay),
    Process(Launch, Duration),
    Program(Program),
}

impl Source {
    pub fn start(&self) -> Result<Worker> {
        Ok(match self {
            Self::Reference => Box::new(Reference),
            Self::Replay(replay) => Box::new(replay.clone()),
            Self::Program(program) => Box::new(program.clone()),
            Self::Process(launch, timeout) => Box::new(Plugin::launch(launch.clone(), *timeout)?),
        })
    }

    /// An adapter's path stands for all that went into it, the engine included.
    pub fn is_the_same_build_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Reference, Self::Reference) => true,
            (Self::Process(own, _), Self::Process(other, _)) => own.command == other.command,
            _ => false,
        }
    }

    /// `jobs` workers.
    pub fn start_many(&self, jobs: NonZeroUsize) -> Result<Vec<Worker>> {
        (0..jobs.get()).map(|_| self.start()).collect()
    }

    /// Two workers for each of `jobs`, which share a process if there is one.
    pub fn start_pairs(&self, jobs: NonZeroUsize) -> Result<Vec<Worker>> {
        let start_pair = |_| -> Result<[Worker; 2]> {
            let Self::Process(launch, timeout) = self else { return Ok([self.start()?, self.start()?]) };
            let plugin = Plugin::launch(launch.clone(), *timeout)?;
            Ok([Box::new(plugin.twin()), Box::new(plugin)])
        };
        Ok((0..jobs.get()).map(start_pair).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
    }
}

impl ImplementationArgs {
    pub fn is_given(&self) -> bool {
        self.built_in.is_some() || self.replay.is_some() || self.program.is_some() || !self.command.is_empty()
    }

    pub fn is_an_engine(&self) -> bool {
        !matches!(self.built_in, None | Some(BuiltIn::Reference))
    }

    pub fn source(&self) -> Result<Source> {
        self.source_for(&[])
    }

    /// `dialects` are those that will be asked, or none if that is not known. They tell `--program` its language.
    pub fn source_for(&self, dialects: &[Dialect]) -> Result<Source> {
        if let Some(command) = &self.program {
            let timeout = self.timeout.unwrap_or(ENGINE_TIMEOUT);
            return Ok(Source::Program(Program::new(command.clone(), timeout, self.refusals, dialects)?));
        }
        match &self.replay {
            Some(recording) => Ok(Source::Replay(Replay::open(recording)?)),
            None if self.command.is_empty() => {
                self.built_in(self.built_in.unwrap_or(BuiltIn::Reference), &self.engines)
            }
            None => Ok(self.plugin(self.command.clone())),
        }
    }

    pub fn plugin(&self, command: Vec<OsString>) -> Source {
        Source::Process(Launch::new(command), self.timeout.unwrap_or(PLUGIN_TIMEOUT))
    }

    pub fn built_in(&self, built_in: BuiltIn, tools: &Tools) -> Result<Source> {
        let engine = match built_in {
            BuiltIn::Reference => return Ok(Source::Reference),
            BuiltIn::Mono => Engine::Mono,
            BuiltIn::Roslyn => Engine::Roslyn,
            BuiltIn::AngelScript => Engine::AngelScript,
            BuiltIn::MoonSharp => Engine::MoonSharp,
            BuiltIn::JScript => Engine::JScript,
        };
        Ok(Source::Process(engine.prepare(tools)?, self.timeout.unwrap_or(ENGINE_TIMEOUT)))
    }
}
