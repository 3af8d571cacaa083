//! AngelScript questions.

use castcheck_reference::OperatorKind::{
    self, Constructor, ExplicitConstructor, OpCast, OpConv, OpImplCast, OpImplConv,
};
use castcheck_reference::{
    Ask, Binary, BinaryOperator, Conversion, Declaration, Declarations, Integer as I, Kind, Mode, Operator,
    Overload, Type, Value,
};
use strum::VariantArray;

use super::numbers::{INT, edge_conversions};
use super::strings::string;
use super::world::{declare, enumeration};
use super::{Dice, Scene, at_any_site};

static NUMERIC: [Type; 10] = [
    INT,
    Type::Integer(I::Int8),
    Type::Integer(I::Int16),
    Type::Integer(I::Int64),
    Type::Integer(I::UInt8),
    Type::Integer(I::UInt16),
    Type::Integer(I::UInt),
    Type::Integer(I::UInt64),
    Type::Float,
    Type::Double,
];

pub(super) fn scene(dice: &mut Dice) -> Scene {
    let scenes: [(usize, fn(&mut Dice) -> Scene); 6] = [
        (26, |dice| (some_enums(dice).into(), between_primitives)),
        (14, |dice| (some_enums(dice).into(), expression)),
        (14, |dice| (dice.hierarchy().into(), between_handles)),
        (22, |dice| (with_operators(dice), through_an_operator)),
        (12, |dice| (some_enums(dice).into(), call)),
        (12, |dice| (with_operators(dice), call)),
    ];
    dice.weighted(&scenes)(dice)
}

pub(super) fn sweep() -> Vec<Conversion> {
    let variables = edge_conversions(&NUMERIC, &NUMERIC, &[Mode::Implicit, Mode::ValueCast]);
    let as_constant = |conversion: &Conversion| {
        let mut constant = conversion.clone();
        constant.constant = true;
        constant
    };
    let constants: Vec<_> = variables.iter().map(as_constant).collect();
    [variables, constants].concat()
}

fn some_enums(dice: &mut Dice) -> Vec<Declaration> {
    let count = dice.weighted(&[(5, 0), (4, 1), (1, 2)]);
    [("E", "One"), ("F", "Uno")][..count]
        .iter()
        .map(|(name, member)| enumeration(name, INT, &[(member, 1)]))
        .collect()
}

fn handle(target: &Type, constant: bool) -> Type {
    Type::Handle { target: target.clone().into(), constant }
}

fn is_reference(types: &Declarations, ty: &Type) -> bool {
    types.get(ty).is_some_and(|declaration| matches!(declaration.kind, Kind::Class | Kind::Interface))
}

fn primitive_type(dice: &mut Dice, types: &Declarations) -> Type {
    match dice.below(24) {
        0 => dice.pick(&[Type::Bool, Type::String]),
        1..=5 => dice
            .declared_where(types, |declaration| declaration.kind == Kind::Enum)
            .unwrap_or_else(|| dice.pick(&NUMERIC)),
        _ => dice.pick(&NUMERIC),
    }
}

/// `ty` as a variable may have it: mostly a handle, if it can be one.
fn variable_of(dice: &mut Dice, types: &Declarations, ty: &Type, percent_handles: usize) -> Type {
    let must_be_handle = types.kind(ty) == Some(Kind::Interface);
    if must_be_handle || (is_reference(types, ty) && dice.chance(percent_handles)) {
        handle(ty, dice.chance(25))
    } else {
        ty.clone()
    }
}

fn value_of(dice: &mut Dice, types: &Declarations, ty: &Type, to: &Type) -> Value {
    match ty {
        Type::String => string(dice.pick(&["s", "", "12"])),
        Type::Handle { target, .. } => dice.instance(types, target, to),
        _ if is_reference(types, ty) => Value::Labelled(ty.clone(), dice.label()),
        _ => dice.non_null(types, ty, to.bare()),
    }
}

fn ask(dice: &mut Dice, types: &Declarations, mode: Mode, from: Type, to: Type) -> Ask {
    let value = value_of(dice, types, &from, &to);
    let is_null_literal = value == Value::Null && mode == Mode::Implicit && dice.chance(30);
    let can_be_constant = types.get(from.bare()).is_none_or(|declaration| declaration.kind == Kind::Enum);
    let mut conversion = Conversion::of_type(mode, if is_null_literal { Type::Null } else { from }, to);
    conversion.constant = can_be_constant && dice.chance(30);
    conversion.value = Some(value);
    at_any_site(dice, conversion)
}

fn between_primitives(dice: &mut Dice, types: &Declarations) -> Ask {
    let (from, to) = (primitive_type(dice, types), primitive_type(dice, types));
    match dice.weighted(&[(24, Mode::Implicit), (24, Mode::ValueCast), (1, Mode::Condition)]) {
        Mode::Condition if dice.chance(50) => ask(dice, types, Mode::Condition, Type::Bool, Type::Bool),
        Mode::Condition => ask(dice, types, Mode::Condition, from, Type::Bool),
        mode => ask(dice, types, mode, from, to),
    }
}

fn between_handles(dice: &mut Dice, types: &Declarations) -> Ask {
    let source = dice.declared(types);
    let target = if dice.chance(70) { dice.relative(types, &source) } else { dice.declared(types) };
    let (from, to) = (variable_of(dice, types, &source, 88), variable_of(dice, types, &target, 94));
    let mode = if to.bare() != &to && dice.chance(55) { Mode::RefCast } else { Mode::Implicit };
    ask(dice, types, mode, from, to)
}

fn expression(dice: &mut Dice, types: &Declarations) -> Ask {
    let (left, right) = (primitive_type(dice, types), primitive_type(dice, types));
    // The document covers the first eleven.
    let operator = if dice.chance(2) {
        dice.pick(BinaryOperator::VARIANTS)
    } else {
        dice.pick(&BinaryOperator::VARIANTS[..11])
    };
    let small =
        |dice: &mut Dice, ty: &Type| Value::from_text(ty, dice.pick(&["1", "2", "3", "7", "100"])).ok();
    let left_value = small(dice, &left)
        .filter(|_| dice.chance(25))
        .unwrap_or_else(|| value_of(dice, types, &left, &right));
    // The same number in the other type makes a comparison hang on the conversion.
    let twin = left_value.text().and_then(|text| Value::from_text(&right, &text).ok());
    let twin = twin.filter(|twin| {
        right.is_numeric() && !matches!(twin, Value::Integer(integer, whole) if !integer.holds(*whole))
    });
    let right_value = match dice.below(4) {
        0 => twin,
        1 => small(dice, &right),
        _ => None,
    };
    let right_value = right_value.unwrap_or_else(|| value_of(dice, types, &right, &left));
    Ask::Binary(Binary::new(left_value, operator, right_value))
}

/// A hierarchy in which one class or value type has a few operators and constructors.
fn with_operators(dice: &mut Dice) -> Declarations {
    let mut list = [some_enums(dice), dice.hierarchy()].concat();
    list.push(Declaration::new("V", if dice.chance(15) { Kind::Struct } else { Kind::Class }));
    let bare = Declarations::from(list.clone());
    let main = if dice.chance(50) { Type::Named("V".into()) } else { any_class(dice, &bare) };
    let mut kind = dice.pick(&[OpImplConv, OpConv, Constructor, ExplicitConstructor, OpCast, OpImplCast]);
    for name in &["p", "q", "r"][..1 + dice.below(3)] {
        let owner = if dice.chance(85) { main.clone() } else { any_class(dice, &bare) };
        if let Some(operator) = operator(dice, &bare, &owner, name, kind) {
            // The engine cannot tell `T`, `T@` and `const T@` apart as parameters.
            let operators = || {
                list.iter()
                    .filter(|declaration| declaration.ty() == owner)
                    .flat_map(|declaration| &declaration.operators)
            };
            if !operators()
                .any(|other| other.from.is_some() && other.source().bare() == operator.source().bare())
            {
                declare(&mut list, &owner, operator);
            }
        }
        if dice.chance(55) {
            kind = dice.pick(&OperatorKind::VARIANTS[2..]);
        }
    }
    list.into()
}

fn any_class(dice: &mut Dice, types: &Declarations) -> Type {
    dice.declared_where(types, |declaration| declaration.kind == Kind::Class).unwrap_or(INT)
}

fn operator(
    dice: &mut Dice,
    types: &Declarations,
    owner: &Type,
    name: &str,
    kind: OperatorKind,
) -> Option<Operator> {
    let is_value_type = types.kind(owner) == Some(Kind::Struct);
    let other = dice
        .declared_where(types, |declaration| {
            is_reference(types, &declaration.ty()) && declaration.ty() != *owner
        })
        .filter(|_| !is_value_type);
    let object = other.clone().filter(|other| types.kind(other) == Some(Kind::Class) && dice.chance(25));
    let (from, to) = match (kind, object) {
        (OpCast | OpImplCast, _) => (None, Some(handle(&other?, dice.chance(35)))),
        (OpConv | OpImplConv, Some(object)) => (None, Some(object)),
        (OpConv | OpImplConv, None) => {
            (None, Some(if dice.chance(15) { Type::Bool } else { primitive_type(dice, types) }))
        }
        (_, Some(object)) if dice.chance(50) => (Some(handle(&object, false)), None),
        (_, Some(object)) => (Some(Type::In { target: object.into(), constant: true }), None),
        (_, None) => (Some(if dice.chance(15) { Type::String } else { primitive_type(dice, types) }), None),
    };
    let result_type = to.as_ref().unwrap_or(owner);
    let returns = (!dice.chance(4)).then(|| match value_of(dice, types, result_type, &INT) {
        Value::Labelled(ty, _) if types.underlying(&ty).is_none() => {
            Value::Labelled(ty, format!("from {name}").as_str().into())
        }
        _ if to.is_none() => Value::Labelled(owner.clone(), "made".into()),
        value => value,
    });
    let constant = match &to {
        Some(Type::Handle { constant, .. }) => *constant,
        to => to.is_some() && dice.chance(70),
    };
    let mut operator = Operator::new(name, kind, from, to, returns);
    operator.constant = constant;
    Some(operator)
}

/// The two ends of some operator, each exact or nearly so.
fn ends_of_an_operator(dice: &mut Dice, types: &Declarations) -> Option<(OperatorKind, Type, Type)> {
    let all =
        types.iter().flat_map(|owner| owner.operators.iter().map(move |operator| (owner.ty(), operator)));
    let (owner, operator) = dice.pick_from(all)?;
    let wants_handles = matches!(operator.kind, OpCast | OpImplCast);
    let mut near = |ty: &Type| match ty {
        Type::Handle { .. } if dice.chance(70) => ty.clone(),
        _ if types.get(ty.bare()).is_some_and(|declaration| declaration.kind != Kind::Enum) => {
            let relative = if dice.chance(80) { ty.bare().clone() } else { dice.relative(types, ty.bare()) };
            variable_of(dice, types, &relative, if wants_handles { 92 } else { 20 })
        }
        _ if dice.chance(70) => ty.bare().clone(),
        _ => primitive_type(dice, types),
    };
    Some((
        operator.kind,
        near(operator.from.as_ref().unwrap_or(&owner)),
        near(operator.to.as_ref().unwrap_or(&owner)),
    ))
}

fn through_an_operator(dice: &mut Dice, types: &Declarations) -> Ask {
    let Some((kind, from, to)) = ends_of_an_operator(dice, types) else {
        return between_primitives(dice, types);
    };
    let mode = match kind {
        _ if to == Type::Bool && dice.chance(50) => Mode::Condition,
        _ if dice.chance(50) => Mode::Implicit,
        OpCast | OpImplCast if to.bare() != &to => Mode::RefCast,
        _ if types.kind(to.bare()) == Some(Kind::Interface) => Mode::RefCast,
        _ => Mode::ValueCast,
    };
    ask(dice, types, mode, from, to)
}

fn call(dice: &mut Dice, types: &Declarations) -> Ask {
    let ends: Vec<(Type, Option<Type>)> = (0..dice.weighted(&[(6, 1), (3, 2), (1, 3)]))
        .map(|_| match ends_of_an_operator(dice, types).filter(|_| dice.chance(80)) {
            Some((_, from, to)) => (from, Some(to)),
            None => (primitive_type(dice, types), None),
        })
        .collect();
    let mut candidates: Vec<Vec<Type>> = Vec::new();
    for _ in 0..dice.weighted(&[(1, 1), (5, 2), (3, 3), (1, 4)]) {
        let mut parameters: Vec<Type> = ends
            .iter()
            .map(|(argument, reachable)| parameter_for(dice, types, argument, reachable.as_ref()))
            .collect();
        if dice.chance(2) {
            parameters.push(INT);
        }
        if !candidates.contains(&parameters) {
            candidates.push(parameters);
        }
    }
    Ask::Overload(Overload::new(ends.into_iter().map(|(argument, _)| argument).collect(), candidates))
}

fn parameter_for(dice: &mut Dice, types: &Declarations, argument: &Type, reachable: Option<&Type>) -> Type {
    let bare = argument.bare();
    match (dice.below(20), reachable) {
        (0 | 1, _) => Type::AnyIn,
        (2..=4, _) => argument.clone(),
        (5, _) if bare != argument => handle(bare, true),
        (5, _) => Type::In { target: bare.clone().into(), constant: dice.chance(85) },
        (6..=11, Some(reachable)) => reachable.clone(),
        (6..=16, _) if is_reference(types, bare) => {
            let relative = dice.relative(types, bare);
            variable_of(dice, types, &relative, 95)
        }
        _ => primitive_type(dice, types),
    }
}
