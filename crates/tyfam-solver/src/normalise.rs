//! Normalisation: from any equality to equalities of the three normal forms.
//!
//! ```text
//! F t1..tn ~ t      x ~ t      a ~ t
//! ```
//!
//! No `t` contains a family, and no left side occurs in its own right side.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use tyfam_types::{Flags, FlexRole, Level, Proof, ProofStep, RigidRole, Type, View, deep};

use crate::evidence::{
    Coercion, Equalities, Equality, Evidence, Flavour, Lineage, Parts, Rewritten,
};
use crate::{Rule, Solver};

/// What [`Solver::decompose`] leaves of an equality.
#[derive(Default)]
pub(crate) struct Pieces {
    /// Each has a variable or a family application on the left.
    pub oriented: Equalities,
    /// Each is false whatever the flexible variables become.
    pub refuted: Equalities,
    /// Each has a flattening variable inside its own right side, so it is no use as a rule. As a
    /// wanted it is not refuted: `F a ~ [F a]` could hold of an endless reduction.
    pub circular: Equalities,
}

/// What stands for the family applications of a given.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flattening {
    Skolems,
    Flexibles,
}

/// Of two sides, the greater goes on the left and gets eliminated.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Other,
    Rigid(Level, Type),
    RigidFlatten(Type),
    Flexible(Level, Type),
    /// In a given, a skolem of the implication itself: the equality merely gives it a value.
    OwnSkolem(Type),
    FlexibleFlatten(Level, Type),
    Family,
}

impl Solver<'_> {
    /// Applies Triv, Decomp, Swap and OccursCheck until none fits.
    pub(crate) fn decompose(&mut self, equality: Equality) -> Pieces {
        let mut pieces = Pieces::default();
        let mut pending: Equalities = smallvec![equality];
        // Two graphs can meet at the same pair of subterms along exponentially many paths.
        let mut seen: FxHashMap<(Type, Type), Proof> = FxHashMap::default();
        while let Some(equality) = pending.pop() {
            let Equality { lhs, rhs, .. } = equality;
            self.effort += 1;
            if lhs == rhs {
                self.triv(equality);
                continue;
            }
            if self.store.is_large(lhs) {
                if let Some(&first) = seen.get(&(lhs, rhs)) {
                    self.repeat(equality, first);
                    continue;
                }
                seen.insert((lhs, rhs), equality.proof());
            }
            match (self.rank(lhs, &equality), self.rank(rhs, &equality)) {
                (Rank::Other, Rank::Other) => match self.decomp(equality) {
                    Some(parts) => pending.extend(parts.into_iter().rev()),
                    None => self.fail(Rule::Clash, equality, &mut pieces.refuted),
                },
                (left, right) if left < right => {
                    let swapped = self.swap(equality);
                    self.occurs_check(swapped, &mut pieces);
                }
                _ => self.occurs_check(equality, &mut pieces),
            }
        }
        pieces
    }

    /// Triv: drop `t ~ t`.
    fn triv(&mut self, equality: Equality) {
        self.close_by_reflexivity(equality);
        self.report(Rule::Triv, &equality, &[]);
    }

    /// Drops an equality that is the same as the one with the proof `first`.
    fn repeat(&mut self, equality: Equality, first: Proof) {
        if let Evidence::Wanted(hole) = equality.evidence {
            self.store.proofs.fill(hole, first);
        }
        self.report(Rule::Repeat, &equality, &[]);
    }

    /// Decomp: from `s1 s2 ~ t1 t2`, derive `s1 ~ t1` and `s2 ~ t2`. Fails on a clash.
    ///
    /// Never on a family application: `F a ~ F b` does not imply `a ~ b`.
    fn decomp(&mut self, equality: Equality) -> Option<Equalities> {
        let Equality { lhs, rhs, .. } = equality;
        let parts = match (self.store.view(lhs), self.store.view(rhs)) {
            (View::Con(left, left_args), View::Con(right, right_args)) => {
                if left != right || left_args.len() != right_args.len() {
                    return None;
                }
                let head = self.store.con(left, &[]);
                let args = self.store[left_args]
                    .iter()
                    .copied()
                    .zip(self.store[right_args].iter().copied());
                let pairs: SmallVec<[_; 4]> = [(head, head)].into_iter().chain(args).collect();
                let mut parts = self.parts(equality, &pairs);
                self.close_by_reflexivity(parts.remove(0));
                parts
            }
            _ => {
                let ((f, x), (g, y)) = (self.store.split_app(lhs)?, self.store.split_app(rhs)?);
                let mut parts = self.parts(equality, &[(f, g), (x, y)]);
                let kinds = self.same_kind(parts[1]);
                parts.insert_many(0, kinds);
                parts
            }
        };
        self.report(Rule::Decomp, &equality, &parts);
        Some(parts)
    }

    /// That the sides of `equality` have one kind, unless that is plain.
    ///
    /// Splitting an application is the only way for the two sides of an equality to come apart in
    /// kind, so Unify need not check kinds.
    fn same_kind(&mut self, equality: Equality) -> Option<Equality> {
        let [lhs, rhs] = [equality.lhs, equality.rhs].map(|ty| self.store.kind_of(ty));
        let [left, right] =
            [lhs, rhs].map(|kind| self.unobserved(|solver| solver.rewrite(kind).ty));
        (left != right).then(|| match equality.evidence {
            Evidence::Given(proof) => {
                let evidence = Evidence::Given(self.prove(|| ProofStep::Kind(proof)));
                Equality { lhs, rhs, evidence, ..equality }
            }
            Evidence::Wanted(_) => Equality::wanted(left, right, self.store.proofs.hole()),
        })
    }

    /// Swap: turn an equality round, so that what it eliminates is on the left.
    fn swap(&mut self, equality: Equality) -> Equality {
        let swapped = self.swapped(equality);
        self.report(Rule::Swap, &equality, &[swapped]);
        swapped
    }

    /// One total order on variables, so that `a ~ b` and `b ~ a` cannot chase each other.
    fn rank(&mut self, ty: Type, equality: &Equality) -> Rank {
        match self.store.view(ty) {
            View::Family(..) => Rank::Family,
            View::Flex(var) => match self.store.flex_role(var) {
                FlexRole::Flatten => Rank::FlexibleFlatten(self.store.flex_level(var), ty),
                FlexRole::Unknown(_) => Rank::Flexible(self.store.flex_level(var), ty),
            },
            View::Rigid(_) if self.is_flatten_variable(ty) => Rank::RigidFlatten(ty),
            View::Rigid(_) if equality.is_given() && self.is_own_skolem(ty) => Rank::OwnSkolem(ty),
            View::Rigid(var) => Rank::Rigid(self.store.rigids[var].level, ty),
            _ => Rank::Other,
        }
    }

    pub(crate) fn is_own_skolem(&self, ty: Type) -> bool {
        let var = self.store.as_rigid(ty).filter(|_| !self.is_flatten_variable(ty));
        var.is_some_and(|var| self.store.rigids[var].level == self.level)
    }

    pub(crate) fn is_flatten_variable(&self, ty: Type) -> bool {
        match self.store.view(ty) {
            View::Rigid(var) => matches!(self.store.rigids[var].role, RigidRole::Flatten(_)),
            View::Flex(var) => self.store.flex_role(var) == FlexRole::Flatten,
            _ => false,
        }
    }

    /// OccursCheck: `x ~ t` is false if `x` occurs in `t` outside every family application.
    ///
    /// Under one, it may vanish: `x ~ [K x]` holds of `[Int]` when `K [a] = Int`.
    ///
    /// The given `F a ~ [F a]` must fail here, before Flatten. Of its halves `F a ~ [α]` and
    /// `F a ~ α`, the first would become a rule before the second was found to be false.
    fn occurs_check(&mut self, equality: Equality, pieces: &mut Pieces) {
        let Equality { lhs, rhs, .. } = equality;
        let is_exempt = self.store.is_family(lhs) && !equality.is_given();
        if self.store.has(rhs, Flags::FORALL) {
            self.fail(Rule::Clash, equality, &mut pieces.refuted);
        } else if is_exempt || !self.store.mentions_outside_families(rhs, lhs) {
            pieces.oriented.push(equality);
        } else if self.is_flatten_variable(lhs) && !equality.is_given() {
            pieces.circular.push(equality);
        } else {
            self.fail(Rule::OccursCheck, equality, &mut pieces.refuted);
        }
    }

    fn fail(&mut self, rule: Rule, equality: Equality, refuted: &mut Equalities) {
        self.report(rule, &equality, &[equality]);
        refuted.push(equality);
    }

    /// Whether an oriented equality has no family but at the head of its left side.
    pub(crate) fn is_flat(&self, equality: &Equality) -> bool {
        let args = &self.store[self.store.children(equality.lhs)];
        args.iter().chain([&equality.rhs]).all(|&ty| !self.store.has(ty, Flags::FAMILY))
    }

    /// Flatten: name each inner family application `F ts` by a new variable `x`, and add `F ts ~ x`.
    pub(crate) fn flatten(&mut self, equality: Equality) -> Equalities {
        let mut flattener = Flattener::new(equality.flavour(), equality.lineage);
        let lhs = flattener.parts(self, equality.lhs);
        let rhs = flattener.whole(self, equality.rhs);
        let mut flat = flattener.definitions;
        flat.insert(0, self.with_sides(equality, lhs, rhs));
        self.report(Rule::Flatten, &equality, &flat);
        flat
    }
}

pub(crate) struct Flattener {
    flavour: Flavour,
    lineage: Lineage,
    named: FxHashMap<Type, Rewritten>,
    pub definitions: Equalities,
}

impl Flattener {
    pub fn new(flavour: Flavour, lineage: Lineage) -> Flattener {
        let lineage = Lineage { is_definition: true, ..lineage };
        Flattener { flavour, lineage, named: FxHashMap::default(), definitions: Equalities::new() }
    }

    pub fn whole(&mut self, solver: &mut Solver<'_>, ty: Type) -> Rewritten {
        if !solver.store.has(ty, Flags::FAMILY) {
            return Rewritten::unchanged(ty);
        }
        if let Some(&known) = self.named.get(&ty) {
            return known;
        }
        let mut flat = deep(|| self.parts(solver, ty));
        if solver.store.is_family(ty) {
            let named = self.name(solver, flat.ty);
            flat =
                Rewritten { ty: named.ty, coercion: solver.trans(flat.coercion, named.coercion) };
        }
        self.named.insert(ty, flat);
        flat
    }

    fn parts(&mut self, solver: &mut Solver<'_>, ty: Type) -> Rewritten {
        let children = solver.store.copy(solver.store.children(ty));
        if children.is_empty() {
            return Rewritten::unchanged(ty);
        }
        let mut parts = Parts::default();
        children.into_iter().for_each(|child| parts.push(self.whole(solver, child)));
        solver.rebuild(ty, &parts)
    }

    /// A given's variable is `application` by definition. A wanted's is flexible, and finalisation
    /// will instantiate it.
    fn name(&mut self, solver: &mut Solver<'_>, application: Type) -> Rewritten {
        let (store, level) = (&mut *solver.store, solver.level);
        let kind = store.kind_of(application);
        let var = match (self.flavour, solver.flattening) {
            (Flavour::Given, Flattening::Skolems) => {
                store.new_rigid(None, kind, level, RigidRole::Flatten(application))
            }
            (Flavour::Given, Flattening::Flexibles) => {
                let var = store.new_flex(kind, Level::OUTERMOST, FlexRole::Flatten);
                solver.flexible_definitions.push((var, application));
                var
            }
            (Flavour::Wanted, _) => store.new_flex(kind, level, FlexRole::Flatten),
        };
        let (evidence, coercion) = if self.flavour == Flavour::Given {
            (Evidence::Given(solver.prove(|| ProofStep::Refl(application))), Coercion::REFL)
        } else {
            let hole = solver.store.proofs.hole();
            (Evidence::Wanted(hole), Coercion(hole))
        };
        self.definitions.push(Equality {
            lhs: application,
            rhs: var,
            evidence,
            lineage: self.lineage,
        });
        Rewritten { ty: var, coercion }
    }
}
