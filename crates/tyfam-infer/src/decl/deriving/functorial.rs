//! Deriving `Functor`, `Foldable` and `Traversable`, whose methods visit each *element*: each place
//! where a field has the last parameter of its type.
//!
//! They go through tuples and functions by themselves. Any other *container* around an element
//! needs an instance of its own:
//!
//! ```text
//! data T f a = T (Int, [f a]) deriving Functor      -- needs `Functor []` and `Functor f`
//! ```

use rustc_hash::FxHashMap;
use tyfam_base::{Span, deep};
use tyfam_resolve::tree::Extension;
use tyfam_types::{Notation, RigidRole, Store, TyCon, Type, Types, View};

use super::Goal;
use crate::emit::Emitter;
use crate::globals::Constructor;
use crate::result::{Expectation, Misuse, Need, ScopeKind, Why};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Functorial {
    Functor,
    Foldable,
    Traversable,
}

impl Functorial {
    pub fn extension(self) -> Extension {
        match self {
            Functorial::Functor => Extension::DeriveFunctor,
            Functorial::Foldable => Extension::DeriveFoldable,
            Functorial::Traversable => Extension::DeriveTraversable,
        }
    }

    /// Whether the method builds the constructor anew, with elements of another type.
    fn rebuilds(self) -> bool {
        self != Functorial::Foldable
    }

    /// The containers in the fields of `constructor`. One that stands under a `forall` or a context
    /// keeps those around it.
    pub fn containers(self, store: &mut Store, constructor: &Constructor) -> Result<Types, Misuse> {
        let result = constructor.written_result(store);
        let last = store.split_app(result).map(|(_, last)| store.resolve(last));
        let element = last.filter(|&it| store.is_variable(it));
        if self.rebuilds() && element.is_none_or(|it| mention(store, &constructor.context, it)) {
            return Err(Misuse::Constrained);
        }
        // `I :: Int -> T Int` has no element to fold over.
        let Some(element) = element else { return Ok(Types::new()) };
        let (found, seen) = Default::default();
        let mut search = Search { store, class: self, element, found, seen };
        for &field in &constructor.fields {
            let field = search.store.resolve(field);
            search.visit(field, Variance::Covariant)?;
        }
        Ok(search.found)
    }

    /// What the method of the instance `class target` needs of `constructor`.
    pub fn want(
        self,
        emit: &mut Emitter<'_, '_>,
        (class, target): (Type, Type),
        constructor: &Constructor,
        goal: Goal,
        span: Span,
    ) {
        let mut containers = self.containers(emit.store, constructor).unwrap_or_default();
        let element =
            emit.store.new_rigid(None, Type::TYPE, emit.level.deeper(), RigidRole::Inferred);
        match goal {
            Goal::Context => {
                containers =
                    containers.into_iter().filter_map(|it| unquantified(emit.store, it)).collect()
            }
            Goal::Methods => {
                emit.open_scope(span, ScopeKind::Polytype);
                emit.assume(&[element], &[]);
            }
        }
        let value = Expectation { ty: emit.store.apply(target, element), why: Why::Context };
        emit.match_constructor(constructor, value, span, &mut containers);
        let need = Need::Derived(constructor.name);
        for container in containers {
            emit.scoped(|emit| {
                // `fmap` makes a polymorphic field anew. The others only use it, at one type.
                let container = match self == Functorial::Functor {
                    true => emit.skolemise(container, span, ScopeKind::Polytype),
                    false => emit.instantiate(container, span, need),
                };
                let constraint = emit.store.apply(class, container);
                emit.want(constraint, span, need);
            });
        }
    }
}

/// `container` without the quantifiers around it, unless it depends on them. Only such a container
/// has a say in the context and the kinds that a `deriving` clause infers.
pub(super) fn unquantified(store: &mut Store, mut container: Type) -> Option<Type> {
    let mut bound = Types::new();
    while let Some(scheme) = store.as_scheme(container) {
        bound.extend_from_slice(&store[scheme.vars]);
        container = scheme.body;
    }
    bound.iter().all(|&var| !store.mentions(container, var)).then_some(container)
}

fn mention(store: &mut Store, types: &[Type], var: Type) -> bool {
    types.iter().any(|&ty| {
        let ty = store.resolve(ty);
        store.mentions(ty, var)
    })
}

/// Whether a value at some place in a field is one that the field gives, or one that it takes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Variance {
    Covariant,
    Contravariant,
}

impl Variance {
    fn opposite(self) -> Variance {
        match self {
            Variance::Covariant => Variance::Contravariant,
            Variance::Contravariant => Variance::Covariant,
        }
    }
}

struct Search<'s> {
    store: &'s mut Store,
    class: Functorial,
    element: Type,
    found: Types,
    /// The answers so far, since synonyms can double a type many times.
    seen: FxHashMap<(Type, Variance), bool>,
}

impl Search<'_> {
    /// Whether `ty` holds an element.
    fn visit(&mut self, ty: Type, variance: Variance) -> Result<bool, Misuse> {
        self.store.spend(1);
        if let Some(&known) = self.seen.get(&(ty, variance)) {
            return Ok(known);
        }
        let holds = !self.store.is_exhausted() && deep(|| self.visit_parts(ty, variance))?;
        self.seen.insert((ty, variance), holds);
        Ok(holds)
    }

    fn visit_parts(&mut self, ty: Type, variance: Variance) -> Result<bool, Misuse> {
        if ty == self.element {
            return if variance == Variance::Covariant { Ok(true) } else { Err(Misuse::Argument) };
        }
        if let Some((from, to)) = self.store.split_function(ty) {
            let holds = self.visit(from, variance.opposite())? | self.visit(to, variance)?;
            let is_opaque = holds && self.class != Functorial::Functor;
            return if is_opaque { Err(Misuse::Function) } else { Ok(holds) };
        }
        match self.store.view(ty) {
            View::Forall(_) => self.visit_polytype(ty, variance),
            View::Con(con, parts) if self.store.tycons[con].notation == Notation::Tuple => {
                let mut parts = self.store.copy(parts).into_iter();
                parts.try_fold(false, |holds, part| Ok(holds | self.visit(part, variance)?))
            }
            _ => self.visit_application(ty, variance),
        }
    }

    fn visit_application(&mut self, ty: Type, variance: Variance) -> Result<bool, Misuse> {
        let parts = self.store.split_app(ty);
        if self.store.mentions(parts.map_or(ty, |it| it.0), self.element) {
            return Err(Misuse::NotLast);
        }
        let Some((container, content)) = parts else { return Ok(false) };
        if !self.visit(content, variance)? {
            return Ok(false);
        }
        // In `Fix (Either a)`, the last argument is no type of values.
        let kind = self.store.resolved_kind(content);
        if kind != Type::TYPE && !self.store.is_variable(kind) {
            return Err(Misuse::NotLast);
        }
        self.found.push(container);
        Ok(true)
    }

    fn visit_polytype(&mut self, ty: Type, variance: Variance) -> Result<bool, Misuse> {
        let scheme = self.store.as_scheme(ty).expect("it has a `forall`");
        let (vars, context) = (self.store.copy(scheme.vars), self.store.copy(scheme.context));
        if self.class.rebuilds() && mention(self.store, &context, self.element) {
            return Err(Misuse::Constrained);
        }
        // What is found in here is found under this context, and so may be needed outside too.
        let (first, outside) = (self.found.len(), std::mem::take(&mut self.seen));
        let holds = self.visit(scheme.body, variance)?;
        self.seen = outside;
        if holds && self.class == Functorial::Traversable && !vars.is_empty() {
            return Err(Misuse::Polymorphic);
        }
        // The context counts even if there is no container. A list stands in, as it needs nothing.
        if holds && self.found.len() == first {
            self.found.push(self.store.con(TyCon::LIST, &[]));
        }
        for container in &mut self.found[first..] {
            *container = self.store.forall(&vars, &context, *container);
        }
        Ok(holds)
    }
}
