//! States and symbols as numbers, counted from 0 in the order that the user sees them.

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            /// The one at a position in a list.
            #[inline]
            pub fn new(index: usize) -> Self {
                debug_assert!(u32::try_from(index).is_ok());
                Self(index as u32)
            }

            /// Its position in a list.
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id! {
    /// A state of one automaton.
    StateId
}
id! {
    /// A symbol of one alphabet.
    SymbolId
}

/// What a move reads: a symbol, or `None` for ε.
pub type Label = Option<SymbolId>;

/// A sequence of symbols.
pub type Word = Vec<SymbolId>;

/// One of the two automata of a comparison or an operation. The only operand is `Left`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The first.
    Left,
    /// The second.
    Right,
}
