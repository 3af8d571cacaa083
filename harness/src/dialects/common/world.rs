//! Hierarchies of user types, and values of any CLR type.

use castcheck_reference::{
    Declaration, Declarations, Integer, Kind, Library as L, Name, Operator, Type, Value,
};

use super::dice::Dice;
use super::numbers::{CLR_NUMERIC, INT};

pub(crate) static LIBRARY_CLASSES: [Type; 5] = [
    Type::Object,
    Type::Library(L::ValueType),
    Type::Library(L::Enum),
    Type::Library(L::SystemArray),
    Type::Library(L::SystemDelegate),
];

pub(crate) static LIBRARY_INTERFACES: [Type; 8] = [
    Type::Library(L::ICloneable),
    Type::Library(L::IComparable),
    Type::Library(L::IDisposable),
    Type::Library(L::IConvertible),
    Type::Library(L::IFormattable),
    Type::Library(L::SystemIList),
    Type::Library(L::SystemICollection),
    Type::Library(L::SystemIEnumerable),
];

pub(crate) fn enumeration(name: &str, underlying: Type, members: &[(&str, i128)]) -> Declaration {
    let mut declaration = Declaration::new(name, Kind::Enum);
    declaration.underlying = Some(underlying);
    declaration.members = Some(members.iter().map(|&(name, number)| (name.into(), number)).collect());
    declaration
}

pub(crate) fn delegate(name: &str, params: Vec<Type>, returns: Type) -> Declaration {
    let mut declaration = Declaration::new(name, Kind::Delegate);
    (declaration.params, declaration.returns) = (Some(params), Some(returns));
    declaration
}

/// Gives `owner` the operator, unless it has one of that signature.
pub(crate) fn declare(list: &mut [Declaration], owner: &Type, operator: Operator) {
    let Some(owner) = list.iter_mut().find(|declaration| declaration.ty() == *owner) else { return };
    if !owner.operators.iter().any(|earlier| earlier.has_signature_of(&operator)) {
        owner.operators.push(operator);
    }
}

/// The underlying type of an enum, and any other type as it is.
pub(crate) fn as_number(types: &Declarations, ty: &Type) -> Type {
    types.underlying(ty).map_or_else(|| ty.clone(), Type::Integer)
}

/// Whether C# can write a constant of this type, other than null.
pub(crate) fn has_literals(types: &Declarations, ty: &Type) -> bool {
    ty.is_numeric() || matches!(ty, Type::Bool | Type::String) || types.underlying(ty).is_some()
}

impl Dice<'_, '_> {
    /// Up to three interfaces and one to four classes, mostly in chains.
    pub(crate) fn hierarchy(&mut self) -> Vec<Declaration> {
        let mut list = Vec::with_capacity(8);
        for name in &["I", "J", "K"][..self.weighted(&[(3, 0), (3, 1), (2, 2), (1, 3)])] {
            list.push(self.implementer(name, Kind::Interface, &list));
        }
        let first_class = list.len();
        for name in &["A", "B", "C", "D"][..self.weighted(&[(3, 1), (3, 2), (3, 3), (1, 4)])] {
            let mut class = self.implementer(name, Kind::Class, &list);
            class.base = match &list[first_class..] {
                [.., previous] if self.chance(55) => Some(previous.ty()),
                classes @ [_, ..] if self.chance(45) => Some(classes[self.below(classes.len())].ty()),
                _ => None,
            };
            list.push(class);
        }
        list
    }

    /// A type that implements some of the interfaces in `earlier`.
    pub(crate) fn implementer(&mut self, name: &str, kind: Kind, earlier: &[Declaration]) -> Declaration {
        let mut declaration = Declaration::new(name, kind);
        let interfaces = earlier.iter().filter(|other| other.kind == Kind::Interface);
        declaration.implements = interfaces.filter(|_| self.chance(33)).map(Declaration::ty).collect();
        declaration
    }

    pub(crate) fn seal_some(&mut self, list: &mut [Declaration]) {
        for index in 0..list.len() {
            let is_leaf = list.iter().all(|other| other.base != Some(list[index].ty()));
            list[index].sealed = list[index].kind == Kind::Class && is_leaf && self.chance(40);
        }
    }

    pub(crate) fn any_enum(&mut self, name: &str) -> Declaration {
        enumeration(name, self.pick(&CLR_NUMERIC[..8]), &[("Red", 1), ("Green", 2)])
    }

    /// One of the declared types; `int` if there are none.
    pub(crate) fn declared(&mut self, types: &[Declaration]) -> Type {
        if types.is_empty() { INT } else { types[self.below(types.len())].ty() }
    }

    pub(crate) fn declared_where(
        &mut self,
        types: &[Declaration],
        fits: impl Fn(&Declaration) -> bool,
    ) -> Option<Type> {
        self.pick_from(types.iter().filter(|declaration| fits(declaration))).map(Declaration::ty)
    }

    /// A declared type above or below `ty`, or else `ty` itself.
    pub(crate) fn relative(&mut self, types: &Declarations, ty: &Type) -> Type {
        let is_related = |other: &Declaration| {
            other.generic.is_empty() && (types.inherits(ty, &other.ty()) || types.inherits(&other.ty(), ty))
        };
        self.declared_where(types, is_related).unwrap_or_else(|| ty.clone())
    }

    /// `ty`, or a type whose variables can hold it.
    pub(crate) fn supertype(&mut self, types: &Declarations, ty: &Type) -> Type {
        let candidate = match (self.below(5), ty) {
            (0 | 1, Type::Array(element)) => self.supertype(types, element).array(),
            (0 | 1, Type::Rectangular(element)) => Type::Rectangular(self.supertype(types, element).into()),
            (0..=2, _) => {
                self.declared_where(types, |other| types.inherits(ty, &other.ty())).unwrap_or(Type::Object)
            }
            (3, _) => self
                .pick_from(LIBRARY_CLASSES.iter().filter(|class| types.inherits(ty, class)))
                .map_or(Type::Object, Type::clone),
            _ => self
                .pick_from(LIBRARY_INTERFACES.iter().filter(|interface| types.inherits(ty, interface)))
                .unwrap_or(ty)
                .clone(),
        };
        if types.is_assignable(ty, &candidate) { candidate } else { ty.clone() }
    }

    /// What a variable of type `ty` may hold, on its way to a conversion to `to`.
    pub(crate) fn instance(&mut self, types: &Declarations, ty: &Type, to: &Type) -> Value {
        let can_be_null = !types.is_value_type(ty) || ty.is_nullable();
        if can_be_null && self.chance(10) { Value::Null } else { self.non_null(types, ty.bare(), to) }
    }

    /// The same, but null only where the types have no other value to offer.
    pub(crate) fn non_null(&mut self, types: &Declarations, ty: &Type, to: &Type) -> Value {
        let elements = |dice: &mut Self, count, element: &Type| {
            (0..count).map(|_| dice.instance(types, element, to.element().unwrap_or(to))).collect()
        };
        match (ty, types.kind(ty)) {
            (Type::Bool, _) => Value::Bool(self.chance(50)),
            (Type::Boolean, _) => Value::Boolean(self.chance(50)),
            (Type::String, _) => Value::String(self.text()),
            _ if ty.is_numeric() || *ty == Type::Library(L::DateTime) => {
                self.number(ty, &as_number(types, to))
            }
            (Type::Array(element), _) => {
                let count = self.below(3);
                Value::Items(ty.clone(), elements(self, count, element))
            }
            (Type::Rectangular(element), _) => {
                let width = 1 + self.below(2);
                Value::Rows(ty.clone(), self.up_to(2, |dice| elements(dice, width, element)))
            }
            (_, Some(Kind::Enum)) => self.enum_value(types, ty, to),
            (Type::Named(_), Some(Kind::Struct | Kind::Delegate)) => {
                Value::Labelled(ty.clone(), self.label())
            }
            (Type::Named(_), Some(Kind::Class)) if self.chance(65) => {
                Value::Labelled(ty.clone(), self.label())
            }
            _ => self.concrete_type_for(types, ty).map_or(Value::Null, |concrete| {
                match types.kind(&concrete) {
                    Some(Kind::Class) if concrete != Type::String => Value::Labelled(concrete, self.label()),
                    _ => self.non_null(types, &concrete, to),
                }
            }),
        }
    }

    fn concrete_type_for(&mut self, types: &Declarations, variable: &Type) -> Option<Type> {
        let declared =
            types.iter().filter(|declaration| declaration.kind != Kind::Interface).map(Declaration::ty);
        let built_in =
            (types.get(variable).is_none()).then(|| [INT, Type::Double, Type::String, INT.array()]);
        self.pick_from(
            declared.chain(built_in.into_iter().flatten()).filter(|ty| types.is_assignable(ty, variable)),
        )
    }

    fn enum_value(&mut self, types: &Declarations, ty: &Type, to: &Type) -> Value {
        let underlying = types.underlying(ty).unwrap_or(Integer::Int);
        match self.number(&Type::Integer(underlying), &as_number(types, to)) {
            Value::Integer(_, number) if self.chance(65) => Value::of_enum(ty, number),
            _ => Value::of_enum(ty, self.below(3) as i128),
        }
    }

    pub(crate) fn label(&mut self) -> Name {
        self.pick(&["a", "b", "c", "an object"]).into()
    }
}
