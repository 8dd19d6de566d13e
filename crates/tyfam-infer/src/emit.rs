//! Building the tree of constraints: wanteds, and the implications around them.

use tyfam_base::Span;
use tyfam_types::{Constraints, FlexRole, Implication, Level, Origin, Predicate, ScopeId, Type};

use crate::cause::{Cause, Need, Reason, ScopeCause, ScopeKind};
use crate::checker::Checker;

/// An implication that is still being built, around the current one.
pub(crate) struct Enclosing {
    scope: ScopeId,
    wanteds: Constraints,
}

impl<'a> Checker<'a> {
    pub fn fresh(&mut self, kind: Type) -> Type {
        self.fresh_at(kind, self.level)
    }

    pub fn fresh_at(&mut self, kind: Type, level: Level) -> Type {
        self.store.new_flex(kind, level, FlexRole::Unknown(None))
    }

    /// A flexible variable for the type of a value, or for a kind.
    pub fn fresh_type(&mut self) -> Type {
        self.fresh(Type::TYPE)
    }

    pub fn origin(&mut self, span: Span, reason: Reason) -> Origin {
        let declaration = self.declarations.current;
        self.causes.push(Cause { span, scope: self.scope, declaration, reason })
    }

    pub fn emit(&mut self, predicate: Predicate, origin: Origin) {
        let wanted = self.store.new_wanted(predicate, self.scope, origin);
        self.wanteds.simple.push(wanted);
    }

    pub fn want(&mut self, constraint: Type, span: Span, need: Need) {
        let origin = self.origin(span, Reason::Constraint { constraint, need });
        let predicate = self.store.predicate(constraint);
        self.emit(predicate, origin);
    }

    /// Starts an implication. It lasts until the end of the enclosing [`Checker::scoped`].
    pub fn open_scope(&mut self, span: Span, kind: ScopeKind<'a>) {
        let wanteds = std::mem::take(&mut self.wanteds);
        self.enclosing.push(Enclosing { scope: self.scope, wanteds });
        self.scope = self.store.new_scope(self.scope);
        self.level = self.store.scopes[self.scope].level;
        *self.scope_causes.entry(self.scope) = Some(ScopeCause { span, kind });
    }

    /// Gives the current implication its skolems and givens.
    pub fn assume(&mut self, skolems: &[Type], givens: &[Type]) {
        self.store.scopes[self.scope].skolems.extend_from_slice(skolems);
        for &given in givens {
            self.store.add_given(self.scope, given);
        }
    }

    /// Ends the current implication, and hands it to the caller.
    pub fn leave_scope(&mut self) -> (ScopeId, Constraints) {
        let outer = self.enclosing.pop().expect("a scope is open");
        self.level = self.store.scopes[outer.scope].level;
        (
            std::mem::replace(&mut self.scope, outer.scope),
            std::mem::replace(&mut self.wanteds, outer.wanteds),
        )
    }

    pub fn emit_implication(&mut self, scope: ScopeId, wanteds: Constraints) {
        if !wanteds.is_empty() {
            self.wanteds.implications.push(Implication::new(scope, wanteds));
        }
    }

    /// Runs `f`, and emits the implications that it opened.
    #[inline]
    pub fn scoped<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let depth = self.enclosing.len();
        let result = f(self);
        while self.enclosing.len() > depth {
            let (scope, wanteds) = self.leave_scope();
            self.emit_implication(scope, wanteds);
        }
        result
    }

    /// Runs `f` in an implication of its own, and returns that instead of emitting it.
    pub fn capture<R>(
        &mut self,
        span: Span,
        kind: ScopeKind<'a>,
        f: impl FnOnce(&mut Self) -> R,
    ) -> (R, ScopeId, Constraints) {
        self.open_scope(span, kind);
        let result = self.scoped(f);
        let (scope, wanteds) = self.leave_scope();
        (result, scope, wanteds)
    }

    pub fn solve(&mut self, scope: ScopeId, wanteds: Constraints) -> Constraints {
        if wanteds.is_empty() { wanteds } else { self.solver().solve(scope, wanteds) }
    }
}
