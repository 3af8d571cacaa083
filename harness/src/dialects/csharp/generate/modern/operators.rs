//! Operators that are lifted or have nullable ends, and questions that go through them.

use castcheck_reference::{Ask, Declaration, Declarations, Kind, Operator, OperatorKind, Type, Value};

use super::generics::with_generics;
use super::types::nullable;
use super::{ask, edit_if_legal, exists, value_types};
use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::{CLR_NUMERIC, INT, LONG};
use crate::dialects::common::world::declare;
use crate::dialects::csharp::generate;

/// Operators that compete, mostly between a struct and value types, since only those are lifted.
pub(super) fn with_operators(dice: &mut Dice) -> Declarations {
    if dice.chance(25) {
        let plain = generate::with_operators(dice);
        if exists(&plain, &INT) {
            return plain;
        }
    }
    let (mut list, owner) = with_an_owner(dice);
    let bare = Declarations::from(list.clone());
    let group = if dice.chance(75) { dice.value_type(&bare) } else { dice.any_type(&bare) };
    let mostly_inward = dice.chance(50);
    for name in &["a", "b", "c", "d"][..dice.weighted(&[(5, 1), (5, 2), (2, 3), (1, 4)])] {
        let other = match dice.below(8) {
            0..=3 => group.clone(),
            4..=6 if group.is_numeric() => dice.pick(&CLR_NUMERIC),
            _ => dice.near(&bare, &group),
        };
        let (own, other) = (dice.maybe_nullable(&bare, &owner, 25), dice.maybe_nullable(&bare, &other, 25));
        let (from, to) = if mostly_inward != dice.chance(10) { (other, own) } else { (own, other) };
        let operator = generate::operators::operator_with(dice, &bare, name, from, to, Dice::held_in);
        edit_if_legal(&mut list, |list| declare(list, &owner, operator));
    }
    list.into()
}

/// Some types, the last of which is to declare operators.
fn with_an_owner(dice: &mut Dice) -> (Vec<Declaration>, Type) {
    let mut list = if dice.chance(15) { with_generics(dice) } else { value_types(dice) };
    let owner = Declaration::new("W", dice.weighted(&[(4, Kind::Struct), (1, Kind::Class)]));
    let ty = owner.ty();
    list.push(owner);
    (list, ty)
}

/// The two ends of a conversion that one of the operators might serve.
pub(super) fn around_an_operator(dice: &mut Dice, types: &Declarations) -> Option<(Type, Type)> {
    let operator = dice.pick_from(types.iter().flat_map(|declaration| &declaration.operators))?;
    let is_lifted = dice.chance(35);
    let [from, to] = [operator.source(), operator.target()].map(|end| {
        let standing_in =
            dice.declared_where(types, |it| it.argument.is_some() && types.can_hold(end, &it.ty()));
        let ty = match (dice.below(8), standing_in) {
            (0..=2, Some(parameter)) => parameter,
            (0..=4, _) => end.clone(),
            (5, _) => dice.maybe_nullable(types, end, 50),
            _ => dice.near(types, end),
        };
        if is_lifted { nullable(types, &ty) } else { ty }
    });
    Some((from, to))
}

pub(super) fn through_an_operator(dice: &mut Dice, types: &Declarations) -> Ask {
    let Some((from, to)) = around_an_operator(dice, types) else {
        return generate::between_numbers(dice, types);
    };
    if dice.chance(4) {
        return ask(dice, types, Type::Null, Value::Null, to);
    }
    let sources = types.iter().flat_map(|declaration| &declaration.operators).map(Operator::source);
    let aim = dice.pick_from(sources).unwrap_or(&to);
    let value = dice.held_in(types, &from, aim);
    ask(dice, types, from, value, to)
}

/// Operators that each break at most a condition or two.
pub(super) fn with_any_operators(dice: &mut Dice) -> Declarations {
    let (mut list, owner) = with_an_owner(dice);
    let bare = Declarations::from(list.clone());
    let other = if dice.chance(35) { dice.near(&bare, &owner) } else { dice.any_type(&bare) };
    let own = if dice.chance(10) { dice.any_type(&bare) } else { owner };
    let at = list.len() - 1;
    for name in &["a", "b"][..1 + usize::from(dice.chance(30))] {
        let [own, other] = [&own, &other].map(|end| dice.maybe_nullable(&bare, end, 40));
        if dice.chance(15) {
            list[at].operators.push(binary_operator(dice, &bare, name, &own));
            continue;
        }
        let (from, to) = if dice.chance(30) { (other, own) } else { (own, other) };
        let kind = dice.pick(&[OperatorKind::Implicit, OperatorKind::Explicit]);
        list[at].operators.push(Operator::new(name, kind, Some(from), Some(to), None));
    }
    list.into()
}

/// One that throws, with an operand of the type `own`.
pub(super) fn binary_operator(dice: &mut Dice, types: &Declarations, name: &str, own: &Type) -> Operator {
    let other =
        if dice.chance(60) { dice.relative(types, own) } else { dice.pick(&[INT, LONG, Type::String]) };
    let mut params = [own, &other].map(|ty| dice.maybe_nullable(types, ty, 15)).to_vec();
    params.rotate_left(dice.below(2));
    let (kind, usual) = dice.pick(&[(OperatorKind::Add, own.clone()), (OperatorKind::Equal, Type::Bool)]);
    let result = if dice.chance(80) { usual } else { dice.pick(&[INT, INT.nullable(), Type::String]) };
    let mut operator = Operator::new(name, kind, None, Some(result), None);
    operator.params = params;
    operator
}
