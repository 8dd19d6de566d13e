//! The order of the passes over a module: its declarations, and then each group of bindings.

use tyfam_base::limits;
use tyfam_resolve::tree::{Module, Program, TypeBody, ValueId};
use tyfam_types::{OpenStore, Store, Type, Types};

use crate::decl::{self, Author, Body, Instance};
use crate::globals::Variable;
use crate::result::{Inferred, Local};
use crate::solvers::Solvers;
use crate::term::{Group, Retry, Trials, Unit};
use crate::{Globals, Interface, Options, interface};

/// Measures of work that no machine affects.
#[derive(Clone, Copy, Default)]
pub struct Effort {
    /// The rules that the solver applied.
    pub steps: u64,
    /// The expressions typed, the types that were made, the parts of large ones that were visited, and the attempts at
    /// constraints, by inference and by the solver.
    pub work: u64,
}

/// A group that takes this many reductions keeps its scratch types, so that later groups can recall
/// its normal forms. Below it, reducing again costs less than the memory would.
const WORTH_KEEPING: u64 = 10_000;

/// Checks `program`, whose source has `bytes`, and hands each result to `read`.
///
/// The types of a result are gone once `read` returns, unless `options` ask for something that
/// refers to them: proofs, traces, typed spans or answers.
pub fn check<'a>(
    program: &'a Program<'a>,
    store: &mut OpenStore,
    bytes: usize,
    options: &Options,
    read: impl FnMut(&Globals<'a>, Inferred<'a>, &mut Store, &mut dyn Retry),
) -> (Interface, Effort) {
    store.define().writes_star = !program.module.has_type_in_scope;
    store.proofs.set_recording(options.records_proofs());
    let mut globals = Globals::new(&program.names, store);
    decl::declare_wired(&mut globals, store);
    let solvers = Solvers::new(options.fuel, limits::reserve(bytes, options.fuel), options.eager);
    let mut passes =
        Passes { globals, store, solvers, trials: Trials::new(options.eager), options, read };

    for module in &program.builtins {
        passes.declare(module, Author::Library, 0);
    }
    let module = &program.module;
    let instances = passes.declare(module, Author::User, bytes);
    let shared: Vec<Unit> = units(module, &instances).filter(|&unit| !passes.alone(unit)).collect();
    if !shared.is_empty() {
        passes.together(&shared, module.has_gaps);
    }
    let Passes { globals, store, solvers, .. } = &mut passes;
    let interface = interface::of(module, globals, store, solvers, options);
    module.queries.iter().for_each(|query| _ = passes.alone(Unit::Query(query)));
    (interface, Effort { steps: passes.solvers.steps(), work: passes.solvers.work })
}

/// All that has a body, each after those whose inferred types it uses.
fn units<'u, 'a>(
    module: &'a Module<'a>,
    instances: &'u [Instance<'a>],
) -> impl Iterator<Item = Unit<'u, 'a>> {
    let groups = module.bindings.groups.iter();
    let bindings =
        groups.flat_map(|group| group.parts.iter().map(move |part| Unit::Bindings(group, part)));
    let defaults = module.type_groups.iter().copied().flatten().flat_map(|decl| {
        let methods =
            if let TypeBody::Class(class) = decl.body { class.default_methods } else { &[] };
        methods.iter().map(move |function| Unit::DefaultMethod(decl, function))
    });
    let instances = instances.iter().flat_map(|instance| {
        let methods = if let Body::Methods(methods) = instance.body { methods } else { &[] };
        [Unit::Instance(instance)]
            .into_iter()
            .chain(methods.iter().map(move |it| Unit::Method(instance, it)))
    });
    bindings.chain(defaults).chain(instances)
}

/// What lasts from one pass to the next.
struct Passes<'p, 'a, Reader> {
    globals: Globals<'a>,
    store: &'p mut OpenStore,
    solvers: Solvers,
    trials: Trials,
    options: &'p Options,
    read: Reader,
}

impl<'a, Reader> Passes<'_, 'a, Reader>
where
    Reader: FnMut(&Globals<'a>, Inferred<'a>, &mut Store, &mut dyn Retry),
{
    fn declare(
        &mut self,
        module: &'a Module<'a>,
        author: Author,
        bytes: usize,
    ) -> Vec<Instance<'a>> {
        let (inferred, instances) =
            decl::declare(&mut self.globals, self.store, &mut self.solvers, module, author);
        self.hand_over(inferred, bytes);
        instances
    }

    /// Checks `unit` with scratch types of its own. It fails if the unit shares a variable with others.
    fn alone(&mut self, unit: Unit<'_, 'a>) -> bool {
        let mark = self.store.mark();
        let Some(inferred) =
            Group::new(&self.globals, self.store, &mut self.solvers, self.options).alone(unit)
        else {
            self.store.rewind(mark, &mut []);
            self.share(unit);
            return false;
        };
        let (names, mut types) = types_of(&[unit], &inferred);
        let is_costly = self.solvers.derivation.reductions() > WORTH_KEEPING
            && self.solvers.starvation().is_none();
        let is_referred_to = self.options.records_proofs()
            || self.options.typed_spans
            || !inferred.queries.is_empty();
        self.hand_over(inferred, unit.bytes());
        if !is_costly && !is_referred_to {
            self.store.rewind(mark, &mut types);
        }
        self.publish(&names, &types);
        true
    }

    fn share(&mut self, unit: Unit<'_, 'a>) {
        for name in unit.names() {
            if self.globals.values.signature(name).is_none() {
                self.globals.values.set(name, Variable::Shared);
            }
        }
    }

    fn together(&mut self, units: &[Unit<'_, 'a>], has_gaps: bool) {
        self.store.mark();
        for name in units.iter().flat_map(|unit| unit.names()) {
            if let Variable::Shared = self.globals.values.variable(name) {
                self.globals.values.set(name, Variable::Absent);
            }
        }
        let inferred = Group::new(&self.globals, self.store, &mut self.solvers, self.options)
            .together(units, has_gaps);
        let (names, types) = types_of(units, &inferred);
        self.hand_over(inferred, units.iter().map(|unit| unit.bytes()).sum());
        self.publish(&names, &types);
    }

    fn publish(&mut self, names: &[ValueId], types: &[Type]) {
        names
            .iter()
            .zip(types)
            .for_each(|(&name, &ty)| self.globals.values.set(name, Variable::Typed(ty)));
    }

    /// Reading has a budget of its own, and leaves no proofs.
    fn hand_over(&mut self, inferred: Inferred<'a>, bytes: usize) {
        let was_recording = self.store.proofs.set_recording(false);
        self.solvers.begin(self.store, bytes);
        (self.read)(&self.globals, inferred, self.store, &mut self.trials);
        self.solvers.end(self.store);
        self.store.proofs.set_recording(was_recording);
    }
}

/// The top-level variables of `units` that have been given a type, and those types.
fn types_of(units: &[Unit<'_, '_>], inferred: &Inferred<'_>) -> (Vec<ValueId>, Types) {
    let names = units.iter().flat_map(|unit| unit.names());
    let typed = names.filter_map(|name| match inferred.locals.values.get(&name)? {
        Local::Typed(typing) => Some((name, typing.ty)),
        Local::Withdrawn(_) | Local::Absent => None,
    });
    typed.unzip()
}
