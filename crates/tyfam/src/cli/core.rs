//! `tyfam core`

use super::args::Core;
use super::check::{Outcome, bare_name, no_such_name, summarise};
use super::input::{Checked, check_all};
use super::output::{Output, Page};
use super::{Status, json, render};
use crate::CoreDeclaration;

pub fn run(arguments: &Core, output: &mut Output) -> Status {
    let options = arguments.common.options().core(true);
    let only = arguments.only.as_deref().map(bare_name);
    let outcomes = check_all(&arguments.paths, &options, output, |page, file| {
        let core =
            file.report.core_where(|names, _| only.is_none_or(|it| names.iter().any(|n| n == it)));
        if arguments.common.json {
            page.json(&json::File::with_core(file, core));
        } else {
            present(page, file, &core, arguments.only.as_deref());
        }
        Outcome::of(file)
    });
    if !arguments.common.json {
        summarise(&outcomes, output);
    }
    Status::of(outcomes.iter().all(|it| it.is_ok))
}

fn present(page: &mut Page, file: Checked<'_>, core: &[CoreDeclaration], only: Option<&str>) {
    if !file.is_alone {
        render::file_heading(page, file);
    }
    if !core.is_empty() {
        render::core(page, core);
        page.line("");
    } else if let Some(name) = only {
        page.line(no_such_name(name));
    }
    for diagnostic in file.report.diagnostics() {
        render::diagnostic(page, file, diagnostic);
    }
}
