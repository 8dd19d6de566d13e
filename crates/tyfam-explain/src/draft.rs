//! A message in the making.
//!
//! No message may take long, however many there are. So a draft sees only the nearest scopes, gives
//! the solver little fuel, and asks it nothing after the first few errors of a declaration.

use std::ops::{Deref, DerefMut};

use tyfam_base::{Code, Diagnostic, Fix, Span};
use tyfam_resolve::tree::Extension;
use tyfam_solver::Solver;
use tyfam_types::{Flags, Predicate, Quantifiers, ScopeId, Store, Type, View};

use crate::Explainer;
use crate::elide::Elider;
use crate::prefix_form;
use tyfam_infer::result::ScopeCause;

const MOST_SCOPES: usize = 64;
const MOST_GIVENS: usize = 64;
/// The reductions allowed for one question.
const FUEL: u64 = 2_000;

/// Whether a message may put questions to the solver.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    Thorough,
    Brief,
}

impl Effort {
    /// For the message after `earlier` others, of which `most` may be thorough.
    pub fn after(earlier: usize, most: usize) -> Effort {
        if earlier < most { Effort::Thorough } else { Effort::Brief }
    }
}

pub(crate) struct Draft<'c, 'r, 'a> {
    explainer: &'c mut Explainer<'r, 'a>,
    printer: Elider,
    error: Diagnostic,
    pub effort: Effort,
    /// The implications around the mistake, innermost first.
    pub scopes: Vec<ScopeId>,
    /// Their givens, in the same order.
    pub givens: Vec<(ScopeId, Type)>,
}

impl<'r, 'a> Deref for Draft<'_, 'r, 'a> {
    type Target = Explainer<'r, 'a>;

    fn deref(&self) -> &Self::Target {
        self.explainer
    }
}

impl DerefMut for Draft<'_, '_, '_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.explainer
    }
}

/// `scope` and the nearest around it, innermost first.
pub(crate) fn nearest_scopes(store: &Store, scope: ScopeId) -> Vec<ScopeId> {
    std::iter::successors(Some(scope), |&scope| Some(store.scopes[scope].parent))
        .take_while(|&scope| scope != ScopeId::OUTERMOST)
        .take(MOST_SCOPES)
        .collect()
}

impl<'c, 'r, 'a> Draft<'c, 'r, 'a> {
    /// A message at `span`, inside `scope`, that is mainly about `types`.
    pub fn new(
        explainer: &'c mut Explainer<'r, 'a>,
        span: Span,
        scope: ScopeId,
        types: &[Type],
        effort: Effort,
    ) -> Self {
        let (store, scopes) = (&*explainer.store, nearest_scopes(explainer.store, scope));
        let givens = scopes.iter().flat_map(|&scope| &store.scopes[scope].givens);
        let givens = givens.map(|&id| (store.givens[id].scope, store.givens[id].constraint));
        let givens = givens.take(MOST_GIVENS).collect();
        let effort = if scopes.len() < MOST_SCOPES { effort } else { Effort::Brief };
        let error = Diagnostic::new(Code::Internal, span, "");
        let printer = explainer.printer_for(&scopes, types);
        Draft { explainer, printer, error, effort, scopes, givens }
    }

    pub fn finish(self, code: Code, message: String) -> Diagnostic {
        Diagnostic { code, message, ..self.error }
    }

    pub fn plain(&mut self, ty: Type) -> String {
        self.printer.ty(self.explainer.store, ty)
    }

    pub fn at_length(&mut self, ty: Type) -> String {
        self.printer.beginning(self.explainer.store, ty)
    }

    /// In backticks.
    pub fn ty(&mut self, ty: Type) -> String {
        format!("`{}`", self.plain(ty))
    }

    pub fn types<const N: usize>(&mut self, types: [Type; N]) -> [String; N] {
        types.map(|ty| self.ty(ty))
    }

    /// `name :: ty`. A closed type has names of its own, as it was declared.
    pub fn typing(&mut self, name: &str, ty: Type) -> String {
        let (mut vars, mut context, mut body) = (Vec::new(), Vec::new(), self.store.zonk(ty));
        // The type of a method has one `forall` for its class, and another for itself.
        while let View::Forall(scheme) = self.store.view(body) {
            vars.extend_from_slice(&self.store[scheme.vars]);
            context.extend_from_slice(&self.store[scheme.context]);
            body = scheme.body;
        }
        let ty = self.store.forall(&vars, &context, body);
        if self.store.has(ty, Flags::FORALL) && self.store.free_variables(&[ty]).is_empty() {
            return self.signature(name, ty, Quantifiers::Implicit);
        }
        format!("{} :: {}", prefix_form(name), self.plain(ty))
    }

    pub fn label(&mut self, text: String) {
        self.error.primary.text = text;
    }

    /// Labels another place. Two remarks on one place become one.
    pub fn related(&mut self, span: Span, text: String) {
        let labels = self.error.related.iter_mut().chain([&mut self.error.primary]);
        let same = labels.into_iter().find(|label| label.span == span);
        match same {
            Some(label) if label.text.contains(&text) => {}
            Some(label) if label.text.is_empty() => label.text = text,
            Some(label) => label.text = format!("{}; {text}", label.text),
            None if span == Span::NOWHERE => {}
            None => self.error.related.push(tyfam_base::Label { span, text }),
        }
    }

    pub fn is_labelled(&self, span: Span) -> bool {
        self.error.related.iter().any(|label| label.span == span)
    }

    pub fn is_marked(&self, span: Span) -> bool {
        span == self.error.primary.span || self.is_labelled(span)
    }

    pub fn note(&mut self, text: impl Into<Option<String>>) {
        self.error.notes.extend(text.into());
    }

    pub fn fix(&mut self, fix: Fix) {
        self.error.fixes.push(fix);
    }

    /// Proposes `extension` as a fix, and returns the sentence that says so.
    pub fn advise(&mut self, extension: Extension) -> String {
        self.fix(extension.fix());
        extension.advice()
    }

    pub fn cause_of(&self, scope: ScopeId) -> Option<ScopeCause<'a>> {
        self.inferred.scopes.get(scope)
    }

    /// The implication that has `var` among its skolems.
    pub fn binder_of(&self, var: Type) -> Option<(ScopeId, ScopeCause<'a>)> {
        let binds = |&&scope: &&ScopeId| self.store.scopes[scope].skolems.contains(&var);
        let &scope = self.scopes.iter().find(binds)?;
        Some((scope, self.cause_of(scope)?))
    }

    pub fn given_equalities(&mut self) -> Vec<(ScopeId, Type, Type)> {
        let store = &mut *self.explainer.describer.store;
        let sides = |&(scope, given): &(ScopeId, Type)| match store.predicate(given) {
            Predicate::Equal(left, right) => Some((scope, store.zonk(left), store.zonk(right))),
            Predicate::Holds(_) => None,
        };
        self.givens.iter().filter_map(sides).collect()
    }

    /// The answer to a question under the givens in force, if it comes quickly.
    pub fn ask<R>(&mut self, question: impl FnOnce(&mut Solver<'_>) -> R) -> Option<R> {
        if self.effort == Effort::Brief {
            return None;
        }
        let scope = self.scopes.first().copied().unwrap_or(ScopeId::OUTERMOST);
        let Explainer { describer, session, .. } = &mut *self.explainer;
        session.refuel(FUEL);
        let answer = {
            let mut solver = session.solver(describer.store);
            solver.move_to(scope);
            question(&mut solver)
        };
        (!session.is_starved()).then_some(answer)
    }

    pub fn holds(&mut self, constraint: Type) -> bool {
        self.ask(|solver| solver.remainder(Predicate::Holds(constraint)).is_empty()) == Some(true)
    }

    /// Whether `predicate` could hold if `givens` did too: they are consistent, and all that is left
    /// of it is to choose unknowns.
    pub fn would_hold(&mut self, predicate: Predicate, givens: &[Type]) -> bool {
        if matches!(predicate, Predicate::Equal(left, right) if left == right) {
            return true;
        }
        let remainder = self.ask(|solver| {
            let scope = solver.store.new_scope(solver.scope());
            givens.iter().for_each(|&given| _ = solver.store.add_given(scope, given));
            solver.enter(scope);
            (!solver.is_inaccessible()).then(|| solver.remainder(predicate))
        });
        let chooses = |var, ty| self.is_unknown(var) && !self.store.mentions(ty, var);
        remainder.flatten().is_some_and(|remainder| {
            remainder.iter().all(|it| match it.predicate {
                Predicate::Equal(left, right) => chooses(left, right) || chooses(right, left),
                Predicate::Holds(_) => false,
            })
        })
    }

    /// Whether the two types have one shape, as far as they are known. It instantiates nothing.
    pub fn could_match(&mut self, left: Type, right: Type) -> bool {
        let store = &mut *self.explainer.describer.store;
        let mut pending = vec![(left, right)];
        for _ in 0..256 {
            let Some((left, right)) = pending.pop() else { return true };
            let (left, right) = (store.shallow(left), store.shallow(right));
            if left == right || store.as_flex(left).or(store.as_flex(right)).is_some() {
                continue;
            }
            match (store.split_app(left), store.split_app(right)) {
                (Some((f, x)), Some((g, y))) => pending.extend([(x, y), (f, g)]),
                _ if store.resolve(left) == store.resolve(right) => {}
                _ => return false,
            }
        }
        false
    }

    /// The name and arguments of `ty`, if it applies a built-in type or class.
    pub fn as_builtin(&mut self, ty: Type) -> Option<(String, Vec<Type>)> {
        let ty = self.store.shallow(ty);
        let View::Con(con, args) = self.store.view(ty) else { return None };
        let name = self.store.tycon_name(con);
        self.globals.is_builtin(con).then(|| (name.to_owned(), self.store[args].to_vec()))
    }

    pub fn is_one_of(&mut self, ty: Type, builtins: &[&str]) -> bool {
        self.as_builtin(ty).is_some_and(|(name, _)| builtins.contains(&name.as_str()))
    }
}
