//! The `LANGUAGE` and `OPTIONS_GHC` pragmas before a file's first token. Later ones are comments.

use tyfam_base::{Code, Diagnostic, Span};

use super::{Extensions, Setting};
use crate::lexer::{lex, pragma_keyword};
use crate::token::Kind;

/// Comparing two spellings is quadratic, so longer names get no suggestion.
const LONGEST_COMPARED: usize = 40;
/// How many unknown names of one file get a suggestion, which bounds their cost.
const MOST_SUGGESTIONS: usize = 20;

#[derive(Default)]
pub struct Pragmas {
    pub extensions: Extensions,
    /// In order, each with the place of its name.
    pub settings: Vec<(Setting, Span)>,
    pub errors: Vec<Diagnostic>,
}

/// Adds the pragmas whose `bodies`, from after `{-#` to before `-}`, lie in `text`.
pub fn read_pragmas(mut pragmas: Pragmas, text: &str, bodies: &[Span]) -> Pragmas {
    for &body in bodies {
        match pragma_keyword(&text[body.range()]).as_str() {
            "LANGUAGE" => pragmas.language(text, body),
            "OPTIONS_GHC" | "OPTIONS" => pragmas.options(text, body),
            _ => {}
        }
    }
    pragmas
}

impl Pragmas {
    /// `LANGUAGE A, B #`, with comments anywhere. Even after a mistake the names count, so that
    /// what needs them is no second error.
    fn language(&mut self, text: &str, body: Span) {
        let mut tokens = lex(&text[body.range()]).tokens;
        for token in &mut tokens {
            token.span = Span::new(body.start + token.span.start, body.start + token.span.end);
        }
        let end = tokens.pop_if(|last| last.text(text) == "#" && last.span.end == body.end);
        let misplaced = tokens.windows(2).enumerate().find_map(|(index, pair)| {
            let message = match (index % 2, pair[1].kind) {
                (0, Kind::ConId | Kind::VarId) | (1, Kind::Comma) => return None,
                (0, _) => "expected the name of an extension here",
                _ => "a comma must separate the names in a `LANGUAGE` pragma",
            };
            Some((pair[1].span, message))
        });
        let last = tokens.last().map_or(body, |last| last.span);
        let mistake = misplaced.or(match end {
            None => Some((last, "this pragma must end with `#-}`, outside any comment")),
            _ if tokens.len() % 2 == 1 => Some((last, "the name of an extension must follow this")),
            _ => None,
        });
        for token in tokens.iter().skip(1) {
            let is_name = matches!(token.kind, Kind::ConId | Kind::VarId);
            if is_name && (mistake.is_none() || Setting::named(token.text(text)).is_some()) {
                self.setting(text, token.span);
            }
        }
        self.errors.extend(mistake.map(|(span, it)| Diagnostic::new(Code::Parse, span, it)));
    }

    /// Of GHC's options, only `-X` counts.
    fn options(&mut self, text: &str, body: Span) {
        for option in text[body.range()].trim_end_matches('#').split_whitespace() {
            if let Some(name) = option.trim_matches('"').strip_prefix("-X") {
                let start = name.as_ptr().addr() - text.as_ptr().addr();
                self.setting(text, Span::new(start as u32, (start + name.len()) as u32));
            }
        }
    }

    fn setting(&mut self, text: &str, span: Span) {
        let word = &text[span.range()];
        let Some(setting) = Setting::named(word) else { return self.unknown(word, span) };
        self.add(setting, span);
    }

    pub fn add(&mut self, setting: Setting, span: Span) {
        self.extensions.apply(setting);
        self.settings.push((setting, span));
    }

    fn unknown(&mut self, word: &str, span: Span) {
        let message = match word {
            "" => "the name of an extension must touch its `-X`".to_owned(),
            _ => format!("there is no extension `{word}`"),
        };
        let mut error = Diagnostic::new(Code::Scope, span, message);
        if self.errors.len() < MOST_SUGGESTIONS
            && let Some(meant) = nearest(word)
        {
            // Take the guess, so that what needs it is no second error.
            self.extensions.apply(Setting::named(&meant).expect("it is a known spelling"));
            error = error.note(format!("Did you mean `{meant}`?"));
        }
        self.errors.push(error);
    }
}

/// The known name that is closest to `word`, allowing one slip in three letters.
pub fn nearest(word: &str) -> Option<String> {
    let word = Some(word).filter(|it| it.len() <= LONGEST_COMPARED)?.to_ascii_lowercase();
    let ranked = |name: String| (strsim::osa_distance(&name.to_ascii_lowercase(), &word), name);
    let (distance, name) = Setting::spellings().map(ranked).min()?;
    (distance <= word.len() / 3).then_some(name)
}
