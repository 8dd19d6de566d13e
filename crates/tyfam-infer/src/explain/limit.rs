//! Reductions and searches for an instance that do not end.

use tyfam_base::{Code, Span};
use tyfam_solver::{Cycle, Rule};
use tyfam_types::{Predicate, Type, View};

use super::draft::Draft;
use super::family::{SHOWN_STEPS, reductions};
use super::triage::Failure;
use super::{MORE_FUEL, block};

/// How far a search is replayed, to see what it mostly does.
const REPLAYED_STEPS: u64 = 60;

impl Draft<'_, '_> {
    pub fn limit(&mut self, failure: &Failure) -> (Code, String) {
        self.label_finding(failure);
        let message = match self.session.cycle().cloned() {
            Some(cycle) => self.cycle(&cycle),
            None => self.out_of_fuel(failure),
        };
        (Code::Limit, message)
    }

    pub fn cycle(&mut self, cycle: &Cycle) -> String {
        let goal = self.ty(cycle.goal);
        if !self.store.is_family(cycle.goal) {
            self.instance_cycle(cycle);
            return format!(
                "the search for an instance never ends: {goal} needs a larger copy of itself"
            );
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
                tyfam_solver::theory::unifying_instances(self.solver().store, constraint)
                    .first()
                    .copied();
            let place = instance.and_then(|id| self.env.instance_places.get(id).copied());
            self.related(place.unwrap_or(Span::NOWHERE), "this instance is in the loop".to_owned());
            lines.push(format!("{}  needs  {}", self.plain(constraint), self.plain(premise)));
        }
        lines.extend((cycle.steps.len() > SHOWN_STEPS).then(|| "…".to_owned()));
        self.note(block("These steps repeat for ever, so no `--fuel` is enough:", &lines));
    }

    fn out_of_fuel(&mut self, failure: &Failure) -> String {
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
        format!("checking this takes more than {} reductions", self.options.fuel)
    }

    fn label_family(&mut self, application: Type) {
        if let View::Family(family, _) = self.store.view(application) {
            let (place, name) = (self.env.places[family], self.store.tycon_name(family));
            self.related(place, format!("`{name}` keeps reducing"));
        }
    }
}
