//! The order in which to check the declarations of type constructors.

use std::ops::Range;

use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic};

use crate::components::Components;
use crate::run::Run;
use crate::tree::{RoleAnnotation, SigType, TyConId, TypeBody, TypeDecl};

/// The most synonyms of one cycle that its error points at.
const CYCLE_LABELS: usize = 8;

/// The declarations of a module, and what each mentions.
#[derive(Default)]
pub(crate) struct TypeGraph<'a> {
    nodes: Vec<Node<'a>>,
    node_of: FxHashMap<TyConId, usize>,
    /// The log that the nodes index.
    uses: Vec<TyConId>,
}

struct Node<'a> {
    decl: TypeDecl<'a>,
    mentions: Range<usize>,
    signature_mentions: Range<usize>,
}

impl<'a> TypeGraph<'a> {
    pub fn reserve(&mut self, declarations: usize) {
        self.nodes.reserve(declarations);
        self.node_of.reserve(declarations);
    }

    pub fn add(&mut self, decl: TypeDecl<'a>, mentions: &[TyConId]) {
        let node = self.nodes.len();
        self.node_of.insert(decl.id, node);
        if let TypeBody::Class(class) = decl.body {
            self.node_of.extend(class.families.iter().map(|family| (family.id, node)));
        }
        let mentions = self.log(mentions);
        self.nodes.push(Node { decl, mentions, signature_mentions: 0..0 });
    }

    /// Gives the declaration of `id` its standalone kind signature.
    pub fn sign(&mut self, id: TyConId, kind: &'a SigType<'a>, mentions: &[TyConId]) {
        let Some(&node) = self.node_of.get(&id) else { return };
        self.nodes[node].decl.kind_signature = Some(kind);
        self.nodes[node].signature_mentions = self.log(mentions);
    }

    pub fn give_roles(&mut self, id: TyConId, roles: &'a RoleAnnotation<'a>) {
        if let Some(&node) = self.node_of.get(&id) {
            self.nodes[node].decl.roles = Some(roles);
        }
    }

    fn log(&mut self, mentions: &[TyConId]) -> Range<usize> {
        self.uses.extend(mentions);
        self.uses.len() - mentions.len()..self.uses.len()
    }

    fn targets(&self, mentions: &Range<usize>) -> impl Iterator<Item = usize> {
        self.uses[mentions.clone()].iter().filter_map(|id| self.node_of.get(id).copied())
    }

    fn edges(&self, node: usize) -> impl Iterator<Item = usize> {
        let node = &self.nodes[node];
        self.targets(&node.signature_mentions).chain(self.targets(&node.mentions))
    }

    /// The edges that expanding a synonym follows.
    fn synonym_edges(&self, node: usize) -> impl Iterator<Item = usize> {
        let is_synonym = |node: usize| matches!(self.nodes[node].decl.body, TypeBody::Synonym(_));
        self.targets(&self.nodes[node].mentions)
            .filter(move |&to| is_synonym(node) && is_synonym(to))
    }

    /// The strongly connected components. A cycle of synonyms is reported and left out.
    pub fn groups(&self, run: &mut Run<'a>) -> &'a [&'a [TypeDecl<'a>]] {
        let components = Components::of(self.nodes.len(), |node| self.edges(node));
        let groups = components.iter().map(|component| self.group(run, component));
        let groups: Vec<_> = groups.filter(|group| !group.is_empty()).collect();
        run.arena.alloc_slice_copy(&groups)
    }

    fn group(&self, run: &mut Run<'a>, component: &[usize]) -> &'a [TypeDecl<'a>] {
        if let [node] = *component
            && self.synonym_edges(node).all(|to| to != node)
        {
            return run.alloc([self.nodes[node].decl]);
        }
        let mut group = bumpalo::collections::Vec::with_capacity_in(component.len(), run.arena);
        for nodes in Components::within(component, |node| self.synonym_edges(node)).iter() {
            match *nodes {
                [node] if self.synonym_edges(node).all(|to| to != node) => {
                    group.push(self.nodes[node].decl);
                }
                _ => self.synonym_cycle(run, nodes),
            }
        }
        group.into_bump_slice()
    }

    fn synonym_cycle(&self, run: &mut Run, nodes: &[usize]) {
        // As in GHC, the blame falls on the one that mentions the last.
        let closes = |&&node: &&usize| self.synonym_edges(node).any(|to| nodes.last() == Some(&to));
        let culprit = *nodes.iter().find(closes).unwrap_or(&nodes[0]);
        let first = self.nodes[culprit].decl;
        let message =
            format!("the synonym `{}` is defined in terms of itself", run.type_name(first.id));
        let mut error =
            Diagnostic::new(Code::Cycle, run.binders.names.types[first.id].span, message).note(
                "A synonym must expand to a finite type. Use `data` or `newtype` to recurse.",
            );
        for &node in nodes.iter().filter(|&&node| node != culprit).take(CYCLE_LABELS) {
            error = error.related(
                run.binders.names.types[self.nodes[node].decl.id].span,
                "through this synonym",
            );
        }
        run.report(error);
    }
}
