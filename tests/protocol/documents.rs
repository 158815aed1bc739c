//! Keeping documents in step with the editor, and their diagnostics with them.

use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRunner};
use serde_json::{Value, json};

use crate::client::{Client, LECTURE, URI, document, each, items, modern_capabilities, nth_from_end};

#[test]
fn a_mistake_is_shown_and_its_fix_clears_it() {
    let mut client = Client::editing(LECTURE);
    assert!(client.codes().is_empty());
    let end = client.text.len();
    client.edit(end..end, "q2 -01-> q2\n");
    let found = client.diagnostics();
    assert_eq!((&found[0]["code"], &found[0]["severity"]), (&json!("undefined-symbol"), &json!(1)));
    assert_eq!(client.covered(&found[0]["range"]), "01");
    let fix = client.action("01->", "Write `0, 1`");
    assert_eq!((&fix["kind"], &fix["diagnostics"]), (&json!("quickfix"), &json!(found)));
    client.apply(&fix["edit"]);
    assert!(client.codes().is_empty());
}

#[test]
fn columns_count_in_the_encoding_agreed_on() {
    for (encodings, column) in [(json!(["utf-16", "utf-8"]), 10), (json!(["utf-32"]), 7)] {
        let mut client = Client::start(json!({"general": {"positionEncodings": encodings}}), Value::Null);
        client.open("alphabet: a\nstart: é\naccept: é\né -𝜀, b-> é\n");
        let start = json!({"line": 3, "character": column});
        let end = json!({"line": 3, "character": column + 1});
        assert_eq!(client.diagnostics()[0]["range"], json!({"start": start, "end": end}));
        client.change(json!([{"range": {"start": start, "end": end}, "text": "a"}]));
        assert!(client.codes().is_empty());
    }
}

#[test]
fn a_lone_surrogate_does_not_lose_the_document() {
    let mut client = Client::start(json!({}), Value::Null);
    let item = json!({"uri": URI, "languageId": "nfa", "version": 1, "text": format!("{LECTURE}# HALF")});
    let message =
        json!({"jsonrpc": "2.0", "method": "textDocument/didOpen", "params": {"textDocument": item}});
    client.send_body(&message.to_string().replace("HALF", r"\ud83d"));
    assert_eq!(client.published(), json!({"uri": URI, "version": 1, "diagnostics": []}));
}

#[test]
fn every_request_takes_positions_that_do_not_exist() {
    let mut client = Client::editing("start: 𝑝\r\naccept: 𝑝\r\n𝑝 -a-> 𝑝");
    for (line, character) in [(2, 1), (0, 9999), (9999, 0), (u32::MAX, u32::MAX)] {
        let position = json!({"line": line, "character": character});
        let backwards = json!({"start": position, "end": {"line": 0, "character": 0}});
        let params = client.at("", json!({"position": position, "range": backwards}));
        for method in ["hover", "completion", "definition", "documentHighlight", "codeAction", "inlayHint"] {
            client.request(&format!("textDocument/{method}"), params.clone());
        }
        assert_eq!(items(&client.request("textDocument/references", params)).len(), 4);
    }
}

#[test]
fn any_uri_comes_back_as_it_went() {
    let mut client = Client::start(json!({"workspace": {"applyEdit": true}}), Value::Null);
    for uri in [
        "untitled:Untitled-1",
        "file:///c%3A/Users/Zo%C3%AB/hw.nfa",
        "file:///C:/Users/hw.nfa",
        "file://server/share/hw.nfa",
        "file://localhost/c%24/hw.nfa",
        "file://files.example%40SSL/DavWWWRoot/hw.nfa",
        "file://s%C3%A9rveur/share/hw.nfa",
        "file:///my é[1].nfa",
        "file:///a/../hw.nfa",
        "/no/scheme.nfa",
        "nfa-verbatim:YQ",
    ] {
        let document = json!({"textDocument": {"uri": uri}});
        let unknown = client.error("textDocument/documentSymbol", document.clone());
        assert_eq!(unknown["message"], format!("{uri} is not open"));
        let item = json!({"uri": uri, "languageId": "nfa", "version": 1, "text": LECTURE});
        client.notify("textDocument/didOpen", json!({"textDocument": item}));
        assert_eq!(client.published()["uri"], uri);
        let outline = client.request("textDocument/documentSymbol", document.clone());
        assert_eq!(outline[0]["location"]["uri"], uri);

        let actions = client.request("textDocument/codeAction", client.at("", document));
        let id = client.send_request("workspace/executeCommand", actions[0].clone());
        let request = client.next("workspace/applyEdit");
        assert!(request["params"]["edit"]["changes"][uri].is_array(), "{request}");
        client.reply(&request, json!({"applied": true}));
        client.response(&id);
    }
}

#[test]
fn closing_clears_the_diagnostics_and_forgets_the_document() {
    let mut client = Client::editing("nfa N\n");
    assert!(!client.codes().is_empty());
    client.close();
    assert_eq!(client.published(), json!({"uri": URI, "diagnostics": []}));
    client.edit(0..0, "x");
    client.close();
    assert_eq!(client.error("textDocument/documentSymbol", document())["code"], -32602);
}

#[test]
fn a_burst_of_edits_is_applied_in_order() {
    let mut client = Client::editing("nfa N");
    let name: String = (0..1000).map(|i| char::from(b'a' + (i % 26) as u8)).collect();
    for (i, letter) in name.char_indices() {
        client.edit(5 + i..5 + i, &letter.to_string());
    }
    client.diagnostics();
    assert_eq!(client.request("nfa/preview", document())["name"], format!("N{name}"));
}

#[test]
fn after_any_edits_the_diagnostics_are_those_of_a_fresh_open() {
    let pieces =
        ["", "", "\n", "\r\n", "\r", "q1", "q2", "0", "1", "𝜀", " ", "|", "{", "#", "q2 -ε-> q0\n", "*"];
    let edit = (0..9999_usize, 0..4_usize, prop::sample::select(pieces.to_vec()), any::<bool>());
    let table = "dfa D from N\nδ | 0 | 1\n-> {q0} | {q0} | {q0, q1}\n{q0, q1} | {q0, q2} | ?\n";
    let text = format!("{LECTURE}assert N accepts \"10\"\nassert N == /(0|1)*1(0|1)/\n{table}");
    let config = ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() };
    let client = std::cell::RefCell::new(Client::editing(""));
    let outcome = TestRunner::new(config).run(&prop::collection::vec(edit, 1..8), |edits| {
        let mut client = client.borrow_mut();
        client.open(&text);
        for (at, length, piece, pauses) in edits {
            if pauses {
                client.diagnostics();
            }
            let offsets: Vec<_> = client.places().map(|(offset, _)| offset).collect();
            let first = at % offsets.len();
            client.edit(offsets[first]..offsets[(first + length).min(offsets.len() - 1)], piece);
        }
        let (edited, text) = (client.diagnostics(), client.text.clone());
        client.close();
        client.open(&text);
        prop_assert_eq!(edited, client.diagnostics());
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn cheap_diagnostics_come_before_costly_ones() {
    let text =
        nth_from_end("N", 13) + "lost -0-> q0\nassert determinize(N) is minimal\nassert minimize(N) != N\n";
    let mut client = Client::editing(&text);
    assert_eq!(client.codes(), ["unreachable-state"]);
    assert_eq!(client.codes(), ["unreachable-state", "assertion-failed"]);
}

#[test]
fn a_document_past_the_limit_says_so_until_it_shrinks() {
    let mut client = Client::editing(&"#".repeat((16 << 20) + 1));
    let found = client.diagnostics();
    assert_eq!(found[0]["code"], "too-large");
    assert!(found[0]["message"].as_str().unwrap().contains("16 MiB"));
    assert_eq!(client.request("textDocument/formatting", client.at("", json!({}))), json!([]));
    assert_eq!(client.request("nfa/preview", document())["refusal"]["reason"], "too-large");
    client.change(json!([{"text": LECTURE}]));
    assert!(client.codes().is_empty());
}

#[test]
fn settings_come_with_the_handshake_by_notification_or_on_request() {
    let mut client = Client::start(modern_capabilities(), json!({"settings": {"names": "brackets"}}));
    client.open(LECTURE);
    let table = |client: &mut Client| client.request("nfa/table", document())["text"].to_string();
    assert!(table(&mut client).contains("[q0, q1]"));

    let settings = json!({"nfa": {"ascii": true, "trap": "maybe", "server": {"path": ""}}});
    client.notify("workspace/didChangeConfiguration", json!({"settings": settings}));
    assert!(client.next("window/showMessage")["params"]["message"].as_str().unwrap().contains("nfa.trap"));
    client.next("workspace/codeLens/refresh");
    let text = table(&mut client);
    assert!(text.contains("delta") && text.contains("{q0, q1}"), "{text}");

    client.notify("workspace/didChangeConfiguration", json!({"settings": null}));
    let request = client.next("workspace/configuration");
    assert_eq!(request["params"]["items"], json!([{"section": "nfa"}]));
    client.reply(&request, json!([{"names": "letters"}]));
    client.next("workspace/codeLens/refresh");
    assert!(table(&mut client).contains("A = {q0}"));
}

#[test]
fn a_client_that_brings_no_settings_is_asked_for_them_and_for_news_of_them() {
    let workspace = json!({"configuration": true, "didChangeConfiguration": {"dynamicRegistration": true}});
    let mut client = Client::start(json!({"workspace": workspace}), Value::Null);
    let request = client.next("client/registerCapability");
    assert_eq!(each(&request["params"]["registrations"], "/method"), ["workspace/didChangeConfiguration"]);
    client.reply(&request, Value::Null);
    let request = client.next("workspace/configuration");
    client.reply(&request, json!([{"reveal": "hints", "trap": "maybe"}]));
    let complaint = |client: &mut Client| client.next("window/showMessage")["params"]["message"].to_string();
    assert!(complaint(&mut client).contains("nfa.trap"));
    client.open(LECTURE);
    assert_eq!(client.request("nfa/table", document())["refusal"]["reason"], "hints");

    let settings = json!({"nfa": {"trap": "maybe", "reveal": "all"}});
    client.notify("workspace/didChangeConfiguration", json!({"settings": settings}));
    assert!(complaint(&mut client).contains("nfa.reveal"), "a complaint is made once");
}

#[test]
fn a_client_gets_only_what_it_announces() {
    let text = format!("{LECTURE}lost -0-> q0\nq0 -1-> q1\n");
    let has = |found: &[Value], field: &str| found.iter().any(|found| found.get(field).is_some());
    let found = Client::editing(&text).diagnostics();
    assert!(has(&found, "tags") && has(&found, "relatedInformation"));

    let mut client = Client::start(json!({}), json!({"hoverPictures": true}));
    client.open(&text);
    let found = client.diagnostics();
    assert!(found.len() == 2 && !has(&found, "tags") && !has(&found, "relatedInformation"));
    let hover = client.ask("textDocument/hover", "nfa")["contents"].take();
    assert_eq!(hover["kind"], "plaintext");
    assert!(!hover.to_string().contains("```") && !hover.to_string().contains("data:"));
    assert_eq!(client.ask("textDocument/codeAction", "nfa"), json!([]));
    assert_eq!(each(&client.request("textDocument/codeLens", document()), "/command/command"), [""]);
    assert_eq!(client.request("textDocument/documentSymbol", document())[1]["containerName"], "N");
    let completions = client.request("textDocument/completion", client.at_offset(text.len()));
    assert!(completions.to_string().contains("assert") && !completions.to_string().contains('$'));
    let rename = client.request("textDocument/rename", client.at("lost", json!({"newName": "found"})));
    assert_eq!(each(&rename["changes"][URI], "/newText"), ["found"]);
}

#[test]
fn an_old_client_gets_its_actions_as_commands() {
    let mut client = Client::start(json!({"workspace": {"applyEdit": true}}), Value::Null);
    client.open(LECTURE);
    let command = client.action("nfa", "Insert determinized table");
    let id = client.send_request("workspace/executeCommand", command);
    let request = client.next("workspace/applyEdit");
    client.apply(&request["params"]["edit"]);
    client.reply(&request, json!({"applied": true}));
    assert_eq!(client.response(&id).get("result"), Some(&Value::Null));
    assert!(client.text.contains("dfa N_dfa from N"));
}
