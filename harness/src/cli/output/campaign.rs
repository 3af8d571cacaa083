//! A campaign's results, for people and as JSON.

use std::collections::BTreeSet;

use castcheck_reference::Dialect;
use serde_json::{Value as Json, json};

use crate::campaign::Tally;
use crate::campaign::baseline::KnownFinding;
use crate::implementation::Identity;
use crate::report::text::{self, BOLD, DIM, GREEN, RED, YELLOW, counted, field, styled};
use crate::verdict::catalogue::Catalogue;
use crate::verdict::finding::Finding;

/// A partial implementation misses most rules, which would bury its findings.
const MOST_UNREACHED_RULES: usize = 8;

/// The rules that the reference can apply in a dialect.
pub(crate) fn reachable_rules(dialect: Dialect) -> Vec<&'static str> {
    let rules = Catalogue::get().into_iter().flat_map(|catalogue| &catalogue.rules);
    rules.filter(|rule| rule.dialect == dialect && rule.rests_on.is_empty()).map(|rule| &*rule.id).collect()
}

pub(crate) fn rules_reached(tally: &Tally) -> BTreeSet<&'static str> {
    tally.rules.values().copied().collect()
}

pub(crate) struct CampaignReport<'a> {
    pub identity: Identity,
    pub dialect: Dialect,
    pub seed: u64,
    pub tally: &'a Tally,
    pub findings: &'a [Finding],
    pub known_findings: &'a [KnownFinding],
    pub seconds: f64,
    /// Where a finding was saved, if it was.
    pub file_of: &'a dyn Fn(&Finding) -> Option<String>,
}

impl CampaignReport<'_> {
    fn unreached_rules(&self) -> Vec<&'static str> {
        let reached = rules_reached(self.tally);
        reachable_rules(self.dialect).into_iter().filter(|rule| !reached.contains(rule)).collect()
    }

    /// Scripts depend on these fields: add to them, never change one.
    pub fn json(&self) -> Json {
        let Tally { asked, unsupported, open, known, by_erratum, .. } = self.tally;
        json!({
            "implementation": self.identity,
            "dialect": self.dialect,
            "seed": self.seed,
            "asked": asked,
            "unsupported": unsupported,
            "open": open,
            "known": known,
            "errata": by_erratum,
            "known_findings": self.known_findings,
            "unreached_rules": self.unreached_rules(),
            "findings": self.findings.iter().map(finding_as_json).collect::<Vec<_>>(),
        })
    }

    pub fn text(&self) -> String {
        let (tally, findings) = (self.tally, self.findings);
        let (new, named) =
            findings.split_at(findings.iter().take_while(|finding| finding.errata.is_empty()).count());
        let mut text: String = new.iter().map(|finding| self.finding(finding)).collect();
        if !named.is_empty() {
            text += &format!("{}\n\n", styled(YELLOW, text::NOT_NEW));
            text.extend(named.iter().map(|finding| self.finding(finding)));
        }
        let still_there = self.known_findings.iter().filter(|known| !known.is_fixed);
        text +=
            &text::tally("Known findings", still_there.map(|known| (&*known.id, known.count)), usize::MAX);
        for known in self.known_findings.iter().filter(|known| known.is_fixed) {
            text += &format!("{} {}; its file can go\n", styled(GREEN, "fixed:"), text::visible(&known.id));
        }
        text += &text::tally(
            text::KNOWN_DEPARTURES,
            tally.by_erratum.iter().map(|(name, count)| (*name, *count)),
            usize::MAX,
        );
        text += &text::tally(
            "Unsupported",
            tally.by_unsupported_reason.iter().map(|(why, count)| (&**why, *count)),
            5,
        );
        let (unreached, all) = (self.unreached_rules(), reachable_rules(self.dialect).len());
        if !unreached.is_empty() {
            let (shown, more) = unreached.split_at(unreached.len().min(MOST_UNREACHED_RULES));
            text += &format!("{}\n", styled(YELLOW, "Rules that no answered question reached"));
            text.extend(shown.iter().map(|rule| format!("  {rule}\n")));
            if !more.is_empty() {
                text += &format!("  and {} more, which --format json lists\n", more.len());
            }
            text += "\n";
        }
        let Tally { asked, unsupported, open, known, .. } = tally;
        let verdict =
            styled(if findings.is_empty() { GREEN } else { RED }, &counted(findings.len(), "finding"));
        text += &format!(
            "{}: {verdict} in {asked} {} questions (seed {}, {:.1} s)\n",
            styled(BOLD, &self.identity.to_string()),
            self.dialect,
            self.seed,
            self.seconds
        );
        text + &format!(
            "{known} known, {unsupported} unsupported, {open} open; {} of {all} rules reached\n",
            all - unreached.len()
        )
    }

    fn finding(&self, finding: &Finding) -> String {
        let times = styled(DIM, &counted(finding.count, "wrong answer"));
        let mut text = format!("  {} {}  {times}\n", styled(RED, "finding"), styled(BOLD, &finding.id));
        text += &field("it", &text::title(&finding.symptom()));
        text.extend(finding.premise.as_deref().map(text::premise));
        text += &text::exchange(&finding.question, &finding.expected, &finding.actual);
        text += &text::errata_fields(&finding.errata);
        text.extend((self.file_of)(finding).map(|file| field("saved", &file)));
        text + "\n"
    }
}

fn finding_as_json(finding: &Finding) -> Json {
    let mut fields = json!({
        "id": finding.id,
        "question": finding.question,
        "expected": finding.expected,
        "rules": finding.rules,
        "rule": finding.symptom().rule,
    });
    for (name, content) in finding.circumstances().as_object().into_iter().flatten() {
        fields[name] = content.clone();
    }
    fields
}
