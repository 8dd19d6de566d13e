use super::*;

impl World {
    fn destructor(
        &self,
        constructor: ConstructorId,
        universals: &[Type],
        binders: &[Binder],
        fields: &[Var],
    ) -> Pattern {
        let fields = fields.iter().map(|&var| self.pattern(Pat::Var(var))).enumerate().collect();
        let (universals, binders) = (universals.into(), binders.into());
        self.pattern(Pat::Constructor(
            Destructor { constructor, universals, binders, fields }.into(),
        ))
    }

    /// A value of `data T where K :: left ~ right => T`, a match on it, and the evidence from that.
    fn witness(&self, left: Type, right: Type) -> (Term, Pattern, Proof) {
        let (a, b, data) = (self.a, self.b, self.data(self.kind(2, Type::TYPE)));
        let ty = self.implies(&[self.equality(a, b)], self.app(data, &[a, b]));
        let constructor = self.constructor(2, self.forall(&[a, b], ty));
        let (given, proof) = self.given(self.equality(left, right));
        let pattern = self.destructor(constructor, &[left, right], &[Binder::Evidence(given)], &[]);
        (self.assume_value(self.app(data, &[left, right])), pattern, proof)
    }
}

#[test]
fn the_scrutinee_decides_the_types_of_the_fields() {
    let w @ World { int, bool, a, .. } = world();
    let single = w.constructor(1, w.forall(&[a], w.function(a, w.list(a))));
    let (scrutinee, (x, body), (y, _)) = (w.assume_value(w.list(int)), w.local(int), w.local(bool));
    let check = |universals: &[Type], fields: &[Var]| {
        w.has_type(w.case(scrutinee, w.destructor(single, universals, &[], fields), body, int), int)
    };
    assert_eq!(check(&[int], &[x]), Ok(()));
    rejects!(check(&[int], &[y]), Fault::WrongType { .. });
    rejects!(check(&[bool], &[y]), Fault::WrongType { .. });
    assert_eq!(check(&[], &[x]), Err(Fault::WrongArity));
    assert_eq!(check(&[int], &[x, y]), Err(Fault::WrongArity));
}

#[test]
fn an_existential_is_new_and_does_not_escape() {
    let w @ World { int, a, .. } = world();
    let (some, c) = (w.data(Type::TYPE), w.type_var(Type::TYPE));
    let pack = w.constructor(0, w.forall(&[a], w.function(a, some)));
    let (scrutinee, other, (x, field)) = (w.assume_value(some), w.assume_value(int), w.local(c));
    let [new, old] = [c, a].map(|it| Binder::Type(w.id_of(it)));
    let check = |pattern, body, result| {
        let inner = w.case(scrutinee, pattern, body, result);
        w.has_type(w.case(inner, w.pattern(Pat::Wildcard), other, int), int)
    };
    let unpack = w.destructor(pack, &[], &[new], &[x]);
    assert_eq!(check(unpack, other, int), Ok(()));
    assert_eq!(check(unpack, field, c), Err(Fault::OutOfScope(new)));
    assert_eq!(check(w.pattern(Pat::Lazy(unpack)), other, int), Err(Fault::OutOfScope(new)));
    assert_eq!(check(w.destructor(pack, &[], &[old], &[]), other, int), Err(Fault::Rebound(old)));
    assert_eq!(check(w.destructor(pack, &[int], &[], &[]), other, int), Err(Fault::WrongArity));
    assert_eq!(check(w.destructor(pack, &[], &[], &[]), other, int), Err(Fault::WrongArity));
}

#[test]
fn a_match_gives_its_equality_to_what_follows_it() {
    let w @ World { int, a, .. } = world();
    let ((scrutinee, pattern, proof), wildcard) = (w.witness(a, int), w.pattern(Pat::Wildcard));
    let (cast, other) = (w.term(Expr::Cast(w.assume_value(a), proof)), w.assume_value(int));
    let check = |clauses: &[Clause]| {
        w.has_type(w.term(Expr::Case([scrutinee].into(), clauses.into(), int)), int)
    };
    let first = Clause::plain([pattern], cast);
    assert_eq!(check(std::slice::from_ref(&first)), Ok(()));
    rejects!(check(&[first, Clause::plain([wildcard], cast)]), Fault::OutOfScope(_));
    let lazy = w.pattern(Pat::Lazy(pattern));
    assert_eq!(check(&[Clause::plain([lazy], other)]), Ok(()));
    rejects!(check(&[Clause::plain([lazy], cast)]), Fault::OutOfScope(_));
    assert_eq!(check(&[Clause::plain([], other)]), Err(Fault::WrongArity));

    let guarded = Branch { guards: [Guard::Match(pattern, scrutinee)].into(), body: cast };
    let clause = |branches: &[Branch]| Clause {
        branches: branches.into(),
        ..Clause::plain([wildcard], cast)
    };
    assert_eq!(check(&[clause(std::slice::from_ref(&guarded))]), Ok(()));
    rejects!(
        check(&[clause(&[guarded, Branch { guards: [].into(), body: cast }])]),
        Fault::OutOfScope(_)
    );
}

#[test]
fn a_pattern_assumes_only_the_context_of_its_constructor() {
    let w @ World { int, bool, a, .. } = world();
    let ((scrutinee, pattern, _), body) = (w.witness(a, int), w.assume_value(int));
    let forged = Binder::Evidence(w.given(w.equality(a, bool)).0);
    if let Pat::Constructor(destructor) = &mut w.program.borrow_mut().patterns[pattern] {
        destructor.binders[0] = forged;
    }
    rejects!(w.has_type(w.case(scrutinee, pattern, body, int), int), Fault::WrongClaim { .. });
}

#[test]
fn a_view_matches_the_type_of_its_term() {
    let w @ World { int, a, .. } = world();
    let (given, scrutinee) = (w.assume_equal(a, int), w.assume_value(a));
    let ((name, value), (x, body)) = (w.local(a), w.local(int));
    let check = |view| {
        let pattern = w.pattern(Pat::View(name, view, w.pattern(Pat::Var(x))));
        w.has_type(w.case(scrutinee, pattern, body, int), int)
    };
    assert_eq!(check(w.term(Expr::Cast(value, given))), Ok(()));
    rejects!(check(value), Fault::WrongType { .. });
}

#[test]
fn the_kind_of_a_lazy_variable_may_not_rest_on_the_match() {
    let w @ World { int, a: k, .. } = world();
    let c = w.assume_type(k);
    let ((scrutinee, witness, _), body) = (w.witness(k, Type::TYPE), w.assume_value(int));
    let Expr::Var(name) = w.program.borrow().terms[scrutinee] else { unreachable!() };
    let ty = w.program.borrow().vars[name].ty;
    let undefined = w.term(Expr::Case([].into(), [].into(), c));
    let view = w.pattern(Pat::View(w.local(ty).0, undefined, w.pattern(Pat::Var(w.local(c).0))));
    let both = w.pattern(Pat::Both(witness, view));
    let check = |pat| w.has_type(w.case(scrutinee, w.pattern(pat), body, int), int);
    assert_eq!(check(Pat::Strict(both)), Ok(()));
    rejects!(check(Pat::Lazy(both)), Fault::WrongKind { .. });
}
