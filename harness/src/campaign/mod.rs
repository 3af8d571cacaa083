//! Differential fuzzing: generate, ask, judge, shrink, group.

mod cause;
mod finding;
mod groups;
mod pace;
mod probe;
mod shrink;
mod simpler;
mod simpler_values;
mod stream;
mod tally;

use std::thread;
use std::time::{Duration, Instant};

use castcheck_reference::{Dialect, Question};

pub use finding::Finding;
pub(crate) use probe::Probe;
pub(crate) use tally::Tally;

use crate::errata::Errata;
use crate::judge::Judge;
use crate::{Error, Implementation, interrupt};
use groups::{Groups, Sorted};
use pace::Pace;
use stream::{BLOCK, Block, Stream};

/// A seeded search for wrong answers. The same settings give the same findings.
#[derive(Clone, Debug)]
pub struct Campaign {
    dialect: Dialect,
    seed: u64,
    pub(crate) count: Option<u64>,
    pub(crate) duration: Option<Duration>,
    /// This shard's number, from 0, and how many there are.
    pub(crate) shard: (u64, u64),
    is_strict: bool,
}

/// A campaign so far.
#[derive(Default)]
pub(crate) struct Progress {
    pub tally: Tally,
    groups: Groups,
    /// Whether the findings may have changed, apart from their counts, since this was last cleared.
    pub has_news: bool,
}

impl Progress {
    pub fn findings(&self) -> Vec<Finding> {
        self.groups.findings()
    }

    /// Shrinks and counts wrong answers. They are counted even if shrinking fails.
    fn settle(&mut self, probe: &mut Probe, mut wrong: Vec<Sorted>) -> Result<(), Error> {
        let shrunk =
            shrink::shrink(probe, wrong.iter_mut().filter_map(|sorted| sorted.sample.as_deref_mut()));
        self.count(wrong);
        shrunk
    }

    fn count(&mut self, wrong: Vec<Sorted>) {
        wrong.into_iter().for_each(|sorted| self.has_news |= self.groups.count(sorted));
    }
}

impl Campaign {
    /// A campaign of `count` questions.
    pub fn new(dialect: Dialect, seed: u64, count: u64) -> Self {
        Self { dialect, seed, count: Some(count), duration: None, shard: (0, 1), is_strict: false }
    }

    /// Whether to report the departures that errata explain too.
    pub fn strict(self, is_strict: bool) -> Self {
        Self { is_strict, ..self }
    }

    /// A shrunk finding for each cause of wrong answers, by the reference or by the laws.
    pub fn run(&self, implementation: &mut (dyn Implementation + Send)) -> Result<Vec<Finding>, Error> {
        let judge = self.judge_for(implementation)?;
        let mut progress = Progress::default();
        self.drive(&mut [Probe { implementation, oracle: None, judge: &judge }], &mut progress, &mut |_| {})?;
        if progress.tally.unsupported == progress.tally.asked {
            return Err(Error::new("no question was answered"));
        }
        Ok(progress.findings())
    }

    pub(crate) fn judge_for(&self, implementation: &dyn Implementation) -> Result<Judge, Error> {
        let identity = implementation.identity();
        if !identity.dialects.contains(&self.dialect) {
            return Err(Error::new(format!("{identity} does not list {} among its dialects", self.dialect)));
        }
        Ok(Judge { errata: Errata::in_force_for(&identity)?, is_strict: self.is_strict })
    }

    /// Runs waves of one batch for each probe. On an error, `progress` still has all that was found.
    pub(crate) fn drive(
        &self,
        probes: &mut [Probe],
        progress: &mut Progress,
        watch: &mut dyn FnMut(&mut Progress),
    ) -> Result<(), Error> {
        let (stream, mut pace) = (Stream::new(self.dialect, self.seed), Pace::new(self.duration));
        let (mut blocks, mut waiting) = (self.blocks(), Vec::new());
        loop {
            let wave: Vec<Block> = blocks.by_ref().take(pace.blocks_a_batch * probes.len()).collect();
            if wave.is_empty()
                || interrupt::is_requested()
                || (pace.is_out_of_time() && progress.tally.asked > 0)
            {
                return progress.settle(&mut probes[0], waiting);
            }
            let start = Instant::now();
            let (found, explored) = explore(probes, &stream, &wave, &mut progress.tally);
            pace.note_wave(start.elapsed());
            waiting.extend(found.into_iter().map(|finding| progress.groups.sort(finding)));
            if explored.is_err() {
                progress.count(waiting);
                return explored;
            }
            if pace.is_time_to_shrink(waiting.len()) {
                let start = Instant::now();
                progress.settle(&mut probes[0], std::mem::take(&mut waiting))?;
                pace.note_shrinking(start.elapsed());
            }
            watch(progress);
        }
    }

    /// This shard's share of the campaign.
    fn blocks(&self) -> impl Iterator<Item = Block> {
        let size = |number: u64| {
            self.count.map_or(BLOCK, |count| {
                count.saturating_sub(number.saturating_mul(BLOCK as u64)).min(BLOCK as u64) as usize
            })
        };
        (self.shard.0..)
            .step_by(self.shard.1 as usize)
            .map(move |number| Block { number, size: size(number) })
            .take_while(|block| block.size > 0)
    }
}

/// Judges just these questions, as a coverage-guided fuzzer needs: by the reference with its errata, and
/// by every law. Nothing is shrunk or grouped.
pub fn examine(
    implementation: &mut (dyn Implementation + Send),
    questions: &[Question],
) -> Result<Vec<Finding>, Error> {
    let judge = Judge { errata: Errata::in_force_for(&implementation.identity())?, is_strict: false };
    let checks = || [None].into_iter().chain(crate::laws::ALL.iter().map(Some));
    let (questions, laws): (Vec<_>, Vec<_>) =
        questions.iter().flat_map(|question| checks().map(|law| (question.clone(), law))).unzip();
    Ok(Probe { implementation, oracle: None, judge: &judge }
        .examine(questions, &laws)?
        .into_iter()
        .flatten()
        .collect())
}

/// What the wave finds, in the order of its blocks, and the first error of any probe.
fn explore(
    probes: &mut [Probe],
    stream: &Stream,
    wave: &[Block],
    tally: &mut Tally,
) -> (Vec<Finding>, Result<(), Error>) {
    let explore_batch = |(probe, batch): (&mut Probe, &[Block])| {
        let mut tally = Tally::default();
        probe.explore(stream, batch, &mut tally).map(|found| (found, tally))
    };
    let batches = wave.chunks(wave.len().div_ceil(probes.len()));
    let mut work = probes.iter_mut().zip(batches);
    let outcomes: Vec<_> = thread::scope(|scope| {
        let own = work.next();
        let others: Vec<_> = work.map(|share| scope.spawn(move || explore_batch(share))).collect();
        let others = others
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        own.map(explore_batch).into_iter().chain(others).collect()
    });
    let (mut findings, mut first_error) = (Vec::new(), Ok(()));
    for outcome in outcomes {
        match outcome {
            Ok((found, own_tally)) => {
                findings.extend(found);
                tally.add(own_tally);
            }
            Err(error) => first_error = first_error.and(Err(error)),
        }
    }
    (findings, first_error)
}
