//! Deriving `Generic` and `Generic1`, which adds an equation of `Rep` or `Rep1`.
//!
//! ```text
//! data T a = A | B Int a      Rep (T a) = D1 _ (C1 _ U1 :+: C1 _ (S1 _ (Rec0 Int) :*: S1 _ (Rec0 a)))
//!                             Rep1 T    = D1 _ (C1 _ U1 :+: C1 _ (S1 _ (Rec0 Int) :*: S1 _ Par1))
//! ```
//!
//! Each `_` is a `Meta`, which says what the source says.

use tyfam_base::{Associativity, Fixity, Span, TypeLiteral};
use tyfam_resolve::tree::{Con, Known};
use tyfam_types::Intrinsic::{self, *};
use tyfam_types::{Flags, RigidRole, Store, TyCon, Type, Types};

use super::stock::Stock;
use crate::Globals;
use crate::decl::{Declarer, InstanceType};
use crate::emit::Emitter;
use crate::globals::{Constructor, DataId};
use crate::result::{Checks, DerivingFault, Expectation, Misuse, Need, ScopeKind, Why};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Generic {
    Type,
    /// `Generic1`, which knows where the last parameter is.
    Container,
}

/// A `Rep` has no place for a context or a `forall`.
pub(super) fn check(
    store: &Store,
    class: TyCon,
    constructor: &Constructor,
) -> Result<(), DerivingFault> {
    if constructor.is_vanilla()
        && !constructor.fields.iter().any(|&it| store.has(it, Flags::FORALL))
    {
        return Ok(());
    }
    Err(DerivingFault::NoRep { class, constructor: constructor.name })
}

/// `[f, g, h]` for the field `f (g (h element))`, and `None` for one without the element.
fn layers(store: &mut Store, field: Type, element: Type) -> Result<Option<Types>, Misuse> {
    let (mut ty, mut layers) = (store.resolve(field), Types::new());
    if !store.mentions(ty, element) {
        return Ok(None);
    }
    while ty != element {
        let parts = store.split_app(ty).filter(|it| !store.mentions(it.0, element));
        let (layer, content) = parts.ok_or(Misuse::NotLast)?;
        layers.push(layer);
        ty = content;
    }
    Ok(Some(layers))
}

/// `from1` maps over each layer of a field but the innermost.
pub(super) fn containers(store: &mut Store, constructor: &Constructor) -> Result<Types, Misuse> {
    let last = store.split_app(constructor.parent).map(|it| store.resolve(it.1));
    let element = last.filter(|&it| store.is_variable(it)).ok_or(Misuse::Constrained)?;
    let mut found = Types::new();
    for &field in &constructor.fields {
        found.extend(
            layers(store, field, element)?.into_iter().flat_map(|it| it.into_iter().rev().skip(1)),
        );
    }
    Ok(found)
}

/// What `Generic1 target` needs of `constructor`.
pub(super) fn want(
    emit: &mut Emitter<'_, '_>,
    globals: &Globals<'_>,
    target: Type,
    constructor: &Constructor,
    span: Span,
) {
    let mut containers = containers(emit.store, constructor).unwrap_or_default();
    let kind = emit.store.kind_of(target);
    let Some((kind, _)) = emit.store.split_function(kind).filter(|_| !containers.is_empty()) else {
        return;
    };
    emit.open_scope(span, ScopeKind::Polytype);
    let element = emit.store.new_rigid(None, kind, emit.level, RigidRole::Inferred);
    emit.assume(&[element], &[]);
    let value = Expectation { ty: emit.store.apply(target, element), why: Why::Context };
    emit.match_constructor(constructor, value, span, &mut containers);
    for container in containers {
        let constraint = globals.known_constraint(emit.store, Known::Functor, container);
        emit.want(constraint, span, Need::Derived(constructor.name));
    }
}

impl Declarer<'_, '_> {
    pub(super) fn add_rep(
        &mut self,
        family: TyCon,
        instance: &InstanceType,
        (stock, data): (Stock, DataId),
        span: Span,
    ) -> Checks {
        let args = self.store.copy(self.store.children(instance.head));
        let whole = self.saturate(*args.last().expect("the class has a parameter"));
        let element =
            self.store.split_app(whole).filter(|_| stock == Stock::Generic(Generic::Container));
        let mut constructors = Vec::new();
        for con in self.globals.data.types[data].constructors.clone() {
            let mut it = self.globals.constructor(con).expect("the strategy has seen it").clone();
            it.fields = self.at_target(&it, [it.parent, whole], &it.fields);
            constructors.push((con, it));
        }
        let (element, kind) =
            element.map_or((None, Type::TYPE), |it| (Some(it.1), self.store.kind_of(it.1)));
        let rep = Rep { globals: self.globals, store: self.store, element, kind }
            .data_type(data, &constructors);
        let (vars, rep) = (self.store.free_variables(&args), self.store.resolve(rep));
        self.add_equation(family, &vars, &args, rep, span)
    }
}

/// Builds a type of kind `kind -> Type`.
struct Rep<'r, 'a> {
    globals: &'r Globals<'a>,
    store: &'r mut Store,
    /// The last parameter, for `Generic1`.
    element: Option<Type>,
    kind: Type,
}

impl Rep<'_, '_> {
    fn data_type(&mut self, data: DataId, constructors: &[(Con, Constructor)]) -> Type {
        let con = self.globals.data.types[data].con;
        let (module, package) = self.globals.home(self.store, data);
        let [name, module, package] = [self.store.tycon_name(con), module, package]
            .map(str::to_owned)
            .map(|it| self.symbol(it));
        let is_newtype = self.flag(constructors.iter().any(|it| it.1.is_newtype));
        let meta = self.store.intrinsic(MetaData, &[name, module, package, is_newtype]);
        let parts: Types =
            constructors.iter().map(|(con, it)| self.constructor(*con, it)).collect();
        let sum = self.balanced(Sum, V1, &parts);
        self.described(D, meta, sum)
    }

    fn constructor(&mut self, con: Con, constructor: &Constructor) -> Type {
        let name = self.symbol(self.store.names.text(constructor.name).to_owned());
        let fixity = match con {
            Con::Declared(id) if constructor.is_infix => self.infix(
                self.globals
                    .types
                    .constructor_fixities
                    .get(&id)
                    .copied()
                    .unwrap_or(Fixity::DEFAULT),
            ),
            _ => self.store.intrinsic(PrefixI, &[]),
        };
        let is_record = self.flag(!constructor.labels.is_empty());
        let meta = self.store.intrinsic(MetaCons, &[name, fixity, is_record]);
        let parts: Types =
            (0..constructor.fields.len()).map(|at| self.selector(constructor, at)).collect();
        let product = self.balanced(Product, U1, &parts);
        self.described(C, meta, product)
    }

    fn infix(&mut self, Fixity { associativity, precedence }: Fixity) -> Type {
        let side = match associativity {
            Associativity::Left => LeftAssociative,
            Associativity::Right => RightAssociative,
            Associativity::None => NotAssociative,
        };
        let args = [
            self.store.intrinsic(side, &[]),
            self.store.literal(TypeLiteral::Natural(precedence.into())),
        ];
        self.store.intrinsic(InfixI, &args)
    }

    fn selector(&mut self, constructor: &Constructor, at: usize) -> Type {
        let kind = self.store.intrinsic(Symbol, &[]);
        let name = match constructor.labels.get(at) {
            Some(&label) => {
                let name = self.symbol(
                    self.store.names.text(self.globals.names.values[label].name).to_owned(),
                );
                self.store.intrinsic(Just, &[kind, name])
            }
            None => self.store.intrinsic(Nothing, &[kind]),
        };
        let has = |positions: &[usize]| positions.binary_search(&at).is_ok();
        let [unpacked, written, decided] = [
            NoSourceUnpackedness,
            if has(&constructor.banged) { SourceStrict } else { NoSourceStrictness },
            if has(&constructor.strict) { DecidedStrict } else { DecidedLazy },
        ]
        .map(|it| self.store.intrinsic(it, &[]));
        let meta = self.store.intrinsic(MetaSel, &[name, unpacked, written, decided]);
        let field = self.field(constructor.fields[at]);
        self.described(S, meta, field)
    }

    fn field(&mut self, ty: Type) -> Type {
        let Some(mut layers) = self.element.and_then(|it| layers(self.store, ty, it).ok()?) else {
            let tag = self.store.intrinsic(R, &[]);
            return self.store.intrinsic(K1, &[self.kind, tag, ty]);
        };
        let Some(innermost) = layers.pop() else { return self.store.intrinsic(Par1, &[]) };
        let innermost = self.store.intrinsic(Rec1, &[self.kind, innermost]);
        let compose =
            |inner, outer| self.store.intrinsic(Compose, &[Type::TYPE, self.kind, outer, inner]);
        layers.into_iter().rfold(innermost, compose)
    }

    fn balanced(&mut self, operator: Intrinsic, unit: Intrinsic, parts: &[Type]) -> Type {
        match parts {
            [] => self.store.intrinsic(unit, &[self.kind]),
            &[only] => only,
            _ => {
                let (left, right) = parts.split_at(parts.len() / 2);
                let [left, right] = [left, right].map(|it| self.balanced(operator, unit, it));
                self.store.intrinsic(operator, &[self.kind, left, right])
            }
        }
    }

    fn described(&mut self, tag: Intrinsic, meta: Type, content: Type) -> Type {
        let tag = self.store.intrinsic(tag, &[]);
        self.store.intrinsic(M1, &[self.kind, tag, meta, content])
    }

    fn symbol(&mut self, text: String) -> Type {
        self.store.literal(TypeLiteral::Symbol(text.into()))
    }

    fn flag(&mut self, value: bool) -> Type {
        self.store.intrinsic(if value { True } else { False }, &[])
    }
}
