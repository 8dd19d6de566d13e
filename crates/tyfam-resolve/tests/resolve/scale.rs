//! Long and deep programs must not overflow the stack.

use crate::errors;

const SIZE: usize = 20_000;

fn repeated(piece: impl Fn(usize) -> String) -> String {
    (0..SIZE).map(piece).collect()
}

#[test]
fn large_programs_resolve() {
    let open = "(".repeat(SIZE);
    for source in [
        repeated(|n| format!("f{n} x = f{} x\n", (n + 1) % SIZE)),
        format!("x = {}1", "id $ ".repeat(SIZE)),
        format!("x = {open}id{}", " $ id)".repeat(SIZE)),
        format!("x = {}1{}", "let y = ".repeat(SIZE), " in y".repeat(SIZE)),
        format!("x = y{}", " where { y = y".repeat(SIZE) + &"}".repeat(SIZE)),
        format!("f {}x{} = x", "(Just ".repeat(SIZE), ")".repeat(SIZE)),
        format!("f :: {}Int\nf = f", repeated(|n| format!("a{n} -> "))),
        format!("type T = {open}Maybe{}", " Int)".repeat(SIZE)),
    ] {
        assert_eq!(errors(&source), []);
    }
}

#[test]
fn advice_runs_out_but_errors_do_not() {
    let errors = errors(&repeated(|n| format!("value{n} = valeu{n}\n")));
    assert_eq!(errors.len(), SIZE);
    assert!(!errors[0].notes.is_empty() && errors[SIZE - 1].notes.is_empty());
}

#[test]
#[cfg(target_pointer_width = "64")]
fn the_commonest_nodes_are_three_words() {
    use tyfam_resolve::tree::{Arg, Expr, Pat, Type, TypeArg};
    assert_eq!([size_of::<Expr>(), size_of::<Arg>(), size_of::<Pat>()], [24; 3]);
    assert_eq!([size_of::<Type>(), size_of::<TypeArg>()], [24; 2]);
}
