//! What stands between a client's messages and tower-lsp's service, which by itself dies of a malformed
//! message or a panic, stays after `exit`, and makes messages wait for a free slot.

use std::ops::ControlFlow;
use std::panic::AssertUnwindSafe;
use std::process::ExitCode;
use std::sync::mpsc::Sender;

use futures::{FutureExt, SinkExt, StreamExt};
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Id, Request, Response};
use tower_lsp::{ClientSocket, LanguageServer, LspService};
use tower_service::Service;

use crate::uris;

/// Hands messages to the service, one at a time and in order.
pub(crate) struct Guard<S> {
    service: LspService<S>,
    replies: futures::stream::SplitSink<ClientSocket, Response>,
    output: Sender<Value>,
    is_shut_down: bool,
}

impl<S: LanguageServer> Guard<S> {
    pub(crate) fn new((service, socket): (LspService<S>, ClientSocket), output: Sender<Value>) -> Self {
        let (replies, mut requests) = StreamExt::split(socket);
        let to_client = output.clone();
        tokio::spawn(async move {
            while let Some(request) = requests.next().await {
                let _ = to_client.send(json!(request));
            }
        });
        Self { service, replies, output, is_shut_down: false }
    }

    /// 0 after a `shutdown`, and otherwise 1.
    pub(crate) fn exit_code(&self) -> ExitCode {
        if self.is_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }

    /// Breaks when the client says `exit`.
    pub(crate) async fn receive(&mut self, message: Result<Value, Error>) -> ControlFlow<()> {
        match message.map_err(|error| Response::from_error(Id::Null, error)).and_then(classify) {
            Ok(Message::Request(request)) if request.method() == "exit" => return ControlFlow::Break(()),
            Ok(Message::Request(request)) => self.dispatch(request),
            Ok(Message::Reply(reply)) => drop(self.replies.send(reply).await),
            Err(refusal) => respond(&self.output, Some(refusal)),
        }
        ControlFlow::Continue(())
    }

    /// Runs a handler up to its first wait before the next message is looked at, which keeps edits in order.
    fn dispatch(&mut self, request: Request) {
        let is_shutdown = request.method() == "shutdown";
        let id = request.id().cloned();
        let mut handler = AssertUnwindSafe(self.service.call(request)).catch_unwind().map(|outcome| {
            let error = match outcome {
                Ok(Ok(Some(response))) => return Some(response),
                // tower-lsp leaves a request for an unknown `$/` method unanswered.
                Ok(_) => Error::method_not_found(),
                Err(_) => Error::internal_error(),
            };
            id.map(|id| Response::from_error(id, error))
        });
        if let Some(response) = (&mut handler).now_or_never() {
            self.is_shut_down |= is_shutdown && response.as_ref().is_some_and(Response::is_ok);
            respond(&self.output, response);
        } else {
            let output = self.output.clone();
            tokio::spawn(async move { respond(&output, handler.await) });
        }
    }
}

fn respond(output: &Sender<Value>, response: Option<Response>) {
    if let Some(response) = response {
        // A closed output means that the editor is gone; the end of the input follows.
        let _ = output.send(json!(response));
    }
}

enum Message {
    Request(Request),
    Reply(Response),
}

fn classify(mut message: Value) -> Result<Message, Response> {
    uris::disguise(&mut message);
    let id = serde_json::from_value(message["id"].clone()).unwrap_or(Id::Null);
    let invalid = |_| Response::from_error(id.clone(), Error::invalid_request());
    let Some(fields) = message.as_object_mut().filter(|fields| fields.contains_key("method")) else {
        return serde_json::from_value(message).map(Message::Reply).map_err(invalid);
    };
    if fields["method"] == "shutdown" || fields.get("params").is_some_and(Value::is_null) {
        fields.remove("params");
    }
    if fields["method"] == "initialize" {
        let params = fields.remove("params").unwrap_or_default();
        fields.insert("params".to_owned(), opaque_initialize_params(&params));
    }
    serde_json::from_value(message).map(Message::Request).map_err(invalid)
}

/// One field that tower-lsp can't read, such as an empty root or a capability newer than it, would fail the
/// whole handshake. So the capabilities travel as plain JSON, and what we never use stays behind.
fn opaque_initialize_params(params: &Value) -> Value {
    json!({
        "processId": params["processId"].as_u64().and_then(|id| u32::try_from(id).ok()),
        "initializationOptions": params["initializationOptions"],
        "capabilities": {"experimental": params["capabilities"]},
    })
}

#[cfg(test)]
mod tests {
    use tower_lsp::jsonrpc::Result;
    use tower_lsp::lsp_types::{InitializeParams, InitializeResult, InitializedParams};

    use super::*;

    struct Panicky;

    #[tower_lsp::async_trait]
    impl LanguageServer for Panicky {
        async fn initialize(&self, _: InitializeParams) -> Result<InitializeResult> {
            Ok(InitializeResult::default())
        }

        async fn initialized(&self, _: InitializedParams) {
            panic!("in a notification")
        }

        async fn shutdown(&self) -> Result<()> {
            Ok(())
        }
    }

    impl Panicky {
        async fn fail(&self) -> Result<()> {
            tokio::task::yield_now().await;
            panic!("in a request")
        }
    }

    #[test]
    fn a_panic_fails_its_own_request_only() {
        let (output, responses) = std::sync::mpsc::channel();
        tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
            let service = LspService::build(|_| Panicky).custom_method("fail", Panicky::fail).finish();
            let mut guard = Guard::new(service, output);
            for message in [
                json!({"jsonrpc": "2.0", "id": 1, "method": "initialize"}),
                json!({"jsonrpc": "2.0", "method": "initialized", "params": {}}),
                json!({"jsonrpc": "2.0", "id": 2, "method": "fail"}),
                json!({"jsonrpc": "2.0", "id": 3, "method": "shutdown"}),
            ] {
                assert!(guard.receive(Ok(message)).await.is_continue());
                tokio::task::yield_now().await;
            }
        });
        let outcomes: Vec<_> = responses.try_iter().map(|r| json!([r["id"], r["error"]["code"]])).collect();
        assert_eq!(outcomes, [json!([1, null]), json!([2, -32603]), json!([3, null])]);
    }
}
