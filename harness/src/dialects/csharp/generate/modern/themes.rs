//! The subjects of generated expressions: which types meet, and in which operations.

use castcheck_reference::BinaryOperator::{Add, And, Equal, Less, ShiftLeft, Subtract};
use castcheck_reference::{Ask, Declaration, Declarations, Kind, Type};

use super::edit_if_legal;
use super::expressions::Form::*;
use super::expressions::{Forms, Theme, evaluate};
use super::operators::{binary_operator, with_operators};
use super::types::nullable;
use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::{CHAR, CLR_NUMERIC, INT, ULONG};
use crate::dialects::common::world::{LIBRARY_CLASSES, LIBRARY_INTERFACES, as_number, declare};

#[rustfmt::skip]
const ON_NUMBERS: Forms = &[
    (8, Cast), (3, Unary), (4, Binary(Add)), (3, Binary(Subtract)), (2, Binary(And)), (2, Binary(ShiftLeft)),
    (3, Binary(Equal)), (3, Binary(Less)), (3, Coalesce), (3, Conditional), (3, Assign), (6, Call), (1, Is), (1, As),
];
#[rustfmt::skip]
const WITHIN_NUMBERS: Forms = &[
    (20, Cast), (3, Unary), (3, Binary(Add)), (2, Binary(Subtract)), (1, Binary(And)), (1, Binary(ShiftLeft)),
    (1, Coalesce), (1, Conditional), (1, Assign),
];

/// Optimisers fold chains of casts wrongly, above all through narrow types.
pub(super) fn of_integers(dice: &mut Dice, types: &Declarations) -> Ask {
    let mut theme = numbers(dice, &CLR_NUMERIC[..9]);
    theme.types.extend_from_slice(&CLR_NUMERIC[..4]);
    evaluate(dice, types, &theme)
}

pub(super) fn of_numbers(dice: &mut Dice, types: &Declarations) -> Ask {
    let theme = Theme { deepest: 3, ..numbers(dice, &CLR_NUMERIC) };
    evaluate(dice, types, &theme)
}

fn numbers(dice: &mut Dice, types: &[Type]) -> Theme {
    let nullables = dice.pick(&[0, 20, 60]);
    Theme {
        types: types.to_vec(),
        nullables,
        alike: 15,
        outermost: ON_NUMBERS,
        inner: WITHIN_NUMBERS,
        deepest: 4,
    }
}

pub(super) fn of_enums(dice: &mut Dice, types: &Declarations) -> Ask {
    let (own, other, number) = (dice.declared(types), dice.declared(types), dice.pick(&CLR_NUMERIC[..9]));
    let members = [
        own.clone(),
        own.clone(),
        own.clone(),
        as_number(types, &own),
        as_number(types, &own),
        other,
        number,
    ];
    let theme = Theme { deepest: 3, ..numbers(dice, &members) };
    evaluate(dice, types, &theme)
}

/// Strings, Booleans, and the other values whose text is definite.
pub(super) fn of_strings(dice: &mut Dice, types: &Declarations) -> Ask {
    let has_a_label = |it: &Declaration| matches!(it.kind, Kind::Class | Kind::Struct);
    let object = dice.declared_where(types, has_a_label).unwrap_or(INT);
    let theme = if dice.chance(25) {
        let forms =
            &[(4, Binary(And)), (3, Binary(Equal)), (1, Coalesce), (1, Conditional), (1, Binary(Less))];
        Theme {
            types: vec![Type::Bool],
            nullables: 60,
            alike: 0,
            outermost: forms,
            inner: &forms[..4],
            deepest: 2,
        }
    } else {
        let other = dice.pick(&[INT, CHAR, Type::Bool, ULONG, object, Type::Object]);
        let forms =
            &[(5, Binary(Add)), (1, Cast), (1, Coalesce), (1, Assign), (3, Binary(Equal)), (1, Conditional)];
        let types = vec![Type::String, Type::String, other];
        Theme { types, nullables: 30, alike: 0, outermost: forms, inner: &forms[..4], deepest: 3 }
    };
    evaluate(dice, types, &theme)
}

/// A type, with some that are above and beneath it.
pub(super) fn of_references(dice: &mut Dice, types: &Declarations) -> Ask {
    let seed = match dice.declared_where(types, |it| it.kind == Kind::Parameter) {
        Some(parameter) => parameter,
        None if dice.chance(30) => dice.value_type(types),
        None => dice.any_type(types),
    };
    let above = dice.above(types, &seed);
    let library = dice.pick(&[&LIBRARY_CLASSES[..3], &LIBRARY_INTERFACES[..5]].concat());
    let near = [dice.beneath(types, &above), dice.near(types, &seed), seed, above, Type::Object, library];
    let forms =
        &[(5, Cast), (3, As), (2, Coalesce), (2, Conditional), (3, Is), (4, Call), (4, Binary(Equal))];
    // There is no equality of delegates or tuples.
    let is_comparable = near.iter().all(|ty| is_plain_operand(types, ty));
    let outermost = if is_comparable { forms } else { &forms[..6] };
    let deepest = if is_comparable { 3 } else { 1 };
    evaluate(
        dice,
        types,
        &Theme { types: near.into(), nullables: 35, alike: 10, outermost, inner: &forms[..4], deepest },
    )
}

fn is_plain_operand(types: &Declarations, ty: &Type) -> bool {
    let is_delegate = types.kind(ty) == Some(Kind::Delegate) || types.can_hold(&LIBRARY_CLASSES[4], ty);
    !is_delegate && !matches!(ty.bare(), Type::Tuple(_))
}

/// Operands that get to an operator, or to an overload, by a conversion of their own.
pub(super) fn of_user_types(dice: &mut Dice, types: &Declarations) -> Ask {
    let mut ends = vec![dice.pick(&CLR_NUMERIC[4..8])];
    for owner in types.iter() {
        for operator in &owner.operators {
            ends.extend(operator.from.iter().chain(&operator.params).chain(&operator.to).cloned());
            ends.extend(dice.chance(30).then(|| dice.relative(types, &owner.ty())));
        }
    }
    let forms = &[
        (5, Binary(Add)),
        (3, Cast),
        (2, Coalesce),
        (2, Conditional),
        (2, Assign),
        (5, Binary(Equal)),
        (4, Call),
        (1, Binary(Less)),
        (1, Unary),
        (1, As),
    ];
    let theme =
        Theme { types: ends, nullables: 25, alike: 15, outermost: forms, inner: &forms[..4], deepest: 2 };
    evaluate(dice, types, &theme)
}

/// Types with conversion operators, and often with `+` or `==` too.
pub(super) fn with_binary_operators(dice: &mut Dice) -> Declarations {
    let types = with_operators(dice);
    let mut list = types.to_vec();
    for declaration in &mut list {
        declaration
            .operators
            .retain(|it| [it.source(), it.target()].iter().all(|ty| is_plain_operand(&types, ty)));
    }
    let owner = dice.declared_where(&list, |it| !it.operators.is_empty());
    for (owner, name) in
        owner.iter().cycle().zip(&["x", "y", "z"][..dice.weighted(&[(3, 0), (4, 1), (2, 2), (1, 3)])])
    {
        let mut operator = binary_operator(dice, &types, name, owner);
        operator.returns = Some(dice.held_in(&types, operator.target(), &INT));
        operator.throws = false;
        // A twin that takes nullables ties with the lifted form.
        let twin = dice.chance(20).then(|| {
            let mut twin = operator.clone();
            twin.name = format!("{name}n").as_str().into();
            twin.params = twin.params.iter().map(|ty| nullable(&types, ty)).collect();
            twin
        });
        for operator in [operator].into_iter().chain(twin) {
            edit_if_legal(&mut list, |list| declare(list, owner, operator));
        }
    }
    list.into()
}
