//! A conformance suite and differential fuzzer for the type conversions of C#, AngelScript, JScript .NET
//! and MoonSharp.
//!
//! Implement [`Implementation`], and run the [`Suite`] against it from your own tests:
//!
//! ```
//! use castcheck::notation::{Answer, Ask, Dialect, Question};
//! use castcheck::{Error, Identity, Implementation, Reply, Suite};
//!
//! /// A compiler that so far knows only that each type converts to itself.
//! struct Beginning;
//!
//! impl Implementation for Beginning {
//!     fn identity(&self) -> Identity {
//!         Identity::new("beginning", "0.1", [Dialect::CSharp])
//!     }
//!
//!     fn answer(&mut self, questions: &[Question]) -> Result<Vec<Reply>, Error> {
//!         let answer = |question: &Question| match &question.ask {
//!             Ask::Allows(conversion) if conversion.from == conversion.to => Answer::allowed(true),
//!             _ => Answer::unsupported("not yet"),
//!         };
//!         Ok(questions.iter().map(|question| answer(question).into()).collect())
//!     }
//! }
//!
//! let report = Suite::built_in()?.run(&mut Beginning)?;
//! assert!(report.is_success(), "{report}");
//! # Ok::<(), Error>(())
//! ```

// Much of the crate is there for the command line alone.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[doc(hidden)]
pub mod fuzzing;
pub mod generate;
pub mod laws;

mod campaign;
mod catalogue;
#[cfg(feature = "cli")]
mod engine;
mod errata;
mod error;
mod implementation;
mod input;
mod interrupt;
mod judge;
mod known_failures;
mod output;
mod plugin;
mod recording;
mod report;
mod rewrite;
mod run;
mod suite;
mod syntax;
mod yaml;

pub use campaign::{Campaign, Finding, examine};
/// Questions, answers and the reference's rulings.
pub use castcheck_reference as notation;
pub use error::Error;
pub use implementation::{Identity, Implementation, Reference, Reply};
pub use plugin::Plugin;
pub use report::Report;
pub use suite::{Case, Suite};
