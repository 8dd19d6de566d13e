//! `?- givens |- wanteds`

use rustc_hash::FxHashSet;
use tyfam_base::Symbol;
use tyfam_resolve::tree;
use tyfam_types::{FlexRole, Origin, Type};

use super::Inference;
use crate::kinds::{Binders, default_kind_variable};
use crate::result::{Checks, Query, ScopeKind};
use crate::{Options, Tracing};

struct Question {
    flexible: Vec<(Symbol, Type)>,
    wanteds: Vec<Type>,
}

impl<'a> Inference<'_, 'a> {
    /// Checks that `query` is well formed, and answers it if `options` say how.
    pub(super) fn query(&mut self, query: &'a tree::Query<'a>, options: &Options) -> Option<Query> {
        self.emit.open_scope(query.span, ScopeKind::Query);
        let (question, (scope, _)) = (self.question(query), self.emit.leave_scope());
        let (Question { flexible, wanteds }, strategy) = (question.ok()?, options.queries?);
        let (store, session) = (&mut *self.emit.store, &mut self.solvers.derivation);
        if options.tracing == Tracing::Queries {
            session.start_trace(store);
        }
        let (first, steps) = (store.proofs.obligations.len(), session.steps());
        let want = |constraint| {
            let predicate = store.predicate(constraint);
            store.new_wanted(predicate, scope, Origin::NONE)
        };
        let wanteds = wanteds.into_iter().map(want).collect();
        let answer = session.solver(store).entail(scope, wanteds, strategy);
        let (obligations, trace) = (first..store.proofs.obligations.len(), session.take_trace());
        let steps = session.steps() - steps;
        (!store.is_exhausted()).then_some(Query {
            span: query.span,
            answer,
            flexible,
            obligations,
            trace,
            steps,
        })
    }

    fn question(&mut self, query: &'a tree::Query<'a>) -> Checks<Question> {
        let rigid = self.kinds().bind_implicit(query.rigid, Binders::Rigid);
        let flexible: Vec<_> = query.flexible.iter().map(|&id| self.query_variable(id)).collect();
        let mut givens = self.kinds().context(query.givens)?;
        let mut wanteds = self.kinds().context(query.wanteds)?;

        // The only unknowns that the solver should meet are the user's.
        let own: FxHashSet<Type> = flexible.iter().map(|it| self.emit.store.follow(it.1)).collect();
        let all = [&rigid[..], &givens, &wanteds].concat();
        for var in self.emit.store.free_variables(&all) {
            if !own.contains(&var) {
                default_kind_variable(self.emit.store, var);
            }
        }
        rigid.iter().for_each(|&var| self.emit.store.zonk_binder(var));
        givens.iter_mut().chain(&mut wanteds).for_each(|ty| *ty = self.emit.store.zonk(*ty));
        self.emit.assume(&rigid, &givens);
        Ok(Question { flexible, wanteds: wanteds.to_vec() })
    }

    fn query_variable(&mut self, id: tree::TyVarId) -> (Symbol, Type) {
        let name = self
            .emit
            .store
            .names
            .text(self.globals.names.type_variables[id].name)
            .trim_start_matches('?')
            .to_owned();
        let (name, kind) = (self.emit.store.names.intern(&name), self.emit.fresh_type());
        let var = self.emit.store.new_flex(kind, self.emit.level, FlexRole::Unknown(Some(name)));
        self.context.written.variables.insert(id, var);
        (name, var)
    }
}
