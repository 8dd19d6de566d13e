//! Numerals and strings as types: arithmetic, its inversion, and GADTs with such indices.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::entail::Givens;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Substitution, Type};

pub const FEATURE: Feature = Feature {
    name: "literals",
    extensions: &[("NoStarIsType", 100), ("UndecidableInstances", 50)],
    imports: &["GHC.TypeLits"],
    source: SOURCE,
    facts: FACTS,
    shapes: &[
        (Sort::Natural, "0"),
        (Sort::Natural, "1"),
        (Sort::Natural, "2"),
        (Sort::Natural, "5"),
        (Sort::Natural, "i + 1"),
        (Sort::Natural, "i + j"),
        (Sort::Natural, "i - j"),
        (Sort::Natural, "i * j"),
        (Sort::Natural, "2 ^ i"),
        (Sort::Natural, "Div i j"),
        (Sort::Natural, "Mod i 2"),
        (Sort::Natural, "Log2 i"),
        (Sort::Symbol, "\"\""),
        (Sort::Symbol, "\"a\""),
        (Sort::Symbol, "\"ab\""),
        (Sort::Symbol, "AppendSymbol s s2"),
        (Sort::Type, "Arr i a"),
        (Sort::Type, "Label s"),
        (Sort::Type, "Sized"),
        (Sort::Constraint, "KnownNat i"),
        (Sort::Constraint, "KnownNat (i + 1)"),
        (Sort::Constraint, "KnownSymbol s"),
        (Sort::Constraint, "(i + 1) ~ j"),
        (Sort::Constraint, "(i <=? j) ~ True"),
        (Sort::Constraint, "CmpNat i j ~ EQ"),
    ],
    parameters: &["Arr i a", "Arr i a", "Arr (i + 1) a", "Arr (i + j) a", "Label s", "Sized"],
    terms: &[counted],
    definitions: &[arithmetic, inversion, inversion, affix, cancellation, table],
    ..NOTHING
};

const SOURCE: &str = "
data Arr (i :: Nat) a where
  Empty :: Arr 0 a
  Push :: a -> Arr i a -> Arr (i + 1) a

data Label (s :: Symbol) where
  Label :: Label s

data Sized where
  Sized :: KnownNat i => Arr i Int -> Sized

append :: Arr i a -> Arr j a -> Arr (i + j) a

pop :: Arr (i + 1) a -> Arr i a

count :: KnownNat i => Arr i a -> Int

within :: ((i <=? j) ~ True) => Arr i a -> Arr j a -> Bool

spell :: KnownSymbol s => Label s -> [Char]

glue :: Label s -> Label s2 -> Label (AppendSymbol s s2)
";

const FACTS: &str = "
type family + i j
type family - i j
type family * i j
type family ^ i j
type family <=? i j
type family Div i j
type family Mod i j
type family Log2 i
type family CmpNat i j
type family AppendSymbol s s2
type instance 0 + i = i
type instance i + 0 = i
type instance 1 * i = i
type instance i * 1 = i
";

/// A call whose index only arithmetic can determine.
fn counted(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let name = g.one_of(["append", "pop", "Push", "glue"]);
    g.with_unknown_result(scope, name, goal)
}

/// The value of `ty`, or by a slip the next number.
fn value(g: &mut Generator, givens: &Givens, ty: &Type) -> Type {
    let value = g.library.normal(givens, ty);
    let next = value.as_number().map_or(Type::number(0), |it| Type::number(it.saturating_add(1)));
    g.or_slip(value, next)
}

/// The claim that an expression has its value, where a given may fix a variable.
fn arithmetic(g: &mut Generator) -> String {
    let mut scope = Scope::over(&["i"]);
    let mut context = g.context(&mut scope, 1);
    let given = Type::apply("~", [Type::atom("i"), Type::number(g.rng.u64(..7))]);
    if g.chance(60) && g.library.assume(&mut scope.givens, &given) {
        context.push(given);
    }
    let form = g.one_of(["i + j", "i * j", "i - j", "Div i j", "i <=? j", "CmpNat i j"]);
    let ty = g.fill(&parse(form), &scope, 2);
    let sides = [Type::atom("i"), ty.clone(), value(g, &scope.givens, &ty)];
    let [own, from, to] = sides.map(|it| Type::apply("Proxy", [it]));
    format!(
        "t :: {}\nt _ v = v",
        Type::forall(Vec::new(), context, Type::function(&[own, from], to))
    )
}

/// A function of `i` that mostly has an inverse.
fn invertible(g: &mut Generator) -> Type {
    let mut ty = Type::atom("i");
    for _ in 0..g.rng.usize(1..=2) {
        let form = g.one_of(["i + j", "j + i", "i * j", "j * i", "i - j", "j ^ i", "i ^ j"]);
        let form = if g.chance(10) { g.one_of(["j - i", "Div i j", "i + i"]) } else { form };
        let known = Type::number(g.one_of([0, 1, 2, 2, 2, 3, 3, 3]));
        ty = parse(form).substitute(&Substitution::from([("i".into(), ty), ("j".into(), known)]));
    }
    ty
}

/// A call that has to find a planted number from a function of it.
fn inversion(g: &mut Generator) -> String {
    let (function, planted) = (invertible(g), Type::number(g.rng.u64(..5)));
    let image = function.substitute(&Substitution::from([("i".into(), planted)]));
    let image = value(g, &Givens::default(), &image);
    let call = format!("need (Proxy :: Proxy {})", image.atomic());
    let call = if g.chance(50) { format!("natVal ({call})") } else { call };
    format!("need :: Proxy {} -> Proxy i\nneed _ = Proxy\nt = {call}", function.atomic())
}

/// The same for a string.
fn affix(g: &mut Generator) -> String {
    let [known, planted] = [(); 2].map(|()| g.one_of(["", "a", "b", "ab"]));
    let (function, whole) = match g.chance(50) {
        true => (format!("{known:?} s"), format!("{known}{planted}")),
        false => (format!("s {known:?}"), format!("{planted}{known}")),
    };
    let whole = g.or_slip(whole, "c".to_owned());
    format!(
        "rest :: Label (AppendSymbol {function}) -> Label s\nrest _ = Label\n\
         t = spell (rest (Label :: Label {whole:?}))"
    )
}

/// Two equal images guide unification, but do not prove that their arguments are equal.
fn cancellation(g: &mut Generator) -> String {
    let function = invertible(g);
    let other = function.substitute(&Substitution::from([("i".into(), Type::atom("j"))]));
    let [function, other] = [function, other].map(|it| it.atomic());
    let need = format!("need :: Proxy {function} -> Proxy i\nneed _ = Proxy");
    match g.slips() {
        true => format!("t :: ({function} ~ {other}) => Proxy i -> Proxy j\nt v = v"),
        false => format!("{need}\nt :: Proxy j -> Proxy {other} -> ()\nt _ v = seq (need v) ()"),
    }
}

/// A closed family with numerals as patterns, which may count down.
fn table(g: &mut Generator) -> String {
    let (special, argument) = (g.rng.u64(1..4), g.rng.u64(..5));
    let is_recursive = g.chance(40);
    let (step, expected) = match (is_recursive, argument) {
        (_, 0) => ("i", 1),
        _ if argument == special => ("i", 7),
        (true, _) if argument > special => ("2 + Table (i - 1)", 7 + 2 * (argument - special)),
        (true, _) => ("2 + Table (i - 1)", 1 + 2 * argument),
        (false, _) => ("i", argument),
    };
    let argument = g.or_slip(argument.to_string(), "j".to_owned());
    format!(
        "type family Table (i :: Nat) :: Nat where\n  Table 0 = 1\n  Table {special} = 7\n  \
         Table i = {step}\nt :: Proxy j -> Proxy (Table {argument}) -> Proxy {expected}\nt _ v = v"
    )
}
