//! Converting handles and objects, and running their operators.

use super::operators::Route;
use super::{REJECTED, Scope, is_const, is_handle, makes_object};
use crate::notation::Pattern;
use crate::trace::{Converted, Failure};
use crate::{Conversion, ErrorKind, Mode, Operator, Type, Value};

/// Where the target of a handle conversion stands in the hierarchy, seen from the source.
#[derive(PartialEq)]
enum Direction {
    Up,
    Down,
    Sideways,
}

impl Scope<'_> {
    pub(super) fn convert(&self, conversion: &Conversion) -> Converted {
        let Conversion { mode, from, to, .. } = conversion;
        let value = conversion.operand();
        if *mode == Mode::Condition {
            return self.test(value, from);
        }
        if self.is_primitive(from) && self.is_primitive(to) {
            return self.convert_primitive(value, to, *mode);
        }
        if let Some(cast) = self.cast_before_copy(conversion) {
            return self.hand_over(&self.convert(&cast)?.into_example(), to, Mode::Implicit);
        }
        let direction = self.direction(from, to, *mode);
        let needs_no_operator = match direction {
            None => makes_object(to, *mode) && self.copy_is_allowed(from, to.bare(), *mode),
            Some(Direction::Up) => true,
            Some(Direction::Down) if *mode == Mode::RefCast => {
                self.trace.by("angelscript/ref-cast/downcast", true)
            }
            Some(Direction::Down) => self.trace.by("angelscript/not-implicit/downcast", false),
            Some(Direction::Sideways) => false,
        };
        let routes = self.operator_routes(from, to, *mode).into_iter().map(Some);
        let mechanisms: Vec<Option<Route>> =
            needs_no_operator.then_some(None).into_iter().chain(routes).collect();
        if mechanisms.len() > 1 && self.competition_is_ambiguous() {
            return if self.trace.either_about("competing-mechanisms", 1, true) {
                Err(ErrorKind::Ambiguous.into())
            } else {
                REJECTED
            };
        }
        let may_go_sideways = || {
            direction == Some(Direction::Sideways)
                && *mode == Mode::RefCast
                && self.trace.either("sideways-cast-not-stated", true)
        };
        match self.trace.pick("competing-mechanisms", mechanisms) {
            Some(Some(route)) => self.follow(route, value, to, *mode),
            Some(None) => self.hand_over(value, to, *mode),
            None if may_go_sideways() => self.hand_over(value, to, *mode),
            None => REJECTED,
        }
    }

    /// `None` if this is no conversion to a handle, or const forbids it.
    fn direction(&self, from: &Type, to: &Type, mode: Mode) -> Option<Direction> {
        let (types, trace) = (self.types, self.trace);
        let (source, target) = (from.bare(), to.bare());
        if !is_handle(to) || mode == Mode::ValueCast || !self.is_reference(from) {
            return None;
        }
        if *from == Type::Null {
            return (mode == Mode::Implicit || trace.either("null-literal-not-stated", true))
                .then_some(Direction::Up);
        }
        if is_const(from) != is_const(to) {
            trace.cite("angelscript/handle/add-const");
        }
        if source != target {
            trace.cite(if types.is_interface(target) {
                "angelscript/handle/to-interface"
            } else {
                "angelscript/handle/to-base"
            });
        }
        let direction = match (types.is_assignable(source, target), types.is_assignable(target, source)) {
            (true, _) => Direction::Up,
            (_, true) => Direction::Down,
            _ => Direction::Sideways,
        };
        self.const_permits(from, to).then_some(direction)
    }

    /// Gives `value` the type `to` without running any operator.
    fn hand_over(&self, value: &Value, to: &Type, mode: Mode) -> Converted {
        let trace = self.trace;
        match value {
            _ if self.is_primitive(to) => self.cast(value, to.bare()),
            _ if self.is_copied_on_the_way(to, mode) => self.hand_over(value, to.bare(), Mode::Implicit),
            Value::Null if is_handle(to) => Ok(Value::Null.into()),
            Value::Null => Err(trace.some_exception("operator-on-null-not-stated", ErrorKind::NullReference)),
            Value::Labelled(_, label) if to.bare() == to => {
                Ok(Value::Labelled(to.clone(), label.clone()).into())
            }
            _ if mode != Mode::RefCast => Ok(value.clone().into()),
            _ if trace.by(
                "angelscript/ref-cast/null-when-invalid",
                self.types.is_assignable(&value.ty(), to.bare()),
            ) =>
            {
                trace.cite("angelscript/ref-cast/same-object");
                Ok(value.clone().into())
            }
            _ => Ok(Value::Null.into()),
        }
    }

    /// Whether `T@ h = T(x);` and a `T&in` parameter get a copy of an object that is a `T` already.
    fn is_copied_on_the_way(&self, to: &Type, mode: Mode) -> bool {
        let may_be_copied = matches!(to, Type::In { .. }) || (is_handle(to) && mode == Mode::ValueCast);
        may_be_copied && self.trace.either_about("object-versus-handle-not-stated", 4, false)
    }

    fn follow(&self, route: Route, source: &Value, to: &Type, mode: Mode) -> Converted {
        let step = |value: &Value, to: &Type| self.trace.aside(|| self.hand_over(value, to, Mode::RefCast));
        let mut value = source;
        if let Some(method) = route.method {
            if *value == Value::Null {
                const POINT: &str = "operator-on-null-not-stated";
                let gives_null = is_handle(to) && self.trace.either(POINT, true);
                return if gives_null {
                    Ok(Value::Null.into())
                } else {
                    Err(self.trace.some_exception(POINT, ErrorKind::NullReference))
                };
            }
            value = self.call(self.override_of(method, value), None)?;
        }
        for constructor in route.feeder.into_iter().chain(route.constructor) {
            value = self.call(constructor, Some(step(value, constructor.source())?))?;
        }
        step(value, if self.is_copied_on_the_way(to, mode) { to.bare() } else { to })
    }

    /// Methods are virtual, so the object's own class may have another that runs in this one's place.
    pub(super) fn override_of<'o>(&'o self, method: &'o Operator, object: &Value) -> &'o Operator {
        let mut nearest_first = self.types.lineage(&object.ty()).flat_map(|owner| &owner.operators);
        let found = nearest_first.find(|other| other.has_signature_of(method));
        found
            .filter(|found| {
                found.name == method.name || self.trace.either_about("inherited-operator-not-stated", 1, true)
            })
            .unwrap_or(method)
    }

    pub(super) fn call<'o>(
        &self,
        operator: &'o Operator,
        argument: Option<Pattern>,
    ) -> Result<&'o Value, Failure> {
        self.trace
            .invoke(operator, argument)
            .map_err(|_| self.trace.some_exception("exceptions-not-stated", ErrorKind::Thrown))
    }

    /// "Boolean Context".
    fn test(&self, value: &Value, from: &Type) -> Converted {
        let trace = self.trace;
        let to_bool = || {
            self.types
                .lineage(from.bare())
                .flat_map(|owner| &owner.operators)
                .filter(|operator| operator.to == Some(Type::Bool))
        };
        trace.cite("angelscript/condition/no-opImplConv");
        if *from == Type::Bool {
            return Ok(value.clone().into());
        }
        if self.is_reference(from) && to_bool().next().is_some() {
            return REJECTED;
        }
        if !trace.either("condition-not-stated", self.bool_operator(from).is_some()) {
            return REJECTED;
        }
        match trace.pick("condition-not-stated", to_bool()) {
            Some(operator) => Ok(self.call(operator, None)?.clone().into()),
            None if self.is_primitive(from) => self.cast(value, &Type::Bool),
            None => Ok(Value::Bool(*value != Value::Null).into()),
        }
    }
}
