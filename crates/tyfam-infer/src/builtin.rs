//! The built-in modules. A program uses little of them, so each part is checked on first use.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use tyfam_base::Span;
pub(crate) use tyfam_resolve::tree::Known;
use tyfam_resolve::tree::{
    self, Con, InstanceHead, Module, SigType, TyConId, TypeBody, TypeDecl, TypeKind, ValueId,
};
use tyfam_types::{Level, Notation, RigidRole, ScopeId, TyCon, Type, Types};

use crate::checker::Checker;
use crate::environment::{Constructor, DataType, Entry, Variable};

#[derive(Default)]
pub(crate) struct Builtins<'a> {
    types: [Option<Type>; Known::ALL.len()],
    /// By class, until that class is used.
    instances: FxHashMap<TyConId, Vec<&'a InstanceHead<'a>>>,
    /// The instances of classes that have come into use since the solver last ran.
    needed: Vec<&'a InstanceHead<'a>>,
    /// Whether a built-in declaration is being checked.
    pub is_loading: bool,
}

impl<'a> Checker<'a> {
    pub fn register_builtins(&mut self, module: &'a Module<'a>) {
        for &group in module.type_groups {
            group.iter().for_each(|decl| self.register_builtin_type(decl, group));
        }
        for signature in module.bindings.signatures {
            self.env.values[signature.name] = Entry::Ready(Variable::Builtin(signature.ty));
        }
        for instance in module.instances {
            if let TypeKind::App(head, _) = instance.head.head.kind
                && let TypeKind::Con(tree::TyCon::Declared(class)) = head.kind
            {
                self.builtins.instances.entry(class).or_default().push(&instance.head);
            }
        }
    }

    fn register_builtin_type(&mut self, decl: &TypeDecl<'a>, group: &'a [TypeDecl<'a>]) {
        self.env.types[decl.id] = Entry::Builtin(group);
        match decl.body {
            TypeBody::Data(def) => (def.constructors.iter())
                .for_each(|it| self.env.constructors[it.id] = Entry::Builtin(group)),
            TypeBody::Class(class) => (class.methods.iter())
                .for_each(|it| self.env.values[it.name] = Entry::Builtin(group)),
            _ => {}
        }
    }

    pub fn load_builtin_group(&mut self, group: &'a [TypeDecl<'a>]) {
        self.loading(|this| this.type_group(group));
        let instances = group.iter().filter_map(|decl| self.builtins.instances.remove(&decl.id));
        self.builtins.needed.extend(instances.flatten());
    }

    pub fn load_builtin_value(&mut self, id: ValueId, signature: &'a SigType<'a>) {
        if let Ok(ty) = self.loading(|this| this.signature_type(signature, Type::TYPE)) {
            self.env.bind(id, ty, true);
        }
    }

    pub fn load_builtin_instances(&mut self) {
        while !self.builtins.needed.is_empty() {
            for head in std::mem::take(&mut self.builtins.needed) {
                if let Ok(it) = self.loading(|this| this.instance_type(head)) {
                    self.store.add_instance(&it.vars, &it.context, it.head);
                }
            }
        }
    }

    /// Runs `f` as if at the top level, whatever needs its result.
    fn loading<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let outer = (self.scope, self.level, self.builtins.is_loading);
        (self.scope, self.level, self.builtins.is_loading) =
            (ScopeId::OUTERMOST, Level::OUTERMOST, true);
        let result = f(self);
        (self.scope, self.level, self.builtins.is_loading) = outer;
        result
    }

    /// A type of the Prelude, or a class before its argument.
    pub fn known(&mut self, known: Known) -> Type {
        if let Some(ty) = self.builtins.types[known as usize] {
            return ty;
        }
        let id = self.names.known.get(known).expect("the Prelude keeps what the syntax stands for");
        let con = self.lookup_type(id, Span::NOWHERE).expect("the Prelude is well formed");
        let ty = self.saturated(con, &[]);
        *self.builtins.types[known as usize].insert(ty)
    }

    pub fn known_constraint(&mut self, class: Known, argument: Type) -> Type {
        let class = self.known(class);
        self.store.apply(class, argument)
    }

    /// Whether the Prelude or another built-in module declares `con`.
    pub fn is_builtin(&self, con: TyCon) -> bool {
        self.env.is_builtin(con)
    }

    pub fn wired_constructor(&mut self, con: Con) -> Rc<Constructor> {
        if !self.env.wired.contains_key(&con) {
            match con {
                Con::Tuple(width) => self.declare_tuple(width),
                _ => self.declare_list(),
            }
        }
        self.env.wired[&con].clone()
    }

    fn declare_tuple(&mut self, width: u32) {
        let vars: Types = (0..width).map(|_| self.wired_variable()).collect();
        self.store.declare_tuple(Notation::Tuple, vars.len());
        let head = self.store.tuple(&vars);
        let name = format!("({})", ",".repeat(vars.len().saturating_sub(1)));
        self.declare_wired(&vars, head, &[(Con::Tuple(width), &name, &vars)]);
    }

    fn declare_list(&mut self) {
        let element = self.wired_variable();
        let list = self.store.list(element);
        let constructors = [(Con::Nil, "[]", &[][..]), (Con::Cons, ":", &[element, list])];
        self.declare_wired(&[element], list, &constructors);
    }

    fn wired_variable(&mut self) -> Type {
        self.store.new_rigid(None, Type::TYPE, Level::OUTERMOST, RigidRole::Specified)
    }

    fn declare_wired(&mut self, vars: &[Type], head: Type, all: &[(Con, &str, &[Type])]) {
        let con = self.head_of(head).expect("a list or tuple has a constructor");
        let constructors = all.iter().map(|it| it.0).collect();
        let data = self.add_data_type(DataType { con, vars: vars.into(), head, constructors });
        for &(con, name, fields) in all {
            let body = self.store.functions(fields, head);
            let constructor = Constructor {
                name: self.store.names.intern(name),
                data,
                ty: self.store.forall(vars, &[], body),
                vars: vars.into(),
                universals: vars.len(),
                parent: head,
                context: Types::new(),
                fields: fields.into(),
                labels: Vec::new(),
                strict: Vec::new(),
                is_newtype: false,
            };
            self.env.wired.insert(con, Rc::new(constructor));
        }
    }
}
