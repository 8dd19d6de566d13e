//! Types and kinds, which are one language.
//!
//! They are *locally nameless*: a variable under its `forall` is a de Bruijn index, and only a free
//! one has an id. So substitution cannot capture. They are interned too, so equality is one test.

use rustc_hash::FxHashMap;
use tyfam_base::{IdVec, LiteralId, Literals, Symbol, deep};

tyfam_base::id! {
    pub struct Type;
    pub struct TyCon;
    pub struct TyVar;
}

impl TyCon {
    pub const TYPE: TyCon = TyCon(0);
    pub const CONSTRAINT: TyCon = TyCon(1);
    pub const ARROW: TyCon = TyCon(2);
    pub const LIST: TyCon = TyCon(3);
    /// `(~) k s t`. The kind of `t` need not be `k`, since a GADT may refine a kind.
    pub const EQUALITY: TyCon = TyCon(4);
}

impl Type {
    pub const TYPE: Type = Type(0);
    pub const CONSTRAINT: Type = Type(1);
    pub const ARROW: Type = Type(2);
    pub const LIST: Type = Type(3);
    pub const EQUALITY: Type = Type(4);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Var(TyVar),
    /// Bound by the `forall` that is this many further out.
    Bound(u32),
    Con(TyCon),
    Literal(LiteralId),
    /// Kind arguments are arguments like any other.
    App(Type, Type),
    /// A family with all its arguments, as a spine of `App`s. The wrapper keeps it from being split.
    Family(Type),
    /// The name of the variable, which is only for printing, its kind, and the body.
    Forall(Option<Symbol>, Type, Type),
    /// `constraint => type`
    Implies(Type, Type),
}

#[derive(Clone, Copy, Debug)]
pub struct TyVarInfo {
    pub name: Option<Symbol>,
    pub kind: Type,
}

/// One thing that a type can begin with.
#[derive(Clone, Copy)]
pub enum Prefix {
    Forall(TyVar),
    Implies(Type),
    Arrow(Type),
}

#[derive(Clone, Copy)]
struct Node {
    shape: Shape,
    /// The same type without the names of its binders.
    nameless: Type,
    /// How many `forall`s must be around it to bind all its indices.
    loose: u32,
    has_free_vars: bool,
    /// As a tree, up to 255.
    size: u8,
}

#[derive(Clone)]
pub struct Types {
    nodes: IdVec<Type, Node>,
    ids: FxHashMap<Shape, Type>,
    /// The values of the last instantiation of a large type, and what it made of each part.
    last_instantiation: (Vec<Type>, Done),
    pub vars: IdVec<TyVar, TyVarInfo>,
    pub literals: Literals,
}

impl Default for Types {
    fn default() -> Types {
        let (nodes, ids, last_instantiation, vars, literals) = Default::default();
        let mut types = Types { nodes, ids, last_instantiation, vars, literals };
        (0..=TyCon::EQUALITY.0).for_each(|con| _ = types.make(Shape::Con(TyCon(con))));
        types
    }
}

impl Shape {
    pub fn parts(self) -> impl Iterator<Item = Type> {
        let (first, second) = match self {
            Shape::Var(_) | Shape::Bound(_) | Shape::Con(_) | Shape::Literal(_) => (None, None),
            Shape::Family(spine) => (Some(spine), None),
            Shape::App(a, b) | Shape::Forall(_, a, b) | Shape::Implies(a, b) => (Some(a), Some(b)),
        };
        first.into_iter().chain(second)
    }

    /// `f` gets each part, and how many binders of this shape are around it.
    #[inline]
    fn map(self, mut f: impl FnMut(Type, u32) -> Type) -> Shape {
        match self {
            Shape::Var(_) | Shape::Bound(_) | Shape::Con(_) | Shape::Literal(_) => self,
            Shape::App(function, argument) => Shape::App(f(function, 0), f(argument, 0)),
            Shape::Family(spine) => Shape::Family(f(spine, 0)),
            Shape::Forall(name, kind, body) => Shape::Forall(name, f(kind, 0), f(body, 1)),
            Shape::Implies(constraint, body) => Shape::Implies(f(constraint, 0), f(body, 0)),
        }
    }
}

impl Types {
    #[inline]
    pub fn shape(&self, ty: Type) -> Shape {
        self.nodes[ty].shape
    }

    /// One id for all the types that differ from `ty` only in the names of their binders.
    #[inline]
    pub fn nameless(&self, ty: Type) -> Type {
        self.nodes[ty].nameless
    }

    #[inline]
    pub fn are_equal(&self, a: Type, b: Type) -> bool {
        self.nameless(a) == self.nameless(b)
    }

    pub fn has_free_vars(&self, ty: Type) -> bool {
        self.nodes[ty].has_free_vars
    }

    pub fn make(&mut self, shape: Shape) -> Type {
        if let Some(&known) = self.ids.get(&shape) {
            return known;
        }
        let (mut loose, mut has_free_vars, mut size) = match shape {
            Shape::Bound(index) => (index + 1, false, 1u8),
            _ => (0, matches!(shape, Shape::Var(_)), 1),
        };
        let nameless = shape.map(|part, binders| {
            let node = &self.nodes[part];
            (loose, size) =
                (loose.max(node.loose.saturating_sub(binders)), size.saturating_add(node.size));
            has_free_vars |= node.has_free_vars;
            node.nameless
        });
        let nameless = match nameless {
            Shape::Forall(Some(_), kind, body) => self.make(Shape::Forall(None, kind, body)),
            other if other != shape => self.make(other),
            _ => self.nodes.next_id(),
        };
        let id = self.nodes.push(Node { shape, nameless, loose, has_free_vars, size });
        self.ids.insert(shape, id);
        id
    }

    pub fn var(&mut self, var: TyVar) -> Type {
        self.make(Shape::Var(var))
    }

    pub fn apply(&mut self, function: Type, arguments: &[Type]) -> Type {
        arguments.iter().fold(function, |ty, &argument| self.make(Shape::App(ty, argument)))
    }

    pub fn family(&mut self, family: TyCon, arguments: &[Type]) -> Type {
        let head = self.make(Shape::Con(family));
        let spine = self.apply(head, arguments);
        self.make(Shape::Family(spine))
    }

    pub fn function(&mut self, parameter: Type, result: Type) -> Type {
        self.apply(Type::ARROW, &[parameter, result])
    }

    pub fn as_function(&self, ty: Type) -> Option<(Type, Type)> {
        let Shape::App(partial, result) = self.shape(ty) else { return None };
        let Shape::App(Type::ARROW, parameter) = self.shape(partial) else { return None };
        Some((parameter, result))
    }

    /// The head of an application, and its arguments.
    pub fn spine(&self, mut ty: Type) -> (Type, Vec<Type>) {
        let mut arguments = Vec::new();
        while let Shape::App(function, argument) = self.shape(ty) {
            arguments.push(argument);
            ty = function;
        }
        arguments.reverse();
        (ty, arguments)
    }

    /// `ty` from under as many `forall`s as there are `values`, with those for their variables.
    ///
    /// The parts of one type are instantiated in turn, and what they share is visited once.
    pub fn instantiate(&mut self, ty: Type, values: &[Type]) -> Type {
        if self.nodes[ty].size < LARGE || self.nodes[ty].loose == 0 {
            return self.open(ty, values, &mut Done::default());
        }
        let mut last = std::mem::take(&mut self.last_instantiation);
        if last.0 != values {
            last = (values.to_vec(), Done::default());
        }
        let result = self.open(ty, values, &mut last.1);
        self.last_instantiation = last;
        result
    }

    fn open(&mut self, ty: Type, values: &[Type], done: &mut Done) -> Type {
        self.replace(ty, 0, done, &|node, depth| match node.shape {
            _ if node.loose <= depth || values.is_empty() => Leaf::Keep,
            Shape::Bound(index) => values
                .iter()
                .nth_back((index - depth) as usize)
                .map_or(Leaf::Keep, |&it| Leaf::Type(it)),
            _ => Leaf::Descend,
        })
    }

    /// `body` with `prefixes` before it, the outermost first.
    pub fn quantify(&mut self, prefixes: &[Prefix], body: Type) -> Type {
        let (mut levels, mut count, mut done) = (FxHashMap::default(), 0, Done::default());
        let mut parts = Vec::with_capacity(prefixes.len());
        for &prefix in prefixes {
            let part = match prefix {
                Prefix::Forall(var) => self.vars[var].kind,
                Prefix::Implies(ty) | Prefix::Arrow(ty) => ty,
            };
            parts.push(self.close(part, &levels, count, &mut done));
            if let Prefix::Forall(var) = prefix {
                levels.insert(var, count);
                (count, done) = (count + 1, Done::default());
            }
        }
        let body = self.close(body, &levels, count, &mut done);
        prefixes.iter().zip(parts).rfold(body, |body, (prefix, part)| match *prefix {
            Prefix::Forall(var) => self.make(Shape::Forall(self.vars[var].name, part, body)),
            Prefix::Implies(_) => self.make(Shape::Implies(part, body)),
            Prefix::Arrow(_) => self.function(part, body),
        })
    }

    /// Turns variables into indices. `levels` tells which of the `count` binders is whose.
    fn close(
        &mut self,
        ty: Type,
        levels: &FxHashMap<TyVar, u32>,
        count: u32,
        done: &mut Done,
    ) -> Type {
        self.replace(ty, 0, done, &|node, depth| match node.shape {
            _ if !node.has_free_vars || count == 0 => Leaf::Keep,
            Shape::Var(var) => {
                levels.get(&var).map_or(Leaf::Keep, |level| Leaf::Index(depth + count - 1 - level))
            }
            _ => Leaf::Descend,
        })
    }

    /// `depth` counts the `forall`s that have been passed. A large part is visited once for each.
    fn replace(
        &mut self,
        ty: Type,
        depth: u32,
        done: &mut Done,
        leaf: &impl Fn(&Node, u32) -> Leaf,
    ) -> Type {
        let node = self.nodes[ty];
        let descend = |this: &mut Types, done: &mut _| {
            let shape =
                node.shape.map(|part, binders| this.replace(part, depth + binders, done, leaf));
            if shape == node.shape { ty } else { this.make(shape) }
        };
        match leaf(&node, depth) {
            Leaf::Keep => ty,
            Leaf::Type(value) => value,
            Leaf::Index(index) => self.make(Shape::Bound(index)),
            Leaf::Descend if node.size < LARGE => descend(self, done),
            Leaf::Descend if let Some(&known) = done.get(&(ty, depth)) => known,
            Leaf::Descend => {
                let result = deep(|| descend(self, done));
                done.insert((ty, depth), result);
                result
            }
        }
    }
}

/// Below this size, to visit a shared part twice is cheaper than to remember it.
const LARGE: u8 = 64;

/// What has become of each large part, under so many `forall`s.
type Done = FxHashMap<(Type, u32), Type>;

enum Leaf {
    Keep,
    Type(Type),
    Index(u32),
    Descend,
}
