//! The `.jff` reader, with both readings of labels.
#![no_main]

use nfa_formats::{Format, Labels};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let labels = if bytes.len().is_multiple_of(2) { Labels::Jflap } else { Labels::Lists };
    nfa_fuzz::check_import(Format::Jff, bytes, labels);
});
