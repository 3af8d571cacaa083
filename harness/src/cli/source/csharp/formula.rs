//! Expressions in which the compiler chooses the conversions. Each becomes an `evaluate` question.
//!
//! Only their extent is found here. Their text goes to the parser that case files and the protocol use.

use castcheck_reference::{
    Ask, Draft, Evaluation, Expr, Formula, Mode, Name, SyntaxError, Type, Value, Variable, did_you_mean,
    insight,
};

use crate::cli::source::fault::{Fault, Read};
use crate::cli::source::operand::Operand;
use crate::cli::source::reader::{Function, Reader};
use crate::dialects::common::numbers::INT;

impl Reader<'_> {
    /// An expression that is not part of another: as conversions if it has nothing else, or else as a formula.
    pub fn whole_expression(&mut self, destination: Option<&Type>) -> Read<Operand> {
        let before = (self.position, self.question.clone(), self.is_stopped);
        match self.expression(destination) {
            Err(fault) if fault.is_about_an_operation() && self.is_modern() => {
                (self.position, self.question, self.is_stopped) = before;
                self.formula()
            }
            read => read,
        }
    }

    /// What follows `var r =`. With `checked` or `unchecked` around it, that is how an `evaluate` is printed,
    /// so even a lone cast is one if it can be.
    pub fn inferred_expression(&mut self) -> Read<Operand> {
        let start = self.position;
        if self.is_modern() && matches!(self.peek(), "checked" | "unchecked") {
            if let Ok(operand) = self.formula() {
                return Ok(operand);
            }
            self.position = start;
        }
        self.whole_expression(None)
    }

    fn formula(&mut self) -> Read<Operand> {
        let (context, first, last) = self.extent_of_formula();
        let (at, end) = (self.tokens[first].at, self.tokens[last].at + self.tokens[last].text.len());
        let text = &self.text[at..end];
        let located = |SyntaxError { column, cause, .. }| {
            Fault::new(text.char_indices().nth(column - 1).map_or(end, |(offset, _)| at + offset), cause)
        };
        let place_of = |name: &str| {
            self.tokens[first..=last].iter().find(|token| token.text == name).map_or(at, |token| token.at)
        };
        let mut evaluation = self
            .evaluation(text.parse().map_err(located)?)
            .map_err(|(name, cause)| Fault::new(place_of(&name), cause))?;
        let draft = Draft::new(self.dialect, self.types.clone(), Ask::Evaluate(evaluation.clone()));
        draft.validate().map_err(|invalid| Fault::new(place_of(invalid.culprit()), invalid.cause))?;
        evaluation.mode = context.or(self.overflow_context).unwrap_or_else(|| self.default_mode(&evaluation));
        self.carry_out(evaluation, at)
    }

    /// Takes the tokens up to the end of the expression. Gives the `checked` or `unchecked` that is around all
    /// of it, and the indices of the first and last tokens within that.
    fn extent_of_formula(&mut self) -> (Option<Mode>, usize, usize) {
        let (first, context) = (self.position, self.peek().parse().ok());
        self.take();
        let end_of_group =
            self.group_length().ok().filter(|_| self.peek() == "(").map(|it| self.position + it);
        // A comma may stand between type arguments, so it ends the expression only before another variable.
        while !(matches!(self.peek(), ";" | "}" | "") || (self.peek() == "," && self.ahead(2).text == "=")) {
            self.take();
        }
        match context {
            Some(Mode::Checked | Mode::Unchecked)
                if end_of_group == Some(self.position) && self.position > first + 3 =>
            {
                (context, first + 2, self.position - 2)
            }
            _ => (None, first, (self.position - 1).max(first)),
        }
    }

    /// The formula with what it names. A fault comes with the name that it is about.
    fn evaluation(&self, formula: Formula) -> Result<Evaluation, (Name, String)> {
        let mut evaluation = Evaluation::new(Mode::Unchecked, formula.clone());
        let mut tree = formula.tree().clone();
        self.gather(&mut tree, true, &mut evaluation)?;
        if tree != *formula.tree() {
            evaluation.expression = Formula::try_from(&tree).map_err(|error| ("".into(), error.cause))?;
        }
        evaluation.variables.sort_by(|(a, _), (b, _)| a.cmp(b));
        Ok(evaluation)
    }

    /// Adds what `part` names to `evaluation`. That has no constants, so their values take their places.
    fn gather(
        &self,
        part: &mut Expr,
        is_whole: bool,
        evaluation: &mut Evaluation,
    ) -> Result<(), (Name, String)> {
        match &*part {
            Expr::Variable(name) | Expr::AddAssign(name, _) if evaluation.variable(name).is_none() => {
                let fault = |cause| (name.clone(), cause);
                let Some(Operand { ty, value, constant, .. }) = self.variables.get(&**name) else {
                    let hint = did_you_mean(name, self.variables.keys());
                    return Err(fault(format!("unknown variable `{name}`{hint}")));
                };
                let value = value.clone().unwrap_or_else(|| self.default_value(ty));
                match (constant, &*part) {
                    (false, _) => evaluation.variables.push((name.clone(), Variable::new(ty.clone(), value))),
                    (true, Expr::AddAssign(..)) => return Err(fault(format!("`{name}` is a constant"))),
                    (true, _) => {
                        *part = written_out(ty, value)
                            .ok_or_else(|| fault(format!("no literal has the value of `{name}`")))?;
                    }
                }
            }
            Expr::Call(name, _) => {
                if !self.is_function(name) {
                    return Err((name.clone(), format!("`{name}` is not a function that the text declares")));
                }
                if !is_whole && self.overloads(name).any(|it| it.result != INT) {
                    let cause = "within an expression, a call gives the position of its overload";
                    return Err((name.clone(), format!("`{name}` must return `int`: {cause}")));
                }
                if evaluation.function(name).is_none() {
                    evaluation
                        .functions
                        .push((name.clone(), self.overloads(name).map(Function::types).collect()));
                }
            }
            _ => {}
        }
        part.operands_mut().iter_mut().try_for_each(|operand| self.gather(operand, false, evaluation))
    }

    /// Outside `checked` and `unchecked`, only a constant is checked, and its overflow does not compile.
    fn default_mode(&self, evaluation: &Evaluation) -> Mode {
        let compiles = |mode| {
            let mut evaluation = evaluation.clone();
            evaluation.mode = mode;
            insight::compile(&self.types, &evaluation, evaluation.expression.tree(), None).is_ok()
        };
        if compiles(Mode::Unchecked) && !compiles(Mode::Checked) { Mode::Checked } else { Mode::Unchecked }
    }

    fn carry_out(&mut self, evaluation: Evaluation, at: usize) -> Read<Operand> {
        let tree = evaluation.expression.tree();
        let compiled = insight::compile(&self.types, &evaluation, tree, None).ok();
        let value = self.evaluate(Ask::Evaluate(evaluation.clone()), at)?;
        for part in tree.all() {
            if let Expr::AddAssign(name, _) = part
                && let Some(variable) = self.variables.get_mut(&**name)
            {
                // The answer shows what was assigned only if that is the whole expression.
                variable.value = value.clone().filter(|_| part == tree);
            }
        }
        if let (Expr::Call(name, _), Some(Value::Integer(_, position))) = (tree, &value)
            && let Some(chosen) = self.overloads(name).nth(*position as usize)
        {
            return Ok(Operand { is_result: true, ..Operand::unknown(chosen.result.clone()) });
        }
        let (ty, constant) = compiled.map_or((Type::Object, false), |it| (it.ty, it.constant.is_some()));
        Ok(Operand { value, constant, is_result: true, ..Operand::unknown(ty) })
    }
}

/// A constant as an expression of its type.
fn written_out(ty: &Type, value: Value) -> Option<Expr> {
    match value {
        Value::Float(real) if !real.is_finite() => None,
        Value::Double(real) if !real.is_finite() => None,
        Value::Null => Some(Expr::Literal(value).cast(ty.clone())),
        _ => Some(Expr::Literal(value)),
    }
}
