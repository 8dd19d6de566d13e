//! Questions about the equations, classes and instances alone. They need no givens and no fuel.

use rustc_hash::FxHashSet;
use tyfam_types::{
    Args, Candidates, EquationId, InstanceId, Intrinsic, Lookup, Notation, Sort, Store, TyCon,
    Type, Types, View,
};

use crate::normalise::WANTED_STEPS;
use crate::top::select::{is_apart, is_compatible, overruling};
use crate::top::{Bindable, Unifiability, Unifier, match_pattern};

/// What a normal constraint is.
pub(crate) enum Form {
    Equality(Type, Type),
    Tuple(Args),
    Class(TyCon, Args),
    /// Of a class that a theory solves.
    BuiltIn(Intrinsic, Args),
    /// Headed by a variable or a stuck family. It could yet become any of the others.
    Irreducible,
}

pub(crate) fn form(store: &Store, constraint: Type) -> Form {
    let View::Con(con, args) = store.view(constraint) else { return Form::Irreducible };
    match (con, &store.tycons[con], &store[args]) {
        (TyCon::EQUALITY, _, &[_, lhs, rhs]) => Form::Equality(lhs, rhs),
        (_, info, _) if info.notation == Notation::ConstraintTuple => Form::Tuple(args),
        (_, info, _) if info.sort == Sort::Class => match info.intrinsic {
            None => Form::Class(con, args),
            Some(class) => Form::BuiltIn(class, args),
        },
        _ => Form::Irreducible,
    }
}

/// The direct superclasses of a class constraint, or the components of a tuple.
pub fn superclasses(store: &mut Store, constraint: Type) -> Types {
    store.spend(WANTED_STEPS);
    match form(store, constraint) {
        _ if store.is_exhausted() => Types::new(),
        Form::Tuple(components) => store.copy(components),
        Form::Class(class, args) => match store.axioms.classes.get(class) {
            Some(class) if !class.superclasses.is_empty() => {
                let params = Types::from(&class.params[..]);
                let mut superclasses = Types::from(&class.superclasses[..]);
                store.substitute_all(&params, &store.copy(args), &mut superclasses);
                superclasses
            }
            _ => Types::new(),
        },
        _ => Types::new(),
    }
}

/// Whether `constraint` is of a class whose superclasses may go on for ever.
pub fn is_endless(store: &Store, constraint: Type) -> bool {
    let Form::Class(class, _) = form(store, constraint) else { return false };
    store.axioms.classes.get(class).is_some_and(|it| it.is_endless)
}

/// The superclasses of `constraint`, and theirs, and so on. It goes above each endless class only once.
pub fn ancestors(store: &mut Store, constraint: Type) -> Vec<Type> {
    let (mut found, mut seen, mut endless) =
        (Vec::new(), FxHashSet::default(), FxHashSet::default());
    let mut pending = vec![constraint];
    while let Some(next) = pending.pop() {
        if !is_endless(store, next) || endless.insert(store.head_of(next)) {
            let new = superclasses(store, next).into_iter().filter(|&it| seen.insert(it));
            pending.extend(new.inspect(|&it| found.push(it)));
        }
    }
    found
}

/// The instances that could apply to the canonical `constraint`, if its variables were known.
pub fn unifying_instances(store: &mut Store, constraint: Type) -> Candidates<InstanceId> {
    let Form::Class(class, args) = form(store, constraint) else { return Default::default() };
    let mut candidates = store.instances_for(class, &store[args], Lookup::Unifying);
    if candidates.len() > 1 {
        candidates.retain(|&mut id| {
            let head = store.axioms.instances[id].head;
            // A match needs no occurs check, which would walk all of a long type at each step down it.
            matches_instance(store, id, constraint)
                || Unifier::new(Bindable::Unsealed).classify(store, &[head], &[constraint])
                    == Unifiability::Unifiable
        });
    }
    candidates
}

/// Whether the canonical `constraint` fits the head of `instance` whatever its variables are.
pub fn matches_instance(store: &mut Store, instance: InstanceId, constraint: Type) -> bool {
    let instance = &store.axioms.instances[instance];
    match_pattern(store, instance.vars, instance.head, constraint).is_some()
}

/// Whether some choice of the variables of `general` makes it `special`. Both are resolved.
pub fn is_instance_of(store: &mut Store, special: Type, general: Type) -> bool {
    let (free, mut pattern) = (store.free_variables(&[general]), [general]);
    let vars = store.pattern_vars(&free, &mut pattern);
    match_pattern(store, vars, pattern[0], special).is_some()
}

/// The earlier equations of an open family that overlap `equation` and disagree with it: all that
/// its module does not see, up to the first that it does.
pub fn conflicts(store: &mut Store, equation: EquationId) -> Vec<EquationId> {
    let (lhs, mut found) = (store.axioms.equations[equation].lhs, Vec::new());
    let View::Family(family, args) = store.view(lhs) else { return found };
    let candidates = store.equations_of_any_module(family, &store[args], Lookup::Unifying);
    for other in candidates.into_iter().take_while(|&other| other < equation) {
        if !is_compatible(store, other, equation) {
            found.push(other);
            if store.axioms.sees_equation(other) {
                break;
            }
        }
    }
    found
}

/// Why a family application in normal form does not reduce.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stuck {
    /// Every equation is apart from it.
    NoEquation,
    /// This equation might match once more is known about the arguments.
    Waits(EquationId),
    /// An equation of a closed family matches, but an earlier one is not apart.
    Overruled { matching: EquationId, earlier: EquationId },
}

/// Why the resolved `application` does not reduce.
pub fn why_stuck(store: &mut Store, application: Type) -> Stuck {
    let View::Family(family, args) = store.view(application) else {
        return Stuck::NoEquation;
    };
    let args = store.copy(args);
    for matching in store.equations_for(family, &args, Lookup::Matching) {
        let equation = store.axioms.equations[matching];
        if match_pattern(store, equation.vars, equation.lhs, application).is_some()
            && let Some(earlier) = overruling(store, matching, family, &args)
        {
            return Stuck::Overruled { matching, earlier };
        }
    }
    let mut candidates = possible_equations(store, family, &args);
    candidates.find(|&id| !is_apart(store, id, &args)).map_or(Stuck::NoEquation, Stuck::Waits)
}

/// Whether only an infinite type makes the resolved `application` match `equation`.
pub fn unifies_only_infinitely(store: &mut Store, equation: EquationId, application: Type) -> bool {
    let lhs = store.axioms.equations[equation].lhs;
    let [patterns, args] = [lhs, application].map(|ty| store.copy(store.children(ty)));
    Unifier::new(Bindable::Everything).classify(store, &patterns, &args)
        == Unifiability::OnlyInfinitely
}

/// The equations that might unify with the canonical `args`, in order. It may list too many.
pub fn possible_equations(
    store: &Store,
    family: TyCon,
    args: &[Type],
) -> impl Iterator<Item = EquationId> + use<> {
    store.equations_for(family, args, Lookup::Unifying).into_iter()
}
