//! Reflection: `Typeable` holds of every type that is built from constructors and literals.
//!
//! ```text
//! Typeable (Maybe a)  needs  Typeable Maybe, Typeable a
//! Typeable Proxy      needs  Typeable k, for the kind that `Proxy` is used at
//! Typeable (n :: Nat) needs  KnownNat n
//! ```

use tyfam_types::{Flags, Intrinsic, Law, Store, TyCon, Type, Types, View};

use super::{Goal, Solution, Theory};
use crate::Rule;
use crate::inert::Inert;

pub(super) struct Reflection;

impl Theory for Reflection {
    fn solve(&self, store: &mut Store, inert: &Inert, goal: &mut Goal) -> Option<Solution> {
        let (Intrinsic::Typeable, &[kind, ty]) = (goal.class, &goal.args[..]) else { return None };
        if store.has(ty, Flags::FORALL) || inert.has_rival_given(store, goal.constraint) {
            return Some(Solution::Stuck);
        }
        let (law, premises) = premises(store, kind, ty)?;
        let proofs: Vec<_> = premises.into_iter().map(|it| goal.need(store, it)).collect();
        Some(goal.by(store, Rule::Reflect, law, &proofs))
    }
}

fn premises(store: &mut Store, kind: Type, ty: Type) -> Option<(Law, Types)> {
    let known = match store.as_intrinsic(kind) {
        Some((Intrinsic::Nat, _)) => Some(Intrinsic::KnownNat),
        Some((Intrinsic::Symbol, _)) => Some(Intrinsic::KnownSymbol),
        _ => None,
    };
    if let Some(class) = known {
        return Some((Law::TypeableLiteral, Types::from_elem(store.intrinsic(class, &[ty]), 1)));
    }
    let (law, parts) = match (store.split_app(ty), store.view(ty)) {
        (Some((function, argument)), _) => {
            (Law::TypeableApp, Types::from_slice(&[function, argument]))
        }
        (None, View::Con(con, kinds)) if con != TyCon::ANY => (Law::TypeableCon, store.copy(kinds)),
        _ => return None,
    };
    let typeable = |part| {
        let kind = store.kind_of(part);
        store.intrinsic(Intrinsic::Typeable, &[kind, part])
    };
    Some((law, parts.into_iter().map(typeable).collect()))
}
