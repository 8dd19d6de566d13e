//! `Typeable` by structure and from givens, and the representations that `Generic` derives.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "reflection",
    extensions: &[("DeriveGeneric", 97)],
    imports: &[
        "Data.Typeable",
        // An inferred type may name it.
        "Type.Reflection (SomeTypeRep)",
        "GHC.Generics (Generic(..), M1(..), K1(..), U1(..), V1, (:+:)(..), (:*:)(..))",
    ],
    source: SOURCE,
    facts: "cast :: (Typeable a, Typeable b) => a -> Maybe b",
    shapes: &[
        (Sort::Type, "Dyn"),
        (Sort::Constraint, "Typeable a"),
        (Sort::Constraint, "Typeable a"),
        (Sort::Constraint, "Typeable f"),
    ],
    parameters: &["Dyn", "Known a"],
    terms: &[compared],
    definitions: &[structure, structure, generic, generic],
    ..NOTHING
};

const SOURCE: &str = "
data Dyn where
  Dyn :: Typeable a => a -> Dyn

data Known (a :: Type) where
  Known :: Typeable a => Known a

reflect :: Typeable a => a -> Int
";

/// A run-time comparison of two types, whose success is a given.
fn compared(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let is_known =
        |ty: &Type| g.library.entails(&scope.givens, &Type::apply("Typeable", [ty.clone()]));
    let known = scope.named.iter().filter(|it| Sort::of(it) == Sort::Type).map(|it| Type::atom(it));
    let known: Vec<_> = known.filter(is_known).collect();
    let sides = [g.pick(known)?, g.small(&Scope::default())];
    let mut inner = scope.clone();
    g.library.assume(&mut inner.givens, &Type::apply("~", sides.clone())).then(|| {
        let [same, other] = [&inner, scope].map(|it| g.term(it, goal));
        let [left, right] = sides.map(|it| it.atomic());
        format!("(case eqT @{left} @{right} of {{ Just Refl -> {same}; Nothing -> {other} }})")
    })
}

/// The representation of a type, given those of its variables.
fn structure(g: &mut Generator) -> String {
    let sort = g.one_of([Sort::Type, Sort::Type, Sort::Type, Sort::Nat, Sort::Poly]);
    let ty = g.of_sort(sort, &Scope::over(&["p", "q", "f", "n"]), 2);
    let proxy = Type::apply("Proxy", [ty.clone()]);
    if g.chance(20) {
        return format!("t (v :: {proxy}) = typeRep v");
    }
    let known = |ty| Type::apply("Typeable", [ty]);
    let context = ty.free_variables().into_iter().map(|it| known(Type::atom(&it))).collect();
    let context = if g.chance(15) { vec![known(Type::apply("Proxy", [ty]))] } else { context };
    let signature =
        Type::forall(Vec::new(), context, Type::function(&[proxy], Type::atom("TypeRep")));
    format!("t :: {}\nt = typeRep", g.written(&signature))
}

/// A derived `Generic`, with a pattern that reaches one field of its representation.
fn generic(g: &mut Generator) -> String {
    let scope = Scope::over(&["a"]);
    let mut constructors: Vec<Vec<Type>> = Vec::new();
    for _ in 0..g.rng.usize(1..=5) {
        constructors.push((0..g.rng.usize(..=4)).map(|_| g.ty(&scope)).collect());
    }
    let declare = |(number, fields): (usize, &Vec<Type>)| {
        fields.iter().fold(format!("Alt{number}"), |text, it| format!("{text} {}", it.atomic()))
    };
    let mut alternatives: Vec<_> = constructors.iter().enumerate().map(declare).collect();
    if g.chance(30) && g.slips() {
        let prefix = g.one_of(["forall b.", "Eq a =>"]);
        alternatives[0] = format!("{prefix} {}", alternatives[0]);
    }
    let chosen = g.rng.usize(..constructors.len());
    let fields = &constructors[chosen];
    let (inner, result, body) = match g.pick(0..fields.len()) {
        None => ("U1".to_owned(), Type::atom("()"), "()"),
        Some(at) => {
            let halves = [|it| format!("({it} :*: _)"), |it| format!("(_ :*: {it})")];
            let result = if g.slips() { g.near(&scope, &fields[at]) } else { fields[at].clone() };
            (path(at, fields.len(), "(M1 (K1 v))", halves), result, "v")
        }
    };
    let halves = [|it| format!("(L1 {it})"), |it| format!("(R1 {it})")];
    let pattern = path(chosen, constructors.len(), &format!("(M1 {inner})"), halves);
    format!(
        "data Tree (a :: Type) = {} deriving Generic\nt :: a -> Rep (Tree a) () -> {result}\n\
         t _ (M1 {pattern}) = {body}\nu (v :: Tree a) = t (undefined :: a) (from v)",
        alternatives.join(" | ")
    )
}

/// The pattern for leaf `at` of a balanced tree with `count` leaves.
fn path(at: usize, count: usize, leaf: &str, halves: [fn(String) -> String; 2]) -> String {
    match count / 2 {
        0 => leaf.to_owned(),
        half if at < half => halves[0](path(at, half, leaf, halves)),
        half => halves[1](path(at - half, count - half, leaf, halves)),
    }
}
