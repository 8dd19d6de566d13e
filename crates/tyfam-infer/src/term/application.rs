//! Variables, constructors and annotated expressions, with their arguments.

use smallvec::SmallVec;
use tyfam_base::Span;
use tyfam_resolve::tree::{self, Arg, Con, Expr, ExprKind, SigType};
use tyfam_types::{RigidRole, Type, Types};

use super::{Expected, Inference};
use crate::result::{
    Callee, Checks, Expectation, Need, Noted, Rule, ScopeKind, Step, Subject, TermFault, Why,
};

impl Callee {
    pub(super) fn need(self) -> Need {
        self.name.map_or(Need::Expression, Need::Use)
    }

    fn subject(self, arguments: u32) -> Subject {
        self.name.map_or(Subject::Expression, |name| Subject::Call(name, arguments))
    }
}

type Pending<'a> = SmallVec<[(&'a Expr<'a>, Type, u32); 4]>;

impl<'a> Inference<'_, 'a> {
    /// App: instantiate the head, and check each argument against its parameter.
    ///
    /// The result is compared first, so that what the context expects flows into the arguments, and
    /// an error points at the smallest culprit.
    pub(super) fn application(
        &mut self,
        function: &'a Expr<'a>,
        args: &'a [Arg<'a>],
        span: Span,
        expected: Expected,
    ) {
        let head = self.head(function);
        if head.ty == self.globals.anything {
            return self.wrong_application(args);
        }
        let mut ty = head.ty;
        let (mut pending, mut missing, mut count) = (Pending::new(), Types::new(), 0);
        for run in
            args.chunk_by(|first, second| matches!([first, second], [Arg::Type(_), Arg::Type(_)]))
        {
            let argument = match &run[0] {
                Arg::Type(_) => {
                    ty = self
                        .visible_type_application(head, ty, run)
                        .unwrap_or(self.globals.anything);
                    continue;
                }
                Arg::Value(argument) => Some(argument),
                Arg::Missing => None,
            };
            ty = self.instantiate_head(head, ty, count);
            let (parameter, result) = self.emit.store.split_function(ty).unwrap_or_else(|| {
                // The arguments so far may yet show that it is a function.
                self.check_arguments(head, &mut pending);
                self.expect_function(head, ty, argument.map_or(span, |it| it.span), count)
            });
            self.record(Step::Parameter(parameter));
            (ty, count) = (result, count + 1);
            match argument {
                Some(argument) => pending.push((argument, parameter, count)),
                None => missing.push(parameter),
            }
        }
        let ty = self.instantiate_head(head, ty, count);
        match missing[..] {
            [] => self.fit(span, head.subject(count), ty, expected),
            _ => {
                let section = self.emit.store.functions(&missing, ty);
                self.fit(span, Subject::Expression, section, expected);
            }
        }
        self.check_arguments(head, &mut pending);
    }

    /// Instantiates `ty`, which is what `head` gives after so many `arguments`.
    #[inline]
    fn instantiate_head(&mut self, head: Callee, ty: Type, arguments: u32) -> Type {
        let instance = self.emit.instantiate(ty, head.span, head.need());
        if self.notes_types && arguments == 0 && head.name.is_some() && instance != head.ty {
            self.note_type(head.span, instance, Noted::Instance);
        }
        instance
    }

    /// A function that has been reported may have any type, even one of higher rank.
    fn wrong_application(&mut self, args: &'a [Arg<'a>]) {
        for arg in args {
            if let Arg::Value(argument) = arg {
                self.infer_expr(argument);
            }
        }
    }

    fn check_arguments(&mut self, head: Callee, pending: &mut Pending<'a>) {
        for (argument, parameter, position) in pending.drain(..) {
            self.check_expr(argument, parameter, Why::Argument { function: head, position });
        }
    }

    pub(super) fn expect_function(
        &mut self,
        head: Callee,
        actual: Type,
        argument: Span,
        earlier: u32,
    ) -> (Type, Type) {
        self.emit.store.split_function(actual).unwrap_or_else(|| {
            let (parameter, result) = (self.emit.fresh_type(), self.emit.fresh_type());
            let (ty, why) = (
                self.emit.store.function(parameter, result),
                Why::Applied { function: head, argument, earlier },
            );
            self.emit.unify(head.span, head.subject(earlier), actual, Expectation { ty, why });
            (parameter, result)
        })
    }

    pub(super) fn head(&mut self, expr: &'a Expr<'a>) -> Callee {
        let span = expr.span;
        let (name, ty) = match expr.kind {
            ExprKind::Var(id) => {
                (Some(self.globals.names.values[id].name), self.lookup_variable(id, span))
            }
            ExprKind::Con(con) => match self.lookup_constructor(con) {
                Ok(constructor) => (Some(constructor.name), Ok(constructor.ty)),
                Err(reported) => (None, Err(reported)),
            },
            ExprKind::List([]) => (None, self.lookup_constructor(Con::Nil).map(|nil| nil.ty)),
            ExprKind::Annotated((inner, signature)) => (None, self.annotated(inner, signature)),
            ExprKind::Error => (None, Err(self.faults.skip())),
            _ => (None, Ok(self.infer_expr(expr))),
        };
        if let (Some(_), Ok(ty)) = (name, ty) {
            self.note_type(span, ty, Noted::Use);
        }
        Callee { span, name, ty: ty.unwrap_or(self.globals.anything) }
    }

    fn annotated(&mut self, expr: &'a Expr<'a>, signature: &'a SigType<'a>) -> Checks<Type> {
        let span = signature.body.span;
        let declared = self.value_signature(signature, span, None)?;
        self.scoped_by(Rule::Gen, |this| {
            let ty = this.skolemise_signature(declared, signature, span, ScopeKind::Annotation);
            this.expr(expr, Expected::Check(Expectation { ty, why: Why::Annotation(span) }));
        });
        Ok(declared)
    }

    /// Each `@t` of `args` instantiates the next variable that the user wrote down. Those that meet
    /// one `forall` do so together, as each would otherwise copy the rest of the type.
    fn visible_type_application(
        &mut self,
        head: Callee,
        mut ty: Type,
        args: &'a [Arg<'a>],
    ) -> Checks<Type> {
        let as_type = |arg: &'a Arg<'a>| if let Arg::Type(it) = arg { Some(it) } else { None };
        let mut args = args.iter().filter_map(as_type).peekable();
        while let Some(next) = args.peek().filter(|_| ty != self.globals.anything) {
            let Some(scheme) = self.emit.store.as_scheme(ty) else {
                return self
                    .reject(next.span, TermFault::NoTypeParameter { function: head.name, ty });
            };
            let (vars, context) =
                (self.emit.store.copy(scheme.vars), self.emit.store.copy(scheme.context));
            let is_specified =
                |&at: &usize| self.emit.store.binder(vars[at]).role == RigidRole::Specified;
            let pairs: Vec<_> = (0..vars.len()).filter(is_specified).zip(&mut args).collect();
            let Some(&(last, _)) = pairs.last() else {
                ty = self.emit.instantiate_scheme(scheme, head.span, head.need());
                continue;
            };
            let mut rest = [self.emit.store.forall(&vars[last + 1..], &context, scheme.body)];
            let (types, mut supplied) = (self.emit.freshen(&vars[..=last], &mut rest), 0);
            for (position, written) in pairs {
                self.emit.supply(&types[supplied..=position], &[], head.span, head.need());
                self.type_argument(types[position], written)?;
                supplied = position + 1;
            }
            ty = rest[0];
        }
        Ok(ty)
    }

    fn type_argument(&mut self, var: Type, written: &'a tree::Type<'a>) -> Checks {
        let kind = self.emit.store.kind_of(var);
        let argument = self.kinds().instance_of_variable(written, kind)?;
        self.kinds().expect_no_custom_error(argument, written.span)?;
        self.kinds().expect_kind(written.span, (argument, var), argument)?;
        Ok(())
    }
}
