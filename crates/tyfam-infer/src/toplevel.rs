//! The order of the passes over a module, and one run of the solver for each declaration.

use tyfam_base::{Code, Diagnostic, Id, IdVec, Span};
use tyfam_resolve::tree::{Binding, Module, TypeDecl, ValueId};
use tyfam_types::{Constraints, Flags, Level, ScopeId, Type};

use crate::checker::Checker;
use crate::decl::DerivingClause;
use crate::environment::Entry;
use crate::term::{Plan, names_of, span_of};
use crate::validity::Unchecked;

tyfam_base::id! {
    pub(crate) struct DeclarationId;
}

/// What a declaration is called in traces.
#[derive(Clone, Copy)]
pub(crate) enum Title<'a> {
    Types(&'a [TypeDecl<'a>]),
    Bindings(&'a [Binding<'a>]),
    Value(ValueId),
    Instance(Type),
    Method(Type, ValueId),
    Other(&'static str),
}

#[derive(Clone, Copy)]
pub(crate) struct Declaration<'a> {
    pub title: Title<'a>,
    /// Whether it uses something wrong, so that a type may be unknown through no fault of its own.
    pub is_tainted: bool,
    /// Whether a wrong pattern in it may have been meant to bring givens into scope.
    pub lacks_givens: bool,
}

#[derive(Default)]
pub(crate) struct Declarations<'a> {
    pub all: IdVec<DeclarationId, Declaration<'a>>,
    pub current: DeclarationId,
    /// Where the declaration that was begun last is.
    reached: Option<Span>,
    /// Residuals that mention a variable of the top level, which any later binding may settle.
    postponed: Constraints,
    /// The types of constructors and methods, until the instances that they may rely on are known.
    pub unchecked: Vec<Unchecked>,
    pub derivings: Vec<DerivingClause<'a>>,
    /// The types that an ambiguous number may take, if the module says.
    pub defaults: Option<Vec<Type>>,
}

impl Default for DeclarationId {
    fn default() -> DeclarationId {
        DeclarationId::from_index(0)
    }
}

impl<'a> Declarations<'a> {
    pub fn current(&self) -> &Declaration<'a> {
        &self.all[self.current]
    }

    pub fn current_mut(&mut self) -> &mut Declaration<'a> {
        &mut self.all[self.current]
    }
}

impl<'a> Checker<'a> {
    pub fn module(&mut self, module: &'a Module<'a>) {
        self.note_instance_constructors(module);
        for &group in module.type_groups {
            self.begin(Title::Types(group), group.first().map_or(Span::NOWHERE, |it| it.span));
            self.type_group(group);
        }
        self.begin(Title::Other("the instances"), Span::NOWHERE);
        let instances = self.declare_instances(module);
        self.check_declared_types();
        self.default_declaration(module.default);

        for signature in module.bindings.signatures {
            self.begin(Title::Value(signature.name), signature.span);
            self.declare_signature(signature);
        }
        for group in module.bindings.groups {
            let plan = self.plan(group);
            group.parts.iter().for_each(|part| self.top_level_bindings(part, plan));
        }
        module.type_groups.iter().copied().flatten().for_each(|decl| self.default_methods(decl));
        instances.iter().for_each(|instance| self.check_instance(instance));

        let postponed = std::mem::take(&mut self.declarations.postponed);
        if module.has_gaps {
            // What was lost may have settled the variables that these wait on.
            postponed.for_each_wanted(ScopeId::OUTERMOST, &mut |_, wanted| {
                self.declarations.all[self.causes[wanted.origin].declaration].is_tainted = true;
            });
        }
        self.recorded(Title::Other("the end of the file"), Span::NOWHERE, |this| {
            let residual = this.solve(ScopeId::OUTERMOST, postponed);
            this.conclude(residual);
        });
        if self.store.is_exhausted() {
            return;
        }
        self.explain_holes();
        self.check_coverage();
        module.queries.iter().for_each(|query| self.query(query));
    }

    fn top_level_bindings(&mut self, bindings: &'a [Binding<'a>], plan: Plan) {
        let span = span_of(bindings);
        self.declaration(Title::Bindings(bindings), span, |this| this.bindings(bindings, plan));
        // A type inferred from a wrong definition would only mislead those who use it.
        if self.declarations.current().is_tainted {
            for name in names_of(bindings) {
                if self.env.signatures[name].is_none() {
                    self.env.values[name] = Entry::Absent;
                }
            }
        }
    }

    pub fn begin(&mut self, title: Title<'a>, span: Span) {
        if !self.store.is_exhausted() {
            self.declarations.reached = Some(span);
        }
        self.declare(title);
        self.session.refuel(self.options.fuel);
        self.store.spend(1);
    }

    /// Reports that the budget of `steps` ran out in the current declaration.
    pub fn give_up(&mut self, steps: usize) {
        let message = "the types of this file take too much work to check";
        let span = self.declarations.reached.unwrap_or(Span::NOWHERE);
        let error = Diagnostic::new(Code::Limit, span, message)
            .label("checking stopped here")
            .note("A type may double at each step of a chain of definitions, or be huge and often used.")
            .note(format!("The limit is {steps} steps. A larger `--fuel` raises it, and `--fuel 0` lifts it."));
        self.diagnostics.push(error);
    }

    /// Makes a new declaration the current one.
    pub fn declare(&mut self, title: Title<'a>) {
        let declaration = Declaration { title, is_tainted: false, lacks_givens: false };
        self.declarations.current = self.declarations.all.push(declaration);
    }

    /// Solves the constraints that `emit` emits, and reports those that it cannot.
    pub fn declaration(&mut self, title: Title<'a>, span: Span, emit: impl FnOnce(&mut Self)) {
        self.recorded(title, span, |this| {
            this.scoped(emit);
            let wanteds = std::mem::take(&mut this.wanteds);
            let residual = this.solve(ScopeId::OUTERMOST, wanteds);
            if this.may_yet_be_settled(&residual) {
                this.declarations.postponed.append(residual);
            } else {
                this.conclude(residual);
            }
        });
    }

    /// Whether `residual` mentions a flexible variable that other declarations can see.
    fn may_yet_be_settled(&mut self, residual: &Constraints) -> bool {
        let mut types = Vec::new();
        residual.for_each_wanted(ScopeId::OUTERMOST, &mut |_, wanted| {
            types.extend(wanted.predicate.types().filter(|&ty| self.store.has(ty, Flags::FLEX)));
        });
        types.extend(residual.implications.iter().filter_map(|it| it.waits_on.as_ref()).flatten());
        let variables = self.store.free_variables(&types);
        !self.session.is_starved()
            && variables.into_iter().any(|var| {
                let var = self.store.as_flex(var);
                var.is_some_and(|var| self.store.flex_level(var) == Level::OUTERMOST)
            })
    }
}
