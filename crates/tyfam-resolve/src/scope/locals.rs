//! Local variables and type variables.
//!
//! Each name has one slot, holding its innermost binder. Binding a name logs what the slot held,
//! and leaving a scope plays the log backwards.

use std::mem;

use bumpalo::Bump;
use rustc_hash::FxHashSet;
use tyfam_base::{IdVec, Span, Symbol};

use crate::binders::Declared;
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

/// It is empty between declarations, so that the whole run can use one.
#[derive(Default)]
pub(crate) struct Locals<'a> {
    values: IdVec<Symbol, Option<Local<ValueId>>>,
    type_variables: IdVec<Symbol, Option<Local<TyVarId>>>,
    log: Vec<Undo>,
    /// Type variables below this level are hidden.
    floor: Level,
    /// The outermost parameter or type variable used since [`Self::start_watch`].
    outermost_use: Option<Level>,

    /// The variables of the enclosing signatures that have no `forall`, for advice.
    pub unscoped: Vec<Declared<&'a [TyVarId]>>,

    /// The latest declaration to match `C {..}` for an unknown `C`, which may have bound any name.
    pub lost_wildcard: Option<Span>,
    /// Whether this is the pattern of a top-level binding, whose views see no such binding.
    pub is_in_top_pattern: bool,
    /// In the pattern of a local binding, the names of its block, for advice.
    pub waiting: FxHashSet<Symbol>,

    pub unbound: Unbound,
    /// The level of the implicit binders being collected.
    implicit_level: Level,
    /// Those binders. They must outlive the inner `forall` in which they may first appear, so they
    /// join the log only when the type ends.
    implicit: Vec<(TyVarId, Undo)>,
}

/// The most variables that a hole lists, which keeps many holes in a large scope linear.
const HOLE_CANDIDATES: usize = 64;

impl Locals<'_> {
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

    pub fn len(&self) -> usize {
        self.log.len() + self.implicit.len()
    }

    /// Binds a variable, unless a binder since `group` has that name. Then it gives that one.
    #[inline]
    pub fn bind_value(&mut self, symbol: Symbol, id: ValueId, group: Level) -> Option<ValueId> {
        let level = self.level();
        let slot = self.values.entry(symbol);
        if let Some(earlier) = slot.filter(|earlier| earlier.level >= group) {
            return Some(earlier.id);
        }
        let previous = slot.replace(Local { id, level });
        self.log.push(Undo::Value(symbol, previous));
        None
    }

    /// Hides the type variables below `floor`, and gives the floor that there was.
    pub fn set_floor(&mut self, floor: Level) -> Level {
        mem::replace(&mut self.floor, floor)
    }

    /// Starts to watch for uses of parameters and type variables. Gives what the last watch saw.
    pub fn start_watch(&mut self) -> Option<Level> {
        self.outermost_use.take()
    }

    /// Whether something bound below `level` was used. The watch that saw `before` goes on.
    pub fn end_watch(&mut self, level: Level, before: Option<Level>) -> bool {
        let captures = self.outermost_use.is_some_and(|used| used < level);
        before.inspect(|&used| self.note_use(used));
        captures
    }

    /// Starts to collect implicit binders.
    pub fn start_implicit(&mut self, unbound: Unbound) {
        (self.unbound, self.implicit_level) = (unbound, self.level());
    }

    pub fn bind_implicitly(&mut self, symbol: Symbol, id: TyVarId) -> Local<TyVarId> {
        let local = Local { id, level: self.implicit_level };
        let previous = self.type_variables.entry(symbol).replace(local);
        self.implicit.push((id, Undo::TypeVariable(symbol, previous)));
        local
    }

    /// The implicit binders, from left to right. They stay in scope.
    pub fn end_implicit<'b>(&mut self, arena: &'b Bump) -> &'b [TyVarId] {
        let ids = arena.alloc_slice_fill_iter(self.implicit.iter().map(|(id, _)| *id));
        self.log.extend(self.implicit.drain(..).map(|(_, undo)| undo));
        self.unbound = Unbound::Report;
        ids
    }
}
