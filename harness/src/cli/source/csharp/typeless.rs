//! The operands of `csharp7` that take their type from where they go: lambdas, method groups and their like.

use castcheck_reference::{Body, Expression, Function, Integer, Lambda, Type, Value};

use crate::cli::source::fault::{Fault, Read};
use crate::cli::source::lexer::Lexeme;
use crate::cli::source::operand::Operand;
use crate::cli::source::reader::Reader;

const OTHER_BODIES: &str = "lambdas whose body is more than a parameter or a literal";

impl Reader<'_> {
    /// One of them, if it is next.
    pub fn typeless_operand(&mut self) -> Read<Option<Operand>> {
        let is_called = self.ahead(1).text == "(";
        let operand = match self.peek() {
            _ if self.ahead(self.group_length()?).text == "=>" => self.lambda()?,
            "$" => self.interpolated_string()?,
            "default" if !is_called => {
                self.take();
                Operand { ty: Type::default_literal(), ..Operand::of(Value::Null) }
            }
            name if !is_called && self.is_function(name) && !self.variables.contains_key(name) => {
                self.take();
                let overloads = self.overloads(name).map(|it| Function::new(it.types(), it.result.clone()));
                Operand::of(Value::Methods(overloads.collect()))
            }
            _ => return Ok(None),
        };
        Ok(Some(operand))
    }

    fn lambda(&mut self) -> Read<Operand> {
        let parameters = if self.eat("(") {
            self.list(")", |reader| {
                let has_type = !matches!(reader.ahead(1).text, "," | ")");
                Ok((has_type.then(|| reader.ty()).transpose()?, reader.word("a parameter's name")?))
            })?
        } else {
            vec![(None, self.word("a parameter's name")?)]
        };
        self.expect("=>")?;
        let other_body = self.outside(OTHER_BODIES);
        let body = match parameters.iter().position(|(_, name)| *name == self.peek()) {
            Some(position) => {
                self.take();
                Body::Parameter(position)
            }
            None => match self.unary(None) {
                Ok(Operand { ty, value: Some(value), constant: true, .. }) if value.ty() == ty => {
                    Body::Literal(value)
                }
                _ => return Err(other_body),
            },
        };
        if !matches!(self.peek(), ";" | ")" | "," | "}" | "") {
            return Err(other_body);
        }
        let types = parameters.into_iter().map(|(ty, _)| ty).collect();
        Ok(Operand::of(Value::Lambda(Lambda::new(types, body).into())))
    }

    fn interpolated_string(&mut self) -> Read<Operand> {
        self.expect("$")?;
        let (at, Lexeme::Quoted(units)) = (self.at(), self.ahead(0).lexeme.clone()) else {
            return Err(self.expected("a string"));
        };
        self.take();
        let value =
            self.filled_in(&String::from_utf16_lossy(&units)).map_err(|cause| Fault::new(at, cause))?;
        Ok(Operand { value, ..Operand::unknown(Type::Expression(Expression::InterpolatedString)) })
    }

    /// The text with its holes filled, or `None` if one of them holds what only the class library can format.
    fn filled_in(&self, mut rest: &str) -> Result<Option<Value>, String> {
        let (mut text, mut is_known) = (String::new(), true);
        while let Some(brace) = rest.find(['{', '}']) {
            text += &rest[..brace];
            rest = &rest[brace..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                text += &rest[..1];
                rest = &rest[2..];
                continue;
            }
            let hole = rest.strip_prefix('{').and_then(|inside| inside.split_once('}'));
            let (name, after) = hole.ok_or("a brace in this string has no partner")?;
            let variable = self.variables.get(name.trim());
            match &variable.ok_or_else(|| format!("the hole `{{{name}}}` must name a variable"))?.value {
                Some(Value::Null) => {}
                Some(Value::String(string)) => text += &String::from_utf16_lossy(string.units()),
                Some(Value::Integer(integer, whole)) if *integer != Integer::Char => {
                    text += &whole.to_string()
                }
                _ => is_known = false,
            }
            rest = after;
        }
        Ok(is_known.then(|| Value::String((text + rest).as_str().into())))
    }

    /// `throw ...` as the body of a function. What is thrown makes no difference.
    pub fn thrown(&mut self) -> Read<Operand> {
        self.expect("throw")?;
        while !matches!(self.peek(), ";" | "}" | "") {
            self.skip_group()?;
        }
        Ok(Operand { ty: Type::Expression(Expression::Throw), ..Operand::of(Value::Null) })
    }

    /// Whether `ty` only stands for an expression that has no type.
    pub fn is_typeless(&self, ty: &Type) -> bool {
        matches!(ty, Type::Null | Type::Expression(_)) || (self.is_modern() && ty.is_default_literal())
    }
}
