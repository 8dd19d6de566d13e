use tyfam_base::Intrinsic::{KnownNat, Nat, Typeable};
use tyfam_core::Law::{TypeableApp, TypeableCon, TypeableLiteral};

use super::*;

impl World {
    fn typeable(&self) -> Type {
        let k = self.type_var(Type::TYPE);
        let kind = self.forall(&[k], self.function(k, Type::CONSTRAINT));
        self.built_in(Typeable, Sort::Class([].into()), kind)
    }
}

#[test]
fn an_application_needs_both_its_parts() {
    let w @ World { a, b, f, .. } = world();
    let class = w.typeable();
    let of = |ty| w.app(class, &[Type::TYPE, ty]);
    let (of_f, goal) = (w.app(class, &[w.kind(1, Type::TYPE), f]), of(w.app(f, &[a])));
    assert_eq!(w.cites(TypeableApp, &[of_f, of(a)], goal), Ok(()));
    assert!(w.cites(TypeableApp, &[of_f, of(b)], goal).is_err());
    assert!(w.cites(TypeableApp, &[of_f], goal).is_err());
    assert!(w.cites(TypeableApp, &[goal], of(a)).is_err());
}

#[test]
fn a_constructor_needs_its_kinds() {
    let w @ World { int, a, .. } = world();
    let (class, k) = (w.typeable(), w.type_var(Type::TYPE));
    let of = |ty| w.app(class, &[Type::TYPE, ty]);
    let at_kind = w.app(w.data(w.forall(&[k], Type::TYPE)), &[a]);
    assert_eq!(w.cites(TypeableCon, &[], of(int)), Ok(()));
    assert_eq!(w.cites(TypeableCon, &[of(a)], of(at_kind)), Ok(()));
    assert!(w.cites(TypeableCon, &[], of(at_kind)).is_err());
    assert!(w.cites(TypeableCon, &[], of(a)).is_err());
    assert!(w.cites(TypeableCon, &[], of(w.call(w.family(0, false), &[]))).is_err());
}

#[test]
fn a_number_must_be_known() {
    let w = world();
    let (class, nat) = (w.typeable(), w.built_in(Nat, Sort::Data, Type::TYPE));
    let known = w.built_in(KnownNat, Sort::Class([].into()), w.function(nat, Type::CONSTRAINT));
    let n = w.assume_type(nat);
    let goal = w.app(class, &[nat, n]);
    assert_eq!(w.cites(TypeableLiteral, &[w.app(known, &[n])], goal), Ok(()));
    assert!(w.cites(TypeableLiteral, &[w.app(known, &[w.natural(1)])], goal).is_err());
    assert!(w.cites(TypeableLiteral, &[], goal).is_err());
}

#[test]
fn no_instance_gives_a_representation() {
    let w @ World { a, .. } = world();
    w.instance(&[a], &[], w.app(w.typeable(), &[Type::TYPE, a]));
    rejects!(w.declarations(&[]), Fault::IllFormed(_));
}
