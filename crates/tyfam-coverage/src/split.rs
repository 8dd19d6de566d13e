//! The case tree, walked depth first and never built.
//!
//! A node stands for the values that have the shapes fixed so far, and holds the rows that they may
//! still match. The next test of the first row chooses the place to split, which is also the order
//! in which Haskell evaluates. Each child *specialises* the rows to one head (Maranget).

use rustc_hash::FxHashMap;
use tyfam_base::{IdVec, deep};
use tyfam_resolve::tree::Con;
use tyfam_types::Type;

use crate::budget::{Answer, GaveUp};
use crate::column::{Column, Cursor};
use crate::oracle::Oracle;
use crate::rows::{Head, Place, Problem, RowId, Step, Test};
use crate::witness::{Shape, Witness, other_literal};
use tyfam_infer::globals::DataId;

/// The search for missing cases stops at this many.
pub(crate) const MOST_MISSING: usize = 7;

pub(crate) struct Verdict {
    pub missing: Vec<Witness>,
    pub is_reached: IdVec<RowId, bool>,
}

struct Tree<'t, 'o> {
    problem: &'t Problem,
    oracle: &'t mut Oracle<'o>,
    wants: FxHashMap<(RowId, Place), Head>,
    shapes: IdVec<Place, Shape>,
    types: IdVec<Place, Option<Type>>,
    /// The types of the values that cannot be bottom on this path.
    evaluated: Vec<Type>,
    /// How many leaves no row has taken. Several may look alike.
    misses: usize,
    verdict: Verdict,
}

pub(crate) fn split(problem: &Problem, oracle: &mut Oracle<'_>) -> Answer<Verdict> {
    oracle.budget.start(problem.size());
    let mut tree = Tree::new(problem, oracle);
    for &(place, head) in &problem.facts {
        let is_possible = match tree.shapes[place] {
            Shape::Is(known) => known == head,
            _ => tree.fix(place, head)?,
        };
        if !is_possible {
            return Err(GaveUp::Unreachable);
        }
    }
    let rows = problem.rows.iter().filter(|(_, row)| !row.is_inaccessible);
    let mut rows = tree.specialise(rows.map(|(row, _)| Cursor { row, passed: 0 }))?;
    match problem.roots[..] {
        [scrutinee] if problem.branches.is_empty() => tree.empty_case(scrutinee, &mut rows)?,
        _ => tree.node(&mut rows)?,
    }
    let Verdict { missing, is_reached } = &tree.verdict;
    let is_idle = !problem.branches.is_empty()
        && missing.is_empty()
        && problem.branches.iter().all(|it| !is_reached[it.0]);
    if problem.is_enclosed && is_idle { Err(GaveUp::Unreachable) } else { Ok(tree.verdict) }
}

impl<'t, 'o> Tree<'t, 'o> {
    fn new(problem: &'t Problem, oracle: &'t mut Oracle<'o>) -> Self {
        let (mut wants, mut is_reached) = (FxHashMap::default(), IdVec::default());
        for (id, row) in problem.rows.iter() {
            // Nobody asks about the rows of an enclosing match.
            is_reached.push(problem.branches.first().is_none_or(|own| id < own.0));
            for &test in row.tests.iter().rev() {
                if let Test::Is(place, head) = test {
                    wants.insert((id, place), head);
                }
            }
        }
        let (mut shapes, types) = (IdVec::default(), problem.places.clone());
        shapes.entry(types.next_id());
        let verdict = Verdict { missing: Vec::new(), is_reached };
        Tree { problem, oracle, wants, shapes, types, evaluated: Vec::new(), misses: 0, verdict }
    }

    fn next_test(&self, cursor: Cursor) -> Option<Test> {
        self.problem.rows[cursor.row].tests.get(cursor.passed).copied()
    }

    fn takes_everything(&self, cursor: Cursor) -> bool {
        self.next_test(cursor).is_none() && !self.problem.rows[cursor.row].may_fail
    }

    /// Passes the tests that the shapes decide. Drops the rows that fail one, or can never be tried.
    fn specialise(&mut self, rows: impl Iterator<Item = Cursor>) -> Answer<Vec<Cursor>> {
        let mut kept = Vec::new();
        'rows: for mut cursor in rows {
            self.oracle.spend(1)?;
            while let Some(Test::Is(place, head)) = self.next_test(cursor)
                && let Shape::Is(known) = self.shapes[place]
            {
                if known != head {
                    continue 'rows;
                }
                self.oracle.spend(1)?;
                cursor.passed += 1;
            }
            kept.push(cursor);
            if self.takes_everything(cursor) {
                break;
            }
        }
        Ok(kept)
    }

    /// Whether nothing new can be found among `rows`.
    fn is_settled(&mut self, rows: &[Cursor]) -> Answer<bool> {
        let unreached = rows.iter().position(|it| !self.verdict.is_reached[it.row]);
        self.oracle.spend(unreached.unwrap_or(rows.len()))?;
        let is_complete = rows.last().is_some_and(|&last| self.takes_everything(last));
        Ok(unreached.is_none() && (is_complete || self.verdict.missing.len() >= MOST_MISSING))
    }

    fn node(&mut self, mut rows: &mut [Cursor]) -> Answer {
        if self.is_settled(rows)? {
            return Ok(());
        }
        while let Some(&first) = rows.first() {
            match self.next_test(first) {
                Some(Test::Is(place, head)) => match self.shapes[place] {
                    Shape::Is(known) if known == head => rows[0].passed += 1,
                    Shape::Unknown => return deep(|| self.branch(place, head, rows)),
                    _ => rows = &mut rows[1..],
                },
                Some(Test::Force(place)) => {
                    self.evaluated.extend(self.types[place]);
                    rows[0].passed += 1;
                }
                Some(Test::Assume(scope)) if !self.oracle.assume_scope(scope)? => return Ok(()),
                Some(Test::Assume(_)) => rows[0].passed += 1,
                None => {
                    if !self.verdict.is_reached[first.row] {
                        self.verdict.is_reached[first.row] = self.is_inhabited()?;
                    }
                    if self.takes_everything(first) {
                        return Ok(());
                    }
                    rows = &mut rows[1..];
                }
            }
            self.oracle.spend(1)?;
        }
        self.miss()
    }

    /// No row takes the values of this leaf.
    fn miss(&mut self) -> Answer {
        if self.verdict.missing.len() < MOST_MISSING && self.is_worth_listing()? {
            self.misses += 1;
            let witness = Witness::new(self.problem, &self.shapes, self.oracle)?;
            if !self.verdict.missing.contains(&witness) {
                self.verdict.missing.push(witness);
            }
        }
        Ok(())
    }

    /// As in GHC, a case is not missing if its givens rule out an argument that it never looks at.
    fn is_worth_listing(&mut self) -> Answer<bool> {
        for &root in &self.problem.roots {
            if let (Shape::Unknown, Some(ty)) = (self.shapes[root], self.types[root])
                && self.oracle.refutes_every_constructor(ty)?
            {
                return Ok(false);
            }
        }
        self.is_inhabited()
    }

    /// Asked only at a leaf, because givens further down can empty the type of a strict field.
    fn is_inhabited(&mut self) -> Answer<bool> {
        for &ty in &self.evaluated {
            if !self.oracle.is_inhabited(ty)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// `case x of {}` evaluates `x`, and misses whatever that gives.
    fn empty_case(&mut self, place: Place, rows: &mut [Cursor]) -> Answer {
        let ty = self.types[place].ok_or(GaveUp::Unknown)?;
        self.evaluated.push(ty);
        match (self.shapes[place], self.oracle.data_type(ty)?) {
            (Shape::Unknown, Some(data)) => {
                let column = self.column(place, rows)?;
                self.other_constructors(place, data, &column)
            }
            _ => self.node(rows),
        }
    }

    fn column(&mut self, place: Place, rows: &[Cursor]) -> Answer<Column> {
        self.oracle.spend(rows.len())?;
        Ok(Column::new(rows, |row| self.wants.get(&(row, place)).copied()))
    }

    /// Splits `place`, where the first row wants `head`.
    fn branch(&mut self, place: Place, head: Head, rows: &[Cursor]) -> Answer {
        let column = self.column(place, rows)?;
        // The heads that no row names go first, which finds the smallest missing cases first.
        let data = self.data_of(head)?;
        match data {
            Some(data) => self.other_constructors(place, data, &column)?,
            None => self.other_literals(place, head, &column)?,
        }
        for &head in &column.heads {
            // A later row may want another type here, under givens that do not hold on this path.
            if self.data_of(head)? == data {
                self.child(place, head, &column)?;
            }
        }
        Ok(())
    }

    fn data_of(&self, head: Head) -> Answer<Option<DataId>> {
        let Head::Con(con) = head else { return Ok(None) };
        Ok(Some(self.oracle.constructor(con)?.data))
    }

    /// There are always more literals.
    fn other_literals(&mut self, place: Place, like: Head, column: &Column) -> Answer {
        let is_named = |head| column.names(head);
        let other = other_literal(like, is_named, &mut self.oracle.solver.store.names);
        self.shapes[place] = Shape::Other(other);
        self.restoring(place, |this| this.node(&mut column.defaults.clone()))
    }

    fn other_constructors(&mut self, place: Place, data: DataId, column: &Column) -> Answer {
        for &con in self.oracle.globals.data.types[data].constructors.iter() {
            if column.names(Head::Con(con)) {
                continue;
            }
            if self.is_settled(&column.defaults)? {
                break;
            }
            let (constructor, misses) = (self.oracle.constructor(con)?, self.misses);
            self.child(place, Head::Con(con), column)?;
            // The others get the same rows, and no fewer constraints.
            let is_unconstrained = constructor.context.is_empty() && constructor.strict.is_empty();
            if is_unconstrained && self.misses == misses {
                break;
            }
        }
        Ok(())
    }

    fn child(&mut self, place: Place, head: Head, column: &Column) -> Answer {
        self.restoring(place, |this| {
            if !this.fix(place, head)? {
                return Ok(());
            }
            let mut rows = this.specialise(column.rows_for(head))?;
            this.node(&mut rows)
        })
    }

    /// Runs `f`, and then forgets what it has assumed and the shape of `place`.
    fn restoring(&mut self, place: Place, f: impl FnOnce(&mut Self) -> Answer) -> Answer {
        let (scope, evaluated) = (self.oracle.solver.scope(), self.evaluated.len());
        f(self)?;
        self.oracle.solver.move_to(scope);
        self.evaluated.truncate(evaluated);
        self.shapes[place] = Shape::Unknown;
        Ok(())
    }

    /// Assumes that the value at `place` has this head. Tells whether the types allow that.
    fn fix(&mut self, place: Place, head: Head) -> Answer<bool> {
        self.shapes[place] = Shape::Is(head);
        match head {
            Head::Con(con) => self.fix_constructor(place, con),
            Head::Char(_) | Head::Number(_) | Head::String(_) => Ok(true),
        }
    }

    fn fix_constructor(&mut self, place: Place, con: Con) -> Answer<bool> {
        let constructor = self.oracle.constructor(con)?;
        let ty = self.types[place].ok_or(GaveUp::Unknown)?;
        let Some(fields) = self.oracle.suppose(constructor, ty)? else { return Ok(false) };
        for (at, &ty) in fields.iter().enumerate() {
            if let Some(field) = self.problem.inside(place, Step::Field(con, at)) {
                self.types[field] = self.problem.places[field].or(Some(ty));
            }
        }
        self.evaluated.extend(constructor.strict.iter().map(|&at| fields[at]));
        Ok(true)
    }
}
