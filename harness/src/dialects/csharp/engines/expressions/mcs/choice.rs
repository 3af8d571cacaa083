//! The choice of a binary operator. `mcs` tries one group after another, and stays with the first in which any applies.

use std::cmp::Ordering;

use castcheck_reference::{BinaryOperator, Conversion, ErrorKind, Mode, OperatorKind, Type};

use super::operands::Operand;
use super::{FRACTIONS, INTEGERS, Reader};
use crate::dialects::common::numbers::INT;

#[derive(Clone)]
pub(super) struct Choice {
    pub params: Vec<Type>,
    pub result: Type,
    pub is_lifted: bool,
    /// Whether a type declares it, as `decimal` does too.
    pub is_declared: bool,
}

/// `None` if the group has no operator that applies.
pub(super) type Search = Option<Result<Choice, ErrorKind>>;

impl Choice {
    pub fn new(operator: BinaryOperator, x: &Type, y: &Type, result: &Type) -> Self {
        let result = if compares(operator) { Type::Bool } else { result.clone() };
        Self { params: vec![x.clone(), y.clone()], result, is_lifted: false, is_declared: false }
    }

    /// Whether it is a method, and no instruction.
    pub fn is_a_call(&self) -> bool {
        self.is_declared || *self.params[0].bare() == Type::Decimal
    }

    pub fn lifted(&self, operator: BinaryOperator) -> Self {
        Self {
            params: self.params.iter().cloned().map(Type::nullable).collect(),
            result: if compares(operator) { Type::Bool } else { self.result.clone().nullable() },
            is_lifted: true,
            ..*self
        }
    }
}

pub(super) fn compares(operator: BinaryOperator) -> bool {
    matches!(operator, BinaryOperator::Equal | BinaryOperator::Less)
}

impl Reader<'_> {
    pub(super) fn declared(&self, operator: BinaryOperator, operands: &[Operand; 2]) -> Search {
        let declared = self.declared_by(operator, operands);
        self.best_declared(&declared, operands).or_else(|| {
            let lifted = self.lifted_forms(operator, &declared);
            self.may_lift(operator, operands).then(|| self.best_declared(&lifted, operands))?
        })
    }

    /// Whether a lifted operator applies that `mcs` does not try.
    pub(super) fn misses_a_lifted_form(&self, operator: BinaryOperator, operands: &[Operand; 2]) -> bool {
        let declared = self.declared_by(operator, operands);
        !self.may_lift(operator, operands)
            && self.best_declared(&declared, operands).is_none()
            && self.best_declared(&self.lifted_forms(operator, &declared), operands).is_some()
    }

    fn may_lift(&self, operator: BinaryOperator, [x, y]: &[Operand; 2]) -> bool {
        let pairs = [(x, y), (y, x)];
        match pairs.iter().find(|(one, _)| one.is_nullable()) {
            Some((_, other)) => operator != BinaryOperator::Equal || !other.is_null,
            None => {
                pairs.iter().any(|(one, other)| self.engine.types.is_value_type(&one.ty) && other.is_null)
            }
        }
    }

    /// Each with the type that declares it.
    fn declared_by(&self, operator: BinaryOperator, operands: &[Operand; 2]) -> Vec<(Type, Choice)> {
        let kind = match operator {
            BinaryOperator::Add => Some(OperatorKind::Add),
            BinaryOperator::Equal => Some(OperatorKind::Equal),
            _ => None,
        };
        let mut declared: Vec<(Type, Choice)> = Vec::new();
        for ty in operands.iter().map(|operand| self.engine.searched(&operand.ty)) {
            let mut found = Vec::new();
            let is_in_the_library = match ty {
                Type::Decimal => !matches!(operator, BinaryOperator::And | BinaryOperator::ShiftLeft),
                Type::String => operator == BinaryOperator::Equal,
                _ => false,
            };
            found.extend(is_in_the_library.then(|| (ty.clone(), Choice::new(operator, &ty, &ty, &ty))));
            for owner in self.engine.types.lineage(&ty) {
                for it in owner.operators.iter().filter(|it| Some(it.kind) == kind) {
                    let choice = Choice::new(operator, &it.params[0], &it.params[1], it.target());
                    found.push((owner.ty(), Choice { result: it.target().clone(), ..choice }));
                }
            }
            found.retain(|(owner, _)| declared.iter().all(|(other, _)| other != owner));
            declared.extend(found);
        }
        declared.iter_mut().for_each(|(_, choice)| choice.is_declared = true);
        declared
    }

    fn lifted_forms(&self, operator: BinaryOperator, declared: &[(Type, Choice)]) -> Vec<(Type, Choice)> {
        let can_lift = |Choice { params, result, .. }: &Choice| {
            params.iter().chain([result]).all(|ty| self.engine.is_plain_value(ty))
                && (!compares(operator) || (*result == Type::Bool && params[0] == params[1]))
        };
        let liftable = declared.iter().filter(|(_, choice)| can_lift(choice));
        liftable.map(|(owner, choice)| (owner.clone(), choice.lifted(operator))).collect()
    }

    fn best_declared(&self, declared: &[(Type, Choice)], operands: &[Operand; 2]) -> Search {
        let mut applicable: Vec<&(Type, Choice)> = Vec::new();
        for it @ (owner, _) in declared.iter().filter(|(_, it)| self.is_applicable(operands, &it.params)) {
            let is_hidden = applicable
                .first()
                .is_some_and(|(first, _)| first != owner && self.engine.types.inherits(first, owner));
            applicable.extend((!is_hidden).then_some(it));
        }
        let methods: Vec<Vec<Type>> = applicable.iter().map(|(_, it)| it.params.clone()).collect();
        let best = self.best_method(operands, &methods).map(|best| applicable[best].1.clone());
        (!methods.is_empty()).then_some(best.ok_or(ErrorKind::Ambiguous))
    }

    pub(super) fn predefined(&self, operator: BinaryOperator, operands: &[Operand; 2]) -> Search {
        let within = |ty: &Type| Choice::new(operator, ty, ty, ty);
        let numbers = INTEGERS.iter().chain(&FRACTIONS);
        let mut plain: Vec<Choice> = match operator {
            BinaryOperator::ShiftLeft => {
                INTEGERS.iter().map(|ty| Choice::new(operator, ty, &INT, ty)).collect()
            }
            BinaryOperator::And => INTEGERS.iter().chain([&Type::Bool]).map(within).collect(),
            BinaryOperator::Equal => [&Type::Bool].into_iter().chain(numbers).map(within).collect(),
            _ => numbers.map(within).collect(),
        };
        let mut lifted: Vec<Choice> = plain.iter().map(|choice| choice.lifted(operator)).collect();
        let (string, object) = (&Type::String, &Type::Object);
        if operator == BinaryOperator::Equal {
            plain.insert(0, within(string));
        } else if operator == BinaryOperator::Add {
            plain.push(within(string));
            lifted.extend(
                [[string, object], [object, string]].map(|[x, y]| Choice::new(operator, x, y, string)),
            );
        }
        self.last_standing(plain, operands).or_else(|| self.last_standing(lifted, operands))
    }

    /// Each operator challenges the best so far, and a draw ends the search. An exact match counts for nothing.
    fn last_standing(&self, group: Vec<Choice>, operands: &[Operand; 2]) -> Search {
        let mut applicable = group.into_iter().filter(|it| self.is_applicable(operands, &it.params));
        let first = applicable.next()?;
        Some(applicable.try_fold(first, |best, challenger| {
            let orders =
                [0, 1].map(|at| self.compare_targets(best.params[at].bare(), challenger.params[at].bare()));
            match (orders.contains(&Ordering::Greater), orders.contains(&Ordering::Less)) {
                (true, false) => Ok(best),
                (false, true) => Ok(challenger),
                _ => Err(ErrorKind::Ambiguous),
            }
        }))
    }

    /// The equality of references comes last, unless the operands could hardly mean any other.
    pub(super) fn equality(&self, operands: &[Operand; 2]) -> Search {
        let [x, y] = operands.each_ref().map(|operand| &operand.ty);
        let are_references =
            [x, y].iter().all(|ty| **ty == Type::Null || self.engine.types.is_reference_type(ty));
        let is_plain = are_references && (x == y || [x, y].contains(&&Type::Null));
        let casts = |from: &Type, to: &Type| {
            self.engine.has_predefined(&Conversion::of_type(Mode::Checked, from.clone(), to.clone()))
        };
        let by_value = !is_plain && ![x, y].contains(&&Type::Object);
        by_value.then(|| self.predefined(BinaryOperator::Equal, operands)).flatten().or_else(|| {
            let references = Choice::new(BinaryOperator::Equal, &Type::Object, &Type::Object, &Type::Bool);
            (are_references && (is_plain || casts(x, y) || casts(y, x))).then_some(Ok(references))
        })
    }
}
