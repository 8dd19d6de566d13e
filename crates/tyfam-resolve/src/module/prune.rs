//! Leaving out the part of the Prelude that a file cannot need. Reading all of it would take longer
//! than checking a small file does.
//!
//! A name is *mentioned* if it has been interned, and the user's file is parsed first. A declaration
//! is needed if it defines a mentioned name, and then mentions its own words in turn. An instance
//! counts as part of its class. The Prelude is written plainly enough to tell that from its text.

use smallvec::SmallVec;
use tyfam_base::Interner;
use tyfam_syntax::ast::Sugar;

/// What the typing rules and the messages use, whatever the file says.
const ALWAYS: &str = "Bool Char String Integer Double";

struct Declaration<'t> {
    text: &'t str,
    defines: SmallVec<[&'t str; 4]>,
    is_needed: bool,
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_gap = |c| matches!(c, ' ' | '\n' | ',' | '(' | ')' | '[' | ']');
    text.split(is_gap).filter(|word| !word.is_empty())
}

pub fn mention(text: &str, symbols: &mut Interner) {
    words(text).for_each(|word| _ = symbols.intern(word));
}

/// The declarations of `prelude` that are needed, in their order.
pub fn prune(prelude: &str, sugar: Sugar, symbols: &mut Interner) -> String {
    let Sugar { numbers, fractions, do_blocks, ranges } = sugar;
    let implied = [
        (true, ALWAYS),
        (numbers, "Eq Num"),
        (fractions, "Eq Fractional"),
        (do_blocks, "MonadFail"),
        (ranges, "Enum"),
    ];
    implied.iter().filter(|it| it.0).for_each(|it| mention(it.1, symbols));

    let mut all = declarations(prelude);
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for declaration in all.iter_mut().filter(|it| !it.is_needed) {
            if declaration.defines.iter().any(|name| symbols.get(name).is_some()) {
                (declaration.is_needed, has_grown) = (true, true);
                mention(declaration.text, symbols);
            }
        }
    }
    all.iter().filter(|it| it.is_needed).map(|it| it.text).collect()
}

/// A declaration is an unindented line, with the indented ones after it.
fn declarations(mut text: &str) -> Vec<Declaration<'_>> {
    let mut all = Vec::new();
    while !text.is_empty() {
        let mut ends = text.match_indices('\n').map(|(at, _)| at + 1);
        let end = ends.find(|&end| !text[end..].starts_with(' ')).unwrap_or(text.len());
        all.extend(declaration(&text[..end]));
        text = &text[end..];
    }
    all
}

fn declaration(text: &str) -> Option<Declaration<'_>> {
    let signed = |line| words(line).take_while(|&word| word != "::");
    let is_capital = |word: &&str| word.starts_with(char::is_uppercase);
    // After its context, the head of a class or instance starts with the class.
    let class = || {
        let head = text.lines().next()?;
        words(head.rsplit('=').next()?).find(is_capital)
    };
    let defines: SmallVec<_> = match words(text).next()? {
        "--" => return None,
        "module" | "infix" | "infixl" | "infixr" => SmallVec::new(),
        "data" => signed(text).filter(is_capital).collect(),
        "type" => words(text).skip(1).take(1).collect(),
        "instance" => class().into_iter().collect(),
        "class" => class().into_iter().chain(text.lines().skip(1).flat_map(signed)).collect(),
        _ => signed(text).collect(),
    };
    Some(Declaration { text, is_needed: defines.is_empty(), defines })
}
