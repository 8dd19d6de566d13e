//! What every pass may add to: binders, loaded declarations and errors.

use bumpalo::Bump;
use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Fixity, Interner, Span, Symbol, limits};
use tyfam_syntax::ast::{Name, Namespace, Thin};

use crate::binders::{Binders, Declared, Entity};
use crate::loader::Loader;
use crate::scope::Answers;
use crate::tree::{Names, Reference, TyConId};
use crate::{Cursor, References};

pub(crate) struct Run<'a> {
    pub arena: &'a Bump,
    pub spares: &'a [Bump],
    pub symbols: Interner,
    pub references: References,
    /// Only while the module that has it is resolved.
    pub cursor: Option<Cursor>,
    pub binders: Binders<'a>,
    pub loader: Loader<'a>,
    pub answers: Answers,
    pub log: Log,
}

/// The errors of one module, and what keeps them few and cheap.
#[derive(Default)]
pub(crate) struct Log {
    pub diagnostics: Vec<Diagnostic>,
    /// The top-level declaration being resolved.
    pub declaration: Span,
    reported: FxHashSet<(Span, Namespace, Option<Symbol>, Symbol)>,
    /// Variables that have been reported for having a signature and no definition.
    pub undefined: FxHashSet<Symbol>,
    /// The positions of recent errors about unknown type variables, for a `forall` to explain.
    pub type_variable_errors: Vec<usize>,
    /// Whether a kind variable has been reported, under `NoPolyKinds`.
    pub has_kind_variable: bool,
    pub holes: Vec<Span>,
    names_compared: usize,
}

/// How many names one module's advice may look at in all, which bounds its cost.
const ADVICE_BUDGET: usize = 500_000;

impl Log {
    /// Whether this declaration has had no error about this name yet.
    pub fn is_news(
        &mut self,
        namespace: Namespace,
        module: Option<Symbol>,
        symbol: Symbol,
    ) -> bool {
        self.reported.insert((self.declaration, namespace, module, symbol))
    }

    /// Whether the budget for advice still allows a look at `count` names.
    pub fn afford(&mut self, count: usize) -> bool {
        self.names_compared = self.names_compared.saturating_add(count);
        self.names_compared <= ADVICE_BUDGET
    }
}

/// Which of two clashing declarations gets the error. Each caller follows GHC.
#[derive(Clone, Copy)]
pub(crate) enum Blame {
    First,
    Second,
}

impl<'a> Run<'a> {
    pub fn new(arena: &'a Bump, symbols: Interner, references: References) -> Self {
        let (binders, loader, answers, log) = Default::default();
        Run { arena, spares: &[], symbols, references, cursor: None, binders, loader, answers, log }
    }

    #[inline]
    pub fn refer(&mut self, span: Span, definition: impl FnOnce(&Names) -> Span) {
        if self.references != References::Skip {
            let definition = definition(&self.binders.names);
            if definition != Span::NOWHERE {
                self.binders.names.references.push(Reference { span, definition });
            }
        }
    }

    /// Moves on to a spare arena, if it is time to.
    pub fn renew_arena(&mut self) {
        if let [next, rest @ ..] = self.spares
            && tyfam_syntax::arenas::is_spent(self.arena)
        {
            (self.arena, self.spares) = (next, rest);
        }
    }

    pub fn alloc<T>(&self, node: T) -> &'a T {
        self.arena.alloc(node)
    }

    pub fn thin<T: Copy>(&self, items: &[T]) -> Thin<'a, T> {
        self.alloc(&*self.arena.alloc_slice_copy(items))
    }

    pub fn text(&self, symbol: Symbol) -> &str {
        self.symbols.text(symbol)
    }

    pub fn type_name(&self, id: TyConId) -> &str {
        self.text(self.binders.names.types[id].name)
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.log.diagnostics.push(diagnostic);
    }

    /// Reports `features`, in the plural, that are outside the language.
    pub fn unsupported(&mut self, span: Span, features: &str) {
        self.report(Diagnostic::new(
            Code::Unsupported,
            span,
            format!("{features} are not supported"),
        ));
    }

    /// Reports that `name` is `what` twice, as in "is defined" or "has a signature".
    pub fn duplicate(&mut self, name: Symbol, what: &str, places: [Span; 2], blame: Blame) {
        let first = (places[0].min(places[1]), "first here");
        let second = (places[0].max(places[1]), "again here");
        let (primary, other) = match blame {
            Blame::First => (first, second),
            Blame::Second => (second, first),
        };
        let message = format!("`{}` {what} more than once", self.text(name));
        let error = Diagnostic::new(Code::Duplicate, primary.0, message);
        self.report(error.label(primary.1).related(other.0, other.1));
    }

    /// Whether a tuple may have this many components. If not, reports it.
    pub fn tuple_fits(&mut self, width: usize, span: Span) -> bool {
        if width > limits::TUPLE_WIDTH {
            let message = format!("a tuple cannot have {width} components");
            let note =
                format!("The limit is {}. Nest tuples, or use a record.", limits::TUPLE_WIDTH);
            self.report(Diagnostic::new(Code::Limit, span, message).note(note));
        } else {
            self.binders.names.widest_tuple = self.binders.names.widest_tuple.max(width);
        }
        width <= limits::TUPLE_WIDTH
    }

    /// Reports a signature or fixity declaration with nothing to describe.
    pub fn lacks_definition(&mut self, name: Name, what: &str) {
        self.lacks_definition_but(name, what, None);
    }

    /// Likewise, with a better guess at the cause.
    pub fn lacks_definition_but(&mut self, name: Name, what: &str, advice: Option<String>) {
        let message = format!("the {what} for `{}` has no definition", self.text(name.symbol));
        let error = Diagnostic::new(Code::Scope, name.span, message);
        let rule = || format!("A {what} must stand in the same block as the definition.");
        self.report(error.note(advice.unwrap_or_else(rule)));
    }

    /// Gives `fixity` to what `name` defines: a term, a type, both, or by mistake nothing.
    pub fn declare_fixity(&mut self, name: Name, fixity: Fixity, targets: [Option<Entity>; 2]) {
        if targets == [None, None] {
            return self.lacks_definition(name, "fixity declaration");
        }
        let mut earlier = None;
        for target in targets.into_iter().flatten() {
            self.refer(name.span, |names| target.span(names));
            earlier = earlier
                .or(self.binders.set_fixity(target, Declared { fact: fixity, span: name.span }));
        }
        if let Some(earlier) = earlier {
            self.duplicate(name.symbol, "is given a fixity", [earlier, name.span], Blame::First);
        }
    }
}
