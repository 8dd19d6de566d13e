//! One-way matching of the patterns of an equation or instance.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use tyfam_types::code::Test;
use tyfam_types::{
    EquationId, Flags, FlexRole, Level, PatternVars, Store, TyCon, Type, Types, View, deep,
};

/// Matches `equation` against the arguments `values[base..]`, which are canonical. It pushes the
/// rest of its registers as it goes.
#[inline(always)]
pub(super) fn match_arguments(
    store: &mut Store,
    equation: EquationId,
    family: TyCon,
    values: &mut Vec<Type>,
    base: usize,
) -> bool {
    let Some(tests) = &store.axioms.compiled[equation].tests else {
        return match_as_types(store, equation, family, values, base);
    };
    for &test in tests {
        if !passes(store, test, values, base) {
            return false;
        }
    }
    true
}

#[inline(always)]
fn passes(store: &Store, test: Test, values: &mut Vec<Type>, base: usize) -> bool {
    match test {
        Test::Is(at, ty) => values[base + at as usize] == ty,
        Test::Same(at, other) => values[base + at as usize] == values[base + other as usize],
        Test::Constructor(at, con, arity) => match store.view(values[base + at as usize]) {
            View::Con(found, args) if found == con && args.len() == arity as usize => {
                store[args].iter().for_each(|&arg| values.push(arg));
                true
            }
            _ => false,
        },
    }
}

#[cold]
fn match_as_types(
    store: &mut Store,
    id: EquationId,
    family: TyCon,
    values: &mut Vec<Type>,
    base: usize,
) -> bool {
    let (equation, target) = (store.axioms.equations[id], store.family(family, &values[base..]));
    let Some(bindings) = match_pattern(store, equation.vars, equation.lhs, target) else {
        return false;
    };
    values
        .extend(bindings.into_iter().zip(equation.vars.types()).map(|(ty, var)| ty.unwrap_or(var)));
    true
}

pub(crate) type Bindings = SmallVec<[Option<Type>; 8]>;

/// Matches `pattern` against the canonical `target`. A variable that `pattern` lacks stays `None`.
pub(crate) fn match_pattern(
    store: &mut Store,
    vars: PatternVars,
    pattern: Type,
    target: Type,
) -> Option<Bindings> {
    let mut matcher = Matcher { vars, bindings: Bindings::from_elem(None, vars.len()), seen: None };
    matcher.matches(store, pattern, target).then_some(matcher.bindings)
}

/// Adds to `bindings` by matching each of `patterns`, and its kind, against its target.
pub(crate) fn match_more(
    store: &mut Store,
    vars: PatternVars,
    bindings: Bindings,
    patterns: &[Type],
    targets: &[Type],
) -> Option<Bindings> {
    let mut matcher = Matcher { vars, bindings, seen: None };
    let mut pairs = patterns.iter().zip(targets);
    pairs
        .all(|(&pattern, &target)| matcher.matches_with_kind(store, pattern, target))
        .then_some(matcher.bindings)
}

/// `bindings`, with a new unknown of `level` for each variable that they lack.
pub(crate) fn complete(
    store: &mut Store,
    vars: PatternVars,
    bindings: &Bindings,
    level: Level,
) -> Types {
    bindings.iter().copied().collect::<Option<_>>().unwrap_or_else(|| {
        store.open(&vars.types(), &mut [], |store, at, var| {
            bindings[at]
                .unwrap_or_else(|| store.new_flex(var.kind, level, FlexRole::Unknown(var.name)))
        })
    })
}

struct Matcher {
    vars: PatternVars,
    bindings: Bindings,
    seen: Option<FxHashSet<(Type, Type)>>,
}

impl Matcher {
    fn matches(&mut self, store: &mut Store, pattern: Type, target: Type) -> bool {
        if !store.has(pattern, Flags::RIGID) {
            return pattern == target;
        }
        if let Some(position) = store.as_rigid(pattern).and_then(|var| self.vars.position(var)) {
            return *self.bindings[position].get_or_insert(target) == target;
        }
        if store.is_large(pattern) {
            return self.matches_large(store, pattern, target);
        }
        self.matches_parts(store, pattern, target)
    }

    fn matches_with_kind(&mut self, store: &mut Store, pattern: Type, target: Type) -> bool {
        let [kind, target_kind] = [pattern, target].map(|ty| {
            let kind = store.kind_of(ty);
            store.canonical(kind)
        });
        self.matches(store, kind, target_kind) && self.matches(store, pattern, target)
    }

    #[cold]
    fn matches_large(&mut self, store: &mut Store, pattern: Type, target: Type) -> bool {
        let is_repeat = !self.seen.get_or_insert_default().insert((pattern, target));
        is_repeat || deep(|| self.matches_parts(store, pattern, target))
    }

    fn matches_parts(&mut self, store: &mut Store, pattern: Type, target: Type) -> bool {
        match (store.view(pattern), store.view(target)) {
            (View::Con(con, patterns), View::Con(other, targets))
            | (View::Family(con, patterns), View::Family(other, targets)) => {
                let mut pairs = patterns.iter().zip(targets.iter());
                con == other
                    && patterns.len() == targets.len()
                    && pairs
                        .all(|(pattern, target)| self.matches(store, store[pattern], store[target]))
            }
            (View::App(function, argument), _) => {
                let Some((target_function, target_argument)) = store.split_app(target) else {
                    return false;
                };
                // Nothing else in `f a` shows the kind of `a`.
                self.matches_with_kind(store, argument, target_argument)
                    && self.matches(store, function, target_function)
            }
            _ => false,
        }
    }
}
