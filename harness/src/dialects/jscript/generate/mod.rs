//! JScript .NET questions.

mod functions;

use castcheck_reference::{
    Ask, Conversion, Declarations, Function, Integer, Kind, Library, Mode, Type, Value,
};

use super::{DATE, JSCRIPT_ARRAY};
use crate::dialects::common::dice::Dice;
use crate::dialects::common::edges::edge_values;
use crate::dialects::common::numbers::{CHAR, CLR_NUMERIC, INT, edge_conversions};
use crate::dialects::common::scene::{MakeScene, Scene, at_any_site};
use crate::dialects::common::strings::{DATES, ODD_NUMERALS, WORDS, string};
use crate::dialects::common::world::{LIBRARY_CLASSES, LIBRARY_INTERFACES, as_number};
use crate::dialects::csharp::generate::menagerie;
use functions::{function_for, through_a_function, with_a_delegate, with_functions};

static NOT_NUMERIC: [Type; 3] = [Type::String, Type::Boolean, DATE];

pub(super) fn scene(dice: &mut Dice) -> Scene {
    let scenes: [(usize, MakeScene); 8] = [
        (38, |_| (Declarations::default(), |dice, types| aimed_at(dice, types, primitive_type))),
        (12, |dice| {
            (vec![dice.any_enum("E"), dice.any_enum("F")].into(), |dice, types| {
                aimed_at(dice, types, |dice, types| {
                    if dice.chance(75) { dice.declared(types) } else { primitive_type(dice, types) }
                })
            })
        }),
        (12, |dice| (menagerie(dice).into(), |dice, types| aimed_at(dice, types, any_type))),
        (16, |dice| (few_types(dice), |dice, types| aimed_at(dice, types, array_type))),
        (4, |dice| {
            (with_a_delegate(dice), |dice, types| aimed_at(dice, types, |_, _| Type::Named("Fn".into())))
        }),
        (5, |dice| (few_types(dice), object_to_primitive)),
        (5, |_| (Declarations::default(), between_double_and_text)),
        (8, |dice| (with_functions(dice), through_a_function)),
    ];
    dice.weighted(&scenes)(dice)
}

pub(super) fn sweep() -> Vec<Conversion> {
    let targets = [&CLR_NUMERIC[..], &NOT_NUMERIC].concat();
    let mut conversions = edge_conversions(&[&CLR_NUMERIC[..], &[DATE]].concat(), &targets, &[Mode::Coerce]);
    for to in &targets {
        let spelled_edges =
            edge_values(&Type::Decimal, to).iter().filter_map(Value::text).map(|text| string(&text));
        let texts =
            ODD_NUMERALS.iter().chain(&WORDS).chain(&DATES).map(|text| string(text)).chain(spelled_edges);
        let values =
            texts.chain([Value::Null, Value::Undefined, Value::Boolean(true), Value::Boolean(false)]);
        conversions.extend(values.map(|value| Conversion::of_value(Mode::Coerce, value, to.clone())));
    }
    conversions
}

fn aimed_at(dice: &mut Dice, types: &Declarations, target: fn(&mut Dice, &Declarations) -> Type) -> Ask {
    let to = target(dice, types);
    let value = value_for(dice, types, &to);
    at_any_site(dice, Conversion::of_value(Mode::Coerce, value, to))
}

/// No rule allows these, but ECMAScript reads an object's text, so that is often a hard number.
fn object_to_primitive(dice: &mut Dice, types: &Declarations) -> Ask {
    let to = if dice.chance(30) { Type::String } else { primitive_type(dice, types) };
    let owner =
        dice.declared_where(types, |declaration| matches!(declaration.kind, Kind::Class | Kind::Struct));
    let value = match (dice.below(8), owner) {
        (0 | 1, Some(owner)) => {
            Value::Labelled(owner, dice.numeral(&Type::Double, &to).text().unwrap_or_default())
        }
        (0..=4, _) => Value::Items(JSCRIPT_ARRAY, vec![value_for(dice, types, &to)]),
        (5, _) => Value::Items(JSCRIPT_ARRAY, dice.up_to(3, |dice| any_value(dice, types))),
        _ => any_value(dice, types),
    };
    at_any_site(dice, Conversion::of_value(Mode::Coerce, value, to))
}

/// Faults in printing and reading show in few doubles, so these are spread over all of them.
fn between_double_and_text(dice: &mut Dice, _: &Declarations) -> Ask {
    let subnormal_shift = dice.weighted(&[(16, 0), (3, 12), (1, 24), (1, 56)]);
    let real = f64::from_bits(dice.bits() >> subnormal_shift);
    let (value, to) = match dice.below(4) {
        0 => (string(&format!("{real:e}")), Type::Double),
        1 => (string(&format!("{real:.0$e}", dice.below(25))), Type::Double),
        _ => (Value::Double(real), Type::String),
    };
    at_any_site(dice, Conversion::of_value(Mode::Coerce, value, to))
}

fn primitive_type(dice: &mut Dice, _: &Declarations) -> Type {
    if dice.chance(25) { dice.pick(&NOT_NUMERIC) } else { dice.pick(&CLR_NUMERIC) }
}

fn any_type(dice: &mut Dice, types: &Declarations) -> Type {
    match dice.below(16) {
        0..=8 => dice.declared(types),
        9 | 10 => primitive_type(dice, types),
        11 => dice.pick(&LIBRARY_CLASSES),
        12 => dice.pick(&LIBRARY_INTERFACES),
        13 => Type::Library(Library::Type),
        _ => dice.pick(&[JSCRIPT_ARRAY, Type::Object]),
    }
}

fn array_type(dice: &mut Dice, types: &Declarations) -> Type {
    let element = if dice.chance(65) { primitive_type(dice, types) } else { any_type(dice, types) };
    match dice.below(16) {
        0..=8 => element.array(),
        9 => dice.pick(&[element.array(), Type::Library(Library::SystemArray)]),
        10..=12 => element.array().array(),
        13 => Type::Rectangular(element.into()),
        _ => JSCRIPT_ARRAY,
    }
}

fn few_types(dice: &mut Dice) -> Declarations {
    if dice.chance(50) { Declarations::default() } else { menagerie(dice).into() }
}

/// A value that is coercible to `to`, or just fails to be.
fn value_for(dice: &mut Dice, types: &Declarations, to: &Type) -> Value {
    match (dice.below(20), to, types.kind(to)) {
        (0, ..) => dice.pick(&[Value::Null, Value::Undefined]),
        (1, ..) => any_value(dice, types),
        (2..=15, Type::Array(element) | Type::Rectangular(element), _) => {
            // Elements that surely pass, around one or two that may not.
            let sure = |dice: &mut Dice| {
                element.element().map_or_else(
                    || own_value(dice, types, element),
                    |_| Value::Items(JSCRIPT_ARRAY, Vec::new()),
                )
            };
            Value::Items(
                JSCRIPT_ARRAY,
                dice.up_to(
                    4,
                    |dice| if dice.chance(55) { value_for(dice, types, element) } else { sure(dice) },
                ),
            )
        }
        (_, Type::Array(element) | Type::Rectangular(element), _) => {
            let other =
                if element.is_numeric() { dice.pick(&CLR_NUMERIC) } else { dice.relative(types, element) };
            own_value(dice, types, &other.array())
        }
        (2..=9, Type::Library(Library::SystemArray), _) => own_value(dice, types, &JSCRIPT_ARRAY),
        (_, &JSCRIPT_ARRAY | Type::Library(Library::SystemArray), _) => {
            let array = array_type(dice, types);
            own_value(dice, types, &array)
        }
        (_, Type::Library(Library::Type), _) => Value::TypeName(dice.declared(types)),
        (2..=7, _, Some(Kind::Enum)) => {
            string(dice.pick(&["Red", "Green", "Blue", "red", "E.Red", " Red", "Red, Green", "1", "300", ""]))
        }
        (8..=11, _, Some(Kind::Enum)) => {
            let other = dice.declared(types);
            own_value(dice, types, &other)
        }
        (_, _, Some(Kind::Enum)) => primitive_for(dice, types, &as_number(types, to)),
        (2..=17, _, Some(Kind::Delegate)) => function_for(dice, types, to),
        _ if to.is_numeric() || NOT_NUMERIC.contains(to) => primitive_for(dice, types, to),
        (2, Type::Library(_), _) => Value::TypeName(dice.declared(types)),
        (2..=9, ..) => dice.non_null(types, to, to),
        (10..=15, ..) => {
            let other = dice.relative(types, to);
            own_value(dice, types, &other)
        }
        _ => any_value(dice, types),
    }
}

fn own_value(dice: &mut Dice, types: &Declarations, ty: &Type) -> Value {
    match ty {
        &JSCRIPT_ARRAY => Value::Items(JSCRIPT_ARRAY, dice.up_to(2, |dice| primitive_for(dice, types, &INT))),
        _ => dice.non_null(types, ty, ty),
    }
}

fn any_value(dice: &mut Dice, types: &Declarations) -> Value {
    match dice.below(8) {
        0 => Value::TypeName(dice.declared(types)),
        1 => Value::Function(Function::new(vec![INT], INT).into()),
        choice => {
            let ty = if choice == 2 { array_type(dice, types) } else { any_type(dice, types) };
            own_value(dice, types, &ty)
        }
    }
}

fn primitive_for(dice: &mut Dice, types: &Declarations, to: &Type) -> Value {
    match (dice.below(10), to) {
        (0, &DATE) if dice.chance(10) => early_date(dice),
        (0..=2, &DATE) => dice.date_text(),
        (0..=2, &CHAR | Type::Boolean | Type::String) => Value::String(dice.text()),
        (0, _) if dice.chance(25) => outlandish_numeral(dice),
        (0..=2, _) => {
            let source = dice.pick(&[Type::Decimal, Type::Double, Type::Decimal, to.clone()]);
            dice.numeral(&source, to)
        }
        (4, Type::Float | Type::Double) if dice.chance(40) => {
            let from = dice.pick(&[Type::Integer(Integer::ULong), Type::Decimal]);
            Value::from_text(&from, &halfway(dice).to_string()).unwrap_or(Value::Null)
        }
        (3, _) if types.iter().any(|declaration| declaration.kind == Kind::Enum) => {
            let from = dice.declared_where(types, |declaration| declaration.kind == Kind::Enum);
            dice.non_null(types, &from.unwrap_or(INT), to)
        }
        _ => {
            let from =
                if dice.chance(20) { dice.pick(&CLR_NUMERIC[9..]) } else { primitive_type(dice, types) };
            dice.non_null(types, &from, to)
        }
    }
}

/// Spellings that send a parser down its rarer paths.
fn outlandish_numeral(dice: &mut Dice) -> Value {
    let whole = dice.bits() >> dice.below(64);
    string(&match dice.below(8) {
        0..=2 => format!("{whole:#x}"),
        3 | 4 => format!("{:#x}{}", halfway(dice), dice.pick(&["", "0", "1", "01"])),
        5 | 6 => format!("{}{whole}", dice.pick(&["\u{A0}", "- ", "\u{2003}"])),
        _ => {
            let count = dice.pick(&[20, 400, 1000, 1001]);
            format!("{whole}{}e-{count}", "0".repeat(count))
        }
    })
}

/// The end of February, in a year that a parser may mistake for a month or a day.
fn early_date(dice: &mut Dice) -> Value {
    let (year, day, hour) = (1 + dice.below(99), 28 + dice.below(3), dice.below(24));
    string(&format!("{year:04}-02-{day}T{hour:02}:56:07"))
}

/// A whole number that lies midway between two doubles.
fn halfway(dice: &mut Dice) -> u64 {
    let tie_in_54_bits = dice.bits() >> 10 | 1 << 53 | 1;
    tie_in_54_bits << dice.pick(&[10, 10, 9, 8, 7, 0])
}
