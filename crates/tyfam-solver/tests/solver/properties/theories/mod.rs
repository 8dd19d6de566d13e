//! The laws of each theory. Most hold the solver against a naive reading of the theory's rules.

mod improvement;
mod literals;
mod overlap;
mod reflection;
mod representation;

use super::generate::Generator;
use super::term::{Term, term};

impl Generator {
    /// A term of at most `depth` levels of `heads`, each with its arity, over `leaves`.
    fn over(
        &mut self,
        heads: &[(&'static str, usize)],
        leaves: &[&'static str],
        depth: u32,
    ) -> Term {
        if depth == 0 || self.one_in(4) {
            return term(self.pick(leaves), []);
        }
        let (head, arity) = self.pick(heads);
        term(head, (0..arity).map(|_| self.over(heads, leaves, depth - 1)))
    }
}
