//! What the tree of a correct program looks like.

use tyfam_base::Interner;
use tyfam_resolve::References;
use tyfam_resolve::tree::*;

use crate::resolved;

struct View<'p, 'a> {
    program: &'p Program<'a>,
    symbols: &'p Interner,
}

#[track_caller]
fn view<R>(source: &str, inspect: impl FnOnce(View, Module) -> R) -> R {
    resolved(source, References::Record, |program, symbols, errors| {
        assert_eq!(errors, []);
        inspect(View { program, symbols }, program.module)
    })
}

fn joined<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

impl View<'_, '_> {
    fn value(&self, id: ValueId) -> String {
        self.symbols.text(self.program.names.values[id].name).to_owned()
    }

    fn variables(&self, ids: &[TyVarId]) -> String {
        joined(ids, " ", |&id| {
            self.symbols.text(self.program.names.type_variables[id].name).to_owned()
        })
    }

    fn expr(&self, expr: &Expr) -> String {
        match expr.kind {
            ExprKind::Var(id) => self.value(id),
            ExprKind::App((head, args)) => {
                let args = joined(args, " ", |arg| match arg {
                    Arg::Value(value) => self.expr(value),
                    Arg::Type(_) => "@".to_owned(),
                    Arg::Missing => "?".to_owned(),
                });
                format!("({} {args})", self.expr(head))
            }
            ExprKind::Lambda(clause) => format!("\\{}", self.expr(&clause.rhs.branches[0].body)),
            ExprKind::Con(con) => format!("{con:?}"),
            ExprKind::Hole(locals) => format!("_{}", joined(locals, "", |&id| self.value(id))),
            other => panic!("{other:?}"),
        }
    }

    fn groups(&self, bindings: &Bindings) -> String {
        let binding = |binding: &Binding| match binding {
            Binding::Function(function) => self.value(function.name),
            Binding::Pattern(binding) => joined(binding.names, "+", |&id| self.value(id)),
        };
        joined(bindings.groups, "; ", |group| {
            joined(group.parts, " < ", |part| joined(part, " ", binding))
        })
    }
}

fn last_rhs<'a>(module: &Module<'a>) -> Rhs<'a> {
    match module.bindings.groups.last().unwrap().parts[0][0] {
        Binding::Function(function) => function.clauses[0].rhs,
        Binding::Pattern(binding) => binding.rhs,
    }
}

#[test]
fn sugar_becomes_application() {
    for (source, expected) in [
        ("a + b * c - a", "(- (+ a (* b c)) a)"),
        ("- a + b", "(+ (negate a) b)"),
        ("(a b) c $ a $ b", "(a b c (a b))"),
        ("(a + b) c", "(+ a b c)"),
        ("[a, b .. c] a", "(enumFromThenTo a b c a)"),
        ("(a +)", "(+ a ?)"),
        ("(`div` a)", "(div ? a)"),
        ("(, a)", "(Tuple(2) ? a)"),
        ("\\a -> _", "\\_acb"),
    ] {
        view(&format!("f a b c = {source}"), |view, module| {
            assert_eq!(view.expr(&last_rhs(&module).branches[0].body), expected);
        });
    }
}

#[test]
fn only_the_preludes_dollar_is_application() {
    view("f ($) a = a $ a", |view, module| {
        assert_eq!(view.expr(&last_rhs(&module).branches[0].body), "($ a a)");
    });
}

#[test]
fn bindings_come_in_dependency_order() {
    for (source, expected) in [
        ("a = c\nb = 1\nc = 1", "c; a; b"),
        ("a = b\nb = a\n(c, d) = (a, d)", "a b; c+d"),
        ("a :: Int\na = b\nb = a", "b < a"),
        ("a = x where x = b\nb = \\a -> a", "b; a"),
    ] {
        view(source, |view, module| assert_eq!(view.groups(&module.bindings), expected));
    }
}

#[test]
fn a_group_knows_what_it_takes_from_outside() {
    let source = "top = 1
f :: forall t. t -> t
f x = x where
  a = top + length []
  b = let c = x in a
  d = [] :: [t]
  e :: forall u. u -> u
  e y = e (y :: u)";
    view(source, |view, module| {
        let summary = joined(last_rhs(&module).bindings.unwrap().groups, "; ", |group| {
            let mentions = joined(group.mentions, " ", |&id| view.value(id));
            format!("[{mentions}] {} {}", group.captures, group.recursive)
        });
        assert_eq!(summary, "[top] false false; [a] true false; [] true false; [] false true");
    });
}

#[test]
fn types_come_in_dependency_order() {
    let source = "data P = P (Q 'K)\ndata Q a = Q S\ntype S = [R]\ntype R = F P\ndata N = K\nclass C a where type F a";
    view(source, |view, module| {
        let name =
            |decl: &TypeDecl| view.symbols.text(view.program.names.types[decl.id].name).to_owned();
        assert_eq!(
            joined(module.type_groups, "; ", |group| joined(group, " ", name)),
            "C; N; P Q R S"
        );
    });
}

#[test]
fn implicit_variables_run_from_left_to_right() {
    view("f :: Eq c => (forall x. x -> b) -> (a :: k) -> b\nf = f", |view, module| {
        assert_eq!(view.variables(module.bindings.signatures[0].ty.implicit), "c b a k");
    });
    view("?- a ~ ?y |- ?x ~ [b]", |view, module| {
        assert_eq!(view.variables(module.queries[0].rigid), "a b");
        assert_eq!(view.variables(module.queries[0].flexible), "?y ?x");
    });
}

#[test]
fn an_associated_family_shares_the_variables_of_its_class() {
    view("class C (a :: k) where type F a (b :: k)", |_, module| {
        let decl = module.type_groups[0][0];
        let TypeBody::Class(class) = decl.body else { panic!("{decl:?}") };
        assert_eq!(class.families[0].params[0].var, decl.params[0].var);
        assert_eq!(class.families[0].implicit, decl.implicit);
    });
}

#[test]
fn later_pragmas_win() {
    let pragmas = "UndecidableInstances, NoUndecidableInstances, NoMonoLocalBinds, GADTs, AllowAmbiguousTypes";
    view(&format!("{{-# LANGUAGE {pragmas} #-}}"), |_, Module { extensions, .. }| {
        assert!(!extensions.has(Extension::UndecidableInstances));
        assert!(extensions.has(Extension::MonoLocalBinds));
        assert!(extensions.has(Extension::AllowAmbiguousTypes));
    });
}

#[test]
fn references_lead_to_the_users_binders() {
    view("f x = id x", |view, _| {
        let places = |r: &Reference| format!("{} {}", r.span.start, r.definition.start);
        assert_eq!(joined(&view.program.names.references, "; ", places), "9 2");
    });
}
