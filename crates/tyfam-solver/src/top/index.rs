//! Equations and instances, indexed by the constructors in their patterns.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use tyfam_types::{
    Equation, EquationId, Flags, Id, IdVec, InstanceId, PatternVars, Store, TyCon, Type, View,
};

use super::template::Template;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lookup {
    /// Patterns that might match the target.
    Matching,
    /// Patterns that might unify with it.
    Unifying,
}

#[derive(Default)]
pub(crate) struct Index {
    equations: Trie<EquationId>,
    instances: Trie<InstanceId>,
    traits: IdVec<EquationId, Rc<Traits>>,
    /// For each family, the argument positions (modulo 64) of which some equation drops a part.
    droppable: IdVec<TyCon, u64>,
    instance_count: usize,
}

/// What the evaluator needs to know about an equation.
pub(crate) struct Traits {
    pub vars: PatternVars,
    pub patterns: Box<[Template]>,
    pub rhs: Template,
    /// How many family applications its right side has. A large one may be counted as fewer.
    pub calls: usize,
    /// The positions of the variables that its right side lacks.
    pub dropped: Vec<usize>,
}

/// Trying this many equations in turn is quicker than the trie.
pub(super) const FEW: usize = 4;

type Candidates<T> = SmallVec<[T; FEW]>;

impl Index {
    /// Takes in whatever has been added to the theory since the last call.
    pub fn catch_up(&mut self, store: &Store) {
        while let Some(&equation) = store.theory.equations.get(self.traits.next_id()) {
            let traits = self.study(store, equation);
            let id = self.traits.push(Rc::new(traits));
            self.equations.insert(store, equation.lhs, id);
        }
        while let Some(instance) =
            store.theory.instances.get(InstanceId::from_index(self.instance_count))
        {
            self.instances.insert(
                store,
                instance.head,
                InstanceId::from_index(self.instance_count),
            );
            self.instance_count += 1;
        }
    }

    fn study(&mut self, store: &Store, equation: Equation) -> Traits {
        let (mut calls, mut used) = (0, FxHashSet::default());
        store.for_each(equation.rhs, Flags::FAMILY | Flags::RIGID, |part| {
            calls += usize::from(store.is_family(part));
            used.insert(part);
        });
        if let View::Family(family, args) = store.view(equation.lhs) {
            let is_dropped = |part| store.is_variable(part) && !used.contains(&part);
            for (position, &arg) in store[args].iter().enumerate() {
                let drops = store.find(arg, Flags::RIGID, is_dropped).is_some();
                *self.droppable.entry(family) |= u64::from(drops) << (position % 64);
            }
        }
        let vars = equation.vars.types();
        Traits {
            vars: equation.vars,
            patterns: Template::of_children(store, equation.vars, equation.lhs),
            rhs: Template::new(store, equation.vars, equation.rhs),
            calls,
            dropped: (0..vars.len()).filter(|&at| !used.contains(&vars[at])).collect(),
        }
    }

    #[inline]
    pub fn traits(&self, equation: EquationId) -> &Rc<Traits> {
        &self.traits[equation]
    }

    /// Whether `ty` is a family application with another in an argument that might be dropped.
    #[inline(always)]
    pub fn may_drop_family(&self, store: &Store, ty: Type) -> bool {
        let View::Family(family, args) = store.view(ty) else { return false };
        let droppable = self.droppable.get(family).copied().unwrap_or(0);
        let is_droppable = |(position, &arg): (usize, &Type)| {
            droppable >> (position % 64) & 1 == 1 && store.has(arg, Flags::FAMILY)
        };
        droppable != 0 && store[args].iter().enumerate().any(is_droppable)
    }

    /// In the order written. It may list too many, never too few.
    pub fn equations(
        &self,
        store: &Store,
        family: TyCon,
        args: &[Type],
        lookup: Lookup,
    ) -> Candidates<EquationId> {
        match store.theory.families.get(family).map_or(&[][..], |family| &family.equations) {
            few if few.len() <= FEW => Candidates::from_slice(few),
            _ => self.equations.lookup(store, family, args, lookup),
        }
    }

    pub fn instances(
        &self,
        store: &Store,
        class: TyCon,
        args: &[Type],
        lookup: Lookup,
    ) -> Candidates<InstanceId> {
        self.instances.lookup(store, class, args, lookup)
    }
}

tyfam_types::id! {
    struct NodeId;
}

/// A constructor with its number of arguments, or `None` for anything else.
type Key = Option<(TyCon, u32)>;

/// Patterns are told apart by this many of their leading symbols.
const KEY_LENGTH: usize = 64;

/// A discrimination tree: each pattern is filed under its symbols, read from left to right.
struct Trie<T> {
    roots: FxHashMap<TyCon, NodeId>,
    nodes: IdVec<NodeId, Node<T>>,
    edges: FxHashMap<(NodeId, TyCon, u32), NodeId>,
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
    fn insert(&mut self, store: &Store, application: Type, item: T) {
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
            Some((con, arity)) => {
                self.edges.insert((parent, con, arity), child);
                self.nodes[parent].children.push((arity, child));
            }
        }
        child
    }

    fn child(&self, node: NodeId, key: Key) -> Option<NodeId> {
        match key {
            None => self.nodes[node].wildcard,
            Some((con, arity)) => self.edges.get(&(node, con, arity)).copied(),
        }
    }

    fn lookup(&self, store: &Store, head: TyCon, args: &[Type], lookup: Lookup) -> Candidates<T> {
        let mut found = Candidates::new();
        if let Some(&root) = self.roots.get(&head) {
            let mut pending = args.iter().rev().copied().map(Some).collect();
            self.walk(store, root, &mut pending, lookup, &mut found);
            store.spend(found.len().saturating_sub(FEW));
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
        View::Con(con, args) => Some((con, args.len() as u32)),
        _ => None,
    }
}
