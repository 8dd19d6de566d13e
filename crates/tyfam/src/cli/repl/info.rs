//! `:info` and `:browse`

use tyfam_base::Role;
use tyfam_resolve::in_library;
use tyfam_resolve::tree::{Builtin, Meaning, Spelling};

use super::definitions::{declares_type, is_instance_of};
use super::scope::unsupported;
use super::session::{Done, Session};
use crate::cli::outline::{self, Item, Outline, Sort, infix, is_name_part, kind_signature, prefix};
use crate::cli::output::count;
use crate::{Binding, Span, TypeDefinition, TypeSort};

/// The names that have no declaration, besides those of tuples.
const WIRED: &[&str] = &["Type", "Constraint", "*", "->", "~", "[]", ":"];

/// The declarations of one module, and the text that their spans are in.
struct Home<'h> {
    items: Vec<Item>,
    text: &'h str,
}

/// Why `:info` has nothing to show for `name`, which has this `spelling` if it is in scope.
fn why_undescribed(name: &str, spelling: Option<Spelling>) -> String {
    let needs = |features| format!("needs {features}, which are not supported");
    match spelling {
        Some(Spelling { meaning: Meaning::Defined(_), .. }) => "has an error; see :errors".into(),
        Some(it) if let Some(features) = unsupported(it) => needs(features),
        _ if WIRED.contains(&name) || name.chars().all(|it| it == ',') => {
            "is part of the language; ask for its :kind or :type".into()
        }
        None if let Some((module, it)) = in_library(name) => it
            .unsupported()
            .map_or_else(|| format!("is not in scope; it is in `{}`", module.name()), needs),
        _ => "is not defined".into(),
    }
}

impl Session {
    pub fn info(&mut self, word: &str) {
        let name = word.trim_start_matches(['(', '`', '\'']).trim_end_matches([')', '`']);
        let meanings = self.candidates(name);
        let mut lines: Vec<_> =
            meanings.iter().flat_map(|(text, it)| self.describe(text, *it)).collect();
        if meanings.is_empty() {
            // It may have been seen in the type of something that is in scope.
            let types = self.checked.report.types().filter(|it| it.name() == name);
            lines.extend(types.flat_map(|it| self.describe_type(name, it)));
        }
        if lines.is_empty() {
            let reason = why_undescribed(name, meanings.first().map(|it| it.1));
            self.complain(&format!("`{word}` {reason}"));
        }
        lines.dedup();
        lines.iter().for_each(|line| self.page.line(line));
    }

    /// What `word` means, types first. If that is nothing or is ambiguous, they come with qualifiers.
    fn candidates(&self, word: &str) -> Vec<(String, Spelling)> {
        let report = &self.checked.report;
        let mut all: Vec<_> = report.spellings().filter(|it| it.0 == word).collect();
        let types = all.iter().filter(|it| it.1.is_type).count();
        if all.is_empty() || (types > 1 || all.len() - types > 1) && all[0].1.qualifier.is_none() {
            let is_it = |it: Spelling| it.qualifier.is_some() && report.name_of(it) == word;
            all = report.spellings().filter(|it| is_it(it.1)).collect();
        }
        all.sort_by(|(a, x), (b, y)| (!x.is_type, a.len(), a).cmp(&(!y.is_type, b.len(), b)));
        let is_first = |at: usize| all[..at].iter().all(|it| it.1.meaning != all[at].1.meaning);
        (0..all.len()).filter(|&at| is_first(at)).map(|at| all[at].clone()).collect()
    }

    pub fn browse(&mut self) {
        let report = &self.checked.report;
        let is_own =
            |ty: &TypeDefinition<'_>| ty.span().is_some_and(|it| report.span().contains(&it.start));
        let types = report.types().filter(is_own).flat_map(|ty| {
            let members = ty.members().map(|member| format!("  {}", member.signature()));
            [kind_signature(ty)].into_iter().chain(members)
        });
        let lines: Vec<_> = types.chain(report.bindings().map(Binding::signature)).collect();
        if lines.is_empty() {
            self.page.line("nothing is defined");
        }
        lines.iter().for_each(|line| self.page.line(line));
    }

    /// Lists what is in scope with the `qualifier`.
    pub fn browse_module(&mut self, qualifier: &str) -> Done {
        let checked = &self.checked;
        let is_under = |(text, it): &(String, Spelling)| {
            *text == format!("{qualifier}.{}", checked.report.name_of(*it))
        };
        let mut all: Vec<_> = checked.report.spellings().filter(is_under).collect();
        all.sort_by(|(a, x), (b, y)| (!x.is_type, a).cmp(&(!y.is_type, b)));
        let line = |&(_, it): &(_, Spelling)| match it.is_type {
            true => checked.ty(it).map(kind_signature),
            false => checked.value(it).map(Binding::signature),
        };
        all.iter().filter_map(line).for_each(|line| self.page.line(line));
        match all.is_empty() {
            true => Err(format!("nothing is imported as `{qualifier}`").into()),
            false => Ok(()),
        }
    }

    fn describe(&self, written: &str, spelling: Spelling) -> Vec<String> {
        if let Some(ty) = self.checked.ty(spelling) {
            return self.describe_type(written, ty);
        }
        let Some(value) = self.checked.value(spelling) else { return Vec::new() };
        let parent = value.parent().map(|it| format!("of {}, ", prefix(it.name())));
        let origin = parent.unwrap_or_default() + &self.origin(value.span());
        let signature = format!("{} :: {}  -- {origin}", bracketed(written), value.ty());
        let fixity = self.home(value.span(), value.builtin()).fixity(value.name());
        [signature].into_iter().chain(fixity).collect()
    }

    fn describe_type(&self, written: &str, ty: TypeDefinition<'_>) -> Vec<String> {
        let (name, home) = (ty.name(), self.home(ty.span(), ty.builtin()));
        let origin = self.origin(ty.span());
        let mut lines = vec![format!("type {} :: {}  -- {origin}", bracketed(written), ty.kind())];
        lines.extend(unusual_roles(ty));
        let declaration = home.items().find(|it| it.name == name && declares_type(it));
        lines.extend(declaration.map(|it| home.quote(it)));
        match declaration.map(|it| &it.sort) {
            Some(Sort::OpenFamily) => {
                lines.extend(ty.equations().iter().map(|it| format!("type instance {it}")));
            }
            // The axioms have only an equation for each, which leaves out the constructors.
            Some(Sort::DataFamily) => {
                let imports = self.checked.imports.iter().map(|it| self.home_in(&it.in_transcript));
                for home in imports.chain([self.own_home()]) {
                    let instances = home.items().filter(|it| is_instance_of(it, name));
                    lines.extend(instances.map(|it| with_instance_keyword(home.quote(it))));
                }
            }
            _ => {}
        }
        let is_wide = |it: &String| ty.span().is_none() && it.contains("(a, b, c, d");
        let (wide, instances): (Vec<_>, Vec<_>) = ty.instances().into_iter().partition(is_wide);
        lines.extend(instances.iter().map(|it| format!("instance {it}")));
        if !wide.is_empty() {
            lines.push(format!("-- and {} for wider tuples", count(wide.len(), "instance")));
        }
        if ty.is_intrinsic() && matches!(ty.sort(), TypeSort::Class | TypeSort::Family) {
            lines.push("-- and the solver has rules of its own for it".to_owned());
        }
        lines.extend(home.fixity(name));
        lines
    }

    /// The module that declares a name.
    fn home(&self, binder: Option<Span>, builtin: Option<Builtin>) -> Home<'_> {
        if let Some(builtin) = builtin {
            let text = builtin.module().map_or("", |it| it.source());
            return Home { items: Outline::new(text, 0).items, text };
        }
        let binder = binder.and_then(|it| self.checked.locate(&it));
        let import = binder.and_then(|it| self.checked.import_at(it.start));
        import.map_or_else(|| self.own_home(), |it| self.home_in(&it.in_transcript))
    }

    fn own_home(&self) -> Home<'_> {
        Home { items: self.definitions.items.clone(), text: self.transcript.code() }
    }

    fn home_in(&self, file: &Span) -> Home<'_> {
        let text = &self.transcript[file];
        Home { items: Outline::under(self.given_extensions(), text, 0).items, text }
    }

    fn origin(&self, binder: Option<Span>) -> String {
        let binder = binder.and_then(|span| self.checked.locate(&span));
        binder.map_or_else(|| "built in".to_owned(), |span| self.transcript.place(span.start))
    }
}

impl Home<'_> {
    fn items(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().flat_map(Item::with_members)
    }

    fn fixity(&self, name: &str) -> Option<String> {
        self.items().find_map(|item| match &item.sort {
            Sort::Fixity(fixity) if item.name == name => Some(format!("{fixity} {}", infix(name))),
            _ => None,
        })
    }

    /// A declaration as it was written, but moved to the first column.
    fn quote(&self, item: &Item) -> String {
        let indented = format!("\n{}", outline::indentation(self.text, item.span.start));
        self.text[item.span.clone()].trim_end().replace(&indented, "\n")
    }
}

/// Like GHCi, it leaves out those of an ordinary container or class.
fn unusual_roles(ty: TypeDefinition<'_>) -> Option<String> {
    let usual = match ty.sort() {
        TypeSort::Data => Role::Representational,
        TypeSort::Class => Role::Nominal,
        _ => return None,
    };
    let roles = ty.roles();
    let names: Vec<_> = roles.iter().map(|it| it.name()).collect();
    let is_unusual = roles.iter().any(|&it| it != usual);
    is_unusual.then(|| format!("type role {} {}", prefix(ty.name()), names.join(" ")))
}

/// A name that may be qualified, as it is written outside infix position.
fn bracketed(name: &str) -> String {
    if name.ends_with(is_name_part) { name.to_owned() } else { format!("({name})") }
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
