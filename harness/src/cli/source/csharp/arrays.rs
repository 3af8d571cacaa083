//! The ways to make an array in C#.

use castcheck_reference::{Site, Type, Value};

use crate::cli::source::fault::{Fault, Read};
use crate::cli::source::operand::Operand;
use crate::cli::source::reader::Reader;

/// Counts the elements of inner arrays too, since arrays of variables can double at each statement.
const MOST_ELEMENTS: usize = 1000;

impl Reader<'_> {
    /// `{ 1, 2 }` or `{ { 1 }, { 2 } }`
    pub fn array_initializer(&mut self, ty: &Type) -> Read<Operand> {
        let at = self.at();
        let element = ty.parts().first().unwrap_or(&Type::Object);
        let array = if matches!(ty, Type::Rectangular(_)) {
            self.expect("{")?;
            let rows: Option<_> = self.list("}", |reader| reader.elements(element))?.into_iter().collect();
            rows.map(|rows| Value::Rows(ty.clone(), rows))
        } else {
            self.elements(element)?.map(|items| Value::Items(ty.clone(), items))
        };
        bounded(array, ty, at)
    }

    /// `None` if the value of one of them is not known.
    fn elements(&mut self, element: &Type) -> Read<Option<Vec<Value>>> {
        self.expect("{")?;
        let items = self.list("}", |reader| {
            let (at, item) = (reader.at(), reader.expression(None)?);
            Ok(reader.store(item, Site::Assignment, element, at)?.value)
        })?;
        Ok(items.into_iter().collect())
    }

    /// `[] { 1, 2 }`, after `new`
    pub fn implicitly_typed_array(&mut self) -> Read<Operand> {
        let at = self.at();
        ["[", "]", "{"].into_iter().try_for_each(|symbol| self.expect(symbol))?;
        let items = self.list("}", |reader| reader.expression(None))?;
        let ty = match items.first() {
            Some(first) if items.iter().all(|item| item.ty == first.ty) => first.ty.clone().array(),
            _ => return Err(Fault::new(at, "write the element type, since the elements do not share one")),
        };
        let values: Option<_> = items.into_iter().map(|item| item.value).collect();
        bounded(values.map(|values| Value::Items(ty.clone(), values)), &ty, at)
    }

    /// `[3]` or `[2, 3]`, after `new` and a type
    pub fn sized_array(&mut self, innermost: Type) -> Read<Operand> {
        let at = self.at();
        self.expect("[")?;
        let lengths = self.list("]", Self::length)?;
        let element = self.with_ranks(innermost)?;
        let row = |length| vec![self.default_value(&element); length];
        let array = match lengths[..] {
            [length] => Value::Items(element.clone().array(), row(length)),
            [rows, columns] => {
                Value::Rows(Type::Rectangular(element.clone().into()), vec![row(columns); rows])
            }
            _ => return Err(Fault::outside(at, "arrays of rank 3 or more", self.dialect)),
        };
        let ty = array.ty();
        if self.peek() == "{" { self.array_initializer(&ty) } else { bounded(Some(array), &ty, at) }
    }

    fn length(&mut self) -> Read<usize> {
        let at = self.at();
        let length = match self.expression(None)?.value {
            Some(Value::Integer(_, length)) => usize::try_from(length).ok(),
            _ => None,
        };
        let cause = || Fault::new(at, format!("a length is an integer from 0 to {MOST_ELEMENTS}"));
        length.filter(|length| *length <= MOST_ELEMENTS).ok_or_else(cause)
    }
}

fn bounded(array: Option<Value>, ty: &Type, at: usize) -> Read<Operand> {
    fn size(value: &Value) -> usize {
        value.parts().into_iter().map(|part| 1 + size(part)).sum()
    }
    match array {
        Some(array) if size(&array) > MOST_ELEMENTS => {
            Err(Fault::new(at, format!("an array has at most {MOST_ELEMENTS} elements in all")))
        }
        Some(array) => Ok(Operand::of(array)),
        None => Ok(Operand::unknown(ty.clone())),
    }
}
