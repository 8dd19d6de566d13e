//! What `Coercible` needs to know: the role annotations, every type's roles, and an axiom for each newtype.
//!
//! ```text
//! newtype App a = App (IO a)      gives  instance Coercible (App a) (IO a)
//!                                        instance Coercible App IO
//! ```

use tyfam_base::Span;
use tyfam_resolve::tree::{Con, Extension, Module, RoleAnnotation};
use tyfam_types::{Id, InstanceId, Intrinsic, Role, Sort, Store, TyCon, Type};

use super::header::Header;
use super::roles::visible_arguments;
use super::{Author, Declarer};
use crate::globals::{Constructor, DataId};
use crate::result::{Checks, TheoryFault, Title};

impl<'a> Declarer<'_, 'a> {
    /// An annotation may raise a role, but not lower it. Those of a group count in one another's uses.
    pub(super) fn check_roles(&mut self, headers: &[Header<'a>]) {
        let mut annotated: Vec<_> =
            headers.iter().filter_map(|it| Some((it.con, it.decl.roles?))).collect();
        annotated.retain(|&(con, annotation)| self.annotate(con, annotation).is_ok());
        for (con, &RoleAnnotation { roles, span }) in annotated {
            let invisible = self.store.tycons[con].invisible;
            let inferred = &self.roles.of(self.globals, self.store, con)[invisible..];
            let too_low = roles.iter().zip(inferred).enumerate().find_map(
                |(position, (&declared, &needed))| {
                    let declared = declared.filter(|&it| it < needed)?;
                    Some(TheoryFault::RoleTooLow { con, position, declared, needed })
                },
            );
            too_low.into_iter().for_each(|fault| self.report(span, fault));
        }
    }

    fn annotate(
        &mut self,
        con: TyCon,
        &RoleAnnotation { roles, span }: &RoleAnnotation<'a>,
    ) -> Checks {
        let (parameters, given) = (visible_arguments(self.store, con), roles.len());
        let is_allowed_in_class = roles.iter().flatten().all(|&it| it == Role::Nominal)
            || self.globals.extensions.has(Extension::IncoherentInstances)
            || self.author == Author::Library;
        let fault = match self.store.tycons[con].sort {
            Sort::Synonym | Sort::Family | Sort::DataFamily => TheoryFault::NoRoles(con),
            _ if parameters != given => TheoryFault::RoleCount { con, parameters, given },
            // `Ord Age` could be made from `Ord Int`, beside its own instance.
            Sort::Class if !is_allowed_in_class => TheoryFault::ClassRole(con),
            _ => {
                self.globals.types.roles.insert(con, roles.to_vec());
                return Ok(());
            }
        };
        self.reject(span, fault)
    }

    /// It comes after all the types and data instances of `module`.
    pub(super) fn declare_representations(&mut self, module: &Module<'a>) {
        if self.store.intrinsic_con(Intrinsic::Coercible).is_none() {
            return;
        }
        while let con = self.store.axioms.roles.next_id()
            && self.store.tycons.get(con).is_some()
        {
            let roles = self.roles.of(self.globals, self.store, con).into();
            self.store.define().axioms.roles.push(roles);
        }
        while let next = DataId::from_index(self.globals.data.represented)
            && let Some(data) = self.globals.data.types.get(next)
        {
            let (only, con) = (<[Con; 1]>::try_from(&data.constructors[..]), data.con);
            self.globals.data.represented += 1;
            if self.globals.is_opaque_newtype(self.store, next) {
                self.store.define().axioms.opaque_newtypes.push(con);
            }
            if let Ok([con @ Con::Declared(id)]) = only
                && let Some(constructor) =
                    self.globals.constructor(con).filter(|it| it.is_newtype && it.is_vanilla())
            {
                let (constructor, span) =
                    (constructor.clone(), self.globals.names.constructors[id].span);
                let axioms =
                    self.step(Title::Other, span, |this| this.newtype_axioms(&constructor, span));
                self.globals.data.newtype_axioms.insert(id, axioms.unwrap_or_default());
            }
        }
        let in_scope = module
            .constructors_in_scope
            .iter()
            .filter_map(|id| self.globals.data.newtype_axioms.get(id));
        self.store.define().axioms.licence.unwraps =
            std::sync::Arc::new(in_scope.flatten().copied().collect());
    }

    /// One for the whole type, and one more for each last variable that both sides can do without.
    fn newtype_axioms(&mut self, constructor: &Constructor, span: Span) -> Checks<Vec<InstanceId>> {
        let (con, mut vars, mut axioms) =
            (self.globals.data.types[constructor.data].con, &constructor.vars[..], Vec::new());
        let [mut newtype, mut field] =
            [constructor.parent, constructor.fields[0]].map(|it| self.store.resolve(it));
        loop {
            self.expect_budget()?;
            let kind = self.store.kind_of(newtype);
            let head = self.store.intrinsic(Intrinsic::Coercible, &[kind, newtype, field]);
            let id = *axioms.push_mut(self.store.add_instance(vars, &[], head));
            self.store.define().axioms.newtypes.entry(con).push(id);
            *self.globals.places.instances.entry(id) = span;
            match (eta_reduce(self.store, [newtype, field]), vars.split_last()) {
                (Some((shorter, var)), Some((&last, rest))) if var == last => {
                    ([newtype, field], vars) = (shorter, rest)
                }
                _ => return Ok(axioms),
            }
        }
    }
}

/// Splits `N a` and `f a` into `N`, `f` and the variable `a`, if that stands nowhere else in them.
pub(super) fn eta_reduce(store: &mut Store, sides: [Type; 2]) -> Option<([Type; 2], Type)> {
    let ((n, a), (f, b)) = (store.split_app(sides[0])?, store.split_app(sides[1])?);
    (a == b && store.is_variable(a) && !store.free_variables(&[n, f]).contains(&a))
        .then_some(([n, f], a))
}
