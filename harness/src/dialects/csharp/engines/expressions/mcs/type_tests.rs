//! `is` and `as`.

use castcheck_reference::{Conversion, ErrorKind, Expr, Kind, Library, Mode, Type, Value};

use super::constants::WRAPPED_CONSTANT;
use super::known::takes_no_instruction;
use super::operands::{Operand, null_of};
use super::reduced::{is_reduced, reduced};
use super::{Reader, Reading, noted};

const AS_A_STRUCT: &str = "nullable-parameter-is-tested-as-a-struct";
const BETWEEN_PARAMETERS: &str = "struct-parameter-is-any-other-parameter";

impl Reader<'_> {
    pub(super) fn is_type(&self, usual: Reading, x: &Operand, ty: &Type) -> Reading {
        if x.is_nullable() && !x.is_null && self.engine.types.parameter(x.ty.bare()).is_some() {
            return self.nullable_parameter_is(usual, x, ty);
        }
        if let Some((erratum, proposal)) = self.test_for_a_parameter(x, ty) {
            return self.prefer(erratum, usual, Ok(proposal));
        }
        let Some(is_so) = self.foregone_test(x, ty) else { return usual };
        if let Some(null) = self.promoted_null_within(x) {
            let throwing = Expr::Is(null.unwrapped().expr.into(), ty.clone());
            return self.prefer("known-result-unwraps-null", usual, Ok(throwing));
        }
        let constant = Expr::Literal(Value::Bool(is_so));
        let erratum = match is_so {
            _ if x.ty.bare() != ty.bare() => None,
            true => x.is_nullable().then_some("nullable-is-always-its-own-type"),
            false => (!x.is_null).then_some("enum-is-never-its-own-type"),
        };
        let is_wrong = usual.as_ref().is_ok_and(|it| self.run(it) != Ok(Value::Bool(is_so)));
        if is_wrong && self.run(&x.expr).is_ok() {
            return match erratum {
                Some(erratum) => self.prefer(erratum, usual, Ok(constant)),
                None => usual,
            };
        }
        self.known(usual, constant, &x.expr)
    }

    /// What becomes of a test in which a type parameter takes part, if that goes wrong.
    fn test_for_a_parameter(&self, x: &Operand, ty: &Type) -> Option<(&'static str, Expr)> {
        let types = self.engine.types;
        let is_a_class_parameter = |ty: &Type| types.parameter(ty).is_some() && types.is_reference_type(ty);
        let is_a_struct = |ty: &Type| types.kind(ty.bare()) == Some(Kind::Struct);
        let constant = |is_so| Expr::Literal(Value::Bool(is_so));
        let pairs = [(&x.ty, ty), (ty, &x.ty)];
        if pairs.iter().any(|(one, other)| is_a_class_parameter(one) && is_a_struct(other))
            && self.run(&x.expr).is_ok()
        {
            let is_wrong = self.run(&Expr::Is(x.expr.clone().into(), ty.clone())) == Ok(Value::Bool(true));
            return is_wrong.then(|| ("class-parameter-holds-no-struct", constant(false)));
        }
        types.parameter(ty.bare()).filter(|_| x.ty != *ty)?;
        let is_a_struct_parameter = types.parameter(&x.ty).is_some() && types.is_value_type(&x.ty);
        match (is_a_struct_parameter, ty.is_nullable()) {
            (true, false) if types.is_value_type(ty) => Some((BETWEEN_PARAMETERS, constant(true))),
            (true, false) => Some((BETWEEN_PARAMETERS, self.broken(&Type::Bool))),
            (false, true) if !self.may_hold_a_nullable(&x.ty) && self.run(&x.expr).is_ok() => {
                Some((AS_A_STRUCT, constant(false)))
            }
            _ => None,
        }
    }

    /// The operand of a lifted `-` or `~`, if it is null and its promotion takes an instruction.
    fn promoted_null_within(&self, x: &Operand) -> Option<Operand> {
        if let Some(of_a_number) = noted(&self.notes.complements, &x.expr) {
            return self.promoted_null_within(&self.operand(&of_a_number).ok()?);
        }
        let Expr::Unary(_, operand) = &x.expr else { return None };
        let operand =
            self.operand(operand).ok().filter(|it| it.is_nullable() && it.ty.bare().is_numeric())?;
        if takes_no_instruction(operand.ty.bare(), x.ty.bare()) {
            return self.promoted_null_within(&operand);
        }
        (self.run(&operand.expr) == Ok(Value::Null)).then_some(operand)
    }

    /// The result of a test that `mcs` decides by the static types.
    fn foregone_test(&self, x: &Operand, ty: &Type) -> Option<bool> {
        let types = self.engine.types;
        let (from, to) = (x.ty.bare(), ty.bare());
        let converts =
            |mode| self.engine.has_predefined(&Conversion::of_type(mode, from.clone(), to.clone()));
        if x.is_null {
            return Some(false);
        }
        if x.ty == *ty && types.parameter(ty).is_some() && types.is_value_type(ty) {
            return Some(true);
        }
        if self.is_open(from) || self.is_open(to) {
            return None;
        }
        if !types.is_value_type(from) {
            return if converts(Mode::Implicit) {
                x.constant.as_ref().map(|_| true)
            } else {
                (!converts(Mode::Checked)).then_some(false)
            };
        }
        let holds =
            if types.is_value_type(to) { from == to && !self.is_enum(to) } else { converts(Mode::Implicit) };
        (!holds || !x.is_nullable() || ty.is_nullable()).then_some(holds)
    }

    /// `as` has the implicit conversions to a nullable, which it carries out, and unboxes from two classes only.
    pub(super) fn as_nullable(&self, usual: Reading, x: &Operand, ty: &Type) -> Reading {
        if x.is_null && ty.is_nullable() {
            return self.prefer("type-of-a-null-operand-is-ignored", usual, Ok(reduced(null_of(ty))));
        }
        if self.engine.is_a_hidden_reference(ty) {
            return Err(ErrorKind::Rejected);
        }
        let is_a_plain_reference =
            matches!(x.constant, Some(Value::Null | Value::String(_))) && !is_reduced(&x.expr);
        if is_a_plain_reference && self.engine.has_predefined(&x.conversion(ty)) && usual.is_ok() {
            return self.prefer("known-result-is-a-constant", usual, Ok(reduced(x.to(ty))));
        }
        if !ty.is_nullable() {
            return usual;
        }
        if let Some(constant) = self.narrowed_through_wrapping(x, ty) {
            return self.prefer(WRAPPED_CONSTANT, usual, Ok(constant.to(ty)));
        }
        let implicit = x.conversion(ty);
        let is_standard = if self.engine.is_enum_zero(&implicit) {
            matches!(x.expr, Expr::Literal(_)) && !self.engine.misses_enum_zero(&implicit, ty)
        } else {
            self.engine.is_standard(&implicit) && self.exists(x, ty)
        };
        if is_standard {
            // The `as` stays, since it hides a wrapped constant.
            self.prefer("as-converts-to-a-nullable", usual, Ok(Expr::As(x.to(ty).into(), ty.clone())))
        } else if self.may_hold_a_nullable(&x.ty) || self.is_open(ty) {
            usual
        } else {
            self.prefer("as-lacks-casts-to-a-nullable", usual, Err(ErrorKind::Rejected))
        }
    }

    /// `mcs` forgets the interfaces and `System.Enum`.
    fn may_hold_a_nullable(&self, ty: &Type) -> bool {
        matches!(ty, Type::Object | Type::Library(Library::ValueType)) || self.is_open(ty)
    }

    fn is_open(&self, ty: &Type) -> bool {
        ty.mentions(&|part| self.engine.types.parameter(part).is_some())
    }

    /// `mcs` does not look inside a `T?`, and tests it as the struct `Nullable<T>`.
    fn nullable_parameter_is(&self, usual: Reading, x: &Operand, ty: &Type) -> Reading {
        let types = self.engine.types;
        let is_parameter = types.parameter(ty).is_some();
        let is_so = match ty {
            _ if is_parameter && !types.is_reference_type(ty) => return usual,
            _ if *ty != x.ty && types.is_value_type(ty) && !self.is_enum(ty.bare()) => {
                return self.prefer(AS_A_STRUCT, usual, Ok(self.broken(&Type::Bool)));
            }
            _ => self.engine.has_predefined(&x.conversion(ty)),
        };
        let constant = Expr::Literal(Value::Bool(is_so));
        let is_wrong = usual.as_ref().is_ok_and(|it| self.run(it) == Ok(Value::Bool(!is_so)));
        if is_wrong {
            self.prefer(AS_A_STRUCT, usual, Ok(constant))
        } else {
            self.known(usual, constant, &x.expr)
        }
    }
}
