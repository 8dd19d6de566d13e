//! Whether two types could ever become equal. It instantiates nothing in the program.
//!
//! It does not look inside a polytype, and treats it as it does a family application.

use rustc_hash::FxHashMap;
use tyfam_core::{Shape, Type};

use crate::kinds::Kinds;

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
pub struct Unifier {
    parents: FxHashMap<Type, Type>,
}

impl Unifier {
    /// The most general way to make two types equal, unless they are apart.
    pub fn of(kinds: &mut Kinds<'_>, a: Type, b: Type) -> Option<Unifier> {
        Unifier::of_all(kinds, vec![(a, b)])
    }

    pub fn of_all(kinds: &mut Kinds<'_>, pairs: Vec<(Type, Type)>) -> Option<Unifier> {
        let mut unifier = Unifier::default();
        unifier.unify(kinds, pairs, Unknowns::Bindable).then_some(unifier)
    }

    /// Whether it has made two types equal.
    pub fn equates(&mut self, kinds: &mut Kinds<'_>, a: Type, b: Type) -> bool {
        self.unify(kinds, vec![(a, b)], Unknowns::Fixed)
    }

    fn unify(
        &mut self,
        kinds: &mut Kinds<'_>,
        mut pairs: Vec<(Type, Type)>,
        mode: Unknowns,
    ) -> bool {
        while let Some((a, b)) = pairs.pop() {
            let (a, b) = (self.find(a), self.find(b));
            if a == b {
                continue;
            }
            let is_bindable = |ty| {
                mode == Unknowns::Bindable
                    && !matches!(
                        kinds.types.shape(ty),
                        Shape::Con(_) | Shape::Literal(_) | Shape::App(..)
                    )
            };
            // A class that has any structure is represented by a node that shows it.
            let (a, b) = if is_bindable(b) { (b, a) } else { (a, b) };
            self.parents.insert(a, b);
            if is_bindable(a) {
                continue;
            }
            if let (Shape::Family(left), Shape::Family(right)) =
                (kinds.types.shape(a), kinds.types.shape(b))
            {
                pairs.push((left, right));
            } else if let Some([(f, g), (s, t)]) = kinds.split_both(a, b) {
                pairs.extend([(kinds.of(s), kinds.of(t)), (s, t), (f, g)]);
            } else {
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
