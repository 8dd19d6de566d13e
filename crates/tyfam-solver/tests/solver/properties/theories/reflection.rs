//! `Typeable` goes by structure.

use tyfam_solver::Outcome::*;

use crate::properties::{ask, for_each_case};
use crate::support::under;

#[test]
fn a_type_is_typeable_just_if_its_leaves_are() {
    let theory = "import theories\ntype family F a\n";
    for_each_case(&[Proved, Stuck], |g| {
        let heads = [("List", 1), ("S", 1), ("P", 2), ("P", 2), ("f", 1), ("F", 1)];
        let ty = g.over(&heads, &["a", "b", "Int", "3"], 3);
        let known: Vec<_> = ["a", "b", "f"].into_iter().filter(|_| !g.one_in(4)).collect();
        let givens: Vec<_> = known.iter().map(|it| format!("Typeable * {it}")).collect();
        let query = format!("{} |- Typeable * [{ty}]", givens.join(", "));
        let is_known = |head| !matches!(head, "a" | "b" | "f" | "F") || known.contains(&head);
        let expected =
            if ty.subterms().iter().all(|it| is_known(it.head)) { Proved } else { Stuck };
        assert_eq!(ask(under(theory), &query).outcome, expected, "?- {query}");
        expected
    });
}
