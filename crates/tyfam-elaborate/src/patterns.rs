//! Patterns. Whatever inference does to a value before it is matched becomes a view.

use tyfam_base::deep;
use tyfam_core::{self as core, Argument, Destructor, Expr, Name, Pat, Pattern, Term};
use tyfam_infer::result::Rule;
use tyfam_resolve::tree::{self, Con, Known, Literal, PatKind, ValueId};

use crate::Elaboration;
use crate::build::Place;
use crate::steps::Steps;

impl<'a> Elaboration<'_, 'a> {
    pub fn pattern(&mut self, pattern: &'a tree::Pat<'a>, mut steps: Steps<'_, 'a>) -> Pattern {
        let (ty, steps) = (self.ty(steps.conclusion()), &mut steps);
        deep(|| match pattern.kind {
            PatKind::Wildcard => self.pat(Pat::Wildcard),
            PatKind::Var(id) => self.name(id, ty, steps),
            PatKind::As(id, inner) => {
                let both = Pat::Both(self.name(id, ty, steps), self.inner(inner, steps));
                self.pat(both)
            }
            PatKind::Bang(inner) => self.decorated(Pat::Strict, inner, steps),
            PatKind::Lazy(inner) => self.decorated(Pat::Lazy, inner, steps),
            PatKind::Literal(
                literal @ (Literal::Integer(_)
                | Literal::Fractional(_)
                | Literal::OverloadedString(_)),
            ) => self.number(literal, ty, steps),
            PatKind::Literal(literal) => self.scrutinised(ty, steps, |this, _| {
                let literal = this.plain_literal(literal);
                this.pat(Pat::Literal(literal))
            }),
            PatKind::List(elements) => {
                self.scrutinised(ty, steps, |this, steps| this.list(elements, steps))
            }
            PatKind::Con(&(con, args)) => self.scrutinised(ty, steps, |this, steps| {
                this.fields(con, args.iter().enumerate(), steps)
            }),
            PatKind::Record(con, fields) => {
                let positions = &self.found.globals.data.field_positions;
                let fields = fields.iter().map(|it| (positions[&(con, it.name)], &it.value));
                self.scrutinised(ty, steps, |this, steps| {
                    this.fields(Con::Declared(con), fields, steps)
                })
            }
            PatKind::Annotated((inner, _)) => {
                self.view(ty, steps, Self::given_value, |this, steps| this.inner(inner, steps))
            }
            PatKind::View((function, inner)) => self.view(
                ty,
                steps,
                |this, value, steps| this.viewed(function, value, steps),
                |this, steps| this.inner(inner, steps),
            ),
            PatKind::Error(_) => unreachable!("its declaration is not sound"),
        })
    }

    fn inner(&mut self, pattern: &'a tree::Pat<'a>, steps: &mut Steps<'_, 'a>) -> Pattern {
        self.pattern(pattern, steps.premise().1)
    }

    fn decorated(
        &mut self,
        decorate: fn(Pattern) -> Pat,
        inner: &'a tree::Pat<'a>,
        steps: &mut Steps<'_, 'a>,
    ) -> Pattern {
        let inner = self.inner(inner, steps);
        self.pat(decorate(inner))
    }

    /// Matches what `change` makes of a value of type `ty`.
    fn view<'s>(
        &mut self,
        ty: core::Type,
        steps: &mut Steps<'s, 'a>,
        change: impl FnOnce(&mut Self, Term, &mut Steps<'s, 'a>) -> Term,
        inner: impl FnOnce(&mut Self, &mut Steps<'s, 'a>) -> Pattern,
    ) -> Pattern {
        let (var, value) = self.temporary(ty);
        let (changed, inner) = (change(self, value, steps), inner(self, steps));
        if changed == value { inner } else { self.pat(Pat::View(var, changed, inner)) }
    }

    /// The value is instantiated, and cast to the type of the pattern.
    pub fn scrutinised<'s>(
        &mut self,
        ty: core::Type,
        steps: &mut Steps<'s, 'a>,
        inner: impl FnOnce(&mut Self, &mut Steps<'s, 'a>) -> Pattern,
    ) -> Pattern {
        let change = |this: &mut Self, value, steps: &mut Steps<'s, 'a>| {
            let arguments = this.instantiations(steps);
            let value = this.apply(value, &arguments);
            this.given_value(value, steps)
        };
        self.view(ty, steps, change, inner)
    }

    /// `value`, at the type that a pattern asks for.
    pub fn given_value(&mut self, value: Term, steps: &mut Steps<'_, 'a>) -> Term {
        if let Some(own) = steps.premise_if(|rule| matches!(rule, Rule::Sub)) {
            return self.subsumption(own, value);
        }
        let coercion = self.fit(steps);
        let coercion = self.symmetric(coercion);
        self.cast(value, coercion)
    }

    fn viewed(
        &mut self,
        function: &'a tree::Expr<'a>,
        value: Term,
        steps: &mut Steps<'_, 'a>,
    ) -> Term {
        let (function, arguments) = (self.head(function, steps), self.instantiations(steps));
        let (function, coercion) = (self.apply(function, &arguments), self.fit(steps));
        steps.parameter();
        let (function, value) = (self.cast(function, coercion), self.given_value(value, steps));
        self.apply(function, &[Argument::Value(value)])
    }

    /// In a pattern binding, a variable is cast to a type that makes sense outside the pattern.
    fn name(&mut self, id: ValueId, ty: core::Type, steps: &mut Steps<'_, 'a>) -> Pattern {
        let name = Name::User(self.user_name(id));
        let Some((Rule::Fit(_, outside), _)) = steps.premises().next() else {
            return self.bind(id, name, ty);
        };
        let cast = |this: &mut Self, value, steps: &mut Steps<'_, 'a>| {
            let coercion = this.fit(steps);
            this.cast(value, coercion)
        };
        let outside = self.ty(outside);
        self.view(ty, steps, cast, |this, _| this.bind(id, name, outside))
    }

    fn bind(&mut self, id: ValueId, name: Name, ty: core::Type) -> Pattern {
        let var = self.new_var(name, ty, Place::Local);
        let term = self.term(Expr::Var(var));
        self.names.uses.insert(id, term);
        self.pat(Pat::Var(var))
    }

    /// A number matches what is `==` to it.
    fn number(&mut self, literal: Literal, ty: core::Type, steps: &mut Steps<'_, 'a>) -> Pattern {
        let test = |this: &mut Self, value, steps: &mut Steps<'_, 'a>| {
            let arguments = this.instantiations(steps);
            let (value, number) = (this.apply(value, &arguments), this.literal(literal, steps));
            let ([ty, dictionary], equals) = (this.dictionary(steps), this.method(Known::Eq, "=="));
            this.call(equals, &[ty, dictionary, Argument::Value(value), Argument::Value(number)])
        };
        self.view(ty, steps, test, |this, _| this.boolean(true))
    }

    fn list(&mut self, elements: &'a [tree::Pat<'a>], steps: &mut Steps<'_, 'a>) -> Pattern {
        let element = self.ty(steps.ty());
        let elements: Vec<Pattern> = elements.iter().map(|it| self.inner(it, steps)).collect();
        let nil = self.plain_pattern(Con::Nil, &[element], &[]);
        elements
            .into_iter()
            .rfold(nil, |rest, first| self.plain_pattern(Con::Cons, &[element], &[first, rest]))
    }

    fn fields(
        &mut self,
        con: Con,
        fields: impl Iterator<Item = (usize, &'a tree::Pat<'a>)>,
        steps: &mut Steps<'_, 'a>,
    ) -> Pattern {
        let mut destructor = self.destructor(con, steps);
        destructor.fields = fields.map(|(at, field)| (at, self.inner(field, steps))).collect();
        self.pat(Pat::Constructor(destructor.into()))
    }

    /// Con: the universals, and the existentials and givens of the implication. It has no fields yet.
    pub fn destructor(&mut self, con: Con, steps: &mut Steps<'_, 'a>) -> Destructor {
        let universals = steps.types().into_iter().map(|it| self.ty(it)).collect();
        let binders = self.skolemisations(steps).into();
        Destructor { constructor: self.constructor_id(con), universals, binders, fields: [].into() }
    }

    /// A match on a constructor with no existentials and no context.
    pub fn plain_pattern(
        &mut self,
        con: Con,
        universals: &[core::Type],
        fields: &[Pattern],
    ) -> Pattern {
        let (constructor, fields) =
            (self.constructor_id(con), fields.iter().copied().enumerate().collect());
        self.pat(Pat::Constructor(Box::new(Destructor {
            constructor,
            universals: universals.into(),
            binders: [].into(),
            fields,
        })))
    }

    pub fn boolean(&mut self, value: bool) -> Pattern {
        let data = &self.found.globals.data;
        let bool = self
            .store
            .head_of(self.found.globals.known(Known::Bool))
            .expect("`Bool` is a data type");
        self.plain_pattern(data.types[data.of[bool][0]].constructors[usize::from(value)], &[], &[])
    }
}
