//! The constrained conversion of tables.

use super::default::held;
use super::script_values::sequence;
use super::{DYN_VALUE, SCRIPT_ERROR, Scope};
use crate::notation::Pattern;
use crate::trace::{Converted, Failure};
use crate::{Generic, Library, Type, Value};

/// The collections that a table can be made into, in the tutorial's order.
fn collections() -> [(&'static str, Type); 6] {
    [
        (
            "moonsharp/constrained/table-to-dynvalue-dictionary",
            Generic::Dictionary.of([DYN_VALUE, DYN_VALUE]),
        ),
        (
            "moonsharp/constrained/table-to-object-dictionary",
            Generic::Dictionary.of([Type::Object, Type::Object]),
        ),
        ("moonsharp/constrained/table-to-dynvalue-list", Generic::List.of([DYN_VALUE])),
        ("moonsharp/constrained/table-to-object-list", Generic::List.of([Type::Object])),
        ("moonsharp/constrained/table-to-dynvalue-array", DYN_VALUE.array()),
        ("moonsharp/constrained/table-to-object-array", Type::Object.array()),
    ]
}

impl Scope<'_> {
    /// The listed collection that is made for a variable of type `to`.
    pub(super) fn collection_for(&self, to: &Type) -> Option<Type> {
        let mut fitting: Vec<_> =
            collections().into_iter().filter(|(_, ty)| self.types.is_assignable(ty, to)).collect();
        fitting.iter().for_each(|(rule, _)| self.trace.cite(rule));
        if fitting.is_empty() {
            self.trace.cite("moonsharp/constrained/table-to-typed-list");
        }
        // An `object[]` variable could hold a `DynValue[]`, but it has a bullet of its own.
        if fitting.iter().any(|(_, ty)| ty == to) {
            fitting.retain(|(_, ty)| ty == to);
        }
        self.trace.pick("which-collection-is-made", fitting).map(|(_, ty)| ty)
    }

    pub(super) fn table(&self, pairs: &[(Value, Value)], to: &Type) -> Converted {
        let trace = self.trace;
        if *to == Type::Library(Library::Table) {
            trace.cite("moonsharp/constrained/table-to-table");
            return Ok(Value::Pairs(to.clone(), pairs.to_vec()).into());
        }
        let Some(collection) = self.collection_for(to) else { return SCRIPT_ERROR };
        let keeps_dynvalues = collection.parts()[0] == DYN_VALUE;
        let element =
            |value: &Value| if keeps_dynvalues { Ok(held(value).into()) } else { self.default(value) };
        if let Type::Generic(Generic::Dictionary, _) = collection {
            let pairs = pairs.iter().map(|(key, item)| Ok((element(key)?, element(item)?)));
            return Ok(Pattern::pairs(collection.clone(), pairs.collect::<Result<_, Failure>>()?));
        }
        let sequence = sequence(pairs);
        if sequence.len() < pairs.len() && !trace.either("list-from-non-sequence", true) {
            return if trace.either_about("list-from-non-sequence", 1, true) {
                Ok(Pattern::AnyValueOf(collection))
            } else {
                SCRIPT_ERROR
            };
        }
        Ok(Pattern::items(collection.clone(), sequence.into_iter().map(element).collect::<Result<_, _>>()?))
    }
}
