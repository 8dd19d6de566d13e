//! The order of the passes: the declarations of the library and of each module, and then all the bodies.
//!
//! | file | job |
//! |---|---|
//! | `units` | The pieces of a module that are checked one at a time |
//! | `worker` | What one thread needs to check a piece |
//! | `bodies` | Checking them in order, and handing over each result |
//! | `ahead` | Other threads, which find some of those results beforehand |

mod ahead;
mod bodies;
mod units;
mod worker;

use tyfam_base::{ModuleId, Threads};
use tyfam_resolve::tree::{Extension, Module, Names};
use tyfam_types::{OpenStore, Star, Store};

pub use self::ahead::Screen;
use self::bodies::Bodies;
use self::worker::{Setting, Worker};
use crate::decl::{self, Author, Instance};
use crate::result::Inferred;
use crate::solvers::Solvers;
use crate::term::{Retry, Trials};
use crate::{Catalogue, Globals, Interface, Options, interface};

/// Measures of work that no machine affects.
#[derive(Clone, Copy, Default)]
pub struct Effort {
    /// The rules that the solver applied.
    pub steps: u64,
    /// The expressions typed, the types that were made, the parts of large ones that were visited, and the attempts at
    /// constraints, by inference and by the solver.
    pub work: u64,
}

/// Gets each result, while its types are still there. They are gone once it returns, unless the
/// options ask for something that refers to them: proofs, traces, typed spans or answers.
pub trait Reader<'a>: FnMut(&Globals<'a>, &mut Inferred<'a>, &mut Store, &mut dyn Retry) {}

impl<'a, F: FnMut(&Globals<'a>, &mut Inferred<'a>, &mut Store, &mut dyn Retry)> Reader<'a> for F {}

/// What lasts from one module to the next.
pub struct Schedule<'a> {
    worker: Worker<'a>,
    trials: Trials,
    modules: Vec<Declared<'a>>,
}

/// A module whose bodies are still to be checked.
struct Declared<'a> {
    module: &'a Module<'a>,
    instances: Vec<Instance<'a>>,
    setting: Setting,
    options: Options,
}

impl<'a> Schedule<'a> {
    /// For the program that has these `names`, whose symbols are those of `store`.
    pub fn new(names: &'a Names, mut store: OpenStore, options: &Options) -> Schedule<'a> {
        let mut globals = Globals::new(names, &mut store);
        decl::declare_wired(&mut globals, &mut store);
        let worker = Worker { globals, store, solvers: Solvers::new(options.fuel, options.eager) };
        Schedule { worker, trials: Trials::new(options.eager), modules: Vec::new() }
    }

    /// Declares the part of the library that the program needs. That comes before any module.
    pub fn library(
        &mut self,
        modules: impl IntoIterator<Item = &'a Module<'a>>,
        mut read: impl Reader<'a>,
    ) {
        self.worker.solvers.begin_file(0, Options::default().fuel);
        modules
            .into_iter()
            .for_each(|module| _ = self.declarations(module, Author::Library, 0, &mut read));
    }

    /// Declares the next module, which comes after its imports and whose source has `bytes`.
    pub fn declare(
        &mut self,
        module: &'a Module<'a>,
        bytes: usize,
        options: &Options,
        mut read: impl Reader<'a>,
    ) {
        let (Worker { globals, store, solvers }, imports) =
            (&mut self.worker, || module.imports.iter().map(|it| it.0));
        store.add_module(ModuleId::nth(self.modules.len()), imports());
        store.define().star = match module.has_type_in_scope {
            _ if !module.extensions.has(Extension::StarIsType) => Star::Operator,
            true => Star::Type,
            false => Star::OnlyNameOfType,
        };
        store.proofs.set_recording(options.records_proofs());
        solvers.begin_file(bytes, options.fuel);
        for inherited in imports().map(|id| &self.modules[id.number()].setting.damage) {
            globals.damage.tycons.extend(&inherited.tycons);
            globals.damage.ambiguous.extend(&inherited.ambiguous);
        }
        let instances = self.declarations(module, Author::User, bytes, &mut read);
        self.modules.push(Declared {
            module,
            instances,
            setting: self.worker.leave(),
            options: options.clone(),
        });
    }

    fn declarations(
        &mut self,
        module: &'a Module<'a>,
        author: Author,
        bytes: usize,
        read: &mut impl Reader<'a>,
    ) -> Vec<Instance<'a>> {
        let Worker { globals, store, solvers } = &mut self.worker;
        let (mut inferred, instances) = decl::declare(globals, store, solvers, module, author);
        self.worker
            .reading(bytes, |globals, store| read(globals, &mut inferred, store, &mut self.trials));
        instances
    }

    /// Checks the bodies of all the modules, once those are declared. `read` gets their results in
    /// order, apart from some that a `Screen` on another of the `threads` has passed.
    pub fn bodies<S: Screen>(&mut self, threads: Threads, read: impl Reader<'a>) -> Vec<Interface> {
        let Schedule { worker, trials, modules } = self;
        ahead::with_scouts::<S, _>(worker, modules, threads, |worker, ahead| {
            let mut bodies = Bodies { worker, ahead, trials, read, has_gaps: false };
            modules.iter().map(|module| bodies.module(module)).collect()
        })
    }

    /// Checks a program of one module, on this thread.
    pub fn module(
        &mut self,
        module: &'a Module<'a>,
        bytes: usize,
        options: &Options,
        mut read: impl Reader<'a>,
    ) -> Interface {
        self.declare(module, bytes, options, &mut read);
        self.bodies::<()>(Threads::ONE, read).swap_remove(0)
    }

    pub fn store(&self) -> &Store {
        &self.worker.store
    }

    /// Of all modules so far.
    pub fn effort(&self) -> Effort {
        self.worker.solvers.effort()
    }

    pub fn finish(self, options: &Options) -> (Catalogue, OpenStore) {
        (interface::catalogue(&self.worker.globals, options), self.worker.store)
    }
}
