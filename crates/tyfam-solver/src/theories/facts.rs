//! What improvement starts from, and what it finds.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use tyfam_types::{EquationId, InstanceId, Level, Predicate, Store, TyCon, Type, Types, View};

use crate::Rule;
use crate::declared::ancestors;

/// The constraints that some theory can learn from.
pub(crate) struct Facts {
    /// With their superclasses.
    pub wanted: Vec<Fact>,
    pub given: Vec<Predicate>,
    /// That of any variable which is invented.
    pub level: Level,
}

#[derive(Clone, Copy)]
pub(crate) struct Fact {
    pub predicate: Predicate,
    /// The wanted that it is, or is a superclass of.
    pub wanted: Predicate,
}

/// An equality that must hold if `wanted` does.
#[derive(Clone, Copy, Debug)]
pub struct Improvement {
    pub rule: Rule,
    pub wanted: Predicate,
    pub source: Source,
    /// The class or family whose dependency it uses, and which of its dependencies that is.
    pub by: Option<(TyCon, usize)>,
    /// A part of the wanted, and what it must be.
    pub equality: (Type, Type),
}

/// What a wanted was held against.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    Itself,
    Instance(InstanceId),
    Equation(EquationId),
    Given(Predicate),
    Wanted(Predicate),
}

/// In one fact, some types determine others.
pub(super) struct Determination {
    /// The class or family, and which of its dependencies this is.
    pub by: (TyCon, usize),
    pub from: Types,
    pub to: Types,
}

impl Fact {
    pub(super) fn gives(self, rule: Rule, source: Source, equality: (Type, Type)) -> Improvement {
        Improvement { rule, wanted: self.wanted, source, by: None, equality }
    }
}

impl Improvement {
    pub(super) fn using(self, by: (TyCon, usize)) -> Improvement {
        Improvement { by: Some(by), ..self }
    }
}

/// The three parts of `F ts ~ t`.
pub(super) fn family_equality(store: &Store, predicate: Predicate) -> Option<(TyCon, Types, Type)> {
    let Predicate::Equal(lhs, rhs) = predicate else { return None };
    let View::Family(family, args) = store.view(lhs) else { return None };
    Some((family, store.copy(args), rhs))
}

impl Facts {
    pub fn new(
        store: &mut Store,
        wanteds: &[Predicate],
        given: Vec<Predicate>,
        level: Level,
    ) -> Facts {
        let mut all = Vec::new();
        for &wanted in wanteds {
            all.push(Fact { predicate: wanted, wanted });
            if let Predicate::Holds(constraint) = wanted {
                let above = ancestors(store, constraint).into_iter();
                all.extend(above.map(|it| Fact { predicate: store.predicate(it), wanted }));
            }
        }
        Facts { wanted: all, given, level }
    }

    /// Where two facts agree on what determines, they must agree on what is determined. Two givens
    /// are never compared, as nothing could be proved from the result.
    pub(super) fn agree(
        &self,
        store: &mut Store,
        rule: Rule,
        found: &mut Vec<Improvement>,
        read: fn(&mut Store, Predicate) -> Vec<Determination>,
    ) {
        let mut first = FxHashMap::default();
        for &given in &self.given {
            for Determination { by, from, to } in read(store, given) {
                first.entry((by, from)).or_insert((to, Source::Given(given)));
            }
        }
        for &fact in &self.wanted {
            for Determination { by, from, to } in read(store, fact.predicate) {
                match first.entry((by, from)) {
                    Entry::Vacant(entry) => _ = entry.insert((to, Source::Wanted(fact.wanted))),
                    Entry::Occupied(entry) => {
                        let (known, source) = entry.get();
                        let pairs = to.into_iter().zip(known.iter().copied());
                        found.extend(pairs.map(|pair| fact.gives(rule, *source, pair).using(by)));
                    }
                }
            }
        }
    }
}
