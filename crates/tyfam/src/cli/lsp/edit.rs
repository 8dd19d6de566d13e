//! A change to a text.

use crate::Span;

#[derive(Clone)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn insert(offset: usize, text: String) -> Edit {
        Edit { span: offset..offset, text }
    }

    /// This and then `next` as one edit, if `next` changes only what this has written.
    pub fn then(self, next: Edit) -> Option<Edit> {
        let is_inside = self.span.start <= next.span.start
            && next.span.end <= self.span.start + self.text.len();
        is_inside.then(|| Edit { text: apply(&self.text, self.span.start, &[next]), ..self })
    }
}

/// `old` after the sorted `edits`, for which it starts at the offset `origin`.
pub fn apply(old: &str, origin: usize, edits: &[Edit]) -> String {
    let (mut new, mut done) = (String::new(), 0);
    for Edit { span, text } in edits {
        new.extend([&old[done..span.start - origin], text]);
        done = span.end - origin;
    }
    new + &old[done..]
}

/// Where the old text at `offset` is after the sorted `edits`.
pub fn shift(offset: usize, edits: &[Edit]) -> usize {
    let before = edits.iter().take_while(|it| it.span.end <= offset);
    before.fold(offset, |at, it| at + it.text.len() - it.span.len())
}
