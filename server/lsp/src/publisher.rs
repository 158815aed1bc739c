//! Which diagnostics are on screen: the newest snapshot's, the cheap ones first.

use std::sync::Arc;

use nfa_analysis::Code;
use tokio::sync::watch;
use tower_lsp::Client;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{Diagnostic, DiagnosticSeverity, NumberOrString};

use crate::responses;
use crate::snapshot::Snapshot;

/// Follows one document until it is closed. Of a burst of edits, only the first and last are analysed.
pub(crate) async fn follow(mut snapshots: watch::Receiver<Arc<Snapshot>>, client: Client) {
    loop {
        let snapshot = Arc::clone(&snapshots.borrow_and_update());
        check(snapshot, &client).await;
        if snapshots.changed().await.is_err() {
            return;
        }
    }
}

async fn check(snapshot: Arc<Snapshot>, client: &Client) {
    if let Some(message) = snapshot.size_complaint() {
        return publish(&snapshot, Ok(vec![file_error(Some(Code::TooLarge), message)]), client).await;
    }
    let quick = snapshot
        .compute(|analysis, document, _| {
            let report = analysis.quick_diagnostics();
            (responses::diagnostics(document, &report.diagnostics), report.finished)
        })
        .await;
    let has_more = matches!(quick, Ok((_, false)));
    publish(&snapshot, quick.map(|(diagnostics, _)| diagnostics), client).await;
    if has_more {
        let client = client.clone();
        tokio::spawn(async move {
            let all = snapshot.compute(|analysis, document, budget| {
                responses::diagnostics(document, &analysis.diagnostics(budget))
            });
            publish(&snapshot, all.await, &client).await;
        });
    }
}

/// Nothing runs between the look at staleness and the sending, so old diagnostics never follow new ones.
async fn publish(snapshot: &Snapshot, diagnostics: Result<Vec<Diagnostic>>, client: &Client) {
    if snapshot.is_stale() {
        return;
    }
    // Silence after a panic would look like a pass.
    let diagnostics = diagnostics.unwrap_or_else(|_| {
        let message =
            "this file was not checked, because of a fault in nfa itself; the server's log has more";
        vec![file_error(None, message.to_owned())]
    });
    let document = &snapshot.document;
    client.publish_diagnostics(document.uri.clone(), diagnostics, Some(document.version)).await;
}

fn file_error(code: Option<Code>, message: String) -> Diagnostic {
    Diagnostic {
        severity: Some(DiagnosticSeverity::ERROR),
        code: code.map(|code| NumberOrString::String(code.name().to_owned())),
        source: Some(responses::SOURCE.to_owned()),
        message,
        ..Diagnostic::default()
    }
}
