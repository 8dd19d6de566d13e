//! The time and peak memory of a whole process.
//!
//! Linux counts a parent's peak memory in its child's. So the command is started by a fresh copy of
//! this tool, which has generated no workload and is still small.

use std::ffi::OsString;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, io, thread};

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use wait4::Wait4;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cost {
    pub seconds: f64,
    pub megabytes: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Failure {
    TimedOut,
    /// The exit status was not the one expected.
    WrongVerdict,
}

pub type Measurement = Result<Cost, Failure>;

#[derive(clap::Args)]
pub struct Arguments {
    runs: u32,
    timeout: u32,
    status: i32,
    #[arg(last = true, required = true)]
    command: Vec<OsString>,
}

/// The fastest of `runs` that each exit with `status` within `timeout` seconds. Other load on the
/// machine only ever adds time.
pub fn measure(command: &Command, status: i32, runs: u32, timeout: u32) -> Result<Measurement> {
    let mut helper = Command::new(env::current_exe()?);
    helper.arg("measure").args([runs.to_string(), timeout.to_string(), status.to_string()]);
    helper.arg("--").arg(command.get_program()).args(command.get_args());
    helper.envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let output = helper.stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "the measurement failed");
    Ok(serde_json::from_slice(&output.stdout)?)
}

/// The side of the fresh copy.
pub fn serve(arguments: &Arguments) -> Result<()> {
    let mut runs = Vec::new();
    while runs.len() < arguments.runs.max(1) as usize && runs.last().is_none_or(Result::is_ok) {
        runs.push(run_once(arguments)?);
    }
    let fastest = runs.into_iter().reduce(|one, other| {
        let (one, other) = (one?, other?);
        Ok(if one.seconds <= other.seconds { one } else { other })
    });
    Ok(serde_json::to_writer(io::stdout(), &fastest.context("no run")?)?)
}

fn run_once(Arguments { timeout, status, command, .. }: &Arguments) -> Result<Measurement> {
    // The pipe closes when the process ends, which gives a wait that can time out.
    let (mut reader, writer) = io::pipe()?;
    let (sender, closed) = mpsc::channel();
    thread::spawn(move || sender.send(io::copy(&mut reader, &mut io::sink())));
    let start = Instant::now();
    let mut child = (Command::new(&command[0]).args(&command[1..]))
        .stdout(writer)
        .stderr(Stdio::null())
        .spawn()
        .with_context(|| format!("cannot run {}", command[0].display()))?;
    if closed.recv_timeout(Duration::from_secs((*timeout).into())).is_err() {
        child.kill()?;
        child.wait()?;
        return Ok(Err(Failure::TimedOut));
    }
    let ended = child.wait4()?;
    let seconds = start.elapsed().as_secs_f64();
    let cost = Cost { seconds, megabytes: ended.rusage.maxrss as f64 / f64::from(1 << 20) };
    Ok(if ended.status.code() == Some(*status) { Ok(cost) } else { Err(Failure::WrongVerdict) })
}
