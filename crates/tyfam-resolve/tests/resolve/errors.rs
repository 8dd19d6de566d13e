//! A line that ends in `-- CODE` must get that one error, and no other line any.

use crate::errors;

#[track_caller]
pub fn check(programs: &[&str]) {
    for source in programs {
        let marked =
            |(line, text): (usize, &str)| Some((line, text.split_once(" -- ")?.1.to_owned()));
        let expected: Vec<_> = source.lines().enumerate().filter_map(marked).collect();
        let errors = errors(source);
        let line = |offset: u32| source[..offset as usize].matches('\n').count();
        let mut found: Vec<_> = errors
            .iter()
            .map(|error| (line(error.primary.span.start), error.code.to_string()))
            .collect();
        found.sort();
        assert_eq!(found, expected, "\n{source}\n{errors:#?}");
    }
}

#[test]
fn imports() {
    check(&[
        "import Data.Kind\nimport Data.Proxy\nimport Data.Void\nimport Data.Type.Equality",
        "import Prelude hiding (nothing, Just)\ndata T = Just\nx = Just",
        "import qualified Data.Kind as K\ndata T :: K.Type\ndata U :: Type -- scope",
        "import Prelude (Maybe(Just))\nx = Just\ny = Nothing -- scope",
        "import Prelude (Just) -- scope\nx = Just",
        "import Internal.Types -- unsupported",
        "{-# LANGUAGE NoImplicitPrelude #-}\nx = [-1 .. 2]\ny = map -- scope",
        "import Data.Maybe\nx = (maybe, Data.Maybe.Just, fromJust)",
        "import Prelude ()\nimport Data.Maybe hiding (Just)\nx = Nothing\ny = Just -- scope",
        "import Prelude hiding (id, map)\nimport Prelude hiding (map)\nx = id\ny = map -- scope",
        "import Data.Array -- unsupported\nx = listArray",
        "import Data.Type.Equality\ntype T = Int :~~: Int -- unsupported",
        "map = 1\nx = Main.map\ny = Prelude.map\nz = map -- scope",
        "show = 1\ndata T\ninstance Show T where\n  show _ = []",
        "import Prelude hiding (show)\ndata T\ninstance Show T where\n  show _ = [] -- scope",
    ]);
}

#[test]
fn exports() {
    check(&[
        "module M (T(..), C(F, m), module Prelude) where\ndata T = A\nclass C a where { type F a; m :: a }",
        "module M (D(A)) where\ndata family D a\ndata instance D Int = A",
        "module M (gone) where -- scope",
        "module M (T(B)) where -- scope\ndata T = A\ndata U = B",
        "module M (module Data.Kind) where -- scope",
        "module M (module M, module Prelude) where -- duplicate\nmap = 1",
    ]);
}

#[test]
fn pragmas() {
    check(&["{-# LANGUAGE OverloadedStrings, NoOverloadedStrings, GADTs #-}"]);
}

#[test]
fn duplicates() {
    check(&[
        "f 1 = 1\ng = 2\nf 2 = 2 -- duplicate",
        "f = x where\n  x = 1 -- duplicate\n  x = 2",
        "f :: Int\nf :: Int -- duplicate\nf = 1",
        "infixl 1 +++ -- duplicate\ninfixl 2 +++\na +++ b = a",
        "type T :: * -- duplicate\ntype T :: *\ndata T",
        "f x x = x -- duplicate",
        "data T a a -- duplicate",
        "data T = A\ndata U = A -- duplicate",
        "data T = A { x :: Int } | B { x :: Int }\ndata U = C { x :: Int } -- duplicate",
        "data T = A { x :: Int, x :: Int } -- duplicate",
        "default ()\ndefault () -- duplicate",
    ]);
}

#[test]
fn bindings() {
    check(&[
        "f x = 1 -- arity\nf = 2\ng = f",
        "f :: Int -- scope\ng = f",
        "infixl 3 +++ -- scope",
        "!x = 1 -- invalid-declaration",
        "f = (gone, gone) -- scope\ng = gone -- scope",
        "f 1 = 1\nf 2 = ) -- parse\nf 3 = 3\ng = f",
        "data T = A | | B -- parse\nf :: T\nf = A",
    ]);
}

#[test]
fn operators() {
    check(&[
        "x = 1 == 2 == 3 -- parse",
        "x = 1 + - 2 -- parse",
        "x = (1 + 2 +)\ny = (+ 1 + 2) -- parse",
        "x : xs +++ y = x -- parse",
        "infixl 4 +++\nx : xs +++ y = x",
        "x = 1 +++ 2 +++ 3 where { infix 4 +++; (+++) = const } -- parse",
        "x = 1 == 2 +++ 3 == 4 -- scope",
        "type a ~ b = a -- invalid-declaration",
    ]);
}

#[test]
fn type_variables() {
    check(&[
        "f :: forall a. a -> a\nf x = id @a x",
        "f :: a -> a\nf x = id @a x -- scope",
        "f :: (forall a. a -> a)\nf x = id @a x -- scope",
        "f :: forall a. a -> b -- scope\nf = f",
        "x :: forall a. [a]\n(x, _) = (mempty @[a], 1) -- scope",
        "f (x :: a) = id @a x",
        "f = let (x :: a) = 'c' in x -- scope",
        "data T (a :: k) k -- scope",
        "type T = ('Nothing :: Maybe a)\ntype U = Maybe a -- scope",
        "class C a where\n  m :: forall b. a -> b\n  m = const @b @a undefined",
        "f :: _ -- invalid-type\nf = show @_",
        "type T :: forall k -> k -> * -- unsupported\ndata T k a",
    ]);
}

#[test]
fn families_and_classes() {
    check(&[
        "type family F a where\n  F _ = Int\n  F a = b -- scope",
        "type family G a\ntype family F a where\n  G a = a -- invalid-declaration",
        "type family F a\ntype instance forall a b. F a = a -- invalid-declaration",
        "class C a where\n  type F a\n  type forall a b. F a = a",
        "class C a b where\n  type F a\n  type F a = b -- scope",
        "class C a b where\n  type F a\ninstance C Int [b] where\n  type F Int = b -- scope",
        "class C a where\n  type F a\ninstance C [b] where\n  type F _ = b",
        "class C a\ntype family G a\ninstance C Int where\n  type G Int = Int -- scope",
        "class C a where\n  m = 1 -- scope",
        "data T\ninstance Eq T where\n  (==) :: T -> T -> Bool -- scope",
        "data T a\ninstance (Eq a => Eq (T a)) -- invalid-declaration",
        "data T a\ninstance forall {a}. Eq (T a) -- invalid-type",
        "type A = [B] -- cycle\ntype B = A\ntype C = A",
    ]);
}

#[test]
fn records() {
    check(&[
        "data R = R { a :: Int }\nf a r = (R { a = a }, r { a = a })",
        "data R = R { a :: Int } | S { b :: Int }\nf R { b = x } = x -- record",
        "data R = R { a :: Int }\nx = R { a = 1, a = 2 } -- record",
        "data R = R { a :: !Int }\nx = R {} -- record",
        "f r = r { length = 1 } -- record",
        "f r = r { gone = 1 } -- scope",
    ]);
}

#[test]
fn advice() {
    for (source, advice) in [
        ("f count = cuont", "Did you mean `count`?"),
        ("x :: Mabye Int\nx = x", "Did you mean `Maybe`?"),
        ("data T :: Type", "`import Data.Kind`"),
        ("x = fromJust", "`import Data.Maybe`"),
        ("import Prelude ()\nx = maybe", "`Prelude` exports `maybe`"),
        ("import Data.Maybe (fromJsut)", "Did you mean `fromJust`?"),
        ("map = 1\nx = map", "`import Prelude hiding (map)`"),
        ("f :: a -> b -> a\nf = const @a", "`forall a b.`"),
        ("f :: forall a. a -> b\nf = f", "must list all its variables"),
    ] {
        let notes = &errors(source)[0].notes;
        assert!(notes[0].contains(advice), "{source}: {notes:?}");
    }
}
