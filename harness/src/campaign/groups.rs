//! Turning many wrong answers into a finding for each cause.
//!
//! Wrong answers that look alike are sampled: the 1st, 4th, 16th, ... is shrunk, and the others are counted
//! with the last that was. Every new look gets its first shrunk, so a common bug does not crowd out a rare
//! one. All this goes by the order of the stream alone.

use castcheck_reference::Ask;
use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};

use super::Finding;
use super::cause::Cause;
use super::shrink::size;

/// An implementation that is wrong about everything would otherwise spend the campaign on shrinking.
const MOST_LOOKS_A_RULE: usize = 160;

#[derive(Default)]
pub(super) struct Groups {
    /// The best example of each cause, and how many wrong answers were put down to it.
    groups: Vec<(Cause, Finding)>,
    by_cause: FxHashMap<Cause, usize>,
    looks: Vec<Look>,
    by_look: FxHashMap<Cause, usize>,
    looks_by_rule: FxHashMap<Cause, usize>,
}

/// Wrong answers that have the same symptom and traits before they are shrunk.
#[derive(Default)]
struct Look {
    seen: u64,
    groups: Vec<usize>,
}

/// A wrong answer, with its look, and with itself only if it is to be shrunk.
pub(super) struct Sorted {
    look: usize,
    pub sample: Option<Box<Finding>>,
}

impl Groups {
    pub fn sort(&mut self, finding: Finding) -> Sorted {
        let mut look = finding.cause();
        if !self.by_look.contains_key(&look) {
            let coarse = Cause {
                traits: finding.essential_rules().last().map(String::from).into_iter().collect(),
                ..look.clone()
            };
            let looks = self.looks_by_rule.entry(coarse.clone()).or_default();
            *looks += 1;
            if *looks > MOST_LOOKS_A_RULE {
                look = coarse;
            }
        }
        let look = *self.by_look.entry(look).or_insert(self.looks.len());
        self.looks.resize_with(self.by_look.len(), Look::default);
        self.looks[look].seen += 1;
        let seen = self.looks[look].seen;
        // Errata have named the cause already; shrinking is only for the example.
        let is_sampled = seen == 1
            || (finding.errata.is_empty() && seen.is_power_of_two() && seen.ilog2().is_multiple_of(2));
        Sorted { look, sample: is_sampled.then(|| finding.into()) }
    }

    /// Counts a wrong answer whose sample, if any, has been shrunk, and says whether it had one.
    pub fn count(&mut self, Sorted { look, sample }: Sorted) -> bool {
        let has_sample = sample.is_some();
        if let Some(sample) = sample {
            self.looks[look].groups =
                causes_of(&sample).into_iter().map(|(cause, example)| self.place(cause, example)).collect();
        }
        self.looks[look].groups.iter().for_each(|&group| self.groups[group].1.count += 1);
        has_sample
    }

    fn place(&mut self, cause: Cause, example: Finding) -> usize {
        let group = *self.by_cause.entry(cause.clone()).or_insert(self.groups.len());
        match self.groups.get_mut(group) {
            None => self.groups.push((cause, Finding { count: 0, ..example })),
            Some((_, best)) if is_better(&example, best) => *best = Finding { count: best.count, ..example },
            Some(_) => {}
        }
        group
    }

    /// A finding for each cause that no other covers; the counts of those that it covers are added to it.
    pub fn findings(&self) -> Vec<Finding> {
        let mut general_first: Vec<&(Cause, Finding)> = self.groups.iter().collect();
        general_first.sort_by_key(|(cause, _)| (cause.is_of_a_law, cause.traits.len()));
        let mut kept: Vec<(&Cause, Finding)> = Vec::new();
        for (cause, finding) in general_first {
            match kept.iter_mut().find(|(general, _)| general.covers(cause)) {
                Some((_, general)) => general.count += finding.count,
                None => kept.push((cause, Finding { id: id_of(cause, finding), ..finding.clone() })),
            }
        }
        kept.into_iter().map(|(_, finding)| finding).collect()
    }
}

/// Where errata act together, the sample counts for each, since some never act alone.
fn causes_of(sample: &Finding) -> Vec<(Cause, Finding)> {
    let with_erratum_first = |at: usize| {
        let mut example = sample.clone();
        example.errata.swap(0, at);
        (Cause { symptom: example.errata[0].name.clone(), ..Cause::default() }, example)
    };
    if sample.errata.is_empty() {
        vec![(sample.cause(), sample.clone())]
    } else {
        (0..sample.errata.len()).map(with_erratum_first).collect()
    }
}

fn is_better(example: &Finding, other: &Finding) -> bool {
    // A conversion shows more than its predicate does.
    let rank = |finding: &Finding| {
        (finding.errata.len(), matches!(finding.question.ask, Ask::Allows(_)), size(finding.origin()))
    };
    rank(example) < rank(other)
}

/// It depends on the cause alone, so that shards give one cause one file name.
fn id_of(cause: &Cause, example: &Finding) -> String {
    let dialect = example.question.dialect;
    if !example.errata.is_empty() {
        return format!("{dialect}-{}", cause.symptom);
    }
    let rule = cause.traits.iter().filter_map(|name| Some(name.rsplit_once('/')?.1)).next_back();
    let digest = Sha256::digest(format!("{} {:?}", cause.symptom, cause.traits));
    format!("{dialect}-{}-{digest:.8x}", example.law().or(rule).unwrap_or("wrong"))
}
