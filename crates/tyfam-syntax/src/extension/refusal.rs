//! Extensions under which GHC reads a whole file differently, or checks it by other rules.
//!
//! tyfam checks the file as if they were off, so what it then finds may be false. One
//! `unsupported` error takes the place of every such finding.

use tyfam_base::{Code, Diagnostic, Span};

use super::stolen::Window;
use super::{Extension, Pragmas, Setting, Status};
use crate::token::{Kind, Token};

/// The errors that may be due only to the lack of an extension.
#[derive(Clone, Copy, Debug)]
enum Doubted {
    These(&'static [Code]),
    /// Those that depend on how terms are typed, or on what the solver may assume.
    Solving,
    All,
}

impl Doubted {
    fn includes(self, code: Code) -> bool {
        use Code::*;
        match self {
            Doubted::These(codes) => codes.contains(&code),
            _ if matches!(code, Limit | Internal) => false,
            Doubted::Solving => {
                !matches!(code, Parse | Extension | Scope | Duplicate | Unsupported)
                    && !matches!(code, Kind | Arity | InvalidType | Record | FamilyOverlap)
            }
            Doubted::All => true,
        }
    }
}

/// How to tell that a file uses an extension.
enum Sign {
    /// It always might.
    Pragma,
    /// It has text to which the extension gives another meaning.
    Meaning(fn(Window) -> bool),
    /// It has the extension's own syntax, which may expand to anything.
    Syntax(fn(Window) -> bool),
    /// The extension only lets more programs pass, so it is unused unless it may lift an error.
    Error(&'static [Code]),
}

fn rule(Setting { extension, is_on }: Setting) -> Option<(Sign, Doubted)> {
    use Doubted::{All, Solving, These};
    use Extension::*;
    use Sign::{Error, Meaning, Pragma, Syntax};
    let lifts = |codes| (Error(codes), These(codes));
    if !is_on {
        return match extension {
            BangPatterns | ScopedTypeVariables => Some((Pragma, All)),
            _ => (extension.status() == Status::Fixed).then_some((Pragma, These(&[]))),
        };
    }
    Some(match extension {
        CPP => (Syntax(is_for_preprocessor), All),
        QuasiQuotes => (Syntax(is_quasi_quote), All),
        TemplateHaskell => (Syntax(|it| is_splice(it) || is_quote(it)), All),
        TemplateHaskellQuotes => (Syntax(is_quote), All),
        RebindableSyntax => (Pragma, All),
        ApplicativeDo => (Meaning(|it| it.token.kind == Kind::Do), Solving),
        LexicalNegation | NegativeLiterals => (Meaning(|it| it.is_prefix("-")), All),
        MonadComprehensions => (Meaning(|it| it.token.kind == Kind::LeftArrow), Solving),
        NumDecimals => (Meaning(|it| it.token.kind == Kind::Fractional), Solving),
        OverloadedLists => (Meaning(|it| it.token.kind == Kind::LeftBracket), Solving),
        AlternativeLayoutRule | NondecreasingIndentation | RelaxedLayout => lifts(&[Code::Parse]),
        ExtendedDefaultRules => lifts(&[Code::Ambiguous, Code::InvalidDeclaration]),
        ImpredicativeTypes => lifts(&[Code::Mismatch, Code::SkolemEscape]),
        LiberalTypeSynonyms => lifts(&[Code::Arity, Code::InvalidType]),
        _ => return None,
    })
}

/// A directive, a comment of C, a predefined macro, or a line that `\` joins to the next.
fn is_for_preprocessor(it: Window) -> bool {
    let word = it.word();
    word.starts_with('#') && it.token.starts_line && it.token.column == 1
        || word.starts_with("__") && word.ends_with("__") && word.len() > 4
        || word.starts_with("MIN_VERSION_")
        || it.token.kind == Kind::VarSym && word.contains("/*")
        || it.token.kind == Kind::String && word.contains('\n')
}

/// `[name|`
fn is_quasi_quote(it: Window) -> bool {
    it.token.kind == Kind::LeftBracket
        && it.touching(1).is_some_and(|name| name.kind == Kind::VarId)
        && it.touching_word(2).starts_with('|')
}

/// `[|`, `[d|` and the like. A quoted name, as in `'map`, is no threat to other declarations.
fn is_quote(it: Window) -> bool {
    it.token.kind == Kind::LeftBracket && matches!(it.touching_word(1), "|" | "||")
        || is_quasi_quote(it) && matches!(it.touching_word(1), "e" | "d" | "t" | "p")
}

/// `$x`, `$(e)`, an expression in the place of a declaration, or the `''T` that it often holds.
fn is_splice(it: Window) -> bool {
    let is_naked = || {
        let mut line = it.following().iter().take_while(|token| token.column != 1);
        !line.any(|token| matches!(token.kind, Kind::Equals | Kind::DoubleColon | Kind::Where))
    };
    it.is_prefix("$")
        || it.is_prefix("$$")
        || it.word() == "'" && it.touching_word(1) == "'"
        || it.token.kind == Kind::VarId && it.token.column == 1 && is_naked()
}

/// An extension that a file asks for, and may need.
#[derive(Clone, Copy, Debug)]
pub struct Refusal {
    setting: Setting,
    pragma: Span,
    usage: Usage,
    doubted: Doubted,
}

#[derive(Clone, Copy, Debug)]
enum Usage {
    Anywhere,
    Meaning(Span),
    Syntax(Span),
    IfRejected(&'static [Code]),
}

/// Looks through a file for the uses of the extensions that it asks for and tyfam lacks.
pub struct Watch(Vec<Suspect>);

struct Suspect {
    setting: Setting,
    pragma: Span,
    sign: Sign,
    doubted: Doubted,
    first_use: Option<Span>,
}

impl Watch {
    pub fn new(pragmas: &Pragmas) -> Watch {
        let (mut seen, mut suspects) = (Vec::new(), Vec::new());
        for &(setting, pragma) in pragmas.settings.iter().rev() {
            if seen.contains(&setting.extension) {
                continue;
            }
            seen.push(setting.extension);
            let Some((sign, doubted)) = rule(setting) else { continue };
            suspects.push(Suspect { setting, pragma, sign, doubted, first_use: None });
        }
        Watch(suspects)
    }

    /// Looks at the `tokens` of the next declarations.
    pub fn read(&mut self, tokens: &[Token], text: &str) {
        for suspect in self.0.iter_mut().filter(|it| it.first_use.is_none()) {
            if let Sign::Meaning(test) | Sign::Syntax(test) = suspect.sign {
                suspect.first_use =
                    Window::all(tokens, text).find(|&it| test(it)).map(|it| it.token.span);
            }
        }
    }

    /// With the most sweeping last.
    pub fn refusals(self) -> Vec<Refusal> {
        let refusal = |Suspect { setting, pragma, sign, doubted, first_use }| {
            let usage = match sign {
                Sign::Pragma => Usage::Anywhere,
                Sign::Meaning(_) => Usage::Meaning(first_use?),
                Sign::Syntax(_) => Usage::Syntax(first_use?),
                Sign::Error(codes) => Usage::IfRejected(codes),
            };
            Some(Refusal { setting, pragma, usage, doubted })
        };
        let mut refusals: Vec<Refusal> = self.0.into_iter().filter_map(refusal).collect();
        refusals.sort_by_key(|it| matches!(it.doubted, Doubted::All));
        refusals
    }
}

impl Refusal {
    /// Replaces the `diagnostics` that the lack of the extension may have caused by one error.
    pub fn apply(&self, diagnostics: &mut Vec<Diagnostic>) {
        let (no, name) =
            (if self.setting.is_on { "" } else { "No" }, self.setting.extension.name());
        let message = format!("the extension `{no}{name}` is not supported");
        let at = |span| Diagnostic::new(Code::Unsupported, span, message);
        let error = match self.usage {
            Usage::Anywhere => {
                at(self.pragma).note("It changes what programs mean, so it cannot be ignored.")
            }
            Usage::Meaning(span) => {
                at(self.pragma).related(span, "it may give this another meaning")
            }
            Usage::Syntax(span) => at(span).related(self.pragma, "it is turned on here"),
            Usage::IfRejected(codes) => {
                let lifted = diagnostics.iter().filter(|it| codes.contains(&it.code));
                let Some(first) = lifted.min_by_key(|it| it.primary.span) else { return };
                at(self.pragma)
                    .related(first.primary.span, format!("without it, {}", first.message))
            }
        };
        diagnostics.retain(|it| !self.doubted.includes(it.code));
        diagnostics.push(error);
    }
}
