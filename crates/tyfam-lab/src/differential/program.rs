//! The edits that prepare a program for both checkers.

use crate::mutate::outline::Outline;
use crate::mutate::token::{Kind, lex};

/// Drops the `?-` queries, which GHC does not know, and the line comments, whose `expect:` would
/// not hold of a mutant.
pub fn plain(text: &str) -> String {
    let outline = Outline::new(text);
    let queries = outline.declarations().filter(|it| outline.word(it.start) == "?-");
    let edits: Vec<_> = queries.map(|query| (query, "")).collect();
    let text = outline.replace(&edits).expect("declarations do not overlap");
    let code: String =
        lex(&text).filter(|&(kind, _)| kind != Kind::LineComment).map(|(_, it)| it).collect();
    let lines = code.lines().map(str::trim_end).filter(|line| !line.is_empty());
    lines.flat_map(|line| [line, "\n"]).collect()
}

/// The program with `signatures` at the end of its top level.
pub fn signed(text: &str, signatures: &[String]) -> String {
    let outline = Outline::new(text);
    let count = outline.tokens.len();
    let has_header = outline.word(0) == "module";
    let first = if has_header { outline.scan(0..count, &["where"]) + 1 } else { 0 };
    let lines = |margin: &str| -> String {
        signatures.iter().flat_map(|signature| [margin, signature, "\n"]).collect()
    };
    if outline.word(first) == "{" {
        let close = outline.bytes(&(count - 1..count)).start;
        return format!("{}\n{}{}", &text[..close], lines("; "), &text[close..]);
    }
    let before = &text[..outline.bytes(&(first..first)).start];
    let on_its_line = before.rsplit('\n').next().unwrap_or_default();
    let margin = on_its_line.replace(|it| it != '\t', " ");
    format!("{}\n{}", text.trim_end(), lines(&margin))
}

/// The text in pieces: the pragmas, then each top-level declaration.
pub fn declarations(text: &str) -> Vec<&str> {
    let outline = Outline::new(text);
    let starts = outline.declarations().map(|it| outline.bytes(&it).start);
    let cuts: Vec<_> = [0].into_iter().chain(starts).chain([text.len()]).collect();
    cuts.windows(2).map(|cut| &text[cut[0]..cut[1]]).filter(|it| !it.is_empty()).collect()
}

/// The first word of the top-level declaration on a line. The clauses of a function share it.
pub fn owner(text: &str, line: usize) -> &str {
    let outline = Outline::new(text);
    let end: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
    let earlier = outline.declarations().take_while(|it| outline.bytes(it).start < end);
    earlier.last().map_or("", |it| outline.word(it.start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn queries_and_comments_go_but_pragmas_and_strings_stay() {
        let text = "{-# LANGUAGE X #-}\n?- a ~ b\n  |- b ~ a\nx = \"--\" -- expect: y\n?- c ~ c";
        assert_eq!(plain(text), "{-# LANGUAGE X #-}\nx = \"--\"\n");
    }

    #[test]
    fn signatures_join_the_top_level_however_it_is_laid_out() {
        let sign = |text| signed(text, &["x :: ()".to_owned()]);
        assert_eq!(sign("x = ()"), "x = ()\nx :: ()\n");
        assert_eq!(sign("module M where\n  x = ()\n"), "module M where\n  x = ()\n  x :: ()\n");
        assert_eq!(sign("module M where { x = () }"), "module M where { x = () \n; x :: ()\n}");
    }

    #[test]
    fn a_line_belongs_to_the_declaration_that_it_continues() {
        let text = "f 1 = g\n  where g = 1\nf _ = 2\nh = f\n";
        assert_eq!([1, 2, 3, 4].map(|line| owner(text, line)), ["f", "f", "f", "h"]);
    }

    #[test]
    fn declarations_make_up_the_text() {
        let pieces = ["{-# LANGUAGE X #-}\n", "f = g\n  where g = f\n", "data T\n"];
        assert_eq!(declarations(&pieces.concat()), pieces);
    }
}
