//! `deriving` clauses and their strategies.

use super::{Builder, List};
use crate::ast::*;
use crate::extension::Extension;
use crate::token::Token;

impl<'a: 's, 's> Builder<'a, 's> {
    pub fn deriving_clauses(
        &mut self,
        clauses: List<'s, &'s DerivingClause<'a>>,
    ) -> &'a [DerivingClause<'a>] {
        let clauses = self.copies(clauses);
        if let Some(second) = clauses.get(1) {
            self.needs(Extension::DerivingStrategies, second.keyword);
        }
        clauses
    }

    pub fn deriving_clause(
        &self,
        keyword: &Token,
        strategy: Option<Strategy<'a>>,
        classes: &'a [Type<'a>],
    ) -> &'s DerivingClause<'a> {
        let strategy = strategy.unwrap_or(Strategy::Unstated);
        self.temporary(DerivingClause { keyword: keyword.span, strategy, classes })
    }

    pub fn strategy(&mut self, word: &Token, strategy: Strategy<'a>) -> Strategy<'a> {
        let extension = match strategy {
            Strategy::Via(_) => Extension::DerivingVia,
            _ => Extension::DerivingStrategies,
        };
        self.needs(extension, word.span);
        strategy
    }
}
