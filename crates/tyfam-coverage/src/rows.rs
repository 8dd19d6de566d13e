//! A match without its syntax. Nested patterns, literals and guards all become tests on places:
//!
//! ```text
//! f (Just [x]) | x        p0 is Just,  p1 is (:),  p3 is [],  p2 is True
//!                         where p1 is the field of p0, and p2 and p3 are those of p1
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{IdVec, Symbol};
use tyfam_resolve::tree::Con;
use tyfam_types::{ScopeId, Type};

tyfam_base::id! {
    /// A value that is matched, or a part of one. The literature calls it an *occurrence*.
    pub(crate) struct Place;
    pub(crate) struct RowId;
}

/// The way from a place to one inside it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Step {
    Field(Con, usize),
    /// The value as `==` sees it. That tells nothing about its constructor.
    Literal,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Head {
    Con(Con),
    Char(u32),
    Number(Symbol),
    /// An overloaded one, of a type other than `String`.
    String(Symbol),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Test {
    Is(Place, Head),
    /// A bang. It cannot fail, but past it the value is not bottom, so its type is inhabited.
    Force(Place),
    /// The type of the next guard or view is in terms of the givens that inference had in this scope.
    Assume(ScopeId),
}

/// One way to take a right side. The tests run from left to right.
#[derive(Clone, Default)]
pub(crate) struct Row {
    pub tests: Vec<Test>,
    /// Whether it also has a condition that may go either way, such as `n < 0`.
    pub may_fail: bool,
    /// Whether it has been reported as inaccessible.
    pub is_inaccessible: bool,
}

/// The position of a right side in its match.
#[derive(Clone, Copy)]
pub(crate) struct Branch {
    pub clause: usize,
    pub branch: usize,
}

#[derive(Default)]
pub(crate) struct Problem {
    /// The type of each place, unless it follows from the constructor around it.
    pub places: IdVec<Place, Option<Type>>,
    pub steps: FxHashMap<(Place, Step), Place>,
    /// One for each parameter.
    pub roots: Vec<Place>,
    /// What holds before the match starts. A place comes after the one that it is in.
    pub facts: Vec<(Place, Head)>,
    /// First those that an enclosing match has tried, and then the match's own.
    pub rows: IdVec<RowId, Row>,
    /// The match's own rows.
    pub branches: Vec<(RowId, Branch)>,
    /// Whether an enclosing match has added facts or rows.
    pub is_enclosed: bool,
    pub has_views: bool,
}

impl Problem {
    /// The place one `step` inside `place`, if any pattern looks there.
    pub fn inside(&self, place: Place, step: Step) -> Option<Place> {
        self.steps.get(&(place, step)).copied()
    }

    /// Whether an enclosing match has tested a place that the match itself tests.
    pub fn is_narrowed(&self) -> bool {
        let tested = |row: &Row| -> Vec<Place> {
            let place =
                |test: &Test| if let Test::Is(place, _) = *test { Some(place) } else { None };
            row.tests.iter().filter_map(place).collect()
        };
        let earlier =
            self.rows.iter().take_while(|it| self.branches.first().is_none_or(|own| it.0 < own.0));
        let known: FxHashSet<Place> =
            earlier.flat_map(|it| tested(it.1)).chain(self.facts.iter().map(|it| it.0)).collect();
        self.branches.iter().flat_map(|it| tested(&self.rows[it.0])).any(|it| known.contains(&it))
    }

    pub fn size(&self) -> usize {
        self.facts.len() + self.rows.iter().map(|(_, row)| row.tests.len() + 1).sum::<usize>()
    }
}
