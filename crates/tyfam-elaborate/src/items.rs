//! The declarations of the top level.

use tyfam_core::{Argument, Definition, Item, Line, Name, Var};
use tyfam_infer::result::{DeclarationId, Rule, Step};
use tyfam_resolve::tree::ValueId;
use tyfam_types::InstanceId;
use tyfam_types::freeze::same_id;

use crate::build::Place;
use crate::steps::Steps;
use crate::{Declaration, Elaboration, Subject};

impl<'a> Elaboration<'_, 'a> {
    pub fn declaration(&mut self, id: DeclarationId, steps: Steps<'_, 'a>) -> Option<Declaration> {
        let (mut items, mut subject) = (Vec::new(), Subject::Inferred(id));
        for (rule, own) in steps.premises() {
            match rule {
                Rule::Bindings(bindings) => items.extend(
                    self.bindings(bindings, own, Place::TopLevel).into_iter().map(Item::Value),
                ),
                Rule::DefaultMethod(name) => items.push(Item::Value(Definition {
                    var: self.default(name),
                    term: self.generalised(own),
                })),
                Rule::Method(instance, name) => {
                    items.push(self.instance_method(instance, name, own))
                }
                Rule::Superclasses(instance) => items.extend(self.superclasses(instance, own)),
                Rule::Defaults(instance) => {
                    items.extend(self.inherited(instance, own).into_iter().flatten())
                }
                Rule::Selector(label) => {
                    subject = Subject::Selector(label);
                    items.extend(self.selector(label, own).map(|term| {
                        Item::Value(Definition { var: self.variable(label, Place::TopLevel), term })
                    }));
                }
                _ => {}
            }
        }
        let span = self.found.inferred.declarations[id].span;
        (!items.is_empty()).then(|| Declaration {
            span,
            subject,
            items: (!self.store.is_exhausted()).then_some(items),
        })
    }

    /// A derived instance has no methods here, but only the proofs that they would need.
    pub fn derived_methods(
        &mut self,
        id: DeclarationId,
        steps: Steps<'_, 'a>,
    ) -> Option<Declaration> {
        let (_, own) = steps.premises().find(|it| matches!(it.0, Rule::Derived))?;
        let (mut lines, mut open) = (Vec::new(), Vec::new());
        for &step in own.flattened() {
            match step {
                Step::Scope(scope) => {
                    while open.pop_if(|it| *it != self.store.scopes[scope].parent).is_some() {
                        lines.push(Line::Leave);
                    }
                    open.push(scope);
                    lines.push(Line::Assume(self.binders(scope).into()));
                }
                Step::Wanted(predicate, hole) => {
                    let claim = self.freezer.claim(self.store, predicate);
                    lines.push(Line::Prove(claim, self.proof(hole)));
                }
                _ => {}
            }
        }
        Some(Declaration {
            span: self.found.inferred.declarations[id].span,
            subject: Subject::Inferred(id),
            items: (!self.store.is_exhausted()).then(|| vec![Item::Lemmas(lines)]),
        })
    }

    /// The variable for the default of a method, which takes the dictionary of its class.
    fn default(&mut self, method: ValueId) -> Var {
        if let Some(&known) = self.names.defaults.get(&method) {
            return known;
        }
        let (classes, class) =
            (&self.found.globals.classes, self.found.globals.values.parents[&method]);
        let &(ty, _) = classes.default_signatures.get(&method).unwrap_or(&classes.methods[&method]);
        let params = self.store.axioms.classes[class].params.clone();
        let constraint = self.store.con(class, &params);
        let ty = self.freezer.scheme(self.store, &params, &[constraint], ty);
        let name = Name::Default(self.user_name(method));
        let var = match self.is_of_library(method) {
            true => self.declared_var(name, ty),
            false => self.new_var(name, ty, Place::TopLevel),
        };
        *self.names.defaults.entry(method).or_insert(var)
    }

    fn instance_method(
        &mut self,
        instance: InstanceId,
        name: ValueId,
        mut steps: Steps<'_, 'a>,
    ) -> Item {
        let binders = steps.scope().map_or(Vec::new(), |scope| self.binders(scope));
        let (subsumption, term) =
            (steps.premise_if(|rule| matches!(rule, Rule::Sub)), self.generalised(steps));
        let term = subsumption.map_or(term, |own| self.subsumption(own, term));
        Item::Method {
            instance: same_id(instance),
            binders: binders.into(),
            definition: Definition { var: self.variable(name, Place::TopLevel), term },
        }
    }

    /// Each method that is left out calls its default with this very instance.
    fn inherited(&mut self, instance: InstanceId, mut steps: Steps<'_, 'a>) -> Option<Vec<Item>> {
        let (binders, (head, hole)) = (self.binders(steps.scope()?), steps.wanted());
        let head = self.store.constraint(head);
        let head = self.ty(head);
        let mut arguments: Vec<Argument> =
            self.types().spine(head).1.into_iter().map(Argument::Type).collect();
        arguments.push(Argument::Evidence(self.proof(hole)));
        let inherit = |(rule, own)| {
            let Rule::Inherited(name) = rule else { return None };
            let (var, default) = (self.variable(name, Place::TopLevel), self.default(name));
            let call = self.call(default, &arguments);
            let definition = Definition { var, term: self.subsumption(own, call) };
            Some(Item::Method {
                instance: same_id(instance),
                binders: binders[..].into(),
                definition,
            })
        };
        Some(steps.premises().filter_map(inherit).collect())
    }

    fn superclasses(&mut self, instance: InstanceId, mut steps: Steps<'_, 'a>) -> Option<Item> {
        let binders = self.binders(steps.scope()?);
        let proofs = steps
            .filter_map(|it| {
                if let Step::Wanted(_, hole) = it.0 { Some(self.proof(hole)) } else { None }
            })
            .collect();
        Some(Item::Superclasses { instance: same_id(instance), binders: binders.into(), proofs })
    }
}
