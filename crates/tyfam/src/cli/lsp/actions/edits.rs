//! The ways to write each sort of fix. Layout can hide what is right, so a trial decides among them.

use tyfam_base::{Anchor, Cases, Fix};

use super::page::Page;
use super::{Offer, imports};
use crate::Span;
use crate::cli::lsp::edit::Edit;
use crate::cli::render::one_line;

/// The likeliest first. `place` is that of the diagnostic.
pub fn offers(page: &Page<'_>, fix: &Fix, place: Option<Span>) -> Option<Vec<Offer>> {
    let (title, edits) = match fix {
        Fix::Import(import) => return Some(imports::offers(page, import)),
        Fix::ImportOfOwn { .. } => return None,
        Fix::Cases(new) => ("Add the missing cases".to_owned(), cases(page, new)?),
        Fix::Extension(name) => {
            let pragma = format!("{{-# LANGUAGE {name} #-}}");
            (format!("Add `{pragma}`"), vec![extension(page, &pragma)?])
        }
        Fix::Overlap { instance, pragma } => {
            let edit = overlap(page, page.own(instance.range())?, pragma)?;
            let line = page.document.report.position(instance.start as usize).line;
            (format!("Add `{{-# {pragma} #-}}` to the instance on line {line}"), vec![edit])
        }
        Fix::Signature { definition, text } => {
            let edits = page.before(page.own(definition.range())?.start, text);
            (format!("Add the signature `{}`", one_line(text)), edits)
        }
        Fix::Fill(name) => (format!("Fill the hole with `{name}`"), vec![fill(page, place?, name)]),
    };
    Some(edits.into_iter().map(|edit| Offer { title: title.clone(), edit }).collect())
}

fn cases(page: &Page<'_>, Cases { after, clauses }: &Cases) -> Option<Vec<Edit>> {
    let whole = match after {
        Anchor::LastClause(last) => return Some(page.after(&page.own(last.range())?, clauses)),
        Anchor::EmptyCase(whole) => page.own(whole.range())?,
    };
    let inline = clauses.join("; ");
    if let Some(open) = page.code[..whole.end].strip_suffix('}') {
        let span = open.trim_end_matches(' ').len()..open.len();
        return Some(vec![Edit { span, text: format!(" {inline} ") }]);
    }
    let new_line = page.new_line(whole.start - page.lead(whole.start).len()) + "  ";
    let by_layout = clauses.iter().flat_map(|it| [&new_line, it]).cloned().collect();
    let in_braces = format!(" {{ {inline} }}");
    Some(vec![
        Edit::insert(page.past_comment(whole.end), by_layout),
        Edit::insert(whole.end, in_braces),
    ])
}

/// It goes after the pragmas that there are, since the last word on an extension wins.
fn extension(page: &Page<'_>, pragma: &str) -> Option<Edit> {
    let names = page.document.outline().extensions;
    if let Some(last) = names.into_iter().rfind(|it| !it.is_empty()).and_then(|it| page.own(it)) {
        let start = page.code[..last.start].rfind("{-#")?;
        let end = last.end + page.code[last.end..].find("#-}")? + "#-}".len();
        return Some(Edit::insert(page.past_comment(end), page.new_line(start) + pragma));
    }
    let is_code = |line: &&str| !line.trim().is_empty() && !line.starts_with("#!");
    let skipped = page.code.split_inclusive('\n').take_while(|it| !is_code(it));
    let rest = page.code[skipped.map(str::len).sum()..].trim_start();
    let first = page.code.len() - rest.len();
    Some(Edit::insert(first, pragma.to_owned() + &page.new_line(first)))
}

/// `instance` starts with its keyword, or just after it.
fn overlap(page: &Page<'_>, instance: Span, pragma: &str) -> Option<Edit> {
    const KEYWORD: &str = "instance";
    let start = match page.code[instance.clone()].find(KEYWORD) {
        Some(at) => instance.start + at,
        None => page.code[..instance.start].rfind(KEYWORD)?,
    };
    Some(Edit::insert(start + KEYWORD.len(), format!(" {{-# {pragma} #-}}")))
}

/// Between backticks, an operator takes the place of those too.
fn fill(page: &Page<'_>, hole: Span, name: &str) -> Edit {
    let (before, after) = (&page.code[..hole.start], &page.code[hole.end..]);
    let operator = name.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
    match operator.filter(|_| before.ends_with('`') && after.starts_with('`')) {
        Some(operator) => Edit { span: hole.start - 1..hole.end + 1, text: operator.to_owned() },
        // In `_.f`, a constructor would come to qualify `f`.
        None if after.starts_with('.') && name.starts_with(char::is_uppercase) => {
            Edit { span: hole, text: format!("{name} ") }
        }
        None => Edit { span: hole, text: name.to_owned() },
    }
}
