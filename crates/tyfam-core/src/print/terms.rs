//! Terms, patterns and items. A type is given with `@`, and evidence in braces.

use pretty::DocAllocator;
use tyfam_base::text::prefix_form;

use super::Precedence::{self, Anywhere, Argument as Atom, Function, Operand};
use super::{Doc, Writer};
use crate::{
    Argument, Binder, Branch, Clause, ConstructorId, Definition, Destructor, Expr, Guard,
    InstanceId, Item, Line, Literal, Pat, Pattern, Term, Var,
};

impl<'w> Writer<'w, '_> {
    pub(super) fn item(&mut self, item: &Item) -> Doc<'w> {
        match *item {
            Item::Value(definition) => self.definition(definition),
            Item::Method { instance, ref binders, definition } => {
                let (heading, equation) =
                    (self.instance(instance, binders), self.equation(definition));
                self.block(heading, vec![equation])
            }
            Item::Superclasses { instance, ref binders, ref proofs } => {
                let heading = self.instance(instance, binders);
                let line = |(at, &proof)| {
                    self.text(format!("super[{at}] = ")).append(self.proof(proof, Anywhere))
                };
                let lines = proofs.iter().enumerate().map(line).collect();
                self.block(heading, lines)
            }
            Item::Lemmas(ref lines) => {
                let lines: Vec<_> = lines.iter().filter_map(|line| self.lemma(line)).collect();
                self.lines(lines)
            }
        }
    }

    fn instance(&mut self, instance: InstanceId, binders: &[Binder]) -> Doc<'w> {
        let mut parts = vec![self.text("instance"), self.text(self.instance_name(instance))];
        parts.extend(binders.iter().map(|&it| self.binder(it)).collect::<Vec<_>>());
        self.fill(parts).append(" where")
    }

    fn lemma(&mut self, line: &Line) -> Option<Doc<'w>> {
        match *line {
            Line::Assume(ref binders) => Some(self.text("assume ").append(self.binders(binders))),
            Line::Leave => None,
            Line::Prove(claim, proof) => {
                Some(self.proof(proof, Anywhere).append(" :: ").append(self.claim(claim)))
            }
        }
    }

    fn definition(&mut self, definition: Definition) -> Doc<'w> {
        let (name, ty) = (
            self.name(Binder::Value(definition.var)),
            self.ty(self.program.vars[definition.var].ty, Anywhere),
        );
        let signature = name.append(" :: ").append(ty.nest(2)).group();
        signature.append(self.arena.hardline()).append(self.equation(definition))
    }

    fn equation(&mut self, Definition { var, term }: Definition) -> Doc<'w> {
        let left = self.name(Binder::Value(var)).append(" =");
        self.followed_by(left, term)
    }

    /// A lambda or a `case` begins on the line of what leads to it.
    fn followed_by(&mut self, lead: Doc<'w>, term: Term) -> Doc<'w> {
        let body = self.term(term, Anywhere);
        match self.program.terms[term] {
            Expr::Lambda(..) | Expr::Case(..) => lead.append(" ").append(body),
            _ => self.hang(lead, [body]),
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
            Expr::Lambda(ref binders, body) => {
                let (lead, body) = (
                    this.text("\\").append(this.binders(binders)).append(" ->"),
                    this.term(body, Anywhere),
                );
                (this.hang(lead, [body]), Anywhere)
            }
            Expr::Apply(function, ref arguments) => (this.call(function, arguments), Function),
            Expr::Cast(inner, coercion) => {
                let (inner, coercion) = (this.term(inner, Function), this.proof(coercion, Operand));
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

    fn terms(&mut self, terms: &[Term]) -> Doc<'w> {
        let parts: Vec<_> = terms.iter().map(|&it| self.term(it, Anywhere)).collect();
        self.commas(parts)
    }

    fn constructor(&self, id: ConstructorId) -> Doc<'w> {
        let name = self.names.symbols.text(self.program.constructors[id].name);
        self.text(if name.starts_with(':') { prefix_form(name) } else { name.to_owned() })
    }

    fn literal(&self, literal: Literal) -> Doc<'w> {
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

    fn binders(&mut self, binders: &[Binder]) -> Doc<'w> {
        let parts: Vec<_> = binders.iter().map(|&it| self.binder(it)).collect();
        self.fill(parts)
    }

    fn binder(&mut self, binder: Binder) -> Doc<'w> {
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

    /// Types and evidence stay with the function, and each value may get a line of its own.
    fn call(&mut self, function: Term, arguments: &[Argument]) -> Doc<'w> {
        let (mut head, mut rest) = (vec![self.term(function, Function)], Vec::new());
        for &argument in arguments {
            let doc = match argument {
                Argument::Type(ty) => self.text("@").append(self.ty(ty, Atom)),
                Argument::Evidence(proof) => self.proof(proof, Anywhere).braces(),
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

    fn definitions(&mut self, keyword: &str, definitions: &[Definition]) -> Doc<'w> {
        let lines = definitions.iter().map(|&it| self.definition(it)).collect();
        self.block(self.text(keyword), lines)
    }

    fn case(&mut self, scrutinees: &[Term], clauses: &[Clause]) -> Doc<'w> {
        let heading = match scrutinees {
            [] => self.text("case of"),
            _ => self.text("case ").append(self.terms(scrutinees)).append(" of"),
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

    fn pattern(&mut self, pattern: Pattern, outer: Precedence) -> Doc<'w> {
        self.phrase(outer, |this| match this.program.patterns[pattern] {
            Pat::Wildcard => (this.text("_"), Atom),
            Pat::Var(var) => (this.binder(Binder::Value(var)), Atom),
            Pat::Literal(literal) => (this.literal(literal), Atom),
            Pat::Constructor(ref destructor) => this.destructor(destructor),
            Pat::Both(first, second) => {
                (this.pattern(first, Atom).append("@").append(this.pattern(second, Atom)), Atom)
            }
            Pat::View(var, term, inner) => (this.view(var, term, inner).parens(), Atom),
            Pat::Lazy(inner) => (this.text("~").append(this.pattern(inner, Atom)), Atom),
            Pat::Strict(inner) => (this.text("!").append(this.pattern(inner, Atom)), Atom),
        })
    }

    /// `|> co -> p` casts the value, and `\x -> e -> p` is the general form.
    fn view(&mut self, var: Var, term: Term, inner: Pattern) -> Doc<'w> {
        let view = match self.program.terms[term] {
            Expr::Cast(value, coercion) if matches!(self.program.terms[value], Expr::Var(it) if it == var) => {
                self.text("|> ").append(self.proof(coercion, Operand)).parens()
            }
            _ => self
                .text("\\")
                .append(self.name(Binder::Value(var)))
                .append(" -> ")
                .append(self.term(term, Anywhere))
                .parens(),
        };
        let inner = self.pattern(inner, Anywhere);
        self.hang(view.append(" ->"), [inner])
    }

    /// A field that is not in its place has its number: `#2=x`.
    fn destructor(&mut self, destructor: &Destructor) -> (Doc<'w>, Precedence) {
        let mut parts = vec![self.constructor(destructor.constructor)];
        parts.extend(destructor.binders.iter().map(|&it| self.binder(it)).collect::<Vec<_>>());
        let is_positional = destructor.fields.iter().enumerate().all(|(at, field)| at == field.0);
        for &(at, field) in &destructor.fields {
            let field = self.pattern(field, Atom);
            parts.push(if is_positional {
                field
            } else {
                self.text(format!("#{}=", at + 1)).append(field)
            });
        }
        let precedence = if parts.len() == 1 { Atom } else { Function };
        (self.fill(parts), precedence)
    }
}
