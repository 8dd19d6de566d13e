//! The grammar of the command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ColorChoice, CommandFactory, Parser, Subcommand, ValueEnum};
use tyfam_base::limits::DEFAULT_FUEL;
use tyfam_syntax::extension::{Setting, nearest};

use super::{html, printable};
use crate::{Code, Options, Strategy};

/// A type checker for .tf, a subset of Haskell with GADTs and type families
#[derive(Parser)]
#[command(
    name = "tyfam",
    version,
    after_help = "Examples:
  tyfam check --types vectors.tf      check a file and print its types
  tyfam solve -e '|- [?x] ~ [Int]'    ask the solver a question
  tyfam test examples                 compare files with their `-- expect:` comments
  tyfam repl vectors.tf               try things at a prompt
  tyfam explain untouchable           read about an error

Exit status: 0 accepted, 1 rejected, 2 wrong usage or an unreadable path."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// When to use colour; `auto` means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 100)]
    pub color: ColorChoice,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check programs
    #[command(after_help = "Examples:
  tyfam check exercises                        every .tf file below a folder
  tyfam check -i src -XMultiWayIf app/Main.hs  a program of several modules
  echo 'twice f = f . f' | tyfam check --types -
  tyfam check --trace --only eval eval.tf      watch the solver on one binding
  tyfam check --html eval.html eval.tf         step through its work in a browser")]
    Check(Check),
    /// Print programs in Core, which is explicitly typed System FC
    #[command(after_help = "Examples:
  tyfam core eval.tf                       every declaration that has no error
  tyfam core --only eval eval.tf           one of them
  echo 'twice f = f . f' | tyfam core -")]
    Core(Core),
    /// Answer `?-` queries
    #[command(after_help = "Examples:
  tyfam solve loopy.tf                                 the file's own queries
  tyfam solve loopy.tf -e 'a ~ Int |- F a ~ [?x]'      and one more
  tyfam solve --trace --strategy new-single loopy.tf   watch a rule order diverge
  tyfam solve --html loopy.html loopy.tf               step through it in a browser")]
    Solve(Solve),
    /// Compare files with their `-- expect:` comments, and verify their Core
    #[command(after_help = "Examples of comments, each on the line that it describes:
  twice f = f . f       -- expect: type (a -> a) -> a -> a
  wrong = not 'x'       -- expect: error mismatch
  first (x : _) = x     -- expect: warning incomplete
  ?- |- [?x] ~ [Int]    -- expect: proved ?x := Int")]
    Test(Test),
    /// Try definitions, types and queries at a prompt
    #[command(after_help = "Examples:
  tyfam repl vectors.tf               then :help lists the commands
  tyfam repl -i src app/Main.hs       a program of several modules
  echo ':type foldr (.)' | tyfam repl")]
    Repl {
        /// A program to load first
        file: Option<PathBuf>,
        #[command(flatten)]
        project: Project,
    },
    /// Serve an editor, by the Language Server Protocol on standard input and output
    #[command(after_help = "Example:\n  tyfam lsp -i src -XMultiWayIf")]
    Lsp(Lsp),
    /// Say what an error code means, with an example and its fix
    #[command(after_help = "Example:\n  tyfam explain stuck-family")]
    Explain {
        /// The word in brackets after `error`; without it, list the codes
        #[arg(value_parser = code(), hide_possible_values = true)]
        code: Option<Code>,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(tyfam completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Check {
    /// Files, folders (the .tf files below, or else the .hs and .lhs) or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Print the type of each top-level binding
    #[arg(long)]
    pub types: bool,
    #[command(flatten)]
    pub working: Working,
    /// Write a page that steps through each derivation in a browser
    #[arg(long, value_name = "FILE", value_parser = html::destination)]
    pub html: Option<PathBuf>,
    /// Keep the trace, proofs or page to this binding; by itself it implies --trace
    #[arg(long, value_name = "NAME")]
    pub only: Option<String>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Core {
    /// Files, folders (the .tf files below, or else the .hs and .lhs) or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Print only this binding, method, constructor or family
    #[arg(long, value_name = "NAME")]
    pub only: Option<String>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Solve {
    /// Declarations and queries, or `-` for standard input
    #[arg(required_unless_present = "queries")]
    pub file: Option<PathBuf>,
    /// Ask one more query, such as 'a ~ Int |- F a ~ [?x]'; may be repeated
    #[arg(short = 'e', long = "query", value_name = "QUERY")]
    pub queries: Vec<String>,
    /// The order in which to apply the rules
    #[arg(long, value_name = "NAME", value_parser = strategy(), default_value = "default")]
    pub strategy: Strategy,
    #[command(flatten)]
    pub working: Working,
    /// Write a page that steps through each derivation in a browser
    #[arg(long, value_name = "FILE", value_parser = html::destination)]
    pub html: Option<PathBuf>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Test {
    /// Files, folders (the .tf files below, or else the .hs and .lhs) or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
pub struct Lsp {
    #[command(flatten)]
    pub project: Project,
    /// End when this process does
    #[arg(long = "clientProcessId", value_name = "PID")]
    pub client_process_id: Option<u32>,
    /// Changes nothing; some editors always pass it
    #[arg(long)]
    stdio: bool,
}

#[derive(Args, Clone, Copy)]
pub struct Working {
    /// Show each step that the solver takes
    #[arg(long)]
    pub trace: bool,
    /// Show the proof of each wanted constraint
    #[arg(long)]
    pub proofs: bool,
}

#[derive(Args)]
pub struct Common {
    /// Write one JSON object per line, and nothing else
    #[arg(long)]
    pub json: bool,
    /// Elaborate to Core, and have the kernel check that
    #[arg(long)]
    verify: bool,
    /// Reductions allowed for each declaration or query; 0 for no bound
    #[arg(long, value_name = "N", default_value_t = DEFAULT_FUEL)]
    fuel: u64,
    /// Send every equality to the solver, even those that inference could unify on the spot
    #[arg(long)]
    no_eager: bool,
    #[command(flatten)]
    project: Project,
}

#[derive(Args)]
pub struct Project {
    /// Look for imported modules in this folder too; may be repeated
    #[arg(short = 'i', value_name = "DIR")]
    pub import_folders: Vec<PathBuf>,
    /// Turn an extension on in every file, as a LANGUAGE pragma would; may be repeated
    #[arg(short = 'X', value_name = "EXT", value_parser = extension)]
    extensions: Vec<String>,
}

impl Arguments {
    /// Those of this process. For help or a usage error, it prints that and exits.
    pub fn read() -> Arguments {
        Arguments::try_parse().unwrap_or_else(|error| {
            // The message quotes the words, and its colours are settled before they are parsed.
            let shown = |word: OsString| printable::line(&word.to_string_lossy());
            let words: Vec<String> = std::env::args_os().map(shown).collect();
            let again =
                Arguments::command().color(colour_among(&words)).try_get_matches_from(words);
            again.err().unwrap_or(error).exit()
        })
    }
}

/// What `--color` says, among words that may not parse.
fn colour_among(words: &[String]) -> ColorChoice {
    let options = words.iter().take_while(|&it| it != "--");
    let parts: Vec<&str> = options.flat_map(|it| it.splitn(2, '=')).collect();
    let last = parts.windows(2).rfind(|it| it[0] == "--color");
    last.and_then(|it| ValueEnum::from_str(it[1], false).ok()).unwrap_or_default()
}

impl Command {
    pub fn project(&self) -> Option<&Project> {
        match self {
            Command::Check(Check { common, .. })
            | Command::Core(Core { common, .. })
            | Command::Solve(Solve { common, .. })
            | Command::Test(Test { common, .. }) => Some(&common.project),
            Command::Repl { project, .. } | Command::Lsp(Lsp { project, .. }) => Some(project),
            Command::Explain { .. } | Command::Completions { .. } => None,
        }
    }
}

impl Common {
    pub fn options(&self) -> Options {
        self.project.options().fuel(self.fuel).eager(!self.no_eager).verify(self.verify)
    }
}

impl Project {
    pub fn options(&self) -> Options {
        self.extensions.iter().fold(
            self.import_folders.iter().fold(Options::new(), Options::import_folder),
            Options::extension,
        )
    }
}

fn extension(word: &str) -> Result<String, String> {
    match Setting::named(word) {
        Some(_) => Ok(word.to_owned()),
        None => Err(nearest(word).map_or("there is no such extension".to_owned(), |meant| {
            format!("did you mean `{meant}`?")
        })),
    }
}

fn code() -> impl TypedValueParser<Value = Code> {
    PossibleValuesParser::new(Code::ALL.iter().map(|code| code.name()))
        .try_map(|name| Code::from_name(&name).ok_or("no such code"))
}

fn strategy() -> impl TypedValueParser<Value = Strategy> {
    PossibleValuesParser::new(Strategy::ALL.iter().map(|strategy| strategy.name()))
        .try_map(|name| Strategy::from_name(&name).ok_or("no such strategy"))
}
