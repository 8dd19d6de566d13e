//! The results of inference become error messages. Nothing here affects a verdict.
//!
//! | file | job |
//! |---|---|
//! | `triage` | Which residuals are mistakes, and which only follow from one |
//! | `draft` | A message in the making: its labels, and its bounded questions to the solver |
//! | `describe`, `naming`, `elide` | Words for a type, a scope or a declaration |
//! | `context` | The labels that say where a type, a variable or a given comes from |
//! | `equality` | Why two types are not equal |
//! | `slips` | The usual slips behind a mismatch, and their cures |
//! | `withheld` | A match that would help, if it were not lazy or late |
//! | `rebinding` | A local signature's variable that was meant to be an outer one |
//! | `update` | The field that keeps an update from changing a type |
//! | `family` | Reductions: those made, and the one that is stuck |
//! | `limit` | Reductions and searches for an instance that do not end |
//! | `untouchable`, `signatures` | A match with no best type, and the signatures that would do |
//! | `class` | A missing instance |
//! | `overlap` | Instances between which there is no choosing |
//! | `dependency` | What a dependency or injectivity rules out, and what it cannot prove |
//! | `ambiguity`, `undetermined` | A type that nothing determines, under a class or a family |
//! | `kinds` | An equality that would have to refine a kind |
//! | `literals`, `reflection` | Arithmetic that is false or stuck; a missing `Typeable` or `KnownNat` |
//! | `custom` | The text of a `TypeError` |
//! | `faults` | Errors that are found without the solver |
//! | `hole`, `fits` | What is known at a `_`, and the names that would check there |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod ambiguity;
mod class;
mod coercion;
mod context;
mod custom;
mod dependency;
mod describe;
mod draft;
mod elide;
mod equality;
mod family;
mod faults;
mod fits;
mod hole;
mod kinds;
mod limit;
mod literals;
mod naming;
mod overlap;
mod rebinding;
mod reflection;
mod signatures;
mod slips;
mod triage;
mod undetermined;
mod untouchable;
mod update;
mod withheld;

use std::ops::{Deref, DerefMut};

use tyfam_base::Diagnostic;
use tyfam_base::text::{count, prefix_form};
use tyfam_infer::{Findings, Retry};
use tyfam_solver::Session;
use tyfam_types::{Printer, Store, Style};

pub use self::describe::Describer;

/// A type in a message is shown in full up to this many bytes.
const TYPE_BYTES: usize = 160;
/// Likewise a signature, which may have to be copied, and a missing instance.
const SIGNATURE_BYTES: usize = 600;

const MORE_FUEL: &str =
    "If they do end, allow more with `--fuel N`, or any number with `--fuel 0`.";

/// A linear search for advice gives up after this many entries.
const SEARCHED: usize = 2_000;

/// `a`, `a and b`, `a, b and c`.
fn listed(items: &[String]) -> String {
    match items {
        [init @ .., last] if !init.is_empty() => format!("{} and {last}", init.join(", ")),
        _ => items.concat(),
    }
}

/// A heading, with `lines` indented under it.
fn block(heading: &str, lines: &[String]) -> String {
    lines.iter().fold(heading.to_owned(), |text, line| text + "\n  " + line)
}

fn printer() -> Printer {
    Printer::new(Style::Source).with_budget(SIGNATURE_BYTES)
}

/// Words the results of one file, in turn.
#[derive(Default)]
pub struct Messages {
    session: Session,
    holes: hole::Holes,
}

impl Messages {
    /// The errors of one result. It changes nothing in `store` but to add scratch types.
    pub fn errors(
        &mut self,
        found: Findings<'_, '_>,
        store: &mut Store,
        retry: &mut dyn Retry,
    ) -> Vec<Diagnostic> {
        let (describer, session) = (Describer::new(found, store), &mut self.session);
        let mut explainer = Explainer { describer, session, retry, errors: Vec::new() };
        found.inferred.faults.iter().for_each(|fault| explainer.explain_fault(fault));
        explainer.explain_failures();
        for hole in &found.inferred.notes.holes {
            explainer.explain_hole(hole, &mut self.holes);
        }
        explainer.errors
    }
}

/// A [`Describer`] that may also put questions to a solver of its own, and try a signature out.
struct Explainer<'r, 'a> {
    describer: Describer<'r, 'a>,
    session: &'r mut Session,
    retry: &'r mut dyn Retry,
    errors: Vec<Diagnostic>,
}

impl<'r, 'a> Deref for Explainer<'r, 'a> {
    type Target = Describer<'r, 'a>;

    fn deref(&self) -> &Describer<'r, 'a> {
        &self.describer
    }
}

impl DerefMut for Explainer<'_, '_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.describer
    }
}

impl Explainer<'_, '_> {
    /// Once the budget is gone, the types in a message mean nothing. One `limit` stands for them all.
    fn report(&mut self, error: Diagnostic) {
        if !self.store.is_exhausted() {
            self.errors.push(error);
        } else if self.errors.last().is_none_or(|last| last.message != limit::TOO_LARGE) {
            self.errors.push(limit::too_large_to_explain(error.primary.span));
        }
    }
}
