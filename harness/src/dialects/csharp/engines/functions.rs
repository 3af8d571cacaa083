//! Sources that convert by what they are, not by their type.

use castcheck_reference::{
    Answer, Ask, Body, Conversion, ErrorKind, Expression, Lambda, Library, Mode, Outcome, Type, Value,
};

use super::candidates::Route;
use super::tuples::is_same;
use super::{Engine, Plan, step};

impl<'a> Engine<'a> {
    /// The same conversion, with a plain string for an interpolated one that is no more than that.
    pub(super) fn as_typed(&self, conversion: &Conversion) -> Conversion {
        let mut typed = conversion.clone();
        let is_formattable =
            matches!(typed.to, Type::Library(Library::FormattableString | Library::IFormattable));
        if typed.from == Type::Expression(Expression::InterpolatedString)
            && !is_formattable
            && self.expression_before_operator(conversion).is_none()
        {
            typed.from = Type::String;
        }
        typed
    }

    pub(super) fn plan_by_expression(&self, conversion: &Conversion) -> Option<Plan<'a>> {
        if let Some(route) = self.expression_before_operator(conversion) {
            return Some(Plan::Through(route));
        }
        let answer = match (&conversion.from, conversion.operand()) {
            _ if !self.is_modern() => return None,
            (from, _) if from.is_dynamic() => return Some(Plan::AtRunTime),
            (_, Value::Lambda(lambda)) => self.convert_lambda(lambda, &conversion.to),
            (from, _) if matches!(from, Type::Expression(_)) || from.is_default_literal() => {
                let mut with_value = conversion.clone();
                let is_text = *from == Type::Expression(Expression::InterpolatedString);
                with_value.value.get_or_insert(if is_text { Value::String("".into()) } else { Value::Null });
                self.by_the_document(Ask::Convert(with_value)).answer().clone()
            }
            _ => return None,
        };
        Some(match answer.error() {
            Some(ErrorKind::Other) => Plan::Crashes,
            Some(error) if error.is_compile_time() => Plan::Refused,
            _ => Plan::Gives(answer),
        })
    }

    /// The route of a source without a type that first converts to an operator's operand in its own way.
    pub(super) fn expression_before_operator(&self, conversion: &Conversion) -> Option<Route<'a>> {
        let Type::Expression(kind) = conversion.from else { return None };
        let is_cast = conversion.mode != Mode::Implicit;
        let is_operand = |operand: &Type| match kind {
            Expression::InterpolatedString => {
                let as_string = Conversion::of_type(conversion.mode, Type::String, conversion.to.clone());
                *operand == Type::Library(Library::FormattableString) && !self.compiles(&as_string)
            }
            Expression::MethodGroup => self.document_allows(&step(conversion, operand)),
            Expression::Lambda => {
                is_cast
                    && self.types.signature(operand).is_some()
                    && self.compiles(&step(conversion, operand))
            }
            _ => false,
        };
        let mut operators = self.operators_in_reach(conversion);
        operators.retain(|it| is_operand(it.source()) && self.joins_target(it.target(), conversion));
        let operands: Vec<&Type> = operators.iter().map(|it| it.source()).collect();
        let best = match operands[..] {
            [first, ..] if operands.iter().all(|other| *other == first) => first,
            _ if !is_cast => self.smallest(&operands)?,
            _ => self
                .largest(&operands)
                .filter(|_| self.quirks.has("cast-of-null-takes-the-widest-operand"))?,
        };
        let routes: Vec<Route> = operators
            .into_iter()
            .filter(|operator| operator.source() == best)
            .map(|operator| Route {
                operator,
                from: best.clone(),
                to: operator.target().clone(),
                is_lifted: false,
            })
            .collect();
        let target = self.best_target(&routes, &conversion.to)?;
        let route = routes.iter().find(|route| route.to == *target)?.clone();
        let erratum = if is_cast {
            "cast-converts-expression-before-operator"
        } else {
            "expression-converts-before-operator"
        };
        self.quirks.has(erratum).then_some(route)
    }

    fn convert_lambda(&self, lambda: &Lambda, to: &Type) -> Answer {
        let Some((params, result)) = self.types.signature(to) else { return ErrorKind::Rejected.into() };
        let is_the_same =
            |(own, wanted): (&Option<Type>, &Type)| own.as_ref().is_none_or(|own| is_same(own, wanted));
        let has_its_params =
            lambda.params.len() == params.len() && lambda.params.iter().zip(&params).all(is_the_same);
        if !has_its_params || result == Type::Void {
            return ErrorKind::Rejected.into();
        }
        let body = match &lambda.body {
            &Body::Parameter(at) => Conversion::of_type(
                Mode::Implicit,
                lambda.params[at].clone().unwrap_or(params[at].clone()),
                result,
            ),
            Body::Literal(literal) => {
                let mut body = Conversion::of_value(Mode::Implicit, literal.clone(), result);
                body.constant = true;
                body
            }
            _ => return ErrorKind::Rejected.into(),
        };
        match self.allows(&body) {
            Outcome::Allowed(true) => Value::Labelled(self.types.at_run_time(to), "lambda".into()).into(),
            Outcome::Error(crash) => crash.into(),
            _ => ErrorKind::Rejected.into(),
        }
    }
}
