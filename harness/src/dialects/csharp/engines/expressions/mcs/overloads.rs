//! Which of two targets is the better, and which of several methods.

use std::cmp::Ordering;

use castcheck_reference::{Conversion, ErrorKind, Expr, Integer, Mode, Name, Type};

use super::constants::WRAPPED_CONSTANT;
use super::operands::{Operand, is_primitive};
use super::{Reader, Reading};
use crate::dialects::common::numbers::INT;

/// `Greater` if the first of two targets is the better, and `Equal` if neither is.
type Comparison<'c> = &'c dyn Fn(&Type, &Type) -> Ordering;

impl Reader<'_> {
    pub(super) fn call(&self, usual: Reading, name: &Name, arguments: &[Operand]) -> Reading {
        let mut overloads = self.evaluation.borrow().function(name).ok_or(ErrorKind::Rejected)?.to_vec();
        let missed = overloads
            .iter()
            .flat_map(|params| arguments.iter().zip(params))
            .find_map(|(it, ty)| self.misses_conversion(it, ty));
        let is_refusal_lost = self.loses_the_refusal(arguments, &overloads);
        let passed = |params: &[Type]| -> Vec<Operand> {
            let bared = |at: usize, it: &Operand| self.bared_for_an_operator(it, params.get(at)?);
            arguments.iter().enumerate().map(|(at, it)| bared(at, it).unwrap_or_else(|| it.clone())).collect()
        };
        overloads.retain(|params| self.is_applicable(&passed(params), params));
        if overloads.is_empty() && is_refusal_lost {
            let erratum = missed.unwrap_or(WRAPPED_CONSTANT);
            return self.prefer(erratum, usual, Ok(self.broken(&INT)));
        }
        let call = |compare: Comparison| {
            let best = self.knock_out(arguments, &overloads, compare).ok_or(ErrorKind::Rejected)?;
            let converted = passed(&overloads[best])
                .into_iter()
                .zip(&overloads[best])
                .map(|(it, ty)| if it.ty == *ty { self.as_if_sound(&it.expr) } else { it.to(ty) });
            Ok(Expr::Call(name.clone(), converted.collect()))
        };
        let proposal = call(&|p, q| self.compare_parameters(p, q));
        let erratum = if let Some(erratum) = missed.filter(|erratum| self.has(erratum)) {
            erratum
        } else if overloads.iter().any(|params| !self.is_applicable(arguments, params)) {
            WRAPPED_CONSTANT
        } else if arguments.iter().any(|it| self.as_if_sound(&it.expr) != it.expr) {
            "lifted-enum-result-has-the-wrong-type"
        } else if proposal == call(&|p, q| self.compare_targets(p, q)) {
            "overloads-are-knocked-out-in-order"
        } else if overloads.iter().flatten().any(|ty| self.engine.types.signature(ty).is_some()) {
            "delegate-parameters-compete-by-result"
        } else {
            "nullable-parameters-compete-unwrapped"
        };
        self.prefer(erratum, usual, proposal)
    }

    pub(super) fn is_applicable(&self, arguments: &[Operand], params: &[Type]) -> bool {
        arguments.len() == params.len() && arguments.iter().zip(params).all(|(it, ty)| self.exists(it, ty))
    }

    pub(super) fn best_method(&self, arguments: &[Operand], methods: &[Vec<Type>]) -> Option<usize> {
        self.knock_out(arguments, methods, &|p, q| self.compare_parameters(p, q))
    }

    /// Each method challenges the best so far. The winner need not beat those that were once the best.
    fn knock_out(&self, arguments: &[Operand], methods: &[Vec<Type>], compare: Comparison) -> Option<usize> {
        let beats = |one: usize, other: usize| {
            let pairs = arguments.iter().zip(methods[one].iter().zip(&methods[other]));
            let orders: Vec<Ordering> = pairs
                .filter(|(_, (p, q))| p != q)
                .map(|(it, (p, q))| (it.ty == *p).cmp(&(it.ty == *q)).then_with(|| compare(p, q)))
                .collect();
            orders.contains(&Ordering::Greater) && !orders.contains(&Ordering::Less)
        };
        let (mut best, mut losers) = (0, Vec::new());
        for challenger in 1..methods.len() {
            if beats(challenger, best) { best = challenger } else { losers.push(challenger) }
        }
        (!methods.is_empty() && losers.into_iter().all(|loser| beats(best, loser))).then_some(best)
    }

    fn compare_parameters(&self, p: &Type, q: &Type) -> Ordering {
        let types = self.engine.types;
        if let Some(((_, p), (_, q))) = types.signature(p).zip(types.signature(q)) {
            return match (p == Type::Void, q == Type::Void) {
                (false, false) => self.compare_parameters(&p, &q),
                (p_is_void, q_is_void) => q_is_void.cmp(&p_is_void),
            };
        }
        let stays_wrapped =
            |ty: &Type| ty.is_nullable() && !is_primitive(ty.bare()) && *ty.bare() != Type::Decimal;
        if stays_wrapped(p) || stays_wrapped(q) || p.bare() == q.bare() {
            self.compare_targets(p, q)
        } else {
            self.compare_targets(p.bare(), q.bare())
        }
    }

    /// As 12.6.4.7 has it.
    pub(super) fn compare_targets(&self, p: &Type, q: &Type) -> Ordering {
        let is_signed_form = |p: &Type, q: &Type| {
            matches!((p.bare(), q.bare()), (Type::Integer(p), Type::Integer(q))
                if p.is_signed() && !q.is_signed() && *q != Integer::Char && p.bits() <= q.bits())
        };
        let converts =
            |p: &Type, q: &Type| self.is_found(&Conversion::of_type(Mode::Implicit, p.clone(), q.clone()));
        is_signed_form(p, q).cmp(&is_signed_form(q, p)).then_with(|| converts(p, q).cmp(&converts(q, p)))
    }

    /// To word a refusal, `mcs` converts the arguments for the method that it got furthest with. If that works after all,
    /// it goes on without a method.
    fn loses_the_refusal(&self, arguments: &[Operand], methods: &[Vec<Type>]) -> bool {
        let progress = |params: &&Vec<Type>| {
            arguments.iter().zip(*params).take_while(|(it, ty)| self.exists(it, ty)).count()
        };
        let nearest =
            methods.iter().filter(|params| params.len() == arguments.len()).rev().max_by_key(progress);
        let converts = |(it, ty): (&Operand, &Type)| {
            self.exists(it, ty)
                || (it.is_nullable() && self.engine.has_predefined(&it.conversion(ty)))
                || self.narrowed_through_wrapping(it, ty).is_some()
        };
        nearest.is_some_and(|params| arguments.iter().zip(params).all(converts))
    }
}
