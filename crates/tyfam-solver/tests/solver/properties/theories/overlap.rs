//! The choice among instances is that of GHC's user's guide ("Overlapping instances").

use tyfam_base::Overlap::{self, *};
use tyfam_solver::Outcome::*;

use crate::properties::generate::Generator;
use crate::properties::term::{Bindings, Term, term};
use crate::properties::{ask, for_each_case};
use crate::support::under;

const HEADS: [(&str, usize); 2] = [("List", 1), ("P", 2)];

/// Instance number `n` has the context `Mark{n}`, so what is left to prove shows the choice.
struct Instance {
    head: Term,
    pragma: Option<Overlap>,
}

fn matches(pattern: &Term, target: &Term) -> bool {
    pattern.matches(target, &mut Bindings::new())
}

/// Robinson's algorithm. Like GHC, it takes a failed occurs check for failure.
fn unifies(mut pairs: Vec<(Term, Term)>) -> bool {
    while let Some((left, right)) = pairs.pop() {
        let (left, right) = if right.is_variable() { (right, left) } else { (left, right) };
        if left.head == right.head {
            pairs.extend(left.args.into_iter().zip(right.args));
        } else if left.is_variable() && !right.subterms().contains(&&left) {
            let mut value = |it| if it == left.head { right.clone() } else { term(it, []) };
            for (one, other) in &mut pairs {
                (*one, *other) = (one.substitute(&mut value), other.substitute(&mut value));
            }
        } else {
            return false;
        }
    }
    true
}

/// The instances that may be chosen. Among incoherent ones the choice is arbitrary.
fn permitted(all: &[Instance], target: &Term) -> Vec<usize> {
    let (candidates, others): (Vec<_>, Vec<_>) =
        (0..all.len()).partition(|&it| matches(&all[it].head, target));
    let eliminates = |y: &Instance, x: &Instance| {
        let is_overlappable = matches!(x.pragma, Some(Overlappable | Overlaps | Incoherent));
        let is_overlapping = matches!(y.pragma, Some(Overlapping | Overlaps | Incoherent));
        matches(&x.head, &y.head)
            && !matches(&y.head, &x.head)
            && (is_overlappable || is_overlapping)
    };
    let survives = |&x: &usize| !candidates.iter().any(|&y| eliminates(&all[y], &all[x]));
    let (incoherent, coherent): (Vec<_>, Vec<_>) = candidates
        .iter()
        .copied()
        .filter(survives)
        .partition(|&it| all[it].pragma == Some(Incoherent));
    let may_match = |&it: &usize| {
        all[it].pragma != Some(Incoherent) && unifies(vec![(all[it].head.clone(), target.clone())])
    };
    match coherent.len() {
        0 => incoherent,
        1 if !others.iter().any(may_match) => coherent,
        _ => Vec::new(),
    }
}

fn instances(g: &mut Generator, pragmas: &[Option<Overlap>]) -> Vec<Instance> {
    let instance = |depth| {
        let head = g.over(&HEADS, &["p", "q", "Int"], depth);
        Instance { head, pragma: g.pick(pragmas) }
    };
    [2, 0, 1, 2].map(instance).into()
}

/// An instance of one of the heads.
fn target(g: &mut Generator, all: &[Instance]) -> Term {
    let values = [(); 2].map(|()| g.over(&HEADS, &["a", "b", "Int", "Bool"], 1));
    all[g.rng.usize(..all.len())].head.substitute(&mut |it| values[usize::from(it == "q")].clone())
}

/// The solver's choice. Its proof goes to the kernel.
fn chosen(all: &[Instance], target: &Term) -> (Option<usize>, String) {
    let declare = |(number, it): (usize, &Instance)| {
        let pragma = it.pragma.map_or("", Overlap::name);
        format!("class Mark{number}\ninstance {pragma} Mark{number} => O ({})\n", it.head)
    };
    let theory = format!("class O a\n{}", all.iter().enumerate().map(declare).collect::<String>());
    let report = ask(under(&theory), &format!("|- O ({target})"));
    let choice = report.residual[0].strip_prefix("Mark").map(|it| it.parse().expect("a number"));
    if let Some(number) = choice {
        assert_eq!(ask(under(&theory), &format!("Mark{number} |- O ({target})")).outcome, Proved);
    }
    (choice, format!("{theory}?- |- O ({target}) -- {choice:?}"))
}

#[test]
fn the_choice_follows_the_rules_of_the_guide() {
    for_each_case(&[Proved, Stuck], |g| {
        let all = instances(g, &[&Overlap::ALL.map(Some)[..], &[None]].concat());
        let target = target(g, &all);
        let ((choice, case), permitted) = (chosen(&all, &target), permitted(&all, &target));
        let agree = choice.map_or(permitted.is_empty(), |it| permitted.contains(&it));
        assert!(agree, "{case}, but the rules permit {permitted:?}");
        choice.map_or(Stuck, |_| Proved)
    });
}

#[test]
fn a_coherent_choice_is_stable_under_instantiation() {
    for_each_case(&[Proved, Stuck], |g| {
        let all = instances(g, &[Some(Overlapping), Some(Overlappable), Some(Overlaps)]);
        let special = target(g, &all);
        let general = special.replace(g.rng.usize(..special.size()), &term("c", []));
        let [(before, first), (after, second)] = [general, special].map(|it| chosen(&all, &it));
        assert!(before.is_none() || before == after, "{first}\n\n{second}");
        before.map_or(Stuck, |_| Proved)
    });
}
