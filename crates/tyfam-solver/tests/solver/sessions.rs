//! One session, asked many questions while the store changes under it.

use tyfam_solver::Outcome::{self, *};
use tyfam_solver::{Session, Strategy};
use tyfam_types::OpenStore;

use crate::support::*;

const THEORY: &str = "\
    type family F a
    type instance F [x] = [F x]
    type instance F Int = Bool
    type instance F Bool = Char
    type family G a
    type family Count a b
    type instance Count Z b = b
    type instance Count (S a) b = G (Count a (S b))
    class C a
    instance C Bool
    instance C a => C [a]";

struct World {
    store: OpenStore,
    constructors: Constructors,
    session: Session,
}

impl World {
    fn new() -> World {
        let (mut store, mut constructors) =
            (OpenStore::new(Default::default()), Constructors::new());
        for line in THEORY.lines() {
            Reader::new(&mut store, &mut constructors, line).declaration();
        }
        World { store, constructors, session: Session::new() }
    }

    /// The answer within a budget of `work`. The kernel checks its proofs, if there are any.
    fn ask_within(&mut self, work: usize, strategy: Strategy, text: &str) -> Outcome {
        self.store.proofs.obligations.clear();
        let mut query = Reader::new(&mut self.store, &mut self.constructors, text).query();
        let wanteds = std::mem::take(&mut query.wanteds.simple);
        self.store.allow(work);
        let answer = self.session.solver(&mut self.store).entail(query.scope, wanteds, strategy);
        self.store.allow(usize::MAX);
        if answer.outcome == Proved {
            verify(&mut self.store);
        }
        answer.outcome
    }

    fn ask(&mut self, text: &str) -> Outcome {
        self.session.refuel(0);
        self.ask_within(usize::MAX, Strategy::Default, text)
    }
}

#[test]
fn a_ground_normal_form_is_found_once() {
    let mut world = World::new();
    for reductions in [3, 0] {
        assert_eq!(world.ask("|- F [[Int]] ~ [[Bool]]"), Proved);
        assert_eq!(world.session.reductions(), reductions);
    }
}

#[test]
fn a_normal_form_without_a_proof_is_not_used_for_a_proof() {
    let mut world = World::new();
    for is_recording in [false, true, false, true] {
        world.store.proofs.set_recording(is_recording);
        assert_eq!(world.ask("|- F [Int] ~ [Bool]"), Proved);
    }
}

#[test]
fn ids_may_be_reused_after_a_rewind() {
    let mut world = World::new();
    // The two queries make the same ids in the same order.
    for query in ["|- F [Int] ~ [Bool]", "|- F [Bool] ~ [Char]"] {
        let mark = world.store.mark();
        assert_eq!(world.ask(query), Proved);
        assert_eq!(world.session.reductions(), 2);
        world.store.rewind(mark, &mut []);
    }
}

#[test]
fn a_scope_that_was_never_left_is_forgotten() {
    let mut world = World::new();
    let mark = world.store.mark();
    let scope =
        Reader::new(&mut world.store, &mut world.constructors, "G Int ~ Int |-").query().scope;
    world.session.solver(&mut world.store).enter(scope);
    world.store.rewind(mark, &mut []);
    assert_eq!(world.ask("|- G Int ~ Int"), Stuck);
}

#[test]
fn a_starved_reduction_leaves_nothing_behind() {
    let (mut world, query) = (World::new(), "|- F [[[Int]]] ~ [[[Bool]]]");
    world.session.refuel(3);
    assert_eq!(world.ask_within(usize::MAX, Strategy::Default, query), Limit);
    assert!(world.session.is_starved());
    assert_eq!(world.ask(query), Proved);
}

#[test]
fn running_out_of_work_at_any_point_gives_limit_and_leaves_nothing_behind() {
    let long = "(S ".repeat(50) + "Z" + &")".repeat(50);
    let queries = [
        "[F v] ~ v |- [[F (F v)]] ~ v".to_owned(),
        "a ~ [G b], G b ~ Int |- C (F a), ?x ~ [F ?y], ?y ~ a".to_owned(),
        format!("a ~ {long} |- P a (Count a Z) ~ P {long} ?x"),
        format!("|- Count {long} Z ~ Int"),
    ];
    for (query, strategy) in queries.iter().flat_map(|it| STRATEGIES.map(|strategy| (it, strategy)))
    {
        let expected = World::new().ask_within(usize::MAX, strategy, query);
        let by_default = World::new().ask(query);
        for work in (0..24).chain([40, 80, 160, 320]) {
            let mut world = World::new();
            world.store.proofs.start_recording();
            let outcome = world.ask_within(work, strategy, query);
            assert!(
                outcome == Limit || (outcome == expected && work > 0),
                "{outcome:?} in {work}: {query}"
            );
            assert_eq!(world.ask(query), by_default, "after {work}: {query}");
        }
    }
}
