//! The client's capabilities, and the end of the server.

use lsp_server::Message;
use serde_json::json;

use super::Client;

#[test]
fn a_symbol_has_a_kind_that_the_client_knows() {
    let kind = |symbols| {
        let mut client = Client::with(json!({"documentSymbol": symbols}), "data T");
        client.at("documentSymbol", 0, 0)[0]["kind"].take()
    };
    assert_eq!(kind(json!({})), 5);
    assert_eq!(kind(json!({"symbolKind": {"valueSet": [5, 23]}})), 23);
}

#[test]
fn hover_is_plain_text_unless_markdown_comes_first() {
    let formats = json!({"hover": {"contentFormat": ["plaintext", "markdown"]}});
    let contents = json!({"kind": "plaintext", "value": "c :: Char"});
    assert_eq!(Client::with(formats, "c = 'c'").at("hover", 0, 0)["contents"], contents);
}

#[test]
fn related_places_go_into_the_message_for_a_client_without_them() {
    let error = Client::with(json!({}), "data T = A | A").published()["diagnostics"][0].take();
    assert_eq!(error.get("relatedInformation"), None);
    assert!(error["message"].as_str().unwrap().ends_with("\na b.tf:1:10: first here"), "{error}");
}

#[test]
fn files_are_watched_if_the_client_can() {
    let mut client = Client::spawn();
    let workspace = json!({"didChangeWatchedFiles": {"dynamicRegistration": true}});
    client.request("initialize", json!({"capabilities": {"workspace": workspace}})).unwrap();
    client.notify("initialized", json!({}));
    let Message::Request(request) = client.next() else { panic!("there is no request") };
    assert_eq!(request.method, "client/registerCapability");
    assert_eq!(request.params["registrations"][0]["method"], "workspace/didChangeWatchedFiles");
}

#[cfg(unix)]
#[test]
fn the_server_ends_with_the_process_of_its_client() {
    for is_on_command_line in [true, false] {
        // Any process will do that runs until its input ends.
        let Client { server: mut editor, input, .. } = Client::spawn();
        let flag = format!("--clientProcessId={}", editor.id());
        let mut client = match is_on_command_line {
            true => Client::spawn_with(&["--stdio", &flag]),
            false => Client::spawn(),
        };
        let id = (!is_on_command_line).then(|| editor.id());
        client.request("initialize", json!({"processId": id})).unwrap();
        drop(input);
        editor.wait().unwrap();
        assert_eq!(client.server.wait().unwrap().code(), Some(1));
    }
}
