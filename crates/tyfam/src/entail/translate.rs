//! Between the caller's types and those of a store. Sharing survives in both directions.

use rustc_hash::FxHashMap;
use tyfam_base::{Interner, deep};
use tyfam_types::{
    FlexRole, Notation, OpenStore, Printer, RigidRole, ScopeId, Sort, Style, TyCon, TyConInfo,
    Type as Id, Types, View,
};

use super::{Shape, Type};

pub struct Translator<'t> {
    pub store: OpenStore,
    /// The scope that every variable belongs to.
    pub scope: ScopeId,
    /// Each family that has been met, by name and number of arguments, in order.
    pub families: Vec<(&'t str, usize)>,
    /// Each flexible variable that has been met, in order.
    pub flexible: Vec<(&'t str, Id)>,
    heads: FxHashMap<Head<'t>, TyCon>,
    variables: FxHashMap<(bool, &'t str), Id>,
    /// By address, which cannot be reused while the types are borrowed.
    lowered: FxHashMap<*const Shape, Id>,
    raised: FxHashMap<Id, Type>,
    /// Names the variables that the solver invents.
    printer: Printer,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Head<'t> {
    Con(&'t str),
    Family(&'t str, usize),
}

impl<'t> Translator<'t> {
    pub fn new() -> Translator<'t> {
        let mut store = OpenStore::new(Interner::default());
        Translator {
            scope: store.new_scope(ScopeId::OUTERMOST),
            store,
            families: Vec::new(),
            flexible: Vec::new(),
            heads: FxHashMap::default(),
            variables: FxHashMap::default(),
            lowered: FxHashMap::default(),
            raised: FxHashMap::default(),
            printer: Printer::new(Style::Solver),
        }
    }

    pub fn lower(&mut self, ty: &'t Type) -> Id {
        let address = std::ptr::from_ref(ty.shape());
        if let Some(&id) = self.lowered.get(&address) {
            return id;
        }
        let id = deep(|| match ty.shape() {
            Shape::Rigid(name) => self.variable(false, name),
            Shape::Flexible(name) => self.variable(true, name),
            Shape::Con(name, args) => {
                let (con, args) = (self.head(Head::Con(name)), self.lower_all(args));
                self.store.con(con, &args)
            }
            Shape::Family(name, args) => {
                let (family, args) = (self.family(name, args.len()), self.lower_all(args));
                self.store.family(family, &args)
            }
            Shape::App(function, argument) => {
                let (function, argument) = (self.lower(function), self.lower(argument));
                self.store.apply(function, argument)
            }
        });
        self.lowered.insert(address, id);
        self.raised.insert(id, ty.clone());
        id
    }

    pub fn lower_all(&mut self, types: &'t [Type]) -> Types {
        types.iter().map(|ty| self.lower(ty)).collect()
    }

    pub fn family(&mut self, name: &'t str, arity: usize) -> TyCon {
        self.head(Head::Family(name, arity))
    }

    /// The inverse of [`Translator::lower`], for a resolved type.
    pub fn raise(&mut self, id: Id) -> Type {
        if let Some(ty) = self.raised.get(&id) {
            return ty.clone();
        }
        let children = self.store.copy(self.store.children(id));
        let parts: Vec<Type> = deep(|| children.iter().map(|&child| self.raise(child)).collect());
        let ty = match self.store.view(id) {
            View::Con(con, _) => Type::con(self.store.tycon_name(con), parts),
            View::Family(family, _) => Type::family(self.store.tycon_name(family), parts),
            View::App(..) => Type::app(parts[0].clone(), parts[1].clone()),
            View::Flex(_) => Type::flexible(&self.printer.ty(&self.store, id)[1..]),
            View::Rigid(_) => Type::rigid(self.printer.ty(&self.store, id)),
            View::Alias(..) | View::Forall(_) | View::Literal(_) => {
                unreachable!("no `Shape` lowers to these")
            }
        };
        self.raised.insert(id, ty.clone());
        ty
    }

    fn variable(&mut self, is_flexible: bool, name: &'t str) -> Id {
        *self.variables.entry((is_flexible, name)).or_insert_with(|| {
            let store = &mut self.store;
            let (symbol, level) = (Some(store.names.intern(name)), store.scopes[self.scope].level);
            let var = if is_flexible {
                store.new_flex(Id::TYPE, level, FlexRole::Unknown(symbol))
            } else {
                store.new_rigid(symbol, Id::TYPE, level, RigidRole::Specified)
            };
            self.flexible.extend(is_flexible.then_some((name, var)));
            // Printing it keeps its name from any variable that the solver invents.
            self.printer.ty(store, var);
            var
        })
    }

    fn head(&mut self, head: Head<'t>) -> TyCon {
        if let Some(&con) = self.heads.get(&head) {
            return con;
        }
        let con = match head {
            Head::Con("[]") => TyCon::LIST,
            Head::Con("->") => TyCon::ARROW,
            Head::Con(name) => match tuple_width(name) {
                Some(width) => self.store.declare_tuple(Notation::Tuple, width),
                None => self.declare(name, Sort::Data, 0),
            },
            Head::Family(name, arity) => {
                self.families.push((name, arity));
                self.declare(name, Sort::Family, arity)
            }
        };
        // With one kind for everything, the solver's comparisons of kinds always succeed.
        self.store.define().tycons[con].kind = Id::TYPE;
        self.heads.insert(head, con);
        con
    }

    fn declare(&mut self, name: &str, sort: Sort, arity: usize) -> TyCon {
        let info = TyConInfo::new(self.store.names.intern(name), sort, Id::TYPE);
        self.store.define().tycons.push(TyConInfo { arity, ..info })
    }
}

fn tuple_width(name: &str) -> Option<usize> {
    let commas = name.strip_prefix('(')?.strip_suffix(')')?;
    commas.bytes().all(|byte| byte == b',').then(|| commas.len() + usize::from(!commas.is_empty()))
}
