//! Roles: whether a type depends on the name of an argument, on its representation, or on neither.
//!
//! ```text
//! data T f a b c = T (f a) [b]    -- representational, nominal, representational, phantom
//! ```
//!
//! `a` is nominal because `f` may be a GADT that tells a newtype from its field. The inference is
//! that of Breitner, Eisenberg, Peyton Jones and Weirich's "Safe zero-cost coercions for Haskell":
//! every parameter starts as phantom, and rises until its uses in the constructors are satisfied.

use std::collections::BTreeSet;
use std::iter::repeat_n;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Role, Symbol};
use tyfam_types::{Sort, Store, TyCon, Type, Types, View};

use crate::Globals;
use crate::globals::{Constructor, DataId};

/// The roles that have been asked for so far. Few programs ask for any.
#[derive(Default)]
pub struct Roles(FxHashMap<TyCon, Vec<Role>>);

/// An argument: a constructor or family, and a position after it that counts invisible arguments.
type Slot = (TyCon, usize);

impl Roles {
    /// The role of each argument of `con`, visible or not. `con` must be fully declared.
    pub fn of(&mut self, globals: &Globals<'_>, store: &mut Store, con: TyCon) -> &[Role] {
        if !self.0.contains_key(&con) {
            self.infer(globals, store, con);
        }
        &self.0[&con]
    }

    /// Finds the least fixed point for `root` and all the types that it leads to.
    fn infer(&mut self, globals: &Globals<'_>, store: &mut Store, root: TyCon) {
        let mut users: FxHashMap<TyCon, FxHashSet<TyCon>> = FxHashMap::default();
        // A type is declared after those that it uses, so the least is the best to take first.
        let mut stale = BTreeSet::from([root]);
        self.0.insert(root, Vec::new());
        while let Some(con) = stale.pop_first() {
            let role_of = |(other, at)| {
                users.entry(other).or_default().insert(con);
                let roles = self.0.entry(other).or_insert_with(|| {
                    stale.insert(other);
                    Vec::new()
                });
                if roles.is_empty() { Role::Phantom } else { role_at(roles, at) }
            };
            let roles = required(globals, store, con, role_of);
            if self.0[&con] != roles {
                self.0.insert(con, roles);
                stale.extend(users.get(&con).into_iter().flatten());
            }
        }
    }
}

/// What makes an argument nominal.
pub enum Nominality {
    /// It is a kind, or of a family or a class.
    Sort,
    /// This constructor has it in this field or constraint.
    Use(Symbol, Type),
    Annotation,
}

/// For the argument of `con` at `position`, once the axioms have the roles.
pub fn why_nominal(
    globals: &Globals<'_>,
    store: &mut Store,
    con: TyCon,
    position: usize,
) -> Nominality {
    let info = &store.tycons[con];
    let data = globals.data.of.get(con).and_then(|all| all.first());
    let Some(&data) = data.filter(|_| info.sort == Sort::Data && position >= info.invisible) else {
        return Nominality::Sort;
    };
    let roles = store.axioms.roles.clone();
    let role_of = |(other, at)| roles.get(other).map_or(Role::Nominal, |it| role_at(it, at));
    for constructor in globals.constructors_of(data).unwrap_or_default() {
        let param = store[store.children(constructor.parent).at(position)];
        for &part in constructor.context.iter().chain(&constructor.fields) {
            // A recursive use only passes the role on.
            let role_of =
                |slot| if slot == (con, position) { Role::Phantom } else { role_of(slot) };
            if uses(store, &[part], role_of).get(&param) == Some(&Role::Nominal) {
                return Nominality::Use(constructor.name, part);
            }
        }
    }
    Nominality::Annotation
}

/// A data family of kind `Type -> k` may have more arguments than its kind shows.
fn role_at(roles: &[Role], at: usize) -> Role {
    roles.get(at).copied().unwrap_or(Role::Nominal)
}

/// The least roles of `con`, if other arguments have those of `role_of`.
fn required(
    globals: &Globals<'_>,
    store: &mut Store,
    con: TyCon,
    mut role_of: impl FnMut(Slot) -> Role,
) -> Vec<Role> {
    let (sort, count) = (store.tycons[con].sort, visible_arguments(store, con));
    let data = globals.data.of.get(con).and_then(|all| all.first());
    let unstated = match (sort, data) {
        (Sort::Data, Some(&data)) if !globals.is_primitive(store, data) => Role::Phantom,
        // Arrows, and tuples too wide for the program's terms.
        (Sort::Data, None) | (Sort::Promoted, _) => Role::Representational,
        _ => Role::Nominal,
    };
    let annotation = globals.types.roles.get(&con);
    let least = (0..count).map(|at| annotation.and_then(|it| it[at]).unwrap_or(unstated));
    let mut roles: Vec<Role> =
        repeat_n(Role::Nominal, store.tycons[con].invisible).chain(least).collect();
    let contents = match (sort, data) {
        (Sort::Data, Some(&data)) => constructor_contents(globals, store, data),
        (Sort::Class, _) if annotation.is_some() => class_contents(globals, store, con),
        _ => Vec::new(),
    };
    for (params, types) in contents {
        let uses = uses(store, &types, &mut role_of);
        for (role, param) in roles.iter_mut().zip(&params) {
            *role = uses.get(param).map_or(*role, |&used| used.max(*role));
        }
    }
    roles
}

/// The parameters of a type, and what a value of it holds in terms of them.
type Contents = (Types, Vec<Type>);

fn constructor_contents(globals: &Globals<'_>, store: &mut Store, data: DataId) -> Vec<Contents> {
    let contents = |constructor: &Constructor| {
        let whole = store.functions(&constructor.fields, Type::TYPE);
        let whole = store.forall(&constructor.vars, &constructor.context, whole);
        (store.copy(store.children(constructor.parent)), vec![whole])
    };
    globals.constructors_of(data).unwrap_or_default().into_iter().map(contents).collect()
}

/// A dictionary holds its superclasses and its methods, and fixes its associated families.
fn class_contents(globals: &Globals<'_>, store: &mut Store, class: TyCon) -> Vec<Contents> {
    let Some(info) = store.axioms.classes.get(class).cloned() else { return Vec::new() };
    let methods = globals.classes.methods_of.get(&class).into_iter().flatten();
    let mut types: Vec<Type> = methods.map(|id| globals.classes.methods[id].0).collect();
    let families = globals.classes.families_of.get(&class).into_iter().flatten();
    types.extend(families.map(|it| store.family(*it, &globals.classes.associated[it].params)));
    vec![(info.params.into(), [types, info.superclasses].concat())]
}

/// The greatest role at which each variable is used, by a value that holds those of `types`.
fn uses(
    store: &mut Store,
    types: &[Type],
    mut role_of: impl FnMut(Slot) -> Role,
) -> FxHashMap<Type, Role> {
    let mut pending: Vec<_> = types.iter().map(|&it| (it, Role::Representational)).collect();
    let mut seen = FxHashMap::default();
    while let Some((ty, role)) = pending.pop() {
        let ty = store.shallow(ty);
        if role <= seen.get(&ty).copied().unwrap_or(Role::Phantom) {
            continue;
        }
        seen.insert(ty, role);
        // Inside a nominal argument even a phantom one counts: `F (Proxy a)` can match on `a`.
        let mut inner = |slot| if role == Role::Nominal { role } else { role_of(slot) };
        match store.view(ty) {
            View::Con(con, args) | View::Family(con, args) => pending
                .extend(store[args].iter().enumerate().map(|(at, &arg)| (arg, inner((con, at))))),
            View::App(function, argument) => {
                pending.extend([(function, role), (argument, Role::Nominal)])
            }
            View::Forall(scheme) => {
                let (vars, parts) = store.scheme_parts(scheme);
                pending.extend(vars.iter().map(|&var| (store.binder(var).kind, Role::Nominal)));
                pending.extend(parts.iter().map(|&part| (part, role)));
            }
            View::Rigid(_) | View::Flex(_) | View::Alias(..) | View::Literal(_) => {}
        }
    }
    seen
}

pub(super) fn visible_arguments(store: &mut Store, con: TyCon) -> usize {
    let kind = store.shallow(store.tycons[con].kind);
    let kind = store.as_scheme(kind).map_or(kind, |scheme| scheme.body);
    std::iter::successors(Some(kind), |&it| Some(store.split_function(it)?.1)).count() - 1
}
