//! Programs that each stress one feature of the type system.

use super::workload::Variant;

const NAT: &str = "{-# LANGUAGE UndecidableInstances #-}
data Nat = Z | S Nat
data P (a :: k) = P
type family Add a b where { Add Z b = b; Add (S a) b = S (Add a b) }
type family Mul a b where { Mul Z b = Z; Mul (S a) b = Add b (Mul a b) }
";

/// `piece(0)` to `piece(n - 1)`, with `separator` between them.
pub fn join(n: usize, separator: &str, piece: impl Fn(usize) -> String) -> String {
    (0..n).map(piece).collect::<Vec<_>>().join(separator)
}

pub fn hm(n: usize, variant: Variant) -> String {
    let groups = join(n, "\n", |i| {
        let (i, half) = (i + 1, i.div_ceil(2));
        format!(
            r"data T{i} a = L{i} | N{i} (T{i} a) a (T{i} a)
map{i} f t = case t of
  L{i} -> L{i}
  N{i} l x r -> N{i} (map{i} f l) (f x) (map{i} f r)
fold{i} f z t = case t of
  L{i} -> z
  N{i} l x r -> fold{i} f (f x (fold{i} f z r)) l
list{i} t = fold{i} (\x xs -> x : xs) [] t
pair{i} t = let g = \x -> (x, x) in list{i} (map{i} g t)
walk{i} f t = if True then walk{half} f t else case pair{i} (N{i} L{i} t L{i}) of {{ [] -> t; (a, _) : _ -> f a }}"
        )
    });
    format!("walk0 f t = t\n{groups}\nend = walk{n} not {}", variant.choose("True", "'x'"))
}

pub fn hm_in_ocaml(n: usize) -> String {
    let groups = join(n, "\n", |i| {
        let (i, half) = (i + 1, i.div_ceil(2));
        format!(
            "type 'a t{i} = L{i} | N{i} of 'a t{i} * 'a * 'a t{i}
let rec map{i} f t = match t with
  | L{i} -> L{i}
  | N{i} (l, x, r) -> N{i} (map{i} f l, f x, map{i} f r)
let rec fold{i} f z t = match t with
  | L{i} -> z
  | N{i} (l, x, r) -> fold{i} f (f x (fold{i} f z r)) l
let list{i} t = fold{i} (fun x xs -> x :: xs) [] t
let pair{i} t = let g = fun x -> (x, x) in list{i} (map{i} g t)
let walk{i} f t = if true then walk{half} f t else match pair{i} (N{i} (L{i}, t, L{i})) with [] -> t | (a, _) :: _ -> f a"
        )
    });
    format!("let walk0 f t = t\n{groups}\n")
}

pub fn gadt(n: usize, variant: Variant) -> String {
    let groups = join(n, "\n", |i| {
        format!(
            "data E{i} a where
  B{i} :: Bool -> E{i} Bool
  I{i} :: E{i} Bool -> E{i} a -> E{i} a -> E{i} a
  P{i} :: E{i} a -> E{i} b -> E{i} (a, b)
  F{i} :: E{i} (a, b) -> E{i} a
eval{i} :: E{i} a -> a
eval{i} (B{i} b) = b
eval{i} (I{i} c t e) = if eval{i} c then eval{i} t else eval{i} e
eval{i} (P{i} a b) = (eval{i} a, eval{i} b)
eval{i} (F{i} p) = fst (eval{i} p)
data V{i} n a where {{ N{i} :: V{i} Z a; C{i} :: a -> V{i} n a -> V{i} (S n) a }}
app{i} :: V{i} n a -> V{i} m a -> V{i} (Add n m) a
app{i} N{i} ys = ys
app{i} (C{i} x xs) ys = C{i} x (app{i} xs ys)
cat{i} :: V{i} n (V{i} m a) -> V{i} (Mul n m) a
cat{i} N{i} = N{i}
cat{i} (C{i} v vs) = app{i} v (cat{i} vs)"
        )
    });
    format!("{NAT}\n{groups}\nend :: E0 a -> a\nend (B0 b) = {}", variant.choose("b", "()"))
}

pub fn classes(n: usize, variant: Variant) -> String {
    let instances = join(n, "\n", |i| {
        format!(
            "data B{i} a = B{i} [a]
instance Box (B{i} a) where
  type Item (B{i} a) = (a, Int)
  put (x, _) (B{i} xs) = B{i} (x : xs)
  get (B{i} xs) = zip xs [0 ..]
move{i} :: (Box c, Item c ~ (a, Int), Show a) => c -> B{i} a -> String
move{i} c b = show (get (foldr put b (get c)))"
        )
    });
    let item = variant.choose("True", "id");
    format!(
        "class Box c where {{ type Item c; put :: Item c -> c -> c; get :: c -> [Item c] }}
{instances}
end = move0 (B0 [{item}]) (B0 [])"
    )
}

pub fn reduce(n: usize, variant: Variant) -> String {
    let side = (n as f64 / 2.0).sqrt().round() as usize;
    let (open, close, factor) = ("(S ".repeat(side), ")".repeat(side), variant.choose("A", "B"));
    format!(
        "{NAT}
type A = {open}Z{close}
type B = S A
end :: P (Mul A B) -> P (Mul B {factor})
end p = p"
    )
}

pub fn hlist(n: usize, variant: Variant) -> String {
    let types = join(n, "\n", |i| format!("data T{i}"));
    let list = join(n, ", ", |i| format!("T{i}"));
    let back = variant.choose("Rev L '[]", "L");
    format!(
        "{{-# LANGUAGE UndecidableInstances #-}}
data P (a :: k) = P
type family Rev xs acc where {{ Rev '[] acc = acc; Rev (x ': xs) acc = Rev xs (x ': acc) }}
type family Cat xs ys where {{ Cat '[] ys = ys; Cat (x ': xs) ys = x ': Cat xs ys }}
{types}
type L = '[{list}]
end :: P (Rev (Cat L L) '[]) -> P (Cat (Rev L '[]) ({back}))
end p = p"
    )
}

pub fn givens(n: usize, variant: Variant) -> String {
    let last = n / 2;
    let link = |i| format!("F a{i} ~ a{next}, F b{i} ~ b{next}", next = i + 1);
    let links: Vec<_> = (0..last).map(link).collect();
    // A tuple has at most 62 components.
    let groups: Vec<_> = links.chunks(25).map(|group| format!("({})", group.join(", "))).collect();
    let (context, result) = (groups.join(", "), variant.choose(last, last - 1));
    format!(
        "{{-# LANGUAGE AllowAmbiguousTypes #-}}
type family F a
end :: ({context}, a0 ~ b0) => a{last} -> b{result}
end x = x"
    )
}

pub fn nested(n: usize, variant: Variant) -> String {
    let proofs = join(n, " -> ", |i| format!("Same a{i} a{}", i + 1));
    let parameters = join(n, " ", |i| format!("p{i}"));
    let matches = join(n, "\n", |i| format!("  case p{i} of {{ Same ->"));
    let (result, close) = (variant.choose(format!("a{n}"), "b".to_owned()), "}".repeat(n));
    format!(
        "data Same a b where {{ Same :: Same a a }}
end :: {proofs} -> a0 -> {result}
end {parameters} x =
{matches}
  x {close}"
    )
}

pub fn sharing(n: usize, variant: Variant) -> String {
    format!("end :: Bool\nend = {}{}", "id ".repeat(n), variant.choose("True", "'x'"))
}
