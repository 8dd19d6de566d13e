//! What every program may use: a little of the Prelude, application, `case` and annotations.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::binding::Signature;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "base",
    source: SOURCE,
    shapes: &[
        (Sort::Type, "Int"),
        (Sort::Type, "Bool"),
        (Sort::Type, "Char"),
        (Sort::Type, "[a]"),
        (Sort::Type, "Maybe a"),
        (Sort::Type, "(a, b)"),
        (Sort::Type, "a -> b"),
        (Sort::Nat, "Z"),
        (Sort::Nat, "S n"),
        (Sort::Functor, "Maybe"),
        (Sort::Functor, "[]"),
        (Sort::Constraint, "Eq a"),
        (Sort::Constraint, "Show a"),
        (Sort::Constraint, "Opt a"),
        (Sort::Constraint, "a ~ b"),
    ],
    terms: &[application, application, application, Generator::lambda, case, case, annotation],
    definitions: &[function, function],
    ..NOTHING
};

/// What the generator knows of the built-in modules.
pub const BUILT_IN: &str = r#"
data Bool where
  False :: Bool
  True :: Bool
data () where
  () :: ()
data [] a where
  [] :: [a]
  (:) :: a -> [a] -> [a]
data Maybe a where
  Nothing :: Maybe a
  Just :: a -> Maybe a
data (,) a b where
  (,) :: a -> b -> (a, b)
data Proxy (x :: k) :: Type where
  Proxy :: Proxy x
data Void
class Eq a where
  (==) :: a -> a -> Bool
class Show a where
  show :: a -> [Char]
class Num a where
  1 :: a
  (+) :: a -> a -> a
instance Eq Int
instance Eq Bool
instance Eq Char
instance Eq a => Eq [a]
instance Eq a => Eq (Maybe a)
instance Show Int
instance Show Bool
instance Show Char
instance Show a => Show [a]
instance (Show a, Show b) => Show (a, b)
instance Num Int
'c' :: Char
"s" :: [Char]
not :: Bool -> Bool
length :: [a] -> Int
const :: a -> b -> a
asTypeOf :: a -> a -> a
fst :: (a, b) -> a
map :: (a -> b) -> [a] -> [b]
"#;

/// `Opt Bool` has no instance, so only a given can provide it.
const SOURCE: &str = "
data N = Z | S N

class Opt a where
  opt :: a
instance Opt Int
instance Opt a => Opt [a]

type family F a
type instance F [a] = a
type instance F Int = Bool
";

fn application(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    g.application(&scope.with_room(scope.room + 1), goal)
}

fn case(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let (scrutinee, ty) = g.scrutinee(scope);
    Some(format!("(case {scrutinee} of {})", g.alternatives(scope, &ty, goal)))
}

fn annotation(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    scope.can_write(goal).then(|| format!("({} :: {goal})", g.term(scope, goal)))
}

fn function(g: &mut Generator) -> String {
    g.function(Signature::Written, Generator::term)
}
