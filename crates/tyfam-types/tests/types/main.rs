//! The store of types, used through its public interface.

mod flexible;
mod graph;
mod printing;
mod proofs;
mod scratch;
mod substitution;

use tyfam_types::{
    FlexRole, Level, Obstacle, OpenStore, Printer, RigidRole, Sort, Style, TyCon, TyConInfo, Type,
    View,
};

/// A store with shorthands.
struct World {
    store: OpenStore,
    int: Type,
    a: Type,
    b: Type,
}

impl World {
    fn new() -> World {
        let mut store = OpenStore::new(Default::default());
        (2..8).for_each(|width| _ = store.declare_tuple(tyfam_types::Notation::Tuple, width));
        let mut w = World { store, int: Type::TYPE, a: Type::TYPE, b: Type::TYPE };
        let int = w.declare("Int", Sort::Data, 0);
        World {
            int: w.store.con(int, &[]),
            a: w.var("a", Type::TYPE),
            b: w.var("b", Type::TYPE),
            ..w
        }
    }

    /// A constructor that takes `arity` types to a type.
    fn declare(&mut self, name: &str, sort: Sort, arity: usize) -> TyCon {
        let kind = self.store.functions(&vec![Type::TYPE; arity], Type::TYPE);
        let info = TyConInfo::new(self.store.names.intern(name), sort, kind);
        self.store.define().tycons.push(TyConInfo { arity, ..info })
    }

    fn var(&mut self, name: &str, kind: Type) -> Type {
        let name = Some(self.store.names.intern(name));
        self.store.new_rigid(name, kind, Level::OUTERMOST, RigidRole::Specified)
    }

    fn flex(&mut self, depth: usize) -> Type {
        self.store.new_flex(Type::TYPE, level(depth), FlexRole::Unknown(None))
    }

    fn solve(&mut self, var: Type, ty: Type) -> Result<(), Obstacle> {
        let unknown = self.store.as_flex(var).unwrap();
        self.store.instantiate(unknown, ty)
    }

    /// A graph of 200 nodes that is a tree of 2^200 leaves.
    fn huge(&mut self, leaf: Type) -> Type {
        (0..200).fold(leaf, |ty, _| self.store.tuple(&[ty, ty]))
    }

    fn show(&self, ty: Type) -> String {
        Printer::new(Style::Source).ty(&self.store, ty)
    }
}

fn level(depth: usize) -> Level {
    (0..depth).fold(Level::OUTERMOST, |level, _| level.deeper())
}
