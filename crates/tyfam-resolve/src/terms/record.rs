//! Building, matching and updating records.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Namespace, Path};

use super::TermWalker;
use super::pattern::Binds;
use crate::binders::{Entity, Role, Strictness};
use crate::scope::{Lookup, Sought};
use crate::tree::{Arg, Con, ConId, Expr, ExprKind, Extension, Field, Pat, PatKind, ValueId};
use crate::walker::Walker;

impl<'a> TermWalker<'_, 'a> {
    pub fn record(&mut self, path: Path, syntax: &[(Path, ast::Expr<'a>)]) -> ExprKind<'a> {
        let values = self.each(syntax, |this, (_, value)| this.expr(value));
        match self.constructor_with_fields(path, syntax, values) {
            Some((Con::Declared(con), fields)) if self.has_strict_fields(con, path, fields) => {
                ExprKind::Record(con, fields)
            }
            Some((Con::Cons, _)) => {
                let cons = self.run.alloc(Expr { kind: ExprKind::Con(Con::Cons), span: path.span });
                let undefined = self.prelude("undefined", path.span);
                ExprKind::App(cons, self.run.alloc([Arg::Value(undefined); 2]))
            }
            _ => ExprKind::Error,
        }
    }

    pub fn update(
        &mut self,
        record: &ast::Expr<'a>,
        syntax: &[(Path, ast::Expr<'a>)],
    ) -> ExprKind<'a> {
        let record = self.boxed(record);
        let values = self.each(syntax, |this, (_, value)| this.expr(value));
        self.named_fields(None, syntax, values)
            .map_or(ExprKind::Error, |fields| ExprKind::Update(record, fields))
    }

    pub fn record_pattern(
        &mut self,
        path: Path,
        syntax: &[(Path, ast::Pat<'a>)],
        binds: Binds,
    ) -> PatKind<'a> {
        let patterns = self.each(syntax, |this, (_, pattern)| this.pattern(pattern, binds));
        match self.constructor_with_fields(path, syntax, patterns) {
            Some((Con::Declared(con), fields)) => PatKind::Record(con, fields),
            Some((Con::Cons, _)) => PatKind::Con(
                Con::Cons,
                self.run.alloc([Pat { kind: PatKind::Wildcard, span: path.span }; 2]),
            ),
            _ => PatKind::Error(patterns),
        }
    }

    fn constructor_with_fields<S, T: Copy>(
        &mut self,
        path: Path,
        syntax: &[(Path, S)],
        values: &[T],
    ) -> Option<(Con, &'a [Field<T>])> {
        let con = self
            .finder()
            .constructor_named(path)
            .filter(|&con| !self.run.binders.is_broken(Entity::Con(con)))?;
        Some((con, self.named_fields(Some((con, path)), syntax, values)?))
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
        let lookup = match (self.finder().lookup(Namespace::Term, path), owner) {
            (Lookup::Ambiguous, Some((Con::Declared(con), _))) => self.disambiguate(con, path),
            (lookup, _) => lookup,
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

    /// `DisambiguateRecordFields` chooses the meaning that is a field of `con`.
    fn disambiguate(&mut self, con: ConId, path: Path) -> Lookup {
        if !self.scope.extensions.has(Extension::DisambiguateRecordFields) {
            return Lookup::Ambiguous;
        }
        let key = (Namespace::Term, path.symbol);
        let meanings: Vec<_> =
            self.scope.meanings(&self.run.symbols, path.module.into(), key).collect();
        let field = meanings.iter().map(|it| it.global).find(|&it| {
            matches!(self.run.entity(it), Entity::Value(id) if self.run.binders.fields.contains_key(&(con, id)))
        });
        field.map_or(Lookup::Ambiguous, Lookup::Found)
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
