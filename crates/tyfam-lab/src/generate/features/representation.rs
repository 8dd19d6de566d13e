//! `coerce` through newtypes, roles, families, GADT indices and givens, and role annotations.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::theories::Role;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "representation",
    extensions: &[("RoleAnnotations", 100)],
    imports: &["Data.Coerce"],
    source: SOURCE,
    facts: FACTS,
    shapes: &[
        (Sort::Type, "Age"),
        (Sort::Type, "Cloak a"),
        (Sort::Type, "Several a"),
        (Sort::Type, "Image a"),
        (Sort::Type, "Applied f a"),
        (Sort::Type, "Ghost a"),
        (Sort::Type, "Keyed a b"),
        (Sort::Type, "Index a"),
        (Sort::Functor, "Several"),
        (Sort::Constraint, "Coercible a b"),
        (Sort::Constraint, "Coercible a b"),
    ],
    parameters: &["Co a b", "Index a", "Cloak a"],
    terms: &[coerced, coerced],
    definitions: &[coercion, coercion, roles, roles, recursive],
    ..NOTHING
};

const SOURCE: &str = "
newtype Age where
  Age :: Int -> Age

newtype Cloak a where
  Cloak :: a -> Cloak a

newtype Several a where
  Several :: [a] -> Several a

newtype Image a where
  Image :: F a -> Image a

newtype Applied f (a :: Type) where
  Applied :: f a -> Applied f a

data Ghost (a :: Type) where
  Ghost :: Ghost a

type role Keyed nominal representational
data Keyed a b where
  Keyed :: a -> b -> Keyed a b

data Index a where
  AtInt :: Index Int
  AtAge :: Index Age

data Co (a :: Type) b where
  Co :: Coercible a b => Co a b
";

/// Roles that the checkers have to infer.
const FACTS: &str = "
type role [] representational
type role Maybe representational
type role (,) representational representational
type role -> representational representational
type role Proxy phantom
type role Cloak representational
type role Several representational
type role Applied representational nominal
type role Ghost phantom
type role Co representational representational
";

/// Another type with the representation of `ty`. A slip takes no notice of a role.
fn recast(g: &mut Generator, scope: &Scope, ty: &Type) -> Type {
    if let Some(inner) = g.library.unwrapped(&scope.givens, ty)
        && g.chance(60)
    {
        return inner;
    }
    let Type::Apply(head, arguments) = ty else { return ty.clone() };
    let mut parts = Vec::new();
    for (at, part) in arguments.iter().enumerate() {
        parts.push(match g.library.role(ty, at) {
            _ if !is_proper(part) => part.clone(),
            Role::Phantom => g.small(scope),
            Role::Nominal if !g.slips() => part.clone(),
            _ => recast(g, scope, part),
        });
    }
    match (head.as_str(), &parts[..]) {
        ("Int", []) if g.chance(70) => Type::atom("Age"),
        ("[]", [element]) if g.chance(40) => Type::apply("Several", [element.clone()]),
        _ if g.chance(if parts.is_empty() { 50 } else { 15 }) => {
            Type::apply("Cloak", [Type::Apply(head.clone(), parts)])
        }
        _ => Type::Apply(head.clone(), parts),
    }
}

/// Whether `ty` seems to be a monotype of kind `Type`.
fn is_proper(ty: &Type) -> bool {
    match (ty.as_variable(), ty.head(), ty.arguments()) {
        (Some(name), ..) => Sort::of(name) == Sort::Type,
        (_, "Maybe" | "[]" | "Several" | "Z", []) | (_, "S", _) => false,
        _ => ty.is_monotype() && ty.as_number().is_none() && ty.as_symbol().is_none(),
    }
}

fn coerced(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let coerces = |from: &Type| {
        let wanted = Type::apply("Coercible", [from.clone(), goal.clone()]);
        from != goal && g.library.entails(&scope.givens, &wanted)
    };
    let variables: Vec<_> = scope.values.iter().filter(|it| coerces(&it.ty)).collect();
    let argument = match g.pick(variables) {
        Some(variable) => variable.name.clone(),
        None => {
            let from = is_proper(goal).then(|| recast(g, &scope.writable(), goal))?;
            scope.can_write(&from).then(|| format!("({} :: {from})", g.term(scope, &from)))?
        }
    };
    Some(match scope.can_write(goal) && g.chance(60) {
        true => format!("(coerce {argument} :: {goal})"),
        false => format!("(coerce {argument})"),
    })
}

/// The claim that `ty` and a recasting of it are coercible, in either direction.
fn claim(g: &mut Generator, ty: &str) -> String {
    let mut scope = Scope::over(&["p", "q"]);
    let context = g.context(&mut scope, 2);
    let from = g.fill(&parse(ty), &scope, 1);
    let to = recast(g, &scope, &from);
    let mut sides = [from, if g.slips() { g.near(&scope, &to) } else { to }];
    g.rng.shuffle(&mut sides);
    if g.chance(15) {
        return format!("t (v :: {}) (w :: {}) = [coerce v, w]", sides[0], sides[1]);
    }
    let ty = Type::function(&[Type::atom("p"), Type::atom("q")], Type::apply("->", sides));
    format!("t :: {}\nt _ _ = coerce", Type::forall(Vec::new(), context, ty))
}

fn coercion(g: &mut Generator) -> String {
    let form = g.one_of(["a", "[a]", "a -> b", "Keyed a b", "Index a", "Image a", "Applied f a"]);
    claim(g, form)
}

/// A type with any fields, an annotation at or near its roles, and a coercion through it.
fn roles(g: &mut Generator) -> String {
    let mut scope = Scope::over(&["a", "b"]);
    let fields: Vec<_> = (0..g.rng.usize(1..=2)).map(|_| g.ty(&scope)).collect();
    let context = if g.chance(25) { g.context(&mut scope, 1) } else { Vec::new() };
    let mut roles = ["a", "b"].map(|variable| {
        let uses = fields.iter().chain(&context).map(|it| g.library.role_in(it, variable));
        uses.max().expect("there is a field")
    });
    let mut text = String::new();
    if g.chance(70) {
        text += "type role Cell";
        for role in &mut roles {
            let least = g.or_slip(*role, Role::Phantom);
            *role =
                g.one_of([least, least, least, Role::Representational.max(least), Role::Nominal]);
            text += &format!(" {}", if g.chance(15) { "_" } else { role.name() });
        }
        text += "\n";
    }
    g.library.roles.insert("Cell".into(), roles.into());
    let is_newtype = fields.len() == 1 && context.is_empty() && g.chance(40);
    let keyword = if is_newtype { "newtype" } else { "data" };
    let ty = Type::forall(Vec::new(), context, Type::function(&fields, parse("Cell a b")));
    text += &format!("{keyword} Cell (a :: Type) (b :: Type) where\n  Cell :: {ty}\n");
    if !is_newtype && g.chance(30) {
        text += &format!("  More :: {} -> Cell a b\n", g.one_of(["Cell a b", "Cell b a"]));
    }
    text + &claim(g, "Cell a b")
}

/// A recursive newtype, against itself or one unrolling of itself.
fn recursive(g: &mut Generator) -> String {
    let form = g.one_of(["Maybe (a, Loop a)", "a -> Loop a", "[Loop a]", "Keyed (Loop a) a"]);
    let element = g.or_slip("Int", "Age");
    let unrolled = parse(form).substitute(&[("a".into(), Type::atom(element))].into());
    let mut sides = [parse("Loop Int"), unrolled];
    g.rng.shuffle(&mut sides);
    format!("newtype Loop a = Loop ({form})\nt :: {}\nt = coerce", Type::apply("->", sides))
}
