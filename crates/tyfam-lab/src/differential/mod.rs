//! The differential tester: tyfam and GHC must agree on verdicts, warnings and inferred types.

mod judge;
mod phrases;
mod program;

use std::collections::HashSet;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result};
use fastrand::Rng;
use tyfam::Code;

use crate::checker::Verdict;
use crate::corpus::{self, Seed};
use crate::mutate::mutate;
use crate::{generate, ghc};
use judge::{Judge, Outcome};

/// A rejected program seldom stops being one, so its mutants say less.
const WEIGHT_OF_ACCEPTED: usize = 4;

/// Draws that may repeat earlier mutants before the seeds count as exhausted.
const ATTEMPTS: usize = 1000;

#[derive(clap::Args)]
pub struct Arguments {
    /// Programs, or folders of .tf files [default: examples and tests/programs]
    paths: Vec<PathBuf>,
    /// How many distinct mutants to try
    #[arg(long, default_value_t = 3000)]
    mutants: usize,
    /// Try this many generated programs instead of mutants
    #[arg(long, value_name = "COUNT", conflicts_with_all = ["paths", "mutants"])]
    fresh: Option<usize>,
    /// The same seed and programs give the same inputs
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Seconds that either checker may take over one program
    #[arg(long, default_value_t = 20, value_name = "SECONDS")]
    timeout: u32,
    /// Where to save disagreements
    #[arg(long, value_name = "FOLDER", default_value = "target/lab/differential")]
    out: PathBuf,
}

/// A heading, and the outcomes to count under it.
type Column<'a> = (&'a str, &'a [Outcome]);

struct Session<'a> {
    arguments: &'a Arguments,
    judge: Judge,
    outcomes: Vec<Outcome>,
    unparsed: usize,
    saved: HashSet<PathBuf>,
}

/// Whether there was no disagreement.
pub fn run(arguments: &Arguments) -> Result<bool> {
    let version = ghc::version("ghc", "--numeric-version").context("`ghc` is not on PATH")?;
    if version != ghc::VERSION {
        eprintln!("warning: GHC {} defines the language, and this is {version}", ghc::VERSION);
    }
    let judge = Judge::new(Duration::from_secs(arguments.timeout.into()))?;
    let mut session =
        Session { arguments, judge, outcomes: Vec::new(), unparsed: 0, saved: HashSet::new() };
    match arguments.fresh {
        Some(count) => try_fresh(&mut session, count)?,
        None => try_mutants(&mut session)?,
    }
    Ok(session.saved.is_empty())
}

fn try_fresh(session: &mut Session<'_>, count: usize) -> Result<()> {
    let seed = session.arguments.seed;
    for (number, program) in (1..=count).zip(generate::programs(seed)) {
        let origin = format!("program {number} of seed {seed}: {}", program.features.join(", "));
        session.test(&program.text, &origin)?;
    }
    session.print_counts(&[("fresh", &session.outcomes)]);
    Ok(())
}

fn try_mutants(session: &mut Session<'_>) -> Result<()> {
    let arguments = session.arguments;
    let mut seeds = corpus::load(&arguments.paths)?;
    seeds.iter_mut().for_each(|seed| seed.text = program::plain(&seed.text));
    let mut parents = Vec::new();
    for seed in &seeds {
        // The mutants of a disagreement would only repeat it.
        let weight = match session.test(&seed.text, &seed.name)? {
            Outcome::BothAccept => WEIGHT_OF_ACCEPTED,
            Outcome::BothReject => 1,
            _ => 0,
        };
        parents.extend(std::iter::repeat_n(seed, weight));
    }
    for (mutant, origin) in mutants(&parents, arguments.seed).take(arguments.mutants) {
        session.test(&mutant, &origin)?;
    }
    let (seeds, mutants) = session.outcomes.split_at(seeds.len());
    session.print_counts(&[("seeds", seeds), ("mutants", mutants)]);
    Ok(())
}

/// Distinct mutants of one to three changes, each with a note of its origin.
fn mutants(parents: &[&Seed], seed: u64) -> impl Iterator<Item = (String, String)> {
    let mut rng = Rng::with_seed(seed);
    let mut seen: HashSet<_> =
        parents.iter().map(|it| corpus::fingerprint(it.text.as_bytes())).collect();
    let mut draw = move || {
        let parent = rng.choice(parents)?;
        let (mut text, mut origin) = (parent.text.clone(), parent.name.clone());
        for _ in 0..rng.choice([1, 1, 1, 1, 2, 2, 3])? {
            let (mutant, name) = mutate(&text, &mut rng)?;
            (text, origin) = (program::plain(&mutant), format!("{origin}, {name}"));
        }
        seen.insert(corpus::fingerprint(text.as_bytes())).then_some((text, origin))
    };
    std::iter::from_fn(move || (0..ATTEMPTS).find_map(|_| draw()))
}

impl Session<'_> {
    fn test(&mut self, program: &str, origin: &str) -> Result<Outcome> {
        let judgement = self.judge.judge(program)?;
        let outcome = judgement.outcome;
        self.outcomes.push(outcome);
        if matches!(&judgement.ours, Verdict::Rejected(why) if why.is(Code::Parse)) {
            self.unparsed += 1;
        }
        if outcome.is_disagreement() {
            let small = self.judge.minimise(program, judgement)?;
            let note = format!("from {origin}\n{}", small.describe());
            let folder = self.arguments.out.join(outcome.name());
            let path = corpus::save(&folder, small.program.as_bytes(), &note)?;
            if self.saved.insert(path.clone()) {
                println!("{}  ({origin})", path.display());
            }
        }
        Ok(outcome)
    }

    fn print_counts(&self, columns: &[Column<'_>]) {
        let row = |name: &str, cell: &dyn Fn(&Column<'_>) -> String| {
            let cells: String = columns.iter().map(|it| format!("{:>9}", cell(it))).collect();
            println!("{name:17}{cells}");
        };
        println!();
        row("", &|column| column.0.to_owned());
        for (outcome, name) in Outcome::NAMES {
            row(name, &|column| column.1.iter().filter(|&&it| it == outcome).count().to_string());
        }
        row("total", &|column| column.1.len().to_string());
        println!(
            "\nparse errors: {}; round trips tried: {}; distinct disagreements saved: {}",
            self.unparsed,
            self.judge.round_trips,
            self.saved.len()
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mutants_are_new_distinct_and_fixed_by_the_seed() {
        let parent = Seed { name: "p".into(), text: "f :: a -> b -> a\nf x y = x\n".into() };
        let draw = |seed| mutants(&[&parent], seed).take(50).map(|it| it.0).collect::<Vec<_>>();
        assert_eq!(draw(1), draw(1));
        assert_ne!(draw(1), draw(2));
        let distinct: HashSet<_> = draw(1).into_iter().chain([parent.text.clone()]).collect();
        assert_eq!(distinct.len(), 51);
    }

    #[test]
    fn mutants_run_out() {
        let parent = Seed { name: "p".into(), text: String::new() };
        assert_eq!(mutants(&[], 0).count(), 0);
        assert!(mutants(&[&parent], 0).take(1000).count() < 1000);
    }
}
