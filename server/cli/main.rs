//! The `nfa` command line.

fn main() {}
