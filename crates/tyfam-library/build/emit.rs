//! The index as the tables that `src/lib.rs` reads.

use std::fs;
use std::ops::Range;
use std::path::Path;

use crate::Fallible;
use crate::index::{Declaration, Index, Module, Name, Origin};

/// The two arrays that rows refer to by ranges.
#[derive(Default)]
struct Pools {
    text: String,
    numbers: Vec<usize>,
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
    let intrinsics = pools.list(index.intrinsics.clone());
    let numbers: Vec<_> = pools.numbers.iter().map(usize::to_string).collect();
    let items = [
        "static TEXT: &str = include_str!(\"index.txt\");".to_owned(),
        format!("const MODULES_BY_NAME: List = {by_name};"),
        format!("const INTRINSICS: List = {intrinsics};"),
        table("NUMBERS", "u32", &numbers),
        table("MODULES", "ModuleRow", &modules),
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
        let [source, name, header] =
            [&module.source, &module.name, &module.header].map(|it| self.text(it));
        let imports = self.list(module.imports.clone());
        let [definitions, exports, exports_to_library] =
            [&module.definitions, &module.exports, &module.exports_to_library]
                .map(|it| self.list(it.values().copied()));
        format!(
            "ModuleRow {{ name: {name}, source: {source}, header: {header}, imports: {imports}, \
             definitions: {definitions}, exports: {exports}, \
             exports_to_library: {exports_to_library} }}"
        )
    }

    fn declaration(&mut self, declaration: &Declaration, source: usize) -> String {
        let Declaration { module, text, defines, mentions, head, tuple_width } = declaration;
        let [defines, head] = [defines, head].map(|it| self.list(it.clone()));
        let (text, mentions) = (text_at(source, text.clone()), self.list(mentions.clone()));
        format!(
            "DeclarationRow {{ module: {module}, text: {text}, defines: {defines}, \
             mentions: {mentions}, head: {head}, tuple_width: {tuple_width} }}"
        )
    }

    fn name(&mut self, name: &Name) -> String {
        let Name { namespace, members, instances, dependants, .. } = name;
        let [members, instances, dependants] =
            [members, instances, dependants].map(|it| self.list(it.clone()));
        let (spelling, mentions) = (self.text(&name.spelling), self.list(name.mentions.clone()));
        let intrinsic =
            name.intrinsic.map_or("None".to_owned(), |it| format!("Some(Intrinsic::{it:?})"));
        let origin = match &name.origin {
            Origin::Declared(declaration) => format!("OriginRow::Declared({declaration})"),
            Origin::Unsupported(features) => {
                format!("OriginRow::Unsupported({})", self.text(features))
            }
        };
        let fixity = name.fixity.map_or("None".to_owned(), |it| {
            let side = format!("tyfam_base::Associativity::{:?}", it.associativity);
            format!("Some(Fixity {{ associativity: {side}, precedence: {} }})", it.precedence)
        });
        format!(
            "NameRow {{ spelling: {spelling}, namespace: Namespace::{namespace:?}, \
             origin: {origin}, members: {members}, mentions: {mentions}, instances: {instances}, \
             dependants: {dependants}, intrinsic: {intrinsic}, fixity: {fixity} }}"
        )
    }
}
