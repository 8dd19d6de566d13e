//! From the solver's record of ids to steps with names and text.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::Span;
use tyfam_solver::{Rule, TreeNode};
use tyfam_types::{Predicate, Printer, ScopeId, Store, Style, Type};

use super::{Implication, Step, Trace};
use crate::source::located;

/// Each step repeats every constraint, so both one type and the whole trace need a bound.
const TYPE_BYTES: usize = 1_000;
const TRACE_BYTES: usize = 8 << 20;

impl Trace {
    /// `origins` says where each implication comes from, and how to name that.
    pub(crate) fn new(
        store: &mut Store,
        trace: &tyfam_solver::Trace,
        origins: &[(ScopeId, Span, String)],
    ) -> Trace {
        let mut narrator = Narrator {
            store,
            printer: Printer::new(Style::Solver).with_budget(TYPE_BYTES),
            origins: origins.iter().map(|(scope, span, name)| (*scope, (*span, &**name))).collect(),
            nodes: FxHashMap::default(),
            residuals: FxHashMap::default(),
            accounted_for: FxHashSet::default(),
            previous: None,
            ids: FxHashMap::default(),
            printed: 0,
        };
        narrator.reserve_names(trace);
        let narrate = |step| (narrator.printed < TRACE_BYTES).then(|| narrator.step(step));
        let steps: Vec<Step> = trace.steps.iter().map_while(narrate).collect();
        Trace { is_cut_short: trace.is_cut_short || steps.len() < trace.steps.len(), steps }
    }
}

/// It zonks no constraint: each step shows the types as they were then.
pub(super) struct Narrator<'a> {
    pub store: &'a mut Store,
    printer: Printer,
    origins: FxHashMap<ScopeId, (Span, &'a str)>,
    /// Each implication as it was last emitted.
    pub nodes: FxHashMap<ScopeId, &'a TreeNode>,
    /// The wanteds of each implication after its latest step.
    pub residuals: FxHashMap<ScopeId, &'a [Predicate]>,
    /// The variables whose instantiation has been shown.
    pub accounted_for: FxHashSet<Type>,
    pub previous: Option<&'a tyfam_solver::Step>,
    ids: FxHashMap<ScopeId, usize>,
    printed: usize,
}

impl<'a> Narrator<'a> {
    /// Lets the user's variables keep their names, the outermost first.
    fn reserve_names(&mut self, trace: &tyfam_solver::Trace) {
        let nodes = || trace.steps.iter().flat_map(|step| &step.tree);
        let skolems = nodes().flat_map(|node| &self.store.scopes[node.scope].skolems).copied();
        let first = trace.steps.first().map(|step| (&step.givens, &step.wanteds));
        let lists = first.into_iter().chain(nodes().map(|it| (&it.givens, &it.wanteds)));
        let predicates = lists.flat_map(|(givens, wanteds)| givens.iter().chain(wanteds));
        for ty in skolems.chain(predicates.flat_map(|predicate| predicate.types())) {
            self.printer.reserve(self.store, ty);
        }
    }

    fn step(&mut self, step: &'a tyfam_solver::Step) -> Step {
        let rule = match (step.rule, step.change) {
            // That the solver had this one in its cache is of no interest.
            (Rule::Recall, Some((from, _))) if self.store.is_variable(from) => Rule::SubstVar,
            (rule, _) => rule,
        };
        let subject = step.subject.map(|subject| self.predicate(subject));
        let change = step.change.map(|(from, to)| (self.ty(from), self.ty(to)));
        let detail = self.detail(step, subject.as_deref().unwrap_or(""), change.as_ref());
        self.residuals.insert(step.scope, &step.wanteds);
        self.previous = Some(step);
        self.printed += detail.len();
        if let (Rule::Unify, Some((var, _))) = (rule, step.change) {
            self.accounted_for.insert(var);
        }
        let tree = step.tree.iter().map(|node| self.implication(node)).collect();
        Step {
            rule: rule.name(),
            summary: rule.summary(),
            detail,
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
        self.residuals.insert(node.scope, &node.wanteds);
        if node.scope != ScopeId::OUTERMOST {
            let next = self.ids.len() + 1;
            self.ids.entry(node.scope).or_insert(next);
        }
        // The root of a tree gets its skolems only afterwards, when its type is generalised.
        let skolems = self.store.scopes[node.scope].skolems.iter().filter(|_| node.depth > 0);
        let skolems = skolems.map(|&skolem| self.printer.ty(self.store, skolem)).collect();
        let origin = self.origins.get(&node.scope).copied();
        Implication {
            id: self.id(node.scope),
            depth: node.depth,
            origin: origin.map(|(_, name)| name.to_owned()),
            span: origin.and_then(|(span, _)| located(span)),
            skolems,
            givens: self.predicates(&node.givens),
            wanteds: self.predicates(&node.wanteds),
        }
    }

    pub fn id(&self, scope: ScopeId) -> usize {
        self.ids.get(&scope).copied().unwrap_or(0)
    }

    pub fn place(&self, scope: ScopeId) -> String {
        super::text::place(self.id(scope), self.origins.get(&scope).map(|&(_, name)| name))
    }

    pub fn predicates(&mut self, predicates: &[Predicate]) -> Vec<String> {
        predicates.iter().map(|&predicate| self.predicate(predicate)).collect()
    }

    fn predicate(&mut self, predicate: Predicate) -> String {
        let text = self.printer.predicate(self.store, predicate);
        self.printed += text.len();
        text
    }

    pub fn ty(&mut self, ty: Type) -> String {
        self.printer.ty(self.store, ty)
    }
}
