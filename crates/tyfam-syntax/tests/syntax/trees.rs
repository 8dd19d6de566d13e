use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_syntax::ast::*;
use tyfam_syntax::{parse, parse_expr, parse_query, parse_type};

use crate::outline::outline;
use crate::{ACCEPTED, errors, programs};

#[test]
fn every_form_parses_with_any_line_ending() {
    for program in programs(ACCEPTED) {
        for ending in ["\n", "\r\n", "\r"] {
            let text = format!("\u{feff}{}", program.lines().collect::<Vec<_>>().join(ending));
            assert_eq!(errors(&text), [], "in {text}");
        }
    }
}

#[test]
fn indentation_delimits_blocks() {
    for (text, expected) in [
        ("f = do\n  a\n   b\n  c\ng = 1", "f = do {a\n   b; c}; g = 1"),
        ("f = do\n\ta\n        b", "f = do {a; b}"),
        ("f = do\n\u{a0}\u{a0}a\n  b", "f = do {a; b}"),
        ("é = do a\n       b", "é = do {a; b}"),
        ("f = do {- -} a\n             b", "f = do {a; b}"),
        ("#!/usr/bin/env tyfam\nf = 1 where\ng = 2", "f = 1; g = 2"),
        ("f = do\n  if a\n  then b\n  else c\n  d", "f = do {if a then b else c; d}"),
        ("f = case x of\n  A -> y\n   where y = 1", "f = case x of {A -> y where {y = 1}}"),
        ("f = case x of\n  A -> y\n  where y = 1", "f = case x of {A -> y} where {y = 1}"),
        ("f = do {\na; b\n}", "f = do {a; b}"),
    ] {
        assert_eq!(outline(text), expected);
    }
}

#[test]
fn a_token_that_cannot_continue_a_block_closes_it() {
    for (text, expected) in [
        ("f = (do a, case x of A -> b)", "f = (do {a}, case x of {A -> b})"),
        ("f = let a = let b = 1 in b in a", "f = let {a = let {b = 1} in b} in a"),
        (
            "f = let a = do let b = 1\n               b in a",
            "f = let {a = do {let {b = 1}; b}} in a",
        ),
        ("f = [do a | let b | c, d = 1, e]", "f = [do {a} | let {b | c, d = 1}, e]"),
        ("f | let a = 1 = do b | c = d", "f | let {a = 1} = do {b} | c = d"),
        ("f = if do a then do b else c", "f = if do {a} then do {b} else c"),
        ("f = do\n  a\n  <|> b", "f = (do {a}) <|> (b)"),
        ("f = do a where a = 1", "f = do {a} where {a = 1}"),
    ] {
        assert_eq!(outline(text), expected);
    }
}

#[test]
fn left_sides_are_classified() {
    for (text, expected) in [
        ("f !x ~y z@(A b) = 1", "f <!x> <~y> <z@(A b)> = 1"),
        ("f ! x = 1", "! <f> <x> = 1"),
        ("f!x = 1", "! <f> <x> = 1"),
        ("x : xs ++ -1 = 1", "++ <x : xs> <-1> = 1"),
        ("(f `o` g) x = 1", "o <f> <g> <x> = 1"),
        ("((f x) y) z = 1", "f <x> <y> <z> = 1"),
        ("x : xs = 1", "<x : xs> = 1"),
        ("(x) = 1", "<(x)> = 1"),
        ("Just x = -a - b", "<Just x> = negate (a) - (b)"),
    ] {
        assert_eq!(outline(text), expected);
    }
}

#[test]
fn literals_are_equal_when_their_values_are() {
    let (arena, mut names) = (Bump::new(), Interner::default());
    let mut value = |text: &str| match parse_expr(text, &arena, &mut names).unwrap().kind {
        ExprKind::Literal(value) => value,
        other => panic!("{text} is {other:?}"),
    };
    for (left, right) in [
        ("0x1f", "031"),
        ("0o0", "00"),
        ("0x_f_f", "2_55"),
        ("1_0.5_e0_1", "105.0"),
        ("1.50", "15e-1"),
        (r"'\n'", r"'\LF'"),
        (r"'\^A'", r"'\SOH'"),
        (r#""\SO\&H\955""#, "\"\\14\\  \n \\Hλ\""),
    ] {
        assert_eq!(value(left), value(right), "{left} and {right}");
    }
    assert_ne!(value(r#""\SOH""#), value(r#""\SO\&H""#));
}

#[test]
fn qualified_names_are_split() {
    let (arena, mut names) = (Bump::new(), Interner::default());
    for (text, module, name) in [("A.B.c", "A.B", "c"), ("(P..)", "P", "."), ("É.T", "É", "T")] {
        let (_, path) = parse_expr(text, &arena, &mut names).unwrap().as_name().unwrap();
        assert_eq!((names.text(path.module.unwrap()), names.text(path.symbol)), (module, name));
    }
}

#[test]
fn constructors_are_taken_apart() {
    let text = "data T a where { A, B :: forall a. (Eq a, Ord a) => !a -> (a -> T a) }";
    let arena = Bump::new();
    let (module, _) = parse(text, &arena, &mut Interner::default());
    let DeclKind::Data(_, DataBody { constructors: [_, b], .. }) = module.decls[0].kind else {
        panic!("expected two constructors")
    };
    assert_eq!((b.binders.unwrap().len(), b.context.len()), (1, 2));
    assert_eq!(b.fields.iter().map(|field| field.is_strict).collect::<Vec<_>>(), [true, false]);
    assert_eq!(&text[b.result.unwrap().span.range()], "T a");
}

#[test]
fn only_leading_language_pragmas_count() {
    let text =
        "{-# language GADTs,\n CPP #-} {-# OPTIONS_GHC -w #-}\nmodule M where\n{-# LANGUAGE C #-}";
    let (arena, mut names) = (Bump::new(), Interner::default());
    let (module, _) = parse(text, &arena, &mut names);
    let found: Vec<_> = module.extension_names.iter().map(|name| &text[name.range()]).collect();
    assert_eq!(found, ["GADTs", "CPP"]);
}

#[test]
fn queries_have_optional_givens() {
    let (arena, mut names) = (Bump::new(), Interner::default());
    for (text, givens, wanteds) in [
        ("?- a ~ b, C a |- ?x ~ a", 2, 1),
        ("?- |- C a", 0, 1),
        ("?- C a, D ?x", 0, 2),
        ("C a |- D a", 1, 1),
    ] {
        let query = parse_query(Default::default(), text, &arena, &mut names).unwrap();
        assert_eq!((query.givens.len(), query.wanteds.len()), (givens, wanteds), "{text}");
    }
    let (module, errors) = parse("x = a\n  ?- b\n?- ?x ~ Int\ny = 1", &arena, &mut names);
    assert_eq!((module.decls.len(), module.queries.len(), errors.len()), (2, 1, 0));
    assert!(parse_type("[?x]", &arena, &mut names).is_err());
}

#[test]
fn a_fragment_may_span_lines_but_must_be_whole() {
    let (arena, mut names) = (Bump::new(), Interner::default());
    assert!(parse_expr("  let a = 1\n      b = 2\nin a", &arena, &mut names).is_ok());
    assert!(parse_type("forall a.\na -> a", &arena, &mut names).is_ok());
    for text in ["", "a; b", "(a", "}", "do"] {
        assert!(parse_expr(text, &arena, &mut names).is_err(), "{text}");
        assert!(parse_type(text, &arena, &mut names).is_err(), "{text}");
        assert!(parse_query(Default::default(), text, &arena, &mut names).is_err(), "{text}");
    }
}

#[test]
fn a_header_has_its_name_after_a_directive() {
    let header = tyfam_syntax::header("#if A >= 1\n#endif\nmodule M (module N) where\nimport N");
    assert_eq!((header.name, &header.imports[..]), (Some("M"), &["N"][..]));
}

#[test]
#[cfg(target_pointer_width = "64")]
fn the_commonest_nodes_are_three_words() {
    let sizes = [size_of::<Expr>(), size_of::<Arg>(), size_of::<Infix<Expr>>(), size_of::<Pat>()];
    assert_eq!(sizes, [24; 4]);
    assert_eq!([size_of::<Type>(), size_of::<TypeArg>(), size_of::<Infix<Type>>()], [24; 3]);
}
