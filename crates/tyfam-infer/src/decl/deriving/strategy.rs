//! Which strategy derives an instance. Where none is stated, it is the first of these that applies:
//!
//! 1. `newtype`, under `GeneralizedNewtypeDeriving` without `DeriveAnyClass`, unless the class shows
//!    the constructor, as `Show` does, or has a recipe that comes to the same, as `Eq` does;
//! 2. `stock`, if the class has a recipe; or `newtype` after all, if the recipe does not fit;
//! 3. `anyclass`, under `DeriveAnyClass`.

use tyfam_resolve::tree::{Extension, Strategy};
use tyfam_types::Type;

use super::Derived;
use super::head::Head;
use super::stock::Stock;
use crate::decl::Declarer;
use crate::result::{Checks, DerivingFault, Fault, FaultKind, Obstacle};

const NEWTYPE: Extension = Extension::GeneralizedNewtypeDeriving;

impl Declarer<'_, '_> {
    pub(super) fn choose_strategy(&mut self, head: &Head, stated: Strategy<'_>) -> Checks<Derived> {
        let Head { class, span, .. } = *head;
        if head.data.is_some_and(|it| self.globals.constructors_of(it).is_none()) {
            return Err(self.faults.skip());
        }
        let stock = Stock::of(self.globals, self.store, class);
        let source = match (stated, stock) {
            (Strategy::Unstated, _) => return self.default_strategy(head, stock),
            (Strategy::Stock, Some(stock)) => return self.by_stock(head, stock),
            (Strategy::Stock, None) => Err(Obstacle::NoRecipe),
            (Strategy::Anyclass, _) => {
                self.require(Extension::DeriveAnyClass, head)?;
                return Ok(Derived::Anyclass);
            }
            (Strategy::Newtype, _) => {
                self.require(NEWTYPE, head)?;
                self.newtype_field(head)
            }
            (Strategy::Via(_), _) => Ok(head.via.expect("the head has the type after `via`")),
        };
        match source {
            Ok(source) => self.by_coercion(head, source),
            Err(obstacle) => self.reject(span, DerivingFault::NotDerivable(class, obstacle)),
        }
    }

    fn default_strategy(&mut self, head: &Head, stock: Option<Stock>) -> Checks<Derived> {
        let extensions = self.globals.extensions;
        let (by_newtype, by_anyclass) =
            (extensions.has(NEWTYPE), extensions.has(Extension::DeriveAnyClass));
        // No recipe applies to `f a`.
        let target = self.store.split_app(head.ty.head).and_then(|it| self.store.head_of(it.1));
        let Some(stock) = stock.filter(|_| target.is_some() || !by_anyclass) else {
            let obstacle = match self.newtype_field(head) {
                _ if by_anyclass => return Ok(Derived::Anyclass),
                Ok(field) => {
                    return self
                        .require(NEWTYPE, head)
                        .and_then(|()| self.by_coercion(head, field));
                }
                Err(Obstacle::NotANewtype | Obstacle::Nullary) => Obstacle::NoStrategy,
                Err(obstacle) => obstacle,
            };
            return self.reject(head.span, DerivingFault::NotDerivable(head.class, obstacle));
        };
        if by_newtype
            && stock.yields_to_newtype()
            && let Ok(field) = self.newtype_field(head)
            && !(by_anyclass
                && stock.extension().is_none_or(|it| extensions.has(it))
                && self.check_stock(head, stock).is_ok())
        {
            return self.by_coercion(head, field);
        }
        self.by_stock(head, stock)
    }

    fn by_stock(&mut self, head: &Head, stock: Stock) -> Checks<Derived> {
        let data = self.check_stock(head, stock).or_else(|fault| self.reject(head.span, fault))?;
        stock.extension().into_iter().try_for_each(|it| self.require(it, head))?;
        Ok(Derived::Stock(stock, data))
    }

    fn by_coercion(&mut self, head: &Head, source: Type) -> Checks<Derived> {
        match self.unborrowable_family(head.class) {
            Some(obstacle) => {
                self.reject(head.span, DerivingFault::NotDerivable(head.class, obstacle))
            }
            None => Ok(Derived::Coerced(source, head.form)),
        }
    }

    /// Only the first class that lacks an extension is an error.
    fn require(&mut self, extension: Extension, head: &Head) -> Checks {
        let is_same = |it: &Fault| matches!(it.kind, FaultKind::Deriving(DerivingFault::Needs(_, other)) if other == extension);
        match self.globals.extensions.has(extension) {
            true => Ok(()),
            false if self.faults.found.iter().any(is_same) => Err(self.faults.skip()),
            false => self.reject(head.span, DerivingFault::Needs(head.class, extension)),
        }
    }
}
