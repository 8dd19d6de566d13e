//! The classes that have a recipe: what each needs of the constructors, and of their fields.

use tyfam_base::Span;
use tyfam_resolve::tree::Extension;
use tyfam_types::{Store, TyCon, Type, Types};

use super::functorial::Functorial;
use super::generic::{self, Generic};
use super::head::Head;
use super::{Form, Goal};
use crate::Globals;
use crate::decl::Declarer;
use crate::emit::Emitter;
use crate::globals::{Constructor, DataId};
use crate::result::{Checks, DerivingFault, Expectation, Misuse, Need, Obstacle, Subject, Why};

/// What the methods of a class do with a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stock {
    /// `Eq` and `Ord` match two values and compare their fields.
    Comparison,
    Show,
    Read,
    Enum,
    Bounded,
    /// It compares too, but needs the shape that `Bounded` does.
    Ix,
    Functorial(Functorial),
    Generic(Generic),
}

impl Stock {
    pub(super) fn of(globals: &Globals<'_>, store: &Store, class: TyCon) -> Option<Stock> {
        Some(match Some(store.tycon_name(class)).filter(|_| globals.is_builtin(class))? {
            "Eq" | "Ord" => Stock::Comparison,
            "Show" => Stock::Show,
            "Read" => Stock::Read,
            "Enum" => Stock::Enum,
            "Bounded" => Stock::Bounded,
            "Ix" => Stock::Ix,
            "Functor" => Stock::Functorial(Functorial::Functor),
            "Foldable" => Stock::Functorial(Functorial::Foldable),
            "Traversable" => Stock::Functorial(Functorial::Traversable),
            "Generic" => Stock::Generic(Generic::Type),
            "Generic1" => Stock::Generic(Generic::Container),
            _ => return None,
        })
    }

    pub(super) fn extension(self) -> Option<Extension> {
        match self {
            Stock::Functorial(how) => Some(how.extension()),
            Stock::Generic(_) => Some(Extension::DeriveGeneric),
            _ => None,
        }
    }

    /// Whether a newtype would rather have the instance of its field.
    pub(super) fn yields_to_newtype(self) -> bool {
        matches!(self, Stock::Enum | Stock::Functorial(Functorial::Functor | Functorial::Foldable))
    }

    /// The types in the fields of `constructor` that the methods must map over.
    fn containers(self, store: &mut Store, constructor: &Constructor) -> Result<Types, Misuse> {
        match self {
            Stock::Functorial(how) => how.containers(store, constructor),
            Stock::Generic(Generic::Container) => generic::containers(store, constructor),
            _ => Ok(Types::new()),
        }
    }

    /// What the methods of the instance `head` need of each constructor of `data`.
    pub(super) fn want(
        self,
        emit: &mut Emitter<'_, '_>,
        globals: &Globals<'_>,
        (head, data): (Type, DataId),
        goal: Goal,
        span: Span,
    ) {
        let Some((class, target)) = emit.store.split_app(head) else { return };
        for constructor in globals.constructors_of(data).unwrap_or_default() {
            emit.scoped(|emit| match self {
                Stock::Functorial(how) => how.want(emit, (class, target), constructor, goal, span),
                Stock::Generic(Generic::Type) => {}
                Stock::Generic(Generic::Container) => {
                    generic::want(emit, globals, target, constructor, span)
                }
                _ => {
                    let target = Expectation { ty: target, why: Why::Context };
                    for field in derived_fields(emit, self, constructor, target, span) {
                        let constraint = emit.store.apply(class, field);
                        emit.want(constraint, span, Need::Derived(constructor.name));
                    }
                }
            });
        }
    }
}

fn derived_fields(
    emit: &mut Emitter<'_, '_>,
    how: Stock,
    constructor: &Constructor,
    target: Expectation,
    span: Span,
) -> Types {
    let mut fields = constructor.fields.clone();
    if matches!(how, Stock::Read | Stock::Bounded) {
        let built = emit.construct(constructor, span, &mut fields);
        emit.unify(span, Subject::Call(constructor.name, fields.len() as u32), built, target);
        return fields;
    }
    emit.match_constructor(constructor, target, span, &mut fields);
    if matches!(how, Stock::Comparison | Stock::Ix) && !constructor.existentials().is_empty() {
        let mut others = constructor.fields.clone();
        emit.match_constructor(constructor, target, span, &mut others);
        for (&ty, other) in fields.iter().zip(others) {
            emit.unify(
                span,
                Subject::Expression,
                other,
                Expectation { ty, why: Why::Component(constructor.name) },
            );
        }
    }
    fields
}

impl Declarer<'_, '_> {
    /// The data type of `head`, if its constructors have the shape that the recipe needs.
    pub(super) fn check_stock(
        &mut self,
        head: &Head,
        stock: Stock,
    ) -> Result<DataId, DerivingFault> {
        let target = self.store.split_app(head.ty.head).map_or(head.ty.head, |it| it.1);
        let (class, data) =
            (head.class, head.data.ok_or(DerivingFault::UnknownConstructors(target))?);
        let constructors = self.globals.constructors_of(data).unwrap_or_default();
        let is_plain = |it: &&Constructor| it.fields.is_empty() && it.is_vanilla();
        let is_enumeration = !constructors.is_empty() && constructors.iter().all(is_plain);
        match stock {
            Stock::Enum if !is_enumeration => return Err(DerivingFault::NotAnEnumeration),
            Stock::Bounded | Stock::Ix if !is_enumeration && constructors.len() != 1 => {
                return Err(DerivingFault::NotBounded(class));
            }
            Stock::Generic(_) => {
                constructors.iter().try_for_each(|it| generic::check(self.store, class, it))?
            }
            _ => {}
        }
        for constructor in &constructors {
            let misused =
                |misuse| DerivingFault::Misused { class, constructor: constructor.name, misuse };
            stock.containers(self.store, constructor).map_err(misused)?;
        }
        // A context can be inferred only for the data types of Haskell 2010.
        let may_be_empty = stock.extension().is_some()
            || self.globals.extensions.has(Extension::EmptyDataDeriving);
        match constructors.iter().find(|it| !it.is_vanilla()) {
            _ if head.form == Form::Standalone => Ok(data),
            Some(fancy) => Err(DerivingFault::FancyConstructor(fancy.name)),
            None if constructors.is_empty() && !may_be_empty => Err(DerivingFault::NoConstructors),
            None => Ok(data),
        }
    }

    /// Elements have the kind `Type`, which may settle kind variables. So `Compose` is a `Functor`
    /// only where its `f` and `g` have the kind `Type -> Type`.
    pub(super) fn settle_container_kinds(
        &mut self,
        head: &mut Head,
        stock: Stock,
        data: DataId,
    ) -> Checks {
        let Some((_, target)) =
            self.store.split_app(head.ty.head).filter(|_| stock.extension().is_some())
        else {
            return Ok(());
        };
        let (whole, unary) = (self.saturate(target), self.store.function(Type::TYPE, Type::TYPE));
        let mut equal = Vec::new();
        for constructor in self.globals.constructors_of(data).unwrap_or_default() {
            let containers = stock.containers(self.store, constructor).unwrap_or_default();
            let mut types = Types::from_elem(constructor.parent, 1);
            for container in containers {
                let container = super::functorial::unquantified(self.store, container);
                types.extend(container.map(|it| self.store.kind_of(it)));
            }
            self.store.refresh(&constructor.vars, &mut types, self.level);
            equal.push([types[0], whole]);
            equal.extend(types[1..].iter().map(|&kind| [kind, unary]));
        }
        match self.specialise(head, &equal) {
            true => Ok(()),
            false => self.reject(
                head.span,
                DerivingFault::NotDerivable(head.class, Obstacle::ContainerKind),
            ),
        }
    }
}
