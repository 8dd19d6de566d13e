//! Checking the files that a command names, and presenting each in turn.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::disk::{self, Disk, name};
use super::output::{Output, Page};
use crate::files::{Program, discover};
use crate::pipeline::check_program;
use crate::source::Origin;
use crate::{Options, Report};

/// How many programs are checked before their output is printed. It bounds the text held in memory.
const BATCH: usize = 256;

/// Checks every file in or below `paths`, and prints in order what `present` makes of each.
pub fn check_all<T: Send>(
    paths: &[PathBuf],
    options: &Options,
    output: &mut Output,
    present: impl Fn(&mut Page, Checked<'_>) -> T + Sync,
) -> Vec<T> {
    let files = disk::find(paths, output);
    let paths: Vec<&Path> = files.iter().map(PathBuf::as_path).collect();
    let (mut programs, unreadable) =
        discover(&paths, &mut Disk::new(&paths), &options.import_folders);
    let (blank, is_alone, is_one_program) = (output.page(), paths.len() == 1, programs.len() == 1);
    // Several programs keep the threads busy as they are.
    let threads =
        std::env::var("RAYON_NUM_THREADS").ok().and_then(|it| it.parse().ok()).unwrap_or(0);
    let options = &options.clone().threads(if is_one_program { threads } else { 1 });
    let work = |program: Program| {
        let reports = check_program(program, options);
        let show = |(at, report): &(usize, Report)| {
            let mut page = blank.clone();
            let result = present(&mut page, Checked { name: &name(paths[*at]), report, is_alone });
            (*at, Ok((page, result)))
        };
        let shown: Vec<_> = reports.iter().map(show).collect();
        if is_one_program {
            // The process is about to end, which frees the arenas faster than dropping them would.
            std::mem::forget(reports);
        }
        shown
    };
    // By the position of the path. The files of one program need not be neighbours.
    let mut waiting: BTreeMap<_, _> = unreadable
        .into_iter()
        .map(|(at, error)| (at, Err(disk::trouble(paths[at], &error))))
        .collect();
    let (mut results, mut next) = (Vec::new(), 0);
    while next < paths.len() {
        let batch: Vec<Program> = programs.drain(..programs.len().min(BATCH)).collect();
        // Starting the threads would cost more than checking a small file does.
        match is_one_program {
            true => waiting.extend(batch.into_iter().flat_map(work)),
            false => waiting.extend(batch.into_par_iter().flat_map_iter(work).collect::<Vec<_>>()),
        }
        while let Some(outcome) = waiting.remove(&next) {
            match outcome {
                Ok((page, result)) => {
                    output.print(&page);
                    results.push(result);
                }
                Err(trouble) => output.complain(trouble),
            }
            next += 1;
        }
    }
    results
}

/// A file with its report.
#[derive(Clone, Copy)]
pub struct Checked<'a> {
    pub name: &'a str,
    pub report: &'a Report,
    /// Whether it is the only file of this run.
    pub is_alone: bool,
}

impl Checked<'_> {
    /// The name of the imported file or the `-e` query that holds `offset`, unless the file itself does.
    pub fn other_part(self, offset: usize) -> Option<String> {
        let part = self.report.source().part_at(offset);
        match &part.origin {
            Origin::Query(number) => Some(format!("<query {number}>")),
            Origin::File(path) => {
                path.as_deref().filter(|_| part.span != self.report.span()).map(name)
            }
        }
    }

    pub fn name_at(self, offset: usize) -> String {
        self.other_part(offset).unwrap_or_else(|| self.name.to_owned())
    }
}
