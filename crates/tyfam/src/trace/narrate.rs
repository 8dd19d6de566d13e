//! From the solver's record of ids to steps in words.

use rustc_hash::FxHashMap;
use tyfam_base::Span;
use tyfam_solver::{Rule, TreeNode};
use tyfam_types::{Flags, Predicate, Printer, ScopeId, Store, Style, Type};

use super::{Implication, Step, Trace};
use crate::source::located;

/// Each step repeats every constraint, so both one type and the whole trace need a bound.
const TYPE_BYTES: usize = 1_000;
const TRACE_BYTES: usize = 8 << 20;

impl Trace {
    /// `origins` says where each implication comes from, and how to name that.
    pub(crate) fn new(
        store: &Store,
        trace: &tyfam_solver::Trace,
        origins: &[(ScopeId, Span, String)],
    ) -> Trace {
        let mut narrator = Narrator {
            store,
            printer: Printer::new(Style::Solver).with_budget(TYPE_BYTES),
            origins: origins.iter().map(|(scope, span, name)| (*scope, (*span, &**name))).collect(),
            nodes: FxHashMap::default(),
            ids: FxHashMap::default(),
            printed: 0,
        };
        narrator.reserve_names(trace);
        let narrate = |step| (narrator.printed < TRACE_BYTES).then(|| narrator.step(step));
        let steps: Vec<Step> = trace.steps.iter().map_while(narrate).collect();
        Trace { is_cut_short: trace.is_cut_short || steps.len() < trace.steps.len(), steps }
    }
}

/// It never zonks: each step shows the types as they were then.
struct Narrator<'a> {
    store: &'a Store,
    printer: Printer,
    origins: FxHashMap<ScopeId, (Span, &'a str)>,
    /// Each implication as it was last emitted.
    nodes: FxHashMap<ScopeId, &'a TreeNode>,
    ids: FxHashMap<ScopeId, usize>,
    printed: usize,
}

impl<'a> Narrator<'a> {
    /// Lets the user's variables keep their names. All of them are there when solving starts.
    fn reserve_names(&mut self, trace: &tyfam_solver::Trace) {
        let first = trace.steps.first().map(|step| (&step.givens, &step.wanteds));
        let nodes = trace.steps.iter().flat_map(|step| &step.tree);
        for (givens, wanteds) in first.into_iter().chain(nodes.map(|it| (&it.givens, &it.wanteds)))
        {
            let types = givens.iter().chain(wanteds).flat_map(|predicate| predicate.types());
            types.for_each(|ty| self.printer.reserve(self.store, ty));
        }
    }

    fn step(&mut self, step: &'a tyfam_solver::Step) -> Step {
        let tree = step.tree.iter().map(|node| self.implication(node)).collect();
        let subject = step.subject.map(|subject| self.predicate(subject));
        let change = step.change.map(|(from, to)| (self.ty(from), self.ty(to)));
        Step {
            rule: step.rule.name(),
            summary: step.rule.summary(),
            detail: self.detail(step, subject.as_deref().unwrap_or(""), change.as_ref()),
            implication: self.id(step.scope),
            depth: self.nodes.get(&step.scope).map_or(0, |node| node.depth),
            subject,
            change,
            givens: self.predicates(&step.givens),
            wanteds: self.predicates(&step.wanteds),
            tree,
        }
    }

    fn implication(&mut self, node: &'a TreeNode) -> Implication {
        self.nodes.insert(node.scope, node);
        if node.scope != ScopeId::OUTERMOST {
            let next = self.ids.len() + 1;
            self.ids.entry(node.scope).or_insert(next);
        }
        let origin = self.origins.get(&node.scope).copied();
        Implication {
            id: self.id(node.scope),
            depth: node.depth,
            origin: origin.map(|(_, name)| name.to_owned()),
            span: origin.and_then(|(span, _)| located(span)),
            skolems: self.store.scopes[node.scope].skolems.iter().map(|&it| self.ty(it)).collect(),
            givens: self.predicates(&node.givens),
            wanteds: self.predicates(&node.wanteds),
        }
    }

    fn detail(
        &mut self,
        step: &tyfam_solver::Step,
        subject: &str,
        change: Option<&(String, String)>,
    ) -> String {
        let place = self.place(step.scope);
        match (step.rule, change) {
            (Rule::Unify | Rule::Unflatten, Some((var, value))) => format!("{var} := {value}"),
            (_, Some((from, to))) => format!("{from} becomes {to}"),
            (Rule::Enter, _) if self.id(step.scope) != 0 => place,
            (Rule::Float, _) => {
                format!("{subject} floats out of {place}, which has no bearing on it")
            }
            (Rule::Discharge, _) => format!("{place} is discharged: nothing is left in it"),
            (Rule::Postpone, _) => format!("{place} waits until more is known outside it"),
            (Rule::Untouchable, _) => {
                let (var, givens) = (self.outer_variable(step), self.equalities(step));
                let reason = format!("it is from outside {place}, which assumes {givens}");
                format!("{var} is untouchable in {subject}: {reason}")
            }
            (Rule::Escape, _) => {
                let (var, skolem) = (self.outer_variable(step), self.escaping_skolem(step));
                format!(
                    "{subject} cannot float: {var} is from outside {place}, which binds {skolem}"
                )
            }
            _ if subject.is_empty() => String::new(),
            _ => format!("on {subject}"),
        }
    }

    /// A side of the subject that is a flexible variable. Had it been of this level, Unify would
    /// have instantiated it.
    fn outer_variable(&mut self, step: &tyfam_solver::Step) -> String {
        let mut sides = step.subject.into_iter().flat_map(Predicate::types);
        let var = sides.find(|&side| self.store.as_flex(side).is_some());
        var.map_or_else(|| "a variable".to_owned(), |var| self.ty(var))
    }

    fn escaping_skolem(&mut self, step: &tyfam_solver::Step) -> String {
        let (store, level) = (self.store, self.store.scopes[step.scope].level);
        let is_skolem = |part| store.as_rigid(part).is_some() && store.rigid_level(part) >= level;
        let mut sides = step.subject.into_iter().flat_map(Predicate::types);
        let skolem = sides.find_map(|side| store.find(side, Flags::RIGID, is_skolem));
        skolem.map_or_else(|| "one of its variables".to_owned(), |skolem| self.ty(skolem))
    }

    /// The equalities that the step's implication assumes, or else the givens that imply some.
    fn equalities(&mut self, step: &tyfam_solver::Step) -> String {
        let givens = self.nodes.get(&step.scope).map_or(&step.givens, |node| &node.givens);
        let equalities: Vec<_> =
            givens.iter().copied().filter(|it| matches!(it, Predicate::Equal(..))).collect();
        self.predicates(if equalities.is_empty() { givens } else { &equalities }).join(", ")
    }

    fn id(&self, scope: ScopeId) -> usize {
        self.ids.get(&scope).copied().unwrap_or(0)
    }

    fn place(&self, scope: ScopeId) -> String {
        super::text::place(self.id(scope), self.origins.get(&scope).map(|&(_, name)| name))
    }

    fn predicates(&mut self, predicates: &[Predicate]) -> Vec<String> {
        predicates.iter().map(|&predicate| self.predicate(predicate)).collect()
    }

    fn predicate(&mut self, predicate: Predicate) -> String {
        let text = self.printer.predicate(self.store, predicate);
        self.printed += text.len();
        text
    }

    fn ty(&mut self, ty: Type) -> String {
        self.printer.ty(self.store, ty)
    }
}
