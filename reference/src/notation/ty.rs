//! Types.

use std::sync::Arc;

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::Name;
use crate::number::{Integer, Width};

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
    /// A type that the question declares.
    Named(Name),
    /// `T[]`
    Array(Arc<Type>),
    /// `T[,]`
    Rectangular(Arc<Type>),
    /// `T?`
    Nullable(Arc<Type>),
    /// `List<T>` and its like.
    Generic(Generic, Arc<[Type]>),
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

/// A generic collection type.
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
}

impl Generic {
    /// Whether the type takes a key and a value, rather than one element type.
    pub fn is_dictionary(self) -> bool {
        matches!(self, Self::Dictionary | Self::IDictionary | Self::IReadOnlyDictionary)
    }

    /// The type with these arguments.
    pub fn of<const N: usize>(self, arguments: [Type; N]) -> Type {
        Type::Generic(self, arguments.into())
    }
}

impl Type {
    pub(crate) const CHAR: Self = Self::Integer(Integer::Char);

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
            Self::Generic(_, arguments) => arguments,
            _ => &[],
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
