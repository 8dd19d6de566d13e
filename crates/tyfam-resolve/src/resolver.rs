//! The order of the passes, for a user's module and for the library.

use std::collections::BTreeMap;
use std::mem;
use std::rc::Rc;

use bumpalo::Bump;
use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Interner, Intrinsic, Span};
use tyfam_library as library;
use tyfam_syntax::ast;

use crate::binders::Origin;
use crate::loader::Pending;
use crate::module::{
    Body, Declarer, Exports, Provider, check_exports, holes_last, nameable, read_imports,
};
use crate::run::Run;
use crate::scope::{Finder, Global, GlobalScope, Imports, Interface, Qualifier};
use crate::terms::{Scratch, TermWalker};
use crate::tree::{Builtin, Known, Module, Names};
use crate::{Cursor, References};

/// Resolves the modules of one program, each after those that it imports.
pub struct Resolver<'a> {
    /// Whether to list what the next module can name, even if it has no hole.
    pub lists_names: bool,
    run: Run<'a>,
    /// Of the user's modules so far.
    exports: Vec<Exports>,
    library_scopes: FxHashMap<library::Module, GlobalScope>,
    /// What the latest module imports unqualified, if references are recorded.
    in_scope: FxHashSet<Global>,
    scratch: Scratch<'a>,
}

pub struct Resolved<'a> {
    /// The declarations of the library that no earlier module has needed, by the module that has
    /// them. Each mentions only itself and earlier ones.
    pub builtins: Vec<Module<'a>>,
    pub module: Module<'a>,
    /// In source order.
    pub diagnostics: Vec<Diagnostic>,
}

impl<'a> Resolver<'a> {
    pub fn new(arena: &'a Bump, symbols: Interner, references: References) -> Self {
        let mut run = Run::new(arena, symbols, references);
        Known::TYPES.into_iter().for_each(|known| run.require(known));
        let (exports, library_scopes, in_scope, scratch) = Default::default();
        Resolver { lists_names: false, run, exports, library_scopes, in_scope, scratch }
    }

    /// See [`tyfam_syntax::arenas`].
    pub fn with_spares(mut self, spares: &'a [Bump]) -> Self {
        self.run.spares = spares;
        self
    }

    /// Resolves the next module. If it `is_broken` by an error of syntax, its exports are in doubt.
    pub fn module<'p>(
        &mut self,
        syntax: &ast::Module<'_>,
        is_broken: bool,
        provider: impl Fn(&str) -> Provider<'p>,
    ) -> Resolved<'a> {
        let imports = read_imports(&mut self.run, &self.exports, provider, syntax, Origin::User);
        let (mut module, scope, interface) = self.user_module(syntax, imports);
        let mut diagnostics = mem::take(&mut self.run.log).diagnostics;
        let is_wrong_export =
            |it: &Diagnostic| syntax.decls.first().is_none_or(|first| it.primary.span < first.span);
        let has_gaps = is_broken || module.has_gaps || diagnostics.iter().any(is_wrong_export);
        self.exports.push(Exports { interface, has_gaps });
        let builtins = self.library();
        // Only now is all loaded that the module's types can lead to.
        let may_coerce = self.run.binders.names.intrinsic(Intrinsic::Coercible).is_some();
        if may_coerce || !module.derivings.is_empty() {
            module.constructors_in_scope = scope.constructors(&mut self.run);
        }
        diagnostics.extend(mem::take(&mut self.run.log).diagnostics.into_iter().map(|fault| {
            let message = format!("in the library, {}", fault.message);
            Diagnostic::new(Code::Internal, Span::NOWHERE, message)
        }));
        diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
        // `A, B :: t` repeats `t` in the syntax tree, and so repeats its mistakes.
        diagnostics.dedup();
        Resolved { builtins, module, diagnostics }
    }

    /// Has the [`Survey`](crate::Survey) list what is in scope at a cursor in the next module.
    pub fn set_cursor(&mut self, cursor: Option<Cursor>) {
        self.run.cursor = cursor;
    }

    pub fn finish(mut self) -> (Names, Interner) {
        if self.run.references != References::Skip {
            self.run.binders.finish_survey();
        }
        let builtin =
            |name| Builtin { name, is_in_scope: self.in_scope.contains(&Global::Library(name)) };
        let loaded = self.run.loader.entities().map(|(name, entity)| (entity, builtin(name)));
        self.run.binders.names.library = loaded.collect();
        (self.run.binders.names, self.run.symbols)
    }

    fn user_module(
        &mut self,
        syntax: &ast::Module<'_>,
        imports: Imports,
    ) -> (Module<'a>, GlobalScope, Interface) {
        let run = &mut self.run;
        run.binders.reserve(syntax.decls);
        if run.references == References::Record {
            run.load_everything(imports.library_modules());
            let unqualified = imports.entries(&mut run.symbols, Qualifier::None);
            self.in_scope = unqualified.into_iter().map(|it| it.1).collect();
        }

        // Any declaration may mention any other, so all names and fixities come first.
        let mut declarer = Declarer::new(run, syntax.extensions, Origin::User);
        let block = declarer.module(syntax, &imports);
        let (own, contested, places) = declarer.finish();
        let own = Interface::Table(Rc::new(own));
        let scope = GlobalScope::new(run, syntax, Origin::User, own, contested, imports);
        if run.references == References::Record && syntax.shadows_imports {
            run.binders.names.at_prompt = scope.spellings(run);
        }

        let mut walker = TermWalker::new(run, &scope, &places, &mut self.scratch);
        let mut body = Body::default();
        body.add(&mut walker, syntax.decls);
        let mut module = body.finish_user_module(&mut walker, syntax, block);

        let mut holes = mem::take(&mut run.log.holes);
        if !holes.is_empty() {
            module.bindings.groups = holes_last(run, module.bindings.groups, &mut holes);
        }
        let is_listed = self.lists_names || !holes.is_empty();
        let listed = if is_listed { nameable(run, &scope) } else { Vec::new() };
        run.binders.names.nameable.push(listed);

        run.list_globals(&scope);
        let exports = check_exports(Finder::at_top_level(run, &scope), syntax);
        (module, scope, exports)
    }

    /// Resolves the declarations that have been mentioned, and those that they lead to.
    fn library(&mut self) -> Vec<Module<'a>> {
        let mut bodies: BTreeMap<library::Module, Body> = BTreeMap::new();
        while let Some(pending) = self.run.next_pending() {
            self.library_declaration(&pending, bodies.entry(pending.module).or_default());
        }
        self.run.note_known();
        let finish = |(module, body): (_, Body<'a>)| {
            body.finish(&mut self.run, self.library_scopes[&module].extensions)
        };
        bodies.into_iter().map(finish).collect()
    }

    fn library_declaration(&mut self, pending: &Pending<'a>, body: &mut Body<'a>) {
        let Pending { module, decls, places } = pending;
        let run = &mut self.run;
        let scope = self.library_scopes.entry(*module).or_insert_with(|| {
            let header = run.header(*module);
            let imports =
                read_imports(run, &[], |_| Provider::NoFile(None), &header, Origin::Library);
            let own = Interface::Library(module.definitions());
            let contested = Default::default();
            GlobalScope::new(run, &header, Origin::Library, own, contested, imports)
        });
        let mut walker = TermWalker::new(run, scope, places, &mut self.scratch);
        body.add(&mut walker, decls);
        body.add_primitives(&mut walker.type_walker(), decls);
    }
}
