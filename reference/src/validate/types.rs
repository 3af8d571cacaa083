//! Whether a type exists in a dialect.

use super::{Check, Scope, require};
use crate::{Dialect, Integer, Kind, Library, Script, Type, did_you_mean};

impl Scope<'_> {
    /// A type that a variable can have.
    pub(super) fn variable_type(&self, ty: &Type) -> Check {
        match ty {
            Type::Named(_) if self.types.get(ty).is_some() => Ok(()),
            _ if !self.has_form(ty) => Err(self.unknown(ty)),
            _ => {
                ty.parts().iter().try_for_each(|part| self.variable_type(part))?;
                self.wraps_the_right_kind(ty)
            }
        }
    }

    /// A type that an expression can have.
    pub(super) fn source_type(&self, ty: &Type) -> Check {
        if *ty == Type::Null { Ok(()) } else { self.variable_type(ty) }
    }

    pub(super) fn parameter_type(&self, ty: &Type) -> Check {
        match ty {
            Type::AnyIn if self.dialect == Dialect::AngelScript => Ok(()),
            Type::In { target, .. } if self.dialect == Dialect::AngelScript => self.variable_type(target),
            _ => self.variable_type(ty),
        }
    }

    pub(super) fn result_type(&self, ty: &Type) -> Check {
        if *ty == Type::Void { Ok(()) } else { self.variable_type(ty) }
    }

    fn wraps_the_right_kind(&self, ty: &Type) -> Check {
        match ty {
            Type::Nullable(inner) => {
                let is_plain_value = self.types.is_value_type(inner) && inner.bare() == &**inner;
                require(is_plain_value, || format!("`{ty}` is not a type: only a value type can be nullable"))
            }
            Type::Handle { target, .. } => {
                let kind = self.types.get(target).map(|declaration| declaration.kind);
                let is_reference = matches!(kind, Some(Kind::Class | Kind::Interface));
                require(is_reference, || {
                    format!("`{ty}` is not a type: only classes and interfaces have handles")
                })
            }
            _ => Ok(()),
        }
    }

    /// Whether the dialect has this built-in type, or this way of building one.
    fn has_form(&self, ty: &Type) -> bool {
        use Dialect::*;
        use Integer::*;
        match ty {
            Type::Integer(Int | UInt) | Type::Float | Type::Double | Type::String => true,
            Type::Integer(Int8 | Int16 | Int64 | UInt8 | UInt16 | UInt64) | Type::Handle { .. } => {
                self.dialect == AngelScript
            }
            Type::Integer(_) | Type::Decimal | Type::Object | Type::Array(_) | Type::Rectangular(_) => {
                self.dialect != AngelScript
            }
            Type::Bool => self.dialect != JScript,
            Type::Boolean | Type::Script(Script::JScriptArray) => self.dialect == JScript,
            Type::Library(library) if <&str>::from(library).starts_with("System.") => {
                self.dialect != AngelScript
            }
            Type::Library(Library::DateTime | Library::Type) => matches!(self.dialect, JScript | MoonSharp),
            Type::Library(_) | Type::Nullable(_) | Type::Generic(..) => self.dialect == MoonSharp,
            _ => false,
        }
    }

    fn unknown(&self, ty: &Type) -> String {
        let built_in = Type::built_in().filter(|ty| self.has_form(ty));
        let known =
            self.types.iter().map(|declaration| declaration.ty()).chain(built_in).map(|ty| ty.to_string());
        let nearest = did_you_mean(&ty.to_string(), known);
        match ty {
            Type::Named(_) => {
                format!("unknown type `{ty}`: it is neither built in nor declared in `types`{nearest}")
            }
            Type::In { .. } | Type::AnyIn => {
                format!("`{ty}` can only be the type of an AngelScript parameter")
            }
            _ => format!("`{ty}` is not the type of a variable in {}{nearest}", self.dialect),
        }
    }
}
