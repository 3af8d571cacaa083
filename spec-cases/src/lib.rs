//! The YAML files of castcheck's suite, embedded so that the binary works anywhere.

use include_dir::{Dir, include_dir};

/// The rules, a file for each dialect.
pub static CATALOGUE: Dir = include_dir!("$CARGO_MANIFEST_DIR/catalogue");

/// The cases, a folder for each dialect.
pub static CASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/cases");

/// The known departures, a file for each dialect.
pub static ERRATA: Dir = include_dir!("$CARGO_MANIFEST_DIR/errata");
