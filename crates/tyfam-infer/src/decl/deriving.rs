//! Derived instances. No code is generated: only the constraints that the code would need.

use std::iter::successors;
use std::rc::Rc;

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::{self, Extension, InstanceHead, SigType};
use tyfam_types::{InstanceId, Predicate, Sort, TyCon, Type, Types};

use super::instance::{Body, Instance, InstanceType, written_head};
use crate::cause::{Expectation, Need, ScopeKind, Subject, Why};
use crate::checker::{Checker, Checks};
use crate::defaulting::UnderEqualities;
use crate::environment::{Constructor, DataId, Entry};

/// One class after `deriving` in a declaration.
#[derive(Clone, Copy)]
pub(crate) struct DerivingClause<'a> {
    pub data: DataId,
    pub class: &'a SigType<'a>,
}

/// What the methods of a derivable class do with a value.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Derivable {
    /// `Eq` and `Ord` match two values and compare their fields.
    Comparison,
    Show,
    Read,
    Enum,
    Bounded,
}

impl<'a> Checker<'a> {
    fn derivable(&self, class: TyCon) -> Option<Derivable> {
        match self.stock_name(class) {
            "Eq" | "Ord" => Some(Derivable::Comparison),
            "Show" => Some(Derivable::Show),
            "Read" => Some(Derivable::Read),
            "Enum" => Some(Derivable::Enum),
            "Bounded" => Some(Derivable::Bounded),
            _ => None,
        }
    }

    fn stock_name(&self, class: TyCon) -> &str {
        if self.is_builtin(class) { self.store.tycon_name(class) } else { "" }
    }

    /// How to derive `class`, which lacks its last argument. Any other recipe than the six is
    /// `unsupported` if its extension is on and it could fit, and otherwise wrong.
    fn recipe(&mut self, class: Type, data: Option<DataId>, span: Span) -> Checks<Derivable> {
        let con = self.head_of(class).expect("the head names a class");
        let (name, stock) = (self.store.tycon_name(con).to_owned(), self.derivable(con));
        let dropped = self.dropped_arguments(class);
        let fits = |data: DataId| self.store.children(self.env.data_types[data].head).len();
        let fits = dropped.filter(|&count| data.is_none_or(|data| count <= fits(data)));
        let by_newtype = self.extensions.has(Extension::GeneralizedNewtypeDeriving)
            && !matches!(self.stock_name(con), "Read" | "Show" | "Traversable")
            && data.zip(fits).is_some_and(|(data, count)| self.can_unwrap(con, data, count));
        let functorial = match self.stock_name(con) {
            "Functor" => Some(Extension::DeriveFunctor),
            "Foldable" => Some(Extension::DeriveFoldable),
            "Traversable" => Some(Extension::DeriveTraversable),
            _ => None,
        };
        let note = match (stock, functorial) {
            (Some(how), _) if how != Derivable::Enum || !by_newtype => return Ok(how),
            _ if self.store.tycons[con].sort != Sort::Class || con == TyCon::EQUALITY => {
                "It can have no instances.".to_owned()
            }
            _ if fits.is_none() => "Its kind does not fit the type.".to_owned(),
            (_, Some(extension)) if self.extensions.has(extension) && !by_newtype => {
                if data.is_none_or(|data| self.maps_over_fields(data)) {
                    return self.unsupported(span, &format!("derived instances of `{name}`"));
                }
                "A field uses the last parameter where no function can be mapped over it.".into()
            }
            _ if by_newtype => {
                return self.unsupported(span, "instances by `GeneralizedNewtypeDeriving`");
            }
            (_, Some(it)) => format!("GHC needs `{}` for it, which tyfam lacks.", it.name()),
            _ if self.extensions.has(Extension::DeriveAnyClass) => {
                return self.unsupported(span, "instances by `DeriveAnyClass`");
            }
            _ => "The classes that can be are Eq, Ord, Show, Read, Enum and Bounded.".to_owned(),
        };
        let error = Diagnostic::new(Code::Deriving, span, format!("`{name}` cannot be derived"));
        Err(self.report(error.note(note)))
    }

    /// How many arguments a type leaves out in an instance of `class`: one for `Functor`.
    fn dropped_arguments(&mut self, class: Type) -> Option<usize> {
        let kind = self.store.kind_of(class);
        let (argument, result) = self.store.split_function(kind)?;
        let is_unary = self.store.shallow(result) == Type::CONSTRAINT;
        let results = successors(Some(argument), |&it| Some(self.store.split_function(it)?.1));
        is_unary.then(|| results.count() - 1)
    }

    /// Whether a newtype could borrow `class` from its field. That must end in the `dropped`
    /// parameters, and each associated family must be one of types, indexed by the newtype.
    fn can_unwrap(&mut self, class: TyCon, data: DataId, dropped: usize) -> bool {
        let Ok(constructors) = self.constructors_of(data) else { return true };
        let [only] = &constructors[..] else { return false };
        let (true, &[field]) = (only.is_newtype, &only.fields[..]) else { return false };
        let (mut field, mut head) = (self.store.resolve(field), only.parent);
        for _ in 0..dropped {
            match (self.store.split_app(field), self.store.split_app(head)) {
                (Some((f, a)), Some((g, b))) if a == b && !self.store.mentions(f, a) => {
                    (field, head) = (f, g)
                }
                _ => return false,
            }
        }
        let last = self.store.theory.classes.get(class).and_then(|it| it.params.last());
        self.env.families_of.get(&class).into_iter().flatten().all(|family| {
            self.store.tycons[*family].sort != Sort::DataFamily
                && last.is_some_and(|last| self.env.associated[family].params.contains(last))
        })
    }

    /// Whether no field has the last parameter in an argument of a higher kind, as in `Fix (F a)`.
    fn maps_over_fields(&mut self, data: DataId) -> bool {
        self.constructors_of(data).unwrap_or_default().iter().all(|constructor| {
            let Some((_, last)) = self.store.split_app(constructor.parent) else { return true };
            constructor.fields.iter().all(|&field| {
                let field = self.store.resolve(field);
                let Some((_, argument)) = self.store.split_app(field) else { return true };
                let kind = self.store.kind_of(argument);
                !self.store.mentions(argument, last) || self.store.split_function(kind).is_none()
            })
        })
    }

    /// What an instance that was not derived would have provided is no further error.
    fn note_lost_instance(&mut self, written: &'a tree::Type<'a>) {
        let Some(class) = written_head(written) else { return };
        self.note_damage(class);
        if let Entry::Ready(class) = self.env.types[class] {
            self.env.damaged.extend(self.env.families_of.get(&class).into_iter().flatten());
        }
    }

    fn constructors_of(&mut self, data: DataId) -> Checks<Vec<Rc<Constructor>>> {
        let constructors = self.env.data_types[data].constructors.clone();
        constructors.iter().map(|&con| self.lookup_constructor(con)).collect()
    }

    fn check_shape(
        &mut self,
        how: Derivable,
        constructors: &[Rc<Constructor>],
        span: Span,
    ) -> Checks {
        let is_plain = |it: &Rc<Constructor>| it.fields.is_empty() && it.is_vanilla();
        let is_enumeration = !constructors.is_empty() && constructors.iter().all(is_plain);
        let message = match how {
            Derivable::Enum if !is_enumeration => {
                "`Enum` can be derived only for constructors with no fields"
            }
            Derivable::Bounded if !is_enumeration && constructors.len() != 1 => {
                "`Bounded` can be derived only for one constructor, or for constructors with no fields"
            }
            _ => return Ok(()),
        };
        self.error(Code::Deriving, span, message)
    }

    pub(super) fn standalone_deriving(
        &mut self,
        written: &'a InstanceHead<'a>,
    ) -> Checks<Instance<'a>> {
        let (ty, span) = (self.declare_head(written)?, written.head.span);
        let (class, target) = self.store.split_app(ty.head).unwrap_or((ty.head, ty.head));
        let data = self.data_type_of(target).filter(|&it| !self.is_abstract(it));
        let how = self.recipe(class, data, span);
        let how = how.inspect_err(|_| self.note_lost_instance(&written.head))?;
        let Some(data) = data else {
            let message =
                format!("`{}` is not a data type whose constructors are known", self.show(target));
            return self.error(Code::Deriving, span, message);
        };
        let constructors = self.constructors_of(data)?;
        self.check_shape(how, &constructors, span)?;
        Ok(Instance { ty, body: Body::Derived(data), span })
    }

    /// Whether a built-in module keeps the constructors to itself, as for `Int` and `IO`.
    fn is_abstract(&self, data: DataId) -> bool {
        let data = &self.env.data_types[data];
        data.constructors.is_empty()
            && self.is_builtin(data.con)
            && self.store.tycon_name(data.con) != "Void"
    }

    /// The declaration, or the instance of a data family, that gives `ty` its constructors.
    pub fn data_type_of(&mut self, ty: Type) -> Option<DataId> {
        let con = self.head_of(ty)?;
        let first = *self.env.data_of.get(con)?.first()?;
        if self.store.tycons[con].sort == Sort::Data {
            return Some(first);
        }
        // Each instance has been filed as an equation too, in the same order.
        let resolved = self.store.resolve(ty);
        let args = self.store.copy(self.store.children(resolved));
        let equations = tyfam_solver::theory::possible_equations(self.solver().store, con, &args);
        let all = &self.store.theory.families.get(con)?.equations;
        let instance = |equation| self.env.data_of[con].get(all.binary_search(&equation).ok()?);
        let candidates: Vec<DataId> = equations.filter_map(instance).copied().collect();
        candidates.into_iter().find(|&id| {
            let data = self.env.data_types[id].clone();
            let mut head = [data.head];
            self.deeper(|this| this.deeper(|this| this.freshen(&data.vars, &mut head)));
            self.unify_now(head[0], ty)
        })
    }

    /// Declares the instance of each `deriving` clause, with the least context that it needs.
    pub(super) fn deriving_clauses(&mut self) -> Vec<Instance<'a>> {
        let mut derived = Vec::new();
        for clause in std::mem::take(&mut self.declarations.derivings) {
            match self.deriving_clause(clause) {
                Ok(instance) => derived.push(instance),
                Err(_) => self.note_lost_instance(&clause.class.body),
            }
        }
        // The contexts start empty and only grow, and each variable can gain only so many constraints.
        self.off_the_record(|this| {
            while derived.iter_mut().filter_map(|(id, it)| this.grow_context(*id, it)).count() > 0 {
                // A constraint then travels along a chain of types in one round, whichever way it runs.
                derived.reverse();
            }
        });
        derived.sort_by_key(|it| it.0);
        derived.into_iter().map(|(_, instance)| instance).collect()
    }

    fn deriving_clause(
        &mut self,
        clause: DerivingClause<'a>,
    ) -> Checks<(InstanceId, Instance<'a>)> {
        let span = clause.class.body.span;
        let (class, kind) = self.deeper(|this| {
            this.bind_implicit(clause.class.implicit, crate::kinds::Binders::Rigid);
            this.infer_type(&clause.class.body)
        })?;
        let Some(con) = self.head_of(class) else {
            return self.error(Code::Deriving, span, "only a class can be derived");
        };
        let how = self.recipe(class, Some(clause.data), span)?;
        let unary = self.store.function(Type::TYPE, Type::CONSTRAINT);
        self.expect_kind(span, (class, kind), unary)?;
        let constructors = self.constructors_of(clause.data)?;
        self.check_shape(how, &constructors, span)?;
        self.check_plain(&constructors, span)?;

        let data = self.env.data_types[clause.data].clone();
        let mut head = [self.store.con(con, &[data.head])];
        let vars = self.store.refresh(&data.vars, &mut head, self.level.deeper());
        let ty = InstanceType { vars, context: Types::new(), head: head[0] };
        let id = self.add_instance(&ty, span)?;
        Ok((id, Instance { ty, body: Body::Derived(clause.data), span }))
    }

    /// A context can be inferred only for the data types of Haskell 2010.
    fn check_plain(&mut self, constructors: &[Rc<Constructor>], span: Span) -> Checks {
        let message = match constructors.iter().find(|it| !it.is_vanilla()) {
            Some(it) => format!(
                "`{}` has a context, an existential or a refined result",
                self.text(it.name)
            ),
            None if constructors.is_empty()
                && !self.extensions.has(Extension::EmptyDataDeriving) =>
            {
                "the type has no constructors".to_owned()
            }
            None => return Ok(()),
        };
        let error = Diagnostic::new(
            Code::Deriving,
            span,
            format!("a `deriving` clause cannot be used, as {message}"),
        );
        let note = "Write a standalone declaration instead, such as `deriving instance Show a => Show (T a)`.";
        Err(self.report(error.note(note)))
    }

    /// Adds to the context of a derived instance what its fields need, if that is anything new.
    fn grow_context(&mut self, id: InstanceId, instance: &mut Instance<'a>) -> Option<()> {
        let (Body::Derived(data), ty, span) = (instance.body, &mut instance.ty, instance.span)
        else {
            return None;
        };
        if ty.vars.is_empty() {
            return None;
        }
        self.session.refuel(self.options.fuel);
        let ((), scope, wanteds) = self.capture(span, ScopeKind::Instance, |this| {
            this.derived_wanteds(ty.head, data, span);
            tyfam_solver::theory::superclasses(this.solver().store, ty.head)
                .into_iter()
                .for_each(|it| this.want(it, span, Need::Superclass));
        });
        let (residual, known) = (self.solve(scope, wanteds), ty.context.len());
        for predicate in self.approximate(&residual, UnderEqualities::Skip) {
            if let Predicate::Holds(constraint) = predicate
                && !ty.context.contains(&constraint)
                && self.constrains_distinct_variables(constraint)
            {
                ty.context.push(constraint);
            }
        }
        let (mut context, own) = (ty.context.clone(), self.store.theory.instances[id].vars.types());
        self.store.substitute_all(&ty.vars, &own, &mut context);
        self.store.define().theory.instances[id].context = context[..].into();
        (ty.context.len() > known).then_some(())
    }

    /// What the derived methods of the instance `head` need of each constructor.
    pub(super) fn derived_wanteds(&mut self, head: Type, data: DataId, span: Span) {
        let (class, target) =
            self.store.split_app(head).expect("a derivable class has an argument");
        let con = self.head_of(class).expect("the head names a class");
        let (Some(how), Ok(constructors)) = (self.derivable(con), self.constructors_of(data))
        else {
            return;
        };
        let target = Expectation { ty: target, why: Why::Context };
        for constructor in constructors {
            self.scoped(|this| {
                for field in this.derived_fields(how, &constructor, target, span) {
                    let constraint = this.store.apply(class, field);
                    this.want(constraint, span, Need::Derived(constructor.name));
                }
            });
        }
    }

    fn derived_fields(
        &mut self,
        how: Derivable,
        constructor: &Constructor,
        target: Expectation,
        span: Span,
    ) -> Types {
        let mut fields = constructor.fields.clone();
        if matches!(how, Derivable::Read | Derivable::Bounded) {
            let built = self.construct(constructor, span, &mut fields);
            self.unify(span, Subject::Call(constructor.name, fields.len() as u32), built, target);
            return fields;
        }
        self.match_constructor(constructor, target, span, &mut fields);
        if how == Derivable::Comparison && !constructor.existentials().is_empty() {
            let mut others = constructor.fields.clone();
            self.match_constructor(constructor, target, span, &mut others);
            for (&ty, other) in fields.iter().zip(others) {
                self.unify(
                    span,
                    Subject::Expression,
                    other,
                    Expectation { ty, why: Why::Component(constructor.name) },
                );
            }
        }
        fields
    }
}
