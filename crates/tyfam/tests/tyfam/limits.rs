//! No input overflows the stack, and work that would outgrow the input ends in `limit`.

use std::hint::black_box;

use tyfam::{Code, Options, Severity, check};

const UNDECIDABLE: &str = "{-# LANGUAGE UndecidableInstances #-}\n";

/// What comes first, what opens each level, the core, what closes each level, and the rest.
type Nest = [&'static str; 5];

fn nested([before, open, core, close, after]: Nest, depth: usize) -> String {
    [before, &open.repeat(depth), core, &close.repeat(depth), after].concat()
}

fn repeated(count: usize, piece: impl Fn(usize, usize) -> String) -> String {
    (0..count).map(|n| piece(n, n + 1)).collect()
}

/// The errors. On the way it prints all it can, on a stack too small for any unguarded recursion.
fn errors(source: &str, options: &Options) -> Vec<Code> {
    let run = || {
        let report = check(source, options);
        report.bindings().for_each(|binding| drop(black_box(binding.signature())));
        for derivation in report.derivations() {
            black_box(derivation.trace().map(|trace| trace.to_string()));
        }
        let codes = report.diagnostics().iter().map(|it| it.code);
        codes.filter(|code| code.severity() == Severity::Error).collect()
    };
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(256 << 10);
        thread.spawn_scoped(scope, run).unwrap().join().unwrap()
    })
}

/// The bound on work is then nearly all in proportion to the source, so a quadratic passes it.
fn frugal() -> Options {
    Options::new().fuel(15_000)
}

fn assert_all_check(nests: &[Nest]) {
    for &nest in nests {
        assert_eq!(errors(&nested(nest, 3_000), &frugal().verify(true)), [], "{nest:?}");
    }
}

#[test]
fn fifty_thousand_brackets_or_operators_check() {
    for nest in [["x = ", "[", "'c'", "]", ""], ["x = ", "1 + ", "1", "", ""]] {
        assert_eq!(errors(&nested(nest, 50_000), &Options::new()), [], "{nest:?}");
    }
}

#[test]
fn a_list_of_two_hundred_thousand_checks() {
    assert_eq!(errors(&nested(["x = [", "1, ", "1", "", "]"], 200_000), &Options::new()), []);
}

#[test]
fn deep_expressions_check() {
    assert_all_check(&[
        ["x = ", "\\a -> ", "a", "", ""],
        ["x = ", "Just $ ", "'c'", "", ""],
        ["x a = ", "if a then 1 else ", "1", "", ""],
        ["x a = ", "case a of { Nothing -> 1; Just a -> ", "1", "}", ""],
        ["x a = ", "do { b <- ", "a", "; return b }", ""],
        ["x a = ", "[b | b <- ", "a", "]", ""],
        ["x = ", "(", "1", " :: Num a => a)", ""],
    ]);
}

#[test]
fn deep_bindings_check() {
    assert_all_check(&[
        ["x = ", "let a = 1 in ", "a", "", ""],
        ["x = ", "let a = ", "1", " in a", ""],
        ["x = ", "let a = 1 + ", "1", " in a", ""],
        ["x = ", "let a = [", "'c'", "] in a", ""],
        ["x = ", "let a _ = show 1 ++ ", "[]", " in a ()", ""],
        ["x = a ", "where { a = a ", "", "}", ""],
    ]);
}

#[test]
fn deep_patterns_and_types_check() {
    assert_all_check(&[
        ["f ", "(Just ", "a", ")", " = a"],
        ["data B = forall a. Show a => B a B\nf ", "(B _ ", "a", ")", " = a"],
        ["y = x\nx = x\nx :: ", "(", "a", " -> a)", ""],
        ["x = x\nx :: ", "forall a. ", "a", "", ""],
        ["x = x\nx :: Int -> ", "forall a. a -> ", "a", "", ""],
        ["x = x\nx :: ", "Eq a => ", "a", "", ""],
        ["data P a\nx = x\nx :: P (", "Int ': ", "a", "", ")"],
        ["data T :: ", "* -> ", "*", "", ""],
    ]);
}

#[test]
fn a_trace_of_a_deep_program_changes_no_verdict() {
    let source = nested(["x = ", "let a = not 'c' && ", "True", " in a", ""], 300);
    assert_eq!(errors(&source, &frugal().trace(true)), errors(&source, &frugal()));
    let source = nested(["f :: a ~ () => ", "a -> ", "a", "", "\nf = id"], 2_000);
    assert_eq!(errors(&source, &frugal().trace(true)), [Code::Mismatch]);
}

#[test]
fn proofs_about_many_huge_types_are_cut_short() {
    let source = nested(["x :: Int -> Int\nx = ", "(* ", "1", ")", ""], 100);
    let report = check(source, &Options::new().proofs(true));
    let proofs = report.derivations().flat_map(|derivation| derivation.evidence().proofs);
    let lengths: Vec<usize> = proofs.map(|proof| proof.wanted.len()).collect();
    assert!(lengths.len() >= 100 && lengths.iter().sum::<usize>() < 4 << 20, "{lengths:?}");
}

#[test]
fn long_programs_check() {
    const COUNT: usize = 2_000;
    for source in [
        repeated(COUNT, |n, next| format!("f{n} x = const (x + 1) f{}\n", next % COUNT)),
        repeated(COUNT, |n, next| format!("x{next} = [x{n}]\n")) + "x0 = 'c'",
        repeated(COUNT, |n, next| format!("type T{next} = [T{n}]\n")) + "type T0 = Int",
        repeated(COUNT, |n, _| {
            format!("data T{n}\ndata instance D T{n} = C{n}\nderiving instance Eq (D T{n})\n")
        }) + "data family D a",
        repeated(COUNT, |n, next| format!("data T{n} a = C{n} (T{next} a) deriving Eq\n"))
            + &format!("data T{COUNT} a = End a (T0 a) deriving Eq"),
    ] {
        assert_eq!(errors(&source, &frugal()), [], "{}", &source[..60]);
    }
}

#[test]
fn the_core_of_a_wide_pattern_binding_is_not_quadratic() {
    let source = format!("[{}_] = \"a\"", repeated(3_000, |n, _| format!("x{n}, ")));
    assert_eq!(errors(&source, &frugal().verify(true)), []);
}

#[test]
fn types_that_double_are_refused() {
    let functions = repeated(40, |n, next| format!("; f{next} x = f{n} (f{n} x)"));
    for source in [
        format!("f0 x = (x, x){functions}"),
        format!("g = let {{ f0 x = (x, x){functions} }} in ()"),
        repeated(40, |n, next| format!("type T{next} a = T{n} (T{n} a)\n")) + "type T0 a = (a, a)",
        repeated(40, |n, next| format!("type T{next} = '(T{n}, T{n})\n")) + "type T0 = '[]",
    ] {
        assert_eq!(errors(&source, &Options::new().fuel(100)), [Code::Limit], "{source}");
    }
}

#[test]
fn one_type_past_the_limit_leaves_the_rest_checked() {
    let source = repeated(13, |n, next| format!("f{next} x = f{n} (f{n} x)\n"))
        + &nested(["f0 x = (x, x)\ng x = ", "f13 (", "x", ")", "\nh = not 'c'"], 62);
    let codes: Vec<_> =
        check(source, &Options::new()).diagnostics().iter().map(|it| it.code).collect();
    assert_eq!(codes, [Code::Limit, Code::Mismatch]);
}

#[test]
fn errors_about_ever_larger_types_end() {
    for (nest, code) in [
        (["x = ", "(+ ", "1", ")", ""], Code::NoInstance),
        (["x w = ", "(", "w", " : w)", ""], Code::Limit),
        (
            ["data T a = Eq a => T a\nf :: T Int -> ()\nf ", "(T ", "_", ")", " = ()"],
            Code::Mismatch,
        ),
    ] {
        assert_eq!(errors(&nested(nest, 4_000), &Options::new().fuel(100)), [code], "{nest:?}");
    }
}

#[test]
fn constraints_that_double_are_refused() {
    let classes = repeated(40, |n, next| format!("class (C{n} [a], C{n} (IO a)) => C{next} a\n"));
    let synonyms = repeated(40, |n, next| format!("type C{next} a = (C{n} a, C{n} a)\n"));
    for declarations in [classes + "class C0 a", synonyms + "type C0 a = Eq a\nclass C40 a => D a"]
    {
        let source = declarations + "\nf :: C40 a => a -> Bool\nf x = x == x";
        assert_eq!(errors(&source, &Options::new().fuel(100)), [Code::Limit], "{source}");
    }
}

#[test]
fn more_fuel_lets_a_large_type_be_used_more_often() {
    let source = repeated(12, |n, next| format!("f{next} x = f{n} (f{n} x)\n"))
        + &repeated(100, |n, _| format!("g{n} x = const () (f12 x)\n"))
        + "f0 x = (x, x)";
    let first_error = |fuel| {
        let report = check(&source, &Options::new().fuel(fuel));
        report.diagnostics().first().map(|it| it.code)
    };
    assert_eq!((first_error(100), first_error(100_000)), (Some(Code::Limit), None));
}

#[test]
fn errors_before_the_work_runs_out_are_kept() {
    let growth = nested(["type family F a where F a = F ", "[", "a", "]", "\n"], 1_000);
    let source = format!("{UNDECIDABLE}{growth}x = not 'c'\ny :: F Int\ny = 'c'");
    assert_eq!(errors(&source, &frugal().verify(true)), [Code::Mismatch, Code::Limit]);
}

/// A definition of `name`, on one line, with types that double forty times.
fn exhausting(name: &str) -> String {
    let doubles = repeated(40, |n, next| format!("; f{next} x = f{n} (f{n} x)"));
    format!("{name} = let {{ f0 x = (x, x){doubles} }} in ()\n")
}

#[test]
fn a_limit_in_one_declaration_leaves_the_others_checked() {
    let source = exhausting("a") + "right x = [x]\n" + &exhausting("b") + "wrong = not 'c'";
    let report = check(&source, &Options::new().fuel(100));
    let found = report
        .diagnostics()
        .iter()
        .map(|it| (it.code, report.position(it.primary.span.start).line));
    assert_eq!(Vec::from_iter(found), [(Code::Limit, 1), (Code::Limit, 3), (Code::Mismatch, 4)]);
    assert_eq!(Vec::from_iter(report.bindings().map(|it| it.signature())), ["right :: a -> [a]"]);
}

#[test]
fn many_limits_cost_little_more_than_one() {
    let work = |count| {
        let source = repeated(count, |n, _| exhausting(&format!("a{n}")));
        let report = check(&source, &Options::new().fuel(100));
        assert_eq!(report.diagnostics().len(), count);
        report.work()
    };
    let (one, many) = (work(1), work(20));
    assert!(one > 500_000 && many < 5 * one, "{one} steps for one, and {many} for twenty");
}

#[test]
fn a_large_normal_form_is_not_found_again_for_each_use() {
    let number = nested(["type K = ", "'S (", "'Z", ")", "\n"], 14);
    let families = "data N = Z | S N\ndata P (n :: N)\n\
        type family Add m n where { Add 'Z n = n; Add ('S m) n = 'S (Add m n) }\n\
        type family Mul m n where { Mul 'Z n = 'Z; Mul ('S m) n = Add n (Mul m n) }\n\
        big :: P (Mul (Mul K K) K)\nbig = big\nuse :: P ('S n) -> ()\nuse _ = ()\n";
    let work = |uses| {
        let source = format!("{UNDECIDABLE}{number}{families}")
            + &repeated(uses, |n, _| format!("x{n} = use big\n"));
        let report = check(source, &Options::new());
        assert!(report.is_ok(), "{report:?}");
        report.work()
    };
    assert!(work(100) < 3 * work(1), "{} against {}", work(100), work(1));
}

#[test]
fn nested_matches_with_no_signature_are_explained_within_the_budget() {
    let source = format!(
        "data T a where {{ A :: T Int }}\nf{} = {}True{}\n",
        repeated(1_500, |n, _| format!(" x{n}")),
        repeated(1_500, |n, _| format!("case x{n} of {{ A -> ")),
        " }".repeat(1_500)
    );
    assert_eq!(errors(&source, &frugal()), [Code::Untouchable]);
}

#[test]
fn defaulting_that_runs_out_of_fuel_says_so() {
    assert_eq!(
        errors("x = show ((,,,,,,,,1) 1 1 1 1 1 1 1 1)", &Options::new().fuel(3)),
        [Code::Limit]
    );
}

#[test]
fn long_chains_of_dependencies_meet_no_limit() {
    let source = format!(
        "{{-# LANGUAGE FunctionalDependencies #-}}\nimport Control.Monad.State\n\
         class C a b | a -> b where op :: a -> b\ninstance C Int Bool\ninstance C Bool Int\n\
         chain = {}True\ncount () = do\n{}",
        "op $ ".repeat(1_000),
        "  n <- get\n  put (n + 1)\n".repeat(1_000),
    );
    let report = tyfam::check(&source, &tyfam::Options::new());
    assert!(report.diagnostics().is_empty(), "{:?}", report.diagnostics());
}

#[test]
fn types_that_double_are_read_after_their_group_is_done() {
    let doubling = format!("restricted = 1\nchain = {}\n", "id ".repeat(80));
    assert_eq!(errors(&doubling, &Options::new().index(true)), []);
    let sections = format!("f n = {}n{}\ng = ()\n", "(+ ".repeat(80), ")".repeat(80));
    let report = check(&sections, &Options::new().proofs(true));
    let proofs: usize = report.derivations().map(|it| it.evidence().proofs.len()).sum();
    assert!(proofs >= 80, "{proofs}");
}

#[test]
fn a_huge_module_name_is_not_compared_with_its_neighbours() {
    struct Folder(String);
    impl tyfam::Files for Folder {
        fn read(&mut self, path: &std::path::Path) -> std::io::Result<Vec<u8>> {
            let is_main = path.ends_with("Main.hs");
            let text = is_main.then(|| format!("import {}X", self.0).into_bytes());
            text.ok_or(std::io::ErrorKind::NotFound.into())
        }

        fn list(&mut self, folder: &std::path::Path) -> Vec<std::path::PathBuf> {
            vec![folder.join(format!("{}Y.hs", self.0))]
        }
    }
    let mut folder = Folder("M".repeat(500_000));
    let report = tyfam::check_files(&["Main.hs"], &mut folder, &Options::new()).remove(0).unwrap();
    assert_eq!(report.diagnostics()[0].code, Code::Import);
}

#[test]
fn a_type_with_thousands_of_kind_variables_is_verified() {
    let parameters = repeated(3_000, |n, _| format!(" a{n}"));
    let source = format!("data T{parameters} = T\nt () = T\n");
    assert_eq!(errors(&source, &Options::new().verify(true)), []);
}
