//! Building, matching and updating records.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Path};

use super::pattern::Binds;
use crate::resolver::{Resolver, Role, Strictness};
use crate::scope::{Entity, Lookup, Namespace, Sought};
use crate::tree::{Arg, Con, ConId, Expr, ExprKind, Extension, Field, Pat, PatKind, ValueId};

impl<'a> Resolver<'a, '_> {
    pub fn record(&mut self, path: Path, syntax: &[(Path, ast::Expr<'a>)]) -> ExprKind<'a> {
        let values = self.each(syntax, |this, (_, value)| this.expr(value));
        match self.constructor_with_fields(path, syntax, values) {
            Some((Con::Declared(con), fields)) if self.has_strict_fields(con, path, fields) => {
                ExprKind::Record(con, fields)
            }
            Some((Con::Cons, _)) => {
                let cons = self.alloc(Expr { kind: ExprKind::Con(Con::Cons), span: path.span });
                ExprKind::App(
                    cons,
                    self.alloc([Arg::Value(self.prelude("undefined", path.span)); 2]),
                )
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
        binds: &mut Binds,
    ) -> PatKind<'a> {
        let patterns = self.each(syntax, |this, (_, pattern)| this.pattern(pattern, binds));
        match self.constructor_with_fields(path, syntax, patterns) {
            Some((Con::Declared(con), fields)) => PatKind::Record(con, fields),
            Some((Con::Cons, _)) => PatKind::Con(
                Con::Cons,
                self.alloc([Pat { kind: PatKind::Wildcard, span: path.span }; 2]),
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
        let con = self.constructor_named(path).filter(|&con| !self.is_broken(Entity::Con(con)))?;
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
            let message = format!("the field `{}` is given more than once", this.text(path.symbol));
            let error = Diagnostic::new(Code::Record, path.span, message).label("again here");
            this.report(error.related(earlier, "first here"));
            None
        });
        (fields.len() == syntax.len()).then_some(fields)
    }

    /// A local variable never hides a field.
    fn field_named(&mut self, path: Path, owner: Option<(Con, Path)>) -> Option<ValueId> {
        let lookup = match self.globals.lookup(Namespace::Term, path.module, path.symbol) {
            // No built-in type has fields, so the constructor can only mean the module's own.
            Lookup::Ambiguous(own, _)
                if owner.is_some() && self.extensions.has(Extension::DisambiguateRecordFields) =>
            {
                Lookup::Found(own)
            }
            lookup => lookup,
        };
        let Entity::Value(id) = self.found(lookup, Sought::Field, path)? else { return None };
        let field = self.text(path.symbol);
        let message = match (self.values[id].role, owner) {
            (Role::Broken, _) => return None,
            (Role::Field, None) => return Some(id),
            (_, None) => format!("`{field}` is not a record field"),
            (_, Some((Con::Declared(con), _))) if self.fields.contains_key(&(con, id)) => {
                return Some(id);
            }
            (_, Some((_, con))) => {
                format!("the constructor `{}` has no field `{field}`", self.text(con.symbol))
            }
        };
        let error = Diagnostic::new(Code::Record, path.span, message);
        self.report(error.related(self.names.values[id].span, "it is defined here"));
        None
    }

    /// Whether `fields` include all the strict ones. If not, reports the first that is missing.
    fn has_strict_fields(&mut self, con: ConId, path: Path, fields: &[Field<Expr>]) -> bool {
        let info = &self.constructors[con];
        let is_strict = |&id: &ValueId| self.fields[&(con, id)] == Strictness::Strict;
        let given: FxHashSet<ValueId> =
            fields.iter().map(|field| field.name).filter(is_strict).collect();
        let name = self.text(path.symbol);
        let message = match info.strict_fields.iter().find(|id| !given.contains(id)) {
            Some(&id) => format!(
                "`{name}` needs its strict field `{}`",
                self.text(self.names.values[id].name)
            ),
            None if info.has_strict_position => format!("`{name}` needs its strict arguments"),
            None => return true,
        };
        self.report(Diagnostic::new(Code::Record, path.span, message));
        false
    }
}
