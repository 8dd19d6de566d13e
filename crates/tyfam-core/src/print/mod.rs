//! Core as text, laid out to the width of a page.

mod names;
mod proofs;
mod terms;
mod types;

use pretty::{Arena, DocAllocator, DocBuilder};
use tyfam_base::Interner;

use self::names::Names;
use crate::{AxiomId, Binder, Claim, Item, Program, Proof, Term, Type, Types};

const PAGE_WIDTH: usize = 100;
const INDENT: isize = 2;

/// It gives each variable one name of its own, throughout all that it prints.
pub struct Printer<'p> {
    program: &'p Program,
    types: &'p Types,
    names: Names<'p>,
    /// Shared parts can make the text exponential. After this many, the rest of a text is `…`.
    most_parts: usize,
}

/// The printing of one text.
struct Writer<'w, 'p> {
    program: &'p Program,
    types: &'p Types,
    names: &'w mut Names<'p>,
    arena: &'w Arena<'w>,
    parts_left: usize,
    /// The names of the `forall`s around the type that is being written.
    bound: Vec<String>,
}

type Doc<'w> = DocBuilder<'w, Arena<'w>>;

/// How tightly a place binds. A phrase that is looser gets parentheses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Anywhere,
    Operand,
    Function,
    Argument,
}

impl<'p> Printer<'p> {
    /// `types` are those of `program`, or an extension of them.
    pub fn new(
        program: &'p Program,
        types: &'p Types,
        symbols: &'p Interner,
        most_parts: usize,
    ) -> Printer<'p> {
        Printer { program, types, names: Names::new(symbols), most_parts }
    }

    fn render(&mut self, write: impl for<'w> FnOnce(&mut Writer<'w, 'p>) -> Doc<'w>) -> String {
        let Printer { program, types, ref mut names, most_parts } = *self;
        let arena = Arena::new();
        let mut writer = Writer {
            program,
            types,
            names,
            arena: &arena,
            parts_left: most_parts,
            bound: Vec::new(),
        };
        write(&mut writer).group().pretty(PAGE_WIDTH).to_string()
    }

    pub fn item(&mut self, item: &Item) -> String {
        self.render(|writer| writer.item(item))
    }

    pub fn term(&mut self, term: Term) -> String {
        self.render(|writer| writer.term(term, Precedence::Anywhere))
    }

    pub fn proof(&mut self, proof: Proof) -> String {
        self.render(|writer| writer.proof(proof, Precedence::Anywhere))
    }

    pub fn ty(&mut self, ty: Type) -> String {
        self.render(|writer| writer.ty(ty, Precedence::Anywhere))
    }

    pub fn claim(&mut self, claim: Claim) -> String {
        self.render(|writer| writer.claim(claim))
    }

    pub fn axiom(&mut self, axiom: AxiomId) -> String {
        self.ty(self.program.axioms[axiom].ty)
    }

    /// Its name alone.
    pub fn binder(&mut self, binder: Binder) -> String {
        self.names.of(self.program, self.types, binder)
    }
}

impl<'w> Writer<'w, '_> {
    fn text(&self, text: impl Into<String>) -> Doc<'w> {
        self.arena.text(text.into())
    }

    fn name(&mut self, binder: Binder) -> Doc<'w> {
        let name = self.names.of(self.program, self.types, binder);
        self.text(name)
    }

    /// One phrase, which `write` gives with its own precedence, in a place of precedence `outer`.
    fn phrase(
        &mut self,
        outer: Precedence,
        write: impl FnOnce(&mut Self) -> (Doc<'w>, Precedence),
    ) -> Doc<'w> {
        let Some(left) = self.parts_left.checked_sub(1) else { return self.text("…") };
        self.parts_left = left;
        let (doc, own) = tyfam_base::deep(|| write(self));
        if own < outer { doc.parens() } else { doc }
    }

    /// `first` and then `rest`, on one line or else each on an indented one of its own.
    fn hang(&self, first: Doc<'w>, rest: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        first
            .append(
                self.arena
                    .concat(rest.into_iter().map(|it| self.arena.line().append(it)))
                    .nest(INDENT),
            )
            .group()
    }

    /// Like words in a paragraph.
    fn fill(&self, parts: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        self.arena.intersperse(parts, self.arena.softline()).nest(INDENT)
    }

    fn commas(&self, parts: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        self.arena.intersperse(parts, self.text(",").append(self.arena.softline())).nest(1)
    }

    fn lines(&self, lines: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        self.arena.intersperse(lines, self.arena.hardline())
    }

    /// `heading`, with `lines` indented under it.
    fn block(&self, heading: Doc<'w>, lines: Vec<Doc<'w>>) -> Doc<'w> {
        heading.append(
            self.arena
                .concat(lines.into_iter().map(|it| self.arena.hardline().append(it)))
                .nest(INDENT),
        )
    }
}
