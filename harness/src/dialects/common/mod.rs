//! What the dialects' folders are built from.

pub(crate) mod dice;
pub(crate) mod edges;
pub(crate) mod model;
pub(crate) mod numbers;
pub(crate) mod programs;
pub(crate) mod rewrite;
pub(crate) mod scene;
pub(crate) mod syntax;

pub(super) mod dotnet;
pub(super) mod numerals;
pub(super) mod strings;
pub(crate) mod world;

mod profile;

pub(crate) use profile::Profile;
