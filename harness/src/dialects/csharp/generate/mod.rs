//! C# questions.

pub(super) mod modern;

mod operators;

use castcheck_reference::{Ask, Conversion, Declaration, Declarations, Kind, Mode, Type, Value};

pub(in crate::dialects) use operators::operator;

use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::{CHAR, CLR_NUMERIC, INT, LONG, as_constant, edge_conversions};
use crate::dialects::common::scene::{MakeScene, Scene, at_any_site};
use crate::dialects::common::world::{LIBRARY_CLASSES, LIBRARY_INTERFACES, delegate, has_literals};
use operators::{through_an_operator, with_any_operators, with_operators};

pub(super) fn scene(dice: &mut Dice) -> Scene {
    let scenes: [(usize, MakeScene); 5] = [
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
        edge_conversions(&[INT, LONG], &CLR_NUMERIC, &[Mode::Implicit]),
    ];
    variables.into_iter().chain(constants.into_iter().flatten().map(as_constant)).collect()
}

fn any_mode(dice: &mut Dice) -> Mode {
    dice.weighted(&[(3, Mode::Implicit), (4, Mode::Checked), (3, Mode::Unchecked)])
}

fn ask(dice: &mut Dice, types: &Declarations, from: Type, value: Value, to: Type) -> Ask {
    let mode = any_mode(dice);
    let can_be_constant = has_literals(types, &from);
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
        0 if dice.chance(30) => (CHAR, enumeration),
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
pub(in crate::dialects) fn menagerie(dice: &mut Dice) -> Vec<Declaration> {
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
    let is_special = |declaration: &Declaration| !matches!(declaration.kind, Kind::Class | Kind::Interface);
    let seed = match dice.below(8) {
        0 => return array_behind_object(dice, types),
        1 => dice.declared_where(types, is_special).unwrap_or(Type::String),
        _ => any_type(dice, types),
    };
    let value = dice.instance(types, &seed, &seed);
    let actual = if value == Value::Null { seed } else { value.ty() };
    let from = if dice.chance(30) { actual.clone() } else { dice.supertype(types, &actual) };
    let to = near(dice, types, &actual);
    ask(dice, types, from, value, to)
}

/// A cast that only the check at run time can refuse.
fn array_behind_object(dice: &mut Dice, types: &Declarations) -> Ask {
    let element = any_plain_type(dice, types);
    let to =
        if dice.chance(40) { dice.supertype(types, &element) } else { near(dice, types, &element) }.array();
    let value = dice.non_null(types, &element.array(), &to);
    ask(dice, types, Type::Object, value, to)
}
