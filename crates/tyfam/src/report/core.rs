//! The Core of a file's declarations, as text.

use tyfam_core::{Item, Name, Printer, Program};

use super::Report;
use crate::Span;
use crate::core_writer::Stated;

/// The parts of one item that are printed. No written program comes near it without sharing.
const MOST_PARTS: usize = 1_000_000;

/// One declaration in Core, which is explicitly typed System FC.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CoreDeclaration {
    /// What it defines: bindings, methods, a constructor, or the family of an equation. An instance
    /// itself has no name.
    pub names: Vec<String>,
    /// The source that it comes from.
    pub span: Span,
    /// Its Core, laid out for a person to read. The notation may change between versions.
    pub text: String,
}

#[derive(Clone, Copy)]
enum Content<'r> {
    Stated(Stated),
    Items(&'r [Item]),
}

impl Report {
    /// The Core of the file's own declarations that the kernel has accepted, in source order.
    /// There is none without [`Options::core`](crate::Options::core).
    ///
    /// ```
    /// let report = tyfam::check("same x = x", &tyfam::Options::new().core(true));
    /// assert_eq!(report.core()[0].text, "same :: forall a. a -> a\nsame = \\@a (x :: a) -> x");
    /// ```
    pub fn core(&self) -> Vec<CoreDeclaration> {
        self.core_where(|_, _| true)
    }

    /// Prints only the declarations whose names and span are wanted.
    pub(crate) fn core_where(
        &self,
        is_wanted: impl Fn(&[String], &Span) -> bool,
    ) -> Vec<CoreDeclaration> {
        let Some(core) = &self.program.core else { return Vec::new() };
        let (program, symbols) = (&core.program, &self.program.names);
        let stated = core.stated.iter().map(|&(span, it)| (span, Content::Stated(it)));
        let defined = self.module().core.iter().filter_map(|it| {
            let items = it.items.as_deref().filter(|it| !matches!(it, [Item::Lemmas(_)]))?;
            Some((it.span, Content::Items(items)))
        });
        let is_own = |span: tyfam_base::Span| {
            span != tyfam_base::Span::NOWHERE && self.span().contains(&span.range().start)
        };
        let mut contents: Vec<_> = stated.chain(defined).filter(|it| is_own(it.0)).collect();
        contents.sort_by_key(|it| it.0.start);

        let mut printer = Printer::new(program, &program.types, symbols, MOST_PARTS);
        let print = |(span, content): (tyfam_base::Span, Content<'_>)| {
            let names = content.names(program).into_iter();
            let mut names: Vec<_> = names.map(|it| symbols.text(it).to_owned()).collect();
            names.dedup();
            is_wanted(&names, &span.range()).then(|| CoreDeclaration {
                names,
                span: span.range(),
                text: content.text(&mut printer),
            })
        };
        contents.into_iter().filter_map(print).collect()
    }
}

impl Content<'_> {
    fn names(self, program: &Program) -> Vec<tyfam_base::Symbol> {
        let name = |item: &Item| {
            let (Item::Value(definition) | Item::Method { definition, .. }) = item else {
                return None;
            };
            match program.vars[definition.var].name {
                Name::User(it) | Name::Wrapper(it) | Name::Default(it) => Some(it),
                Name::Worker(_) | Name::Forced | Name::Temporary => None,
            }
        };
        match self {
            Content::Stated(Stated::Constructor(id)) => vec![program.constructors[id].name],
            Content::Stated(Stated::Axiom(id)) => {
                vec![program.tycons[program.axioms[id].family].name]
            }
            Content::Stated(Stated::Instance(_)) => Vec::new(),
            Content::Items(items) => items.iter().filter_map(name).collect(),
        }
    }

    fn text(self, printer: &mut Printer<'_>) -> String {
        match self {
            Content::Stated(Stated::Constructor(id)) => printer.constructor_declaration(id),
            Content::Stated(Stated::Axiom(id)) => printer.axiom_declaration(id),
            Content::Stated(Stated::Instance(id)) => printer.instance_declaration(id),
            Content::Items(items) => printer.declaration(items),
        }
    }
}
