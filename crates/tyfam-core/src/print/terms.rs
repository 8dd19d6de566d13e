//! Terms. A type is given with `@`, and evidence in braces.

use pretty::DocAllocator;
use tyfam_base::text::prefix_form;

use super::Precedence::{self, Anywhere, Argument as Atom, Function, Operand};
use super::{Doc, Writer};
use crate::{
    Argument, Binder, Branch, Clause, ConstructorId, Definition, Expr, Guard, Literal, Name, Term,
    Type,
};

impl<'w, 'p> Writer<'w, 'p> {
    pub(super) fn definition(&mut self, Definition { var, term }: Definition) -> Doc<'w> {
        let name = self.name(Binder::Value(var));
        let signature = self.signature(name.clone(), self.program.vars[var].ty);
        signature.append(self.arena.hardline()).append(self.followed_by(name.append(" ="), term))
    }

    pub(super) fn signature(&mut self, name: Doc<'w>, ty: Type) -> Doc<'w> {
        let ty = self.ty(ty, Anywhere);
        name.append(" :: ").append(ty)
    }

    /// A lambda begins on the line of what leads to it.
    pub(super) fn followed_by(&mut self, lead: Doc<'w>, term: Term) -> Doc<'w> {
        let body = self.term(term, Anywhere);
        match self.program.terms[term] {
            Expr::Lambda(..) => lead.append(" ").append(body),
            _ => lead.append(self.hang(self.arena.nil(), [body])),
        }
    }

    pub(super) fn term(&mut self, term: Term, outer: Precedence) -> Doc<'w> {
        self.phrase(outer, |this| match this.program.terms[term] {
            Expr::Var(var) => (this.name(Binder::Value(var)), Atom),
            Expr::Constructor(id) => (this.constructor(id), Atom),
            Expr::Literal(literal) => (this.literal(literal), Atom),
            Expr::List(element, ref elements) if elements.is_empty() => {
                (this.text("[] @").append(this.ty(element, Atom)), Function)
            }
            Expr::List(_, ref elements) => (this.terms(elements).brackets(), Atom),
            Expr::Lambda(ref binders, body) => (this.lambda(binders, body), Anywhere),
            Expr::Apply(function, ref arguments) => this.call(function, arguments),
            Expr::Cast(inner, coercion) => {
                let (inner, coercion) =
                    (this.term(inner, Function), this.evidence(coercion, Function));
                (this.hang(inner, [this.text("|> ").append(coercion)]), Anywhere)
            }
            Expr::Let(ref definitions, body) => {
                let definitions = this.definitions("let", definitions);
                (
                    definitions
                        .append(this.arena.hardline())
                        .append("in ")
                        .append(this.term(body, Anywhere)),
                    Anywhere,
                )
            }
            Expr::Case(ref scrutinees, ref clauses, ty)
                if clauses.is_empty() && scrutinees.is_empty() =>
            {
                (this.text("$undefined @").append(this.ty(ty, Atom)), Function)
            }
            Expr::Case(ref scrutinees, ref clauses, _) => {
                (this.case(scrutinees, clauses), Anywhere)
            }
        })
    }

    /// Lambdas that follow one another are written as one.
    fn lambda(&mut self, binders: &[Binder], mut body: Term) -> Doc<'w> {
        let mut binders = binders.to_vec();
        while let Expr::Lambda(ref more, inner) = self.program.terms[body] {
            binders.extend(more);
            body = inner;
        }
        let (lead, body) =
            (self.text("\\").append(self.binders(&binders)), self.term(body, Anywhere));
        lead.append(" ->").append(self.hang(self.arena.nil(), [body]))
    }

    fn terms(&mut self, terms: &[Term]) -> Doc<'w> {
        let parts: Vec<_> = terms.iter().map(|&it| self.term(it, Anywhere)).collect();
        self.commas(parts)
    }

    pub(super) fn constructor_name(&self, id: ConstructorId) -> &'p str {
        self.names.symbols.text(self.program.constructors[id].name)
    }

    pub(super) fn is_tuple(&self, id: ConstructorId) -> bool {
        self.constructor_name(id).starts_with("(,")
    }

    pub(super) fn constructor(&self, id: ConstructorId) -> Doc<'w> {
        let name = self.constructor_name(id);
        self.text(if name.starts_with(':') { prefix_form(name) } else { name.to_owned() })
    }

    pub(super) fn literal(&self, literal: Literal) -> Doc<'w> {
        self.text(match literal {
            Literal::Char(code) => {
                char::from_u32(code).map_or(format!("'\\{code}'"), |it| format!("{it:?}"))
            }
            Literal::String(text) => format!("{:?}", self.names.symbols.text(text)),
            Literal::Integer(digits) | Literal::Rational(digits) => {
                match self.names.symbols.text(digits) {
                    negative if negative.starts_with('-') => format!("({negative})"),
                    digits => digits.to_owned(),
                }
            }
        })
    }

    pub(super) fn binders(&mut self, binders: &[Binder]) -> Doc<'w> {
        let parts: Vec<_> = binders.iter().map(|&it| self.binder(it)).collect();
        self.fill(parts)
    }

    pub(super) fn binder(&mut self, binder: Binder) -> Doc<'w> {
        let name = self.name(binder);
        match binder {
            Binder::Type(var) => {
                self.text("@").append(self.kinded(name, self.types.vars[var].kind))
            }
            Binder::Evidence(given) => {
                name.append(" :: ").append(self.ty(self.program.givens[given], Anywhere)).braces()
            }
            Binder::Value(var) => {
                name.append(" :: ").append(self.ty(self.program.vars[var].ty, Anywhere)).parens()
            }
        }
    }

    fn call(&mut self, function: Term, arguments: &'p [Argument]) -> (Doc<'w>, Precedence) {
        let (mut function, mut groups) = (function, vec![arguments]);
        while let Expr::Apply(inner, ref earlier) = self.program.terms[function] {
            groups.push(earlier);
            function = inner;
        }
        let arguments: Vec<Argument> = groups.into_iter().rev().flatten().copied().collect();
        if let Some(components) = self.as_tuple(function, &arguments) {
            return (self.terms(&components).parens(), Atom);
        }
        match arguments[..] {
            [ref first @ .., Argument::Value(_), Argument::Value(rest)]
                if self.is_bind(function) =>
            {
                let statement = self.applied(function, &arguments[..=first.len()]);
                (self.continued(statement, rest), Function)
            }
            _ => (self.applied(function, &arguments), Function),
        }
    }

    fn is_bind(&self, function: Term) -> bool {
        let Expr::Var(var) = self.program.terms[function] else { return false };
        let Name::User(name) = self.program.vars[var].name else { return false };
        matches!(self.names.symbols.text(name), ">>=" | ">>")
    }

    /// The `rest` of a `do` block goes under its `statement`, so that it does not drift to the right.
    fn continued(&mut self, statement: Doc<'w>, rest: Term) -> Doc<'w> {
        let (lead, body) = match self.program.terms[rest] {
            Expr::Lambda(ref binders, body) => {
                (self.text("(\\").append(self.binders(binders)).append(" ->"), body)
            }
            Expr::Var(_) => {
                let rest = self.term(rest, Atom);
                return self.fill([statement, rest]);
            }
            _ => (self.text("("), rest),
        };
        let body = self.term(body, Anywhere);
        self.lines([self.fill([statement, lead]), body.append(")")])
    }

    /// Types and evidence stay with the function, and each value may get a line of its own.
    fn applied(&mut self, function: Term, arguments: &[Argument]) -> Doc<'w> {
        let (mut head, mut rest) = (vec![self.term(function, Function)], Vec::new());
        for &argument in arguments {
            let doc = match argument {
                Argument::Type(ty) => self.text("@").append(self.ty(ty, Atom)),
                Argument::Evidence(proof) => self.evidence(proof, Anywhere).braces(),
                Argument::Value(term) => self.term(term, Atom),
            };
            if rest.is_empty() && !matches!(argument, Argument::Value(_)) {
                head.push(doc)
            } else {
                rest.push(doc)
            }
        }
        self.hang(self.fill(head), rest)
    }

    /// Like a list, a whole tuple is written without the types of its components.
    fn as_tuple(&self, function: Term, arguments: &[Argument]) -> Option<Vec<Term>> {
        let Expr::Constructor(id) = self.program.terms[function] else { return None };
        let width = self.program.constructors[id].universals;
        let value = |it: &Argument| if let Argument::Value(term) = *it { Some(term) } else { None };
        let values = arguments.get(width..).filter(|it| self.is_tuple(id) && it.len() == width)?;
        values.iter().map(value).collect()
    }

    fn definitions(&mut self, keyword: &str, definitions: &[Definition]) -> Doc<'w> {
        let lines = definitions.iter().map(|&it| self.definition(it)).collect();
        self.block(self.text(keyword), lines)
    }

    fn case(&mut self, scrutinees: &[Term], clauses: &[Clause]) -> Doc<'w> {
        let heading = match scrutinees {
            [] => self.text("case of"),
            _ => {
                let scrutinees = self.terms(scrutinees);
                self.text("case ").append(self.indent(scrutinees)).append(" of")
            }
        };
        let lines: Vec<_> = clauses.iter().map(|it| self.clause(it)).collect();
        if lines.is_empty() { heading.append(" {}") } else { self.block(heading, lines) }
    }

    fn clause(&mut self, clause: &Clause) -> Doc<'w> {
        let patterns: Vec<_> =
            clause.patterns.iter().map(|&it| self.pattern(it, Anywhere)).collect();
        let left = if patterns.is_empty() { self.text("_") } else { self.commas(patterns) };
        let doc = match &clause.branches[..] {
            [Branch { guards, body }] if guards.is_empty() => {
                self.followed_by(left.append(" ->"), *body)
            }
            branches => {
                let lines = branches.iter().map(|it| self.branch(it)).collect();
                self.block(left, lines)
            }
        };
        let definitions = (!clause.definitions.is_empty())
            .then(|| self.definitions("where", &clause.definitions));
        self.block(doc, Vec::from_iter(definitions))
    }

    fn branch(&mut self, branch: &Branch) -> Doc<'w> {
        let guard = |guard: &Guard| match *guard {
            Guard::Let(ref definitions) => self.definitions("let", definitions),
            Guard::Match(pattern, term) => {
                self.pattern(pattern, Anywhere).append(" <- ").append(self.term(term, Operand))
            }
        };
        let guards: Vec<_> = branch.guards.iter().map(guard).collect();
        let guards = if guards.is_empty() { self.text("otherwise") } else { self.commas(guards) };
        self.followed_by(self.text("| ").append(guards).append(" ->"), branch.body)
    }
}
