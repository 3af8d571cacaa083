//! Method groups.

use castcheck_reference::{
    Ask, Conversion, ErrorKind, Evaluation, Expr, Formula, Function, Mode, Name, Type, Value, Variable,
};

use super::super::tuples::{is_same, without_dynamic};
use super::super::{Engine, Plan};
use crate::dialects::common::model::Quirks;

impl<'a> Engine<'a> {
    pub(super) fn mishandled_method_group(&self, conversion: &Conversion) -> Option<Plan<'a>> {
        let Value::Methods(methods) = conversion.operand() else { return None };
        if conversion.mode != Mode::Implicit && self.types.is_interface(&conversion.to) {
            return self.quirks.has("method-group-cast-to-interface-crashes").then_some(Plan::Crashes);
        }
        let (params, result) = self.types.signature(&conversion.to)?;
        let delegate = Function::new(params, result);
        let convert = |methods: Vec<Function>| {
            let mut conversion = conversion.clone();
            conversion.value = Some(Value::Methods(methods));
            self.by_the_document(Ask::Convert(conversion)).answer().value().cloned()
        };
        let misfits = |(own, wanted): (&Type, &Type)| self.fits_in_mcs(wanted, own) == Some(false);
        let usual = convert(methods.clone());
        let changed_choice = || self.changed_choice(methods, &delegate);
        if usual.is_none()
            && let Some(Ok(at)) = changed_choice()
            && let Some(Value::Labelled(ty, _)) = convert(vec![methods[at].clone()])
        {
            return Some(Plan::Gives(Value::Labelled(ty, at.to_string().as_str().into()).into()));
        }
        if let Some(Value::Labelled(_, position)) = usual
            && let Some(best) = position.parse().ok().and_then(|at: usize| methods.get(at))
            && (best.params.iter().zip(&delegate.params).any(misfits)
                || changed_choice() == Some(Err(ErrorKind::Rejected)))
        {
            return Some(Plan::Refused);
        }
        let seen: Vec<Function> = methods.iter().map(|method| self.as_mcs_sees(method, &delegate)).collect();
        let all_fitting =
            seen.iter().map(|method| Function::new(method.params.clone(), delegate.returns.clone()));
        let chosen = convert(seen.clone());
        if chosen.is_some()
            && chosen != convert(all_fitting.collect())
            && self.quirks.has("method-chosen-before-its-result-is-checked")
        {
            return Some(Plan::Refused);
        }
        (seen != *methods).then(|| chosen.map_or(Plan::Refused, |value| Plan::Gives(value.into())))
    }

    /// The position of the best method for a call with the delegate's parameters; `None` unless errata change it.
    fn changed_choice(&self, methods: &[Function], delegate: &Function) -> Option<Result<usize, ErrorKind>> {
        let names: Vec<Name> =
            (0..delegate.params.len()).map(|at| format!("p{at}").as_str().into()).collect();
        let call = Expr::Call("F".into(), names.iter().cloned().map(Expr::Variable).collect());
        let formula = Formula::try_from(&call).ok()?;
        let mut call = Evaluation::new(Mode::Unchecked, formula);
        let variable = |ty: &Type| Variable::new(without_dynamic(ty), self.default_of(ty));
        call.variables = names.into_iter().zip(delegate.params.iter().map(variable)).collect();
        call.functions = vec![("F".into(), methods.iter().map(|method| method.params.clone()).collect())];
        let choice = |engine: &Engine| match engine.evaluate(&call).answer().value() {
            Some(&Value::Integer(_, position)) => Ok(position as usize),
            _ => Err(ErrorKind::Rejected),
        };
        let flawless = Engine { quirks: &Quirks::all_of(&[]), ..self.clone() };
        Some(choice(self)).filter(|with_errata| *with_errata != choice(&flawless))
    }

    /// A signature that fits the delegate by the document wherever this one does in `mcs`, and nowhere else.
    fn as_mcs_sees(&self, method: &Function, delegate: &Function) -> Function {
        let seen = |own: &Type, wanted: &Type, fits| match fits {
            Some(true) => wanted.clone(),
            // Only references fit without being identical, and none of them is this struct.
            Some(false) => Type::Bool,
            None => own.clone(),
        };
        let mut seen_method = method.clone();
        for (own, wanted) in seen_method.params.iter_mut().zip(&delegate.params) {
            *own = seen(own, wanted, self.fits_in_mcs(wanted, own));
        }
        seen_method.returns =
            seen(&method.returns, &delegate.returns, self.fits_in_mcs(&method.returns, &delegate.returns));
        seen_method
    }

    /// Whether a reference passes between a method and a delegate; `None` unless an erratum decides that.
    fn fits_in_mcs(&self, from: &Type, to: &Type) -> Option<bool> {
        let are_identical = is_same(from, to);
        if !self.types.is_reference_type(from) {
            let are_told_apart =
                are_identical && from != to && self.quirks.has("array-of-values-keeps-dynamic-apart");
            return are_told_apart.then_some(false);
        }
        if are_identical {
            return None;
        }
        if self.types.parameter(to).is_some() && self.types.ancestors(from).contains(to) {
            return self.quirks.has("method-signature-needs-the-same-parameter").then_some(false);
        }
        self.reference_conversion(&Conversion::of_type(Mode::Implicit, from.clone(), to.clone()))
    }
}
