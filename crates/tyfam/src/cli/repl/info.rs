//! `:info` and `:browse`

use tyfam_resolve::tree::Builtin;

use super::definitions::{declares_type, is_instance_of};
use super::session::Session;
use crate::cli::outline::{Item, Outline, Sort, infix, kind_signature, prefix};
use crate::cli::output::count;
use crate::{Binding, Span, TypeDefinition};

/// The names that have no declaration, besides those of tuples.
const WIRED: &[&str] = &["Type", "Constraint", "*", "->", "~", "[]", ":"];

/// Whether a name needs no qualifier and no further import.
pub fn is_in_scope(builtin: Option<Builtin>) -> bool {
    builtin.is_none_or(|it| it.is_in_scope)
}

impl Session {
    /// The session's own definitions hide the built-in ones.
    pub fn value_named(&self, name: &str) -> Option<Binding<'_>> {
        let report = &self.checked.report;
        let values = report.bindings().chain(report.members()).filter(|it| it.name() == name);
        let is_own =
            |it: &Item| it.name == name && matches!(it.sort, Sort::Function | Sort::Variable);
        // One with an error may have no type, but still hides.
        let is_hidden = self.definitions.items.iter().any(is_own);
        values
            .max_by_key(|it| (it.span().is_some(), is_in_scope(it.builtin())))
            .filter(|it| it.span().is_some() || !is_hidden)
    }

    pub fn type_named(&self, name: &str) -> Option<TypeDefinition<'_>> {
        let types = self.checked.report.types().filter(|it| it.name() == name);
        types.max_by_key(|it| (it.span().is_some(), is_in_scope(it.builtin())))
    }

    pub fn info(&mut self, word: &str) {
        let name = word.trim_start_matches(['(', '`', '\'']).trim_end_matches([')', '`']);
        let (ty, value) = (self.type_named(name), self.value_named(name));
        let mut lines = Vec::new();
        if let Some(ty) = ty {
            lines.extend(self.describe_type(ty));
        }
        if let Some(value) = value {
            lines.push(format!("{}  -- {}", value.signature(), self.origin_of_value(value)));
            lines.extend(self.fixity(name, value.builtin()));
        }
        if lines.is_empty() {
            let reason = match name {
                _ if self.items().any(|it| it.name == name && it.sort != Sort::Derived) => {
                    "has an error; see :errors"
                }
                _ if WIRED.contains(&name) || name.chars().all(|it| it == ',') => {
                    "is part of the language; ask for its :kind or :type"
                }
                _ => "is not defined",
            };
            self.complain(&format!("`{word}` {reason}"));
        }
        lines.dedup();
        lines.iter().for_each(|line| self.page.line(line));
    }

    pub fn browse(&mut self) {
        let report = &self.checked.report;
        let types = report.types().filter(|it| it.span().is_some()).flat_map(|ty| {
            let members = ty.members().map(|member| format!("  {}", member.signature()));
            [kind_signature(ty)].into_iter().chain(members)
        });
        let lines: Vec<_> = types.chain(report.bindings().map(Binding::signature)).collect();
        if lines.is_empty() {
            self.page.line("nothing is defined");
        }
        lines.iter().for_each(|line| self.page.line(line));
    }

    fn describe_type(&self, ty: TypeDefinition<'_>) -> Vec<String> {
        let name = ty.name();
        let mut lines = vec![format!("{}  -- {}", kind_signature(ty), self.origin(ty.span()))];
        let declaration = self.search(ty.builtin(), |item, text| {
            let is_it = item.name == name && declares_type(item);
            is_it.then(|| (item.sort.clone(), quote(text)))
        });
        let (sort, text) = declaration.unzip();
        lines.extend(text);
        match sort {
            Some(Sort::OpenFamily) => {
                lines.extend(ty.equations().iter().map(|it| format!("type instance {it}")));
            }
            // The axioms have only an equation for each, which leaves out the constructors.
            Some(Sort::DataFamily) => {
                let instances = self.items().filter(|it| is_instance_of(it, name));
                let texts = instances.map(|it| quote(&self.transcript[&it.span]));
                lines.extend(texts.map(with_instance_keyword));
            }
            _ => {}
        }
        let (wide, instances): (Vec<_>, Vec<_>) = ty
            .instances()
            .into_iter()
            .partition(|it| ty.span().is_none() && it.contains("(a, b, c, d"));
        lines.extend(instances.iter().map(|it| format!("instance {it}")));
        if !wide.is_empty() {
            lines.push(format!("-- and {} for wider tuples", count(wide.len(), "instance")));
        }
        lines.extend(self.fixity(name, ty.builtin()));
        lines
    }

    fn fixity(&self, name: &str, builtin: Option<Builtin>) -> Option<String> {
        self.search(builtin, |item, _| match &item.sort {
            Sort::Fixity(fixity) if item.name == name => Some(format!("{fixity} {}", infix(name))),
            _ => None,
        })
    }

    /// Tries `f` on each item and its text: those of the session, or of the module of `builtin`.
    fn search<T>(
        &self,
        builtin: Option<Builtin>,
        f: impl Fn(&Item, &str) -> Option<T>,
    ) -> Option<T> {
        let Some(builtin) = builtin else {
            return self.items().find_map(|item| f(item, &self.transcript[&item.span]));
        };
        let text = builtin.module()?.source();
        Outline::new(text, 0).items.iter().find_map(|item| f(item, &text[item.span.clone()]))
    }

    fn origin_of_value(&self, value: Binding<'_>) -> String {
        let identity = |it: Binding<'_>| (it.span(), it.builtin().map(|it| it.name));
        let is_value =
            |it: Binding<'_>| it.name() == value.name() && identity(it) == identity(value);
        match self.checked.report.types().find(|ty| ty.members().any(is_value)) {
            Some(parent) => format!("of {}, {}", prefix(parent.name()), self.origin(value.span())),
            None => self.origin(value.span()),
        }
    }

    fn origin(&self, binder: Option<Span>) -> String {
        let binder = binder.and_then(|span| self.checked.locate(&span));
        binder.map_or_else(|| "built in".to_owned(), |span| self.transcript.place(span.start))
    }

    fn items(&self) -> impl Iterator<Item = &Item> {
        self.definitions.items.iter().flat_map(Item::with_members)
    }
}

/// A declaration as it was written, less anything that a terminal would obey.
fn quote(declaration: &str) -> String {
    declaration.trim_end().replace(|it: char| it.is_control() && !it.is_whitespace(), " ")
}

/// Inside a class instance, `data instance` may be written `data`.
fn with_instance_keyword(declaration: String) -> String {
    match declaration.split_once(char::is_whitespace) {
        Some((keyword, rest)) if !rest.trim_start().starts_with("instance") => {
            format!("{keyword} instance {rest}")
        }
        _ => declaration,
    }
}
