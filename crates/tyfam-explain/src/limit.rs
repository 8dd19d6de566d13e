//! Work that does not end, or not soon enough: reductions, searches for an instance, and huge types.

use tyfam_base::limits::{NATURAL_BITS, SYMBOL_BYTES, THEORY_DEPTH};
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_infer::result::Starvation;
use tyfam_solver::{Cycle, Rule, Runaway};
use tyfam_types::{Flags, Predicate, Type, View};

use crate::draft::Draft;
use crate::family::{SHOWN_STEPS, reductions};
use crate::{MORE_FUEL, block};
use tyfam_infer::result::Failure;

/// How far a search is replayed, to see what it mostly does.
const REPLAYED_STEPS: u64 = 60;

pub(crate) const TOO_LARGE: &str = "the types here are wrong, and too large to explain";

const RAISE_LIMIT: &str = "A larger `--fuel` raises the limit, and `--fuel 0` lifts it.";

pub(crate) fn too_large_to_explain(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Limit, span, TOO_LARGE).note(RAISE_LIMIT)
}

/// The declaration at `span` has used up its budget of work.
pub(crate) fn exhausted(span: Span) -> Diagnostic {
    Diagnostic::new(Code::Limit, span, "the types of this declaration take too much work to check")
        .note(
            "A type may double at each step of a chain of definitions, or be huge and often used.",
        )
        .note(RAISE_LIMIT)
}

fn too_many(starvation: Option<&Starvation>) -> String {
    match starvation {
        Some(Starvation::Fuel(fuel)) => format!("more than {fuel} reductions"),
        _ => "too many reductions".to_owned(),
    }
}

impl Draft<'_, '_, '_> {
    pub fn limit(&mut self, failure: &Failure, starvation: Option<&Starvation>) -> (Code, String) {
        self.label_finding(failure);
        let message = match starvation {
            Some(Starvation::Runaway(runaway)) => self.runaway(runaway),
            _ => {
                self.note_first_steps(failure);
                format!("checking this takes {}", too_many(starvation))
            }
        };
        (Code::Limit, message)
    }

    /// A context whose givens cannot be reduced to the end.
    pub fn endless_context(&mut self, starvation: Option<&Starvation>) -> String {
        if let Some(Starvation::Runaway(runaway)) = starvation {
            self.label("in this context".to_owned());
            return self.runaway(runaway);
        }
        self.note(MORE_FUEL.to_owned());
        format!("this context takes {}", too_many(starvation))
    }

    fn runaway(&mut self, runaway: &Runaway) -> String {
        match *runaway {
            Runaway::Cycle(ref cycle) => self.cycle(cycle),
            Runaway::Recurs(goal) => {
                self.note(
                    "A recursive newtype is unwrapped until the same question comes back."
                        .to_owned(),
                );
                format!("solving {} never ends: it needs itself", self.ty(goal))
            }
            Runaway::TooDeep(goal) => {
                self.note(format!("Each step asks for another. The limit is {THEORY_DEPTH}, whatever the `--fuel`."));
                format!("solving {} does not end", self.ty(goal))
            }
            Runaway::TooLarge(application) => {
                self.note(format!(
                    "A natural may have {NATURAL_BITS} bits, and a symbol {SYMBOL_BYTES} bytes."
                ));
                format!("the value of {} is too large", self.ty(application))
            }
        }
    }

    fn cycle(&mut self, cycle: &Cycle) -> String {
        let goal = self.ty(cycle.goal);
        if !self.store.is_family(cycle.goal) {
            self.instance_cycle(cycle);
            let need = match cycle.steps.last() {
                Some(&(_, last)) if self.store.has(last, Flags::FLEX) => "itself for a new unknown",
                _ => "a larger copy of itself",
            };
            return format!("the search for an instance never ends: {goal} needs {need}");
        }
        self.label_family(cycle.goal);
        let lines = self.show_reductions(&cycle.steps);
        self.note(match lines.is_empty() {
            true => format!("Reducing {goal} leads back to it, so no `--fuel` is enough."),
            false => block("These reductions repeat for ever, so no `--fuel` is enough:", &lines),
        });
        if let Some(family) = cycle.strict_in {
            let name = self.store.tycon_name(family).to_owned();
            self.note(format!(
                "`{name}` is not lazy: all its branches are reduced along with the condition.\n\
                 Match on the condition in a helper family, and put the recursive call in just one of its equations."
            ));
        }
        format!("this reduction never ends: {goal} calls itself")
    }

    fn instance_cycle(&mut self, cycle: &Cycle) {
        let mut lines = Vec::new();
        for &(constraint, premise) in cycle.steps.iter().take(SHOWN_STEPS) {
            let instance =
                tyfam_solver::declared::unifying_instances(self.store, constraint).first().copied();
            let place = instance.and_then(|id| self.globals.places.instances.get(id).copied());
            self.related(place.unwrap_or(Span::NOWHERE), "this instance is in the loop".to_owned());
            lines.push(format!("{}  needs  {}", self.plain(constraint), self.plain(premise)));
        }
        lines.extend((cycle.steps.len() > SHOWN_STEPS).then(|| "…".to_owned()));
        self.note(block("These steps repeat for ever, so no `--fuel` is enough:", &lines));
    }

    fn note_first_steps(&mut self, failure: &Failure) {
        let predicate = self.asked(failure);
        let steps = self.ask(|solver| solver.replay(predicate, REPLAYED_STEPS)).unwrap_or_default();
        let reductions = reductions(&steps);
        reductions.last().into_iter().for_each(|last| self.label_family(last.0));
        let needs = steps.iter().filter(|step| step.rule == Rule::Instance);
        let needs: Vec<Predicate> = needs.filter_map(|step| step.subject).collect();
        if needs.len() > reductions.len() {
            let constraints = needs.iter().take(SHOWN_STEPS).flat_map(|it| it.types());
            let lines: Vec<_> =
                constraints.map(|it| self.plain(it)).chain(["…".to_owned()]).collect();
            self.note(block("Each instance asks for another:", &lines));
        } else if !reductions.is_empty() {
            let lines = self.show_reductions(&reductions);
            self.note(block("The reductions begin like this:", &lines));
        }
        self.note(MORE_FUEL.to_owned());
    }

    fn label_family(&mut self, application: Type) {
        if let View::Family(family, _) = self.store.view(application) {
            let (place, name) = (self.globals.places.tycons[family], self.store.tycon_name(family));
            self.related(place, format!("`{name}` keeps reducing"));
        }
    }
}
