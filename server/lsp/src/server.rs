//! The handlers: each takes a snapshot, asks the analysis one question, and converts the answer.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use serde_json::Value;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, ClientSocket, LanguageServer, LspService};

use crate::capabilities::{APPLY_EDIT, Capabilities, INSERT_TABLE};
use crate::documents::Documents;
use crate::requests::Target;
use crate::snapshot::Snapshot;
use crate::{responses, settings, uris};

/// The protocol's code for a request that was understood and refused.
const REQUEST_FAILED: i64 = -32803;

#[derive(Clone)]
pub(crate) struct Server {
    client: Client,
    documents: Arc<Mutex<Documents>>,
}

impl Server {
    pub(crate) fn service() -> (LspService<Self>, ClientSocket) {
        LspService::build(|client| Self { client, documents: Arc::default() })
            .custom_method("nfa/preview", Self::preview)
            .custom_method("nfa/run", Self::run)
            .custom_method("nfa/table", Self::table)
            .custom_method("nfa/export", Self::export)
            .custom_method("nfa/import", Self::import)
            .finish()
    }

    pub(crate) fn documents(&self) -> MutexGuard<'_, Documents> {
        self.documents.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn snapshot(&self, document: &TextDocumentIdentifier) -> Result<Arc<Snapshot>> {
        let snapshot = self.documents().snapshot(&document.uri);
        snapshot
            .ok_or_else(|| Error::invalid_params(format!("{} is not open", uris::as_written(&document.uri))))
    }

    /// A snapshot and the cursor's offset in it.
    fn cursor(&self, at: &TextDocumentPositionParams) -> Result<(Arc<Snapshot>, usize)> {
        let snapshot = self.snapshot(&at.text_document)?;
        let offset = snapshot.document.text.offset(at.position);
        Ok((snapshot, offset))
    }

    /// Speaks to the client from a task of its own: tower-lsp panics on a reply to a cancelled handler.
    pub(crate) fn tell<F>(&self, message: impl FnOnce(Client) -> F) -> tokio::task::JoinHandle<F::Output>
    where
        F: Future<Output: Send> + Send + 'static,
    {
        tokio::spawn(message(self.client.clone()))
    }

    async fn insert_table(&self, target: Target) -> Result<WorkspaceEdit> {
        let snapshot = self.snapshot(&target.text_document)?;
        let edit = snapshot.compute(move |analysis, document, budget| {
            let edits = analysis.insert_table(&target.locate(document), budget);
            edits.map(|edits| responses::workspace_edit(document, &edits))
        });
        edit.await?.map_err(|refusal| refused(refusal.message))
    }
}

fn refused(reason: String) -> Error {
    Error { code: ErrorCode::ServerError(REQUEST_FAILED), message: reason.into(), data: None }
}

fn argument<T: serde::de::DeserializeOwned>(params: ExecuteCommandParams) -> Result<T> {
    let argument = params.arguments.into_iter().next().unwrap_or_default();
    serde_json::from_value(argument).map_err(|error| Error::invalid_params(error.to_string()))
}

#[tower_lsp::async_trait]
impl LanguageServer for Server {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let options = params.initialization_options.unwrap_or_default();
        // The guard has put them there.
        let announced = params.capabilities.experimental.unwrap_or_default();
        self.configure(&options["settings"]);
        let capabilities = Capabilities::new(&announced, &options);
        self.documents().client = capabilities;
        serde_json::from_value(capabilities.offer()).map_err(|_| Error::internal_error())
    }

    async fn initialized(&self, _: InitializedParams) {
        self.subscribe_to_settings();
    }

    async fn shutdown(&self) -> Result<()> {
        Ok(())
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        match params.settings.get(settings::SECTION) {
            Some(section) => self.configure(section),
            None => self.pull_settings(),
        }
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        self.documents().open(params.text_document, self.client.clone());
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        self.documents().change(params);
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        let was_open = self.documents().close(&params.text_document.uri);
        if was_open {
            self.client.publish_diagnostics(params.text_document.uri, Vec::new(), None).await;
        }
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        let (snapshot, offset) = self.cursor(&params.text_document_position_params)?;
        let answer = snapshot.compute_briefly(move |analysis, document, budget| {
            let pictures = document.client.hover_pictures && document.client.markdown_hover;
            analysis.hover(offset, pictures, budget).map(|hover| responses::hover(document, hover))
        });
        answer.await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        let snapshot = self.snapshot(&params.text_document)?;
        let answer = snapshot.compute_briefly(move |analysis, document, budget| {
            let actions = analysis.actions(document.text.span(params.range), budget);
            Some(responses::actions(document, actions, params.context.only.as_deref()))
        });
        answer.await
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        if !self.documents().client.apply_edit {
            return Err(refused("this editor has not announced workspace.applyEdit".to_owned()));
        }
        let edit = match params.command.as_str() {
            INSERT_TABLE => self.insert_table(argument(params)?).await?,
            APPLY_EDIT => argument(params)?,
            other => return Err(Error::invalid_params(format!("there is no command {other}"))),
        };
        let reply = self.tell(|client| async move { client.apply_edit(edit).await }).await;
        let reason = match reply.map_err(|_| Error::internal_error())? {
            Ok(reply) if reply.applied => return Ok(None),
            Ok(reply) => reply.failure_reason,
            Err(error) => Some(error.message.into()),
        };
        let reason = reason.unwrap_or_else(|| "the text may have changed meanwhile, so try again".to_owned());
        Err(refused(format!("the editor did not make the edit: {reason}")))
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        let snapshot = self.snapshot(&params.text_document)?;
        let answer = snapshot.read(|analysis, document| {
            Some(responses::edits(document, &nfa_syntax::format_edits(analysis.text(), analysis.tree())))
        });
        answer.await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        let (snapshot, offset) = self.cursor(&params.text_document_position)?;
        let answer = snapshot.read(move |analysis, document| {
            Some(responses::completions(document, analysis.completions(offset)))
        });
        answer.await
    }

    async fn goto_definition(&self, params: GotoDefinitionParams) -> Result<Option<GotoDefinitionResponse>> {
        let (snapshot, offset) = self.cursor(&params.text_document_position_params)?;
        let answer = snapshot.read(move |analysis, document| {
            analysis.go_to_definition(offset).map(|span| responses::location(document, span).into())
        });
        answer.await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let (snapshot, offset) = self.cursor(&params.text_document_position)?;
        let answer = snapshot.read(move |analysis, document| {
            let references = analysis.references(offset).into_iter();
            let wanted = references.filter(|it| params.context.include_declaration || !it.is_definition);
            Some(wanted.map(|reference| responses::location(document, reference.span)).collect())
        });
        answer.await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        let (snapshot, offset) = self.cursor(&params.text_document_position_params)?;
        let answer = snapshot.read(move |analysis, document| {
            Some(responses::highlights(document, analysis.references(offset)))
        });
        answer.await
    }

    async fn prepare_rename(&self, at: TextDocumentPositionParams) -> Result<Option<PrepareRenameResponse>> {
        let (snapshot, offset) = self.cursor(&at)?;
        let range = snapshot.read(move |analysis, document| {
            analysis.rename_span(offset).map(|span| document.text.range(span))
        });
        Ok(Some(PrepareRenameResponse::Range(range.await?.map_err(refused)?)))
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        let (snapshot, offset) = self.cursor(&params.text_document_position)?;
        let edit = snapshot.read(move |analysis, document| {
            analysis.rename(offset, &params.new_name).map(|edits| responses::workspace_edit(document, &edits))
        });
        edit.await?.map(Some).map_err(refused)
    }

    async fn document_symbol(&self, params: DocumentSymbolParams) -> Result<Option<DocumentSymbolResponse>> {
        let snapshot = self.snapshot(&params.text_document)?;
        snapshot.read(|analysis, document| Some(responses::outline(document, analysis.outline()))).await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        let snapshot = self.snapshot(&params.text_document)?;
        snapshot.read(|analysis, document| Some(responses::folds(document, analysis.folds()))).await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        let snapshot = self.snapshot(&params.text_document)?;
        let answer =
            snapshot.read(|analysis, document| Some(responses::tokens(document, analysis.tokens()).into()));
        answer.await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        let snapshot = self.snapshot(&params.text_document)?;
        let answer = snapshot.compute(move |analysis, document, budget| {
            let hints = analysis.inlay_hints(document.text.span(params.range), budget);
            Some(responses::inlay_hints(document, hints))
        });
        answer.await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        let snapshot = self.snapshot(&params.text_document)?;
        let answer = snapshot
            .compute(|analysis, document, budget| Some(responses::lenses(document, analysis.lenses(budget))));
        answer.await
    }
}
