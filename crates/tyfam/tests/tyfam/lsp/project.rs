//! A folder of files, with an editor that has some of them open.

use std::collections::BTreeMap;

use lsp_server::{Message, Request};
use serde_json::{Value, json};
use tempfile::TempDir;

use super::{Client, position};
use crate::support::folder;

pub struct Project {
    pub client: Client,
    pub folder: TempDir,
    /// As the user sees them.
    pub texts: BTreeMap<String, String>,
    /// The latest of each file.
    diagnostics: BTreeMap<String, Vec<Value>>,
}

impl Project {
    pub fn new(files: &[(&str, &str)]) -> Project {
        Project::with(files, &[], json!({}))
    }

    pub fn with(files: &[(&str, &str)], arguments: &[&str], mut params: Value) -> Project {
        let texts = files.iter().map(|&(name, text)| (name.to_owned(), text.to_owned())).collect();
        let (client, folder) = (Client::spawn_with(arguments), folder(files));
        let mut project = Project { client, folder, texts, diagnostics: BTreeMap::new() };
        params["rootUri"] = json!(project.uri(""));
        project.request("initialize", params).unwrap();
        project.client.notify("initialized", json!({}));
        project
    }

    pub fn uri(&self, name: &str) -> String {
        let root = self.folder.path().display().to_string().replace('\\', "/");
        format!("file:///{}/{}", root.trim_start_matches('/'), name.replace(' ', "%20"))
    }

    pub fn name(&self, uri: &Value) -> String {
        uri.as_str().unwrap().strip_prefix(&self.uri("")).unwrap().replace("%20", " ")
    }

    pub fn open(&mut self, name: &str) {
        let document = json!({"uri": self.uri(name), "version": 1, "text": self.texts[name]});
        self.client.notify("textDocument/didOpen", json!({"textDocument": document}));
    }

    pub fn change(&mut self, name: &str, text: &str) {
        self.texts.insert(name.to_owned(), text.to_owned());
        let document = json!({"uri": self.uri(name), "version": 2});
        let params = json!({"textDocument": document, "contentChanges": [{"text": text}]});
        self.client.notify("textDocument/didChange", params);
    }

    /// Sends `didClose` or `didSave`.
    pub fn tell(&mut self, event: &str, name: &str) {
        let params = json!({"textDocument": {"uri": self.uri(name)}});
        self.client.notify(&format!("textDocument/{event}"), params);
    }

    /// The result, or the message of the error.
    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, String> {
        let request = Request::new(1.into(), method.into(), params);
        Message::from(request).write(&mut self.client.input).unwrap();
        loop {
            match self.client.next() {
                Message::Response(it) => return it.response_result.map_err(|it| it.message),
                Message::Notification(it) if it.method == "textDocument/publishDiagnostics" => {
                    let found = it.params["diagnostics"].as_array().unwrap().clone();
                    self.diagnostics.insert(self.name(&it.params["uri"]), found);
                }
                _ => {}
            }
        }
    }

    /// Asks at the `|` of the first `place` in a file.
    pub fn at(
        &mut self,
        feature: &str,
        name: &str,
        place: &str,
        mut params: Value,
    ) -> Result<Value, String> {
        let text = &self.texts[name];
        let (before, after) = place.rsplit_once('|').unwrap();
        let before = &text[..text.find(&format!("{before}{after}")).expect(place) + before.len()];
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        params["position"] = position(before.matches('\n').count(), column);
        params["textDocument"] = json!({"uri": self.uri(name)});
        self.request(&format!("textDocument/{feature}"), params)
    }

    /// What the editor shows, as `file:line code` with lines from 1.
    pub fn problems(&mut self) -> Vec<String> {
        self.request("wait", Value::Null).unwrap_err();
        let show = |name: &str, it: &Value| {
            let line = it["range"]["start"]["line"].as_u64().unwrap() + 1;
            format!("{name}:{line} {}", it["code"].as_str().unwrap())
        };
        self.diagnostics
            .iter()
            .flat_map(|(name, all)| all.iter().map(|it| show(name, it)))
            .collect()
    }

    pub fn message(&self, name: &str) -> &str {
        self.diagnostics[name][0]["message"].as_str().unwrap()
    }

    /// A location as `file:line:column`, from 1.
    pub fn place(&self, location: &Value) -> String {
        let at = |field: &str| location["range"]["start"][field].as_u64().unwrap() + 1;
        format!("{}:{}:{}", self.name(&location["uri"]), at("line"), at("character"))
    }
}
