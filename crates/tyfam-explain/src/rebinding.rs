//! A local signature binds a new variable, where an outer one was meant:
//!
//! ```text
//! twice :: a -> [a]
//! twice x = [y, y] where { y :: a; y = x }
//! ```

use tyfam_base::{Id, Span};
use tyfam_resolve::tree::ValueId;
use tyfam_types::{Predicate, Quantifiers, ScopeId, Type};

use crate::draft::{Draft, Effort};
use crate::{SEARCHED, prefix_form, printer};
use tyfam_infer::result::{ScopeCause, ScopeKind};

const MOST_VARIABLES: usize = 16;

impl Draft<'_, '_, '_> {
    /// If `predicate` would hold with outer variables for those of local signatures, labels one
    /// such pair and says how to make them one.
    pub fn rebinding(&mut self, predicate: Predicate) -> Option<String> {
        let variables = self.store.free_variables(&predicate.types().collect::<Vec<_>>());
        let pairs = variables.into_iter().take(MOST_VARIABLES).filter_map(|inner| {
            let outer = self.namesake(inner, self.local_binder(inner)?)?;
            Some((inner, outer))
        });
        let (inners, outers): (Vec<Type>, Vec<Type>) = pairs.unzip();
        let meant = predicate.map(|ty| self.store.substitute(&inners, &outers, ty));
        let (inner, outer) = match predicate {
            _ if !inners.is_empty() && self.would_hold(meant, &[]) => (inners[0], outers[0]),
            Predicate::Equal(left, right) => [(left, right), (right, left)]
                .into_iter()
                .find(|it| self.has_no_name_for(it.0, it.1))?,
            Predicate::Holds(_) => return None,
        };
        let (scope, cause) = self.binder_of(inner)?;
        self.introduce(inner);
        let written = self.call(self.store.binder(outer).name);
        match self.binder_of(outer)?.1 {
            // The message has no other use for it, so it needs no numbered name.
            ScopeCause { span, kind: ScopeKind::Signature(_) } if self.ty(outer) != written => {
                self.related(span, format!("the outer {written} is bound here"));
            }
            _ => _ = self.introduce(outer),
        }
        let cure = self.way_to_mean(outer, inner, scope)?;
        let (name, source) =
            (self.call(self.store.binder(inner).name), self.describe_scope(cause.kind));
        Some(format!(
            "The {name} in {source} is a new variable, which stands for every type.\n{cure}"
        ))
    }

    /// Nothing determines `unknown` in `natVal (Proxy :: Proxy n)`, if that `n` is a new variable.
    /// `here` is the function that needs `constraint`.
    pub fn rebinding_annotation(
        &mut self,
        constraint: Type,
        unknown: Type,
        here: Span,
    ) -> Option<String> {
        let &home = self.scopes.first().filter(|_| self.effort == Effort::Thorough)?;
        let level = self.store.scopes[home].level;
        let later =
            (home.index() + 1..self.store.scopes.next_id().index()).map(ScopeId::from_index);
        let inside = later.take_while(|&it| self.store.scopes[it].level > level).take(SEARCHED);
        let (scope, cause) =
            inside.filter_map(|it| Some((it, self.cause_of(it)?))).find(|(_, cause)| {
                matches!(cause.kind, ScopeKind::Annotation) && cause.span.start >= here.end
            })?;
        for inner in self.store.scopes[scope].skolems.clone().into_iter().take(MOST_VARIABLES) {
            let Some(outer) = self.namesake(inner, scope) else { continue };
            let meant = self.choose(constraint, unknown, outer);
            if self.holds(meant) {
                let name = self.call(self.store.binder(inner).name);
                self.related(
                    cause.span,
                    format!("this {name} is a new variable, so it says nothing"),
                );
                return self.way_to_mean(outer, inner, scope);
            }
        }
        None
    }

    /// The signature or annotation that binds `var`.
    fn local_binder(&self, var: Type) -> Option<ScopeId> {
        let (scope, cause) = self.binder_of(var)?;
        matches!(cause.kind, ScopeKind::Signature(_) | ScopeKind::Annotation).then_some(scope)
    }

    /// The nearest variable around `scope` with the name of `var`.
    fn namesake(&self, var: Type, scope: ScopeId) -> Option<Type> {
        let name = self.store.binder(var).name?;
        let around = self.scopes.iter().filter(|&&it| it < scope);
        let mut skolems = around.flat_map(|&it| &self.store.scopes[it].skolems).take(SEARCHED);
        skolems
            .find(|&&it| self.store.binder(it).name == Some(name) && !self.is_unknown(it))
            .copied()
    }

    /// Whether the local `inner` stands for an `outer` whose name the user has not chosen.
    fn has_no_name_for(&self, inner: Type, outer: Type) -> bool {
        self.local_binder(inner).zip(self.binder_of(outer)).is_some_and(
            |(local, (scope, cause))| {
                scope < local && matches!(cause.kind, ScopeKind::Method(..) | ScopeKind::Pattern(_))
            },
        )
    }

    /// How `inner`, which `scope` binds, could be `outer` instead.
    fn way_to_mean(&mut self, outer: Type, inner: Type, scope: ScopeId) -> Option<String> {
        let name = self.text(self.store.binder(inner).name?).to_owned();
        let unbind = self.inferred.notes.explicit.contains(&scope);
        let removal = format!("take `{name}` out of the inner `forall`");
        let scopes = self.scopes.clone();
        if let Some(&nickname) = self.nicknames(&scopes).get(&outer)
            && self.text(nickname) != name
        {
            return Some(format!("To mean the outer one, write `{}`.", self.text(nickname)));
        }
        Some(match (self.bring_into_scope(outer, &name), unbind) {
            (Some(step), true) => format!("To mean the outer one, {removal}, and {step}"),
            (Some(step), false) => format!("To mean the outer one, {step}"),
            (None, _) => format!("To mean the outer one, {removal}."),
        })
    }

    /// What would let a local type call `var` by `name`, unless it can already.
    pub fn bring_into_scope(&mut self, var: Type, name: &str) -> Option<String> {
        let (scope, cause) = self.binder_of(var)?;
        let scopes = self.scopes.clone();
        let skolems = self.store.scopes[scope].skolems.clone();
        let names = skolems.iter().filter_map(|&var| self.store.binder(var).name);
        let all = names.map(|name| self.text(name)).collect::<Vec<_>>().join(" ");
        match cause.kind {
            _ if self.nicknames(&scopes).contains_key(&var) => None,
            _ if self.inferred.notes.explicit.contains(&scope) => None,
            ScopeKind::Signature(function) => Some(format!(
                "start the signature of `{}` with `forall {all}.`",
                self.value_name(function)
            )),
            ScopeKind::Annotation => {
                Some(format!("start the outer annotation with `forall {all}.`"))
            }
            ScopeKind::Method(method, ty) => {
                let at = skolems.iter().position(|&it| it == var)?;
                let signature = self.instance_signature(method, ty, at, name)?;
                Some(format!(
                    "give the method a signature with `forall`, in the instance:\n  {signature}"
                ))
            }
            ScopeKind::Pattern(_) | ScopeKind::Polytype => {
                Some(format!("name it by a signature in the pattern, as in `(x :: {name})`."))
            }
            _ => None,
        }
    }

    /// `method :: ty`, in which the variable number `at` is called `name`.
    fn instance_signature(
        &mut self,
        method: ValueId,
        ty: Type,
        at: usize,
        name: &str,
    ) -> Option<String> {
        let ty = self.store.zonk(ty);
        let scheme = self.store.as_scheme(ty)?;
        let mut printer = printer();
        for var in self.store.free_variables(&[ty]) {
            printer.reserve(self.store, var);
        }
        printer.name(*self.store[scheme.vars].get(at)?, name);
        let shown = printer.signature(self.store, ty, Quantifiers::Explicit);
        Some(format!("{} :: {shown}", prefix_form(self.value_name(method))))
    }
}
