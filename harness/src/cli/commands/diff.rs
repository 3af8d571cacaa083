//! `castcheck diff`

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use castcheck_reference::Dialect;
use indicatif::{ProgressBar, ProgressStyle};

use super::{Outcome, TextOrJson};
use crate::campaign::baseline::SavedFinding;
use crate::campaign::{Campaign, Examiner, Harvest, Tally};
use crate::cli::implementations::choice::{ImplementationArgs, Source, seconds};
use crate::cli::implementations::recording::record;
use crate::cli::implementations::standard::StandardArgs;
use crate::cli::output::campaign::{CampaignReport, reachable_rules, rules_reached};
use crate::cli::output::findings_folder::FindingsFolder;
use crate::cli::output::{note, print, print_json};
use crate::error::Error;
use crate::implementation::interrupt;
use crate::report::text::visible;
use crate::suite::Suite;
use crate::verdict::finding::Finding;

const DEFAULT_COUNT: u64 = 100_000;

const EXAMPLES: &str = "\
Examples:
  castcheck diff --dialect csharp --seconds 60 -- ./my-compiler
  castcheck diff --dialect csharp --strict --impl mono
  castcheck diff --known-findings known-findings --like mono -- ./my-compiler
  castcheck diff --impl moonsharp --moonsharp-dll new.dll --oracle 'moonsharp --moonsharp-dll old.dll'
  castcheck diff --dialect jscript --oracle './old-build --serve' -- ./new-build --serve
  castcheck diff --dialect csharp --seed 7 --count 4000000 --shard 2/4 -- ./my-compiler
  castcheck run castcheck-findings -- ./my-compiler";

/// Fuzz an implementation against the reference, and against its own answers
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The dialect [default: the implementation's, if it has only one]
    #[arg(long, value_parser = crate::cli::cases::dialect_parser())]
    dialect: Option<Dialect>,
    /// Makes the campaign repeatable [default: a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many questions to ask, over all shards [default: 100000]
    #[arg(long, value_name = "N")]
    count: Option<NonZeroU64>,
    /// How long to go on instead
    #[arg(long, value_name = "N", value_parser = seconds, conflicts_with = "count")]
    seconds: Option<Duration>,
    #[command(flatten)]
    standard: StandardArgs,
    /// A folder of saved findings. Whatever has the same cause as one of them is known, and does not fail
    #[arg(long, value_name = "FOLDER")]
    known_findings: Option<PathBuf>,
    /// Take part I of N of the campaign, counting from 1
    #[arg(long, value_name = "I/N", value_parser = shard, requires = "seed")]
    shard: Option<(u64, u64)>,
    /// How many copies of the implementation to run at once [default: 1, but for a real engine one a core, up to 4]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Where to save the findings, a case file each
    #[arg(long, value_name = "FOLDER", default_value = "castcheck-findings")]
    findings: PathBuf,
    /// Write each question and its answer to this file, for `castcheck judge`
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,
    /// The form of the report
    #[arg(long, default_value = "text")]
    format: TextOrJson,
    #[command(flatten)]
    implementation: ImplementationArgs,
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    let parts = text
        .split_once('/')
        .and_then(|(part, of)| Some((part.parse::<u32>().ok()?, of.parse::<u32>().ok()?)));
    let parts = parts.filter(|(part, of)| (1..=*of).contains(part));
    parts
        .map(|(part, of)| (u64::from(part - 1), of.into()))
        .ok_or_else(|| "write it as I/N, with I from 1 to N".into())
}

/// Each copy of a compiler takes some hundred megabytes.
fn usual_jobs() -> NonZeroUsize {
    const MOST: NonZeroUsize = NonZeroUsize::new(4).unwrap();
    std::thread::available_parallelism().map_or(NonZeroUsize::MIN, |cores| cores.min(MOST))
}

impl Args {
    pub fn run(self) -> Result<Outcome> {
        let source = self.implementation.source_for(self.dialect.as_slice())?;
        let is_in_process = !matches!(source, Source::Process(..));
        let oracle = self.standard.oracle(&self.implementation, &source)?;
        // A user's own program may not bear being run twice at once.
        let is_known_to_bear_it = self.implementation.is_an_engine() && oracle.is_none();
        let jobs = self.jobs.unwrap_or(if is_known_to_bear_it { usual_jobs() } else { NonZeroUsize::MIN });
        let start =
            |each: &Source| if is_in_process { each.start_many(jobs) } else { each.start_pairs(jobs) };
        let mut workers = record(start(&source)?, self.record.as_deref())?;
        let mut oracles = oracle.as_ref().map(start).transpose()?.unwrap_or_default();
        let identity = workers[0].identity();
        let dialect = match (self.dialect, &identity.dialects[..]) {
            (Some(dialect), _) | (None, &[dialect]) => dialect,
            (None, _) => bail!("{identity} has several dialects; choose one with --dialect"),
        };
        // Small enough for any JSON reader to keep exact.
        let seed = self.seed.unwrap_or_else(|| fastrand::u32(..).into());
        let mut campaign = self.campaign(dialect, seed)?;
        campaign.is_in_process = is_in_process;
        let judge = campaign.judge_for(&*workers[0])?;
        if let Some(oracle) = oracles.first() {
            campaign.judge_for(&**oracle)?;
        }
        let mut oracles = oracles.iter_mut();
        let mut examiners: Vec<Examiner> = workers
            .iter_mut()
            .map(|worker| Examiner {
                implementation: &mut **worker,
                oracle: oracles.next().map(|oracle| &mut **oracle as _),
                judge: &judge,
            })
            .collect();

        let mut folder = FindingsFolder::new(self.findings.clone());
        let (bar, start) = (progress_bar(), Instant::now());
        let Harvest { tally, findings, known_findings, broke_off } =
            campaign.run_with(&mut examiners, &mut |tally, news| {
                if let Some(findings) = news {
                    // A failure to save shows at the end, when every finding is saved again with its count.
                    let _ = folder.save(&findings);
                }
                show(&bar, tally, dialect, folder.len());
            });
        bar.finish_and_clear();
        let seconds = start.elapsed().as_secs_f64();
        let saved = folder.save(&findings);
        let file_of =
            |finding: &Finding| saved.is_ok().then(|| folder.file_of(&finding.id).display().to_string());
        let report = CampaignReport {
            identity,
            dialect,
            seed,
            tally: &tally,
            findings: &findings,
            known_findings: &known_findings,
            seconds,
            file_of: &file_of,
        };
        self.conclude(&report, broke_off, saved.clone())
    }

    fn campaign(&self, dialect: Dialect, seed: u64) -> Result<Campaign> {
        let mut campaign = Campaign::new(dialect, seed, self.count.map_or(DEFAULT_COUNT, NonZeroU64::get));
        (campaign.leniency, campaign.baseline) = (self.standard.leniency(), self.baseline(dialect)?);
        if self.seconds.is_some() {
            (campaign.count, campaign.duration) = (None, self.seconds);
        }
        campaign.shard = self.shard.unwrap_or(campaign.shard);
        Ok(campaign)
    }

    fn baseline(&self, dialect: Dialect) -> Result<Vec<SavedFinding>> {
        let Some(folder) = &self.known_findings else { return Ok(Vec::new()) };
        // Git keeps no empty folder, so the last fix would otherwise break the job that uses it.
        if !folder.exists() {
            eprintln!("note: {} does not exist, so no finding is known", folder.display());
            return Ok(Vec::new());
        }
        let cases = Suite::from_paths([folder])?.cases.into_iter();
        Ok(cases.filter(|case| case.question.dialect == dialect).map(SavedFinding::from).collect())
    }

    fn conclude(
        &self,
        report: &CampaignReport,
        broke_off: Option<Error>,
        saved: Result<(), Error>,
    ) -> Result<Outcome> {
        let tally = report.tally;
        match self.format {
            _ if tally.asked == 0 && !interrupt::is_requested() => {}
            TextOrJson::Text => print(&report.text())?,
            TextOrJson::Json => print_json(&report.json())?,
        }
        // Ctrl-C is an ordinary way to end a campaign.
        if let Some(error) = broke_off.filter(|_| !interrupt::is_requested()) {
            return Err(error.into());
        }
        if let Err(error) = saved {
            note(&format!(
                "The findings are in the report, but were not saved: {}",
                visible(&error.to_string())
            ));
        }
        if tally.unsupported == tally.asked {
            bail!("{} answered none of the {} questions", report.identity, tally.asked);
        }
        Ok(Outcome::well_if(report.findings.is_empty()))
    }
}

/// It draws only on a terminal.
fn progress_bar() -> ProgressBar {
    let style =
        ProgressStyle::with_template("{spinner} {elapsed}  {human_pos} questions, {per_sec:0}  {wide_msg}");
    let bar = ProgressBar::no_length().with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
}

fn show(bar: &ProgressBar, tally: &Tally, dialect: Dialect, findings: usize) {
    if !bar.is_hidden() {
        let (reached, all) = (rules_reached(tally).len(), reachable_rules(dialect).len());
        bar.set_message(format!("{reached}/{all} rules, {findings} findings"));
        bar.set_position(tally.asked);
    }
}
