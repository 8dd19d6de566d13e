//! Instances between which there is no choosing.

use tyfam_base::{Fix, Span};
use tyfam_solver::Undecided;
use tyfam_types::{InstanceId, Type};

use crate::draft::Draft;

impl Draft<'_, '_, '_> {
    pub fn overlap(&mut self, constraint: Type, reason: Undecided) -> String {
        let shown = self.ty(constraint);
        match reason {
            Undecided::Unmarked { special, general } => self.note_missing_pragma(special, general),
            Undecided::Tied(both) => {
                let [first, second] = both.map(|id| self.cite_instance(id, "this one fits"));
                self.note(format!(
                    "Neither {first} nor {second} is more specific than the other.\n\
                     Add an `{{-# OVERLAPPING #-}}` instance for what both fit, or tell them apart with a `newtype`."
                ));
            }
            Undecided::Waits { best, rival } => self.note_rival(constraint, best, rival),
        }
        format!("several instances could fit {shown}")
    }

    fn note_missing_pragma(&mut self, special: InstanceId, general: InstanceId) {
        let narrow = self.cite_instance(special, "this one fits, and is more specific");
        let wide = self.cite_instance(general, "this one fits");
        let pragmas = [(special, "OVERLAPPING", &narrow), (general, "OVERLAPPABLE", &wide)];
        let mut cures = Vec::new();
        for (id, pragma, head) in pragmas {
            let Some(instance) = self.place_of_instance(id) else { continue };
            self.fix(Fix::Overlap { instance, pragma });
            cures.push(format!("`instance {{-# {pragma} #-}}` for {head}"));
        }
        self.note(format!("{narrow} is more specific than {wide}, but only a pragma lets it win."));
        self.note((!cures.is_empty()).then(|| format!("Write {}.", cures.join(", or "))));
    }

    fn note_rival(&mut self, constraint: Type, best: InstanceId, rival: InstanceId) {
        let obstacle = self.obstacle(self.store.axioms.instances[rival].head, constraint);
        let var = obstacle.map_or("its variables".to_owned(), |it| self.ty(it));
        let best = self.cite_instance(best, "this one fits");
        let rival = self.cite_instance(rival, &format!("whether this one fits depends on {var}"));
        self.note(format!(
            "{best} fits, but depending on {var}, so could {rival}. The choice has to wait."
        ));
        let advice = self
            .offer_context(constraint)
            .map(|it| it + " That leaves it until the type is known.");
        self.note(advice);
    }

    /// One of the library has none.
    fn place_of_instance(&self, id: InstanceId) -> Option<Span> {
        self.globals.places.instances.get(id).copied().filter(|&it| it != Span::NOWHERE)
    }

    /// Labels an instance with `text`, and returns how to speak of it.
    pub fn cite_instance(&mut self, id: InstanceId, text: &str) -> String {
        let head = self.store.axioms.instances[id].head;
        let head = self.show(head);
        let Some(place) = self.place_of_instance(id) else {
            return format!("`{head}` of the library");
        };
        self.related(place, text.to_owned());
        format!("`{head}`")
    }
}
