//! Reading the steps of one rule, in the order that inference recorded them.
//!
//! A step that is not there is a fault of ours: the typing rule and its elaboration disagree.

use tyfam_infer::result::{Rule, Step};
use tyfam_types::{Predicate, Proof, ScopeId, Type};

const DISAGREE: &str = "a typing rule records the steps that its elaboration reads";

#[derive(Clone, Copy)]
pub(crate) struct Steps<'s, 'a>(&'s [Step<'a>]);

impl<'s, 'a> Iterator for Steps<'s, 'a> {
    /// A step, and those that belong to it if it is a premise.
    type Item = (Step<'a>, Steps<'s, 'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let &step = self.0.split_off_first()?;
        let length = if let Step::Rule(_, length) = step { length } else { 0 };
        Some((step, Steps(self.0.split_off(..length)?)))
    }
}

impl<'s, 'a> Steps<'s, 'a> {
    pub fn new(steps: &'s [Step<'a>]) -> Self {
        Steps(steps)
    }

    pub fn premises(self) -> impl Iterator<Item = (Rule<'a>, Self)> {
        self.filter_map(
            |(step, own)| if let Step::Rule(rule, _) = step { Some((rule, own)) } else { None },
        )
    }

    /// Every step, with those of the premises.
    pub fn flattened(self) -> &'s [Step<'a>] {
        self.0
    }

    /// Takes the next step, if `read` makes something of it.
    pub fn take_if<T>(&mut self, read: impl FnOnce(Step<'a>, Self) -> Option<T>) -> Option<T> {
        let mut rest = *self;
        let found = rest.next().and_then(|(step, own)| read(step, own))?;
        *self = rest;
        Some(found)
    }

    pub fn premise_if(&mut self, test: impl FnOnce(Rule<'a>) -> bool) -> Option<Self> {
        self.take_if(|step, own| matches!(step, Step::Rule(rule, _) if test(rule)).then_some(own))
    }

    pub fn premise(&mut self) -> (Rule<'a>, Self) {
        self.take_if(
            |step, own| if let Step::Rule(rule, _) = step { Some((rule, own)) } else { None },
        )
        .expect(DISAGREE)
    }

    pub fn scope(&mut self) -> Option<ScopeId> {
        self.take_if(|step, _| if let Step::Scope(scope) = step { Some(scope) } else { None })
    }

    pub fn wanted_if(&mut self, test: fn(Predicate) -> bool) -> Option<(Predicate, Proof)> {
        self.take_if(|step, _| match step {
            Step::Wanted(predicate, hole) if test(predicate) => Some((predicate, hole)),
            _ => None,
        })
    }

    pub fn wanted(&mut self) -> (Predicate, Proof) {
        self.wanted_if(|_| true).expect(DISAGREE)
    }

    pub fn ty(&mut self) -> Type {
        self.take_if(|step, _| if let Step::Type(ty) = step { Some(ty) } else { None })
            .expect(DISAGREE)
    }

    pub fn types(&mut self) -> Vec<Type> {
        std::iter::from_fn(|| {
            self.take_if(|step, _| if let Step::Type(ty) = step { Some(ty) } else { None })
        })
        .collect()
    }

    pub fn parameter(&mut self) -> Type {
        self.take_if(|step, _| if let Step::Parameter(ty) = step { Some(ty) } else { None })
            .expect(DISAGREE)
    }

    /// The type that the rule has recorded last of all.
    pub fn conclusion(&mut self) -> Type {
        Steps(self.0.split_off(self.0.len().saturating_sub(1)..).expect(DISAGREE)).ty()
    }
}
