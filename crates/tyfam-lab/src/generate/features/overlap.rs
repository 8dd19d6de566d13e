//! Overlapping instances, and superclasses that may go on for ever.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Substitution, Type};

pub const FEATURE: Feature = Feature {
    name: "overlap",
    extensions: &[
        ("OverlappingInstances", 10),
        ("IncoherentInstances", 5),
        ("UndecidableSuperClasses", 75),
        ("UndecidableInstances", 50),
    ],
    source: SOURCE,
    declarations: &[instances],
    shapes: &[(Sort::Constraint, "Pretty a")],
    parameters: &["Opaque"],
    terms: &[picked],
    definitions: &[choice, choice, choice, superclasses],
    ..NOTHING
};

const SOURCE: &str = "
class Pretty a where
  pretty :: a -> Int
instance {-# OVERLAPPING #-} Pretty [Char]
instance Pretty a => Pretty [a]
instance Pretty Int
instance {-# INCOHERENT #-} Pretty (Maybe Bool)
instance {-# OVERLAPPABLE #-} Show a => Pretty a

data Opaque where
  Opaque :: Show a => a -> Opaque
";

/// What each instance of `Pick` makes of its second argument, so that types show the choice.
const MARKS: [&str; 4] = ["Int", "Bool", "Char", "()"];

/// Instances of `Pick`, each of which refines an earlier one. The last come first.
///
/// Where one instance beats a second, which beats a third that the first does not, GHC's verdict
/// depends on their order. So only a pair of instances mixes `OVERLAPS` with no pragma.
fn instances(g: &mut Generator) -> String {
    let (mut heads, mut lines) = (Vec::<Type>::new(), String::new());
    let mut head = parse(g.one_of(["a", "[a]", "(a, b)", "(a, b)", "f a"]));
    let (count, unusual) = g.one_of([
        (4, ["", "", ""]),
        (4, ["OVERLAPS", "INCOHERENT", "INCOHERENT"]),
        (2, ["OVERLAPS", "INCOHERENT", ""]),
    ]);
    for mark in &MARKS[..count] {
        let whole = Type::apply("Pick", [head.clone(), Type::atom("r")]);
        let matches = |one, other| g.library.instantiation(one, other).is_some();
        if !heads.iter().any(|it| matches(it, &whole) && matches(&whole, it)) {
            let usual = if heads.is_empty() { "OVERLAPPABLE" } else { "OVERLAPPING" };
            let pragma = match g.one_of([[usual; 3], unusual].concat()) {
                "" => String::new(),
                name => format!("{{-# {name} #-}} "),
            };
            lines = format!("\ninstance {pragma}(r ~ {mark}) => {whole}{lines}");
            heads.push(whole);
        }
        head = g.one_of(&heads).arguments()[0].clone();
        if let Some(variable) = g.pick(head.free_variables()) {
            let size = g.rng.usize(0..=1);
            let part = g.rigid(Sort::of(&variable), &Scope::over(&["a"]), size);
            head = head.substitute(&Substitution::from([(variable, part)]));
        }
    }
    g.add_shape(Sort::Constraint, "Pick a b");
    format!("class Pick a r where\n  pick :: a -> r{lines}")
}

fn picked(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let name = g.one_of(["pick", "pretty"]);
    g.with_unknown_result(scope, name, goal)
}

/// The claim that a certain instance is chosen, at a type whose variable is universal, inferred,
/// existential or refined.
fn choice(g: &mut Generator) -> String {
    let own = g.library.instances.iter().filter(|it| it.head.head() == "Pick");
    let own: Vec<_> =
        own.map(|it| [&it.head, &it.context[0].arguments()[1]].map(Type::clone)).collect();
    let scope = if g.chance(60) { Scope::over(&["p"]) } else { Scope::default() };
    let head = g.one_of(&own)[0].clone();
    let wanted = g.fill(&head, &scope, 0);
    let first = own.iter().find(|it| g.library.instantiation(&it[0], &wanted).is_some());
    let other = Type::atom(g.one_of(MARKS));
    let mark = g.or_slip(first.map_or(other.clone(), |it| it[1].clone()), other);
    let ty = &wanted.arguments()[0];
    let call = format!("pick (undefined :: {ty})");
    match g.rng.u8(..6) {
        0 => format!("t (_ :: p) = {call}"),
        1 => format!("t :: Opaque -> {mark}\nt (Opaque (_ :: p)) = {call}"),
        2 => format!("t :: forall p. p :~: Int -> {mark}\nt Refl = {call}"),
        3 => format!("t :: forall p. Pick {} {mark} => p -> {mark}\nt _ = {call}", ty.atomic()),
        _ => format!("t :: forall p. p -> {mark}\nt _ = {call}"),
    }
}

/// A class that is above itself, and a use of something a few steps up.
fn superclasses(g: &mut Generator) -> String {
    let (context, step) = g.one_of([
        ("Up (Next a)", "next"),
        ("Up (Next a), Next (Next a) ~ a", "next"),
        ("Down a", "id"),
        ("Above a", "id"),
    ]);
    let value = (0..g.rng.usize(..3)).fold("v".to_owned(), |it, _| format!("({step} {it})"));
    format!(
        "type family Next a\ntype family Above a :: Constraint\n\
         class (Show a, {context}) => Up a where\n  next :: a -> Next a\nclass Up a => Down a\n\
         t :: {} p => p -> [Char]\nt v = show {value}",
        g.one_of(["Up", "Down"])
    )
}
