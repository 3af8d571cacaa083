//! Finding the most specific user-defined operator: 6.4.2, 6.4.3 and 6.4.4.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::operator_rules::{EXPLICIT, IMPLICIT, Rules};
use super::{Scope, Source};
use crate::{Declaration, ErrorKind, Operator, OperatorKind, Type};

/// An operator as it is declared, or its lifted form.
#[derive(Clone)]
pub(super) struct Candidate<'a> {
    pub operator: &'a Operator,
    pub from: Cow<'a, Type>,
    pub to: Cow<'a, Type>,
    pub is_lifted: bool,
}

impl Candidate<'_> {
    fn is(&self, other: &Self) -> bool {
        self.operator.name == other.operator.name && self.is_lifted == other.is_lifted
    }
}

/// An operator, with the rules of the search that found it.
pub(super) struct Found<'a> {
    pub candidate: Candidate<'a>,
    pub rules: &'static Rules,
}

type Set<'a, T> = SmallVec<[&'a T; 8]>;

impl<'a> Scope<'a> {
    /// 6.4.3
    pub(super) fn implicit_operator(&self, source: Source, to: &Type) -> Result<Found<'a>, ErrorKind> {
        let considered =
            self.types.lineage(&self.searched(source.ty)).chain(self.types.get(&self.searched(to)));
        let applicable = self.applicable(&IMPLICIT, considered, |candidate| {
            candidate.operator.kind == OperatorKind::Implicit
                && self.source_is_encompassed(source, &candidate.from)
                && self.is_encompassed(&candidate.to, to)
        })?;
        self.most_specific(&IMPLICIT, &applicable, source, to)
    }

    /// 6.4.4
    fn explicit_operator(&self, source: Source, to: &Type) -> Result<Found<'a>, ErrorKind> {
        let considered =
            self.types.lineage(&self.searched(source.ty)).chain(self.types.lineage(&self.searched(to)));
        let applicable = self.applicable(&EXPLICIT, considered, |candidate| {
            self.trace.cite("csharp/6.3.2/standard-explicit");
            (self.is_encompassed(&candidate.from, source.ty)
                || self.source_is_encompassed(source, &candidate.from))
                && (self.is_encompassed(&candidate.to, to) || self.is_encompassed(to, &candidate.to))
        })?;
        self.most_specific(&EXPLICIT, &applicable, source, to)
    }

    /// The type in which, and in whose bases, operators are sought for `ty`.
    pub(super) fn searched<'t>(&self, ty: &'t Type) -> Cow<'t, Type> {
        let has_operators = || self.types.iter().any(|declaration| !declaration.operators.is_empty());
        let is_parameter = self.is_parameter(ty.bare());
        if !(is_parameter || ty.is_nullable()) || !has_operators() {
            return Cow::Borrowed(ty);
        }
        self.trace.cite("csharp7/10.5.3/underlying-types");
        if is_parameter { Cow::Owned(self.effective_base_class(ty.bare())) } else { Cow::Borrowed(ty.bare()) }
    }

    /// The operator and, where the 7th edition has one (10.6.2), its lifted form.
    fn forms(&self, operator: &'a Operator) -> impl Iterator<Item = Candidate<'a>> {
        let (from, to) = (operator.source(), operator.target());
        let lifted = (self.is_modern && self.is_plain_value(from) && self.is_plain_value(to)).then(|| {
            let [from, to] = [from, to].map(|ty| Cow::Owned(ty.clone().nullable()));
            Candidate { operator, from, to, is_lifted: true }
        });
        let declared =
            Candidate { operator, from: Cow::Borrowed(from), to: Cow::Borrowed(to), is_lifted: false };
        [declared].into_iter().chain(lifted)
    }

    /// A cast may use any implicit conversion (6.2) and also has a search of its own. Where the two
    /// differ, the implicit one is preferred, so that adding a redundant cast changes nothing.
    pub(super) fn cast_operator(&self, source: Source, to: &Type) -> Result<Found<'a>, ErrorKind> {
        let explicit = self.explicit_operator(source, to);
        if explicit.as_ref().is_err_and(|error| *error == ErrorKind::Rejected) {
            // What applies in 6.4.3 applies in 6.4.4 too.
            return explicit;
        }
        match self.trace.aside(|| self.implicit_operator(source, to)) {
            Ok(implicit) if explicit.as_ref().is_ok_and(|found| found.candidate.is(&implicit.candidate)) => {
                explicit
            }
            Ok(_) if self.trace.either("cast-implicit-or-explicit-search", true) => {
                self.implicit_operator(source, to)
            }
            _ => explicit,
        }
    }

    fn applicable(
        &self,
        rules: &Rules,
        considered: impl Iterator<Item = &'a Declaration>,
        applies: impl Fn(&Candidate) -> bool,
    ) -> Result<Vec<Candidate<'a>>, ErrorKind> {
        if self.types.iter().any(|declaration| !declaration.operators.is_empty()) {
            for rule in [rules.three_steps, "csharp/6.4.2/considered-types", rules.considered_types] {
                self.trace.cite(rule);
            }
        }
        let mut applicable = Vec::<Candidate>::new();
        let declared = considered.flat_map(|declaration| &declaration.operators);
        let mut considered = declared.filter(|operator| !operator.is_binary()).peekable();
        let is_any_considered = considered.peek().is_some();
        if is_any_considered {
            self.trace.cite("csharp/6.4.2/applicable");
            self.trace.cite(rules.applicable);
            self.trace.cite("csharp/6.4.2/encompasses");
            self.trace.cite("csharp/6.3.1/standard-implicit");
        }
        for candidate in considered.flat_map(|operator| self.forms(operator)) {
            // A class that the source and the target both derive from is met twice.
            if !applicable.iter().any(|known| known.is(&candidate)) && applies(&candidate) {
                applicable.push(candidate);
            }
        }
        if is_any_considered {
            self.trace.by(rules.applicable, !applicable.is_empty());
        }
        if applicable.is_empty() {
            self.trace.cite(rules.none_applicable);
            return Err(ErrorKind::Rejected);
        }
        Ok(applicable)
    }

    /// The steps of 6.4.4, which come to those of 6.4.3 for the operators that apply there.
    fn most_specific(
        &self,
        rules: &'static Rules,
        applicable: &[Candidate<'a>],
        source: Source,
        to: &Type,
    ) -> Result<Found<'a>, ErrorKind> {
        self.trace.cite("csharp/6.4.2/most-specific");
        let ambiguous = |rule| {
            self.trace.cite(rule);
            ErrorKind::Ambiguous
        };
        let sources: Set<Type> = applicable.iter().map(|candidate| &*candidate.from).collect();
        let best_source =
            self.specific_source(rules, &sources, source).ok_or_else(|| ambiguous(rules.source_ambiguous))?;
        let targets: Set<Type> = applicable.iter().map(|candidate| &*candidate.to).collect();
        let best_target =
            self.specific_target(rules, &targets, to).ok_or_else(|| ambiguous(rules.target_ambiguous))?;
        let only = |is_lifted: bool| {
            let is_best =
                |it: &&Candidate| (&*it.from, &*it.to, it.is_lifted) == (best_source, best_target, is_lifted);
            let mut best = applicable.iter().filter(is_best);
            best.next().filter(|_| best.next().is_none())
        };
        let (declared, lifted) = (only(false), only(true));
        if lifted.is_some() {
            self.trace.cite(if declared.is_some() {
                "csharp7/10.5.3/unlifted-first"
            } else {
                "csharp7/10.6.2/lifted-operator"
            });
        }
        self.trace.by(rules.exactly_one, declared.or(lifted).is_some());
        declared
            .or(lifted)
            .map(|candidate| Found { candidate: candidate.clone(), rules })
            .ok_or(ErrorKind::Ambiguous)
    }

    fn specific_source<'t>(&self, rules: &Rules, sources: &[&'t Type], source: Source) -> Option<&'t Type> {
        if let Some(exact) = sources.iter().find(|&&ty| ty == source.ty) {
            self.trace.cite(rules.source_exact);
            return Some(exact);
        }
        let larger: Set<Type> =
            sources.iter().copied().filter(|ty| self.source_is_encompassed(source, ty)).collect();
        if larger.is_empty() {
            self.trace.cite("csharp/6.4.4/source-most-encompassing");
            return self.most_encompassing(sources);
        }
        self.trace.cite(rules.source_most_encompassed);
        self.most_encompassed(&larger)
    }

    fn specific_target<'t>(&self, rules: &Rules, targets: &[&'t Type], to: &Type) -> Option<&'t Type> {
        if let Some(exact) = targets.iter().find(|&&ty| ty == to) {
            self.trace.cite(rules.target_exact);
            return Some(exact);
        }
        let smaller: Set<Type> = targets.iter().copied().filter(|ty| self.is_encompassed(ty, to)).collect();
        if smaller.is_empty() {
            self.trace.cite("csharp/6.4.4/target-most-encompassed");
            return self.most_encompassed(targets);
        }
        self.trace.cite(rules.target_most_encompassing);
        self.most_encompassing(&smaller)
    }

    fn is_encompassed(&self, ty: &Type, by: &Type) -> bool {
        !self.types.is_interface(ty)
            && !self.types.is_interface(by)
            && self.trace.aside(|| self.standard_implicit(Source::variable(ty), by))
    }

    /// Constant conversions are standard (6.3.1), yet only the 7th edition lets an expression be encompassed.
    fn source_is_encompassed(&self, source: Source, by: &Type) -> bool {
        self.is_encompassed(source.ty, by)
            || (source.whole().is_some()
                && !self.types.is_interface(by)
                && self.trace.aside(|| self.standard_implicit(source, by))
                && (self.is_modern || self.trace.either("constant-encompassed", true)))
    }

    fn most_encompassing<'t>(&self, set: &[&'t Type]) -> Option<&'t Type> {
        self.trace.cite("csharp/6.4.2/most-encompassing");
        set.iter().copied().find(|largest| set.iter().all(|other| self.is_encompassed(other, largest)))
    }

    fn most_encompassed<'t>(&self, set: &[&'t Type]) -> Option<&'t Type> {
        self.trace.cite("csharp/6.4.2/most-encompassed");
        set.iter().copied().find(|smallest| set.iter().all(|other| self.is_encompassed(smallest, other)))
    }
}
