//! From the solver's events to a list of steps, each with the constraints that it leaves.

use tyfam_types::{Constraints, Predicate, Proof, ScopeId, Store, Type, deep};

use super::{Entry, Event, Rule};

/// The types in a trace are canonical as of their step, and must be printed without zonking.
#[derive(Default)]
pub struct Trace {
    pub steps: Vec<Step>,
    /// Whether steps were left off because there were too many.
    pub is_cut_short: bool,
    givens: Vec<Entry>,
    wanteds: Vec<Entry>,
    /// Each scope that has been entered, with the givens that were in force before it.
    scopes: Vec<(ScopeId, Vec<Entry>)>,
    focus: Option<Proof>,
    /// How many constraints the steps hold in all.
    weight: usize,
    /// The work of recording. It is not the file's to pay for, or tracing could change a verdict.
    effort: usize,
}

pub struct Step {
    pub rule: Rule,
    pub scope: ScopeId,
    /// The constraint that the rule worked on, as it was before, or the one that it derived.
    pub subject: Option<Predicate>,
    /// A type that the rule replaced or instantiated, and what it became.
    pub change: Option<(Type, Type)>,
    pub givens: Vec<Predicate>,
    pub wanteds: Vec<Predicate>,
    /// For [`Rule::Emit`], the implications, each before those inside it.
    pub tree: Vec<TreeNode>,
}

pub struct TreeNode {
    pub scope: ScopeId,
    /// How many nodes enclose it.
    pub depth: usize,
    pub givens: Vec<Predicate>,
    pub wanteds: Vec<Predicate>,
}

/// Nobody reads more than this, and each step repeats every constraint.
const MOST_STEPS: usize = 5_000;
const MOST_CONSTRAINTS: usize = 500_000;
/// Recording may take about as long as a declaration that spends the default fuel.
const MOST_EFFORT: usize = 1_000_000;
/// Looking through this many constraints costs about one step.
const SCANNED_PER_STEP: usize = 16;

impl Trace {
    pub(super) fn inside(scope: ScopeId) -> Trace {
        Trace { scopes: vec![(scope, Vec::new())], ..Trace::default() }
    }

    pub(super) fn record(&mut self, store: &mut Store, event: Event) {
        if self.is_cut_short {
            return;
        }
        let (description, steps) = store.free_of_charge(|store| self.update(store, event));
        self.effort += steps + (self.givens.len() + self.wanteds.len()) / SCANNED_PER_STEP;
        self.is_cut_short = self.effort > MOST_EFFORT;
        if let Some((rule, subject, change)) = description {
            let scope = self.scopes.last().map_or(ScopeId::OUTERMOST, |it| it.0);
            let predicates = |entries: &[Entry]| entries.iter().map(|entry| entry.1).collect();
            let (givens, wanteds) = (predicates(&self.givens), predicates(&self.wanteds));
            self.push(Step { rule, scope, subject, change, givens, wanteds, tree: Vec::new() });
        }
    }

    pub(super) fn record_tree(
        &mut self,
        store: &mut Store,
        scope: ScopeId,
        constraints: &Constraints,
    ) {
        if self.is_cut_short {
            return;
        }
        let mut tree = Vec::new();
        self.effort +=
            store.free_of_charge(|it| flatten_tree(it, scope, constraints, 0, &mut tree)).1;
        self.effort += tree.iter().map(|it| 1 + it.givens.len() + it.wanteds.len()).sum::<usize>();
        let (givens, wanteds) = (Vec::new(), Vec::new());
        self.wanteds.clear();
        self.push(Step {
            rule: Rule::Emit,
            scope,
            subject: None,
            change: None,
            givens,
            wanteds,
            tree,
        });
    }

    fn push(&mut self, step: Step) {
        self.weight += step.givens.len() + step.wanteds.len();
        self.is_cut_short |= self.steps.len() == MOST_STEPS || self.weight > MOST_CONSTRAINTS;
        if !self.is_cut_short {
            self.steps.push(step);
        }
    }

    /// Brings the constraints up to date, and describes the step if `event` is one.
    fn update(&mut self, store: &mut Store, event: Event) -> Option<Description> {
        match event {
            Event::Enter(scope, givens) => {
                self.scopes.push((scope, self.givens.clone()));
                self.givens.extend(canonical(store, givens));
                let is_implication = !store.scopes[scope].skolems.is_empty()
                    || !store.scopes[scope].givens.is_empty();
                (is_implication || !self.wanteds.is_empty()).then_some((Rule::Enter, None, None))
            }
            Event::Leave => {
                self.givens = self.scopes.pop()?.1;
                self.wanteds.clear();
                None
            }
            Event::Announce(wanteds) => {
                self.wanteds = canonical(store, wanteds);
                None
            }
            Event::Wanteds(rule, wanteds) => {
                let old = std::mem::replace(&mut self.wanteds, canonical(store, wanteds));
                let is_news = !old.iter().map(|it| it.1).eq(self.wanteds.iter().map(|it| it.1));
                (is_news || !matches!(rule, Rule::Solve | Rule::Restore))
                    .then_some((rule, None, None))
            }
            Event::Add(rule, (hole, wanted)) => {
                let wanted = wanted.map(|ty| store.canonical(ty));
                self.wanteds.push((hole, wanted));
                Some((rule, Some(wanted), None))
            }
            Event::Focus(proof) => {
                self.focus = Some(proof);
                let entry = self.entry(proof)?;
                entry.1 = entry.1.map(|ty| store.canonical(ty));
                None
            }
            Event::Rewrite(rule, from, to) => {
                let (from, to) = (store.canonical(from), store.canonical(to));
                let entry = self.entry(self.focus?)?;
                let before = entry.1;
                entry.1 = before.map(|ty| store.replace_subterm(ty, from, to));
                (entry.1 != before).then_some((rule, Some(before), Some((from, to))))
            }
            Event::Rewritten(proof, predicate) => {
                let focus = self.focus.take()?;
                *self.entry(focus)? = (proof, predicate);
                None
            }
            Event::Replace(rule, old, new) => {
                Some((rule, Some(self.replace(old, canonical(store, new))?), None))
            }
            Event::Instantiate(rule, old, var, ty) => {
                let subject = old.and_then(|old| self.replace(old, Vec::new()));
                self.givens = canonical(store, std::mem::take(&mut self.givens));
                self.wanteds = canonical(store, std::mem::take(&mut self.wanteds));
                let ty = if store.is_variable(ty) { ty } else { store.canonical(ty) };
                Some((rule, subject, Some((var, ty))))
            }
            Event::Note(rule, subject) => Some((rule, Some(subject), None)),
        }
    }

    fn entry(&mut self, proof: Proof) -> Option<&mut Entry> {
        self.wanteds.iter_mut().chain(&mut self.givens).find(|entry| entry.0 == proof)
    }

    /// Puts `new` where `old` stood, and returns what `old` said.
    fn replace(&mut self, old: Proof, new: Vec<Entry>) -> Option<Predicate> {
        let (list, at) = [&mut self.wanteds, &mut self.givens].into_iter().find_map(|list| {
            let at = list.iter().position(|entry| entry.0 == old)?;
            Some((list, at))
        })?;
        list.splice(at..=at, new).next().map(|entry| entry.1)
    }
}

/// The rule, subject and change of a [`Step`].
type Description = (Rule, Option<Predicate>, Option<(Type, Type)>);

fn canonical(store: &mut Store, mut entries: Vec<Entry>) -> Vec<Entry> {
    entries.iter_mut().for_each(|entry| entry.1 = entry.1.map(|ty| store.canonical(ty)));
    entries
}

fn flatten_tree(
    store: &mut Store,
    scope: ScopeId,
    constraints: &Constraints,
    depth: usize,
    tree: &mut Vec<TreeNode>,
) {
    let givens = store.scopes[scope].givens.clone();
    let givens = givens
        .iter()
        .map(|&id| store.predicate(store.givens[id].constraint).map(|ty| store.canonical(ty)))
        .collect();
    let wanteds =
        constraints.simple.iter().map(|it| it.predicate.map(|ty| store.canonical(ty))).collect();
    tree.push(TreeNode { scope, depth, givens, wanteds });
    for implication in &constraints.implications {
        deep(|| flatten_tree(store, implication.scope, &implication.wanteds, depth + 1, tree));
    }
}
