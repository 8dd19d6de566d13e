//! Quick fixes. `actions.txt` holds programs, each with a `‸` where the cursor stands.

use std::fmt::Write;

use lsp_server::{Message, Request};
use serde_json::{Value, json};

use super::project::Project;
use super::{Client, URI, position, range};

const SIBLINGS: [(&str, &str); 5] = [
    ("Util.hs", "module Util where\ndata Shape = Dot | Line Int\ntwice f = f . f\nclash = 'c'"),
    ("Deep/Tree.lhs", "Trees.\n\n> module Deep.Tree where\n> data Tree = Leaf | Tree :^: Tree"),
    ("Private.hs", "module Private () where\nsecret = 'c'"),
    ("Loop.hs", "module Loop where\nimport A\nlooping = 'c'"),
    ("Broken.hs", "module Broken where\nbroken = not 'c'"),
];

fn literals() -> Value {
    let kinds = json!({"codeActionKind": {"valueSet": ["quickfix"]}});
    json!({"codeAction": {"codeActionLiteralSupport": kinds}})
}

fn applied(text: &str, edit: &Value) -> String {
    let offset = |end: &str| {
        let at = |field: &str| edit["range"][end][field].as_u64().unwrap() as usize;
        text.split_inclusive('\n').take(at("line")).map(str::len).sum::<usize>() + at("character")
    };
    [&text[..offset("start")], edit["newText"].as_str().unwrap(), &text[offset("end")..]].concat()
}

/// The lines of `new` that differ from those of `old`, each after its number.
fn difference(old: &str, new: &str) -> String {
    let (old, new): (Vec<_>, Vec<_>) = (old.lines().collect(), new.lines().collect());
    let start = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
    let tails = old[start..].iter().rev().zip(new[start..].iter().rev());
    let end = new.len() - tails.take_while(|(a, b)| a == b).count();
    (start..end).map(|at| format!("  {:2}|{}\n", at + 1, new[at])).collect()
}

/// Each action at the cursor, with what it changes and the problems that it leaves.
fn transcript(project: &mut Project, name: &str, marked: &str) -> String {
    let (before, text) = (marked.split_once('‸').unwrap().0, marked.replace('‸', ""));
    let cursor = position(before.matches('\n').count(), before.rsplit('\n').next().unwrap().len());
    project.texts.insert(name.to_owned(), text.clone());
    project.open(name);
    let (uri, mut transcript) = (project.uri(name), String::new());
    let params = json!({"textDocument": {"uri": uri}, "range": {"start": cursor, "end": cursor}});
    let actions = project.request("textDocument/codeAction", params).unwrap();
    for action in actions.as_array().unwrap() {
        let edits = action["edit"]["changes"][&uri].as_array().unwrap();
        let fixed = edits.iter().rfold(text.clone(), |text, edit| applied(&text, edit));
        project.change(name, &fixed);
        let (title, left) = (action["title"].as_str().unwrap(), project.problems());
        write!(transcript, "* {title}\n{}", difference(&text, &fixed)).unwrap();
        left.iter().for_each(|it| writeln!(transcript, "  leaves {it}").unwrap());
    }
    project.tell("didClose", name);
    transcript
}

#[test]
fn each_fix_is_written_to_suit_its_file() {
    let capabilities = json!({"capabilities": {"textDocument": literals()}});
    let (mut project, mut all) = (Project::with(&SIBLINGS, &[], capabilities), String::new());
    for section in include_str!("actions.txt").split("=== ").skip(1) {
        let (title, marked) = section.split_once('\n').unwrap();
        let name = if title.contains("literate") { "A.lhs" } else { "A.hs" };
        writeln!(all, "=== {title}\n{marked}{}", transcript(&mut project, name, marked)).unwrap();
    }
    insta::assert_snapshot!("actions", all, "");
}

const PARTIAL: &str = "f :: Bool -> ()\r\nf True = ()\r\n";

fn ask(client: &mut Client, only: Value) -> Value {
    let context = json!({"diagnostics": [], "only": only});
    let params = json!({"textDocument": {"uri": URI}, "range": range(1, 0, 0), "context": context});
    client.request("textDocument/codeAction", params).unwrap()
}

#[test]
fn only_the_kinds_that_are_asked_for_are_sent() {
    let mut client = Client::with(literals(), PARTIAL);
    for only in [Value::Null, json!(["refactor", "quickfix"]), json!([""])] {
        let action = &ask(&mut client, only)[0];
        assert_eq!(action["kind"], "quickfix");
        assert_eq!(action["diagnostics"][0]["code"], "incomplete");
        assert_eq!(action["edit"]["changes"][URI][0]["newText"], "\r\nf False = undefined");
    }
    for only in [json!(["source"]), json!(["quickfix.other"]), json!([])] {
        assert_eq!(ask(&mut client, only), Value::Null);
    }
}

#[test]
fn a_client_without_literals_gets_commands() {
    let mut client = Client::spawn();
    let params = json!({"capabilities": {"workspace": {"applyEdit": true}}});
    let server = client.request("initialize", params).unwrap();
    client.change(1, PARTIAL);
    let command = ask(&mut client, Value::Null)[0].take();
    assert_eq!(
        server["capabilities"]["executeCommandProvider"]["commands"],
        json!([command["command"]])
    );
    assert_eq!(
        (&command["title"], &command["edit"]),
        (&json!("Add the missing cases"), &Value::Null)
    );

    let execute = Request::new(2.into(), "workspace/executeCommand".into(), &command);
    Message::from(execute).write(&mut client.input).unwrap();
    let Message::Request(request) = client.next() else { panic!("the edit comes first") };
    assert_eq!(request.method, "workspace/applyEdit");
    let fixed = applied(PARTIAL, &request.params["edit"]["changes"][URI][0]);
    assert_eq!(fixed, format!("{PARTIAL}f False = undefined\r\n"));
    assert!(matches!(client.next(), Message::Response(it) if it.response_result.is_ok()));

    client.change(2, &fixed);
    assert_eq!(client.request("workspace/executeCommand", command), Err(-32803), "it is stale");
    let unknown = json!({"command": "tyfam.fix", "arguments": [1]});
    assert_eq!(client.request("workspace/executeCommand", unknown), Err(-32803));
}

#[test]
fn a_client_that_can_apply_no_edit_gets_no_action() {
    assert_eq!(ask(&mut Client::with(json!({}), PARTIAL), Value::Null), Value::Null);
}
