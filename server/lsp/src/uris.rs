//! A client knows its document by the very text of its URI. tower-lsp parses URIs as a browser does, which
//! respells some (`file://sérveur/`) and refuses others (a WebDAV drive's `file://host%40SSL/`), so those
//! travel through it in disguise.

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use serde_json::Value;
use tower_lsp::lsp_types::Url;

const SCHEME: &str = "nfa-verbatim:";

/// Disguises the URIs in a client's message that would not survive parsing.
pub(crate) fn disguise(message: &mut Value) {
    respell(message, &|uri| {
        let survives = !uri.starts_with(SCHEME) && Url::parse(uri).is_ok_and(|url| url.as_str() == uri);
        (!survives).then(|| format!("{SCHEME}{}", BASE64.encode(uri)))
    });
}

/// Gives the URIs in a message of ours the client's spelling.
pub(crate) fn restore(message: &mut Value) {
    respell(message, &original);
}

/// A URI as the client wrote it.
pub(crate) fn as_written(uri: &Url) -> String {
    original(uri.as_str()).unwrap_or_else(|| uri.to_string())
}

fn original(uri: &str) -> Option<String> {
    String::from_utf8(BASE64.decode(uri.strip_prefix(SCHEME)?).ok()?).ok()
}

/// URIs are the values of `uri` and the keys of `changes`. The JSON reader has limited the depth.
fn respell(value: &mut Value, spelling: &impl Fn(&str) -> Option<String>) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| respell(item, spelling)),
        Value::Object(fields) => {
            for (key, field) in fields {
                match (key.as_str(), field) {
                    ("uri", Value::String(uri)) => *uri = spelling(uri).unwrap_or_else(|| uri.clone()),
                    ("changes", Value::Object(changes)) => {
                        let entries = std::mem::take(changes).into_iter();
                        *changes =
                            entries.map(|(uri, edits)| (spelling(&uri).unwrap_or(uri), edits)).collect();
                    }
                    (_, other) => respell(other, spelling),
                }
            }
        }
        _ => {}
    }
}
