//! The handlers.

use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{InitializeParams, InitializeResult};
use tower_lsp::{ClientSocket, LanguageServer, LspService};

pub(crate) struct Server;

impl Server {
    pub(crate) fn service() -> (LspService<Self>, ClientSocket) {
        LspService::new(|_| Self)
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Server {
    async fn initialize(&self, _: InitializeParams) -> Result<InitializeResult> {
        Ok(InitializeResult::default())
    }

    async fn shutdown(&self) -> Result<()> {
        Ok(())
    }
}
