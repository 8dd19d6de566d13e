//! The order of the passes, for a user's module and for the library.

use std::collections::BTreeMap;
use std::mem;
use std::rc::Rc;

use bumpalo::Bump;
use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic, Interner, Span};
use tyfam_library as library;
use tyfam_syntax::ast;

use crate::References;
use crate::binders::Origin;
use crate::loader::Pending;
use crate::module::{Body, Declarer, Interfaces, check_exports, read_imports};
use crate::run::Run;
use crate::scope::{Finder, GlobalScope, Interface};
use crate::terms::{Scratch, TermWalker};
use crate::tree::{Known, Module, Names};

/// Resolves the modules of one program, each after those that it imports.
pub struct Resolver<'a> {
    run: Run<'a>,
    /// Of the user's modules so far.
    interfaces: Interfaces,
    library_scopes: FxHashMap<library::Module, GlobalScope>,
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
        let (interfaces, library_scopes, scratch) = Default::default();
        Resolver { run, interfaces, library_scopes, scratch }
    }

    pub fn module(&mut self, syntax: &ast::Module<'a>) -> Resolved<'a> {
        let module = self.user_module(syntax);
        let mut diagnostics = mem::take(&mut self.run.log).diagnostics;
        let builtins = self.library();
        diagnostics.extend(mem::take(&mut self.run.log).diagnostics.into_iter().map(|fault| {
            let message = format!("in the library, {}", fault.message);
            Diagnostic::new(Code::Internal, Span::NOWHERE, message)
        }));
        diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
        // `A, B :: t` repeats `t` in the syntax tree, and so repeats its mistakes.
        diagnostics.dedup();
        Resolved { builtins, module, diagnostics }
    }

    pub fn finish(self) -> (Names, Interner) {
        (self.run.binders.names, self.run.symbols)
    }

    fn user_module(&mut self, syntax: &ast::Module<'a>) -> Module<'a> {
        let run = &mut self.run;
        run.binders.reserve(syntax.decls.len());
        let imports = read_imports(run, &self.interfaces, syntax, Origin::User);
        if run.references == References::Record {
            run.load_everything(imports.library_modules());
        }

        // Any declaration may mention any other, so all names and fixities come first.
        let mut declarer = Declarer::new(run, syntax.extensions, Origin::User);
        let block = declarer.module(syntax.decls);
        let (own, contested, places) = declarer.finish();
        let own = Interface::Table(Rc::new(own));
        let scope = GlobalScope::new(run, syntax, Origin::User, own, contested, imports);

        let mut walker = TermWalker::new(run, &scope, &places, &mut self.scratch);
        let mut body = Body::default();
        body.add(&mut walker, syntax.decls);
        let module = body.finish_user_module(&mut walker, syntax, block);

        let interface = check_exports(Finder::at_top_level(run, &scope), syntax);
        self.interfaces.insert(scope.module, interface);
        module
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
            let imports = read_imports(run, &Interfaces::default(), &header, Origin::Library);
            let own = Interface::Library(module.definitions());
            let contested = Default::default();
            GlobalScope::new(run, &header, Origin::Library, own, contested, imports)
        });
        let mut walker = TermWalker::new(run, scope, places, &mut self.scratch);
        body.add(&mut walker, decls);
        body.add_primitives(&mut walker.type_walker(), decls);
    }
}
