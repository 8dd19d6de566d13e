//! Lists and tuples, which are part of the syntax.

use tyfam_base::ModuleId;
use tyfam_resolve::tree::Con;
use tyfam_types::{Level, Notation, OpenStore, RigidRole, Store, Type, Types};

use crate::Globals;
use crate::globals::{Constructor, DataType};

/// Declares lists, and tuples up to the widest that the program has.
pub(crate) fn declare_wired(globals: &mut Globals<'_>, store: &mut OpenStore) {
    let element = variable(store);
    let list = store.list(element);
    declare(globals, store, list, &[(Con::Nil, "[]", &[]), (Con::Cons, ":", &[element, list])]);
    // Core may need pairs, even if the source has none.
    for width in (0..=globals.names.widest_tuple.max(2)).filter(|&width| width != 1) {
        store.declare_tuple(Notation::ConstraintTuple, width);
        store.declare_tuple(Notation::PromotedTuple, width);
        let vars: Types = (0..width).map(|_| variable(store)).collect();
        let (tuple, name) =
            (store.tuple(&vars), format!("({})", ",".repeat(width.saturating_sub(1))));
        declare(globals, store, tuple, &[(Con::Tuple(width as u32), &name, &vars)]);
    }
}

fn variable(store: &mut Store) -> Type {
    store.new_rigid(None, Type::TYPE, Level::OUTERMOST, RigidRole::Specified)
}

/// `head` applies its constructor to variables. Each of `all` comes with its name and fields.
fn declare(globals: &mut Globals<'_>, store: &mut Store, head: Type, all: &[(Con, &str, &[Type])]) {
    let con = store.head_of(head).expect("a list or tuple has a constructor");
    let (vars, constructors) =
        (store.copy(store.children(head)), all.iter().map(|it| it.0).collect());
    let data = globals.data.add(DataType {
        con,
        vars: vars.clone(),
        head,
        constructors,
        module: ModuleId::LIBRARY,
    });
    for &(con, name, fields) in all {
        let body = store.functions(fields, head);
        let constructor = Constructor {
            name: store.names.intern(name),
            data,
            ty: store.forall(&vars, &[], body),
            vars: vars.clone(),
            universals: vars.len(),
            parent: head,
            context: Types::new(),
            fields: fields.into(),
            labels: Vec::new(),
            strict: Vec::new(),
            banged: Vec::new(),
            is_newtype: false,
            is_infix: false,
        };
        globals.data.wired.insert(con, constructor);
    }
}
