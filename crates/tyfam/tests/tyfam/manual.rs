//! The `console` blocks of the manual: each command prints what follows it.
//!
//! A `haskell` block that starts with a comment such as `-- flag.tf` is that file, for the commands of
//! its page. `INSTA_UPDATE=always` rewrites what the commands print.

use std::fs;
use std::path::Path;

use crate::support::*;

const PAGES: &[&str] = &["README.md", "docs/tutorial.md", "docs/commands.md", "docs/theories.md"];

/// The words of a command whose only quotes are single ones.
fn words(command: &str) -> Vec<&str> {
    let parts = command.split('\'').enumerate();
    let split =
        |(at, part)| if at % 2 == 1 { vec![part] } else { str::split_whitespace(part).collect() };
    parts.flat_map(split).collect()
}

fn output(line: &str, own_files: &Path) -> String {
    let (stdin, args) = match &words(line)[..] {
        ["tyfam", args @ ..] => (String::new(), args.to_vec()),
        ["echo", text, "|", "tyfam", args @ ..] => (format!("{text}\n"), args.to_vec()),
        _ => panic!("cannot run `{line}`"),
    };
    let is_own = args.iter().any(|arg| own_files.join(arg).is_file());
    let folder = if is_own { own_files } else { Path::new(WORKSPACE) };
    finish(command(&args).current_dir(folder), stdin.as_bytes()).stdout
}

/// `page` with what its commands print now.
fn rerun(page: &str) -> String {
    let own_files = tempfile::tempdir().unwrap();
    let rerun_block = |block: &str| {
        if let Some(program) = block.strip_prefix("haskell\n")
            && let Some((name, _)) = program.strip_prefix("-- ").and_then(|it| it.split_once('\n'))
            && (name.ends_with(".tf") || name.ends_with(".hs"))
        {
            fs::write(own_files.path().join(name), program).unwrap();
        }
        match block.strip_prefix("console\n$ ").and_then(|it| it.split_once('\n')) {
            Some((line, _)) => format!("console\n$ {line}\n{}", output(line, own_files.path())),
            None => block.to_owned(),
        }
    };
    page.split("```").map(rerun_block).collect::<Vec<_>>().join("```")
}

#[test]
fn each_command_prints_what_the_manual_shows() {
    for page in PAGES {
        let path = Path::new(WORKSPACE).join(page);
        let shown = fs::read_to_string(&path).unwrap();
        assert!(shown.contains("```console\n$ "), "{page} has no commands");
        let printed = rerun(&shown);
        if std::env::var("INSTA_UPDATE").is_ok_and(|it| it == "always") {
            fs::write(&path, printed).unwrap();
        } else {
            shown
                .split("```")
                .zip(printed.split("```"))
                .for_each(|(a, b)| assert_eq!(a, b, "{page}"));
        }
    }
}
