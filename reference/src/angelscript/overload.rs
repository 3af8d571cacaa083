//! Choosing among overloads by the costs of their arguments.

use std::cmp::Ordering;

use super::Scope;
use super::ranks::Cost;
use crate::notation::Accepted;
use crate::{ErrorKind, Overload, Type};

struct Candidate {
    index: usize,
    costs: Vec<Cost>,
}

impl Candidate {
    /// No worse in any argument and better in one: the only way of combining ranks that is beyond doubt.
    fn beats(&self, other: &Self, compare: fn(Cost, Cost) -> Ordering) -> bool {
        let orders = || self.costs.iter().zip(&other.costs).map(|(&own, &other)| compare(own, other));
        orders().all(Ordering::is_le) && orders().any(Ordering::is_lt)
    }
}

impl Scope<'_> {
    pub(super) fn resolve(&self, Overload { arguments, candidates }: &Overload) -> Accepted {
        self.trace.cite("angelscript/overload/lowest-cost");
        let viable: Vec<Candidate> = candidates
            .iter()
            .enumerate()
            .filter_map(|(index, parameters)| {
                Some(Candidate { index, costs: self.costs(arguments, parameters)? })
            })
            .collect();
        let unbeaten: Vec<&Candidate> = viable
            .iter()
            .filter(|one| !viable.iter().any(|other| other.beats(one, Cost::at_worst)))
            .collect();
        let point = match unbeaten[..] {
            [] => return Accepted::Error(ErrorKind::Rejected),
            [only] => return Accepted::Chosen(only.index),
            _ if unbeaten.iter().flat_map(|one| &one.costs).any(|cost| !cost.is_ranked()) => {
                "rank-not-stated"
            }
            _ if unbeaten.iter().all(|one| one.costs == unbeaten[0].costs) => "tie-not-stated",
            _ => "several-arguments-not-stated",
        };
        let likeliest = unbeaten.iter().find(|one| {
            unbeaten.iter().all(|other| other.index == one.index || one.beats(other, Cost::at_best))
        });
        let chosen = |candidate: &&Candidate| Accepted::Chosen(candidate.index);
        let outcomes = likeliest
            .map(chosen)
            .into_iter()
            .chain([Accepted::Error(ErrorKind::Ambiguous)])
            .chain(unbeaten.iter().map(chosen));
        self.trace.pick(point, outcomes).unwrap_or(Accepted::Error(ErrorKind::Ambiguous))
    }

    fn costs(&self, arguments: &[Type], parameters: &[Type]) -> Option<Vec<Cost>> {
        let pairs = (arguments.len() == parameters.len()).then(|| arguments.iter().zip(parameters))?;
        pairs.map(|(argument, parameter)| self.cost(argument, parameter)).collect()
    }
}
