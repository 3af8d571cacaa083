//! Where Roslyn, and mostly every other compiler, reads an expression otherwise than the document does.

use castcheck_reference::insight::{Compiled, Converter, Member, MemberKind, implicitly};
use castcheck_reference::{BinaryOperator, Conversion, ErrorKind, Expr, Integer, Mode, Name, Type, Value};

use super::{FRACTIONS, INTEGERS, Reader, Reading, with_operand};
use crate::dialects::csharp::engines::{Engine, Plan, variable};

impl Engine<'_> {
    pub(super) fn prefers_signed(&self, one: &Type, other: &Type) -> bool {
        let (Type::Integer(one), Type::Integer(other)) = (one.bare(), other.bare()) else { return false };
        one.is_signed()
            && !other.is_signed()
            && *other != Integer::Char
            && self.quirks.has("signed-beats-narrower-unsigned")
    }

    pub(super) fn leaves_unlifted(&self, member: &Member) -> bool {
        member.kind == MemberKind::UserDefined
            && member.is_lifted
            && member.compares
            && member.params[0] != member.params[1]
            && self.quirks.has("equality-of-two-types-is-not-lifted")
    }

    pub(super) fn only_unbeaten_operator(
        &self,
        members: &[Member],
        applicable: &[usize],
        beats: &dyn Fn(usize, usize) -> bool,
    ) -> Option<usize> {
        let mut unbeaten = applicable
            .iter()
            .copied()
            .filter(|&one| !applicable.iter().any(|&other| other != one && beats(other, one)));
        let only = unbeaten.next().filter(|_| unbeaten.next().is_none())?;
        (members[only].kind != MemberKind::Method && self.quirks.has("unbeaten-operator-wins"))
            .then_some(only)
    }
}

impl Reader<'_> {
    /// `None` if it is read as it stands.
    pub(super) fn as_roslyn_reads(&self, expression: &Expr, operands: &[Compiled]) -> Option<Reading> {
        match (expression, operands) {
            (Expr::Unary(..), [x]) if x.ty == Type::Null => {
                self.has("no-unary-operator-on-null").then_some(Err(ErrorKind::Rejected))
            }
            (Expr::Cast(ty, operand), _) => self.unchecked_string(expression, operand, ty).map(Ok),
            (Expr::As(_, ty), [x]) => self
                .as_type(expression, x, ty)
                .or_else(|| self.tested_by_the_runtime(expression, x, ty).map(Ok)),
            (Expr::Is(_, ty), [x]) => self.tested_by_the_runtime(expression, x, ty).map(Ok),
            (Expr::Binary(BinaryOperator::Equal | BinaryOperator::Less, _), _)
                if self.crashes_on_a_constant(expression) =>
            {
                Some(Err(ErrorKind::Other))
            }
            (Expr::Binary(BinaryOperator::Equal, _), [x, y]) => self
                .tested_for_a_value(expression, x, y)
                .or_else(|| self.parameters_as_classes(expression, x, y))
                .map(Ok),
            (Expr::Conditional(_), [_, x, y]) => self.conditional(expression, x, y).map(Ok),
            (Expr::Binary(BinaryOperator::Subtract, _), [x, y]) => self
                .number_less_enum(expression, x, y)
                .or_else(|| self.enum_less_either(expression, x, y))
                .map(Ok),
            (Expr::AddAssign(name, right), _) => self.wrapped_after_a_cast(expression, name, right).map(Ok),
            _ => None,
        }
    }

    fn unchecked_string(&self, cast: &Expr, operand: &Expr, ty: &Type) -> Option<Expr> {
        let literal =
            self.string_literal_behind(operand).filter(|_| self.engine.types.is_reference_type(ty))?;
        let fails = self.expect(cast).answer().error() == Some(ErrorKind::InvalidCast);
        (fails && self.has("cast-of-a-string-literal-is-unchecked")).then(|| self.variable(ty, literal))
    }

    /// The constant string that the JIT compiler can see to be the value.
    fn string_literal_behind(&self, expression: &Expr) -> Option<Value> {
        match (self.compile(expression).ok()?.constant, expression) {
            (Some(string @ Value::String(_)), _) => Some(string),
            (_, Expr::Cast(..) | Expr::As(..) | Expr::Coalesce(_)) => {
                let literal = self.string_literal_behind(&expression.operands()[0])?;
                (self.expect(expression).answer().value() == Some(&literal)).then_some(literal)
            }
            (_, Expr::Conditional(operands)) => {
                let is_true = self.compile(&operands[0]).ok()?.constant? == Value::Bool(true);
                self.string_literal_behind(&operands[if is_true { 1 } else { 2 }])
            }
            _ => None,
        }
    }

    /// `as` has the predefined conversions that the compiler's casts have.
    fn as_type(&self, expression: &Expr, x: &Compiled, ty: &Type) -> Option<Reading> {
        let engine = self.engine;
        let is_open =
            [&x.ty, ty].iter().any(|ty| ty.mentions(&|part| engine.types.parameter(part).is_some()));
        if is_open || x.ty == Type::Null || !engine.takes_null(ty) {
            return None;
        }
        let cast = Conversion::of_type(Mode::Checked, x.ty.clone(), ty.clone());
        let exists =
            engine.has_predefined(&cast) || matches!(engine.plan_for_tuples(&cast), Some(Plan::Elementwise));
        (exists != engine.document_allows(&cast)).then(|| {
            if exists { Ok(with_cast(expression, 0, &Type::Object)) } else { Err(ErrorKind::Rejected) }
        })
    }

    /// `is` and `as` make the check that a cast makes at run time, with the same errata.
    fn tested_by_the_runtime(&self, test: &Expr, x: &Compiled, ty: &Type) -> Option<Expr> {
        let (engine, operand) = (self.engine, &test.operands()[0]);
        if !engine.types.is_reference_type(&x.ty) || !engine.types.is_reference_type(ty) {
            return None;
        }
        let value = self.expect(operand).answer().value().filter(|it| **it != Value::Null)?.clone();
        let is_predefined =
            |mode| engine.has_predefined(&Conversion::of_type(mode, x.ty.clone(), ty.clone()));
        let result = if is_predefined(Mode::Implicit) {
            value.clone().into()
        } else {
            let cast = is_predefined(Mode::Checked).then(|| variable(Mode::Checked, &x.ty, &value, ty))?;
            engine.predefined(&cast).examples().pop()?
        };
        let passes = result.value().is_some();
        if result.error() == Some(ErrorKind::Other) {
            return Some(self.broken(&self.compile(test).ok()?.ty));
        }
        (passes != engine.types.can_hold(&engine.types.at_run_time(ty), &value.ty())).then(|| match test {
            Expr::Is(..) => self.variable(&Type::Bool, Value::Bool(passes)),
            _ => self.variable(ty, if passes { value } else { Value::Null }),
        })
    }

    /// Whether a comparison has a constant that is no number on one side, and a widened integer on the other.
    fn crashes_on_a_constant(&self, expression: &Expr) -> bool {
        let constant = |operand: &Expr| match operand {
            Expr::Cast(ty, inner) if ty.is_nullable() && **inner == Expr::Literal(Value::Null) => {
                Some(Value::Null)
            }
            _ => self.compile(operand).ok()?.constant,
        };
        let is_no_number = |it: &Value| matches!(it, Value::Null | Value::String(_) | Value::Bool(_));
        let Some(constant) = expression.operands().iter().filter_map(constant).find(is_no_number) else {
            return false;
        };
        let last_choice = |expression: &Expr| self.compile(expression).ok()?.choices.pop();
        let of_operands = match last_choice(expression) {
            Some(equality) if equality.is_user_defined && constant == Value::Null => equality.conversions,
            Some(_) => return false,
            // A comparison that is refused is looked at all the same.
            None => Vec::new(),
        };
        let casts = expression.operands().iter().filter(|it| matches!(it, Expr::Cast(..)));
        let by_operators = casts.filter_map(last_choice).flat_map(|cast| cast.conversions);
        let by_operators = by_operators.filter(|(_, it)| matches!(self.engine.plan(it), Plan::Through(_)));
        let conversions: Vec<Conversion> =
            of_operands.into_iter().chain(by_operators).map(|it| it.1).collect();
        let keeps_null_constant = |it: &Conversion| it.from != Type::Null || self.engine.takes_null(&it.to);
        conversions.iter().any(|it| self.ends_by_widening_an_integer(it))
            && conversions.iter().all(keeps_null_constant)
            && self.has("null-beside-a-widened-integer-crashes")
    }

    fn ends_by_widening_an_integer(&self, conversion: &Conversion) -> bool {
        let last_source = match self.engine.plan(conversion) {
            Plan::Through(route) => route.to,
            _ if conversion.constant => return false,
            _ => conversion.from.clone(),
        };
        let is_an_integer = |ty: &Type| matches!(ty, Type::Integer(it) if *it != Integer::Char);
        last_source != conversion.to
            && is_an_integer(&last_source)
            && is_an_integer(&conversion.to)
            && self.engine.is_within(&last_source, &conversion.to)
    }

    /// `x == null` for a nullable, where a predefined operator applies after a user-defined conversion. A box is null
    /// exactly if the nullable has no value.
    fn tested_for_a_value(&self, expression: &Expr, x: &Compiled, y: &Compiled) -> Option<Expr> {
        let is_tested =
            |(one, other): &(&Compiled, &Compiled)| one.ty.is_nullable() && other.ty == Type::Null;
        let at = [(x, y), (y, x)].iter().position(is_tested)?;
        let needs_an_operator = match self.compile(expression) {
            Ok(mut compiled) => {
                let choice = compiled.choices.pop().filter(|it| !it.is_user_defined)?;
                choice.conversions.iter().any(|(_, it)| matches!(self.engine.plan(it), Plan::Through(_)))
            }
            Err(_) => self.compares_after_an_ambiguous_conversion(&[x, y][at].ty),
        };
        (needs_an_operator && self.has("null-test-runs-no-conversion"))
            .then(|| with_cast(expression, at, &Type::Object))
    }

    /// Whether only the `==` of numbers apply, and the conversion for the best of them is ambiguous.
    fn compares_after_an_ambiguous_conversion(&self, nullable: &Type) -> bool {
        let refusal =
            |to| self.engine.check(&Conversion::of_type(Mode::Implicit, nullable.clone(), to)).err();
        let applies = |refusal: &Option<ErrorKind>| *refusal != Some(ErrorKind::Rejected);
        let mut numbers = INTEGERS.into_iter().chain(FRACTIONS).map(Type::nullable).map(refusal);
        numbers.find(applies) == Some(Some(ErrorKind::Ambiguous))
            && ![Type::Bool.nullable(), Type::String].map(refusal).iter().any(applies)
    }

    fn parameters_as_classes(&self, expression: &Expr, x: &Compiled, y: &Compiled) -> Option<Expr> {
        let (engine, mut changed) = (self.engine, expression.clone());
        for (at, operand) in [x, y].into_iter().enumerate() {
            if engine.types.parameter(&operand.ty).is_some() && engine.types.is_reference_type(&operand.ty) {
                changed = with_cast(&changed, at, &engine.searched(&operand.ty));
            }
        }
        let is_needed = changed != *expression && self.compile(expression).is_err();
        (is_needed && self.has("parameter-compares-as-its-base-class")).then_some(changed)
    }

    fn conditional(&self, expression: &Expr, x: &Compiled, y: &Compiled) -> Option<Expr> {
        let converts =
            |one: &Compiled, other: &Compiled| other.ty != Type::Null && self.converts(one, &other.ty);
        let (at, ty) = match (converts(x, y), converts(y, x)) {
            (true, false) => (1, &y.ty),
            (false, true) => (2, &x.ty),
            _ => return None,
        };
        let is_needed = self.compile(expression).is_err() && self.has("conditional-converts-a-constant");
        is_needed
            .then(|| with_operand(expression, at, implicitly(expression.operands()[at].clone(), ty.clone())))
    }

    fn number_less_enum(&self, expression: &Expr, x: &Compiled, y: &Compiled) -> Option<Expr> {
        let (enumeration, underlying) = self.enum_and_underlying(y)?;
        let is_lifted = y.ty.is_nullable() || !self.converts(x, &underlying);
        let [enumeration, underlying] =
            [enumeration, underlying].map(|ty| if is_lifted { ty.nullable() } else { ty });
        let applies = self.converts(x, &underlying)
            && self.compile(expression).is_err()
            && self.has("number-minus-enum");
        applies.then(|| with_cast(&with_cast(expression, 0, &underlying), 1, &underlying).cast(enumeration))
    }

    /// The right operand may go as the enum, or as a number.
    fn enum_less_either(&self, expression: &Expr, x: &Compiled, y: &Compiled) -> Option<Expr> {
        let (enumeration, underlying) = self.enum_and_underlying(x)?;
        let goes_as = |ty: &Type| self.converts(y, &ty.clone().nullable());
        let is_either = goes_as(&enumeration) && goes_as(&underlying);
        let chosen = if *y.ty.bare() == underlying { underlying } else { enumeration };
        let chosen =
            if self.converts(y, &chosen) && !x.ty.is_nullable() { chosen } else { chosen.nullable() };
        (is_either && self.has("enum-subtractions-have-an-order")).then(|| with_cast(expression, 1, &chosen))
    }

    /// The variable is not assigned, which only a later use of it could show.
    fn wrapped_after_a_cast(&self, expression: &Expr, name: &Name, right: &Expr) -> Option<Expr> {
        let variable = Expr::Variable(name.clone());
        let ty = self.compile(&variable).ok()?.ty;
        let written = Expr::Binary(BinaryOperator::Add, [variable, right.clone()].into());
        let sum = self.compile(&written).ok().filter(|_| !self.is_user_defined(&written))?;
        let Plan::Through(route) = self.engine.plan(&Conversion::of_type(Mode::Checked, sum.ty, ty.clone()))
        else {
            return None;
        };
        let is_wrapped = ty.is_nullable() && !route.is_lifted && !route.operator.target().is_nullable();
        (is_wrapped && self.compile(expression).is_err() && self.has("wrapping-hides-an-explicit-cast"))
            .then(|| written.cast(ty))
    }

    fn enum_and_underlying(&self, operand: &Compiled) -> Option<(Type, Type)> {
        let ty = operand.ty.bare();
        Some((ty.clone(), Type::Integer(self.engine.types.underlying(ty)?)))
    }
}

/// The operation with a cast on one of its operands.
fn with_cast(operation: &Expr, at: usize, ty: &Type) -> Expr {
    with_operand(operation, at, operation.operands()[at].clone().cast(ty.clone()))
}
