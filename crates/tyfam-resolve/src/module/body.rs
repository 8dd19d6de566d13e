//! The second pass over a module: the bodies of its declarations, sorted into the resolved tree.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Decl, DeclKind, Namespace, Path};

use super::as_broken;
use crate::binders::Entity;
use crate::run::Run;
use crate::scope::{Finder, Lookup};
use crate::terms::{Block, TermWalker};
use crate::tree::{
    Bindings, DataInstance, Equation, Extension, Extensions, Instance, Known, Module, Signature,
    StandaloneDeriving, TyCon, TyConId, Type,
};
use crate::types::{TypeGraph, TypeWalker, Wildcards};
use crate::walker::Walker;

/// The declarations of one module that have been resolved. The library adds them one at a time.
#[derive(Default)]
pub(crate) struct Body<'a> {
    types: TypeGraph<'a>,
    equations: Vec<Equation<'a>>,
    data_instances: Vec<DataInstance<'a>>,
    instances: Vec<Instance<'a>>,
    derivings: Vec<StandaloneDeriving<'a>>,
    primitives: Vec<Signature<'a>>,
}

impl<'a> Body<'a> {
    /// Resolves the types and instances among `decls`.
    pub fn add(&mut self, walker: &mut TermWalker<'_, 'a>, decls: &[Decl<'_>]) {
        // Instances precede types, which need to know the family of a promoted constructor.
        for decl in decls {
            let mut types = walker.type_walker();
            types.begin(decl.span);
            match decl.kind {
                DeclKind::DataInstance(head, body) => {
                    self.data_instances.extend(types.data_instance(head, body, None, decl.span));
                }
                DeclKind::TypeInstance(equation) => {
                    self.equations.extend(types.equation(equation, None))
                }
                DeclKind::Deriving(syntax) => {
                    self.derivings.push(types.standalone_deriving(syntax, decl.span));
                }
                DeclKind::Instance(overlap, head, members) => {
                    self.instances.push(walker.instance(overlap, head, members, decl.span));
                }
                _ => {}
            }
        }
        // Without its kind signature, a type could get the wrong kind.
        let broken = decls.iter().filter_map(as_broken).flat_map(|broken| broken.types);
        let unsigned: FxHashSet<_> = broken.map(|name| name.symbol).collect();
        let is_type = |it: &&Decl| matches!(it.kind, DeclKind::Data(..) | DeclKind::Class(_));
        self.types.reserve(decls.iter().filter(is_type).count());
        for decl in decls {
            walker.type_walker().begin(decl.span);
            let resolved = match decl.kind {
                DeclKind::Class(class) => Some(walker.class(class, decl.span)),
                _ => walker.type_walker().scoped(|it| it.type_decl(decl)),
            };
            let names = &walker.run.binders.names;
            if let Some(decl) = resolved.filter(|it| !unsigned.contains(&names.types[it.id].name)) {
                self.types.add(decl, &walker.type_uses.types);
            }
        }
        walker.type_walker().kind_signatures(decls, &mut self.types);
        walker.type_walker().role_annotations(decls, &mut self.types);
    }

    /// Resolves the signatures among `decls`, which in the library have no bindings.
    pub fn add_primitives(&mut self, walker: &mut TypeWalker<'_, 'a>, decls: &[Decl<'_>]) {
        for &Decl { kind, span } in decls {
            let DeclKind::Signature(names, ty) = kind else { continue };
            let (ty, _) = walker.signature(ty, Wildcards::Forbidden);
            let signature = |&name| Signature { name: walker.places.value(name), ty, span };
            self.primitives.extend(names.iter().map(signature));
        }
    }

    pub fn finish(self, run: &mut Run<'a>, extensions: Extensions) -> Module<'a> {
        let arena = run.arena;
        let signatures = arena.alloc_slice_copy(&self.primitives);
        Module {
            extensions,
            type_groups: self.types.groups(run),
            equations: arena.alloc_slice_copy(&self.equations),
            data_instances: arena.alloc_slice_copy(&self.data_instances),
            instances: arena.alloc_slice_copy(&self.instances),
            derivings: arena.alloc_slice_copy(&self.derivings),
            bindings: Bindings { signatures, ..Bindings::default() },
            ..Module::default()
        }
    }

    /// Adds what only a user's module has. `block` holds the names of its bindings.
    pub fn finish_user_module(
        self,
        walker: &mut TermWalker<'_, 'a>,
        syntax: &ast::Module<'_>,
        block: Block<'a>,
    ) -> Module<'a> {
        let (decls, types) = (syntax.decls, self.finish(walker.run, syntax.extensions));
        Module {
            name: syntax.name.map(|it| it.symbol),
            imports: walker.run.arena.alloc_slice_copy(&walker.scope.imports.modules),
            default: default(&mut walker.type_walker(), decls),
            bindings: walker.top_level_block(block, decls),
            queries: walker.type_walker().each(syntax.queries, TypeWalker::query),
            has_gaps: walker.scope.imports.unavailable.is_any()
                || decls.iter().any(|it| as_broken(it).is_some()),
            damaged: damaged_types(walker.finder(), decls),
            has_type_in_scope: has_type_in_scope(walker.finder()),
            ..types
        }
    }
}

fn default<'a>(walker: &mut TypeWalker<'_, 'a>, decls: &[Decl<'_>]) -> Option<&'a [Type<'a>]> {
    let all = walker.filter_each(decls, |walker, decl| {
        let DeclKind::Default(types) = decl.kind else { return None };
        walker.begin(decl.span);
        walker.run.require(Known::Num);
        if walker.scope.extensions.has(Extension::OverloadedStrings) {
            walker.run.require(Known::IsString);
        }
        Some((walker.types(types), decl.span))
    });
    let (&(types, first), others) = all.split_first()?;
    for &(_, span) in others {
        let error = Diagnostic::new(Code::Duplicate, span, "a file may have only one `default`");
        walker.run.report(error.related(first, "the first is here"));
    }
    Some(types)
}

/// What `path` means as a type, with no error if it means nothing.
fn try_type(finder: &mut Finder, path: Path) -> Option<Entity> {
    let Lookup::Found(global) = finder.lookup(Namespace::Type, path) else { return None };
    Some(finder.run.entity(global))
}

fn has_type_in_scope(mut finder: Finder) -> bool {
    let path =
        Path { module: None, symbol: finder.run.symbols.intern("Type"), span: Span::NOWHERE };
    try_type(&mut finder, path) == Some(Entity::Type(TyCon::Type))
}

/// The classes and families to which a broken declaration may have added an instance.
fn damaged_types<'a>(mut finder: Finder<'_, 'a>, decls: &[Decl]) -> &'a [TyConId] {
    let (mut damaged, mut seen) = (Vec::new(), FxHashSet::default());
    for &path in decls.iter().filter_map(as_broken).flat_map(|broken| broken.extended) {
        let Some(entity) = try_type(&mut finder, path).filter(|&it| seen.insert(it)) else {
            continue;
        };
        for &part in [entity].iter().chain(finder.run.binders.members_of(entity)) {
            if let Entity::Type(TyCon::Declared(id)) = part {
                damaged.push(id);
            }
        }
    }
    finder.run.arena.alloc_slice_copy(&damaged)
}
