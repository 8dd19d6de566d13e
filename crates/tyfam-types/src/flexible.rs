//! Flexible variables, in a union-find table.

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
    /// The budget ran out before the type was seen to be free of the variable.
    Exhausted,
    /// The variable is older than the scratch types, which it would outlive.
    Frozen,
}

/// The state of one class of unified variables.
#[derive(Clone, Copy, Debug)]
struct Class {
    /// The solution, or else the variable that represents the class.
    ty: Type,
    solved: bool,
    /// Whether the class occurs in some solution. Until it does, the occurs check need not look
    /// inside solutions, which keeps deeply nested expressions linear.
    captured: bool,
    /// Once solved, a bound on the levels inside the solution.
    level: Level,
}

#[derive(Clone, Copy)]
struct Variable {
    kind: Type,
    role: FlexRole,
    /// Itself, if it represents its class.
    parent: Flex,
    /// Kept up to date only in the representative.
    class: Class,
}

/// A union-find table that can forget its youngest variables, as no crate's can.
#[derive(Clone, Default)]
pub(crate) struct Flexibles {
    variables: IdVec<Flex, Variable>,
    /// The variables before this one may no longer change.
    frozen: usize,
    instantiations: u64,
}

impl Flexibles {
    /// Returns the first variable that may still change.
    pub fn freeze(&mut self) -> Flex {
        self.frozen = self.variables.next_id().index();
        self.variables.next_id()
    }

    pub fn truncate(&mut self, first: Flex) {
        self.variables.truncate(first);
    }

    #[inline]
    fn find(&mut self, mut var: Flex) -> Flex {
        loop {
            let parent = self.variables[var].parent;
            if parent == var {
                return var;
            }
            let grandparent = self.variables[parent].parent;
            self.variables[var].parent = grandparent;
            var = grandparent;
        }
    }

    /// Changes the class of `var`. Its level can only fall, and it stays captured once it is.
    #[inline]
    fn update(&mut self, var: Flex, new: Class) {
        let root = self.find(var);
        if root.index() >= self.frozen {
            let class = &mut self.variables[root].class;
            let (captured, level) = (class.captured || new.captured, class.level.min(new.level));
            *class = Class { captured, level, ..new };
        }
    }

    /// Of two unsolved classes, the outer and then the older one represents both. Within a level, a
    /// flattening variable gives way to any other, as it must not outlive the solver's work.
    #[inline]
    fn union(&mut self, first: Flex, second: Flex) -> Result<(), Obstacle> {
        let mut roots = [self.find(first), self.find(second)];
        roots.sort_by_key(|&root| {
            let Variable { class, role, .. } = self.variables[root];
            (class.level, role == FlexRole::Flatten, root)
        });
        let [winner, loser] = roots;
        if loser.index() < self.frozen {
            return Err(Obstacle::Frozen);
        }
        self.variables[winner].class.captured |= self.variables[loser].class.captured;
        self.variables[loser].parent = winner;
        Ok(())
    }
}

impl Store {
    #[inline]
    pub fn new_flex(&mut self, kind: Type, level: Level, role: FlexRole) -> Type {
        let var = self.flexibles.variables.next_id();
        let ty = self.graph.leaf(Tag::Flex, var.index(), Flags::FLEX, Level::OUTERMOST);
        let class = Class { ty, solved: false, captured: false, level };
        self.flexibles.variables.push(Variable { kind, role, parent: var, class });
        ty
    }

    /// Runs `trial`, and then takes back whatever it has instantiated. Nothing that it has made may
    /// be used afterwards.
    pub fn tentatively<R>(&mut self, trial: impl FnOnce(&mut Store) -> R) -> R {
        let open = self.flexibles.frozen..self.flexibles.variables.next_id().index();
        self.spend(open.len() / 64);
        let ids = open.map(Flex::from_index);
        let saved: Vec<Variable> = ids.clone().map(|id| self.flexibles.variables[id]).collect();
        // Zonking goes on from its last result, so none from the trial may be left.
        let expansions = std::mem::take(&mut self.expansions);
        let (before, result) = (self.flexibles.instantiations, trial(self));
        self.expansions = expansions;
        ids.zip(saved).for_each(|(id, variable)| self.flexibles.variables[id] = variable);
        self.flexibles.instantiations += u64::from(self.flexibles.instantiations != before);
        result
    }

    /// A number that grows whenever a variable is instantiated.
    #[inline]
    pub fn instantiations(&self) -> u64 {
        self.flexibles.instantiations
    }

    #[inline]
    pub fn as_flex(&self, ty: Type) -> Option<Flex> {
        let node = &self.graph.nodes[ty];
        (node.tag == Tag::Flex).then_some(Flex(node.head))
    }

    #[inline]
    pub fn flex_kind(&self, var: Flex) -> Type {
        self.flexibles.variables[var].kind
    }

    #[inline]
    pub fn flex_role(&self, var: Flex) -> FlexRole {
        self.flexibles.variables[var].role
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
        let root = self.flexibles.find(var);
        self.flexibles.variables[root].class
    }

    /// Looks through solutions and synonyms until the outermost layer is known.
    #[inline]
    pub fn shallow(&mut self, ty: Type) -> Type {
        let ty = self.follow(ty);
        self.unalias(ty)
    }

    /// [`Store::shallow`], for a type that has been followed already.
    #[inline]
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
    #[inline]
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
        match self.as_flex(ty) {
            Some(other) => {
                self.flexibles.instantiations += 1;
                self.flexibles.union(var, other)
            }
            None => {
                let class = self.class(var);
                self.solve(var, class, ty)
            }
        }
    }

    /// Like [`Store::instantiate`], for a `var` that only abbreviates the application `ty` of `level`.
    pub fn abbreviate(&mut self, var: Flex, ty: Type, level: Level) -> Result<(), Obstacle> {
        let class = Class { level, ..self.class(var) };
        self.solve(var, class, ty)
    }

    #[inline]
    fn solve(&mut self, var: Flex, class: Class, ty: Type) -> Result<(), Obstacle> {
        if self.is_frozen(var) {
            return Err(Obstacle::Frozen);
        }
        if self.has(ty, Flags::VARIABLE | Flags::FORALL) {
            self.admit(&class, ty, &mut FxHashSet::default())?;
            if self.has(ty, Flags::FLEX) && self.is_exhausted() {
                return Err(Obstacle::Exhausted);
            }
        }
        self.flexibles.instantiations += 1;
        self.flexibles.update(var, Class { ty, solved: true, ..class });
        Ok(())
    }

    /// Moves the flexible variables of `ty` out to `level`, as far as their kinds allow.
    pub fn promote(&mut self, ty: Type, level: Level) {
        for var in self.free_variables(&[ty]) {
            if let Some(var) = self.as_flex(var) {
                let class = self.class(var);
                self.flexibles.update(var, Class { level, ..class });
            }
        }
    }

    /// Whether `var` is from before the latest mark, and so may no longer change.
    #[inline]
    pub(crate) fn is_frozen(&mut self, var: Flex) -> bool {
        self.flexibles.find(var).index() < self.flexibles.frozen
    }

    /// Replaces the solution of `var` by an equal type that is cheaper to walk.
    pub(crate) fn shorten(&mut self, var: Flex, ty: Type) {
        let class = self.class(var);
        self.flexibles.update(var, Class { ty, ..class });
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
            _ if let Some(summary) = self.summary(ty) => deep(|| {
                summary.variables.into_iter().try_for_each(|var| self.admit(target, var, seen))
            }),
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
                if !self.is_exhausted() {
                    self.admit(target, class.ty, seen)?;
                }
            }
        } else if is_deeper {
            deep(|| self.admit(target, self.flex_kind(var), seen))?;
        }
        if is_deeper || !(class.captured || class.solved) {
            let level = target.level;
            self.flexibles.update(var, Class { level, captured: true, ..class });
        }
        Ok(())
    }
}
