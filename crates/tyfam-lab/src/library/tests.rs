//! The comparison can fail: the library is held against a copy of itself with one change.

use std::sync::LazyLock;

use super::compare::compare;
use super::facts::{Binder, Facts, Id, Shape, Thing, Type};
use super::ours;

/// A few modules, which keeps the tests quick.
static LIBRARY: LazyLock<Facts> = LazyLock::new(|| {
    let mut facts = ours::facts().unwrap();
    let kept = "Prelude Control.Monad.State.Class Data.Complex Data.Kind Data.Set Data.Type.Bool";
    let is_kept = |module: &str| kept.split(' ').any(|it| it == module);
    facts.exports.retain(|module, _| is_kept(module));
    facts.unsupported.retain(|module, _| is_kept(module));
    facts.things.retain(|it| is_kept(&it.id.home));
    facts
});

/// The library as GHC would list it, with nothing left out.
fn copy() -> Facts {
    let mut copy = LIBRARY.clone();
    for (module, ids) in std::mem::take(&mut copy.unsupported) {
        copy.exports.get_mut(&module).unwrap().extend(ids);
    }
    copy
}

/// The subject and aspect of each difference that `change` makes.
fn differences(change: impl FnOnce(&mut Facts)) -> Vec<String> {
    let mut other = copy();
    change(&mut other);
    let found = compare(&LIBRARY, &other, &[]).differences;
    found.iter().map(|it| format!("{}: {}", it.subject, it.aspect)).collect()
}

fn thing<'f>(facts: &'f mut Facts, spelling: &str) -> &'f mut Thing {
    facts.things.iter_mut().find(|it| it.id.spelling == spelling).unwrap()
}

fn binders(ty: &mut Type) -> &mut Vec<Binder> {
    let Type::Forall { binders, .. } = ty else { panic!("a monotype") };
    binders
}

fn context(ty: &mut Type) -> &mut Vec<Type> {
    let Type::Forall { context, .. } = ty else { panic!("a monotype") };
    context
}

fn exports<'f>(facts: &'f mut Facts, module: &str) -> &'f mut Vec<Id> {
    facts.exports.get_mut(module).unwrap()
}

fn term(home: &str, spelling: &str) -> Id {
    Id { is_term: true, home: home.to_owned(), spelling: spelling.to_owned() }
}

fn instance<'f>(facts: &'f mut Facts, class: &str, ty: &str) -> &'f mut Type {
    let is_it = |it: &&mut Type| {
        let without = |name| it.has_only(&|id: &Id| id.spelling != name);
        !without(class) && !without(ty)
    };
    facts.instances.iter_mut().find(is_it).unwrap()
}

#[test]
fn names_of_variables_and_the_order_of_a_context_do_not_count() {
    let found = differences(|it| {
        context(&mut thing(it, "fromIntegral").ty).reverse();
        let var = || Type::Var("renamed".to_owned());
        let id = thing(it, "id");
        let binder = Binder { var: "renamed".to_owned(), ..binders(&mut id.ty)[0].clone() };
        let body = Type::Con(Id::syntax("->"), vec![var(), var()]).into();
        id.ty = Type::Forall { binders: vec![binder], context: Vec::new(), body };
    });
    assert_eq!(found, [""; 0]);
}

#[test]
fn exports_count_both_ways() {
    let missing = differences(|it| exports(it, "Data.Set").push(term("Data.Set", "new")));
    assert_eq!(missing, ["Data.Set (new): export"]);
    let extra = differences(|it| exports(it, "Data.Set").retain(|id| id.spelling != "size"));
    assert_eq!(extra, ["Data.Set (size): export"]);
    let stale = differences(|it| exports(it, "Data.Kind").retain(|id| id.spelling != "FUN"));
    assert_eq!(stale, ["Data.Kind (type FUN): export"]);
}

#[test]
fn an_export_must_be_the_same_thing() {
    let found = differences(|it| {
        let own = exports(it, "Data.Set").iter_mut().find(|id| id.spelling == "null");
        *own.unwrap() = term("Prelude", "null");
    });
    assert_eq!(found, ["Data.Set (null): export"]);
}

#[test]
fn types_and_the_order_of_their_variables_count() {
    assert_eq!(differences(|it| context(&mut thing(it, "even").ty).clear()), ["even: type"]);
    let order = ["const: order of type variables"];
    assert_eq!(differences(|it| binders(&mut thing(it, "const").ty).reverse()), order);
    assert_eq!(
        differences(|it| binders(&mut thing(it, "const").ty)[1].is_specified = false),
        order
    );
    let kind = differences(|it| thing(it, "Maybe").ty = thing(it, "Either").ty.clone());
    assert_eq!(kind, ["type Maybe: kind"]);
}

#[test]
fn fixities_and_classes_count() {
    assert_eq!(differences(|it| thing(it, "++").fixity = "infixl 5".into()), ["++: fixity"]);
    assert_eq!(differences(|it| thing(it, "max").parent = None), ["type Ord: members"]);
    let superclasses = differences(|it| match &mut thing(it, "Ord").shape {
        Shape::Class { superclasses, .. } => context(superclasses).clear(),
        _ => panic!("no class"),
    });
    assert_eq!(superclasses, ["type Ord: superclasses"]);
}

#[test]
fn dependencies_injectivity_and_newtypes_count() {
    let found = differences(|it| {
        if let Shape::Class { dependencies, .. } = &mut thing(it, "MonadState").shape {
            dependencies.clear();
        }
        if let Shape::Family { injective, .. } = &mut thing(it, "Not").shape {
            injective.clear();
        }
        if let Shape::Data { is_newtype, .. } = &mut thing(it, "Bool").shape {
            *is_newtype = true;
        }
    });
    let expected = [
        "type Bool: constructors",
        "type Data.Type.Bool.Not: injectivity",
        "type Control.Monad.State.Class.MonadState: dependencies",
    ];
    assert_eq!(found, expected);
}

#[test]
fn roles_constructors_and_strictness_count() {
    let found = differences(|it| {
        if let Shape::Data { roles, is_empty, .. } = &mut thing(it, "Set").shape {
            (roles[0], *is_empty) = ("phantom".to_owned(), true);
        }
        if let Shape::Data { constructors, .. } = &mut thing(it, "Bool").shape {
            constructors.reverse();
        }
        if let Shape::Constructor { strict, .. } = &mut thing(it, ":+").shape {
            strict[0] = false;
        }
    });
    let expected = [
        "type Bool: constructors",
        "Data.Complex.:+: strictness",
        "type Data.Set.Set: constructors",
        "type Data.Set.Set: roles",
    ];
    assert_eq!(found, expected);
}

#[test]
fn instances_count_both_ways_if_the_library_has_their_types() {
    let changed = differences(|it| context(instance(it, "Eq", "Maybe")).clear());
    let expected =
        ["forall t1. (Eq t1) => Eq (Maybe t1): instance", "forall t1. Eq (Maybe t1): instance"];
    assert_eq!(changed, expected);
    let foreign = differences(|it| {
        let [class, ty] = [thing(it, "Eq").id.clone(), Id { is_term: false, ..term("Far", "T") }];
        it.instances.push(Type::Con(class, vec![Type::Con(ty, Vec::new())]));
    });
    assert_eq!(foreign, [""; 0]);
    let orphan = differences(|it| it.orphans = vec![instance(it, "Eq", "Bool").clone()]);
    assert_eq!(orphan, ["Eq Bool: orphan"]);
}

#[test]
fn a_difference_that_is_meant_must_be_there() {
    let (mut other, meant) = (copy(), [("++", "fixity")]);
    assert_eq!(compare(&LIBRARY, &other, &meant).differences.len(), 1);
    thing(&mut other, "++").fixity = "infixl 5".into();
    assert_eq!(compare(&LIBRARY, &other, &meant).differences, []);
}
