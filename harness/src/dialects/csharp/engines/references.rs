//! The reference conversions in which compilers go beyond the document's lists, or fall short of them.

use castcheck_reference::{Conversion, Kind, Library, Mode, Type, Variance};

use super::Engine;
use super::tuples::{is_same, without_dynamic};

pub(super) const ENUM: Type = Type::Library(Library::Enum);

impl Engine<'_> {
    /// An implicit conversion to something that the class library makes the source inherit.
    pub(super) fn has_unlisted_upcast(&self, from: &Type, to: &Type) -> bool {
        if self.is_modern() || !self.types.is_assignable(from, to) {
            return false;
        }
        match (self.types.kind(from), from.elements_if_same_rank(to)) {
            (_, Some((from, to))) => self.has_unlisted_upcast(from, to),
            (Some(Kind::Enum), _) => *to == ENUM && self.quirks.has("system-enum-boxing"),
            (Some(Kind::Delegate), _) => {
                self.types.is_interface(to) && self.quirks.has("delegate-to-delegate-interfaces")
            }
            _ => {
                from.element().is_some()
                    && self.types.is_interface(to)
                    && self.quirks.has("array-to-array-interfaces")
            }
        }
    }

    /// A cast that the document has no conversion for.
    pub(super) fn has_unlisted_cast(&self, from: &Type, to: &Type) -> bool {
        let (from, to) = (&without_dynamic(from), &without_dynamic(to));
        if self.is_modern() && self.casts_by_an_argument(from, to) {
            return true;
        }
        match from.elements_if_same_rank(to) {
            Some((from, to)) => {
                let elements = Conversion::of_type(Mode::Checked, from.clone(), to.clone());
                self.types.is_reference_type(from)
                    && self.types.is_reference_type(to)
                    && self.has_predefined(&elements)
            }
            None if *from == ENUM && self.types.underlying(to).is_some() => {
                self.quirks.has("system-enum-boxing")
            }
            None if self.types.kind(to) == Some(Kind::Class) => {
                self.is_modern()
                    && self.types.is_interface(from)
                    && self.types.can_hold(from, to)
                    && self.quirks.has("sealed-class-implements-by-variance")
            }
            None => {
                self.types.is_interface(from)
                    && to.element().is_some()
                    && !self.looks_sealed(to)
                    && self.quirks.has("interface-cast-to-array")
            }
        }
    }

    /// Whether the cast rests on an unlisted one between two type arguments, or an argument and an element.
    fn casts_by_an_argument(&self, from: &Type, to: &Type) -> bool {
        let with_part = |ty: &Type, old: &Type, new: Type| {
            ty.map_parts(|it| if it == old { new.clone() } else { it.clone() })
        };
        from.parts().iter().zip(to.parts()).any(|(source, target)| {
            let listed = Conversion::of_type(
                Mode::Checked,
                with_part(from, source, Type::Object),
                with_part(to, target, Type::String),
            );
            self.types.is_reference_type(target)
                && self.document_allows(&listed)
                && self.has_unlisted_cast(source, target)
        })
    }

    /// A cast that the document has, and the compiler has not.
    pub(super) fn lacks_listed_cast(&self, from: &Type, to: &Type) -> bool {
        if self.needs_a_cast_and_variance(from, to) {
            return self.quirks.has("delegate-cast-does-not-also-vary");
        }
        matches!(from, Type::Generic(..) | Type::Constructed(..))
            && self.types.is_interface(from)
            && self.types.is_value_type(to)
            && self.types.parameter(to.bare()).is_none()
            && !self.types.can_hold(from, to.bare())
            && self.quirks.has("unboxing-varies-one-way")
    }

    /// Whether a delegate's `in` argument goes from a parameter that may be a value type, in a cast that changes more.
    fn needs_a_cast_and_variance(&self, from: &Type, to: &Type) -> bool {
        let is_delegate = self.types.kind(from) == Some(Kind::Delegate);
        let needs_it = |(at, (source, target)): (usize, (&Type, &Type))| match self.types.variance(from, at) {
            Variance::In if is_delegate => source != target && !self.types.is_reference_type(source),
            _ => self.needs_a_cast_and_variance(source, target),
        };
        from.parts().iter().zip(to.parts()).enumerate().any(needs_it)
            && !self.document_allows(&Conversion::of_type(Mode::Implicit, from.clone(), to.clone()))
    }

    /// Whether the two are constructions of one generic type, and the arguments that differ pass `test`.
    pub(super) fn each_argument(
        &self,
        from: &Type,
        to: &Type,
        test: impl Fn(Variance, &Type, &Type) -> bool,
    ) -> bool {
        let form = |ty: &Type| ty.map_parts(|_| Type::Object);
        let mut arguments = from.parts().iter().zip(to.parts()).enumerate();
        form(from) == form(to)
            && arguments.all(|(at, (one, other))| {
                is_same(one, other) || test(self.types.variance(from, at), one, other)
            })
    }

    /// `mcs` gives an array type the modifiers of its elements.
    pub(super) fn looks_sealed(&self, ty: &Type) -> bool {
        match (ty.element(), self.types.kind(ty)) {
            (Some(element), _) => self.looks_sealed(element),
            (_, Some(Kind::Class | Kind::Interface)) => {
                *ty == Type::String || self.types.get(ty).is_some_and(|class| class.sealed)
            }
            (_, Some(Kind::Parameter)) => false,
            _ => true,
        }
    }
}
