//! `tyfam explain`

use super::Status;
use super::output::{Output, Tone};
use crate::{Code, explain};

pub fn run(code: Option<Code>, output: &mut Output) -> Status {
    let mut page = output.page();
    match code {
        Some(code) => page.line(explain(code).trim_end()),
        None => Code::ALL.iter().for_each(|&code| {
            let title = explain(code).lines().next().and_then(|line| line.split_once(": "));
            let summary = title.map_or("", |(_, summary)| summary);
            page.lead(Tone::Heading, format_args!("{:21}", code.name())).line(summary);
        }),
    }
    output.print(&page);
    Status::Accepted
}
