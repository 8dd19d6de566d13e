//! The declarations of the top level.

use super::Precedence::Anywhere;
use super::{Doc, Writer};
use crate::{AxiomId, Binder, ConstructorId, InstanceId, Item, Line, Proof};

impl<'w> Writer<'w, '_> {
    pub(super) fn constructor_declaration(&mut self, id: ConstructorId) -> Doc<'w> {
        let name = self.text("data ").append(self.constructor(id));
        self.signature(name, self.program.constructors[id].ty)
    }

    pub(super) fn axiom_declaration(&mut self, id: AxiomId) -> Doc<'w> {
        let name = format!("axiom {}", self.names.axiom(self.program, id));
        self.signature(self.text(name), self.program.axioms[id].ty)
    }

    pub(super) fn instance_declaration(&mut self, id: InstanceId) -> Doc<'w> {
        let name = format!("instance {}", self.names.instance(self.program, id));
        self.signature(self.text(name), self.program.instances[id].ty)
    }

    pub(super) fn item(&mut self, item: &Item) -> Doc<'w> {
        match *item {
            Item::Value(definition) => self.definition(definition),
            Item::Method { instance, ref binders, definition } => {
                let method = self.name(Binder::Value(definition.var));
                let left = self.member(instance, method, binders);
                self.followed_by(left, definition.term)
            }
            Item::Superclasses { instance, ref binders, ref proofs } => {
                self.superclasses(instance, binders, proofs)
            }
            Item::Lemmas(ref lines) => {
                let lines: Vec<_> = lines.iter().filter_map(|line| self.lemma(line)).collect();
                self.lines(lines)
            }
        }
    }

    fn superclasses(&mut self, id: InstanceId, binders: &[Binder], proofs: &[Proof]) -> Doc<'w> {
        let mut lines = Vec::new();
        for (at, &proof) in proofs.iter().enumerate() {
            let left = self.member(id, self.text(format!("super[{at}]")), binders);
            let right = self.evidence(proof, Anywhere);
            lines.push(self.hang(left, [right]));
        }
        self.lines(lines)
    }

    /// `$fShowMaybe.show @a {$d1 :: Show a} =`
    fn member(&mut self, instance: InstanceId, field: Doc<'w>, binders: &[Binder]) -> Doc<'w> {
        let name = self.names.instance(self.program, instance);
        let mut parts = vec![self.text(name).append(".").append(field)];
        parts.extend(binders.iter().map(|&it| self.binder(it)));
        self.fill(parts).append(" =")
    }

    fn lemma(&mut self, line: &Line) -> Option<Doc<'w>> {
        match *line {
            Line::Assume(ref binders) => Some(self.text("assume ").append(self.binders(binders))),
            Line::Leave => None,
            Line::Prove(claim, proof) => {
                Some(self.evidence(proof, Anywhere).append(" :: ").append(self.claim(claim)))
            }
        }
    }
}
