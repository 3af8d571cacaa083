//! The written form of questions: one flat mapping, whose fields depend on `ask`.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use strum::{Display, IntoStaticStr};

use super::evaluation::ByName;
use super::{
    Ask, Binary, BinaryOperator, Conversion, Declaration, Declarations, Dialect, Draft, Evaluation, Formula,
    Mode, Name, Overload, Overloads, Question, Site, Type, Value, Variable, present,
};
use crate::language::Feature;

/// The kinds of question.
#[derive(Clone, Copy, Debug, PartialEq, Display, IntoStaticStr, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[schemars(rename = "Ask")]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum AskName {
    Allows,
    Convert,
    Declare,
    Overload,
    Binary,
    Evaluate,
}

/// What an implementation is asked.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a question")]
pub(super) struct Fields<Types: Default = Vec<Declaration>> {
    dialect: Dialect,
    ask: AskName,
    /// The user types that the question mentions, each after those it derives from.
    #[serde(default)]
    types: Types,
    /// How the conversion is requested.
    mode: Option<Mode>,
    /// Where the conversion happens.
    site: Option<Site>,
    /// The static type of the source; the type of `value` if left out.
    // Read as present, because YAML does not tell the type `null` from no type.
    #[serde(default, deserialize_with = "present")]
    from: Option<Type>,
    /// The source value.
    #[serde(default, deserialize_with = "present")]
    value: Option<Value>,
    /// Whether the source is a constant expression.
    constant: Option<bool>,
    /// The target type.
    to: Option<Type>,
    /// The parameter's default value.
    #[serde(default, deserialize_with = "present")]
    default: Option<Value>,
    /// The types of a call's arguments.
    arguments: Option<Vec<Type>>,
    /// The parameter types of each overload.
    candidates: Option<Vec<Vec<Type>>>,
    operator: Option<BinaryOperator>,
    #[serde(default, deserialize_with = "present")]
    left: Option<Value>,
    #[serde(default, deserialize_with = "present")]
    right: Option<Value>,
    /// The variables of an expression.
    #[schemars(with = "Option<BTreeMap<String, Variable>>")]
    variables: Option<ByName<Vec<(Name, Variable)>>>,
    /// The functions of an expression: the parameter types of each overload.
    #[schemars(with = "Option<BTreeMap<String, Overloads>>")]
    functions: Option<ByName<Vec<(Name, Overloads)>>>,
    // Read as present, because YAML does not tell the expression `null` from none.
    #[serde(default, deserialize_with = "present")]
    expression: Option<Formula>,
}

impl<Types: Default> Fields<Types> {
    /// Takes the fields that `ask` calls for; any that then remain do not belong. The draft has no types yet.
    fn take_draft(&mut self) -> Result<Draft, String> {
        let name = self.ask;
        let needs = |field: &str| format!("`ask: {name}` needs `{field}`");
        let ask = match name {
            AskName::Allows => Ask::Allows(self.take_conversion(needs)?),
            AskName::Convert => Ask::Convert(self.take_conversion(needs)?),
            AskName::Declare => Ask::Declare,
            AskName::Overload => Ask::Overload(Overload {
                arguments: self.arguments.take().ok_or_else(|| needs("arguments"))?,
                candidates: self.candidates.take().ok_or_else(|| needs("candidates"))?,
            }),
            AskName::Binary => Ask::Binary(Binary {
                left: self.left.take().ok_or_else(|| needs("left"))?,
                operator: self.operator.take().ok_or_else(|| needs("operator"))?,
                right: self.right.take().ok_or_else(|| needs("right"))?,
            }),
            AskName::Evaluate => Ask::Evaluate(Evaluation {
                mode: self.mode.take().ok_or_else(|| needs("mode"))?,
                variables: self.variables.take().map_or(Vec::new(), |by_name| by_name.0),
                functions: self.functions.take().map_or(Vec::new(), |by_name| by_name.0),
                expression: self.expression.take().ok_or_else(|| needs("expression"))?,
            }),
        };
        match self.first_remaining() {
            Some(field) => Err(format!("`{field}` does not belong in this `{name}` question")),
            None => Ok(Draft { dialect: self.dialect, types: Declarations::default(), ask }),
        }
    }

    fn take_conversion(&mut self, needs: impl Fn(&str) -> String) -> Result<Conversion, String> {
        let mode = self.mode.take().ok_or_else(|| needs("mode"))?;
        let value = self.value.take();
        Ok(Conversion {
            mode,
            site: self.site.take(),
            from: self.from.take().or_else(|| value.as_ref().map(Value::ty)).ok_or_else(|| needs("value"))?,
            value,
            constant: self.constant.take().unwrap_or(false),
            to: mode.implied_target().or_else(|| self.to.take()).ok_or_else(|| needs("to"))?,
            default: self.default.take(),
        })
    }

    fn first_remaining(&self) -> Option<&'static str> {
        let fields = [
            ("mode", self.mode.is_some()),
            ("site", self.site.is_some()),
            ("from", self.from.is_some()),
            ("value", self.value.is_some()),
            ("constant", self.constant.is_some()),
            ("to", self.to.is_some()),
            ("default", self.default.is_some()),
            ("arguments", self.arguments.is_some()),
            ("candidates", self.candidates.is_some()),
            ("operator", self.operator.is_some()),
            ("left", self.left.is_some()),
            ("right", self.right.is_some()),
            ("variables", self.variables.is_some()),
            ("functions", self.functions.is_some()),
            ("expression", self.expression.is_some()),
        ];
        fields.into_iter().find_map(|(name, remains)| remains.then_some(name))
    }
}

/// A question with its `types` in a form of the caller's choosing. Many questions in a row have the same, which need
/// then be read or written only once.
#[doc(hidden)]
pub struct TypesApart<Types, Rest> {
    pub types: Types,
    pub rest: Rest,
}

impl<'de, Types: Default + Deserialize<'de>> Deserialize<'de> for TypesApart<Types, Draft> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut fields = Fields::deserialize(deserializer)?;
        Ok(Self { rest: fields.take_draft().map_err(de::Error::custom)?, types: fields.types })
    }
}

impl<'de> Deserialize<'de> for Draft {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let TypesApart { types, rest } = TypesApart::<Vec<Declaration>, Self>::deserialize(deserializer)?;
        Ok(Self { types: types.into(), ..rest })
    }
}

impl<'de> Deserialize<'de> for Question {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Draft::deserialize(deserializer)?.validate().map_err(de::Error::custom)
    }
}

impl Serialize for Draft {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        TypesApart { types: &*self.types, rest: self }.serialize(serializer)
    }
}

impl<Types: Serialize> Serialize for TypesApart<Types, &Draft> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Draft { dialect, types, ask } = self.rest;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("dialect", dialect)?;
        map.serialize_entry("ask", ask.name())?;
        if !types.is_empty() {
            map.serialize_entry("types", &self.types)?;
        }
        match ask {
            Ask::Allows(conversion) | Ask::Convert(conversion) => {
                write_conversion(&mut map, *dialect, conversion)?
            }
            Ask::Declare => {}
            Ask::Overload(overload) => {
                map.serialize_entry("arguments", &overload.arguments)?;
                map.serialize_entry("candidates", &overload.candidates)?;
            }
            Ask::Binary(binary) => {
                map.serialize_entry("operator", &binary.operator)?;
                map.serialize_entry("left", &binary.left)?;
                map.serialize_entry("right", &binary.right)?;
            }
            Ask::Evaluate(Evaluation { mode, variables, functions, expression }) => {
                map.serialize_entry("mode", mode)?;
                if !variables.is_empty() {
                    map.serialize_entry("variables", &ByName(variables))?;
                }
                if !functions.is_empty() {
                    map.serialize_entry("functions", &ByName(functions))?;
                }
                map.serialize_entry("expression", expression)?;
            }
        }
        map.end()
    }
}

fn write_conversion<M: SerializeMap>(
    map: &mut M,
    dialect: Dialect,
    conversion: &Conversion,
) -> Result<(), M::Error> {
    let Conversion { mode, site, from, value, constant, to, default } = conversion;
    map.serialize_entry("mode", mode)?;
    if let Some(site) = site {
        map.serialize_entry("site", site)?;
    }
    let is_null_literal = *from == Type::Null && dialect.language().has(Feature::StaticTyping);
    if is_null_literal || value.as_ref().is_none_or(|value| value.ty() != *from) {
        map.serialize_entry("from", from)?;
    }
    if let Some(value) = value {
        map.serialize_entry("value", value)?;
    }
    if *constant {
        map.serialize_entry("constant", constant)?;
    }
    if mode.implied_target().is_none() {
        map.serialize_entry("to", to)?;
    }
    if let Some(default) = default {
        map.serialize_entry("default", default)?;
    }
    Ok(())
}

impl Serialize for Question {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (**self).serialize(serializer)
    }
}

impl Ask {
    /// The word in a question's `ask` field.
    pub fn name(&self) -> &'static str {
        <&str>::from(match self {
            Self::Allows(_) => AskName::Allows,
            Self::Convert(_) => AskName::Convert,
            Self::Declare => AskName::Declare,
            Self::Overload(_) => AskName::Overload,
            Self::Binary(_) => AskName::Binary,
            Self::Evaluate(_) => AskName::Evaluate,
        })
    }
}
