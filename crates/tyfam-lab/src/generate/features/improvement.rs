//! Functional dependencies and injective families: their uses, and the checks of their declarations.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "improvement",
    extensions: &[
        ("FunctionalDependencies", 100),
        ("TypeFamilyDependencies", 100),
        ("UndecidableInstances", 40),
    ],
    source: SOURCE,
    shapes: &[
        (Sort::Type, "Inj a"),
        (Sort::Constraint, "Fun a b"),
        (Sort::Constraint, "Fun a b"),
        (Sort::Constraint, "Below a b"),
        (Sort::Constraint, "Iso a b"),
        (Sort::Constraint, "Inj a ~ b"),
        (Sort::Constraint, "Inj a ~ Inj b"),
    ],
    parameters: &["Inj a", "Hid a", "Hid a"],
    terms: &[improved, improved],
    definitions: &[dependent_class, dependent_class, injective_family, injective_family, agreement],
    ..NOTHING
};

const SOURCE: &str = "
class Fun a b | a -> b where
  fun :: a -> b
instance Fun Int Bool
instance Fun Char Int
instance Fun [a] a
instance Fun (a, b) (Maybe b)

class Fun a b => Below a b where
  below :: a -> b
instance Below Int Bool
instance Eq a => Below [a] a

class Iso a b | a -> b, b -> a where
  there :: a -> b
  back :: b -> a
instance Iso Int Char
instance Iso [a] (Maybe a)

data Hid a where
  Hid :: Fun a b => b -> Hid a

measure :: (Fun a b, Show b) => a -> Int

type family Inj a = r | r -> a
type instance Inj Int = Bool
type instance Inj Bool = Int
type instance Inj [a] = Maybe a
inject :: a -> Inj a
project :: Inj a -> a
forget :: Inj a -> Int
";

fn improved(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let name = g.one_of(["fun", "fun", "below", "there", "back", "project"]);
    g.with_unknown_result(scope, name, goal)
}

/// A class whose instances meet the coverage and consistency conditions or just miss them, and a
/// call that leaves the last argument to the dependency.
fn dependent_class(g: &mut Generator) -> String {
    let dependencies = g.one_of(["a b -> c", "a b -> c", "a -> c", "a -> b c", "a b -> c, c -> a"]);
    let mut lines = vec![format!("class Rel a b c | {dependencies} where\n  rel :: a -> b -> c")];
    let mut heads: Vec<Type> = Vec::new();
    for _ in 0..g.rng.usize(1..=3) {
        let scope = Scope::over(&["a", "b"]);
        let first = g.rigid(Sort::Type, &scope, 1);
        let known = Type::apply("Rel", [first.clone(), g.small(&Scope::of(&first))]);
        let mut determined = Scope::of(&first);
        // Only the liberal condition lets a context determine a variable.
        let mut context = Vec::new();
        if g.chance(20) {
            let form =
                g.one_of(["Fun a c", "Below a c", "F a ~ c", "c ~ [a]", "Fun c a", "Inj c ~ a"]);
            context.extend(determined.variables.contains(&"a".into()).then(|| parse(form)));
            determined.variables = vec!["c".into()];
        }
        let head = Type::Apply("Rel".into(), [known.arguments(), &[g.small(&determined)]].concat());
        let is_apart = |it: &Type| g.library.are_arguments_apart(it, &known);
        let is_new = heads.iter().all(|it| g.library.instantiation(it, &head).is_none());
        if heads.iter().all(is_apart) || is_new && g.slips() {
            lines.push(format!("instance {}", Type::forall(Vec::new(), context, head.clone())));
            heads.push(head);
        }
    }
    let head = g.one_of(heads);
    let used = g.fill(&head, &Scope::over(&["p"]), 0);
    let [first, second] = [0, 1].map(|at| &used.arguments()[at]);
    lines.push(match g.chance(50) {
        true => format!("t (v :: {first}) (w :: {second}) = rel v w"),
        false => {
            let ty = Type::function(&used.arguments()[..2], Type::atom("()"));
            format!("t :: {ty}\nt v w = seq (rel v w) ()")
        }
    });
    lines.join("\n")
}

/// A family whose equations pass the injectivity check or just miss it, and a call that has to
/// find its argument from its result.
fn injective_family(g: &mut Generator) -> String {
    let (is_closed, mut equations) = (g.chance(50), Vec::<[Type; 2]>::new());
    for _ in 0..g.rng.usize(1..=3) {
        let argument = g.small(&Scope::over(&["a", "b"]));
        let result = injective_image(g, &argument);
        let sides = [argument, result].map(|it| Type::apply("Uniq", [it]));
        let is_apart = |at: usize| {
            equations.iter().all(|it| g.library.are_arguments_apart(&it[at], &sides[at]))
        };
        let is_harmless = (is_closed || is_apart(0)) && is_apart(1);
        if is_harmless || g.chance(30) {
            equations.push(sides);
        }
    }
    let (end, start) = if is_closed { (" where", " ") } else { ("", "type instance") };
    let mut text = format!("type family Uniq (a :: Type) = (r :: Type) | r -> a{end}");
    for [left, right] in &equations {
        text += &format!("\n{start} {left} = {}", right.arguments()[0]);
    }
    let result = g.one_of(equations)[1].arguments()[0].clone();
    let result = g.fill(&result, &Scope::over(&["p"]), 0);
    let used = match result.any(&|it| it.head() == "Uniq") || g.chance(30) {
        true => "t :: Uniq p -> ()\nt v = seq (undo v) ()".to_owned(),
        false => format!("t (v :: {result}) = undo v"),
    };
    format!("{text}\nundo :: Uniq a -> a\nundo = undo\n{used}")
}

/// A type from which the variables of `argument` can be read off, unless it slips.
fn injective_image(g: &mut Generator, argument: &Type) -> Type {
    let variables = argument.free_variables().into_iter().filter(|it| Sort::of(it) == Sort::Type);
    let mut parts: Vec<_> = variables.map(|it| Type::atom(&it)).collect();
    if parts.is_empty() || g.chance(15) {
        return g.small(&Scope::of(argument));
    }
    if g.chance(30) {
        let family = g.one_of(["Uniq", "Inj"]);
        parts[0] = Type::apply(g.or_slip(family, "F"), [parts[0].clone()]);
    }
    let whole = parts.into_iter().reduce(|one, other| Type::apply("(,)", [one, other]));
    let whole = whole.expect("there is a variable");
    if g.chance(15) { whole } else { Type::apply(g.one_of(["[]", "Maybe"]), [whole]) }
}

/// Two constraints that determine one type. That guides inference, and proves nothing.
fn agreement(g: &mut Generator) -> String {
    let [one, other] = [(); 2].map(|()| g.one_of(["Fun", "Below", "Iso"]));
    let call = |class| if class == "Iso" { "there".to_owned() } else { str::to_lowercase(class) };
    let (first, second) = (call(one), call(other));
    match g.rng.u8(..6) {
        0 => format!("t :: ({one} p q, {other} p r) => p -> q -> r\nt _ v = v"),
        1 => "t :: (Inj p ~ Inj q) => p -> q\nt v = v".to_owned(),
        2 => format!("t :: ({one} p q, {other} q r) => p -> r\nt v = {second} ({first} v)"),
        3 => format!("t :: {one} p q => p -> Hid p -> q\nt v (Hid _) = {second} v"),
        4 => format!("t v = ({first} v, {second} v)"),
        _ => format!("t v = {second} ({first} [v])"),
    }
}
