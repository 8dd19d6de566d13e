//! What reaches a terminal: no control character but the command's own colours.

use crate::support::*;

/// Escape, delete, the C1 control sequence introducer, and a right-to-left override.
const CONTROLS: &str = "\x1b\x7f\u{9b}\u{202e}";
const SHOWN: &str = "␛␡��";

#[track_caller]
fn assert_harmless(run: &Run) {
    let all = format!("{}{}", run.stdout, run.stderr);
    assert!(!all.contains(|it| CONTROLS.contains(it)) && all.contains(SHOWN), "{run:?}");
}

#[test]
fn carets_line_up_after_controls() {
    let run = tyfam_on(format!("wrong = {{- {CONTROLS} -}} missing\n"), &["check"]);
    let lines = format!("1 │ wrong = {{- {SHOWN} -}} missing\n  │ {:19}^^^^^^^\n", "");
    assert!(run.stdout.contains(&lines) && run.stdout.contains(":1:20\n"), "{run:?}");
}

#[test]
fn no_text_of_a_program_is_obeyed() {
    let program = format!(
        "import GHC.TypeLits\nwrong :: TypeError ('Text \"\\ESC\\DEL\\x9b\\x202e\")\nwrong = ()\n\
         data T = {{- {CONTROLS} -}} T\n?- T {{- {CONTROLS} -}} ~ T\n"
    );
    for name in ["check", "core", "solve", "test"] {
        assert_harmless(&tyfam_on(&program, &[name]));
    }
    assert_harmless(&finish(&mut command(&["repl"]), format!("{program}\n:i T").as_bytes()));
    let json = tyfam_on(&program, &["check", "--json"]);
    assert!(!json.stdout.contains(|it| CONTROLS.contains(it)), "{json:?}");
    assert_eq!(json.object()["diagnostics"][0]["message"], CONTROLS);
}

#[cfg(unix)]
#[test]
fn no_name_of_a_file_is_obeyed() {
    let name = &format!("{CONTROLS}\nforged.tf");
    let folder = folder(&[(name, "wrong = missing\n?- Int ~ Int\n"), ("b.tf", GOOD)]);
    let (lost, flag) = (&format!("lost{name}"), &format!("--{name}"));
    let calls: [&[&str]; 8] = [
        &["check", "--types", "."],
        &["core", "."],
        &["test", "."],
        &["solve", name],
        &["repl", name],
        &["check", lost],
        &["check", "-i", lost, "b.tf"],
        &["check", flag],
    ];
    for args in calls {
        let run = tyfam_in(&folder, args);
        assert_harmless(&run);
        assert!(!run.stdout.contains("\nforged") && !run.stderr.contains("\nforged"), "{run:?}");
    }
    assert_eq!(tyfam_in(&folder, &["check", "--json", name]).object()["file"], **name);
}

#[test]
fn the_colour_option_covers_help_and_usage_errors() {
    for args in [&["--help"][..], &["check", "--help"], &["check", "--frobnicate"], &["check"]] {
        let is_coloured = |colour: &[&str]| {
            let mut command = command(args);
            let run =
                finish(command.args(colour).env_remove("NO_COLOR").env("CLICOLOR_FORCE", "1"), b"");
            (run.stdout + &run.stderr).contains('\x1b')
        };
        let choices = [&[][..], &["--color", "never"], &["--color=never"], &["--color=always"]];
        assert_eq!(choices.map(is_coloured), [true, false, false, true], "{args:?}");
    }
}
