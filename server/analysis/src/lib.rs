//! Diagnostics and editor features for .nfa files.
