//! Choosing an operator: 12.4.4 to 12.4.8.

use std::fmt;

use smallvec::SmallVec;

use super::bind::sources;
use super::insight::{Member, MemberKind};
use super::{Bound, Evaluated, Evaluator, Operation};
use crate::{BinaryOperator, ErrorKind, Expr, Kind, Operator, OperatorKind, Type, UnaryOperator, Value};

/// An operator that competes.
#[derive(Clone, PartialEq)]
pub(super) struct Signature<'a> {
    pub symbol: Symbol,
    pub params: SmallVec<[Type; 2]>,
    pub result: Type,
    pub is_lifted: bool,
    pub origin: Origin<'a>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Symbol {
    Unary(UnaryOperator),
    Binary(BinaryOperator),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin<'a> {
    /// By this rule.
    Predefined(&'static str),
    Declared(&'a Operator),
}

impl Symbol {
    pub fn compares(self) -> bool {
        matches!(self, Self::Binary(BinaryOperator::Equal | BinaryOperator::Less))
    }
}

impl Signature<'_> {
    pub fn is_predefined(&self) -> bool {
        matches!(self.origin, Origin::Predefined(_))
    }

    fn as_member(&self) -> Member<'_> {
        let kind = if self.is_predefined() { MemberKind::Predefined } else { MemberKind::UserDefined };
        Member { params: &self.params, is_lifted: self.is_lifted, kind, compares: self.symbol.compares() }
    }
}

impl fmt::Display for Signature<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let symbol = match self.symbol {
            Symbol::Unary(operator) => operator.to_string(),
            Symbol::Binary(operator) => operator.to_string(),
        };
        let lifted = if self.is_lifted { "lifted " } else { "" };
        let origin = if self.is_predefined() { "predefined" } else { "user-defined" };
        let params: Vec<String> = self.params.iter().map(Type::to_string).collect();
        write!(f, "the {lifted}{origin} {} operator {symbol}({})", self.result, params.join(", "))
    }
}

impl<'a> Evaluator<'a> {
    /// 12.4.4
    pub fn unary(
        &self,
        source: &'a Expr,
        operator: UnaryOperator,
        operands: Vec<Bound<'a>>,
    ) -> Evaluated<Bound<'a>> {
        self.scope.trace.cite("csharp7/12.4.4/predefined-operators");
        let candidates = self.with_lifted_forms(self.predefined(Symbol::Unary(operator), &operands));
        let best = self.best_of(candidates, &operands)?;
        self.applied(source, best, operands)
    }

    /// 12.4.5
    pub fn binary(
        &self,
        source: &'a Expr,
        operator: BinaryOperator,
        operands: Vec<Bound<'a>>,
    ) -> Evaluated<Bound<'a>> {
        let trace = self.scope.trace;
        let nulls = operands.iter().filter(|operand| operand.ty == Type::Null).count();
        if operator == BinaryOperator::Equal && nulls == 2 {
            trace.cite("csharp7/12.12.1/two-nulls");
            let constant = Some(Value::Bool(true).into());
            return Ok(Bound { constant, ..Bound::new(source, Type::Bool, Operation::IsNull, operands) });
        }
        let mut candidates = Vec::new();
        for provided in operands.iter().flat_map(|operand| self.provided_by(&operand.ty, operator, &operands))
        {
            candidates.extend((!candidates.contains(&provided)).then_some(provided));
        }
        if candidates.is_empty() {
            trace.cite("csharp7/12.4.5/predefined-operators");
            candidates = self.with_lifted_forms(self.predefined(Symbol::Binary(operator), &operands));
        } else {
            trace.cite("csharp7/12.4.5/user-defined-first");
        }
        let tests_a_nullable =
            operator == BinaryOperator::Equal && nulls == 1 && operands.iter().any(|it| it.ty.is_nullable());
        match self.best_of(candidates, &operands) {
            Err(ErrorKind::Rejected) if tests_a_nullable => {
                trace.cite("csharp7/12.12.10/has-value");
                Ok(Bound::new(source, Type::Bool, Operation::IsNull, operands))
            }
            best => self.applied(source, best?, operands),
        }
    }

    /// 12.4.6: the applicable operators of the nearest type that declares any.
    fn provided_by(&self, ty: &Type, operator: BinaryOperator, operands: &[Bound]) -> Vec<Signature<'a>> {
        let scope = self.scope;
        let kind = match operator {
            BinaryOperator::Add => OperatorKind::Add,
            BinaryOperator::Equal => OperatorKind::Equal,
            _ => return Vec::new(),
        };
        let signature = |declared: &'a Operator| Signature {
            symbol: Symbol::Binary(operator),
            params: declared.params.iter().cloned().collect(),
            result: declared.target().clone(),
            is_lifted: false,
            origin: Origin::Declared(declared),
        };
        let searched = scope.trace.aside(|| scope.searched(ty));
        for owner in scope.types.lineage(&searched) {
            let mut forms = self.with_lifted_forms(
                owner.operators.iter().filter(|it| it.kind == kind).map(signature).collect(),
            );
            if forms.is_empty() {
                continue;
            }
            forms.retain(|form| scope.is_applicable(&sources(operands), &form.as_member()));
            if scope.trace.by("csharp7/12.4.6/applicable-in-the-type", !forms.is_empty()) {
                if owner.kind == Kind::Class && owner.ty() != *ty {
                    scope.trace.cite("csharp7/12.4.6/from-a-base-class");
                }
                return forms;
            }
        }
        Vec::new()
    }

    /// 12.4.8
    fn with_lifted_forms(&self, mut signatures: Vec<Signature<'a>>) -> Vec<Signature<'a>> {
        let lifted = |unlifted: &Signature<'a>| {
            let Signature { symbol, params, result, .. } = unlifted;
            let result = if symbol.compares() {
                (*result == Type::Bool).then_some(Type::Bool)?
            } else {
                self.scope.is_plain_value(result).then(|| result.clone().nullable())?
            };
            let params = params.iter().map(|ty| self.scope.is_plain_value(ty).then(|| ty.clone().nullable()));
            Some(Signature { params: params.collect::<Option<_>>()?, result, is_lifted: true, ..*unlifted })
        };
        let lifted: Vec<Signature> = signatures.iter().filter_map(lifted).collect();
        signatures.extend(lifted);
        signatures
    }

    fn best_of(&self, mut candidates: Vec<Signature<'a>>, operands: &[Bound]) -> Evaluated<Signature<'a>> {
        let members: Vec<Member> = candidates.iter().map(Signature::as_member).collect();
        let best = self.scope.best_overload(&sources(operands), &members)?;
        Ok(candidates.swap_remove(best))
    }

    fn applied(
        &self,
        source: &'a Expr,
        chosen: Signature<'a>,
        operands: Vec<Bound<'a>>,
    ) -> Evaluated<Bound<'a>> {
        if let Origin::Predefined(rule) = chosen.origin {
            self.scope.trace.cite(rule);
        }
        if chosen.is_lifted {
            self.scope.trace.cite("csharp7/12.4.8/lifted-form");
        }
        let operands = self.all_implicitly(operands, &chosen.params)?;
        self.folded_if(
            chosen.is_predefined(),
            Bound::new(source, chosen.result.clone(), Operation::Operator(chosen), operands),
        )
    }
}
