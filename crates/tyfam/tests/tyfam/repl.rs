//! `tyfam repl`, with its input on a pipe.

use std::io::{BufRead, BufReader, Write};

use crate::support::{WORKSPACE, command, finish, folder, tyfam};

const ADD: &str = "\
data Nat = Z | S Nat
type family Add a b where
  Add 'Z b = b
  Add ('S a) b = 'S (Add a b)

";

fn repl(input: &str) -> String {
    let run = finish(&mut command(&["repl"]), input.as_bytes());
    assert_eq!((run.status, &*run.stderr), (0, ""));
    run.stdout
}

/// What `input` prints after `setup`.
fn after(setup: &str, input: &str) -> String {
    let (before, all) = (repl(setup), repl(&format!("{setup}\n{input}")));
    all.strip_prefix(&before).expect(&all).to_owned()
}

#[track_caller]
pub fn assert_has(output: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(output.contains(part), "no `{part}` in:\n{output}"));
}

#[test]
fn the_manual_shows_real_sessions() {
    let manual = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/repl.md");
    let manual = std::fs::read_to_string(manual).unwrap();
    let sessions: Vec<&str> = manual.split("```text\n").skip(1).collect();
    assert!(!sessions.is_empty());
    for session in sessions {
        let (mut input, mut expected) = (String::new(), String::new());
        for line in session.lines().take_while(|&line| line != "```") {
            match line.strip_prefix("tf>").or_else(|| line.strip_prefix("  |")) {
                Some(typed) => input += &format!("{}\n", typed.get(1..).unwrap_or("")),
                None => expected += &format!("{line}\n"),
            }
        }
        let run = finish(command(&["repl"]).current_dir(WORKSPACE), input.as_bytes());
        assert_eq!(run.stdout.trim_end(), expected.trim_end());
    }
    for line in repl(":help").lines().filter(|line| line.starts_with("  :")) {
        assert_has(&manual, &[&format!("| `{}", line.split_whitespace().next().unwrap())]);
    }
}

#[test]
fn core_is_of_a_definition_or_an_expression() {
    let same = "same :: forall a. a -> a\nsame = \\@a (x :: a) -> x\n";
    assert_eq!(after("same x = x", ":core same"), same);
    assert_eq!(after("same x = x", ":core same 'c'"), "it :: Char\nit = same @Char 'c'\n");
    assert_has(&repl(":core show"), &["it = \\@a {$d1 :: Show a} -> show @a {$d1}"]);
    assert_eq!(after("n = 1", ":core [n]"), "it :: [Integer]\nit = [n]\n");
    assert_has(&repl(":core not 'c'"), &["error[mismatch]"]);
    assert_has(&repl(":core lost"), &["error[scope]"]);
}

#[test]
fn an_expression_has_its_most_general_type() {
    assert_eq!(repl(":type 1 + 2"), "1 + 2 :: Num a => a\n");
    assert_eq!(repl("\\() -> () -- no command"), "\\() -> () :: () -> ()\n");
    assert_eq!(repl(":t fmap"), "fmap :: Functor f => (a -> b) -> f a -> f b\n");
    assert_eq!(repl(":t (++)"), "(++) :: [a] -> [a] -> [a]\n");
    assert_eq!(repl("let c = 'c' in c"), "let c = 'c' in c :: Char\n");
    assert_eq!(repl("let c = 'c'"), "c :: Char\n");
    assert_eq!(repl("n = 1"), "n :: Integer\n", "a definition is restricted, as in a file");
    assert_has(&repl(":{\n:t do c <- getChar\n      pure c\n:}"), &[":: IO Char"]);
}

#[test]
fn kinds_are_inferred() {
    assert_eq!(repl(":kind Either Int"), "Either Int :: Type -> Type\n");
    assert_eq!(repl(":k '[Maybe]"), "'[Maybe] :: [Type -> Type]\n");
    assert_eq!(after(ADD, ":k Add"), "Add :: Nat -> Nat -> Nat\n");
}

#[test]
fn kind_with_a_bang_gives_the_normal_form_too() {
    assert_eq!(after(ADD, ":kind! Add ('S 'Z) 'Z"), "Add ('S 'Z) 'Z :: Nat\n= 'S 'Z\n");
    assert_eq!(after(ADD, ":k! Add"), "Add :: Nat -> Nat -> Nat\n= Add\n");
    assert_eq!(after("import GHC.TypeLits", ":k! 2 + 3"), "2 + 3 :: Nat\n= 5\n");
    assert_has(&after(ADD, ":k! forall n. Proxy (Add 'Z n)"), &["\n= forall n. Proxy n\n"]);
    assert_has(&repl(":k! forall a. Eq a => a -> a"), &[":: Type\nnote: "]);
    assert_eq!(repl(":k! Lost").matches("error[scope]").count(), 1);
}

#[test]
fn info_shows_roles_and_dependencies() {
    let setup = "{-# LANGUAGE FunctionalDependencies, RoleAnnotations #-}\nimport Data.Coerce\n\
                 newtype Age = Age Int\ndata T a b = T b\nclass C a b | a -> b";
    assert_has(&after(setup, ":i T C"), &["type role T phantom representational\n", "| a -> b\n"]);
    assert_has(&after("data T a = T", ":i T"), &["type role T phantom\n"]);
    let plain = after(setup, ":i Age Coercible");
    assert!(!plain.contains("instance") && plain.contains("rules of its own"), "{plain}");
    assert!(!repl(":i Maybe Eq").contains("role"));
}

#[test]
fn reduction_shows_each_step() {
    let output = after(ADD, ":reduce Add ('S 'Z) n");
    assert_eq!(output.matches("Top").count(), 2, "{output}");
    assert_has(&output, &["Add ('S 'Z) n = 'S n\n"]);
    assert_eq!(after(ADD, ":reduce Add n 'Z"), "Add n 'Z = Add n 'Z\n");
    assert_has(&after(ADD, ":reduce n ~ 'Z |- Add n n"), &["Add n n = 'Z\n"]);
    let endless = "{-# LANGUAGE UndecidableInstances #-}\ntype family L a where L a = L [a]";
    assert_has(&after(endless, ":fuel 100\n:reduce L ()"), &["further steps", ":fuel N"]);
}

#[test]
fn a_pragma_holds_for_later_declarations() {
    let pragma = "{-# LANGUAGE MultiWayIf, RoleAnnotations #-}";
    assert_eq!(after(pragma, "x = if | True -> ()"), "x :: ()\n");
    let annotated = format!("{pragma}\ndata T a = T\ntype role T nominal");
    for replacement in ["type role T phantom", "data T = U"] {
        let output = after(&annotated, replacement);
        assert!(!output.contains("error"), "{output}");
    }
}

#[test]
fn messages_point_at_what_was_typed() {
    for (input, code, column) in [
        (":type not 'x'", "mismatch", 11),
        (":type  (1 +", "parse", 8),
        (":type é", "scope", 7),
        (":type show . read", "ambiguous", 7),
        (":type not _", "hole", 11),
        (":kind Maybe Maybe", "kind", 13),
        (":kind Int ->", "parse", 11),
        (":reduce [Lost]", "scope", 10),
        (":reduce Lost a |- a", "scope", 9),
        ("?- Lost ~ a", "scope", 4),
        ("f, g :: Lost", "scope", 9),
    ] {
        let output = after("c = 'c'", input);
        assert_has(
            &output,
            &[&format!("error[{code}]"), &format!("<input 2>:1:{column}\n"), input],
        );
        assert!(!output.contains("prompt") && !output.contains("() ->"), "{output}");
    }
}

#[test]
fn an_input_goes_on_while_it_is_unfinished() {
    assert_eq!(repl("f :: Bool -> ()\nf True = ()\nf False = ()\n\n"), "f :: Bool -> ()\n");
    assert_eq!(repl("p = ('a',\n  'b')\n:t p"), "p :: (Char, Char)\np :: (Char, Char)\n");
    assert_eq!(repl(":{\na = b\n\nb = ()\n:}\n:quit\nc = ()"), "a :: ()\nb :: ()\n");
    assert_eq!(repl("data T :: * -> *\nc = 'c'\n:q"), "type T :: Type -> Type\nc :: Char\n");
    assert_eq!(repl("\n-- nothing\r\n{- at\nall -}\n"), "");
}

#[test]
fn an_empty_block_does_not_take_in_the_next_declaration() {
    for empty in [
        "class C a where -- nothing",
        "data T a where",
        "type family F a where",
        "f :: Void -> a\nf x = case x of",
        "f :: Void -> a\nf = \\case",
    ] {
        let setup = format!("{{-# LANGUAGE LambdaCase, EmptyCase #-}}\n{empty}\n");
        assert!(!repl(&setup).contains("error"), "{empty}");
        assert_eq!(after(&setup, "data U = U\nU"), "type U :: Type\nU :: U\n", "{empty}");
    }
}

#[test]
fn an_error_changes_nothing() {
    for wrong in ["c = not 'c'", "c = )", "c :: Bool\n", "data T = A | A", "c = 'd'; d = lost"] {
        let output = after("c = 'c'", &format!("{wrong}\n:browse"));
        assert!(output.starts_with("error["), "{output}");
        assert!(output.ends_with("\n\nc :: Char\n"), "{output}");
    }
}

#[test]
fn a_definition_replaces_the_old_one() {
    let output = after("a, b :: Char\na = 'a'\nb = 'b'\nc = [a]\n", "a = True\n:t b");
    assert_eq!(
        output,
        "c :: [Bool]\na :: Bool\nnote: this replaces `a` of <input 1>:2\nb :: Char\n"
    );
    assert_eq!(after("n = 1", "n :: Int\n"), "n :: Int\n");
    assert_has(&after("data T = A", "data T = B\n:t A"), &["replaces `T`", "error[scope]"]);
    assert_has(&after("(a, b) = ((), ())", "a = 'a'\n:t b"), &["replaces `b`", "error[scope]"]);
    assert_has(&after("f 0 = 1", "f n = n"), &["several clauses"]);
    assert_has(&after("data T = T { x :: () }", "x = 1"), &["error[duplicate]"]);
    assert_eq!(
        after("map = 'm'", ":t (map, Prelude.map not)"),
        "(map, Prelude.map not) :: (Char, [Bool] -> [Bool])\n"
    );
    assert_has(
        &after("a % b = (a, b); infixl 5 %", "infixr 5 %\n() % () % ()"),
        &["((), ((), ()))"],
    );
}

#[test]
fn an_instance_replaces_one_with_the_same_head() {
    let family = "type family F a\ntype instance F [a] = a\ntype instance F Int = ()";
    assert_has(&after(family, "type instance F [ b ] = Int\n:reduce F [()]"), &["] = Int\n"]);
    assert_has(&after(family, "type instance F [Int] = ()"), &["error[family-overlap]"]);
    assert_has(&after(family, "type family F a\n:reduce F Int"), &["F Int = F Int\n"]);
    let (derived, written) = ("data T a = T deriving Eq", "instance Eq (T a)");
    assert_has(
        &after(derived, &format!("{written}\n:errors")),
        &["[duplicate]", "every definition"],
    );
    assert_has(&after(&format!("data T a\n{written}"), derived), &["replaces `Eq (T a)`"]);
    let class = "class C a\ninstance C [a]";
    assert_has(&after(class, "instance Eq b => C [b]\n:info C"), &["instance Eq b => C [b]\n"]);
}

#[test]
fn what_a_redefinition_breaks_can_be_mended() {
    let broken = "a = True\nb = not a\nc = [b]\na = 'a'";
    assert_has(&repl(broken), &["no longer check", "<input 2>:1:9"]);
    assert_eq!(after(broken, "d = ()"), "d :: ()\n", "the error is not repeated");
    assert_has(&after(broken, ":errors"), &["error[mismatch]"]);
    assert_has(&after(broken, "a = False\n:errors\n:t c"), &["every definition checks", "[Bool]"]);
    assert_has(&after("a = True\nb = [a]\ndata T = A\nt = A\ndata T = B", ":t t"), &[":errors"]);
}

#[test]
fn queries_obey_the_settings() {
    let (loopy, query) = (crate::support::LOOPY, "?- [F v] ~ v |- [F v] ~ v");
    assert_eq!(after(loopy, query), "  proved\n");
    assert_eq!(repl("?- [?x] ~ [Int]"), "  proved\n    ?x := Int\n");
    assert_has(&after(loopy, &format!(":strategy new-single\n{query}")), &["limit", ":trace"]);
    let traced = after(loopy, &format!(":trace\n{query}\n:trace\n{query}"));
    assert_has(&traced, &["trace: on\n", "|- ()", "trace: off\n  proved\n"]);
    let traced = after("old = id True", ":trace all\nnew = id False");
    assert!(traced.contains("new\n  Emit") && !traced.contains("old"), "{traced}");
}

#[test]
fn info_describes_every_sort_of_name() {
    assert_has(
        &repl(":info Maybe"),
        &["built in", "data Maybe a = Nothing | Just a\n", "instance Monad Maybe"],
    );
    assert_has(
        &repl(":i (==)"),
        &["(==) :: Eq a => a -> a -> Bool  -- of Eq, built in\ninfix 4 =="],
    );
    assert_has(&after(ADD, ":i S Add"), &["S :: Nat -> Nat  -- of Nat, <input 1>:1", "\n  Add 'Z"]);
    assert_has(
        &repl(":i lost Ord ->"),
        &["`lost` is not", "class Eq a => Ord a", "wider tuples", ":kind"],
    );
    let class = "class C a where { type E a; data D a }\n\
                 instance C [a] where { type E [a] = a; data D [a] = Some a | None }\n";
    assert_has(&after(class, ":i E"), &["type instance E [a] = a\n"]);
    assert_has(&after(class, ":i D"), &["data instance D [a] = Some a | None\n"]);
}

#[test]
fn a_wrong_command_says_what_to_write() {
    for (input, advice) in [
        (":frobnicate", ":help lists"),
        (":", ":help lists"),
        (":type", "`:type EXPR`"),
        (":reload now", "`:reload`"),
        (":reload", "no file is loaded"),
        (":strategy best", "lazy-local"),
        (":trace maybe", "on, off, all"),
        (":fuel -1", "whole number"),
        (":info lost", "not defined"),
        (":info sort", "it is in `Data.List`"),
        (":info Data", "not supported"),
        (":load lost.tf", "cannot read lost.tf"),
        ("\0", "not `.tf` text"),
    ] {
        assert_has(&after("c = 'c'", &format!("{input}\nc")), &["error: ", advice, "c :: Char"]);
    }
    assert_eq!(tyfam(&["repl", "lost.tf"]).status, 2);
}

#[test]
fn a_stray_character_is_sent_only_where_it_may_stand() {
    assert_has(&repl("c = \u{1}"), &["can only stand in a comment\n"]);
    assert_has(&repl("c = \u{200b}"), &["can only stand in a comment or string\n"]);
}

#[test]
fn a_file_keeps_its_meaning_whatever_its_layout() {
    let indented =
        "module M (f) where\n  import Prelude hiding (id)\n  f = do M.g\n         g\n  g = Just ()";
    let folder = folder(&[("a b.tf", indented), ("bad.tf", "good = ()\nbad = (\nworse = lost\n")]);
    let run =
        |input: &str| finish(command(&["repl"]).current_dir(&folder), input.as_bytes()).stdout;
    assert_eq!(run(":l a\\ b.tf\nh = f"), "loaded a b.tf\nh :: Maybe ()\n");
    assert_has(&run(":l a b.tf\n:t id"), &["error[scope]"]);
    assert_has(&run(":l bad.tf\nnew = good"), &["bad.tf:3:9", "with 2 errors\nnew :: ()\n"]);
    assert_has(&run(":l bad.tf\n:l\n:browse"), &["nothing is defined\n"]);
}

#[test]
fn reloading_keeps_what_was_typed() {
    let folder = folder(&[("a.tf", "a = True\nold = ()\n")]);
    let mut child = command(&["repl", "a.tf"]).current_dir(&folder).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut input = child.stdin.take().unwrap();
    writeln!(input, "typed = [a]").unwrap();
    assert_eq!(lines.nth(1).unwrap(), "typed :: [Bool]");
    std::fs::write(folder.path().join("a.tf"), "a = 'a'\n").unwrap();
    writeln!(input, ":r\n:browse\n:quit").unwrap();
    assert_eq!(lines.collect::<Vec<_>>(), ["loaded a.tf", "typed :: [Char]", "a :: Char"]);
    assert!(child.wait().unwrap().success());
}

#[test]
fn every_example_loads_as_it_checks() {
    let examples = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples");
    let paths = std::fs::read_dir(examples).unwrap().map(|entry| entry.unwrap().path());
    let mut accepted = 0;
    for path in paths.filter(|path| path.is_file()) {
        let path = path.to_str().unwrap();
        let checked = tyfam(&["check", "--json", path]).object();
        if checked["ok"] == true {
            let output = finish(&mut command(&["repl", path]), b":errors\n:browse").stdout;
            assert!(!output.contains("error["), "{output}");
            for binding in checked["bindings"].as_array().unwrap() {
                assert_has(&output, &[&format!(" :: {}\n", binding["type"].as_str().unwrap())]);
            }
            accepted += 1;
        }
    }
    assert!(accepted > 0);
}

#[test]
fn a_name_of_the_library_is_the_one_in_scope() {
    let imports =
        "import qualified Data.Map\nimport qualified Data.Functor.Sum\nimport Data.Monoid";
    assert_eq!(after(imports, ":t map"), "map :: (a -> b) -> [a] -> [b]\n");
    assert_has(&after(imports, ":i Sum"), &["Sum :: Type -> Type ", "newtype Sum a ="]);
    assert!(!after(imports, ":i toList").contains("[(k, a)]  -- of Foldable"));
}
