//! Types.

use std::ops::RangeInclusive;
use std::sync::Arc;

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::Name;
use crate::number::{Integer, Width};

const DYNAMIC: &str = "dynamic";
const DEFAULT: &str = "default";

/// A type, as its dialect spells it. Parse one from that spelling with [`str::parse`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Type {
    /// An integer type, or `char`.
    Integer(Integer),
    /// `float`
    Float,
    /// `double`
    Double,
    /// `decimal`
    Decimal,
    /// `bool`
    Bool,
    /// `boolean`, in JScript and on MoonSharp's script side.
    Boolean,
    /// `string`
    String,
    /// `object`
    Object,
    /// The type of the null literal.
    Null,
    /// `void`: what a delegate or function returns when it returns nothing.
    Void,
    /// A type of the class library or the engine.
    Library(Library),
    /// A type that only scripts have.
    Script(Script),
    /// What stands for the type of a C# expression that has none, or that converts by rules of its own.
    Expression(Expression),
    /// A type that the question declares. In `csharp7`, also `dynamic` and `default`, which other dialects
    /// are free to declare.
    Named(Name),
    /// `T[]`
    Array(Arc<Type>),
    /// `T[,]`
    Rectangular(Arc<Type>),
    /// `T?`
    Nullable(Arc<Type>),
    /// `List<T>` and its like.
    Generic(Generic, Arc<[Type]>),
    /// A generic type that the question declares, with its arguments.
    Constructed(Name, Arc<[Type]>),
    /// `(S,T)`
    Tuple(Arc<[Type]>),
    /// `T@` or `const T@`
    Handle {
        /// `T`
        target: Arc<Type>,
        /// Whether `const` stands before it.
        constant: bool,
    },
    /// `T&in` or `const T&in`
    In {
        /// `T`
        target: Arc<Type>,
        /// Whether `const` stands before it.
        constant: bool,
    },
    /// `?&in`
    AnyIn,
}

/// A non-generic type of the class library or of an engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Library {
    #[strum(serialize = "System.ValueType")]
    ValueType,
    #[strum(serialize = "System.Enum")]
    Enum,
    #[strum(serialize = "System.Array")]
    SystemArray,
    #[strum(serialize = "System.Delegate")]
    SystemDelegate,
    #[strum(serialize = "System.ICloneable")]
    ICloneable,
    #[strum(serialize = "System.IComparable")]
    IComparable,
    #[strum(serialize = "System.IConvertible")]
    IConvertible,
    #[strum(serialize = "System.IFormattable")]
    IFormattable,
    #[strum(serialize = "System.IDisposable")]
    IDisposable,
    #[strum(serialize = "System.Collections.IList")]
    SystemIList,
    #[strum(serialize = "System.Collections.ICollection")]
    SystemICollection,
    #[strum(serialize = "System.Collections.IEnumerable")]
    SystemIEnumerable,
    DateTime,
    Type,
    StringBuilder,
    Delegate,
    MethodInfo,
    DynValue,
    Table,
    Closure,
    CallbackFunction,
    IList,
    ICollection,
    IDictionary,
    IEnumerable,
    IEnumerator,
    ArrayList,
    Hashtable,
    ScriptFunctionDelegate,
    #[strum(serialize = "Func<ScriptExecutionContext,CallbackArguments,DynValue>")]
    CallbackFunc,
    #[strum(serialize = "System.FormattableString")]
    FormattableString,
}

/// A kind of C# expression. Each is spelled with a space, so that it cannot be the name of a declared type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Expression {
    #[strum(serialize = "throw expression")]
    Throw,
    #[strum(serialize = "interpolated string")]
    InterpolatedString,
    #[strum(serialize = "lambda expression")]
    Lambda,
    #[strum(serialize = "method group")]
    MethodGroup,
}

/// A type of JScript's or MoonSharp's script side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Script {
    Undefined,
    #[strum(serialize = "Array")]
    JScriptArray,
    #[strum(serialize = "Function")]
    JScriptFunction,
    Nil,
    Number,
    Table,
    Tuple,
    Iterator,
    Function,
    Thread,
    Userdata,
    StaticUserdata,
}

/// A generic type of the class library.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Generic {
    List,
    IList,
    ICollection,
    IEnumerable,
    IReadOnlyList,
    HashSet,
    Queue,
    Dictionary,
    IDictionary,
    IReadOnlyDictionary,
    IReadOnlyCollection,
    IComparable,
    IEquatable,
    Func,
    Action,
}

impl Generic {
    /// Whether the type takes a key and a value, rather than one element type.
    pub fn is_dictionary(self) -> bool {
        matches!(self, Self::Dictionary | Self::IDictionary | Self::IReadOnlyDictionary)
    }

    pub(crate) fn is_collection(self) -> bool {
        !matches!(self, Self::IComparable | Self::IEquatable | Self::Func | Self::Action)
    }

    /// How many type arguments it takes.
    pub(crate) fn arities(self) -> RangeInclusive<usize> {
        match self {
            Self::Func => 1..=17,
            Self::Action => 1..=16,
            _ if self.is_dictionary() => 2..=2,
            _ => 1..=1,
        }
    }

    /// The type with these arguments.
    pub fn of<const N: usize>(self, arguments: [Type; N]) -> Type {
        Type::Generic(self, arguments.into())
    }
}

impl Type {
    pub(crate) const CHAR: Self = Self::Integer(Integer::Char);

    /// `csharp7`'s `dynamic`.
    pub fn dynamic() -> Self {
        Self::Named(DYNAMIC.into())
    }

    /// What stands for the type of `csharp7`'s `default` literal.
    pub fn default_literal() -> Self {
        Self::Named(DEFAULT.into())
    }

    /// Whether this is a `T?`.
    pub fn is_nullable(&self) -> bool {
        matches!(self, Self::Nullable(_))
    }

    /// Whether this is [`Type::dynamic`].
    pub fn is_dynamic(&self) -> bool {
        matches!(self, Self::Named(name) if &**name == DYNAMIC)
    }

    /// Whether this is [`Type::default_literal`].
    pub fn is_default_literal(&self) -> bool {
        matches!(self, Self::Named(name) if &**name == DEFAULT)
    }

    /// The type with `object` for each `dynamic`.
    pub(crate) fn erased(&self) -> Self {
        if self.is_dynamic() { Self::Object } else { self.map_parts(Self::erased) }
    }

    /// `T?` for this `T`.
    pub fn nullable(self) -> Self {
        Self::Nullable(self.into())
    }

    /// `T[]` for this `T`.
    pub fn array(self) -> Self {
        Self::Array(self.into())
    }

    /// Whether this is an integer type, `char`, `float`, `double` or `decimal`.
    pub fn is_numeric(&self) -> bool {
        matches!(self, Self::Integer(_) | Self::Float | Self::Double | Self::Decimal)
    }

    /// The element type of an array of either rank.
    pub fn element(&self) -> Option<&Self> {
        match self {
            Self::Array(element) | Self::Rectangular(element) => Some(element),
            _ => None,
        }
    }

    /// The type without `const`, `@`, `&in` or `?`.
    pub fn bare(&self) -> &Self {
        match self {
            Self::Handle { target, .. } | Self::In { target, .. } | Self::Nullable(target) => target,
            _ => self,
        }
    }

    /// The types that this one is made of.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Array(part)
            | Self::Rectangular(part)
            | Self::Nullable(part)
            | Self::Handle { target: part, .. }
            | Self::In { target: part, .. } => std::slice::from_ref(part),
            Self::Generic(_, parts) | Self::Constructed(_, parts) | Self::Tuple(parts) => parts,
            _ => &[],
        }
    }

    /// The same way of building a type, from what `change` makes of each part.
    pub fn map_parts(&self, mut change: impl FnMut(&Self) -> Self) -> Self {
        let mut changed = self.clone();
        match &mut changed {
            Self::Array(part)
            | Self::Rectangular(part)
            | Self::Nullable(part)
            | Self::Handle { target: part, .. }
            | Self::In { target: part, .. } => *part = change(part).into(),
            Self::Generic(_, parts) | Self::Constructed(_, parts) | Self::Tuple(parts) => {
                *parts = parts.iter().map(change).collect()
            }
            _ => {}
        }
        changed
    }

    /// Whether `test` holds of this type or of one within it.
    pub fn mentions(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.mentions(test))
    }

    /// Whether the two are built in the same way, whatever their parts: two `List`s, or two pairs.
    pub(crate) fn has_form_of(&self, other: &Self) -> bool {
        match (self, other) {
            _ if self.parts().len() != other.parts().len() => false,
            (Self::Generic(a, _), Self::Generic(b, _)) => a == b,
            (Self::Constructed(a, _), Self::Constructed(b, _)) => a == b,
            _ if self.parts().is_empty() => self == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    pub(crate) fn width(&self) -> Option<Width> {
        match self {
            Self::Float => Some(Width::Single),
            Self::Double => Some(Width::Double),
            _ => None,
        }
    }

    /// The element types of two arrays of one rank.
    pub fn elements_if_same_rank<'a>(&'a self, other: &'a Self) -> Option<(&'a Self, &'a Self)> {
        match (self, other) {
            (Self::Array(a), Self::Array(b)) | (Self::Rectangular(a), Self::Rectangular(b)) => Some((a, b)),
            _ => None,
        }
    }
}
