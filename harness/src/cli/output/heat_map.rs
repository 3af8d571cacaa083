//! The report's tables of one numeric type against another.

use std::collections::BTreeMap;

use castcheck_reference::{BinaryOperator, Dialect, Expr, Integer, Library, Mode, Script, Type};

use super::cells::{Cell, Placed, Row};

/// What a cell of the promotion table says if the two types cannot be added.
const NO_PROMOTION: &str = "\u{d7}";

pub(super) struct HeatMap {
    pub title: String,
    pub sources: Vec<String>,
    pub targets: Vec<String>,
    /// By implementation, source and target.
    grids: Vec<Vec<Vec<Square>>>,
}

#[derive(Clone, Default)]
pub(super) struct Square {
    pub cell: Cell,
    /// In the promotion table, the type that the cases expect.
    pub promoted: String,
}

type Pair<'a> = [&'a Type; 2];

/// One for each of the dialect's modes. `columns` counts the implementations.
pub(super) fn of_conversions(dialect: Dialect, cases: &[Placed], columns: usize) -> Vec<HeatMap> {
    let map = |&mode: &Mode| HeatMap::new(mode.to_string(), cases, columns, |row| converted(row, mode));
    dialect.modes().iter().filter_map(map).collect()
}

/// One for `a + b` between plain types, and one for where either is nullable.
pub(super) fn of_promotions(cases: &[Placed], columns: usize) -> Vec<HeatMap> {
    let map = |(title, lifted): (&str, bool)| {
        let fits = |pair: &Pair| pair.iter().any(|ty| ty.is_nullable()) == lifted;
        HeatMap::new(title.into(), cases, columns, |row| added(row).filter(fits))
    };
    [("a + b", false), ("a + b, nullable", true)].into_iter().filter_map(map).collect()
}

impl HeatMap {
    fn new(
        title: String,
        cases: &[Placed],
        columns: usize,
        pair_of: impl Fn(&Row) -> Option<Pair>,
    ) -> Option<Self> {
        let own: Vec<_> = cases.iter().filter_map(|case| Some((pair_of(case.row)?, case))).collect();
        let [sources, targets] = [0, 1].map(|end| in_table_order(own.iter().map(|(pair, _)| pair[end])));
        let mut grids = vec![vec![vec![Square::default(); targets.len()]; sources.len()]; columns];
        let place = |types: &[&Type], ty: &Type| types.iter().position(|other| *other == ty).unwrap_or(0);
        for ([from, to], case) in &own {
            let square = &mut grids[case.column][place(&sources, from)][place(&targets, to)];
            square.cell.add(case.row.status, &case.anchor);
            if let Some(promoted) = promoted(case.row) {
                square.promoted = promoted.into();
            }
        }
        let spelled = |types: &[&Type]| types.iter().map(ToString::to_string).collect();
        (sources.len() * targets.len() > 1).then(|| Self {
            title,
            sources: spelled(&sources),
            targets: spelled(&targets),
            grids,
        })
    }

    /// One implementation's squares, by source type.
    pub fn rows(&self, column: usize) -> Vec<(&String, &Vec<Square>)> {
        self.sources.iter().zip(&self.grids[column]).collect()
    }
}

/// The two types, if this is a conversion between plain numbers in `mode`.
fn converted(row: &Row, mode: Mode) -> Option<Pair<'_>> {
    const NUMBER: &Type = &Type::Script(Script::Number);
    let conversion = row.question.conversion().filter(|it| it.mode == mode && !it.to.is_nullable())?;
    let pair = [&conversion.from, if mode == Mode::ToScript { NUMBER } else { conversion.to.bare() }];
    pair.iter()
        .all(|&ty| ty.is_numeric() || ty == NUMBER || *ty == Type::Library(Library::DateTime))
        .then_some(pair)
}

/// The two types, if this adds two numeric variables.
fn added(row: &Row) -> Option<Pair<'_>> {
    let evaluation = row.question.evaluation()?;
    let Expr::Binary(BinaryOperator::Add, operands) = evaluation.expression.tree() else { return None };
    let [Expr::Variable(left), Expr::Variable(right)] = &**operands else { return None };
    let pair = [&evaluation.variable(left)?.ty, &evaluation.variable(right)?.ty];
    pair.iter().all(|ty| ty.bare().is_numeric()).then_some(pair)
}

/// A case that expects an exception does not tell the type.
fn promoted(row: &Row) -> Option<&str> {
    row.question.evaluation()?;
    let is_refused = matches!(row.expected["error"].as_str(), Some("rejected" | "ambiguous"));
    row.expected["type"].as_str().or(is_refused.then_some(NO_PROMOTION))
}

/// Each type once: the integers by width, and then the others; the nullable ones last.
fn in_table_order<'a>(types: impl Iterator<Item = &'a Type>) -> Vec<&'a Type> {
    let rank = |ty: &Type| match ty.bare() {
        Type::Integer(Integer::Char) => 200,
        Type::Integer(integer) => integer.bits() + u32::from(!integer.is_signed()),
        Type::Float => 201,
        Type::Double => 202,
        Type::Decimal => 203,
        _ => 204,
    };
    types.map(|ty| ((ty.is_nullable(), rank(ty)), ty)).collect::<BTreeMap<_, _>>().into_values().collect()
}
