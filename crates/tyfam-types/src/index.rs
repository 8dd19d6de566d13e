//! Equations and instances, indexed by the constructors in their patterns.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tyfam_base::{IdVec, LiteralId};

use crate::{EquationId, InstanceId, Store, TyCon, Type, View};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lookup {
    /// Patterns that might match the target.
    Matching,
    /// Patterns that might unify with it.
    Unifying,
}

/// Trying this many equations in turn is quicker than the tree.
pub const FEW_EQUATIONS: usize = 4;

/// In the order written. A lookup may list too many, never too few.
pub type Candidates<T> = SmallVec<[T; FEW_EQUATIONS]>;

impl Store {
    pub fn equations_for(
        &self,
        family: TyCon,
        args: &[Type],
        lookup: Lookup,
    ) -> Candidates<EquationId> {
        let mut found = self.equations_of_any_module(family, args, lookup);
        found.retain(|&mut id| self.axioms.sees_equation(id));
        found
    }

    pub fn equations_of_any_module(
        &self,
        family: TyCon,
        args: &[Type],
        lookup: Lookup,
    ) -> Candidates<EquationId> {
        match self.axioms.families.get(family).map_or(&[][..], |family| &family.equations) {
            few if few.len() <= FEW_EQUATIONS => Candidates::from_slice(few),
            _ => self.axioms.equation_index.lookup(self, family, args, lookup),
        }
    }

    pub fn instances_for(
        &self,
        class: TyCon,
        args: &[Type],
        lookup: Lookup,
    ) -> Candidates<InstanceId> {
        let mut found = self.axioms.instance_index.lookup(self, class, args, lookup);
        found.retain(|&mut id| self.axioms.visibility.sees(self.axioms.instances[id].module));
        found
    }
}

tyfam_base::id! {
    struct NodeId;
}

/// What a type begins with, or `None` if that is not known.
type Key = Option<Head>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Head {
    /// With its number of arguments.
    Con(TyCon, u32),
    Literal(LiteralId),
}

/// Patterns are told apart by this many of their leading symbols. Sharing can make them endless.
const KEY_LENGTH: usize = 64;

/// A discrimination tree: each pattern is filed under its symbols, read from left to right.
pub(crate) struct Trie<T> {
    roots: FxHashMap<TyCon, NodeId>,
    nodes: IdVec<NodeId, Node<T>>,
    edges: FxHashMap<(NodeId, Head), NodeId>,
}

struct Node<T> {
    items: SmallVec<[T; 2]>,
    wildcard: Option<NodeId>,
    /// The other children, each with the number of arguments of its constructor.
    children: SmallVec<[(u32, NodeId); 2]>,
}

impl<T> Default for Trie<T> {
    fn default() -> Self {
        Trie { roots: FxHashMap::default(), nodes: IdVec::default(), edges: FxHashMap::default() }
    }
}

/// The subterms of the target that are still to be read, last first. `None` fits any pattern.
type Pending = SmallVec<[Option<Type>; 16]>;

impl<T: Copy + Ord> Trie<T> {
    pub fn insert(&mut self, store: &Store, application: Type, item: T) {
        let (View::Con(head, args) | View::Family(head, args)) = store.view(application) else {
            return;
        };
        let mut node = match self.roots.get(&head) {
            Some(&root) => root,
            None => self.new_node(),
        };
        self.roots.insert(head, node);
        let mut pending: SmallVec<[Type; 16]> = store[args].iter().rev().copied().collect();
        for _ in 0..KEY_LENGTH {
            let Some(pattern) = pending.pop() else { break };
            let key = key(store, pattern);
            if key.is_some() {
                pending.extend(store[store.children(pattern)].iter().rev().copied());
            }
            node = self.child(node, key).unwrap_or_else(|| self.new_child(node, key));
        }
        self.nodes[node].items.push(item);
    }

    fn new_node(&mut self) -> NodeId {
        self.nodes.push(Node { items: SmallVec::new(), wildcard: None, children: SmallVec::new() })
    }

    fn new_child(&mut self, parent: NodeId, key: Key) -> NodeId {
        let child = self.new_node();
        match key {
            None => self.nodes[parent].wildcard = Some(child),
            Some(head) => {
                let arity = if let Head::Con(_, arity) = head { arity } else { 0 };
                self.edges.insert((parent, head), child);
                self.nodes[parent].children.push((arity, child));
            }
        }
        child
    }

    fn child(&self, node: NodeId, key: Key) -> Option<NodeId> {
        match key {
            None => self.nodes[node].wildcard,
            Some(head) => self.edges.get(&(node, head)).copied(),
        }
    }

    fn lookup(&self, store: &Store, head: TyCon, args: &[Type], lookup: Lookup) -> Candidates<T> {
        let mut found = Candidates::new();
        if let Some(&root) = self.roots.get(&head) {
            let mut pending = args.iter().rev().copied().map(Some).collect();
            self.walk(store, root, &mut pending, lookup, &mut found);
            store.spend(found.len().saturating_sub(FEW_EQUATIONS));
            found.sort_unstable();
        }
        found
    }

    fn walk(
        &self,
        store: &Store,
        id: NodeId,
        pending: &mut Pending,
        lookup: Lookup,
        found: &mut Candidates<T>,
    ) {
        let node = &self.nodes[id];
        found.extend(node.items.iter().copied());
        let Some(target) = pending.pop() else { return };
        let length = pending.len();
        if let Some(child) = node.wildcard {
            self.walk(store, child, pending, lookup, found);
        }
        match target.map(|target| (target, key(store, target))) {
            _ if node.children.is_empty() => {}
            Some((target, key @ Some(_))) => {
                if let Some(child) = self.child(id, key) {
                    pending.extend(store[store.children(target)].iter().rev().copied().map(Some));
                    self.walk(store, child, pending, lookup, found);
                }
            }
            _ if lookup == Lookup::Unifying => {
                for &(arity, child) in &node.children {
                    pending.resize(length + arity as usize, None);
                    self.walk(store, child, pending, lookup, found);
                }
            }
            _ => {}
        }
        pending.truncate(length);
        pending.push(target);
    }
}

fn key(store: &Store, ty: Type) -> Key {
    match store.view(ty) {
        View::Con(con, args) => Some(Head::Con(con, args.len() as u32)),
        View::Literal(id) => Some(Head::Literal(id)),
        _ => None,
    }
}
