//! Types as plain trees, with a rewriter that owes nothing to the solver.

use std::collections::BTreeMap;
use std::fmt;

/// The heads that are families. `C` is closed.
pub const FAMILIES: [(&str, usize); 5] = [("F", 1), ("G", 1), ("H", 2), ("K", 3), ("C", 2)];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    pub head: &'static str,
    pub args: Vec<Term>,
}

pub type Pair = (Term, Term);
pub type Bindings = BTreeMap<&'static str, Term>;

pub fn term(head: &'static str, args: impl IntoIterator<Item = Term>) -> Term {
    Term { head, args: args.into_iter().collect() }
}

impl Term {
    pub fn is_family(&self) -> bool {
        FAMILIES.iter().any(|&(name, _)| name == self.head)
    }

    pub fn is_variable(&self) -> bool {
        self.args.is_empty() && !self.head.starts_with(char::is_uppercase)
    }

    pub fn is_constructor(&self) -> bool {
        !self.is_family() && self.head.starts_with(char::is_uppercase)
    }

    /// In preorder, starting with the term itself.
    pub fn subterms(&self) -> Vec<&Term> {
        [self].into_iter().chain(self.args.iter().flat_map(Term::subterms)).collect()
    }

    pub fn size(&self) -> usize {
        1 + self.args.iter().map(Term::size).sum::<usize>()
    }

    /// With `new` for the subterm at this place in preorder.
    pub fn replace(&self, place: usize, new: &Term) -> Term {
        let Some(mut place) = place.checked_sub(1) else { return new.clone() };
        let mut result = self.clone();
        for arg in &mut result.args {
            if place < arg.size() {
                *arg = arg.replace(place, new);
                break;
            }
            place -= arg.size();
        }
        result
    }

    pub fn matches(&self, target: &Term, bindings: &mut Bindings) -> bool {
        if self.is_variable() {
            return bindings.entry(self.head).or_insert_with(|| target.clone()) == target;
        }
        self.head == target.head
            && self.args.iter().zip(&target.args).all(|(arg, other)| arg.matches(other, bindings))
    }

    pub fn substitute(&self, value: &mut impl FnMut(&'static str) -> Term) -> Term {
        if self.is_variable() {
            return value(self.head);
        }
        term(self.head, self.args.iter().map(|arg| arg.substitute(value)))
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.head == "List" {
            return write!(f, "[{}]", self.args[0]);
        }
        f.write_str(self.head)?;
        self.args.iter().try_for_each(|arg| match arg.args.is_empty() || arg.head == "List" {
            true => write!(f, " {arg}"),
            false => write!(f, " ({arg})"),
        })
    }
}

#[derive(Clone)]
pub struct Query {
    pub givens: Vec<Pair>,
    pub wanteds: Vec<Pair>,
}

impl Query {
    /// If so, instantiating a variable can change the question itself.
    pub fn has_flexible_givens(&self) -> bool {
        let sides = self.givens.iter().flat_map(|(lhs, rhs)| [lhs, rhs]);
        sides.flat_map(Term::subterms).any(|part| part.head.starts_with('?'))
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [givens, wanteds] = [&self.givens, &self.wanteds].map(|side| {
            side.iter().map(|(lhs, rhs)| format!("{lhs} ~ {rhs}")).collect::<Vec<_>>().join(", ")
        });
        write!(f, "{givens} |- {wanteds}")
    }
}
