//! Blocks of bindings: the top level, `let` and `where`.

use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::{Code, Diagnostic, Span, Symbol, deep};
use tyfam_syntax::ast::{Decl, DeclKind, Name, Namespace};

use super::TermWalker;
use super::definitions::{Block, Definition, Head, Namer, definitions};
use super::groups::{BindingGraph, Node};
use super::pattern::Binds;
use crate::binders::{Declared, Entity, Role};
use crate::run::{Blame, Run};
use crate::scope::{Global, Level, did_you_mean};
use crate::tree::{Binding, Bindings, PatKind, PatternBinding, Signature, ValueId};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Top,
    Local,
}

/// The scope of a `let` or `where`, which begins at this level.
struct LocalScope<'s, 'w, 'a>(&'s mut TermWalker<'w, 'a>, Level);

impl<'a> Namer<'a> for LocalScope<'_, '_, 'a> {
    fn run(&mut self) -> &mut Run<'a> {
        self.0.run
    }

    fn bind(&mut self, name: Name, id: ValueId) -> bool {
        self.0.bind_value(name, id, self.1, "is defined");
        true
    }
}

impl<'a> TermWalker<'_, 'a> {
    pub fn top_level_block(&mut self, block: Block<'a>, decls: &[Decl<'a>]) -> Bindings<'a> {
        let bindings = self.define_block(block, Place::Top, decls);
        self.uses.reset();
        bindings
    }

    /// Its names stay in scope.
    pub fn local_block(&mut self, decls: &[Decl<'a>]) -> &'a Bindings<'a> {
        deep(|| {
            let level = self.locals.level();
            let block = Block::declare(&mut LocalScope(self, level), decls);
            for decl in decls {
                let DeclKind::Fixity(fixity, names) = decl.kind else { continue };
                for &name in names {
                    let target = self.defined_in(&block, Place::Local, name).map(Entity::Value);
                    self.run.declare_fixity(name, fixity, [target, None]);
                }
            }
            &*self.run.arena.alloc(self.define_block(block, Place::Local, decls))
        })
    }

    fn defined_in(&self, block: &Block, place: Place, name: Name) -> Option<ValueId> {
        let id = match place {
            Place::Local => self.locals.value(name.symbol)?.id,
            Place::Top => {
                match self.scope.own.get(&self.run.symbols, (Namespace::Term, name.symbol))? {
                    Global::Entity(Entity::Value(id)) => id,
                    _ => return None,
                }
            }
        };
        (id >= block.first).then_some(id)
    }

    fn enter(&mut self, place: Place, declaration: Span) {
        if place == Place::Top {
            self.type_walker().begin(declaration);
        }
    }

    fn define_block(&mut self, block: Block<'a>, place: Place, decls: &[Decl<'a>]) -> Bindings<'a> {
        let signatures = self.signatures(&block, place, decls);
        let mut nodes = Vec::with_capacity(block.heads.len());
        for (definition, &head) in definitions(decls).zip(&block.heads) {
            let (start, inner) = (self.uses.log.len(), self.run.binders.values.next_id());
            let (level, watch) = (self.locals.level(), self.locals.start_watch());
            let binding = self.binding(definition, head, &block, place);
            let captures = self.locals.end_watch(level, watch);
            let uses = self.uses.free_uses(self.run, start, inner);
            let values = &self.run.binders.values;
            if head.names().first().is_none_or(|&name| values[name].role != Role::Broken) {
                nodes.push(Node { binding, uses, captures });
            }
        }
        let (run, uses, first) = (&mut *self.run, &mut *self.uses, block.first);
        let groups = BindingGraph { run, uses, nodes: &nodes, first }.groups();
        Bindings { signatures, groups, broken: self.run.arena.alloc_slice_copy(&block.broken) }
    }

    fn binding(
        &mut self,
        definition: Definition<'_, 'a>,
        head: Head<'a>,
        block: &Block,
        place: Place,
    ) -> Binding<'a> {
        match (definition, head) {
            (Definition::Function(clauses), Head::Function(id)) => {
                self.enter(place, clauses.span());
                // A repeated definition still sees the type variables of the one signature.
                let signed = match self.run.binders.values[id].role {
                    Role::Broken => self.defined_in(block, place, clauses.name()).unwrap_or(id),
                    _ => id,
                };
                let signature = self.run.binders.values[signed].signature.copied();
                Binding::Function(self.function(id, clauses, signature))
            }
            (Definition::Pattern(pattern, rhs, span), Head::Pattern(names)) => {
                self.enter(place, span);
                let pattern = self.pattern(pattern, Binds::Definitions(names));
                if place == Place::Top && matches!(pattern.kind, PatKind::Bang(_)) {
                    let message = "a top-level binding cannot be strict";
                    self.run.report(Diagnostic::new(
                        Code::InvalidDeclaration,
                        pattern.span,
                        message,
                    ));
                }
                let rhs = self.rhs(rhs);
                Binding::Pattern(self.run.alloc(PatternBinding { pattern, names, rhs, span }))
            }
            _ => unreachable!("each head was made from its definition"),
        }
    }

    fn signatures(
        &mut self,
        block: &Block,
        place: Place,
        decls: &[Decl<'a>],
    ) -> &'a [Signature<'a>] {
        let mut signatures = ArenaVec::new_in(self.run.arena);
        let mut follows_empty_class = false;
        for decl in decls {
            let DeclKind::Signature(names, ty) = decl.kind else {
                follows_empty_class =
                    matches!(decl.kind, DeclKind::Class(it) if it.decls.is_empty());
                continue;
            };
            self.enter(place, decl.span);
            let (ty, scope) = self.type_walker().signature(ty);
            for &name in names {
                let Some(id) = self.signed_value(block, place, name, follows_empty_class) else {
                    continue;
                };
                self.run.binders.values[id].signature =
                    Some(self.run.arena.alloc(Declared { fact: scope, span: decl.span }));
                signatures.push(Signature { name: id, ty, span: decl.span });
            }
        }
        signatures.into_bump_slice()
    }

    /// The binding that a signature for `name` describes, if it has no signature yet.
    fn signed_value(
        &mut self,
        block: &Block,
        place: Place,
        name: Name,
        follows_empty_class: bool,
    ) -> Option<ValueId> {
        let Some(id) = self.defined_in(block, place, name) else {
            if !self.scope.contested.contains(&(Namespace::Term, name.symbol)) {
                let advice = self.suggest_definition(block, name.symbol);
                let indent = "To make it a method of the class above, indent it.";
                let advice = advice.or_else(|| follows_empty_class.then(|| indent.to_owned()));
                self.run.lacks_definition_but(name, "signature", advice);
                self.run.log.undefined.insert(name.symbol);
            }
            return None;
        };
        if let Some(earlier) = self.run.binders.values[id].signature {
            self.run.duplicate(
                name.symbol,
                "is given a signature",
                [earlier.span, name.span],
                Blame::Second,
            );
            return None;
        }
        self.run.refer(name.span, |names| names.values[id].span);
        Some(id)
    }

    fn suggest_definition(&mut self, block: &Block, wrong: Symbol) -> Option<String> {
        let run = &mut *self.run;
        let ids = block.heads.iter().flat_map(Head::names).chain(&block.broken);
        let ids = Some(ids).filter(|_| run.log.afford(block.size))?;
        did_you_mean(run.text(wrong), ids.map(|&id| run.text(run.binders.names.values[id].name)))
    }
}
