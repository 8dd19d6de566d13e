//! Types as `.tf` text.

mod annotations;
mod names;
mod proof;
mod signature;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::LiteralId;
use tyfam_base::deep;
use tyfam_base::limits::PRINTED_TYPE_BYTES;

pub use names::Style;
pub use signature::Quantifiers;

use crate::{
    Args, Associativity, Fixity, Intrinsic, Notation, Predicate, RigidRole, Scheme, Store, TyCon,
    Type, View,
};
use annotations::Annotations;
use names::Names;

/// Prints types, giving each variable one name throughout. It prints them as stored, so callers
/// zonk first.
pub struct Printer {
    names: Names,
    /// Empty except in a signature.
    annotations: Annotations,
    budget: usize,
    text: String,
    /// The promoted lists that are known not to end in `'[]`.
    open_lists: FxHashSet<Type>,
    /// A natural of thousands of digits takes long to spell, and a trace repeats it at every step.
    spellings: FxHashMap<LiteralId, Rc<str>>,
    /// Whether `Type` is written `*` at the moment.
    uses_star: bool,
}

/// What `*` means in the module at hand. A printed type should be fit to paste into it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Star {
    /// `NoStarIsType`
    #[default]
    Operator,
    /// So multiplication must be qualified.
    Type,
    /// And `Type` is not in scope, so kinds are printed with `*`.
    OnlyNameOfType,
}

/// How tightly the surroundings bind. Operators of precedence `p` sit at `OPERATOR + p`.
type Precedence = u8;
const ANYWHERE: Precedence = 0;
const ARROW: Precedence = 1;
const OPERATOR: Precedence = 2;
const APPLICATION: Precedence = 12;
const ARGUMENT: Precedence = 13;

impl Printer {
    pub fn new(style: Style) -> Printer {
        let (annotations, text, open_lists, spellings, uses_star) = Default::default();
        Printer {
            names: Names::new(style),
            annotations,
            budget: PRINTED_TYPE_BYTES,
            text,
            open_lists,
            spellings,
            uses_star,
        }
    }

    /// Cuts each type short, with `…`, after about `bytes`.
    pub fn with_budget(self, bytes: usize) -> Printer {
        Printer { budget: bytes, ..self }
    }

    /// Lets the variables of `ty` that the user named keep their names, whatever is printed first.
    pub fn reserve(&mut self, store: &Store, ty: Type) {
        self.names.reserve(store, ty);
    }

    /// Calls `var` by `name`, with a number if that is taken, unless it has a name already.
    pub fn name(&mut self, var: Type, name: &str) {
        self.names.give(var, name);
    }

    pub fn ty(&mut self, store: &Store, ty: Type) -> String {
        self.write(store, ty, ANYWHERE);
        self.finish()
    }

    /// As the argument of an application: in brackets unless it is atomic.
    pub fn argument(&mut self, store: &Store, ty: Type) -> String {
        self.write(store, ty, ARGUMENT);
        self.finish()
    }

    pub fn predicate(&mut self, store: &Store, predicate: Predicate) -> String {
        match predicate {
            Predicate::Equal(left, right) => self.infix(store, left, TyCon::EQUALITY, right),
            Predicate::Holds(constraint) => self.write(store, constraint, ANYWHERE),
        }
        self.finish()
    }

    fn finish(&mut self) -> String {
        if self.is_full() {
            let fits = |end: &usize| self.text.is_char_boundary(*end);
            self.text.truncate((0..=self.budget).rfind(fits).unwrap_or(0));
            self.text.push('…');
        }
        std::mem::take(&mut self.text)
    }

    fn is_full(&self) -> bool {
        self.text.len() > self.budget
    }

    fn push(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn bracketed(&mut self, needed: bool, write: impl FnOnce(&mut Printer)) {
        self.push(if needed { "(" } else { "" });
        write(self);
        self.push(if needed { ")" } else { "" });
    }

    fn write(&mut self, store: &Store, ty: Type, context: Precedence) {
        if self.is_full() {
            return;
        }
        deep(|| match store.view(ty) {
            View::Rigid(_) | View::Flex(_) => self.text.push_str(self.names.of(store, ty)),
            View::Con(con, args) | View::Family(con, args) | View::Alias(con, args, _) => {
                self.annotated(store, ty, context, |printer, context| {
                    printer.application(store, ty, con, args, context)
                });
            }
            View::Literal(id) => {
                let spell = || store.literals[id].to_string().into();
                let spelling = self.spellings.entry(id).or_insert_with(spell).clone();
                self.push(&spelling)
            }
            View::App(function, argument) => self.bracketed(context > APPLICATION, |printer| {
                printer.write(store, function, APPLICATION);
                printer.push(" ");
                printer.write(store, argument, ARGUMENT);
            }),
            View::Forall(scheme) => self.bracketed(context > ARROW, |printer| {
                printer.binders(store, &store[scheme.vars]);
                printer.qualified(store, scheme);
            }),
        })
    }

    fn application(
        &mut self,
        store: &Store,
        ty: Type,
        con: TyCon,
        args: Args,
        context: Precedence,
    ) {
        let info = &store.tycons[con];
        let visible = &store[args.split_at(info.invisible).1];
        let name = store.tycon_name(con);
        let is_full_tuple = || visible.len() == if name == "()" { 0 } else { name.len() - 1 };
        match (con, info.notation, visible) {
            _ if self.annotations.applied.contains(&ty) => {
                self.prefix(store, ty, con, args, context)
            }
            (TyCon::ARROW, _, &[argument, result]) => self.bracketed(context > ARROW, |printer| {
                printer.write(store, argument, OPERATOR);
                printer.push(" -> ");
                printer.write(store, result, ARROW);
            }),
            (TyCon::TYPE, ..) if self.uses_star => self.push("*"),
            (TyCon::LIST, _, &[_]) => self.sequence(store, "[", visible, "]"),
            (TyCon::CONS, _, &[_, _]) if let Some(elements) = self.list_elements(store, ty) => {
                self.sequence(store, "'[", &elements, "]");
            }
            (_, Notation::Tuple | Notation::ConstraintTuple, _) if is_full_tuple() => {
                self.sequence(store, "(", visible, ")");
            }
            (_, Notation::PromotedTuple, _) if is_full_tuple() => {
                self.sequence(store, "'(", visible, ")")
            }
            (_, _, &[left, right]) if is_operator(name) => {
                let needed = context > OPERATOR + info.fixity.precedence;
                self.bracketed(needed, |printer| printer.infix(store, left, con, right));
            }
            _ => self.prefix(store, ty, con, args, context),
        }
    }

    /// `T @k a b`
    fn prefix(&mut self, store: &Store, ty: Type, con: TyCon, args: Args, context: Precedence) {
        let (info, name) = (&store.tycons[con], store.tycon_name(con));
        let (kinds, visible) = args.split_at(info.invisible);
        let mut written = Vec::new();
        if let View::Forall(scheme) = store.view(info.kind)
            && self.annotations.applied.contains(&ty)
        {
            let pairs = store[scheme.vars].iter().zip(&store[kinds]);
            let specified = pairs.filter(|it| store.binder(*it.0).role == RigidRole::Specified);
            written.extend(specified.map(|it| *it.1));
        }
        let has_arguments = !(written.is_empty() && visible.is_empty());
        self.bracketed(context > APPLICATION && has_arguments, |printer| {
            printer.tick(store, con);
            printer.bracketed(is_operator(name), |printer| printer.push(name));
            for kind in written {
                printer.push(" @");
                printer.kind(store, kind, ARGUMENT);
            }
            for &argument in &store[visible] {
                printer.push(" ");
                printer.write(store, argument, ARGUMENT);
            }
        })
    }

    /// What `write` prints of `ty`, with its kind if a signature needs that: `(a :: Bool)`.
    fn annotated(
        &mut self,
        store: &Store,
        ty: Type,
        context: Precedence,
        write: impl FnOnce(&mut Printer, Precedence),
    ) {
        let Some(&kind) = self.annotations.kinds.get(&ty) else { return write(self, context) };
        self.bracketed(true, |printer| {
            write(printer, ANYWHERE);
            printer.push(" :: ");
            printer.kind(store, kind, ANYWHERE);
        });
    }

    fn kind(&mut self, store: &Store, kind: Type, context: Precedence) {
        let outer = std::mem::replace(&mut self.uses_star, store.star == Star::OnlyNameOfType);
        // `@*` would be an operator.
        let needs_brackets = context == ARGUMENT && self.uses_star && kind == Type::TYPE;
        self.bracketed(needs_brackets, |printer| printer.write(store, kind, context));
        self.uses_star = outer;
    }

    /// The elements of a promoted list that ends in `'[]`.
    fn list_elements(&mut self, store: &Store, mut list: Type) -> Option<Vec<Type>> {
        let (mut cells, mut elements) = (Vec::new(), Vec::new());
        while let View::Con(TyCon::CONS, args) = store.view(list)
            && let [_, element, rest] = store[args]
            && !self.open_lists.contains(&list)
        {
            cells.push(list);
            elements.push(element);
            list = rest;
        }
        if let View::Con(TyCon::NIL, _) = store.view(list) {
            return Some(elements);
        }
        self.open_lists.extend(cells);
        None
    }

    fn infix(&mut self, store: &Store, left: Type, con: TyCon, right: Type) {
        if con == TyCon::EQUALITY
            && let Some((Intrinsic::AtMost, &[smaller, larger])) = store.as_intrinsic(left)
            && let Some((Intrinsic::True, _)) = store.as_intrinsic(right)
        {
            return self.at_most(store, smaller, larger);
        }
        let Fixity { precedence, associativity } = store.tycons[con].fixity;
        // Only the same operator may go without brackets: another could associate the other way.
        let side = |operand: Type, associates: Associativity| {
            let is_same = matches!(store.view(operand),
                View::Con(other, _) | View::Family(other, _) | View::Alias(other, ..) if other == con);
            OPERATOR + precedence + u8::from(!(is_same && associativity == associates))
        };
        self.write(store, left, side(left, Associativity::Left));
        self.push(" ");
        self.tick(store, con);
        if store.tycons[con].intrinsic == Some(Intrinsic::Multiply) && store.star != Star::Operator
        {
            self.push("GHC.TypeLits.");
        }
        self.push(store.tycon_name(con));
        self.push(" ");
        self.write(store, right, side(right, Associativity::Right));
    }

    /// `a <= b`, which stands for `(a <=? b) ~ True` and binds as `~` does.
    fn at_most(&mut self, store: &Store, smaller: Type, larger: Type) {
        let operand = OPERATOR + store.tycons[TyCon::EQUALITY].fixity.precedence + 1;
        self.write(store, smaller, operand);
        self.push(" <= ");
        self.write(store, larger, operand);
    }

    fn tick(&mut self, store: &Store, con: TyCon) {
        if matches!(store.tycons[con].notation, Notation::TickedName | Notation::PromotedTuple) {
            self.push("'");
        }
    }

    fn sequence(&mut self, store: &Store, open: &str, types: &[Type], close: &str) {
        self.push(open);
        let start = self.text.len();
        for (index, &ty) in types.iter().enumerate() {
            self.push(if index > 0 { ", " } else { "" });
            self.write(store, ty, ANYWHERE);
            // `'['A]` would begin with a character literal.
            if index == 0 && open.starts_with('\'') && self.text[start..].starts_with('\'') {
                self.text.insert(start, ' ');
            }
        }
        self.push(close);
    }

    /// `forall a (f :: Type -> Type). `
    fn binders(&mut self, store: &Store, vars: &[Type]) {
        if vars.is_empty() {
            return;
        }
        self.push("forall");
        for &var in vars {
            self.push(" ");
            self.annotated(store, var, ARGUMENT, |printer, _| printer.write(store, var, ARGUMENT));
        }
        self.push(". ");
    }

    /// `context => body`
    fn qualified(&mut self, store: &Store, scheme: Scheme) {
        match &store[scheme.context] {
            [] => {}
            &[constraint] => self.write(store, constraint, OPERATOR),
            context => self.sequence(store, "(", context, ")"),
        }
        self.push(if scheme.context.is_empty() { "" } else { " => " });
        self.write(store, scheme.body, ANYWHERE);
    }
}

fn is_operator(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_alphanumeric() && !"([_".contains(first))
}
