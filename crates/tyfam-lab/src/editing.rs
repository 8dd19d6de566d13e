//! How long the language server takes from an edit to its answer, over pipes as an editor has them.

use std::fs;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, anyhow, ensure};
use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::bench::build_release;

/// The most that the median answer to an edit may take, in milliseconds.
const TARGET: f64 = 50.0;
/// What an editor may wait for after an edit. The first is no request.
const ANSWERS: [&str; 4] = ["publishDiagnostics", "completion", "hover", "inlayHint"];
/// The line that is edited, with its number in the place of `#`. It comes last in its file.
const EDITED: &str = "edited flag = if flag then length [negate #] else 0";

#[derive(clap::Args)]
pub struct Arguments {
    /// The binary to time [default: a fresh release build]
    #[arg(long, value_name = "PATH")]
    tyfam: Option<PathBuf>,
    /// The size of each project
    #[arg(long, default_value_t = 10_000)]
    lines: usize,
    /// Edits to take the median of
    #[arg(long, default_value_t = 21, value_parser = clap::value_parser!(u16).range(1..))]
    edits: u16,
}

/// Whether every answer came within the target.
pub fn run(arguments: &Arguments) -> Result<bool> {
    let tyfam = arguments.tyfam.clone().map_or_else(build_release, Ok)?;
    println!("| project | lines | edit in | diagnostics | completion | hover | hints |");
    println!("|---|--:|---|--:|--:|--:|--:|");
    let mut is_in_time = true;
    for (project, modules, edited, place) in [
        ("one file", 1, 0, "that file"),
        ("50 modules", 50, 49, "the one that imports all"),
        ("50 modules", 50, 0, "the one that all import"),
    ] {
        let texts: Vec<String> =
            (0..modules).map(|nth| module(nth, arguments.lines / modules)).collect();
        let mut editor = Editor::start(&tyfam, &texts, edited)?;
        let medians = ANSWERS.iter().map(|answer| editor.median(answer, arguments.edits));
        let medians = medians.collect::<Result<Vec<f64>>>()?;
        is_in_time &= medians.iter().all(|&it| it <= TARGET);
        let lines: usize = texts.iter().map(|it| it.lines().count()).sum();
        let cells: Vec<String> = medians.iter().map(|it| format!("{it:.0} ms")).collect();
        println!("| {project} | {lines} | {place} | {} |", cells.join(" | "));
    }
    Ok(is_in_time)
}

/// A module of at least so many `lines`, which uses the one before it.
fn module(nth: usize, lines: usize) -> String {
    let import = nth.checked_sub(1).map_or(String::new(), |it| format!("import M{it}\n"));
    let mut text = format!("module M{nth} where\n{import}");
    let earlier = format!("{}_0", nth.saturating_sub(1));
    let groups = lines.div_ceil(group("", "").lines().count());
    text.extend((0..groups).map(|it| group(&format!("{nth}_{it}"), &earlier)));
    text
}

/// A GADT, a family, a record with an instance, and functions with and without signatures.
fn group(i: &str, earlier: &str) -> String {
    format!(
        r"data Expr{i} a where
  Number{i} :: Int -> Expr{i} Int
  If{i} :: Expr{i} Bool -> Expr{i} a -> Expr{i} a -> Expr{i} a
  Pair{i} :: Expr{i} a -> Expr{i} b -> Expr{i} (a, b)
eval{i} :: Expr{i} a -> a
eval{i} (Number{i} n) = n
eval{i} (If{i} c t e) = if eval{i} c then eval{i} t else eval{i} e
eval{i} (Pair{i} a b) = (eval{i} a, eval{i} b)
type family Item{i} c
type instance Item{i} [a] = a
data Shop{i} = Shop{i} {{ name{i} :: String, stock{i} :: [Item{i} [Int]] }}
instance Show Shop{i} where
  show shop = name{i} shop ++ show (total{i} shop)
total{i} shop = sum (map (eval{earlier} . Number{earlier}) (stock{i} shop))
report{i} :: [Shop{i}] -> IO ()
report{i} shops = do
  line <- getLine
  let wanted = filter (\shop -> name{i} shop == line) shops
  mapM_ print wanted

"
    )
}

/// A server that has the last module open, and the one that is edited.
struct Editor {
    server: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
    /// The edited one comes first.
    open: Vec<String>,
    text: String,
    version: usize,
    _folder: TempDir,
}

impl Editor {
    fn start(tyfam: &Path, texts: &[String], edited: usize) -> Result<Editor> {
        let folder = TempDir::new()?;
        let path = |nth: usize| folder.path().join(format!("M{nth}.hs"));
        texts.iter().enumerate().try_for_each(|(nth, text)| fs::write(path(nth), text))?;
        let mut open = vec![edited, texts.len() - 1];
        open.dedup();
        let uris: Vec<_> =
            open.iter().map(|&it| format!("file://{}", path(it).display())).collect();
        let mut server = (Command::new(tyfam).arg("lsp").stdin(Stdio::piped()))
            .stdout(Stdio::piped())
            .spawn()
            .with_context(|| format!("cannot run {}", tyfam.display()))?;
        let mut editor = Editor {
            input: server.stdin.take().expect("it is piped"),
            output: BufReader::new(server.stdout.take().expect("it is piped")),
            server,
            open: uris.clone(),
            text: texts[edited].clone(),
            version: 0,
            _folder: folder,
        };
        editor.request("initialize", json!({"capabilities": {}}))?;
        for (uri, nth) in uris.iter().zip(open) {
            editor.notify("didOpen", json!({"textDocument": {"uri": uri, "text": texts[nth]}}))?;
        }
        editor.settle()?;
        Ok(editor)
    }

    fn median(&mut self, answer: &str, edits: u16) -> Result<f64> {
        let mut times = (0..edits).map(|_| self.edit(answer)).collect::<Result<Vec<f64>>>()?;
        times.sort_by(f64::total_cmp);
        Ok(times[times.len() / 2])
    }

    /// The milliseconds from sending an edit to having the `answer`, which must be right.
    fn edit(&mut self, answer: &str) -> Result<f64> {
        self.version += 1;
        let text = self.text.clone() + &EDITED.replace('#', &self.version.to_string());
        let (line, character) = (self.text.lines().count(), EDITED.find("ength").unwrap_or(0));
        let document = json!({"uri": self.open[0], "version": self.version});
        let position = json!({"line": line, "character": character});
        let screen =
            json!({"start": {"line": line.saturating_sub(50), "character": 0}, "end": position});
        let params = json!({"textDocument": document, "position": position, "range": screen});
        let change = json!({"textDocument": document, "contentChanges": [{"text": text}]});

        let start = Instant::now();
        self.notify("didChange", change)?;
        let found = match answer {
            "publishDiagnostics" => self.diagnostics()?,
            _ => self.request(&format!("textDocument/{answer}"), params)?,
        };
        let milliseconds = start.elapsed().as_secs_f64() * 1000.0;

        let is_right = match answer {
            "publishDiagnostics" => found == json!([]),
            "inlayHint" => found.to_string().contains("Bool -> Int"),
            _ => found.to_string().contains("t a -> Int"),
        };
        ensure!(is_right, "the answer to {answer} is wrong: {found}");
        self.settle()?;
        Ok(milliseconds)
    }

    /// Those of all the open documents.
    fn diagnostics(&mut self) -> Result<Value> {
        let (mut waiting, mut all) = (self.open.clone(), Vec::new());
        while !waiting.is_empty() {
            if let Message::Notification(Notification { params, .. }) = self.next()? {
                waiting.retain(|it| params["uri"] != **it);
                all.extend(params["diagnostics"].as_array().into_iter().flatten().cloned());
            }
        }
        Ok(all.into())
    }

    /// Waits until the server has nothing left to do, as it has when it answers for no document.
    fn settle(&mut self) -> Result<()> {
        self.request("textDocument/documentSymbol", json!({"textDocument": {"uri": ""}})).map(drop)
    }

    fn notify(&mut self, method: &str, params: Value) -> Result<()> {
        let notification = Notification { method: format!("textDocument/{method}"), params };
        Ok(Message::from(notification).write(&mut self.input)?)
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value> {
        Message::from(Request::new(0.into(), method.to_owned(), params)).write(&mut self.input)?;
        loop {
            if let Message::Response(response) = self.next()? {
                return response.response_result.map_err(|it| anyhow!("{method}: {}", it.message));
            }
        }
    }

    fn next(&mut self) -> Result<Message> {
        Message::read(&mut self.output)?.context("the server has ended")
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}
