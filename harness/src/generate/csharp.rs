//! C# questions.

use castcheck_reference::{
    Ask, Conversion, Declaration, Declarations, Integer, Kind, Mode, Operator, OperatorKind, Type, Value,
};

use super::numbers::{CLR_NUMERIC, INT, as_constant, edge_conversions};
use super::world::{LIBRARY_CLASSES, LIBRARY_INTERFACES, declare, delegate};
use super::{Dice, Scene, at_any_site};

pub(super) fn scene(dice: &mut Dice) -> Scene {
    let scenes: [(usize, fn(&mut Dice) -> Scene); 5] = [
        (28, |_| (Declarations::default(), between_numbers)),
        (12, |dice| (vec![dice.any_enum("E"), dice.any_enum("F")].into(), with_enums)),
        (20, |dice| (menagerie(dice).into(), between_references)),
        (28, |dice| (with_operators(dice), through_an_operator)),
        (12, |dice| (with_any_operators(dice), |_, _| Ask::Declare)),
    ];
    dice.weighted(&scenes)(dice)
}

pub(super) fn sweep() -> Vec<Conversion> {
    let variables = edge_conversions(&CLR_NUMERIC, &CLR_NUMERIC, &[Mode::Checked, Mode::Unchecked]);
    // A compiler converts constants by code of its own, in which the range tests are what goes wrong.
    let constants = [
        edge_conversions(&CLR_NUMERIC, &CLR_NUMERIC, &[Mode::Checked]),
        edge_conversions(&[INT, CLR_NUMERIC[6].clone()], &CLR_NUMERIC, &[Mode::Implicit]),
    ];
    variables.into_iter().chain(constants.into_iter().flatten().map(as_constant)).collect()
}

fn ask(dice: &mut Dice, types: &Declarations, from: Type, value: Value, to: Type) -> Ask {
    let mode = dice.weighted(&[(3, Mode::Implicit), (4, Mode::Checked), (3, Mode::Unchecked)]);
    let can_be_constant =
        from.is_numeric() || from == Type::Bool || from == Type::String || types.underlying(&from).is_some();
    let mut conversion = Conversion::of_type(
        mode,
        if value == Value::Null && dice.chance(35) { Type::Null } else { from },
        to,
    );
    conversion.constant = can_be_constant && dice.chance(30);
    conversion.value = Some(value);
    match at_any_site(dice, conversion) {
        Ask::Allows(mut conversion) if !conversion.constant => {
            conversion.value = None;
            Ask::Allows(conversion)
        }
        ask => ask,
    }
}

fn between_numbers(dice: &mut Dice, types: &Declarations) -> Ask {
    // Reals have several times the edges that integers have.
    let from = if dice.chance(25) { dice.pick(&CLR_NUMERIC[9..]) } else { dice.pick(&CLR_NUMERIC) };
    let (from, to) = match dice.below(32) {
        0 => (dice.pick(&[Type::Bool, Type::String]), from),
        1 => (from, dice.pick(&[Type::Bool, Type::String, Type::Object])),
        _ => (from, dice.pick(&CLR_NUMERIC)),
    };
    let value = dice.instance(types, &from, &to);
    ask(dice, types, from, value, to)
}

fn with_enums(dice: &mut Dice, types: &Declarations) -> Ask {
    let (enumeration, number) = (dice.declared(types), dice.pick(&CLR_NUMERIC));
    let (from, to) = match dice.below(8) {
        0 | 1 => (number, enumeration),
        2 | 3 => (enumeration, number),
        4 => (enumeration, dice.declared(types)),
        5 => {
            let zero = ["0", "U+0000"]
                .iter()
                .find_map(|text| Value::from_text(&number, text).ok())
                .unwrap_or(Value::Null);
            let mut conversion = Conversion::of_value(Mode::Implicit, zero, enumeration);
            conversion.constant = dice.chance(85);
            return at_any_site(dice, conversion);
        }
        _ => return between_references(dice, types),
    };
    let value = dice.non_null(types, &from, &to);
    ask(dice, types, from, value, to)
}

/// A hierarchy, with a type of every other kind beside it now and then.
pub(super) fn menagerie(dice: &mut Dice) -> Vec<Declaration> {
    let mut list = dice.hierarchy();
    if dice.chance(50) {
        list.push(dice.implementer("S", Kind::Struct, &list));
    }
    if dice.chance(25) {
        let implementer = dice.below(list.len());
        list[implementer].implements.push(dice.pick(&LIBRARY_INTERFACES));
    }
    dice.seal_some(&mut list);
    list.extend(dice.chance(35).then(|| dice.any_enum("E")));
    list.extend(
        ["Fn", "Gn"][..dice.weighted(&[(7, 0), (2, 1), (1, 2)])]
            .iter()
            .map(|name| delegate(name, vec![INT], INT)),
    );
    list
}

/// One struct, or a chain of classes: all that most questions about operators need.
fn lineage(dice: &mut Dice) -> Vec<Declaration> {
    let length = dice.weighted(&[(2, 0), (2, 1), (4, 2), (2, 3)]);
    let mut list: Vec<Declaration> = Vec::with_capacity(4);
    for name in &["A", "B", "C"][..length] {
        let mut class = Declaration::new(name, Kind::Class);
        class.base = list.last().map(Declaration::ty);
        list.push(class);
    }
    list.extend((length == 0 || dice.chance(20)).then(|| Declaration::new("S", Kind::Struct)));
    list.extend(dice.chance(12).then(|| dice.any_enum("E")));
    list
}

fn any_plain_type(dice: &mut Dice, types: &[Declaration]) -> Type {
    match dice.below(16) {
        0..=8 => dice.declared(types),
        9..=11 => dice.pick(&CLR_NUMERIC),
        12 => dice.pick(&[Type::String, Type::String, Type::Bool]),
        13 => dice.pick(&LIBRARY_CLASSES),
        _ => dice.pick(&LIBRARY_INTERFACES),
    }
}

fn any_type(dice: &mut Dice, types: &[Declaration]) -> Type {
    let element = any_plain_type(dice, types);
    match dice.below(16) {
        0..=10 => element,
        11..=13 => element.array(),
        14 => Type::Rectangular(element.into()),
        _ if dice.chance(70) => element.array().array(),
        _ => Type::Rectangular(element.into()).array(),
    }
}

/// `ty`, or a type that is easily taken for it.
fn near(dice: &mut Dice, types: &Declarations, ty: &Type) -> Type {
    match (dice.below(16), ty) {
        (0..=4, _) => ty.clone(),
        (5, _) => any_type(dice, types),
        (6..=8, _) => dice.supertype(types, ty),
        (9, Type::Array(element)) => Type::Rectangular(element.clone()),
        (9, Type::Rectangular(element)) => Type::Array(element.clone()),
        (_, Type::Array(element)) => near(dice, types, element).array(),
        (_, Type::Rectangular(element)) => Type::Rectangular(near(dice, types, element).into()),
        (9, _) if ty.is_numeric() => {
            dice.declared_where(types, |other| other.kind == Kind::Enum).unwrap_or(INT)
        }
        _ if ty.is_numeric() => dice.pick(&CLR_NUMERIC),
        _ => match types.underlying(ty) {
            Some(underlying) if dice.chance(50) => Type::Integer(underlying),
            Some(_) => dice.pick(&CLR_NUMERIC),
            None if dice.chance(25) => dice.declared(types),
            None => dice.relative(types, ty),
        },
    }
}

/// An object, held in a variable of some type above its own, on its way to a type near its own.
fn between_references(dice: &mut Dice, types: &Declarations) -> Ask {
    let seed = any_type(dice, types);
    let value = dice.instance(types, &seed, &seed);
    let actual = if value == Value::Null { seed } else { value.ty() };
    let from = if dice.chance(30) { actual.clone() } else { dice.supertype(types, &actual) };
    let to = near(dice, types, &actual);
    ask(dice, types, from, value, to)
}

/// Operators that compete: they mostly go one way, between one family of classes and one group of types.
fn with_operators(dice: &mut Dice) -> Declarations {
    let mut list = if dice.chance(30) { menagerie(dice) } else { lineage(dice) };
    let bare = Declarations::from(list.clone());
    let has_operators = |declaration: &Declaration| matches!(declaration.kind, Kind::Class | Kind::Struct);
    let family = dice.declared_where(&bare, has_operators).unwrap_or(INT);
    let group = match dice.below(10) {
        0..=4 => dice.pick(&CLR_NUMERIC),
        5 => dice.declared_where(&bare, |declaration| declaration.kind == Kind::Enum).unwrap_or(Type::String),
        6 if dice.chance(50) => dice.pick(&LIBRARY_CLASSES[1..]),
        _ => any_type(dice, &bare),
    };
    let mostly_inward = dice.chance(55);
    for name in &["a", "b", "c", "d", "e"][..dice.weighted(&[(4, 1), (6, 2), (4, 3), (2, 4), (1, 5)])] {
        let own = if dice.chance(60) { family.clone() } else { dice.relative(&bare, &family) };
        let own = if bare.get(&own).is_some_and(has_operators) { own } else { family.clone() };
        let other = match dice.below(8) {
            0..=2 => group.clone(),
            3..=6 if group.is_numeric() => dice.pick(&CLR_NUMERIC),
            _ => near(dice, &bare, &group),
        };
        let is_barred = other == Type::Object || bare.kind(&other) == Some(Kind::Interface);
        if is_barred || other == own || bare.inherits(&own, &other) || bare.inherits(&other, &own) {
            continue;
        }
        let owner = if dice.chance(30) && bare.get(&other).is_some_and(has_operators) {
            other.clone()
        } else {
            own.clone()
        };
        let (from, to) = if mostly_inward != dice.chance(10) { (other, own) } else { (own, other) };
        declare(&mut list, &owner, operator(dice, &bare, name, from, to));
    }
    list.into()
}

pub(super) fn operator(dice: &mut Dice, types: &Declarations, name: &str, from: Type, to: Type) -> Operator {
    let kind = if dice.chance(60) { OperatorKind::Implicit } else { OperatorKind::Explicit };
    let next_target = dice.pick(&CLR_NUMERIC);
    let returns = (!dice.chance(5)).then(|| match dice.instance(types, &to, &next_target) {
        // Told apart from any source, so that a skipped operator shows even without `via`.
        Value::Labelled(ty, _) if types.underlying(&ty).is_none() => {
            Value::Labelled(ty, format!("from {name}").as_str().into())
        }
        value => value,
    });
    Operator::new(name, kind, Some(from), Some(to), returns)
}

fn through_an_operator(dice: &mut Dice, types: &Declarations) -> Ask {
    let operators = || types.iter().flat_map(|declaration| &declaration.operators);
    let Some((first, second)) = dice.pick_from(operators()).zip(dice.pick_from(operators())) else {
        return between_references(dice, types);
    };
    if dice.chance(30) && types.underlying(first.source()).is_some() {
        return ask(dice, types, INT, Value::Integer(Integer::Int, 0), first.target().clone());
    }
    let from =
        if dice.chance(15) && first.source().is_numeric() { INT } else { near(dice, types, first.source()) };
    let to = if dice.chance(35) { second.target().clone() } else { near(dice, types, first.target()) };
    let value = dice.instance(types, &from, first.source());
    ask(dice, types, from, value, to)
}

/// Operators that each break at most a condition or two.
fn with_any_operators(dice: &mut Dice) -> Declarations {
    let mut list = if dice.chance(60) { menagerie(dice) } else { lineage(dice) };
    let bare = Declarations::from(list.clone());
    let can_declare = |declaration: &Declaration| !matches!(declaration.kind, Kind::Enum | Kind::Delegate);
    let owner = dice
        .declared_where(&bare, |declaration| can_declare(declaration) && declaration.kind != Kind::Interface)
        .unwrap_or(INT);
    let other = if dice.chance(50) { near(dice, &bare, &owner) } else { any_type(dice, &bare) };
    let (from, to) = if dice.chance(50) { (owner.clone(), other) } else { (other, owner.clone()) };
    for name in &["a", "b"][..1 + usize::from(dice.chance(20))] {
        let declarer =
            if dice.chance(15) { dice.declared_where(&bare, can_declare) } else { Some(owner.clone()) };
        let (from, to) =
            if dice.chance(30) { (to.clone(), from.clone()) } else { (from.clone(), to.clone()) };
        let kind = dice.pick(&[OperatorKind::Implicit, OperatorKind::Explicit]);
        if let Some(declarer) = list.iter_mut().find(|declared| Some(declared.ty()) == declarer) {
            declarer.operators.push(Operator::new(name, kind, Some(from), Some(to), None));
        }
    }
    list.into()
}
