//! The rows of a node, sorted by what they want of one place. A match on thousands of constructors
//! stays linear, because no child has to look at the rows of another.

use rustc_hash::FxHashMap;

use crate::rows::{Head, RowId};

/// A row, and how many of its tests are known to pass.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    pub row: RowId,
    pub passed: usize,
}

#[derive(Default)]
pub(crate) struct Column {
    /// In order of appearance.
    pub heads: Vec<Head>,
    rows_of: FxHashMap<Head, Vec<Cursor>>,
    /// The rows that do not test the place: the *default matrix*.
    pub defaults: Vec<Cursor>,
}

impl Column {
    pub fn new(rows: &[Cursor], wanted: impl Fn(RowId) -> Option<Head>) -> Column {
        let mut column = Column::default();
        for &cursor in rows {
            let Some(head) = wanted(cursor.row) else {
                column.defaults.push(cursor);
                continue;
            };
            let rows = column.rows_of.entry(head).or_default();
            column.heads.extend(rows.is_empty().then_some(head));
            rows.push(cursor);
        }
        column
    }

    pub fn names(&self, head: Head) -> bool {
        self.rows_of.contains_key(&head)
    }

    /// The rows that a value with this head may match, in order.
    pub fn rows_for(&self, head: Head) -> impl Iterator<Item = Cursor> {
        let mut own = self.rows_of.get(&head).map_or(&[][..], Vec::as_slice);
        let mut defaults = &self.defaults[..];
        std::iter::from_fn(move || {
            let is_own = own
                .first()
                .is_some_and(|it| defaults.first().is_none_or(|other| it.row < other.row));
            if is_own { &mut own } else { &mut defaults }.split_off_first().copied()
        })
    }
}
