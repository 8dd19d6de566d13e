//! The hash-consed graph of types.

use std::hash::BuildHasher;
use std::ops::Index;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use tyfam_base::{Id, IdVec, LiteralId};

use crate::{Flex, Level, Rigid, Store, TyCon, Types};

tyfam_base::id! {
    /// A type, kind or constraint. [`Store::view`] shows what it is.
    pub struct Type;
}

impl Type {
    /// The kind `Type`.
    pub const TYPE: Type = Type(0);
    /// The kind `Constraint`.
    pub const CONSTRAINT: Type = Type(1);
}

/// The outermost layer of a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Rigid(Rigid),
    Flex(Flex),
    /// A data type, class or promoted constructor with any number of its arguments.
    Con(TyCon, Args),
    /// An application whose head is a variable or a family application.
    App(Type, Type),
    /// A family with exactly its arity of arguments.
    Family(TyCon, Args),
    /// A synonym as it was written, kept for messages, and what it stands for.
    Alias(TyCon, Args, Type),
    Forall(Scheme),
    /// A number or a string. It is in [`Store::literals`].
    Literal(LiteralId),
}

/// `forall vars. context => body`. One of the two lists may be empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scheme {
    pub vars: Args,
    pub context: Args,
    pub body: Type,
}

/// A run of types in the store. It borrows nothing, so the store can grow while it is walked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Args {
    start: u32,
    end: u32,
}

/// A position in some [`Args`]; index the [`Store`] with it.
#[derive(Clone, Copy, Debug)]
pub struct ArgIndex(u32);

impl Args {
    pub fn len(self) -> usize {
        (self.end - self.start) as usize
    }

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub fn at(self, index: usize) -> ArgIndex {
        debug_assert!(index < self.len());
        ArgIndex(self.start + index as u32)
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = ArgIndex> + ExactSizeIterator {
        (self.start..self.end).map(ArgIndex)
    }

    /// The first `count` and the rest.
    pub fn split_at(self, count: usize) -> (Args, Args) {
        let middle = self.end.min(self.start + count as u32);
        (Args { start: self.start, end: middle }, Args { start: middle, end: self.end })
    }
}

bitflags::bitflags! {
    /// What occurs anywhere in a type, so that a traversal can skip the parts it has no use for.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Flags: u8 {
        const RIGID = 1;
        /// A flexible variable, solved or not. The flags do not look into its solution.
        const FLEX = 2;
        const FAMILY = 4;
        const ALIAS = 8;
        const FORALL = 16;
        /// A rigid variable that stands for a family application.
        const FLATTEN = 32;
        const VARIABLE = Self::RIGID.bits() | Self::FLEX.bits();
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Tag {
    Rigid,
    Flex,
    Con,
    App,
    Family,
    Alias,
    Forall,
    Literal,
}

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub tag: Tag,
    pub flags: Flags,
    /// The size as a tree, up to 255.
    size: u8,
    /// The variable or constructor; for a `forall`, the number of its variables.
    pub head: u32,
    pub children: Args,
    /// The deepest level of any rigid variable inside.
    level: Level,
    /// The first node that had this one as its youngest child, or [`NO_PARENT`].
    first_parent: Type,
}

/// `Type` has no children, so it is nobody's parent.
const NO_PARENT: Type = Type::TYPE;

/// Below this size as a tree, walking a shared subterm twice is cheaper than remembering it.
const SMALL: u8 = 48;

#[derive(Clone, Default)]
pub(crate) struct Graph {
    pub nodes: IdVec<Type, Node>,
    children: Vec<Type>,
    table: HashTable<(u32, Type)>,
    /// The first scratch node.
    scratch: usize,
    /// The scratch nodes that are filed in the table or in an older node. The rest leave no trace.
    filed_outside: Vec<Type>,
}

/// How much the graph held at some time.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub next: Type,
    children: usize,
}

impl Graph {
    /// The node of a new variable. Each variable has one, so there is nothing to look up.
    pub fn leaf(&mut self, tag: Tag, head: usize, flags: Flags, level: Level) -> Type {
        let (head, children) = (head as u32, Args::default());
        let node = Node { tag, flags, size: 1, head, children, level, first_parent: NO_PARENT };
        self.nodes.push(node)
    }

    /// Finds or makes a node.
    ///
    /// Most nodes are the only parent of their youngest child, which has just been made and is
    /// still in the processor's cache. Such a node is filed in that child and not in the table.
    pub fn intern(&mut self, tag: Tag, head: u32, children: &[Type]) -> Type {
        // For the usual lengths, this unrolls every loop.
        match *children {
            [only] => self.intern_any(tag, head, &[only]),
            [first, second] => self.intern_any(tag, head, &[first, second]),
            _ => self.intern_any(tag, head, children),
        }
    }

    #[inline(always)]
    fn intern_any(&mut self, tag: Tag, head: u32, children: &[Type]) -> Type {
        if let Some(&youngest) = children.iter().max() {
            let parent = self.nodes[youngest].first_parent;
            if parent == NO_PARENT {
                let new = self.push(tag, head, children);
                self.nodes[youngest].first_parent = new;
                if youngest.index() < self.scratch {
                    self.filed_outside.push(new);
                }
                return new;
            }
            if self.is(parent, tag, head, children) {
                return parent;
            }
        }
        self.intern_in_table(tag, head, children)
    }

    /// Finds a node, but makes none.
    #[inline]
    pub fn find(&self, tag: Tag, head: u32, children: &[Type]) -> Option<Type> {
        match children.iter().max().map(|&youngest| self.nodes[youngest].first_parent) {
            Some(NO_PARENT) => None,
            Some(parent) if self.is(parent, tag, head, children) => Some(parent),
            _ => self.find_in_table(hash(tag, head, children), tag, head, children),
        }
    }

    #[inline(always)]
    fn find_in_table(&self, hash: u32, tag: Tag, head: u32, children: &[Type]) -> Option<Type> {
        let is_it = |&(known, ty): &(u32, Type)| known == hash && self.is(ty, tag, head, children);
        self.table.find(widen(hash), is_it).map(|found| found.1)
    }

    fn intern_in_table(&mut self, tag: Tag, head: u32, children: &[Type]) -> Type {
        let hash = hash(tag, head, children);
        if let Some(ty) = self.find_in_table(hash, tag, head, children) {
            return ty;
        }
        let new = self.push(tag, head, children);
        self.table.insert_unique(widen(hash), (hash, new), |&(hash, _)| widen(hash));
        self.filed_outside.push(new);
        new
    }

    /// The nodes that are made from now on are scratch.
    pub fn begin_scratch(&mut self) -> Extent {
        self.scratch = self.nodes.next_id().index();
        self.filed_outside.clear();
        Extent { next: self.nodes.next_id(), children: self.children.len() }
    }

    /// Forgets the nodes since the latest [`Graph::begin_scratch`], which gave `extent`.
    pub fn drop_scratch(&mut self, extent: Extent) {
        assert_eq!(extent.next.index(), self.scratch, "only the latest mark can be rewound to");
        while let Some(ty) = self.filed_outside.pop() {
            let Node { tag, head, children, .. } = self.nodes[ty];
            match self.list(children).iter().max() {
                Some(&youngest) if self.nodes[youngest].first_parent == ty => {
                    self.nodes[youngest].first_parent = NO_PARENT;
                }
                _ => {
                    let hash = widen(hash(tag, head, self.list(children)));
                    _ = self.table.find_entry(hash, |it| it.1 == ty).map(|entry| entry.remove());
                }
            }
        }
        self.nodes.truncate(extent.next);
        self.children.truncate(extent.children);
    }

    #[inline(always)]
    fn is(&self, ty: Type, tag: Tag, head: u32, children: &[Type]) -> bool {
        let node = &self.nodes[ty];
        node.tag == tag && node.head == head && is_same(self.list(node.children), children)
    }

    #[inline(always)]
    fn push(&mut self, tag: Tag, head: u32, children: &[Type]) -> Type {
        let mut flags = match tag {
            Tag::Family => Flags::FAMILY,
            Tag::Alias => Flags::ALIAS,
            Tag::Forall => Flags::FORALL,
            _ => Flags::empty(),
        };
        let (mut size, mut level) = (1u8, Level::OUTERMOST);
        let start = self.children.len() as u32;
        for &child in children {
            let node = &self.nodes[child];
            flags |= node.flags;
            size = size.saturating_add(node.size);
            level = level.max(node.level);
            self.children.push(child);
        }
        let children = Args { start, end: self.children.len() as u32 };
        self.nodes.push(Node { tag, flags, size, head, children, level, first_parent: NO_PARENT })
    }

    #[inline]
    fn list(&self, args: Args) -> &[Type] {
        &self.children[args.start as usize..args.end as usize]
    }
}

/// The lists are short, so a loop beats a call of `memcmp`.
#[inline(always)]
pub(crate) fn is_same(left: &[Type], right: &[Type]) -> bool {
    left.len() == right.len() && left.iter().zip(right).all(|(left, right)| left == right)
}

#[inline]
fn hash(tag: Tag, head: u32, children: &[Type]) -> u32 {
    FxBuildHasher.hash_one((tag, head, children)) as u32
}

/// The table reads both the high and the low bits of a hash.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Store {
    /// The outermost layer of `ty` as stored. [`Store::shallow`] looks through solutions first.
    #[inline(always)]
    pub fn view(&self, ty: Type) -> View {
        let Node { tag, head, children, .. } = self.graph.nodes[ty];
        let head = head as usize;
        let split_last = || {
            let (init, last) = children.split_at(children.len() - 1);
            (init, self[last.at(0)])
        };
        match tag {
            Tag::Rigid => View::Rigid(Rigid::from_index(head)),
            Tag::Flex => View::Flex(Flex::from_index(head)),
            Tag::Con => View::Con(TyCon::from_index(head), children),
            Tag::Literal => View::Literal(LiteralId::from_index(head)),
            Tag::App => View::App(self[children.at(0)], self[children.at(1)]),
            Tag::Family => View::Family(TyCon::from_index(head), children),
            Tag::Alias => {
                let (args, expansion) = split_last();
                View::Alias(TyCon::from_index(head), args, expansion)
            }
            Tag::Forall => {
                let (init, body) = split_last();
                let (vars, context) = init.split_at(head);
                View::Forall(Scheme { vars, context, body })
            }
        }
    }

    #[inline(always)]
    pub(crate) fn tag(&self, ty: Type) -> Tag {
        self.graph.nodes[ty].tag
    }

    /// Every direct part of `ty`, whatever its form.
    #[inline]
    pub fn children(&self, ty: Type) -> Args {
        self.graph.nodes[ty].children
    }

    /// The types of `args`, in a list that borrows nothing.
    #[inline(always)]
    pub fn copy(&self, args: Args) -> Types {
        let mut types = Types::new();
        self[args].iter().for_each(|&ty| types.push(ty));
        types
    }

    /// Whether any of `flags` occurs in `ty`.
    #[inline]
    pub fn has(&self, ty: Type, flags: Flags) -> bool {
        self.graph.nodes[ty].flags.intersects(flags)
    }

    /// Whether a traversal must remember `ty`, lest sharing make it exponential.
    #[inline]
    pub fn is_large(&self, ty: Type) -> bool {
        self.graph.nodes[ty].size >= SMALL
    }

    /// The deepest level of a rigid variable in `ty`, not counting solutions of flexible ones.
    #[inline]
    pub fn rigid_level(&self, ty: Type) -> Level {
        self.graph.nodes[ty].level
    }

    /// Every type so far is older than this.
    pub fn next_type(&self) -> Type {
        self.graph.nodes.next_id()
    }

    /// How many distinct types exist.
    pub fn type_count(&self) -> usize {
        self.graph.nodes.next_id().index()
    }
}

impl Index<ArgIndex> for Store {
    type Output = Type;

    #[inline]
    fn index(&self, index: ArgIndex) -> &Type {
        &self.graph.children[index.0 as usize]
    }
}

impl Index<Args> for Store {
    type Output = [Type];

    #[inline]
    fn index(&self, args: Args) -> &[Type] {
        self.graph.list(args)
    }
}
