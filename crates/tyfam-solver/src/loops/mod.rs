//! Goals that recur inside their own solution.
//!
//! Fuel would stop them too, but only after a million steps. So once a search is deep, a few of its
//! open goals are *probed*: each is generalised, and solved for a few steps with its variables
//! unknown. If that meets an instance of the general goal, then every instance leads to another.
//!
//! ```text
//! F [a] = F [[a]]      F [[[Int]]] generalises to F [a], which needs F [[a]]
//! ```
//!
//! A probe that proves nothing changes nothing, so a long search that ends is never cut short.

mod instances;
mod reductions;

use rustc_hash::FxHashMap;
use tyfam_types::{Flags, Level, PatternVars, RigidRole, Store, TyCon, Type, Types, View, deep};

use crate::context::Context;

/// A goal that needs itself, or an instance of itself.
#[derive(Clone, Debug)]
pub struct Cycle {
    /// A family application or a class constraint. Its variables stand for any type.
    pub goal: Type,
    /// The way round: each application with what it reduces to, or each constraint with the premise
    /// that follows it. It is empty if the way is long.
    pub steps: Vec<(Type, Type)>,
    /// A family that could drop the argument with the recursive call, but only once another
    /// argument has been reduced.
    pub strict_in: Option<TyCon>,
}

/// Watches the open goals of one search, by remembering those at depths 16, 32, 64 and so on.
#[derive(Default)]
pub(crate) struct Landmarks(Vec<Landmark>);

#[derive(Clone, Copy)]
struct Landmark {
    goal: Type,
    is_probed: bool,
}

/// Most searches stay shallower than this, and so pay nothing.
const FIRST_LANDMARK: u32 = 16;
/// GHC gives up at a depth of 200, so no program that it accepts is ever probed.
const FIRST_PROBE: u32 = 256;
/// How deep to keep a goal when generalising it, from the most general on. The last is deeper than
/// any pattern that people write.
const CUTS: [u32; 6] = [0, 1, 2, 4, 8, 32];

impl Landmarks {
    /// The loop that a reduction is known to be in, when it reaches `family args` at this `depth`.
    #[inline(always)]
    pub fn reduction_loop(
        &mut self,
        store: &mut Store,
        depth: u32,
        family: TyCon,
        args: &[Type],
    ) -> Option<Box<Cycle>> {
        if depth < FIRST_LANDMARK {
            return None;
        }
        if depth.is_power_of_two() {
            let due = self.mark(depth, store.family(family, args));
            // A probe costs in proportion to its cut, and so stays a small part of the search.
            return reductions::find_cycle(store, due, depth / FIRST_PROBE).map(Box::new);
        }
        let goal = self.above(depth)?;
        let View::Family(other, others) = store.view(goal) else { return None };
        (other == family && store[others].iter().eq(args)).then(|| {
            let long_way = Cycle { goal, steps: Vec::new(), strict_in: None };
            Box::new(reductions::find_cycle(store, vec![goal], u32::MAX).unwrap_or(long_way))
        })
    }

    /// The loop that a search for instances is known to be in, when it reaches `goal` at this `depth`.
    pub fn instance_loop(&mut self, cx: &mut Context<'_>, depth: u32, goal: Type) -> Option<Cycle> {
        if depth < FIRST_LANDMARK || !depth.is_power_of_two() {
            return None;
        }
        let due = self.mark(depth, goal);
        cx.silently(|cx| instances::find_cycle(cx, due))
    }

    fn slot(depth: u32) -> usize {
        (depth / FIRST_LANDMARK).ilog2() as usize
    }

    /// The nearest landmark above a goal at `depth`.
    fn above(&self, depth: u32) -> Option<Type> {
        self.0.get(Landmarks::slot(depth)).map(|landmark| landmark.goal)
    }

    /// Makes `goal` the landmark at `depth`, a power of two. If the search has never been so deep,
    /// returns the goals above it that are worth a probe.
    fn mark(&mut self, depth: u32, goal: Type) -> Vec<Type> {
        let new = Landmark { goal, is_probed: false };
        if let Some(landmark) = self.0.get_mut(Landmarks::slot(depth)) {
            *landmark = new;
            return Vec::new();
        }
        let due = self.0.iter_mut().filter(|_| depth >= FIRST_PROBE);
        let due =
            due.filter_map(|it| (!std::mem::replace(&mut it.is_probed, true)).then_some(it.goal));
        let due = due.collect();
        self.0.resize(Landmarks::slot(depth) + 1, new);
        due
    }
}

/// A goal with its deeper parts replaced by variables.
#[derive(Clone, Copy)]
struct Pattern {
    vars: PatternVars,
    goal: Type,
}

impl Pattern {
    fn new(store: &mut Store, goal: Type, cut: u32) -> Pattern {
        let mut cutter = Cutter { store, vars: Vec::new(), done: FxHashMap::default() };
        let mut goal = [cutter.parts(goal, cut)];
        let vars = cutter.vars;
        Pattern { vars: store.pattern_vars(&vars, &mut goal), goal: goal[0] }
    }
}

struct Cutter<'s> {
    store: &'s mut Store,
    vars: Vec<Type>,
    done: FxHashMap<(Type, u32), Type>,
}

impl Cutter<'_> {
    fn parts(&mut self, ty: Type, depth: u32) -> Type {
        let children = self.store.copy(self.store.children(ty));
        let children: Types = children.into_iter().map(|it| deep(|| self.cut(it, depth))).collect();
        self.store.with_children(ty, &children)
    }

    fn cut(&mut self, ty: Type, depth: u32) -> Type {
        let is_open = self.store.is_variable(ty) || self.store.is_family(ty);
        let depth = if is_open || self.store.has(ty, Flags::FORALL) { 0 } else { depth };
        if let Some(&known) = self.done.get(&(ty, depth)) {
            return known;
        }
        let result = match depth {
            0 => *self.vars.push_mut(unknown_like(self.store, ty)),
            _ => self.parts(ty, depth - 1),
        };
        self.done.insert((ty, depth), result);
        result
    }
}

/// A new variable that could stand where `ty` does.
fn unknown_like(store: &mut Store, ty: Type) -> Type {
    let kind = store.kind_of(ty);
    store.new_rigid(None, kind, Level::OUTERMOST, RigidRole::Inferred)
}

/// Each of `goals` with each depth to cut it at, in the order to probe them.
fn attempts(goals: Vec<Type>) -> impl Iterator<Item = (Type, u32)> {
    goals.into_iter().flat_map(|goal| CUTS.map(|cut| (goal, cut)))
}
