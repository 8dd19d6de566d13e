//! Completion, in declarations that are still being typed.

use serde_json::{Value, json};

use super::project::Project;
use super::range;

const SHAPES: &str = "\
module Shapes (Shape(..), zone) where
data Shape = Zig { zigs :: Int } | Zag
zone :: Shape -> Int
zone _ = zhidden
zhidden = 0
";

fn project() -> Project {
    let mut project = Project::new(&[("Shapes.hs", SHAPES), ("a.hs", ""), ("a.lhs", "")]);
    project.open("a.hs");
    project
}

/// The cursor is at the `¦`.
fn items(project: &mut Project, name: &str, text: &str) -> Vec<Value> {
    let (before, after) = text.split_once('¦').unwrap();
    project.change(name, &format!("{before}{after}"));
    let list = project.at("completion", name, &format!("{before}|"), json!({})).unwrap();
    list["items"].as_array().cloned().unwrap_or_default()
}

fn offers(project: &mut Project, text: &str) -> Vec<String> {
    let show = |it: Value| match it["detail"].as_str() {
        Some(ty) => format!("{} :: {ty}", it["label"].as_str().unwrap()),
        None => it["label"].as_str().unwrap().to_owned(),
    };
    items(project, "a.hs", text).into_iter().map(show).collect()
}

#[test]
fn locals_come_first_and_only_those_in_scope() {
    let mut project = project();
    let text = "qtop = ()\nf :: Int -> Bool -> Int\nf qa qtop = (\\qgone -> 1) qa + q¦\n  where qb = 'b'\ng qother = ()";
    assert_eq!(offers(&mut project, text)[..3], ["qb :: Char", "qtop :: Bool", "qa :: Int"]);
    let rest = &offers(&mut project, text)[3..];
    assert_eq!(
        rest,
        ["quot :: Integral a => a -> a -> a", "quotRem :: Integral a => a -> a -> (a, a)"]
    );
    let text =
        "{-# LANGUAGE RecordWildCards #-}\ndata P = P { qx :: Int, qy :: Char }\nf P {..} = q¦";
    assert_eq!(offers(&mut project, text)[..2], ["qy :: Char", "qx :: Int"]);
}

#[test]
fn a_type_may_depend_on_other_declarations() {
    let mut project = project();
    let text = "qqq = 1\nsettles :: Int\nsettles = qqq\nf :: ()\nf = qq¦";
    assert_eq!(offers(&mut project, text), ["qqq :: Int"]);
    let text = "g = 'g'\nf :: Bool -> ()\nf True = ()\nf _ = let qqq = g in qq¦";
    assert_eq!(offers(&mut project, text), ["qqq :: Char"]);
}

#[test]
fn a_half_typed_declaration_is_finished_first() {
    let mut project = project();
    for body in [
        "= (1 + [qq¦",
        "= if qq¦",
        "= if True then (qq¦",
        "= case qq¦",
        "= case () of\n  _ | qq¦",
        "| qq¦",
        "| qq¦\n  | otherwise = 1",
        "= let a = qq¦",
        "= map (\\a -> qq¦",
        "= do\n  a <- qq¦",
        "= do\n  let a = (qq¦\n  pure a",
        "= qq¦ + ) ]",
        "= [a | a <- qq¦",
        "= 1 `qq¦",
        "= a\n  where a = (qq¦\n        b = ()",
    ] {
        let text = format!("f :: Bool -> a\nf qqq {body}\nnext = ()");
        assert_eq!(offers(&mut project, &text), ["qqq :: Bool"], "{body}");
    }
    let text = "f = (qq¦\n  where qqq = 'q'";
    assert_eq!(offers(&mut project, text), ["qqq :: Char"]);
    let text = "data T = T\ninstance Show T where\n  show qqq = (qq¦";
    assert_eq!(offers(&mut project, text), ["qqq :: T"]);
}

#[test]
fn imports_and_qualifiers_are_followed() {
    let mut project = project();
    assert_eq!(offers(&mut project, "import Shapes\nf = zo¦"), ["zone :: Shape -> Int"]);
    assert_eq!(offers(&mut project, "import Shapes ()\nf = zo¦"), [""; 0]);
    let all =
        ["Zag :: Shape", "Zig :: Int -> Shape", "zigs :: Shape -> Int", "zone :: Shape -> Int"];
    assert_eq!(offers(&mut project, "import qualified Shapes as S\nf z = S.¦"), all);
    assert_eq!(offers(&mut project, "import qualified Shapes as S\nf :: S.¦"), ["Shape :: Type"]);
    let text = "import qualified Data.Map as Map\nf = Map.keysS¦";
    assert_eq!(offers(&mut project, text), ["keysSet :: Map k a -> Set k"]);
    assert_eq!(items(&mut project, "a.hs", text)[0]["textEdit"]["range"], range(1, 8, 13));
    assert_eq!(offers(&mut project, "import Shapes (Shape, zo¦"), ["zone :: Shape -> Int"]);
    assert_eq!(offers(&mut project, "import Shapes (Shape(Za¦))"), ["Zag :: Shape"]);
    assert_eq!(offers(&mut project, "module M (qq¦) where\nqqq = ()"), ["qqq :: ()"]);
    assert_eq!(
        offers(&mut project, "f a = a >>=¦")[0],
        ">>= :: Monad m => m a -> (a -> m b) -> m b"
    );
}

#[test]
fn a_type_gets_types() {
    let mut project = project();
    for text in [
        "f :: Int -> (Mayb¦",
        "data T = T Mayb¦",
        "f = (1 :: Mayb¦",
        "f = read @Mayb¦",
        "instance Show (Mayb¦",
        "class Mayb¦",
    ] {
        assert_eq!(offers(&mut project, text), ["Maybe :: Type -> Type"], "{text}");
    }
    assert_eq!(offers(&mut project, "f :: forall elem. el¦"), ["elem"]);
    assert_eq!(offers(&mut project, "type T = 'Jus¦"), ["Just :: a -> Maybe a"]);
    assert_eq!(offers(&mut project, "type T = Jus¦"), ["Just :: a -> Maybe a"]);
    assert_eq!(offers(&mut project, "f (Jus¦"), ["Just :: a -> Maybe a"]);
}

#[test]
fn only_code_is_completed() {
    let mut project = project();
    for text in ["f = 1 -- ma¦", "f = {- ma¦ -} 1", "f = \"a ma¦\"", "f = 1¦", "import Da¦"] {
        assert_eq!(offers(&mut project, text), [""; 0], "{text}");
    }
    assert!(offers(&mut project, "¦").len() > 100);
    project.open("a.lhs");
    assert_eq!(items(&mut project, "a.lhs", "Prose qq¦\n\n> qqq = ()").len(), 0);
    let text = "Prose\n\n> f qqq = (qq¦\n\nmore prose\n\n> g = ()";
    assert_eq!(items(&mut project, "a.lhs", text)[0]["label"], "qqq");
}
