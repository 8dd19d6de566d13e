//! What inference does without any syntax: instantiation, skolemisation, and the use of an equality.

use rustc_hash::FxHashMap;
use tyfam_base::deep;
use tyfam_core::{self as core, Argument, Binder, Proof, Shape, Term, TyVar};
use tyfam_infer::result::{Rule, Step};
use tyfam_types::Predicate;

use crate::Elaboration;
use crate::steps::Steps;

type Pair = (core::Type, core::Type);

/// Inference took two types apart, and left the solver only the parts that it could not unify.
#[derive(Default)]
struct Leaves {
    /// Grows by the pairs that have been put together again.
    proofs: FxHashMap<Pair, Option<Proof>>,
    skolems: FxHashMap<Pair, Vec<TyVar>>,
}

impl<'a> Elaboration<'_, 'a> {
    /// The types and evidence of the `Inst` rules that come next.
    pub fn instantiations(&mut self, steps: &mut Steps<'_, 'a>) -> Vec<Argument> {
        let mut arguments = Vec::new();
        while let Some(own) = steps.premise_if(|rule| matches!(rule, Rule::Inst)) {
            arguments.extend(own.filter_map(|(step, _)| match step {
                Step::Type(ty) => Some(Argument::Type(self.ty(ty))),
                Step::Wanted(_, hole) => Some(Argument::Evidence(self.proof(hole))),
                _ => None,
            }));
        }
        arguments
    }

    /// The skolems and givens of the scopes that come next.
    pub fn skolemisations(&mut self, steps: &mut Steps<'_, 'a>) -> Vec<Binder> {
        std::iter::from_fn(|| steps.scope()).flat_map(|scope| self.binders(scope)).collect()
    }

    /// Sub: `term` at a less general type.
    pub fn subsumption(&mut self, mut steps: Steps<'_, 'a>, term: Term) -> Term {
        let (binders, arguments) =
            (self.skolemisations(&mut steps), self.instantiations(&mut steps));
        let (term, coercion) = (self.apply(term, &arguments), self.fit(&mut steps));
        let term = self.cast(term, coercion);
        self.lambda(&binders, term)
    }

    /// The coercion of the `Fit` that comes next, if one does and its types still differ.
    pub fn fit(&mut self, steps: &mut Steps<'_, 'a>) -> Option<Proof> {
        let (actual, expected, own) = steps.take_if(|step, own| match step {
            Step::Rule(Rule::Fit(actual, expected), _) => Some((actual, expected, own)),
            _ => None,
        })?;
        let (pair, mut leaves) = (self.pair(actual, expected), Leaves::default());
        if pair.0 == pair.1 {
            return None;
        }
        self.collect_leaves(own, &mut leaves);
        self.congruence(pair, &mut leaves)
    }

    fn pair(&mut self, left: tyfam_types::Type, right: tyfam_types::Type) -> Pair {
        let (left, right) = (self.ty(left), self.ty(right));
        (self.types().nameless(left), self.types().nameless(right))
    }

    fn collect_leaves(&mut self, steps: Steps<'_, 'a>, leaves: &mut Leaves) {
        for (step, mut own) in steps {
            match step {
                Step::Wanted(Predicate::Equal(left, right), hole) => {
                    leaves.proofs.insert(self.pair(left, right), Some(self.proof(hole)));
                }
                Step::Rule(Rule::Schemes(left, right), _) => {
                    let skolem =
                        |binder| if let Binder::Type(var) = binder { Some(var) } else { None };
                    let skolems =
                        self.skolemisations(&mut own).into_iter().filter_map(skolem).collect();
                    leaves.skolems.entry(self.pair(left, right)).or_insert(skolems);
                    deep(|| self.collect_leaves(own, leaves));
                }
                _ => {}
            }
        }
    }

    /// Where two types differ at no leaf, it gives nothing, and the kernel will object.
    fn congruence(&mut self, pair @ (left, right): Pair, leaves: &mut Leaves) -> Option<Proof> {
        if left == right {
            return None;
        }
        if let Some(&known) = leaves.proofs.get(&pair) {
            return known;
        }
        let step = deep(|| match (self.types().shape(left), self.types().shape(right)) {
            (Shape::App(f, s), Shape::App(g, t)) => {
                Some(core::Step::App(self.part((f, g), leaves), self.part((s, t), leaves)))
            }
            (Shape::Implies(c, s), Shape::Implies(d, t)) => {
                Some(core::Step::Implies(self.part((c, d), leaves), self.part((s, t), leaves)))
            }
            (Shape::Forall(..), Shape::Forall(..)) => {
                let vars = leaves.skolems.get(&pair)?.clone();
                let bodies = (self.open(left, &vars)?, self.open(right, &vars)?);
                Some(core::Step::Forall(vars.into(), self.part(bodies, leaves)))
            }
            _ => None,
        });
        *leaves.proofs.entry(pair).or_insert(step.map(|it| self.freezer.step(it)))
    }

    fn part(&mut self, pair: Pair, leaves: &mut Leaves) -> Proof {
        self.congruence(pair, leaves).unwrap_or_else(|| self.freezer.step(core::Step::Refl(pair.0)))
    }

    /// The body of the polytype `ty`, in terms of `vars`.
    fn open(&mut self, ty: core::Type, vars: &[TyVar]) -> Option<core::Type> {
        let types = self.types();
        let body = vars.iter().try_fold(ty, |ty, _| {
            if let Shape::Forall(_, _, body) = types.shape(ty) { Some(body) } else { None }
        })?;
        let values: Vec<_> = vars.iter().map(|&var| types.var(var)).collect();
        Some(types.instantiate(body, &values))
    }
}
