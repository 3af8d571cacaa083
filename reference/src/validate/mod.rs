//! Whether a question makes sense. The dialects' rules rely on what is checked here.

mod declarations;
mod evaluation;
mod expressions;
mod generics;
mod types;
mod values;

use crate::language::Feature;
use crate::{
    Answer, Ask, Conversion, Declaration, Declarations, Dialect, Draft, Mode, Outcome, Overload, Site, Type,
    Value,
};
use values::Side;

/// Why a question, or an expectation of one, makes no sense.
#[derive(Clone, Debug, thiserror::Error)]
#[error("in `{field}`: {cause}")]
#[non_exhaustive]
pub struct Invalid {
    /// The field at fault.
    pub field: &'static str,
    /// What is wrong with it.
    pub cause: String,
}

impl Invalid {
    /// The name, type or value at fault: the first thing that the cause quotes. Empty if there is none.
    #[doc(hidden)]
    pub fn culprit(&self) -> &str {
        self.cause.split('`').nth(1).unwrap_or_default()
    }
}

type Check = Result<(), String>;

fn within(field: &'static str, check: Check) -> Result<(), Invalid> {
    check.map_err(|cause| Invalid { field, cause })
}

fn require(holds: bool, cause: impl FnOnce() -> String) -> Check {
    if holds { Ok(()) } else { Err(cause()) }
}

fn listed<T: ToString>(items: &[T]) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(", ")
}

#[derive(Clone, Copy)]
struct Scope<'a> {
    dialect: Dialect,
    types: &'a Declarations,
    /// The declaration that is being checked, unless it is a parameter of the method.
    owner: Option<&'a Declaration>,
}

pub(crate) fn question(draft: &Draft) -> Result<(), Invalid> {
    let scope = Scope { dialect: draft.dialect, types: &draft.types, owner: None };
    if draft.ask == Ask::Declare {
        scope.has_ask(&draft.ask)?;
        return within("types", scope.declarations());
    }
    within(
        "types",
        draft
            .types
            .validate_once(draft.dialect, || scope.declarations().and_then(|()| scope.legal_operators())),
    )?;
    match &draft.ask {
        Ask::Allows(conversion) => scope.conversion(conversion, !scope.has(Feature::StaticTyping)),
        Ask::Convert(conversion) => scope.conversion(conversion, true),
        Ask::Declare => Ok(()),
        Ask::Overload(overload) => scope.has_ask(&draft.ask).and_then(|()| scope.overload(overload)),
        Ask::Binary(binary) => {
            scope.has_ask(&draft.ask)?;
            within("left", scope.value(&binary.left, Side::Host))?;
            within("right", scope.value(&binary.right, Side::Host))
        }
        Ask::Evaluate(evaluation) => scope.has_ask(&draft.ask).and_then(|()| scope.evaluation(evaluation)),
    }
}

pub(crate) fn expected_answer(draft: &Draft, answer: &Answer) -> Result<(), Invalid> {
    let scope = Scope { dialect: draft.dialect, types: &draft.types, owner: None };
    let fits = match (&draft.ask, &answer.outcome) {
        (Ask::Allows(_) | Ask::Declare, Outcome::Allowed(_)) => Ok(()),
        (Ask::Convert(_) | Ask::Binary(_) | Ask::Evaluate(_), Outcome::Value(value)) => {
            scope.expected_value(value)
        }
        (Ask::Overload(overload), Outcome::Chosen(index)) => {
            require(*index < overload.candidates.len(), || {
                format!("there is no candidate `{index}`; the first is 0")
            })
        }
        (Ask::Convert(_) | Ask::Binary(_) | Ask::Overload(_) | Ask::Evaluate(_), Outcome::Error(_)) => Ok(()),
        (ask, _) => Err(format!("this is not a kind of answer that `{}` gets", ask.name())),
    };
    within("expect", fits)?;
    if let Some(ty) = &answer.static_type {
        let has_a_type = draft.evaluation().and(answer.value()).is_some();
        within("expect", require(has_a_type, || "`type` goes only with the value of an `evaluate`".into()))?;
        within("expect", scope.variable_type(ty))?;
    }
    answer.via.iter().try_for_each(|via| {
        let mut operators = draft.types.iter().flat_map(|declaration| &declaration.operators);
        let is_declared = operators.any(|operator| operator.name == via.operator);
        within("expect", require(is_declared, || format!("no operator is named `{}`", via.operator)))?;
        within("expect", via.argument.iter().try_for_each(|argument| scope.expected_value(argument)))
    })
}

impl Scope<'_> {
    fn has(&self, feature: Feature) -> bool {
        self.dialect.language().has(feature)
    }

    fn has_ask(&self, ask: &Ask) -> Result<(), Invalid> {
        let has_it = |dialect: &Dialect| dialect.language().other_asks.contains(&ask.name());
        let cause = || {
            let owners: Vec<Dialect> = Dialect::ALL.iter().copied().filter(has_it).collect();
            format!("`{}` is a question of {}, not of {}", ask.name(), listed(&owners), self.dialect)
        };
        within("ask", require(has_it(&self.dialect), cause))
    }

    fn conversion(&self, conversion: &Conversion, needs_value: bool) -> Result<(), Invalid> {
        let Conversion { mode, site, to, default, .. } = conversion;
        let (dialect, modes, sites) = (self.dialect, self.dialect.modes(), mode.sites());
        within(
            "mode",
            require(modes.contains(mode), || {
                format!("`{mode}` is not a mode of {dialect}, which has {}", listed(modes))
            }),
        )?;
        if let Some(site) = site.filter(|site| !sites.contains(site)) {
            let known = if sites.is_empty() { "none".into() } else { listed(sites) };
            return within(
                "site",
                Err(format!("`{site}` is not a site of the mode {mode}, which has {known}")),
            );
        }
        self.source(conversion, needs_value)?;
        within("to", self.variable_type(to).and_then(|()| self.target(*mode, to)))?;
        within(
            "default",
            default.iter().try_for_each(|default| {
                require(*site == Some(Site::Parameter), || "only `site: parameter` has a default".into())?;
                self.value_in(default, to)
            }),
        )
    }

    fn source(&self, conversion: &Conversion, needs_value: bool) -> Result<(), Invalid> {
        let Conversion { mode, site, from, value, constant, .. } = conversion;
        if self.is_typeless(from) {
            return self.typeless_source(conversion, needs_value);
        }
        let side = if matches!(mode, Mode::Default | Mode::Constrained) { Side::Script } else { Side::Host };
        within(
            "value",
            match value {
                None => require(!needs_value && !constant, || "this question needs a `value`".into()),
                Some(Value::Void) => {
                    require(*site == Some(Site::Parameter), || "only a parameter can be `void`".into())
                }
                Some(value) => self.value(value, side),
            },
        )?;
        if value.as_ref().is_none_or(|value| value.ty() != *from) {
            within(
                "from",
                require(side == Side::Host, || format!("`{from}` is not the type of the script value")),
            )?;
            within("from", self.source_type(from))?;
            within("value", value.iter().try_for_each(|value| self.fits(value, from)))?;
        }
        let can_be_constant = || {
            let is_null = *value == Some(Value::Null) && !self.has(Feature::ModernCSharp);
            let is_null_reference = *value == Some(Value::Null) && self.types.is_reference_type(from);
            let is_plain = self.types.parameter(from).is_none() && !from.is_dynamic();
            self.has(Feature::StaticTyping)
                && (self.has_literals(from) || is_null || (is_null_reference && is_plain))
        };
        within(
            "constant",
            require(!constant || can_be_constant(), || {
                format!("{} has no `constant` of type {from}", self.dialect)
            }),
        )
    }

    fn has_literals(&self, ty: &Type) -> bool {
        ty.is_numeric()
            || matches!(ty, Type::Bool | Type::String | Type::Null)
            || self.types.underlying(ty).is_some()
    }

    fn target(&self, mode: Mode, to: &Type) -> Check {
        match mode {
            Mode::Condition => {
                require(*to == Type::Bool, || format!("`{to}` is not bool, the type of a condition"))
            }
            _ => require(mode.implied_target().is_none_or(|implied| implied == *to), || {
                format!("`{mode}` takes no target")
            }),
        }
    }

    fn overload(&self, Overload { arguments, candidates }: &Overload) -> Result<(), Invalid> {
        const MOST: usize = 64;
        within(
            "arguments",
            require(arguments.len() <= MOST, || format!("a call has at most {MOST} arguments")),
        )?;
        within("arguments", arguments.iter().try_for_each(|argument| self.source_type(argument)))?;
        within(
            "candidates",
            require((1..=MOST).contains(&candidates.len()), || format!("a call has 1 to {MOST} candidates")),
        )?;
        within(
            "candidates",
            candidates.iter().enumerate().try_for_each(|(index, parameters)| {
                require(!candidates[..index].contains(parameters), || {
                    format!("`{}` is listed twice", listed(parameters))
                })?;
                parameters.iter().try_for_each(|parameter| self.parameter_type(parameter))
            }),
        )
    }
}
