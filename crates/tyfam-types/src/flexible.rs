//! Flexible variables, in a union-find table.

use ena::unify::{InPlaceUnificationTable, NoError, UnifyKey, UnifyValue};
use rustc_hash::FxHashSet;
use tyfam_base::{Id, IdVec, Symbol, deep};

use crate::graph::Tag;
use crate::{Flags, Level, Store, Type, View};

tyfam_base::id! {
    /// A variable that unification may instantiate.
    pub struct Flex;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlexRole {
    /// An unknown type, with the name of the variable that it instantiates, if any.
    Unknown(Option<Symbol>),
    /// Stands for a family application of a wanted, inside the solver.
    Flatten,
}

/// Why a flexible variable cannot be instantiated with some type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The type contains the variable.
    Occurs,
    /// The type contains a rigid variable of a deeper level.
    Escape,
    /// The type contains a `forall`, and inference is predicative.
    Polytype,
}

/// The state of one class of unified variables.
#[derive(Clone, Copy, Debug)]
pub struct Class {
    /// The solution, or else the variable that represents the class.
    ty: Type,
    solved: bool,
    /// Whether the class occurs in some solution. Until it does, the occurs check need not look
    /// inside solutions, which keeps deeply nested expressions linear.
    captured: bool,
    /// Once solved, a bound on the levels inside the solution.
    level: Level,
}

impl UnifyKey for Flex {
    type Value = Class;

    fn index(&self) -> u32 {
        self.0
    }

    fn from_index(index: u32) -> Flex {
        Flex(index)
    }

    fn tag() -> &'static str {
        "Flex"
    }
}

impl UnifyValue for Class {
    type Error = NoError;

    /// A solution wins over none, and otherwise the outer and then the older variable.
    fn unify_values(a: &Class, b: &Class) -> Result<Class, NoError> {
        let winner = std::cmp::min_by_key(b, a, |class| match class.solved {
            true => None,
            false => Some((class.level, class.ty)),
        });
        Ok(Class { captured: a.captured || b.captured, level: a.level.min(b.level), ..*winner })
    }
}

#[derive(Default)]
pub(crate) struct Flexibles {
    table: InPlaceUnificationTable<Flex>,
    info: IdVec<Flex, (Type, FlexRole)>,
}

impl Flexibles {
    pub fn reserve(&mut self, count: usize) {
        self.table.reserve(count);
        self.info.reserve(count);
    }
}

impl Store {
    #[inline]
    pub fn new_flex(&mut self, kind: Type, level: Level, role: FlexRole) -> Type {
        let var = self.flexibles.info.push((kind, role));
        let ty = self.graph.leaf(Tag::Flex, Id::index(var), Flags::FLEX, Level::OUTERMOST);
        self.flexibles.table.new_key(Class { ty, solved: false, captured: false, level });
        ty
    }

    #[inline(always)]
    pub fn as_flex(&self, ty: Type) -> Option<Flex> {
        let node = &self.graph.nodes[ty];
        (node.tag == Tag::Flex).then_some(Flex(node.head))
    }

    #[inline]
    pub fn flex_kind(&self, var: Flex) -> Type {
        self.flexibles.info[var].0
    }

    #[inline]
    pub fn flex_role(&self, var: Flex) -> FlexRole {
        self.flexibles.info[var].1
    }

    #[inline]
    pub fn flex_level(&mut self, var: Flex) -> Level {
        self.class(var).level
    }

    /// The solution of `var`, or else the variable that represents it, which may be itself.
    #[inline]
    pub fn lookup(&mut self, var: Flex) -> Type {
        self.class(var).ty
    }

    #[inline]
    fn class(&mut self, var: Flex) -> Class {
        self.flexibles.table.inlined_probe_value(var)
    }

    /// Looks through solutions and synonyms until the outermost layer is known.
    #[inline(always)]
    pub fn shallow(&mut self, ty: Type) -> Type {
        let ty = self.follow(ty);
        self.unalias(ty)
    }

    /// [`Store::shallow`], for a type that has been followed already.
    #[inline(always)]
    pub fn unalias(&mut self, ty: Type) -> Type {
        if self.tag(ty) == Tag::Alias { self.expand_aliases(ty) } else { ty }
    }

    fn expand_aliases(&mut self, mut ty: Type) -> Type {
        while let View::Alias(_, _, expansion) = self.view(ty) {
            ty = self.follow(expansion);
        }
        ty
    }

    /// Like [`Store::shallow`], but stops at a synonym.
    #[inline(always)]
    pub fn follow(&mut self, ty: Type) -> Type {
        let ty = self.as_flex(ty).map_or(ty, |var| self.lookup(var));
        if self.tag(ty) == Tag::App { self.follow_head(ty) } else { ty }
    }

    fn follow_head(&mut self, ty: Type) -> Type {
        match self.view(ty) {
            View::App(function, argument) if self.has(function, Flags::FLEX) => {
                self.spend(usize::from(self.tag(function) == Tag::App));
                let head = deep(|| self.follow(function));
                if head == function { ty } else { self.apply(head, argument) }
            }
            _ => ty,
        }
    }

    /// Instantiates the unsolved `var` with `ty`, whose kind the caller has checked.
    ///
    /// The flexible variables of `ty` are promoted to the level of `var`, since they now occur there.
    #[inline]
    pub fn instantiate(&mut self, var: Flex, ty: Type) -> Result<(), Obstacle> {
        let ty = self.follow(ty);
        if let Some(other) = self.as_flex(ty) {
            self.flexibles.table.union(var, other);
            return Ok(());
        }
        let class = self.class(var);
        if self.has(ty, Flags::VARIABLE | Flags::FORALL) {
            self.admit(&class, ty, &mut FxHashSet::default())?;
        }
        self.flexibles.table.union_value(var, Class { ty, solved: true, ..class });
        Ok(())
    }

    /// Like [`Store::instantiate`], for a `var` that only abbreviates the application `ty` of `level`.
    pub fn define(&mut self, var: Flex, ty: Type, level: Level) -> Result<(), Obstacle> {
        let class = Class { level, ..self.class(var) };
        self.admit(&class, ty, &mut FxHashSet::default())?;
        self.flexibles.table.union_value(var, Class { ty, solved: true, ..class });
        Ok(())
    }

    /// Moves the flexible variables of `ty` out to `level`, as far as their kinds allow.
    pub fn promote(&mut self, ty: Type, level: Level) {
        for var in self.free_variables(&[ty]) {
            if let Some(var) = self.as_flex(var) {
                let class = self.class(var);
                self.flexibles.table.union_value(var, Class { level, ..class });
            }
        }
    }

    /// Replaces the solution of `var` by an equal type that is cheaper to walk.
    pub(crate) fn shorten(&mut self, var: Flex, ty: Type) {
        let class = self.class(var);
        self.flexibles.table.union_value(var, Class { ty, ..class });
    }

    /// The occurs check, the escape check and promotion, in one walk.
    fn admit(
        &mut self,
        target: &Class,
        ty: Type,
        seen: &mut FxHashSet<Type>,
    ) -> Result<(), Obstacle> {
        if self.has(ty, Flags::FORALL) {
            return Err(Obstacle::Polytype);
        }
        if self.rigid_level(ty) > target.level {
            return Err(Obstacle::Escape);
        }
        if !self.has(ty, Flags::FLEX) || self.is_revisit(ty, seen) {
            return Ok(());
        }
        match self.view(ty) {
            View::Flex(var) => self.admit_variable(target, var, seen),
            _ => deep(|| {
                self.children(ty).iter().try_for_each(|child| self.admit(target, self[child], seen))
            }),
        }
    }

    fn admit_variable(
        &mut self,
        target: &Class,
        var: Flex,
        seen: &mut FxHashSet<Type>,
    ) -> Result<(), Obstacle> {
        let class = self.class(var);
        let is_deeper = class.level > target.level;
        if class.ty == target.ty {
            return Err(Obstacle::Occurs);
        }
        if class.solved {
            let is_open = self.has(class.ty, Flags::FLEX);
            let must_look = is_deeper || (target.captured && is_open);
            // A large solution is remembered by `admit` itself.
            if must_look && (!is_open || self.is_large(class.ty) || seen.insert(class.ty)) {
                self.spend(1);
                self.admit(target, class.ty, seen)?;
            }
        } else if is_deeper {
            deep(|| self.admit(target, self.flex_kind(var), seen))?;
        }
        if is_deeper || !(class.captured || class.solved) {
            let level = target.level;
            self.flexibles.table.union_value(var, Class { level, captured: true, ..class });
        }
        Ok(())
    }
}
