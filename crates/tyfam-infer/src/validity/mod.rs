//! The conditions on well-kinded declarations that keep them usable, and keep the solver finite.

mod ambiguity;
mod termination;

use rustc_hash::FxHashSet;
use tyfam_base::Span;
use tyfam_types::{Flags, TyCon, Type, View};

pub(crate) use ambiguity::Unchecked;

use crate::cause::{Expectation, ScopeKind, Subject, Why};
use crate::checker::Checker;

impl Checker<'_> {
    /// Whether two types differ only in the names of their variables.
    pub fn is_renaming(&mut self, first: Type, second: Type) -> bool {
        let (first, second) = (self.store.resolve(first), self.store.resolve(second));
        let (from, to) =
            (self.store.free_variables(&[first]), self.store.free_variables(&[second]));
        if from.len() != to.len() {
            return false;
        }
        let mut renamed: Vec<Type> = from.iter().map(|&var| self.resolved_kind(var)).collect();
        renamed.push(first);
        self.store.substitute_all(&from, &to, &mut renamed);
        if to.iter().zip(&renamed).any(|(&var, &kind)| self.resolved_kind(var) != kind) {
            return false;
        }
        let first = renamed[from.len()];
        first == second || (self.store.has(first, Flags::FORALL) && self.are_equal(first, second))
    }

    /// A part of `ty` whose head satisfies `test`, with that head.
    pub fn find_head(&self, ty: Type, test: impl Fn(TyCon) -> bool) -> Option<(TyCon, Type)> {
        let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
        while let Some(part) = pending.pop() {
            if let View::Con(con, _) | View::Family(con, _) | View::Alias(con, ..) =
                self.store.view(part)
                && test(con)
            {
                return Some((con, part));
            }
            let children = &self.store[self.store.children(part)];
            pending.extend(children.iter().filter(|&&child| seen.insert(child)));
        }
        None
    }

    /// An `Any` in `ty`. It never reduces, but the conditions here count it as a family application.
    pub fn find_any(&self, ty: Type) -> Option<Type> {
        self.find_head(ty, |con| con == TyCon::ANY).map(|(_, application)| application)
    }

    pub fn resolved_kind(&mut self, ty: Type) -> Type {
        let kind = self.store.kind_of(ty);
        self.store.resolve(kind)
    }

    fn are_equal(&mut self, first: Type, ty: Type) -> bool {
        self.off_the_record(|this| {
            let ((), scope, wanteds) = this.capture(Span::NOWHERE, ScopeKind::Polytype, |this| {
                this.unify(
                    Span::NOWHERE,
                    Subject::Expression,
                    first,
                    Expectation { ty, why: Why::Context },
                );
            });
            this.solve(scope, wanteds).is_empty()
        })
    }
}
