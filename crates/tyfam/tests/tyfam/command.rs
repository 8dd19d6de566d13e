//! `tyfam check`: exit statuses, JSON, paths, pipes and encodings.

use serde_json::{Value, json};

use crate::support::*;

fn files(run: &Run) -> Vec<String> {
    run.objects().iter().map(|it| it["file"].as_str().unwrap().replace('\\', "/")).collect()
}

#[test]
fn the_exit_status_is_the_verdict() {
    let accepted = tyfam_on(GOOD, &["check"]);
    assert_eq!((accepted.status, &*accepted.stdout), (0, "ok: 1 file checked\n"));
    let rejected = tyfam_on(BAD, &["check"]);
    assert_eq!(rejected.status, 1);
    assert!(rejected.stdout.ends_with("rejected: 1 error\n"), "{rejected:?}");
}

#[test]
fn wrong_usage_exits_with_2() {
    let usages: [&[&str]; 7] = [
        &[],
        &["check"],
        &["solve"],
        &["check", "--fuel", "much", "a.tf"],
        &["solve", "--strategy", "guess", "a.tf"],
        &["explain", "everything"],
        &["frobnicate"],
    ];
    for args in usages {
        let run = tyfam(args);
        assert!(run.status == 2 && run.stdout.is_empty() && !run.stderr.is_empty(), "{args:?}");
    }
}

#[test]
fn types_are_printed_as_signatures() {
    let run = tyfam_on("twice f = f . f\nx <+> _ = x\n", &["check", "--types"]);
    assert_eq!(
        run.stdout,
        "twice :: (a -> a) -> a -> a\n(<+>) :: a -> b -> a\nok: 1 file checked\n"
    );
}

#[test]
fn json_for_an_accepted_file() {
    let bindings = json!([{"name": "twice", "type": "(a -> a) -> a -> a"}]);
    let expected = json!({"file": "<stdin>", "ok": true, "diagnostics": [], "bindings": bindings});
    assert_eq!(tyfam_on(GOOD, &["check", "--json"]).object(), expected);
}

#[test]
fn json_counts_columns_in_characters() {
    let report = tyfam_on("\nwrong = (\"型é\", missing)\n", &["check", "--json"]).object();
    let error = &report["diagnostics"][0];
    assert_eq!(report["ok"], false);
    assert_eq!([&error["severity"], &error["code"]], ["error", "scope"]);
    for place in [error, &error["labels"][0]] {
        let fields = ["line", "column", "end_line", "end_column"];
        assert_eq!(fields.map(|field| place[field].clone()), [2, 16, 2, 23]);
    }
    assert!(error["message"].as_str().unwrap().contains("missing") && error["notes"].is_array());
}

#[test]
fn diagnostics_of_all_phases_come_by_position() {
    let report = tyfam_on("a = not 'x'\nb = missing\nc = )\nd = not 'y'\n", &["check", "--json"]);
    let report = report.object();
    let codes: Vec<&Value> =
        report["diagnostics"].as_array().unwrap().iter().map(|it| &it["code"]).collect();
    assert_eq!(codes, ["mismatch", "scope", "parse", "mismatch"]);
}

#[test]
fn folders_are_searched_in_sorted_order() {
    let names = ["z.tf", "in/b.tf", "in/a/deep.tf", "in/c.tf/d.tf"];
    let mut all = names.map(|name| (name, GOOD)).to_vec();
    all.push(("in/notes.txt", BAD));
    let run = tyfam_in(folder(&all), &["check", "--json", "z.tf", "in"]);
    assert_eq!(files(&run), ["z.tf", "in/a/deep.tf", "in/b.tf", "in/c.tf/d.tf"]);
    assert_eq!(run.status, 0);
}

#[test]
fn many_files_keep_their_order() {
    let names: Vec<String> = (0..300).map(|n| format!("in/{n:03}.tf")).collect();
    let texts = [GOOD, BAD, ""].into_iter().cycle();
    let folder = folder(&names.iter().map(String::as_str).zip(texts).collect::<Vec<_>>());
    assert_eq!(files(&tyfam_in(&folder, &["check", "--json", "in"])), names);
    let run = tyfam_in(&folder, &["check", "in"]);
    assert!(run.stdout.ends_with("rejected: 100 errors in 100 of 300 files\n"));
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let folder = folder(&[("a.tf", BAD), ("c.tf", GOOD)]);
    let run = tyfam_in(&folder, &["check", "--json", "a.tf", "b.tf", "c.tf"]);
    assert_eq!((run.status, files(&run)), (2, vec!["a.tf".into(), "c.tf".into()]));
    assert!(run.stderr.starts_with("tyfam: cannot read b.tf"), "{run:?}");
    let run = tyfam_in(&folder, &["check", "b.tf", "c.tf"]);
    assert_eq!((run.status, &*run.stdout), (2, "incomplete: 1 file checked\n"));
}

#[test]
fn a_folder_without_programs_is_no_success() {
    let run = tyfam_in(folder(&[("in/notes.txt", "")]), &["test", "in"]);
    assert_eq!(
        (run.status, &*run.stderr),
        (2, "tyfam: there is no .tf file below in, nor any .hs or .lhs\n")
    );
}

#[cfg(unix)]
#[test]
fn a_folder_is_searched_only_for_visible_files() {
    let folder = folder(&[("a.tf", GOOD), (".b.tf", BAD), (".git/c.tf", BAD)]);
    std::os::unix::fs::symlink("user@host.1", folder.path().join(".#a.tf")).unwrap();
    std::os::unix::net::UnixListener::bind(folder.path().join("socket.tf")).unwrap();
    let run = tyfam_in(&folder, &["check", "."]);
    assert_eq!((run.status, &*run.stdout), (0, "ok: 1 file checked\n"));
    assert_eq!(tyfam_in(&folder, &["check", ".b.tf"]).status, 1, "one that is named is checked");
}

#[test]
fn a_missing_import_folder_gets_a_warning() {
    let folder = folder(&[("a.tf", GOOD), ("src/b.tf", GOOD)]);
    for name in ["check", "core", "solve", "test", "repl"] {
        let run = tyfam_in(&folder, &[name, "-isrc", "-i", "scr", "a.tf"]);
        assert_eq!((run.status, &*run.stderr), (0, "tyfam: warning: `-i scr` names no folder\n"));
    }
}

#[test]
fn a_closed_pipe_leaves_the_verdict() {
    let errors: String = (0..2_000).map(|n| format!("x{n} = missing\n")).collect();
    let folder = folder(&[("good.tf", GOOD), ("bad.tf", &errors)]);
    let cases: [(&[&str], i32); 4] = [
        (&["check", "--types", "good.tf"], 0),
        (&["check", "bad.tf"], 1),
        (&["explain"], 0),
        (&["completions", "bash"], 0),
    ];
    for (args, status) in cases {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = finish(command(args).current_dir(&folder).stdout(writer), b"");
        assert_eq!((run.status, &*run.stderr), (status, ""), "{args:?}");
    }
}

#[test]
fn files_as_people_save_them_give_one_result() {
    let text = "café = 'é'\nwrong = (café, missing)\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let savings = [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace(' ', "\u{a0}").into_bytes(),
        text.trim_end().into(),
        text.chars().map(|latin| latin as u8).collect(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    let clean = tyfam_on(text, &["check", "--json"]);
    assert_eq!(clean.object()["diagnostics"][0]["column"], 16);
    for bytes in savings {
        assert_eq!(tyfam_on(&bytes, &["check", "--json"]), clean, "{bytes:?}");
    }
    assert_eq!(tyfam_on("", &["check"]).status, 0);
}

#[test]
fn what_is_no_program_gets_one_short_message() {
    let terraform = b"resource \"bucket\" \"logs\" {\n  size = 3\n}\n";
    for (bytes, word) in
        [(&b"\x7fELF\x02\x01\x01\0\0\x03\x04"[..], "binary"), (terraform, "Terraform")]
    {
        let run = tyfam_on(bytes, &["check"]);
        assert!(run.status == 1 && run.stdout.starts_with("error[encoding]: <stdin>: "), "{run:?}");
        assert!(run.stdout.contains(word) && run.stdout.lines().count() <= 4, "{run:?}");
    }
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let folder = folder(&[]);
    std::fs::File::create(folder.path().join("big.tf")).unwrap().set_len(65 << 20).unwrap();
    let run = tyfam_in(&folder, &["check", "--json", "big.tf"]);
    assert_eq!((run.status, &run.object()["diagnostics"][0]["code"]), (1, &json!("limit")));
}

#[test]
fn help_has_examples_and_completions_know_the_flags() {
    for subcommand in ["help", "check", "solve", "test", "explain", "completions"] {
        let run =
            if subcommand == "help" { tyfam(&["--help"]) } else { tyfam(&[subcommand, "-h"]) };
        assert!(run.status == 0 && run.stdout.contains("Example"), "{run:?}");
    }
    for shell in ["bash", "zsh", "fish"] {
        assert!(tyfam(&["completions", shell]).stdout.contains("no-eager"), "{shell}");
    }
}
