//! Renaming, with every edit applied.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::project::Project;
use super::range;

const SHAPES: &str = "\
{-# LANGUAGE DefaultSignatures, FunctionalDependencies, RoleAnnotations, TypeFamilyDependencies #-}
module Shapes (Shape(Circle, Square, size), Sized(measure, Unit), Tagged, area, (<+>), Convert) where
import Data.Kind (Type)
type Shape :: Type
data Shape = Circle { size :: Int } | Square { size :: Int }
type role Tagged nominal
newtype Tagged tag = Tag Int
class Sized thing where
  type Unit thing
  measure :: thing -> Int
  default measure :: Show thing => thing -> Int
  measure = length . show
class Convert from to | from -> to
type family Same one = result | result -> one
infixl 6 <+>, `area`
area, (<+>) :: Shape -> Int -> Int
area (Circle radius) more = radius * more
area shape _ = size shape
left <+> right = area left right
";
const USER: &str = "\
import Shapes (Shape(Circle, size), Sized(..), area)
import qualified Shapes as S hiding (Tagged)
import Data.Proxy
instance Sized Shape where
  type Unit Shape = Proxy 'S.Square
  measure :: Shape -> Int
  measure (Circle { size = 0 }) = 0
  measure other = other { S.size = 1 } `S.area` (S.<+>) other 2
pick :: forall item. [item] -> item
pick items = (head items :: item)
";

/// The texts that a rename at `place` of the file `name` changes.
fn rename(
    project: &mut Project,
    name: &str,
    place: &str,
    new: &str,
) -> Result<BTreeMap<String, String>, String> {
    let edit = project.at("rename", name, place, json!({"newName": new}))?;
    let apply = |(uri, edits): (&String, &Value)| {
        let name = project.name(&json!(uri));
        let mut lines: Vec<String> = project.texts[&name].split('\n').map(str::to_owned).collect();
        for edit in edits.as_array().unwrap().iter().rev() {
            let at = |end: &str, field: &str| edit["range"][end][field].as_u64().unwrap() as usize;
            let columns = at("start", "character")..at("end", "character");
            lines[at("start", "line")].replace_range(columns, edit["newText"].as_str().unwrap());
        }
        (name, lines.join("\n"))
    };
    Ok(edit["changes"].as_object().unwrap().iter().map(apply).collect())
}

fn in_one_file(
    project: &mut Project,
    text: &str,
    place: &str,
    new: &str,
) -> Result<String, String> {
    const PRAGMAS: &str = "{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}\n";
    project.change("a.hs", &format!("{PRAGMAS}{text}"));
    Ok(rename(project, "a.hs", place, new)?["a.hs"].replace(PRAGMAS, ""))
}

fn one_file() -> Project {
    let mut project = Project::new(&[("a.hs", "")]);
    project.open("a.hs");
    project
}

#[test]
fn every_sort_of_name_is_renamed_in_every_module() {
    let mut project = Project::new(&[("Shapes.hs", SHAPES), ("User.hs", USER)]);
    project.open("Shapes.hs");
    assert_eq!(project.problems(), [""; 0]);
    let is_part = |it: char| it.is_alphanumeric();
    let replace = |text: &str, old: &str, new: &str| {
        let mut result = text.to_owned();
        for (at, _) in text.rmatch_indices(old) {
            if !text[..at].ends_with(is_part) && !text[at + old.len()..].starts_with(is_part) {
                result.replace_range(at..at + old.len(), new);
            }
        }
        result
    };
    let words =
        "Shape Circle Square size Sized measure Unit Tagged area tag thing from result radius <+>";
    for old in words.split(' ') {
        let new = format!("{old}{}", if old == "<+>" { ">" } else { "2" });
        let at = SHAPES.rfind(old).unwrap();
        let place = format!("{}|", &SHAPES[..=at]);
        let expected =
            project.texts.iter().map(|(name, text)| (name.clone(), replace(text, old, &new)));
        let expected = expected.filter(|(name, text)| project.texts[name] != *text).collect();
        assert_eq!(rename(&mut project, "Shapes.hs", &place, &new), Ok(expected), "{old}");
    }
    project.open("User.hs");
    assert_eq!(
        rename(&mut project, "User.hs", ":: |item)", "e").unwrap()["User.hs"],
        replace(USER, "item", "e")
    );
    assert_eq!(
        rename(&mut project, "User.hs", "`S.|area", "f").unwrap()["Shapes.hs"],
        replace(SHAPES, "area", "f")
    );
}

#[test]
fn a_pun_or_a_wildcard_is_spelt_out() {
    let mut project = one_file();
    let mut renamed = |body: &str, place, new| {
        let text = format!("data P = P {{ x, y :: Int }}\n{body}");
        in_one_file(&mut project, &text, place, new).unwrap().split_once('\n').unwrap().1.to_owned()
    };
    assert_eq!(renamed("f P {x} = P {x, y = x}", "{ |x", "z"), "f P {z = x} = P {z = x, y = x}");
    assert_eq!(renamed("f P {x} = P {x, y = x}", "y = |x", "z"), "f P {x = z} = P {x = z, y = z}");
    assert_eq!(
        renamed("f P {..} = x\ng P {..} = y", "{ |x", "z"),
        "f P {z = x, ..} = x\ng P {..} = y"
    );
    assert_eq!(renamed("f P {..} = x + y", "= |x +", "z"), "f P {x = z, ..} = z + y");
    assert_eq!(renamed("f x y = P {..}", "f |x", "z"), "f z y = P {x = z, ..}");
    assert_eq!(renamed("f x y = P {..}", "{ |x", "z"), "f x y = P {z = x, ..}");
}

#[test]
fn the_text_around_a_name_follows_it() {
    let mut project = one_file();
    for (text, place, new, expected) in [
        ("a % b = (%) b a\ninfix 4 %", "|%", "op", "a `op` b = op b a\ninfix 4 `op`"),
        ("f a b = a `f` b", "|f a", "%", "(%) a b = a % b"),
        ("data a :+ b = a :+ b\ninfix 4 :+", "a |:+", ":*", "data a :* b = a :+ b\ninfix 4 :+, :*"),
        (
            "f = do print 1\n       let a = ()\n           b = a\n       f\ng = f",
            "|f =",
            "main",
            "main = do print 1\n          let a = ()\n              b = a\n          main\ng = main",
        ),
        (
            "f long = case long of 0 -> 1\n                      _ -> 2",
            "|long",
            "n",
            "f n = case n of 0 -> 1\n                _ -> 2",
        ),
        ("long = do [1]\n       ++ [2]", "|long", "n", "n = do [1]\n      ++ [2]"),
        ("ff = do [1]\n\t[2]", "|ff", "f", "f = do [1]\n       [2]"),
        ("f = do\t[1]\n\t[2]", "|f", "ff", "ff = do\t[1]\n\t[2]"),
        ("f = do\t[1]\n\t[2]", "|f", "fff", "fff = do\t[1]\n\t        [2]"),
        ("f = not 'c'\ng = f", "|f =", "h", "h = not 'c'\ng = h"),
    ] {
        assert_eq!(in_one_file(&mut project, text, place, new).as_deref(), Ok(expected));
    }
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused_with_the_reason() {
    let mut project = one_file();
    for (text, place, new, reason) in [
        ("f = not True", "|not", "no", "is the library's"),
        ("f :: Int\nf = 1", "|Int", "No", "is the library's"),
        ("f = 1", "|1", "g", "no name here"),
        ("f = 1", "|f =", "G", "cannot name a variable"),
        ("data T = A", "= |A", "a", "cannot name a constructor"),
        ("data T a = A", "T |a", "+", "cannot name a type variable"),
        ("f = 1", "|f =", "where", "is not a name"),
        ("f = 1", "|f =", "M.g", "is not a name"),
        ("f = 1", "|f =", "a b", "is not a name"),
        ("f = 1", "|f =", "", "is not a name"),
        ("f = ()\ng = ()", "|f =", "g", "would clash at a.hs:"),
        ("f 0 = ()\ng _ = ()", "|f 0", "g", "would capture"),
        ("f = ()\ng = f", "|f =", "map", "would clash at a.hs:3:5"),
        ("f x = \\y -> x", "\\|y", "x", "would capture the name at a.hs:2:13"),
        ("f x = id x", "f |x", "id", "would capture"),
        ("f :: a -> b -> a\nf x _ = x", "-> |b", "a", "would capture"),
        ("data P = P { x :: Int }\nf z = P {..}", "f |z", "x", "would capture"),
        (
            "main :: IO ()\nmain = pure ()\nf = ()\ng = (f",
            "|f =",
            "h",
            "hides what the `f` at a.hs:5:6",
        ),
        ("f = ()\ninstance Lost where g = f", "|f =", "h", "An error hides"),
    ] {
        let refusal = in_one_file(&mut project, text, place, new).unwrap_err();
        assert!(refusal.contains(reason), "{text}: {refusal}");
    }
}

#[test]
fn a_rename_is_prepared_and_names_the_versions_if_the_client_takes_them() {
    let capabilities = json!({"workspace": {"workspaceEdit": {"documentChanges": true}}});
    let files = [("A.hs", "module A where\na = ()"), ("B.hs", "import A\nb = A.a where _ = id")];
    let mut project = Project::with(&files, &[], json!({"capabilities": capabilities}));
    project.open("B.hs");
    assert_eq!(project.at("prepareRename", "B.hs", "|A.a", json!({})), Ok(range(1, 6, 7)));
    assert!(project.at("prepareRename", "B.hs", "|id", json!({})).unwrap_err().contains("library"));
    let edit = project.at("rename", "B.hs", "A.|a", json!({"newName": "c"})).unwrap();
    let documents = [0, 1].map(|nth| edit["documentChanges"][nth]["textDocument"].clone());
    let (closed, open) = (project.uri("A.hs"), project.uri("B.hs"));
    assert_eq!(
        documents,
        [json!({"uri": closed, "version": null}), json!({"uri": open, "version": 1})]
    );
}
