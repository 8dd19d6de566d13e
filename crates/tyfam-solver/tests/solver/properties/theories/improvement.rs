//! Dependencies find unknowns in any order, and prove nothing.

use tyfam_solver::Outcome::*;

use crate::properties::generate::Generator;
use crate::properties::term::{Bindings, Term, term};
use crate::properties::{ask, for_each_case};
use crate::support::under;

const HEADS: [(&str, usize); 3] = [("List", 1), ("S", 1), ("P", 2)];

const DEPENDENCIES: &str = "dependency D 0 -> 1\ninjective I 0\n";

/// One function, as the instances of `D` and as the equations of `I`.
struct Bijection(Vec<(Term, Term)>);

impl Bijection {
    fn new(g: &mut Generator) -> Bijection {
        let [p, q] = ["p", "q"].map(|it| term(it, []));
        let (pair, swapped) = (term("P", [p.clone(), q.clone()]), term("P", [q, p.clone()]));
        let mut unary = ["List", "S"].map(|it| term(it, [p.clone()])).to_vec();
        let arguments = [&unary[..], std::slice::from_ref(&pair)].concat();
        g.rng.shuffle(&mut unary);
        unary.push(g.pick(&[pair, swapped]));
        Bijection(arguments.into_iter().zip(unary).collect())
    }

    fn text(&self, dependencies: &str) -> String {
        let both = |(from, to): &(Term, Term)| {
            format!("instance D ({from}) ({to})\ntype instance I ({from}) = {to}\n")
        };
        format!(
            "class D a b\ntype family I a\n{dependencies}{}",
            self.0.iter().map(both).collect::<String>()
        )
    }

    fn image(&self, ty: &Term) -> Option<Term> {
        self.0.iter().find_map(|(from, to)| {
            let mut found = Bindings::new();
            from.matches(ty, &mut found).then(|| to.substitute(&mut |it| found[it].clone()))
        })
    }
}

/// Constraints that often have an argument in common.
fn constraints(g: &mut Generator, leaves: &[&'static str], count: usize) -> Vec<String> {
    let constraint = |_| {
        let [one, other] = [(); 2].map(|()| {
            let depth = u32::from(g.one_in(3));
            g.over(&HEADS, leaves, depth)
        });
        match g.rng.u8(..5) {
            0 | 1 => format!("D ({one}) ({other})"),
            2 => format!("I ({one}) ~ I ({other})"),
            3 => format!("I ({one}) ~ {other}"),
            _ => format!("{one} ~ {other}"),
        }
    };
    (0..count).map(constraint).collect()
}

#[test]
fn dependencies_prove_nothing_more_of_rigid_types() {
    for_each_case(&[Proved, Stuck], |g| {
        let (function, leaves) = (Bijection::new(g), ["a", "b", "c"]);
        let (mut givens, mut wanteds) = (constraints(g, &leaves, 2), constraints(g, &leaves, 1));
        if g.rng.bool() {
            givens.push(g.pick(&["D a b, D a c", "I b ~ I c", "D [b] (S c), D [b] [c]"]).into());
            wanteds = vec!["b ~ c".into()];
        }
        let query = format!("{} |- {}", givens.join(", "), wanteds.join(", "));
        let [without, with] = ["", DEPENDENCIES]
            .map(|it| function.text(it))
            .map(|it| ask(under(&it), &query).outcome);
        let theory = function.text("");
        let agree = with == Inaccessible || (with == Proved) == (without == Proved);
        assert!(agree, "{theory}?- {query} -- {with:?}, but {without:?} without dependencies");
        with
    });
}

#[test]
fn a_chain_of_dependencies_finds_the_planted_types_in_any_order() {
    for_each_case(&[Proved], |g| {
        let function = Bijection::new(g);
        let (head, arity) = g.pick(&HEADS);
        let start = term(head, (0..arity).map(|_| g.over(&HEADS, &["Int", "a"], 2)));
        let image = function.image(&start).expect("every head has an image");
        // `D` leads from a type to its image, and `I` leads back.
        let mut wanteds = [&format!("D ({start}) ?x"), "I ?y ~ ?x", "D ?y ?z", "I ?w ~ ?z"];
        g.rng.shuffle(&mut wanteds);
        let (theory, query) = (function.text(DEPENDENCIES), format!("|- {}", wanteds.join(", ")));
        let report = ask(under(&theory), &query);
        let planted = [("w", &start), ("x", &image), ("y", &start), ("z", &image)];
        let planted = planted.map(|(name, ty)| format!("?{name} := {ty}"));
        assert_eq!(report.substitution, planted, "{theory}?- {query}");
        assert_eq!(report.outcome, Proved, "{theory}?- {query}");
        report.outcome
    });
}

#[test]
fn what_improvement_proves_does_not_depend_on_order() {
    for_each_case(&[Proved, Stuck, Refuted], |g| {
        let theory = Bijection::new(g).text(DEPENDENCIES);
        let mut givens = constraints(g, &["a", "b"], 2);
        givens.retain(|it| it.starts_with('D'));
        let mut wanteds = constraints(g, &["?x", "?y", "?z", "a"], 1);
        wanteds.push(format!("D ({}) ?x", g.over(&HEADS, &["a", "?z"], 1)));
        wanteds.push(g.pick(&["D ?x ?y", "I ?y ~ ?x", "I ?x ~ ?y"]).into());
        let [first, second] = [(); 2].map(|()| {
            givens.reverse();
            wanteds.reverse();
            let query = format!("{} |- {}", givens.join(", "), wanteds.join(", "));
            (ask(under(&theory), &query).outcome, query)
        });
        // Givens that break a dependency can each be believed.
        let agree = givens.len() > 1 || (first.0 == Proved) == (second.0 == Proved);
        assert!(agree, "{theory}{first:?}\n{second:?}");
        first.0
    });
}
