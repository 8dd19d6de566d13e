//! Literate Haskell (Haskell 2010, §10.4): all is prose but the lines that are marked as code.

use tyfam_base::{Code, Diagnostic, Span};

const BEGIN: &str = "\\begin{code}";
const END: &str = "\\end{code}";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Blank,
    Prose,
    /// It starts with `>`.
    Bird,
    /// It is for the compiler, or for the preprocessor.
    Code,
    Begin,
    End,
}

/// Appends `text` to `code` with spaces for the bytes of its prose, so that every span stays right.
/// Returns the first mistake, with spans in `code`.
pub fn unlit(text: &str, code: &mut String) -> Option<Diagnostic> {
    let (start, mut mistake) = (code.len(), None);
    let (mut previous, mut block, mut has_code) = ((Line::Blank, Span::NOWHERE), None, false);
    for whole in text.split_inclusive('\n') {
        let line = whole.trim_end_matches('\n');
        let span = Span::new(code.len() as u32, (code.len() + line.len()) as u32);
        let sort = classify(line, block.is_some());
        mistake = mistake.or_else(|| misplaced(previous, (sort, span), block.is_some()));
        let hidden = match sort {
            Line::Code => 0,
            Line::Bird => 1,
            _ => line.len(),
        };
        code.extend(std::iter::repeat_n(' ', hidden));
        code.push_str(&whole[hidden..]);
        block = if sort == Line::Begin { Some(span) } else { block.filter(|_| sort != Line::End) };
        has_code |= matches!(sort, Line::Bird | Line::Begin);
        previous = (sort, span);
    }
    mistake.or_else(|| match block {
        Some(begin) => Some(
            Diagnostic::new(Code::Parse, begin, format!("this block has no `{END}`"))
                .note("That must stand at the start of its line."),
        ),
        None if has_code => None,
        None => Some(
            Diagnostic::new(Code::Parse, Span::at(start), "this literate file has no code").note(
                format!("A line of code starts with `>`, or stands between `{BEGIN}` and `{END}`."),
            ),
        ),
    })
}

fn classify(line: &str, is_in_block: bool) -> Line {
    match line.trim_ascii() {
        _ if is_in_block && line.starts_with(END) => Line::End,
        _ if is_in_block || line.starts_with('#') => Line::Code,
        _ if line.starts_with('>') => Line::Bird,
        "" => Line::Blank,
        BEGIN => Line::Begin,
        END => Line::End,
        _ => Line::Prose,
    }
}

fn misplaced(above: (Line, Span), below: (Line, Span), is_in_block: bool) -> Option<Diagnostic> {
    match (above, below) {
        ((Line::Prose, prose), (Line::Bird, _)) | ((Line::Bird, _), (Line::Prose, prose)) => Some(
            Diagnostic::new(Code::Parse, prose, "this prose touches a line of code")
                .note("Put a blank line between them. If it is code too, start it with `>`."),
        ),
        (_, (Line::End, end)) if !is_in_block => Some(
            Diagnostic::new(Code::Parse, end, "no block of code is open here")
                .note(format!("`{BEGIN}` must stand alone on its line.")),
        ),
        _ => None,
    }
}
