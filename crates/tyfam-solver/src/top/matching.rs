//! One-way matching of the patterns of an equation or instance.

use rustc_hash::FxHashSet;
use tyfam_types::{Flags, Id, PatternVars, Store, Type, Types, View, deep};

use tyfam_types::template::{Compiled, Node, Template};

/// Matches the patterns of `equation` against `targets`, which are canonical. On success, `bindings`
/// holds a type for each of its variables.
#[inline(always)]
pub(super) fn match_arguments(
    store: &mut Store,
    equation: &Compiled,
    targets: &[Type],
    bindings: &mut Types,
) -> bool {
    let mut matcher = Matcher::new(equation.vars, bindings);
    for (pattern, &target) in equation.patterns.iter().zip(targets) {
        if !matcher.fits(store, pattern, target) {
            return false;
        }
    }
    true
}

/// Matches `pattern` against the canonical `target`. A variable that `pattern` lacks stays `None`.
pub(crate) fn match_pattern(
    store: &mut Store,
    vars: PatternVars,
    pattern: Type,
    target: Type,
) -> Option<impl Iterator<Item = Option<Type>> + use<>> {
    let mut bindings = Types::new();
    let is_match = Matcher::new(vars, &mut bindings).matches(store, pattern, target);
    is_match.then(|| bindings.into_iter().map(|ty| (ty != unbound()).then_some(ty)))
}

fn unbound() -> Type {
    Type::from_index(u32::MAX as usize)
}

struct Matcher<'a> {
    vars: PatternVars,
    bindings: &'a mut [Type],
    seen: Option<FxHashSet<(Type, Type)>>,
}

impl Matcher<'_> {
    #[inline]
    fn new(vars: PatternVars, bindings: &mut Types) -> Matcher<'_> {
        *bindings = match vars.len() {
            few @ ..=8 => Types::from_buf_and_len([unbound(); 8], few),
            many => Types::from_elem(unbound(), many),
        };
        Matcher { vars, bindings, seen: None }
    }

    #[inline(always)]
    fn bind(&mut self, position: usize, target: Type) -> bool {
        let binding = &mut self.bindings[position];
        if *binding == unbound() {
            *binding = target;
        }
        *binding == target
    }

    #[inline(always)]
    fn fits(&mut self, store: &mut Store, pattern: &Template, target: Type) -> bool {
        match pattern {
            Template::Variable(position) => self.bind(*position, target),
            Template::Ground(ty) => *ty == target,
            Template::Constructor(node) => self.fits_constructor(store, node, target),
            Template::Family(Node { ty, .. }) | Template::Other(ty) => {
                self.matches(store, *ty, target)
            }
        }
    }

    fn fits_constructor(&mut self, store: &mut Store, pattern: &Node, target: Type) -> bool {
        let View::Con(con, targets) = store.view(target) else { return false };
        let mut pairs = pattern.children.iter().zip(targets.iter());
        con == pattern.head
            && targets.len() == pattern.children.len()
            && pairs.all(|(pattern, target)| self.fits(store, pattern, store[target]))
    }

    fn matches(&mut self, store: &mut Store, pattern: Type, target: Type) -> bool {
        if !store.has(pattern, Flags::RIGID) {
            return pattern == target;
        }
        if let Some(position) = store.as_rigid(pattern).and_then(|var| self.vars.position(var)) {
            return self.bind(position, target);
        }
        if store.is_large(pattern) {
            return self.matches_large(store, pattern, target);
        }
        self.matches_parts(store, pattern, target)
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
                let [kind, target_kind] = [argument, target_argument].map(|ty| {
                    let kind = store.kind_of(ty);
                    store.canonical(kind)
                });
                self.matches(store, kind, target_kind)
                    && self.matches(store, function, target_function)
                    && self.matches(store, argument, target_argument)
            }
            _ => false,
        }
    }
}
