//! The editor's settings, from JSON.

use nfa_analysis::Settings;
use serde_json::Value;

/// The settings' name in an editor's configuration.
pub(crate) const SECTION: &str = "nfa";

/// The settings in a section, and what is wrong with any of them. The section has the plugin's own too.
pub(crate) fn read(section: &Value) -> (Settings, Vec<String>) {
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
