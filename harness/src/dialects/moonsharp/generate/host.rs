//! Values on the CLR's side.

use castcheck_reference::{
    Decimal, Declarations, Generic as G, Integer, Kind, Library as L, Script, Type, Value,
};

use super::script::{script_value, table_pairs};
use super::{DEEPEST, DICTIONARIES};
use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::{CHAR, CLR_NUMERIC, INT};
use crate::dialects::common::strings::{WORDS, string};

/// Tables keep the keys from 1 up apart from the rest, so 0 and -1 are edges.
const KEYS: [&str; 9] = ["1", "2", "0", "-1", "a", "U+0061", "true", "NaN", "0.5"];

pub(super) fn host_value(dice: &mut Dice, types: &Declarations, depth: usize) -> Value {
    let labelled = |class, label: &str| Value::Labelled(Type::Library(class), label.into());
    match dice.below(if depth < DEEPEST { 24 } else { 15 }) {
        0 => long_decimal(dice),
        1..=5 => {
            let ty = dice.pick(&CLR_NUMERIC);
            dice.number(&ty, &Type::Double)
        }
        6 => Value::Null,
        7 => Value::Bool(dice.chance(50)),
        8 => Value::String(dice.text()),
        9 => Value::StringBuilder(dice.pick(&WORDS).into()),
        10 if dice.chance(10) => labelled(L::MethodInfo, "instance"),
        10 if dice.chance(20) => labelled(dice.pick(&[L::ScriptFunctionDelegate, L::CallbackFunc]), "f"),
        10 => labelled(dice.pick(&[L::Closure, L::CallbackFunction, L::Delegate, L::MethodInfo]), "f"),
        11 if dice.chance(15) => Value::DateTime(0),
        11 => Value::TypeName(dice.declared(types)),
        12..=14 => {
            let ty = dice.declared(types);
            dice.non_null(types, &ty, &INT)
        }
        15 => Value::DynValue(script_value(dice, types, depth + 1).into()),
        16 => Value::Pairs(Type::Library(L::Table), table_pairs(dice, types, &[], depth)),
        17 | 18 => host_dictionary(dice, types, depth),
        _ => host_sequence(dice, types, depth),
    }
}

/// A decimal with more digits than a double has, where the manner of rounding shows.
fn long_decimal(dice: &mut Dice) -> Value {
    let mantissa = i128::from(dice.bits()) << dice.below(33);
    Value::Decimal(Decimal::new(mantissa, dice.below(29) as u8).unwrap_or_default())
}

fn host_sequence(dice: &mut Dice, types: &Declarations, depth: usize) -> Value {
    if dice.chance(30) {
        let declared = dice.declared(types);
        let element = dice.pick(&[
            declared,
            INT,
            Type::Double,
            Type::String,
            CHAR,
            Type::Integer(Integer::Byte),
            INT.nullable(),
            INT.array(),
        ]);
        let ty = match dice.below(16) {
            0 => return dice.non_null(types, &Type::Rectangular(element.into()), &INT),
            1..=7 => element.clone().array(),
            _ => dice
                .pick(&[G::List, G::List, G::IEnumerable, G::Queue, G::IList, G::IReadOnlyList])
                .of([element.clone()]),
        };
        return Value::Items(ty, dice.up_to(4, |dice| dice.instance(types, &element, &Type::Double)));
    }
    let ty = match dice.below(4) {
        0 => Type::Object.array(),
        1 => dice.pick(&[G::List, G::List, G::IEnumerable]).of([Type::Object]),
        _ => Type::Library(dice.pick(&[
            L::IList,
            L::ArrayList,
            L::IEnumerable,
            L::IEnumerator,
            L::IEnumerator,
        ])),
    };
    Value::Items(ty, dice.up_to(4, |dice| host_value(dice, types, depth + 1)))
}

fn host_dictionary(dice: &mut Dice, types: &Declarations, depth: usize) -> Value {
    let mut pairs: Vec<(Value, Value)> = Vec::new();
    for _ in 0..dice.below(4) {
        let key_type =
            dice.weighted(&[(5, Type::String), (3, INT), (1, Type::Double), (1, CHAR), (1, Type::Bool)]);
        let key = match dice.declared_where(types, |declaration| declaration.kind == Kind::Enum) {
            Some(ty) if dice.chance(20) => Value::of_enum(&ty, 1),
            _ if dice.chance(2) => tuple_key(dice),
            _ => Value::from_text(&key_type, dice.pick(&KEYS)).unwrap_or_else(|_| string("key")),
        };
        if pairs.iter().all(|(earlier, _)| *earlier != key) {
            pairs.push((key, host_value(dice, types, depth + 1)));
        }
    }
    let has_text_keys = pairs.iter().all(|(key, _)| key.ty() == Type::String);
    let key_type = if has_text_keys && dice.chance(50) { Type::String } else { Type::Object };
    let ty = match dice.below(10) {
        0..=5 => G::Dictionary.of([key_type, Type::Object]),
        6 => dice.pick(&DICTIONARIES[1..]).of([key_type, Type::Object]),
        _ => Type::Library(L::IDictionary),
    };
    Value::Pairs(ty, pairs)
}

fn tuple_key(dice: &mut Dice) -> Value {
    let first = dice.pick(&[Value::Nil, Value::Number(1.0)]);
    Value::DynValue(Value::Items(Type::Script(Script::Tuple), vec![first, string("b")]).into())
}
