//! What to say about a name that means nothing, or two things. Advice loads nothing.

use tyfam_base::{Code, Diagnostic, Symbol};
use tyfam_syntax::ast::{Name, Namespace, Path};

use super::exporter::{suggest_import, suggest_qualified_import};
use super::{Finder, Imported, Locals, Sought, import_fixes, is_constructor};
use crate::binders::Declared;
use crate::tree::TyVarId;

/// Comparing two spellings is quadratic, so longer names get no suggestion.
pub(crate) const LONGEST_COMPARED: usize = 40;

/// Suggests the first of the closest spellings, allowing one slip in three letters.
pub(crate) fn did_you_mean<'t>(
    wrong: &str,
    known: impl Iterator<Item = &'t str>,
) -> Option<String> {
    let length = wrong.chars().count();
    let allowed = (length / 3).min(3);
    let distance = |name: &str| {
        if name.eq_ignore_ascii_case(wrong) { 0 } else { strsim::osa_distance(name, wrong) }
    };
    let (_, closest) = known
        .filter(|&name| name != wrong && name.len().abs_diff(wrong.len()) <= 2 * allowed)
        .take_while(|_| length <= LONGEST_COMPARED)
        .map(|name| (distance(name), name))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)?;
    Some(format!("Did you mean `{closest}`?"))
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

impl<'a> Finder<'_, 'a> {
    #[cold]
    pub(super) fn unknown(&mut self, sought: Sought, path: Path) {
        let namespace = sought.namespace();
        let is_excused = self.scope.imports.unavailable.may_provide(path)
            || self.run.log.undefined.contains(&path.symbol);
        if is_excused || !self.run.log.is_news(namespace, path.module, path.symbol) {
            return;
        }
        let message = format!("the {} `{}` is not in scope", sought.noun(), self.path(path));
        let mut error = Diagnostic::new(Code::Scope, path.span, message);
        let may_search = self.run.log.afford(tyfam_library::Module::all().len());
        if may_search {
            error.fixes = import_fixes(self.run, self.scope, namespace, path);
        }
        let qualifier =
            path.module.filter(|&it| may_search && !self.scope.imports.has_qualifier(it));
        let (qualifier, text) = (qualifier.map(|it| self.run.text(it)), self.run.text(path.symbol));
        if let Some(advice) = qualifier.and_then(|it| suggest_qualified_import(it, namespace, text))
        {
            return self.run.report(error.note(advice));
        }
        error.notes.extend(
            self.import_advice(namespace, path)
                .or_else(|| lookalike(self.run.text(path.symbol)))
                .or_else(|| self.spelling_advice(sought, path)),
        );
        // The library has so many names that a slip may well spell one, so this is a second guess.
        error.notes.extend(may_search.then(|| self.library_advice(namespace, path)).flatten());
        self.run.report(error);
    }

    /// Reports a use of a name that the library leaves out, for want of `features`.
    #[cold]
    pub(super) fn unsupported(&mut self, features: &str, path: Path) {
        let message = format!("{features} are not supported");
        let label = format!("`{}` needs them", self.run.text(path.symbol));
        self.run.report(Diagnostic::new(Code::Unsupported, path.span, message).label(label));
    }

    fn path(&self, path: Path) -> String {
        match path.module {
            Some(module) => format!("{}.{}", self.run.text(module), self.run.text(path.symbol)),
            None => self.run.text(path.symbol).to_owned(),
        }
    }

    /// What is wrong with the imports that the module has.
    fn import_advice(&self, namespace: Namespace, path: Path) -> Option<String> {
        let (name, key) = (self.run.text(path.symbol), (namespace, path.symbol));
        if self.scope.is_visible(&self.run.symbols, key) {
            return Some(match path.module {
                Some(module) => {
                    format!(
                        "No import provides `{name}` under the name `{}`.",
                        self.run.text(module)
                    )
                }
                None => format!("`{name}` is imported only qualified: write its module before it."),
            });
        }
        let mut sources = self.scope.imports.sources.iter();
        let source = sources.find(|it| it.exports.get(&self.run.symbols, key).is_some())?;
        let module = self.run.text(source.name);
        Some(format!("`{module}` exports `{name}`, but your import leaves it out."))
    }

    /// The module to import, unless it is imported already.
    fn library_advice(&self, namespace: Namespace, path: Path) -> Option<String> {
        // `Map.sortOn` is more likely a wrong name than a wrong module.
        if path.module.is_some_and(|it| self.scope.imports.has_qualifier(it)) {
            return None;
        }
        let (qualifier, text) =
            (path.module.map(|it| self.run.text(it)), self.run.text(path.symbol));
        let (module, advice) = suggest_import(qualifier, namespace, text)?;
        self.scope.imports.library_modules().all(|it| it != module).then_some(advice)
    }

    fn spelling_advice(&mut self, sought: Sought, path: Path) -> Option<String> {
        let Finder { run, scope, locals } = self;
        if sought == Sought::Constructor
            && scope.is_visible(&run.symbols, (Namespace::Type, path.symbol))
        {
            return Some(format!("`{}` names a type, not a value.", run.text(path.symbol)));
        }
        let exported: usize = scope.imports.sources.iter().map(|it| it.exports.len()).sum();
        let visible = locals.map_or(0, Locals::len) + scope.own.len() + exported;
        if !run.log.afford(visible) {
            return None;
        }
        let globals = scope.entries(&mut run.symbols, path.module.into());
        let globals = globals.iter().filter(|((namespace, _), _)| *namespace == sought.namespace());
        let globals =
            globals.map(|&((_, symbol), _)| run.text(symbol)).filter(|name| match sought {
                Sought::Constructor => is_constructor(name),
                Sought::Field => !is_constructor(name),
                Sought::Variable | Sought::Type => true,
            });
        let locals = locals.filter(|_| sought == Sought::Variable && path.module.is_none());
        let locals =
            locals.into_iter().flat_map(|it| it.symbols().filter(|&s| it.value(s).is_some()));
        did_you_mean(run.text(path.symbol), locals.map(|it| run.text(it)).chain(globals))
    }

    #[cold]
    pub(super) fn ambiguous(&mut self, namespace: Namespace, path: Path) {
        let (run, key) = (&mut *self.run, (namespace, path.symbol));
        let meanings: Vec<_> = self.scope.meanings(&run.symbols, path.module.into(), key).collect();
        let first = meanings[0];
        let Imported { from, .. } =
            *meanings.iter().find(|it| it.global != first.global).expect("it is ambiguous");
        if first.global.is_broken(run) || !run.log.is_news(namespace, path.module, path.symbol) {
            return;
        }
        let (name, from) = (run.text(path.symbol), run.text(from));
        let item = if name.starts_with(|c: char| c.is_alphabetic() || c == '_') {
            name.to_owned()
        } else {
            format!("({name})")
        };
        let error = Diagnostic::new(Code::Scope, path.span, format!("`{name}` is ambiguous"));
        let hiding = format!("`import {from} hiding ({item})`");
        let error = if self.scope.own.get(&run.symbols, key) == Some(first.global) {
            error
                .label(format!("this could be yours or the one from `{from}`"))
                .related(first.global.span(run), "yours is defined here")
                .note(format!("To mean yours, write {hiding}, or rename it."))
        } else {
            error
                .label(format!("this could be from `{}` or from `{from}`", run.text(first.from)))
                .note(format!("To mean the first, write {hiding}, or qualify it."))
        };
        run.report(error);
    }

    #[cold]
    pub fn unknown_type_variable(&mut self, name: Name) {
        if !self.run.log.is_news(Namespace::Type, None, name.symbol) {
            return;
        }
        self.run.log.type_variable_errors.push(self.run.log.diagnostics.len());
        let signature = self.signature_that_hides(name.symbol);
        let text = self.run.text(name.symbol);
        let message = format!("the type variable `{text}` is not in scope");
        let mut error = Diagnostic::new(Code::Scope, name.span, message);
        if let Some(signature) = signature {
            let names =
                signature.fact.iter().map(|&id| self.run.binders.names.type_variables[id].name);
            let all: Vec<&str> = names.map(|symbol| self.run.text(symbol)).collect();
            let all = all.join(" ");
            error = error
                .related(signature.span, "without a `forall`, this signature keeps its variables")
                .note(format!(
                    "Start the signature with `forall {all}.` to bring `{text}` into scope."
                ));
        } else if let Some(locals) = self.locals.filter(|it| self.run.log.afford(it.len())) {
            let known = locals.symbols().filter(|&symbol| locals.type_variable(symbol).is_some());
            let known = known.map(|symbol| self.run.text(symbol));
            error.notes.extend(did_you_mean(self.run.text(name.symbol), known));
        }
        self.run.report(error);
    }

    /// The innermost enclosing signature that quantifies `symbol` implicitly.
    fn signature_that_hides(&mut self, symbol: Symbol) -> Option<Declared<&'a [TyVarId]>> {
        for &signature in self.locals?.unscoped.iter().rev() {
            if !self.run.log.afford(1 + signature.fact.len()) {
                break;
            }
            if signature
                .fact
                .iter()
                .any(|&id| self.run.binders.names.type_variables[id].name == symbol)
            {
                return Some(signature);
            }
        }
        None
    }
}
