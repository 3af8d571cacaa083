//! JScript .NET.

mod engine;
mod generate;
mod syntax;

use castcheck_reference::{Conversion, Library, Mode, Question, Script, Type};

use super::common::Profile;
use super::common::dice::Dice;
use super::common::model::Model;
use super::common::numbers::is_between_numbers;
use super::common::scene::Scene;

const DATE: Type = Type::Library(Library::DateTime);
const JSCRIPT_ARRAY: Type = Type::Script(Script::JScriptArray);

pub(super) struct JScript;

impl Profile for JScript {
    fn scene(&self, dice: &mut Dice) -> Scene {
        generate::scene(dice)
    }

    fn sweep(&self) -> Vec<Conversion> {
        generate::sweep()
    }

    fn excerpt(&self, question: &Question) -> String {
        let declarations = question.types.iter().map(|declared| syntax::declaration(question, declared));
        declarations.chain(syntax::statements(question)).collect::<Vec<_>>().join("\n")
    }

    fn model(&self) -> &dyn Model {
        &engine::RealEngine
    }

    fn way_back(&self, conversion: &Conversion) -> Option<Mode> {
        is_between_numbers(conversion).then_some(Mode::Coerce)
    }
}
