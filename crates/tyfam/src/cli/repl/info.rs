//! `:info` and `:browse`

use super::definitions::is_instance_of;
use super::session::Session;
use crate::cli::outline::{Item, Sort, prefix};
use crate::{Binding, Span, TypeDefinition, TypeSort};

pub fn kind_signature(ty: TypeDefinition<'_>) -> String {
    format!("type {} :: {}", prefix(ty.name()), ty.kind())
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
        values.max_by_key(|it| it.span().is_some()).filter(|it| it.span().is_some() || !is_hidden)
    }

    pub fn type_named(&self, name: &str) -> Option<TypeDefinition<'_>> {
        let types = self.checked.report.types().filter(|it| it.name() == name);
        types.max_by_key(|it| it.span().is_some())
    }

    pub fn info(&mut self, word: &str) -> Result<(), String> {
        let name = word.trim_start_matches(['(', '`', '\'']).trim_end_matches([')', '`']);
        let mut lines = self.type_named(name).map_or_else(Vec::new, |ty| self.describe_type(ty));
        if let Some(value) = self.value_named(name) {
            lines.push(format!("{}  -- {}", value.signature(), self.origin_of_value(value)));
        }
        if lines.is_empty() {
            return Err(match self.items().any(|item| item.name == name) {
                true => format!("`{name}` has an error, or uses one; :errors lists them"),
                false => format!("`{word}` is not defined"),
            });
        }
        lines.extend(self.items().filter_map(|item| match &item.sort {
            Sort::Fixity(fixity) if item.name == name => Some(format!("{fixity} {name}")),
            _ => None,
        }));
        lines.iter().for_each(|line| self.page.line(line));
        Ok(())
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
        let mut lines = vec![format!("{}  -- {}", kind_signature(ty), self.origin(ty.span()))];
        let binder = ty.span().and_then(|span| self.checked.locate(&span));
        let item = self.items().find(|item| Some(&item.name_span) == binder.as_ref());
        match item {
            Some(item) => lines.push(self.quote(&item.span)),
            None => lines.extend(ty.members().map(|member| format!("  {}", member.signature()))),
        }
        // A closed family's equations are part of its declaration.
        let is_open = item.is_some_and(|it| !self.transcript[&it.span].contains(" where"));
        match ty.sort() {
            TypeSort::Family if is_open => {
                lines.extend(ty.equations().iter().map(|it| format!("type instance {it}")));
            }
            TypeSort::Family if item.is_none() => {
                lines.extend(ty.equations().iter().map(|it| format!("  {it}")));
            }
            // The theory has only an equation for each, which leaves out the constructors.
            TypeSort::DataFamily => {
                let instances = self.items().filter(|it| is_instance_of(it, ty.name()));
                lines.extend(instances.map(|it| with_instance_keyword(&self.quote(&it.span))));
            }
            _ => {}
        }
        lines.extend(ty.instances().iter().map(|it| format!("instance {it}")));
        lines
    }

    fn origin_of_value(&self, value: Binding<'_>) -> String {
        let is_value = |it: Binding<'_>| (it.name(), it.span()) == (value.name(), value.span());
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
        self.definitions.items.iter().flat_map(Item::family)
    }

    /// A declaration as it was written.
    fn quote(&self, span: &Span) -> String {
        let is_unsafe = |it: char| it.is_control() && !it.is_whitespace();
        self.transcript[span].trim_end().replace(is_unsafe, " ")
    }
}

/// Inside a class instance, `data instance` may be written `data`.
fn with_instance_keyword(declaration: &str) -> String {
    match declaration.split_once(char::is_whitespace) {
        Some((keyword, rest)) if !rest.trim_start().starts_with("instance") => {
            format!("{keyword} instance {rest}")
        }
        _ => declaration.to_owned(),
    }
}
