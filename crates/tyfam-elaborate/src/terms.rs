//! Expressions.

use tyfam_base::deep;
use tyfam_core::{self as core, Argument, Binder, Expr, Shape, Term};
use tyfam_infer::result::{Rule, Step};
use tyfam_resolve::tree::{self, Arg, Con, ExprKind, Known, Literal};
use tyfam_types::Predicate;

use crate::Elaboration;
use crate::steps::Steps;

/// What happens next to the function of an application.
enum Link {
    Supply(Vec<Argument>),
    Cast(Option<core::Proof>),
    /// It gets the next argument, which inference checks only later.
    Value,
}

impl<'a> Elaboration<'_, 'a> {
    /// The term of the premise that comes next.
    pub fn premise(&mut self, steps: &mut Steps<'_, 'a>) -> Term {
        deep(|| match steps.premise() {
            (Rule::Expr(expr), own) => self.expr(expr, own),
            (Rule::Function, own) => self.function(own),
            (_, own) => self.generalised(own),
        })
    }

    /// Gen: a lambda for each skolem and given.
    pub fn generalised(&mut self, mut steps: Steps<'_, 'a>) -> Term {
        let (binders, body) = (self.skolemisations(&mut steps), self.premise(&mut steps));
        self.lambda(&binders, body)
    }

    fn expr(&mut self, expr: &'a tree::Expr<'a>, mut steps: Steps<'_, 'a>) -> Term {
        let steps = &mut steps;
        match expr.kind {
            ExprKind::Var(_) | ExprKind::Con(_) | ExprKind::Annotated(..) => {
                self.application(expr, &[], steps)
            }
            ExprKind::App((head, args)) => self.application(head, args, steps),
            ExprKind::Literal(literal) => self.literal(literal, steps),
            ExprKind::Lambda(_) | ExprKind::LambdaCase(_) | ExprKind::Guards(_) => {
                let (function, coercion) = (self.premise(steps), self.fit(steps));
                self.cast(function, coercion)
            }
            ExprKind::Case(..) => {
                let (ty, scrutinee) = (self.ty(steps.conclusion()), self.premise(steps));
                let clauses = steps.premises().map(|(_, own)| self.clause(own)).collect();
                self.term(Expr::Case([scrutinee].into(), clauses, ty))
            }
            ExprKind::If(_) => {
                let (ty, [condition, yes, no]) =
                    (self.ty(steps.conclusion()), [(); 3].map(|()| self.premise(steps)));
                let alternatives = [(self.boolean(true), yes), (self.boolean(false), no)];
                self.case(condition, &alternatives, ty)
            }
            ExprKind::Let(..) => {
                let (definitions, body) = (self.block(steps.premise().1), self.premise(steps));
                self.let_in(definitions, body)
            }
            ExprKind::Do((statements, _)) => self.do_block(statements, steps),
            ExprKind::Comprehension((qualifiers, _)) => {
                self.fitted(steps, |this, steps| this.comprehension(qualifiers, steps))
            }
            ExprKind::Tuple(components) => self.fitted(steps, |this, steps| {
                let mut arguments = this.type_arguments(&steps.types());
                arguments.extend(components.iter().map(|_| Argument::Value(this.premise(steps))));
                let constructor = this.constructor(Con::Tuple(components.len() as u32));
                this.apply(constructor, &arguments)
            }),
            ExprKind::List(elements) => self.fitted(steps, |this, steps| {
                let list = Expr::List(
                    this.ty(steps.ty()),
                    elements.iter().map(|_| this.premise(steps)).collect(),
                );
                this.term(list)
            }),
            ExprKind::Record(con, fields) => self.construction(con, fields, steps),
            ExprKind::Update((_, fields)) => {
                self.fitted(steps, |this, steps| this.update(fields, steps))
            }
            ExprKind::Hole(_) | ExprKind::Error => unreachable!("its declaration is not sound"),
        }
    }

    /// For a rule that compares its type with the expected one before anything else.
    fn fitted<'s>(
        &mut self,
        steps: &mut Steps<'s, 'a>,
        rule: impl FnOnce(&mut Self, &mut Steps<'s, 'a>) -> Term,
    ) -> Term {
        let (coercion, term) = (self.fit(steps), rule(self, steps));
        self.cast(term, coercion)
    }

    pub fn let_in(&mut self, definitions: Vec<core::Definition>, body: Term) -> Term {
        if definitions.is_empty() { body } else { self.term(Expr::Let(definitions.into(), body)) }
    }

    pub fn head(&mut self, expr: &'a tree::Expr<'a>, steps: &mut Steps<'_, 'a>) -> Term {
        match expr.kind {
            ExprKind::Var(id) => self.use_of(id),
            ExprKind::Con(con) => self.constructor_as_written(con),
            ExprKind::List([]) => self.constructor(Con::Nil),
            _ => self.premise(steps),
        }
    }

    /// App. A section becomes a lambda over what it leaves out.
    fn application(
        &mut self,
        head: &'a tree::Expr<'a>,
        args: &'a [Arg<'a>],
        steps: &mut Steps<'_, 'a>,
    ) -> Term {
        let mut term = self.head(head, steps);
        let (mut links, mut values, mut missing) = (Vec::new(), Vec::new(), Vec::new());
        for arg in args.iter().filter(|it| !matches!(it, Arg::Type(_))) {
            links.push(Link::Supply(self.instantiations(steps)));
            self.values(steps, &mut values);
            links.push(Link::Cast(self.fit(steps)));
            links.push(match (arg, steps.parameter()) {
                (Arg::Missing, parameter) => {
                    let parameter = self.ty(parameter);
                    let (var, value) = self.temporary(parameter);
                    missing.push(Binder::Value(var));
                    Link::Supply(vec![Argument::Value(value)])
                }
                _ => Link::Value,
            });
        }
        links.push(Link::Supply(self.instantiations(steps)));
        let coercion = self.fit(steps);
        self.values(steps, &mut values);

        let (mut values, mut arguments) = (values.into_iter(), Vec::new());
        for link in links {
            match link {
                Link::Supply(more) => arguments.extend(more),
                Link::Value => arguments.extend(values.next().map(Argument::Value)),
                Link::Cast(None) => {}
                Link::Cast(coercion) => {
                    let function = self.apply(term, &std::mem::take(&mut arguments));
                    term = self.cast(function, coercion);
                }
            }
        }
        let term = self.apply(term, &arguments);
        let term = self.lambda(&missing, term);
        self.cast(term, coercion)
    }

    /// The arguments that are checked next.
    fn values(&mut self, steps: &mut Steps<'_, 'a>, values: &mut Vec<Term>) {
        while let Some(own) =
            steps.take_if(|step, own| matches!(step, Step::Rule(Rule::Gen, _)).then_some(own))
        {
            values.push(deep(|| self.generalised(own)));
        }
    }

    /// An overloaded one is a call of `fromInteger`, `fromRational` or `fromString`.
    pub fn literal(&mut self, literal: Literal, steps: &mut Steps<'_, 'a>) -> Term {
        let plain = self.plain_literal(literal);
        let plain = self.term(Expr::Literal(plain));
        let convert = match literal {
            Literal::Char(_) | Literal::String(_) => return self.fitted(steps, |_, _| plain),
            Literal::OverloadedString(_) => self.method(Known::IsString, "fromString"),
            Literal::Integer(_) => self.method(Known::Num, "fromInteger"),
            Literal::Fractional(_) => self.method(Known::Fractional, "fromRational"),
        };
        let coercion =
            steps.wanted_if(|it| matches!(it, Predicate::Equal(..))).map(|it| self.proof(it.1));
        let [ty, dictionary] = self.dictionary(steps);
        let number = self.call(convert, &[ty, dictionary, Argument::Value(plain)]);
        self.cast(number, coercion)
    }

    /// The program learns the type of each sort of literal when it first has one.
    pub fn plain_literal(&mut self, literal: Literal) -> core::Literal {
        let known = |this: &mut Self, known| Some(this.ty(this.found.globals.known(known)));
        match literal {
            Literal::Char(_) | Literal::String(_) | Literal::OverloadedString(_) => {
                self.freezer.program.primitives.char = known(self, Known::Char)
            }
            Literal::Integer(_) => {
                self.freezer.program.primitives.integer = known(self, Known::Integer)
            }
            Literal::Fractional(_) => self.freezer.program.primitives.rational = self.rational(),
        }
        match literal {
            Literal::Char(code) => core::Literal::Char(code),
            Literal::String(text) | Literal::OverloadedString(text) => core::Literal::String(text),
            Literal::Integer(digits) => core::Literal::Integer(digits),
            Literal::Fractional(digits) => core::Literal::Rational(digits),
        }
    }

    /// What `fromRational` takes.
    fn rational(&mut self) -> Option<core::Type> {
        let method = self.method(Known::Fractional, "fromRational");
        let mut ty = self.freezer.program.vars[method].ty;
        while let Shape::Forall(_, _, body) | Shape::Implies(_, body) = self.types().shape(ty) {
            ty = body;
        }
        Some(self.types().as_function(ty)?.0)
    }

    /// For the wanted `C t` that comes next, `t` and its proof.
    pub fn dictionary(&mut self, steps: &mut Steps<'_, 'a>) -> [Argument; 2] {
        let (predicate, hole) = steps.wanted();
        let constraint = self.store.constraint(predicate);
        let constraint = self.ty(constraint);
        let Shape::App(_, ty) = self.types().shape(constraint) else {
            unreachable!("the class has a parameter")
        };
        [Argument::Type(ty), Argument::Evidence(self.proof(hole))]
    }
}
