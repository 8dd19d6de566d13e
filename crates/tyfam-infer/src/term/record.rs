//! Building and updating records.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::{Con, ConId, Expr, Field};
use tyfam_types::{FlexRole, Type, Types};

use super::Expected;
use crate::cause::{Need, Subject, Why};
use crate::checker::{Checker, Checks};
use crate::clues::{Dependent, Keeper, KeptParameter};
use crate::environment::Constructor;

type Fields<'a> = &'a [Field<Expr<'a>>];

impl<'a> Checker<'a> {
    pub(super) fn field_types<T>(
        &mut self,
        con: ConId,
        constructor: &Constructor,
        fields: &[Field<T>],
    ) -> Checks<Types> {
        let position = |field: &Field<T>| self.env.field_positions.get(&(con, field.name));
        let types = fields.iter().map(|field| Some(constructor.fields[*position(field)?]));
        types.collect::<Option<_>>().ok_or_else(|| self.skip())
    }

    /// Instantiates a constructor, and with it `fields`. Returns the type that it builds.
    pub fn construct(&mut self, constructor: &Constructor, span: Span, fields: &mut Types) -> Type {
        let count = fields.len();
        fields.extend(constructor.context.iter().copied().chain([constructor.parent]));
        self.freshen(&constructor.vars, fields);
        let built = fields.pop().expect("the parent was pushed");
        fields.drain(count..).for_each(|it| self.want(it, span, Need::Use(constructor.name)));
        built
    }

    pub(super) fn record(
        &mut self,
        con: ConId,
        fields: Fields<'a>,
        span: Span,
        expected: Expected,
    ) {
        let Ok(constructor) = self.lookup_constructor(Con::Declared(con)) else { return };
        let Ok(mut types) = self.field_types(con, &constructor, fields) else { return };
        let built = self.construct(&constructor, span, &mut types);
        self.fit(span, Subject::Expression, built, expected);
        self.check_fields(fields, &types);
    }

    fn check_fields(&mut self, fields: Fields<'a>, types: &[Type]) {
        for (field, &ty) in fields.iter().zip(types) {
            self.check_expr(&field.value, ty, Why::Field(field.name));
        }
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
        let first = &owners[0];
        let vars = &first.vars[..first.universals];
        let mut after: Types = types.iter().copied().chain([first.parent]).collect();
        let new = self.freshen(vars, &mut after);
        let (keepers, level, mut before) =
            (self.keepers(&owners, fields), self.level, [first.parent]);
        self.store.open(vars, &mut before, |store, at, var| match keepers[at] {
            Some(_) => new[at],
            None => store.new_flex(var.kind, level, FlexRole::Unknown(var.name)),
        });
        self.fit(span, Subject::Expression, after[fields.len()], expected);
        for ((keeper, &parameter), &ty) in keepers.into_iter().zip(vars).zip(&new) {
            let Some(keeper) = keeper else { continue };
            let (declaration, dependent) =
                (self.declarations.current, Dependent::Record(record.span));
            let kept = KeptParameter { declaration, keeper, parameter, ty, dependent };
            self.note_kept(kept, fields, &types);
        }
        let changes = fields[0].span.to(fields[fields.len() - 1].value.span);
        self.check_expr(record, before[0], Why::Updated(changes));
        self.check_fields(fields, &after);
    }

    /// The new values of `fields` depend on a kept parameter too, unless the context has fixed it.
    fn note_kept(&mut self, kept: KeptParameter, fields: Fields<'a>, types: &[Type]) {
        self.clues.kept.push(kept);
        let known = self.store.shallow(kept.ty);
        for (field, &ty) in fields.iter().zip(types) {
            if self.store.as_flex(known).is_some() && self.store.mentions(ty, kept.parameter) {
                let dependent = Dependent::Value(field.value.span);
                self.clues.kept.push(KeptParameter { dependent, ..kept });
            }
        }
    }

    /// The constructors that have all of `fields`, and the types of those in the first.
    fn updated_constructors(
        &mut self,
        fields: Fields<'a>,
        span: Span,
    ) -> Checks<(Vec<Rc<Constructor>>, Types)> {
        if !fields.iter().all(|field| self.env.field_owners.contains_key(&field.name)) {
            return Err(self.skip());
        }
        let has_all = |&id: &ConId| {
            fields.iter().all(|it| self.env.field_positions.contains_key(&(id, it.name)))
        };
        let ids: Vec<ConId> =
            self.env.field_owners[&fields[0].name].iter().copied().filter(has_all).collect();
        if ids.is_empty() {
            return self.error(Code::Record, span, "no constructor has all of these fields");
        }
        let owners: Vec<_> = ids
            .iter()
            .map(|&id| self.lookup_constructor(Con::Declared(id)))
            .collect::<Checks<_>>()?;
        let types = self.field_types(ids[0], &owners[0], fields)?;
        for (field, &ty) in fields.iter().zip(&types) {
            let hidden = owners[0].existentials();
            if !hidden.is_empty()
                && self.store.free_variables(&[ty]).iter().any(|it| hidden.contains(it))
            {
                let message =
                    format!("the field `{}` cannot be updated", self.value_name(field.name));
                let note = "Its type has a variable that the constructor hides. Match on the record and build a new one.";
                return Err(
                    self.report(Diagnostic::new(Code::Record, field.span, message).note(note))
                );
            }
        }
        Ok((owners, types))
    }

    /// For each parameter, a field that stays or a context that mentions it, if there is one.
    fn keepers(&mut self, owners: &[Rc<Constructor>], fields: Fields<'a>) -> Vec<Option<Keeper>> {
        let updated: FxHashSet<_> = fields.iter().map(|field| field.name).collect();
        let mut keepers = vec![None; owners[0].universals];
        for owner in owners.iter().filter(|owner| owner.universals > 0) {
            let kept = owner.labels.iter().zip(&owner.fields).filter(|it| !updated.contains(it.0));
            let context = owner.context.iter().map(|&ty| (Keeper::Context(owner.name), ty));
            let mut first_mentions = FxHashMap::default();
            for (keeper, ty) in kept.map(|(&name, &ty)| (Keeper::Field(name), ty)).chain(context) {
                for var in self.store.free_variables(&[ty]) {
                    first_mentions.entry(var).or_insert(keeper);
                }
            }
            for (keeper, var) in keepers.iter_mut().zip(&owner.vars) {
                *keeper = keeper.or(first_mentions.get(var).copied());
            }
        }
        keepers
    }
}
