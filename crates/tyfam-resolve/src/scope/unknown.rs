//! What to say about a name that means nothing, or two things.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{Name, Path};

use super::unavailable::Unavailable;
use super::{Entity, Lookup, Namespace};
use crate::module::Builtin;
use crate::resolver::{Declared, Resolver};
use crate::tree::TyVarId;

/// What a name has to be, given where it stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sought {
    Variable,
    Field,
    Constructor,
    Type,
}

impl Sought {
    pub fn namespace(self) -> Namespace {
        if self == Sought::Type { Namespace::Type } else { Namespace::Term }
    }

    fn noun(self) -> &'static str {
        match self {
            Sought::Variable => "variable",
            Sought::Field => "field",
            Sought::Constructor => "constructor",
            Sought::Type => "type or class",
        }
    }
}

/// How many names one file's advice may look at in all, which bounds its cost.
const ADVICE_BUDGET: usize = 500_000;

/// Comparing two spellings is quadratic, so longer names get no suggestion.
const LONGEST_COMPARED: usize = 40;

#[derive(Default)]
pub(crate) struct Unknowns<'a> {
    pub unavailable: Unavailable,
    /// Variables that have been reported for having a signature and no definition.
    pub undefined: FxHashSet<Symbol>,
    /// The top-level declaration being resolved.
    pub declaration: Span,
    reported: FxHashSet<(Span, Namespace, Option<Symbol>, Symbol)>,
    /// The variables of the enclosing signatures that have no `forall`.
    pub unscoped: Vec<Declared<&'a [TyVarId]>>,
    /// The positions of recent errors about unknown type variables, for a `forall` to explain.
    pub type_variable_errors: Vec<usize>,
    spent: usize,
}

impl Unknowns<'_> {
    fn is_news(&mut self, namespace: Namespace, module: Option<Symbol>, symbol: Symbol) -> bool {
        self.reported.insert((self.declaration, namespace, module, symbol))
    }

    /// Whether the budget still allows a look at `count` names.
    fn afford(&mut self, count: usize) -> bool {
        self.spent = self.spent.saturating_add(count);
        self.spent <= ADVICE_BUDGET
    }
}

/// Advice on an operator that was pasted from a document, or comes from another language.
fn lookalike(name: &str) -> Option<String> {
    let ascii = name.replace(['‐', '‑', '–', '—', '−'], "-");
    if ascii != name {
        return Some(format!(
            "It has a typographic dash, as pasted text often does. Write `{ascii}`."
        ));
    }
    let meant = match name {
        "!=" | "≠" => "/=",
        "===" => "==",
        "=<" | "≤" => "<=",
        "≥" => ">=",
        "×" => "*",
        "%" => return Some("The remainder of a division is ``x `mod` y``.".to_owned()),
        _ => return None,
    };
    Some(format!("Did you mean `{meant}`?"))
}

impl Resolver<'_, '_> {
    #[cold]
    pub fn unknown(&mut self, sought: Sought, path: Path) {
        let namespace = sought.namespace();
        let is_excused = self.unknowns.unavailable.may_provide(path)
            || self.unknowns.undefined.contains(&path.symbol);
        if is_excused || !self.unknowns.is_news(namespace, path.module, path.symbol) {
            return;
        }
        if let Some(error) = self.left_out(Name { symbol: path.symbol, span: path.span }) {
            return self.report(error);
        }
        let message = format!("the {} `{}` is not in scope", sought.noun(), self.path(path));
        let mut error = Diagnostic::new(Code::Scope, path.span, message);
        error.notes.extend(
            self.import_advice(namespace, path)
                .or_else(|| lookalike(self.text(path.symbol)))
                .or_else(|| self.advice(sought, path)),
        );
        self.report(error);
    }

    fn path(&self, path: Path) -> String {
        match path.module {
            Some(module) => format!("{}.{}", self.text(module), self.text(path.symbol)),
            None => self.text(path.symbol).to_owned(),
        }
    }

    fn import_advice(&self, namespace: Namespace, path: Path) -> Option<String> {
        let name = self.text(path.symbol);
        if self.globals.visible(namespace, path.symbol) != [None, None] {
            return Some(match path.module {
                Some(module) => {
                    format!("No import provides `{name}` under the name `{}`.", self.text(module))
                }
                None => format!("`{name}` is imported only qualified: write its module before it."),
            });
        }
        if let Some((module, _)) = self.globals.get(namespace, path.symbol).exported {
            let module = module.name();
            return Some(format!("`{module}` exports `{name}`, but your import leaves it out."));
        }
        let module = Builtin::exporting(namespace, name)?.name();
        Some(format!("Add `import {module}` at the top of the file."))
    }

    fn advice(&mut self, sought: Sought, path: Path) -> Option<String> {
        let is_type = self.globals.visible(Namespace::Type, path.symbol) != [None, None];
        if sought == Sought::Constructor && is_type {
            return Some(format!("`{}` names a type, not a value.", self.text(path.symbol)));
        }
        if !self.unknowns.afford(self.symbols.count()) {
            return None;
        }
        let fits =
            |&symbol: &Symbol| match self.globals.lookup(sought.namespace(), path.module, symbol) {
                Lookup::Found(Entity::Value(_)) => sought != Sought::Constructor,
                Lookup::Found(Entity::Con(_)) => sought != Sought::Field,
                Lookup::Found(Entity::Type(_)) => true,
                _ => false,
            };
        let may_be_local = sought == Sought::Variable && path.module.is_none();
        let locals = self.locals.symbols().take(self.symbols.count());
        let locals = locals.filter(|&symbol| may_be_local && self.locals.value(symbol).is_some());
        self.did_you_mean(path.symbol, locals.chain(self.globals.symbols().filter(fits)))
    }

    /// Suggests one of `count` candidates, if the budget allows.
    pub fn suggest(
        &mut self,
        wrong: Symbol,
        count: usize,
        candidate: impl Fn(&Self, usize) -> Option<Symbol>,
    ) -> Option<String> {
        if !self.unknowns.afford(count) {
            return None;
        }
        self.did_you_mean(wrong, (0..count).filter_map(|index| candidate(self, index)))
    }

    /// Suggests the first of the closest spellings, allowing one slip in three letters.
    fn did_you_mean(&self, wrong: Symbol, known: impl Iterator<Item = Symbol>) -> Option<String> {
        let wrong = self.text(wrong);
        let length = wrong.chars().count();
        let allowed = (length / 3).min(3);
        let distance = |name: &str| {
            if name.eq_ignore_ascii_case(wrong) { 0 } else { strsim::osa_distance(name, wrong) }
        };
        let (_, closest) = known
            .map(|symbol| self.text(symbol))
            .filter(|&name| name != wrong && name.len().abs_diff(wrong.len()) <= 2 * allowed)
            .take_while(|_| length <= LONGEST_COMPARED)
            .map(|name| (distance(name), name))
            .filter(|&(distance, _)| distance <= allowed)
            .min_by_key(|&(distance, _)| distance)?;
        Some(format!("Did you mean `{closest}`?"))
    }

    #[cold]
    pub fn ambiguous(&mut self, path: Path, own: Entity, from: Builtin) {
        if !self.unknowns.is_news(own.namespace(), path.module, path.symbol) {
            return;
        }
        let (name, from) = (self.text(path.symbol), from.name());
        let item = if name.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            name.to_owned()
        } else {
            format!("({name})")
        };
        let error = Diagnostic::new(Code::Scope, path.span, format!("`{name}` is ambiguous"))
            .label(format!("this could be yours or the one from `{from}`"))
            .related(own.span(&self.names), "yours is defined here")
            .note(format!("To mean yours, write `import {from} hiding ({item})`, or rename it."));
        self.report(error);
    }

    #[cold]
    pub fn unknown_type_variable(&mut self, name: Name) {
        if !self.unknowns.is_news(Namespace::Type, None, name.symbol) {
            return;
        }
        self.unknowns.type_variable_errors.push(self.diagnostics.len());
        let signature = self.signature_that_hides(name.symbol);
        let text = self.text(name.symbol);
        let message = format!("the type variable `{text}` is not in scope");
        let mut error = Diagnostic::new(Code::Scope, name.span, message);
        if let Some(signature) = signature {
            let names = signature.fact.iter().map(|&id| self.names.type_variables[id].name);
            let all: Vec<&str> = names.map(|symbol| self.text(symbol)).collect();
            let all = all.join(" ");
            error = error
                .related(signature.span, "without a `forall`, this signature keeps its variables")
                .note(format!(
                    "Start the signature with `forall {all}.` to bring `{text}` into scope."
                ));
        } else if self.unknowns.afford(self.symbols.count()) {
            let known = self.locals.symbols().take(self.symbols.count());
            let known = known.filter(|&symbol| self.locals.type_variable(symbol).is_some());
            error.notes.extend(self.did_you_mean(name.symbol, known));
        }
        self.report(error);
    }

    /// Reports a signature or fixity declaration with nothing to describe.
    pub fn lacks_definition(&mut self, name: Name, what: &str) {
        self.lacks_definition_but(name, what, None);
    }

    /// Likewise, with a better guess at the cause.
    pub fn lacks_definition_but(&mut self, name: Name, what: &str, advice: Option<String>) {
        let message = format!("the {what} for `{}` has no definition", self.text(name.symbol));
        let error = Diagnostic::new(Code::Scope, name.span, message);
        let rule = || format!("A {what} must stand in the same block as the definition.");
        self.report(error.note(advice.unwrap_or_else(rule)));
    }
}

impl<'a> Resolver<'a, '_> {
    /// The innermost enclosing signature that quantifies `symbol` implicitly.
    fn signature_that_hides(&mut self, symbol: Symbol) -> Option<Declared<&'a [TyVarId]>> {
        for index in (0..self.unknowns.unscoped.len()).rev() {
            let signature = self.unknowns.unscoped[index];
            if !self.unknowns.afford(1 + signature.fact.len()) {
                break;
            }
            if signature.fact.iter().any(|&id| self.names.type_variables[id].name == symbol) {
                return Some(signature);
            }
        }
        None
    }
}
