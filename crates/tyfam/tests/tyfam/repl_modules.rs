//! `tyfam repl` on programs of several modules, and its life as a process.

use std::io::{BufRead, BufReader, Lines, Write};
use std::process::{Child, ChildStdout};

use crate::repl::assert_has;
use crate::support::{command, finish, folder};

const SYNTAX: &str = "\
Prose, with an é.

> module Syntax (Type (..), (-->), D) where
> infixr 5 -->
> data Type = TInt
>           | Fun Type Type
> data family D a
> data instance D Int = DInt
> a --> b = hidden a b
> hidden = Fun
";
const TOP: &str = "\
\\begin{code}
module Data.Top where
import Syntax
import qualified Util as U
size :: Type -> Int
size _ = U.one
\\end{code}
";
const PROJECT: &[(&str, &str)] = &[
    ("src/Syntax.lhs", SYNTAX),
    ("src/Data/Top.lhs", TOP),
    ("src/Above.hs", "module Above where\nimport Data.Top\n"),
    ("lib/Util.hs", "module Util where\none :: Int\none = 1\n"),
    ("Here.tf", "module Here where\nhere = if | True -> ()\n"),
    ("Bad.hs", "module Bad where\nfine = ()\nbad = not 'x'\n"),
    ("Main.hs", "import Bad\nown = [fine]\n"),
];

fn repl(args: &[&str], input: &str) -> String {
    let folder = folder(PROJECT);
    let run = finish(command(&["repl"]).args(args).current_dir(&folder), input.as_bytes());
    assert_eq!((run.status, &*run.stderr), (0, ""));
    run.stdout.replace('\\', "/")
}

fn with_top(input: &str) -> String {
    let output = repl(&["-i", "lib", "-XMultiWayIf", "src/Data/Top.lhs"], input);
    output.strip_prefix("loaded src/Data/Top.lhs and 2 imported modules\n").expect(&output).into()
}

/// A prompt that is still running.
struct Live {
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
}

impl Live {
    fn new(command: &mut std::process::Command) -> Live {
        let mut child = command.spawn().unwrap();
        Live { lines: BufReader::new(child.stdout.take().unwrap()).lines(), child }
    }

    fn send(&mut self, input: &str) {
        writeln!(self.child.stdin.as_ref().unwrap(), "{input}").unwrap();
    }

    fn ask(&mut self, input: &str) -> String {
        self.send(&format!("{input}\n:strategy"));
        let lines = self.lines.by_ref().map(Result::unwrap);
        lines.take_while(|it| it != "strategy: default").collect::<Vec<_>>().join("\n")
    }

    fn end(mut self) {
        self.send(":quit");
        assert!(self.child.wait().unwrap().success());
    }
}

#[test]
fn imports_come_from_the_root_the_options_and_the_current_folder() {
    assert_eq!(with_top("import Util\nimport Here\n(one, here)"), "(one, here) :: (Int, ())\n");
    assert_eq!(with_top("t = if | True -> TInt --> TInt"), "t :: Type\n");
    assert_eq!(with_top(":browse"), "size :: Type -> Int\n");
    assert_eq!(repl(&["-ilib"], "import Util (one)\none"), "one :: Int\n");
    assert_has(&with_top(":t hidden\nimport Utl"), &["error[scope]", "Did you mean `Util`?"]);
    assert_has(&with_top("import Data.Top\nimport Above"), &["already", "Data.Top → Above"]);
    assert_eq!(repl(&["-ilib"], ":l Util\n:l lib/Util"), "loaded lib/Util.hs\n".repeat(2));
}

#[test]
fn an_error_is_shown_in_its_own_file() {
    let refused = repl(&[], "import Bad\nimport Bad\n:errors\nfine");
    assert_eq!(refused.matches("Bad.hs:3:11").count(), 2, "{refused}");
    assert_has(&refused, &["every definition checks", "error[scope]"]);
    let loaded = repl(&["Main.hs"], "new = own\n:errors");
    assert_eq!(loaded.matches("Bad.hs:3:11").count(), 2, "{loaded}");
    assert_has(&loaded, &["and 1 imported module, with 1 error\nnew :: [()]\n"]);
    assert_has(&with_top("size = 'x'\n:i size"), &["replaces `size` of src/Data/Top.lhs:6"]);
}

#[test]
fn only_the_session_hides_what_it_imports() {
    let folder = folder(&[("A.hs", "module A where\nmap = ()\nuse = map\n")]);
    let run = finish(command(&["repl"]).current_dir(&folder), b"import A");
    assert_has(&run.stdout, &["`map` is ambiguous", "A.hs:3:7"]);
}

#[test]
fn an_import_can_be_narrowed_or_dropped() {
    let map = "map :: (a -> b) -> [a] -> [b]\n";
    assert_eq!(repl(&[], "import Data.Map\nimport Data.Map hiding (map)\nmap"), map);
    assert_eq!(repl(&[], "import Data.Map\n:m -Data.Map\nmap"), map);
    let needed = repl(&[], "import Data.Char\nup = toUpper\n:m - Data.Char\n:errors\n:m -Lost");
    assert_has(&needed, &["the import stays", "every definition checks", "no import of `Lost`"]);
}

#[test]
fn info_follows_imports_and_qualifiers() {
    assert_eq!(
        with_top(":i Type --> U.one"),
        "type Type :: Type  -- src/Syntax.lhs:5\ndata Type = TInt\n          | Fun Type Type\n\
         (-->) :: Type -> Type -> Type  -- src/Syntax.lhs:9\ninfixr 5 -->\n\
         U.one :: Int  -- lib/Util.hs:3\n"
    );
    assert_has(&with_top(":i D one hidden"), &["D Int = DInt\n", "U.one ::", "`hidden` is not"]);
    assert_eq!(with_top(":browse U"), "one :: Int\n");
    assert_has(
        &repl(&[], "import qualified Data.Map as M\n:i M.map (M.!)"),
        &["M.map :: (a -> b) -> Map k a -> Map k b ", "(M.!) :: ", "infixl 9 !"],
    );
    assert_has(&repl(&[], "import Data.Map\n:i map"), &["Prelude.map ::", "Data.Map.map ::"]);
}

#[test]
fn an_edit_counts_from_the_next_reload() {
    let module = |name, value| format!("module {name} where\nin{name} = {value}\n");
    let folder = folder(&[("Main.hs", "import A\nown = [inA]\n")]);
    let write = |name, value| {
        std::fs::write(folder.path().join(format!("{name}.hs")), module(name, value)).unwrap();
    };
    write("A", "True");
    write("B", "lost");
    let mut live = Live::new(command(&["repl", "Main.hs"]).current_dir(&folder));
    assert_has(&live.ask("typed = not inA\nimport B"), &["typed :: Bool", "B.hs:2:7"]);
    write("A", "'a'");
    write("B", "()");
    assert_eq!(live.ask("import B\n(own, inB)"), "(own, inB) :: ([Bool], ())");
    write("B", "gone");
    let reloaded = live.ask(":reload\nown");
    assert_has(&reloaded, &["<input 1>:1:13", "`gone`", "own :: [Char]"]);
    write("A", "False");
    write("B", "()");
    assert_has(&live.ask(":reload\n:errors"), &["every definition checks"]);
    live.end();
}

#[test]
fn it_ends_when_its_output_is_closed() {
    let Live { mut child, lines } = Live::new(&mut command(&["repl"]));
    drop(lines);
    // `wait` would close the input. Another test's child may hold the pipe open for a moment.
    let mut input = child.stdin.take().unwrap();
    assert!((0..1_000_000).any(|_| writeln!(input, ":fuel").is_err()));
    assert!(child.wait().unwrap().success());
}

#[cfg(unix)]
#[test]
fn ctrl_c_stops_an_endless_check_and_keeps_the_definitions() {
    use std::sync::mpsc::{RecvTimeoutError, channel};

    let mut live = Live::new(&mut command(&["repl"]));
    live.ask(
        "{-# LANGUAGE UndecidableInstances #-}\nimport GHC.TypeLits\nkept = 'k'\n:fuel 0\n\
         type family Up n where { Up 0 = (); Up n = Up (n + 1) }",
    );
    let id = live.child.id().to_string();
    for endless in [":kind! Up 1", "kept = () :: Up 1"] {
        live.send(endless);
        let (stop, stopped) = channel::<()>();
        let answer = std::thread::scope(|scope| {
            // One that comes before the check starts is ignored.
            let id = &id;
            scope.spawn(move || {
                let pause = std::time::Duration::from_millis(50);
                while stopped.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                    let kill = ["-c", "kill -INT $0", id];
                    std::process::Command::new("sh").args(kill).status().unwrap();
                }
            });
            let answer = live.lines.by_ref().map(Result::unwrap).find(|it| !it.starts_with("Up 1"));
            drop(stop);
            answer
        });
        assert_eq!(answer.unwrap(), "interrupted: the definitions are kept");
        assert_eq!(live.ask("kept"), "kept :: Char");
    }
    live.end();
}
