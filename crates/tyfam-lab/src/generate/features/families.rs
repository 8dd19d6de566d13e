//! Open, closed, associated and data families.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "families",
    extensions: &[("AllowAmbiguousTypes", 15)],
    source: SOURCE,
    declarations: &[closed, open],
    shapes: &[
        (Sort::Type, "F a"),
        (Sort::Type, "El a"),
        (Sort::Type, "D a"),
        (Sort::Nat, "Plus n m"),
        (Sort::Constraint, "Col a"),
        (Sort::Constraint, "F a ~ b"),
        (Sort::Constraint, "El a ~ F b"),
        (Sort::Constraint, "Show (F a)"),
        (Sort::Constraint, "Num (El a)"),
    ],
    parameters: &["F a", "El a"],
    definitions: &[reduction],
    ..NOTHING
};

const SOURCE: &str = "
class Col c where
  type El c
  ins :: El c -> c -> c
  top :: c -> El c
instance Col [a] where
  type El [a] = a
instance Col Int where
  type El Int = Char

data family D a
data instance D Int where
  DInt :: Bool -> D Int
newtype instance D [a] where
  DList :: Maybe a -> D [a]

type family Plus (n :: N) (m :: N) :: N where
  Plus Z m = m
  Plus (S n) m = S (Plus n m)

image :: a -> F a
";

/// An equation of a family of two arguments. Its patterns may repeat a variable.
fn equation(g: &mut Generator, family: &str) -> (Type, Type) {
    let mut pattern = || {
        let size = g.rng.usize(0..=1);
        g.rigid(Sort::Type, &Scope::over(&["a", "b"]), size)
    };
    let left = Type::apply(family, [pattern(), pattern()]);
    let bound = Scope::of(&left);
    let size = g.rng.usize(0..=1);
    (left, g.rigid(Sort::Type, &bound, size))
}

fn closed(g: &mut Generator) -> String {
    let mut source = "type family Closed (a :: Type) (b :: Type) :: Type where".to_owned();
    for _ in 0..g.rng.usize(1..=3) {
        let (left, right) = equation(g, "Closed");
        source += &format!("\n  {left} = {right}");
    }
    if g.chance(60) {
        source += &format!("\n  Closed a b = {}", g.one_of(["a", "b", "Int", "Bool"]));
    }
    g.library.families.push("Closed".into());
    g.add_shape(Sort::Type, "Closed a b");
    source + "\n\nclosed :: a -> b -> Closed a b"
}

/// Most equations that would overlap are left out.
fn open(g: &mut Generator) -> String {
    let (mut source, mut earlier) = ("type family Open a b".to_owned(), Vec::new());
    for _ in 0..3 {
        let (left, right) = equation(g, "Open");
        if earlier.iter().all(|it| g.library.are_arguments_apart(it, &left)) || g.chance(10) {
            source += &format!("\ntype instance {left} = {right}");
            earlier.push(left);
        }
    }
    g.add_shape(Sort::Type, "Open a b");
    source
}

/// The claim that a family, applied to something like one of its patterns, reduces.
fn reduction(g: &mut Generator) -> String {
    let mut scope = Scope::over(&["p", "q"]);
    let context = g.context(&mut scope, 1);
    let equations = g.library.equations.iter().filter(|it| it.left.arguments().len() == 2);
    let equations = equations.filter(|it| matches!(it.left.head(), "Closed" | "Open"));
    let equations: Vec<_> = equations.map(|it| [it.left.clone(), it.right.clone()]).collect();
    let (equation, size) = (Type::apply("->", g.one_of(equations)), g.rng.usize(0..=1));
    let mut claim = g.fill(&equation, &scope, size);
    if g.chance(40) {
        let target = claim.arguments()[0].clone();
        claim = Type::apply("->", [target.clone(), g.library.normal(&scope.givens, &target)]);
    }
    let ty = Type::function(&[Type::atom("p"), Type::atom("q")], claim);
    format!("t :: {}\nt _ _ v = v", Type::forall(Vec::new(), context, ty))
}
