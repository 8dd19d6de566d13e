//! The state of the typing rules, which lives for one group of bindings.

use tyfam_base::{Span, Symbol};
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{Con, Known, SigType, Signature, ValueId};
use tyfam_types::{ScopeId, Store, Type};

use super::expected::Slot;
use crate::Globals;
use crate::emit::Emitter;
use crate::globals::{Constructor, Variable};
use crate::kinds::{Kinds, TypeScope};
use crate::result::{
    Checks, FaultKind, Faults, Local, Locals, Need, Noted, Notes, Rule, Step, TermFault, TypedSpan,
    Typing,
};
use crate::solvers::Solvers;
use crate::validity::ambiguity::{self, Stated};

/// It reads the globals, and changes only its own variables and scratch types.
pub(crate) struct Inference<'i, 'a> {
    pub(super) globals: &'i Globals<'a>,
    pub(super) context: Context<'i, 'a>,
    pub(super) emit: Emitter<'i, 'a>,
    pub(super) solvers: &'i mut Solvers,
    pub(super) slots: Vec<Slot>,
    pub(super) faults: Faults<'a>,
    pub(super) notes: Notes<'a>,
    pub(super) notes_types: bool,
    /// A name to take for the hole at this place, while a definition is tried again.
    pub(super) filling: Option<(Span, Entity)>,
}

/// The typing context: what the variables in scope stand for.
pub(super) struct Context<'c, 'a> {
    globals: &'c Globals<'a>,
    /// Those of a finished group, while a part of it is tried again.
    finished: Option<&'c Locals<'a>>,
    pub locals: Locals<'a>,
    pub written: TypeScope,
    /// Whether a [shared](Variable::Shared) variable has been looked up, so that all is in vain.
    pub needs_sharing: bool,
}

impl<'c, 'a> Context<'c, 'a> {
    #[inline]
    fn local(&self, id: ValueId) -> Option<Local> {
        self.locals.values.get(&id).or_else(|| self.finished?.values.get(&id)).copied()
    }

    #[inline]
    pub fn typing(&mut self, id: ValueId) -> Option<Typing> {
        match (self.globals.values.variable(id), self.local(id)) {
            (_, Some(Local::Typed(typing))) => Some(typing),
            (Variable::Typed(ty), None) => Some(Typing { ty, is_closed: true }),
            (Variable::Shared, None) => {
                self.needs_sharing = true;
                None
            }
            _ => None,
        }
    }

    #[inline]
    pub fn signature(&self, id: ValueId) -> Option<&'a Signature<'a>> {
        self.locals.signatures.get(&id).copied().or_else(|| self.globals.values.signature(id))
    }

    #[inline]
    pub fn bind(&mut self, id: ValueId, ty: Type, is_closed: bool) {
        self.locals.values.insert(id, Local::Typed(Typing { ty, is_closed }));
    }

    /// Leaves `id` with no type, so that its uses add no errors.
    pub fn unbind(&mut self, id: ValueId) {
        self.locals.values.insert(id, Local::Absent);
    }
}

impl<'i, 'a> Inference<'i, 'a> {
    /// An inference inside the implication `scope`, perhaps among the `finished` locals of another.
    pub(super) fn new(
        globals: &'i Globals<'a>,
        finished: Option<&'i Locals<'a>>,
        store: &'i mut Store,
        solvers: &'i mut Solvers,
        scope: ScopeId,
    ) -> Self {
        let (locals, written, slots, faults, notes) = Default::default();
        let context = Context { globals, finished, locals, written, needs_sharing: false };
        let emit = Emitter::new(store, scope, solvers.is_eager);
        Inference {
            globals,
            context,
            emit,
            solvers,
            slots,
            faults,
            notes,
            notes_types: false,
            filling: None,
        }
    }

    /// Whether whatever is inferred from now on will be thrown away.
    #[inline]
    pub(super) fn is_abandoned(&self) -> bool {
        self.context.needs_sharing || self.emit.store.is_exhausted()
    }

    #[inline]
    pub(super) fn kinds(&mut self) -> Kinds<'_, 'a> {
        let (Emitter { store, scope, level, .. }, faults) = (&mut self.emit, &mut self.faults);
        let written = &mut self.context.written;
        Kinds { globals: self.globals, store, written, faults, scope: *scope, level: *level }
    }

    pub(super) fn reject<T>(&mut self, span: Span, fault: impl Into<FaultKind>) -> Checks<T> {
        Err(self.faults.report(span, self.emit.scope, fault.into()))
    }

    /// Runs `f`, and emits the implications that it opened.
    #[inline]
    pub(super) fn scoped<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let depth = self.emit.depth();
        let result = f(self);
        self.emit.close_scopes(depth);
        result
    }

    /// Runs `f` as a use of `rule`, in the derivation.
    #[inline]
    pub(super) fn by<R>(&mut self, rule: Rule<'a>, f: impl FnOnce(&mut Self) -> R) -> R {
        let first = self.emit.derivation.begin(rule);
        let result = f(self);
        self.emit.derivation.end(first);
        result
    }

    /// [`Inference::scoped`] and [`Inference::by`] at once.
    #[inline]
    pub(super) fn scoped_by(&mut self, rule: Rule<'a>, f: impl FnOnce(&mut Self)) {
        self.by(rule, |this| this.scoped(f));
    }

    #[inline]
    pub(super) fn record(&mut self, step: Step<'a>) {
        self.emit.derivation.record(step);
    }

    /// Like [`Inference::scoped`], for the construct at `reach`, which has patterns of its own.
    #[inline]
    pub(super) fn reaching(&mut self, reach: Span, f: impl FnOnce(&mut Self)) {
        let outer = self.notes.unplaced.len();
        self.scoped(f);
        self.notes.place_refinements(outer, reach);
    }

    #[inline]
    pub(super) fn note_type(&mut self, span: Span, ty: Type, noted: Noted) {
        if self.notes_types && span != Span::NOWHERE {
            self.notes.typed_spans.push(TypedSpan { span, ty, scope: self.emit.scope, noted });
        }
    }

    #[inline]
    pub(super) fn lookup_variable(&mut self, id: ValueId, span: Span) -> Checks<Type> {
        match self.context.typing(id) {
            Some(typing) => Ok(typing.ty),
            None if matches!(self.globals.values.variable(id), Variable::HiddenField) => {
                self.reject(span, TermFault::HiddenSelector(id))
            }
            None => Err(self.faults.skip()),
        }
    }

    #[inline]
    pub(super) fn lookup_constructor(&mut self, con: Con) -> Checks<&'i Constructor> {
        self.globals.constructor(con).ok_or_else(|| self.faults.skip())
    }

    pub(super) fn want_known(&mut self, class: Known, ty: Type, span: Span, need: Need) {
        let constraint = self.globals.known_constraint(self.emit.store, class, ty);
        self.emit.want(constraint, span, need);
    }

    /// The type that the signature of a value stands for, if it is valid.
    pub(super) fn value_signature(
        &mut self,
        written: &'a SigType<'a>,
        span: Span,
        name: Option<ValueId>,
    ) -> Checks<Type> {
        let ty = self.kinds().signature_type(written, Type::TYPE)?;
        self.check_ambiguity(ty, span, name.map(|name| self.globals.names.values[name].name))?;
        Ok(ty)
    }

    pub(super) fn check_ambiguity(&mut self, ty: Type, span: Span, name: Option<Symbol>) -> Checks {
        let (stated, around) = (Stated { ty, span, name }, self.emit.scope);
        ambiguity::check(self.emit.store, self.solvers, self.globals.extensions, around, stated)
            .or_else(|fault| self.reject(span, fault))
    }
}
