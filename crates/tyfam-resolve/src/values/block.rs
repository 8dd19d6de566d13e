//! Blocks of bindings: the top level, `let` and `where`.
//!
//! Bindings are recursive, so a block is first declared, which puts its names in scope, and then
//! defined.

use bumpalo::collections::Vec as ArenaVec;
use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Id, Symbol, deep};
use tyfam_syntax::ast::{Decl, DeclKind, Name};

use super::groups::Node;
use super::pattern::Binds;
use super::{Definition, definitions};
use crate::resolver::{Blame, Declared, Resolver, Role};
use crate::scope::{Entity, Level, Namespace};
use crate::tree::{Binding, Bindings, Pat, PatKind, PatternBinding, Signature, ValueId};

#[derive(Clone, Copy)]
pub(crate) enum Place<'p> {
    /// With the names that a declaration with a syntax error also defines.
    Top(&'p FxHashSet<Symbol>),
    /// With the level at which the block begins.
    Local(Level),
}

/// A block that has been declared.
pub(crate) struct Block<'a> {
    /// Where a local block begins.
    level: Option<Level>,
    /// The block's own names have this id or a later one.
    first: ValueId,
    /// One for each definition.
    heads: Vec<Head<'a>>,
    broken: Vec<ValueId>,
}

enum Head<'a> {
    Function(ValueId),
    Pattern { pattern: Pat<'a>, names: &'a [ValueId], captures: bool },
}

impl<'a> Resolver<'a, '_> {
    /// Its names stay in scope.
    pub fn local_block(&mut self, decls: &[Decl<'a>]) -> &'a Bindings<'a> {
        deep(|| {
            let block = self.declare_block(decls, Place::Local(self.locals.level()));
            for decl in decls {
                let DeclKind::Fixity(fixity, names) = decl.kind else { continue };
                for &name in names {
                    self.declare_fixity(
                        name,
                        fixity,
                        [self.defined_in(&block, name).map(Entity::Value), None],
                    );
                }
            }
            &*self.arena.alloc(self.define_block(block, decls))
        })
    }

    pub fn declare_block(&mut self, decls: &[Decl<'a>], place: Place) -> Block<'a> {
        let level = match place {
            Place::Top(_) => None,
            Place::Local(level) => Some(level),
        };
        let mut block =
            Block { level, first: self.values.next_id(), heads: Vec::new(), broken: Vec::new() };
        let mut nodes = 0;
        for definition in definitions(decls) {
            let first = self.values.next_id();
            let (head, is_sound) = self.declare_definition(definition, place, &block);
            for id in (first.index()..self.values.next_id().index()).map(ValueId::from_index) {
                self.values[id].role = if is_sound { Role::Bound(nodes) } else { Role::Broken };
                block.broken.extend((!is_sound).then_some(id));
            }
            nodes += u32::from(is_sound);
            block.heads.push(head);
        }
        block
    }

    /// Puts the names of `definition` in scope, and tells whether it is to be kept.
    fn declare_definition(
        &mut self,
        definition: Definition<'_, 'a>,
        place: Place,
        block: &Block,
    ) -> (Head<'a>, bool) {
        match definition {
            Definition::Function(clauses) => {
                let (id, is_sound) = self.declare_binder(clauses.name(), place);
                (Head::Function(id), is_sound && self.arities_agree(clauses))
            }
            Definition::Pattern(syntax, _, span) => {
                if block.level.is_none() {
                    self.begin(span);
                }
                let mut binders = Vec::new();
                let (pattern, captures) = self.watch_captures(self.locals.level(), |this| {
                    this.pattern(syntax, &mut Binds::Definitions(&mut binders))
                });
                if block.level.is_none() && matches!(pattern.kind, PatKind::Bang(_)) {
                    let message = "a top-level binding cannot be strict";
                    self.report(Diagnostic::new(Code::InvalidDeclaration, pattern.span, message));
                }
                let mut is_sound = true;
                let names = self.each(&binders, |this, &(name, id)| {
                    is_sound &= this.bind_definition(name, id, place);
                    id
                });
                (Head::Pattern { pattern, names, captures }, is_sound)
            }
        }
    }

    fn declare_binder(&mut self, name: Name, place: Place) -> (ValueId, bool) {
        let id = self.new_value(name, Role::Broken);
        (id, self.bind_definition(name, id, place))
    }

    /// Tells whether this is the one whole definition of `name`.
    fn bind_definition(&mut self, name: Name, id: ValueId, place: Place) -> bool {
        let errors = self.diagnostics.len();
        match place {
            Place::Local(level) => self.bind_value(name, id, level, "is defined"),
            Place::Top(damaged) if damaged.contains(&name.symbol) => {
                // The broken clause may be all that parts the others, so this is no duplicate.
                self.globals
                    .entry(Namespace::Term, name.symbol)
                    .own
                    .get_or_insert(Entity::Value(id));
                return false;
            }
            Place::Top(_) => self.define(name, Entity::Value(id)),
        }
        if let Some(error) = self.diagnostics.get_mut(errors) {
            error
                .notes
                .push("The clauses of one function must stand next to each other.".to_owned());
        }
        self.diagnostics.len() == errors
    }

    /// Keeps in scope a variable whose only definition has a syntax error.
    pub fn declare_broken(&mut self, name: Name, block: &mut Block) {
        if self.globals.get(Namespace::Term, name.symbol).own.is_none() {
            let id = self.new_value(name, Role::Broken);
            self.define(name, Entity::Value(id));
            block.broken.push(id);
        }
    }

    fn defined_in(&self, block: &Block, name: Name) -> Option<ValueId> {
        let id = match (block.level, self.globals.get(Namespace::Term, name.symbol).own) {
            (Some(_), _) => self.locals.value(name.symbol)?.id,
            (None, Some(Entity::Value(id))) => id,
            (None, _) => return None,
        };
        (id >= block.first || self.values[id].role == Role::Primitive).then_some(id)
    }

    pub fn define_block(&mut self, block: Block<'a>, decls: &[Decl<'a>]) -> Bindings<'a> {
        let signatures = self.signatures(&block, decls);
        let mut nodes = Vec::with_capacity(block.heads.len());
        for (definition, head) in definitions(decls).zip(&block.heads) {
            let (start, inner) = (self.uses.values.len(), self.values.next_id());
            let (binding, captures) = self
                .watch_captures(self.locals.level(), |this| this.binding(definition, head, &block));
            let (name, captures) = match *head {
                Head::Function(name) => (Some(name), captures),
                Head::Pattern { names, captures: in_pattern, .. } => {
                    (names.first().copied(), captures || in_pattern)
                }
            };
            let uses = self.free_uses(start, inner);
            if name.is_none_or(|name| self.values[name].role != Role::Broken) {
                nodes.push(Node { binding, uses, captures });
            }
        }
        let groups = self.binding_groups(&nodes, block.first);
        Bindings { signatures, groups, broken: self.arena.alloc_slice_copy(&block.broken) }
    }

    fn binding(
        &mut self,
        definition: Definition<'_, 'a>,
        head: &Head<'a>,
        block: &Block,
    ) -> Binding<'a> {
        if block.level.is_none() {
            self.begin(match definition {
                Definition::Function(clauses) => clauses.span(),
                Definition::Pattern(.., span) => span,
            });
        }
        match (definition, head) {
            (Definition::Function(clauses), &Head::Function(id)) => {
                // A repeated definition still sees the type variables of the one signature.
                let signed = self.defined_in(block, clauses.name()).unwrap_or(id);
                Binding::Function(self.function(
                    id,
                    clauses,
                    self.values[signed].signature.copied(),
                ))
            }
            (Definition::Pattern(_, rhs, span), &Head::Pattern { pattern, names, .. }) => {
                let rhs = self.rhs(rhs);
                Binding::Pattern(self.alloc(PatternBinding { pattern, names, rhs, span }))
            }
            _ => unreachable!("each head was made from its definition"),
        }
    }

    fn signatures(&mut self, block: &Block, decls: &[Decl<'a>]) -> &'a [Signature<'a>] {
        let mut signatures = ArenaVec::new_in(self.arena);
        let mut follows_empty_class = false;
        for decl in decls {
            let DeclKind::Signature(names, ty) = decl.kind else {
                follows_empty_class =
                    matches!(decl.kind, DeclKind::Class(it) if it.decls.is_empty());
                continue;
            };
            if block.level.is_none() {
                self.begin(decl.span);
            }
            let (ty, scope) = self.signature(ty);
            for &name in names {
                let Some(id) = self.signed_value(block, name, follows_empty_class) else {
                    continue;
                };
                self.values[id].signature =
                    Some(self.arena.alloc(Declared { fact: scope, span: decl.span }));
                signatures.push(Signature { name: id, ty, span: decl.span });
            }
        }
        signatures.into_bump_slice()
    }

    /// The binding that a signature for `name` describes, if it has no signature yet.
    fn signed_value(
        &mut self,
        block: &Block,
        name: Name,
        follows_empty_class: bool,
    ) -> Option<ValueId> {
        let Some(id) = self.defined_in(block, name) else {
            if !self.globals.get(Namespace::Term, name.symbol).is_contested {
                let first = block.first.index();
                let count = self.names.values.next_id().index() - first;
                let advice = self.suggest(name.symbol, count, |this, at| {
                    Some(this.names.values[ValueId::from_index(first + at)].name)
                });
                let indent = "To make it a method of the class above, indent it.";
                let advice = advice.or_else(|| follows_empty_class.then(|| indent.to_owned()));
                self.lacks_definition_but(name, "signature", advice);
                self.unknowns.undefined.insert(name.symbol);
            }
            return None;
        };
        if let Some(earlier) = self.values[id].signature {
            self.duplicate(
                name.symbol,
                "is given a signature",
                [earlier.span, name.span],
                Blame::Second,
            );
            return None;
        }
        self.refer(name.span, |names| names.values[id].span);
        Some(id)
    }
}
