//! What an editor asks about a place in the source.

use tyfam_infer::result::TypedSpan;
use tyfam_types::{Predicate, Printer, Quantifiers, ScopeId, Store, Style};

use super::Report;
use super::definition::merge_quantifiers;
use crate::Span;

/// A variable, constructor, literal or binder, with its type there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Typed {
    /// The piece of source.
    pub span: Span,
    /// Its type.
    pub ty: String,
    /// The local equalities in force, such as `a ~ Int`, outermost first.
    pub equalities: Vec<String>,
    /// The local class constraints in force, outermost first.
    pub constraints: Vec<String>,
}

/// A use of a name that the program defines.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reference {
    /// The use.
    pub span: Span,
    /// Its binder.
    pub definition: Span,
}

impl Report {
    /// The smallest typed piece of source that holds the byte at `offset`. There is none without
    /// [`Options::index`](crate::Options::index).
    pub fn type_at(&self, offset: usize) -> Option<Typed> {
        let around =
            self.module().typed_spans.iter().filter(|it| it.span.range().contains(&offset));
        // A name that sugar stands for, such as the `enumFrom` of `[0 ..]`, has the sugar's span.
        let is_written = |it: &&TypedSpan| tyfam_syntax::is_atom(&self.text()[it.span.range()]);
        let typed = around.min_by_key(|it| it.span.range().len()).filter(is_written)?;
        let store = &mut *self.store();
        let (equalities, constraints): (Vec<_>, Vec<_>) = givens_in_force(store, typed.scope)
            .into_iter()
            .filter(|given| !matches!(given, Predicate::Equal(left, right) if left == right))
            .partition(|given| matches!(given, Predicate::Equal(..)));
        let mut printer = Printer::new(Style::Source);
        let types = equalities.iter().chain(&constraints).flat_map(|given| given.types());
        types.for_each(|ty| printer.reserve(store, ty));
        let is_member = self.program.catalogue.members.iter().any(|member| member.ty == typed.ty);
        let ty = if is_member { merge_quantifiers(store, typed.ty) } else { typed.ty };
        let ty = printer.signature(store, ty, Quantifiers::Implicit);
        let [equalities, constraints] = [equalities, constraints]
            .map(|givens| givens.into_iter().map(|it| printer.predicate(store, it)).collect());
        Some(Typed { span: typed.span.range(), ty, equalities, constraints })
    }

    /// Every use in this file of a name that the program defines. There are none without
    /// [`Options::index`](crate::Options::index).
    pub fn references(&self) -> impl ExactSizeIterator<Item = Reference> {
        let own = self
            .program
            .references
            .iter()
            .filter(|it| self.source().file_at(it.span.start as usize) == self.file);
        let own =
            own.map(|it| Reference { span: it.span.range(), definition: it.definition.range() });
        own.collect::<Vec<_>>().into_iter()
    }
}

fn givens_in_force(store: &mut Store, mut scope: ScopeId) -> Vec<Predicate> {
    let mut ids = Vec::new();
    while scope != ScopeId::OUTERMOST {
        ids.extend(store.scopes[scope].givens.iter().rev());
        scope = store.scopes[scope].parent;
    }
    let zonked = |id| store.predicate(store.givens[id].constraint).map(|ty| store.zonk(ty));
    ids.into_iter().rev().map(zonked).collect()
}
