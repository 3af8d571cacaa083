//! The targets that the constrained conversion lists for each script type.

use super::is_script_function;
use crate::moonsharp::{DYN_VALUE, FUNCTION, ITERATOR, Scope, TUPLE};
use crate::number::{Decimal, Number};
use crate::{Integer, Library, Type, Value};

const TEXT_TYPES: [Type; 3] = [Type::String, Type::Library(Library::StringBuilder), Type::CHAR];

impl Scope<'_> {
    pub(super) fn has_constrained_rule(&self, value: &Value, to: &Type, has_default: bool) -> bool {
        let (types, trace) = (self.types, self.trace);
        match value {
            Value::Void if has_default => trace.by("moonsharp/constrained/nil-to-default", true),
            Value::Void => {
                trace.either("omitted-argument", true) && self.has_constrained_rule(&Value::Nil, to, false)
            }
            _ if *to == DYN_VALUE => trace.by("moonsharp/constrained/to-dynvalue", true),
            _ if *to == Type::Object => {
                trace.by("moonsharp/constrained/to-object", self.has_default_row(value))
            }
            Value::Nil if types.is_reference_type(to) || to.is_nullable() => {
                trace.by("moonsharp/constrained/nil-to-null", true)
            }
            Value::Nil if has_default => trace.by("moonsharp/constrained/nil-to-default", true),
            Value::Nil => trace.by("moonsharp/constrained/nil-otherwise", false),
            Value::String(text) => {
                trace.by("moonsharp/constrained/string-to-text", self.is_text_type(to))
                    && self.has_room(to, text.units().len())
            }
            Value::Boolean(_) if self.is_text_type(to) => {
                trace.by("moonsharp/constrained/boolean-to-text", true)
            }
            Value::Boolean(_) => trace.by("moonsharp/constrained/boolean", *to.bare() == Type::Bool),
            Value::Number(number) if self.is_text_type(to) => {
                let is_digit = (0..=9).any(|digit| number.total_cmp(&digit.into()).is_eq());
                trace.cite("moonsharp/constrained/number-to-text");
                *to.bare() != Type::CHAR || is_digit || trace.either("number-to-char", true)
            }
            Value::Number(number) => self.has_number_rule(*number, to),
            Value::Labelled(FUNCTION, _) => {
                let class =
                    if is_script_function(value) { Library::Closure } else { Library::CallbackFunction };
                trace.by("moonsharp/constrained/function", *to == Type::Library(class))
            }
            Value::StaticUserdata(_) => trace.by(
                "moonsharp/constrained/static-userdata",
                self.is_text_type(to) && trace.either("static-userdata-text", false),
            ),
            Value::Userdata(object) => {
                trace.by("moonsharp/constrained/userdata", types.is_assignable(&object.ty(), to))
                    || (trace.by("moonsharp/constrained/userdata-to-text", self.is_text_type(to))
                        && self.has_room_for_text_of(object, to))
            }
            Value::Pairs(_, pairs) => self.has_table_rule(pairs, to),
            Value::Items(TUPLE, _) => *to == DYN_VALUE.array() && trace.either("no-section-for-tuple", false),
            Value::Items(ITERATOR, _) => {
                self.might_take_iterator(to) && trace.either("iterator-is-not-a-script-type", false)
            }
            _ => false,
        }
    }

    fn is_text_type(&self, to: &Type) -> bool {
        let is_nullable_char = matches!(to, Type::Nullable(inner) if **inner == Type::CHAR);
        TEXT_TYPES.contains(to) || (is_nullable_char && self.trace.either("nullable-char", false))
    }

    /// Whether the text type `to` takes text of this many UTF-16 units.
    fn has_room(&self, to: &Type, length: usize) -> bool {
        match (to.bare(), length) {
            (&Type::CHAR, 0) => false,
            (&Type::CHAR, 2..) => self.trace.either("char-from-other-lengths", true),
            _ => true,
        }
    }

    fn has_room_for_text_of(&self, object: &Value, to: &Type) -> bool {
        // Text that the question does not settle is mostly the name of a type, so longer than a `char`.
        let length = self.text_of(object).map_or(usize::MAX, |text| text.units().len());
        self.has_room(to, length)
    }

    /// The targets of a function, of a tuple, and of userdata that holds a sequence.
    fn might_take_iterator(&self, to: &Type) -> bool {
        use Library::{CallbackFunction, IEnumerable, SystemIEnumerable};
        matches!(to, Type::Library(CallbackFunction | IEnumerable | SystemIEnumerable))
            || *to == DYN_VALUE.array()
            || self.is_text_type(to)
    }

    fn has_number_rule(&self, number: f64, to: &Type) -> bool {
        let trace = self.trace;
        trace.cite(match to {
            Type::Nullable(_) => "moonsharp/constrained/number-to-nullable",
            _ => "moonsharp/constrained/number",
        });
        match *to.bare() {
            Type::CHAR => false,
            Type::Integer(integer) => self.integer_takes(number, integer),
            Type::Float if number.is_finite() && number.abs() > f32::MAX.into() => {
                trace.either("float-out-of-range", false)
            }
            Type::Float | Type::Double => true,
            Type::Decimal => {
                Number::Real(number).truncated().is_some_and(|whole| Decimal::new(whole, 0).is_some())
            }
            _ => false,
        }
    }

    fn integer_takes(&self, number: f64, integer: Integer) -> bool {
        let trace = self.trace;
        let in_range = |whole: f64| (integer.min()..=integer.max()).contains(&(whole as i128));
        match (in_range(number.floor()), in_range(number.ceil())) {
            _ if !number.is_finite() => trace.either("integer-from-nan-or-infinity", false),
            (true, true) => true,
            (false, false) => trace.either("integer-out-of-range", false),
            _ => trace.either("integer-from-fraction", true),
        }
    }
}
