//! Writing a program's Core while inference goes on.

use tyfam_base::{Id, IdVec, Span};
use tyfam_core::{AxiomId, ConstructorId, InstanceId, Sort};
use tyfam_elaborate::{Declaration, Elaborator};
use tyfam_infer::Findings;
use tyfam_resolve::tree::{Con, Names};
use tyfam_types::Store;
use tyfam_types::freeze::same_id;

/// The part of the program's Core that belongs to no file.
pub(crate) struct Core {
    pub program: tyfam_core::Program,
    pub library: Vec<Declaration>,
    /// What is shown beside the definitions, each with its place. Empty unless the kernel accepts it.
    pub stated: Vec<(Span, Stated)>,
}

/// A declaration that has no term.
#[derive(Clone, Copy)]
pub(crate) enum Stated {
    Constructor(ConstructorId),
    Axiom(AxiomId),
    Instance(InstanceId),
}

#[derive(Default)]
pub(crate) struct CoreWriter {
    pub elaborator: Elaborator,
    pub library: Vec<Declaration>,
    equations: IdVec<AxiomId, Span>,
    instances: IdVec<InstanceId, Span>,
}

impl CoreWriter {
    pub fn elaborate(&mut self, found: Findings<'_, '_>, store: &mut Store) -> Vec<Declaration> {
        catch_up(&mut self.equations, &found.globals.places.equations);
        catch_up(&mut self.instances, &found.globals.places.instances);
        self.elaborator.elaborate(found, store)
    }

    pub fn finish(self, names: &Names) -> Core {
        let declared = |(con, id)| match con {
            Con::Declared(con) => Some((names.constructors[con].span, Stated::Constructor(id))),
            _ => None,
        };
        let mut stated: Vec<_> = self.elaborator.constructors().filter_map(declared).collect();
        let program = self.elaborator.finish();
        // No proof cites the instance of a data family.
        let axioms =
            program.axioms.iter().filter(|it| program.tycons[it.1.family].sort != Sort::Data);
        stated.extend(
            axioms.filter_map(|(id, _)| Some((*self.equations.get(id)?, Stated::Axiom(id)))),
        );
        stated.extend(self.instances.iter().map(|(id, &span)| (span, Stated::Instance(id))));
        Core { program, library: self.library, stated }
    }
}

/// Copies the places that are new. Core numbers its equations and instances as the store does.
fn catch_up<Old: Id, New: Id>(copy: &mut IdVec<New, Span>, places: &IdVec<Old, Span>) {
    while let Some(&span) = places.get(same_id(copy.next_id())) {
        copy.push(span);
    }
}
