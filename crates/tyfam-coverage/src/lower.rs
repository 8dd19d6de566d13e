//! Lowering: from clauses to rows. A variable stands for the place that it is bound to, so two
//! guards that match the same variable, or the same expression, test the same place.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Span, deep};
use tyfam_resolve::tree::{Arg, Con, Expr, ExprKind, Known, Literal, Pat, PatKind, Stmt, ValueId};
use tyfam_types::{Flags, ScopeId, Store, Type};

use crate::Program;
use crate::budget::{Answer, GaveUp};
use crate::enclosing::Enclosure;
use crate::fingerprint::{Fingerprint, unannotated};
use crate::rows::{Branch, Head, Place, Problem, Row, Step, Test};
use tyfam_infer::result::{Match, MatchKind};

/// Each guard repeats the tests of its clause, so the rows can be far larger than the source.
const MOST_TESTS: usize = 1_000_000;

/// Where a matched expression stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    /// Before every clause, so that what its constructors need holds in all of them.
    Scrutinee,
    /// Under the givens of one clause.
    Guard,
}

pub(crate) struct Lowering<'l, 'a> {
    pub program: &'l Program<'l, 'a>,
    store: &'l mut Store,
    pub problem: Problem,
    pub variables: FxHashMap<ValueId, Place>,
    /// The other expressions that are matched.
    expressions: FxHashMap<Fingerprint, Place>,
    /// The results of views, by function and argument.
    views: FxHashMap<(Fingerprint, Place), Place>,
    /// The innermost scope whose givens the row in hand has assumed.
    scope: ScopeId,
    /// The places of the conditions that have been met only once.
    lone_conditions: FxHashSet<Place>,
}

impl<'l, 'a> Lowering<'l, 'a> {
    pub fn new(program: &'l Program<'l, 'a>, store: &'l mut Store) -> Self {
        let (problem, variables, expressions, views, lone_conditions) = Default::default();
        let scope = ScopeId::OUTERMOST;
        Lowering { program, store, problem, variables, expressions, views, scope, lone_conditions }
    }

    pub fn problem(mut self, subject: &Match<'a>, around: &[Enclosure<'_, 'a>]) -> Answer<Problem> {
        self.problem.is_enclosed = !around.is_empty();
        around.iter().for_each(|&outer| self.within(outer, subject.span));
        let (roots, mut room) = (self.roots(subject), MOST_TESTS);
        for (at, clause) in subject.clauses.iter().enumerate() {
            let patterns = self.patterns(clause.patterns, &roots, subject.scope);
            for (branch, guarded) in clause.rhs.branches.iter().enumerate() {
                let row = self.guarded(&patterns, guarded.guards, subject.scope);
                room = room.checked_sub(row.tests.len()).ok_or(GaveUp::TooHard)?;
                let row = self.problem.rows.push(row);
                self.problem.branches.push((row, Branch { clause: at, branch }));
            }
        }
        self.forget_lone_conditions();
        Ok(Problem { roots, ..self.problem })
    }

    /// To split on a condition that no other row asks about would only double the tree.
    fn forget_lone_conditions(&mut self) {
        let is_lone = |test: &Test| matches!(test, Test::Is(place, _) if self.lone_conditions.contains(place));
        let ids: Vec<_> = self.problem.rows.iter().map(|it| it.0).collect();
        for id in ids {
            let row = &mut self.problem.rows[id];
            row.may_fail |= row.tests.iter().any(is_lone);
            row.tests.retain(|test| !is_lone(test));
        }
    }

    pub fn roots(&mut self, subject: &Match<'a>) -> Vec<Place> {
        match subject.kind {
            MatchKind::Case(_, scrutinee) => {
                vec![self.value(scrutinee, Some(subject.parameters[0]), Standing::Scrutinee)]
            }
            _ => subject.parameters.iter().map(|&ty| self.problem.places.push(Some(ty))).collect(),
        }
    }

    fn inside(&mut self, place: Place, step: Step) -> Place {
        let Problem { places, steps, .. } = &mut self.problem;
        *steps.entry((place, step)).or_insert_with(|| places.push(None))
    }

    pub fn patterns(&mut self, patterns: &[Pat<'a>], places: &[Place], scope: ScopeId) -> Row {
        self.scope = scope;
        let mut row = Row::default();
        patterns.iter().zip(places).for_each(|(it, &place)| self.pattern(it, place, &mut row));
        row
    }

    fn pattern(&mut self, pattern: &Pat<'a>, place: Place, row: &mut Row) {
        row.is_inaccessible |= self.program.inaccessible.contains(&pattern.span);
        deep(|| match pattern.kind {
            PatKind::Wildcard | PatKind::Lazy(_) | PatKind::Error(_) => {}
            PatKind::Var(id) => _ = self.variables.insert(id, place),
            PatKind::As(id, inner) => {
                self.variables.insert(id, place);
                self.pattern(inner, place, row);
            }
            PatKind::Annotated((inner, _)) => self.pattern(inner, place, row),
            PatKind::Bang(inner) => {
                row.tests.push(Test::Force(place));
                self.pattern(inner, place, row);
            }
            PatKind::View((function, inner)) => {
                let (ty, scope) = self.program.found.inferred.notes.guards[&inner.span];
                self.assume(scope, row);
                let result = self.view(function, place, ty);
                self.pattern(inner, result, row);
            }
            PatKind::Literal(literal) => {
                let literal = self.as_inferred(literal, pattern.span);
                self.literal(literal, place, row)
            }
            PatKind::List(&elements) => {
                self.list(elements, place, row, |this, it, place, row| {
                    this.pattern(it, place, row)
                });
            }
            PatKind::Con(&(con, args)) => {
                self.constructor(con, args.iter().enumerate(), place, row)
            }
            PatKind::Record(id, fields) => {
                let positions = &self.program.found.globals.data.field_positions;
                let fields = fields.iter().map(|it| (positions[&(id, it.name)], &it.value));
                self.constructor(Con::Declared(id), fields, place, row);
            }
        })
    }

    /// The place of `function` applied to the value at `place`, which has the type `ty`.
    fn view(&mut self, function: &Expr<'a>, place: Place, ty: Type) -> Place {
        self.problem.has_views = true;
        let key = Fingerprint::of(function, self.program.found, self.store).map(|it| (it, place));
        let earlier = key.as_ref().and_then(|it| self.views.get(it)).copied();
        earlier.and_then(|it| self.repeated(it, Some(ty))).unwrap_or_else(|| {
            let result = self.problem.places.push(Some(ty));
            self.views.extend(key.map(|it| (it, result)));
            result
        })
    }

    fn constructor<'p>(
        &mut self,
        con: Con,
        fields: impl Iterator<Item = (usize, &'p Pat<'a>)>,
        place: Place,
        row: &mut Row,
    ) where
        'a: 'p,
    {
        row.tests.push(Test::Is(place, Head::Con(con)));
        for (at, pattern) in fields {
            let field = self.inside(place, Step::Field(con, at));
            self.pattern(pattern, field, row);
        }
    }

    /// `[a, b]` is `a : b : []`.
    fn list<T>(
        &mut self,
        elements: impl IntoIterator<Item = T>,
        mut place: Place,
        row: &mut Row,
        mut lower: impl FnMut(&mut Self, T, Place, &mut Row),
    ) {
        for element in elements {
            row.tests.push(Test::Is(place, Head::Con(Con::Cons)));
            let first = self.inside(place, Step::Field(Con::Cons, 0));
            lower(self, element, first, row);
            place = self.inside(place, Step::Field(Con::Cons, 1));
        }
        row.tests.push(Test::Is(place, Head::Con(Con::Nil)));
    }

    /// An overloaded string whose type has turned out to be `String` is a list like any other.
    fn as_inferred(&mut self, literal: Literal, span: Span) -> Literal {
        let Literal::OverloadedString(text) = literal else { return literal };
        let ty = self.program.found.inferred.notes.strings[&span];
        let string = self.program.found.globals.known(Known::String);
        if self.store.resolve(ty) == self.store.resolve(string) {
            Literal::String(text)
        } else {
            literal
        }
    }

    fn literal(&mut self, literal: Literal, place: Place, row: &mut Row) {
        let head = match literal {
            Literal::Char(code) => Head::Char(code),
            Literal::OverloadedString(text) => Head::String(text),
            Literal::Integer(digits) => Head::Number(digits),
            // `1.0` is the same number as `1`.
            Literal::Fractional(digits) => match self.store.names.text(digits).parse::<f64>() {
                Ok(number) if number.is_normal() || number == 0.0 => {
                    Head::Number(self.store.names.intern(&number.to_string()))
                }
                _ => Head::Number(digits),
            },
            Literal::String(text) => {
                let text = self.store.names.text(text).to_owned();
                let characters = text.chars().map(|it| Literal::Char(it.into()));
                return self.list(characters, place, row, Self::literal);
            }
        };
        row.tests.push(Test::Is(self.inside(place, Step::Literal), head));
    }

    /// The row of a clause's `patterns` followed by `guards`, in a match that sits in `scope`.
    pub fn guarded(&mut self, patterns: &Row, guards: &[Stmt<'a>], scope: ScopeId) -> Row {
        self.scope = scope;
        let mut row = patterns.clone();
        for guard in guards {
            match guard {
                Stmt::Let(_) => {}
                Stmt::Expr(condition) if self.program.is_true(condition) => {}
                Stmt::Expr(condition) => self.condition(condition, &mut row),
                Stmt::Bind(pattern, source) => {
                    let (ty, inner) = self.program.found.inferred.notes.guards[&pattern.span];
                    if self.known_place(source).is_none() {
                        self.assume(inner, &mut row);
                    }
                    let place = self.value(source, Some(ty), Standing::Guard);
                    self.pattern(pattern, place, &mut row);
                }
            }
        }
        row
    }

    fn condition(&mut self, condition: &Expr<'a>, row: &mut Row) {
        let (truth, fresh) = (self.program.truth, self.problem.places.next_id());
        let place = self.value(condition, Some(truth.ty), Standing::Guard);
        let is_atom = matches!(unannotated(condition).kind, ExprKind::Var(_) | ExprKind::Con(_));
        if place == fresh && !is_atom {
            self.lone_conditions.insert(place);
        }
        row.tests.push(Test::Is(place, Head::Con(truth.con)));
    }

    /// Adds the givens that came into scope on the way to `inner`.
    fn assume(&mut self, inner: ScopeId, row: &mut Row) {
        let outer = std::mem::replace(&mut self.scope, inner);
        let scopes = std::iter::successors(Some(inner), |&it| Some(self.store.scopes[it].parent));
        let between = scopes.take_while(|&it| it != outer && it != ScopeId::OUTERMOST);
        row.tests.extend(between.map(Test::Assume));
    }

    /// The variable that `expr` is, unless each use of it can be a different value.
    fn variable(&self, expr: &Expr<'a>) -> Option<ValueId> {
        let ExprKind::Var(id) = unannotated(expr).kind else { return None };
        self.program.found.type_of(id).filter(|&ty| !self.store.has(ty, Flags::FORALL)).map(|_| id)
    }

    fn known_place(&self, expr: &Expr<'a>) -> Option<Place> {
        self.variables.get(&self.variable(expr)?).copied()
    }

    /// The place of an expression that is matched. Its visible constructors become facts.
    fn value(&mut self, expr: &Expr<'a>, ty: Option<Type>, standing: Standing) -> Place {
        if let Some(place) = self.known_place(expr) {
            return place;
        }
        let (expr, variable) = (unannotated(expr), self.variable(expr));
        let fingerprint =
            Fingerprint::of(expr, self.program.found, self.store).filter(|_| variable.is_none());
        let earlier = fingerprint.as_ref().and_then(|it| self.expressions.get(it)).copied();
        if let Some(place) = earlier.and_then(|it| self.repeated(it, ty)) {
            return place;
        }
        let ty = ty.or_else(|| self.program.found.type_of(variable?));
        let place = self.problem.places.push(ty);
        self.variables.extend(variable.map(|id| (id, place)));
        self.expressions.extend(fingerprint.map(|it| (it, place)));
        match expr.kind {
            ExprKind::Con(con) => self.built(con, [], place, standing),
            ExprKind::App(&(Expr { kind: ExprKind::Con(con), .. }, args)) => {
                self.built(con, args.iter().filter_map(value_of), place, standing);
            }
            ExprKind::Tuple(&parts) => {
                self.built(Con::Tuple(parts.len() as u32), parts, place, standing)
            }
            ExprKind::List(elements) => self.built_list(elements, place, standing),
            ExprKind::Literal(literal) => {
                let (literal, mut row) = (self.as_inferred(literal, expr.span), Row::default());
                self.literal(literal, place, &mut row);
                self.take_for_granted(&row);
            }
            _ => {}
        }
        place
    }

    /// The `place` of an earlier expression like this one, unless that had another type.
    fn repeated(&mut self, place: Place, ty: Option<Type>) -> Option<Place> {
        let [earlier, own] =
            [self.problem.places[place], ty].map(|ty| ty.map(|ty| self.store.resolve(ty)));
        if earlier.zip(own).is_some_and(|(earlier, own)| earlier != own) {
            return None;
        }
        self.problem.places[place] = earlier.or(own);
        self.lone_conditions.remove(&place);
        Some(place)
    }

    fn built<'e>(
        &mut self,
        con: Con,
        args: impl IntoIterator<Item = &'e Expr<'a>>,
        place: Place,
        standing: Standing,
    ) where
        'a: 'e,
    {
        let has_givens =
            self.program.found.globals.constructor(con).is_some_and(|it| !it.context.is_empty());
        if standing == Standing::Scrutinee || !has_givens {
            self.problem.facts.push((place, Head::Con(con)));
            for (at, arg) in args.into_iter().enumerate() {
                let field = deep(|| self.value(arg, None, standing));
                self.problem.steps.insert((place, Step::Field(con, at)), field);
            }
        }
    }

    fn built_list(&mut self, elements: &[Expr<'a>], mut place: Place, standing: Standing) {
        for element in elements {
            self.built(Con::Cons, [element], place, standing);
            place = self.inside(place, Step::Field(Con::Cons, 1));
        }
        self.built(Con::Nil, [], place, standing);
    }

    pub fn take_for_granted(&mut self, row: &Row) {
        self.problem.facts.extend(row.tests.iter().filter_map(|&test| match test {
            Test::Is(place, head) => Some((place, head)),
            Test::Force(_) | Test::Assume(_) => None,
        }));
    }
}

pub(crate) fn value_of<'e, 'a>(arg: &'e Arg<'a>) -> Option<&'e Expr<'a>> {
    match arg {
        Arg::Value(value) => Some(value),
        Arg::Type(_) | Arg::Missing => None,
    }
}
