//! A group of top-level declarations: one run of the solver for each, and the result of them all.

use std::mem::swap;

use rustc_hash::FxHashSet;
use tyfam_base::{Id, Span};
use tyfam_resolve::tree::{self, Binding, BindingGroup, Function, Method, TypeDecl, ValueId};
use tyfam_types::{Constraints, Flags, Level, ScopeId, Status, Store, Type};

use super::{Inference, names_of, span_of};
use crate::decl::Instance;
use crate::defaulting::apply_defaults;
use crate::globals::Variable;
use crate::residual::{self, any_wanted};
use crate::result::{DeclarationId, Failure, Inferred, Local, Query, Recording, Rule, Title};
use crate::solvers::Solvers;
use crate::{Globals, Options, Tracing};

/// What is checked by one run of the solver.
#[derive(Clone, Copy)]
pub(crate) enum Unit<'u, 'a> {
    /// One of the parts of a group.
    Bindings(&'a BindingGroup<'a>, &'a [Binding<'a>]),
    DefaultMethod(&'a TypeDecl<'a>, &'a Function<'a>),
    /// All of an instance but the methods that it writes.
    Instance(&'u Instance<'a>),
    Method(&'u Instance<'a>, &'a Method<'a>),
    /// The selector of a field, and where that is declared. It is checked only to make Core.
    Selector(ValueId, Span),
    Query(&'a tree::Query<'a>),
}

impl<'a> Unit<'_, 'a> {
    fn heading(self) -> (Title<'a>, Span) {
        match self {
            Unit::Bindings(_, bindings) => (Title::Bindings(bindings), span_of(bindings)),
            Unit::DefaultMethod(_, function) => (Title::Value(function.name), function.span),
            Unit::Instance(instance) => (Title::Instance(instance.ty.head), instance.span),
            Unit::Method(instance, method) => {
                (Title::Method(instance.ty.head, method.function.name), method.function.span)
            }
            Unit::Selector(_, span) => (Title::Other, span),
            Unit::Query(query) => (Title::Other, query.span),
        }
    }

    /// The top-level variables that it binds.
    pub fn names(self) -> impl Iterator<Item = ValueId> + use<'a> {
        names_of(if let Unit::Bindings(_, bindings) = self { bindings } else { &[] })
    }

    /// Even one that is skipped as wrong may have been meant to settle such a variable.
    pub fn may_use_shared(self, globals: &Globals<'_>) -> bool {
        let is_shared = |&name: &ValueId| matches!(globals.values.variable(name), Variable::Shared);
        match self {
            Unit::Bindings(group, _) => group.mentions.iter().any(is_shared),
            Unit::DefaultMethod(..) | Unit::Method(..) => true,
            Unit::Instance(_) | Unit::Selector(..) | Unit::Query(_) => false,
        }
    }

    /// Whether the types in scope in the declaration at `focus` may depend on checking it.
    pub fn bears_on(self, focus: Span, globals: &Globals<'_>) -> bool {
        let own = self.heading().1;
        own.start < focus.end && focus.start < own.end
            || self.names().any(|name| globals.values.signature(name).is_none())
    }

    pub fn bytes(self) -> usize {
        match self {
            Unit::Bindings(_, all) => all.chunks(1).map(|it| span_of(it).range().len()).sum(),
            _ => self.heading().1.range().len(),
        }
    }
}

/// Whether the units of a group may share variables.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sharing {
    Alone,
    Together,
}

pub(crate) struct Group<'i, 'a> {
    inference: Inference<'i, 'a>,
    options: &'i Options,
    /// The residuals that mention a variable of the top level, which a later unit may settle.
    postponed: Constraints,
    failures: Vec<Failure>,
    recordings: Vec<Recording>,
    queries: Vec<Query>,
}

impl<'i, 'a> Group<'i, 'a> {
    pub fn new(
        globals: &'i Globals<'a>,
        store: &'i mut Store,
        solvers: &'i mut Solvers,
        options: &'i Options,
    ) -> Self {
        let mut inference = Inference::new(globals, None, store, solvers, ScopeId::OUTERMOST);
        inference.notes_types = options.typed_spans;
        inference.emit.derivation.is_recording = options.derivation;
        let (postponed, failures, recordings, queries) = Default::default();
        Group { inference, options, postponed, failures, recordings, queries }
    }

    /// Takes over the memory of the lists that nearly every group fills.
    pub fn reuse(&mut self, old: &mut Inferred<'a>) {
        /// Or one huge group would make clearing slow for all later ones.
        const MOST_LOCALS: usize = 100;
        let Inference { context, emit, faults, notes, .. } = &mut self.inference;
        old.declarations.truncate(DeclarationId::from_index(0));
        old.scopes.0.clear();
        old.notes.matches.clear();
        old.locals.values.clear();
        old.locals.values.shrink_to(MOST_LOCALS);
        swap(&mut faults.declarations, &mut old.declarations);
        swap(&mut emit.scope_causes, &mut old.scopes);
        swap(&mut notes.matches, &mut old.notes.matches);
        swap(&mut context.locals.values, &mut old.locals.values);
    }

    /// Checks `unit`, and tells whether it shares no variable with other units.
    ///
    /// By the monomorphism restriction, `n = 1` has one type, which any use of `n` may settle.
    pub fn alone(&mut self, unit: Unit<'_, 'a>) -> bool {
        self.check(unit, Sharing::Alone);
        !self.inference.context.needs_sharing
    }

    /// The result of all the units that share variables. If the module `has_gaps`, what was lost may
    /// have settled those.
    pub fn together(mut self, units: &[Unit<'_, 'a>], has_gaps: bool) -> Inferred<'a> {
        units.iter().for_each(|&unit| self.check(unit, Sharing::Together));
        let is_tainted = self.inference.faults.declarations.iter().any(|it| it.1.is_tainted);
        let has_gaps = self.drop_doubts() || is_tainted || has_gaps;
        let (postponed, this) = (std::mem::take(&mut self.postponed), &mut self.inference);
        postponed.for_each_wanted(ScopeId::OUTERMOST, &mut |_, wanted| {
            this.faults.declarations[this.emit.causes[wanted.origin].declaration].is_tainted |=
                has_gaps;
        });
        let place = units.last().map_or(Span::NOWHERE, |it| it.heading().1);
        self.declaration(Title::End, place, units.iter().map(|it| it.bytes()).sum(), |group| {
            let residual = group.solve(postponed);
            group.conclude(residual);
        });
        self.finish()
    }

    /// A unit that is wrong anyway does not wait for its unknowns, so what is open in it is no error.
    /// Tells whether there is such a unit.
    fn drop_doubts(&mut self) -> bool {
        let is_open = |it: &Failure| it.wanted.status == Status::Open;
        let hopeless: FxHashSet<_> =
            self.failures.iter().filter(|it| !is_open(it)).map(|it| it.cause.declaration).collect();
        let has_unknown = |it: &Failure| {
            it.wanted.predicate.types().any(|ty| self.inference.emit.store.has(ty, Flags::FLEX))
        };
        self.failures.retain(|it| {
            !(is_open(it) && has_unknown(it) && hopeless.contains(&it.cause.declaration))
        });
        !hopeless.is_empty()
    }

    fn check(&mut self, unit: Unit<'_, 'a>, sharing: Sharing) {
        let (title, span) = unit.heading();
        self.declaration(title, span, unit.bytes(), |group| {
            group.infer(unit);
            let wanteds = std::mem::take(&mut group.inference.emit.wanteds);
            let residual = group.solve(wanteds);
            match sharing {
                Sharing::Alone if group.leaves_a_variable(unit, &residual) => {
                    group.inference.context.needs_sharing = true
                }
                Sharing::Together if group.may_yet_be_settled(&residual) => {
                    group.postponed.append(residual)
                }
                _ => group.conclude(residual),
            }
        });
        if !self.inference.faults.current().is_sound() {
            unit.names().for_each(|name| self.withdraw(name));
        }
    }

    fn infer(&mut self, unit: Unit<'_, 'a>) {
        let declaration = Rule::Declaration(self.inference.emit.declaration);
        self.inference.scoped_by(declaration, |this| match unit {
            Unit::Bindings(group, bindings) => {
                let plan = this.plan(group);
                this.by(Rule::Bindings(bindings), |this| this.bindings(bindings, plan));
            }
            Unit::DefaultMethod(class, function) => this
                .by(Rule::DefaultMethod(function.name), |this| {
                    this.default_method(class, function)
                }),
            Unit::Instance(instance) => this.instance(instance),
            Unit::Method(instance, method) => this
                .by(Rule::Method(instance.id, method.function.name), |this| {
                    this.instance_method(instance, method)
                }),
            Unit::Selector(label, span) => {
                this.by(Rule::Selector(label), |this| this.selector(label, span))
            }
            Unit::Query(query) => self.queries.extend(this.query(query, self.options)),
        });
    }

    /// Runs `work` as a new declaration of so many `bytes`, within its budget.
    fn declaration(
        &mut self,
        title: Title<'a>,
        span: Span,
        bytes: usize,
        work: impl FnOnce(&mut Self),
    ) {
        let (this, failures) = (&mut self.inference, self.failures.len());
        let id = this.faults.begin(title, span);
        this.solvers.begin(this.emit.store, bytes);
        this.emit.declaration = id;
        match self.options.records_proofs() && !matches!(title, Title::Other) {
            true => self.recorded(title, work),
            false => work(self),
        }
        let this = &mut self.inference;
        if this.emit.store.is_exhausted() {
            this.faults.exhausted();
            this.notes.holes.retain(|hole| hole.declaration != id);
            this.context.needs_sharing = false;
            self.failures.truncate(failures);
        }
        this.solvers.end(this.emit.store);
    }

    /// Keeps the proofs of `work`, and its trace if that is asked for.
    fn recorded(&mut self, title: Title<'a>, work: impl FnOnce(&mut Self)) {
        let (is_traced, this) = (self.is_traced(title), &mut self.inference);
        if is_traced {
            this.solvers.derivation.start_trace(this.emit.store);
        }
        let first = this.emit.store.proofs.obligations.len();
        work(self);
        let this = &mut self.inference;
        let obligations = first..this.emit.store.proofs.obligations.len();
        let trace = this.solvers.derivation.take_trace();
        let has_steps = trace.as_ref().is_some_and(|trace| !trace.steps.is_empty());
        let is_asked_for = is_traced && matches!(self.options.tracing, Tracing::Only(_));
        if has_steps || is_asked_for || !obligations.is_empty() {
            self.recordings.push(Recording {
                declaration: this.emit.declaration,
                obligations,
                trace,
            });
        }
    }

    fn is_traced(&self, title: Title<'a>) -> bool {
        let wanted = match &self.options.tracing {
            Tracing::Only(name) => name,
            tracing => return *tracing == Tracing::Declarations,
        };
        let (names, store) = (self.inference.globals.names, &self.inference.emit.store);
        let is_wanted = |id| store.names.text(names.values[id].name) == wanted;
        match title {
            Title::Bindings(bindings) => names_of(bindings).any(is_wanted),
            Title::Value(name) | Title::Method(_, name) => is_wanted(name),
            Title::Types(_) | Title::Instance(_) | Title::End | Title::Other => false,
        }
    }

    fn solve(&mut self, wanteds: Constraints) -> Constraints {
        let this = &mut self.inference;
        let wanteds = if this.is_abandoned() { Constraints::default() } else { wanteds };
        this.solvers.solve(this.emit.store, ScopeId::OUTERMOST, wanteds)
    }

    /// Whether a wanted of `residual` will fail whatever the rest of the module says.
    fn is_hopeless(residual: &Constraints) -> bool {
        any_wanted(residual, |wanted| wanted.status != Status::Open)
    }

    /// Whether `unit` may be right, and a type that it infers has an unknown.
    fn leaves_a_variable(&mut self, unit: Unit<'_, 'a>, residual: &Constraints) -> bool {
        let this = &mut self.inference;
        let is_open = |name| matches!(this.context.locals.values.get(&name), Some(Local::Typed(it)) if !it.is_closed);
        unit.names().any(is_open)
            && !this.faults.current().is_tainted
            && !Group::is_hopeless(residual)
    }

    /// Whether `residual` mentions a flexible variable that other units can see.
    fn may_yet_be_settled(&mut self, residual: &Constraints) -> bool {
        let (store, mut types) = (&mut *self.inference.emit.store, Vec::<Type>::new());
        residual.for_each_wanted(ScopeId::OUTERMOST, &mut |_, wanted| {
            types.extend(wanted.predicate.types().filter(|&ty| store.has(ty, Flags::FLEX)));
        });
        types.extend(residual.implications.iter().filter_map(|it| it.waits_on.as_ref()).flatten());
        let mut variables = store.free_variables(&types).into_iter();
        variables.any(|var| {
            store.as_flex(var).is_some_and(|var| store.flex_level(var) == Level::OUTERMOST)
        }) && !Group::is_hopeless(residual)
            && !store.is_exhausted()
    }

    /// Defaults what it can in `residual`, and keeps the rest as failures.
    fn conclude(&mut self, mut residual: Constraints) {
        let this = &mut self.inference;
        if residual.is_empty() {
            return;
        }
        // In a declaration that is wrong anyway, defaulting would only make messages speak of `Integer`.
        let is_wrong = |wanted: &tyfam_types::Wanted| wanted.status == Status::Refuted;
        if matches!(this.faults.current().title, Title::End) || !any_wanted(&residual, is_wrong) {
            residual = apply_defaults(
                this.globals,
                this.emit.store,
                this.solvers,
                ScopeId::OUTERMOST,
                residual,
            );
        }
        let starvation = this.solvers.starvation().map(Box::new);
        // If defaulting has run out of fuel, that is why it found no type.
        let is_cut_short =
            starvation.is_some() && !any_wanted(&residual, |it| it.status != Status::Open);
        for mut failure in residual::failures(this.emit.store, &this.emit.causes, &residual) {
            if is_cut_short {
                failure.wanted.status = Status::OutOfFuel;
            }
            let declaration = &mut this.faults.declarations[failure.cause.declaration];
            if !std::mem::replace(&mut declaration.has_failures, true) {
                declaration.starvation = starvation.clone();
            }
            self.failures.push(failure);
        }
    }

    /// A type inferred from a wrong definition would only mislead those who use it.
    fn withdraw(&mut self, name: ValueId) {
        let context = &mut self.inference.context;
        if context.signature(name).is_none() {
            let local = context.locals.values.entry(name).or_insert(Local::Absent);
            if let Local::Typed(typing) = *local {
                *local = Local::Withdrawn(typing);
            }
        }
    }

    #[inline]
    pub fn finish(self) -> Inferred<'a> {
        let Group {
            inference: Inference { context, emit, faults, notes, .. },
            failures,
            recordings,
            queries,
            ..
        } = self;
        let (declarations, faults, locals, scopes) =
            (faults.declarations, faults.found, context.locals, emit.scope_causes);
        Inferred {
            declarations,
            faults,
            failures,
            locals,
            scopes,
            notes,
            derivation: emit.derivation,
            recordings,
            queries,
        }
    }
}
