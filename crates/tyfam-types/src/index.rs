//! Equations and instances, indexed by the constructors in their patterns.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tyfam_base::{Id, IdVec, LiteralId, deep};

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
            _ => self.axioms.equation_index.lookup(self, Root::Arguments(family), args, lookup),
        }
    }

    /// The equations of an injective family, in any module, whose right sides might fit `result`.
    pub fn equations_giving(
        &self,
        family: TyCon,
        result: Type,
        lookup: Lookup,
    ) -> Candidates<EquationId> {
        self.axioms.equation_index.lookup(self, Root::Result(family), &[result], lookup)
    }

    pub fn instances_for(
        &self,
        class: TyCon,
        args: &[Type],
        lookup: Lookup,
    ) -> Candidates<InstanceId> {
        self.visible_instances_under(Root::Arguments(class), args, lookup)
    }

    /// Those that might fit `from`, which are the determining arguments of this `dependency`.
    pub fn instances_determined_by(
        &self,
        class: TyCon,
        dependency: usize,
        from: &[Type],
        lookup: Lookup,
    ) -> Candidates<InstanceId> {
        self.visible_instances_under(Root::Dependency(class, dependency), from, lookup)
    }

    fn visible_instances_under(
        &self,
        root: Root,
        args: &[Type],
        lookup: Lookup,
    ) -> Candidates<InstanceId> {
        let mut found = self.axioms.instance_index.lookup(self, root, args, lookup);
        found.retain(|&mut id| self.axioms.visibility.sees(self.axioms.instances[id].module));
        found
    }
}

tyfam_base::id! {
    struct NodeId;
}

/// Which parts of the equations or instances of a family or class a tree is of.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Root {
    Arguments(TyCon),
    /// The determining arguments of the dependency with this number.
    Dependency(TyCon, usize),
    Result(TyCon),
}

/// What a type begins with, or `None` if that is not known.
type Key = Option<Head>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Head {
    /// With its number of arguments.
    Con(TyCon, u32),
    Literal(LiteralId),
}

/// Sharing can make a pattern endless, so each adds at most this many symbols to those in the tree.
const NEW_SYMBOLS: usize = 64;

/// A discrimination tree: each pattern is filed under its symbols, read from left to right.
pub(crate) struct Trie<T> {
    roots: FxHashMap<Root, NodeId>,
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
    /// The items that are filed where `patterns` belong.
    pub fn place(&mut self, store: &Store, root: Root, patterns: &[Type]) -> &mut SmallVec<[T; 2]> {
        let mut node = match self.roots.get(&root) {
            Some(&node) => node,
            None => self.new_node(),
        };
        self.roots.insert(root, node);
        let mut pending: SmallVec<[Type; 16]> = patterns.iter().rev().copied().collect();
        let end = self.nodes.next_id().index() + NEW_SYMBOLS;
        while let Some(pattern) = pending.pop().filter(|_| self.nodes.next_id().index() < end) {
            let key = key(store, pattern);
            if key.is_some() {
                pending.extend(store[store.children(pattern)].iter().rev().copied());
            }
            node = self.child(node, key).unwrap_or_else(|| self.new_child(node, key));
        }
        &mut self.nodes[node].items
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

    fn lookup(&self, store: &Store, root: Root, args: &[Type], lookup: Lookup) -> Candidates<T> {
        let mut found = Candidates::new();
        if let Some(&root) = self.roots.get(&root) {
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
            deep(|| self.walk(store, child, pending, lookup, found));
        }
        match target.map(|target| (target, key(store, target))) {
            _ if node.children.is_empty() => {}
            Some((target, key @ Some(_))) => {
                if let Some(child) = self.child(id, key) {
                    pending.extend(store[store.children(target)].iter().rev().copied().map(Some));
                    deep(|| self.walk(store, child, pending, lookup, found));
                }
            }
            _ if lookup == Lookup::Unifying => {
                for &(arity, child) in &node.children {
                    pending.resize(length + arity as usize, None);
                    deep(|| self.walk(store, child, pending, lookup, found));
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
