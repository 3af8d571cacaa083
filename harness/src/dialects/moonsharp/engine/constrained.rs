//! From script values to the CLR. The default conversion is the constrained one to `object`.

use castcheck_reference::{Conversion, ErrorKind, Generic, Kind, Library, Mode, Script, Site, Type, Value};

use super::{Engine, Failure, Predicted, Shape};
use crate::dialects::common::numbers::CHAR;
use crate::dialects::common::rewrite::parts_mut;

impl Engine<'_> {
    pub(super) fn at_site(&self, conversion: &Conversion) -> Predicted {
        let (to, site) = (&conversion.to, conversion.effective_site());
        let is_member = matches!(site, Some(Site::Parameter | Site::PropertySet));
        let mut operand = conversion.operand().clone();
        unwrap_short_tuples(&mut operand);
        let value = match &operand {
            Value::Items(Type::Script(Script::Tuple), items) if is_member => {
                items.first().unwrap_or(&Value::Nil)
            }
            value => value,
        };
        if is_member && is_jagged_array_of_list_interface(to) && self.has("jagged-interface-array-crashes") {
            // A setter, unlike a method, is not reached until its value has been converted.
            if site == Some(Site::PropertySet) {
                self.constrained(value, to)?;
            }
            return Err(Failure::unforeseen(ErrorKind::Other, "jagged-interface-array-crashes"));
        }
        let takes_default = *value == Value::Void
            || (*value == Value::Nil && self.types.is_value_type(to) && to.bare() == to);
        if let Some(default) = conversion.default.as_ref().filter(|_| takes_default) {
            return self.default_argument(default, to);
        }
        let shape = self.constrained(value, to)?;
        let error =
            if site == Some(Site::PropertySet) { ErrorKind::ScriptError } else { ErrorKind::InvalidCast };
        self.store(&shape, to, error).map(|()| shape)
    }

    fn default_argument(&self, default: &Value, to: &Type) -> Predicted {
        let (erratum, error) = match (self.types.get(&default.ty()).map(|declaration| declaration.kind), to) {
            (Some(Kind::Struct), Type::Named(_)) => {
                ("struct-default-null-reference", ErrorKind::NullReference)
            }
            (Some(Kind::Enum), Type::Nullable(_)) => ("nullable-enum-default-throws", ErrorKind::InvalidCast),
            _ => return Ok(default.clone().into()),
        };
        if self.has(erratum) { Err(Failure::unforeseen(error, erratum)) } else { Ok(default.clone().into()) }
    }

    /// Puts a result in a variable of type `to`. Which `error` a misfit raises depends on the variable.
    pub(super) fn store(&self, shape: &Shape, to: &Type, error: ErrorKind) -> Result<(), Failure> {
        match (shape, to) {
            (Shape::Enum(..), Type::Nullable(_)) if self.has("nullable-enum-throws") => {
                Err(Failure::unforeseen(error, "nullable-enum-throws"))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn constrained(&self, value: &Value, to: &Type) -> Predicted {
        match (value, self.collection_for(value, to)) {
            (Value::Pairs(_, assignments), Some(collection)) => self.fill(collection, assignments),
            _ => self.scalar_departure(value, to).unwrap_or_else(|| self.as_documented(value, to)),
        }
    }

    /// Whether the overload weight is above zero. No erratum changes it for nil or a missing argument.
    pub(super) fn weighs(&self, conversion: &Conversion) -> Option<bool> {
        let mut value = conversion.operand().clone();
        unwrap_short_tuples(&mut value);
        if matches!(value, Value::Nil | Value::Void) {
            return None;
        }
        let failure = self.constrained(&value, &conversion.to).err();
        Some(failure.is_none_or(|failure| failure.overlooked_by.is_some_and(|erratum| self.has(erratum))))
    }

    fn scalar_departure(&self, value: &Value, to: &Type) -> Option<Predicted> {
        match value {
            Value::Number(_) => {
                let underlying = self.types.underlying(to.bare()).filter(|_| self.has("number-to-enum"))?;
                let number =
                    Conversion::of_value(Mode::Constrained, value.clone(), Type::Integer(underlying));
                Some(self.ruling(number).map(|number| Shape::Enum(to.bare().clone(), underlying, number)))
            }
            Value::Labelled(Type::Script(Script::Function), kind) => {
                let delegate =
                    if &**kind == "script" { Library::ScriptFunctionDelegate } else { Library::CallbackFunc };
                (*to == Type::Library(delegate) && self.has("function-to-engine-delegate"))
                    .then(|| Ok(Value::Labelled(to.clone(), "f".into()).into()))
            }
            Value::Userdata(object) => {
                let ty = object.ty();
                let is_base_of_enum = self.types.underlying(&ty).is_some()
                    && *to != Type::Object
                    && self.types.inherits(&ty, to);
                (is_base_of_enum && self.has("enum-userdata-exact-type-only"))
                    .then_some(Err(Failure::REFUSAL))
            }
            _ => None,
        }
    }

    /// Where the document allows both a value and an error, this takes the engine's side.
    fn as_documented(&self, value: &Value, to: &Type) -> Predicted {
        let expected = self.ruling(Conversion::of_value(Mode::Constrained, value.clone(), to.clone()))?;
        let Some(error) = expected.answer().error() else { return Ok(Shape::Ruled(expected)) };
        match (value, to.bare()) {
            (Value::Number(_), Type::Decimal) => {
                Err(Failure::of_value(if self.has("decimal-overflow") { ErrorKind::Overflow } else { error }))
            }
            (Value::Number(_), bare) if bare.is_numeric() && *bare != CHAR => Ok(Shape::Ruled(expected)),
            (Value::String(_) | Value::Userdata(_), _) if *to == CHAR => Err(Failure::of_value(error)),
            (_, Type::Object) => Err(Failure::unforeseen(error, "thread-to-object")),
            _ => Err(Failure::REFUSAL),
        }
    }
}

/// A tuple of one value is that value, and a tuple of none is nil.
fn unwrap_short_tuples(value: &mut Value) {
    parts_mut(value).into_iter().for_each(unwrap_short_tuples);
    if let Value::Items(Type::Script(Script::Tuple), items) = value
        && items.len() < 2
    {
        *value = items.pop().unwrap_or(Value::Nil);
    }
}

fn is_jagged_array_of_list_interface(ty: &Type) -> bool {
    let innermost = ty.element().and_then(Type::element);
    matches!(innermost, Some(Type::Generic(Generic::IList | Generic::ICollection | Generic::IEnumerable, _)))
}
