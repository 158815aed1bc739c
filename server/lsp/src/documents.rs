//! The open documents. Only the message loop changes them, and it never waits while it does.

use std::collections::HashMap;
use std::sync::Arc;

use nfa_analysis::{Cache, Settings};
use tokio::sync::watch;
use tower_lsp::Client;
use tower_lsp::lsp_types::{DidChangeTextDocumentParams, TextDocumentItem, Url};

use crate::capabilities::Capabilities;
use crate::position::Text;
use crate::publisher;
use crate::snapshot::{Document, Snapshot};

#[derive(Default)]
pub(crate) struct Documents {
    pub client: Capabilities,
    settings: Settings,
    /// What the user has been told is wrong with them.
    pub complaints: Vec<String>,
    /// The newest snapshot of each, watched by its publisher.
    open: HashMap<Url, watch::Sender<Arc<Snapshot>>>,
}

impl Documents {
    pub(crate) fn snapshot(&self, uri: &Url) -> Option<Arc<Snapshot>> {
        self.open.get(uri).map(|newest| Arc::clone(&newest.borrow()))
    }

    pub(crate) fn open(&mut self, item: TextDocumentItem, client: Client) {
        self.close(&item.uri);
        let (newest, snapshots) = watch::channel(Snapshot::new(Document {
            uri: item.uri.clone(),
            version: item.version,
            text: Text::new(&item.text, self.client.encoding),
            settings: self.settings.clone(),
            cache: Cache::default(),
            client: self.client,
        }));
        self.open.insert(item.uri, newest);
        tokio::spawn(publisher::follow(snapshots, client));
    }

    pub(crate) fn change(&self, params: DidChangeTextDocumentParams) {
        let Some(newest) = self.open.get(&params.text_document.uri) else { return };
        advance(newest, |document| {
            document.version = params.text_document.version;
            for change in params.content_changes {
                document.text.replace(change.range, &change.text);
            }
        });
    }

    /// Whether it was open.
    pub(crate) fn close(&mut self, uri: &Url) -> bool {
        self.open.remove(uri).map(|newest| newest.borrow().retire()).is_some()
    }

    /// Whether the settings are new.
    pub(crate) fn configure(&mut self, settings: Settings) -> bool {
        if settings == self.settings {
            return false;
        }
        for newest in self.open.values() {
            advance(newest, |document| document.settings = settings.clone());
        }
        self.settings = settings;
        true
    }
}

fn advance(newest: &watch::Sender<Arc<Snapshot>>, change: impl FnOnce(&mut Document)) {
    let mut document = newest.borrow().document.clone();
    change(&mut document);
    newest.send_replace(Snapshot::new(document)).retire();
}
