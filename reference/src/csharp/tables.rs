//! The numeric tables of 6.1.2 and 6.2.1, a row for each source type.

use crate::{Integer, Type};

const SBYTE: Type = Type::Integer(Integer::SByte);
const BYTE: Type = Type::Integer(Integer::Byte);
const SHORT: Type = Type::Integer(Integer::Short);
const USHORT: Type = Type::Integer(Integer::UShort);
const INT: Type = Type::Integer(Integer::Int);
const UINT: Type = Type::Integer(Integer::UInt);
const LONG: Type = Type::Integer(Integer::Long);
const ULONG: Type = Type::Integer(Integer::ULong);
const CHAR: Type = Type::CHAR;
const FLOAT: Type = Type::Float;
const DOUBLE: Type = Type::Double;
const DECIMAL: Type = Type::Decimal;

pub(super) struct Row {
    pub rule: &'static str,
    from: Type,
    pub to: &'static [Type],
}

const fn row(rule: &'static str, from: Type, to: &'static [Type]) -> Row {
    Row { rule, from, to }
}

#[rustfmt::skip]
static IMPLICIT: [Row; 10] = [
    row("csharp/6.1.2/from-sbyte",  SBYTE,  &[SHORT, INT, LONG, FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-byte",   BYTE,   &[SHORT, USHORT, INT, UINT, LONG, ULONG, FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-short",  SHORT,  &[INT, LONG, FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-ushort", USHORT, &[INT, UINT, LONG, ULONG, FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-int",    INT,    &[LONG, FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-uint",   UINT,   &[LONG, ULONG, FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-long",   LONG,   &[FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-ulong",  ULONG,  &[FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-char",   CHAR,   &[USHORT, INT, UINT, LONG, ULONG, FLOAT, DOUBLE, DECIMAL]),
    row("csharp/6.1.2/from-float",  FLOAT,  &[DOUBLE]),
];

#[rustfmt::skip]
static EXPLICIT: [Row; 12] = [
    row("csharp/6.2.1/from-sbyte",   SBYTE,   &[BYTE, USHORT, UINT, ULONG, CHAR]),
    row("csharp/6.2.1/from-byte",    BYTE,    &[SBYTE, CHAR]),
    row("csharp/6.2.1/from-short",   SHORT,   &[SBYTE, BYTE, USHORT, UINT, ULONG, CHAR]),
    row("csharp/6.2.1/from-ushort",  USHORT,  &[SBYTE, BYTE, SHORT, CHAR]),
    row("csharp/6.2.1/from-int",     INT,     &[SBYTE, BYTE, SHORT, USHORT, UINT, ULONG, CHAR]),
    row("csharp/6.2.1/from-uint",    UINT,    &[SBYTE, BYTE, SHORT, USHORT, INT, CHAR]),
    row("csharp/6.2.1/from-long",    LONG,    &[SBYTE, BYTE, SHORT, USHORT, INT, UINT, ULONG, CHAR]),
    row("csharp/6.2.1/from-ulong",   ULONG,   &[SBYTE, BYTE, SHORT, USHORT, INT, UINT, LONG, CHAR]),
    row("csharp/6.2.1/from-char",    CHAR,    &[SBYTE, BYTE, SHORT]),
    row("csharp/6.2.1/from-float",   FLOAT,   &[SBYTE, BYTE, SHORT, USHORT, INT, UINT, LONG, ULONG, CHAR, DECIMAL]),
    row("csharp/6.2.1/from-double",  DOUBLE,  &[SBYTE, BYTE, SHORT, USHORT, INT, UINT, LONG, ULONG, CHAR, FLOAT, DECIMAL]),
    row("csharp/6.2.1/from-decimal", DECIMAL, &[SBYTE, BYTE, SHORT, USHORT, INT, UINT, LONG, ULONG, CHAR, FLOAT, DOUBLE]),
];

pub(super) fn implicit_row(from: &Type) -> Option<&'static Row> {
    IMPLICIT.iter().find(|row| row.from == *from)
}

pub(super) fn explicit_row(from: &Type) -> Option<&'static Row> {
    EXPLICIT.iter().find(|row| row.from == *from)
}
