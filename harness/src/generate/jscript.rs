//! JScript .NET questions.

use castcheck_reference::{
    Ask, Conversion, Declaration, Declarations, Function, Kind, Library, Mode, Script, Type, Value,
};

use super::csharp::{menagerie, operator};
use super::edges::edge_values;
use super::numbers::{CHAR, CLR_NUMERIC, INT, edge_conversions};
use super::strings::{DATES, ODD_NUMERALS, WORDS, string};
use super::world::{LIBRARY_CLASSES, LIBRARY_INTERFACES, as_number, declare, delegate};
use super::{Dice, Scene, at_any_site};

const DATE: Type = Type::Library(Library::DateTime);
const ARRAY: Type = Type::Script(Script::JScriptArray);
static NOT_NUMERIC: [Type; 3] = [Type::String, Type::Boolean, DATE];

pub(super) fn scene(dice: &mut Dice) -> Scene {
    let scenes: [(usize, fn(&mut Dice) -> Scene); 8] = [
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
        (0..=4, _) => Value::Items(ARRAY, vec![value_for(dice, types, &to)]),
        (5, _) => Value::Items(ARRAY, dice.up_to(3, |dice| any_value(dice, types))),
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
        _ => dice.pick(&[ARRAY, Type::Object]),
    }
}

fn array_type(dice: &mut Dice, types: &Declarations) -> Type {
    let element = if dice.chance(65) { primitive_type(dice, types) } else { any_type(dice, types) };
    match dice.below(16) {
        0..=8 => element.array(),
        9 => dice.pick(&[element.array(), Type::Library(Library::SystemArray)]),
        10..=12 => element.array().array(),
        13 => Type::Rectangular(element.into()),
        _ => ARRAY,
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
                element
                    .element()
                    .map_or_else(|| own_value(dice, types, element), |_| Value::Items(ARRAY, Vec::new()))
            };
            Value::Items(
                ARRAY,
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
        (2..=9, Type::Library(Library::SystemArray), _) => own_value(dice, types, &ARRAY),
        (_, &ARRAY | Type::Library(Library::SystemArray), _) => {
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
        &ARRAY => Value::Items(ARRAY, dice.up_to(2, |dice| primitive_for(dice, types, &INT))),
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
        (0..=2, &DATE) => dice.date_text(),
        (0..=2, &CHAR | Type::Boolean | Type::String) => Value::String(dice.text()),
        (0, _) if dice.chance(15) => string(&format!("{:#x}", dice.bits() >> dice.below(64))),
        (0..=2, _) => {
            let source = dice.pick(&[Type::Decimal, Type::Double, Type::Decimal, to.clone()]);
            dice.numeral(&source, to)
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

/// A declared class if there is one, so that signatures can differ by no more than descent.
fn signature_type(dice: &mut Dice, types: &[Declaration]) -> Type {
    dice.declared_where(types, |declaration| declaration.kind == Kind::Class).unwrap_or_else(|| {
        dice.pick(&[INT, Type::Double, Type::String, Type::Object, CLR_NUMERIC[6].clone()])
    })
}

fn with_a_delegate(dice: &mut Dice) -> Declarations {
    let mut list = Vec::new();
    if dice.chance(20) {
        list.extend(["A", "B"].map(|name| Declaration::new(name, Kind::Class)));
        list[1].base = Some(list[0].ty());
    }
    let returns = if dice.chance(20) { Type::Void } else { signature_type(dice, &list) };
    list.push(delegate("Fn", dice.up_to(3, |dice| signature_type(dice, &list)), returns));
    list.into()
}

/// The delegate's own signature, or one that is off in one place.
fn function_for(dice: &mut Dice, types: &Declarations, to: &Type) -> Value {
    let Some(delegate) = types.get(to).cloned() else { return Value::Null };
    let mut function =
        Function::new(delegate.params.unwrap_or_default(), delegate.returns.unwrap_or(Type::Void));
    match (dice.below(8), dice.below(function.params.len().max(1))) {
        (0 | 1, _) => function.returns = signature_type(dice, types),
        (2, _) => function.params.push(signature_type(dice, types)),
        (3, _) => drop(function.params.pop()),
        (4, at) if at < function.params.len() => function.params[at] = signature_type(dice, types),
        _ => {}
    }
    (function.closure, function.method) = dice.pick(&[(false, false), (true, false), (false, true)]);
    Value::Function(function.into())
}

fn with_functions(dice: &mut Dice) -> Declarations {
    let mut list = dice.hierarchy();
    list.push(dice.any_enum("E"));
    list.push(Declaration::new("Money", dice.pick(&[Kind::Class, Kind::Struct])));
    let bare = Declarations::from(list.clone());
    let money = Type::Named("Money".into());
    for name in &["a", "b", "c"][..1 + dice.below(3)] {
        let class = dice.declared_where(&bare, |declaration| {
            declaration.kind == Kind::Class && declaration.ty() != money
        });
        let other = match (dice.below(8), class) {
            (0 | 1, Some(class)) => class,
            (2, _) => dice.pick(&[Type::Named("E".into()), INT.array(), ARRAY]),
            (3, _) => {
                dice.pick(&[Type::String, Type::Double, CLR_NUMERIC[6].clone(), CLR_NUMERIC[7].clone()])
            }
            _ => primitive_type(dice, &bare),
        };
        let (from, to) = if dice.chance(65) { (other, money.clone()) } else { (money.clone(), other) };
        let mut function = operator(dice, &bare, name, from, to);
        if dice.chance(20) {
            (function.returns, function.throws) = (None, true);
        }
        declare(&mut list, &money, function);
    }
    list.into()
}

fn through_a_function(dice: &mut Dice, types: &Declarations) -> Ask {
    let Some(function) = dice.pick_from(types.iter().flat_map(|declaration| &declaration.operators)) else {
        return aimed_at(dice, types, any_type);
    };
    let argument = |dice: &mut Dice| {
        if dice.chance(70) {
            own_value(dice, types, function.source())
        } else {
            value_for(dice, types, function.source())
        }
    };
    let (value, to) = match dice.below(8) {
        0 => (Value::Items(ARRAY, dice.up_to(3, argument)), function.target().clone().array()),
        1 => (argument(dice), primitive_type(dice, types)),
        2 => (Value::Items(ARRAY, dice.up_to(2, argument)), primitive_type(dice, types)),
        _ => (argument(dice), function.target().clone()),
    };
    at_any_site(dice, Conversion::of_value(Mode::Coerce, value, to))
}
