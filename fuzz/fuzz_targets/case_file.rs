//! The YAML loader.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| castcheck::fuzzing::case_file(bytes));
