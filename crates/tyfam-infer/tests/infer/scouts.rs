//! What other threads take off the hands of the first.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use bumpalo::Bump;
use tyfam_base::{Interner, Threads};
use tyfam_infer::{Findings, Options, Schedule, Screen};
use tyfam_resolve::References;
use tyfam_types::{OpenStore, Store};

static SCREENED: AtomicUsize = AtomicUsize::new(0);

struct Counter;

impl Screen for Counter {
    fn new(_: u64) -> Counter {
        Counter
    }

    fn passes(&mut self, _: Findings<'_, '_>, _: &mut Store) -> bool {
        SCREENED.fetch_add(1, Relaxed);
        true
    }
}

#[test]
fn each_unit_is_read_or_screened_and_each_wrong_one_is_read() {
    const COUNT: usize = 3_000;
    let binding =
        |n| format!("function{n} x = (x, not {})\n", if n % 10 == 0 { "'x'" } else { "True" });
    let source: String = (0..COUNT).map(binding).collect();
    let (arena, mut names, options) = (Bump::new(), Interner::default(), Options::default());
    let (module, _) = tyfam_syntax::parse(&source, &arena, &mut names);
    let (program, _) = tyfam_resolve::resolve(&module, &arena, &mut names, References::Skip);
    let mut schedule = Schedule::new(&program.names, OpenStore::new(names), &options);
    schedule.library(&program.builtins, |_, _, _, _| {});
    schedule.declare(&program.module, source.len(), &options, |_, _, _, _| {});

    let (mut read, mut wrong) = (0, 0);
    let threads = Threads::AtMost(NonZero::new(2).unwrap());
    let interfaces = schedule.bodies::<Counter>(threads, |_, inferred, _, _| {
        // The scout gets a turn, however the system schedules the two threads.
        while SCREENED.load(Relaxed) == 0 {
            std::thread::yield_now();
        }
        (read, wrong) = (read + 1, wrong + usize::from(!inferred.is_sound()));
    });
    assert!(read < COUNT);
    assert_eq!((read + SCREENED.load(Relaxed), wrong), (COUNT, COUNT / 10));
    assert_eq!(interfaces[0].bindings.len(), COUNT - wrong);
}
