//! The sides of an equation, read once so that each use of it has less to decide.

use tyfam_types::{Flags, PatternVars, Store, TyCon, Type, View};

/// A pattern, or a part of a right side.
pub(crate) enum Template {
    /// The variable at this position.
    Variable(usize),
    /// It has no variables.
    Ground(Type),
    Constructor(Node),
    Family(Node),
    /// It has a variable at its head, or is large enough to hide sharing.
    Other(Type),
}

pub(crate) struct Node {
    pub ty: Type,
    pub head: TyCon,
    pub children: Box<[Template]>,
    /// Whether a child holds a family application, which an equation might drop unreduced.
    pub has_inner_family: bool,
}

impl Template {
    /// The recursion is shallow, as large parts are left whole.
    pub fn new(store: &Store, vars: PatternVars, ty: Type) -> Template {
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

    pub fn of_children(store: &Store, vars: PatternVars, ty: Type) -> Box<[Template]> {
        store[store.children(ty)].iter().map(|&it| Template::new(store, vars, it)).collect()
    }
}
