use std::fmt::Write;

use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_syntax::ast::{DeclKind, Name};

use crate::{ACCEPTED, REJECTED, errors, programs};

#[test]
fn messages() {
    let mut report = String::new();
    for program in programs(REJECTED) {
        let program = program.replace('\r', "");
        let errors = errors(&program);
        assert!(!errors.is_empty(), "accepted {program}");
        report += &program;
        for error in errors {
            writeln!(report, "  => {}: {}", error.code, error.message).unwrap();
            for label in [&error.primary].into_iter().chain(&error.related) {
                let line = format!("     at {:?} {}", &program[label.span.range()], label.text);
                writeln!(report, "{}", line.trim_end()).unwrap();
            }
        }
        report.push('\n');
    }
    insta::assert_snapshot!(report);
}

#[test]
fn a_broken_declaration_keeps_its_names_and_spares_its_neighbours() {
    for (broken, values, types) in [
        ("f x = (", "f", ""),
        ("f, g :: (", "f g", ""),
        ("x <> y = if", "<>", ""),
        ("(<>) :: ]", "<>", ""),
        ("(a, Just b) = \"", "a b", ""),
        ("data T a = A (| B { x, y :: Int } | a :+ a", "A B x y :+", "T"),
        ("data T (a :: k) where\n  A, B :: T a\n  C :: (", "A B C", "T"),
        ("class Eq a => C a | a -> B where\n  type F a\n  m :: a", "m", "C F"),
        ("type family a + b = r | r -> A", "", "+"),
        ("instance C T where\n  data D T = K (\n  m = 1", "K", ""),
    ] {
        let text = format!("before = 1\n{broken}\nafter = 2");
        let (arena, mut names) = (Bump::new(), Interner::default());
        let (module, errors) = tyfam_syntax::parse(&text, &arena, &mut names);
        let kinds: Vec<_> = module.decls.iter().map(|decl| decl.kind).collect();
        let [DeclKind::Clause(_), DeclKind::Broken(found), DeclKind::Clause(_)] = kinds[..] else {
            panic!("{broken} gave {kinds:?}")
        };
        let show = |list: &[Name]| {
            list.iter().map(|name| names.text(name.symbol)).collect::<Vec<_>>().join(" ")
        };
        assert_eq!((errors.len(), &*show(found.values), &*show(found.types)), (1, values, types));
    }
}

/// An editor sends every stage of typing, so cut each program short and drop each character.
#[test]
fn damaged_programs_give_errors_that_lie_in_the_text() {
    for program in programs(ACCEPTED).chain(programs(REJECTED)) {
        for (offset, c) in program.char_indices() {
            let (before, after) = (&program[..offset], &program[offset + c.len_utf8()..]);
            for text in [before.to_string(), format!("{before}{after}")] {
                for error in errors(&text) {
                    assert!(text.get(error.primary.span.range()).is_some(), "{error:?} in {text}");
                }
            }
        }
    }
}
