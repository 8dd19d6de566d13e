//! Patterns. A match on a constructor with existentials or a context opens an implication, which
//! stays open for whatever the pattern scopes over.

use tyfam_base::{Span, deep};
use tyfam_resolve::tree::{Con, ConId, Expr, Field, Known, Pat, PatKind, SigType, ValueId};
use tyfam_types::{Flags, Level, TyCon, Type, Types};

use super::{Expected, Inference};
use crate::globals::Constructor;
use crate::kinds::Binders;
use crate::result::{
    Checks, Expectation, Manner, Need, Nickname, Noted, Rule, Step, Subject, TermFault, Why,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Match,
    /// Under `~`.
    Lazy,
    /// In a binding of this level, whose variables are used outside the pattern's implications.
    Let(Level),
}

impl<'a> Inference<'_, 'a> {
    /// `pattern` matches values of the expected type, which may be a polytype.
    pub(super) fn pattern(&mut self, pattern: &'a Pat<'a>, expected: Expected, mode: Mode) {
        self.by(Rule::Pattern(pattern), |this| {
            deep(|| this.pattern_rule(pattern, expected, mode));
            this.record_type(expected);
        });
    }

    fn pattern_rule(&mut self, pattern: &'a Pat<'a>, expected: Expected, mode: Mode) {
        let span = pattern.span;
        match pattern.kind {
            _ if self.is_abandoned() => _ = self.faults.skip(),
            PatKind::Wildcard => _ = self.matched_type(expected, span),
            PatKind::Var(id) => self.bind_variable(id, expected, mode),
            PatKind::As(id, inner) => {
                self.bind_variable(id, expected, mode);
                self.pattern(inner, expected, mode);
            }
            PatKind::Bang(inner) => self.pattern(inner, expected, mode),
            PatKind::Lazy(inner) => {
                let mode = if mode == Mode::Match { Mode::Lazy } else { mode };
                self.scoped(|this| this.pattern(inner, expected, mode));
            }
            PatKind::Literal(literal) => {
                let scrutinee = Expected::Check(self.scrutinee(expected, span));
                if let Some(ty) = self.literal(literal, span, Subject::Pattern, scrutinee) {
                    self.want_known(Known::Eq, ty, span, Need::of_literal(literal, Why::Context));
                }
            }
            PatKind::List(elements) => {
                let scrutinee = Expected::Check(self.scrutinee(expected, span));
                let (types, why) =
                    self.expect_arguments(TyCon::LIST, 1, span, Subject::Pattern, scrutinee);
                let element = Expected::Check(Expectation { ty: types[0], why });
                elements.iter().for_each(|it| self.pattern(it, element, mode));
            }
            PatKind::Con(&(con, args)) => {
                if self.constructor_pattern(con, args, span, expected, mode).is_err() {
                    self.wrong_patterns(args, mode);
                }
            }
            PatKind::Record(con, fields) => {
                if self.record_pattern(con, fields, span, expected, mode).is_err() {
                    self.wrong_patterns(fields.iter().map(|field| &field.value), mode);
                }
            }
            PatKind::Annotated((inner, signature)) => {
                match self.pattern_signature(signature, span, expected, mode) {
                    Ok(annotated) => self.pattern(inner, annotated, mode),
                    Err(_) => self.wrong_patterns([inner], mode),
                }
            }
            PatKind::View((function, inner)) => self.view(function, inner, span, expected, mode),
            PatKind::Error(&parts) => self.wrong_patterns(parts, mode),
        }
    }

    /// `(f -> p)` gives the value to `f`, and matches the result. Either may be polymorphic.
    fn view(
        &mut self,
        function: &'a Expr<'a>,
        inner: &'a Pat<'a>,
        span: Span,
        expected: Expected,
        mode: Mode,
    ) {
        let head = self.head(function);
        if head.ty == self.globals.anything {
            return self.wrong_patterns([inner], mode);
        }
        let ty = self.emit.instantiate(head.ty, head.span, head.need());
        let (parameter, ty) = self.expect_function(head, ty, span, 0);
        self.record(Step::Parameter(parameter));
        let why = Why::Argument { function: head, position: 1 };
        self.give_value(expected, Expectation { ty: parameter, why }, span);
        self.notes.guards.insert(inner.span, (ty, self.emit.scope));
        let why = Why::Scrutinee(function.span);
        self.pattern(inner, Expected::Check(Expectation { ty, why }), mode);
    }

    /// The value that is matched will be used at the polytype `wanted`.
    fn give_value(&mut self, expected: Expected, wanted: Expectation, span: Span) {
        match expected {
            Expected::Check(value) => self.emit.subsume(span, Subject::Pattern, value.ty, wanted),
            Expected::Infer(..) => self.fit(span, Subject::Pattern, wanted.ty, expected),
        }
    }

    /// The variables of a wrong pattern have no type, so that their uses add no errors.
    fn wrong_patterns(&mut self, parts: impl IntoIterator<Item = &'a Pat<'a>>, mode: Mode) {
        self.faults.skip();
        // It may have been meant to bring equalities into scope.
        self.faults.current().lacks_givens = true;
        for part in parts {
            let ty = self.globals.anything;
            self.pattern(part, Expected::Check(Expectation { ty, why: Why::Context }), mode);
        }
    }

    fn bind_variable(&mut self, id: ValueId, expected: Expected, mode: Mode) {
        let span = self.globals.names.values[id].span;
        let mut ty = self.matched_type(expected, span).ty;
        if let Mode::Let(level) = mode
            && level != self.emit.level
        {
            let outside =
                Expectation { ty: self.emit.fresh_at(Type::TYPE, level), why: Why::Context };
            self.emit.unify(span, Subject::Pattern, ty, outside);
            ty = outside.ty;
        }
        self.note_type(span, ty, Noted::Matched(self.globals.names.values[id].name));
        self.context.bind(id, ty, false);
    }

    /// A pattern with no signature infers a monotype, even if an earlier clause has a signature.
    #[inline]
    fn matched_type(&mut self, expected: Expected, span: Span) -> Expectation {
        let expectation = self.expectation(expected);
        if matches!(expected, Expected::Infer(..))
            && self.emit.store.has(expectation.ty, Flags::FORALL)
        {
            let monotype = self.emit.fresh_type();
            self.emit.unify(span, Subject::Pattern, monotype, expectation);
        }
        expectation
    }

    /// A polymorphic value is instantiated before it is taken apart.
    fn scrutinee(&mut self, expected: Expected, span: Span) -> Expectation {
        let expectation = self.matched_type(expected, span);
        Expectation {
            ty: self.emit.instantiate(expectation.ty, span, Need::Expression),
            ..expectation
        }
    }

    fn constructor_pattern(
        &mut self,
        con: Con,
        args: &'a [Pat<'a>],
        span: Span,
        expected: Expected,
        mode: Mode,
    ) -> Checks {
        let constructor = self.lookup_constructor(con)?;
        if args.len() != constructor.fields.len() {
            let (fields, given) = (constructor.fields.len(), args.len());
            return self.reject(
                span,
                TermFault::PatternArity { constructor: constructor.name, fields, given },
            );
        }
        let fields = constructor.fields.clone();
        self.fields_pattern(constructor, fields, args, span, expected, mode)
    }

    fn record_pattern(
        &mut self,
        con: ConId,
        fields: &'a [Field<Pat<'a>>],
        span: Span,
        expected: Expected,
        mode: Mode,
    ) -> Checks {
        let constructor = self.lookup_constructor(Con::Declared(con))?;
        let types = self.field_types(con, constructor, fields)?;
        self.fields_pattern(
            constructor,
            types,
            fields.iter().map(|it| &it.value),
            span,
            expected,
            mode,
        )
    }

    fn fields_pattern(
        &mut self,
        constructor: &Constructor,
        mut types: Types,
        patterns: impl IntoIterator<Item = &'a Pat<'a>>,
        span: Span,
        expected: Expected,
        mode: Mode,
    ) -> Checks {
        if mode == Mode::Lazy && !constructor.existentials().is_empty() {
            return self.reject(span, TermFault::LazyExistential(constructor.name));
        }
        let scrutinee = self.scrutinee(expected, span);
        self.emit.match_constructor(constructor, scrutinee, span, &mut types);
        let (manner, is_notable) = match mode {
            Mode::Match => (Manner::Strict, !constructor.context.is_empty()),
            Mode::Lazy => (Manner::Lazy, !constructor.is_vanilla()),
            Mode::Let(_) => (Manner::Binding, !constructor.is_vanilla()),
        };
        if is_notable {
            self.notes.add_refinement(self.emit.position(), constructor.name, span, manner);
        }
        let why = Why::Component(constructor.name);
        for (pattern, ty) in patterns.into_iter().zip(types) {
            self.pattern(pattern, Expected::Check(Expectation { ty, why }), mode);
        }
        Ok(())
    }

    /// `(p :: t)` binds each new variable of `t` to whatever type stands in its place.
    fn pattern_signature(
        &mut self,
        signature: &'a SigType<'a>,
        span: Span,
        expected: Expected,
        mode: Mode,
    ) -> Checks<Expected> {
        if let (Mode::Let(_), [var, ..]) = (mode, signature.implicit) {
            return self.reject(
                span,
                TermFault::BindsTypeVariable(self.globals.names.type_variables[*var].name),
            );
        }
        let bound = self.kinds().bind_implicit(signature.implicit, Binders::Flexible);
        for (&var, ty) in signature.implicit.iter().zip(bound) {
            let name = self.globals.names.type_variables[var].name;
            self.notes.nicknames.entry(self.emit.scope).or_default().push(Nickname { name, ty });
        }
        let ty = self.kinds().check_type(&signature.body, Type::TYPE)?;
        let annotated = Expectation {
            ty: self.emit.store.settle(ty),
            why: Why::Annotation(signature.body.span),
        };
        self.kinds().expect_no_custom_error(annotated.ty, signature.body.span)?;
        self.check_ambiguity(annotated.ty, signature.body.span, None)?;
        self.give_value(expected, annotated, span);
        Ok(Expected::Check(annotated))
    }

    /// Whether matching `pattern` can fail, as far as its shape tells.
    pub(super) fn can_fail(&mut self, pattern: &'a Pat<'a>) -> bool {
        deep(|| match pattern.kind {
            PatKind::Wildcard | PatKind::Var(_) | PatKind::Lazy(_) | PatKind::Error(_) => false,
            PatKind::As(_, inner)
            | PatKind::Bang(inner)
            | PatKind::Annotated((inner, _))
            | PatKind::View((_, inner)) => self.can_fail(inner),
            PatKind::Literal(_) | PatKind::List(_) => true,
            PatKind::Con(&(con, args)) => {
                self.has_siblings(con) || args.iter().any(|it| self.can_fail(it))
            }
            PatKind::Record(con, fields) => {
                self.has_siblings(Con::Declared(con))
                    || fields.iter().any(|it| self.can_fail(&it.value))
            }
        })
    }

    fn has_siblings(&mut self, con: Con) -> bool {
        self.lookup_constructor(con)
            .is_ok_and(|it| self.globals.data.types[it.data].constructors.len() > 1)
    }
}
