//! Programs in which one construct is very long.

use super::features::join;
use super::workload::{FILE, Variant};

pub fn boolean(variant: Variant) -> &'static str {
    variant.choose("True", "'x'")
}

pub fn clauses(n: usize, variant: Variant) -> String {
    let constructors = join(n, "\n  | ", |i| format!("C{i} Int"));
    let clauses = join(n - 1, "\n", |i| format!("end (C{i} x) y = x > {i} && y"));
    format!("data T = {constructors}\n{clauses}\nend _ _ = {}", boolean(variant))
}

pub fn open_family(n: usize, variant: Variant) -> String {
    family(n, variant, "type family F a", "type instance ")
}

pub fn closed_family(n: usize, variant: Variant) -> String {
    family(n, variant, "type family F a where", "  ")
}

fn family(n: usize, variant: Variant, header: &str, margin: &str) -> String {
    let types = join(n + 1, "\n", |i| format!("data T{i} = T{i}"));
    let equations = join(n, "\n", |i| format!("{margin}F T{i} = T{}", i + 1));
    let uses = join(n, "\n", |i| format!("use{i} :: F T{i}\nuse{i} = T{}", i + 1));
    let (last, result) = (n - 1, variant.choose(n, 0));
    format!("{types}\n{header}\n{equations}\n{uses}\nend :: F T{last}\nend = T{result}")
}

pub fn recursive_group(n: usize, variant: Variant) -> String {
    let functions = join(n, "\n", |i| {
        format!("f{i} x y = if x == y then x else f{} y (f{} x y)", (i + 1) % n, i / 2)
    });
    format!("{functions}\nend = f0 False {}", boolean(variant))
}

pub fn long_let(n: usize, variant: Variant) -> String {
    let bindings = join(n, "\n", |i| format!("    x{} = max x{i} x{}", i + 1, i / 2));
    format!("run x0 =\n  let\n{bindings}\n  in x{n}\nend = not (run {})", boolean(variant))
}

pub fn long_do(n: usize, variant: Variant) -> String {
    let statements = join(n, "\n", |i| format!("  x{} <- step x{i}", i + 1));
    let start = boolean(variant);
    format!("run step x0 = do\n{statements}\n  return (x0 == x{n})\nend = run (Just . not) {start}")
}

pub fn wide_record(n: usize, variant: Variant) -> String {
    let fields = join(n, ",\n  ", |i| format!("f{i} :: Bool"));
    let values = join(n, ",\n  ", |i| format!("f{i} = x"));
    let reads = join(n, ",\n  ", |i| format!("f{i} r"));
    let (last, value) = (n - 1, boolean(variant));
    format!(
        "data R = R {{{fields}}}
build x = R {{{values}}}
update r x = r {{{values}}}
list r = [{reads}]
end r = r {{f{last} = {value}}}"
    )
}

pub fn nested_lets(n: usize, variant: Variant) -> String {
    let (open, close) = ("let a = 1 + ".repeat(n), " in a".repeat(n));
    format!("count = {open}1{close}\nend = count > 0 && {}", boolean(variant))
}

pub fn restricted(n: usize, variant: Variant) -> String {
    let values = join(n, "\n", |i| format!("x{} = x{} + {i}", i + 1, i / 2));
    format!("x0 = 0\n{values}\nend = x{n} > 0 && {}", boolean(variant))
}

pub fn methods(n: usize, variant: Variant) -> String {
    let signatures = join(n, "\n", |i| format!("  m{i} :: Show b => a -> b -> a"));
    let bodies = join(n, "\n", |i| format!("  m{i} x y = m{} x [y]", i / 2));
    let start = boolean(variant);
    format!(
        "class C a where\n{signatures}\ninstance C Bool where\n{bodies}\nend = not (m0 {start} ())"
    )
}

pub fn deriving(n: usize, variant: Variant) -> String {
    let types = join(n, "\n", |i| {
        format!("data T{i} a = L{i} a | N{i} (T{} a) deriving (Eq, Ord, Show)", (i + 1) % n)
    });
    format!("{types}\nend = L0 False < L0 {}", boolean(variant))
}

pub fn wide_context(n: usize, variant: Variant) -> String {
    let parameters = join(n, " ", |i| format!("x{i}"));
    let shown = join(n, ", ", |i| format!("show [x{i}]"));
    format!("end {parameters} = null [{shown}] && {}", boolean(variant))
}

pub fn errors(n: usize, variant: Variant) -> String {
    join(n, "\n", |i| format!("e{i} x = x && not {}", boolean(variant)))
}

pub fn one_line(_: usize, variant: Variant) -> String {
    format!("main = print (not {})", boolean(variant))
}

/// Each module imports the two before it, and adds a type with an instance and an equation.
pub fn modules(n: usize, variant: Variant) -> String {
    let base =
        "module M0 (C(..), F, f0) where\nclass C a where c :: a -> F a\ntype family F a\nf0 x = x";
    let rest = join(n, "\n", |before| {
        let (i, further) = (before + 1, before.saturating_sub(1));
        format!(
            "{FILE}M{i}.hs\nmodule M{i} (C(..), F, f{i}) where\nimport M{before}\nimport M{further} ()\n\
             data T = T\ntype instance F T = Bool\ninstance C T where c _ = True\nf{i} x = f{before} x && c T"
        )
    });
    format!("import M{n}\nend = f{n} {}\n{FILE}M0.hs\n{base}\n{rest}", boolean(variant))
}
