//! Building, matching and updating records.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Namespace, Path, Record};

use super::TermWalker;
use super::pattern::Binds;
use crate::binders::{Entity, Role, Strictness};
use crate::scope::{Global, Lookup, Qualifier, Sought};
use crate::tree::{Arg, Con, ConId, Expr, ExprKind, Extension, Field, Pat, PatKind, ValueId};
use crate::walker::Walker;

impl<'a> TermWalker<'_, 'a> {
    pub fn record(&mut self, record: &Record<ast::Expr<'_>>) -> ExprKind<'a> {
        let path = record.constructor;
        let values = self.each(record.fields, |this, (_, value)| this.expr(value));
        let con = self.record_constructor(path);
        let others = con.and_then(|con| self.wildcard_values(con, record));
        match self.all_fields(con, record, values, others) {
            Some((Con::Declared(con), fields)) if self.has_strict_fields(con, path, fields) => {
                ExprKind::Record(con, self.run.alloc(fields))
            }
            Some((Con::Cons, _)) => {
                let cons = Expr { kind: ExprKind::Con(Con::Cons), span: path.span };
                let undefined = self.prelude("undefined", path.span);
                let args = self.run.alloc([Arg::Value(undefined); 2]);
                ExprKind::App(self.run.alloc((cons, &args[..])))
            }
            _ => ExprKind::Error,
        }
    }

    pub fn update(
        &mut self,
        record: &ast::Expr<'_>,
        syntax: &[(Path, ast::Expr<'_>)],
    ) -> ExprKind<'a> {
        let record = self.expr(record);
        let values = self.each(syntax, |this, (_, value)| this.expr(value));
        self.named_fields(None, syntax, values)
            .map_or(ExprKind::Error, |fields| ExprKind::Update(self.run.alloc((record, fields))))
    }

    pub fn record_pattern(&mut self, record: &Record<ast::Pat<'_>>, binds: Binds) -> PatKind<'a> {
        let patterns = self.each(record.fields, |this, (_, pattern)| this.pattern(pattern, binds));
        let con = self.record_constructor(record.constructor);
        let others = self.wildcard_patterns(con, record, binds);
        let implied: Vec<Pat> = others.iter().flatten().map(|field| field.value).collect();
        match self.all_fields(con, record, patterns, others) {
            Some((Con::Declared(con), fields)) => PatKind::Record(con, self.run.alloc(fields)),
            Some((Con::Cons, _)) => {
                let any = Pat { kind: PatKind::Wildcard, span: record.constructor.span };
                PatKind::Con(self.run.alloc((Con::Cons, &self.run.alloc([any; 2])[..])))
            }
            _ => PatKind::Error(self.run.thin(&[patterns, &implied].concat())),
        }
    }

    fn record_constructor(&mut self, path: Path) -> Option<Con> {
        let con = self.finder().constructor_named(path)?;
        (!self.run.binders.is_broken(Entity::Con(con))).then_some(con)
    }

    /// The fields that `record` writes, with these `values`, and then the `others` of its `..`.
    fn all_fields<S, T: Copy>(
        &mut self,
        con: Option<Con>,
        record: &Record<S>,
        values: &[T],
        others: Option<Vec<Field<T>>>,
    ) -> Option<(Con, &'a [Field<T>])> {
        let written = self.named_fields(Some((con?, record.constructor)), record.fields, values)?;
        Some(match &others?[..] {
            [] => (con?, written),
            others => (con?, self.run.arena.alloc_slice_copy(&[written, others].concat())),
        })
    }

    /// Pairs `values` with their fields, unless one of those is wrong, which it reports.
    fn named_fields<S, T: Copy>(
        &mut self,
        owner: Option<(Con, Path)>,
        syntax: &[(Path, S)],
        values: &[T],
    ) -> Option<&'a [Field<T>]> {
        let mut seen: FxHashMap<ValueId, Span> = FxHashMap::default();
        let mut values = values.iter();
        let fields = self.filter_each(syntax, |this, &(path, _)| {
            let value = *values.next()?;
            if let Some(survey) = this.run.survey() {
                survey.labels.push(path.span);
            }
            let name = this.field_named(path, owner)?;
            let Some(earlier) = seen.insert(name, path.span) else {
                return Some(Field { name, span: path.span, value });
            };
            let message =
                format!("the field `{}` is given more than once", this.run.text(path.symbol));
            let error = Diagnostic::new(Code::Record, path.span, message).label("again here");
            this.run.report(error.related(earlier, "first here"));
            None
        });
        (fields.len() == syntax.len()).then_some(fields)
    }

    /// A local variable never hides a field.
    fn field_named(&mut self, path: Path, owner: Option<(Con, Path)>) -> Option<ValueId> {
        let lookup = match self.disambiguate(owner, path) {
            Some(field) => Lookup::Found(Global::Entity(Entity::Value(field))),
            None => self.finder().lookup(Namespace::Term, path),
        };
        let global = self.finder().accept((Namespace::Term, lookup), Sought::Field, path)?;
        let Entity::Value(id) = self.run.entity(global) else { return None };
        let field = self.run.text(path.symbol);
        let message = match (self.run.binders.values[id].role, owner) {
            (Role::Broken, _) => return None,
            (Role::Field, None) => return Some(id),
            (_, None) => format!("`{field}` is not a record field"),
            (_, Some((Con::Declared(con), _)))
                if self.run.binders.fields.contains_key(&(con, id)) =>
            {
                return Some(id);
            }
            (_, Some((_, con))) => {
                format!("the constructor `{}` has no field `{field}`", self.run.text(con.symbol))
            }
        };
        let error = Diagnostic::new(Code::Record, path.span, message);
        self.run
            .report(error.related(self.run.binders.names.values[id].span, "it is defined here"));
        None
    }

    /// `DisambiguateRecordFields` chooses the meaning that is a field of the constructor. The name
    /// then needs no qualifier: `M.P { x = 1 }`.
    fn disambiguate(&mut self, owner: Option<(Con, Path)>, path: Path) -> Option<ValueId> {
        let is_on = self.scope.extensions.has(Extension::DisambiguateRecordFields);
        let (Con::Declared(con), _) = owner.filter(|_| is_on)? else { return None };
        let qualifier = path.module.map_or(Qualifier::Any, Qualifier::Module);
        let meanings =
            self.scope.meanings(&self.run.symbols, qualifier, (Namespace::Term, path.symbol));
        meanings.filter_map(|it| self.run.loader.loaded(it.global)).find_map(|it| match it {
            Entity::Value(id) if self.run.binders.fields.contains_key(&(con, id)) => Some(id),
            _ => None,
        })
    }

    /// Whether `fields` include all the strict ones. If not, reports the first that is missing.
    fn has_strict_fields(&mut self, con: ConId, path: Path, fields: &[Field<Expr>]) -> bool {
        let info = &self.run.binders.constructors[con];
        let is_strict = |&id: &ValueId| self.run.binders.fields[&(con, id)] == Strictness::Strict;
        let given: FxHashSet<ValueId> =
            fields.iter().map(|field| field.name).filter(is_strict).collect();
        let name = self.run.text(path.symbol);
        let message = match info.strict_fields.iter().find(|id| !given.contains(id)) {
            Some(&id) => format!(
                "`{name}` needs its strict field `{}`",
                self.run.text(self.run.binders.names.values[id].name)
            ),
            None if info.has_strict_position => format!("`{name}` needs its strict arguments"),
            None => return true,
        };
        self.run.report(Diagnostic::new(Code::Record, path.span, message));
        false
    }
}
