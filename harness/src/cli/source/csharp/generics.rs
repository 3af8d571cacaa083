//! The types that `csharp7` adds, and the type parameters of declarations and of the method around the text.

use castcheck_reference::{Constraint, Declaration, Generic, Kind, Type, TypeParameter, Variance};

use crate::cli::source::fault::{Fault, Read};
use crate::cli::source::lexer::Lexeme;
use crate::cli::source::reader::Reader;

/// Words that begin a value, although they are spelled like names.
const VALUE_KEYWORDS: [&str; 8] =
    ["true", "false", "null", "default", "new", "checked", "unchecked", "throw"];

impl Reader<'_> {
    /// `(int, string)`
    pub fn tuple_type(&mut self) -> Read<Type> {
        let at = self.at();
        self.expect("(")?;
        let elements = self.list(")", |reader| {
            let element = reader.nested(Self::ty)?;
            if reader.is_at_word() { Err(reader.outside("the names of tuple elements")) } else { Ok(element) }
        })?;
        if elements.len() < 2 {
            return Err(Fault::new(at, "a tuple has at least two elements"));
        }
        Ok(Type::Tuple(elements.into()))
    }

    /// The `<...>` after `name`, which stands at `at`.
    pub fn generic_type(&mut self, name: &str, at: usize) -> Read<Type> {
        self.expect("<")?;
        let arguments = self.list(">", |reader| reader.nested(Self::ty))?;
        let namespaces = ["System.Collections.Generic.", "System."];
        let short = namespaces.iter().find_map(|namespace| name.strip_prefix(namespace)).unwrap_or(name);
        match (short.parse::<Generic>(), &arguments[..]) {
            (_, []) => Err(Fault::new(at, format!("`{name}` needs its type arguments"))),
            (Ok(generic), _) => Ok(Type::Generic(generic, arguments.into())),
            _ if self.type_named(name).is_some() => Ok(Type::Constructed(name.into(), arguments.into())),
            (_, [underlying]) if short == "Nullable" => Ok(underlying.clone().nullable()),
            _ => Err(self.unknown_type(name, at)),
        }
    }

    /// Looks ahead: if what is `start` tokens from here has the shape of a type, how far it is to the token after.
    pub fn end_of_type(&self, start: usize) -> Option<usize> {
        let (mut end, mut open, mut is_whole) = (start, 0_usize, false);
        loop {
            let token = self.ahead(end);
            match (token.text, is_whole) {
                ("(", false) | ("<", true) => (open, is_whole) = (open + 1, false),
                (")" | ">", true) if open > 0 => open -= 1,
                (",", true) if open > 0 => is_whole = false,
                (".", true) => is_whole = false,
                ("?", true) => {}
                ("[", true) => end += (1..).find(|steps| self.ahead(end + steps).text != ",")?,
                (word, false) if token.lexeme == Lexeme::Word && !self.names_a_value(word) => is_whole = true,
                // The name of a tuple's element is refused once the type is read.
                ("is" | "as", true) if open > 0 => return None,
                (_, true) if open > 0 && token.lexeme == Lexeme::Word => {}
                _ => return (is_whole && open == 0).then_some(end),
            }
            end += 1;
        }
    }

    fn names_a_value(&self, word: &str) -> bool {
        VALUE_KEYWORDS.contains(&word) || self.variables.contains_key(word) || self.is_function(word)
    }

    /// The `<in X, out Y>` after the name of a declaration, if it has any. They are in scope until its end.
    pub fn own_parameters(&mut self) -> Read<Vec<TypeParameter>> {
        if self.peek() != "<" {
            return Ok(Vec::new());
        }
        if !self.is_modern() {
            return Err(self.outside("generic types"));
        }
        self.take();
        self.parameters_in_scope = self.list(">", |reader| {
            let variance = match reader.peek() {
                "in" => Variance::In,
                "out" => Variance::Out,
                _ => Variance::Invariant,
            };
            reader.position += usize::from(variance != Variance::Invariant);
            Ok(TypeParameter::new(reader.word("a type parameter")?, variance))
        })?;
        Ok(self.parameters_in_scope.clone())
    }

    /// What follows the first word of `where T : class, U = Cat;`.
    pub fn method_parameter(&mut self) -> Read<Declaration> {
        let mut declaration = Declaration::new(self.word("the parameter's name")?, Kind::Parameter);
        let mut has_constraint = self.eat(":");
        while has_constraint {
            declaration.constraints.push(match self.peek() {
                "new" => return Err(self.outside("constructor constraints")),
                _ if self.eat("class") => Constraint::Class,
                _ if self.eat("struct") => Constraint::Struct,
                _ => Constraint::Type(self.ty()?),
            });
            has_constraint = self.eat(",");
        }
        if !self.eat("=") {
            return Err(self.expected("`=` and the parameter's type at run time"));
        }
        declaration.argument = Some(self.ty()?);
        Ok(declaration)
    }
}
