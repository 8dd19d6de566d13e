//! When an equation of a closed family may be used.
//!
//! The conditions are those of *Closed Type Families with Overlapping Equations* (Eisenberg,
//! Vytiniotis, Peyton Jones and Weirich, POPL 2014).

use rustc_hash::FxHashMap;
use tyfam_types::{EquationId, Openness, Store, Type, View};

use crate::split::split_both;

#[derive(Default)]
pub struct ClosedFamilies {
    /// For each equation used so far, the earlier ones that are not compatible with it.
    rivals: FxHashMap<EquationId, Vec<EquationId>>,
}

impl ClosedFamilies {
    /// An earlier equation that might apply to `target` and disagree with `equation`.
    pub fn blocker(
        &mut self,
        store: &mut Store,
        equation: EquationId,
        target: Type,
    ) -> Option<EquationId> {
        let rivals = self.rivals.entry(equation).or_insert_with(|| rivals(store, equation));
        rivals.iter().copied().find(|&rival| {
            let lhs = store.theory.equations[rival].lhs;
            Unifier::of_arguments(store, lhs, target).is_some()
        })
    }
}

fn rivals(store: &mut Store, equation: EquationId) -> Vec<EquationId> {
    let mut earlier = Vec::new();
    if let View::Family(family, _) = store.view(store.theory.equations[equation].lhs)
        && let family = &store.theory.families[family]
        && family.openness == Openness::Closed
    {
        earlier.extend(family.equations.iter().take_while(|&&other| other != equation));
    }
    earlier.retain(|&other| !are_compatible(store, other, equation));
    earlier
}

fn are_compatible(store: &mut Store, a: EquationId, b: EquationId) -> bool {
    let (a, b) = (store.theory.equations[a], store.theory.equations[b]);
    Unifier::of_arguments(store, a.lhs, b.lhs)
        .is_none_or(|mut unifier| unifier.equate(store, vec![(a.rhs, b.rhs)], Unknowns::Fixed))
}

/// How to treat variables and family applications.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Unknowns {
    /// Each may become any type. Identical applications are one node, hence one unknown.
    Bindable,
    /// Each equals only itself and what the unifier has already made of it.
    Fixed,
}

/// Huet's unification of possibly infinite types: a union-find over nodes, with no occurs check.
///
/// Two nodes are merged before their parts are compared. Each comparison thus removes a class,
/// which bounds the work by the size of the graph, even if the solution is cyclic.
#[derive(Default)]
struct Unifier {
    parents: FxHashMap<Type, Type>,
}

impl Unifier {
    /// Unifies the arguments of two applications of one family.
    fn of_arguments(store: &mut Store, a: Type, b: Type) -> Option<Unifier> {
        let mut unifier = Unifier::default();
        let pairs = paired_children(store, a, b).collect();
        unifier.equate(store, pairs, Unknowns::Bindable).then_some(unifier)
    }

    fn equate(&mut self, store: &mut Store, mut pairs: Vec<(Type, Type)>, mode: Unknowns) -> bool {
        while let Some((a, b)) = pairs.pop() {
            let (a, b) = (self.find(a), self.find(b));
            if a == b {
                continue;
            }
            let is_bindable =
                |ty| mode == Unknowns::Bindable && (store.is_variable(ty) || store.is_family(ty));
            // A class that has any structure is represented by a node that shows it.
            let (a, b) = if is_bindable(b) { (b, a) } else { (a, b) };
            self.parents.insert(a, b);
            if !is_bindable(a) && !decompose(store, a, b, &mut pairs) {
                return false;
            }
        }
        true
    }

    fn find(&mut self, mut ty: Type) -> Type {
        while let Some(&parent) = self.parents.get(&ty) {
            let Some(&grandparent) = self.parents.get(&parent) else { return parent };
            self.parents.insert(ty, grandparent);
            ty = grandparent;
        }
        ty
    }
}

/// Adds the pairs of parts that must be equal for `a` to equal `b`, unless their shapes clash.
fn decompose(store: &mut Store, a: Type, b: Type, pairs: &mut Vec<(Type, Type)>) -> bool {
    match (store.view(a), store.view(b)) {
        (View::Con(c, xs), View::Con(d, ys)) | (View::Family(c, xs), View::Family(d, ys)) => {
            pairs.extend(paired_children(store, a, b));
            c == d && xs.len() == ys.len()
        }
        _ => {
            let Some([(f, g), (s, t)]) = split_both(store, a, b) else { return false };
            let (j, k) = (store.kind_of(s), store.kind_of(t));
            pairs.extend([(store.resolve(j), store.resolve(k)), (f, g), (s, t)]);
            true
        }
    }
}

fn paired_children(store: &Store, a: Type, b: Type) -> impl Iterator<Item = (Type, Type)> {
    let children = |ty| store[store.children(ty)].iter().copied();
    children(a).zip(children(b))
}
