//! Declarations other than data types and families, and imports and queries.

use tyfam_base::{Overlap, Span};

use super::types::star_is_type;
use super::{Builder, Built, Left, List, context_of, fail, malformed, unqualified};
use crate::ast::*;
use crate::extension::Extension;
use crate::fixity::{Associativity, Fixity, Item};
use crate::lexer::lex;
use crate::lexer::number::integer_value;
use crate::token::{Kind, Token};

/// The centre of a clause's left side, under any further parameters.
enum Defined<'a> {
    Prefix(Path),
    Infix(&'a [Infix<Expr<'a>>], Path, &'a [Infix<Expr<'a>>]),
}

impl<'a: 's, 's> Builder<'a, 's> {
    /// A clause of a function if `lhs` applies a variable, and otherwise a pattern binding.
    pub fn equation(&mut self, lhs: Left<'a, 's>, &(rhs, end): &(Rhs<'a>, u32)) -> Built<Decl<'a>> {
        let kind = match self.clause_head(lhs) {
            Some((defined, args)) => DeclKind::Clause(self.clause(defined, args, rhs)?),
            None => DeclKind::Binding(self.boxed_pattern(self.whole(lhs))?, self.alloc(rhs)),
        };
        let (Left::Bare(first) | Left::Applied(first, ..)) = lhs;
        Ok(Decl { kind, span: Span::new(first.span.start, end) })
    }

    pub fn whole(&self, lhs: Left<'a, 's>) -> &'s Expr<'a> {
        match lhs {
            Left::Bare(expr) => expr,
            Left::Applied(head, args, end) => self.apply(head, args, end),
        }
    }

    /// What `lhs` defines, and the groups of arguments around it: `(f x) y` has two.
    fn clause_head(&self, lhs: Left<'a, 's>) -> Option<(Defined<'a>, &'s [&'s [Arg<'a>]])> {
        let (mut lhs, mut groups, mut is_applied) = match lhs {
            Left::Bare(expr) => (expr, List::EMPTY, false),
            Left::Applied(head, args, _) => (head, self.one(self.items(args)), true),
        };
        let defined = loop {
            match lhs.kind {
                _ if let Some(path) = variable(lhs) => break Defined::Prefix(path),
                ExprKind::Operators(items) => break defined_operator(items)?,
                ExprKind::Paren(inner) if is_applied => lhs = inner,
                ExprKind::App(&(ref head, args)) => {
                    (lhs, groups, is_applied) = (head, self.push(groups, args), true);
                }
                _ => return None,
            }
        };
        Some((defined, self.items(groups)))
    }

    fn clause(
        &mut self,
        defined: Defined<'a>,
        outermost_first: &[&'s [Arg<'a>]],
        rhs: Rhs<'a>,
    ) -> Built<&'a Clause<'a>> {
        let count = outermost_first.iter().map(|group| group.len()).sum();
        let mut params = bumpalo::collections::Vec::with_capacity_in(count, self.arena);
        let (path, is_infix) = match defined {
            Defined::Prefix(path) => (path, false),
            Defined::Infix(left, path, right) => {
                params.extend([self.chain_pattern(left)?, self.chain_pattern(right)?]);
                (path, true)
            }
        };
        for arg in outermost_first.iter().rev().copied().flatten() {
            params.push(self.parameter(arg)?);
        }
        let params = params.into_bump_slice();
        Ok(self.alloc(Clause { name: unqualified(path)?, is_infix, params, rhs }))
    }

    /// `p :: t = e`
    pub fn typed_binding(
        &mut self,
        lhs: &'s Expr<'a>,
        ty: &'a Type<'a>,
        rhs: &(Rhs<'a>, u32),
    ) -> Built<Decl<'a>> {
        if matches!(lhs.kind, ExprKind::App((head, _)) if variable(head).is_some()) {
            return fail(ty.span, "a function's type goes in a signature, on a line of its own");
        }
        let annotated =
            self.expr(lhs.span.to(ty.span), ExprKind::Annotated(self.alloc((*lhs, ty))));
        self.equation(Left::Bare(annotated), rhs)
    }

    pub fn signature(
        &mut self,
        first: &'s Expr<'a>,
        more: List<'s, &Token>,
        ty: &'a Type<'a>,
    ) -> Built<Decl<'a>> {
        let Some(path) = variable(first) else { return not_a_signature(first) };
        let more = self.items(more).iter().map(Some);
        let names = self.convert([None].into_iter().chain(more), |b, token| match token {
            Some(&token) => b.name(token),
            None => unqualified(path),
        })?;
        Ok(Decl { kind: DeclKind::Signature(names, ty), span: first.span.to(ty.span) })
    }

    /// `default f :: t`, in a class.
    pub fn default_signature(
        &mut self,
        keyword: &Token,
        name: &Token,
        ty: &'a Type<'a>,
    ) -> Built<Decl<'a>> {
        self.needs(Extension::DefaultSignatures, keyword.span);
        let kind = DeclKind::DefaultSignature(self.name(name)?, ty);
        Ok(Decl { kind, span: keyword.span.to(ty.span) })
    }

    pub fn fixity(
        &mut self,
        span: Span,
        associativity: Associativity,
        level: Option<&Token>,
        names: List<'s, &Token>,
    ) -> Built<Decl<'a>> {
        level.inspect(|level| self.check_underscores(level));
        let precedence = match level {
            None => Fixity::DEFAULT.precedence,
            Some(level) => match integer_value(level.text(self.text)).parse() {
                Ok(precedence @ 0..=9) => precedence,
                _ => return fail(level.span, "a precedence lies between 0 and 9"),
            },
        };
        let names = self.each_name(names)?;
        Ok(Decl { kind: DeclKind::Fixity(Fixity { associativity, precedence }, names), span })
    }

    pub fn synonym(&mut self, head: &Type<'a>, rhs: &'a Type<'a>) -> Built<DeclKind<'a>> {
        let head = self.head(head)?;
        Ok(DeclKind::Synonym(self.alloc(head), rhs))
    }

    pub fn kind_signature(&self, name: &Type<'a>, kind: &'a Type<'a>) -> Built<DeclKind<'a>> {
        match name.kind {
            _ if let Some(path) = name.as_constructor() => {
                Ok(DeclKind::KindSignature(unqualified(path)?, kind))
            }
            TypeKind::App(..) => Err(malformed(name.span, "a kind signature gives a name alone")
                .note("Outside a class, a family is declared with `type family`.")
                .into()),
            _ => self.not_a_name(name, "type or class"),
        }
    }

    pub fn class(
        &mut self,
        context: Option<&'a Type<'a>>,
        head: &Type<'a>,
        dependencies: &'a [Dependency<'a>],
        members: Option<List<'s, Decl<'a>>>,
    ) -> Built<DeclKind<'a>> {
        let (context, head) = (context.map(context_of).unwrap_or_default(), self.head(head)?);
        let decls = self.body(members)?;
        Ok(DeclKind::Class(self.alloc(Class { context, head, dependencies, decls })))
    }

    pub fn dependency(
        &mut self,
        from: Option<List<'s, &Token>>,
        arrow: &Token,
        to: Option<List<'s, &Token>>,
    ) -> Built<&'s Dependency<'a>> {
        let from = self.each_name(from.unwrap_or(List::EMPTY))?;
        let to = self.each_name(to.unwrap_or(List::EMPTY))?;
        let place = |name: Option<&Name>| name.map_or(arrow.span, |name| name.span);
        let span = place(from.first()).to(place(to.last()));
        self.needs(Extension::FunctionalDependencies, span);
        Ok(self.temporary(Dependency { from, to, span }))
    }

    pub fn overlap(&self, pragma: &Token) -> Built<Overlap> {
        let body = pragma.text(self.text)["{-#".len()..].strip_suffix("#-}").unwrap_or_default();
        let word = if let [only] = lex(body).tokens[..] { only.text(body) } else { "" };
        match Overlap::ALL.into_iter().find(|it| it.name().eq_ignore_ascii_case(word)) {
            Some(overlap) => Ok(overlap),
            None => fail(pragma.span, "this pragma holds one word, and ends with `#-}`"),
        }
    }

    pub fn instance(
        &self,
        overlap: Option<Overlap>,
        ty: &'a Type<'a>,
        members: Option<List<'s, Decl<'a>>>,
    ) -> Built<DeclKind<'a>> {
        let decls = self.body(members)?;
        if let Some(fixity) = decls.iter().find(|decl| matches!(decl.kind, DeclKind::Fixity(..))) {
            let message = "a fixity belongs with the class, not with an instance";
            return Err(malformed(fixity.span, message).into());
        }
        Ok(DeclKind::Instance(overlap, ty, decls))
    }

    /// The body of a class or instance.
    fn body(&self, members: Option<List<'s, Decl<'a>>>) -> Built<&'a [Decl<'a>]> {
        let decls = self.slice(members.unwrap_or(List::EMPTY));
        if let Some(binding) = decls.iter().find(|decl| matches!(decl.kind, DeclKind::Binding(..)))
        {
            let message = "a method is defined by its name, not by a pattern";
            return Err(malformed(binding.span, message).into());
        }
        Ok(decls)
    }

    /// `qualified` may stand `before` the module or `after` it.
    pub fn import(
        &mut self,
        start: u32,
        [before, after]: [Option<&Token>; 2],
        module: &Token,
        alias: Option<&Token>,
        (list, list_end): (ImportList<'a>, u32),
    ) -> Built<&'a Import<'a>> {
        match (before, after) {
            (Some(_), Some(again)) => {
                return Err(malformed(again.span, "this import is `qualified` already").into());
            }
            (_, Some(word)) => self.needs(Extension::ImportQualifiedPost, word.span),
            _ => {}
        }
        let span = Span::new(start, list_end.max(alias.or(after).unwrap_or(module).span.end));
        let (module, alias) = (self.spelling(module), alias.map(|alias| self.spelling(alias)));
        Ok(self.alloc(Import { module, qualified: before.or(after).is_some(), alias, list, span }))
    }

    /// A name in `T(A, P.B, type F)`. A module adds nothing there, since the parent is known.
    pub fn member(&mut self, follows_type: bool, token: &Token) -> Built<Member> {
        let Path { symbol, span, .. } =
            if follows_type { self.listed_type(token)? } else { self.path(token) };
        let is_constructor = matches!(token.kind, Kind::ConId | Kind::ConSym);
        Ok(Member {
            name: Name { symbol, span },
            may_be_type: is_constructor || follows_type,
            may_be_term: is_constructor || !follows_type,
        })
    }

    /// The name after `type` in an import or export list.
    pub fn listed_type(&mut self, token: &Token) -> Built<Path> {
        match token.kind {
            Kind::VarId | Kind::Forall => fail(token.span, "a variable cannot follow `type`"),
            Kind::Star => Err(star_is_type(token.span, "listed after `type`").into()),
            _ => Ok(self.path(token)),
        }
    }

    pub fn query(
        &self,
        span: Span,
        givens: Option<List<'s, &Type<'a>>>,
        wanteds: List<'s, &Type<'a>>,
    ) -> &'a Query<'a> {
        let givens = self.copies(givens.unwrap_or(List::EMPTY));
        self.alloc(Query { givens, wanteds: self.copies(wanteds), span })
    }
}

fn variable(expr: &Expr<'_>) -> Option<Path> {
    expr.as_name().filter(|it| it.0 == NameClass::Variable).map(|it| it.1)
}

/// Splits `x : xs ++ ys` at its first operator that is not a constructor.
fn defined_operator<'a>(items: &'a [Infix<Expr<'a>>]) -> Option<Defined<'a>> {
    items.iter().enumerate().find_map(|(index, item)| match item {
        Item::Operator(Operator { path, class: NameClass::Variable }) => {
            Some(Defined::Infix(&items[..index], *path, &items[index + 1..]))
        }
        _ => None,
    })
}

fn not_a_signature<T>(lhs: &Expr<'_>) -> Built<T> {
    let note = match lhs.as_name() {
        Some(_) => {
            "A variable starts with a small letter. A constructor's type goes under `data ... where`, indented."
        }
        _ => "Write the name alone, as in `f :: Int -> Int`, and its parameters in the definition.",
    };
    Err(malformed(lhs.span, "only a variable can be given a signature").note(note).into())
}
