//! One program cut into modules, some of them literate, for the loader to put together again.

use fastrand::Rng;

use crate::bundle;
use crate::mutate::outline::{Outline, Tokens};

const MODULES: [&str; 4] = ["A", "Data.B", "C", "Main"];

/// The declarations of `text`, in order, as a bundle whose first file imports the others.
pub fn split(text: &str, rng: &mut Rng) -> String {
    let outline = Outline::new(text);
    let (header, body): (Vec<_>, Vec<_>) = (outline.declarations())
        .partition(|it| matches!(outline.word(it.start), "module" | "import"));
    let lines = |items: &[Tokens]| -> String {
        let items = items.iter().filter(|it| outline.word(it.start) != "module");
        items.map(|it| format!("{}\n", outline.source(it))).collect()
    };
    let pragmas: String = text.split_inclusive('\n').filter(|it| it.starts_with("{-# L")).collect();
    let names: Vec<_> = body.iter().flat_map(|it| [it.start, it.start + 1]).collect();
    let names: Vec<_> = names.into_iter().map(|at| outline.word(at)).collect();

    let modules = &MODULES[rng.usize(..MODULES.len())..];
    let (mut rest, mut files) = (&body[..], Vec::new());
    for (at, name) in modules.iter().enumerate() {
        let cut = if at + 1 == modules.len() { rest.len() } else { boundary(&outline, rest, rng) };
        let own;
        (own, rest) = rest.split_at(cut);
        let exports = if rng.u8(..8) == 0 { list(&names, rng) } else { String::new() };
        let (library, own, imports) =
            (lines(&header), lines(own), imports(&modules[..at], &names, rng));
        let text = format!("{pragmas}module {name} {exports} where\n{library}{imports}{own}");
        files.push(file(name, &text, rng));
    }
    files.into_iter().rev().collect()
}

/// A place among `declarations` that does not part a signature or clause from the next.
fn boundary(outline: &Outline<'_>, declarations: &[Tokens], rng: &mut Rng) -> usize {
    let word = |at: usize| outline.word(declarations[at].start);
    let first = rng.usize(..=declarations.len()).max(1);
    (first..declarations.len()).find(|&at| word(at - 1) != word(at)).unwrap_or(declarations.len())
}

/// Now and then one more import makes a cycle, or leads nowhere.
fn imports(earlier: &[&str], names: &[&str], rng: &mut Rng) -> String {
    let stray = rng.choice(["A", "Main", "Data.B", "Data.C"]).filter(|_| rng.u8(..20) == 0);
    let import = |module| match rng.u8(..32) {
        0 => format!("import qualified {module}\n"),
        1 => format!("import {module} as M\n"),
        2 => format!("import {module} {}\n", list(names, rng)),
        3 => format!("import {module} hiding {}\n", list(names, rng)),
        _ => format!("import {module}\n"),
    };
    earlier.iter().copied().chain(stray).map(import).collect()
}

/// An export or import list.
fn list(names: &[&str], rng: &mut Rng) -> String {
    let entry = |rng: &mut Rng| {
        let [name, other] = [(); 2].map(|()| rng.choice(names).copied().unwrap_or_default());
        match rng.u8(..6) {
            0 => format!("module {}", MODULES[rng.usize(..MODULES.len())]),
            1 => format!("{name}(..)"),
            2 => format!("{name}({other})"),
            _ => name.to_owned(),
        }
    };
    format!("({})", (0..rng.u8(..4)).map(|_| entry(rng)).collect::<Vec<_>>().join(", "))
}

fn file(module: &str, text: &str, rng: &mut Rng) -> String {
    let (extension, text) = match rng.u8(..4) {
        0 => ("lhs", text.lines().fold("Prose.\n\n".to_owned(), |all, it| all + "> " + it + "\n")),
        1 => ("lhs", format!("Prose.\n\\begin{{code}}\n{text}\\end{{code}}\nMore.\n")),
        2 => ("hs", text.to_owned()),
        _ => ("tf", text.to_owned()),
    };
    bundle::header(&format!("{}.{extension}", module.replace('.', "/"))) + &text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bundle::Bundle;

    #[test]
    fn a_program_often_checks_when_it_is_split() {
        let text = "import Data.List\ndata T = T\nf :: T -> T\nf x = x\ng = f T\nmain = print (sort \"\")\n";
        let is_accepted = |split: &&String| {
            let mut bundle = Bundle::read(split.as_bytes()).unwrap();
            let reports = tyfam::check_files(&bundle.paths(), &mut bundle, &tyfam::Options::new());
            reports.into_iter().all(|it| it.unwrap().is_ok())
        };
        let splits: Vec<_> = (0..120).map(|seed| split(text, &mut Rng::with_seed(seed))).collect();
        let accepted: Vec<_> = splits.iter().filter(is_accepted).collect();
        for part in ["import Data.B", "> f x = x", "\\begin{code}"] {
            assert!(accepted.iter().any(|it| it.contains(part)), "{part}");
        }
        assert!(accepted.len() < splits.len());
    }
}
