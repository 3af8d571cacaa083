//! Reference conversions between generic types, arrays and type parameters. The bugs of `mcs` lie in how it relates
//! elements and type arguments, at any depth, so the reference cannot be asked.

use std::cell::Cell;

use castcheck_reference::{Conversion, Generic, Kind, Mode, Type, Variance};

use super::super::Engine;
use super::super::tuples::{is_same, without_dynamic};
use crate::dialects::common::model::Quirks;

/// Variance can lead in a circle; no conversion that exists lies this deep.
const DEEPEST: usize = 12;

impl Engine<'_> {
    /// Whether `mcs` has a reference conversion; `None` unless errata decide that.
    pub(super) fn reference_conversion(
        &self,
        Conversion { from, to, mode, .. }: &Conversion,
    ) -> Option<bool> {
        let (from, to) = match (self.types.is_interface(from), self.types.is_interface(to)) {
            // A generic struct is boxed and unboxed by the same relation.
            (true, false) if self.types.parameter(to.bare()).is_none() => (from, to.bare()),
            (false, true) if self.types.parameter(from.bare()).is_none() => (from.bare(), to),
            _ => (from, to),
        };
        let takes_part = |ty: &Type| {
            self.types.is_reference_type(ty)
                || self.types.parameter(ty).is_some()
                || self.types.get(ty).is_some_and(|declared| declared.kind == Kind::Struct)
        };
        if !takes_part(from) || !takes_part(to) || from.is_dynamic() || to.is_dynamic() {
            return None;
        }
        let exists = |quirks| {
            let relation = Relation { engine: self, quirks, depth: 0, ran_out: &Cell::default() };
            relation.converts(from, to) || (*mode != Mode::Implicit && relation.casts(from, to))
        };
        let flawless = Quirks::all_of(&[]);
        Some(exists(self.quirks)).filter(|with_errata| *with_errata != exists(&flawless))
    }

    /// Whether the search for an implicit conversion leads back to itself before it finds a way.
    pub(in super::super) fn is_circular(&self, from: &Type, to: &Type) -> bool {
        let ran_out = Cell::default();
        let relation = Relation { engine: self, quirks: self.quirks, depth: 0, ran_out: &ran_out };
        relation.converts(from, to);
        ran_out.get()
    }
}

#[derive(Clone, Copy)]
struct Relation<'a> {
    engine: &'a Engine<'a>,
    quirks: &'a Quirks<'a>,
    depth: usize,
    /// Whether the search has reached [`DEEPEST`].
    ran_out: &'a Cell<bool>,
}

impl Relation<'_> {
    /// An identity or an implicit reference conversion between elements or type arguments.
    fn upcasts(self, from: &Type, to: &Type) -> bool {
        let types = self.engine.types;
        if from.is_dynamic() && !is_same(from, to) {
            return !self.is_struct_or_enum(to)
                && self.quirks.has("dynamic-type-argument-converts-to-anything");
        }
        self.ran_out.set(self.ran_out.get() || self.depth == DEEPEST);
        is_same(from, to)
            || (self.depth < DEEPEST
                && types.is_reference_type(from)
                && Self { depth: self.depth + 1, ..self }.converts(from, to))
    }

    /// The same, or the boxing of a type parameter.
    fn converts(self, from: &Type, to: &Type) -> bool {
        let types = self.engine.types;
        let (array, list) = (from, to);
        if let Some((from, to)) = from.elements_if_same_rank(to).or_else(|| array_and_list(from, to)) {
            let needs_erasure = from != to && is_same(from, to) && !types.is_reference_type(from);
            return self.upcasts(from, to)
                && !self.refuses_list(array, list)
                && !(needs_erasure && self.quirks.has("array-of-values-keeps-dynamic-apart"));
        }
        if is_same(to, &Type::Object) || from == to || (to.parts().is_empty() && types.inherits(from, to)) {
            return true;
        }
        // They are tried in the order of their declaration, which decides whether a circle is met.
        let ancestors = types.ancestors(from);
        let reaches = |own: &Type| self.varies(own, to);
        if types.parameter(from).is_none() {
            return reaches(from) || ancestors.iter().any(reaches);
        }
        let is_of_a_class = |own: &Type| {
            let mut classes = ancestors.iter().filter(|it| types.kind(it) == Some(Kind::Class));
            types.is_interface(own) && classes.any(|class| types.ancestors(class).contains(own))
        };
        ancestors.contains(to)
            || ancestors.iter().any(|own| is_of_a_class(own) && reaches(own))
            || (ancestors.iter().any(reaches) && !self.quirks.has("constraint-must-be-the-very-target"))
    }

    fn varies(self, from: &Type, to: &Type) -> bool {
        self.engine.each_argument(from, to, |variance, from, to| match variance {
            Variance::Out => self.upcasts(from, to),
            Variance::In => self.upcasts(to, from),
            Variance::Invariant => false,
        })
    }

    /// An explicit conversion between elements or type arguments.
    fn downcasts(self, from: &Type, to: &Type) -> bool {
        let types = self.engine.types;
        let is_between_references =
            types.is_reference_type(to) && (types.is_reference_type(from) || types.parameter(to).is_some());
        self.casts(from, to)
            && (is_between_references || self.quirks.has("type-argument-cast-may-box-or-unbox"))
    }

    /// An explicit reference conversion, an unboxing, or a cast of a type parameter.
    fn casts(self, from: &Type, to: &Type) -> bool {
        let types = self.engine.types;
        let is_reference = |ty: &Type| types.is_reference_type(ty);
        if let Some((from, to)) = from.elements_if_same_rank(to) {
            let are_parameters = types.parameter(from).is_some() && types.parameter(to).is_some();
            let takes_any_parameter = || {
                are_parameters
                    && !types.is_value_type(from)
                    && self.quirks.has("type-argument-cast-may-box-or-unbox")
            };
            return is_reference(to)
                && self.downcasts(from, to)
                && (is_reference(from) || takes_any_parameter());
        }
        if let Some((element, argument)) = array_and_list(from, to) {
            return self.downcasts(element, argument) && !self.refuses_list(from, to);
        }
        match types.kind(from) {
            Some(Kind::Struct | Kind::Enum) => false,
            Some(Kind::Delegate) => {
                self.engine.each_argument(from, to, |variance, from, to| match variance {
                    Variance::Out => self.upcasts(from, to) || self.downcasts(from, to),
                    Variance::In => is_reference(from) && is_reference(to),
                    Variance::Invariant => false,
                })
            }
            Some(Kind::Interface) if !is_same(to, &Type::Object) => self.casts_interface(from, to),
            Some(Kind::Parameter) => types.is_interface(to) || types.ancestors(to).contains(from),
            Some(Kind::Class) if self.engine.looks_sealed(from) && types.is_interface(to) => {
                self.converts(from, to)
            }
            _ => is_same(from, &Type::Object) || self.has_listed_cast(from, to),
        }
    }

    fn casts_interface(self, from: &Type, to: &Type) -> bool {
        if self.is_struct_or_enum(to) {
            return self.converts(to, from);
        }
        if to.element().is_none() {
            let types = self.engine.types;
            return !self.engine.looks_sealed(to)
                || (self.converts(to, from)
                    && (types.inherits(to, from) || self.quirks.has("sealed-class-implements-by-variance")));
        }
        let is_its_list = |(element, argument)| {
            self.converts(to, from)
                || (self.engine.types.is_reference_type(argument) && self.downcasts(element, argument))
        };
        array_and_list(to, from).map_or_else(|| self.has_listed_cast(from, to), is_its_list)
            || (!self.engine.looks_sealed(&without_dynamic(to)) && self.quirks.has("interface-cast-to-array"))
    }

    fn refuses_list(self, array: &Type, list: &Type) -> bool {
        array_and_list(array, list).is_some_and(|(element, argument)| {
            element != argument
                && self.engine.types.parameter(argument).is_some()
                && self.quirks.has("array-to-list-of-parameter-refused")
        })
    }

    fn has_listed_cast(self, from: &Type, to: &Type) -> bool {
        self.engine.document_allows(&Conversion::of_type(Mode::Checked, from.clone(), to.clone()))
    }

    fn is_struct_or_enum(self, ty: &Type) -> bool {
        matches!(self.engine.types.kind(ty), Some(Kind::Struct | Kind::Enum))
    }
}

/// The element types, if `array` has one dimension and `list` is a generic interface that such arrays have.
fn array_and_list<'t>(array: &'t Type, list: &'t Type) -> Option<(&'t Type, &'t Type)> {
    use Generic::{ICollection, IEnumerable, IList, IReadOnlyCollection, IReadOnlyList};
    match (array, list) {
        (
            Type::Array(element),
            Type::Generic(IList | ICollection | IEnumerable | IReadOnlyList | IReadOnlyCollection, of),
        ) => Some((element, of.first()?)),
        _ => None,
    }
}
