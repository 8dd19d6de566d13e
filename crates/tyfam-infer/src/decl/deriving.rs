//! Derived instances. No code is generated: only the constraints that the code would need.

use tyfam_base::{ModuleId, Span};
use tyfam_resolve::tree::{self, Con, ConId, Extension, InstanceHead, SigType};
use tyfam_solver::declared::{possible_equations, superclasses};
use tyfam_types::{Predicate, RigidRole, ScopeId, Sort, TyCon, Type, Types};

use super::Declarer;
use super::derivable::{Derivable, constructors_of};
use super::instance::{Body, Instance, InstanceType, written_head};
use crate::Globals;
use crate::emit::Emitter;
use crate::globals::{Constructor, DataId};
use crate::kinds::Binders;
use crate::residual::{UnderEqualities, approximate};
use crate::result::{Checks, DerivingFault, Expectation, Need, ScopeKind, Subject, Title, Why};
use crate::validity::termination::constrains_distinct_variables;

/// One class after `deriving` in a declaration.
#[derive(Clone, Copy)]
pub(super) struct DerivingClause<'a> {
    pub data: DataId,
    pub class: &'a SigType<'a>,
}

/// The body of a derived instance.
#[derive(Clone, Copy)]
pub(crate) struct Derived {
    data: DataId,
    how: Derivable,
}

impl<'a> Declarer<'_, 'a> {
    fn check_shape(&mut self, class: TyCon, Derived { data, how }: Derived, span: Span) -> Checks {
        let constructors = constructors_of(self.globals, data).ok_or_else(|| self.faults.skip())?;
        let is_plain = |it: &&Constructor| it.fields.is_empty() && it.is_vanilla();
        let is_enumeration = !constructors.is_empty() && constructors.iter().all(is_plain);
        match how {
            Derivable::Enum if !is_enumeration => {
                self.reject(span, DerivingFault::NotAnEnumeration)
            }
            Derivable::Bounded | Derivable::Ix if !is_enumeration && constructors.len() != 1 => {
                let class = if how == Derivable::Ix { "Ix" } else { "Bounded" };
                self.reject(span, DerivingFault::NotBounded(class))
            }
            Derivable::Functorial(how) => self.check_elements(class, how, data, span),
            _ => Ok(()),
        }
    }

    pub(super) fn standalone_deriving(
        &mut self,
        written: &'a InstanceHead<'a>,
        imported: &[ConId],
    ) -> Checks<Instance<'a>> {
        let ((id, ty), span) = (self.declare_head(written)?, written.head.span);
        let (class, target) = self.store.split_app(ty.head).unwrap_or((ty.head, ty.head));
        let data =
            self.data_type_of(target).filter(|&it| !self.globals.is_primitive(self.store, it));
        let how = self
            .recipe(class, data, span)
            .inspect_err(|_| self.note_lost_instance(&written.head))?;
        let Some(data) = data else {
            return self.reject(span, DerivingFault::UnknownConstructors(target));
        };
        self.check_constructors_in_scope(data, imported, span)?;
        let derived = Derived { data, how };
        let class = self.store.head_of(class).expect("the head names a class");
        self.check_shape(class, derived, span)?;
        Ok(Instance { id, ty, body: Body::Derived(derived), span })
    }

    /// Or a derived `Read` could build a value of an abstract type.
    fn check_constructors_in_scope(
        &mut self,
        data: DataId,
        imported: &[ConId],
        span: Span,
    ) -> Checks {
        let data = &self.globals.data.types[data];
        let is_imported =
            ![ModuleId::LIBRARY, self.store.axioms.visibility.current()].contains(&data.module);
        let hidden = data.constructors.iter().find_map(|&con| match con {
            Con::Declared(id) if is_imported && imported.binary_search(&id).is_err() => Some(id),
            _ => None,
        });
        match hidden {
            Some(id) => self.reject(
                span,
                DerivingFault::HiddenConstructor(self.globals.names.constructors[id].name),
            ),
            None => Ok(()),
        }
    }

    /// What an instance that was not derived would have provided is no further error.
    fn note_lost_instance(&mut self, written: &'a tree::Type<'a>) {
        let Some(class) = written_head(written).and_then(|it| self.globals.tycon(it)) else {
            return;
        };
        let families = self.globals.classes.families_of.get(&class).into_iter().flatten();
        self.globals.damage.tycons.extend(families.chain([&class]));
    }

    /// The declaration, or the instance of a data family, that gives `ty` its constructors.
    fn data_type_of(&mut self, mut ty: Type) -> Option<DataId> {
        let con = self.store.head_of(ty)?;
        let declared = self.globals.data.of.get(con)?;
        if self.store.tycons[con].sort == Sort::Data {
            return declared.first().copied();
        }
        // `Functor (D Int)` needs one instance of `D Int a` for every `a`.
        let mut kind = self.store.kind_of(ty);
        while let Some((argument, result)) = self.store.split_function(kind) {
            let var = self.store.new_rigid(None, argument, self.level, RigidRole::Inferred);
            (ty, kind) = (self.store.apply(ty, var), result);
        }
        // Each instance has been filed as an equation too, in the same order.
        let resolved = self.store.resolve(ty);
        let args = self.store.copy(self.store.children(resolved));
        let equations = possible_equations(self.store, con, &args);
        let all = &self.store.axioms.families.get(con)?.equations;
        let instance = |equation| declared.get(all.binary_search(&equation).ok()?);
        let candidates: Vec<DataId> = equations.filter_map(instance).copied().collect();
        candidates.into_iter().find(|&id| {
            let data = &self.globals.data.types[id];
            let mut head = [data.head];
            self.store.freshen(&data.vars, &mut head, self.level.deeper().deeper());
            self.kinds().unify(head[0], ty)
        })
    }

    /// Declares the instance of each `deriving` clause, with the least context that it needs.
    pub(super) fn deriving_clauses(&mut self) -> Vec<Instance<'a>> {
        let mut derived = Vec::new();
        for clause in std::mem::take(&mut self.postponed.derivings) {
            match self
                .step(Title::Other, clause.class.body.span, |this| this.deriving_clause(clause))
            {
                Ok(instance) => derived.push(instance),
                Err(_) => self.note_lost_instance(&clause.class.body),
            }
        }
        let Some(span) = derived.first().map(|it| it.span) else { return Vec::new() };
        // The contexts start empty and only grow, and each variable can gain only so many constraints.
        let outcome = self.step(Title::Other, span, |this| {
            while derived.iter_mut().filter_map(|it| this.grow_context(it)).count() > 0 {
                // A constraint then travels along a chain of types in one round, whichever way it runs.
                derived.reverse();
            }
            Ok(())
        });
        derived.sort_by_key(|it| it.id);
        if outcome.is_ok() { derived } else { Vec::new() }
    }

    fn deriving_clause(&mut self, clause: DerivingClause<'a>) -> Checks<Instance<'a>> {
        let span = clause.class.body.span;
        let (class, kind) = self.kinds().deeper(|kinds| {
            kinds.bind_implicit(clause.class.implicit, Binders::Rigid);
            kinds.infer_type(&clause.class.body)
        })?;
        let Some(con) = self.store.head_of(class) else {
            return self.reject(span, DerivingFault::NotAClass);
        };
        let derived =
            Derived { data: clause.data, how: self.recipe(class, Some(clause.data), span)? };
        let (vars, target) = match derived.how {
            Derivable::Functorial(how) => self.container_type(con, how, clause.data, span)?,
            _ => {
                let data = &self.globals.data.types[clause.data];
                let mut head = [data.head];
                (self.store.refresh(&data.vars, &mut head, self.level.deeper()), head[0])
            }
        };
        let target_kind = self.store.kind_of(target);
        let unary = self.store.function(target_kind, Type::CONSTRAINT);
        self.kinds().expect_kind(span, (class, kind), unary)?;
        self.check_shape(con, derived, span)?;
        self.check_plain(derived, span)?;

        let ty = InstanceType { vars, context: Types::new(), head: self.store.con(con, &[target]) };
        let id = self.add_instance(&ty, None, span)?;
        Ok(Instance { id, ty, body: Body::Derived(derived), span })
    }

    /// A context can be inferred only for the data types of Haskell 2010.
    fn check_plain(&mut self, Derived { data, how }: Derived, span: Span) -> Checks {
        let constructors = constructors_of(self.globals, data).unwrap_or_default();
        match constructors.iter().find(|it| !it.is_vanilla()) {
            Some(fancy) => self.reject(span, DerivingFault::FancyConstructor(fancy.name)),
            None if constructors.is_empty()
                && !matches!(how, Derivable::Functorial(_))
                && !self.globals.extensions.has(Extension::EmptyDataDeriving) =>
            {
                self.reject(span, DerivingFault::NoConstructors)
            }
            None => Ok(()),
        }
    }

    /// Adds to the context of a derived instance what its fields need, if that is anything new.
    fn grow_context(&mut self, instance: &mut Instance<'a>) -> Option<()> {
        let id = instance.id;
        let (Body::Derived(derived), ty, span) = (instance.body, &mut instance.ty, instance.span)
        else {
            return None;
        };
        if ty.vars.is_empty() {
            return None;
        }
        self.solvers.refuel();
        let residual = self.solvers.aside(self.store, |store, session| {
            let mut emit = Emitter::new(store, ScopeId::OUTERMOST, true);
            let (scope, wanteds) = emit.capture(span, ScopeKind::Instance, |emit| {
                want_for_derived(emit, self.globals, ty.head, derived, Goal::Context, span);
                superclasses(emit.store, ty.head)
                    .into_iter()
                    .for_each(|it| emit.want(it, span, Need::Superclass));
            });
            session.solver(store).solve(scope, wanteds)
        });
        let known = ty.context.len();
        for predicate in approximate(self.store, &residual, UnderEqualities::Skip) {
            if let Predicate::Holds(constraint) = predicate
                && !ty.context.contains(&constraint)
                && constrains_distinct_variables(self.store, constraint)
            {
                ty.context.push(constraint);
            }
        }
        let (mut context, own) = (ty.context.clone(), self.store.axioms.instances[id].vars.types());
        self.store.substitute_all(&ty.vars, &own, &mut context);
        self.expect_budget().ok()?;
        self.store.define().axioms.instances[id].context = context[..].into();
        (ty.context.len() > known).then_some(())
    }
}

/// What the wanteds of a derived instance are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// To infer its context.
    Context,
    /// To check it, once it has a context.
    Methods,
}

/// What the derived methods of the instance `head` need of each constructor.
pub(crate) fn want_for_derived(
    emit: &mut Emitter<'_, '_>,
    globals: &Globals<'_>,
    head: Type,
    derived: Derived,
    goal: Goal,
    span: Span,
) {
    let Some((class, target)) = emit.store.split_app(head) else { return };
    for constructor in constructors_of(globals, derived.data).unwrap_or_default() {
        emit.scoped(|emit| {
            if let Derivable::Functorial(how) = derived.how {
                return how.want(emit, (class, target), constructor, goal, span);
            }
            let target = Expectation { ty: target, why: Why::Context };
            for field in derived_fields(emit, derived.how, constructor, target, span) {
                let constraint = emit.store.apply(class, field);
                emit.want(constraint, span, Need::Derived(constructor.name));
            }
        });
    }
}

fn derived_fields(
    emit: &mut Emitter<'_, '_>,
    how: Derivable,
    constructor: &Constructor,
    target: Expectation,
    span: Span,
) -> Types {
    let mut fields = constructor.fields.clone();
    if matches!(how, Derivable::Read | Derivable::Bounded) {
        let built = emit.construct(constructor, span, &mut fields);
        emit.unify(span, Subject::Call(constructor.name, fields.len() as u32), built, target);
        return fields;
    }
    emit.match_constructor(constructor, target, span, &mut fields);
    if matches!(how, Derivable::Comparison | Derivable::Ix)
        && !constructor.existentials().is_empty()
    {
        let mut others = constructor.fields.clone();
        emit.match_constructor(constructor, target, span, &mut others);
        for (&ty, other) in fields.iter().zip(others) {
            emit.unify(
                span,
                Subject::Expression,
                other,
                Expectation { ty, why: Why::Component(constructor.name) },
            );
        }
    }
    fields
}
