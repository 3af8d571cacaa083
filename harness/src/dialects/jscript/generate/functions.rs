//! Delegates with the functions that may fit them, and coercion functions.

use castcheck_reference::{Ask, Conversion, Declaration, Declarations, Function, Kind, Mode, Type, Value};

use super::{JSCRIPT_ARRAY, aimed_at, any_type, own_value, primitive_type, value_for};
use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::{INT, LONG, ULONG};
use crate::dialects::common::scene::at_any_site;
use crate::dialects::common::world::{declare, delegate};
use crate::dialects::csharp::generate::operator;

/// A declared class if there is one, so that signatures can differ by no more than descent.
fn signature_type(dice: &mut Dice, types: &[Declaration]) -> Type {
    dice.declared_where(types, |declaration| declaration.kind == Kind::Class)
        .unwrap_or_else(|| dice.pick(&[INT, Type::Double, Type::String, Type::Object, LONG]))
}

pub(super) fn with_a_delegate(dice: &mut Dice) -> Declarations {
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
pub(super) fn function_for(dice: &mut Dice, types: &Declarations, to: &Type) -> Value {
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

pub(super) fn with_functions(dice: &mut Dice) -> Declarations {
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
            (2, _) => dice.pick(&[Type::Named("E".into()), INT.array(), JSCRIPT_ARRAY]),
            (3, _) => dice.pick(&[Type::String, Type::Double, LONG, ULONG]),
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

pub(super) fn through_a_function(dice: &mut Dice, types: &Declarations) -> Ask {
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
        0 => (Value::Items(JSCRIPT_ARRAY, dice.up_to(3, argument)), function.target().clone().array()),
        1 => (argument(dice), primitive_type(dice, types)),
        2 => (Value::Items(JSCRIPT_ARRAY, dice.up_to(2, argument)), primitive_type(dice, types)),
        _ => (argument(dice), function.target().clone()),
    };
    at_any_site(dice, Conversion::of_value(Mode::Coerce, value, to))
}
