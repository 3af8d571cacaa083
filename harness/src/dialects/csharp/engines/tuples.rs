//! Tuples, which compilers convert in more places than the document does.

use castcheck_reference::{Conversion, ErrorKind, Mode, Type, Value};

use super::runs::{Guess, Runs};
use super::{Engine, Plan};

impl<'a> Engine<'a> {
    /// `None` unless the conversion is between two different tuples of one length, nullable or not.
    pub(super) fn plan_for_tuples(&self, conversion: &Conversion) -> Option<Plan<'a>> {
        let Conversion { from, to, mode, .. } = conversion;
        let elements = elements(conversion).filter(|_| !is_same(from.bare(), to.bare()))?;
        let compiles = (*mode != Mode::Implicit || to.is_nullable() || !from.is_nullable())
            && elements.iter().all(|element| self.compiles(element) && !self.needs_binding(element))
            && (!(from.is_nullable() || to.is_nullable()) || self.quirks.has("nullable-tuples-convert"));
        Some(if compiles && !self.binder_lacks_tuples() { Plan::Elementwise } else { Plan::Refused })
    }

    /// Without a cast, an element converts by its type alone, and `dynamic` as a type converts as `object` does.
    fn needs_binding(&self, Conversion { from, to, mode, .. }: &Conversion) -> bool {
        *mode == Mode::Implicit
            && from.is_dynamic()
            && without_dynamic(to) != Type::Object
            && self.quirks.has("dynamic-element-needs-a-cast")
    }

    pub(super) fn is_standard_for_tuples(&self, implicit: &Conversion) -> Option<bool> {
        let plan = self.plan_for_tuples(implicit)?;
        Some(matches!(plan, Plan::Elementwise) && self.quirks.has("tuple-conversions-are-standard"))
    }

    pub(super) fn convert_elements(&self, conversion: &Conversion) -> Runs {
        if *conversion.operand() == Value::Null {
            return if conversion.to.is_nullable() {
                Value::Null.into()
            } else {
                ErrorKind::InvalidOperation.into()
            };
        }
        let ty = self.types.at_run_time(conversion.to.bare());
        self.convert_rest(
            &ty,
            Vec::new(),
            &elements(&self.tuple_conversion_in_mcs(conversion)).unwrap_or_default(),
        )
    }

    fn convert_rest(&self, ty: &Type, done: Vec<Guess>, rest: &[Conversion]) -> Runs {
        let Some((next, rest)) = rest.split_first() else { return Guess::Tuple(ty.clone(), done).into() };
        self.convert(next)
            .then(|element| self.convert_rest(ty, [&done[..], std::slice::from_ref(element)].concat(), rest))
    }
}

fn elements(conversion: &Conversion) -> Option<Vec<Conversion>> {
    let (Type::Tuple(sources), Type::Tuple(targets)) = (conversion.from.bare(), conversion.to.bare()) else {
        return None;
    };
    let element = |at: usize| {
        let mut element = Conversion::of_type(conversion.mode, sources[at].clone(), targets[at].clone());
        element.value = conversion.operand().parts().get(at).copied().cloned();
        element
    };
    (sources.len() == targets.len()).then(|| (0..sources.len()).map(element).collect())
}

/// Whether there is an identity conversion between them.
pub(super) fn is_same(one: &Type, other: &Type) -> bool {
    without_dynamic(one) == without_dynamic(other)
}

pub(super) fn without_dynamic(ty: &Type) -> Type {
    if ty.is_dynamic() { Type::Object } else { ty.map_parts(without_dynamic) }
}
