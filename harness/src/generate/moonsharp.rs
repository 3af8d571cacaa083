//! MoonSharp questions.

use std::sync::LazyLock;

use castcheck_reference::{
    Ask, Conversion, Declaration, Declarations, Generic as G, Kind, Library as L, Mode, Script, Site, Type,
    Value,
};

use super::csharp::menagerie;
use super::edges::edge_values;
use super::numbers::{CHAR, CLR_NUMERIC, INT, edge_conversions};
use super::strings::{WORDS, string};
use super::world::{LIBRARY_CLASSES, LIBRARY_INTERFACES};
use super::{Dice, Scene, at_any_site};

const NUMBER: Type = Type::Script(Script::Number);
const TABLE: Type = Type::Script(Script::Table);
const DYN_VALUE: Type = Type::Library(L::DynValue);
const DEEPEST: usize = 3;

static TEXT: [Type; 3] = [Type::String, Type::Library(L::StringBuilder), CHAR];

#[rustfmt::skip]
const ENGINE_TYPES: [L; 10] = [
    L::DynValue, L::Table, L::Closure, L::CallbackFunction, L::Delegate, L::MethodInfo, L::Type, L::DateTime,
    L::ScriptFunctionDelegate, L::CallbackFunc,
];
#[rustfmt::skip]
const PLAIN_COLLECTIONS: [L; 9] =
    [L::IList, L::ICollection, L::IDictionary, L::IEnumerable, L::IEnumerator, L::ArrayList, L::Hashtable, L::SystemArray, L::ICloneable];
const LISTS: [G; 7] =
    [G::List, G::IList, G::ICollection, G::IEnumerable, G::IReadOnlyList, G::HashSet, G::Queue];
const DICTIONARIES: [G; 3] = [G::Dictionary, G::IDictionary, G::IReadOnlyDictionary];

static NUMERIC_TARGETS: LazyLock<Vec<Type>> = LazyLock::new(|| {
    CLR_NUMERIC
        .iter()
        .flat_map(|ty| [ty.clone(), nullable(ty.clone())])
        .chain(TEXT[..2].iter().cloned())
        .collect()
});

pub(super) fn scene(dice: &mut Dice) -> Scene {
    let types = if dice.chance(30) { with_registered_types(dice) } else { Declarations::default() };
    let asks: [(usize, fn(&mut Dice, &Declarations) -> Ask); 3] =
        [(55, constrained), (36, to_script), (9, by_default)];
    (types, dice.weighted(&asks))
}

pub(super) fn sweep() -> Vec<Conversion> {
    let mut conversions = edge_conversions(&[NUMBER], &NUMERIC_TARGETS, &[Mode::Constrained]);
    let numbers = CLR_NUMERIC.iter().flat_map(|ty| edge_values(ty, &Type::Double).iter().cloned());
    for value in numbers.chain(WORDS.map(string)) {
        conversions.extend(Mode::ToScript.sites().iter().map(|&site| {
            let mut conversion = Conversion::of_value(Mode::ToScript, value.clone(), DYN_VALUE);
            conversion.site = Some(site);
            conversion
        }));
    }
    conversions
}

fn nullable(ty: Type) -> Type {
    Type::Nullable(ty.into())
}

fn with_registered_types(dice: &mut Dice) -> Declarations {
    let mut list = menagerie(dice);
    // A library interface would make a collection of a class, and the notation gives it no elements.
    list.iter_mut().for_each(|declaration| {
        declaration.implements.retain(|interface| !LIBRARY_INTERFACES[5..].contains(interface))
    });
    if dice.chance(10) {
        let mut bag = Declaration::new("Bag", Kind::Class);
        bag.base = Some(G::List.of([INT]));
        list.push(bag);
    }
    for declaration in &mut list {
        declaration.registered = dice.chance(if declaration.kind == Kind::Interface { 10 } else { 60 });
    }
    list.into()
}

/// The real engine has a predicate for the constrained conversion only, so the others seldom ask for one.
fn seldom_allows(dice: &mut Dice, conversion: Conversion) -> Ask {
    match at_any_site(dice, conversion) {
        Ask::Allows(conversion) if dice.chance(80) => Ask::Convert(conversion),
        ask => ask,
    }
}

fn to_script(dice: &mut Dice, types: &Declarations) -> Ask {
    let mut conversion = Conversion::of_value(Mode::ToScript, host_value(dice, types, 0), DYN_VALUE);
    if dice.chance(10) {
        let variable = dice.pick(&[Type::Object, Type::Library(L::IEnumerable), nullable(INT)]);
        if types.is_assignable(&conversion.from, &variable) || conversion.from == Type::Null {
            (conversion.from, conversion.site) =
                (variable, Some(dice.pick(&[Site::Return, Site::PropertyGet])));
        }
    }
    seldom_allows(dice, conversion)
}

fn host_value(dice: &mut Dice, types: &Declarations, depth: usize) -> Value {
    let labelled = |class, label: &str| Value::Labelled(Type::Library(class), label.into());
    match dice.below(if depth < DEEPEST { 24 } else { 15 }) {
        0..=5 => {
            let ty = dice.pick(&CLR_NUMERIC);
            dice.number(&ty, &Type::Double)
        }
        6 => Value::Null,
        7 => Value::Bool(dice.chance(50)),
        8 => Value::String(dice.text()),
        9 => Value::StringBuilder(dice.pick(&WORDS).into()),
        10 if dice.chance(10) => labelled(L::MethodInfo, "instance"),
        10 => labelled(dice.pick(&[L::Closure, L::CallbackFunction, L::Delegate, L::MethodInfo]), "f"),
        11 if dice.chance(15) => Value::DateTime(0),
        11 => Value::TypeName(dice.declared(types)),
        12..=14 => {
            let ty = dice.declared(types);
            dice.non_null(types, &ty, &INT)
        }
        15 => Value::DynValue(script_value(dice, types, depth + 1).into()),
        16 => Value::Pairs(Type::Library(L::Table), table_pairs(dice, types, None, depth)),
        17 | 18 => host_dictionary(dice, types, depth),
        _ => host_sequence(dice, types, depth),
    }
}

fn host_sequence(dice: &mut Dice, types: &Declarations, depth: usize) -> Value {
    if dice.chance(30) {
        let element = dice.pick(&[
            INT,
            Type::Double,
            Type::String,
            CHAR,
            CLR_NUMERIC[2].clone(),
            nullable(INT),
            INT.array(),
        ]);
        let ty = match dice.below(16) {
            0 => return dice.non_null(types, &Type::Rectangular(element.into()), &INT),
            1..=7 => element.clone().array(),
            _ => dice.pick(&[G::List, G::List, G::IEnumerable, G::Queue]).of([element.clone()]),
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
        let key = Value::from_text(&key_type, dice.pick(&["1", "2", "a", "U+0061", "true", "NaN", "0.5"]))
            .unwrap_or_else(|_| string("key"));
        if pairs.iter().all(|(earlier, _)| *earlier != key) {
            pairs.push((key, host_value(dice, types, depth + 1)));
        }
    }
    let has_text_keys = pairs.iter().all(|(key, _)| key.ty() == Type::String);
    let key_type = if has_text_keys && dice.chance(50) { Type::String } else { Type::Object };
    Value::Pairs(
        if dice.chance(30) {
            Type::Library(L::IDictionary)
        } else {
            G::Dictionary.of([key_type, Type::Object])
        },
        pairs,
    )
}

fn by_default(dice: &mut Dice, types: &Declarations) -> Ask {
    let conversion = Conversion::of_value(Mode::Default, script_value(dice, types, 0), Type::Object);
    seldom_allows(dice, conversion)
}

fn script_value(dice: &mut Dice, types: &Declarations, depth: usize) -> Value {
    let registered = |dice: &mut Dice| {
        dice.declared_where(types, |declaration| {
            declaration.registered && declaration.kind != Kind::Interface
        })
    };
    match dice.below(if depth < DEEPEST { 24 } else { 19 }) {
        0..=3 => dice.number(&NUMBER, &INT),
        4..=6 => Value::String(dice.text()),
        7 | 8 => Value::Boolean(dice.chance(50)),
        9 | 10 => Value::Nil,
        11 | 12 => Value::Labelled(Type::Script(Script::Function), dice.pick(&["script", "clr"]).into()),
        13 if dice.chance(50) => Value::Labelled(Type::Script(Script::Thread), "a".into()),
        13 | 14 => registered(dice).map_or(Value::Number(1.0), Value::StaticUserdata),
        15..=18 => match registered(dice) {
            Some(ty) if types.underlying(&ty).is_some() => {
                Value::Userdata(Value::of_enum(&ty, dice.below(4) as i128).into())
            }
            Some(ty) => Value::Userdata(Value::Labelled(ty, dice.label()).into()),
            None => Value::Number(dice.below(9) as f64),
        },
        19 if depth == 0 => Value::Items(
            Type::Script(Script::Tuple),
            (0..2 + dice.below(2)).map(|_| script_value(dice, types, DEEPEST)).collect(),
        ),
        _ => Value::Pairs(TABLE, table_pairs(dice, types, None, depth)),
    }
}

/// Mostly a sequence, whose values suit `element` if that is given.
fn table_pairs(
    dice: &mut Dice,
    types: &Declarations,
    element: Option<&Type>,
    depth: usize,
) -> Vec<(Value, Value)> {
    let is_sequence = dice.chance(70);
    let mut pairs = Vec::new();
    for index in 1..=dice.below(5) {
        let key = match dice.below(8) {
            _ if is_sequence => Value::Number(index as f64),
            0..=3 => string(dice.pick(&["a", "b", "1"])),
            4 => Value::Boolean(true),
            _ => Value::Number(dice.pick(&[1.0, 2.0, 3.0, 0.0, 2.5])),
        };
        let item = match element {
            Some(element) => script_value_for(dice, types, element, depth + 1),
            None => script_value(dice, types, depth + 1),
        };
        pairs.push((key, item));
    }
    if dice.chance(15) {
        pairs.reverse();
    }
    pairs
}

fn constrained(dice: &mut Dice, types: &Declarations) -> Ask {
    let to = target(dice, types);
    let mut conversion = Conversion::of_value(Mode::Constrained, script_value_for(dice, types, &to, 0), to);
    let can_have_default = conversion.to.bare().is_numeric()
        || matches!(conversion.to, Type::Bool | Type::String)
        || types.underlying(conversion.to.bare()).is_some();
    if can_have_default && dice.chance(15) {
        let value = if dice.chance(70) {
            dice.pick(&[Value::Nil, Value::Nil, Value::Void])
        } else {
            conversion.operand().clone()
        };
        conversion = Conversion::of_value(Mode::Constrained, value, conversion.to);
        conversion.site = Some(Site::Parameter);
        conversion.default = dice.chance(85).then(|| dice.instance(types, &conversion.to, &conversion.to));
    } else if types.kind(&conversion.to) == Some(Kind::Struct)
        && types.get(&conversion.to).is_some()
        && dice.chance(30)
    {
        conversion = Conversion::of_value(Mode::Constrained, Value::Nil, conversion.to);
        (conversion.site, conversion.default) =
            (Some(Site::Parameter), Some(Value::Labelled(conversion.to.clone(), "".into())));
    }
    at_any_site(dice, conversion)
}

fn target(dice: &mut Dice, types: &Declarations) -> Type {
    let element = |dice: &mut Dice| match dice.below(8) {
        0..=2 => Type::Object,
        3 | 4 => DYN_VALUE,
        _ => plain_target(dice, types),
    };
    match dice.below(16) {
        0 | 1 => dice.pick(&LISTS).of([element(dice)]),
        2 => {
            let item = element(dice);
            let key = if matches!(item, Type::Object | DYN_VALUE) && dice.chance(75) {
                item.clone()
            } else {
                dice.pick(&[Type::String, Type::Object, INT])
            };
            dice.pick(&DICTIONARIES).of([key, item])
        }
        3 => element(dice).array(),
        4 => Type::Library(dice.pick(&PLAIN_COLLECTIONS)),
        _ => plain_target(dice, types),
    }
}

fn plain_target(dice: &mut Dice, types: &Declarations) -> Type {
    match dice.below(16) {
        0..=3 if !types.is_empty() => {
            let ty = dice.declared(types);
            if types.is_value_type(&ty) && dice.chance(35) { nullable(ty) } else { ty }
        }
        0..=7 => dice.pick(&NUMERIC_TARGETS),
        8..=10 => dice.pick(&TEXT),
        11 => dice.pick(&[Type::Bool, nullable(Type::Bool)]),
        12 => Type::Object,
        13 if dice.chance(50) => dice.pick(&LIBRARY_CLASSES),
        13 => dice.pick(&LIBRARY_INTERFACES),
        _ => Type::Library(dice.pick(&ENGINE_TYPES)),
    }
}

/// Mostly a value of the script type that goes with `to`.
fn script_value_for(dice: &mut Dice, types: &Declarations, to: &Type, depth: usize) -> Value {
    let is_collection = matches!(to, Type::Generic(..) | Type::Array(_))
        || matches!(to, Type::Library(class) if PLAIN_COLLECTIONS.contains(class) || *class == L::Table);
    match to.bare() {
        _ if dice.chance(20) => script_value(dice, types, depth),
        _ if is_collection => Value::Pairs(TABLE, table_pairs(dice, types, to.parts().last(), depth)),
        bare if bare.is_numeric() && *bare != CHAR => dice.number(&NUMBER, bare),
        bare if TEXT.contains(bare) && dice.chance(30) => dice.number(&NUMBER, bare),
        Type::Bool => Value::Boolean(dice.chance(50)),
        Type::Library(
            L::Closure | L::CallbackFunction | L::Delegate | L::ScriptFunctionDelegate | L::CallbackFunc,
        ) => Value::Labelled(Type::Script(Script::Function), dice.pick(&["script", "clr"]).into()),
        bare @ Type::Named(_) => {
            let relative = if dice.chance(50) { bare.clone() } else { dice.relative(types, bare) };
            match types
                .get(&relative)
                .filter(|declaration| declaration.registered)
                .map(|declaration| declaration.kind)
            {
                Some(Kind::Class | Kind::Struct) => {
                    Value::Userdata(Value::Labelled(relative, dice.label()).into())
                }
                _ => script_value(dice, types, depth),
            }
        }
        _ => script_value(dice, types, depth),
    }
}
