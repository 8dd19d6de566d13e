//! The names in scope at the cursor, with their types.
//!
//! The word that is being typed is replaced by [`Cursor::NAME`], and `mend` makes its declaration
//! parse. The resolver then says what is in scope where it meets that name, and inference goes on
//! past it as it does past any error.

mod mend;
mod site;

use lsp_types::{
    CompletionItem, CompletionItemKind as Kind, CompletionList, CompletionTextEdit, Position,
    Range, TextEdit, Uri,
};
use tyfam_resolve::{Cursor, NameSort};
use tyfam_syntax::ast::Namespace;

use self::site::{Setting, Site};
use super::capabilities::Client;
use super::document::column;
use super::workspace::Workspace;
use crate::cli::render::one_line;
use crate::report::Candidate;

/// The client asks again for a list that was cut, once more has been typed.
const MOST_ITEMS: usize = 500;

/// If a `.` has set it off, there is a list only if that ends a qualifier.
pub fn complete(
    workspace: &Workspace,
    uri: &Uri,
    position: Position,
    is_dot: bool,
) -> Option<CompletionList> {
    let (path, text) = (workspace.path(uri)?, workspace.text(uri)?);
    let mark = u32::from(position.line == 0 && text.starts_with('\u{feff}'));
    let text = tyfam_syntax::decode(text.as_bytes()).ok()?;
    let offset = offset(&text, position.line, position.character.saturating_sub(mark));
    let is_literate = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("lhs"));
    let site = Site::new(&text, is_literate, offset)
        .filter(|it| !is_dot || it.cursor.qualifier.is_some())?;
    let Cursor { prefix, .. } = &site.cursor;

    let options = workspace.options().cursor(site.cursor.clone());
    let (mended, setting) = site.mended(&text, workspace.extensions());
    let document = workspace.check(&[path], &[(path, &mended)], &options).pop()?;
    let setting = match (setting, document.report.namespace_at_cursor()) {
        (Setting::Guess(_), Some(namespace)) => Setting::Guess(namespace),
        _ => setting,
    };
    let mut candidates = document.report.candidates();
    // In a type, a constructor needs no tick. It is offered only if no type would do.
    let is_promoted = matches!(setting, Setting::Guess(Namespace::Type))
        && !candidates.iter().any(|it| fits(it.sort, setting));
    candidates.retain(|it| fits(it.sort, if is_promoted { Setting::Ticked } else { setting }));
    // The sort is stable, so the innermost local comes first.
    candidates.sort_by_key(|it| {
        let is_operator = !it.name.starts_with(|it: char| it.is_alphabetic() || it == '_');
        let name = (!it.is_local).then_some(it.name);
        (!it.name.starts_with(prefix), !it.is_local, is_operator, it.is_builtin, name)
    });

    let units = |text: &str| text.encode_utf16().count() as u32;
    let line = text[..offset].rsplit('\n').next().unwrap_or_default();
    let end = Position::new(position.line, units(line) + mark);
    let range = Range::new(Position::new(end.line, end.character - units(prefix)), end);
    let items = candidates.iter().take(MOST_ITEMS).enumerate();
    Some(CompletionList {
        is_incomplete: candidates.len() > MOST_ITEMS,
        items: items.map(|(rank, it)| item(it, rank, range, &workspace.client)).collect(),
    })
}

fn offset(text: &str, line: u32, units: u32) -> usize {
    let start: usize = text.split_inclusive('\n').take(line as usize).map(str::len).sum();
    start + column(text[start..].lines().next().unwrap_or_default(), units)
}

fn fits(sort: NameSort, setting: Setting) -> bool {
    match setting {
        Setting::Guess(namespace) => sort.namespace() == namespace,
        Setting::Ticked => sort == NameSort::Constructor,
        Setting::List => sort != NameSort::Constructor,
        Setting::Members => sort.namespace() == Namespace::Term && sort != NameSort::Variable,
    }
}

fn item(candidate: &Candidate<'_>, rank: usize, range: Range, client: &Client) -> CompletionItem {
    let kind = match candidate.sort {
        NameSort::Variable if candidate.is_local => Kind::VARIABLE,
        NameSort::Variable => Kind::FUNCTION,
        NameSort::Field => Kind::FIELD,
        NameSort::Method => Kind::METHOD,
        NameSort::Constructor => Kind::CONSTRUCTOR,
        NameSort::Class => Kind::INTERFACE,
        NameSort::Type if client.completion_kinds.contains(&Kind::STRUCT) => Kind::STRUCT,
        NameSort::Type => Kind::CLASS,
        NameSort::TypeVariable if client.completion_kinds.contains(&Kind::TYPE_PARAMETER) => {
            Kind::TYPE_PARAMETER
        }
        NameSort::TypeVariable => Kind::VARIABLE,
    };
    CompletionItem {
        label: candidate.name.to_owned(),
        kind: Some(kind),
        detail: candidate.typing.map(|it| one_line(&it.print())),
        sort_text: Some(format!("{rank:03}")),
        text_edit: Some(CompletionTextEdit::Edit(TextEdit::new(range, candidate.name.to_owned()))),
        ..Default::default()
    }
}
