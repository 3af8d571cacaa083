//! The search for the fewest errata that explain an answer.

use std::cell::RefCell;

use castcheck_reference::Dialect;

use super::Erratum;

/// Every combination of eight errata; no question has come near it.
const MOST_TRIALS: usize = 256;

/// Tells a model which errata to show in this trial.
pub(super) struct Quirks<'a> {
    in_force: &'a [&'static Erratum],
    dialect: Dialect,
    /// The errata that the model has asked about, in order, and whether each is switched on.
    asked: RefCell<Vec<(&'static Erratum, bool)>>,
}

impl<'a> Quirks<'a> {
    /// Whether the model is to show the erratum of this name. Ask only where it makes a difference:
    /// each erratum that is asked about doubles the trials.
    pub fn has(&self, name: &str) -> bool {
        let mut asked = self.asked.borrow_mut();
        if let Some(&(_, is_on)) = asked.iter().find(|(erratum, _)| erratum.name == name) {
            return is_on;
        }
        let erratum =
            self.in_force.iter().find(|erratum| erratum.dialect == self.dialect && erratum.name == name);
        asked.extend(erratum.map(|&erratum| (erratum, true)));
        erratum.is_some()
    }

    /// The smallest set of errata under which the model `admits` the answer.
    pub fn fewest(
        in_force: &'a [&'static Erratum],
        dialect: Dialect,
        admits: impl Fn(&Self) -> bool,
    ) -> Vec<&'static Erratum> {
        let quirks = Self { in_force, dialect, asked: RefCell::default() };
        let mut fewest: Option<Vec<&Erratum>> = None;
        for _ in 0..MOST_TRIALS {
            let is_admitted = admits(&quirks);
            let mut asked = quirks.asked.borrow_mut();
            let switched_on: Vec<_> =
                asked.iter().filter(|(_, is_on)| *is_on).map(|&(erratum, _)| erratum).collect();
            if is_admitted && fewest.as_ref().is_none_or(|fewest| switched_on.len() < fewest.len()) {
                fewest = Some(switched_on);
            }
            let Some(last_on) = asked.iter().rposition(|&(_, is_on)| is_on) else { break };
            asked.truncate(last_on + 1);
            asked[last_on].1 = false;
        }
        fewest.unwrap_or_default()
    }
}
