//! A pattern binding is lazy, so each of its variables matches the whole value for itself:
//!
//! ```text
//! (x, y) = e        $top = e;  x = case $top of (x, y) -> x;  y = case $top of (x, y) -> y
//! ```

use tyfam_core::{self as core, Argument, Definition, Expr, Name, Pat, Pattern, Term, Var};
use tyfam_resolve::tree::{self, Con, PatKind, ValueId};
use tyfam_types::Notation;
use tyfam_types::freeze::same_id;

use crate::Elaboration;
use crate::bindings::Quantifier;
use crate::steps::Steps;

/// That is quadratic. So a pattern with more variables than this is matched once, into a balanced
/// tree of pairs, and each variable matches only its own path in that.
const MOST_REPEATED: usize = 8;

pub struct LeftSide {
    pattern: Pattern,
    ty: core::Type,
    is_strict: bool,
    vars: Vec<Var>,
}

/// A value, and for each of some variables a pattern that finds it there.
struct Bundle {
    term: Term,
    ty: core::Type,
    paths: Vec<Pattern>,
}

impl<'a> Elaboration<'_, 'a> {
    pub fn left_side(
        &mut self,
        written: &'a tree::Pat<'a>,
        names: &[ValueId],
        mut steps: Steps<'_, 'a>,
    ) -> LeftSide {
        let pattern = self.pattern(written, steps);
        // From here on, the names mean what the binding defines, and not what the pattern has bound.
        let take =
            |name| match self.names.uses.remove(name).map(|it| &self.freezer.program.terms[it]) {
                Some(&Expr::Var(var)) => var,
                _ => unreachable!("the pattern binds its names"),
            };
        let vars = names.iter().map(take).collect();
        LeftSide {
            pattern,
            ty: self.ty(steps.conclusion()),
            is_strict: matches!(written.kind, PatKind::Bang(_)),
            vars,
        }
    }

    /// Gives each of `defined` the value of the corresponding variable of the pattern.
    pub fn pattern_binding(
        &mut self,
        LeftSide { pattern, ty, is_strict, vars }: LeftSide,
        defined: impl Iterator<Item = Var>,
        body: Term,
        quantifier: &Quantifier,
    ) -> Vec<Definition> {
        let mut definitions = Vec::new();
        let mut define = |this: &mut Self, name, body, ty| {
            let var = this.generalised_variable(name, ty, quantifier);
            definitions.push(Definition { var, term: this.lambda(&quantifier.binders, body) });
            this.call(var, &quantifier.arguments)
        };
        let mut whole = define(self, Name::Temporary, body, ty);
        if is_strict {
            // `let !p = e in body` matches `p` before `body`, even if none of its variables is used.
            let matched = self.case(whole, &[(pattern, whole)], ty);
            define(self, Name::Forced, matched, ty);
        }
        let mut paths = vec![pattern; vars.len()];
        if vars.len() > MOST_REPEATED {
            let bundle = self.bundle(&vars);
            let matched = self.case(whole, &[(pattern, bundle.term)], bundle.ty);
            (whole, paths) = (define(self, Name::Temporary, matched, bundle.ty), bundle.paths);
        }
        for ((var, bound), path) in defined.zip(vars).zip(paths) {
            let selected = self.term(Expr::Var(bound));
            let body = self.case(whole, &[(path, selected)], self.freezer.program.vars[bound].ty);
            definitions.push(Definition { var, term: self.lambda(&quantifier.binders, body) });
        }
        definitions
    }

    fn bundle(&mut self, vars: &[Var]) -> Bundle {
        if let [var] = *vars {
            let (term, path) = (self.term(Expr::Var(var)), self.pat(Pat::Var(var)));
            return Bundle { term, ty: self.freezer.program.vars[var].ty, paths: vec![path] };
        }
        let (left, right) = vars.split_at(vars.len() / 2);
        let (left, right) = (self.bundle(left), self.bundle(right));
        let (types, other) = ([left.ty, right.ty], self.pat(Pat::Wildcard));
        let fields = left
            .paths
            .iter()
            .map(|&it| [it, other])
            .chain(right.paths.iter().map(|&it| [other, it]));
        let paths = fields.map(|it| self.plain_pattern(Con::Tuple(2), &types, &it)).collect();
        let pair = self.constructor(Con::Tuple(2));
        let arguments = [types.map(Argument::Type), [left.term, right.term].map(Argument::Value)];
        let head = core::Shape::Con(same_id(self.store.tuple_con(Notation::Tuple, 2)));
        let head = self.types().make(head);
        Bundle {
            term: self.apply(pair, arguments.as_flattened()),
            ty: self.types().apply(head, &types),
            paths,
        }
    }
}
