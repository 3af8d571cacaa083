//! The choice of an operator where a nullable takes part. `mcs` has no lifted operators: it looks among the
//! declared ones with the `?` taken off, and deals with null afterwards.

use castcheck_reference::{Conversion, Mode, Operator, Type};

use super::super::candidates::Route;
use super::super::{Engine, step};
use crate::dialects::common::model::Quirks;

const MISSED_ZERO: &str = "zero-to-nullable-enum-refused";

/// Where a search with these errata finds what `mcs` finds, they account for it, and no further one is blamed.
const ALREADY_KNOWN: &[&str] = &[
    "operator-result-counts-as-nullable",
    "operator-operand-counts-as-nullable",
    "operator-with-nullable-result-is-lifted",
    "operator-has-one-form",
    "cast-looks-through-nullables",
    "operator-reaches-interface-target",
    "first-of-two-equal-operators-wins",
    "repeated-source-type-is-ambiguous",
    "enum-zero-before-operator",
    "tuple-conversions-are-standard",
];

impl<'a> Engine<'a> {
    /// The route of any compiler, unless an erratum makes `mcs` take another, or none.
    pub(in super::super) fn route_in_mcs(&self, conversion: &Conversion) -> Option<Route<'a>> {
        let has_nullable =
            |operator: &&Operator| [operator.source(), operator.target()].into_iter().any(Type::is_nullable);
        let meets_a_nullable = conversion.from.is_nullable()
            || conversion.to.is_nullable()
            || self.operators_in_reach(conversion).iter().any(has_nullable);
        if !self.may_be_mcs() || !meets_a_nullable {
            return self.route_for(conversion);
        }
        let known = Quirks::all_of(ALREADY_KNOWN);
        let usual = Engine { quirks: &known, ..self.clone() };
        let searched = as_searched(conversion);
        let mut applicable = usual.applicable_in_mcs(&searched);
        let misses_a_zero = self.drop_those_that_miss_a_zero(&mut applicable, conversion);
        let chosen = usual.choose_in_mcs(&applicable, &searched);
        // No other compiler takes a zero both to an enum and to its nullable, and so finds both operators.
        let is_torn_by_a_zero = chosen.is_none()
            && applicable.iter().filter(|it| self.is_enum_zero(&step(conversion, it.source()))).count() > 1;
        if chosen == usual.route_for(conversion).map(|route| route.operator) && !is_torn_by_a_zero {
            return self.route_for(conversion);
        }
        let candidates = usual.candidates(conversion);
        let has_the_usual_candidates = candidates.iter().all(|route| applicable.contains(&route.operator))
            && applicable.iter().all(|operator| candidates.iter().any(|route| route.operator == *operator));
        let erratum = if misses_a_zero {
            MISSED_ZERO
        } else if !has_the_usual_candidates {
            "operators-apply-by-underlying-types"
        } else if searched != *conversion {
            "cast-between-nullables-lifts-the-plain-cast"
        } else {
            "operators-compete-unlifted"
        };
        if !self.quirks.has(erratum) {
            return self.route_for(conversion);
        }
        let mut operators = self.operators_in_reach(conversion).into_iter();
        operators
            .find(|operator| Some(*operator) == chosen)
            .map(|operator| self.route_by(operator, conversion))
    }

    fn applicable_in_mcs(&self, conversion: &Conversion) -> Vec<&'a Operator> {
        let inner = self.unwrapped(conversion);
        let mut operators = self.operators_in_reach(&inner);
        operators.retain(|operator| {
            !self.types.is_interface(&inner.from)
                && self.joins_source(operator.source(), &inner)
                && self.joins_target(operator.target().bare(), &inner)
        });
        operators
    }

    /// Says whether there were any.
    fn drop_those_that_miss_a_zero(&self, operators: &mut Vec<&Operator>, conversion: &Conversion) -> bool {
        let count = operators.len();
        operators
            .retain(|it| !(self.misses_enum_zero(conversion, it.source()) && self.quirks.has(MISSED_ZERO)));
        operators.len() < count
    }

    /// Without the `?` of the target, and of the source unless the conversion could not then deal with null.
    fn unwrapped(&self, conversion: &Conversion) -> Conversion {
        let Conversion { from, to, mode, .. } = conversion;
        if from.is_nullable() && (*mode != Mode::Implicit || self.takes_null(to)) {
            Conversion::of_type(*mode, from.bare().clone(), to.bare().clone())
        } else {
            step(conversion, to.bare())
        }
    }

    fn choose_in_mcs(&self, applicable: &[&'a Operator], conversion: &Conversion) -> Option<&'a Operator> {
        let (source, target) = self.best_types_in_mcs(applicable, conversion)?;
        let chosen = applicable.iter().find(|it| *it.source() == source && *it.target() == target)?;
        (conversion.mode != Mode::Implicit || self.is_within(&target, &conversion.to)).then_some(chosen)
    }

    /// Whether there is a best source and a best target, but no operator between them. Overload resolution takes such
    /// a conversion to exist, and no other that fails.
    pub(in super::super) fn is_ambiguous_in_mcs(&self, conversion: &Conversion) -> bool {
        let known = Quirks::all_of(ALREADY_KNOWN);
        let usual = Engine { quirks: &known, ..self.clone() };
        let mut applicable = usual.applicable_in_mcs(conversion);
        self.drop_those_that_miss_a_zero(&mut applicable, conversion);
        usual.best_types_in_mcs(&applicable, conversion).is_some_and(|(source, target)| {
            !applicable.iter().any(|it| *it.source() == source && *it.target() == target)
        })
    }

    fn best_types_in_mcs(&self, applicable: &[&Operator], conversion: &Conversion) -> Option<(Type, Type)> {
        let is_cast = conversion.mode != Mode::Implicit;
        let sources: Vec<&Type> = applicable.iter().map(|operator| operator.source()).collect();
        let targets: Vec<&Type> = applicable.iter().map(|operator| operator.target()).collect();
        let inner = self.unwrapped(conversion);
        let above: Vec<&Type> = sources.iter().copied().filter(|source| self.takes(source, &inner)).collect();
        let source = match (sources.contains(&&conversion.from), above.is_empty()) {
            (true, _) => &conversion.from,
            (_, false) => self.smallest(&above)?,
            (_, true) => self
                .largest(&sources)
                .filter(|largest| sources.iter().filter(|source| *source == largest).count() == 1)?,
        };
        let is_below = |target: &&Type| !is_cast || self.is_within(target, &conversion.to);
        let below: Vec<&Type> = targets.iter().copied().filter(is_below).collect();
        let target = match (targets.contains(&&conversion.to), below.is_empty()) {
            (true, _) => &conversion.to,
            (_, false) => self.largest(&below)?,
            (_, true) => self.smallest(&targets)?,
        };
        Some((source.clone(), target.clone()))
    }

    fn route_by(&self, operator: &'a Operator, Conversion { from, to, .. }: &Conversion) -> Route<'a> {
        let (operand, result) = (operator.source(), operator.target());
        let unwraps = from.is_nullable() && self.is_plain_value(operand);
        let is_lifted = unwraps && self.takes_null(to);
        Route {
            operator,
            from: if unwraps { self.lifted(operand) } else { operand.clone() },
            to: if is_lifted { self.lifted(result) } else { result.clone() },
            is_lifted,
        }
    }
}

/// For a cast between two nullables, `mcs` seeks the cast between their underlying types.
pub(super) fn as_searched(conversion: &Conversion) -> Conversion {
    let Conversion { from, to, mode, .. } = conversion;
    if *mode != Mode::Implicit && from.is_nullable() && to.is_nullable() {
        Conversion::of_type(*mode, from.bare().clone(), to.bare().clone())
    } else {
        conversion.clone()
    }
}
