//! The ambiguity check: if `f :: t`, then `g :: t; g = f` must check. Otherwise no call of `f` could.

use rustc_hash::FxHashSet;
use tyfam_base::{Span, Symbol};
use tyfam_resolve::tree::{Extension, SigType, ValueId};
use tyfam_types::{Constraints, Flags, ScopeId, Status, TyCon, Type, Types};

use crate::cause::{Expectation, ScopeKind, Subject, Why};
use crate::checker::{Checker, Checks};
use crate::toplevel::Title;

/// A declared type whose check must wait for the instances and equations.
pub(crate) struct Unchecked {
    ty: Type,
    span: Span,
    name: Option<Symbol>,
}

impl<'a> Checker<'a> {
    /// The type that the signature of a value stands for, if it is valid.
    pub fn value_signature(
        &mut self,
        written: &'a SigType<'a>,
        span: Span,
        name: Option<ValueId>,
    ) -> Checks<Type> {
        let ty = self.signature_type(written, Type::TYPE)?;
        self.check_ambiguity(ty, span, name.map(|name| self.names.values[name].name))?;
        Ok(ty)
    }

    pub fn check_later(&mut self, ty: Type, span: Span, name: Option<Symbol>) {
        if !self.builtins.is_loading {
            self.declarations.unchecked.push(Unchecked { ty, span, name });
        }
    }

    pub fn check_declared_types(&mut self) {
        for Unchecked { ty, span, name } in std::mem::take(&mut self.declarations.unchecked) {
            self.begin(Title::Other("the ambiguity check"), span);
            if self.check_ambiguity(ty, span, name).is_err() {
                self.env.ambiguous.extend(name);
            }
        }
    }

    pub fn check_ambiguity(&mut self, ty: Type, span: Span, name: Option<Symbol>) -> Checks {
        let is_allowed = self.extensions.has(Extension::AllowAmbiguousTypes);
        if self.is_determined_by_its_shape(ty) || (is_allowed && !self.has_false_context(ty, span))
        {
            return Ok(());
        }
        self.off_the_record(|this| {
            let ((), scope, wanteds) = this.capture(span, ScopeKind::Polytype, |this| {
                this.subsume(span, Subject::Expression, ty, Expectation { ty, why: Why::Context });
            });
            let was_starved = this.session.is_starved();
            match this.solve(scope, wanteds) {
                residual if residual.is_empty() && this.session.is_starved() && !was_starved => {
                    Err(this.explain_endless_context(span))
                }
                residual if residual.is_empty() => Ok(()),
                residual if is_allowed && !this.refutes_an_unknown(&residual) => Ok(()),
                residual => Err(this.explain_ambiguous_type(ty, span, name, &residual)),
            }
        })
    }

    /// Unless the givens of `ty` contradict one another, its own skolems are a choice that will do.
    fn has_false_context(&mut self, ty: Type, span: Span) -> bool {
        self.find_head(ty, |con| con == TyCon::EQUALITY).is_some()
            && self.off_the_record(|this| {
                let (innermost, ..) = this.capture(span, ScopeKind::Polytype, |this| {
                    this.skolemise(ty, span, ScopeKind::Polytype);
                    this.scope
                });
                let mut solver = this.solver();
                solver.enter(innermost);
                solver.is_inaccessible()
            })
    }

    /// `AllowAmbiguousTypes` leaves a variable to the caller, unless no choice of it could do.
    fn refutes_an_unknown(&self, residual: &Constraints) -> bool {
        let mut found = false;
        residual.for_each_wanted(ScopeId::OUTERMOST, &mut |_, wanted| {
            found |= wanted.status == Status::Refuted
                && wanted.predicate.types().any(|ty| self.store.has(ty, Flags::FLEX));
        });
        found
    }

    /// Whether each variable of `ty` occurs in its body outside every family. Unification alone then
    /// finds them all, and the wanteds are the givens.
    fn is_determined_by_its_shape(&mut self, ty: Type) -> bool {
        let (mut bound, mut parts, mut body) = (Types::new(), Types::new(), ty);
        while let Some(scheme) = self.as_scheme(body) {
            bound.extend_from_slice(&self.store[scheme.vars]);
            parts.extend_from_slice(&self.store[scheme.context]);
            body = scheme.body;
        }
        // A given that reduces for ever would spoil every use, so it is tried here.
        if self.extensions.has(Extension::UndecidableInstances)
            && parts.iter().any(|&it| self.store.has(it, Flags::FAMILY))
        {
            return false;
        }
        if bound.is_empty() || (parts.is_empty() && !self.store.has(body, Flags::FAMILY)) {
            return true;
        }
        let mut bound: FxHashSet<Type> = bound.into_iter().collect();
        let visible = self.variables_outside_families(body);
        self.store.free_variables(&visible).iter().for_each(|var| _ = bound.remove(var));
        parts.push(body);
        bound.is_empty() || !self.store.free_variables(&parts).iter().any(|var| bound.contains(var))
    }

    fn variables_outside_families(&mut self, ty: Type) -> Vec<Type> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = vec![self.store.resolve(ty)];
        while let Some(part) = pending.pop() {
            if !self.store.has(part, Flags::FAMILY) {
                found.push(part);
            } else if !self.store.is_family(part) && seen.insert(part) {
                pending.extend(&self.store[self.store.children(part)]);
            }
        }
        found
    }
}
