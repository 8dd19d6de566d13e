//! Using more threads, with no effect on the output.
//!
//! One thread, the *leader*, goes through every unit in order, as it would alone. Each other is a
//! *scout*, with a fork of the store. It takes a batch of units that the leader has yet to reach, in
//! the same module or a later one, and passes on the types of those that are plainly right: they have
//! no error or warning, and needed little work. Such a unit would have left the leader nothing but its
//! types. The leader checks any other itself, so all that depends on order happens on one thread.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::{mem, thread};

use tyfam_base::{Threads, spawn_beside};
use tyfam_types::{Parcel, Store, Type};

use super::units::units;
use super::worker::{Names, Worker, types_of};
use super::{Declared, Effort};
use crate::Findings;
use crate::globals::Variable;
use crate::result::Inferred;
use crate::solvers::Solvers;
use crate::term::Unit;

/// Stands in for the readers of results, on a scout's thread.
pub trait Screen {
    /// For a module that allows so much `fuel`.
    fn new(fuel: u64) -> Self;

    /// Whether they would have nothing to say about this result, which has no error.
    fn passes(&mut self, found: Findings<'_, '_>, store: &mut Store) -> bool;
}

/// For readers that must see everything.
impl Screen for () {
    fn new(_: u64) {}

    fn passes(&mut self, _: Findings<'_, '_>, _: &mut Store) -> bool {
        false
    }
}

/// About a tenth of a millisecond of work.
const BATCH_BYTES: usize = 4 << 10;

/// A scout that is fewer batches ahead than this leaves every other one to the leader.
const COMFORTABLE_LEAD: usize = 3;

/// One that is further ahead waits, as it would lack too many of the types that it needs.
const LONGEST_LEAD: usize = 32;

/// A scout leaves the rest of a batch once so many of its units have needed too much work. The
/// leader may have remembered their results, and would wait for nothing.
const MOST_STARVED: usize = 2;

/// The inferred types of one unit.
struct Typed {
    names: Names,
    types: Parcel,
}

/// The types that the leader has gained in one batch.
type News = Arc<Vec<Typed>>;

struct Batch<'u, 'a> {
    module: &'u Declared<'a>,
    units: Vec<Unit<'u, 'a>>,
}

/// For each unit of a batch, its types if a scout has passed it. The scout holds the lock while it works.
type Slot = Mutex<Vec<Option<(Typed, Effort)>>>;

struct Board {
    slots: Vec<Slot>,
    /// The number of units in each batch.
    sizes: Vec<usize>,
    /// The first batch that the leader has not begun.
    reached: AtomicUsize,
    /// The first batch that no scout has taken or passed over.
    unclaimed: AtomicUsize,
    /// The types before this one are in every store.
    fork: Type,
}

/// Runs `lead`, while as many scouts as are worth their start go ahead of it.
pub(super) fn with_scouts<'a, S: Screen, R>(
    leader: &mut Worker<'a>,
    modules: &[Declared<'a>],
    threads: Threads,
    lead: impl FnOnce(&mut Worker<'a>, Ahead<'_>) -> R,
) -> R {
    // What is recorded refers to the types of one store.
    let records = modules.iter().any(|it| it.options.records_proofs() || it.options.typed_spans);
    let batches = if records || threads == Threads::ONE { Vec::new() } else { batches(modules) };
    let scouts = threads.for_bytes(batches.len() * BATCH_BYTES) - 1;
    let (sizes, fork) =
        (batches.iter().map(|it| it.units.len()).collect(), leader.store.next_type());
    let slots = batches.iter().map(|_| Slot::default()).collect();
    let board = &Board { slots, sizes, reached: 0.into(), unclaimed: 0.into(), fork };
    if scouts == 0 {
        return lead(leader, Ahead::new(board, Vec::new()));
    }
    thread::scope(|scope| {
        let start = |_| {
            let (solvers, (sender, news)) = (Solvers::frugal(leader.solvers.is_eager), channel());
            let worker =
                Worker { globals: leader.globals.clone(), store: leader.store.fork(), solvers };
            let (scout, batches) = (Scout { worker, board, news }, &batches);
            Some((spawn_beside(scope, move || scout.run::<S>(batches))?, sender))
        };
        let (handles, senders): (Vec<_>, Vec<_>) = (0..scouts).filter_map(start).unzip();
        let result = lead(leader, Ahead::new(board, senders));
        // If a scout has panicked, the leader has checked that batch itself.
        handles.into_iter().for_each(|it| _ = it.join());
        result
    })
}

fn batches<'u, 'a>(modules: &'u [Declared<'a>]) -> Vec<Batch<'u, 'a>> {
    let mut batches = Vec::new();
    for module in modules {
        let mut room = 0usize;
        for unit in units(module.module, &module.instances) {
            if room == 0 {
                room = BATCH_BYTES;
                batches.push(Batch { module, units: Vec::new() });
            }
            room = room.saturating_sub(unit.bytes());
            batches.last_mut().into_iter().for_each(|batch| batch.units.push(unit));
        }
    }
    batches
}

/// The leader's side.
pub(super) struct Ahead<'b> {
    board: &'b Board,
    scouts: Vec<Sender<News>>,
    /// For the rest of the current batch.
    passed: std::vec::IntoIter<Option<(Typed, Effort)>>,
    units_left: usize,
    news: Vec<Typed>,
}

impl<'b> Ahead<'b> {
    fn new(board: &'b Board, scouts: Vec<Sender<News>>) -> Ahead<'b> {
        Ahead { board, scouts, passed: Default::default(), units_left: 0, news: Vec::new() }
    }

    /// Moves on to the next unit. If a scout has passed that, this publishes its types and says so.
    #[inline]
    pub fn adopt_next(&mut self, leader: &mut Worker<'_>) -> bool {
        if self.scouts.is_empty() {
            return false;
        }
        if self.units_left == 0 {
            self.begin_batch();
        }
        self.units_left -= 1;
        let Some((typed, effort)) = self.passed.next().flatten() else { return false };
        typed.publish(leader);
        leader.solvers.credit(effort);
        // With one scout, only that could want to know, and it does.
        self.news.extend((self.scouts.len() > 1).then_some(typed));
        true
    }

    fn begin_batch(&mut self) {
        let (batch, news) =
            (self.board.reached.fetch_add(1, Relaxed), Arc::new(mem::take(&mut self.news)));
        self.scouts.iter().for_each(|scout| _ = scout.send(news.clone()));
        let passed = self.board.slots[batch].lock().map(|mut it| mem::take(&mut *it));
        (self.passed, self.units_left) =
            (passed.unwrap_or_default().into_iter(), self.board.sizes[batch]);
    }

    /// The leader has given `types` to `names`, in a unit that began at the type `first`.
    #[inline]
    pub fn tell(&mut self, store: &Store, first: Type, names: Names, types: &[Type]) {
        if !self.scouts.is_empty() && !names.is_empty() {
            self.news.extend(Typed::pack(store, self.board.fork..first, names, types));
        }
    }
}

impl Typed {
    fn pack(store: &Store, others: Range<Type>, names: Names, types: &[Type]) -> Option<Typed> {
        Some(Typed { names, types: store.pack(others, types)? })
    }

    fn publish(&self, worker: &mut Worker<'_>) {
        let types = worker.store.unpack(&self.types);
        worker.publish(&self.names, &types);
    }
}

struct Scout<'b, 'a> {
    worker: Worker<'a>,
    board: &'b Board,
    news: Receiver<News>,
}

impl<'a> Scout<'_, 'a> {
    fn run<S: Screen>(mut self, batches: &[Batch<'_, 'a>]) {
        let (mut inferred, mut current): (_, Option<(&Declared, S)>) = (Inferred::default(), None);
        while let Some(number) = self.claim() {
            let (Batch { module, units }, Ok(mut slot)) =
                (&batches[number], self.board.slots[number].lock())
            else {
                return;
            };
            current.take_if(|it| !std::ptr::eq(it.0, *module));
            let (_, screen) = current.get_or_insert_with(|| {
                self.worker.enter(&module.setting);
                (module, S::new(module.options.fuel))
            });
            let mut starved = 0;
            for &unit in units {
                // Once the leader is here, it does the rest itself rather than wait.
                if starved == MOST_STARVED || self.board.reached.load(Relaxed) > number {
                    break;
                }
                slot.push(self.attempt(unit, module, screen, &mut inferred));
                starved += usize::from(self.worker.solvers.was_cut_short);
            }
        }
    }

    /// The batch to work on next, once the news is in.
    fn claim(&mut self) -> Option<usize> {
        let Board { reached, unclaimed, .. } = self.board;
        while unclaimed.load(Relaxed) > reached.load(Relaxed) + LONGEST_LEAD {
            let news = self.news.recv().ok()?;
            self.hear(&news);
        }
        while let Ok(news) = self.news.try_recv() {
            self.hear(&news);
        }
        let reached = reached.load(Relaxed);
        let after =
            |next: usize| next.max(reached) + if next < reached + COMFORTABLE_LEAD { 2 } else { 1 };
        let number =
            unclaimed.fetch_update(Relaxed, Relaxed, |next| Some(after(next))).ok()?.max(reached);
        (number < self.board.slots.len()).then_some(number)
    }

    fn hear(&mut self, news: &[Typed]) {
        for typed in news {
            if typed.names.iter().any(|&name| self.worker.globals.values.ty(name).is_none()) {
                typed.publish(&mut self.worker);
            }
        }
    }

    /// A variable whose type the scout lacks counts as wrong, so a unit that uses one never passes.
    fn attempt(
        &mut self,
        unit: Unit<'_, 'a>,
        module: &Declared<'a>,
        screen: &mut impl Screen,
        inferred: &mut Inferred<'a>,
    ) -> Option<(Typed, Effort)> {
        let worker = &mut self.worker;
        if let Unit::Bindings(group, _) = unit
            && group
                .mentions
                .iter()
                .any(|&it| matches!(worker.globals.values.variable(it), Variable::Absent))
        {
            return None;
        }
        let (first, mark, before) =
            (worker.store.next_type(), worker.store.mark(), worker.solvers.effort());
        let is_right = worker.infer(unit, &module.options, inferred)
            && inferred.is_sound()
            && inferred.notes.holes.is_empty()
            && worker.solvers.starvation().is_none()
            && worker.reading(unit.bytes(), |globals, store| {
                screen.passes(Findings { globals, inferred }, store) && !store.is_exhausted()
            });
        let (names, mut types) =
            if is_right { types_of(&[unit], inferred) } else { Default::default() };
        worker.store.rewind(mark, &mut types);
        worker.publish(&names, &types);
        let typed = Typed::pack(&worker.store, self.board.fork..first, names, &types)
            .filter(|_| is_right)?;
        let after = worker.solvers.effort();
        Some((typed, Effort { steps: after.steps - before.steps, work: after.work - before.work }))
    }
}
