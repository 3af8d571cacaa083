//! Reading one case file.

use std::sync::Arc;

use castcheck_reference::{
    Ask, Declaration, Declarations, Dialect, Draft, Expectation, Invalid, Name, Question, Type,
};
use rustc_hash::FxHashMap;

use super::table::{self, Expanded};
use super::{Case, cell, contexts, editions};
use crate::dialects::common::rewrite;
use crate::error::Place;
use crate::files::yaml::{self, Fault, Node};
use crate::verdict::catalogue::Catalogue;

/// What tables and shared types may add to a file, in nodes.
const MOST_EXPANSION: u32 = 4_000_000;
const MOST_FAULTS: usize = 100;

const FILE_FIELDS: [&str; 5] = ["dialect", "also-in", "also-unchecked", "types", "cases"];

/// Adds the file's cases to `cases`, and returns what is wrong with it.
pub(super) fn read(
    catalogue: &'static Catalogue,
    name: &Arc<str>,
    text: &str,
    cases: &mut Vec<Case>,
) -> Vec<Fault> {
    let mut faults = Vec::new();
    // Two passes, so that `dialect` and `types` may stand after the cases without all being held.
    let outcome = yaml::parse_streaming(text, "cases", &mut |_| Ok(())).and_then(|root| {
        let mut file = CaseFile::new(catalogue, name, &root)?;
        let has_twins = root.get("also-unchecked").map(Node::read).transpose()?.unwrap_or(false);
        let start = cases.len();
        yaml::parse_streaming(text, "cases", &mut |entry| match file.read_entry(&entry, cases) {
            Err(fault) if file.expansion > MOST_EXPANSION || faults.len() >= MOST_FAULTS => Err(fault),
            outcome => {
                faults.extend(outcome.err());
                Ok(())
            }
        })?;
        if has_twins {
            cases.extend(contexts::unchecked_twins(&cases[start..]));
        }
        Ok(())
    });
    faults.extend(outcome.err());
    faults
}

struct CaseFile<'a> {
    catalogue: &'static Catalogue,
    name: &'a Arc<str>,
    root: &'a Node,
    shared_types: Vec<Declaration>,
    /// Of the shared types, by their names. Cases that need the same ones share one list, and its validation.
    selections: FxHashMap<Vec<Name>, Declarations>,
    expansion: u32,
}

impl<'a> CaseFile<'a> {
    fn new(catalogue: &'static Catalogue, name: &'a Arc<str>, root: &'a Node) -> Result<Self, Fault> {
        root.check_keys(&FILE_FIELDS)?;
        root.field("cases")?.items()?;
        root.get("dialect").map(Node::read::<Dialect>).transpose()?;
        root.get("also-in").map(Node::read::<Vec<Dialect>>).transpose()?;
        let shared_types = root.get("types").map(Node::read).transpose()?.unwrap_or_default();
        Ok(Self { catalogue, name, root, shared_types, selections: FxHashMap::default(), expansion: 0 })
    }

    fn read_entry(&mut self, entry: &Node, cases: &mut Vec<Case>) -> Result<(), Fault> {
        let mut credit = entry.weight;
        table::expand(entry, &mut |expanded| {
            let shared_weight = self
                .root
                .get("types")
                .map_or(0, |types| types.weight / self.shared_types.len().max(1) as u32);
            let also_in = expanded.also_in.clone().or_else(|| self.root.get("also-in").cloned());
            let (case, weight) = self.case(expanded, entry)?;
            let weight = weight + shared_weight * case.question.types.len() as u32;
            self.expansion += weight.saturating_sub(std::mem::take(&mut credit));
            if self.expansion > MOST_EXPANSION {
                return Err(entry.fault(format!(
                    "the file's tables expand to more than the limit of {MOST_EXPANSION} nodes"
                )));
            }
            let repeats = also_in.map(|list| editions::repeats(self.catalogue, &case, &list)).transpose()?;
            cases.push(case);
            cases.extend(repeats.into_iter().flatten());
            Ok(())
        })
    }

    /// The case, and how many nodes it would take to write out.
    fn case(&mut self, mut expanded: Expanded, entry: &Node) -> Result<(Case, u32), Fault> {
        expanded.inherit("dialect", self.root.get("dialect"));
        let fields = Node::mapping(expanded.line, std::mem::take(&mut expanded.question));
        let question = self.question(&fields)?;
        let (written, expected) = cell::expectation(&expanded, &question).and_then(|written| {
            let expected: Expectation = written.read()?;
            // A finding may expect what an oracle or a law made of a wrong answer, and that can be anything.
            if entry.get("found").is_none() {
                expected.validate(&question).map_err(|invalid| blame(&invalid, Some(&written), &written))?;
            }
            Ok((written, expected))
        })?;
        let mut rules = Vec::new();
        for list in &expanded.rules {
            for item in list.items()? {
                let rule = self.catalogue.resolve(question.dialect, &item.read::<String>()?);
                let rule = rule.map_err(|cause| item.fault(cause))?;
                if !rules.contains(&rule) {
                    rules.push(rule);
                }
            }
        }
        let place = Place { file: self.name.clone(), line: expanded.line };
        let case = Case {
            id: expanded.id,
            rules,
            question,
            expected,
            place,
            // The field is free in form, so a finding stays a case whatever has become of it.
            found: entry.get("found").map(|found| found.read().unwrap_or_default()),
        };
        Ok((case, fields.weight + written.weight))
    }

    fn question(&mut self, fields: &Node) -> Result<Question, Fault> {
        let mut draft: Draft = fields.read()?;
        let own_types = fields.get("types");
        if own_types.is_none() {
            draft.types = match draft.ask {
                Ask::Declare => self.shared_types.clone().into(),
                _ => self.shared_types_of(&draft.ask),
            };
        }
        spell_the_null_type(&mut draft);
        draft.validate().map_err(|invalid| {
            let shared_types = self.root.get("types").filter(|_| invalid.field == "types");
            // A misspelt name brings in no shared type, so the suggestion has to be sought among them all.
            let among_all =
                fields.read::<Draft>().ok().filter(|_| own_types.is_none()).and_then(|mut draft| {
                    draft.types = self.shared_types.clone().into();
                    draft.validate().err().filter(|other| other.field == invalid.field)
                });
            blame(&among_all.unwrap_or(invalid.clone()), fields.get(invalid.field).or(shared_types), fields)
        })
    }

    fn shared_types_of(&mut self, ask: &Ask) -> Declarations {
        let types = rewrite::mentioned(&self.shared_types, ask);
        self.selections.entry(types.iter().map(|it| it.name.clone()).collect()).or_insert(types).clone()
    }
}

/// YAML has more ways to write `null` than the notation has for its type, unless a declared type has one.
fn spell_the_null_type(Draft { types, ask, .. }: &mut Draft) {
    let sources = match ask {
        Ask::Allows(conversion) | Ask::Convert(conversion) => std::slice::from_mut(&mut conversion.from),
        Ask::Overload(call) => &mut call.arguments,
        _ => return,
    };
    for ty in sources {
        if matches!(ty, Type::Named(name) if matches!(&**name, "~" | "Null" | "NULL"))
            && types.get(ty).is_none()
        {
            *ty = Type::Null;
        }
    }
}

/// Puts the fault on the line of `field` where its culprit stands.
pub(crate) fn blame(invalid: &Invalid, field: Option<&Node>, otherwise: &Node) -> Fault {
    let field = field.unwrap_or(otherwise);
    let culprit = invalid.culprit();
    let find = |is_culprit: &dyn Fn(&str) -> bool| {
        field.scalars().into_iter().find(|scalar| scalar.text().is_some_and(is_culprit))
    };
    let found = find(&|text| text == culprit).or_else(|| find(&|text| text.contains(culprit)));
    found.unwrap_or(field).fault(invalid.to_string())
}
