//! What each occurrence of a name becomes.

use tyfam_base::text::prefix_form;
use tyfam_resolve::NameSort;

use super::Edit;
use crate::Report;
use crate::cli::lsp::lexeme::{bare, is_symbolic, whole};
use crate::report::{Binder, Occurrence};

/// In order. `occurrences` are all that the program has.
pub fn all(report: &Report, occurrences: &[Occurrence], target: Binder, new: &str) -> Vec<Edit> {
    let (old, is_field) = (target.name, target.sort == NameSort::Field);
    let is_used =
        |binder: Binder| occurrences.iter().any(|it| it.binder == binder && !it.is_binder());
    let edit = |there: &[Occurrence]| {
        let span = there.iter().find(|it| it.binder == target)?.span.clone();
        let other = there.iter().find(|it| it.binder != target && it.binder.name == old);
        let whole = whole(report.text(), &span);
        let written = &report.text()[whole.clone()];
        let (old_alone, new_alone) = (prefix_form(old), prefix_form(new));
        // The field and the variable of a pun or a `..` part company.
        let text = match (report.is_dots(&span), report.is_label(&span), other) {
            (true, ..) if !is_field => format!("{old_alone} = {new_alone}, .."),
            (true, _, Some(variable)) if is_used(variable.binder) => {
                format!("{new_alone} = {old_alone}, ..")
            }
            (true, ..) => return None,
            (_, true, _) if !is_field => format!("{written} = {new_alone}"),
            (_, true, Some(_)) => format!("{} = {old_alone}", respell(written, old, new)),
            // `infixr 5 :+:` and `hiding (T)` may mean both a type and a constructor.
            (_, false, Some(_)) => format!("{written}, {}", respell(written, old, new)),
            _ if is_symbolic(old) != is_symbolic(new) => respell(written, old, new),
            _ => {
                return Some(Edit { span: bare(report.text(), &span, old)?, text: new.to_owned() });
            }
        };
        Some(Edit { span: whole, text })
    };
    let places = occurrences.chunk_by(|one, next| one.span == next.span);
    places.filter(|_| old != new).filter_map(edit).collect()
}

/// An operator takes brackets where a word needs none, and a word takes backticks where an operator
/// needs none.
fn respell(written: &str, old: &str, new: &str) -> String {
    let (tick, written) = written.split_at(usize::from(written.starts_with('\'')));
    let is_infix = written.starts_with('`') || is_symbolic(old) && !written.starts_with('(');
    let path = written.trim_matches(|it: char| "()`".contains(it) || it.is_whitespace());
    let qualifier = path.strip_suffix(old).unwrap_or_default();
    match (is_infix, is_symbolic(new)) {
        (true, false) => format!("{tick}`{qualifier}{new}`"),
        (false, true) => format!("{tick}({qualifier}{new})"),
        _ => format!("{tick}{qualifier}{new}"),
    }
}
