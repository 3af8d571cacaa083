//! MoonSharp questions.

mod host;
mod script;

use std::sync::LazyLock;

use castcheck_reference::{
    Ask, Conversion, Declaration, Declarations, Generic as G, Kind, Library as L, Mode, Script, Site, Type,
    Value,
};

use crate::dialects::common::dice::Dice;
use crate::dialects::common::edges::edge_values;
use crate::dialects::common::numbers::{CHAR, CLR_NUMERIC, INT, edge_conversions};
use crate::dialects::common::scene::{MakeAsk, Scene, at_any_site};
use crate::dialects::common::strings::{WORDS, string};
use crate::dialects::common::world::{LIBRARY_CLASSES, LIBRARY_INTERFACES, has_literals};
use crate::dialects::csharp::generate::menagerie;
use host::host_value;
use script::{script_value, script_value_for};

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
        .flat_map(|ty| [ty.clone(), ty.clone().nullable()])
        .chain(TEXT[..2].iter().cloned())
        .collect()
});

pub(super) fn scene(dice: &mut Dice) -> Scene {
    let types = match dice.below(10) {
        0..=5 => Declarations::default(),
        6 | 7 => with_value_types(dice),
        _ => with_registered_types(dice),
    };
    let ask: MakeAsk = constrained;
    (types, dice.weighted(&[(55, ask), (36, to_script), (9, by_default)]))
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

/// Enums and structs have the most special cases, and would be rare among a hierarchy's classes.
fn with_value_types(dice: &mut Dice) -> Declarations {
    let mut list = vec![dice.any_enum("E"), Declaration::new("S", Kind::Struct)];
    list.iter_mut().for_each(|declaration| declaration.registered = dice.chance(60));
    list.into()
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
        Ask::Allows(conversion) if dice.chance(95) => Ask::Convert(conversion),
        ask => ask,
    }
}

fn to_script(dice: &mut Dice, types: &Declarations) -> Ask {
    let mut conversion = Conversion::of_value(Mode::ToScript, host_value(dice, types, 0), DYN_VALUE);
    if dice.chance(10) {
        let variable = dice.pick(&[Type::Object, Type::Library(L::IEnumerable), INT.nullable()]);
        if types.is_assignable(&conversion.from, &variable) || conversion.from == Type::Null {
            (conversion.from, conversion.site) =
                (variable, Some(dice.pick(&[Site::Return, Site::PropertyGet])));
        }
    }
    seldom_allows(dice, conversion)
}

fn by_default(dice: &mut Dice, types: &Declarations) -> Ask {
    let conversion = Conversion::of_value(Mode::Default, script_value(dice, types, 0), Type::Object);
    seldom_allows(dice, conversion)
}

fn constrained(dice: &mut Dice, types: &Declarations) -> Ask {
    let to = target(dice, types, 0);
    let is_optional = dice.chance(if types.get(to.bare()).is_some() { 25 } else { 8 });
    let value = if is_optional && dice.chance(75) {
        dice.pick(&[Value::Nil, Value::Void])
    } else {
        script_value_for(dice, types, &to, 0)
    };
    let mut conversion = Conversion::of_value(Mode::Constrained, value, to);
    if is_optional {
        conversion.site = Some(Site::Parameter);
        conversion.default = dice.chance(85).then(|| constant(dice, types, &conversion.to)).flatten();
    }
    at_any_site(dice, conversion)
}

/// A value that C# can write as the default of a parameter, if the type has one.
fn constant(dice: &mut Dice, types: &Declarations, ty: &Type) -> Option<Value> {
    let bare = ty.bare();
    if has_literals(types, bare) {
        Some(dice.instance(types, ty, ty))
    } else if types.is_value_type(ty) && bare == ty {
        types.get(ty).map(|_| Value::Labelled(ty.clone(), "".into()))
    } else {
        Some(Value::Null)
    }
}

fn target(dice: &mut Dice, types: &Declarations, depth: usize) -> Type {
    let element = |dice: &mut Dice| match dice.below(10) {
        0 | 1 => Type::Object,
        2 => DYN_VALUE,
        3 => dice.pick(&[Type::Decimal, Type::String, INT]),
        4..=7 if !types.is_empty() => declared_target(dice, types),
        _ if depth + 1 < DEEPEST => target(dice, types, depth + 1),
        _ => plain_target(dice, types),
    };
    match dice.below(20) {
        0..=2 => dice.pick(&LISTS).of([element(dice)]),
        3 | 4 => {
            let item = element(dice);
            let key = match dice.below(8) {
                0..=5 if matches!(item, Type::Object | DYN_VALUE) => item.clone(),
                0 | 1 => plain_target(dice, types),
                _ => dice.pick(&[Type::String, Type::String, Type::Object, INT, CHAR]),
            };
            let generic = if dice.chance(50) { G::Dictionary } else { dice.pick(&DICTIONARIES) };
            generic.of([key, item])
        }
        5 if dice.chance(8) => Type::Rectangular(element(dice).into()),
        5 => element(dice).array(),
        6 => Type::Library(dice.pick(&PLAIN_COLLECTIONS)),
        _ => plain_target(dice, types),
    }
}

fn declared_target(dice: &mut Dice, types: &Declarations) -> Type {
    let ty = dice.declared(types);
    if types.is_value_type(&ty) && dice.chance(45) { ty.nullable() } else { ty }
}

fn plain_target(dice: &mut Dice, types: &Declarations) -> Type {
    match dice.below(16) {
        0..=5 if !types.is_empty() => declared_target(dice, types),
        0..=7 => dice.pick(&NUMERIC_TARGETS),
        8..=10 => dice.pick(&TEXT),
        11 => dice.pick(&[Type::Bool, Type::Bool.nullable()]),
        12 => Type::Object,
        13 if dice.chance(50) => dice.pick(&LIBRARY_CLASSES),
        13 => dice.pick(&LIBRARY_INTERFACES),
        _ => Type::Library(dice.pick(&ENGINE_TYPES)),
    }
}
