//! Types, and the declarations that live at the level of types.

mod class;
mod data;
mod decl;
mod dependency;
mod deriving;
mod family;
mod groups;
mod left_side;
mod quantify;
mod ty;

pub(crate) use data::is_strict;
pub(crate) use groups::TypeGraph;
pub(crate) use ty::Wildcards;
use tyfam_base::Span;

use crate::module::Places;
use crate::run::Run;
use crate::scope::{Finder, GlobalScope, Locals};
use crate::tree::{TyConId, TyVarId};
use crate::walker::Walker;

pub(crate) struct TypeWalker<'w, 'a> {
    pub run: &'w mut Run<'a>,
    pub scope: &'w GlobalScope,
    pub places: &'w Places,
    pub locals: &'w mut Locals<'a>,
    pub uses: &'w mut TypeUses,
}

/// Logs of what one declaration has mentioned. Whoever needs to know what a piece of it mentions
/// notes the length of a log, resolves the piece, and reads the new entries.
#[derive(Default)]
pub(crate) struct TypeUses {
    pub types: Vec<TyConId>,
    type_variables: Vec<(TyVarId, Span)>,
    /// How many `_` types there have been.
    wildcards: usize,
    /// Whether the walk is inside a kind.
    in_kind: bool,
}

impl<'a> Walker<'a> for TypeWalker<'_, 'a> {
    fn run(&mut self) -> &mut Run<'a> {
        self.run
    }

    fn locals(&mut self) -> &mut Locals<'a> {
        self.locals
    }
}

impl<'a> TypeWalker<'_, 'a> {
    /// Starts a top-level declaration.
    pub fn begin(&mut self, declaration: Span) {
        self.run.renew_arena();
        self.run.log.declaration = declaration;
        self.uses.types.clear();
        self.uses.type_variables.clear();
    }

    #[inline]
    fn finder(&mut self) -> Finder<'_, 'a> {
        Finder { run: self.run, scope: self.scope, locals: Some(self.locals) }
    }
}
