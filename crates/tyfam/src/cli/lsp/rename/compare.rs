//! Whether a renamed program is still the same program.

use std::collections::BTreeSet;

use tyfam_resolve::NameSort;

use super::{Edit, Refusal};
use crate::cli::lsp::document::Document;
use crate::report::{Binder, Occurrence};
use crate::{Code, Diagnostic};

/// The same files twice, each time as one program.
pub struct Renamed<'r> {
    pub before: &'r [Document],
    pub after: &'r [Document],
    /// Sorted.
    pub edits: &'r [Edit],
    pub target: Binder<'r>,
    pub new: &'r str,
}

/// Where a name is used and where it is bound, with its spelling and sort.
type Link<'r> = (usize, usize, &'r str, NameSort);

impl<'r> Renamed<'r> {
    pub fn check(&self) -> Result<(), Refusal> {
        let (old, new) = (self.target.name, self.new);
        let refuse = |reason: String| Err(format!("Renaming `{old}` to `{new}` {reason}."));
        let ([before, ..], [after, ..]) = (self.before, self.after) else {
            return refuse("would leave no program".to_owned());
        };
        let places = Places::new(self.edits);
        let known: BTreeSet<(usize, &str)> = errors(self.before)
            .map(|it| (places.old(it.primary.span.start), it.code.name()))
            .collect();
        let fresh = errors(self.after)
            .find(|it| !known.contains(&(places.back(it.primary.span.start), it.code.name())));
        let describe = |it: &Diagnostic| {
            format!("at {}: {}", before.place(places.back(it.primary.span.start)), it.message)
        };
        if let Some(error) = fresh.filter(|it| matches!(it.code, Code::Duplicate | Code::Scope)) {
            return refuse(format!("would clash {}", describe(error)));
        }
        if let Some(error) = fresh.filter(|it| it.code == Code::Parse) {
            return refuse(format!("would no longer parse {}", describe(error)));
        }
        let name = |it: Binder<'r>| if it == self.target { new } else { it.name };
        let meant = links(before, |at| places.old(at), name);
        let found = links(after, |at| places.back(at), |it| it.name);
        if let Some(&(at, ..)) = meant.symmetric_difference(&found).next() {
            return refuse(format!("would capture the name at {}", before.place(at)));
        }
        fresh.map_or(Ok(()), |it| refuse(format!("would no longer check {}", describe(it))))
    }
}

fn errors(files: &[Document]) -> impl Iterator<Item = &Diagnostic> {
    files.iter().flat_map(Document::errors)
}

fn links<'r>(
    program: &'r Document,
    place: impl Fn(usize) -> usize,
    name: impl Fn(Binder<'r>) -> &'r str,
) -> BTreeSet<Link<'r>> {
    let uses = program.report.occurrences(|_| true).into_iter().filter(|it| !it.is_binder());
    let link = |Occurrence { span, binder }| {
        (place(span.start), place(binder.place.start as usize), name(binder), binder.sort)
    };
    uses.map(link).collect()
}

/// Relates the two texts. All of an edit counts as one place, which is its old start.
struct Places<'e> {
    edits: &'e [Edit],
    /// Where the text of each edit starts afterwards.
    starts: Vec<usize>,
}

impl<'e> Places<'e> {
    fn new(edits: &'e [Edit]) -> Places<'e> {
        let (mut added, mut removed) = (0, 0);
        let start = |it: &Edit| {
            let start = it.span.start + added - removed;
            (added, removed) = (added + it.text.len(), removed + it.span.len());
            start
        };
        Places { edits, starts: edits.iter().map(start).collect() }
    }

    /// The place of an offset in the old text.
    fn old(&self, offset: usize) -> usize {
        let last = self.edits[..self.edits.partition_point(|it| it.span.start <= offset)].last();
        last.filter(|it| it.span.contains(&offset)).map_or(offset, |it| it.span.start)
    }

    /// The place of an offset in the new text.
    fn back(&self, offset: usize) -> usize {
        let Some(last) = self.starts.partition_point(|&it| it <= offset).checked_sub(1) else {
            return offset;
        };
        let Edit { span, text } = &self.edits[last];
        let past = offset.checked_sub(self.starts[last] + text.len());
        past.map_or(span.start, |past| span.end + past)
    }
}
