//! The benchmark: whole processes of tyfam, GHC and OCaml on generated programs.

mod chains;
mod features;
pub mod measure;
mod shapes;
mod table;
pub mod workload;

use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::{corpus, ghc};
use measure::{Measurement, measure};
use table::Row;
use workload::{FEATURES, SHAPES, Variant, Workload};

const OCAML: &str = "ocamlc.opt";
const ALL_THREADS: &str = "0";

#[derive(clap::Args)]
pub struct Arguments {
    /// The workloads to time [default: all]
    #[arg(value_parser = workload::named, value_name = "WORKLOAD")]
    only: Vec<&'static Workload>,
    /// The binary to time [default: a fresh release build]
    #[arg(long, value_name = "PATH")]
    tyfam: Option<PathBuf>,
    /// Leave out GHC and OCaml
    #[arg(long)]
    no_peers: bool,
    /// Leave out the runs at ten times the size
    #[arg(long)]
    no_growth: bool,
    /// Runs of tyfam to take the fastest of; a peer gets at most three
    #[arg(long, default_value_t = 5)]
    runs: u32,
    /// Seconds that one run may take
    #[arg(long, default_value_t = 120, value_name = "SECONDS")]
    timeout: u32,
}

struct Bench<'a> {
    arguments: &'a Arguments,
    tyfam: PathBuf,
    /// The versions of the peers that take part.
    ghc: Option<String>,
    ocaml: Option<String>,
    folder: TempDir,
}

/// Whether tyfam gave every verdict rightly and in time.
pub fn run(arguments: &Arguments) -> Result<bool> {
    let peer = |program, flag| ghc::version(program, flag).filter(|_| !arguments.no_peers);
    let bench = Bench {
        arguments,
        tyfam: arguments.tyfam.clone().map_or_else(build_release, Ok)?,
        ghc: peer("ghc", "--numeric-version"),
        ocaml: peer(OCAML, "-version"),
        folder: TempDir::new()?,
    };
    println!("{}", table::HEADER);
    let (features, shapes) = (bench.rows(FEATURES)?, bench.rows(SHAPES)?);
    let hm = features.iter().find(|row| row.name == "hm");
    if let (Some(hm), Some(version)) = (hm, &bench.ocaml) {
        println!("{}", bench.beside_ocaml(hm)?.markdown());
        println!("\nOCaml is version {version}.");
    }
    if let Some(hm) = hm {
        println!("\nLexing `hm` and nothing else takes {:.1?} in this build.", lexing(hm.size)?);
    }
    for (title, rows) in [("features", &features), ("shapes", &shapes)] {
        if let (Some(summary), Some(version)) = (table::summary(rows), &bench.ghc) {
            println!("\nSpeed-up over GHC {version} on the {title}: {summary}.");
        }
    }
    Ok(features.iter().chain(&shapes).all(Row::is_sound))
}

/// The floor: the best of a few runs of the lexer alone, in this process.
fn lexing(size: usize) -> Result<std::time::Duration> {
    let text = workload::named("hm").map_err(anyhow::Error::msg)?.program(size, Variant::Good);
    let run = |_| {
        let start = std::time::Instant::now();
        std::hint::black_box(tyfam_syntax::count_tokens(&text));
        start.elapsed()
    };
    (0..9).map(run).min().context("no run")
}

pub fn build_release() -> Result<PathBuf> {
    let output = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
        .args(["build", "--release", "--package", "tyfam"])
        .arg("--message-format=json-render-diagnostics")
        .current_dir(corpus::root())
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(output.status.success(), "tyfam does not build");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let executable = |message: serde_json::Value| message["executable"].as_str().map(PathBuf::from);
    messages.map_while(Result::ok).find_map(executable).context("cargo built no binary")
}

impl Bench<'_> {
    /// Measures the chosen workloads of a group, and prints each row as soon as it is known.
    fn rows(&self, group: &[Workload]) -> Result<Vec<Row>> {
        let only = &self.arguments.only;
        let is_chosen = |it: &&Workload| only.is_empty() || only.iter().any(|o| o.name == it.name);
        let print = |row: &Row| println!("{}", row.markdown());
        group.iter().filter(is_chosen).map(|it| self.row(it).inspect(print)).collect()
    }

    fn row(&self, workload: &Workload) -> Result<Row> {
        let &Workload { name, size, timed, .. } = workload;
        let time = |command, size, runs| {
            self.time(command, ("workload.tf", &workload.program(size, timed)), timed, runs)
        };
        let ours = |size, threads| {
            let mut tyfam = command(&self.tyfam, "check --fuel 0");
            tyfam.env("RAYON_NUM_THREADS", threads);
            time(tyfam, size, self.arguments.runs)
        };
        let theirs = |_| {
            let mut ghc = command("ghc", &format!("-x hs -v0 -freduction-depth=0 {}", ghc::FLAGS));
            ghc.arg(format!("-i{}", self.folder.path().display()));
            time(ghc, size, self.peer_runs())
        };
        let (tyfam, one_thread) = (ours(size, ALL_THREADS)?, ours(size, "1")?);
        let peer = self.ghc.as_ref().map(theirs).transpose()?.map(|it| ("GHC", it));
        let grows = workload.grows() && !self.arguments.no_growth;
        let large = grows.then(|| ours(10 * size, ALL_THREADS)).transpose()?;
        Ok(Row { name, size, tyfam, one_thread, peer, large })
    }

    fn beside_ocaml(&self, hm: &Row) -> Result<Row> {
        let ocaml = command(OCAML, "-stop-after typing -w -a -c");
        let twin = features::hm_in_ocaml(hm.size);
        let time = self.time(ocaml, ("hm.ml", &twin), Variant::Good, self.peer_runs())?;
        Ok(Row { peer: Some(("OCaml", time)), large: None, ..*hm })
    }

    fn peer_runs(&self) -> u32 {
        self.arguments.runs.min(3)
    }

    fn time(
        &self,
        mut command: Command,
        (file, text): (&str, &str),
        variant: Variant,
        runs: u32,
    ) -> Result<Measurement> {
        for (name, text) in workload::files(file, text) {
            fs::write(self.folder.path().join(name), text)?;
        }
        command.arg(self.folder.path().join(file));
        measure(&command, variant.choose(0, 1), runs, self.arguments.timeout)
    }
}

fn command(program: impl AsRef<OsStr>, flags: &str) -> Command {
    let mut command = Command::new(program);
    command.args(flags.split(' '));
    command
}
