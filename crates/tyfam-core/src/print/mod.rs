//! Core as text, laid out to the width of a page.

mod items;
mod names;
mod patterns;
mod proofs;
mod sharing;
mod terms;
mod types;

use pretty::{Arena, DocAllocator, DocBuilder};
use rustc_hash::FxHashMap;
use tyfam_base::Interner;

use self::names::Names;
use crate::{
    AxiomId, Binder, Claim, ConstructorId, InstanceId, Item, Program, Proof, Term, Type, Types,
};

const PAGE_WIDTH: usize = 100;
const INDENT: isize = 2;
/// Phrases that are nested deeper are indented no further, so the text stays linear in the term.
const DEEPEST_INDENTED: usize = 40;
/// A type that shares its parts can be exponential as text. After this many, the rest of it is `…`.
const MOST_TYPE_PARTS: usize = 500;
/// The same for a proof, with its types. Its shared steps have names, but other proofs may repeat them.
const MOST_PROOF_PARTS: usize = 5_000;

/// It gives each variable one name of its own, throughout all that it prints of one declaration.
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
    /// The steps that have names in the proof that is being written.
    shared: FxHashMap<Proof, String>,
    /// How many phrases are around the one that is being written.
    depth: usize,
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
            shared: FxHashMap::default(),
            depth: 0,
        };
        write(&mut writer).group().pretty(PAGE_WIDTH).to_string()
    }

    /// The items of one declaration of the source.
    pub fn declaration(&mut self, items: &[Item]) -> String {
        let item = |item| {
            self.names.forget_variables();
            self.render(|writer| writer.item(item))
        };
        let texts: Vec<_> = items.iter().map(item).collect();
        texts.join(if matches!(items, [Item::Value(_), ..]) { "\n\n" } else { "\n" })
    }

    pub fn constructor_declaration(&mut self, id: ConstructorId) -> String {
        self.names.forget_variables();
        self.render(|writer| writer.constructor_declaration(id))
    }

    pub fn instance_declaration(&mut self, id: InstanceId) -> String {
        self.names.forget_variables();
        self.render(|writer| writer.instance_declaration(id))
    }

    pub fn axiom_declaration(&mut self, id: AxiomId) -> String {
        self.names.forget_variables();
        self.render(|writer| writer.axiom_declaration(id))
    }

    pub fn term(&mut self, term: Term) -> String {
        self.render(|writer| writer.term(term, Precedence::Anywhere))
    }

    pub fn proof(&mut self, proof: Proof) -> String {
        self.render(|writer| writer.evidence(proof, Precedence::Anywhere))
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
        self.depth += 1;
        let (doc, own) = tyfam_base::deep(|| write(self));
        self.depth -= 1;
        if own < outer { doc.parens() } else { doc }
    }

    /// Lets `write` use no more than `most` of the parts that are left.
    fn within(&mut self, most: usize, write: impl FnOnce(&mut Self) -> Doc<'w>) -> Doc<'w> {
        let reserve = self.parts_left.saturating_sub(most);
        self.parts_left -= reserve;
        let doc = write(self);
        self.parts_left += reserve;
        doc
    }

    fn indent(&self, doc: Doc<'w>) -> Doc<'w> {
        if self.depth > DEEPEST_INDENTED { doc } else { doc.nest(INDENT) }
    }

    /// `first` and then `rest`, on one line or else each on an indented one of its own.
    fn hang(&self, first: Doc<'w>, rest: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        let rest = self.arena.concat(rest.into_iter().map(|it| self.arena.line().append(it)));
        first.append(self.indent(rest)).group()
    }

    /// Like words in a paragraph. A part starts a new line rather than be broken.
    fn fill(&self, parts: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        let mut parts = parts.into_iter();
        let first = parts.next().unwrap_or_else(|| self.arena.nil());
        first.append(self.indent(self.arena.concat(parts.map(|it| self.word(it)))))
    }

    /// `part` after a space, or on the next line if it does not fit on this one.
    fn word(&self, part: Doc<'w>) -> Doc<'w> {
        self.arena.line().append(part.group()).group()
    }

    fn commas(&self, parts: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        let mut parts: Vec<_> = parts.into_iter().collect();
        let last = parts.pop();
        self.fill(parts.into_iter().map(|it| it.append(",")).chain(last))
    }

    fn lines(&self, lines: impl IntoIterator<Item = Doc<'w>>) -> Doc<'w> {
        self.arena.intersperse(lines, self.arena.hardline())
    }

    /// `heading`, with `lines` indented under it.
    fn block(&self, heading: Doc<'w>, lines: Vec<Doc<'w>>) -> Doc<'w> {
        let lines = lines.into_iter().map(|it| self.arena.hardline().append(it));
        heading.append(self.indent(self.arena.concat(lines)))
    }
}
