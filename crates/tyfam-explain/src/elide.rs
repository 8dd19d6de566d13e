//! A huge type is shown in outline: its deepest parts become `…`.

use rustc_hash::FxHashMap;
use tyfam_types::{Level, Printer, RigidRole, Store, Type, Types};

const OUTLINE_BYTES: usize = 90;
const OUTLINE_DEPTH: u32 = 8;

pub(crate) struct Elider {
    printer: Printer,
    dots: Option<Type>,
}

impl Elider {
    pub fn new() -> Elider {
        Elider { printer: crate::printer(), dots: None }
    }

    pub fn reserve(&mut self, store: &Store, ty: Type) {
        self.printer.reserve(store, ty);
    }

    pub fn name(&mut self, var: Type, name: &str) {
        self.printer.name(var, name);
    }

    /// As much of `ty` as a signature may fill, from the left.
    pub fn beginning(&mut self, store: &mut Store, ty: Type) -> String {
        let ty = store.zonk(ty);
        self.printer.ty(store, ty)
    }

    /// All of `ty` if it is short enough, or else the deepest outline that is.
    pub fn ty(&mut self, store: &mut Store, ty: Type) -> String {
        let ty = store.zonk(ty);
        let whole = self.beginning(store, ty);
        if whole.len() <= crate::TYPE_BYTES {
            return whole;
        }
        let dots = *self.dots.get_or_insert_with(|| {
            let name = store.names.intern("…");
            store.new_rigid(Some(name), Type::TYPE, Level::OUTERMOST, RigidRole::Inferred)
        });
        let mut memo = FxHashMap::default();
        let mut outlines = (1..=OUTLINE_DEPTH).rev().map(|depth| {
            let outline = prune(store, ty, depth, dots, &mut memo);
            self.printer.ty(store, outline)
        });
        outlines.find(|text| text.len() <= OUTLINE_BYTES).unwrap_or(whole)
    }
}

/// `ty` with `dots` for each compound part below `depth`.
fn prune(
    store: &mut Store,
    ty: Type,
    depth: u32,
    dots: Type,
    memo: &mut FxHashMap<(Type, u32), Type>,
) -> Type {
    let children = store.copy(store.children(ty));
    match (depth, memo.get(&(ty, depth))) {
        _ if children.is_empty() => ty,
        (0, _) => dots,
        (_, Some(&known)) => known,
        _ => {
            let parts: Types =
                children.iter().map(|&it| prune(store, it, depth - 1, dots, memo)).collect();
            let pruned = store.with_children(ty, &parts);
            memo.insert((ty, depth), pruned);
            pruned
        }
    }
}
