//! Starting, leaving, and clients that misbehave.

use serde_json::{Value, json};

use crate::client::{Client, LECTURE, document, each, nth_from_end};

#[test]
fn it_leaves_when_told_though_its_input_is_open() {
    let mut client = Client::editing(LECTURE);
    assert_eq!(client.request("shutdown", Value::Null), Value::Null);
    assert_eq!(client.error("textDocument/documentSymbol", document())["code"], -32600);
    client.notify("exit", Value::Null);
    assert_eq!(client.exit_code(), Some(0));
}

#[test]
fn an_exit_without_a_shutdown_is_a_failure() {
    let mut client = Client::spawn();
    assert_eq!(client.error("shutdown", Value::Null)["code"], -32002);
    client.notify("exit", Value::Null);
    assert_eq!(client.exit_code(), Some(1));
}

#[test]
fn the_last_response_is_written_before_it_leaves() {
    let mut client = Client::editing(LECTURE);
    let id = client.send_request("shutdown", json!({}));
    client.notify("exit", Value::Null);
    assert_eq!(client.response(&id).get("result"), Some(&Value::Null));
}

#[test]
fn it_leaves_when_its_input_ends_in_the_middle_of_work() {
    let mut client = Client::editing(&(nth_from_end("N", 40) + "assert minimize(N) is complete\n"));
    client.diagnostics();
    client.send_bytes(b"Content-Length: 100\r\n\r\n{");
    client.close_input();
    assert_eq!(client.exit_code(), Some(1));
}

#[cfg(unix)]
#[test]
fn it_leaves_when_its_editor_dies_though_its_input_is_open() {
    let editor = Client::spawn();
    let mut client = Client::spawn();
    client.request("initialize", json!({"processId": editor.process_id(), "capabilities": {}}));
    drop(editor);
    assert_eq!(client.exit_code(), Some(1));
}

#[test]
fn a_malformed_message_gets_its_error_and_costs_nothing_else() {
    let mut client = Client::editing(LECTURE);
    let nested = "[".repeat(100_000);
    for (body, id, code) in [
        ("{", Value::Null, -32700),
        ("", Value::Null, -32700),
        (&nested, Value::Null, -32700),
        ("[]", Value::Null, -32600),
        ("7", Value::Null, -32600),
        (r#"{"id": 5, "method": "shutdown"}"#, json!(5), -32600),
        (r#"{"jsonrpc": "2.0", "id": "x", "method": 1}"#, json!("x"), -32600),
        (r#"{"jsonrpc": "2.0", "id": 6, "method": "textDocument/hover"}"#, json!(6), -32602),
        (r#"{"jsonrpc": "2.0", "id": 7, "method": "initialize", "params": {}}"#, json!(7), -32600),
    ] {
        client.send_body(body);
        assert_eq!(client.response(&id)["error"]["code"], code, "{body:.60}");
    }
    client.send_body(r#"{"jsonrpc": "2.0", "id": 99, "result": "a reply to nothing"}"#);
    client.notify("textDocument/didChange", json!({"textDocument": 3}));
    assert_eq!(each(&client.request("textDocument/documentSymbol", document()), "/name"), ["N"]);
}

#[test]
fn a_lower_case_header_is_a_header() {
    let mut client = Client::spawn();
    let body = r#"{"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {"capabilities": {}}}"#;
    client.send_bytes(format!("content-length: {}\r\n\r\n{body}", body.len()).as_bytes());
    assert_eq!(client.response(&json!(1))["result"]["serverInfo"]["name"], "nfa");
}

#[test]
fn unknown_requests_are_refused_and_unknown_notifications_passed_over() {
    let mut client = Client::editing(LECTURE);
    client.notify("$/unknown", json!({}));
    client.notify("unknown", json!({}));
    client.notify("$/cancelRequest", json!({"id": 1234}));
    for method in ["unknown", "$/unknown"] {
        assert_eq!(client.error(method, json!({}))["code"], -32601);
    }
}

#[test]
fn an_odd_handshake_succeeds() {
    for params in [
        json!({}),
        json!({"rootUri": "", "processId": -1, "capabilities": [], "initializationOptions": 3}),
        json!({"capabilities": {"textDocument": {"hover": {"contentFormat": ["hologram"]}}}, "trace": "loud"}),
    ] {
        let offer = Client::spawn().request("initialize", params)["capabilities"].take();
        assert_eq!(offer["positionEncoding"], "utf-16");
        assert_eq!([&offer["renameProvider"], &offer["codeActionProvider"]], [true, true]);
    }
}

/// A request that runs until the editor's limit of states stops it.
fn costly_request(client: &mut Client) -> Value {
    client.send_request("nfa/export", client.at("nfa", json!({"format": "json", "form": "minimal"})))
}

#[test]
fn any_number_of_running_requests_can_be_cancelled() {
    let mut client = Client::editing(&nth_from_end("N", 40));
    let ids: Vec<_> = (0..8).map(|_| costly_request(&mut client)).collect();
    for id in ids.iter().rev() {
        client.notify("$/cancelRequest", json!({"id": id}));
        assert_eq!(client.response(id)["error"]["code"], -32800);
    }
}

#[test]
fn an_edit_or_a_close_stops_the_work_on_the_old_text() {
    let mut client = Client::editing(&nth_from_end("N", 40));
    let id = costly_request(&mut client);
    client.edit(0..0, "\n");
    assert_eq!(client.response(&id)["error"]["code"], -32801);
    let id = costly_request(&mut client);
    client.close();
    assert_eq!(client.response(&id)["error"]["code"], -32801);
}

#[test]
fn a_hover_is_answered_though_an_edit_follows_it() {
    let mut client = Client::editing(&nth_from_end("N", 40));
    let id = client.send_request("textDocument/hover", client.at("nfa", json!({})));
    client.edit(0..0, "\n");
    assert_eq!(client.response(&id)["result"]["contents"]["kind"], "markdown");
}

#[test]
fn a_reply_to_a_cancelled_command_does_no_harm() {
    let mut client = Client::editing(LECTURE);
    let command = json!({"command": "nfa.insertTable", "arguments": [document()]});
    let id = client.send_request("workspace/executeCommand", command);
    let request = client.next("workspace/applyEdit");
    client.notify("$/cancelRequest", json!({"id": id}));
    assert_eq!(client.response(&id)["error"]["code"], -32800);
    client.reply(&request, json!({"applied": false}));
    assert_eq!(client.request("shutdown", Value::Null), Value::Null);
}
