//! GHC as the oracle. One GHCi loads program after program, which saves most of the cost of each.

use std::fs;
use std::process::Command;
use std::time::Duration;

use anyhow::{Result, ensure};
use tempfile::TempDir;

use crate::server::{Reply, Server};
use crate::warning::{Concern, Warning};

/// A `.tf` program means what GHC 9.0.2 says under these flags.
pub const FLAGS: &str = "-fno-code -fforce-recomp -w -main-is NoSuchModule -XHaskell2010 \
    -XGADTs -XExistentialQuantification -XTypeFamilies -XRankNTypes -XScopedTypeVariables \
    -XKindSignatures -XDataKinds -XPolyKinds -XStandaloneKindSignatures -XCUSKs -XTypeOperators \
    -XFlexibleContexts -XFlexibleInstances -XMultiParamTypeClasses -XConstraintKinds \
    -XTypeApplications -XEmptyCase -XLambdaCase -XTupleSections -XInstanceSigs \
    -XStandaloneDeriving -XBangPatterns -XUnicodeSyntax";

/// The warnings that tyfam has too.
const WARNINGS: [(&str, Concern); 3] = [
    ("-Wincomplete-patterns", Concern::Incomplete),
    ("-Woverlapping-patterns", Concern::NeverTaken),
    ("-Winaccessible-code", Concern::NeverTaken),
];

pub const VERSION: &str = "9.0.2";

/// GHCi keeps some memory from each load.
const LOADS_PER_PROCESS: usize = 500;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Accepted(Vec<Warning>),
    /// With its messages.
    Rejected(String),
    /// GHC met one of its limits, hung or panicked. That says nothing of the program.
    Undecided,
}

pub struct Ghc {
    server: Server,
    folder: TempDir,
    loads: usize,
}

impl Ghc {
    pub fn new(patience: Duration) -> Result<Ghc> {
        let folder = TempDir::new()?;
        let mut command = Command::new("ghc");
        command.args(["--interactive", "-ignore-dot-ghci", "-v1", "-fno-diagnostics-show-caret"]);
        command.args(FLAGS.split(' ')).args(WARNINGS.map(|it| it.0)).current_dir(&folder);
        let mut ghc = Ghc { server: Server::new(command, patience), folder, loads: 0 };
        let verdicts = (ghc.ask("x = not True")?, ghc.ask("x = not ()")?);
        let works = matches!(verdicts, (Verdict::Accepted(_), Verdict::Rejected(_)));
        ensure!(works, "`ghc --interactive` gives no usable verdicts: {verdicts:?}");
        Ok(ghc)
    }

    pub fn ask(&mut self, program: &str) -> Result<Verdict> {
        self.loads += 1;
        if self.loads.is_multiple_of(LOADS_PER_PROCESS) {
            self.server.restart();
        }
        fs::write(self.folder.path().join("program.hs"), program)?;
        // The complaint about an unknown command marks the end, however the load went.
        let request = b":load program.hs\n:end-of-request\n";
        Ok(match self.server.ask(request, |line| line.ends_with("use :? for help."))? {
            Reply::Lines(lines) => read_verdict(&lines),
            Reply::TimedOut | Reply::Died(_) => Verdict::Undecided,
        })
    }
}

fn read_verdict(lines: &[String]) -> Verdict {
    const GAVE_UP: [&str; 3] = ["Reduction stack overflow", "too many iterations", "panic!"];
    let lines = || lines.iter().map(|line| line.trim_start_matches("ghci> "));
    let is_summary = |line: &&str| line.starts_with("Ok, ") || line.starts_with("Failed, ");
    match lines().find(is_summary) {
        Some(summary) if summary.starts_with("Ok") => {
            Verdict::Accepted(lines().filter_map(read_warning).collect())
        }
        Some(_) if !lines().any(|line| GAVE_UP.iter().any(|phrase| line.contains(phrase))) => {
            let messages = lines().take_while(|line| !is_summary(line));
            let messages = messages.skip_while(|line| !line.contains("error:"));
            Verdict::Rejected(messages.collect::<Vec<_>>().join("\n"))
        }
        _ => Verdict::Undecided,
    }
}

fn read_warning(text: &str) -> Option<Warning> {
    let (place, flag) = text.split_once(": warning: ")?;
    let &(_, concern) = WARNINGS.iter().find(|it| flag.contains(it.0))?;
    Some(Warning { line: place.split(':').nth(1)?.parse().ok()?, concern })
}

/// The version that `program FLAG` prints, if the program is installed.
pub fn version(program: &str, flag: &str) -> Option<String> {
    let output = Command::new(program).arg(flag).output().ok().filter(|it| it.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(output: &str) -> Verdict {
        read_verdict(&output.lines().map(String::from).collect::<Vec<_>>())
    }

    #[test]
    fn only_a_summary_decides() {
        assert_eq!(
            read("ghci> [1 of 1] Compiling\nOk, one module loaded."),
            Verdict::Accepted(vec![])
        );
        assert_eq!(
            read("ghci> \np.hs:1:1: error:\n    Ok, no\nFailed, no modules loaded.\nghci> unknown"),
            Verdict::Rejected("p.hs:1:1: error:\n    Ok, no".into())
        );
        assert_eq!(read("ghci> unknown command"), Verdict::Undecided);
    }

    #[test]
    fn a_warning_has_its_line_and_concern() {
        let output = "p.hs:16:3: warning: [-Winaccessible-code]\n    Text\nOk, one module loaded.";
        let warning = Warning { line: 16, concern: Concern::NeverTaken };
        assert_eq!(read(output), Verdict::Accepted(vec![warning]));
    }

    #[test]
    fn a_limit_is_no_verdict() {
        let output = "p.hs:1:1: error:\n    Reduction stack overflow\nFailed, no modules loaded.";
        assert_eq!(read(output), Verdict::Undecided);
    }
}
