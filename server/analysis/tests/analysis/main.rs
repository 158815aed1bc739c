//! The analysis from outside: diagnostics, actions and hovers on files as a student sees them.

mod actions;
mod automata;
mod expressions;
mod fixture;
mod hover;
mod limits;
mod properties;
mod random;
mod tables;
