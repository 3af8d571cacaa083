//! "Constrained Auto-Conversion of MoonSharp types to CLR types". Its lists are taken as closed.

use super::default::held;
use super::{DYN_VALUE, FUNCTION, ITERATOR, SCRIPT_ERROR, Scope, TABLE, TUPLE};
use crate::notation::Pattern;
use crate::trace::Converted;
use crate::{ErrorKind, Integer, Text, Type, Value};

impl Scope<'_> {
    /// `default` is the default value of the parameter that is being filled.
    pub(super) fn constrained(&self, value: &Value, to: &Type, default: Option<&Value>) -> Converted {
        let trace = self.trace;
        match (value, to) {
            (Value::Void, _) => self.omitted(to, default),
            (_, &DYN_VALUE) => {
                trace.cite("moonsharp/constrained/to-dynvalue");
                Ok(held(value).into())
            }
            (_, Type::Object) => {
                trace.cite("moonsharp/constrained/to-object");
                self.default(value)
            }
            (Value::Nil, _) => self.nil(to, default),
            (Value::String(text), _) => {
                trace.cite("moonsharp/constrained/string-to-text");
                self.text_target(to).map_or(SCRIPT_ERROR, |to| self.text(text, to))
            }
            (&Value::Boolean(flag), _) => self.boolean(flag, to),
            (&Value::Number(number), _) => self.number(number, to),
            (Value::Labelled(FUNCTION, _), _) => {
                trace.cite("moonsharp/constrained/function");
                self.by_default_if_it_is(value, to)
            }
            (Value::StaticUserdata(ty), _) => {
                trace.cite("moonsharp/constrained/static-userdata");
                match self.text_target(to).filter(|_| trace.either("static-userdata-text", false)) {
                    Some(to) => Ok(self
                        .text(&ty.to_string().as_str().into(), to)?
                        .or([Pattern::AnyValueOf(to.clone())])),
                    None => SCRIPT_ERROR,
                }
            }
            (Value::Userdata(object), _) => self.userdata(object, to),
            (Value::Pairs(TABLE, pairs), _) => self.table(pairs, to),
            (Value::Items(TUPLE, _), _) if trace.either("no-section-for-tuple", false) => {
                self.by_default_if_it_is(value, to)
            }
            (Value::Items(ITERATOR, _), _) if trace.either("iterator-is-not-a-script-type", false) => {
                Ok(Pattern::Anything)
            }
            _ => SCRIPT_ERROR,
        }
    }

    /// The default conversion, provided that it gives exactly the type that is wanted.
    fn by_default_if_it_is(&self, value: &Value, to: &Type) -> Converted {
        self.trace
            .aside(|| self.default(value))
            .ok()
            .filter(|result| result.example().ty() == *to)
            .map_or(SCRIPT_ERROR, Ok)
    }

    /// The tutorial speaks of nil only. An argument that is left out is nil, or takes the default.
    fn omitted(&self, to: &Type, default: Option<&Value>) -> Converted {
        let trace = self.trace;
        match default {
            _ if *to == DYN_VALUE && trace.either_about("omitted-argument", 1, false) => {
                Ok(held(&Value::Void).into())
            }
            Some(default) if trace.either("omitted-argument", true) => {
                trace.cite("moonsharp/constrained/nil-to-default");
                Ok(default.clone().into())
            }
            None if trace.either("omitted-argument", false) => SCRIPT_ERROR,
            _ => self.constrained(&Value::Nil, to, default),
        }
    }

    fn nil(&self, to: &Type, default: Option<&Value>) -> Converted {
        let (rule, result) = match (self.types.is_value_type(to) && to.bare() == to, default) {
            (false, _) => ("moonsharp/constrained/nil-to-null", Some(Value::Null)),
            (true, Some(default)) => ("moonsharp/constrained/nil-to-default", Some(default.clone())),
            (true, None) => ("moonsharp/constrained/nil-otherwise", None),
        };
        self.trace.cite(rule);
        result.map_or(SCRIPT_ERROR, |result| Ok(result.into()))
    }

    fn boolean(&self, flag: bool, to: &Type) -> Converted {
        let trace = self.trace;
        let Some(to) = self.text_target(to) else {
            return if trace.by("moonsharp/constrained/boolean", *to.bare() == Type::Bool) {
                Ok(Value::Bool(flag).into())
            } else {
                SCRIPT_ERROR
            };
        };
        trace.cite("moonsharp/constrained/boolean-to-text");
        let [lua, clr] =
            if flag { ["true", "True"] } else { ["false", "False"] }.map(|word| start_of(&word.into(), to));
        Ok(trace.any_of("boolean-text", lua.ok_or(ErrorKind::ScriptError)?, clr))
    }

    fn userdata(&self, object: &Value, to: &Type) -> Converted {
        let trace = self.trace;
        if trace.by("moonsharp/constrained/userdata", self.types.is_assignable(&object.ty(), to)) {
            return Ok(object.clone().into());
        }
        let Some(to) = self.text_target(to) else { return SCRIPT_ERROR };
        trace.cite("moonsharp/constrained/userdata-to-text");
        match self.text_of(object) {
            Some(text) => self.text(&text.as_str().into(), to),
            None => Ok(trace.leave_open("library-text", Pattern::AnyValueOf(to.clone()))),
        }
    }

    /// What `ToString()` gives, where the notation settles it.
    pub(super) fn text_of(&self, object: &Value) -> Option<String> {
        let Value::Labelled(ty, label) = object else { return None };
        let declaration = self.types.get(ty).filter(|declaration| declaration.params.is_none())?;
        let mut names =
            declaration.members.iter().flatten().filter(|(_, number)| number.to_string() == **label);
        match (names.next(), names.next()) {
            (None, _) => Some(label.to_string()),
            (Some((name, _)), None) => Some(name.to_string()),
            (Some(_), Some(_)) => None,
        }
    }

    fn text(&self, text: &Text, to: &Type) -> Converted {
        let is_cut = *to == Type::CHAR && text.units().len() > 1;
        let result =
            start_of(text, to).filter(|_| !is_cut || self.trace.either("char-from-other-lengths", true));
        result.map_or(SCRIPT_ERROR, |result| Ok(result.into()))
    }
}

/// As much of `text` as the text type `to` holds.
pub(super) fn start_of(text: &Text, to: &Type) -> Option<Value> {
    match to {
        Type::String => Some(Value::String(text.clone())),
        &Type::CHAR => text.units().first().map(|&unit| Value::Integer(Integer::Char, unit.into())),
        _ => Some(Value::StringBuilder(text.clone())),
    }
}
