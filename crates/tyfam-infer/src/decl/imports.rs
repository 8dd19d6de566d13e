//! Equations that meet through imports. Each of `A` and `B` is right alone, but with both of them in
//! force `Int` would equal `Bool`:
//!
//! ```text
//! module A where { import F; type instance F () = Int }
//! module B where { import F; type instance F () = Bool }
//! ```

use tyfam_base::{ModuleId, Span};
use tyfam_types::{EquationId, View};

use super::Declarer;
use crate::result::{DeclarationFault, TheoryFault, Title};
use crate::validity::injectivity;

impl Declarer<'_, '_> {
    pub(super) fn check_imports(&mut self, imports: &[(ModuleId, Span)]) {
        let axioms = &self.store.axioms;
        let rivals = self
            .globals
            .rivals
            .iter()
            .filter(|it| imports.len() > 1 && axioms.visibility.sees(*it.0));
        let met: Vec<[EquationId; 2]> =
            rivals.flat_map(|it| it.1).filter(|it| axioms.sees_equation(it[0])).copied().collect();
        for equations in met {
            let axioms = &self.store.axioms;
            let View::Family(family, _) = self.store.view(axioms.equations[equations[0]].lhs)
            else {
                continue;
            };
            // If they have met in an import already, that has damaged the family.
            if !self.globals.damage.tycons.insert(family) {
                continue;
            }
            let [import, span] = equations.map(|id| {
                let brings = |it: &&(ModuleId, Span)| {
                    axioms.visibility.reaches(it.0, axioms.equations[id].module)
                };
                imports.iter().find(brings).map_or(Span::NOWHERE, |it| it.1)
            });
            self.faults.begin(Title::Other, span);
            let [earlier, later] = equations;
            if !self.store.axioms.families[family].injective.is_empty()
                && injectivity::rivals(self.store, family, later).contains(&earlier)
            {
                self.report(span, TheoryFault::ImportsCollide { family, equations, import });
            } else {
                self.report(span, DeclarationFault::ImportsDisagree { family, equations, import });
            }
        }
    }
}
