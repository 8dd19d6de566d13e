//! Dependency analysis of a block of bindings (Haskell 2010, §4.5.1).

use std::ops::Range;
use std::slice;

use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::limits::DEPENDENCIES;
use tyfam_base::{Code, Diagnostic};

use crate::binders::Role;
use crate::components::Components;
use crate::run::Run;
use crate::tree::{Binding, BindingGroup, ValueId};

/// A binding and what it needs.
pub(super) struct Node<'a> {
    pub binding: &'a Binding<'a>,
    /// Its part of the log of uses.
    pub uses: Range<usize>,
    pub captures: bool,
}

/// The uses of names that bindings define. Each binding reads the part of the log that it added.
#[derive(Default)]
pub(super) struct ValueUses {
    pub log: Vec<ValueId>,
    /// Counts the passes that drop repeats from a list of values.
    round: u32,
    /// How many entries those passes have kept.
    dependencies: usize,
}

impl ValueUses {
    /// Ends a module.
    pub fn reset(&mut self) {
        self.log.clear();
        self.dependencies = 0;
    }

    /// Cuts the log of uses after `start` down to one entry for each name bound outside a binding.
    /// Ids count upwards, so those bound inside it are `inner` and later.
    pub(super) fn free_uses(
        &mut self,
        run: &mut Run,
        start: usize,
        inner: ValueId,
    ) -> Range<usize> {
        if self.dependencies > DEPENDENCIES {
            self.log.truncate(start);
        }
        self.round += 1;
        let mut end = start;
        for index in start..self.log.len() {
            let id = self.log[index];
            if id < inner && self.is_first_this_round(run, id) {
                self.log[end] = id;
                end += 1;
            }
        }
        self.log.truncate(end);
        self.dependencies += end - start;
        if end > start && self.dependencies > DEPENDENCIES {
            ValueUses::too_many_dependencies(run);
        }
        start..end
    }

    /// Each of many nested bindings lists all the names that those inside it use.
    #[cold]
    fn too_many_dependencies(run: &mut Run) {
        let message = "too many names are used inside too many nested bindings";
        let note =
            format!("The limit is {DEPENDENCIES} pairs of a binding and a name that it uses.");
        run.report(Diagnostic::new(Code::Limit, run.log.declaration, message).note(note));
    }

    fn is_first_this_round(&mut self, run: &mut Run, id: ValueId) -> bool {
        std::mem::replace(&mut run.binders.values[id].round, self.round) != self.round
    }
}

/// The bindings of one block, as a graph.
pub(super) struct BindingGraph<'g, 'a> {
    pub run: &'g mut Run<'a>,
    pub uses: &'g mut ValueUses,
    pub nodes: &'g [Node<'a>],
    /// The block's own names have this id or a later one.
    pub first: ValueId,
}

impl<'a> BindingGraph<'_, 'a> {
    /// The node that defines `id`, if that is in this block.
    fn node_of(&self, id: ValueId) -> Option<usize> {
        match self.run.binders.values[id].role {
            Role::Bound(node) if id >= self.first => Some(node as usize),
            _ => None,
        }
    }

    fn uses_of(&self, node: usize) -> impl Iterator<Item = ValueId> {
        self.uses.log[self.nodes[node].uses.clone()].iter().copied()
    }

    pub fn groups(&mut self) -> &'a [BindingGroup<'a>] {
        let arena = self.run.arena;
        if self.nodes.len() == 1 {
            return arena.alloc([self.group(&[0])]);
        }
        let edges = |node: usize| self.uses_of(node).filter_map(|id| self.node_of(id));
        let components = Components::of(self.nodes.len(), edges);
        arena.alloc_slice_fill_iter(components.iter().map(|members| self.group(members)))
    }

    fn group(&mut self, members: &[usize]) -> BindingGroup<'a> {
        let nodes = self.nodes;
        self.uses.round += 1;
        let mut recursive = false;
        let mut mentions = ArenaVec::new_in(self.run.arena);
        for index in members.iter().flat_map(|&member| nodes[member].uses.clone()) {
            let id = self.uses.log[index];
            if self.node_of(id).is_some_and(|node| members.binary_search(&node).is_ok()) {
                recursive = true;
            } else if self.uses.is_first_this_round(self.run, id) {
                mentions.push(id);
            }
        }
        BindingGroup {
            parts: self.parts(members),
            recursive,
            mentions: mentions.into_bump_slice(),
            captures: members.iter().any(|&member| nodes[member].captures),
        }
    }

    /// A name with a signature can be used before it is checked, so its uses tie no knot.
    fn parts(&self, members: &[usize]) -> &'a [&'a [Binding<'a>]] {
        let part = |members: &[usize]| match *members {
            [only] => slice::from_ref(self.nodes[only].binding),
            _ => self
                .run
                .arena
                .alloc_slice_fill_iter(members.iter().map(|&it| *self.nodes[it].binding)),
        };
        if members.len() == 1 {
            return self.run.alloc([part(members)]);
        }
        let edges = |node: usize| {
            let unsigned =
                self.uses_of(node).filter(|&id| self.run.binders.signature(id).is_none());
            unsigned.filter_map(|id| self.node_of(id))
        };
        self.run.arena.alloc_slice_fill_iter(Components::within(members, edges).iter().map(part))
    }
}
