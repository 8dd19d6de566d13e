//! The generator's own types. They are apart from the checker's, so the two share no blind spot.

use std::collections::BTreeMap;
use std::fmt;

pub type Name = String;
pub type Substitution = BTreeMap<Name, Type>;

/// A type or a constraint.
#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    /// A variable, constructor or family with its arguments. `->`, `~` and `::` are constructors.
    Apply(Name, Vec<Type>),
    Forall(Scheme),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scheme {
    pub variables: Vec<Name>,
    pub context: Vec<Type>,
    pub body: Box<Type>,
}

/// As much of a kind as the generator tracks. A variable's first letter gives its sort.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sort {
    Type,
    /// Of the declared kind `N`.
    Nat,
    /// Of the kind of numerals.
    Natural,
    Symbol,
    /// `Type -> Type`
    Functor,
    /// Of any kind.
    Poly,
    Constraint,
}

impl Sort {
    pub fn of(variable: &str) -> Sort {
        match variable.chars().next() {
            Some('n' | 'm') => Sort::Nat,
            Some('i' | 'j') => Sort::Natural,
            Some('s') => Sort::Symbol,
            Some('f' | 'g') => Sort::Functor,
            Some('x' | 'y') => Sort::Poly,
            _ => Sort::Type,
        }
    }
}

pub fn is_variable(name: &str) -> bool {
    name.starts_with(char::is_lowercase)
}

pub fn is_infix(name: &str) -> bool {
    matches!(name, "->" | "~" | ":~:" | "':" | "::" | "+" | "-" | "*" | "^" | "<=?")
}

impl Type {
    pub fn atom(name: &str) -> Type {
        Type::Apply(name.to_owned(), Vec::new())
    }

    pub fn apply<const N: usize>(name: &str, arguments: [Type; N]) -> Type {
        Type::Apply(name.to_owned(), arguments.into())
    }

    pub fn function(parameters: &[Type], result: Type) -> Type {
        parameters.iter().rfold(result, |to, from| Type::apply("->", [from.clone(), to]))
    }

    pub fn forall(variables: Vec<Name>, context: Vec<Type>, body: Type) -> Type {
        match variables.is_empty() && context.is_empty() {
            true => body,
            false => Type::Forall(Scheme { variables, context, body: body.into() }),
        }
    }

    pub fn head(&self) -> &str {
        match self {
            Type::Apply(head, _) => head,
            Type::Forall(_) => "forall",
        }
    }

    pub fn arguments(&self) -> &[Type] {
        match self {
            Type::Apply(_, arguments) => arguments,
            Type::Forall(_) => &[],
        }
    }

    pub fn as_variable(&self) -> Option<&Name> {
        match self {
            Type::Apply(head, arguments) if arguments.is_empty() && is_variable(head) => Some(head),
            _ => None,
        }
    }

    pub fn number(value: u64) -> Type {
        Type::atom(&value.to_string())
    }

    pub fn as_number(&self) -> Option<u64> {
        self.head().parse().ok()
    }

    pub fn as_symbol(&self) -> Option<&str> {
        self.head().strip_prefix('"')?.strip_suffix('"')
    }

    /// The parameters and the result.
    pub fn arrows(&self) -> (Vec<Type>, Type) {
        let (mut parameters, mut rest) = (Vec::new(), self);
        while let ("->", [from, to]) = (rest.head(), rest.arguments()) {
            parameters.push(from.clone());
            rest = to;
        }
        (parameters, rest.clone())
    }

    pub fn scheme(&self) -> Scheme {
        match self {
            Type::Forall(scheme) => scheme.clone(),
            _ => Scheme { variables: Vec::new(), context: Vec::new(), body: self.clone().into() },
        }
    }

    /// The type with its free variables bound at the front.
    pub fn closed(&self) -> Type {
        let Scheme { variables, context, body } = self.scheme();
        Type::forall([self.free_variables(), variables].concat(), context, *body)
    }

    pub fn free_variables(&self) -> Vec<Name> {
        let mut free: Vec<Name> = match self {
            Type::Apply(head, arguments) => {
                let own = is_variable(head).then(|| head.clone());
                arguments.iter().flat_map(Type::free_variables).chain(own).collect()
            }
            Type::Forall(Scheme { variables, context, body }) => {
                let all = context.iter().chain([&**body]).flat_map(Type::free_variables);
                all.filter(|it| !variables.contains(it)).collect()
            }
        };
        free.sort();
        free.dedup();
        free
    }

    /// Whether the test holds of the type or of an argument at any depth.
    pub fn any(&self, test: &impl Fn(&Type) -> bool) -> bool {
        test(self) || self.arguments().iter().any(|it| it.any(test))
    }

    pub fn is_monotype(&self) -> bool {
        !self.any(&|it| matches!(it, Type::Forall(_)))
    }

    /// Bound variables are taken to differ from the free ones of the replacements.
    pub fn substitute(&self, with: &Substitution) -> Type {
        match self {
            Type::Apply(head, arguments) => {
                let arguments = arguments.iter().map(|it| it.substitute(with));
                match with.get(head).cloned() {
                    Some(Type::Apply(head, first)) => {
                        Type::Apply(head, first.into_iter().chain(arguments).collect())
                    }
                    Some(polytype) => polytype,
                    None => Type::Apply(head.clone(), arguments.collect()),
                }
            }
            Type::Forall(Scheme { variables, context, body }) => {
                let mut with = with.clone();
                with.retain(|name, _| !variables.contains(name));
                let context = context.iter().map(|it| it.substitute(&with)).collect();
                Type::forall(variables.clone(), context, body.substitute(&with))
            }
        }
    }

    /// The text of the type as an argument.
    pub fn atomic(&self) -> String {
        match (self, self.head(), self.arguments().len()) {
            (Type::Apply(..), _, 0) | (_, "[]", 1) | (_, "(,)" | "::", 2) => self.to_string(),
            _ => format!("({self})"),
        }
    }

    fn operand(&self) -> String {
        match matches!(self, Type::Forall(_)) || is_infix(self.head()) {
            true => self.atomic(),
            false => self.to_string(),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Type::Forall(Scheme { variables, context, body }) = self {
            if !variables.is_empty() {
                write!(f, "forall {}. ", variables.join(" "))?;
            }
            if !context.is_empty() {
                let context: Vec<_> = context.iter().map(Type::to_string).collect();
                write!(f, "({}) => ", context.join(", "))?;
            }
            return write!(f, "{body}");
        }
        match (self.head(), self.arguments()) {
            ("[]", [element]) => write!(f, "[{element}]"),
            ("(,)", [first, second]) => write!(f, "({first}, {second})"),
            ("::", [ty, kind]) => write!(f, "({ty} :: {kind})"),
            ("->", [from, to]) => write!(f, "{} -> {to}", from.operand()),
            (head, [left, right]) if is_infix(head) => {
                write!(f, "{} {head} {}", left.operand(), right.operand())
            }
            (head, arguments) => {
                match head {
                    "':" => write!(f, "'(:)")?,
                    _ if is_infix(head) => write!(f, "({head})")?,
                    _ => write!(f, "{head}")?,
                }
                arguments.iter().try_for_each(|it| write!(f, " {}", it.atomic()))
            }
        }
    }
}
