//! Pre-unification: what must be so for two right sides to give the same type.

use rustc_hash::FxHashSet;
use tyfam_types::{PatternVars, Store, Type, Types, View, deep};

/// It succeeds whenever it is in doubt. A family application could be anything, so it teaches
/// nothing, unless both sides apply one injective family.
#[derive(Default)]
pub struct PreUnifier {
    vars: Types,
    /// None of them mentions any of `vars`.
    values: Types,
    seen: FxHashSet<(Type, Type)>,
    /// Whether the right type is a wanted's. A family there is as opaque as a variable.
    is_matching: bool,
}

impl PreUnifier {
    pub fn matching() -> PreUnifier {
        PreUnifier { is_matching: true, ..PreUnifier::default() }
    }

    pub fn value_of(&self, var: Type) -> Option<Type> {
        self.vars.iter().position(|&it| it == var).map(|at| self.values[at])
    }

    pub fn apply(&self, store: &mut Store, ty: Type) -> Type {
        store.substitute(&self.vars, &self.values, ty)
    }

    /// Only the variables of `bindable` may be given values.
    pub fn unify(
        &mut self,
        store: &mut Store,
        bindable: &[PatternVars],
        left: Type,
        right: Type,
    ) -> bool {
        let [left, right] = [left, right].map(|ty| self.value_of(ty).unwrap_or(ty));
        if left == right || !self.seen.insert((left, right)) || !store.afford(left) {
            return true;
        }
        let is_bindable = |ty| {
            store
                .as_rigid(ty)
                .is_some_and(|var| bindable.iter().any(|it| it.position(var).is_some()))
        };
        let pairs: Vec<(Type, Type)> = match (store.view(left), store.view(right)) {
            _ if is_bindable(left) => vec![self.bind(store, left, right)],
            _ if is_bindable(right) => vec![self.bind(store, right, left)],
            (View::Family(family, args), View::Family(other, others)) if family == other => {
                let injective =
                    store.axioms.families.get(family).map_or(&[][..], |it| &it.injective);
                injective.iter().map(|&at| (store[args.at(at)], store[others.at(at)])).collect()
            }
            (View::Family(..), _) => Vec::new(),
            (_, View::Family(..)) => return !self.is_matching,
            (View::Con(con, args), View::Con(other, others))
                if con == other && args.len() == others.len() =>
            {
                store[args].iter().copied().zip(store[others].iter().copied()).collect()
            }
            _ => match (store.split_app(left), store.split_app(right)) {
                (Some((f, x)), Some((g, y))) => vec![(f, g), (x, y)],
                _ => return false,
            },
        };
        deep(|| pairs.into_iter().all(|(left, right)| self.unify(store, bindable, left, right)))
    }

    /// Returns the kinds, which must agree too. `a` and `[a]` are left as they are, but do not fail.
    fn bind(&mut self, store: &mut Store, var: Type, ty: Type) -> (Type, Type) {
        let value = self.apply(store, ty);
        if !store.mentions(value, var) {
            store.substitute_all(&[var], &[value], &mut self.values);
            self.vars.push(var);
            self.values.push(value);
        }
        let [own, found] = [var, value].map(|ty| store.kind_of(ty));
        (store.canonical(own), store.canonical(found))
    }
}
