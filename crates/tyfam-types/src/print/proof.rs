//! Proofs as terms.
//!
//! | text | step | text | step |
//! |---|---|---|---|
//! | `<t>` | reflexivity | `axiom F[0] @t` | the first equation of `F`, at `t` |
//! | `sym p` | symmetry | `g0` | a given |
//! | `p ; q` | transitivity | `instance (C t) p` | the instance for `C t` |
//! | `p q` | application | `super[0] p` | the first superclass or component |
//! | `F p q` | family congruence | `cast p q` | `p`, carried along the coercion `q` |
//! | `left p`, `right p` | decomposition | `(p, q)` | a tuple of constraints |
//! | `kind p` | the kinds of the sides | `lift @c p` | `c`, by a [law](crate::Law) of a theory |
//!
//! A missing proof is `_`. Steps that are used twice are named by one recursive `let`.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::deep;

use super::{ANYWHERE, APPLICATION, ARGUMENT, Precedence, Printer, is_operator};
use crate::{EquationId, GivenId, InstanceId, Proof, ProofStep, Store, TyCon, Type, View};

impl Printer {
    /// The name of a given. They are numbered in the order that they are first mentioned.
    pub fn given(&mut self, given: GivenId) -> String {
        let next = self.names.givens.len();
        format!("g{}", self.names.givens.entry(given).or_insert(next))
    }

    /// Prints `proof` with its types resolved.
    pub fn proof(&mut self, store: &mut Store, proof: Proof) -> String {
        let mut sharing = Sharing::default();
        let shared = sharing.name_shared_steps(store, proof);
        let mut writer = Writer { printer: self, store, sharing };
        for (index, &step) in shared.iter().enumerate() {
            let opening = if index == 0 { "let" } else { "," };
            writer.push(&format!("{opening} p{} = ", index + 1));
            writer.definition(step, ANYWHERE);
        }
        writer.push(if shared.is_empty() { "" } else { " in " });
        writer.mention(proof, ANYWHERE);
        self.finish()
    }
}

#[derive(Default)]
struct Sharing {
    /// What each hole leads to in the end.
    fillings: FxHashMap<Proof, Option<Proof>>,
    names: FxHashMap<Proof, usize>,
}

impl Sharing {
    /// Numbers the steps that are mentioned more than once, premises first, and lists them.
    fn name_shared_steps(&mut self, store: &Store, root: Proof) -> Vec<Proof> {
        enum Task {
            Enter(Proof),
            Leave(Proof),
        }
        let (mut seen, mut shared) = (FxHashSet::default(), FxHashSet::default());
        let (mut tasks, mut order) = (vec![Task::Enter(root)], Vec::new());
        while let Some(task) = tasks.pop() {
            match task {
                Task::Enter(proof) => match self.behind_holes(store, proof) {
                    Some(step) if seen.insert(step) => {
                        tasks.push(Task::Leave(step));
                        tasks.extend(store.proofs.steps[step].premises().rev().map(Task::Enter));
                    }
                    step => shared.extend(step.filter(|&step| !is_atom(store, step))),
                },
                Task::Leave(step) => order.push(step),
            }
        }
        order.retain(|step| shared.contains(step));
        self.names = order.iter().copied().zip(1..).collect();
        order
    }

    /// The first step from `proof` on that is not a hole, if there is one.
    fn behind_holes(&mut self, store: &Store, mut proof: Proof) -> Option<Proof> {
        let mut holes = Vec::new();
        let end = loop {
            match (self.fillings.get(&proof), store.proofs.steps.get(proof)) {
                (Some(&known), _) => break known,
                (_, None | Some(ProofStep::Hole(None))) => break None,
                (_, Some(&ProofStep::Hole(Some(filling)))) => {
                    // Holes that only fill each other come back to this entry.
                    self.fillings.insert(proof, None);
                    holes.push(std::mem::replace(&mut proof, filling));
                }
                _ => break Some(proof),
            }
        };
        self.fillings.extend(holes.into_iter().map(|hole| (hole, end)));
        end
    }
}

/// Whether a name would be no shorter than the step.
fn is_atom(store: &Store, step: Proof) -> bool {
    match store.proofs.steps[step] {
        ProofStep::Given(_) => true,
        ProofStep::Sym(premise) => matches!(store.proofs.steps[premise], ProofStep::Given(_)),
        ProofStep::Refl(ty) => store.children(ty).is_empty(),
        _ => false,
    }
}

struct Writer<'a> {
    printer: &'a mut Printer,
    store: &'a mut Store,
    sharing: Sharing,
}

impl Writer<'_> {
    fn mention(&mut self, proof: Proof, context: Precedence) {
        let Some(step) = self.sharing.behind_holes(self.store, proof) else {
            return self.push("_");
        };
        match self.sharing.names.get(&step) {
            Some(number) => self.push(&format!("p{number}")),
            None => deep(|| self.definition(step, context)),
        }
    }

    fn definition(&mut self, proof: Proof, context: Precedence) {
        if self.printer.is_full() {
            return;
        }
        let step = self.store.proofs.steps[proof].clone();
        let needs_brackets = context > precedence(&step);
        self.push(if needs_brackets { "(" } else { "" });
        self.head(&step);
        match step {
            ProofStep::Trans(first, second) => {
                self.mention(first, ANYWHERE);
                self.push(" ; ");
                self.mention(second, ANYWHERE);
            }
            ProofStep::App(function, argument) => {
                self.mention(function, APPLICATION);
                self.push(" ");
                self.mention(argument, ARGUMENT);
            }
            ProofStep::Tuple(_, parts) => self.tuple(&parts),
            _ => step.premises().for_each(|premise| {
                self.push(" ");
                self.mention(premise, ARGUMENT);
            }),
        }
        self.push(if needs_brackets { ")" } else { "" });
    }

    /// What comes before the premises.
    fn head(&mut self, step: &ProofStep) {
        match step {
            ProofStep::Refl(ty) => {
                self.push("<");
                self.ty(*ty, ANYWHERE);
                self.push(">");
            }
            ProofStep::Sym(_) => self.push("sym"),
            ProofStep::Left(_) => self.push("left"),
            ProofStep::Right(_) => self.push("right"),
            ProofStep::Kind(_) => self.push("kind"),
            ProofStep::Cast(..) => self.push("cast"),
            ProofStep::Family(family, _) => self.family(*family),
            ProofStep::Axiom(equation, types) => self.axiom(*equation, types),
            ProofStep::Given(given) => {
                let name = self.printer.given(*given);
                self.push(&name);
            }
            ProofStep::Instance(instance, types, _) => self.instance(*instance, types),
            ProofStep::Law(law, conclusion, _) => {
                self.push(&format!("{} @", law.word()));
                self.ty(*conclusion, ARGUMENT);
            }
            ProofStep::Forall(vars, _) => {
                self.printer.binders(self.store, vars);
                self.printer.text.pop();
            }
            ProofStep::Superclass(_, index) => self.push(&format!("super[{index}]")),
            ProofStep::Trans(..)
            | ProofStep::App(..)
            | ProofStep::Tuple(..)
            | ProofStep::Hole(_) => {}
        }
    }

    fn tuple(&mut self, parts: &[Proof]) {
        self.push("(");
        for (index, &part) in parts.iter().enumerate() {
            self.push(if index > 0 { ", " } else { "" });
            self.mention(part, ANYWHERE);
        }
        self.push(")");
    }

    fn axiom(&mut self, equation: EquationId, types: &[Type]) {
        self.push("axiom ");
        if let View::Family(family, _) = self.store.view(self.store.axioms.equations[equation].lhs)
        {
            let equations = &self.store.axioms.families[family].equations;
            let position = equations.iter().take_while(|&&other| other != equation).count();
            self.family(family);
            self.push(&format!("[{position}]"));
        }
        for &ty in types {
            self.push(" @");
            self.ty(ty, ARGUMENT);
        }
    }

    /// The head at `types`, which shows both the instance and how it is used.
    fn instance(&mut self, instance: InstanceId, types: &[Type]) {
        let instance = &self.store.axioms.instances[instance];
        let (mut vars, head) = (instance.vars.types(), instance.head);
        vars.truncate(types.len());
        let head = self.store.substitute(&vars, types, head);
        self.push("instance ");
        self.ty(head, ARGUMENT);
    }

    fn family(&mut self, family: TyCon) {
        let name = self.store.tycon_name(family);
        self.printer.bracketed(is_operator(name), |printer| printer.push(name));
    }

    fn ty(&mut self, ty: Type, context: Precedence) {
        let ty = self.store.resolve(ty);
        self.printer.write(self.store, ty, context);
    }

    fn push(&mut self, text: &str) {
        self.printer.push(text);
    }
}

fn precedence(step: &ProofStep) -> Precedence {
    match step {
        ProofStep::Trans(..) => ANYWHERE,
        ProofStep::Refl(_) | ProofStep::Given(_) | ProofStep::Tuple(..) => ARGUMENT,
        _ => APPLICATION,
    }
}
