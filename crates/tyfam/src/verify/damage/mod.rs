//! Spoils the Core of the examples, and sees the kernel reject it.
//!
//! Not all damage makes Core ill typed: `sym` of `a ~ a` changes nothing, and nothing looks at the
//! type of a scrutinee that only `_` matches. But a term has only one type, and a proof one claim.
//! So each kind of damage here surely changes that, at a place whose context dictates it.

mod changes;
mod places;

use std::path::Path;

use fastrand::Rng;
use tyfam_base::ModuleId;
use tyfam_core::{Item, Program};
use tyfam_kernel::{Fault, Kernel};

use self::changes::DAMAGES;
use self::places::Places;
use crate::Options;
use crate::files::{self, File};
use crate::source::Source;

/// For each example and each kind of damage.
const TRIALS: usize = 6;

/// The Core of each declaration without an error.
fn elaborate(path: &Path) -> (Program, Vec<Item>) {
    let file = File::new(None, std::fs::read(path).unwrap());
    let mut program = files::Program { files: vec![file], named: vec![(0, 0)] };
    let source = Source::of_program(&mut program, &[]);
    let mut checked = crate::pipeline::run(&program, &source, &Options::new().core(true));
    let items = checked.modules.swap_remove(0).core.into_iter().flat_map(|it| it.items.unwrap());
    (checked.core.unwrap().program, items.collect())
}

#[test]
fn damaged_core_is_rejected() {
    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples");
    let mut paths = Vec::from_iter(examples.read_dir().unwrap().map(|it| it.unwrap().path()));
    paths.retain(|it| it.extension().is_some_and(|it| it == "tf"));
    paths.sort();
    let (mut rng, mut counts) = (Rng::with_seed(0), DAMAGES.map(|(name, _)| (name, 0)));
    for path in paths {
        let (original, items) = elaborate(&path);
        let mut kernel = Kernel::new(&original);
        items.iter().for_each(|item| kernel.item(ModuleId::nth(0), item).unwrap());
        let mut items = Vec::from_iter(items.iter().map(|it| (it, Places::of(&original, it))));
        for ((name, damage), (_, count)) in DAMAGES.into_iter().zip(&mut counts) {
            rng.shuffle(&mut items);
            let mut program = original.clone();
            let trial = |(item, places): &(&Item, Places)| {
                damage(&mut program, places, &mut rng)?;
                let verdict = Kernel::new(&program).item(ModuleId::nth(0), item);
                let fault = verdict.err().map(|it| it.fault);
                // No damage makes a cycle, so that would be a rejection for the wrong reason.
                assert!(
                    !matches!(fault, None | Some(Fault::Circular)),
                    "{name}: {path:?} {item:?}"
                );
                program.clone_from(&original);
                Some(())
            };
            *count += items.iter().filter_map(trial).take(TRIALS).count();
        }
    }
    println!("{counts:?}");
    assert!(counts.iter().all(|it| it.1 > 0), "some damage found no place");
}
