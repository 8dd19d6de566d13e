//! The bodies of each module, one unit after another.

use super::ahead::Ahead;
use super::units::{selectors, units};
use super::worker::{Worker, types_of};
use super::{Declared, Reader};
use crate::globals::Variable;
use crate::result::Inferred;
use crate::term::{Group, Trials, Unit};
use crate::{Interface, Options, interface};

pub(super) struct Bodies<'p, 'b, 'a, R> {
    pub worker: &'p mut Worker<'a>,
    pub ahead: Ahead<'b>,
    pub trials: &'p mut Trials,
    pub read: R,
    /// Whether something wrong in this module may have been meant to settle a shared variable.
    pub has_gaps: bool,
}

impl<'a, R: Reader<'a>> Bodies<'_, '_, 'a, R> {
    pub fn module(
        &mut self,
        Declared { module, instances, setting, options }: &Declared<'a>,
    ) -> Interface {
        self.worker.enter(setting);
        self.worker.store.proofs.set_recording(options.records_proofs());
        self.has_gaps = module.has_gaps;
        let (mut latest, mut shared) = (Inferred::default(), Vec::new());
        if options.derivation {
            for unit in selectors(module, &self.worker.globals) {
                self.alone(unit, options, &mut latest);
            }
        }
        for unit in units(module, instances) {
            // Completion wants no errors, so most bodies need no look. It has an index, so no scouts.
            let globals = &self.worker.globals;
            if let Some(focus) = globals.names.survey.focus
                && !unit.bears_on(focus, globals)
                && (shared.is_empty() || !unit.may_use_shared(globals))
            {
                continue;
            }
            if !self.ahead.adopt_next(self.worker) && !self.alone(unit, options, &mut latest) {
                shared.push(unit);
            }
        }
        if !shared.is_empty() {
            self.together(&shared, options);
        }
        let Worker { globals, store, solvers } = self.worker;
        let interface = interface::close(module, globals, store, solvers);
        module
            .queries
            .iter()
            .for_each(|query| _ = self.alone(Unit::Query(query), options, &mut latest));
        interface
    }

    /// Checks `unit` with scratch types of its own. It fails if the unit shares a variable with others.
    fn alone(
        &mut self,
        unit: Unit<'_, 'a>,
        options: &Options,
        inferred: &mut Inferred<'a>,
    ) -> bool {
        let (first, mark) = (self.worker.store.next_type(), self.worker.store.mark());
        if !self.worker.infer(unit, options, inferred) {
            self.worker.store.rewind(mark, &mut []);
            self.share(unit);
            return false;
        }
        let (names, mut types) = types_of(&[unit], inferred);
        let is_costly = self.worker.solvers.is_worth_keeping();
        self.has_gaps |= !inferred.is_sound() && unit.may_use_shared(&self.worker.globals);
        let is_referred_to =
            options.records_proofs() || options.typed_spans || !inferred.queries.is_empty();
        self.hand_over(inferred, unit.bytes());
        if !is_costly && !is_referred_to {
            self.worker.store.rewind(mark, &mut types);
        }
        self.worker.publish(&names, &types);
        self.ahead.tell(&self.worker.store, first, names, &types);
        true
    }

    fn share(&mut self, unit: Unit<'_, 'a>) {
        let values = &mut self.worker.globals.values;
        for name in unit.names() {
            if values.signature(name).is_none() {
                values.set(name, Variable::Shared);
            }
        }
    }

    fn together(&mut self, units: &[Unit<'_, 'a>], options: &Options) {
        let Worker { globals, store, solvers } = self.worker;
        store.mark();
        for name in units.iter().flat_map(|unit| unit.names()) {
            if let Variable::Shared = globals.values.variable(name) {
                globals.values.set(name, Variable::Absent);
            }
        }
        let mut inferred =
            Group::new(globals, store, solvers, options).together(units, self.has_gaps);
        let (names, types) = types_of(units, &inferred);
        self.hand_over(&mut inferred, units.iter().map(|unit| unit.bytes()).sum());
        self.worker.publish(&names, &types);
    }

    fn hand_over(&mut self, inferred: &mut Inferred<'a>, bytes: usize) {
        self.worker
            .reading(bytes, |globals, store| (self.read)(globals, inferred, store, self.trials));
    }
}
