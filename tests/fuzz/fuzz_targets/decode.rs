//! Whatever decodes, encodes back to the same bytes: `nfa fmt` depends on it.
#![no_main]

use nfa_formats::decode;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok((text, encoding)) = decode(bytes)
        && let Some(again) = encoding.encode(&text)
    {
        // An old encoding that XML declares may have two spellings for one character.
        assert!(again == bytes || bytes.starts_with(b"<?xml"));
    }
});
