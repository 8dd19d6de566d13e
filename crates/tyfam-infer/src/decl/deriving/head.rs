//! The head of a derived instance, and the data type that it is for.
//!
//! A clause fits the declaration to the class: it drops parameters, and it may settle kind variables.
//!
//! ```text
//! data P (a :: k) = P deriving Functor      gives  instance Functor (P @Type)
//! ```

use std::iter::successors;

use tyfam_base::Span;
use tyfam_resolve::tree::{Con, ConId, SigType, StandaloneDeriving, Strategy, TypeKind};
use tyfam_solver::declared::possible_equations;
use tyfam_types::{Level, RigidRole, Sort, TyCon, Type, Types};

use super::Form;
use crate::decl::{Declarer, InstanceType};
use crate::globals::{Constructor, DataId};
use crate::kinds::Binders;
use crate::result::{Checks, DerivingFault, Obstacle};

pub(super) struct Head {
    /// Its head is resolved.
    pub ty: InstanceType,
    pub class: TyCon,
    /// What gives the last argument its constructors, if they are known.
    pub data: Option<DataId>,
    pub via: Option<Type>,
    pub form: Form,
    pub span: Span,
}

impl<'a> Declarer<'_, 'a> {
    pub(super) fn clause_head(
        &mut self,
        data: DataId,
        class: &'a SigType<'a>,
        strategy: Strategy<'a>,
    ) -> Checks<Head> {
        let span = class.body.span;
        let via = self.via_type(strategy)?;
        let partial = self.open_type(class)?;
        let partial = self.store.resolve(partial);
        let class = self.derivable_class(partial, span)?;
        let expected = self.last_parameter_kind(partial, span)?;
        let target = self.drop_parameters(data, partial, expected, span)?;
        let head = self.store.apply(partial, target);
        let ty = InstanceType { vars: Types::new(), context: Types::new(), head };
        let mut head = Head { ty, class, data: Some(data), via, form: Form::Clause, span };
        let actual = self.store.kind_of(target);
        if !self.specialise(&mut head, &[[actual, expected]]) {
            return self.reject(span, DerivingFault::Kind { class: partial, expected, target });
        }
        self.fit_via(&mut head)?;
        self.check_patterns(&[head.ty.head], span)?;
        Ok(head)
    }

    /// A clause names a class with all its arguments but one.
    pub(super) fn last_parameter_kind(&mut self, partial: Type, span: Span) -> Checks<Type> {
        let kind = self.store.kind_of(partial);
        match self.store.split_function(kind) {
            Some((last, result)) if self.store.shallow(result) == Type::CONSTRAINT => Ok(last),
            _ => self.reject(span, DerivingFault::NotUnary(partial)),
        }
    }

    /// The instance that is asked for, and the type after `via`.
    pub(super) fn standalone_type(
        &mut self,
        written: &'a StandaloneDeriving<'a>,
    ) -> Checks<(InstanceType, Option<Type>)> {
        let via = self.via_type(written.strategy)?;
        let mut ty = self.deeper(|this| this.deeper(|this| this.instance_type(&written.head)))?;
        ty.head = self.store.resolve(ty.head);
        Ok((ty, via))
    }

    pub(super) fn standalone_head(&mut self, written: &'a StandaloneDeriving<'a>) -> Checks<Head> {
        let span = written.head.head.span;
        let (ty, via) = self.standalone_type(written)?;
        let class = self.derivable_class(ty.head, span)?;
        let mut head = Head { ty, class, data: None, via, form: Form::Standalone, span };
        self.specialise(&mut head, &[]);
        self.fit_via(&mut head)?;
        self.check_head(&head.ty, &written.head)?;
        let data = self.store.split_app(head.ty.head).and_then(|it| self.data_type_of(it.1));
        head.data = data.filter(|&it| !self.globals.is_primitive(self.store, it));
        Ok(head)
    }

    fn derivable_class(&mut self, ty: Type, span: Span) -> Checks<TyCon> {
        let Some(con) =
            self.store.head_of(ty).filter(|&it| self.store.tycons[it].sort == Sort::Class)
        else {
            return self.reject(span, DerivingFault::NotAClass);
        };
        if con == TyCon::EQUALITY || self.store.tycons[con].intrinsic.is_some() {
            return self.reject(span, DerivingFault::NotDerivable(con, Obstacle::NoInstances));
        }
        Ok(con)
    }

    pub(super) fn via_type(&mut self, strategy: Strategy<'a>) -> Checks<Option<Type>> {
        let Strategy::Via(written) = strategy else { return Ok(None) };
        self.open_type(written).map(Some)
    }

    /// A type of any kind, whose variables stay in scope. They are as deep as those of a data instance.
    pub(super) fn open_type(&mut self, written: &'a SigType<'a>) -> Checks<Type> {
        let (binders, body) = match written.body.kind {
            TypeKind::Forall((binders, body)) => (*binders, body),
            _ => (&[][..], &written.body),
        };
        let mut kinds = self.kinds();
        kinds.level = Level::OUTERMOST.deeper().deeper().deeper();
        let mut vars = kinds.bind_implicit(written.implicit, Binders::Rigid);
        vars.extend(kinds.bind_explicit(binders, Binders::Rigid)?);
        let mut ty = [kinds.infer_type(body)?.0];
        kinds.check_telescope(binders)?;
        kinds.quantify(&vars, &mut ty, body.span)?;
        kinds.expect_monotype(ty[0], body.span)
    }

    /// The head of `data`, without a parameter for each arrow of the kind that `class` expects.
    fn drop_parameters(
        &mut self,
        data: DataId,
        class: Type,
        expected: Type,
        span: Span,
    ) -> Checks<Type> {
        let results = successors(Some(expected), |&it| Some(self.store.split_function(it)?.1));
        let count = results.count() - 1;
        let whole = self.store.resolve(self.globals.data.types[data].head);
        let mut target = whole;
        for _ in 0..count {
            let Some((rest, last)) = self.store.split_app(target) else {
                let target = self.globals.data.types[data].head;
                return self.reject(span, DerivingFault::Kind { class, expected, target });
            };
            if !self.store.is_variable(last)
                || [rest, class].iter().any(|&it| self.store.mentions(it, last))
            {
                let class = self.store.head_of(class).expect("it applies a class");
                return self
                    .reject(span, DerivingFault::NotDerivable(class, Obstacle::NoParameter));
            }
            target = rest;
        }
        Ok(target)
    }

    fn fit_via(&mut self, head: &mut Head) -> Checks {
        let Some(via) = head.via else { return Ok(()) };
        let Some((_, target)) = self.store.split_app(head.ty.head) else {
            return self
                .reject(head.span, DerivingFault::NotDerivable(head.class, Obstacle::Nullary));
        };
        let kinds = [via, target].map(|it| self.store.kind_of(it));
        match self.specialise(head, &[kinds]) {
            true => Ok(()),
            false => self.reject(head.span, DerivingFault::ViaKind { via, target }),
        }
    }

    /// Gives `head` variables of its own, and is as general as it can be with each pair `equal`.
    /// Tells whether they can be.
    pub(super) fn specialise(&mut self, head: &mut Head, equal: &[[Type; 2]]) -> bool {
        let Head { ty, via, .. } = head;
        let mut parts: Vec<&mut Type> =
            [&mut ty.head].into_iter().chain(&mut ty.context).chain(via).collect();
        let mut types: Types = parts.iter().map(|it| **it).chain(equal.concat()).collect();
        let (old, level) = (self.store.free_variables(&types), self.level.deeper());
        self.store.zonk_all(types.iter_mut());
        let unknowns = self.store.freshen(&old, &mut types, level);
        if !types[parts.len()..].chunks(2).all(|pair| self.kinds().unify(pair[0], pair[1])) {
            return false;
        }
        let mut new = Types::new();
        for (old, unknown) in old.into_iter().zip(unknowns) {
            let (unknown, var) = (self.store.follow(unknown), *self.store.binder(old));
            if self.store.as_flex(unknown).is_some() {
                new.push(self.store.make_rigid(unknown, var.name, var.role, level));
            }
        }
        new.into_iter().for_each(|var| self.store.zonk_binder(var));
        parts.iter_mut().zip(types).for_each(|(part, ty)| **part = self.store.settle(ty));
        ty.head = self.store.resolve(ty.head);
        ty.vars = self.store.free_variables(&[&[ty.head], &ty.context[..]].concat()).into();
        true
    }

    /// `ty`, applied to new variables until it is a type of values.
    pub(super) fn saturate(&mut self, mut ty: Type) -> Type {
        let mut kind = self.store.kind_of(ty);
        while let Some((argument, result)) = self.store.split_function(kind) {
            let var = self.store.new_rigid(None, argument, self.level, RigidRole::Inferred);
            (ty, kind) = (self.store.apply(ty, var), result);
        }
        self.store.resolve(ty)
    }

    /// `parts` of `constructor`, as they are where its `parent` is `target`.
    pub(super) fn at_target(
        &mut self,
        constructor: &Constructor,
        [parent, target]: [Type; 2],
        parts: &[Type],
    ) -> Types {
        let mut types: Types = parts.iter().copied().chain([parent]).collect();
        self.store.freshen(&constructor.vars, &mut types, self.level.deeper().deeper());
        let parent = types.pop().expect("the parent is last");
        self.kinds().unify(parent, target);
        types.into_iter().map(|it| self.store.settle(it)).collect()
    }

    /// Or a derived `Read` could build a value of an abstract type.
    pub(super) fn check_constructors_in_scope(
        &mut self,
        data: DataId,
        imported: &[ConId],
        span: Span,
    ) -> Checks {
        let data = &self.globals.data.types[data];
        let is_imported = data.module != self.store.axioms.visibility.current();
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

    /// The declaration, or the instance of a data family, that gives `ty` its constructors.
    fn data_type_of(&mut self, ty: Type) -> Option<DataId> {
        let con = self.store.head_of(ty)?;
        if self.store.tycons[con].sort == Sort::Data {
            return self.globals.data.of.get(con)?.first().copied();
        }
        // `Functor (D Int)` needs one instance of `D Int a` for every `a`.
        let ty = self.saturate(ty);
        let declared = self.globals.data.of.get(con)?;
        // Each instance has been filed as an equation too, in the same order.
        let args = self.store.copy(self.store.children(ty));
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
}
