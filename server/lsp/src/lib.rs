//! The language server: documents, scheduling and the conversion of positions.
//!
//! Every feature lives in `nfa_analysis`; this crate only carries questions there and answers back.

mod capabilities;
mod documents;
mod frames;
mod guard;
mod position;
mod publisher;
mod requests;
mod responses;
mod server;
mod settings;
mod snapshot;
mod transport;
mod uris;

pub use position::{Encoding, Text};
pub use transport::serve;
