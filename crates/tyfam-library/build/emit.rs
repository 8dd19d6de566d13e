//! The index as the tables that `src/lib.rs` reads.

use std::fs;
use std::ops::Range;
use std::path::Path;

use crate::Fallible;
use crate::index::{Declaration, Index, Module, Name};

/// The two arrays that rows refer to by ranges, and the rows of `OMISSIONS`.
#[derive(Default)]
struct Pools {
    text: String,
    numbers: Vec<usize>,
    omissions: Vec<String>,
}

pub fn write(index: &Index, folder: &Path) -> Fallible {
    let mut pools = Pools::default();
    // The spellings lie together, so that a search touches few pages.
    let names: Vec<_> = index.names.iter().map(|it| pools.name(it)).collect();
    let (starts, modules): (Vec<_>, Vec<_>) =
        index.modules.iter().map(|it| (pools.text.len(), pools.module(it))).unzip();
    let declarations: Vec<_> =
        index.declarations.iter().map(|it| pools.declaration(it, starts[it.module])).collect();
    let mut by_name: Vec<usize> = (0..modules.len()).collect();
    by_name.sort_by_key(|&it| &index.modules[it].name);
    let by_name = pools.list(by_name);
    let numbers: Vec<_> = pools.numbers.iter().map(usize::to_string).collect();
    let items = [
        "static TEXT: &str = include_str!(\"index.txt\");".to_owned(),
        format!("const MODULES_BY_NAME: List = {by_name};"),
        table("NUMBERS", "u32", &numbers),
        table("MODULES", "ModuleRow", &modules),
        table("OMISSIONS", "(Text, Text)", &pools.omissions),
        table("DECLARATIONS", "DeclarationRow", &declarations),
        table("NAMES", "NameRow", &names),
    ];
    fs::write(folder.join("index.txt"), pools.text)?;
    Ok(fs::write(folder.join("index.rs"), items.join("\n"))?)
}

fn table(name: &str, row: &str, rows: &[String]) -> String {
    format!("static {name}: [{row}; {}] = [\n{}\n];", rows.len(), rows.join(",\n"))
}

fn text_at(start: usize, range: Range<usize>) -> String {
    format!("Text({}, {})", start + range.start, start + range.end)
}

impl Pools {
    fn text(&mut self, text: &str) -> String {
        let range = text_at(self.text.len(), 0..text.len());
        self.text.push_str(text);
        range
    }

    fn list(&mut self, numbers: impl IntoIterator<Item = usize>) -> String {
        let start = self.numbers.len();
        self.numbers.extend(numbers);
        format!("List({start}, {})", self.numbers.len())
    }

    /// The source is the first text that this adds.
    fn module(&mut self, module: &Module) -> String {
        let header = text_at(self.text.len(), 0..module.header_length);
        let (source, name) = (self.text(&module.source), self.text(&module.name));
        let imports = self.list(module.imports.clone());
        let definitions = self.list(module.definitions.values().copied());
        let exports = self.list(module.exports.values().copied());
        let first = self.omissions.len();
        for (name, features) in &module.omissions {
            let row = format!("({}, {})", self.text(name), self.text(features));
            self.omissions.push(row);
        }
        let omissions = self.list(first..self.omissions.len());
        format!(
            "ModuleRow {{ name: {name}, source: {source}, header: {header}, imports: {imports}, \
             definitions: {definitions}, exports: {exports}, omissions: {omissions} }}"
        )
    }

    fn declaration(&mut self, declaration: &Declaration, source: usize) -> String {
        let Declaration { module, text, defines, instances, head, tuple_width } = declaration;
        let [defines, instances, head] = [defines, instances, head].map(|it| self.list(it.clone()));
        let text = text_at(source, text.clone());
        format!(
            "DeclarationRow {{ module: {module}, text: {text}, defines: {defines}, \
             instances: {instances}, head: {head}, tuple_width: {tuple_width} }}"
        )
    }

    fn name(&mut self, name: &Name) -> String {
        let Name { namespace, declaration, .. } = name;
        let (spelling, members) = (self.text(&name.spelling), self.list(name.members.clone()));
        let fixity = name.fixity.map_or("None".to_owned(), |it| {
            let side = format!("tyfam_base::Associativity::{:?}", it.associativity);
            format!("Some(Fixity {{ associativity: {side}, precedence: {} }})", it.precedence)
        });
        format!(
            "NameRow {{ spelling: {spelling}, namespace: Namespace::{namespace:?}, \
             declaration: {declaration}, members: {members}, fixity: {fixity} }}"
        )
    }
}
