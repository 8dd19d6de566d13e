use tyfam_types::ProofStep::{self, *};
use tyfam_types::{Proof, ScopeId};

use super::*;

impl World {
    fn step(&mut self, step: ProofStep) -> Proof {
        self.store.proofs.start_recording();
        self.store.proofs.add(|| step)
    }

    fn given(&mut self) -> Proof {
        let given = self.store.add_given(ScopeId::OUTERMOST, self.a);
        self.step(Given(given))
    }

    fn show_proof(&mut self, proof: Proof) -> String {
        Printer::new(Style::Solver).proof(&mut self.store, proof)
    }
}

#[test]
fn coercions_print_with_resolved_types() {
    let mut w @ World { int, a, .. } = World::new();
    let (f, flex, g0) = (w.declare("F", Sort::Family, 1), w.flex(0), w.given());
    w.store.add_equation(f, &[], &[int], int);
    let equation = w.store.add_equation(f, &[a], &[a], a);
    w.solve(flex, int).unwrap();
    let (congruence, axiom) =
        (w.step(Family(f, [g0].into())), w.step(Axiom(equation, [flex].into())));
    let chain = w.step(Trans(congruence, axiom));
    let (flipped, refl) = (w.step(Sym(chain)), w.step(Refl(flex)));
    let whole = w.step(Trans(flipped, refl));
    assert_eq!(w.show_proof(whole), "sym (F g0 ; axiom F[1] @Int) ; <Int>");
    let (left, right) = (w.step(Left(g0)), w.step(Right(g0)));
    let application = w.step(App(left, right));
    assert_eq!(w.show_proof(application), "left g0 (right g0)");
}

#[test]
fn a_recursive_dictionary_is_named() {
    let mut w @ World { int, a, .. } = World::new();
    let (class, g0, hole) = (w.declare("C", Sort::Class, 1), w.given(), w.step(Hole(None)));
    let head = w.store.con(class, &[a]);
    let instance = w.store.add_instance(&[a], &[head], head);
    let (cast, superclass) = (w.step(Cast(hole, g0)), w.step(Superclass(g0, 1)));
    let tuple = w.step(Tuple(head, [cast, superclass].into()));
    let dictionary = w.step(Instance(instance, [int].into(), [tuple].into()));
    assert_eq!(w.show_proof(dictionary), "instance (C Int) (cast _ g0, super[1] g0)");
    w.store.proofs.fill(hole, dictionary);
    assert_eq!(w.show_proof(hole), "let p1 = instance (C Int) (cast p1 g0, super[1] g0) in p1");
}

#[test]
fn missing_proofs_print_as_blanks() {
    let mut w = World::new();
    let hole = w.step(Hole(None));
    w.store.proofs.fill(hole, hole);
    let chain = w.step(Trans(hole, Proof::UNRECORDED));
    assert_eq!(w.show_proof(chain), "_ ; _");
}

#[test]
fn shared_steps_print_once() {
    let mut w = World::new();
    let g0 = w.given();
    let mut doubled = |times| (0..times).fold(g0, |proof, _| w.step(Trans(proof, proof)));
    let (small, large) = (doubled(3), doubled(200));
    assert_eq!(w.show_proof(small), "let p1 = g0 ; g0, p2 = p1 ; p1 in p2 ; p2");
    assert!(w.show_proof(large).ends_with("in p199 ; p199"));
}

#[test]
fn a_deep_proof_is_cut_short() {
    let mut w = World::new();
    let g0 = w.given();
    let proof = (0..100_000).fold(g0, |proof, _| w.step(Trans(proof, g0)));
    let text = Printer::new(Style::Solver).with_budget(7).proof(&mut w.store, proof);
    assert_eq!(text, "g0 ; g0…");
}
