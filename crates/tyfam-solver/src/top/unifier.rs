//! Hypothetical unification: could two types ever be equal? It instantiates nothing.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_types::{Flags, Store, Type, View, deep};

/// A type with neither of these equals only itself.
const OPEN: Flags = Flags::VARIABLE.union(Flags::FAMILY);

/// What may stand for any type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bindable {
    /// Every variable and family application. Equal applications are one unknown.
    Everything,
    /// The same, but for sealed variables.
    Unsealed,
    /// Variables, but no family application.
    Variables,
    /// Flexible variables, and the family applications that wait on one.
    Flexibles,
    Nothing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unifiability {
    Unifiable,
    OnlyInfinitely,
    Apart,
}

pub(crate) struct Unifier {
    bindable: Bindable,
    /// Union-find links, from unknowns and also between types already compared. The latter make
    /// cycles and sharing harmless.
    links: FxHashMap<Type, Type>,
}

impl Unifier {
    pub fn new(bindable: Bindable) -> Unifier {
        Unifier { bindable, links: FxHashMap::default() }
    }

    /// Unifies canonical types pairwise, allowing infinite solutions.
    pub fn unify_all(&mut self, store: &mut Store, left: &[Type], right: &[Type]) -> bool {
        left.iter().zip(right).all(|(&left, &right)| self.unify(store, left, right))
    }

    pub fn classify(&mut self, store: &mut Store, left: &[Type], right: &[Type]) -> Unifiability {
        if !self.unify_all(store, left, right) {
            return Unifiability::Apart;
        }
        let (mut open, mut finite) = Default::default();
        if left.iter().all(|&ty| self.is_finite(store, ty, &mut open, &mut finite)) {
            Unifiability::Unifiable
        } else {
            Unifiability::OnlyInfinitely
        }
    }

    /// Whether the bindings found so far make the two types the same.
    pub fn equates(mut self, store: &mut Store, left: Type, right: Type) -> bool {
        self.bindable = Bindable::Nothing;
        self.unify(store, left, right)
    }

    fn unify(&mut self, store: &mut Store, left: Type, right: Type) -> bool {
        let (left, right) = (self.find(left), self.find(right));
        if left == right {
            return true;
        }
        if !store.has(left, OPEN) && !store.has(right, OPEN) {
            return false;
        }
        if self.is_unknown(store, right) {
            self.links.insert(right, left);
            return true;
        }
        store.spend(1);
        self.links.insert(left, right);
        self.is_unknown(store, left) || deep(|| self.unify_parts(store, left, right))
    }

    fn unify_parts(&mut self, store: &mut Store, left: Type, right: Type) -> bool {
        match (store.view(left), store.view(right)) {
            (View::Con(con, args), View::Con(other, others))
            | (View::Family(con, args), View::Family(other, others)) => {
                con == other
                    && args.len() == others.len()
                    && args
                        .iter()
                        .zip(others.iter())
                        .all(|(a, b)| self.unify(store, store[a], store[b]))
            }
            _ => match (store.split_app(left), store.split_app(right)) {
                (Some((f, x)), Some((g, y))) => {
                    // Nothing else in `f x` shows the kind of `x`.
                    let [j, k] = [x, y].map(|ty| {
                        let kind = store.kind_of(ty);
                        store.canonical(kind)
                    });
                    self.unify_all(store, &[j, f, x], &[k, g, y])
                }
                _ => false,
            },
        }
    }

    fn find(&self, mut ty: Type) -> Type {
        while let Some(&next) = self.links.get(&ty) {
            ty = next;
        }
        ty
    }

    fn is_unknown(&self, store: &Store, ty: Type) -> bool {
        let is_open = store.is_variable(ty) || store.is_family(ty);
        match self.bindable {
            Bindable::Everything => is_open,
            Bindable::Unsealed => {
                is_open && store.as_rigid(ty).is_none_or(|var| !store.rigids[var].is_sealed)
            }
            Bindable::Variables => store.is_variable(ty),
            Bindable::Flexibles => is_open && store.has(ty, Flags::FLEX),
            Bindable::Nothing => false,
        }
    }

    fn is_finite(
        &self,
        store: &Store,
        ty: Type,
        open: &mut FxHashSet<Type>,
        finite: &mut FxHashSet<Type>,
    ) -> bool {
        let ty = self.find(ty);
        if finite.contains(&ty) || self.is_unknown(store, ty) {
            return true;
        }
        let children = &store[store.children(ty)];
        open.insert(ty)
            && deep(|| children.iter().all(|&child| self.is_finite(store, child, open, finite)))
            && finite.insert(ty)
    }
}
