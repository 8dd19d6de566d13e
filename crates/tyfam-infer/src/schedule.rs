//! The order of the passes: the library, and then for each module its declarations and each group of bindings.

use smallvec::SmallVec;
use tyfam_base::ModuleId;
use tyfam_resolve::tree::{Extension, Module, Names, TypeBody, ValueId};
use tyfam_types::{OpenStore, Star, Store, Type, Types};

use crate::decl::{self, Author, Body, Instance};
use crate::globals::{Damage, Variable};
use crate::result::{Inferred, Local};
use crate::solvers::Solvers;
use crate::term::{Group, Retry, Trials, Unit};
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
    globals: Globals<'a>,
    store: OpenStore,
    solvers: Solvers,
    trials: Trials,
    /// What the errors of each module so far have spoilt for its importers.
    damage: Vec<Damage>,
}

impl<'a> Schedule<'a> {
    /// For the program that has these `names`, whose symbols are those of `store`.
    pub fn new(names: &'a Names, mut store: OpenStore, options: &Options) -> Schedule<'a> {
        let mut globals = Globals::new(names, &mut store);
        decl::declare_wired(&mut globals, &mut store);
        let (solvers, trials) =
            (Solvers::new(options.fuel, options.eager), Trials::new(options.eager));
        Schedule { globals, store, solvers, trials, damage: Vec::new() }
    }

    /// Declares the part of the library that the program needs. That comes before any module.
    pub fn library(
        &mut self,
        modules: impl IntoIterator<Item = &'a Module<'a>>,
        read: impl Reader<'a>,
    ) {
        let options = &Options::default();
        self.solvers.begin_file(0, options.fuel);
        let mut passes = self.passes(options, read);
        modules.into_iter().for_each(|module| _ = passes.declare(module, Author::Library, 0));
    }

    /// Checks the next module, which comes after its imports and whose source has `bytes`.
    pub fn module(
        &mut self,
        module: &'a Module<'a>,
        bytes: usize,
        options: &Options,
        read: impl Reader<'a>,
    ) -> Interface {
        self.enter(module);
        self.store.proofs.set_recording(options.records_proofs());
        self.solvers.begin_file(bytes, options.fuel);
        let interface = self.passes(options, read).module(module, bytes);
        self.damage.push(std::mem::take(&mut self.globals.damage));
        interface
    }

    fn enter(&mut self, module: &Module<'_>) {
        let imports = || module.imports.iter().map(|it| it.0);
        self.store.add_module(ModuleId::nth(self.damage.len()), imports());
        self.store.define().star = match module.has_type_in_scope {
            _ if !module.extensions.has(Extension::StarIsType) => Star::Operator,
            true => Star::Type,
            false => Star::OnlyNameOfType,
        };
        for inherited in imports().map(|id| &self.damage[id.number()]) {
            self.globals.damage.tycons.extend(&inherited.tycons);
            self.globals.damage.ambiguous.extend(&inherited.ambiguous);
        }
    }

    fn passes<'p, R>(&'p mut self, options: &'p Options, read: R) -> Passes<'p, 'a, R> {
        let Schedule { globals, store, solvers, trials, .. } = self;
        Passes { globals, store, solvers, trials, options, read, has_gaps: false }
    }

    pub fn store(&self) -> &Store {
        &self.store
    }

    /// Of all modules so far.
    pub fn effort(&self) -> Effort {
        Effort { steps: self.solvers.steps(), work: self.solvers.work }
    }

    pub fn finish(self, options: &Options) -> (Catalogue, OpenStore) {
        (interface::catalogue(&self.globals, options), self.store)
    }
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

fn selectors<'a>(module: &Module<'a>, globals: &Globals<'a>) -> Vec<Unit<'a, 'a>> {
    let declared = module
        .type_groups
        .iter()
        .copied()
        .flatten()
        .filter_map(|decl| if let TypeBody::Data(def) = decl.body { Some(def) } else { None });
    let instances = module
        .data_instances
        .iter()
        .chain(module.instances.iter().flat_map(|it| it.data_instances));
    let constructors = declared.chain(instances.map(|it| it.def)).flat_map(|def| def.constructors);
    let mut labels: Vec<ValueId> =
        constructors.flat_map(|it| it.fields).filter_map(|it| it.name).collect();
    labels.sort();
    labels.dedup();
    labels
        .into_iter()
        .map(|label| Unit::Selector(label, globals.names.values[label].span))
        .collect()
}

/// The passes over one module.
struct Passes<'p, 'a, R> {
    globals: &'p mut Globals<'a>,
    store: &'p mut OpenStore,
    solvers: &'p mut Solvers,
    trials: &'p mut Trials,
    options: &'p Options,
    read: R,
    /// Whether something wrong may have been meant to settle a shared variable.
    has_gaps: bool,
}

impl<'a, R: Reader<'a>> Passes<'_, 'a, R> {
    fn module(&mut self, module: &'a Module<'a>, bytes: usize) -> Interface {
        let instances = self.declare(module, Author::User, bytes);
        let mut latest = Inferred::default();
        if self.options.derivation {
            selectors(module, self.globals)
                .into_iter()
                .for_each(|unit| _ = self.alone(unit, &mut latest));
        }
        let shared: Vec<Unit> =
            units(module, &instances).filter(|&unit| !self.alone(unit, &mut latest)).collect();
        if !shared.is_empty() {
            self.together(&shared, self.has_gaps || module.has_gaps);
        }
        let interface = interface::close(module, self.globals, self.store, self.solvers);
        module.queries.iter().for_each(|query| _ = self.alone(Unit::Query(query), &mut latest));
        interface
    }

    fn declare(
        &mut self,
        module: &'a Module<'a>,
        author: Author,
        bytes: usize,
    ) -> Vec<Instance<'a>> {
        let (mut inferred, instances) =
            decl::declare(self.globals, self.store, self.solvers, module, author);
        self.hand_over(&mut inferred, bytes);
        instances
    }

    /// Checks `unit` with scratch types of its own. It fails if the unit shares a variable with others.
    /// Its result replaces that in `inferred`, whose memory it uses.
    fn alone(&mut self, unit: Unit<'_, 'a>, inferred: &mut Inferred<'a>) -> bool {
        let mark = self.store.mark();
        let mut group = Group::new(self.globals, self.store, self.solvers, self.options);
        group.reuse(inferred);
        let is_alone = group.alone(unit);
        *inferred = group.finish();
        if !is_alone {
            self.store.rewind(mark, &mut []);
            self.share(unit);
            return false;
        }
        let (names, mut types) = types_of(&[unit], inferred);
        let is_costly = self.solvers.is_worth_keeping();
        self.has_gaps |= !inferred.declarations.iter().all(|it| it.1.is_sound())
            && unit.may_use_shared(self.globals);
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
        let mut inferred = Group::new(self.globals, self.store, self.solvers, self.options)
            .together(units, has_gaps);
        let (names, types) = types_of(units, &inferred);
        self.hand_over(&mut inferred, units.iter().map(|unit| unit.bytes()).sum());
        self.publish(&names, &types);
    }

    fn publish(&mut self, names: &[ValueId], types: &[Type]) {
        names
            .iter()
            .zip(types)
            .for_each(|(&name, &ty)| self.globals.values.set(name, Variable::Typed(ty)));
    }

    /// Reading has a budget of its own, and leaves no proofs.
    fn hand_over(&mut self, inferred: &mut Inferred<'a>, bytes: usize) {
        let was_recording = self.store.proofs.set_recording(false);
        self.solvers.begin(self.store, bytes);
        (self.read)(self.globals, inferred, self.store, self.trials);
        self.solvers.end(self.store);
        self.store.proofs.set_recording(was_recording);
    }
}

/// The top-level variables of `units` that have been given a type, and those types.
fn types_of(units: &[Unit<'_, '_>], inferred: &Inferred<'_>) -> (SmallVec<[ValueId; 4]>, Types) {
    let names = units.iter().flat_map(|unit| unit.names());
    let typed = names.filter_map(|name| match inferred.locals.values.get(&name)? {
        Local::Typed(typing) => Some((name, typing.ty)),
        Local::Withdrawn(_) | Local::Absent => None,
    });
    typed.unzip()
}
