use tyfam_base::Intrinsic::{self, *};
use tyfam_base::TypeLiteral;

use super::*;
use crate::world::Verdict;

impl World {
    /// Declares a constructor of this `kind`, which is the `intrinsic`.
    pub fn built_in(&self, intrinsic: Intrinsic, sort: Sort, kind: Type) -> Type {
        let con = self.declare(sort, kind);
        self.program.borrow_mut().intrinsics.set(intrinsic, con);
        self.make(Shape::Con(con))
    }

    fn literal(&self, value: TypeLiteral) -> Type {
        let id = self.program.borrow_mut().types.literals.intern(value);
        self.make(Shape::Literal(id))
    }

    pub fn natural(&self, value: u64) -> Type {
        self.literal(TypeLiteral::Natural(value.into()))
    }

    /// The verdict on `conclusion`, by `law` from `premises`, which are assumed.
    pub fn cites(&self, law: Law, premises: &[Type], conclusion: Type) -> Verdict {
        let premises = premises.iter().map(|&it| self.assume(it)).collect();
        self.proves(self.step(Step::Law(law, conclusion, premises)), conclusion)
    }

    /// Whether `family arguments ~ result` passes as computed. All three are of the kinds given.
    fn computes(
        &self,
        family: Intrinsic,
        [from, to]: [Type; 2],
        args: &[Type],
        result: Type,
    ) -> bool {
        let kind = args.iter().fold(to, |kind, _| self.function(from, kind));
        let con = self.declare(Sort::Family { arity: args.len(), is_closed: true }, kind);
        self.program.borrow_mut().intrinsics.set(family, con);
        let claim = self.app(Type::EQUALITY, &[to, self.call(con, args), result]);
        self.cites(Law::Compute, &[], claim).is_ok()
    }
}

#[test]
fn only_the_right_number_is_computed() {
    let w = world();
    let nat = w.built_in(Nat, Sort::Data, Type::TYPE);
    let table: [(_, &[u64], _); 11] = [
        (Add, &[2, 3], Some(5)),
        (Subtract, &[3, 2], Some(1)),
        (Subtract, &[2, 3], None),
        (Multiply, &[2, 3], Some(6)),
        (Power, &[0, 0], Some(1)),
        (Power, &[2, u64::MAX], None),
        (Div, &[7, 2], Some(3)),
        (Div, &[7, 0], None),
        (Mod, &[7, 0], None),
        (Log2, &[9], Some(3)),
        (Log2, &[0], None),
    ];
    for (family, args, value) in table {
        let args = Vec::from_iter(args.iter().map(|&it| w.natural(it)));
        let passing = (0..8).filter(|&it| w.computes(family, [nat, nat], &args, w.natural(it)));
        assert_eq!(Vec::from_iter(passing), Vec::from_iter(value), "{family:?}");
    }
}

#[test]
fn comparisons_and_strings_are_computed() {
    let w @ World { bool, .. } = world();
    let [nat, symbol] = [Nat, Symbol].map(|it| w.built_in(it, Sort::Data, Type::TYPE));
    let [yes, no] = [True, False].map(|it| w.built_in(it, Sort::Data, bool));
    let at_most = |result| w.computes(AtMost, [nat, bool], &[w.natural(3), w.natural(2)], result);
    assert_eq!([yes, no].map(at_most), [false, true]);
    let [a, b, ab, ba] = ["a", "b", "ab", "ba"].map(|it| w.literal(TypeLiteral::Symbol(it.into())));
    let appends = |result| w.computes(AppendSymbol, [symbol, symbol], &[a, b], result);
    assert_eq!([ab, ba].map(appends), [true, false]);
}

#[test]
fn a_variable_is_neither_computed_with_nor_known() {
    let w = world();
    let nat = w.built_in(Nat, Sort::Data, Type::TYPE);
    let (n, two) = (w.assume_type(nat), w.natural(2));
    assert!(!w.computes(Add, [nat, nat], &[n, two], two));
    let class = w.built_in(KnownNat, Sort::Class([].into()), w.function(nat, Type::CONSTRAINT));
    assert_eq!(w.cites(Law::Known, &[], w.app(class, &[two])), Ok(()));
    assert!(w.cites(Law::Known, &[], w.app(class, &[n])).is_err());
}

#[test]
fn no_instance_makes_a_number_known() {
    let w = world();
    let nat = w.built_in(Nat, Sort::Data, Type::TYPE);
    let class = w.built_in(KnownNat, Sort::Class([].into()), w.function(nat, Type::CONSTRAINT));
    let n = w.type_var(nat);
    w.instance(&[n], &[], w.app(class, &[n]));
    rejects!(w.declarations(&[]), Fault::IllFormed(_));
}
