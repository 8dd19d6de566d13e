//! Compares the library with the installed GHC's.
//!
//! | module | job |
//! |---|---|
//! | `facts` | what can be known of a library |
//! | `Facts.hs`, `ours` | those facts, from GHC and from tyfam's own checker |
//! | `describe`, `print` | each fact as text that does not depend on where it came from |
//! | `compare` | the differences, less those that are meant |

mod compare;
mod describe;
mod facts;
mod ours;
mod print;
#[cfg(test)]
mod tests;

use std::fs;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use tempfile::TempDir;

use self::compare::{MEANT, compare};
use self::facts::Facts;
use crate::ghc;

pub fn run() -> Result<bool> {
    let ours = ours::facts()?;
    let comparison = compare(&ours, &ask_ghc(ours.exports.keys())?, MEANT);
    comparison.differences.iter().for_each(|it| println!("{it}\n"));
    let count = |lists: Vec<usize>| lists.into_iter().sum::<usize>();
    println!(
        "{} modules, {} exports, {} declared names and {} instances: {} facts compared",
        ours.exports.len(),
        count(ours.exports.values().map(Vec::len).collect()),
        ours.things.len(),
        ours.instances.len(),
        comparison.compared,
    );
    println!(
        "{} exports are unsupported, {} differences are meant, and {} are not",
        count(ours.unsupported.values().map(Vec::len).collect()),
        MEANT.len(),
        comparison.differences.len(),
    );
    Ok(comparison.differences.is_empty())
}

fn ask_ghc<'m>(modules: impl Iterator<Item = &'m String>) -> Result<Facts> {
    let version = ghc::version("ghc", "--numeric-version").context("`ghc` is not installed")?;
    ensure!(version == ghc::VERSION, "this needs GHC {}, not {version}", ghc::VERSION);
    let libraries = ghc::version("ghc", "--print-libdir").context("`ghc` has no libraries")?;
    let folder = TempDir::new()?;
    fs::write(folder.path().join("Facts.hs"), include_str!("Facts.hs"))?;
    let mut command = Command::new("runghc");
    command.args(["--ghc-arg=-package=ghc", "Facts.hs", &libraries]).args(modules);
    let output = command.current_dir(&folder).stderr(Stdio::inherit()).output();
    let output = output.context("cannot run `runghc`")?;
    ensure!(output.status.success(), "GHC could not list its modules");
    let mut json = serde_json::Deserializer::from_slice(&output.stdout);
    // A function of many arguments nests deeply.
    json.disable_recursion_limit();
    Facts::deserialize(&mut json).context("cannot read what GHC has listed")
}
