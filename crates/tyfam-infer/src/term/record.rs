//! Building and updating records, and selecting their fields.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::Span;
use tyfam_resolve::tree::{Con, ConId, Expr, Field, ValueId};
use tyfam_types::{Flags, FlexRole, Type, Types};

use super::{Expected, Inference};
use crate::globals::{Constructor, Variable};
use crate::result::{
    Checks, Dependent, Expectation, Keeper, KeptParameter, Rule, ScopeKind, Step, Subject,
    TermFault, Why,
};

type Fields<'a> = &'a [Field<Expr<'a>>];

impl<'i, 'a> Inference<'i, 'a> {
    pub(super) fn field_types<T>(
        &mut self,
        con: ConId,
        constructor: &Constructor,
        fields: &[Field<T>],
    ) -> Checks<Types> {
        let position = |field: &Field<T>| self.globals.data.field_positions.get(&(con, field.name));
        let types = fields.iter().map(|field| Some(constructor.fields[*position(field)?]));
        types.collect::<Option<_>>().ok_or_else(|| self.faults.skip())
    }

    pub(super) fn construction(
        &mut self,
        con: ConId,
        fields: Fields<'a>,
        span: Span,
        expected: Expected,
    ) {
        let Ok(constructor) = self.lookup_constructor(Con::Declared(con)) else { return };
        let Ok(mut types) = self.field_types(con, constructor, fields) else { return };
        let built = self.emit.construct(constructor, span, &mut types);
        self.fit(span, Subject::Expression, built, expected);
        self.check_fields(fields, &types);
    }

    fn check_fields(&mut self, fields: Fields<'a>, types: &[Type]) {
        for (field, &ty) in fields.iter().zip(types) {
            self.check_expr(&field.value, ty, Why::Field(field.name));
        }
    }

    /// A selector matches each constructor that has the field. That cannot fail, but for a GADT it
    /// takes evidence, which Core needs.
    pub(super) fn selector(&mut self, label: ValueId, span: Span) {
        let Some(ty) = self.globals.values.ty(label) else { return };
        let ty = self.emit.skolemise(ty, span, ScopeKind::Polytype);
        let (record, field) = self.emit.store.split_function(ty).expect("a selector is a function");
        let [record, field] = [record, field].map(|ty| Expectation { ty, why: Why::Context });
        self.record(Step::Parameter(record.ty));
        for &con in &self.globals.data.field_owners[&label] {
            let Ok(constructor) = self.lookup_constructor(Con::Declared(con)) else { return };
            let mut found = [constructor.fields[self.globals.data.field_positions[&(con, label)]]];
            self.emit.scoped_by(Rule::Select(con), |emit| {
                emit.match_constructor(constructor, record, span, &mut found);
                emit.derivation.record(Step::Parameter(found[0]));
                emit.unify(span, Subject::Expression, found[0], field);
            });
        }
        self.record(Step::Type(field.ty));
    }

    /// An update may change a parameter of the record's type, if only the updated fields mention it.
    pub(super) fn update(
        &mut self,
        record: &'a Expr<'a>,
        fields: Fields<'a>,
        span: Span,
        expected: Expected,
    ) {
        let Ok((owners, types)) = self.updated_constructors(fields, span) else { return };
        let first = owners[0];
        let vars = &first.vars[..first.universals];
        let mut after: Types = types.iter().copied().chain([first.parent]).collect();
        let new = self.emit.freshen(vars, &mut after);
        let (keepers, level, mut before) =
            (self.keepers(&owners, fields), self.emit.level, [first.parent]);
        let old = self.emit.store.open(vars, &mut before, |store, at, var| match keepers[at] {
            Some(_) => new[at],
            None => store.new_flex(var.kind, level, FlexRole::Unknown(var.name)),
        });
        self.fit(span, Subject::Expression, after[fields.len()], expected);
        self.emit.derivation.record_all(Step::Type, &old);
        self.emit.derivation.record_all(Step::Type, &new);
        for ((keeper, &parameter), &ty) in keepers.into_iter().zip(vars).zip(&new) {
            let Some(keeper) = keeper else { continue };
            let (declaration, dependent) = (self.emit.declaration, Dependent::Record(record.span));
            let kept = KeptParameter { declaration, keeper, parameter, ty, dependent };
            self.note_kept(kept, fields, &types);
        }
        let changes = fields[0].span.to(fields[fields.len() - 1].value.span);
        self.check_expr(record, before[0], Why::Updated(changes));
        self.check_fields(fields, &after);
    }

    /// The new values of `fields` depend on a kept parameter too, unless the context has fixed it.
    fn note_kept(&mut self, kept: KeptParameter, fields: Fields<'a>, types: &[Type]) {
        self.notes.kept.push(kept);
        let known = self.emit.store.shallow(kept.ty);
        for (field, &ty) in fields.iter().zip(types) {
            if self.emit.store.as_flex(known).is_some()
                && self.emit.store.mentions(ty, kept.parameter)
            {
                let dependent = Dependent::Value(field.value.span);
                self.notes.kept.push(KeptParameter { dependent, ..kept });
            }
        }
    }

    /// The constructors that have all of `fields`, and the types of those in the first.
    fn updated_constructors(
        &mut self,
        fields: Fields<'a>,
        span: Span,
    ) -> Checks<(Vec<&'i Constructor>, Types)> {
        let is_sound = |label| {
            self.globals.data.field_owners.contains_key(&label)
                && !matches!(self.globals.values.variable(label), Variable::Absent)
        };
        if !fields.iter().all(|field| is_sound(field.name)) {
            return Err(self.faults.skip());
        }
        let has_all = |&id: &ConId| {
            fields.iter().all(|it| self.globals.data.field_positions.contains_key(&(id, it.name)))
        };
        let ids: Vec<ConId> = self.globals.data.field_owners[&fields[0].name]
            .iter()
            .copied()
            .filter(has_all)
            .collect();
        if ids.is_empty() {
            return self.reject(span, TermFault::NoConstructorForUpdate);
        }
        let owners: Vec<_> = ids
            .iter()
            .map(|&id| self.lookup_constructor(Con::Declared(id)))
            .collect::<Checks<_>>()?;
        let types = self.field_types(ids[0], owners[0], fields)?;
        for (field, &ty) in fields.iter().zip(&types) {
            let hidden = owners[0].existentials();
            if !hidden.is_empty()
                && self.emit.store.free_variables(&[ty]).iter().any(|it| hidden.contains(it))
            {
                return self.reject(field.span, TermFault::HiddenUpdate(field.name));
            }
        }
        Ok((owners, types))
    }

    /// For each parameter, a field that stays or a context that mentions it, if there is one.
    fn keepers(&mut self, owners: &[&'i Constructor], fields: Fields<'a>) -> Vec<Option<Keeper>> {
        let updated: FxHashSet<_> = fields.iter().map(|field| field.name).collect();
        let mut keepers = vec![None; owners[0].universals];
        for owner in owners.iter().filter(|owner| owner.universals > 0) {
            let kept = owner.labels.iter().zip(&owner.fields).filter(|it| !updated.contains(it.0));
            let context = owner.context.iter().map(|&ty| (Keeper::Context(owner.name), ty));
            let mut first_mentions = FxHashMap::default();
            for (keeper, ty) in kept.map(|(&name, &ty)| (Keeper::Field(name), ty)).chain(context) {
                if self.emit.store.has(ty, Flags::RIGID) {
                    for var in self.emit.store.free_variables(&[ty]) {
                        first_mentions.entry(var).or_insert(keeper);
                    }
                    if owner.vars[..owner.universals]
                        .iter()
                        .all(|it| first_mentions.contains_key(it))
                    {
                        break;
                    }
                }
            }
            for (keeper, var) in keepers.iter_mut().zip(&owner.vars) {
                *keeper = keeper.or(first_mentions.get(var).copied());
            }
        }
        keepers
    }
}
