//! A small program that each test adds to.

use std::cell::RefCell;

use tyfam_base::{Interner, Symbol};
use tyfam_kernel::Kernel;

use super::*;

pub type Verdict = Result<(), Fault>;

/// Its methods take `&self`, so that calls can nest as the Core does.
pub struct World {
    pub program: RefCell<Program>,
    /// What is in scope for the next term or proof.
    assumed: RefCell<Vec<Binder>>,
    name: Symbol,
    pub int: Type,
    pub bool: Type,
    /// Two variables of kind `Type`, and one of kind `Type -> Type`.
    pub a: Type,
    pub b: Type,
    pub f: Type,
}

pub fn world() -> World {
    let (program, assumed, name, ty) =
        (RefCell::default(), RefCell::default(), Interner::default().intern("x"), Type::TYPE);
    let mut w = World { program, assumed, name, int: ty, bool: ty, a: ty, b: ty, f: ty };
    let k = w.type_var(ty);
    let equality = w.forall(&[k], w.function(k, w.function(k, Type::CONSTRAINT)));
    for kind in [ty, ty, w.kind(2, ty), w.kind(1, ty), equality] {
        w.data(kind);
    }
    (w.int, w.bool) = (w.data(ty), w.data(ty));
    [w.a, w.b, w.f] = [ty, ty, w.kind(1, ty)].map(|kind| w.assume_type(kind));
    w.program.get_mut().imports.entry(ModuleId::nth(0));
    w
}

/// Types.
impl World {
    pub fn make(&self, shape: Shape) -> Type {
        self.program.borrow_mut().types.make(shape)
    }

    pub fn app(&self, function: Type, arguments: &[Type]) -> Type {
        self.program.borrow_mut().types.apply(function, arguments)
    }

    pub fn list(&self, element: Type) -> Type {
        self.app(Type::LIST, &[element])
    }

    pub fn function(&self, parameter: Type, result: Type) -> Type {
        self.app(Type::ARROW, &[parameter, result])
    }

    /// `Type -> .. -> result`
    pub fn kind(&self, arity: usize, result: Type) -> Type {
        (0..arity).fold(result, |kind, _| self.function(Type::TYPE, kind))
    }

    /// Of a `left` whose kind is `Type`.
    pub fn equality(&self, left: Type, right: Type) -> Type {
        self.app(Type::EQUALITY, &[Type::TYPE, left, right])
    }

    pub fn call(&self, family: TyCon, arguments: &[Type]) -> Type {
        self.program.borrow_mut().types.family(family, arguments)
    }

    pub fn type_var(&self, kind: Type) -> Type {
        let var = self.program.borrow_mut().types.vars.push(TyVarInfo { name: None, kind });
        self.make(Shape::Var(var))
    }

    pub fn id_of(&self, var: Type) -> TyVar {
        let Shape::Var(var) = self.program.borrow().types.shape(var) else { panic!("no variable") };
        var
    }

    pub fn forall(&self, vars: &[Type], body: Type) -> Type {
        let prefixes = Vec::from_iter(vars.iter().map(|&it| Prefix::Forall(self.id_of(it))));
        self.program.borrow_mut().types.quantify(&prefixes, body)
    }

    pub fn implies(&self, context: &[Type], body: Type) -> Type {
        context.iter().rfold(body, |body, &it| self.make(Shape::Implies(it, body)))
    }
}

/// Declarations.
impl World {
    pub fn declare(&self, sort: Sort, kind: Type) -> TyCon {
        let info =
            TyConInfo { name: self.name, kind, sort, roles: [].into(), notation: Notation::Name };
        self.program.borrow_mut().tycons.push(info)
    }

    pub fn data(&self, kind: Type) -> Type {
        self.make(Shape::Con(self.declare(Sort::Data, kind)))
    }

    pub fn class(&self, arity: usize, superclasses: &[Type]) -> Type {
        let kind = self.kind(arity, Type::CONSTRAINT);
        self.make(Shape::Con(self.declare(Sort::Class(superclasses.into()), kind)))
    }

    pub fn family(&self, arity: usize, is_closed: bool) -> TyCon {
        self.declare(Sort::Family { arity, is_closed }, self.kind(arity, Type::TYPE))
    }

    /// `forall a b. family patterns ~ rhs`
    pub fn equation(&self, family: TyCon, patterns: &[Type], rhs: Type) -> AxiomId {
        let ty = self.forall(&[self.a, self.b], self.equality(self.call(family, patterns), rhs));
        self.program.borrow_mut().axioms.push(Axiom { family, ty, module: ModuleId::nth(0) })
    }

    pub fn instance(&self, vars: &[Type], context: &[Type], head: Type) -> InstanceId {
        let ty = self.forall(vars, self.implies(context, head));
        self.program.borrow_mut().instances.push(Instance { ty, module: ModuleId::nth(0) })
    }

    pub fn constructor(&self, universals: usize, ty: Type) -> ConstructorId {
        self.program.borrow_mut().constructors.push(Constructor {
            name: self.name,
            ty,
            universals,
            is_newtype: false,
        })
    }

    pub fn variable(&self, home: Home, ty: Type) -> Var {
        self.program.borrow_mut().vars.push(Variable { name: Name::Temporary, ty, home })
    }
}

/// Proofs, terms and patterns.
impl World {
    pub fn step(&self, step: Step) -> Proof {
        self.program.borrow_mut().proofs.push(step)
    }

    pub fn refl(&self, ty: Type) -> Proof {
        self.step(Step::Refl(ty))
    }

    /// A variable for evidence that nothing binds yet, and a use of it.
    pub fn given(&self, constraint: Type) -> (Given, Proof) {
        let given = self.program.borrow_mut().givens.push(constraint);
        (given, self.step(Step::Given(given)))
    }

    /// Declares `instance context => head`, and applies it to `premises`.
    pub fn by_instance(&self, context: &[Type], head: Type, premises: &[Proof]) -> Proof {
        self.step(Step::Instance(self.instance(&[], context, head), [].into(), premises.into()))
    }

    pub fn term(&self, expr: Expr) -> Term {
        self.program.borrow_mut().terms.push(expr)
    }

    /// A variable that nothing binds yet, and a use of it.
    pub fn local(&self, ty: Type) -> (Var, Term) {
        let var = self.variable(Home::Local, ty);
        (var, self.term(Expr::Var(var)))
    }

    pub fn lambda(&self, binders: &[Binder], body: Term) -> Term {
        self.term(Expr::Lambda(binders.into(), body))
    }

    pub fn apply(&self, function: Term, arguments: &[Argument]) -> Term {
        self.term(Expr::Apply(function, arguments.into()))
    }

    pub fn case(&self, scrutinee: Term, pattern: Pattern, body: Term, result: Type) -> Term {
        self.term(Expr::Case([scrutinee].into(), [Clause::plain([pattern], body)].into(), result))
    }

    pub fn pattern(&self, pat: Pat) -> Pattern {
        self.program.borrow_mut().patterns.push(pat)
    }
}

/// Assumptions and verdicts.
impl World {
    pub fn assume_type(&self, kind: Type) -> Type {
        let var = self.type_var(kind);
        self.assumed.borrow_mut().push(Binder::Type(self.id_of(var)));
        var
    }

    pub fn assume(&self, constraint: Type) -> Proof {
        let (given, proof) = self.given(constraint);
        self.assumed.borrow_mut().push(Binder::Evidence(given));
        proof
    }

    pub fn assume_equal(&self, left: Type, right: Type) -> Proof {
        self.assume(self.equality(left, right))
    }

    pub fn assume_value(&self, ty: Type) -> Term {
        let (var, term) = self.local(ty);
        self.assumed.borrow_mut().push(Binder::Value(var));
        term
    }

    /// Checks each item in turn, with one kernel.
    pub fn items(&self, items: &[(ModuleId, Item)]) -> Vec<Verdict> {
        let program = self.program.borrow();
        let mut kernel = Kernel::new(&program);
        items.iter().map(|(module, it)| kernel.item(*module, it).map_err(|it| it.fault)).collect()
    }

    pub fn item(&self, item: Item) -> Verdict {
        self.items(&[(ModuleId::nth(0), item)])[0]
    }

    /// The verdict on the declarations, after `items`, which must be right.
    pub fn declarations(&self, items: &[Item]) -> Verdict {
        let program = self.program.borrow();
        let mut kernel = Kernel::new(&program);
        items.iter().for_each(|item| kernel.item(ModuleId::nth(0), item).unwrap());
        kernel.declarations().map_err(|it| it.fault)
    }

    /// `lines`, under what has been assumed.
    pub fn lemmas(&self, lines: &[Line]) -> Item {
        Item::Lemmas([&[Line::Assume(self.assumed.borrow()[..].into())], lines].concat())
    }

    pub fn proves(&self, proof: Proof, constraint: Type) -> Verdict {
        let claim = self.program.borrow().types.claim(constraint);
        self.item(self.lemmas(&[Line::Prove(claim, proof)]))
    }

    pub fn equates(&self, proof: Proof, left: Type, right: Type) -> Verdict {
        self.proves(proof, self.equality(left, right))
    }

    pub fn is_well_formed(&self, ty: Type) -> Verdict {
        self.equates(self.refl(ty), ty, ty)
    }

    pub fn has_type(&self, term: Term, ty: Type) -> Verdict {
        let binders = self.assumed.borrow().clone();
        let prefixes = Vec::from_iter(binders.iter().map(|&it| self.program.borrow().prefix(it)));
        let ty = self.program.borrow_mut().types.quantify(&prefixes, ty);
        let (var, term) = (self.variable(Home::TopLevel, ty), self.lambda(&binders, term));
        self.item(Item::Value(Definition { var, term }))
    }
}
