//! Coercing to classes, interfaces, arrays, enums and delegates.

use super::{JSCRIPT_ARRAY, MISMATCH, Scope, is_primitive};
use crate::notation::Pattern;
use crate::trace::Converted;
use crate::{ErrorKind, Function, Integer, Kind, Library, Type, Value};

impl Scope<'_> {
    pub(super) fn coerce(&self, value: &Value, to: &Type) -> Converted {
        let trace = self.trace;
        let unchanged = || Ok(value.clone().into());
        if is_primitive(to) {
            return self.to_primitive(value, to);
        }
        if let Value::Null | Value::Undefined = value {
            trace.cite("jscript/special/null");
            return Ok(self.nothing_to_special(value, to));
        }
        if let Some(underlying) = self.types.underlying(to) {
            return self.to_enum(value, to, underlying);
        }
        match (to, value) {
            (Type::Object, _) => {
                trace.cite("jscript/special/object");
                unchanged()
            }
            (Type::Library(Library::Type), Value::TypeName(named)) => {
                if self.is_class_name(named) {
                    unchanged()
                } else {
                    MISMATCH
                }
            }
            _ if self.is_instance(value, to) => unchanged(),
            (Type::Array(element) | Type::Rectangular(element), Value::Items(JSCRIPT_ARRAY, items)) => {
                self.to_native_array(items, element, to)
            }
            (&JSCRIPT_ARRAY, Value::Items(_, items)) => {
                trace.cite("jscript/special/to-jscript-array");
                Ok(Value::Items(JSCRIPT_ARRAY, items.clone()).into())
            }
            (&JSCRIPT_ARRAY, Value::Rows(..)) => {
                trace.cite("jscript/special/to-jscript-array");
                MISMATCH
            }
            (_, Value::Function(function)) if self.types.kind(to) == Some(Kind::Delegate) => {
                self.to_delegate(function, to)
            }
            _ => self.through_function(value, to),
        }
    }

    /// The article says that these are coercible, but not to what.
    fn nothing_to_special(&self, nothing: &Value, to: &Type) -> Pattern {
        let default = match self.types.kind(to) {
            _ if *to == Type::Object => return nothing.clone().into(),
            Some(Kind::Enum) => Value::of_enum(to, 0),
            Some(Kind::Struct) => Value::Labelled(to.clone(), "".into()),
            _ => Value::Null,
        };
        self.trace.any_of("nothing-to-special-type", default, [nothing.clone()])
    }

    fn to_native_array(&self, items: &[Value], element: &Type, to: &Type) -> Converted {
        self.trace.cite("jscript/special/from-jscript-array");
        let items = items.iter().map(|item| self.coerce(item, element)).collect::<Result<Vec<_>, _>>()?;
        if let Type::Array(_) = to {
            return Ok(Pattern::items(to.clone(), items));
        }
        if !self.trace.either("rectangular-target", true) {
            return MISMATCH;
        }
        let rows = items.into_iter().map(|item| vec![item.into_example()]).collect();
        Ok(self.trace.any_of(
            "rectangular-target",
            Value::Rows(to.clone(), rows),
            [Pattern::AnyValueOf(to.clone())],
        ))
    }

    fn to_enum(&self, value: &Value, to: &Type, underlying: Integer) -> Converted {
        let trace = self.trace;
        if self.types.underlying(&value.ty()).is_some() {
            return if trace.by("jscript/special/enum-to-enum", value.ty() == *to) {
                Ok(value.clone().into())
            } else {
                MISMATCH
            };
        }
        if let Value::String(text) = value {
            if let Some(number) = self.named_member(&text.to_string(), to) {
                return Ok(Value::of_enum(to, number).into());
            }
            if !trace.either("enum-string-bullets-conflict", false) {
                return MISMATCH;
            }
        }
        trace.cite("jscript/special/value-to-enum");
        let as_enum = |number: Value| match number {
            Value::Integer(_, whole) => Value::of_enum(to, whole),
            other => other,
        };
        Ok(match self.to_primitive(value, &Type::Integer(underlying))? {
            Pattern::AnyValueOf(_) => Pattern::AnyValueOf(to.clone()),
            numbers => {
                Pattern::from(as_enum(numbers.example())).or(numbers.examples().into_iter().map(as_enum))
            }
        })
    }

    fn to_delegate(&self, function: &Function, to: &Type) -> Converted {
        self.trace.cite("jscript/special/delegate");
        let delegate = self.types.get(to).ok_or(ErrorKind::TypeMismatch)?;
        if delegate.params.iter().flatten().ne(&function.params)
            || delegate.returns.as_ref() != Some(&function.returns)
        {
            return MISMATCH;
        }
        Ok(Value::Labelled(to.clone(), "function".into()).into())
    }

    fn through_function(&self, value: &Value, to: &Type) -> Converted {
        let Some(function) = self.coercion_function(value, to) else { return self.no_bullet() };
        let argument = self.trace.aside(|| self.coerce(value, function.source()))?;
        match self.trace.invoke(function, Some(argument)) {
            Ok(result) => Ok(result.clone().into()),
            Err(_) => Err(self.trace.some_exception("operator-throws", ErrorKind::Thrown)),
        }
    }

    pub(super) fn no_bullet(&self) -> Converted {
        self.trace.cite("jscript/otherwise");
        MISMATCH
    }
}
