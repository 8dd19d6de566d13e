//! Blocks of bindings: the top level, `let` and `where`.

use std::mem;

use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::{Code, Diagnostic, Span, Symbol, deep};
use tyfam_syntax::ast::{Decl, DeclKind, Name, Namespace};

use super::TermWalker;
use super::definitions::{Block, Definition, Head, Namer, definitions};
use super::groups::{BindingGraph, Node};
use super::pattern::Binds;
use crate::binders::{Declared, Entity, Role};
use crate::run::{Blame, Run};
use crate::scope::{Global, Level, Qualifier, did_you_mean};
use crate::tree::{Binding, Bindings, Pat, PatKind, PatternBinding, Signature, ValueId};
use crate::types::Wildcards;
use crate::walker::Walker;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Top,
    Local,
}

/// The scope of a `let` or `where`, which begins at this level.
pub(super) struct LocalScope<'s, 'w, 'a>(&'s mut TermWalker<'w, 'a>, Level);

impl<'s, 'w, 'a> LocalScope<'s, 'w, 'a> {
    pub fn new(walker: &'s mut TermWalker<'w, 'a>) -> Self {
        let level = walker.locals.level();
        LocalScope(walker, level)
    }
}

impl<'a> Namer<'a> for LocalScope<'_, '_, 'a> {
    fn run(&mut self) -> &mut Run<'a> {
        self.0.run
    }

    fn bind(&mut self, name: Name, id: ValueId) -> bool {
        self.0.bind_value(name, id, self.1, "is defined");
        true
    }

    fn meanings(&mut self, qualifier: Qualifier, name: Symbol) -> Vec<Global> {
        let all = self.0.scope.meanings(&self.0.run.symbols, qualifier, (Namespace::Term, name));
        all.map(|it| it.global).collect()
    }
}

/// The pattern of a binding, and what its views and signatures use.
struct LeftSide<'a> {
    pattern: Pat<'a>,
    uses: Vec<ValueId>,
    captures: bool,
}

impl<'a> TermWalker<'_, 'a> {
    pub fn top_level_block(&mut self, block: Block<'a>, decls: &[Decl<'_>]) -> Bindings<'a> {
        self.locals.is_in_top_pattern = true;
        let patterns = if block.has_patterns() {
            self.left_sides(&block, Place::Top, decls)
        } else {
            Vec::new()
        };
        self.locals.is_in_top_pattern = false;
        let bindings = self.define_block(block, Place::Top, decls, patterns);
        self.uses.reset();
        bindings
    }

    /// Its names stay in scope.
    pub fn local_block(&mut self, decls: &[Decl<'_>]) -> &'a Bindings<'a> {
        deep(|| {
            let level = self.locals.level();
            let block = Block::declare(&mut LocalScope::new(self), decls);
            for decl in decls {
                let DeclKind::Fixity(fixity, names) = decl.kind else { continue };
                for &name in names {
                    let target = self.defined_in(&block, Place::Local, name).map(Entity::Value);
                    self.run.declare_fixity(name, fixity, [target, None]);
                }
            }
            let patterns = self.local_left_sides(&block, level, decls);
            &*self.run.arena.alloc(self.define_block(block, Place::Local, decls, patterns))
        })
    }

    /// The names of `block` begin at `level`. They leave the scope while its patterns are read.
    fn local_left_sides(
        &mut self,
        block: &Block<'a>,
        level: Level,
        decls: &[Decl<'_>],
    ) -> Vec<LeftSide<'a>> {
        if !block.has_patterns() {
            return Vec::new();
        }
        self.locals.leave(level);
        let (ids, values) =
            (block.heads.iter().flat_map(Head::names), &self.run.binders.names.values);
        let outer = mem::replace(
            &mut self.locals.waiting,
            ids.clone().map(|&id| values[id].name).collect(),
        );
        let patterns = self.left_sides(block, Place::Local, decls);
        self.locals.waiting = outer;
        for &id in ids {
            self.locals.bind_value(self.run.binders.names.values[id].name, id, level);
        }
        patterns
    }

    /// As in GHC, the view in `(f -> x) = e` sees the variables to its left, and no other name of
    /// its block. So the patterns are read before the right sides.
    fn left_sides(
        &mut self,
        block: &Block<'a>,
        place: Place,
        decls: &[Decl<'_>],
    ) -> Vec<LeftSide<'a>> {
        let left_side = |binding| {
            let (Definition::Pattern(pattern, _, span), &Head::Pattern(names)) = binding else {
                return None;
            };
            self.enter(place, span);
            let start = self.uses.log.len();
            let (level, watch) = (self.locals.level(), self.locals.start_watch());
            let pattern = self.scoped(|this| this.pattern(pattern, Binds::Definitions(names)));
            let captures = self.locals.end_watch(level, watch);
            let uses = self.uses.free_uses(self.run, start, block.first);
            Some(LeftSide { pattern, uses: self.uses.log.drain(uses).collect(), captures })
        };
        definitions(decls).zip(&block.heads).filter_map(left_side).collect()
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

    fn define_block(
        &mut self,
        block: Block<'a>,
        place: Place,
        decls: &[Decl<'_>],
        patterns: Vec<LeftSide<'a>>,
    ) -> Bindings<'a> {
        let mut patterns = patterns.into_iter();
        let signatures = self.signatures(&block, place, decls);
        let mut nodes = Vec::with_capacity(block.heads.len());
        for (definition, &head) in definitions(decls).zip(&block.heads) {
            let (start, inner) = (self.uses.log.len(), self.run.binders.values.next_id());
            let (level, watch) = (self.locals.level(), self.locals.start_watch());
            let left = if let Head::Pattern(_) = head { patterns.next() } else { None };
            self.uses.log.extend(left.iter().flat_map(|it| &it.uses));
            let pattern = left.as_ref().map(|it| it.pattern);
            let binding = self.binding(definition, head, pattern, &block, place);
            let captures =
                self.locals.end_watch(level, watch) || left.is_some_and(|it| it.captures);
            let uses = self.uses.free_uses(self.run, start, inner);
            let values = &self.run.binders.values;
            if head.names().first().is_none_or(|&name| values[name].role != Role::Broken) {
                nodes.push(Node { binding: self.run.alloc(binding), uses, captures });
            }
        }
        let (run, uses, first) = (&mut *self.run, &mut *self.uses, block.first);
        let groups = BindingGraph { run, uses, nodes: &nodes, first }.groups();
        Bindings { signatures, groups, broken: self.run.arena.alloc_slice_copy(&block.broken) }
    }

    fn binding(
        &mut self,
        definition: Definition<'_, '_>,
        head: Head<'a>,
        pattern: Option<Pat<'a>>,
        block: &Block,
        place: Place,
    ) -> Binding<'a> {
        match (definition, head, pattern) {
            (Definition::Function(clauses), Head::Function(id), _) => {
                self.enter(place, clauses.span());
                // A repeated definition still sees the type variables of the one signature.
                let signed = match self.run.binders.values[id].role {
                    Role::Broken => self.defined_in(block, place, clauses.name()).unwrap_or(id),
                    _ => id,
                };
                let signature = self.run.binders.signature(signed);
                Binding::Function(self.function(id, clauses, signature))
            }
            (Definition::Pattern(_, rhs, span), Head::Pattern(names), Some(pattern)) => {
                self.enter(place, span);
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
        decls: &[Decl<'_>],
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
            let (ty, scope) = self.type_walker().signature(ty, Wildcards::AfterAt);
            for &name in names {
                let Some(id) = self.signed_value(block, place, name, follows_empty_class) else {
                    continue;
                };
                self.run
                    .binders
                    .signatures
                    .insert(id, self.run.arena.alloc(Declared { fact: scope, span: decl.span }));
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
        if let Some(earlier) = self.run.binders.signature(id) {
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
