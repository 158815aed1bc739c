//! The editor's settings: how they reach us, and reading them from JSON.

use nfa_analysis::Settings;
use serde_json::Value;
use tower_lsp::lsp_types::notification::{DidChangeConfiguration, Notification};
use tower_lsp::lsp_types::{ConfigurationItem, MessageType, Registration};

use crate::server::Server;

/// The settings' name in an editor's configuration.
pub(crate) const SECTION: &str = "nfa";

impl Server {
    pub(crate) fn configure(&self, section: &Value) {
        let (settings, complaints) = read(section);
        let mut documents = self.documents();
        // One setting can reach us twice, pushed and pulled.
        for complaint in complaints.iter().filter(|&it| !documents.complaints.contains(it)).cloned() {
            self.tell(|client| async move { client.show_message(MessageType::WARNING, complaint).await });
        }
        documents.complaints = complaints;
        if documents.configure(settings) {
            if documents.client.refresh_lenses {
                self.tell(|client| async move { client.code_lens_refresh().await });
            }
            if documents.client.refresh_inlay_hints {
                self.tell(|client| async move { client.inlay_hint_refresh().await });
            }
        }
    }

    /// A client that follows the protocol's pull model sends no settings, nor news of a change, unasked.
    pub(crate) fn subscribe_to_settings(&self) {
        let announced = self.documents().client;
        if announced.brought_settings {
            return;
        }
        if announced.register_configuration {
            let method = DidChangeConfiguration::METHOD.to_owned();
            let registration = Registration { id: SECTION.to_owned(), method, register_options: None };
            self.tell(|client| async move { client.register_capability(vec![registration]).await });
        }
        self.pull_settings();
    }

    pub(crate) fn pull_settings(&self) {
        if !self.documents().client.configuration {
            return;
        }
        let server = self.clone();
        self.tell(|client| async move {
            let item = ConfigurationItem { scope_uri: None, section: Some(SECTION.to_owned()) };
            if let Ok([section]) = client.configuration(vec![item]).await.as_deref()
                && !section.is_null()
            {
                server.configure(section);
            }
        });
    }
}

/// The settings in a section, and what is wrong with any of them. The section has the plugin's own too.
fn read(section: &Value) -> (Settings, Vec<String>) {
    let mut settings = Settings::default();
    let mut complaints = Vec::new();
    for (key, _) in Settings::KEYS {
        let outcome = match &section[key] {
            Value::Null => Ok(()),
            Value::String(value) => settings.set(key, value),
            value => settings.set(key, &value.to_string()),
        };
        complaints.extend(outcome.err().map(|why| format!("The setting {SECTION}.{key} is ignored: {why}")));
    }
    (settings, complaints)
}
