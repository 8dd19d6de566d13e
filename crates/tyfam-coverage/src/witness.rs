//! A missing case, written as the patterns of a clause that would take it.

use tyfam_base::{IdVec, Interner, deep};
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{Con, Nameable};

use crate::budget::{Answer, GaveUp};
use crate::oracle::Oracle;
use crate::rows::{Head, Place, Problem, Step};

/// After this many parts, the rest of a witness becomes `…`.
const MOST_PARTS: usize = 60;

/// What a path of the case tree knows about a place.
#[derive(Clone, Copy, Default)]
pub(crate) enum Shape {
    #[default]
    Unknown,
    Is(Head),
    /// A literal that no row names, such as this one.
    Other(Head),
}

#[derive(PartialEq)]
pub(crate) struct Witness {
    /// One for each parameter.
    pub patterns: Vec<Pattern>,
    /// Whether a literal in it is only an example.
    pub has_example: bool,
    /// The patterns for a new clause: with `_` for an example, and each constructor spelt as it is in
    /// scope. There are none if one is not, or if nobody has listed the scope.
    pub as_source: Option<Vec<Pattern>>,
}

#[derive(PartialEq)]
pub(crate) struct Pattern {
    pub text: String,
    form: Form,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Form {
    Infix,
    Application,
    Atom,
}

impl Pattern {
    fn atom(text: impl Into<String>) -> Pattern {
        Pattern { text: text.into(), form: Form::Atom }
    }

    fn at_least(&self, form: Form) -> String {
        if self.form < form { format!("({})", self.text) } else { self.text.clone() }
    }

    pub fn as_operand(&self) -> String {
        self.at_least(Form::Application)
    }

    pub fn as_argument(&self) -> String {
        self.at_least(Form::Atom)
    }
}

/// A literal of the same sort as `like` that is not named.
pub(crate) fn other_literal(
    like: Head,
    is_named: impl Fn(Head) -> bool,
    names: &mut Interner,
) -> Head {
    let nth = |n: u32| match like {
        Head::Char(_) => Head::Char(u32::from('a') + n),
        Head::String(_) if n == 0 => Head::String(names.intern("")),
        Head::String(_) => Head::String(names.intern(&n.to_string())),
        _ => Head::Number(names.intern(&n.to_string())),
    };
    (0..).map(nth).find(|&head| !is_named(head)).unwrap_or(like)
}

/// `name` as it is written before its arguments.
pub(crate) fn prefix(name: &str) -> String {
    let is_word = name.starts_with(|it: char| it.is_alphabetic() || it == '_');
    if is_word { name.to_owned() } else { format!("({name})") }
}

impl Witness {
    pub fn new(
        problem: &Problem,
        shapes: &IdVec<Place, Shape>,
        oracle: &mut Oracle<'_>,
    ) -> Answer<Witness> {
        let write = |scope| {
            let mut writer =
                Writer { problem, shapes, oracle, scope, room: MOST_PARTS, has_example: false };
            let patterns = problem.roots.iter().map(|&root| writer.pattern(Some(root)));
            Ok((patterns.collect::<Answer<Vec<_>>>()?, writer.has_example))
        };
        let (patterns, has_example) = write(None)?;
        let scope = Some(oracle.nameable()).filter(|it| !it.is_empty());
        let as_source = scope.and_then(|it| write(Some(it)).ok()).map(|it| it.0);
        oracle.spend(MOST_PARTS + problem.roots.len())?;
        Ok(Witness { patterns, has_example, as_source })
    }
}

struct Writer<'w, 'o> {
    problem: &'w Problem,
    shapes: &'w IdVec<Place, Shape>,
    oracle: &'w Oracle<'o>,
    /// It is given if the pattern is for the program, and not for a message.
    scope: Option<&'w [Nameable]>,
    room: usize,
    has_example: bool,
}

impl Writer<'_, '_> {
    fn head(&mut self, place: Place) -> Option<Head> {
        let literal = self.problem.inside(place, Step::Literal).map(|it| self.shapes[it]);
        match (self.shapes[place], literal) {
            (Shape::Is(head), _) | (_, Some(Shape::Is(head))) => Some(head),
            (_, Some(Shape::Other(head))) => {
                self.has_example = true;
                self.scope.is_none().then_some(head)
            }
            _ => None,
        }
    }

    fn pattern(&mut self, place: Option<Place>) -> Answer<Pattern> {
        let Some((place, head)) = place.and_then(|it| Some((it, self.head(it)?))) else {
            return Ok(Pattern::atom("_"));
        };
        let Some(room) = self.room.checked_sub(1) else {
            return Ok(Pattern::atom(if self.scope.is_some() { "_" } else { "…" }));
        };
        self.room = room;
        Ok(match head {
            Head::Con(con) => deep(|| self.constructor(place, con))?,
            Head::Char(code) => Pattern::atom(match char::from_u32(code) {
                Some(it) if !it.is_control() || "\n\t\r".contains(it) => format!("{it:?}"),
                _ => format!("'\\{code}'"),
            }),
            Head::String(text) => {
                Pattern::atom(format!("{:?}", self.oracle.solver.store.names.text(text)))
            }
            Head::Number(digits) => {
                let text = self.oracle.solver.store.names.text(digits).to_owned();
                Pattern { form: if text.starts_with('-') { Form::Infix } else { Form::Atom }, text }
            }
        })
    }

    fn field(&mut self, place: Place, con: Con, at: usize) -> Answer<Pattern> {
        self.pattern(self.problem.inside(place, Step::Field(con, at)))
    }

    fn constructor(&mut self, place: Place, con: Con) -> Answer<Pattern> {
        let constructor = self.oracle.constructor(con)?;
        let name = self.oracle.solver.store.names.text(constructor.name);
        let spelling = match (self.scope, con) {
            (Some(scope), Con::Declared(_)) => {
                let found = scope.iter().find(|it| it.entity == Entity::Con(con));
                found.ok_or(GaveUp::Unknown)?.spelling.clone()
            }
            _ => prefix(name),
        };
        let fields = (0..constructor.fields.len()).map(|at| self.field(place, con, at));
        let fields: Vec<Pattern> = fields.collect::<Answer<_>>()?;
        Ok(match (con, &fields[..]) {
            (Con::Nil, _) => Pattern::atom("[]"),
            (Con::Tuple(_), _) => {
                let parts: Vec<&str> = fields.iter().map(|it| it.text.as_str()).collect();
                Pattern::atom(format!("({})", parts.join(", ")))
            }
            (Con::Cons, [first, rest]) => cons(first, rest),
            (_, [left, right]) if name.starts_with(':') => {
                let ([left, right], name) =
                    ([left, right].map(Pattern::as_operand), spelling.trim_matches(['(', ')']));
                Pattern { text: format!("{left} {name} {right}"), form: Form::Infix }
            }
            (_, []) => Pattern::atom(spelling),
            _ => {
                let args = fields.iter().map(Pattern::as_argument);
                let words: Vec<String> = [spelling].into_iter().chain(args).collect();
                Pattern { text: words.join(" "), form: Form::Application }
            }
        })
    }
}

/// A list that ends is written in brackets.
fn cons(first: &Pattern, rest: &Pattern) -> Pattern {
    match rest.text.strip_prefix('[').filter(|_| rest.form == Form::Atom) {
        Some("]") => Pattern::atom(format!("[{}]", first.text)),
        Some(rest) => Pattern::atom(format!("[{}, {rest}", first.text)),
        None => {
            let text = format!("{} : {}", first.at_least(Form::Application), rest.text);
            Pattern { text, form: Form::Infix }
        }
    }
}
