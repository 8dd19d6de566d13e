//! Running the binary.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub const WORKSPACE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

pub const GOOD: &str = "twice f = f . f\n";
pub const BAD: &str = "fine = 'x'\nwrong = missing\n";
pub const LOOPY: &str = "type family F a\ntype family G a\ntype instance F [x] = [F x]\n";
pub const IMPLICATIONS: &str = "data Box where Box :: b -> (b -> Bool) -> Box
data Ty a where TBool :: Ty Bool
open (Box x test) = test x
flag TBool = True
leak (Box x _) = x
";

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn objects(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
    }

    /// The only line of output.
    pub fn object(&self) -> Value {
        serde_json::from_str(&self.stdout).expect(&self.stdout)
    }
}

pub fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tyfam"));
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, stdin: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(stdin).unwrap();
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Run { status: output.status.code().expect("no signal ends it"), stdout, stderr }
}

pub fn tyfam(args: &[&str]) -> Run {
    finish(&mut command(args), b"")
}

/// Runs with `-` as the last argument, and `source` on standard input.
pub fn tyfam_on(source: impl AsRef<[u8]>, args: &[&str]) -> Run {
    finish(command(args).arg("-"), source.as_ref())
}

pub fn tyfam_in(folder: impl AsRef<Path>, args: &[&str]) -> Run {
    finish(command(args).current_dir(&folder), b"")
}

pub fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    folder
}
