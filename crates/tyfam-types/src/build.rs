//! Making types and taking them apart.

use tyfam_base::{Id, deep};

use crate::graph::{Tag, is_same};
use crate::{Args, Notation, Scheme, Store, TyCon, Type, Types, View};

impl Store {
    #[inline]
    pub fn con(&mut self, con: TyCon, args: &[Type]) -> Type {
        self.graph.intern(Tag::Con, con.index() as u32, args)
    }

    #[inline]
    pub fn family(&mut self, family: TyCon, args: &[Type]) -> Type {
        self.graph.intern(Tag::Family, family.index() as u32, args)
    }

    /// [`Store::family`], if that type has been made before.
    #[inline]
    pub fn existing_family(&self, family: TyCon, args: &[Type]) -> Option<Type> {
        self.graph.find(Tag::Family, family.index() as u32, args)
    }

    /// `synonym args`, which stands for `expansion`. Every argument must occur in the expansion.
    pub fn alias(&mut self, synonym: TyCon, args: &[Type], expansion: Type) -> Type {
        // A synonym for a synonym skips it, so that a chain of them is never walked.
        let expansion = match self.view(expansion) {
            View::Alias(_, _, further) => further,
            _ => expansion,
        };
        let children: Types = args.iter().copied().chain([expansion]).collect();
        self.graph.intern(Tag::Alias, synonym.index() as u32, &children)
    }

    #[inline]
    pub fn function(&mut self, argument: Type, result: Type) -> Type {
        self.con(TyCon::ARROW, &[argument, result])
    }

    /// `a1 -> .. -> an -> result`
    pub fn functions(&mut self, arguments: &[Type], result: Type) -> Type {
        arguments.iter().rfold(result, |result, &argument| self.function(argument, result))
    }

    pub fn list(&mut self, element: Type) -> Type {
        self.con(TyCon::LIST, &[element])
    }

    pub fn tuple(&mut self, components: &[Type]) -> Type {
        let con = self.tuple_con(Notation::Tuple, components.len());
        self.con(con, components)
    }

    /// `left ~ right`, as a type of kind `Constraint`.
    pub fn equality(&mut self, left: Type, right: Type) -> Type {
        let kind = self.kind_of(left);
        self.con(TyCon::EQUALITY, &[kind, left, right])
    }

    /// `function argument`. A constructor keeps all its arguments in one node.
    pub fn apply(&mut self, function: Type, argument: Type) -> Type {
        let extended = |store: &Store, args: Args| -> Types {
            store.spend(args.len() / 4);
            store[args].iter().copied().chain([argument]).collect()
        };
        match self.view(function) {
            View::Con(con, args) => self.con(con, &extended(self, args)),
            View::Alias(synonym, args, expansion) => {
                let expansion = deep(|| self.apply(expansion, argument));
                self.alias(synonym, &extended(self, args), expansion)
            }
            _ => self.graph.intern(Tag::App, 0, &[function, argument]),
        }
    }

    /// `forall vars. context => body`. Adjacent quantifiers and adjacent contexts are merged, so
    /// that two spellings of one type have one shape.
    pub fn forall(&mut self, vars: &[Type], context: &[Type], body: Type) -> Type {
        if vars.is_empty() && context.is_empty() {
            return body;
        }
        let inner = match self.view(body) {
            View::Forall(inner) if context.is_empty() || inner.vars.is_empty() => inner,
            _ => Scheme { vars: Args::default(), context: Args::default(), body },
        };
        let mut children = Types::new();
        for part in [vars, &self[inner.vars], context, &self[inner.context], &[inner.body]] {
            part.iter().for_each(|&ty| children.push(ty));
        }
        self.graph.intern(Tag::Forall, (vars.len() + inner.vars.len()) as u32, &children)
    }

    /// A type of the same form as `ty`, with other children.
    #[inline]
    pub fn with_children(&mut self, ty: Type, children: &[Type]) -> Type {
        let node = &self.graph.nodes[ty];
        match node.tag {
            _ if is_same(&self[node.children], children) => ty,
            Tag::App => self.apply(children[0], children[1]),
            tag => self.graph.intern(tag, node.head, children),
        }
    }

    /// The function and the last argument of an application. A family application has neither.
    ///
    /// A kind argument is part of its constructor: `'[]` is stored as `'[] k`, but is no `f a`.
    pub fn split_app(&mut self, ty: Type) -> Option<(Type, Type)> {
        match self.view(ty) {
            View::App(function, argument) => Some((function, argument)),
            View::Con(con, args) if args.len() > self.tycons[con].invisible => {
                self.spend(args.len() / 4);
                let (&last, init) = self[args].split_last()?;
                Some((self.con(con, &Types::from(init)), last))
            }
            _ => None,
        }
    }

    /// The two sides of `a -> b`, looking through solutions and synonyms.
    #[inline]
    pub fn split_function(&mut self, ty: Type) -> Option<(Type, Type)> {
        let ty = self.shallow(ty);
        match self.view(ty) {
            View::Con(TyCon::ARROW, args) if args.len() == 2 => {
                Some((self[args.at(0)], self[args.at(1)]))
            }
            _ => None,
        }
    }
}
