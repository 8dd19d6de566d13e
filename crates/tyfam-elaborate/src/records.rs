//! Records become applications of their constructors, and matches on them.

use rustc_hash::FxHashMap;
use tyfam_core::{Argument, Binder, Definition, Destructor, Expr, Pat, Pattern, Term};
use tyfam_infer::globals::Constructor;
use tyfam_infer::result::Rule;
use tyfam_resolve::tree::{self, Con, ConId, Field, ValueId};
use tyfam_types::{Level, Type};

use crate::Elaboration;
use crate::steps::Steps;

type Fields<'a> = &'a [Field<tree::Expr<'a>>];

impl<'e, 'a> Elaboration<'e, 'a> {
    fn declared(&self, con: ConId) -> &'e Constructor {
        self.found
            .globals
            .constructor(Con::Declared(con))
            .expect("a sound declaration uses only sound constructors")
    }

    /// A field that is left out is undefined.
    pub fn construction(
        &mut self,
        con: ConId,
        fields: Fields<'a>,
        steps: &mut Steps<'_, 'a>,
    ) -> Term {
        let (constructor, types) = (self.declared(con), steps.clone().premise().1.types());
        let (mut arguments, coercion) = (self.instantiations(steps), self.fit(steps));
        let given: FxHashMap<ValueId, Term> =
            fields.iter().map(|it| (it.name, self.premise(steps))).collect();
        self.store.spend(constructor.fields.len());
        for (at, &field) in constructor.fields.iter().enumerate() {
            let value = constructor
                .labels
                .get(at)
                .and_then(|label| given.get(label).copied())
                .unwrap_or_else(|| {
                    let ty = self.store.substitute(&constructor.vars, &types, field);
                    let ty = self.ty(ty);
                    self.term(Expr::Case([].into(), [].into(), ty))
                });
            arguments.push(Argument::Value(value));
        }
        let function = self.constructor(Con::Declared(con));
        let term = self.apply(function, &arguments);
        self.cast(term, coercion)
    }

    /// `r { x = e }` is `case r of K _ y -> K e y`, for each constructor that has the fields.
    pub fn update(&mut self, fields: Fields<'a>, steps: &mut Steps<'_, 'a>) -> Term {
        let (data, types) = (&self.found.globals.data, steps.types());
        let has_all = |&&con: &&ConId| {
            fields.iter().all(|it| data.field_positions.contains_key(&(con, it.name)))
        };
        let owners: Vec<ConId> =
            data.field_owners[&fields[0].name].iter().filter(has_all).copied().collect();
        let (first, (old, new), record) =
            (self.declared(owners[0]), types.split_at(types.len() / 2), self.premise(steps));
        let at_new = |this: &mut Self, ty| {
            let ty = this.store.substitute(&first.vars[..first.universals], new, ty);
            this.ty(ty)
        };
        let (mut values, mut definitions) = (FxHashMap::default(), Vec::new());
        for field in fields {
            let mut term = self.premise(steps);
            // Or each constructor would have a copy.
            if owners.len() > 1 {
                let ty = at_new(self, first.fields[data.field_positions[&(owners[0], field.name)]]);
                let (var, value) = self.temporary(ty);
                definitions.push(Definition { var, term: std::mem::replace(&mut term, value) });
            }
            values.insert(field.name, term);
        }
        let alternatives: Vec<_> =
            owners.iter().map(|&con| self.rebuild(con, [old, new], &values)).collect();
        let result = at_new(self, first.parent);
        let body = self.case(record, &alternatives, result);
        self.let_in(definitions, body)
    }

    /// Takes `con` apart at the `old` universals, and builds it at the `new` ones with `values`.
    fn rebuild(
        &mut self,
        con: ConId,
        [old, new]: [&[Type]; 2],
        values: &FxHashMap<ValueId, Term>,
    ) -> (Pattern, Term) {
        let constructor = self.declared(con);
        self.store.spend(constructor.fields.len());
        let labels = if self.store.is_exhausted() { &[] } else { &constructor.labels[..] };
        let mut types = [&constructor.context[..], &constructor.fields[..labels.len()]].concat();
        let vars = self.store.open(&constructor.vars, &mut types, |store, at, var| {
            old.get(at)
                .copied()
                .unwrap_or_else(|| store.new_rigid(var.name, var.kind, Level::OUTERMOST, var.role))
        });
        let (context, types) = types.split_at(constructor.context.len());
        let binders =
            [self.type_binders(&vars[old.len()..]), self.evidence_binders(context)].concat();
        let (mut arguments, mut fields) =
            ([self.type_arguments(new), self.arguments(&binders)].concat(), Vec::new());
        for (label, &ty) in labels.iter().zip(types) {
            let (pattern, value) = match values.get(label) {
                Some(&value) => (Pat::Wildcard, value),
                None => {
                    let ty = self.ty(ty);
                    let (var, value) = self.temporary(ty);
                    (Pat::Var(var), value)
                }
            };
            fields.push((fields.len(), self.pat(pattern)));
            arguments.push(Argument::Value(value));
        }
        let (id, universals) =
            (self.constructor_id(Con::Declared(con)), old.iter().map(|&it| self.ty(it)).collect());
        let destructor = Destructor {
            constructor: id,
            universals,
            binders: binders.into(),
            fields: fields.into(),
        };
        let function = self.term(Expr::Constructor(id));
        (self.pat(Pat::Constructor(destructor.into())), self.apply(function, &arguments))
    }

    /// A field whose type has an existential has no selector, and no steps.
    pub fn selector(&mut self, label: ValueId, mut steps: Steps<'_, 'a>) -> Option<Term> {
        self.found.globals.values.ty(label)?;
        let (result, mut binders) = (self.ty(steps.conclusion()), self.skolemisations(&mut steps));
        let record = self.ty(steps.parameter());
        let (var, value) = self.temporary(record);
        let select = |(rule, own)| {
            if let Rule::Select(con) = rule {
                Some(self.select(con, label, record, own))
            } else {
                None
            }
        };
        let alternatives: Vec<_> = steps.premises().filter_map(select).collect();
        let body = self.case(value, &alternatives, result);
        binders.push(Binder::Value(var));
        Some(self.lambda(&binders, body))
    }

    fn select(
        &mut self,
        con: ConId,
        label: ValueId,
        record: tyfam_core::Type,
        mut steps: Steps<'_, 'a>,
    ) -> (Pattern, Term) {
        let (at, mut result) = (self.found.globals.data.field_positions[&(con, label)], None);
        let pattern = self.scrutinised(record, &mut steps, |this, steps| {
            let (mut destructor, ty) =
                (this.destructor(Con::Declared(con), steps), this.ty(steps.parameter()));
            let ((var, value), coercion) = (this.temporary(ty), this.fit(steps));
            (destructor.fields, result) =
                ([(at, this.pat(Pat::Var(var)))].into(), Some(this.cast(value, coercion)));
            this.pat(Pat::Constructor(destructor.into()))
        });
        (pattern, result.expect("the pattern has been made"))
    }
}
