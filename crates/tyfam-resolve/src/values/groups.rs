//! Dependency analysis of a block of bindings (Haskell 2010, §4.5.1).

use std::ops::Range;

use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::limits::DEPENDENCIES;
use tyfam_base::{Code, Diagnostic};

use crate::components::Components;
use crate::resolver::{Resolver, Role};
use crate::tree::{Binding, BindingGroup, ValueId};

/// A binding and what it needs.
pub(super) struct Node<'a> {
    pub binding: Binding<'a>,
    /// Its part of the log of uses.
    pub uses: Range<usize>,
    pub captures: bool,
}

impl<'a> Resolver<'a, '_> {
    /// Cuts the log of uses after `start` down to one entry for each name bound outside a binding.
    /// Ids count upwards, so those bound inside it are `inner` and later.
    pub(super) fn free_uses(&mut self, start: usize, inner: ValueId) -> Range<usize> {
        if self.uses.dependencies > DEPENDENCIES {
            self.uses.values.truncate(start);
        }
        self.uses.round += 1;
        let mut end = start;
        for index in start..self.uses.values.len() {
            let id = self.uses.values[index];
            if id < inner && self.is_first_this_round(id) {
                self.uses.values[end] = id;
                end += 1;
            }
        }
        self.uses.values.truncate(end);
        self.uses.dependencies += end - start;
        if end > start && self.uses.dependencies > DEPENDENCIES {
            self.too_many_dependencies();
        }
        start..end
    }

    /// Each of many nested bindings lists all the names that those inside it use.
    #[cold]
    fn too_many_dependencies(&mut self) {
        let message = "too many names are used inside too many nested bindings";
        let note =
            format!("The limit is {DEPENDENCIES} pairs of a binding and a name that it uses.");
        self.report(Diagnostic::new(Code::Limit, self.unknowns.declaration, message).note(note));
    }

    fn is_first_this_round(&mut self, id: ValueId) -> bool {
        std::mem::replace(&mut self.values[id].round, self.uses.round) != self.uses.round
    }

    /// The node that defines `id`, if that is in the block whose names start at `first`.
    fn node_of(&self, id: ValueId, first: ValueId) -> Option<usize> {
        match self.values[id].role {
            Role::Bound(node) if id >= first => Some(node as usize),
            _ => None,
        }
    }

    fn uses_of(&self, node: &Node) -> impl Iterator<Item = ValueId> {
        self.uses.values[node.uses.clone()].iter().copied()
    }

    pub(super) fn binding_groups(
        &mut self,
        nodes: &[Node<'a>],
        first: ValueId,
    ) -> &'a [BindingGroup<'a>] {
        if nodes.len() == 1 {
            return self.arena.alloc([self.binding_group(nodes, &[0], first)]);
        }
        let edges =
            |node: usize| self.uses_of(&nodes[node]).filter_map(|id| self.node_of(id, first));
        let components = Components::of(nodes.len(), edges);
        self.arena.alloc_slice_fill_iter(
            components.iter().map(|members| self.binding_group(nodes, members, first)),
        )
    }

    fn binding_group(
        &mut self,
        nodes: &[Node<'a>],
        members: &[usize],
        first: ValueId,
    ) -> BindingGroup<'a> {
        self.uses.round += 1;
        let mut recursive = false;
        let mut mentions = ArenaVec::new_in(self.arena);
        for index in members.iter().flat_map(|&member| nodes[member].uses.clone()) {
            let id = self.uses.values[index];
            if self.node_of(id, first).is_some_and(|node| members.binary_search(&node).is_ok()) {
                recursive = true;
            } else if self.is_first_this_round(id) {
                mentions.push(id);
            }
        }
        BindingGroup {
            parts: self.parts(nodes, members, first),
            recursive,
            mentions: mentions.into_bump_slice(),
            captures: members.iter().any(|&member| nodes[member].captures),
        }
    }

    /// A name with a signature can be used before it is checked, so its uses tie no knot.
    fn parts(
        &self,
        nodes: &[Node<'a>],
        members: &[usize],
        first: ValueId,
    ) -> &'a [&'a [Binding<'a>]] {
        let part = |members: &[usize]| {
            &*self.arena.alloc_slice_fill_iter(members.iter().map(|&member| nodes[member].binding))
        };
        if members.len() == 1 {
            return self.alloc([part(members)]);
        }
        let edges = |node: usize| {
            let unsigned =
                self.uses_of(&nodes[node]).filter(|&id| self.values[id].signature.is_none());
            unsigned.filter_map(|id| self.node_of(id, first))
        };
        self.arena.alloc_slice_fill_iter(Components::within(members, edges).iter().map(part))
    }
}
