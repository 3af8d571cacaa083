//! Values for the variables of today's C#.

use castcheck_reference::{Declarations, Generic, Kind, Type, Value};

use crate::dialects::common::dice::Dice;
use crate::dialects::common::world::has_literals;

/// How often to look for an object that a variable can hold, before settling for null.
const TRIES: usize = 4;

impl Dice<'_, '_> {
    /// What a variable of type `ty` may hold, on its way to a conversion to `to`.
    pub(super) fn held_in(&mut self, types: &Declarations, ty: &Type, to: &Type) -> Value {
        let (ty, to) = (types.at_run_time(ty), types.at_run_time(to));
        let nulls = match ty {
            Type::Nullable(_) => 25,
            _ if types.is_value_type(&ty) => 0,
            _ => 8,
        };
        if self.chance(nulls) {
            return Value::Null;
        }
        let (ty, to) = (ty.bare(), to.bare());
        if types.is_value_type(ty) || (can_be_made(types, ty) && *ty != Type::Object && self.chance(50)) {
            return self.exactly(types, ty, to);
        }
        for _ in 0..TRIES {
            // Aiming at the target lets a downcast succeed.
            let aim = if self.chance(50) { to } else { ty };
            let actual = types.at_run_time(&self.beneath(types, aim));
            if can_be_made(types, &actual) && types.can_hold(ty, &actual) {
                return self.exactly(types, &actual, to);
            }
        }
        if can_be_made(types, ty) { self.exactly(types, ty, to) } else { Value::Null }
    }

    fn exactly(&mut self, types: &Declarations, ty: &Type, to: &Type) -> Value {
        let target = |at: usize| to.parts().get(at).unwrap_or(to);
        match ty {
            Type::Tuple(elements) => {
                let items = elements.iter().enumerate().map(|(at, it)| self.held_in(types, it, target(at)));
                Value::Items(ty.clone(), items.collect())
            }
            Type::Array(_) | Type::Generic(Generic::List, _) => {
                Value::Items(ty.clone(), self.up_to(1, |dice| dice.held_in(types, &ty.parts()[0], target(0))))
            }
            Type::Rectangular(element) => {
                Value::Rows(ty.clone(), self.up_to(1, |dice| vec![dice.held_in(types, element, target(0))]))
            }
            _ if has_literals(types, ty) => self.non_null(types, ty, to),
            _ => Value::Labelled(ty.clone(), self.label()),
        }
    }
}

/// Whether some object has exactly this type.
fn can_be_made(types: &Declarations, ty: &Type) -> bool {
    !matches!(ty, Type::Library(_) | Type::Nullable(_)) && types.kind(ty) != Some(Kind::Interface)
}
