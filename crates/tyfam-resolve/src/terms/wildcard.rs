//! The `..` of a record. It stands for `x = x`, for each field that is not given and is in scope
//! under some qualifier. An expression leaves out those for which no local variable has the name.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Name, Path, Record};

use super::block::LocalScope;
use super::pattern::Binds;
use super::{Namer, TermWalker};
use crate::binders::Entity;
use crate::scope::Qualifier;
use crate::tree::{Con, ConId, Expr, Field, Pat, PatKind, ValueId};

/// The fields of `con` that the `..` of `record` may stand for, with their names.
fn open_fields<'a, T>(
    namer: &mut impl Namer<'a>,
    con: ConId,
    record: &Record<T>,
) -> Vec<(ValueId, Symbol)> {
    let given: FxHashSet<Symbol> = record.fields.iter().map(|(path, _)| path.symbol).collect();
    let fields = namer.run().binders.constructors[con].fields.clone();
    let open = |field: ValueId| {
        let name = namer.run().binders.names.values[field].name;
        let mut meanings = namer.meanings(Qualifier::Any, name).into_iter();
        let is_in_scope =
            meanings.any(|it| namer.run().loader.loaded(it) == Some(Entity::Value(field)));
        (is_in_scope && !given.contains(&name)).then_some((field, name))
    };
    fields.into_iter().filter_map(open).collect()
}

/// The variables that the `..` of `record` defines, on the left of a binding. Whatever is wrong
/// with the constructor is reported later, with the pattern.
pub(super) fn defined_by<'a>(namer: &mut impl Namer<'a>, record: &Record<ast::Pat>) -> Vec<Symbol> {
    let Path { module, symbol, .. } = record.constructor;
    match namer.meanings(module.into(), symbol).first().map(|&it| namer.run().entity(it)) {
        Some(Entity::Con(Con::Declared(con))) => {
            open_fields(namer, con, record).into_iter().map(|(_, name)| name).collect()
        }
        _ => Vec::new(),
    }
}

impl<'a> TermWalker<'_, 'a> {
    /// The fields that the `..` of `record` stands for. Fails if `con` has none, which it reports.
    fn wildcard<T>(
        &mut self,
        con: Con,
        record: &Record<T>,
        dots: Span,
    ) -> Option<Vec<(ValueId, Symbol)>> {
        if let Con::Declared(con) = con
            && !self.run.binders.constructors[con].fields.is_empty()
        {
            return Some(open_fields(&mut LocalScope::new(self), con, record));
        }
        let name = self.run.text(record.constructor.symbol);
        let message = format!("`{name}` has no named fields for `..` to stand for");
        let note = format!("`{name} {{}}` fits a constructor whatever its fields are.");
        self.run.report(Diagnostic::new(Code::Record, dots, message).note(note));
        None
    }

    pub(super) fn wildcard_values(
        &mut self,
        con: Con,
        record: &Record<ast::Expr>,
    ) -> Option<Vec<Field<Expr<'a>>>> {
        let Some(span) = record.wildcard else { return Some(Vec::new()) };
        let fields = self.wildcard(con, record, span)?;
        let value = |(name, symbol)| {
            let variable = self.locals.value(symbol)?.id;
            [name, variable].into_iter().for_each(|it| self.run.imply(span, it));
            let kind = self.variable(Path { module: None, symbol, span });
            Some(Field { name, span, value: Expr { kind, span } })
        };
        Some(fields.into_iter().filter_map(value).collect())
    }

    pub(super) fn wildcard_patterns(
        &mut self,
        con: Option<Con>,
        record: &Record<ast::Pat>,
        binds: Binds,
    ) -> Option<Vec<Field<Pat<'a>>>> {
        let Some(span) = record.wildcard else { return Some(Vec::new()) };
        let Some(con) = con else {
            self.locals.lost_wildcard = Some(self.run.log.declaration);
            return None;
        };
        let fields = self.wildcard(con, record, span)?;
        let pattern = |(nth, (name, symbol))| {
            self.run.imply(span, name);
            let kind = PatKind::Var(self.pattern_variable(Name { symbol, span }, nth, binds));
            Field { name, span, value: Pat { kind, span } }
        };
        Some(fields.into_iter().enumerate().map(pattern).collect())
    }
}
