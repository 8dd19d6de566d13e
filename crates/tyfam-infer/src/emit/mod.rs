//! Building the tree of constraints: wanteds, and the implications around them.

mod constructor;
mod default;
mod polytype;
mod unify;

use tyfam_base::{Id, IdVec, Span};
use tyfam_types::{
    Constraints, FlexRole, Implication, Level, Origin, Predicate, ScopeId, Store, Type, Types,
};

pub(crate) use self::unify::{OccursCheck, unify_now};
use crate::result::{
    Cause, DeclarationId, Derivation, Need, Position, Reason, Rule, ScopeCause, ScopeCauses,
    ScopeKind, Step,
};

/// It knows nothing of names or of the solver.
pub(crate) struct Emitter<'s, 'a> {
    pub store: &'s mut Store,
    /// Whether it unifies on the spot what it can.
    is_eager: bool,
    /// The declaration that the wanteds are for.
    pub declaration: DeclarationId,
    /// The innermost implication, its level, and the wanteds emitted in it so far.
    pub scope: ScopeId,
    pub level: Level,
    pub wanteds: Constraints,
    /// The implications that are still being built around it, with their wanteds.
    enclosing: Vec<(ScopeId, Constraints)>,
    pub causes: IdVec<Origin, Cause>,
    pub scope_causes: ScopeCauses<'a>,
    pub derivation: Derivation<'a>,
}

impl<'s, 'a> Emitter<'s, 'a> {
    pub fn new(store: &'s mut Store, scope: ScopeId, is_eager: bool) -> Self {
        let (level, declaration) = (store.scopes[scope].level, DeclarationId::from_index(0));
        let (wanteds, enclosing, causes, scope_causes, derivation) = Default::default();
        Emitter {
            store,
            is_eager,
            declaration,
            scope,
            level,
            wanteds,
            enclosing,
            causes,
            scope_causes,
            derivation,
        }
    }

    #[inline]
    pub fn position(&self) -> Position {
        Position { declaration: self.declaration, scope: self.scope }
    }

    #[inline]
    pub fn fresh(&mut self, kind: Type) -> Type {
        self.fresh_at(kind, self.level)
    }

    #[inline]
    pub fn fresh_at(&mut self, kind: Type, level: Level) -> Type {
        self.store.new_flex(kind, level, FlexRole::Unknown(None))
    }

    /// A flexible variable for the type of a value.
    #[inline]
    pub fn fresh_type(&mut self) -> Type {
        self.fresh(Type::TYPE)
    }

    /// Replaces `vars` in `types` by new flexible variables, and returns those.
    #[inline]
    pub fn freshen(&mut self, vars: &[Type], types: &mut [Type]) -> Types {
        self.store.freshen(vars, types, self.level)
    }

    pub fn origin(&mut self, span: Span, reason: Reason) -> Origin {
        self.causes.push(Cause { span, scope: self.scope, declaration: self.declaration, reason })
    }

    pub fn wanted(&mut self, predicate: Predicate, origin: Origin) {
        let wanted = self.store.new_wanted(predicate, self.scope, origin);
        self.derivation.record(Step::Wanted(predicate, wanted.hole));
        self.wanteds.simple.push(wanted);
    }

    pub fn want(&mut self, constraint: Type, span: Span, need: Need) {
        let origin = self.origin(span, Reason::Constraint { constraint, need });
        let predicate = self.store.predicate(constraint);
        self.wanted(predicate, origin);
    }

    /// Starts an implication. It lasts until the end of the enclosing [`Emitter::scoped`].
    pub fn open_scope(&mut self, span: Span, kind: ScopeKind<'a>) {
        self.enclosing.push((self.scope, std::mem::take(&mut self.wanteds)));
        self.scope = self.store.new_scope(self.scope);
        self.level = self.store.scopes[self.scope].level;
        self.derivation.record(Step::Scope(self.scope));
        self.scope_causes.0.push((self.scope, ScopeCause { span, kind }));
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
        let (scope, wanteds) = self.enclosing.pop().expect("a scope is open");
        self.level = self.store.scopes[scope].level;
        (std::mem::replace(&mut self.scope, scope), std::mem::replace(&mut self.wanteds, wanteds))
    }

    pub fn implication(&mut self, scope: ScopeId, wanteds: Constraints) {
        if !wanteds.is_empty() {
            self.wanteds.implications.push(Implication::new(scope, wanteds));
        }
    }

    /// How many implications are open.
    #[inline]
    pub fn depth(&self) -> usize {
        self.enclosing.len()
    }

    /// Emits the open implications, until only `depth` are left.
    #[inline]
    pub fn close_scopes(&mut self, depth: usize) {
        while self.enclosing.len() > depth {
            let (scope, wanteds) = self.leave_scope();
            self.implication(scope, wanteds);
        }
    }

    /// Runs `f`, and emits the implications that it opened.
    #[inline]
    pub fn scoped<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let depth = self.depth();
        let result = f(self);
        self.close_scopes(depth);
        result
    }

    /// Runs `f` as a use of `rule`, in the derivation.
    #[inline]
    pub fn by<R>(&mut self, rule: Rule<'a>, f: impl FnOnce(&mut Self) -> R) -> R {
        let first = self.derivation.begin(rule);
        let result = f(self);
        self.derivation.end(first);
        result
    }

    /// [`Emitter::scoped`] and [`Emitter::by`] at once.
    #[inline]
    pub fn scoped_by(&mut self, rule: Rule<'a>, f: impl FnOnce(&mut Self)) {
        self.by(rule, |this| this.scoped(f));
    }

    /// Runs `f` in an implication of its own, and returns that instead of emitting it.
    pub fn capture(
        &mut self,
        span: Span,
        kind: ScopeKind<'a>,
        f: impl FnOnce(&mut Self),
    ) -> (ScopeId, Constraints) {
        self.open_scope(span, kind);
        self.scoped(f);
        self.leave_scope()
    }
}
