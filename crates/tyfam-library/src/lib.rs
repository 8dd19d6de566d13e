//! The library: the `.tf` signatures under `modules/`, and an index of them.
//!
//! The build script parses every module and makes the index, so a run reads only the declarations
//! that it needs. To add a module, add its file, at the path of its name. In such a file:
//!
//! - A signature declares a value. There are no bindings, and instances have no methods.
//! - A standalone kind signature stands directly before its declaration.
//! - A data type with no constructors is abstract. If it has parameters, a role annotation gives
//!   their roles. That stands directly after it, and needs no pragma. The few types that are really
//!   empty, such as `Void`, are listed in the checker's `Globals::is_primitive`, and those that are
//!   really newtypes, such as `IO`, in `Globals::is_opaque_newtype`.
//! - A line `-- unsupported (kind equalities): type (~~), (:~~:)(HRefl)` defines names of GHC's
//!   version that need a feature outside the language. They are imported and exported like any
//!   other, and a use is an error. `Seq(Empty)` leaves out only `Empty`, if the file declares `Seq`.
//! - A line `-- hidden: fold, toList` lists exports that only the library can import.
//! - An instance may stand in any module that can name its parts. A program that has its class and
//!   its types has the instance, whatever it imports. So none can be an orphan.
//! - Imports form no cycle. Only the library can import a module under `Internal/`.
//!
//! The tables hold numbers and no pointers, which the loader would have to relocate at every start.
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

use tyfam_base::{Fixity, Intrinsic};
use tyfam_syntax::ast::Namespace;

// `TEXT`, `NUMBERS`, `MODULES`, `MODULES_BY_NAME`, `DECLARATIONS`, `NAMES` and `INTRINSICS`.
include!(concat!(env!("OUT_DIR"), "/index.rs"));

/// A range of `TEXT`.
#[derive(Clone, Copy)]
struct Text(u32, u32);

impl Text {
    fn get(self) -> &'static str {
        &TEXT[self.0 as usize..self.1 as usize]
    }
}

/// A range of `NUMBERS`.
#[derive(Clone, Copy)]
struct List(u32, u32);

impl List {
    fn get(self) -> &'static [u32] {
        &NUMBERS[self.0 as usize..self.1 as usize]
    }

    fn of<T>(self, handle: fn(u32) -> T) -> impl Iterator<Item = T> {
        self.get().iter().copied().map(handle)
    }
}

struct ModuleRow {
    name: Text,
    source: Text,
    header: Text,
    imports: List,
    definitions: List,
    exports: List,
    exports_to_library: List,
}

struct DeclarationRow {
    module: u32,
    text: Text,
    defines: List,
    mentions: List,
    head: List,
    tuple_width: u32,
}

struct NameRow {
    spelling: Text,
    namespace: Namespace,
    origin: OriginRow,
    members: List,
    mentions: List,
    instances: List,
    dependants: List,
    intrinsic: Option<Intrinsic>,
    fixity: Option<Fixity>,
}

#[derive(Clone, Copy)]
enum OriginRow {
    Declared(u32),
    Unsupported(Text),
}

/// A module is greater than those that it imports.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Module(u32);

impl Module {
    /// In alphabetical order.
    pub fn all() -> impl ExactSizeIterator<Item = Module> {
        MODULES_BY_NAME.get().iter().copied().map(Module)
    }

    pub fn named(name: &str) -> Option<Module> {
        let all = MODULES_BY_NAME.get();
        all.binary_search_by_key(&name, |&it| Module(it).name()).ok().map(|at| Module(all[at]))
    }

    fn row(self) -> &'static ModuleRow {
        &MODULES[self.0 as usize]
    }

    pub fn name(self) -> &'static str {
        self.row().name.get()
    }

    /// Whether a program may import it.
    pub fn is_public(self) -> bool {
        !self.name().starts_with("Internal.")
    }

    pub fn source(self) -> &'static str {
        self.row().source.get()
    }

    /// Its pragmas and imports, as a module with no declarations.
    pub fn header(self) -> &'static str {
        self.row().header.get()
    }

    pub fn imports(self) -> impl Iterator<Item = Module> {
        self.row().imports.of(Module)
    }

    /// What it declares itself, exported or not.
    pub fn definitions(self) -> Names {
        Names(self.row().definitions)
    }

    pub fn exports(self) -> Names {
        Names(self.row().exports)
    }

    /// Its exports, with those that it hides from programs.
    pub fn exports_to_library(self) -> Names {
        Names(self.row().exports_to_library)
    }
}

/// The unit of loading. The declarations of a module are in source order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Declaration(u32);

impl Declaration {
    pub fn all() -> impl ExactSizeIterator<Item = Declaration> {
        (0..DECLARATIONS.len() as u32).map(Declaration)
    }

    fn row(self) -> &'static DeclarationRow {
        &DECLARATIONS[self.0 as usize]
    }

    pub fn module(self) -> Module {
        Module(self.row().module)
    }

    pub fn text(self) -> &'static str {
        self.row().text.get()
    }

    pub fn defines(self) -> impl Iterator<Item = Name> {
        self.row().defines.of(Name)
    }

    /// The type or class that it declares, and those that it mentions outside a class's methods.
    pub fn mentions(self) -> impl Iterator<Item = Name> {
        self.row().mentions.of(Name)
    }

    /// For an instance, its class or family, and then the outermost constructor of each argument
    /// that has a declared one, unless improvement could supply that argument.
    pub fn head(self) -> impl Iterator<Item = Name> {
        self.row().head.of(Name)
    }

    /// For an instance, the most components of an argument that is a tuple.
    pub fn tuple_width(self) -> usize {
        self.row().tuple_width as usize
    }
}

/// A value, constructor or type. It is the same through every module that exports it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name(u32);

impl Name {
    fn row(self) -> &'static NameRow {
        &NAMES[self.0 as usize]
    }

    pub fn spelling(self) -> &'static str {
        self.row().spelling.get()
    }

    pub fn namespace(self) -> Namespace {
        self.row().namespace
    }

    /// It has none if it is unsupported.
    pub fn declaration(self) -> Option<Declaration> {
        match self.row().origin {
            OriginRow::Declared(at) => Some(Declaration(at)),
            OriginRow::Unsupported(_) => None,
        }
    }

    /// The features outside the language that it needs, in the plural.
    pub fn unsupported(self) -> Option<&'static str> {
        match self.row().origin {
            OriginRow::Declared(_) => None,
            OriginRow::Unsupported(features) => Some(features.get()),
        }
    }

    /// For a method, the types and classes that its signature mentions.
    pub fn mentions(self) -> impl Iterator<Item = Name> {
        self.row().mentions.of(Name)
    }

    /// For a class or an open family, its instances in every module.
    pub fn instances(self) -> impl Iterator<Item = Declaration> {
        self.row().instances.of(Declaration)
    }

    /// The instances whose [`Declaration::head`] ends in this name.
    pub fn dependants(self) -> impl Iterator<Item = Declaration> {
        self.row().dependants.of(Declaration)
    }

    /// Its constructors and fields, or its methods and associated families.
    pub fn members(self) -> impl Iterator<Item = Name> {
        self.row().members.of(Name)
    }

    /// The intrinsic that it is, if it is a type. A constructor is one only to a theory that needs it.
    pub fn intrinsic(self) -> Option<Intrinsic> {
        self.row().intrinsic
    }

    pub fn of_intrinsic(intrinsic: Intrinsic) -> Name {
        Name(INTRINSICS.get()[intrinsic as usize])
    }

    /// From a fixity declaration at the top level.
    pub fn fixity(self) -> Option<Fixity> {
        self.row().fixity
    }
}

/// A Bloom filter of all spellings. Each name that a program defines is sought among its imports,
/// and this spares most of them the search.
static SPELLINGS: [u8; 1 << 13] = {
    let (mut bits, mut at) = ([0; _], 0);
    while at < NAMES.len() {
        let Text(start, end) = NAMES[at].spelling;
        let spelling = TEXT.as_bytes().split_at(end as usize).0.split_at(start as usize).1;
        let (byte, bit) = place_in_filter(spelling);
        bits[byte] |= bit;
        at += 1;
    }
    bits
};

const fn place_in_filter(mut spelling: &[u8]) -> (usize, u8) {
    let mut hash = 0u16;
    while let [byte, rest @ ..] = spelling {
        (hash, spelling) = (hash.wrapping_mul(131).wrapping_add(*byte as u16), rest);
    }
    (hash as usize / 8, 1 << (hash % 8))
}

/// A set of names, sorted by namespace and spelling.
#[derive(Clone, Copy)]
pub struct Names(List);

impl Names {
    pub fn get(self, namespace: Namespace, spelling: &str) -> Option<Name> {
        let (byte, bit) = place_in_filter(spelling.as_bytes());
        if SPELLINGS[byte] & bit == 0 {
            return None;
        }
        let all = self.0.get();
        let compare = |&it: &u32| {
            let NameRow { namespace: own, spelling: Text(start, end), .. } = *Name(it).row();
            // Most names differ in their first letter, so a loop beats a call of `memcmp`.
            let bytes = TEXT.as_bytes()[start as usize..end as usize].iter();
            own.cmp(&namespace).then_with(|| bytes.cmp(spelling.as_bytes()))
        };
        all.binary_search_by(compare).ok().map(|at| Name(all[at]))
    }

    pub fn iter(self) -> impl ExactSizeIterator<Item = Name> {
        self.0.get().iter().copied().map(Name)
    }
}
