//! The built-in adapters. Each is a plug-in written in C# or C++, whose sources are under `engines/`;
//! this module only builds it and says how to start it, or writes it out.

pub(crate) mod kit;

mod cache;
mod dotnet;
mod managed;
mod native;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use strum::Display;

use crate::error::Error;
use crate::implementation::plugin::Launch;
use managed::Library;

const INSTALL_MONO: &str = "install Mono (on Debian: apt-get install mono-mcs mono-runtime)";
const INSTALL_DOTNET: &str =
    "install the .NET SDK, version 8 or later (https://dotnet.microsoft.com/download)";
const INSTALL_ANGELSCRIPT: &str =
    "install a C++ compiler and AngelScript (on Debian: apt-get install g++ angelscript-dev)";

#[derive(Clone, Copy, Debug, PartialEq, Display, clap::ValueEnum)]
#[strum(serialize_all = "lowercase")]
#[value(rename_all = "lower")]
pub(crate) enum Engine {
    Mono,
    Roslyn,
    AngelScript,
    MoonSharp,
    JScript,
}

// Commands and flags are split into words as a shell would split them.
#[derive(clap::Args)]
#[command(next_help_heading = "Engines")]
pub(crate) struct Tools {
    /// Mono's C# compiler
    #[arg(long, value_name = "COMMAND", env = "CASTCHECK_MCS", default_value = "mcs")]
    mcs: String,
    /// Mono's runtime
    #[arg(long, value_name = "COMMAND", env = "CASTCHECK_MONO", default_value = "mono")]
    mono: String,
    /// The `dotnet` of the .NET SDK whose Roslyn is tested
    #[arg(long, value_name = "COMMAND", env = "CASTCHECK_DOTNET", default_value = "dotnet")]
    dotnet: String,
    /// The C++ compiler
    #[arg(long, value_name = "COMMAND", env = "CASTCHECK_CXX", default_value = "c++")]
    cxx: String,
    /// The compiler flags that bring in AngelScript and its string add-on
    #[arg(long, value_name = "FLAGS", env = "CASTCHECK_ANGELSCRIPT_FLAGS", allow_hyphen_values = true)]
    #[arg(default_value = "-DAS_USE_NAMESPACE -langelscript-addon -langelscript")]
    angelscript_flags: String,
    /// Your MoonSharp.Interpreter.dll
    #[arg(long, value_name = "FILE", env = "CASTCHECK_MOONSHARP_DLL")]
    moonsharp_dll: Option<PathBuf>,
    /// Your Microsoft.JScript.dll
    #[arg(long, value_name = "FILE", env = "CASTCHECK_JSCRIPT_DLL")]
    jscript_dll: Option<PathBuf>,
}

impl Engine {
    /// Builds the adapter, unless it is in the cache already.
    pub fn prepare(self, tools: &Tools) -> Result<Launch, Error> {
        let scratch = tempfile::Builder::new().prefix("castcheck-").tempdir();
        let scratch =
            scratch.map_err(|error| Error::new(format!("cannot make a temporary folder: {error}")))?;
        let mut launch = match self {
            Self::AngelScript => {
                let compiler = command(&tools.cxx, "--cxx", INSTALL_ANGELSCRIPT)?;
                let flags = words(&tools.angelscript_flags, "--angelscript-flags")?;
                Launch::new(vec![native::build(compiler, flags, scratch.path())?.into()])
            }
            Self::Mono => self.prepare_managed(tools, Vec::new(), scratch.path())?,
            Self::Roslyn => {
                dotnet::prepare(&command(&tools.dotnet, "--dotnet", INSTALL_DOTNET)?, scratch.path())?
            }
            Self::MoonSharp => {
                let engine = self.library(&tools.moonsharp_dll, "MoonSharp.Interpreter.dll")?;
                self.prepare_managed(tools, vec![engine], scratch.path())?
            }
            Self::JScript => {
                let engine = self.library(&tools.jscript_dll, "Microsoft.JScript.dll")?;
                // JScript .NET's second release keeps some of its types in an assembly beside it.
                let companion = ("Microsoft.Vsa.dll", engine.1.with_file_name("Microsoft.Vsa.dll"));
                let libraries = [engine, companion].into_iter().filter(|(_, path)| path.exists());
                self.prepare_managed(tools, libraries.collect(), scratch.path())?
            }
        };
        // Dates depend on the time zone, and a killed adapter cannot remove its own files.
        launch.environment.extend([("TZ", "UTC".into()), ("TMPDIR", scratch.path().into())]);
        Ok(Launch { title: format!("the {self} adapter"), _scratch: Some(Arc::new(scratch)), ..launch })
    }

    /// The folders under `engines/` from which the adapter is built.
    fn sources(self) -> &'static [&'static str] {
        match self {
            Self::Mono => &["clr", "mcs", "csharp", "mono"],
            Self::Roslyn => &["clr", "csc", "csharp", "roslyn"],
            Self::AngelScript => &["angelscript"],
            Self::MoonSharp => &["clr", "mcs", "moonsharp"],
            Self::JScript => &["clr", "mcs", "jscript"],
        }
    }

    fn library(self, given: &Option<PathBuf>, file: &'static str) -> Result<Library, Error> {
        let variable = format!("CASTCHECK_{}_DLL", self.to_string().to_uppercase());
        let path = given.as_ref().ok_or_else(|| {
            Error::new(format!("--impl {self} needs your {file}: name it with --{self}-dll or {variable}"))
        })?;
        let path = if path.is_dir() { path.join(file) } else { path.clone() };
        path.canonicalize().map(|path| (file, path)).map_err(|error| {
            Error::in_file(&path, format!("{error}; --{self}-dll or {variable} must name {file}"))
        })
    }

    fn prepare_managed(
        self,
        tools: &Tools,
        libraries: Vec<Library>,
        scratch: &Path,
    ) -> Result<Launch, Error> {
        let compiler = command(&tools.mcs, "--mcs", INSTALL_MONO)?;
        let runtime = command(&tools.mono, "--mono", INSTALL_MONO)?;
        let host = managed::build(self, &compiler, &libraries, &[], scratch)?;
        // The copies beside the adapter come first, and then whatever the engine needs from its own folder.
        let folders = [&host].into_iter().chain(libraries.first().map(|(_, path)| path));
        let search_path = std::env::join_paths(folders.filter_map(|file| file.parent())).unwrap_or_default();
        let mut launch = Launch::new(runtime.iter().map(OsString::from).chain([host.into()]).collect());
        launch.environment.extend([
            ("CASTCHECK_MCS", compiler.join("\n").into()),
            ("CASTCHECK_MONO", runtime.join("\n").into()),
            // Most of a batch then dies without being collected.
            ("MONO_GC_PARAMS", "nursery-size=64m".into()),
        ]);
        launch.environment.extend((!libraries.is_empty()).then_some(("MONO_PATH", search_path)));
        Ok(launch)
    }
}

fn words(text: &str, flag: &str) -> Result<Vec<String>, Error> {
    shlex::split(text).ok_or_else(|| Error::new(format!("{flag}: a quote is not closed in `{text}`")))
}

/// The words of a command whose program exists, with their paths made absolute.
fn command(text: &str, flag: &str, advice: &str) -> Result<Vec<String>, Error> {
    let words = words(text, flag)?;
    let name = words.first().map_or("", String::as_str);
    let program = which::which(name).map_err(|_| {
        Error::new(format!("`{name}` was not found: {advice}, or give another command with {flag}"))
    })?;
    Ok([program.display().to_string()]
        .into_iter()
        .chain(words[1..].iter().map(|word| absolute_if_a_file(word)))
        .collect())
}

/// The adapters run their tools in folders of their own, where the user's relative paths would mean nothing.
fn absolute_if_a_file(word: &str) -> String {
    Path::new(word).canonicalize().map_or_else(|_| word.into(), |path| path.display().to_string())
}
