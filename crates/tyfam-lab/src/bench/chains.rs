//! Programs in which each part builds on those before it, or has many others around it.

use super::features::join;
use super::shapes::boolean;
use super::workload::Variant;

const BOX: &str = "data Box = forall a. Show a => Box a";

const BAG: &str = "class Bag c where { type Item c; item :: c -> Item c }";

/// `program`, and a last declaration that is wrong in the bad variant.
fn ending(program: String, variant: Variant) -> String {
    format!("{program}\nend = not {}", boolean(variant))
}

pub fn unpack(n: usize, variant: Variant) -> String {
    let statements = join(n, "\n", |i| format!("  Box x{i} <- next\n  return (show (x{i}, {i}))"));
    format!("{BOX}\nend next = do\n{statements}\n  return (not {})", boolean(variant))
}

pub fn floating(n: usize, variant: Variant) -> String {
    let statements = join(n, "\n", |i| format!("  Box x{i} <- next\n  print x{i}"));
    format!("{BOX}\nend next = do\n{statements}\n  return (not {})", boolean(variant))
}

pub fn untouchable(n: usize, variant: Variant) -> String {
    let (open, close) = ("case p of { T -> ".repeat(n), "}".repeat(n));
    let result = boolean(variant);
    format!("data T a where {{ T :: T Int }}\nend p = not (const ({open}{result}{close}) [p, T])")
}

pub fn chain(n: usize, variant: Variant) -> String {
    let steps = join(n, " . ", |_| "item".into());
    ending(format!("{BAG}\ninwards x = ({steps}) x"), variant)
}

pub fn pipeline(n: usize, variant: Variant) -> String {
    ending(format!("{BAG}\nx & f = f x\nonwards x = x{}", " & item".repeat(n)), variant)
}

pub fn nesting_givens(n: usize, variant: Variant) -> String {
    let givens = join(n, "", |i| format!("a{} ~ [a{i}] => ", i + 1));
    let used = variant.choose("xs", "True");
    format!("end :: {givens}a0 -> a{n} -> [a{}]\nend _ xs = {used}", n - 1)
}

pub fn sums(n: usize, variant: Variant) -> String {
    let functors = join(n, "\n", |i| format!("data A{i} e = A{i}\ninstance Eval A{i}"));
    let all = join(n, " :+: ", |i| format!("A{i}"));
    let uses = join(n, "\n", |i| format!("use{i} :: All Int -> Int\nuse{i} = eval"));
    format!(
        "data (f :+: g) e = L (f e) | R (g e)
infixr 5 :+:
class Eval f where eval :: f Int -> Int
instance (Eval f, Eval g) => Eval (f :+: g)
{functors}
type All = {all}
{uses}
end = use0 {}",
        variant.choose("undefined", "'x'")
    )
}

pub fn type_arguments(n: usize, variant: Variant) -> String {
    let (parameters, arguments) = (join(n, "", |i| format!("a{i} -> ")), " @Bool".repeat(n));
    format!("f :: {parameters}()\nf = undefined\nend = f{arguments} {}", boolean(variant))
}

pub fn quantifiers(n: usize, variant: Variant) -> String {
    let parameters = join(n, "", |i| format!("forall a{i}. a{i} -> "));
    let (patterns, arguments, last) = ("_ ".repeat(n), " ()".repeat(n), boolean(variant));
    format!("f :: {parameters}Bool -> Bool\nf {patterns}x = x\nend = f{arguments} {last}")
}

pub fn copies(n: usize, variant: Variant) -> String {
    let equations = "type instance F [a] = Bool\n".repeat(n);
    format!("type family F a\n{equations}end :: F [()]\nend = {}", boolean(variant))
}

pub fn late_keys(n: usize, variant: Variant) -> String {
    let (open, close) = ("[".repeat(70), "]".repeat(70));
    let types = join(n, "\n", |i| {
        format!("data T{i}\ninstance C (L T{i})\ntype instance F a T{i} = a\nuse{i} = c @(L T{i})")
    });
    let header = "class C a where c :: a -> ()\ntype family F a b";
    ending(format!("{header}\ntype L a = {open}a{close}\n{types}"), variant)
}

pub fn dependencies(n: usize, variant: Variant) -> String {
    let types = join(n + 1, "\n", |i| format!("data T{i} = T{i}"));
    let instances = join(n, "\n", |i| format!("instance C T{i} T{}", i + 1));
    let (open, close) = ("next (".repeat(n), ")".repeat(n));
    let class = "{-# LANGUAGE FunctionalDependencies #-}\nclass C a b | a -> b, b -> a where next :: a -> b";
    ending(format!("{class}\n{types}\n{instances}\nfar = {open}T0{close}"), variant)
}

pub fn injective(n: usize, variant: Variant) -> String {
    let equations = join(n, "\n", |i| {
        format!("data T{i}\ndata U{i} = U{i}\ntype instance F T{i} = U{i}\nuse{i} = back U{i}")
    });
    let header = "{-# LANGUAGE TypeFamilyDependencies #-}\ntype family F a = r | r -> a\nback :: F a -> a\nback = undefined";
    ending(format!("{header}\n{equations}"), variant)
}

pub fn newtypes(n: usize, variant: Variant) -> String {
    let types = join(n, "\n", |i| format!("newtype N{0} = N{0} N{i} deriving (Eq, Num)", i + 1));
    ending(
        format!("{{-# LANGUAGE GeneralizedNewtypeDeriving #-}}\ntype N0 = Int\n{types}"),
        variant,
    )
}
