//! One file, parsed, with the lines that only the library may have.

use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_syntax::ast::{self, Entity, Export, Import};
use tyfam_syntax::extension::{Extension, Extensions};

use crate::Fallible;

pub struct Source<'a> {
    pub name: &'a str,
    pub text: &'a str,
    pub symbols: Interner,
    pub syntax: ast::Module<'a>,
    /// With the implicit one.
    pub imports: Vec<Import<'a>>,
    pub omissions: Vec<Omission<'a>>,
    pub hidden: Vec<Entity<'a>>,
}

/// One item of `-- unsupported (features): items`.
pub struct Omission<'a> {
    pub features: &'a str,
    pub item: Entity<'a>,
}

impl<'a> Source<'a> {
    pub fn parse(name: &'a str, text: &'a str, arena: &'a Bump) -> Fallible<Source<'a>> {
        let mut symbols = Interner::default();
        let extensions = Extensions::default().with(Extension::RoleAnnotations);
        let (syntax, errors) = tyfam_syntax::parse_under(extensions, text, arena, &mut symbols);
        if let Some(error) = errors.first() {
            let line = 1 + text[..error.primary.span.start as usize].matches('\n').count();
            return Err(format!("line {line}: {}", error.message).into());
        }
        if syntax.name.is_none_or(|it| symbols.text(it.symbol) != name) {
            return Err(format!("the file must say `module {name}`").into());
        }
        let (mut omissions, mut hidden) = (Vec::new(), Vec::new());
        for line in text.lines() {
            if let Some(rest) = line.strip_prefix("-- unsupported (") {
                let (features, list) = rest.split_once("): ").ok_or(format!("bad line: {line}"))?;
                let items = items(list, arena, &mut symbols)?;
                omissions.extend(items.into_iter().map(|item| Omission { features, item }));
            } else if let Some(list) = line.strip_prefix("-- hidden: ") {
                hidden.extend(items(list, arena, &mut symbols)?);
            }
        }
        let imports = syntax.all_imports(&mut symbols);
        Ok(Source { name, text, symbols, syntax, imports, omissions, hidden })
    }

    /// All that a run must parse to resolve a declaration: the pragmas and the imports.
    pub fn header(&self) -> String {
        let pragmas = self.text.lines().filter(|it| it.starts_with("{-# LANGUAGE"));
        let imports = self.syntax.imports.iter().map(|it| &self.text[it.span.range()]);
        let module = format!("module {} where", self.name);
        pragmas.chain([&*module]).chain(imports).collect::<Vec<_>>().join("\n")
    }
}

/// Reads `list` as an export list.
fn items<'a>(list: &str, arena: &'a Bump, symbols: &mut Interner) -> Fallible<Vec<Entity<'a>>> {
    let text = arena.alloc_str(&format!("module List ({list}) where"));
    let (syntax, errors) = tyfam_syntax::parse(text, arena, symbols);
    let entities = syntax.exports.unwrap_or_default().iter().map(|item| match *item {
        Export::Entity(entity) => Some(entity),
        Export::Module(_) => None,
    });
    let entities = entities.collect::<Option<Vec<_>>>().filter(|_| errors.is_empty());
    Ok(entities.ok_or(format!("this is no list of names: {list}"))?)
}
