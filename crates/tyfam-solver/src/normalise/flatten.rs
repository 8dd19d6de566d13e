//! Flatten: name each inner family application `F ts` by a new variable `x`, and add `F ts ~ x`.

use rustc_hash::FxHashMap;
use tyfam_types::{Flags, FlexRole, Level, ProofStep, RigidRole, Store, Type, deep};

use crate::Rule;
use crate::coercion::{Coercion, Rewritten, map_parts};
use crate::context::Context;
use crate::evidence::{Equalities, Equality, Evidence, Flavour, Lineage};

/// What stands for the family applications of a given.
pub(crate) enum Naming<'a> {
    /// Rigid variables, which [`Store::resolve`] turns back into their applications.
    Skolems,
    /// Flexible variables. Each is listed here with the application that it must be instantiated to.
    Flexibles(&'a mut Vec<(Type, Type)>),
}

/// Whether an oriented equality has no family but at the head of its left side.
pub(crate) fn is_flat(store: &Store, equality: &Equality) -> bool {
    let args = &store[store.children(equality.lhs)];
    args.iter().chain([&equality.rhs]).all(|&ty| !store.has(ty, Flags::FAMILY))
}

/// The oriented `equality` made flat, and then the definitions of its new variables.
pub(crate) fn flatten(cx: &mut Context<'_>, equality: Equality, naming: Naming<'_>) -> Equalities {
    let mut flattener = Flattener::new(cx.level(), equality.flavour(), equality.lineage, naming);
    let lhs = map_parts(cx.store, equality.lhs, |store, part| flattener.flatten(store, part));
    let rhs = flattener.flatten(cx.store, equality.rhs);
    let mut flat = flattener.definitions;
    flat.insert(0, equality.with_sides(cx.store, lhs, rhs));
    cx.observer.rule(cx.store, Rule::Flatten, &equality, &flat);
    flat
}

/// Names the applications of one constraint.
pub(crate) struct Flattener<'a> {
    level: Level,
    flavour: Flavour,
    lineage: Lineage,
    naming: Naming<'a>,
    named: FxHashMap<Type, Rewritten>,
    pub definitions: Equalities,
}

impl<'a> Flattener<'a> {
    pub fn new(level: Level, flavour: Flavour, lineage: Lineage, naming: Naming<'a>) -> Self {
        let lineage = Lineage { is_definition: true, ..lineage };
        let (named, definitions) = Default::default();
        Flattener { level, flavour, lineage, naming, named, definitions }
    }

    /// Equal applications get one name, which keeps a type that is small as a graph small.
    pub fn flatten(&mut self, store: &mut Store, ty: Type) -> Rewritten {
        if !store.has(ty, Flags::FAMILY) {
            return Rewritten::unchanged(ty);
        }
        if let Some(&known) = self.named.get(&ty) {
            return known;
        }
        let mut flat = deep(|| map_parts(store, ty, |store, part| self.flatten(store, part)));
        if store.is_family(ty) {
            flat = self.name(store, flat.ty).after(store, flat.coercion);
        }
        self.named.insert(ty, flat);
        flat
    }

    /// A given's variable is `application` by definition. A wanted's is flexible, and finalisation
    /// will instantiate it.
    pub fn name(&mut self, store: &mut Store, application: Type) -> Rewritten {
        let kind = store.kind_of(application);
        let var = match (self.flavour, &mut self.naming) {
            (Flavour::Given, Naming::Skolems) => {
                store.new_rigid(None, kind, self.level, RigidRole::Flatten(application))
            }
            (Flavour::Given, Naming::Flexibles(names)) => {
                // It is untouchable, as Unify must not choose what a given's application is.
                let var = store.new_flex(kind, Level::OUTERMOST, FlexRole::Flatten);
                names.push((var, application));
                var
            }
            (Flavour::Wanted, _) => store.new_flex(kind, self.level, FlexRole::Flatten),
        };
        let (evidence, coercion) = if self.flavour == Flavour::Given {
            (Evidence::Given(store.proofs.add(|| ProofStep::Refl(application))), Coercion::REFL)
        } else {
            let hole = store.proofs.hole();
            (Evidence::Wanted(hole), Coercion(hole))
        };
        let lineage = self.lineage;
        self.definitions.push(Equality { lhs: application, rhs: var, evidence, lineage });
        Rewritten { ty: var, coercion }
    }
}
