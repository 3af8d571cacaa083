//! When a case and the reference agree. The harness's test of the case files uses this too.

use castcheck_reference::{Dialect, Expectation};

/// A case that allows less than the reference raises false alarms; one that allows more misses bugs.
/// Users see the name of an open point in both, so that must be the same too.
pub fn allow_the_same(dialect: Dialect, case: &Expectation, reference: &Expectation) -> bool {
    let covers = |wider: &Expectation, other: &Expectation| {
        other.examples().iter().all(|answer| wider.accepts(dialect, answer))
    };
    covers(case, reference) && covers(reference, case) && case.open() == reference.open()
}
