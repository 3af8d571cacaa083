//! C#, after chapter 6, "Conversions", of the C# Language Specification (the edition before generics), and
//! after its successor in ECMA-334, which [`modern`] adds to it.
//!
//! [`predicate`] follows the chapter's lists. [`conversion`] goes by the kinds of the two types and does
//! the work. They share the search for an operator, which the chapter gives as an algorithm, and the terms
//! at the end of this file.

mod conversion;
mod declare;
mod evaluate;
mod modern;
mod numeric;
mod operator_rules;
mod operators;
mod predicate;
mod reference;
mod tables;

pub use evaluate::insight;

pub(crate) use declare::may_declare;
pub(crate) use modern::EDITION_7;

use crate::generics::Proofs;
use crate::language::{Feature, Language, is_clr_type};
use crate::notation::Accepted;
use crate::trace::Trace;
use crate::{
    Ask, Conversion, Declarations, Dialect, Integer, Kind, Library, Mode, OperatorKind, Question, Type, Value,
};

pub(crate) const LANGUAGE: Language = Language {
    derive,
    lets_error_stand_in: |expected, actual| {
        (expected.is_compile_time() && actual.is_compile_time()).then_some("which-compile-error")
    },
    modes: &[Mode::Implicit, Mode::Checked, Mode::Unchecked],
    other_asks: &["declare"],
    has_type: |ty| is_clr_type(ty) || *ty == Type::Bool,
    operator_kinds: &[OperatorKind::Implicit, OperatorKind::Explicit],
    may_declare,
    features: &[Feature::StaticTyping, Feature::ClrTypes, Feature::PlainObjects],
};

fn derive(question: &Question, trace: &Trace) -> Accepted {
    let scope = Scope::new(question.dialect == Dialect::CSharp7, &question.types, trace);
    match &question.ask {
        Ask::Allows(conversion) => Accepted::Allowed(scope.allows(conversion)),
        Ask::Convert(conversion) => scope.convert(conversion).into(),
        Ask::Evaluate(evaluation) => scope.evaluate(evaluation).into(),
        _ => Accepted::Allowed(scope.declarations_are_legal()),
    }
}

struct Scope<'a> {
    types: &'a Declarations,
    trace: &'a Trace,
    /// Whether the 7th edition is the one that counts.
    is_modern: bool,
    proofs: Proofs,
    /// What makes the conversions within an expression, if not the document.
    converter: Option<&'a dyn insight::Converter>,
}

impl<'a> Scope<'a> {
    fn new(is_modern: bool, types: &'a Declarations, trace: &'a Trace) -> Self {
        Self { types, trace, is_modern, proofs: Proofs::default(), converter: None }
    }
}

/// What the compiler knows of an expression.
#[derive(Clone, Copy)]
struct Source<'a> {
    ty: &'a Type,
    constant: Option<&'a Value>,
}

impl<'a> Source<'a> {
    fn of(conversion: &'a Conversion) -> Self {
        let Conversion { from, constant, .. } = conversion;
        if *constant { Self::literal(from, conversion.operand()) } else { Self::variable(from) }
    }

    fn literal(ty: &'a Type, value: &'a Value) -> Self {
        Self { ty, constant: Some(value) }
    }

    /// The value of an integer constant; no other constant has rules of its own.
    fn whole(&self) -> Option<i128> {
        if let Some(&Value::Integer(_, number)) = self.constant { Some(number) } else { None }
    }

    fn converted(&self, mode: Mode, to: &Type) -> Conversion {
        let (value, constant) = (self.constant.cloned(), self.constant.is_some());
        Conversion { value, constant, ..Conversion::of_type(mode, self.ty.clone(), to.clone()) }
    }

    fn variable(ty: &'a Type) -> Self {
        Self { ty, constant: None }
    }
}

/// The chapter's terms, which both derivations use.
impl Scope<'_> {
    fn cite_kinds(&self, mode: Mode) {
        if mode == Mode::Implicit {
            self.trace.cite("csharp/6.1/situations");
            self.trace.cite("csharp/6.1/implicit-kinds");
        } else {
            self.trace.cite("csharp/6.2/explicit-kinds");
        }
    }

    fn is_class(&self, ty: &Type) -> bool {
        self.types.kind(ty) == Some(Kind::Class)
    }

    fn is_enum(&self, ty: &Type) -> bool {
        self.types.underlying(ty).is_some()
    }

    /// A value type that is not nullable.
    fn is_plain_value(&self, ty: &Type) -> bool {
        self.types.is_value_type(ty) && ty.bare() == ty
    }

    fn is_sealed(&self, class: &Type) -> bool {
        *class == Type::String || self.types.get(class).is_some_and(|declaration| declaration.sealed)
    }

    fn implements(&self, ty: &Type, interface: &Type) -> bool {
        if (ty, interface) == (&Type::CHAR, &Type::Library(Library::IFormattable)) {
            return self.trace.either("library-version", false);
        }
        self.types.inherits(ty, interface)
    }

    /// Whether the source is a zero that converts to any enum.
    fn is_enum_zero(&self, source: Source) -> bool {
        let is_zero = source.whole() == Some(0) && *source.ty != Type::CHAR;
        if self.is_modern {
            return self.trace.by("csharp7/10.2.4/constant-zero", is_zero);
        }
        let is_plain = *source.ty == Type::Integer(Integer::Int);
        self.trace.by(
            "csharp/6.1.3/literal-zero",
            is_zero && (is_plain || self.trace.either("which-zero-literal", false)),
        )
    }
}

fn has_nullable(from: &Type, to: &Type) -> bool {
    from.is_nullable() || to.is_nullable()
}
