//! The types of binders and of uses, and the names in scope, for the language server.

use rustc_hash::FxHashMap;
use tyfam_infer::result::{Noted, TypedSpan};
use tyfam_resolve::NameSort;
use tyfam_syntax::ast::Namespace;
use tyfam_types::{Flags, Printer, Quantifiers, ScopeId, Style};

use super::{Binding, Report, TypeDefinition};
use crate::Span;

/// A variable with no signature.
pub(crate) struct Unsigned {
    pub span: Span,
    pub ty: String,
}

/// A name that can be written at the cursor.
pub(crate) struct Candidate<'r> {
    pub name: &'r str,
    pub sort: NameSort,
    pub is_local: bool,
    pub is_builtin: bool,
    pub typing: Option<Typing<'r>>,
}

/// A type or a kind that has yet to be printed.
#[derive(Clone, Copy)]
pub(crate) enum Typing<'r> {
    Local(&'r Report, &'r TypedSpan),
    Value(Binding<'r>),
    Type(TypeDefinition<'r>),
}

impl Typing<'_> {
    pub fn print(self) -> String {
        match self {
            Typing::Local(report, typed) => report.print_in_scope(typed),
            Typing::Value(binding) => binding.ty(),
            Typing::Type(ty) => ty.kind(),
        }
    }
}

impl Report {
    /// The type of the variable or constructor at `span`, and if it is polymorphic the instance of
    /// that which is used there.
    pub(crate) fn types_of_use(&self, span: &Span) -> (Option<String>, Option<String>) {
        let there = || self.module().typed_spans.iter().filter(|it| it.span.range() == *span);
        // A variable of a pattern binding is noted again once it has been generalised.
        let general = there().rfind(|it| it.noted != Noted::Instance);
        let instance = there().find(|it| it.noted == Noted::Instance);
        (general.map(|it| self.print_in_scope(it)), instance.map(|it| self.print_in_scope(it)))
    }

    /// In order. `is_wanted` gets the span of each, and whether it is matched rather than defined.
    pub(crate) fn unsigned(&self, is_wanted: impl Fn(Span, bool) -> bool) -> Vec<Unsigned> {
        let own = self.bindings().filter_map(|it| Some(((it.span()?.start, it.name()), it)));
        let own: FxHashMap<_, _> = own.collect();
        let unsigned = |(key, typed): ((usize, &str), &TypedSpan)| {
            let (span, is_parameter) =
                (typed.span.range(), matches!(typed.noted, Noted::Matched(_)));
            let is_shown = !matches!(typed.noted, Noted::Signed(_))
                && own.get(&key).is_none_or(|it| !it.has_signature())
                && is_wanted(span.clone(), is_parameter);
            let print = || own.get(&key).map_or_else(|| self.print_in_scope(typed), |it| it.ty());
            is_shown.then(|| Unsigned { span, ty: print() })
        };
        let mut all: Vec<_> = self.typed_binders().into_iter().filter_map(unsigned).collect();
        all.sort_by_key(|it| it.span.start);
        all
    }

    /// The last word on each variable, by its place and name.
    fn typed_binders(&self) -> FxHashMap<(usize, &str), &TypedSpan> {
        let binders = self.module().typed_spans.iter().filter_map(|it| match it.noted {
            Noted::Matched(name) | Noted::Inferred(name) | Noted::Signed(name) => {
                Some(((it.span.start as usize, self.program.names.text(name)), it))
            }
            Noted::Use | Noted::Instance => None,
        });
        binders.collect()
    }

    /// What the cursor stands in, if that is known.
    pub(crate) fn namespace_at_cursor(&self) -> Option<Namespace> {
        self.program.survey.namespace
    }

    /// The names in scope at the cursor that the options have given, innermost first.
    pub(crate) fn candidates(&self) -> Vec<Candidate<'_>> {
        let values = self.bindings().chain(self.members());
        let values = values.map(|it| (it.span(), it.builtin(), it.name(), Typing::Value(it)));
        let types = self.types().map(|it| (it.span(), it.builtin(), it.name(), Typing::Type(it)));
        let locals = self.typed_binders().into_iter();
        let mut typings: FxHashMap<_, _> = locals
            .map(|((at, name), it)| ((Some(at), None, name), Typing::Local(self, it)))
            .collect();
        typings.extend(values.chain(types).map(|(span, builtin, name, typing)| {
            ((span.map(|it| it.start), builtin.map(|it| it.name), name), typing)
        }));
        let candidates = self.program.survey.in_scope.iter().map(|it| {
            let name = self.program.names.text(it.definition.name);
            let at = crate::source::located(it.definition.span).map(|it| it.start);
            Candidate {
                name,
                sort: it.sort,
                is_local: it.is_local,
                is_builtin: it.library.is_some(),
                typing: typings.get(&(at, it.library, name)).copied(),
            }
        });
        candidates.collect()
    }

    /// A variable that an enclosing binding quantifies gets the name that it has in the type of that.
    fn print_in_scope(&self, typed: &TypedSpan) -> String {
        let (store, mut printer) = (&mut *self.store(), Printer::new(Style::Source));
        let (mut skolems, mut scope) = (Vec::new(), typed.scope);
        let is_open = store.has(typed.ty, Flags::RIGID | Flags::FLEX);
        while is_open && scope != ScopeId::OUTERMOST {
            skolems.extend(store.scopes[scope].skolems.iter().rev().copied());
            scope = store.scopes[scope].parent;
        }
        skolems.iter().rev().for_each(|&it| printer.reserve(store, it));
        skolems.iter().rev().for_each(|&it| _ = printer.ty(store, it));
        printer.signature(store, typed.ty, Quantifiers::Implicit)
    }
}
