//! The `.mata` reader.
#![no_main]

use nfa_formats::{Format, Labels};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| nfa_fuzz::check_import(Format::Mata, bytes, Labels::Jflap));
