//! Large queries. Steps are counted, so nothing here depends on the speed of the machine.

use tyfam_solver::Outcome::*;

use crate::support::*;

const THEORY: &str = "
    type family F a
    type instance F [x] = [F x]
    type family G a
    type instance G [x] = [G x]
    type family Zip a b
    type instance Zip [x] [y] = [Zip x y]
    type family L a
    type instance L (x, y) = (L x, L y)
    type family R a
    type instance R (x, y) = (R x, R y)
    type family Double a
    type instance Double (S x) = S (S (Double x))";

const DEPTHS: [usize; 6] = [1, 2, 3, 10, 50, 200];

fn nest(open: &str, inner: &str, close: &str, depth: usize) -> String {
    open.repeat(depth) + inner + &close.repeat(depth)
}

/// `wanted` gives a true wanted for each depth. It becomes false when its `#` is `u` and not `v`.
fn check(givens: &str, wanted: impl Fn(usize) -> String) {
    for depth in DEPTHS {
        for (var, outcome) in [("v", Proved), ("u", Stuck)] {
            let query = format!("{givens} |- {}", wanted(depth).replace('#', var));
            let report = under(THEORY).entail(&query);
            assert_eq!(report.outcome, outcome, "{query}");
            assert!(report.steps < 1000 * (depth as u64 + 10), "{} steps: {query}", report.steps);
        }
    }
}

#[test]
fn one_loopy_given() {
    check("[F v] ~ v", |n| nest("[", &nest("F (", "#", ")", n), "]", n) + " ~ v");
}

#[test]
fn two_loopy_givens() {
    check("[F v] ~ v, [G w] ~ w", |n| {
        let unfolded = |open, var| nest("[", &nest(open, var, ")", n), "]", n);
        format!("({}, {}) ~ (v, w)", unfolded("F (", "#"), unfolded("G (", "w"))
    });
}

#[test]
fn mutually_loopy_givens() {
    check("v ~ [F w], w ~ [G v]", |n| {
        let n = n.div_ceil(2);
        nest("[[", &nest("F (G (", "#", "))", n), "]]", n) + " ~ v"
    });
}

#[test]
fn a_family_of_two_arguments() {
    // Each level of `v` is the one before, zipped with that level of `w`.
    check("v ~ [Zip v w], w ~ [F w]", |n| {
        let zip = |ty, at| format!("Zip ({ty}) ({})", nest("F (", "w", ")", at));
        nest("[", &(0..n).fold("#".to_owned(), zip), "]", n) + " ~ v"
    });
}

#[test]
fn a_branching_given() {
    // `v` is `(L v, R v)`, so `L v` is `(L (L v), L (R v))`, and so on down the left.
    check("v ~ (L v, R v)", |n| {
        let left = nest("L (", "#", ")", n);
        let spine =
            (0..n).rev().fold(left, |ty, at| format!("({ty}, {})", nest("L (", "R v", ")", at)));
        spine + " ~ v"
    });
}

#[test]
fn a_doubling_equation_never_causes_limit() {
    for depth in DEPTHS {
        let doubled = |inner| nest("Double (", inner, ")", depth);
        for (inner, outcome) in [("S (Double v)", Proved), ("u", Stuck)] {
            let query = format!("v ~ S (Double v) |- {} ~ {}", doubled("v"), doubled(inner));
            assert_eq!(Setup { fuel: 5_000, ..under(THEORY) }.entail(&query).outcome, outcome);
        }
    }
}

#[test]
fn an_unfolding_that_shuffles_branching_arguments_is_cut_off() {
    check_file(
        "type family K a b c
         type instance K p q (r, s) = (K s q p, K q p r)
         type family G a
         type instance G (p, q) = (G p, G p)
         type family H a b c
         type instance H (r, s) p q = (H q s p, H r p q)
         ?- a ~ (K a c a, K a a a) |- G a ~ Int      -- expect: refuted
         ?- a ~ (K a c a, K a a a) |- K a a a ~ c    -- expect: stuck
         ?- a ~ (G b, H a a a) |- H a a a ~ H a a a  -- expect: proved
         ?- a ~ (G b, H a a a) |- H a a a ~ H a b a  -- expect: stuck
         ?- |- ?x ~ (K ?x c ?x, K ?x ?x ?x)          -- expect: stuck",
    );
}

#[test]
fn copies_of_a_wanted_do_not_multiply() {
    let theory = "type family F a
                  type instance F (S x) = S (F x)
                  type family Tree a b
                  type instance Tree (S x) b = ((Tree x b, Tree x b), Tree x b)";
    let report = under(theory).entail("v ~ S (F v) |- Tree v a ~ Tree v b");
    assert_eq!(report.outcome, Stuck);
    assert!(report.steps < 20_000, "{}", report.steps);
}

/// Four times the size may take little more than four times the steps.
fn assert_linear(steps: impl Fn(usize) -> u64) {
    let (small, large) = (steps(200), steps(800));
    assert!(large <= 5 * small, "{small} steps grew to {large}");
}

fn steps_to_prove(report: Report) -> u64 {
    assert_eq!(report.outcome, Proved);
    report.steps
}

#[test]
fn a_chain_of_givens_is_linear() {
    for link in ["a# ~ a@", "a@ ~ a#", "a# ~ [a@]", "a# ~ G a@", "G a# ~ a@, G a# ~ a#"] {
        for is_reversed in [false, true] {
            assert_linear(|n| {
                let name = |at: usize| format!("{at:04}");
                let link = |at| link.replace('#', &name(at)).replace('@', &name(at + 1));
                let mut links: Vec<String> = (0..n).map(link).collect();
                if is_reversed {
                    links.reverse();
                }
                let links = links.join(", ");
                steps_to_prove(under(THEORY).entail(&format!("{links} |- {links}")))
            });
        }
    }
}

#[test]
fn nested_scopes_are_linear() {
    assert_linear(|n| {
        let scope =
            |at| format!("{{ a{} ?x{at} . a{at} ~ [a{}] |- ?x{at} ~ a{at}, ", at + 1, at + 1);
        let tree = (0..n).map(scope).collect::<String>() + &"}".repeat(n);
        steps_to_prove(under(THEORY).solve(&format!("|- {tree}")))
    });
}

#[test]
fn floating_through_nested_scopes_is_linear() {
    assert_linear(|n| {
        steps_to_prove(
            under(THEORY).solve(&format!("|- {}", nest("{ a . |- ", "?x ~ Int", " }", n))),
        )
    });
}

#[test]
fn a_search_that_starves_leaves_one_residual_and_not_one_for_each_level() {
    let theory = "type family Same a b where
                    Same a a = True
                    Same a b = False
                  class D a
                  class C a b r
                  instance C (S a) (S b) (Same a b), D a => C a b False";
    let report = Setup { fuel: 2_000, ..under(theory) }.entail("|- C (S Z) Z False");
    assert_eq!((report.outcome, report.residual.len()), (Limit, 1));
}
