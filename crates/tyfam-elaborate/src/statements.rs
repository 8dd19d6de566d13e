//! `do` blocks become calls of `>>=` and `>>`, and comprehensions become loops.

use tyfam_core::{
    self as core, Argument, Binder, Branch, Clause, Definition, Expr, Guard, Literal, Pat, Pattern,
    Shape, Term, Var,
};
use tyfam_resolve::tree::{self, Con, Known, Stmt};
use tyfam_types::Predicate;

use crate::Elaboration;
use crate::steps::Steps;

/// The monad of a block.
#[derive(Clone, Copy)]
struct Monad {
    /// The type constructor and its dictionary.
    instance: [Argument; 2],
    /// `m result`, and `result`.
    action: core::Type,
    result: core::Type,
    /// From `m result` to the type that is expected of the block.
    coercion: Option<core::Proof>,
}

enum Statement {
    Let(Vec<Definition>),
    Action {
        item: core::Type,
        action: Term,
    },
    /// With the `MonadFail` instance, if the pattern can fail.
    Bind {
        item: core::Type,
        action: Term,
        pattern: Pattern,
        fail: Option<[Argument; 2]>,
    },
}

enum Qualifier {
    Guard(Guard),
    /// The function `each` goes through `source`, and `rest` is what is still to come of that.
    Generator {
        item: core::Type,
        source: Term,
        pattern: Pattern,
        each: Var,
        rest: Var,
    },
}

impl<'a> Elaboration<'_, 'a> {
    pub fn do_block(&mut self, statements: &'a [Stmt<'a>], steps: &mut Steps<'_, 'a>) -> Term {
        let mut monad = None;
        let statements: Vec<Statement> =
            statements.iter().map(|it| self.statement(it, &mut monad, steps)).collect();
        let (first_action, last) = (
            statements.iter().position(|it| !matches!(it, Statement::Let(_))),
            self.premise(steps),
        );
        let coercion = monad.and_then(|it| it.coercion);
        let back = self.symmetric(coercion);
        let last = self.cast(last, back);
        statements.into_iter().enumerate().rfold(last, |rest, (at, statement)| {
            let term = self.before(statement, rest, monad);
            self.cast(term, coercion.filter(|_| Some(at) == first_action))
        })
    }

    fn statement(
        &mut self,
        statement: &'a Stmt<'a>,
        monad: &mut Option<Monad>,
        steps: &mut Steps<'_, 'a>,
    ) -> Statement {
        if let Stmt::Let(_) = statement {
            return Statement::Let(self.block(steps.premise().1));
        }
        monad.get_or_insert_with(|| {
            let (coercion, action) = (self.fit(steps), self.ty(steps.ty()));
            let Shape::App(_, result) = self.types().shape(action) else {
                unreachable!("it is `m result`")
            };
            Monad { instance: self.dictionary(steps), action, result, coercion }
        });
        let (item, action) = (self.ty(steps.ty()), self.premise(steps));
        let Stmt::Bind(pattern, _) = statement else { return Statement::Action { item, action } };
        let can_fail = steps.clone().wanted_if(|it| matches!(it, Predicate::Holds(_))).is_some();
        let fail = can_fail.then(|| self.dictionary(steps));
        Statement::Bind { item, action, pattern: self.pattern(pattern, steps.premise().1), fail }
    }

    /// `statement`, and then `rest`.
    fn before(&mut self, statement: Statement, rest: Term, monad: Option<Monad>) -> Term {
        let (name, item, action, rest, monad) = match (statement, monad) {
            (Statement::Let(definitions), _) => return self.let_in(definitions, rest),
            (Statement::Action { item, action }, Some(monad)) => (">>", item, action, rest, monad),
            (Statement::Bind { item, action, pattern, fail }, Some(monad)) => {
                (">>=", item, action, self.continuation(item, (pattern, rest), fail, monad), monad)
            }
            _ => unreachable!("an action has a monad"),
        };
        let ([m, dictionary], operator) = (monad.instance, self.method(Known::Monad, name));
        self.call(
            operator,
            &[
                m,
                dictionary,
                Argument::Type(item),
                Argument::Type(monad.result),
                Argument::Value(action),
                Argument::Value(rest),
            ],
        )
    }

    fn continuation(
        &mut self,
        item: core::Type,
        success: (Pattern, Term),
        fail: Option<[Argument; 2]>,
        monad: Monad,
    ) -> Term {
        if let Pat::Var(var) = self.freezer.program.patterns[success.0] {
            return self.lambda(&[Binder::Value(var)], success.1);
        }
        let failure = fail.map(|[m, dictionary]| {
            let text = tree::Literal::String(self.store.names.intern("no match in a `do` block"));
            let (text, fail): (Literal, _) =
                (self.plain_literal(text), self.method(Known::MonadFail, "fail"));
            let text = Argument::Value(self.term(Expr::Literal(text)));
            (
                self.pat(Pat::Wildcard),
                self.call(fail, &[m, dictionary, Argument::Type(monad.result), text]),
            )
        });
        let (var, value) = self.temporary(item);
        let body =
            self.case(value, &Vec::from_iter([success].into_iter().chain(failure)), monad.action);
        self.lambda(&[Binder::Value(var)], body)
    }

    /// Each qualifier has a *tail*: the rest of the list, if it yields nothing more (Wadler, 1987).
    pub fn comprehension(&mut self, qualifiers: &'a [Stmt<'a>], steps: &mut Steps<'_, 'a>) -> Term {
        let element = self.ty(steps.ty());
        let (list, mut tails) =
            (self.list_of(element), vec![self.term(Expr::List(element, [].into()))]);
        let qualifiers: Vec<Qualifier> =
            qualifiers.iter().map(|it| self.qualifier(it, list, steps)).collect();
        for qualifier in &qualifiers {
            tails.push(match *qualifier {
                Qualifier::Guard(_) => tails[tails.len() - 1],
                Qualifier::Generator { each, rest, .. } => {
                    let rest = self.arguments(&[Binder::Value(rest)]);
                    self.call(each, &rest)
                }
            });
        }
        let (first, cons) = (self.premise(steps), self.constructor(Con::Cons));
        let innermost = self.apply(
            cons,
            &[
                Argument::Type(element),
                Argument::Value(first),
                Argument::Value(tails[tails.len() - 1]),
            ],
        );
        qualifiers
            .into_iter()
            .zip(tails.windows(2))
            .rfold(innermost, |inner, (qualifier, tails)| {
                self.around(qualifier, inner, [tails[0], tails[1]], list)
            })
    }

    fn list_of(&mut self, element: core::Type) -> core::Type {
        self.types().apply(core::Type::LIST, &[element])
    }

    fn qualifier(
        &mut self,
        qualifier: &'a Stmt<'a>,
        list: core::Type,
        steps: &mut Steps<'_, 'a>,
    ) -> Qualifier {
        let Stmt::Bind(pattern, _) = qualifier else {
            return Qualifier::Guard(self.guard(qualifier, steps));
        };
        let (item, source) = (self.ty(steps.ty()), self.premise(steps));
        let (pattern, items) = (self.pattern(pattern, steps.premise().1), self.list_of(item));
        let function = self.types().function(items, list);
        Qualifier::Generator {
            item,
            source,
            pattern,
            each: self.temporary(function).0,
            rest: self.temporary(items).0,
        }
    }

    /// `tails` are those of the qualifier, and of the one inside it.
    fn around(
        &mut self,
        qualifier: Qualifier,
        inner: Term,
        [tail, next]: [Term; 2],
        list: core::Type,
    ) -> Term {
        match qualifier {
            Qualifier::Guard(Guard::Let(definitions)) => self.let_in(definitions.into(), inner),
            Qualifier::Guard(guard) => {
                let branches = [
                    Branch { guards: [guard].into(), body: inner },
                    Branch { guards: [].into(), body: tail },
                ];
                let clause = Clause {
                    patterns: [].into(),
                    definitions: [].into(),
                    branches: branches.into(),
                };
                self.term(Expr::Case([].into(), [clause].into(), list))
            }
            Qualifier::Generator { item, source, pattern, each, rest } => {
                let (items, rest, other) =
                    (self.list_of(item), self.pat(Pat::Var(rest)), self.pat(Pat::Wildcard));
                let alternatives = [
                    (self.plain_pattern(Con::Nil, &[item], &[]), tail),
                    (self.plain_pattern(Con::Cons, &[item], &[pattern, rest]), inner),
                    (self.plain_pattern(Con::Cons, &[item], &[other, rest]), next),
                ];
                let (var, value) = self.temporary(items);
                let body = self.case(value, &alternatives, list);
                let (term, start) = (
                    self.lambda(&[Binder::Value(var)], body),
                    self.call(each, &[Argument::Value(source)]),
                );
                self.let_in(vec![Definition { var: each, term }], start)
            }
        }
    }
}
