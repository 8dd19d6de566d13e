//! Type constructors, and those that the language wires in.

use tyfam_base::{Associativity, Fixity, Intrinsic, Symbol};

use crate::{Level, OpenStore, RigidRole, Store, Type, Types};

tyfam_base::id! {
    /// A data type, class, synonym, family or promoted data constructor.
    pub struct TyCon;
}

impl TyCon {
    pub const TYPE: TyCon = TyCon(0);
    pub const CONSTRAINT: TyCon = TyCon(1);
    pub const ARROW: TyCon = TyCon(2);
    pub const LIST: TyCon = TyCon(3);
    pub const EQUALITY: TyCon = TyCon(4);
    pub const NIL: TyCon = TyCon(5);
    pub const CONS: TyCon = TyCon(6);
    /// A type of any kind that equals no other. It stands for what nothing determines.
    pub const ANY: TyCon = TyCon(7);
}

#[derive(Clone, Debug)]
pub struct TyConInfo {
    pub name: Symbol,
    pub sort: Sort,
    pub kind: Type,
    /// How many leading arguments are kinds, which users do not write.
    pub invisible: usize,
    /// How many arguments, visible or not, a synonym or family always has.
    pub arity: usize,
    pub notation: Notation,
    pub fixity: Fixity,
    pub intrinsic: Option<Intrinsic>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Data,
    DataFamily,
    Promoted,
    Class,
    Synonym,
    Family,
}

/// How a constructor is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Notation {
    Name,
    /// A promoted constructor that the user writes with a tick, or that needs one.
    TickedName,
    Tuple,
    /// A tuple of constraints. It acts as a class whose superclasses are its components.
    ConstraintTuple,
    PromotedTuple,
}

impl TyConInfo {
    /// A constructor with no kind arguments, written by its name.
    pub fn new(name: Symbol, sort: Sort, kind: Type) -> TyConInfo {
        let (notation, fixity) = (Notation::Name, Fixity::DEFAULT);
        TyConInfo { name, sort, kind, invisible: 0, arity: 0, notation, fixity, intrinsic: None }
    }
}

impl Store {
    pub fn tycon_name(&self, con: TyCon) -> &str {
        self.names.text(self.tycons[con].name)
    }

    /// The tuple constructor of this notation and width.
    ///
    /// # Panics
    /// If [`OpenStore::declare_tuple`] has not declared it.
    pub fn tuple_con(&self, notation: Notation, width: usize) -> TyCon {
        self.tuples[&(notation, width as u32)]
    }
}

impl OpenStore {
    /// The tuple constructor of this notation and width, which is declared if it is new.
    pub fn declare_tuple(&mut self, notation: Notation, width: usize) -> TyCon {
        let key = (notation, width as u32);
        if let Some(&con) = self.tuples.get(&key) {
            return con;
        }
        let (sort, vars, components, result) = match notation {
            Notation::PromotedTuple => {
                self.declare_tuple(Notation::Tuple, width);
                let vars: Types = (0..width).map(|_| self.kind_variable()).collect();
                (Sort::Promoted, vars.clone(), vars.clone(), self.tuple(&vars))
            }
            Notation::ConstraintTuple => (
                Sort::Class,
                Types::new(),
                Types::from_elem(Type::CONSTRAINT, width),
                Type::CONSTRAINT,
            ),
            _ => (Sort::Data, Types::new(), Types::from_elem(Type::TYPE, width), Type::TYPE),
        };
        let name = format!("({})", ",".repeat(width.saturating_sub(1)));
        let con = self.wire_in(&name, sort, &vars, &components, result);
        self.define().tycons[con].notation = notation;
        self.define().tuples.insert(key, con);
        con
    }

    /// Declares the constructors in the order of [`TyCon`]'s constants.
    pub(crate) fn declare_wired_in(&mut self) {
        for name in ["Type", "Constraint"] {
            let con = self.wire_in(name, Sort::Data, &[], &[], Type::TYPE);
            self.con(con, &[]);
        }
        self.wire_in("->", Sort::Data, &[], &[Type::TYPE; 2], Type::TYPE);
        self.wire_in("[]", Sort::Data, &[], &[Type::TYPE], Type::TYPE);
        let k = self.kind_variable();
        let list = self.list(k);
        self.wire_in("~", Sort::Class, &[k], &[k, k], Type::CONSTRAINT);
        self.wire_in("[]", Sort::Promoted, &[k], &[], list);
        self.wire_in(":", Sort::Promoted, &[k], &[k, list], list);
        self.wire_in("Any", Sort::Data, &[k], &[], k);
        self.declare_tuple(Notation::Tuple, 0);
        let tycons = &mut self.define().tycons;
        tycons[TyCon::EQUALITY].fixity =
            Fixity { precedence: 4, associativity: Associativity::None };
        tycons[TyCon::CONS].fixity = Fixity { precedence: 5, associativity: Associativity::Right };
        tycons[TyCon::NIL].notation = Notation::TickedName;
        tycons[TyCon::CONS].notation = Notation::TickedName;
    }

    fn wire_in(
        &mut self,
        name: &str,
        sort: Sort,
        vars: &[Type],
        args: &[Type],
        result: Type,
    ) -> TyCon {
        let body = self.functions(args, result);
        let kind = self.forall(vars, &[], body);
        let info = TyConInfo::new(self.names.intern(name), sort, kind);
        self.define().tycons.push(TyConInfo { invisible: vars.len(), ..info })
    }

    fn kind_variable(&mut self) -> Type {
        self.new_rigid(None, Type::TYPE, Level::OUTERMOST, RigidRole::Specified)
    }
}
