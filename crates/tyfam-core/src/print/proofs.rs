//! Evidence, in the notation of `--proofs`.

use tyfam_base::text::prefix_form;

use super::Precedence::{self, Anywhere, Argument, Function, Operand};
use super::{Doc, Writer};
use crate::{AxiomId, Binder, Given, InstanceId, Proof, Shape, Step, Type};

impl<'w> Writer<'w, '_> {
    pub(super) fn proof(&mut self, proof: Proof, outer: Precedence) -> Doc<'w> {
        self.phrase(outer, |this| match this.program.proofs[proof] {
            Step::Given(given) => (this.name(Binder::Evidence(given)), Argument),
            Step::Refl(ty) => (this.ty(ty, Anywhere).angles(), Argument),
            Step::Sym(premise) => this.step("sym", &[], &[premise]),
            Step::Trans(first, second) => (this.between(first, ";", second), Anywhere),
            Step::App(function, argument) => {
                let parts = [this.proof(function, Function), this.proof(argument, Argument)];
                (this.fill(parts), Function)
            }
            Step::Family(family, ref arguments) => this.step(
                prefix_form(this.names.symbols.text(this.program.tycons[family].name)),
                &[],
                arguments,
            ),
            Step::Forall(ref vars, body) => {
                let names: Vec<_> = vars.iter().map(|&var| this.name(Binder::Type(var))).collect();
                (
                    this.text("forall ")
                        .append(this.fill(names))
                        .append(". ")
                        .append(this.proof(body, Anywhere)),
                    Anywhere,
                )
            }
            Step::Implies(constraint, body) => (this.between(constraint, "=>", body), Anywhere),
            Step::Left(premise) => this.step("left", &[], &[premise]),
            Step::Right(premise) => this.step("right", &[], &[premise]),
            Step::Kind(premise) => this.step("kind", &[], &[premise]),
            Step::Axiom(axiom, ref types) => this.step(this.axiom_name(axiom), types, &[]),
            Step::Instance(instance, ref types, ref context) => {
                this.step(this.instance_name(instance), types, context)
            }
            Step::Tuple(_, ref components) => {
                let parts: Vec<_> = components.iter().map(|&it| this.proof(it, Anywhere)).collect();
                (this.commas(parts).parens(), Argument)
            }
            Step::Superclass(premise, index) => {
                this.step(format!("super[{index}]"), &[], &[premise])
            }
            Step::Cast(premise, coercion) => (this.between(premise, "|>", coercion), Anywhere),
            Step::Recursive(ref definitions, body) => (this.recursive(definitions, body), Anywhere),
            Step::Missing => (this.text("?"), Argument),
        })
    }

    fn between(&mut self, left: Proof, operator: &str, right: Proof) -> Doc<'w> {
        let parts = [self.proof(left, Operand), self.text(operator), self.proof(right, Operand)];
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
            self.name(Binder::Evidence(given)).append(" = ").append(self.proof(proof, Anywhere))
        };
        let definitions: Vec<_> = definitions.iter().map(define).collect();
        let parts = [
            self.text("let"),
            self.commas(definitions),
            self.text("in"),
            self.proof(body, Anywhere),
        ];
        self.fill(parts)
    }

    /// `F[0]`, for the first equation of `F`.
    fn axiom_name(&self, axiom: AxiomId) -> String {
        let family = self.program.axioms[axiom].family;
        let earlier = self
            .program
            .axioms
            .iter()
            .take_while(|it| it.0 < axiom)
            .filter(|it| it.1.family == family);
        format!(
            "{}[{}]",
            prefix_form(self.names.symbols.text(self.program.tycons[family].name)),
            earlier.count()
        )
    }

    /// `$fShow[]`, from the class and the outermost constructor of each argument.
    pub(super) fn instance_name(&self, instance: InstanceId) -> String {
        let mut head = self.program.instances[instance].ty;
        while let Shape::Forall(_, _, body) | Shape::Implies(_, body) = self.types.shape(head) {
            head = body;
        }
        let (class, arguments) = self.types.spine(head);
        let name = |ty| match self.types.shape(self.types.spine(ty).0) {
            Shape::Con(con) => prefix_form(self.names.symbols.text(self.program.tycons[con].name)),
            _ => "_".to_owned(),
        };
        [class].into_iter().chain(arguments).fold("$f".to_owned(), |text, ty| text + &name(ty))
    }
}
