//! Local variables and type variables.
//!
//! Each name has one slot, holding its innermost binder. Binding a name logs what the slot held,
//! and leaving a scope plays the log backwards.

use std::mem;

use tyfam_base::{IdVec, Span, Symbol};
use tyfam_syntax::ast::Name;

use crate::resolver::{Blame, Resolver};
use crate::tree::{TyVarId, ValueId};

/// A length of the log. A binder is inside a scope if its level is at least the scope's.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Level(u32);

#[derive(Clone, Copy)]
pub(crate) struct Local<Id> {
    pub id: Id,
    pub level: Level,
}

enum Undo {
    Value(Symbol, Option<Local<ValueId>>),
    TypeVariable(Symbol, Option<Local<TyVarId>>),
}

/// What happens to a type variable that is not in scope.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Unbound {
    #[default]
    Report,
    /// It is implicitly quantified.
    Bind,
    /// Likewise, but it keeps the id of a hidden class variable of the same name.
    Inherit,
}

#[derive(Default)]
pub(crate) struct Locals {
    values: IdVec<Symbol, Option<Local<ValueId>>>,
    type_variables: IdVec<Symbol, Option<Local<TyVarId>>>,
    log: Vec<Undo>,
    /// Type variables below this level are hidden.
    floor: Level,
    /// The outermost parameter or type variable used since [`Resolver::watch_captures`] began.
    outermost_use: Option<Level>,

    unbound: Unbound,
    /// The level of the implicit binders being collected.
    implicit_level: Level,
    /// Those binders. They must outlive the inner `forall` in which they may first appear, so they
    /// join the log only when the type ends.
    implicit: Vec<(TyVarId, Undo)>,
}

/// The most variables that a hole lists, which keeps many holes in a large scope linear.
const HOLE_CANDIDATES: usize = 64;

impl Locals {
    #[inline]
    pub fn level(&self) -> Level {
        Level(self.log.len() as u32)
    }

    #[inline]
    pub fn leave(&mut self, level: Level) {
        for undo in self.log.drain(level.0 as usize..).rev() {
            match undo {
                Undo::Value(symbol, previous) => self.values[symbol] = previous,
                Undo::TypeVariable(symbol, previous) => self.type_variables[symbol] = previous,
            }
        }
    }

    #[inline]
    pub fn value(&self, symbol: Symbol) -> Option<Local<ValueId>> {
        *self.values.get(symbol)?
    }

    pub fn type_variable(&self, symbol: Symbol) -> Option<Local<TyVarId>> {
        self.even_if_hidden(symbol).filter(|local| local.level >= self.floor)
    }

    pub fn even_if_hidden(&self, symbol: Symbol) -> Option<Local<TyVarId>> {
        *self.type_variables.get(symbol)?
    }

    pub fn bind_type_variable(&mut self, symbol: Symbol, id: TyVarId) {
        let local = Local { id, level: self.level() };
        let previous = self.type_variables.entry(symbol).replace(local);
        self.log.push(Undo::TypeVariable(symbol, previous));
    }

    /// Whether `local` is one of the implicit binders being collected, which the log lacks.
    pub fn is_implicit(&self, symbol: Symbol, local: Local<TyVarId>) -> bool {
        let logged = self.log.get(local.level.0 as usize);
        !matches!(logged, Some(Undo::TypeVariable(bound, _)) if *bound == symbol)
    }

    #[inline]
    pub fn note_use(&mut self, level: Level) {
        self.outermost_use = Some(self.outermost_use.map_or(level, |known| known.min(level)));
    }

    /// The names bound so far, innermost first.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        let undos = self.implicit.iter().map(|(_, undo)| undo).chain(self.log.iter().rev());
        undos.map(|(Undo::Value(symbol, _) | Undo::TypeVariable(symbol, _))| *symbol)
    }

    /// The innermost variables that are not shadowed.
    pub fn innermost_values(&self) -> impl Iterator<Item = ValueId> {
        let recent = self.log.iter().enumerate().rev().take(HOLE_CANDIDATES);
        recent
            .filter_map(|(position, undo)| match undo {
                Undo::Value(symbol, _) => {
                    self.value(*symbol).filter(|local| local.level.0 as usize == position)
                }
                Undo::TypeVariable(..) => None,
            })
            .map(|local| local.id)
    }
}

impl<'a> Resolver<'a, '_> {
    /// Runs `f`, then unbinds what it bound.
    #[inline]
    pub fn scoped<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let level = self.locals.level();
        let result = f(self);
        self.locals.leave(level);
        result
    }

    /// Like [`Self::scoped`], but with the enclosing type variables hidden.
    pub fn isolated<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let level = self.locals.level();
        let floor = mem::replace(&mut self.locals.floor, level);
        let result = self.scoped(f);
        self.locals.floor = floor;
        result
    }

    /// Runs `f`, and tells whether it used a parameter or type variable bound below `level`.
    pub fn watch_captures<R>(&mut self, level: Level, f: impl FnOnce(&mut Self) -> R) -> (R, bool) {
        let before = self.locals.outermost_use.take();
        let result = f(self);
        let captures = self.locals.outermost_use.is_some_and(|used| used < level);
        before.inspect(|&used| self.locals.note_use(used));
        (result, captures)
    }

    /// Binds a variable, unless a binder since `group` has that name, which it reports.
    pub fn bind_value(&mut self, name: Name, id: ValueId, group: Level, what: &str) {
        let level = self.locals.level();
        let slot = self.locals.values.entry(name.symbol);
        if let Some(earlier) = slot.filter(|earlier| earlier.level >= group) {
            let places = [self.names.values[earlier.id].span, name.span];
            return self.duplicate(name.symbol, what, places, Blame::First);
        }
        let previous = slot.replace(Local { id, level });
        self.locals.log.push(Undo::Value(name.symbol, previous));
    }

    /// Runs `f`, treating unbound type variables as `unbound` says. Gives those that it bound,
    /// from left to right; they stay in scope.
    pub fn quantify<R>(
        &mut self,
        unbound: Unbound,
        f: impl FnOnce(&mut Self) -> R,
    ) -> (&'a [TyVarId], R) {
        self.locals.unbound = unbound;
        self.locals.implicit_level = self.locals.level();
        let result = f(self);
        let Locals { implicit, log, .. } = &mut self.locals;
        let ids = self.arena.alloc_slice_fill_iter(implicit.iter().map(|(id, _)| *id));
        log.extend(implicit.drain(..).map(|(_, undo)| undo));
        self.locals.unbound = Unbound::Report;
        (ids, result)
    }

    /// The id for a new binder of `name`.
    pub fn type_binder_id(&mut self, name: Name, unbound: Unbound) -> TyVarId {
        match self.locals.even_if_hidden(name.symbol) {
            Some(class_variable) if unbound == Unbound::Inherit => class_variable.id,
            _ => self.new_type_variable(name),
        }
    }

    /// What a use of a type variable means. If nothing, that has been reported.
    pub fn use_type_variable(&mut self, symbol: Symbol, span: Span) -> Option<TyVarId> {
        let name = Name { symbol, span };
        let local = match self.locals.type_variable(symbol) {
            Some(local) => local,
            None if self.locals.unbound == Unbound::Report => {
                self.unknown_type_variable(name);
                return None;
            }
            None => self.bind_implicitly(name),
        };
        self.locals.note_use(local.level);
        self.uses.type_variables.push((local.id, span));
        if self.uses.in_kind {
            *self.uses.is_kind_variable.entry(local.id) = true;
        }
        self.refer(span, |names| names.type_variables[local.id].span);
        Some(local.id)
    }

    fn bind_implicitly(&mut self, name: Name) -> Local<TyVarId> {
        let id = self.type_binder_id(name, self.locals.unbound);
        let local = Local { id, level: self.locals.implicit_level };
        let previous = self.locals.type_variables.entry(name.symbol).replace(local);
        self.locals.implicit.push((id, Undo::TypeVariable(name.symbol, previous)));
        local
    }
}
