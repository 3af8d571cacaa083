//! Questions of today's C#. A few scenes are those of the old edition; the rest are about what is new.

mod conversions;
mod expressions;
mod functions;
mod generics;
mod operators;
mod parameters;
mod themes;
mod types;
mod values;

use castcheck_reference::{
    Ask, Conversion, Declaration, Declarations, Dialect, Draft, Kind, Mode, Type, Value,
};

use super::{between_numbers, between_references, menagerie, with_enums};
use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::{CLR_NUMERIC, INT, LONG, as_constant, edge_conversions};
use crate::dialects::common::scene::{MakeScene, Scene};
use conversions::{between_generics, between_tuples, from_dynamic, with_nullables};
use functions::{from_a_function, from_a_typeless_expression};
use generics::with_generics;
use operators::{through_an_operator, with_any_operators, with_operators};
use parameters::{with_a_parameter, with_parameters};

pub(in crate::dialects::csharp) fn scene(dice: &mut Dice) -> Scene {
    let scenes: [(usize, MakeScene); 20] = [
        (5, |_| (Declarations::default(), between_numbers)),
        (2, |dice| (vec![dice.any_enum("E"), dice.any_enum("F")].into(), with_enums)),
        (4, |dice| (menagerie(dice).into(), between_references)),
        (12, |dice| (value_types(dice).into(), with_nullables)),
        (20, |dice| (with_operators(dice), through_an_operator)),
        (17, |dice| (with_generics(dice).into(), between_generics)),
        (13, |dice| (with_parameters(dice), with_a_parameter)),
        (5, |dice| (any_types(dice), from_dynamic)),
        (8, |dice| (any_types(dice), between_tuples)),
        (4, |dice| (any_types(dice), from_a_typeless_expression)),
        (9, |dice| (any_types(dice), from_a_function)),
        (10, |dice| (with_any_operators(dice), |_, _| Ask::Declare)),
        (4, |dice| (super::with_any_operators(dice), |_, _| Ask::Declare)),
        (16, |_| (Declarations::default(), themes::of_integers)),
        (9, |_| (Declarations::default(), themes::of_numbers)),
        (6, |dice| (vec![dice.any_enum("E"), dice.any_enum("F")].into(), themes::of_enums)),
        (4, |dice| (value_types(dice).into(), themes::of_strings)),
        (5, |dice| (menagerie(dice).into(), themes::of_references)),
        (4, |dice| {
            (
                if dice.chance(50) { with_generics(dice).into() } else { with_parameters_alone(dice) },
                themes::of_references,
            )
        }),
        (12, |dice| (themes::with_binary_operators(dice), themes::of_user_types)),
    ];
    dice.weighted(&scenes)(dice)
}

/// Nullables and `dynamic` each have code of their own for numbers, so they get the edges too.
pub(in crate::dialects::csharp) fn sweep() -> Vec<Conversion> {
    let nullables = CLR_NUMERIC.clone().map(Type::nullable);
    let checked = |targets: &[Type]| edge_conversions(&CLR_NUMERIC, targets, &[Mode::Checked]).into_iter();
    let held_in = |from: fn(Type) -> Type| {
        move |mut conversion: Conversion| {
            conversion.from = from(conversion.from);
            conversion
        }
    };
    let constants = edge_conversions(&[INT, LONG], &nullables, &[Mode::Implicit]);
    super::sweep()
        .into_iter()
        .chain(checked(&nullables).map(held_in(Type::nullable)))
        .chain(checked(&CLR_NUMERIC).map(held_in(|_| Type::dynamic())))
        .chain(constants.into_iter().map(as_constant))
        .collect()
}

fn value_types(dice: &mut Dice) -> Vec<Declaration> {
    let mut list = vec![Declaration::new("I", Kind::Interface), dice.any_enum("E")];
    list.push(dice.implementer("S", Kind::Struct, &list));
    list.extend(dice.chance(30).then(|| dice.any_enum("F")));
    list
}

/// Type parameters, among types that have no operators to lead to a delegate or a tuple.
fn with_parameters_alone(dice: &mut Dice) -> Declarations {
    let mut list = with_parameters(dice).to_vec();
    list.iter_mut().for_each(|declaration| declaration.operators.clear());
    list.into()
}

/// The types of any other scene, for the forms that can be wrapped around all of them.
fn any_types(dice: &mut Dice) -> Declarations {
    match dice.below(8) {
        0 | 1 => value_types(dice).into(),
        2..=4 => with_operators(dice),
        5 | 6 => with_generics(dice).into(),
        _ => with_parameters(dice),
    }
}

/// Whether the declarations are legal, and `ty` is a type among them.
fn exists(types: &Declarations, ty: &Type) -> bool {
    let identity = Conversion::of_type(Mode::Implicit, ty.clone(), ty.clone());
    Draft::new(Dialect::CSharp7, types.clone(), Ask::Allows(identity)).validate().is_ok()
}

/// Makes the edit unless it is illegal, which spares the generator a copy of the rules for declarations.
fn edit_if_legal(list: &mut Vec<Declaration>, edit: impl FnOnce(&mut Vec<Declaration>)) {
    let mut edited = list.clone();
    edit(&mut edited);
    if exists(&edited.clone().into(), &INT) {
        *list = edited;
    }
}

/// Now and then the source is moved into a `dynamic`, or the target's `object`s become `dynamic`.
fn ask(dice: &mut Dice, types: &Declarations, from: Type, value: Value, to: Type) -> Ask {
    let from = if dice.chance(8) { Type::dynamic() } else { dice.blurred(&from) };
    let to = dice.blurred(&to);
    super::ask(dice, types, from, value, to)
}
