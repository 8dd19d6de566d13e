//! The sides of an equation, read once so that each use of it has less to decide.

use rustc_hash::FxHashSet;

use crate::{Equation, Flags, PatternVars, Store, TyCon, Type, View};

/// An equation, as the evaluator reads it.
pub struct Compiled {
    pub vars: PatternVars,
    pub patterns: Box<[Template]>,
    pub rhs: Template,
    /// How many family applications its right side has. A large one may be counted as fewer.
    pub calls: usize,
    /// The positions of the variables that its right side lacks.
    pub dropped: Vec<usize>,
    /// The arguments that hold those variables, as in [`Family::droppable`](crate::Family::droppable).
    pub(crate) droppable: u64,
}

impl Compiled {
    pub(crate) fn new(store: &Store, Equation { vars, lhs, rhs }: Equation) -> Compiled {
        let (mut calls, mut used, mut droppable) = (0, FxHashSet::default(), 0);
        store.for_each(rhs, Flags::FAMILY | Flags::RIGID, |part| {
            calls += usize::from(store.is_family(part));
            used.insert(part);
        });
        let is_dropped = |part| store.is_variable(part) && !used.contains(&part);
        for (position, &arg) in store[store.children(lhs)].iter().enumerate() {
            let drops = store.find(arg, Flags::RIGID, is_dropped).is_some();
            droppable |= u64::from(drops) << (position % 64);
        }
        let types = vars.types();
        Compiled {
            vars,
            patterns: Template::of_children(store, vars, lhs),
            rhs: Template::new(store, vars, rhs),
            calls,
            dropped: (0..vars.len()).filter(|&at| !used.contains(&types[at])).collect(),
            droppable,
        }
    }
}

impl Store {
    /// Whether `ty` is a family application with another in an argument that might be dropped.
    #[inline(always)]
    pub fn may_drop_family(&self, ty: Type) -> bool {
        let View::Family(family, args) = self.view(ty) else { return false };
        let droppable = self.theory.families.get(family).map_or(0, |family| family.droppable);
        let is_droppable = |(position, &arg): (usize, &Type)| {
            droppable >> (position % 64) & 1 == 1 && self.has(arg, Flags::FAMILY)
        };
        droppable != 0 && self[args].iter().enumerate().any(is_droppable)
    }
}

/// A pattern, or a part of a right side.
pub enum Template {
    /// The variable at this position.
    Variable(usize),
    /// It has no variables.
    Ground(Type),
    Constructor(Node),
    Family(Node),
    /// It has a variable at its head, or is large enough to hide sharing.
    Other(Type),
}

pub struct Node {
    pub ty: Type,
    pub head: TyCon,
    pub children: Box<[Template]>,
    /// Whether a child holds a family application, which an equation might drop unreduced.
    pub has_inner_family: bool,
}

impl Template {
    /// The recursion is shallow, as large parts are left whole.
    fn new(store: &Store, vars: PatternVars, ty: Type) -> Template {
        let node = |head| {
            let has_inner_family =
                store[store.children(ty)].iter().any(|&it| store.has(it, Flags::FAMILY));
            Node { ty, head, children: Template::of_children(store, vars, ty), has_inner_family }
        };
        match store.view(ty) {
            _ if !store.has(ty, Flags::RIGID) => Template::Ground(ty),
            _ if store.is_large(ty) => Template::Other(ty),
            View::Rigid(var) => vars.position(var).map_or(Template::Other(ty), Template::Variable),
            View::Con(con, _) => Template::Constructor(node(con)),
            View::Family(family, _) => Template::Family(node(family)),
            _ => Template::Other(ty),
        }
    }

    fn of_children(store: &Store, vars: PatternVars, ty: Type) -> Box<[Template]> {
        store[store.children(ty)].iter().map(|&it| Template::new(store, vars, it)).collect()
    }
}
