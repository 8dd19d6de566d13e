//! The tools as whole processes, as far as they need no GHC.

use std::process::Command;

use tempfile::TempDir;

const LAB: &str = env!("CARGO_BIN_EXE_tyfam-lab");

/// The exit status, and standard output followed by standard error.
fn lab(arguments: &[&str]) -> (i32, String) {
    let folder = TempDir::new().unwrap();
    let output =
        Command::new(LAB).args(arguments).env("PATH", "").current_dir(&folder).output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), text)
}

#[test]
fn the_fuzzer_checks_its_inputs_in_a_worker() {
    let seed = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/01-inference.tf");
    let (status, text) = lab(&["fuzz", seed, "--inputs=20", "--minutes=60", "--timeout=600"]);
    assert_eq!(status, 0, "{text}");
    assert!(text.starts_with("inputs: 20; accepted: ") && !text.contains("accepted: 0"), "{text}");
}

#[test]
fn the_benchmark_times_no_wrong_verdict() {
    // This tool is not tyfam, and exits with 2 when it is run as if it were.
    let (status, text) = lab(&["bench", "one-line", "--tyfam", LAB]);
    assert_eq!(status, 1);
    assert!(text.contains("| one-line | 1 | wrong verdict |"), "{text}");
}

#[test]
fn a_workload_prints_at_any_size() {
    let expected = "end :: Bool\nend = id id id 'x'\n";
    assert_eq!(lab(&["workload", "sharing", "3", "--bad"]), (0, expected.into()));
}

#[test]
fn a_tool_that_cannot_run_says_why() {
    for (arguments, reason) in [
        (&["differential"][..], "`ghc` is not on PATH"),
        (&["fuzz", "."], "no .tf file"),
        (&["fuzz", "--minutes=-1"], "--minutes"),
        (&["workload", "none"], "the workloads are hm, gadt"),
    ] {
        let (status, text) = lab(arguments);
        assert!(status == 2 && text.contains(reason), "{text}");
    }
}
