//! Functional dependencies (Jones, ESOP 2000).

use tyfam_types::{
    Dependency, InstanceId, Level, Lookup, Predicate, Store, TyCon, Type, Types, View,
};

use super::{invent, pick};
use crate::Rule;
use crate::theories::facts::{Determination, Fact};
use crate::theories::{Improvement, Source};
use crate::top::{Bindable, Bindings, Unifiability, Unifier, match_more};

/// The class and the arguments of `constraint`, and the dependencies between those.
fn read(store: &Store, constraint: Type) -> Option<(TyCon, Types, Vec<Dependency>)> {
    let View::Con(class, args) = store.view(constraint) else { return None };
    Some((class, store.copy(args), store.axioms.classes.get(class)?.dependencies.clone()))
}

pub(super) fn determinations(store: &mut Store, predicate: Predicate) -> Vec<Determination> {
    let Predicate::Holds(constraint) = predicate else { return Vec::new() };
    let Some((class, args, dependencies)) = read(store, constraint) else { return Vec::new() };
    let determine = |(number, it): (usize, &Dependency)| Determination {
        by: (class, number),
        from: pick(&args, &it.from),
        to: pick(&args, &it.to),
    };
    dependencies.iter().enumerate().map(determine).collect()
}

/// FunDep: an instance that matches the determining arguments says what the others are.
pub(super) fn by_instances(
    store: &mut Store,
    fact: Fact,
    level: Level,
    found: &mut Vec<Improvement>,
) {
    let Predicate::Holds(constraint) = fact.predicate else { return };
    let Some((class, args, dependencies)) = read(store, constraint) else { return };
    for (number, Dependency { from, to }) in dependencies.iter().enumerate() {
        for id in store.instances_determined_by(class, number, &pick(&args, from), Lookup::Matching)
        {
            let instance = &store.axioms.instances[id];
            let (vars, head) = (instance.vars, store.copy(store.children(instance.head)));
            let (none, targets) = (Bindings::from_elem(None, vars.len()), pick(&args, to));
            let mut patterns = pick(&head, to);
            if let Some(known) =
                match_more(store, vars, none, &pick(&head, from), &pick(&args, from))
                && let Some(types) = invent(store, (vars, &known), &patterns, &targets, level)
            {
                store.substitute_all(&vars.types(), &types, &mut patterns);
                let pairs = targets.into_iter().zip(patterns);
                found.extend(pairs.map(|it| {
                    fact.gives(Rule::FunDep, Source::Instance(id), it).using((class, number))
                }));
            }
        }
    }
}

/// The consistency condition: an instance that agrees with the resolved `head` on the left side
/// of a dependency, and cannot on its right side. Returns also the number of that dependency.
pub fn inconsistent_instance(store: &mut Store, head: Type) -> Option<(InstanceId, usize)> {
    let (class, args, dependencies) = read(store, head)?;
    dependencies.iter().enumerate().find_map(|(number, Dependency { from, to })| {
        let candidates =
            store.instances_determined_by(class, number, &pick(&args, from), Lookup::Unifying);
        let disagrees = |&id: &InstanceId| {
            let others = store.copy(store.children(store.axioms.instances[id].head));
            let mut unifies = |positions: &[usize]| {
                let [left, right] = [&args, &others].map(|all| {
                    let types = pick(all, positions);
                    let kinds: Types = types.iter().map(|&it| store.resolved_kind(it)).collect();
                    [&kinds[..], &types].concat()
                });
                Unifier::new(Bindable::Variables).classify(store, &left, &right)
                    == Unifiability::Unifiable
            };
            unifies(from) && !unifies(&[&from[..], to].concat())
        };
        let found = candidates.into_iter().find(disagrees)?;
        Some((found, number))
    })
}
