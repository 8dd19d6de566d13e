//! `?- givens |- wanteds`

use rustc_hash::FxHashSet;
use tyfam_base::Symbol;
use tyfam_resolve::tree;
use tyfam_types::{FlexRole, Origin, Type};

use crate::cause::ScopeKind;
use crate::checker::{Checker, Checks};
use crate::kinds::Binders;
use crate::toplevel::Title;
use crate::{Query, Tracing};

struct Question {
    flexible: Vec<(Symbol, Type)>,
    wanteds: Vec<Type>,
}

impl<'a> Checker<'a> {
    pub fn query(&mut self, query: &'a tree::Query<'a>) {
        self.begin(Title::Other("a query"), query.span);
        let (question, scope, _) =
            self.capture(query.span, ScopeKind::Query, |this| this.question(query));
        let (Ok(question), Some(strategy)) = (question, self.options.queries) else { return };
        if self.options.tracing == Tracing::Queries {
            self.session.start_trace(&mut self.store);
        }
        let (first, steps) = (self.store.proofs.obligations.len(), self.session.steps());
        let mut wanteds = Vec::new();
        for constraint in question.wanteds {
            let predicate = self.store.predicate(constraint);
            wanteds.push(self.store.new_wanted(predicate, scope, Origin::NONE));
        }
        let answer = self.solver().entail(scope, wanteds, strategy);
        self.output.queries.push(Query {
            span: query.span,
            answer,
            flexible: question.flexible,
            obligations: first..self.store.proofs.obligations.len(),
            trace: self.session.take_trace(),
            steps: self.session.steps() - steps,
        });
    }

    fn question(&mut self, query: &'a tree::Query<'a>) -> Checks<Question> {
        let rigid = self.bind_implicit(query.rigid, Binders::Rigid);
        let flexible: Vec<_> = query.flexible.iter().map(|&id| self.query_variable(id)).collect();
        let mut givens = self.context(query.givens)?;
        let mut wanteds = self.context(query.wanteds)?;

        // The only unknowns that the solver should meet are the user's.
        let own: FxHashSet<Type> = flexible.iter().map(|it| self.store.follow(it.1)).collect();
        let all = [&rigid[..], &givens, &wanteds].concat();
        for var in self.store.free_variables(&all) {
            if !own.contains(&var) {
                self.default_kind_variable(var);
            }
        }
        rigid.iter().for_each(|&var| self.store.zonk_binder(var));
        givens.iter_mut().chain(&mut wanteds).for_each(|ty| *ty = self.store.zonk(*ty));
        self.assume(&rigid, &givens);
        Ok(Question { flexible, wanteds: wanteds.to_vec() })
    }

    fn query_variable(&mut self, id: tree::TyVarId) -> (Symbol, Type) {
        let name = self.text(self.names.type_variables[id].name).trim_start_matches('?').to_owned();
        let (name, kind) = (self.store.names.intern(&name), self.fresh_type());
        let var = self.store.new_flex(kind, self.level, FlexRole::Unknown(Some(name)));
        self.env.type_variables[id] = Some(var);
        (name, var)
    }
}
