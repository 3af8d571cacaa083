//! The parser of the protocol's lines.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| castcheck::fuzzing::protocol_line(bytes));
