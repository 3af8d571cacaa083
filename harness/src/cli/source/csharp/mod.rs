//! What C# has of its own. Here are casts, overflow contexts, `new` and delegates.

mod arrays;
mod formula;
mod generics;
mod tuples;
mod typeless;

use castcheck_reference::{Declaration, Generic, Kind, Library, Mode, Type, Value};

use super::fault::{Fault, Read};
use super::lexer::Lexeme;
use super::operand::Operand;
use super::reader::Reader;
use crate::dialects::common::world::has_literals;

impl Reader<'_> {
    /// An operand in a form that only C# has, if one is next.
    pub(super) fn csharp_operand(&mut self, destination: Option<&Type>) -> Read<Option<Operand>> {
        if self.is_modern()
            && let Some(operand) = self.typeless_operand()?
        {
            return Ok(Some(operand));
        }
        let operand = match self.peek() {
            "(" if self.ahead(self.group_length()?).text == "=>" => return Err(self.outside("lambdas")),
            "(" if self.is_at_cast()? => self.csharp_cast()?,
            "checked" | "unchecked" => self.in_overflow_context(Self::parenthesized)?,
            "new" => self.creation()?,
            "System" if self.is_at_formattable_string() => self.formattable_string()?,
            "default" => self.default_expression(destination)?,
            "{" => match destination {
                Some(array) if array.element().is_some() => self.array_initializer(array)?,
                _ => return Ok(None),
            },
            "delegate" => return Err(self.outside("anonymous methods")),
            "$" => return Err(self.outside("interpolated strings")),
            word @ ("typeof" | "sizeof" | "nameof" | "stackalloc" | "await") => {
                return Err(self.outside(&format!("`{word}` expressions")));
            }
            _ => return Ok(None),
        };
        Ok(Some(self.at_run_time(operand)))
    }

    /// What `new Box<T>()` makes has the argument of `T` in its type.
    fn at_run_time(&self, mut operand: Operand) -> Operand {
        if let Some(Value::Labelled(ty, _) | Value::Items(ty, _) | Value::Rows(ty, _)) = &mut operand.value
            && self.is_modern()
        {
            *ty = self.types.at_run_time(ty);
        }
        operand
    }

    /// Takes `checked` or `unchecked`, and reads what it governs.
    pub(super) fn in_overflow_context<T>(&mut self, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let mode = if self.take() == "checked" { Mode::Checked } else { Mode::Unchecked };
        let outer = self.overflow_context.replace(mode);
        let result = read(self);
        self.overflow_context = outer;
        result
    }

    /// Tells `(T)x` from `(x)` as the language does: by what follows the parentheses.
    pub(super) fn is_at_cast(&self) -> Read<bool> {
        let (first, after) = (self.ahead(1), self.ahead(self.group_length()?));
        let is_type_alone = self.type_named(first.text).is_some() && self.ahead(2).text != ".";
        let operand_follows = match after.lexeme {
            Lexeme::Word => !matches!(after.text, "as" | "is"),
            Lexeme::Symbol => {
                after.text == "(" || after.text == "$" || (first.text == "System" && after.text == "-")
            }
            Lexeme::Number | Lexeme::Quoted(_) => true,
            Lexeme::End => false,
        };
        if self.is_modern() {
            let close = self.group_length()? - 1;
            let is_no_operand = matches!(self.ahead(close - 1).text, "?" | "]" | ">");
            return Ok(
                self.end_of_type(1) == Some(close) && (is_type_alone || is_no_operand || operand_follows)
            );
        }
        let may_be_type = first.lexeme == Lexeme::Word && !self.variables.contains_key(first.text);
        Ok(may_be_type && (is_type_alone || operand_follows))
    }

    fn csharp_cast(&mut self) -> Read<Operand> {
        let at = self.at();
        self.expect("(")?;
        let to = self.ty()?;
        if self.peek() == "," || (self.is_at_word() && self.ahead(1).text == ",") {
            return Err(Fault::outside(at, "tuples", self.dialect));
        }
        self.expect(")")?;
        let operand = self.unary(None)?;
        self.csharp_cast_of(operand, &to, at)
    }

    pub(super) fn csharp_cast_of(&mut self, operand: Operand, to: &Type, at: usize) -> Read<Operand> {
        let by_default = if operand.constant { Mode::Checked } else { Mode::Unchecked };
        self.cast(operand, self.overflow_context.unwrap_or(by_default), to, at)
    }

    fn creation(&mut self) -> Read<Operand> {
        self.expect("new")?;
        if self.peek() == "[" {
            return self.implicitly_typed_array();
        }
        let (at, ty) = (self.at(), self.ty()?);
        match self.peek() {
            "[" => return self.sized_array(ty),
            "{" if self.types.get(&ty).is_none() => return self.array_initializer(&ty),
            "(" if matches!(ty, Type::Generic(Generic::List, _)) && self.ahead(1).text == ")" => {
                self.skip_group()?;
                let empty = Operand::of(Value::Items(ty.clone(), Vec::new()));
                return if self.peek() == "{" { self.array_initializer(&ty) } else { Ok(empty) };
            }
            "(" | "{" => {}
            _ => return Err(self.expected("`(`, `[` or `{`")),
        }
        let value = match (&self.ahead(1).lexeme, self.types.kind(&ty)) {
            (_, Some(Kind::Interface)) => return Err(Fault::new(at, format!("`{ty}` is an interface"))),
            (Lexeme::Quoted(label), _) if self.ahead(2).text == ")" && self.has_labels(&ty) => {
                Value::Labelled(ty.clone(), String::from_utf16_lossy(label).as_str().into())
            }
            _ if self.has_labels(&ty) => match self.label_in_unit() {
                Some(label) => Value::Labelled(ty.clone(), label.as_str().into()),
                None => self.unlabelled(&ty),
            },
            _ if self.types.is_value_type(&ty) && self.ahead(1).text == ")" => self.default_value(&ty),
            _ => return Err(Fault::outside(at, &format!("the constructors of `{ty}`"), self.dialect)),
        };
        // No conversion depends on a constructor's arguments, or on an object initializer.
        self.skip_group()?;
        if self.peek() == "{" {
            self.skip_group()?;
        }
        Ok(Operand { ty, ..Operand::of(value) })
    }

    fn has_labels(&self, ty: &Type) -> bool {
        matches!(
            ty,
            Type::Object
                | Type::Generic(Generic::Func | Generic::Action, _)
                | Type::Library(Library::FormattableString)
        ) || self.types.get(ty).is_some_and(|declaration| declaration.kind != Kind::Enum)
    }

    fn default_expression(&mut self, destination: Option<&Type>) -> Read<Operand> {
        self.expect("default")?;
        let ty = match destination {
            Some(ty) if self.peek() != "(" => ty.clone(),
            _ => {
                self.expect("(")?;
                let ty = self.ty()?;
                self.expect(")")?;
                ty
            }
        };
        let value = self.default_value(&ty);
        let constant =
            if value == Value::Null { self.has_null_constant(&ty) } else { has_literals(&self.types, &ty) };
        Ok(Operand { ty, constant, ..Operand::of(value) })
    }

    pub(super) fn default_value(&self, ty: &Type) -> Value {
        match *ty {
            Type::Integer(integer) => Value::Integer(integer, 0),
            Type::Bool => Value::Bool(false),
            Type::Nullable(_) => Value::Null,
            Type::Tuple(ref elements) => Value::Items(
                self.types.at_run_time(ty),
                elements.iter().map(|it| self.default_value(it)).collect(),
            ),
            _ if self.types.parameter(ty).is_some_and(|it| it.argument.is_some()) => {
                self.default_value(&self.types.at_run_time(ty))
            }
            _ if self.types.kind(ty) == Some(Kind::Struct) && !ty.is_numeric() => self.unlabelled(ty),
            _ if self.types.is_value_type(ty) => Value::from_text(ty, "0").unwrap_or(Value::Null),
            _ => Value::Null,
        }
    }

    /// What follows the word `delegate`.
    pub(super) fn delegate(&mut self) -> Read<Declaration> {
        // The result may name the type parameters, which come after it.
        let start = self.position;
        if let Some(name) = self.end_of_type(0).filter(|_| self.is_modern()) {
            self.position += name + 1;
            self.own_parameters()?;
            self.position = start;
        }
        let returns = self.result_type()?;
        let mut declaration = Declaration::new(self.word("the delegate's name")?, Kind::Delegate);
        declaration.generic = self.own_parameters()?;
        declaration.params = Some(self.parameters()?.into_iter().map(|parameter| parameter.ty).collect());
        declaration.returns = Some(returns);
        Ok(declaration)
    }
}
