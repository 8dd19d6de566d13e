//! Telling recursive dictionaries from circular arguments.
//!
//! An instance builds its dictionary before it looks at its premises, so a cycle through one is
//! productive. That fails if the cycle takes the dictionary apart again or yields a coercion.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_types::{IdVec, Proof, ProofStep};

use crate::Rejection;

type Steps = IdVec<Proof, ProofStep>;

pub fn is_cyclic(steps: &Steps, component: &[Proof]) -> bool {
    match *component {
        [only] => steps[only].premises().any(|premise| premise == only),
        _ => true,
    }
}

/// Cuts a cyclic component at its instances, and orders it so that every other step follows its
/// premises. Every step of the component is on a cycle, so each must be one that builds.
pub fn untie(steps: &Steps, component: &[Proof]) -> Result<Vec<Proof>, Rejection> {
    use ProofStep::{Cast, Hole, Instance, Tuple};
    let builds =
        |proof: Proof| matches!(steps[proof], Instance(..) | Tuple(..) | Cast(..) | Hole(_));
    if let Some(&culprit) = component.iter().find(|&&proof| !builds(proof)) {
        return Err(Rejection::Circular(culprit));
    }
    let members: &FxHashSet<Proof> = &component.iter().copied().collect();
    let uncut = |proof: Proof| {
        let is_cut = matches!(steps[proof], Instance(..));
        steps[proof].premises().filter(move |premise| !is_cut && members.contains(premise))
    };
    let single = |part: Vec<Proof>| match part[..] {
        [only] if uncut(only).all(|premise| premise != only) => Ok(only),
        _ => Err(Rejection::Circular(part[0])),
    };
    components(component.iter().copied(), uncut).into_iter().map(single).collect()
}

/// The strongly connected components that `roots` reach, each after those that it points to.
///
/// This is Gabow's path-based algorithm, with a stack of tasks in place of recursion.
pub fn components<Edges: Iterator<Item = Proof>>(
    roots: impl Iterator<Item = Proof>,
    edges: impl Fn(Proof) -> Edges,
) -> Vec<Vec<Proof>> {
    enum Task {
        Enter(Proof),
        Leave(usize),
    }
    let mut tasks: Vec<Task> = roots.map(Task::Enter).collect();
    // The steps whose component is unfinished, and the positions there at which a component starts.
    let (mut open, mut starts) = (Vec::new(), Vec::new());
    // Where each visited step is in `open`, for as long as it is there.
    let mut positions: FxHashMap<Proof, Option<usize>> = FxHashMap::default();
    let mut finished = Vec::new();
    while let Some(task) = tasks.pop() {
        match task {
            Task::Enter(proof) => match positions.get(&proof) {
                None => {
                    positions.insert(proof, Some(open.len()));
                    starts.push(open.len());
                    tasks.push(Task::Leave(open.len()));
                    tasks.extend(edges(proof).map(Task::Enter));
                    open.push(proof);
                }
                Some(&Some(position)) => {
                    while starts.pop_if(|start| *start > position).is_some() {}
                }
                Some(None) => {}
            },
            Task::Leave(position) => {
                if starts.pop_if(|start| *start == position).is_some() {
                    let component: Vec<Proof> = open.drain(position..).collect();
                    positions.extend(component.iter().map(|&proof| (proof, None)));
                    finished.push(component);
                }
            }
        }
    }
    finished
}
