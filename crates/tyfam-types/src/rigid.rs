//! Rigid variables: those bound by a `forall`, skolems, and the flattening variables of givens.

use tyfam_base::{Id, Symbol};

use crate::graph::Tag;
use crate::{Flags, Store, Type};

tyfam_base::id! {
    /// A variable that unification never instantiates.
    pub struct Rigid;
}

/// How many implications enclose a variable's birthplace.
///
/// Generalisation, touchability and skolem escape all come down to comparing levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Level(u32);

impl Level {
    pub const OUTERMOST: Level = Level(0);

    pub fn deeper(self) -> Level {
        Level(self.0 + 1)
    }

    pub fn depth(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug)]
pub struct RigidInfo {
    /// Absent for a variable that inference invented; the printer picks a name.
    pub name: Option<Symbol>,
    pub kind: Type,
    pub level: Level,
    pub role: RigidRole,
    /// Bound by a pattern or an instance head, where no caller could choose an instance for it. So
    /// one that fits it as it stands is chosen even if another might (GHC's "super skolem").
    pub is_sealed: bool,
    /// What it becomes in the substitution that is under way.
    pub(crate) replacement: Option<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RigidRole {
    /// Written by the user, so `@Type` can instantiate it.
    Specified,
    /// Found by generalisation, so `@Type` skips it.
    Inferred,
    /// Stands for this family application inside the solver.
    Flatten(Type),
}

impl Store {
    pub fn new_rigid(
        &mut self,
        name: Option<Symbol>,
        kind: Type,
        level: Level,
        role: RigidRole,
    ) -> Type {
        let info = RigidInfo { name, kind, level, role, is_sealed: false, replacement: None };
        self.copy_rigid(info)
    }

    #[inline]
    pub(crate) fn copy_rigid(&mut self, info: RigidInfo) -> Type {
        let (var, RigidInfo { role, level, .. }) = (self.rigids.push(info), info);
        let flags = match role {
            RigidRole::Flatten(_) => Flags::RIGID | Flags::FLATTEN,
            _ => Flags::RIGID,
        };
        self.graph.leaf(Tag::Rigid, var.index(), flags, level)
    }

    /// Generalises the unsolved `var`: instantiates it with a new rigid variable of at most `level`.
    pub fn make_rigid(
        &mut self,
        var: Type,
        name: Option<Symbol>,
        role: RigidRole,
        level: Level,
    ) -> Type {
        let flex = self.as_flex(var).expect("only a flexible variable is made rigid");
        let (kind, level) = (self.zonk(self.flex_kind(flex)), level.min(self.flex_level(flex)));
        let rigid = self.new_rigid(name, kind, level, role);
        // A variable of the same level fits, unless `var` is frozen by a `limit` that was reported.
        _ = self.instantiate(flex, rigid);
        rigid
    }

    /// Sets [`RigidInfo::is_sealed`] for each of `vars`.
    pub fn seal(&mut self, vars: &[Type]) {
        for &var in vars {
            if let Some(var) = self.as_rigid(var) {
                self.rigids[var].is_sealed = true;
            }
        }
    }

    /// The variable that `ty` is, if it is rigid.
    #[inline]
    pub fn as_rigid(&self, ty: Type) -> Option<Rigid> {
        let node = &self.graph.nodes[ty];
        (node.tag == Tag::Rigid).then_some(Rigid(node.head))
    }

    /// What is known of a binder.
    ///
    /// # Panics
    /// If `binder` is not a rigid variable.
    #[inline]
    pub fn binder(&self, binder: Type) -> &RigidInfo {
        &self.rigids[self.as_rigid(binder).expect("a binder is a rigid variable")]
    }
}
