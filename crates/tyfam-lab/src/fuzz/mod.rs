//! The fuzzer: no input may make the checker panic, hang, crash or reject its own proof.

mod havoc;
mod project;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use fastrand::Rng;

use crate::checker::{Checker, Fault, Job, Verdict};
use crate::corpus;
use crate::shrink::shrink;

const SHRINKING_TIME: Duration = Duration::from_secs(30);

#[derive(clap::Args)]
pub struct Arguments {
    /// Programs, or folders of .tf files [default: examples and tests/programs]
    paths: Vec<PathBuf>,
    /// How long to run
    #[arg(long, default_value_t = 1.0)]
    minutes: f64,
    /// Stop sooner, after this many inputs
    #[arg(long)]
    inputs: Option<usize>,
    /// The same seed and programs give the same inputs
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Seconds over one input that count as a hang
    #[arg(long, default_value_t = 5, value_name = "SECONDS")]
    timeout: u32,
    /// Where to save the inputs that show a fault
    #[arg(long, value_name = "FOLDER", default_value = "target/lab/fuzz")]
    out: PathBuf,
}

/// Whether no fault was found.
pub fn run(arguments: &Arguments) -> Result<bool> {
    let duration = Duration::try_from_secs_f64(arguments.minutes * 60.0).context("--minutes")?;
    let seeds = corpus::load(&arguments.paths)?;
    let mut checker = Checker::new(Duration::from_secs(arguments.timeout.into()))?;
    let (mut rng, start) = (Rng::with_seed(arguments.seed), Instant::now());
    let (mut tried, mut accepted, mut faults) = (0, 0, BTreeMap::<String, usize>::new());
    while start.elapsed() < duration && arguments.inputs.is_none_or(|most| tried < most) {
        let (input, seed) = havoc::input(&seeds, &mut rng);
        tried += 1;
        match checker.ask(Job::Stress, &input)? {
            Verdict::Accepted(_) => accepted += 1,
            Verdict::Rejected(_) => {}
            Verdict::Faulty(fault) => {
                let count = faults.entry(cause(&fault, &seed.name)).or_default();
                *count += 1;
                if *count == 1 {
                    let origin = format!("{}, input {tried} of seed {}", seed.name, arguments.seed);
                    let note = format!("from {origin}\n{}\n", fault.describe());
                    let small = minimise(input, |input| shows(&mut checker, input, &fault))?;
                    let path = corpus::save(&arguments.out.join(fault.name()), &small, &note)?;
                    println!("{}  ({})", path.display(), cause(&fault, &seed.name));
                }
            }
        }
    }
    println!("inputs: {tried}; accepted: {accepted}; distinct faults: {}", faults.len());
    faults.iter().for_each(|(cause, count)| println!("{count:8}  {cause}"));
    Ok(faults.is_empty())
}

/// Faults with the same cause are saved once. A hang or a crash shows none, so its seed stands in.
fn cause(fault: &Fault, seed: &str) -> String {
    match fault {
        Fault::Panic { location, .. } => format!("panic at {location}"),
        Fault::Internal { message, .. } => {
            // What stands in backticks is a name or a type, which varies.
            format!("internal: {}", message.split('`').step_by(2).collect::<Vec<_>>().join("_"))
        }
        Fault::Hang | Fault::Crash(_) => format!("{} from {seed}", fault.name()),
    }
}

fn shows(checker: &mut Checker, input: &[u8], fault: &Fault) -> Result<bool> {
    let verdict = checker.ask(Job::Stress, input)?;
    Ok(matches!(verdict, Verdict::Faulty(found) if cause(&found, "") == cause(fault, "")))
}

/// Drops lines, then words, then bytes.
fn minimise(mut input: Vec<u8>, mut fails: impl FnMut(&[u8]) -> Result<bool>) -> Result<Vec<u8>> {
    let deadline = Instant::now() + SHRINKING_TIME;
    let ends: [fn(&u8) -> bool; 3] = [|&byte| byte == b'\n', u8::is_ascii_whitespace, |_| true];
    for is_end in ends {
        let pieces = input.split_inclusive(is_end).collect();
        input = shrink(pieces, deadline, |kept: &[&[u8]]| fails(&kept.concat()))?.concat();
    }
    Ok(input)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_input_shrinks_to_the_bytes_that_matter() {
        let fails = |input: &[u8]| Ok(input.contains(&b'(') && input.contains(&0xff));
        assert_eq!(minimise(b"a b\nc (d\ne\nf\xffg\n".to_vec(), fails).unwrap(), b"(\xff");
    }

    #[test]
    fn a_cause_ignores_what_varies_with_the_input() {
        let internal = |message: &str| Fault::Internal { message: message.into(), notes: vec![] };
        assert_eq!(cause(&internal("no proof of `a`"), "x"), "internal: no proof of _");
        let panic = Fault::Panic { location: "a.rs:1:2".into(), message: "index 7".into() };
        assert_eq!(cause(&panic, "x"), "panic at a.rs:1:2");
        assert_ne!(cause(&Fault::Hang, "x"), cause(&Fault::Hang, "y"));
    }
}
