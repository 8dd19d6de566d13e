//! Expressions, patterns, blocks of bindings and methods.

mod application;
mod block;
mod clauses;
mod definitions;
mod expr;
mod groups;
mod methods;
mod pattern;
mod record;
mod wildcard;

pub(crate) use definitions::{Block, Namer};
use tyfam_syntax::ast::Name;

use self::groups::ValueUses;
use crate::binders::{Declared, SignatureScope};
use crate::module::Places;
use crate::run::{Blame, Run};
use crate::scope::{Finder, GlobalScope, Level, Locals};
use crate::tree::ValueId;
use crate::types::{TypeUses, TypeWalker};
use crate::walker::Walker;

pub(crate) struct TermWalker<'w, 'a> {
    pub run: &'w mut Run<'a>,
    pub scope: &'w GlobalScope,
    places: &'w Places,
    locals: &'w mut Locals<'a>,
    uses: &'w mut ValueUses,
    pub type_uses: &'w mut TypeUses,
}

/// The state of one declaration. Its tables are indexed by symbol, so a run makes them only once.
#[derive(Default)]
pub(crate) struct Scratch<'a> {
    locals: Locals<'a>,
    values: ValueUses,
    types: TypeUses,
}

impl<'a> Walker<'a> for TermWalker<'_, 'a> {
    fn run(&mut self) -> &mut Run<'a> {
        self.run
    }

    fn locals(&mut self) -> &mut Locals<'a> {
        self.locals
    }
}

impl<'w, 'a> TermWalker<'w, 'a> {
    pub fn new(
        run: &'w mut Run<'a>,
        scope: &'w GlobalScope,
        places: &'w Places,
        scratch: &'w mut Scratch<'a>,
    ) -> Self {
        let Scratch { locals, values: uses, types: type_uses } = scratch;
        TermWalker { run, scope, places, locals, uses, type_uses }
    }

    #[inline]
    pub fn type_walker(&mut self) -> TypeWalker<'_, 'a> {
        let TermWalker { run, scope, places, locals, type_uses: uses, .. } = self;
        TypeWalker { run, scope, places, locals, uses }
    }

    #[inline]
    pub fn finder(&mut self) -> Finder<'_, 'a> {
        Finder { run: self.run, scope: self.scope, locals: Some(self.locals) }
    }

    /// Binds a variable, unless a binder since `group` has that name, which it reports.
    fn bind_value(&mut self, name: Name, id: ValueId, group: Level, what: &str) {
        if let Some(earlier) = self.locals.bind_value(name.symbol, id, group) {
            let places = [self.run.binders.names.values[earlier].span, name.span];
            self.run.duplicate(name.symbol, what, places, Blame::First);
        }
    }

    /// Runs `f` with the variables of a signature's outermost `forall` in scope.
    fn under_signature<R>(
        &mut self,
        signature: Option<Declared<SignatureScope<'a>>>,
        f: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let Some(Declared { fact, span }) = signature else { return f(self) };
        self.locals.unscoped.push(Declared { fact: fact.unscoped, span });
        let result = self.scoped(|this| {
            for binder in fact.scoped {
                this.locals.bind_type_variable(
                    this.run.binders.names.type_variables[binder.var].name,
                    binder.var,
                );
            }
            f(this)
        });
        self.locals.unscoped.pop();
        result
    }
}
