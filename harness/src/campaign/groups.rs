//! Turning many wrong answers into a finding for each cause.
//!
//! Wrong answers that look alike are sampled: the 1st, 4th, 16th, ... is shrunk, and the others are counted
//! with the last that was. Every new look gets its first shrunk, so a common bug does not crowd out a rare
//! one. What is shrunk is then grouped by its look again. All this goes by the order of the stream alone.

use castcheck_reference::Ask;
use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};

use super::Finding;
use super::shrink::size;

/// An implementation that is wrong about everything would otherwise spend the campaign on shrinking.
const MOST_LOOKS_A_SYMPTOM: usize = 400;

#[derive(Default)]
pub(super) struct Groups {
    pub findings: Vec<Finding>,
    by_cause: FxHashMap<String, usize>,
    looks: FxHashMap<String, Look>,
    looks_by_symptom: FxHashMap<String, usize>,
}

#[derive(Default)]
struct Look {
    seen: u64,
    group: usize,
}

/// A wrong answer, with its look, and with itself only if it is to be shrunk.
pub(super) struct Sorted {
    look: String,
    pub sample: Option<Box<Finding>>,
}

impl Groups {
    pub fn sort(&mut self, finding: Finding) -> Sorted {
        let mut look = finding.signature();
        if !self.looks.contains_key(&look) && finding.errata.is_empty() {
            let symptom =
                format!("{} {}", finding.symptom(), finding.essential_rules().last().unwrap_or_default());
            let looks = self.looks_by_symptom.entry(symptom.clone()).or_default();
            *looks += 1;
            if *looks > MOST_LOOKS_A_SYMPTOM {
                look = symptom;
            }
        }
        let seen = &mut self.looks.entry(look.clone()).or_default().seen;
        *seen += 1;
        // Errata have named the cause already; shrinking is only for the example.
        let is_sampled = *seen == 1
            || (finding.errata.is_empty() && seen.is_power_of_two() && seen.trailing_zeros() % 2 == 0);
        Sorted { look, sample: is_sampled.then(|| finding.into()) }
    }

    /// Counts a wrong answer whose sample, if any, has been shrunk. Returns its group if that is new or
    /// has a better example now.
    pub fn count(&mut self, Sorted { look, sample }: Sorted) -> Option<usize> {
        let placed = sample.map(|sample| self.place(*sample));
        let look = self.looks.get_mut(&look)?;
        look.group = placed.map_or(look.group, |(group, _)| group);
        self.findings[look.group].count += 1;
        placed.and_then(|(group, has_changed)| has_changed.then_some(group))
    }

    fn place(&mut self, sample: Finding) -> (usize, bool) {
        // Where errata act together, the finding goes to one that has none of its own yet.
        let mut errata = sample.errata.iter().map(|erratum| erratum.name.clone());
        let erratum = errata.clone().find(|name| !self.by_cause.contains_key(name)).or_else(|| errata.next());
        let cause = erratum.clone().unwrap_or_else(|| sample.signature());
        let Some(&group) = self.by_cause.get(&cause) else {
            let id = format!(
                "{}-{}",
                sample.question.dialect,
                erratum.unwrap_or_else(|| name_for(&sample, &cause))
            );
            self.by_cause.insert(cause, self.findings.len());
            self.findings.push(Finding { id, count: 0, ..sample });
            return (self.findings.len() - 1, true);
        };
        let old = &mut self.findings[group];
        // A conversion shows more than its predicate does.
        let rank = |finding: &Finding| {
            (finding.errata.len(), matches!(finding.question.ask, Ask::Allows(_)), size(finding.origin()))
        };
        let is_better = rank(&sample) < rank(old);
        if is_better {
            *old = Finding { id: old.id.clone(), count: old.count, ..sample };
        }
        (group, is_better)
    }
}

fn name_for(finding: &Finding, signature: &str) -> String {
    // The signature has no order, so neither may this.
    let rule = finding.essential_rules().max().and_then(|rule| rule.rsplit('/').next());
    format!(
        "{}-{:.8x}",
        finding.law().or(rule).unwrap_or(finding.question.ask.name()),
        Sha256::digest(signature)
    )
}
