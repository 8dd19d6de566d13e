//! Naive congruence closure, in which constructors are injective and distinct and types finite.

use super::term::{Query, Term};

struct Closure<'a> {
    terms: Vec<&'a Term>,
    children: Vec<Vec<usize>>,
    class: Vec<usize>,
}

/// Whether the givens entail the wanteds, or `None` if the givens are contradictory.
pub fn entails(query: &Query) -> Option<bool> {
    let sides = query.givens.iter().chain(&query.wanteds).flat_map(|(lhs, rhs)| [lhs, rhs]);
    let mut terms: Vec<&Term> = sides.flat_map(Term::subterms).collect();
    terms.sort();
    terms.dedup();
    let index = |term: &Term| terms.binary_search(&term).expect("every subterm is listed");
    let mut closure = Closure {
        children: terms.iter().map(|term| term.args.iter().map(index).collect()).collect(),
        class: (0..terms.len()).collect(),
        terms: terms.clone(),
    };
    for (lhs, rhs) in &query.givens {
        closure.merge(index(lhs), index(rhs));
    }
    while closure.extend()? {}
    let holds = |(lhs, rhs): &(Term, Term)| closure.class[index(lhs)] == closure.class[index(rhs)];
    closure.is_finite().then(|| query.wanteds.iter().all(holds))
}

impl Closure<'_> {
    fn merge(&mut self, first: usize, second: usize) {
        let (old, new) = (self.class[first], self.class[second]);
        self.class.iter_mut().filter(|class| **class == old).for_each(|class| *class = new);
    }

    /// Compares every two terms. Tells whether that merged any, or `None` on a clash.
    fn extend(&mut self) -> Option<bool> {
        let before = self.class.clone();
        for first in 0..self.terms.len() {
            for second in 0..first {
                self.compare(first, second)?;
            }
        }
        Some(before != self.class)
    }

    fn compare(&mut self, first: usize, second: usize) -> Option<()> {
        let (left, right) = (self.terms[first], self.terms[second]);
        let is_injective = left.is_constructor() && right.is_constructor();
        let must_agree = is_injective && self.class[first] == self.class[second];
        if left.head != right.head {
            return (!must_agree).then_some(());
        }
        let pairs: Vec<_> =
            self.children[first].iter().copied().zip(self.children[second].clone()).collect();
        if must_agree {
            pairs.into_iter().for_each(|(a, b)| self.merge(a, b));
        } else if pairs.iter().all(|&(a, b)| self.class[a] == self.class[b]) {
            self.merge(first, second);
        }
        Some(())
    }

    /// Heights grow without end exactly if a class contains itself under constructors.
    fn is_finite(&self) -> bool {
        let count = self.terms.len();
        let mut height = vec![0; count];
        (0..=count).any(|_| {
            let before = height.clone();
            for term in (0..count).filter(|&term| self.terms[term].is_constructor()) {
                for &child in &self.children[term] {
                    let class = self.class[term];
                    height[class] = height[class].max(height[self.class[child]] + 1);
                }
            }
            before == height
        })
    }
}
