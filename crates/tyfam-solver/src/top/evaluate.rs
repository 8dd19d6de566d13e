//! Top, again and again: reducing an application to its normal form.
//!
//! A right side is evaluated in the bindings of its match, so the applications on the way need no
//! flattening variables, and most are never built.

use std::rc::Rc;

use tyfam_types::{EquationId, Flags, PatternVars, TyCon, Type, Types, deep};

use super::select::select;
use super::{Match, Reduction};
use crate::evidence::{Coercion, Parts, Rewritten};
use crate::{Rule, Solver};
use tyfam_types::template::{Node, Template};

/// Whether to keep the normal form of an application in the cache.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Memoise {
    Yes,
    No,
}

/// The right side of an equation is evaluated under one of these.
struct Environment<'a> {
    vars: PatternVars,
    /// In normal form.
    bindings: &'a [Type],
    memoise: Memoise,
}

/// A constructor that waits for its last argument, as `S` does in `S m + n = S (m + n)`.
struct Waiting {
    /// From the application that was reduced to `shape`.
    coercion: Coercion,
    shape: Type,
    head: TyCon,
    parts: Parts,
}

impl Solver<'_> {
    /// Reduces `shape`, an application of `family`, with the normal arguments `parts`.
    #[inline(always)]
    pub(super) fn reduce_parts(
        &mut self,
        family: TyCon,
        shape: Type,
        parts: &Parts,
        memoise: Memoise,
    ) -> Rewritten {
        let args = &parts.types[..];
        let congruence = self.congruence(shape, parts);
        let result = match memoise {
            Memoise::No => deep(|| self.reduce(family, args)),
            Memoise::Yes => {
                let application = self.store.family(family, args);
                self.recall(application).unwrap_or_else(|| {
                    let result = deep(|| self.reduce(family, args));
                    self.remember(application, result);
                    result
                })
            }
        };
        self.after(congruence, result)
    }

    /// The normal form of `family args`, whose arguments are normal.
    fn reduce(&mut self, family: TyCon, args: &[Type]) -> Rewritten {
        let (mut waiting, depth) = (Vec::new(), self.reduction_depth);
        let mut result = self.follow_calls(family, args, &mut waiting);
        self.reduction_depth = depth;
        for Waiting { coercion, shape, head, parts } in waiting.iter_mut().rev() {
            parts.push(result);
            let whole = self.construct(*head, *shape, parts);
            result = self.after(*coercion, whole);
        }
        result
    }

    /// A call is a loop if it is a whole right side, or the last argument of a constructor there.
    /// Such constructors are left `waiting` for the result.
    #[inline(always)]
    fn follow_calls(
        &mut self,
        mut family: TyCon,
        args: &[Type],
        waiting: &mut Vec<Waiting>,
    ) -> Rewritten {
        let (mut bindings, mut next, mut so_far) = (Types::new(), Parts::default(), Coercion::REFL);
        let mut args = args;
        loop {
            let equation = match self.choose(family, args, &mut bindings) {
                Ok(equation) => equation,
                Err(normal) => return self.after(so_far, normal),
            };
            let axiom = self.axiom(Match { equation, bindings: &bindings });
            so_far = self.trans(so_far, axiom);
            let traits = Rc::clone(&self.store.theory.compiled[equation]);
            // A chain of single calls on ground types repeats no work, so remembering each link
            // would only fill the cache.
            let is_chain = traits.calls <= 1 && self.is_ground(args);
            let memoise = if is_chain { Memoise::No } else { Memoise::Yes };
            let environment = Environment { vars: traits.vars, bindings: &bindings, memoise };
            let call = match &traits.rhs {
                Template::Family(call) if self.is_direct(call) => call,
                Template::Constructor(node)
                    if let (true, [first @ .., Template::Family(call)]) =
                        (is_chain, &*node.children) =>
                {
                    let coercion = std::mem::replace(&mut so_far, Coercion::REFL);
                    let outer = waiting.push_mut(Waiting {
                        coercion,
                        shape: node.ty,
                        head: node.head,
                        parts: Parts::default(),
                    });
                    self.evaluate_all(first, &environment, &mut outer.parts);
                    call
                }
                rhs => {
                    let result = self.evaluate(rhs, &environment);
                    return self.after(so_far, result);
                }
            };
            next.clear();
            self.evaluate_all(&call.children, &environment, &mut next);
            let congruence = self.congruence(call.ty, &next);
            so_far = self.trans(so_far, congruence);
            (family, args) = (call.head, &next.types);
        }
    }

    /// The equation to use next on `family args`, or else the normal form.
    #[inline(always)]
    fn choose(
        &mut self,
        family: TyCon,
        args: &[Type],
        bindings: &mut Types,
    ) -> Result<EquationId, Rewritten> {
        if self.inert.census.families > 0 {
            let application = self.store.family(family, args);
            self.subst_fam(application).map_or(Ok(()), Err)?;
        }
        self.effort += 1;
        let equation = select(self.store, family, args, bindings);
        let Some(equation) =
            equation.filter(|&it| self.may_apply(it, args) && self.descend(family, args))
        else {
            return Err(Rewritten::unchanged(self.store.family(family, args)));
        };
        self.report_rewrite(Rule::Top, |solver| {
            (solver.store.family(family, args), solver.right_side(Match { equation, bindings }))
        });
        Ok(equation)
    }

    #[inline]
    fn may_apply(&mut self, equation: EquationId, args: &[Type]) -> bool {
        match (self.reduction, self.ration) {
            (Reduction::Full, None) => true,
            (Reduction::Off, _) => false,
            _ if self.store.theory.compiled[equation].calls == 0 => true,
            _ if self.is_ground(args) => true,
            (Reduction::Full, Some(left @ 1..)) => {
                self.ration = Some(left - 1);
                true
            }
            _ => false,
        }
    }

    fn is_ground(&self, args: &[Type]) -> bool {
        args.iter().all(|&arg| !self.store.has(arg, Flags::VARIABLE))
    }

    /// Whether the arguments of `call` can be evaluated first: none might have to be left unreduced.
    #[inline(always)]
    fn is_direct(&self, call: &Node) -> bool {
        !call.has_inner_family || !self.store.may_drop_family(call.ty)
    }

    #[inline(always)]
    fn evaluate_all(
        &mut self,
        templates: &[Template],
        environment: &Environment<'_>,
        parts: &mut Parts,
    ) {
        for template in templates {
            match template {
                Template::Variable(position) => parts.types.push(environment.bindings[*position]),
                _ => parts.push(self.evaluate(template, environment)),
            }
        }
    }

    /// The normal form of `template`, a part of a right side, with its variables bound.
    fn evaluate(&mut self, template: &Template, environment: &Environment<'_>) -> Rewritten {
        let mut parts = Parts::default();
        match template {
            Template::Variable(position) => Rewritten::unchanged(environment.bindings[*position]),
            Template::Ground(ty) => self.rewrite(*ty),
            Template::Constructor(node) => {
                self.evaluate_all(&node.children, environment, &mut parts);
                self.construct(node.head, node.ty, &parts)
            }
            Template::Family(call) if self.is_direct(call) => {
                self.evaluate_all(&call.children, environment, &mut parts);
                self.reduce_parts(call.head, call.ty, &parts, environment.memoise)
            }
            Template::Family(Node { ty, .. }) | Template::Other(ty) => {
                let instance =
                    self.store.substitute(&environment.vars.types(), environment.bindings, *ty);
                self.rewrite(instance)
            }
        }
    }

    #[inline(always)]
    fn construct(&mut self, head: TyCon, shape: Type, parts: &Parts) -> Rewritten {
        Rewritten {
            ty: self.store.con(head, &parts.types),
            coercion: self.congruence(shape, parts),
        }
    }
}
