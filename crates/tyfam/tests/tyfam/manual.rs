//! The `console` blocks of the manual: each command prints what follows it.

use crate::support::*;

const PAGES: &[&str] = &["docs/commands.md"];

/// The words of a command whose only quotes are single ones.
fn words(command: &str) -> Vec<&str> {
    let parts = command.split('\'').enumerate();
    let split =
        |(at, part)| if at % 2 == 1 { vec![part] } else { str::split_whitespace(part).collect() };
    parts.flat_map(split).collect()
}

fn output(line: &str) -> String {
    let (stdin, args) = match &words(line)[..] {
        ["tyfam", args @ ..] => (String::new(), args.to_vec()),
        ["echo", text, "|", "tyfam", args @ ..] => (format!("{text}\n"), args.to_vec()),
        _ => panic!("cannot run `{line}`"),
    };
    finish(command(&args).current_dir(WORKSPACE), stdin.as_bytes()).stdout
}

#[test]
fn each_command_prints_what_the_manual_shows() {
    for page in PAGES {
        let text = std::fs::read_to_string(format!("{WORKSPACE}/{page}")).unwrap();
        let blocks: Vec<&str> = text.split("```console\n$ ").skip(1).collect();
        assert!(!blocks.is_empty(), "{page}");
        for block in blocks {
            let (line, shown) = block.split_once("```").unwrap().0.split_once('\n').unwrap();
            assert_eq!(output(line), shown, "{page}: {line}");
        }
    }
}
