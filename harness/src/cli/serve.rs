//! `castcheck serve`

use std::io::Write;

use anyhow::{Result, bail};
use castcheck_reference::{Answer, Question, answer};
use serde::Deserialize;

use super::{Outcome, stdout, write_json_line};
use crate::input::JsonLines;
use crate::plugin::protocol::{self, Answers, Greeting, Hello, Questions};
use crate::{Implementation, Reference};

const PROTOCOL: &str = r#"The protocol, version 1:
  A plug-in reads and writes JSON Lines on its standard streams, and flushes after each line. It greets
  once, and then answers each batch with one answer for each question, in order. End of input ends it.

  > {"protocol":1}
  < {"protocol":1,"name":"mine","version":"0.1","dialects":["csharp"]}
  > {"questions":[{"dialect":"csharp","ask":"convert","mode":"checked","value":{"long":"300"},"to":"byte"}]}
  < {"answers":[{"error":"overflow"}]}

  An answer is {"allowed":true}, {"value":{"int":"1"}}, {"chosen":0}, {"error":"rejected"} or
  {"unsupported":"why"}. `castcheck schema protocol` gives every field, and `castcheck export` thousands of
  examples.

Example:
  castcheck run -- castcheck serve"#;

/// Be a plug-in that answers as the reference does
#[derive(clap::Args)]
#[command(after_help = PROTOCOL)]
pub(super) struct Args {}

/// A question is answered as soon as it is read, while it is still in the processor's cache.
#[derive(Deserialize)]
#[serde(from = "Question")]
struct Answered(Answer);

impl From<Question> for Answered {
    fn from(question: Question) -> Self {
        Self(answer(&question))
    }
}

impl Args {
    pub fn run(self) -> Result<Outcome> {
        let (mut lines, mut out) = (JsonLines::stdin(), stdout());
        match lines.next()? {
            None => return Ok(Outcome::AllIsWell),
            Some(Hello { protocol: protocol::VERSION }) => {
                write_json_line(&mut out, &Greeting::of(Reference.identity()))?
            }
            Some(Hello { protocol }) => {
                bail!("{}: castcheck speaks protocol {}, not {protocol}", lines.place, protocol::VERSION)
            }
        }
        out.flush()?;
        while let Some(Questions { questions }) = lines.next::<Questions<Vec<Answered>>>()? {
            let answers = questions.into_iter().map(|Answered(answer)| answer).collect();
            write_json_line(&mut out, &Answers { answers })?;
            out.flush()?;
        }
        Ok(Outcome::AllIsWell)
    }
}
