//! What a partial implementation says that it can be asked.

use castcheck_reference::{Ask, AskName, Draft, Mode, Question};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::dialects::common::rewrite;
use crate::dialects::features::{Feature, features_of};

/// A list that is left out stands for all.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Support {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    asks: Option<Vec<AskName>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    modes: Option<Vec<Mode>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    features: Option<Vec<Feature>>,
}

impl Support {
    pub fn is_whole(&self) -> bool {
        *self == Self::default()
    }

    /// Why the question is not to be asked, if it is not.
    pub fn objection(&self, question: &Draft) -> Option<String> {
        let lacking = if !self.has_ask(question.ask.name()) {
            format!("the ask `{}`", question.ask.name())
        } else if let Some(mode) = question.mode().filter(|&mode| !self.has_mode(mode)) {
            format!("the mode `{mode}`")
        } else {
            self.features.as_ref()?;
            format!("the feature `{}`", features_of(question).into_iter().find(|&it| !self.has_feature(it))?)
        };
        Some(format!("its greeting does not list {lacking}"))
    }

    /// The question or, failing that, the nearest one that can be asked.
    pub fn fit(&self, question: Question) -> Option<Question> {
        if self.objection(&question).is_none() {
            return Some(question);
        }
        let mut draft = question.draft();
        draft.ask = match draft.ask {
            Ask::Convert(conversion) if !self.has_ask("convert") => Ask::Allows(conversion),
            Ask::Allows(conversion) if !self.has_ask("allows") => Ask::Convert(conversion),
            Ask::Evaluate(mut evaluation) => {
                evaluation.mode = self.nearest(evaluation.mode);
                Ask::Evaluate(evaluation)
            }
            ask => ask,
        };
        if let Some(conversion) = draft.conversion_mut() {
            conversion.mode = self.nearest(conversion.mode);
            conversion.site = conversion.site.filter(|_| self.has_feature(Feature::Sites));
            conversion.constant &= self.has_feature(Feature::Constants);
        }
        if draft.ask != Ask::Declare {
            draft.types = rewrite::mentioned(&draft.types, &draft.ask);
        }
        draft.validate().ok().filter(|fitted| self.objection(fitted).is_none())
    }

    /// A cast in the other overflow context is still the same cast.
    fn nearest(&self, mode: Mode) -> Mode {
        match mode {
            Mode::Checked if !self.has_mode(mode) => Mode::Unchecked,
            Mode::Unchecked if !self.has_mode(mode) => Mode::Checked,
            _ => mode,
        }
    }

    fn has_ask(&self, name: &str) -> bool {
        self.asks.as_ref().is_none_or(|asks| asks.iter().any(|&ask| <&str>::from(ask) == name))
    }

    fn has_mode(&self, mode: Mode) -> bool {
        self.modes.as_ref().is_none_or(|modes| modes.contains(&mode))
    }

    fn has_feature(&self, feature: Feature) -> bool {
        self.features.as_ref().is_none_or(|features| features.contains(&feature))
    }
}
