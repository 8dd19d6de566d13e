//! Whether a type depends on the name of an argument, or only on its representation.
//!
//! ```text
//! class C a where op :: f a -> f Int
//! newtype Age = Age Int deriving C      -- `f` may be a GADT that tells `Age` from `Int`
//! ```

use rustc_hash::FxHashSet;
use tyfam_types::{Sort, Store, TyCon, Type, View};

use super::derivable::constructors_of;
use crate::Globals;

/// Whether the last parameter of `class` has a *nominal* role in the type of one of its methods.
/// The class's own families do not count, as a derived instance would bring their equations.
pub(super) fn has_nominal_method(globals: &Globals<'_>, store: &mut Store, class: TyCon) -> bool {
    let Some(&param) = store.theory.classes.get(class).and_then(|it| it.params.last()) else {
        return false;
    };
    let methods = globals.classes.methods_of.get(&class).into_iter().flatten();
    let mut pending: Vec<(Type, Type)> =
        methods.map(|id| (param, globals.classes.methods[id].0)).collect();
    let mut seen = FxHashSet::default();
    while let Some((var, ty)) = pending.pop() {
        let ty = store.resolve(ty);
        if !seen.insert((var, ty)) || !store.mentions(ty, var) {
            continue;
        }
        match store.view(ty) {
            View::App(_, argument) if store.mentions(argument, var) => return true,
            View::App(function, _) => pending.push((var, function)),
            View::Family(family, _)
                if globals.classes.associated.get(&family).is_none_or(|it| it.class != class) =>
            {
                return true;
            }
            View::Con(con, _)
                if matches!(store.tycons[con].sort, Sort::Class | Sort::DataFamily) =>
            {
                return true;
            }
            View::Con(con, args) => {
                for (at, &arg) in
                    store[args].iter().enumerate().filter(|it| store.mentions(*it.1, var))
                {
                    pending.push((var, arg));
                    pending.extend(uses_of_parameter(globals, store, con, at));
                }
            }
            View::Forall(scheme) => {
                pending.extend(store.scheme_parts(scheme).1.iter().map(|&it| (var, it)))
            }
            _ => {}
        }
    }
    false
}

/// The fields and contexts of the constructors of `con`, each with its name for the parameter `at`.
/// A newtype has none, since it can be unwrapped where it is used.
fn uses_of_parameter(
    globals: &Globals<'_>,
    store: &Store,
    con: TyCon,
    at: usize,
) -> Vec<(Type, Type)> {
    let declared = globals.data.of.get(con).into_iter().flatten();
    let constructors = declared.filter_map(|&data| constructors_of(globals, data)).flatten();
    let uses = constructors.filter(|it| !it.is_newtype).filter_map(|it| {
        let &var = store[store.children(it.parent)].get(at)?;
        Some(it.fields.iter().chain(&it.context).map(move |&ty| (var, ty)))
    });
    uses.flatten().collect()
}
