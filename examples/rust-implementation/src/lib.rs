//! An interpreter that so far knows how JScript .NET coerces its primitive values to Boolean.

use castcheck::notation::{Answer, Ask, Dialect, Question, Type, Value};
use castcheck::{Error, Identity, Implementation, Reply};

/// The implementation under test.
pub struct Interpreter;

impl Implementation for Interpreter {
    fn identity(&self) -> Identity {
        Identity::new("example", "0.1", [Dialect::JScript])
    }

    fn answer(&mut self, questions: &[Question]) -> Result<Vec<Reply>, Error> {
        let or_unsupported = |question| {
            answer(question).unwrap_or_else(|| Answer::unsupported("only primitives to Boolean so far"))
        };
        Ok(questions.iter().map(|question| or_unsupported(question).into()).collect())
    }
}

fn answer(question: &Question) -> Option<Answer> {
    let conversion = question.conversion().filter(|conversion| conversion.to == Type::Boolean)?;
    let truth = match conversion.operand() {
        Value::Null | Value::Undefined => false,
        Value::Boolean(flag) => *flag,
        Value::Integer(_, number) => *number != 0,
        Value::Double(number) => *number != 0.0 && !number.is_nan(),
        Value::String(text) => !text.units().is_empty(),
        _ => return None,
    };
    Some(if let Ask::Allows(_) = question.ask { Answer::allowed(true) } else { Value::Boolean(truth).into() })
}

#[cfg(test)]
mod tests {
    use castcheck::{Campaign, Suite};

    use super::*;

    #[test]
    fn passes_the_suite() -> Result<(), Error> {
        let report = Suite::built_in()?.run(&mut Interpreter)?;
        assert!(report.is_success(), "{report}");
        Ok(())
    }

    #[test]
    fn survives_a_short_campaign() -> Result<(), Error> {
        let findings = Campaign::new(Dialect::JScript, 1, 20_000).run(&mut Interpreter)?;
        assert!(findings.is_empty(), "{}", findings[0]);
        Ok(())
    }
}
