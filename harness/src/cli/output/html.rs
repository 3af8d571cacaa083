//! One self-contained page for any number of runs. It has no scripts; the template escapes all text.

use std::collections::BTreeMap;

use askama::Template;
use castcheck_reference::Dialect;
use serde::Deserialize;

use super::cells::{Cell, Placed, Row};
use super::heat_map::{self, HeatMap};
use crate::dialects;
use crate::error::Error;
use crate::files::yaml::flow;
use crate::implementation::Identity;
use crate::report::text::visible;
use crate::verdict::catalogue::{Catalogue, Rule};
use crate::verdict::errata::{Errata, Erratum};
use crate::verdict::judge::Status;

/// A run, as its JSON report has it.
#[derive(Deserialize)]
pub(crate) struct Run {
    implementation: Identity,
    results: Vec<Row>,
}

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    runs: Vec<Summary<'a>>,
    dialects: Vec<DialectPart<'a>>,
    errata: Vec<&'static Erratum>,
}

struct Summary<'a> {
    name: String,
    total: Cell,
    /// The failed and the known cases.
    departures: Vec<Departure<'a>>,
}

struct Departure<'a> {
    anchor: String,
    row: &'a Row,
    rules: Vec<&'static Rule>,
}

struct DialectPart<'a> {
    dialect: Dialect,
    /// The implementations that were asked in this dialect.
    names: Vec<String>,
    maps: Vec<HeatMap>,
    promotions: Vec<HeatMap>,
    rules: Vec<(&'a Rule, Vec<Cell>)>,
}

impl Row {
    fn names(&self, erratum: &Erratum) -> bool {
        self.question.dialect == erratum.dialect && self.errata.iter().any(|name| erratum.is_named(name))
    }

    fn source(&self) -> String {
        visible(&dialects::source(&self.question))
    }

    fn answers(&self) -> [String; 2] {
        [flow(&self.expected), flow(&self.actual)]
    }
}

fn anchor(run: usize, index: usize) -> String {
    format!("case-{run}-{index}")
}

pub(crate) fn page(runs: &[Run]) -> Result<String, Error> {
    let catalogue = Catalogue::get()?;
    let is_met = |erratum: &Erratum| {
        let mut rows = runs.iter().flat_map(|run| &run.results);
        rows.any(|row| row.names(erratum))
    };
    let page = Page {
        runs: runs.iter().enumerate().map(|(number, run)| summary(catalogue, number, run)).collect(),
        dialects: Dialect::ALL.iter().filter_map(|&dialect| dialect_part(catalogue, dialect, runs)).collect(),
        errata: Errata::all()?.only(is_met).0,
    };
    page.render().map_err(Error::new)
}

fn summary<'a>(catalogue: &'static Catalogue, number: usize, run: &'a Run) -> Summary<'a> {
    let (mut total, mut departures) = (Cell::default(), Vec::new());
    for (index, row) in run.results.iter().enumerate() {
        total.add(row.status, &anchor(number, index));
        if row.status >= Status::Known {
            departures.push(Departure {
                anchor: anchor(number, index),
                row,
                rules: row.rules.iter().filter_map(|id| catalogue.rule(id)).collect(),
            });
        }
    }
    departures.sort_by_key(|departure| (!departure.row.status.is_failure(), departure.row.rules.first()));
    Summary { name: visible(&run.implementation.to_string()), total, departures }
}

fn dialect_part<'a>(catalogue: &'a Catalogue, dialect: Dialect, runs: &[Run]) -> Option<DialectPart<'a>> {
    let (mut names, mut cases) = (Vec::new(), Vec::new());
    for (number, run) in runs.iter().enumerate() {
        let column = names.len();
        let own = run.results.iter().enumerate().filter(|(_, row)| row.question.dialect == dialect);
        cases.extend(own.map(|(index, row)| Placed { row, column, anchor: anchor(number, index) }));
        if cases.last().is_some_and(|last| last.column == column) {
            names.push(visible(&run.implementation.to_string()));
        }
    }
    let mut by_rule = BTreeMap::<&str, Vec<Cell>>::new();
    for case in &cases {
        for rule in &case.row.rules {
            by_rule.entry(rule).or_insert_with(|| vec![Cell::default(); names.len()])[case.column]
                .add(case.row.status, &case.anchor);
        }
    }
    (!names.is_empty()).then(|| DialectPart {
        dialect,
        maps: heat_map::of_conversions(dialect, &cases, names.len()),
        promotions: heat_map::of_promotions(&cases, names.len()),
        rules: catalogue.rules.iter().filter_map(|rule| Some((rule, by_rule.remove(&*rule.id)?))).collect(),
        names,
    })
}
