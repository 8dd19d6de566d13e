//! The parts of an item that can be damaged.

use tyfam_core::{
    Argument, Clause, Definition, Expr, Given, Guard, Item, Pat, Pattern, Program, Proof, Step,
    Term,
};

#[derive(Default)]
pub struct Places {
    /// Those whose type or claim the context dictates, and that occur only once. The two uses of a
    /// shared part could change in step, as in `p ; sym p`.
    pub terms: Vec<Term>,
    pub proofs: Vec<Proof>,
    pub patterns: Vec<Pattern>,
    /// Each use of a given, and whether it is inside a pattern.
    pub givens: Vec<(Given, bool)>,
}

/// Whether the context dictates the type or the claim.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mode {
    Checked,
    Inferred,
}

use Mode::{Checked, Inferred};

struct Walk<'p> {
    program: &'p Program,
    terms: Vec<(Term, Mode)>,
    proofs: Vec<(Proof, Mode)>,
    patterns: Vec<(Pattern, Mode)>,
    givens: Vec<(Given, bool)>,
    pattern_depth: usize,
}

impl Places {
    pub fn of(program: &Program, item: &Item) -> Places {
        let (terms, proofs, patterns, givens, pattern_depth) = Default::default();
        let mut walk = Walk { program, terms, proofs, patterns, givens, pattern_depth };
        match item {
            Item::Value(it) | Item::Method { definition: it, .. } => walk.term(it.term, Checked),
            Item::Superclasses { proofs, .. } => walk.proofs(proofs, Checked),
            Item::Lemmas(_) => {}
        }
        let Walk { terms, proofs, patterns, givens, .. } = walk;
        Places { terms: single(terms), proofs: single(proofs), patterns: single(patterns), givens }
    }
}

fn single<T: Copy + Ord>(mut visits: Vec<(T, Mode)>) -> Vec<T> {
    visits.sort();
    let once = |run: &[(T, Mode)]| if let [(part, Checked)] = *run { Some(part) } else { None };
    visits.chunk_by(|a, b| a.0 == b.0).filter_map(once).collect()
}

impl Walk<'_> {
    fn term(&mut self, term: Term, mode: Mode) {
        self.terms.push((term, mode));
        match &self.program.terms[term] {
            Expr::Var(_) | Expr::Constructor(_) | Expr::Literal(_) => {}
            Expr::List(_, elements) => elements.iter().for_each(|&it| self.term(it, Checked)),
            Expr::Lambda(_, body) => self.term(*body, mode),
            Expr::Apply(function, arguments) => {
                self.term(*function, Inferred);
                arguments.iter().for_each(|argument| match *argument {
                    Argument::Type(_) => {}
                    Argument::Evidence(proof) => self.proof(proof, Checked),
                    Argument::Value(term) => self.term(term, Checked),
                });
            }
            Expr::Cast(inner, coercion) => {
                self.term(*inner, Checked);
                self.proof(*coercion, mode);
            }
            Expr::Let(definitions, body) => {
                self.definitions(definitions);
                self.term(*body, mode);
            }
            Expr::Case(scrutinees, clauses, _) => {
                scrutinees.iter().for_each(|&it| self.term(it, Inferred));
                clauses.iter().for_each(|it| self.clause(it));
            }
        }
    }

    fn definitions(&mut self, definitions: &[Definition]) {
        definitions.iter().for_each(|it| self.term(it.term, Checked));
    }

    fn clause(&mut self, clause: &Clause) {
        clause.patterns.iter().for_each(|&it| self.pattern(it));
        self.definitions(&clause.definitions);
        for branch in &clause.branches {
            branch.guards.iter().for_each(|guard| match guard {
                Guard::Let(definitions) => self.definitions(definitions),
                Guard::Match(pattern, term) => {
                    self.term(*term, Inferred);
                    self.pattern(*pattern);
                }
            });
            self.term(branch.body, Checked);
        }
    }

    fn pattern(&mut self, pattern: Pattern) {
        self.patterns.push((pattern, Checked));
        self.pattern_depth += 1;
        match self.program.patterns[pattern] {
            Pat::Wildcard | Pat::Var(_) | Pat::Literal(_) => {}
            Pat::Constructor(ref it) => it.fields.iter().for_each(|it| self.pattern(it.1)),
            Pat::Both(first, second) => [first, second].into_iter().for_each(|it| self.pattern(it)),
            Pat::View(_, term, inner) => {
                self.term(term, Inferred);
                self.pattern(inner);
            }
            Pat::Lazy(inner) | Pat::Strict(inner) => self.pattern(inner),
        }
        self.pattern_depth -= 1;
    }

    fn proofs(&mut self, proofs: &[Proof], mode: Mode) {
        proofs.iter().for_each(|&it| self.proof(it, mode));
    }

    fn proof(&mut self, proof: Proof, mode: Mode) {
        self.proofs.push((proof, mode));
        match self.program.proofs[proof] {
            Step::Given(given) => self.givens.push((given, self.pattern_depth > 0)),
            Step::Refl(_) | Step::Axiom(..) | Step::Missing => {}
            Step::Sym(it) | Step::Forall(_, it) => self.proof(it, mode),
            Step::Trans(a, b) | Step::App(a, b) | Step::Implies(a, b) | Step::Cast(a, b) => {
                self.proofs(&[a, b], mode)
            }
            Step::Family(_, ref arguments) => self.proofs(arguments, mode),
            Step::Instance(_, _, ref parts)
            | Step::Tuple(_, ref parts)
            | Step::Law(_, _, ref parts) => self.proofs(parts, Checked),
            Step::Left(it) | Step::Right(it) | Step::Kind(it) | Step::Superclass(it, _) => {
                self.proof(it, Inferred)
            }
            Step::Recursive(ref definitions, body) => {
                definitions.iter().for_each(|it| self.proof(it.1, Inferred));
                self.proof(body, mode);
            }
        }
    }
}
