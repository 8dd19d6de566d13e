//! Where each name of a program is bound and used, for the language server.

use tyfam_resolve::NameSort;
use tyfam_resolve::tree::Definition;

use super::Report;
use crate::Span;

/// One thing that the program defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Binder<'r> {
    pub place: tyfam_base::Span,
    pub name: &'r str,
    pub sort: NameSort,
}

/// A binder or a use. The pun `C { x }` is one of the field and one of the variable, and a `..` is
/// both for each field that it stands for.
#[derive(Clone, Debug)]
pub(crate) struct Occurrence<'r> {
    /// With any qualifier, brackets or backticks.
    pub span: Span,
    pub binder: Binder<'r>,
}

impl Occurrence<'_> {
    pub fn is_binder(&self) -> bool {
        self.span == self.binder.place.range()
    }
}

impl Report {
    /// Those of the whole program whose span `is_wanted`, in order.
    pub(crate) fn occurrences(&self, is_wanted: impl Fn(Span) -> bool) -> Vec<Occurrence<'_>> {
        let (survey, names) = (&self.program.survey, &self.program.names);
        let is_wanted =
            |span: tyfam_base::Span| span != tyfam_base::Span::NOWHERE && is_wanted(span.range());
        let binders = survey.binders.iter().filter(|it| is_wanted(it.0.span));
        let binders =
            binders.map(|it| Occurrence { span: it.0.span.range(), binder: self.binder(it) });
        let written = self.program.references.iter().filter(|it| is_wanted(it.span));
        let written = written.map(|it| (&self.text()[it.span.range()], it));
        let implied = survey.implied.iter().filter(|it| is_wanted(it.1.span));
        let uses = written.chain(implied.map(|(name, it)| (names.text(*name), it)));
        let uses = uses.filter_map(|(text, it)| {
            let first = survey.binders.partition_point(|binder| binder.0.span < it.definition);
            let mut there =
                survey.binders[first..].iter().take_while(|binder| binder.0.span == it.definition);
            let is_meant = |name: &str| name == text || !self.is_dots(&it.definition.range());
            let binder = there.find(|binder| is_meant(names.text(binder.0.name)))?;
            Some(Occurrence { span: it.span.range(), binder: self.binder(binder) })
        });
        let mut all: Vec<_> = binders.chain(uses).collect();
        all.sort_by_key(|it| (it.span.start, it.binder.place, it.binder.name));
        all.dedup_by_key(|it| (it.span.start, it.binder));
        all
    }

    fn binder(&self, &(Definition { name, span }, sort): &(Definition, NameSort)) -> Binder<'_> {
        Binder { place: span, name: self.program.names.text(name), sort }
    }

    /// Whether an occurrence is the `..` of a record.
    pub(crate) fn is_dots(&self, span: &Span) -> bool {
        &self.text()[span.clone()] == ".."
    }

    /// Whether an occurrence stands for a field between the braces of a record.
    pub(crate) fn is_label(&self, span: &Span) -> bool {
        let labels = &self.program.survey.labels;
        labels.binary_search_by_key(&span.start, |it| it.start as usize).is_ok()
    }
}
