//! Expressions without a type: `null`, `default`, `throw`, interpolated strings, lambdas and method groups.

use castcheck_reference::{
    Ask, Body, Conversion, Declarations, Expression, Function, Generic, Kind, Lambda, Library, Mode, Type,
    Value,
};

use super::conversions::related_pair;
use crate::dialects::common::dice::Dice;
use crate::dialects::common::numbers::INT;
use crate::dialects::common::scene::at_any_site;
use crate::dialects::common::strings::string;
use crate::dialects::common::world::has_literals;
use crate::dialects::csharp::generate::any_mode;

pub(super) fn from_a_typeless_expression(dice: &mut Dice, types: &Declarations) -> Ask {
    let (_, to) = related_pair(dice, types);
    let to = dice.blurred(&to);
    match dice.below(16) {
        0..=5 => ask(dice, Type::default_literal(), Value::Null, to),
        6..=9 => {
            let to = dice.maybe_nullable(types, &to, 70);
            ask(dice, Type::Null, Value::Null, to)
        }
        10 | 11 => {
            let mut conversion = Conversion::of_type(Mode::Implicit, Type::Expression(Expression::Throw), to);
            conversion.value = Some(Value::Null);
            if dice.chance(15) { Ask::Allows(conversion) } else { Ask::Convert(conversion) }
        }
        _ => {
            let formattable = dice.pick(&[Library::FormattableString, Library::IFormattable]);
            let targets = [to, Type::Library(formattable), dice.above(types, &Type::String)];
            let (text, to) = (string(dice.pick(&["a", "", "{0}", "two words"])), dice.pick(&targets));
            ask(dice, Type::Expression(Expression::InterpolatedString), text, to)
        }
    }
}

fn ask(dice: &mut Dice, from: Type, value: Value, to: Type) -> Ask {
    let mut conversion = Conversion::of_type(any_mode(dice), from, to);
    conversion.value = Some(value);
    at_any_site(dice, conversion)
}

pub(super) fn from_a_function(dice: &mut Dice, types: &Declarations) -> Ask {
    let is_lambda = dice.chance(45);
    let (source, result) = related_pair(dice, types);
    let (source, result) = (dice.blurred(&source), dice.blurred(&result));
    let declared = dice.declared_where(types, |it| it.kind == Kind::Delegate);
    let operators = types.iter().flat_map(|owner| &owner.operators);
    let from_a_delegate = dice.pick_from(operators.filter(|it| types.signature(it.source()).is_some()));
    let delegate = match (dice.below(16), declared) {
        (0..=4, Some(declared)) => declared.map_parts(|_| dice.pick(&[&source, &result]).clone()),
        (5, _) => Generic::Action.of([source.clone()]),
        (6 | 7, _) => Generic::Func.of([result]),
        (8..=10, _) => Generic::Func.of([source.clone(), dice.simple_type(types), result]),
        _ => Generic::Func.of([source.clone(), result]),
    };
    let delegate = from_a_delegate.map_or(delegate, |operator| operator.source().clone());
    let (mut params, returns) = types.signature(&delegate).unwrap_or((Vec::new(), Type::Void));
    if dice.chance(4) && params.pop().is_none() {
        params.push(INT);
    }
    let value = if is_lambda {
        Value::Lambda(lambda(dice, types, &params, &source, &returns).into())
    } else {
        Value::Methods(overloads(dice, types, &params, &returns))
    };
    let to = match from_a_delegate {
        Some(operator) => operator.target().clone(),
        None if dice.chance(4) => dice.above(types, &delegate),
        None => delegate,
    };
    ask(dice, value.ty(), value, to)
}

fn lambda(dice: &mut Dice, types: &Declarations, params: &[Type], source: &Type, returns: &Type) -> Lambda {
    let is_typed = dice.chance(50);
    let mut written = |ty: &Type| if dice.chance(12) { dice.near(types, ty) } else { dice.blurred(ty) };
    let params: Vec<Option<Type>> = params.iter().map(|ty| is_typed.then(|| written(ty))).collect();
    if !params.is_empty() && dice.chance(70) {
        let at = if dice.chance(15) { params.len() - 1 } else { 0 };
        return Lambda::new(params, Body::Parameter(at));
    }
    let aim = returns.bare();
    let literal = match dice.pick(&[source.bare(), aim, if aim.is_numeric() { &INT } else { aim }]) {
        ty if has_literals(types, ty) => dice.held_in(types, ty, aim),
        _ => Value::Null,
    };
    Lambda::new(params, Body::Literal(literal))
}

/// Methods that mostly apply, so that the best must be chosen; and then it may not be compatible.
fn overloads(dice: &mut Dice, types: &Declarations, params: &[Type], returns: &Type) -> Vec<Function> {
    let mut methods: Vec<Function> = Vec::new();
    for _ in 0..dice.weighted(&[(3, 1), (4, 2), (2, 3), (1, 4)]) {
        let param = |ty: &Type| match dice.below(8) {
            0..=2 => ty.clone(),
            3..=6 => dice.above(types, ty),
            _ => dice.near(types, ty),
        };
        let params: Vec<Type> = params.iter().map(param).collect();
        let returns = match dice.below(16) {
            0 => dice.pick(&[Type::Void, Type::Object]),
            _ if *returns == Type::Void => Type::Void,
            1 => dice.near(types, returns),
            2..=6 => dice.beneath(types, returns),
            _ => returns.clone(),
        };
        let signature = |params: &[Type]| params.iter().map(|ty| types.at_run_time(ty)).collect::<Vec<_>>();
        if methods.iter().all(|earlier| signature(&earlier.params) != signature(&params)) {
            methods.push(Function::new(params, returns));
        }
    }
    methods
}
