//! Printing a type so that it checks as a signature.
//!
//! Kind arguments are invisible, and a signature's kinds are inferred and generalised. So a variable
//! whose kind the visible text does not settle needs an annotation: `forall (a :: Bool). Proxy a`.

use rustc_hash::FxHashSet;

use super::Printer;
use crate::{Flags, Notation, RigidRole, Store, TyCon, Type, View};

/// Whether to print the outermost `forall` even where it could be left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifiers {
    Implicit,
    Explicit,
}

impl Printer {
    /// Prints the zonked `ty` as the signature of a binding.
    pub fn signature(&mut self, store: &Store, ty: Type, quantifiers: Quantifiers) -> String {
        self.reserve(store, ty);
        self.names.annotated = unsettled_binders(store, ty);
        let View::Forall(scheme) = store.view(ty) else { return self.ty(store, ty) };
        let vars = &store[scheme.vars];
        if quantifiers == Quantifiers::Explicit || vars.iter().any(|&var| self.shows_kind(var)) {
            let visible = self.visible_variables(store, ty);
            let is_written = |var: &Type| {
                visible.contains(var) || store.binder(*var).role == RigidRole::Specified
            };
            self.binders(store, &vars.iter().copied().filter(is_written).collect::<Vec<_>>());
        }
        self.qualified(store, scheme);
        self.finish()
    }

    /// The variables that the printed text mentions outside the list of binders.
    fn visible_variables(&self, store: &Store, ty: Type) -> FxHashSet<Type> {
        let mut visible = FxHashSet::default();
        let kinds = self.names.annotated.iter().map(|&var| store.binder(var).kind);
        let mut pending: Vec<Type> = kinds.chain([ty]).collect();
        while let Some(part) = pending.pop() {
            if store.has(part, Flags::RIGID) && visible.insert(part) {
                let hidden = match store.view(part) {
                    View::Con(con, _) | View::Family(con, _) | View::Alias(con, ..) => {
                        store.tycons[con].invisible
                    }
                    View::Forall(scheme) => scheme.vars.len(),
                    _ => 0,
                };
                pending.extend_from_slice(&store[store.children(part).split_at(hidden).1]);
            }
        }
        visible
    }
}

/// The bound variables whose kind is more specific than their uses demand.
fn unsettled_binders(store: &Store, ty: Type) -> FxHashSet<Type> {
    let mut binders = Vec::new();
    let mut settled = FxHashSet::default();
    store.for_each(ty, Flags::RIGID, |part| match store.view(part) {
        View::Forall(scheme) => {
            binders.extend_from_slice(&store[scheme.vars]);
            settled.extend(store[scheme.context].iter().chain([&scheme.body]));
        }
        View::Con(con, args) | View::Family(con, args) | View::Alias(con, args, _) => {
            settle_arguments(store, con, &store[args], &mut settled);
        }
        _ => {}
    });
    // In `m a`, each of the three kinds follows from the other two.
    for _ in 0..2 {
        store.for_each(ty, Flags::RIGID, |part| {
            if let View::App(function, argument) = store.view(part) {
                if settled.contains(&function) {
                    settled.insert(argument);
                } else if settled.contains(&part) && needs_no_help(store, argument, &settled) {
                    settled.insert(function);
                }
            }
        });
    }
    let is_general = |var: Type| is_inferred(store, store.binder(var).kind);
    for &binder in &binders {
        store.for_each(store.binder(binder).kind, Flags::RIGID, |kind| {
            settled.insert(kind);
        });
    }
    binders.into_iter().filter(|&var| !settled.contains(&var) && !is_general(var)).collect()
}

fn is_inferred(store: &Store, kind: Type) -> bool {
    store.as_rigid(kind).is_some_and(|var| store.rigids[var].role == RigidRole::Inferred)
}

/// Whether the kind of `argument` is settled, or as general as can be.
fn needs_no_help(store: &Store, argument: Type, settled: &FxHashSet<Type>) -> bool {
    let var = store.as_rigid(argument);
    var.is_none_or(|var| settled.contains(&argument) || store.is_variable(store.rigids[var].kind))
}

/// Marks the arguments that stand where the kind of `con` has no variable, or stays general.
fn settle_arguments(store: &Store, con: TyCon, args: &[Type], settled: &mut FxHashSet<Type>) {
    let info = &store.tycons[con];
    let (kinds, visible) = args.split_at(info.invisible.min(args.len()));
    // Whatever is used as a kind has kind `Type`.
    settled.extend(kinds);
    let is_rigid_side = |side: &Type| !store.is_variable(*side) || settled.contains(side);
    if info.notation == Notation::Tuple
        || (con == TyCon::EQUALITY && visible.iter().any(is_rigid_side))
    {
        return settled.extend(visible);
    }
    let is_general = kinds.iter().all(|&kind| is_inferred(store, kind));
    let mut kind = match store.view(info.kind) {
        View::Forall(scheme) => scheme.body,
        _ => info.kind,
    };
    for &argument in visible {
        let View::Con(TyCon::ARROW, sides) = store.view(kind) else { return };
        if is_general || !store.has(store[sides.at(0)], Flags::RIGID) {
            settled.insert(argument);
        }
        kind = store[sides.at(1)];
    }
}
