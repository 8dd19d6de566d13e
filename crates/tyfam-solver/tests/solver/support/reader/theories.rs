//! What the theories add to the reader.
//!
//! ```text
//! import theories            declares the intrinsics under their Rust names: `Add 2 ?x:Nat`
//! dependency C 0 -> 1        by the positions of the parameters, and before any instance
//! injective F 0
//! role T nominal phantom
//! newtype N a = [a]          or `hidden N a = [a]`, if its constructor is not in scope
//! ```
//!
//! A variable may end in its kind, and a kind argument is written: `Coercible * a b`.

use tyfam_base::{Intrinsic, Role, TypeLiteral};
use tyfam_types::{Dependency, Level, Sort, TyCon, Type};

use super::Reader;

impl Reader<'_> {
    /// Reads one of the declarations above, if that is what comes.
    pub(super) fn theory_declaration(&mut self) -> bool {
        if self.eat("import") {
            self.expect("theories");
            self.intrinsics();
        } else if self.eat("dependency") {
            let (class, from) = (self.constructor(), self.positions());
            self.expect("->");
            let to = self.positions();
            let class = self.store.define().axioms.classes.entry(class);
            class.dependencies.push(Dependency { from, to });
            class.has_dependency = true;
        } else if self.eat("injective") {
            let (family, positions) = (self.constructor(), self.positions());
            self.store.define().axioms.families.entry(family).injective = positions;
        } else if self.eat("role") {
            let con = self.constructor();
            let roles = std::iter::from_fn(|| Role::ALL.into_iter().find(|it| self.eat(it.name())));
            let roles = roles.collect();
            *self.store.define().axioms.roles.entry(con) = roles;
        } else if let Some(keyword) = ["newtype", "hidden"].into_iter().find(|it| self.eat(it)) {
            self.newtype(keyword == "newtype");
        } else {
            return false;
        }
        true
    }

    fn intrinsics(&mut self) {
        use Intrinsic::*;
        for intrinsic in [Nat, Symbol, True, False, Less, Equal, Greater] {
            self.intrinsic(intrinsic, Sort::Data);
        }
        for class in [KnownNat, KnownSymbol, Coercible, Typeable] {
            let class = self.intrinsic(class, Sort::Class);
            self.store.define().axioms.classes.entry(class);
        }
        let [nat, symbol] = [Nat, Symbol].map(|it| self.store.intrinsic(it, &[]));
        for (families, kind) in [
            (&[Add, Subtract, Multiply, Power, Div, Mod, Log2][..], nat),
            (&[AtMost, CmpNat, CmpSymbol], Type::TYPE),
            (&[AppendSymbol], symbol),
        ] {
            for &family in families {
                let con = self.intrinsic(family, Sort::Family);
                let info = &mut self.store.define().tycons[con];
                (info.kind, info.arity) = (kind, if family == Log2 { 1 } else { 2 });
            }
        }
    }

    fn intrinsic(&mut self, intrinsic: Intrinsic, sort: Sort) -> TyCon {
        let con = self.declare(&format!("{intrinsic:?}"), sort);
        self.store.declare_intrinsic(intrinsic, con);
        con
    }

    fn newtype(&mut self, is_in_scope: bool) {
        let vars = self.bind_all(Level::OUTERMOST);
        let con = self.constructor();
        let params = self.atoms();
        self.expect("=");
        let (newtype, field) = (self.store.con(con, &params), self.ty());
        let head = self.store.intrinsic(Intrinsic::Coercible, &[Type::TYPE, newtype, field]);
        let id = self.store.add_instance(&vars, &[], head);
        let axioms = &mut self.store.define().axioms;
        axioms.newtypes.entry(con).push(id);
        std::sync::Arc::make_mut(&mut axioms.licence.unwraps).extend(is_in_scope.then_some(id));
    }

    fn constructor(&mut self) -> TyCon {
        let name = self.next();
        self.constructors.get(name).copied().unwrap_or_else(|| self.declare(name, Sort::Data))
    }

    fn positions(&mut self) -> Vec<usize> {
        let position = || self.tokens.pop_if(|it| it.parse::<usize>().is_ok())?.parse().ok();
        std::iter::from_fn(position).collect()
    }

    pub(super) fn kind_of_variable(&mut self, name: &str) -> Type {
        name.split_once(':').map_or(Type::TYPE, |it| self.store.con(self.constructors[it.1], &[]))
    }

    /// A numeral, a string without spaces, or `*`.
    pub(super) fn literal(&mut self) -> Option<Type> {
        let token = *self.tokens.last()?;
        let literal = match token.strip_prefix('"') {
            _ if self.eat("*") => return Some(Type::TYPE),
            Some(rest) => TypeLiteral::Symbol(rest.strip_suffix('"')?.into()),
            None => TypeLiteral::Natural(token.parse::<u128>().ok()?.into()),
        };
        self.next();
        Some(self.store.literal(literal))
    }
}
