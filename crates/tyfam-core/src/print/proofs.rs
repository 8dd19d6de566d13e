//! Evidence. A congruence is written like the type that it is about: `[co]`, `co -> <Int>`.

use tyfam_base::text::prefix_form;

use super::Precedence::{self, Anywhere, Argument, Function, Operand};
use super::sharing::shared_steps;
use super::types::kind_arguments;
use super::{Doc, MOST_PROOF_PARTS, Writer};
use crate::{Binder, Given, Proof, Shape, Step, TyCon, Type};

impl<'w> Writer<'w, '_> {
    /// A whole proof, with a `let` for the steps that it shares.
    pub(super) fn evidence(&mut self, proof: Proof, outer: Precedence) -> Doc<'w> {
        self.within(MOST_PROOF_PARTS, |this| {
            let mut steps = shared_steps(this.program, proof, this.parts_left);
            steps.retain(|it| !this.shared.contains_key(it));
            if steps.is_empty() {
                return this.proof(proof, outer);
            }
            let doc = this.phrase(outer, |this| (this.sharing(&steps, proof), Anywhere));
            steps.iter().for_each(|it| _ = this.shared.remove(it));
            doc
        })
    }

    fn sharing(&mut self, steps: &[Proof], body: Proof) -> Doc<'w> {
        let mut definitions = Vec::new();
        for &step in steps {
            if self.parts_left == 0 {
                break;
            }
            let (name, doc) = (self.names.numbered("$p"), self.proof(step, Anywhere));
            definitions.push(self.text(format!("{name} = ")).append(doc));
            self.shared.insert(step, name);
        }
        let body = self.proof(body, Anywhere);
        self.let_in(definitions, body)
    }

    fn let_in(&self, definitions: Vec<Doc<'w>>, body: Doc<'w>) -> Doc<'w> {
        let definitions = self.text("let ").append(self.commas(definitions));
        self.fill([definitions, self.text("in ").append(body)])
    }

    fn proof(&mut self, proof: Proof, outer: Precedence) -> Doc<'w> {
        self.phrase(outer, |this| match this.program.proofs[proof] {
            _ if let Some(name) = this.shared.get(&proof) => (this.text(name), Argument),
            Step::Given(given) => (this.name(Binder::Evidence(given)), Argument),
            Step::Refl(ty) => (this.ty(ty, Anywhere).angles(), Argument),
            Step::Sym(premise) => this.step("sym", &[], &[premise]),
            Step::Trans(..) => (this.chain(proof), Anywhere),
            Step::App(function, argument) => this.congruence(function, argument),
            Step::Family(family, ref arguments) => this.family(family, arguments),
            Step::Forall(ref vars, body) => {
                let names: Vec<_> = vars.iter().map(|&var| this.name(Binder::Type(var))).collect();
                (
                    this.text("forall ")
                        .append(this.fill(names))
                        .append(". ")
                        .append(this.evidence(body, Anywhere)),
                    Anywhere,
                )
            }
            Step::Implies(constraint, body) => (this.between(constraint, "=>", body), Anywhere),
            Step::Left(premise) => this.step("left", &[], &[premise]),
            Step::Right(premise) => this.step("right", &[], &[premise]),
            Step::Kind(premise) => this.step("kind", &[], &[premise]),
            Step::Axiom(axiom, ref types) => {
                let name = this.names.axiom(this.program, axiom);
                this.step(name, types, &[])
            }
            Step::Instance(instance, ref types, ref context) => {
                let name = this.names.instance(this.program, instance);
                this.step(name, types, context)
            }
            Step::Tuple(_, ref components) => {
                let parts: Vec<_> = components.iter().map(|&it| this.proof(it, Anywhere)).collect();
                (this.commas(parts).parens(), Argument)
            }
            Step::Superclass(premise, index) => {
                this.step(format!("super[{index}]"), &[], &[premise])
            }
            Step::Cast(premise, coercion) => (this.between(premise, "|>", coercion), Anywhere),
            Step::Law(law, conclusion, ref premises) => {
                this.step(law.word(), &[conclusion], premises)
            }
            Step::Recursive(ref definitions, body) => (this.recursive(definitions, body), Anywhere),
            Step::Missing => (this.text("?"), Argument),
        })
    }

    /// `p ; q ; r`, however that is bracketed.
    fn chain(&mut self, whole: Proof) -> Doc<'w> {
        let (mut parts, mut pending) = (Vec::new(), vec![whole]);
        while let Some(proof) = pending.pop() {
            let is_last = self.parts_left == 0;
            match self.program.proofs[proof] {
                Step::Trans(first, second) if !is_last && !self.shared.contains_key(&proof) => {
                    self.parts_left -= 1;
                    pending.extend([second, first]);
                }
                _ => {
                    let lead = self.text(if parts.is_empty() { "" } else { "; " });
                    parts.push(lead.append(self.proof(proof, Function)));
                }
            }
            if is_last {
                break;
            }
        }
        self.fill(parts)
    }

    fn congruence(&mut self, function: Proof, argument: Proof) -> (Doc<'w>, Precedence) {
        let proofs = &self.program.proofs;
        let left = match proofs[function] {
            Step::Refl(Type::LIST) => return (self.proof(argument, Anywhere).brackets(), Argument),
            Step::Refl(ty) if let Shape::App(Type::ARROW, parameter) = self.types.shape(ty) => {
                self.ty(parameter, Anywhere).angles()
            }
            Step::App(arrow, parameter)
                if proofs[arrow] == Step::Refl(Type::ARROW)
                    && !self.shared.contains_key(&function) =>
            {
                self.proof(parameter, Function)
            }
            _ => {
                let parts = [self.proof(function, Function), self.proof(argument, Argument)];
                return (self.fill(parts), Function);
            }
        };
        let right = self.proof(argument, Function);
        (self.fill([left.append(" ->"), right]), Operand)
    }

    /// The kind arguments are left out if none of them changes.
    fn family(&mut self, family: TyCon, arguments: &[Proof]) -> (Doc<'w>, Precedence) {
        let (kinds, visible) =
            arguments.split_at(kind_arguments(self.program, family).min(arguments.len()));
        let are_same = kinds.iter().all(|&it| matches!(self.program.proofs[it], Step::Refl(_)));
        let name = self.names.symbols.text(self.program.tycons[family].name);
        match if are_same { visible } else { arguments } {
            &[left, right] if are_same && prefix_form(name) != name => {
                (self.between(left, name, right), Operand)
            }
            shown => self.step(prefix_form(name), &[], shown),
        }
    }

    fn between(&mut self, left: Proof, operator: &str, right: Proof) -> Doc<'w> {
        let parts = [self.proof(left, Function), self.text(operator), self.proof(right, Function)];
        self.fill(parts)
    }

    fn step(
        &mut self,
        name: impl Into<String>,
        types: &[Type],
        premises: &[Proof],
    ) -> (Doc<'w>, Precedence) {
        let mut parts = vec![self.text(name)];
        types.iter().for_each(|&ty| parts.push(self.text("@").append(self.ty(ty, Argument))));
        premises.iter().for_each(|&premise| parts.push(self.proof(premise, Argument)));
        let precedence = if parts.len() == 1 { Argument } else { Function };
        (self.fill(parts), precedence)
    }

    fn recursive(&mut self, definitions: &[(Given, Proof)], body: Proof) -> Doc<'w> {
        let define = |&(given, proof): &(Given, Proof)| {
            self.name(Binder::Evidence(given)).append(" = ").append(self.evidence(proof, Anywhere))
        };
        let definitions: Vec<_> = definitions.iter().map(define).collect();
        let body = self.evidence(body, Anywhere);
        self.let_in(definitions, body)
    }
}
