//! The strategies `newtype` and `via`, which borrow the instance of another type, the *source*.
//!
//! ```text
//! class C a where { type T a; op :: a -> [a] }
//! newtype Age = Age Int deriving C      needs  C Int, Coercible (Int -> [Int]) (Age -> [Age])
//!                                       gives  type T Age = T Int
//! ```

use tyfam_base::Span;
use tyfam_resolve::tree::{Extension, ValueId};
use tyfam_types::{Intrinsic, Sort, TyCon, Type};

use super::Form;
use super::head::Head;
use crate::Globals;
use crate::decl::representation::eta_reduce;
use crate::decl::{Declarer, InstanceType};
use crate::emit::Emitter;
use crate::result::{Expectation, Need, Obstacle, ScopeKind, Subject, Why};
use crate::validity::termination;

impl Declarer<'_, '_> {
    /// The field of the newtype in `head`, without the parameters that the newtype lacks there.
    pub(super) fn newtype_field(&mut self, head: &Head) -> Result<Type, Obstacle> {
        let (_, target) = self.store.split_app(head.ty.head).ok_or(Obstacle::Nullary)?;
        let constructor = match head.data.and_then(|it| self.globals.constructors_of(it)).as_deref()
        {
            Some(&[only]) if only.is_newtype && only.is_vanilla() => only.clone(),
            _ => return Err(Obstacle::NotANewtype),
        };
        let [mut parent, mut field] =
            [constructor.parent, constructor.fields[0]].map(|it| self.store.resolve(it));
        while self.store.children(parent).len() > self.store.children(target).len() {
            ([parent, field], _) = eta_reduce(self.store, [parent, field]).ok_or(Obstacle::Eta)?;
        }
        Ok(self.at_target(&constructor, [parent, target], &[field])[0])
    }

    /// Each associated family must be one of types, with the last parameter of `class` as an argument.
    pub(super) fn unborrowable_family(&mut self, class: TyCon) -> Option<Obstacle> {
        let last = *self.store.axioms.classes.get(class)?.params.last()?;
        self.globals.classes.families_of.get(&class)?.iter().find_map(|&family| {
            if self.store.tycons[family].sort == Sort::DataFamily {
                return Some(Obstacle::DataFamily(family));
            }
            let params = &self.globals.classes.associated[&family].params;
            let whole = self.store.family(family, params);
            let kinds: Vec<Type> =
                params.iter().chain([&whole]).map(|&it| self.store.kind_of(it)).collect();
            (!params.contains(&last) || self.store.free_variables(&kinds).contains(&last))
                .then_some(Obstacle::UnindexedFamily(family))
        })
    }

    pub(super) fn borrow_equation(
        &mut self,
        family: TyCon,
        instance: &InstanceType,
        source: Type,
        span: Span,
    ) {
        let associated = self.globals.classes.associated[&family].clone();
        let last = self.store.axioms.classes[associated.class].params.last().copied();
        let args = self.associated_arguments(&associated, instance, &mut []);
        let borrowed = associated
            .params
            .iter()
            .zip(&args)
            .map(|(&param, &arg)| if Some(param) == last { source } else { arg });
        let rhs = self.store.family(family, &borrowed.collect::<Vec<_>>());
        let (vars, rhs) = (self.store.free_variables(&args), self.store.resolve(rhs));
        let mut verdict = self.check_bound(&vars, &[rhs], span);
        if verdict.is_ok() && self.must_terminate() {
            verdict = termination::check_equation(self.store, family, &args, rhs)
                .or_else(|fault| self.reject(span, fault));
        }
        if verdict.and_then(|()| self.add_equation(family, &vars, &args, rhs, span)).is_err() {
            self.globals.damage.tycons.insert(family);
        }
    }
}

/// Each method is that of `source`, coerced. So a class with no methods needs nothing.
pub(super) fn want(
    emit: &mut Emitter<'_, '_>,
    globals: &Globals<'_>,
    (head, source): (Type, Type),
    form: Form,
    span: Span,
) {
    let methods = emit.store.head_of(head).and_then(|it| globals.classes.methods_of.get(&it));
    let (Some(methods), Some((class, _))) = (methods, emit.store.split_app(head)) else { return };
    emit.scoped(|emit| {
        let source = skolemise_extra_variables(emit, head, source, span);
        let lender = emit.store.apply(class, source);
        emit.want(lender, span, Need::Lender);
        for &name in methods {
            if let [Some(from), Some(to)] =
                [lender, head].map(|it| globals.classes.method_type(emit.store, name, it))
            {
                // A clause coerces the context of the method too. Elsewhere the one need only imply the other.
                if form == Form::Clause {
                    want_coercible(emit, name, [from, to], span);
                }
                if form == Form::Standalone
                    || globals.extensions.has(Extension::AllowAmbiguousTypes)
                {
                    emit.scoped(|emit| call_and_coerce(emit, name, [from, to], span));
                }
            }
        }
    });
}

/// In `deriving Show via Const Int a`, the methods must do for any `a`.
fn skolemise_extra_variables(
    emit: &mut Emitter<'_, '_>,
    head: Type,
    source: Type,
    span: Span,
) -> Type {
    let mut extra = emit.store.free_variables(&[head, source]);
    extra.drain(..emit.store.free_variables(&[head]).len().min(extra.len()));
    extra.retain(|var| !emit.store.scopes[emit.scope].skolems.contains(var));
    let general = emit.store.forall(&extra, &[], source);
    match emit.store.as_scheme(general) {
        Some(scheme) if !extra.is_empty() => {
            emit.skolemise_scheme(scheme, span, ScopeKind::Polytype).1
        }
        _ => source,
    }
}

/// `op = coerce op`, under the variables and the context of `to`.
fn call_and_coerce(emit: &mut Emitter<'_, '_>, name: ValueId, [from, to]: [Type; 2], span: Span) {
    let [Some(lent), Some(own)] = [from, to].map(|it| emit.store.as_scheme(it)) else {
        return want_coercible(emit, name, [from, to], span);
    };
    let (skolems, to) = emit.skolemise_scheme(own, span, ScopeKind::Method(name, to));
    let from = emit.store.substitute(&emit.store.copy(lent.vars), &skolems, lent.body);
    let actual = emit.instantiate_scheme(lent, span, Need::Borrowed(name));
    let expected = Expectation { ty: from, why: Why::Method(name, span) };
    emit.unify(span, Subject::Definition(name), actual, expected);
    want_coercible(emit, name, [from, to], span);
}

fn want_coercible(emit: &mut Emitter<'_, '_>, name: ValueId, [from, to]: [Type; 2], span: Span) {
    let constraint = emit.store.intrinsic(Intrinsic::Coercible, &[Type::TYPE, from, to]);
    emit.want(constraint, span, Need::Borrowed(name));
}
