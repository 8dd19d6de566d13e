//! Reads a small part of the language straight into a store. Everything has kind `Type`.
//!
//! Constructors need no declaration. Among wanteds, `{ a ?x . givens |- wanteds }` is an implication
//! that binds the skolem `a` and the flexible variable `?x`. `theories` adds literals and more declarations.

mod theories;

use std::collections::{BTreeMap, BTreeSet};

use tyfam_base::Overlap;
use tyfam_types::{
    Class, Constraints, FlexRole, Implication, Level, Notation, OpenStore, Openness, Origin,
    RigidRole, ScopeId, Sort, TyCon, TyConInfo, Type, deep,
};

pub type Constructors = BTreeMap<String, TyCon>;

pub struct Reader<'a> {
    store: &'a mut OpenStore,
    constructors: &'a mut Constructors,
    /// Last first.
    tokens: Vec<&'a str>,
    pub variables: BTreeMap<&'a str, Type>,
}

fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    loop {
        text = text.trim_start();
        if text.is_empty() {
            tokens.reverse();
            return tokens;
        }
        let end = text.find(|c: char| c.is_whitespace() || "()[]{},".contains(c));
        let (token, rest) = text.split_at(end.unwrap_or(text.len()).max(1));
        tokens.push(token);
        text = rest;
    }
}

fn is_variable(token: &str) -> bool {
    token.starts_with(|c: char| c == '?' || c.is_lowercase()) && token != "where"
}

fn is_constructor(token: &str) -> bool {
    token.starts_with(char::is_uppercase)
}

impl<'a> Reader<'a> {
    pub fn new(
        store: &'a mut OpenStore,
        constructors: &'a mut Constructors,
        text: &'a str,
    ) -> Self {
        Reader { store, constructors, tokens: tokens(text), variables: BTreeMap::new() }
    }

    /// A family, an equation, a class or an instance.
    pub fn declaration(&mut self) {
        if self.theory_declaration() {
            assert!(self.tokens.is_empty(), "unread: {:?}", self.tokens);
        } else if self.eat("class") {
            self.class();
        } else if self.eat("instance") {
            let overlap = Overlap::ALL.into_iter().find(|it| self.eat(it.name()));
            let (vars, context) = (self.bind_all(Level::OUTERMOST), self.context());
            let head = self.ty();
            let id = self.store.add_instance(&vars, &context, head);
            self.store.define().axioms.instances[id].overlap = overlap;
        } else if self.eat("type") && self.eat("family") {
            self.family();
        } else {
            self.eat("instance");
            self.equation();
        }
    }

    fn family(&mut self) {
        let name = self.next();
        let family = self.declare(name, Sort::Family);
        self.store.define().tycons[family].arity =
            self.tokens.iter().filter(|it| is_variable(it)).count();
        if self.tokens.contains(&"where") {
            self.store.define().axioms.families.entry(family).openness = Openness::Closed;
        }
    }

    fn equation(&mut self) {
        let vars = self.bind_all(Level::OUTERMOST);
        let name = self.next();
        let args = self.atoms();
        self.expect("=");
        let rhs = self.ty();
        self.store.add_equation(self.constructors[name], &vars, &args, rhs);
    }

    fn class(&mut self) {
        self.bind_all(Level::OUTERMOST);
        let implies_equality = self.tokens.contains(&"~");
        let superclasses = self.context();
        let name = self.next();
        let (class, params) = (self.declare(name, Sort::Class), self.atoms());
        *self.store.define().axioms.classes.entry(class) =
            Class { params, superclasses, implies_equality, ..Class::default() };
    }

    fn context(&mut self) -> Vec<Type> {
        if self.tokens.contains(&"=>") { self.constraints_until("=>") } else { Vec::new() }
    }

    /// `givens |- wanteds`, in a new scope.
    pub fn query(&mut self) -> Implication {
        let scope = self.store.new_scope(ScopeId::OUTERMOST);
        self.bind_all(self.store.scopes[scope].level);
        let query = self.entailment(scope);
        assert!(self.tokens.is_empty(), "unread: {:?}", self.tokens);
        query
    }

    fn entailment(&mut self, scope: ScopeId) -> Implication {
        for given in self.constraints_until("|-") {
            self.store.add_given(scope, given);
        }
        let mut wanteds = Constraints::default();
        while !self.tokens.is_empty() && !self.eat("}") {
            if self.eat("{") {
                wanteds.implications.push(deep(|| self.implication(scope)));
            } else {
                let constraint = self.constraint();
                let predicate = self.store.predicate(constraint);
                wanteds.simple.push(self.store.new_wanted(predicate, scope, Origin::NONE));
            }
            self.eat(",");
        }
        Implication::new(scope, wanteds)
    }

    fn implication(&mut self, parent: ScopeId) -> Implication {
        let scope = self.store.new_scope(parent);
        let level = self.store.scopes[scope].level;
        while !self.eat(".") {
            let name = self.next();
            let var = self.bind(name, level, level);
            if !name.starts_with('?') {
                self.store.scopes[scope].skolems.push(var);
            }
        }
        self.entailment(scope)
    }

    /// In alphabetical order, so that renaming variables changes their ages.
    fn bind_all(&mut self, flexible_level: Level) -> Vec<Type> {
        let names: BTreeSet<_> = self.tokens.iter().copied().filter(|it| is_variable(it)).collect();
        names.into_iter().map(|name| self.bind(name, Level::OUTERMOST, flexible_level)).collect()
    }

    fn bind(&mut self, name: &'a str, rigid_level: Level, flexible_level: Level) -> Type {
        let symbol = Some(self.store.names.intern(name.trim_start_matches('?')));
        let kind = self.kind_of_variable(name);
        let var = if name.starts_with('?') {
            self.store.new_flex(kind, flexible_level, FlexRole::Unknown(symbol))
        } else {
            self.store.new_rigid(symbol, kind, rigid_level, RigidRole::Specified)
        };
        self.variables.insert(name, var);
        var
    }

    fn constraints_until(&mut self, end: &str) -> Vec<Type> {
        let mut constraints = Vec::new();
        while !self.eat(end) {
            constraints.push(self.constraint());
            self.eat(",");
        }
        constraints
    }

    fn constraint(&mut self) -> Type {
        let lhs = self.ty();
        if !self.eat("~") {
            return lhs;
        }
        let rhs = self.ty();
        self.store.equality(lhs, rhs)
    }

    fn ty(&mut self) -> Type {
        let known = self.tokens.last().and_then(|&name| self.constructors.get(name)).copied();
        let (head, args) = match known.filter(|&con| self.store.tycons[con].sort == Sort::Family) {
            Some(family) => {
                self.next();
                let mut args = self.atoms();
                let extra = args.split_off(self.store.tycons[family].arity);
                (self.store.family(family, &args), extra)
            }
            None => (self.atom().expect("a type"), self.atoms()),
        };
        args.into_iter().fold(head, |function, argument| self.store.apply(function, argument))
    }

    fn atoms(&mut self) -> Vec<Type> {
        std::iter::from_fn(|| deep(|| self.atom())).collect()
    }

    fn atom(&mut self) -> Option<Type> {
        let token = *self.tokens.last()?;
        if self.eat("[") {
            if self.eat("]") {
                return Some(self.store.con(TyCon::LIST, &[]));
            }
            let element = self.ty();
            self.expect("]");
            Some(self.store.list(element))
        } else if self.eat("(") {
            let parts = self.constraints_until(")");
            Some(if let [only] = parts[..] { only } else { self.tuple(&parts) })
        } else if is_variable(token) && self.eat(token) {
            Some(self.variables[token])
        } else if is_constructor(token) && self.eat(token) {
            let known = self.constructors.get(token).copied();
            let con = known.unwrap_or_else(|| self.declare(token, Sort::Data));
            Some(self.store.con(con, &[]))
        } else {
            self.literal()
        }
    }

    fn tuple(&mut self, parts: &[Type]) -> Type {
        let is_constraint = parts.iter().any(|&part| self.store.kind_of(part) == Type::CONSTRAINT);
        let notation = if is_constraint { Notation::ConstraintTuple } else { Notation::Tuple };
        let con = self.store.declare_tuple(notation, parts.len());
        self.store.con(con, parts)
    }

    fn declare(&mut self, name: &str, sort: Sort) -> TyCon {
        let kind = if sort == Sort::Class { Type::CONSTRAINT } else { Type::TYPE };
        let info = TyConInfo::new(self.store.names.intern(name), sort, kind);
        let con = self.store.define().tycons.push(info);
        self.constructors.insert(name.to_owned(), con);
        con
    }

    fn next(&mut self) -> &'a str {
        self.tokens.pop().expect("more text")
    }

    fn eat(&mut self, token: &str) -> bool {
        self.tokens.pop_if(|next| *next == token).is_some()
    }

    fn expect(&mut self, token: &str) {
        assert_eq!(self.next(), token);
    }
}
