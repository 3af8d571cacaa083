//! Method groups.

use castcheck_reference::{
    Ask, Conversion, Evaluation, Expr, Formula, Function, Mode, Name, Type, Value, Variable,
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
        if let Some(Value::Labelled(_, position)) = convert(methods.clone())
            && let Some(best) = position.parse().ok().and_then(|at: usize| methods.get(at))
            && (best.params.iter().zip(&delegate.params).any(misfits)
                || self.spoils_the_choice(methods, &delegate))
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

    /// Whether errata leave no best method for a call with the delegate's parameters.
    fn spoils_the_choice(&self, methods: &[Function], delegate: &Function) -> bool {
        let names: Vec<Name> =
            (0..delegate.params.len()).map(|at| format!("p{at}").as_str().into()).collect();
        let call = Expr::Call("F".into(), names.iter().cloned().map(Expr::Variable).collect());
        let Ok(formula) = Formula::try_from(&call) else { return false };
        let mut call = Evaluation::new(Mode::Unchecked, formula);
        let variable = |ty: &Type| Variable::new(without_dynamic(ty), self.default_of(ty));
        call.variables = names.into_iter().zip(delegate.params.iter().map(variable)).collect();
        call.functions = vec![("F".into(), methods.iter().map(|method| method.params.clone()).collect())];
        let is_refused =
            |engine: &Engine| engine.evaluate(&call).answer().error().is_some_and(|it| it.is_compile_time());
        is_refused(self) && !is_refused(&Engine { quirks: &Quirks::all_of(&[]), ..self.clone() })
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
