//! `tyfam lsp`, over standard input and output.

mod actions;
mod completion;
mod imports;
mod project;
mod protocol;
mod rename;

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, ChildStdout};

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::support::command;

const URI: &str = "file:///course/a%20b.tf";
const EVAL: &str = "\
data Expr a where
  Number :: Int -> Expr Int
  Pair :: Expr a -> Expr b -> Expr (a, b)

eval :: Show a => Expr a -> a
eval (Number n) = twice id n
eval (Pair _ _) = undefined

twice f = f . f
";

struct Client {
    server: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

impl Client {
    fn spawn() -> Client {
        Client::spawn_with(&[])
    }

    fn spawn_with(arguments: &[&str]) -> Client {
        let mut server = command(&["lsp"]).args(arguments).spawn().unwrap();
        let (input, output) = (server.stdin.take().unwrap(), server.stdout.take().unwrap());
        Client { server, input, output: BufReader::new(output) }
    }

    fn with(capabilities: Value, text: &str) -> Client {
        let mut client = Client::spawn();
        let params = json!({"capabilities": {"textDocument": capabilities}});
        client.request("initialize", params).unwrap();
        client.notify("initialized", json!({}));
        let document = json!({"uri": URI, "languageId": "tyfam", "version": 1, "text": text});
        client.notify("textDocument/didOpen", json!({"textDocument": document}));
        client
    }

    fn open(text: &str) -> Client {
        Client::with(
            json!({
                "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
                "publishDiagnostics": {"relatedInformation": true},
                "codeAction": {"codeActionLiteralSupport": {}},
            }),
            text,
        )
    }

    fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.into(), params)).write(&mut self.input).unwrap();
    }

    fn change(&mut self, version: usize, text: &str) {
        let document = json!({"uri": URI, "version": version});
        let params = json!({"textDocument": document, "contentChanges": [{"text": text}]});
        self.notify("textDocument/didChange", params);
    }

    fn next(&mut self) -> Message {
        Message::read(&mut self.output).unwrap().expect("the server is still running")
    }

    /// An answer to an unreadable request has no id, so it is no `Message`.
    fn next_json(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert_ne!(self.output.read_line(&mut header).unwrap(), 0);
        }
        let mut body = vec![0; header.trim().rsplit(' ').next().unwrap().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    /// The result, or the code of the error.
    fn request(&mut self, method: &str, params: Value) -> Result<Value, i32> {
        let request = Request::new(1.into(), method.into(), params);
        Message::from(request).write(&mut self.input).unwrap();
        loop {
            if let Message::Response(response) = self.next() {
                return response.response_result.map_err(|error| error.code);
            }
        }
    }

    fn at(&mut self, feature: &str, line: usize, character: usize) -> Value {
        let (position, range) = (position(line, character), range(line, character, character));
        let params = json!({"textDocument": {"uri": URI}, "position": position, "range": range});
        self.request(&format!("textDocument/{feature}"), params).unwrap()
    }

    fn hover(&mut self, line: usize, character: usize) -> String {
        self.at("hover", line, character)["contents"]["value"].as_str().unwrap_or("").to_owned()
    }

    fn published(&mut self) -> Value {
        loop {
            if let Message::Notification(it) = self.next()
                && it.method == "textDocument/publishDiagnostics"
            {
                return it.params;
            }
        }
    }

    /// The edit of the first action at a place.
    fn edit_at(&mut self, line: usize, character: usize) -> Value {
        self.at("codeAction", line, character)[0]["edit"]["changes"][URI][0].take()
    }

    fn exit(mut self) -> i32 {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code().unwrap()
    }
}

fn position(line: usize, character: usize) -> Value {
    json!({"line": line, "character": character})
}

fn range(line: usize, start: usize, end: usize) -> Value {
    json!({"start": position(line, start), "end": position(line, end)})
}

#[test]
fn the_life_cycle_follows_the_protocol() {
    let mut client = Client::spawn();
    assert_eq!(client.request("shutdown", Value::Null), Err(-32002));
    let answer = client.request("initialize", json!({"capabilities": {}})).unwrap();
    assert_eq!(answer["capabilities"]["hoverProvider"], true);
    assert_eq!(client.request("textDocument/colour", json!({})), Err(-32601));
    assert_eq!(client.request("textDocument/hover", json!({"position": 3})), Err(-32602));
    assert_eq!(client.at("hover", 0, 0), Value::Null, "the document is not open");
    assert_eq!(client.request("shutdown", Value::Null), Ok(Value::Null));
    assert_eq!(client.request("textDocument/hover", json!({})), Err(-32600));
    assert_eq!(client.exit(), 0);
    assert_eq!(Client::open("").exit(), 1, "there was no shutdown");
}

#[test]
fn the_server_ends_with_its_input() {
    let Client { mut server, input, .. } = Client::open(EVAL);
    drop(input);
    assert_eq!(server.wait().unwrap().code(), Some(1));
}

#[test]
fn diagnostics_follow_the_text() {
    let mut client = Client::open("x = 'a'\nx = 'b'\n");
    let first = client.published()["diagnostics"][0].take();
    assert_eq!((&first["code"], &first["severity"]), (&json!("duplicate"), &json!(1)));
    assert_eq!(first["relatedInformation"][0]["location"]["uri"], URI);
    client.change(2, "x = not 'a'\n");
    let second = client.published();
    assert_eq!(second["version"], 2);
    assert_eq!(second["diagnostics"][0]["code"], "mismatch");
    client.change(3, "x = not True\n");
    assert_eq!(client.published(), json!({"uri": URI, "version": 3, "diagnostics": []}));
    client.notify("textDocument/didClose", json!({"textDocument": {"uri": URI}}));
    assert_eq!(client.published(), json!({"uri": URI, "diagnostics": []}));
}

#[test]
fn positions_count_units_of_utf16() {
    for (mark, ending) in [("", "\n"), ("\u{feff}", "\r\n"), ("", "\r")] {
        let text =
            format!("{mark}{{-😀-}} 𝑥é = 'a'{ending}      y = (\"😀😀\",\t𝑥é, lost){ending}");
        let (mut client, first) = (Client::open(&text), 7 + usize::from(!mark.is_empty()));
        assert_eq!(client.published()["diagnostics"][0]["range"], range(1, 24, 28));
        for character in 19..=22 {
            let definition = client.at("definition", 1, character);
            assert_eq!(definition["range"], range(0, first, first + 3));
        }
        assert_eq!(client.at("definition", 1, 18), Value::Null);
        assert_eq!(client.at("hover", 0, first + 1)["range"], range(0, first, first + 3));
        assert_eq!(client.at("hover", 99, 99), Value::Null);
    }
}

#[test]
fn hover_gives_the_type_and_the_givens_in_force() {
    let mut client = Client::open(&format!("{EVAL}?- [?x] ~ [Int]\n"));
    let givens = "Local equalities:\na ~ Int\n\nLocal constraints:\nShow a";
    assert_eq!(client.hover(5, 27), format!("n :: Int\n\n{givens}"));
    assert_eq!(client.hover(5, 18), format!("twice :: (a -> a) -> a -> a\n\n{givens}"));
    assert_eq!(client.hover(4, 0), "eval :: Show a => Expr a -> a");
    assert_eq!(client.hover(4, 18), "type Expr :: Type -> Type");
    assert_eq!(client.hover(1, 12), "type Int :: Type");
    assert_eq!(client.hover(1, 2), "Number :: Int -> Expr Int");
    assert!(client.hover(8, 12).starts_with("(.) :: ("));
    assert_eq!(client.hover(9, 0), "proved\n\nWith:\n?x := Int");
    assert_eq!(client.at("hover", 3, 0), Value::Null);
}

#[test]
fn hover_knows_nothing_of_what_sugar_stands_for() {
    let mut client = Client::open("f = fmap (+ 1) [0 ..]\ng = do { getLine; getChar }");
    assert!(client.hover(0, 4).starts_with("fmap :: Functor f => (a -> b) -> f a -> f b\n"));
    assert!(client.hover(0, 10).starts_with("(+) :: Num a => a -> a -> a\n"));
    assert_eq!([client.hover(0, 9), client.hover(0, 18), client.hover(1, 4)], ["", "", ""]);
    assert_eq!(client.hover(1, 9), "getLine :: IO String");
}

#[test]
fn hover_gives_the_type_at_that_use_beside_the_general_one() {
    let text = "second x y = id y\nn = read @Int\nf (Just b) = let k z = z in k (not b)";
    let mut client = Client::open(text);
    assert_eq!(client.hover(0, 13), "id :: a -> a\n\nHere:\nid :: b -> b");
    assert_eq!(client.hover(0, 16), "y :: b");
    assert_eq!(client.hover(1, 4), "read :: Read a => String -> a\n\nHere:\nread :: String -> Int");
    assert_eq!(client.hover(2, 28), "k :: a -> a\n\nHere:\nk :: Bool -> Bool");
    assert_eq!(client.hover(2, 31), "not :: Bool -> Bool");
    assert_eq!(client.hover(2, 3), "Just :: a -> Maybe a");
}

#[test]
fn hints_give_the_types_that_are_written_nowhere() {
    let text = "\
second x y = let z = y in z
signed :: IO ()
signed = do
  line <- getLine
  let (a, b) = (line, 'b')
      c :: Char
      c = b
  mapM_ (\\d -> print (d, a)) [c]
";
    let mut client = Client::open(text);
    let mut hints = |first, last| -> Vec<String> {
        let range = json!({"start": position(first, 0), "end": position(last, 0)});
        let params = json!({"textDocument": {"uri": URI}, "range": range});
        let all = client.request("textDocument/inlayHint", params).unwrap();
        let show = |it: &Value| {
            let (at, label) = (&it["position"], it["label"].as_str().unwrap());
            format!("{}:{} {label}", at["line"], at["character"])
        };
        all.as_array().unwrap().iter().map(show).collect()
    };
    assert_eq!(hints(0, 1), ["0:6 :: a -> b -> b", "0:18 :: b"]);
    assert_eq!(hints(1, 9), ["3:6 :: String", "4:8 :: String", "4:11 :: Char", "7:11 :: Char"]);
}

#[test]
fn hover_is_markdown_for_a_client_that_shows_it() {
    let mut client = Client::with(json!({"hover": {"contentFormat": ["markdown"]}}), "c = 'c'");
    let contents = json!({"kind": "markdown", "value": "```haskell\nc :: Char\n```"});
    assert_eq!(client.at("hover", 0, 0)["contents"], contents);
}

#[test]
fn definitions_are_found_for_every_sort_of_name() {
    let mut client = Client::open(EVAL);
    assert_eq!(client.at("definition", 5, 19), json!({"uri": URI, "range": range(8, 0, 5)}));
    assert_eq!(client.at("definition", 5, 27)["range"], range(5, 13, 14));
    assert_eq!(client.at("definition", 5, 6)["range"], range(1, 2, 8));
    assert_eq!(client.at("definition", 4, 18)["range"], range(0, 5, 9));
    assert_eq!(client.at("definition", 5, 25), Value::Null, "`id` is built in");
}

#[test]
fn symbols_outline_the_document() {
    let text = format!("{EVAL}broken = (\nclass C a where\n  m :: a\n  m = m\ninstance C [a]\n");
    let names = |symbols: &Value| -> Vec<Value> {
        symbols.as_array().unwrap().iter().map(|symbol| symbol["name"].clone()).collect()
    };
    let tree = Client::open(&text).at("documentSymbol", 0, 0);
    assert_eq!(names(&tree), ["Expr", "eval", "twice", "C", "instance C [a]"]);
    assert_eq!(names(&tree[0]["children"]), ["Number", "Pair"]);
    assert_eq!(tree[1]["range"], json!({"start": position(4, 0), "end": position(6, 27)}));
    assert_eq!(tree[2]["detail"], "(a -> a) -> a -> a");
    let list = Client::with(json!({}), &text).at("documentSymbol", 0, 0);
    assert_eq!(
        names(&list),
        ["Expr", "Number", "Pair", "eval", "twice", "C", "m", "instance C [a]"]
    );
    assert_eq!(list[1]["location"]["uri"], URI);
}

#[test]
fn the_inferred_signature_is_inserted_to_suit_the_layout() {
    let mut client = Client::open(EVAL);
    let edit = json!({"range": range(8, 0, 0), "newText": "twice :: (a -> a) -> a -> a\n"});
    assert_eq!(client.edit_at(8, 10), edit);
    assert_eq!(client.at("codeAction", 5, 0), json!([]), "`eval` has a signature");
    for (text, line, character, inserted) in [
        ("module M where\r\n  a % _ = not a\r\n", 1, 4, "(%) :: Bool -> a -> Bool\r\n  "),
        ("module M where {\nc = 'c' }", 1, 0, "c :: Char;\n"),
        ("a = (); c = 'c'", 0, 9, "c :: Char;\n        "),
        ("f True = 'a'\nf False = 'b'", 1, 0, "f :: Bool -> Char\n"),
        ("(c, _) = ('c', ())", 0, 0, "c :: Char\n"),
    ] {
        client.change(2, text);
        assert_eq!(client.edit_at(line, character)["newText"], inserted);
    }
    client.change(3, "import Prelude (not)\nf = not");
    assert_eq!(client.at("codeAction", 1, 0), json!([]), "`Bool` is not in scope");
}

#[test]
fn a_half_typed_file_never_stops_the_server() {
    let mut client = Client::open("");
    for (end, _) in EVAL.char_indices().step_by(3) {
        let text = &EVAL[..end];
        client.change(end, text);
        let line = text.matches('\n').count();
        for feature in
            ["hover", "definition", "documentSymbol", "codeAction", "completion", "inlayHint"]
        {
            client.at(feature, line, 4);
        }
    }
    for text in ["\0", "resource \"a\" \"b\" {}", "x = \"", "{- ", "f (x"] {
        client.change(0, text);
        assert_eq!(client.published()["diagnostics"].as_array().unwrap().len(), 1, "{text}");
        assert_eq!(client.at("hover", 0, 1), Value::Null);
    }
}

#[test]
fn a_malformed_message_is_answered_with_an_error() {
    let mut client = Client::open("c = 'c'");
    client.published();
    for (body, id, code) in [
        (&b"{"[..], Value::Null, -32700),
        (b"\"\xff\"", Value::Null, -32700),
        (br#"{"method": "x", "params": "\ud83d"}"#, Value::Null, -32700),
        (b"[]", Value::Null, -32600),
        (br#"{"id": 7}"#, json!(7), -32600),
        (br#"{"id": "x", "method": 1}"#, json!("x"), -32600),
        (br#"{"id": {}, "method": "shutdown"}"#, Value::Null, -32600),
    ] {
        write!(client.input, "Content-Length: {}\r\n\r\n", body.len()).unwrap();
        client.input.write_all(body).unwrap();
        let answer = client.next_json();
        assert_eq!((answer.get("id"), &answer["error"]["code"]), (Some(&id), &json!(code)));
    }
    client.notify("textDocument/didChange", json!({"textDocument": {"uri": URI}}));
    assert_eq!(client.hover(0, 0), "c :: Char");
}

#[test]
fn malformed_params_are_refused() {
    let mut client = Client::open("c = 'c'");
    let (document, at) = (json!({"uri": URI}), position(0, 0));
    for params in [
        Value::Null,
        json!([document, at]),
        json!({"textDocument": URI, "position": at}),
        json!({"textDocument": {"uri": 1}, "position": at}),
        json!({"textDocument": document, "position": {"line": -1, "character": 0}}),
        json!({"textDocument": document, "range": range(0, 0, 0), "context": {"only": 1}}),
    ] {
        for method in ["textDocument/hover", "textDocument/definition", "textDocument/codeAction"] {
            assert_eq!(client.request(method, params.clone()), Err(-32602), "{method} {params}");
        }
        for method in ["textDocument/didOpen", "textDocument/didChange"] {
            client.notify(method, params.clone());
            let Message::Notification(log) = client.next() else { panic!("{method} {params}") };
            assert_eq!(log.method, "window/logMessage");
        }
    }
    assert_eq!(client.hover(0, 0), "c :: Char");
}

#[test]
fn any_uri_names_a_document_and_comes_back_as_it_was_sent() {
    let uris =
        [URI, "file:///course/a b.tf", "untitled:Untitled-1", "file:///é/[😀]%.tf", r"C:\a.tf", ""];
    let mut client = Client::spawn();
    let offers = json!({
        "publishDiagnostics": {"relatedInformation": true},
        "codeAction": {"codeActionLiteralSupport": {}},
    });
    let params = json!({"rootUri": "file:///my course", "capabilities": {"textDocument": offers}});
    client.request("initialize", params).unwrap();
    let mut echoes = Vec::new();
    for (n, uri) in uris.into_iter().enumerate() {
        let text = format!("c{n} = 'c'\ndata T = A | A");
        client.notify("textDocument/didOpen", json!({"textDocument": {"uri": uri, "text": text}}));
        let mut published = client.published();
        assert_eq!(published["uri"], uri);
        assert_eq!(published["diagnostics"][0]["relatedInformation"][0]["location"]["uri"], uri);
        echoes.push(published["diagnostics"].take());
    }
    for (n, uri) in uris.into_iter().enumerate() {
        let params = json!({
            "textDocument": {"uri": uri},
            "position": position(0, 0),
            "range": range(0, 0, 0),
            "context": {"diagnostics": echoes[n], "only": ["quickfix"]},
        });
        let mut ask = |it| client.request(&format!("textDocument/{it}"), params.clone()).unwrap();
        assert_eq!(ask("definition")["uri"], uri);
        assert_eq!(ask("documentSymbol")[0]["location"]["uri"], uri);
        let edit = &ask("codeAction")[0]["edit"]["changes"][uri][0];
        assert_eq!(edit["newText"], format!("c{n} :: Char\n"));
        client.notify("textDocument/didClose", json!({"textDocument": {"uri": uri}}));
        assert_eq!(client.published(), json!({"uri": uri, "diagnostics": []}));
    }
}
