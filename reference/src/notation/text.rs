//! Names and strings.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::ops::Deref;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use smol_str::SmolStr;

/// A short text that is cheap to copy: the name of a type or an operator, or an object's identity.
#[derive(Clone, Debug, Default, Eq, PartialOrd, Ord)]
pub struct Name {
    text: SmolStr,
    /// The length and the first bytes, which are all there is to most names. Comparing names is the
    /// commonest thing that the reference does.
    start: u64,
}

const BYTES_IN_START: usize = 7;

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        let length = text.len().min(u8::MAX.into()) as u64;
        let start = text.bytes().take(BYTES_IN_START).fold(0, |start, byte| start << 8 | u64::from(byte));
        Self { text: text.into(), start: start << 8 | length }
    }
}

impl PartialEq for Name {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.start == other.start
            && (usize::from(self.start as u8) <= BYTES_IN_START || self.text == other.text)
    }
}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

impl Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self)
    }
}

impl Serialize for Name {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(from_text(|text| Ok(text.into())))
    }
}

/// A string as UTF-16 code units, so that it can hold a lone surrogate.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Text(Vec<u16>);

impl Text {
    /// The code units.
    pub fn units(&self) -> &[u16] {
        &self.0
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self(text.encode_utf16().collect())
    }
}

impl From<Vec<u16>> for Text {
    fn from(units: Vec<u16>) -> Self {
        Self(units)
    }
}

/// A lone surrogate shows as U+FFFD.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&String::from_utf16_lossy(&self.0))
    }
}

/// A visitor, and a seed, that hands a string to `parse` without copying it.
pub(super) fn from_text<T, F: FnOnce(&str) -> Result<T, String>>(parse: F) -> FromText<T, F> {
    FromText(parse, PhantomData)
}

pub(super) struct FromText<T, F>(F, PhantomData<T>);

impl<T, F: FnOnce(&str) -> Result<T, String>> Visitor<'_> for FromText<T, F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text (in JSON, numbers and Booleans inside a value are quoted too)")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.0(text).map_err(E::custom)
    }
}

impl<'de, T, F: FnOnce(&str) -> Result<T, String>> de::DeserializeSeed<'de> for FromText<T, F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}
