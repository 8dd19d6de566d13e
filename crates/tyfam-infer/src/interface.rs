//! A program as the outside sees it once it is checked: the types of its values, and its type names.

use tyfam_base::{Span, Symbol};
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{self, Builtin, Con, Definition, Module, TypeKind, ValueId};
use tyfam_types::{Flags, Quantifiers, Store, TyCon, Type};

use crate::emit::{OccursCheck, unify_now};
use crate::globals::Variable;
use crate::kinds::default_kind_variable;
use crate::solvers::Solvers;
use crate::{Globals, Options, names_of};

#[derive(Default)]
pub struct Interface {
    /// The top-level bindings that have a type, in source order.
    pub bindings: Vec<Value>,
}

/// What all the modules declare, with what they need of the library.
#[derive(Default)]
pub struct Catalogue {
    /// The constructors, fields and methods, and the library's functions. There are none without
    /// [`Options::typed_spans`].
    pub members: Vec<Value>,
    /// The types, classes and families.
    pub types: Vec<TypeName>,
}

/// A name with its zonked type. The span is that of its binder, or nowhere if it is the library's.
#[derive(Clone, Copy, Debug)]
pub struct Value {
    pub name: Symbol,
    pub span: Span,
    pub ty: Type,
    /// How to print it so that it checks as this binding's signature.
    pub quantifiers: Quantifiers,
    pub has_signature: bool,
    /// The type or class that declares it.
    pub parent: Option<TyCon>,
    pub builtin: Option<Builtin>,
}

#[derive(Clone, Copy, Debug)]
pub struct TypeName {
    /// Its name and kind are among the store's `tycons`, its equations and instances in its `axioms`.
    pub con: TyCon,
    pub span: Span,
    pub builtin: Option<Builtin>,
}

/// Ends `module`: no importer may settle an unknown that it has left.
pub(crate) fn close(
    module: &Module<'_>,
    globals: &mut Globals<'_>,
    store: &mut Store,
    solvers: &mut Solvers,
) -> Interface {
    let parts = module.bindings.groups.iter().flat_map(|group| group.parts);
    let mut bindings = Vec::with_capacity(module.bindings.groups.len());
    for id in parts.flat_map(|part| names_of(part)) {
        bindings.extend(value(globals, id));
        if let Some(ty) = globals.values.ty(id).filter(|&ty| store.has(ty, Flags::FLEX)) {
            solvers.begin(store, 0);
            let ty = with_any_for_unknowns(store, ty);
            globals.values.set(id, Variable::Typed(ty));
            solvers.end(store);
        }
    }
    bindings.sort_by_key(|it| it.span.start);
    for binding in bindings.iter_mut().filter(|it| !it.has_signature) {
        if store.has(binding.ty, Flags::FLEX | Flags::FAMILY) {
            solvers.begin(store, 0);
            let simplified = simplified(store, solvers, binding.ty);
            binding.ty = if store.is_exhausted() { binding.ty } else { simplified };
            solvers.end(store);
        }
    }
    Interface { bindings }
}

pub(crate) fn catalogue(globals: &Globals<'_>, options: &Options) -> Catalogue {
    let types = globals.names.types.iter().filter_map(|(id, it)| {
        let builtin = builtin(globals, Entity::Type(tree::TyCon::Declared(id)));
        Some(TypeName { con: globals.tycon(id)?, span: it.span, builtin })
    });
    let members = if options.typed_spans { members(globals) } else { Vec::new() };
    Catalogue { members, types: types.collect() }
}

fn value(globals: &Globals<'_>, id: ValueId) -> Option<Value> {
    let (ty, signature) = (globals.values.ty(id)?, globals.values.signature(id));
    let (Definition { name, span }, parent) =
        (globals.names.values[id], globals.values.parents.get(&id).copied());
    let quantifiers = match signature.map(|it| it.ty.body.kind) {
        Some(TypeKind::Forall(..)) if span != Span::NOWHERE => Quantifiers::Explicit,
        _ => Quantifiers::Implicit,
    };
    Some(Value {
        name,
        span,
        ty,
        quantifiers,
        has_signature: signature.is_some() || parent.is_some(),
        parent,
        builtin: builtin(globals, Entity::Value(id)),
    })
}

fn builtin(globals: &Globals<'_>, entity: Entity) -> Option<Builtin> {
    globals.names.library.get(&entity).copied()
}

fn members(globals: &Globals<'_>) -> Vec<Value> {
    let values = globals.names.values.iter().filter_map(|(id, _)| value(globals, id));
    let constructors =
        globals.names.constructors.iter().filter_map(|(id, &Definition { name, span })| {
            let constructor = globals.constructor(Con::Declared(id))?;
            let (ty, parent) = (constructor.ty, Some(globals.data.types[constructor.data].con));
            Some(Value {
                name,
                span,
                ty,
                quantifiers: Quantifiers::Implicit,
                has_signature: true,
                parent,
                builtin: builtin(globals, Entity::Con(Con::Declared(id))),
            })
        });
    values
        .filter(|it| it.parent.is_some() || it.span == Span::NOWHERE)
        .chain(constructors)
        .collect()
}

fn with_any_for_unknowns(store: &mut Store, ty: Type) -> Type {
    let unknowns = store.free_variables(&[ty]);
    for &var in &unknowns {
        let kind = store.kind_of(var);
        default_kind_variable(store, kind);
    }
    let ty = store.settle(ty);
    store.free_variables(&[ty]).into_iter().fold(ty, |ty, var| {
        let kind = store.resolved_kind(var);
        let any = store.con(TyCon::ANY, &[kind]);
        store.replace_subterm(ty, var, any)
    })
}

/// An inferred type with no unknowns, and with its families reduced if the fuel allows.
fn simplified(store: &mut Store, solvers: &mut Solvers, ty: Type) -> Type {
    choose_unknowns(store, ty);
    let ty = store.settle(ty);
    if !store.has(ty, Flags::FAMILY) {
        return ty;
    }
    let Some(scheme) = store.as_scheme(ty) else { return reduced(store, solvers, ty) };
    let body = reduced(store, solvers, scheme.body);
    store.forall(&store.copy(scheme.vars), &store.copy(scheme.context), body)
}

fn reduced(store: &mut Store, solvers: &mut Solvers, ty: Type) -> Type {
    solvers.aside(store, |store, session| {
        let normal = session.solver(store).normal_form(ty);
        if session.is_starved() { ty } else { normal }
    })
}

/// A variable that was neither generalised nor constrained may be any type. The simplest is chosen,
/// so that the printed type checks as a signature.
fn choose_unknowns(store: &mut Store, ty: Type) {
    let (unit, list) = (store.tuple(&[]), store.con(TyCon::LIST, &[]));
    for var in store.free_variables(&[ty]) {
        let kind = store.kind_of(var);
        default_kind_variable(store, kind);
        let kind = store.resolve(kind);
        if let Some(simplest) = [unit, list].into_iter().find(|&it| store.kind_of(it) == kind) {
            unify_now(store, OccursCheck::Types, var, simplest);
        }
    }
}
