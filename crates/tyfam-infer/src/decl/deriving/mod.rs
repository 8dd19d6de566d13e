//! Derived instances. No code is generated: only the constraints that the code would need.
//!
//! Each gets a [`head`] and a [`strategy`], and is declared with the equations of its associated
//! types. Those of `deriving` clauses then get the least [`context`] that their methods need.

mod coerced;
mod context;
mod functorial;
mod generic;
mod head;
mod stock;
mod strategy;

use tyfam_base::Span;
use tyfam_resolve::tree::{self, ConId, SigType, StandaloneDeriving, Strategy};
use tyfam_types::{Intrinsic, Type};

use self::head::Head;
use self::stock::Stock;
use super::Declarer;
use super::instance::{Body, Instance, written_head};
use crate::Globals;
use crate::emit::Emitter;
use crate::globals::DataId;
use crate::result::{Checks, Title};

/// Where the methods of a derived instance come from.
#[derive(Clone, Copy)]
pub(crate) enum Derived {
    /// A recipe for the class, applied to the constructors.
    Stock(Stock, DataId),
    /// The instance for this type: the field of a newtype, or what follows `via`.
    Coerced(Type, Form),
    /// The defaults of the class.
    Anyclass,
}

/// How a derived instance was asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    /// Its context is inferred.
    Clause,
    Standalone,
}

/// What the wanteds of a derived instance are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// To infer its context.
    Context,
    /// To check it, once it has a context.
    Methods,
}

impl Derived {
    /// What the methods of the instance `head` need.
    pub fn want(
        self,
        emit: &mut Emitter<'_, '_>,
        globals: &Globals<'_>,
        head: Type,
        goal: Goal,
        span: Span,
    ) {
        match self {
            Derived::Stock(stock, data) => stock.want(emit, globals, (head, data), goal, span),
            Derived::Coerced(source, form) => {
                coerced::want(emit, globals, (head, source), form, span)
            }
            Derived::Anyclass => {
                let class = emit.store.head_of(head);
                for &name in
                    class.and_then(|it| globals.classes.defaulted.get(&it)).into_iter().flatten()
                {
                    emit.scoped(|emit| emit.call_default(globals, name, head, span));
                }
            }
        }
    }
}

impl<'a> Declarer<'_, 'a> {
    /// Declares every derived instance of the module.
    pub(super) fn derived_instances(&mut self, module: &'a tree::Module<'a>) -> Vec<Instance<'a>> {
        let mut instances = Vec::new();
        for written in module.derivings {
            if self.is_typeable(&written.head.head) {
                let span = written.head.head.span;
                _ = self.step(Title::Other, span, |this| this.typeable_standalone(written));
                continue;
            }
            instances.extend(self.attempt(&written.head.head, |this| {
                this.standalone_deriving(written, module.constructors_in_scope)
            }));
        }
        let mut clauses = Vec::new();
        for (data, written) in std::mem::take(&mut self.postponed.derivings) {
            match (&written.class, written.strategy) {
                (Some(class), strategy) if self.is_typeable(&class.body) => {
                    let span = class.body.span;
                    _ = self.step(Title::Other, span, |this| this.typeable_clause(class, strategy))
                }
                (Some(class), strategy) => clauses.extend(
                    self.attempt(&class.body, |this| this.deriving_clause(data, class, strategy)),
                ),
                (None, Strategy::Via(via)) => {
                    _ = self.step(Title::Other, via.body.span, |this| this.open_type(via))
                }
                (None, _) => {}
            }
        }
        instances.extend(self.infer_contexts(clauses));
        instances
    }

    /// Every type is `Typeable` already. So what asks for it is checked, and then ignored.
    fn is_typeable(&self, written: &'a tree::Type<'a>) -> bool {
        let class = written_head(written).and_then(|it| self.globals.tycon(it));
        class.is_some() && class == self.store.intrinsic_con(Intrinsic::Typeable)
    }

    fn typeable_clause(&mut self, class: &'a SigType<'a>, strategy: Strategy<'a>) -> Checks {
        self.via_type(strategy)?;
        let partial = self.open_type(class)?;
        self.last_parameter_kind(partial, class.body.span).map(drop)
    }

    fn typeable_standalone(&mut self, written: &'a StandaloneDeriving<'a>) -> Checks {
        let (ty, _) = self.standalone_type(written)?;
        self.check_patterns(&[ty.head], written.head.head.span)
    }

    /// What an instance that was not derived would have provided is no further error.
    fn attempt(
        &mut self,
        written: &'a tree::Type<'a>,
        derive: impl FnOnce(&mut Self) -> Checks<Instance<'a>>,
    ) -> Option<Instance<'a>> {
        let class = written_head(written).and_then(|it| self.globals.tycon(it));
        let instance = self.step(Title::Other, written.span, derive).ok();
        if let (None, Some(class)) = (&instance, class) {
            let families = self.globals.classes.families_of.get(&class).into_iter().flatten();
            self.globals.damage.tycons.extend(families.chain([&class]));
        }
        instance
    }

    fn standalone_deriving(
        &mut self,
        written: &'a StandaloneDeriving<'a>,
        imported: &[ConId],
    ) -> Checks<Instance<'a>> {
        let head = self.standalone_head(written)?;
        let derived = self.choose_strategy(&head, written.strategy)?;
        if let (Derived::Stock(..) | Derived::Coerced(..), Some(data), None) =
            (derived, head.data, head.via)
        {
            self.check_constructors_in_scope(data, imported, head.span)?;
        }
        self.declare_derived(head, derived, written.head.overlap)
    }

    fn deriving_clause(
        &mut self,
        data: DataId,
        class: &'a SigType<'a>,
        strategy: Strategy<'a>,
    ) -> Checks<Instance<'a>> {
        let mut head = self.clause_head(data, class, strategy)?;
        let derived = self.choose_strategy(&head, strategy)?;
        if let Derived::Stock(stock, data) = derived {
            self.settle_container_kinds(&mut head, stock, data)?;
        }
        self.declare_derived(head, derived, None)
    }

    fn declare_derived(
        &mut self,
        Head { ty, class, span, .. }: Head,
        derived: Derived,
        overlap: Option<tyfam_types::Overlap>,
    ) -> Checks<Instance<'a>> {
        let id = self.add_instance(&ty, overlap, span)?;
        for family in self.globals.classes.families_of.get(&class).cloned().unwrap_or_default() {
            match derived {
                Derived::Stock(stock, data) => self.add_rep(family, &ty, (stock, data), span)?,
                Derived::Coerced(source, _) => self.borrow_equation(family, &ty, source, span),
                Derived::Anyclass => self.apply_default_equation(family, &ty, span),
            }
        }
        Ok(Instance { id, ty, body: Body::Derived(derived), span })
    }
}
