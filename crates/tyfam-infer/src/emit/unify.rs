//! Unification on the spot.
//!
//! For types it is only a shortcut: it instantiates the flexible variables of the current level with
//! family-free types, and whatever else it meets becomes a wanted. Kinds have no families and no
//! givens, so they are unified here or not at all.

use rustc_hash::FxHashSet;
use tyfam_base::{Span, deep};
use tyfam_types::{Flags, Level, Origin, Predicate, Scheme, Store, Type, View};

use super::Emitter;
use crate::result::{Expectation, Reason, Rule, ScopeKind, Subject};

/// How far the occurs check looks.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum OccursCheck {
    #[default]
    Types,
    /// Into the kinds of variables too, which is slower. Without that it would allow `a :: f a`,
    /// since `f a` does not show the kind of `a`.
    Kinds,
}

/// Which flexible variables a unifier may instantiate.
#[derive(Clone, Copy)]
enum Reach {
    /// None. It only takes apart types with a `forall`, which the solver does not handle.
    Nothing,
    From(Level),
    Everything(OccursCheck),
}

struct Unifier<'s> {
    store: &'s mut Store,
    reach: Reach,
    leftovers: Vec<(Type, Type)>,
    visits: u32,
    seen: FxHashSet<(Type, Type)>,
}

/// Up to this many pairs, meeting a shared one twice is cheaper than remembering it.
const FEW_VISITS: u32 = 64;

/// Unifies what it can, and returns the pairs that it cannot.
fn unify(store: &mut Store, reach: Reach, left: Type, right: Type) -> Vec<(Type, Type)> {
    let (leftovers, seen) = Default::default();
    let mut unifier = Unifier { store, reach, leftovers, visits: 0, seen };
    unifier.store.spend(1);
    unifier.unify(left, right);
    unifier.leftovers
}

impl Unifier<'_> {
    fn unify(&mut self, left: Type, right: Type) {
        if left == right {
            return;
        }
        let (written_left, written_right) = (self.store.follow(left), self.store.follow(right));
        let (left, right) = (self.store.unalias(written_left), self.store.unalias(written_right));
        let is_done = left == right
            || self.instantiate(left, written_right)
            || self.instantiate(right, written_left)
            || self.decompose(left, right);
        if !is_done {
            self.leftovers.push((left, right));
        }
    }

    #[inline]
    fn instantiate(&mut self, unknown: Type, ty: Type) -> bool {
        let Some(var) = self.store.as_flex(unknown) else { return false };
        let is_allowed = match self.reach {
            Reach::Nothing => false,
            Reach::From(level) => {
                !self.store.has(ty, Flags::FAMILY) && self.store.flex_level(var) >= level
            }
            Reach::Everything(OccursCheck::Types) => true,
            Reach::Everything(OccursCheck::Kinds) => {
                !self.store.free_variables(&[ty]).contains(&unknown)
            }
        };
        is_allowed && self.store.instantiate(var, ty).is_ok()
    }

    fn decompose(&mut self, left: Type, right: Type) -> bool {
        let has_forall = |ty| self.store.has(ty, Flags::FORALL);
        if matches!(self.reach, Reach::Nothing) && !has_forall(left) && !has_forall(right) {
            return false;
        }
        self.visits += 1;
        match self.visits > FEW_VISITS {
            true => !self.seen.insert((left, right)) || deep(|| self.unify_parts(left, right)),
            false => self.unify_parts(left, right),
        }
    }

    fn unify_parts(&mut self, left: Type, right: Type) -> bool {
        match (self.store.view(left), self.store.view(right)) {
            (View::Con(con, args), View::Con(other, others)) => {
                if con != other || args.len() != others.len() {
                    return false;
                }
                for (arg, other) in args.iter().zip(others.iter()) {
                    self.unify(self.store[arg], self.store[other]);
                }
            }
            _ => {
                let Some((f, x)) = self.store.split_app(left) else { return false };
                let Some((g, y)) = self.store.split_app(right) else { return false };
                // This is the only way for two sides to come apart in kind.
                let (x_kind, y_kind) = (self.store.kind_of(x), self.store.kind_of(y));
                let known = self.leftovers.len();
                self.unify(x_kind, y_kind);
                if self.leftovers.len() > known {
                    self.leftovers.truncate(known);
                    return false;
                }
                self.unify(f, g);
                self.unify(x, y);
            }
        }
        true
    }
}

/// Makes two kinds, or two patterns of a declaration, equal now. Tells whether it could.
#[inline]
pub(crate) fn unify_now(store: &mut Store, check: OccursCheck, left: Type, right: Type) -> bool {
    left == right || unify(store, Reach::Everything(check), left, right).is_empty()
}

impl Emitter<'_, '_> {
    /// The `subject` at `span` has type `actual`, which must equal the expected type.
    #[inline]
    pub fn unify(&mut self, span: Span, subject: Subject, actual: Type, expected: Expectation) {
        if actual == expected.ty {
            return;
        }
        let leftovers = self.unify_eagerly(actual, expected.ty);
        if !leftovers.is_empty() {
            let origin = self.origin(span, Reason::Fit { subject, actual, expected });
            self.by(Rule::Fit(actual, expected.ty), |this| this.defer(leftovers, origin));
        }
    }

    fn unify_eagerly(&mut self, left: Type, right: Type) -> Vec<(Type, Type)> {
        let reach = if self.is_eager { Reach::From(self.level) } else { Reach::Nothing };
        unify(self.store, reach, left, right)
    }

    fn defer(&mut self, pairs: Vec<(Type, Type)>, origin: Origin) {
        for (left, right) in pairs {
            match (self.store.view(left), self.store.view(right)) {
                (View::Forall(first), View::Forall(second))
                    if first.vars.len() == second.vars.len()
                        && first.context.len() == second.context.len() =>
                {
                    let rule = Rule::Schemes(left, right);
                    deep(|| self.scoped_by(rule, |this| this.unify_schemes(first, second, origin)));
                }
                _ => self.wanted(Predicate::Equal(left, right), origin),
            }
        }
    }

    /// `forall a. s` equals `forall b. t` if `s` equals `t` with one new skolem for both variables.
    fn unify_schemes(&mut self, first: Scheme, second: Scheme, origin: Origin) {
        self.open_scope(self.causes[origin].span, ScopeKind::Polytype);
        let (first_vars, mut left) = self.store.scheme_parts(first);
        let (second_vars, mut right) = self.store.scheme_parts(second);
        let skolems = self.store.refresh(&first_vars, &mut left, self.level);
        self.assume(&skolems, &[]);
        left.extend(skolems.iter().map(|&var| self.store.binder(var).kind));
        right.extend(second_vars.iter().map(|&var| self.store.binder(var).kind));
        self.store.substitute_all(&second_vars, &skolems, &mut right);
        for (left, right) in left.into_iter().zip(right) {
            let leftovers = self.unify_eagerly(left, right);
            self.defer(leftovers, origin);
        }
    }
}
