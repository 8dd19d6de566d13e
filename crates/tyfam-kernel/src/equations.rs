//! The conditions under which equations can never prove `Int ~ Bool`.
//!
//! They are those of *Closed Type Families with Overlapping Equations* (Eisenberg, Vytiniotis,
//! Peyton Jones and Weirich, POPL 2014).

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Id, IdVec};
use tyfam_core::{AxiomId, Claim, Program, Shape, Sort, TyCon, Type, Types};

use crate::kinds::Kinds;
use crate::scope::Imports;
use crate::unify::Unifier;
use crate::{Checked, Fault, Site, require};

/// An equation over variables of its own.
#[derive(Clone, Copy)]
struct Equation {
    /// The family and its patterns, as a spine.
    lhs: Type,
    rhs: Type,
}

#[derive(Default)]
pub struct Equations {
    opened: IdVec<AxiomId, Option<Equation>>,
    /// For each equation of a closed family, the earlier ones that are not compatible with it.
    rivals: FxHashMap<AxiomId, Vec<AxiomId>>,
    /// The equations of each family, until their rivals have been found.
    unranked: FxHashMap<TyCon, Vec<AxiomId>>,
}

impl Equations {
    /// The left side applies the family to patterns, which determine all that the right side uses.
    fn open(&mut self, program: &Program, kinds: &mut Kinds<'_>, id: AxiomId) -> Checked<Equation> {
        if let Some(&Some(known)) = self.opened.get(id) {
            return Ok(known);
        }
        let axiom = program.axioms[id];
        let (vars, equality) = kinds.open(axiom.ty)?;
        let Claim::Equal(lhs, rhs) = kinds.types.claim(equality) else {
            return Err(Fault::NotACoercion.into());
        };
        let kind = kinds.check(lhs).map(|()| kinds.of(lhs))?;
        let (lhs, is_family) = match kinds.types.shape(lhs) {
            Shape::Family(spine) => (spine, true),
            _ => (lhs, false),
        };
        if is_family {
            kinds.expect(rhs, kind)?;
        }
        let (parts, head) = (kinds.determined_by(lhs), kinds.types.spine(lhs).0);
        let is_pattern = parts.iter().all(|&it| {
            !matches!(
                kinds.types.shape(it),
                Shape::Family(_) | Shape::Forall(..) | Shape::Implies(..)
            )
        });
        let is_determined =
            vars.iter().all(|var| parts.contains(var) || !mentions(&kinds.types, rhs, *var));
        require(
            kinds.types.shape(head) == Shape::Con(axiom.family) && is_pattern && is_determined,
            Fault::IllFormed(axiom.ty),
        )?;
        Ok(*self.opened.entry(id).insert(Equation { lhs, rhs }))
    }

    /// Whether they agree wherever both apply.
    fn are_compatible(
        &mut self,
        program: &Program,
        kinds: &mut Kinds<'_>,
        ids: [AxiomId; 2],
    ) -> Checked<bool> {
        let (first, second) =
            (self.open(program, kinds, ids[0])?, self.open(program, kinds, ids[1])?);
        let is_family =
            matches!(program.tycons[program.axioms[ids[0]].family].sort, Sort::Family { .. });
        Ok(Unifier::of(kinds, first.lhs, second.lhs)
            .is_none_or(|mut it| is_family && it.equates(kinds, first.rhs, second.rhs)))
    }

    /// No earlier equation of a closed family might apply to `target`, and disagree with `id`.
    pub fn check_apart(
        &mut self,
        program: &Program,
        kinds: &mut Kinds<'_>,
        id: AxiomId,
        target: Type,
    ) -> Checked {
        let Shape::Family(target) = kinds.types.shape(target) else {
            return Err(Fault::NotAFamily.into());
        };
        if self.unranked.is_empty() {
            for (id, axiom) in program.axioms.iter() {
                self.unranked.entry(axiom.family).or_default().push(id);
            }
        }
        let family = program.axioms[id].family;
        for [earlier, later] in self.conflicts(program, kinds, &self.unranked[&family].clone())? {
            self.rivals.entry(later).or_default().push(earlier);
        }
        self.unranked.insert(family, Vec::new());
        self.rivals.get(&id).into_iter().flatten().try_for_each(|&rival| {
            let lhs = self.opened[rival].expect("it has been compared").lhs;
            require(Unifier::of(kinds, lhs, target).is_none(), Fault::NotApart(rival))
        })
    }

    /// No module sees two equations of an open family that are not compatible.
    pub fn check_consistent(
        &mut self,
        program: &Program,
        kinds: &mut Kinds<'_>,
        imports: &Imports,
    ) -> Checked {
        let (mut open, mut seen) = (Vec::new(), FxHashSet::default());
        for (id, axiom) in program.axioms.iter() {
            self.open(program, kinds, id).map_err(|it| it.at(Site::Axiom(id)))?;
            open.extend(match program.tycons[axiom.family].sort {
                // A copy agrees with its original, and with all that the original does.
                Sort::Family { is_closed, .. } => (!is_closed
                    && seen.insert((kinds.types.nameless(axiom.ty), axiom.module)))
                .then_some(id),
                _ => Some(id),
            });
        }
        self.conflicts(program, kinds, &open)?.into_iter().try_for_each(|pair| {
            let meet = |(module, _)| {
                pair.iter().all(|&it| imports.sees(module, program.axioms[it].module))
            };
            require(!program.imports.iter().any(meet), Fault::Disagrees(pair[0]))
                .map_err(|it| it.at(Site::Axiom(pair[1])))
        })
    }

    /// The pairs of `ids` that are not compatible, each with the earlier equation first.
    fn conflicts(
        &mut self,
        program: &Program,
        kinds: &mut Kinds<'_>,
        ids: &[AxiomId],
    ) -> Checked<Vec<[AxiomId; 2]>> {
        let (mut sorted, mut conflicts) = (Vec::new(), Vec::new());
        for &id in ids {
            let lhs = self.open(program, kinds, id)?.lhs;
            sorted.push((leading_symbols(&kinds.types, lhs), id));
        }
        // Two can overlap only if, where they first differ, one has a variable or has ended. That
        // one sorts first.
        sorted.sort();
        for (at, &(ref key, first)) in sorted.iter().enumerate() {
            let later = &sorted[at + 1..];
            let sharing = |length| later.partition_point(|it| it.0.starts_with(&key[..length]));
            let variables = (0..key.len()).rev().filter(|&it| key[it] == Symbol::Variable);
            let runs = variables.map(|it| sharing(it + 1)..sharing(it));
            for other in (0..sharing(key.len())).chain(runs.flatten()) {
                let pair = [first.min(later[other].1), first.max(later[other].1)];
                conflicts.extend((!self.are_compatible(program, kinds, pair)?).then_some(pair));
            }
        }
        Ok(conflicts)
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Symbol {
    Variable,
    Application,
    Constant(usize),
}

/// The symbols of a pattern from left to right. Sharing can make them endless, so they may stop short.
fn leading_symbols(types: &Types, pattern: Type) -> Vec<Symbol> {
    const MOST_REVISITS: usize = 200;
    let (mut found, mut pending) = (Vec::new(), vec![pattern]);
    let (mut seen, mut revisits) = (FxHashSet::default(), 0);
    while let Some(part) = pending.pop().filter(|_| revisits < MOST_REVISITS) {
        found.push(match types.shape(part) {
            Shape::App(function, argument) => {
                revisits += usize::from(!seen.insert(part));
                pending.extend([argument, function]);
                Symbol::Application
            }
            Shape::Con(_) | Shape::Literal(_) => Symbol::Constant(part.index()),
            _ => Symbol::Variable,
        });
    }
    found
}

fn mentions(types: &Types, ty: Type, var: Type) -> bool {
    let (mut seen, mut pending) = (FxHashSet::default(), vec![ty]);
    while let Some(part) = pending.pop() {
        if seen.insert(part) {
            pending.extend(types.shape(part).parts());
        }
    }
    seen.contains(&var)
}
