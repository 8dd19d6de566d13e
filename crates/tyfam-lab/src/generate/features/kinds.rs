//! Constructors of any kind, in `f x` patterns of families, instances and signatures.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::library::Value;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "kinds",
    extensions: &[("UndecidableInstances", 90)],
    source: SOURCE,
    declarations: &[family, class],
    shapes: &[
        (Sort::Type, "Proxy x"),
        (Sort::Type, "Const a x"),
        (Sort::Type, "f a"),
        (Sort::Type, "App f a"),
        (Sort::Functor, "Proxy"),
        (Sort::Functor, "Const a"),
        (Sort::Poly, "Proxy"),
        (Sort::Poly, "Const"),
        (Sort::Poly, "Const a"),
        (Sort::Poly, "App f"),
        (Sort::Poly, "'[]"),
        (Sort::Poly, "('[] :: [Type])"),
        (Sort::Poly, "('Nothing :: Maybe N)"),
        (Sort::Poly, "'Just x"),
        (Sort::Poly, "x ': '[]"),
        (Sort::Poly, "S n"),
    ],
    parameters: &["Proxy x", "Proxy x", "Proxy (f a)", "f a"],
    terms: &[proxy, proxy, take_apart],
    definitions: &[reduction, reduction, chain],
    ..NOTHING
};

const SOURCE: &str = "
data Const a (x :: k) where
  Const :: a -> Const a x

data App (f :: k -> Type) (x :: k) where
  App :: f x -> App f x

function :: Proxy (f x) -> Proxy f

argument :: Proxy (f x) -> Proxy x

applyTo :: Proxy f -> Proxy x -> Proxy (f x)

sameKind :: Proxy (x :: k) -> Proxy (y :: k) -> Bool
";

/// `Type` itself is no pattern and no target, since GHC can take it apart.
const PATTERNS: &[&str] = &[
    "f x",
    "f x",
    "f x y",
    "f (x :: Type)",
    "f (x :: N)",
    "(f x :: Type)",
    "Proxy",
    "Proxy x",
    "Const",
    "Const a",
    "Const a x",
    "App f",
    "'[]",
    "x ': y",
    "'Nothing",
    "'Just x",
    "[a]",
    "a -> b",
    "(x :: Type)",
    "(x :: N)",
    "(x :: Type -> Type)",
];

const KIND_OF: &str = "kindOf :: Proxy (x :: k) -> Proxy k\nkindOf _ = Proxy";

const FUNCTIONS: [&str; 3] = ["function", "argument", "shape"];

/// `Shape`, closed or open, whose equations have distinct results.
fn family(g: &mut Generator) -> String {
    let is_closed = g.chance(75);
    let (ending, margin) = if is_closed { (" where", "  ") } else { ("", "type instance ") };
    let mut source = format!("type family Shape (x :: k) :: Type{ending}");
    for own in &["Int", "Bool", "Char"][..g.rng.usize(1..=if is_closed { 3 } else { 2 })] {
        let pattern = parse(g.one_of(PATTERNS));
        let right = match g.pick(pattern.free_variables()).filter(|_| pattern.head() != "::") {
            Some(part) if g.chance(35) => format!("({own}, Shape {part})"),
            Some(part) if g.chance(20) => format!("({own}, Proxy {part})"),
            _ => (*own).to_owned(),
        };
        source += &format!("\n{margin}Shape {} = {right}", pattern.atomic());
    }
    if is_closed && g.chance(80) {
        source += "\n  Shape x = ()";
    }
    source + "\n\nshape :: Proxy x -> Proxy (Shape x)"
}

fn class(g: &mut Generator) -> String {
    let mut patterns = PATTERNS.to_vec();
    patterns.dedup();
    g.rng.shuffle(&mut patterns);
    g.add_shape(Sort::Constraint, "Known x");
    let instance = |pattern: &&str| format!("\ninstance Known {}", parse(pattern).atomic());
    let instances: String = patterns[..3].iter().map(instance).collect();
    format!("class Known (x :: k) where\n  known :: Proxy x -> Bool{instances}")
}

fn any_proxy(g: &mut Generator, scope: &Scope) -> Type {
    let size = g.rng.usize(1..=2);
    Type::apply("Proxy", [g.of_sort(Sort::Poly, &scope.writable(), size)])
}

fn proxy(_: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    (goal.head() == "Proxy" && scope.can_write(goal)).then(|| format!("(Proxy :: {goal})"))
}

fn take_apart(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let ty = any_proxy(g, scope);
    let proxy = Value { name: format!("(Proxy :: {ty})"), ty };
    let name = g.one_of(["function", "argument", "known", "shape"]);
    let function = g.library.values.iter().find(|it| it.name == name)?.clone();
    Some(g.term_using(&scope.with(&proxy).with_room(1), &function, goal))
}

fn reduction(g: &mut Generator) -> String {
    let variables = vec!["x1".to_owned(), "a1".to_owned()];
    let scope = Scope { named: variables.clone(), variables, ..Scope::default() };
    let target = Type::apply("Shape", [any_proxy(g, &scope).arguments()[0].clone()]);
    let result = match g.library.normal(&scope.givens, &target) {
        result if result != target && !g.slips() => result,
        _ => Type::atom(g.one_of(["Int", "Bool", "()"])),
    };
    format!("t :: Proxy x1 -> a1 -> {target} -> {result}\nt _ _ v = v")
}

/// Calls with no regard for types. The inferred type has variables for kinds.
fn chain(g: &mut Generator) -> String {
    fn link(g: &mut Generator, depth: usize) -> String {
        match g.rng.u8(..10) {
            0..6 if depth > 0 => format!("({} {})", g.one_of(FUNCTIONS), link(g, depth - 1)),
            6..8 if depth > 0 => format!("(applyTo {} {})", link(g, depth - 1), link(g, depth - 1)),
            0 | 1 | 8 => format!("(Proxy :: {})", any_proxy(g, &Scope::default())),
            _ => g.one_of(["p", "q"]).to_owned(),
        }
    }
    let (first, second) = (link(g, 2), link(g, 1));
    // A kind may be `Type`, so nothing takes it apart.
    if g.chance(25) {
        return format!("{KIND_OF}\nt p q = (kindOf {first}, {second})");
    }
    match g.one_of(["id", "known", "sameKind", "(,)", "asTypeOf"]) {
        unary @ ("id" | "known") => format!("t p q = {unary} {first}"),
        binary => format!("t p q = {binary} {first} {second}"),
    }
}
