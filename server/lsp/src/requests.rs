//! The requests beyond LSP, as docs/protocol.md describes them.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use nfa_analysis::{Analysis, Form, Picture, Reason, Unavailable};
use nfa_automata::Budget;
use nfa_formats::{Format, Labels};
use serde::Deserialize;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{Position, TextDocumentIdentifier};

use crate::server::Server;
use crate::snapshot::{Document, on_worker};

type Answer = std::result::Result<Value, Unavailable>;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Target {
    pub text_document: TextDocumentIdentifier,
    position: Option<Position>,
    name: Option<String>,
}

impl Target {
    pub(crate) fn locate(self, document: &Document) -> nfa_analysis::Target {
        match self.name {
            Some(name) => nfa_analysis::Target::Named(name),
            None => nfa_analysis::Target::At(document.text.offset(self.position.unwrap_or_default())),
        }
    }
}

#[derive(Deserialize)]
pub(crate) struct RunParams {
    #[serde(flatten)]
    target: Target,
    word: String,
}

#[derive(Deserialize)]
pub(crate) struct ExportParams {
    #[serde(flatten)]
    target: Target,
    format: String,
    form: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ImportParams {
    file_name: String,
    base64: String,
    labels: Option<String>,
}

impl Server {
    pub(crate) async fn preview(&self, target: Target) -> Result<Value> {
        self.ask(target, |analysis, document, target, budget| {
            let preview = analysis.preview(target, budget)?;
            Ok(json!({
                "name": preview.name,
                "kind": preview.keyword,
                "version": document.version,
                "range": document.text.range(preview.span),
                "automata": preview.automata,
                "nfa": or_refusal(preview.written.map(|written| picture(document, written))),
                "dfa": or_refusal(preview.derived.map(|derived| picture(document, derived))),
            }))
        })
        .await
    }

    pub(crate) async fn run(&self, params: RunParams) -> Result<Value> {
        self.ask(params.target, move |analysis, document, target, budget| {
            let run = analysis.trace(target, &params.word, budget)?;
            let steps = run.steps.iter().map(|step| {
                json!({"symbol": step.symbol, "nfa": step.active, "dfa": step.derived, "subset": step.subset})
            });
            Ok(json!({
                "name": run.name,
                "version": document.version,
                "accepted": run.accepted,
                "symbols": run.symbols,
                "steps": steps.collect::<Value>(),
                "trace": run.text,
            }))
        })
        .await
    }

    pub(crate) async fn table(&self, target: Target) -> Result<Value> {
        self.ask(target, |analysis, document, target, budget| {
            let table = analysis.derived_table(target, budget)?;
            Ok(json!({"name": table.name, "version": document.version, "text": table.text}))
        })
        .await
    }

    pub(crate) async fn export(&self, params: ExportParams) -> Result<Value> {
        let form = match params.form.as_deref() {
            None | Some("written") => Form::Written,
            Some("dfa") => Form::Dfa,
            Some("minimal") => Form::Minimal,
            Some(other) => return Err(unknown("form", other)),
        };
        let format = Format::from_name(&params.format).ok_or_else(|| unknown("format", &params.format))?;
        self.ask(params.target, move |analysis, _, target, budget| {
            let file = analysis.export(target, form, format, budget)?;
            Ok(json!({"text": file.text, "fileName": file.name}))
        })
        .await
    }

    pub(crate) async fn import(&self, params: ImportParams) -> Result<Value> {
        let labels = match params.labels.as_deref() {
            None | Some("jflap") => Labels::Jflap,
            Some("lists") => Labels::Lists,
            Some(other) => return Err(unknown("labels", other)),
        };
        on_worker(move || {
            let bytes = BASE64_STANDARD.decode(&params.base64);
            let bytes = bytes.map_err(|error| Error::invalid_params(format!("base64: {error}")))?;
            let imported = nfa_analysis::import(&params.file_name, &bytes, labels);
            Ok(or_refusal(imported.map(|file| json!({"text": file.text, "warnings": file.warnings}))))
        })
        .await
    }

    async fn ask(
        &self,
        target: Target,
        question: impl FnOnce(&Analysis, &Document, &nfa_analysis::Target, &Budget) -> Answer + Send + 'static,
    ) -> Result<Value> {
        let snapshot = self.snapshot(&target.text_document)?;
        if let Some(message) = snapshot.size_complaint() {
            return Ok(or_refusal(Err(Unavailable { reason: Reason::TooLarge, message })));
        }
        let answer = snapshot.compute(|analysis, document, budget| {
            or_refusal(question(analysis, document, &target.locate(document), budget))
        });
        answer.await
    }
}

fn unknown(field: &str, value: &str) -> Error {
    Error::invalid_params(format!("{value:?} is not a value of {field}"))
}

fn picture(document: &Document, picture: Picture) -> Value {
    let states = picture
        .states
        .into_iter()
        .map(|(name, span)| json!({"name": name, "range": span.map(|span| document.text.range(span))}));
    json!({"svg": picture.svg, "states": states.collect::<Value>()})
}

fn or_refusal(answer: Answer) -> Value {
    answer.unwrap_or_else(|Unavailable { reason, message }| {
        let reason = match reason {
            Reason::Missing => "missing",
            Reason::Broken => "broken",
            Reason::TooLarge => "too-large",
            Reason::Hints => "hints",
        };
        json!({"refusal": {"reason": reason, "message": message}})
    })
}
