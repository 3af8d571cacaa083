//! The types and values of the word form.

use castcheck_reference::{Declarations, Dialect, Expression, Integer, Library, Site, Type, Value};

use crate::cli::source::fault::{Fault, Read};
use crate::cli::source::lexer::offset;
use crate::cli::source::reader::Reader;
use crate::cli::source::types::csharp_type;
use crate::files::yaml;

/// Whether the value is written as in a case file.
pub(super) fn is_in_full(value: &str) -> bool {
    value.starts_with('{') || matches!(value, "null" | "nil" | "undefined")
}

pub(super) struct Words<'a> {
    pub text: &'a str,
    pub dialect: Dialect,
    pub types: Declarations,
}

impl<'a> Words<'a> {
    fn has_reader(&self) -> bool {
        matches!(self.dialect, Dialect::CSharp | Dialect::CSharp7 | Dialect::AngelScript)
    }

    /// The dialects without a reader of their own run on .NET, and borrow C#'s literals.
    fn reader(&self, part: &'a str) -> Read<Reader<'a>> {
        let dialect = if self.has_reader() { self.dialect } else { Dialect::CSharp };
        let mut reader = Reader::new(self.text, part, dialect, Declarations::default())?;
        if dialect == self.dialect {
            reader.types = self.types.clone();
        }
        Ok(reader)
    }

    fn fault(&self, part: &str, cause: impl ToString) -> Fault {
        Fault::new(offset(self.text, part), cause.to_string())
    }

    pub fn ty(&self, written: &'a str) -> Read<Type> {
        if self.has_reader() {
            return self.reader(written)?.only(Reader::ty);
        }
        Ok(match written.parse().map_err(|cause| self.fault(written, cause))? {
            ty @ Type::Named(_) if self.types.get(&ty).is_none() => match csharp_type(written) {
                Some(Type::Bool) if self.dialect == Dialect::JScript => Type::Boolean,
                found => found.unwrap_or(ty),
            },
            ty => ty,
        })
    }

    pub fn operand(&self, ty: Option<&'a str>, written: &'a str) -> Read<(Type, Option<Value>)> {
        let ty = match ty.filter(|_| self.dialect == Dialect::CSharp7) {
            Some("default") if written.is_empty() => return Ok((Type::default_literal(), Some(Value::Null))),
            Some("throw" | "throw expression") if written.is_empty() => {
                return Ok((Type::Expression(Expression::Throw), Some(Value::Null)));
            }
            Some("interpolated string") => {
                let text =
                    (!written.is_empty()).then(|| self.value_of(&Type::String, written)).transpose()?;
                return Ok((Type::Expression(Expression::InterpolatedString), text));
            }
            _ => ty.map(|ty| self.ty(ty)).transpose()?,
        };
        let value = match &ty {
            _ if is_in_full(written) => yaml::parse(written)
                .and_then(|node| node.read())
                .map_err(|error| self.fault(written, error))?,
            Some(ty) if written.is_empty() => return Ok((ty.clone(), None)),
            Some(ty) if self.dialect == Dialect::CSharp7 => match self.types.at_run_time(ty).bare() {
                tuple @ Type::Tuple(_) => self.literal_in(Some(tuple), written)?,
                actual if self.holds_boxes(actual) => self.boxed(actual, written)?,
                actual => self.value_of(actual, written)?,
            },
            Some(ty) if self.holds_boxes(ty) => self.boxed(ty, written)?,
            Some(ty) => self.value_of(ty.bare(), written)?,
            None => self.literal(written)?,
        };
        Ok((ty.unwrap_or_else(|| value.ty()), Some(value)))
    }

    fn holds_boxes(&self, ty: &Type) -> bool {
        matches!(ty, Type::Object | Type::Library(Library::ValueType | Library::Enum | Library::SystemArray))
            || self.types.is_interface(ty)
    }

    /// A literal keeps its own type. Any other word is the label of a plain object.
    fn boxed(&self, ty: &Type, written: &'a str) -> Read<Value> {
        let may_be_label = written.starts_with(char::is_alphabetic) && !written.contains(['.', '(']);
        match self.literal(written) {
            Err(_) if may_be_label => {
                Value::from_text(ty, written).map_err(|cause| self.fault(written, cause))
            }
            literal => literal,
        }
    }

    fn literal(&self, written: &'a str) -> Read<Value> {
        self.literal_in(None, written)
    }

    /// The value of `written` once it is stored in a variable of type `ty`, if there is one.
    fn literal_in(&self, ty: Option<&Type>, written: &'a str) -> Read<Value> {
        let value = self.reader(written)?.only(|reader| {
            let (at, mut operand) = (reader.at(), reader.expression(None)?);
            if let Some(ty) = ty {
                operand = reader.store(operand, Site::Assignment, ty, at)?;
            }
            Ok(operand.value.filter(|_| !reader.is_stopped))
        })?;
        match value.ok_or_else(|| self.fault(written, "this has no value, since a conversion in it fails"))? {
            Value::Bool(flag) if self.dialect == Dialect::JScript => Ok(Value::Boolean(flag)),
            value => Ok(value),
        }
    }

    /// The notation's own spelling comes first. Failing that, a number may be written as in source code.
    fn value_of(&self, ty: &Type, written: &'a str) -> Read<Value> {
        let unquoted = written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(written);
        let in_notation = Value::from_text(ty, unquoted).map_err(|cause| self.fault(written, cause));
        let is_enum_by_name = self.types.underlying(ty).is_some() && unquoted.parse::<i128>().is_err();
        if in_notation.is_ok() && !is_enum_by_name {
            return in_notation;
        }
        self.number_in_source(ty, written).map_or(in_notation, Ok)
    }

    fn number_in_source(&self, ty: &Type, written: &'a str) -> Option<Value> {
        if let Ok(constant) = self.reader(written).ok()?.member(ty, written) {
            return Some(constant);
        }
        match (self.literal(written).ok()?, ty) {
            (value, _) if value.ty() == *ty => Some(value),
            (Value::Integer(_, number), Type::Integer(Integer::Char)) => {
                Some(Value::Integer(Integer::Char, number))
            }
            (Value::Integer(_, number), _) => Value::from_text(ty, &number.to_string()).ok(),
            (Value::Float(real), Type::Double) => Some(Value::Double(real.into())),
            (value, _) if value.ty().is_numeric() => Value::from_text(ty, &value.text()?).ok(),
            _ => None,
        }
    }
}
