//! Making findings smaller, many at a time: each round is one batch, so a compiler stays usable.

use castcheck_reference::{Draft, Question};

use super::probe::Probe;
use super::{Finding, simpler};
use crate::{Error, Reply};

const MOST_ROUNDS: usize = 60;
const MOST_CANDIDATES: usize = 300;
/// Each candidate that crashes too costs several restarts.
const MOST_CANDIDATES_FOR_A_CRASH: usize = 12;
const FINDINGS_A_BATCH: usize = 32;

/// Fewer types, then fewer operators, then the shorter text, then the earlier in the alphabet. Every step
/// goes down in this order, so shrinking ends, and equal bugs tend to end in the same place.
pub(super) fn size(draft: &Draft) -> (usize, usize, usize, Vec<u8>) {
    let text = serde_json::to_vec(draft).unwrap_or_default();
    (
        draft.types.len(),
        draft.types.iter().map(|declaration| declaration.operators.len()).sum(),
        text.len(),
        text,
    )
}

/// On an error, the findings stay as small as they have become.
pub(super) fn shrink(probe: &mut Probe, findings: &mut [&mut Finding]) -> Result<(), Error> {
    findings.chunks_mut(FINDINGS_A_BATCH).try_for_each(|chunk| {
        // Each candidate that hangs too would cost a whole timeout.
        let mut attempts: Vec<Attempt> = chunk
            .iter_mut()
            .filter(|finding| !matches!(finding.actual, Reply::TimedOut(_)))
            .map(|finding| Attempt::new(finding))
            .collect();
        for _ in 0..MOST_ROUNDS {
            attempts.retain(|attempt| !attempt.untried.is_empty());
            round(probe, &mut attempts)?;
        }
        Ok(())
    })
}

struct Attempt<'a> {
    finding: &'a mut Finding,
    /// The smallest first.
    untried: Vec<Question>,
}

impl<'a> Attempt<'a> {
    fn new(finding: &'a mut Finding) -> Self {
        Self { untried: candidates(finding.origin()), finding }
    }

    fn next_candidates(&mut self) -> Vec<Question> {
        let most = if self.finding.actual.answer().is_some() {
            MOST_CANDIDATES
        } else {
            MOST_CANDIDATES_FOR_A_CRASH
        };
        self.untried.drain(..most.min(self.untried.len())).collect()
    }
}

fn candidates(question: &Question) -> Vec<Question> {
    let limit = size(question);
    let valid = simpler::variants(question).into_iter().filter_map(|draft| draft.validate().ok());
    let mut smaller: Vec<_> =
        valid.map(|candidate| (size(&candidate), candidate)).filter(|(size, _)| *size < limit).collect();
    smaller.sort_by(|a, b| a.0.cmp(&b.0));
    smaller.dedup_by(|a, b| a.0 == b.0);
    smaller.into_iter().map(|(_, candidate)| candidate).collect()
}

fn round(probe: &mut Probe, attempts: &mut [Attempt]) -> Result<(), Error> {
    let (mut questions, mut laws, mut counts) = (Vec::new(), Vec::new(), Vec::new());
    for attempt in attempts.iter_mut() {
        let candidates = attempt.next_candidates();
        counts.push(candidates.len());
        questions.extend(candidates);
        laws.resize(questions.len(), attempt.finding.premise.as_ref().map(|premise| premise.law));
    }
    let mut outcomes = probe.examine(questions, &laws)?.into_iter();
    for (attempt, count) in attempts.iter_mut().zip(counts) {
        let own: Vec<Finding> = outcomes.by_ref().take(count).flatten().collect();
        if let Some(smaller) = own.into_iter().find(|smaller| attempt.finding.is_kept_by(smaller)) {
            attempt.untried = candidates(smaller.origin());
            *attempt.finding = smaller;
        }
    }
    Ok(())
}
