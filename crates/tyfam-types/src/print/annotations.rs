//! The kinds that a signature must spell out.
//!
//! Kind arguments are invisible, and those of a signature are inferred and generalised. So `Proxy a`
//! is another type than `forall (a :: Bool). Proxy a`. To find what must be written, this infers
//! the kinds of the text as a reader would, and annotates wherever they come out too general.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::deep;

use crate::{Level, Notation, RigidRole, Store, TyCon, Type, Types, View};

#[derive(Default)]
pub(super) struct Annotations {
    /// The binders and applications that are written with their kind: `('[] :: [Bool])`.
    pub kinds: FxHashMap<Type, Type>,
    /// The applications whose kind arguments nothing else shows: `T @Bool`.
    pub applied: FxHashSet<Type>,
    /// The variables that the text mentions, other than as binders.
    pub visible: FxHashSet<Type>,
}

impl Annotations {
    /// It gives up on a type that cannot be printed within `bytes` anyway.
    pub fn needed_by(store: &mut Store, ty: Type, bytes: usize) -> Annotations {
        let (written, unknowns, binders, applications, plain) = Default::default();
        let steps_left = bytes.saturating_mul(STEPS_PER_BYTE);
        let mut reader =
            Reader { store, written, unknowns, binders, applications, plain, steps_left };
        reader.read_whole(ty);
        // Each annotation can bring a variable into view, which others then have to mention too.
        while reader.steps_left > 0 && (reader.annotate_binders() || reader.annotate_applications())
        {
        }
        reader.written
    }
}

/// Reading one printed symbol takes a visit, and a few steps of unification.
const STEPS_PER_BYTE: usize = 16;

/// One place where a kind-polymorphic constructor is written, with what a reader infers for it.
#[derive(Clone)]
struct Application {
    ty: Type,
    kind_arguments: Types,
    kind: Type,
}

struct Reader<'s> {
    store: &'s mut Store,
    written: Annotations,
    /// The kinds that a reader has to infer, with their solutions.
    unknowns: FxHashMap<Type, Option<Type>>,
    /// Each bound variable, with the kind that a reader infers for it.
    binders: std::collections::BTreeMap<Type, Type>,
    /// The inner ones first.
    applications: Vec<Application>,
    /// The kinds of the large parts that leave nothing to infer, and so need be read only once.
    plain: FxHashMap<Type, Type>,
    steps_left: usize,
}

/// For each hidden kind variable, the unknown that will be generalised to it.
type Claims = FxHashMap<Type, Type>;

impl Reader<'_> {
    fn annotate_binders(&mut self) -> bool {
        let (mut claims, known) = (Claims::default(), self.written.kinds.len());
        // The last goes first, since its annotation may settle the kinds of those that it mentions.
        for (var, inferred) in self.binders.clone().into_iter().rev() {
            let kind = self.store.binder(var).kind;
            if !self.is_hidden(var) && !self.comes_out_as(inferred, kind, &mut claims) {
                self.annotate(var, inferred);
            }
        }
        self.written.kinds.len() > known
    }

    fn annotate_applications(&mut self) -> bool {
        let count = |written: &Annotations| written.kinds.len() + written.applied.len();
        let (mut claims, known) = (Claims::default(), count(&self.written));
        for (var, inferred) in self.binders.clone() {
            self.comes_out_as(inferred, self.store.binder(var).kind, &mut claims);
        }
        for Application { ty, kind_arguments, kind } in self.applications.clone() {
            let actual = self.store.kind_of(ty);
            if !self.comes_out_as(kind, actual, &mut claims) {
                self.annotate(ty, kind);
            }
            let actual = self.store.copy(self.store.children(ty));
            let pairs = || kind_arguments.iter().copied().zip(actual.iter().copied());
            if !pairs().all(|(inferred, kind)| self.comes_out_as(inferred, kind, &mut claims)) {
                self.written.applied.insert(ty);
                pairs().for_each(|(inferred, kind)| self.spell_out(inferred, kind));
            }
        }
        count(&self.written) > known
    }

    fn annotate(&mut self, ty: Type, inferred: Type) {
        let kind = self.store.kind_of(ty);
        let kind = self.store.zonk(kind);
        self.written.kinds.insert(ty, kind);
        self.spell_out(inferred, kind);
    }

    fn spell_out(&mut self, inferred: Type, kind: Type) {
        self.unify(inferred, kind);
        self.read_whole(kind);
    }

    /// Whether generalising `inferred` gives `actual`: each unknown left in it must stand for a
    /// variable of its own, which the text does not mention.
    fn comes_out_as(&mut self, inferred: Type, actual: Type, claims: &mut Claims) -> bool {
        let (inferred, actual) = (self.follow(inferred), self.store.shallow(actual));
        if self.unknowns.contains_key(&inferred) {
            return self.is_hidden(actual) && *claims.entry(actual).or_insert(inferred) == inferred;
        }
        let parts = self.paired_parts(inferred, actual);
        deep(|| parts.into_iter().all(|(part, actual)| self.comes_out_as(part, actual, claims)))
    }

    fn is_hidden(&self, kind: Type) -> bool {
        let is_inferred = |var| self.store.rigids[var].role == RigidRole::Inferred;
        self.store.is_variable(kind)
            && self.store.as_rigid(kind).is_none_or(is_inferred)
            && !self.written.visible.contains(&kind)
    }

    /// Reads a type whose place tells its kind: a signature, a constraint or a kind.
    fn read_whole(&mut self, ty: Type) {
        let (inferred, kind) = (self.read(ty), self.store.kind_of(ty));
        self.unify(inferred, kind);
    }

    /// The kind that a reader infers for the text of `ty`.
    fn read(&mut self, ty: Type) -> Type {
        if !self.take_step() {
            return Type::TYPE;
        }
        if let Some(&kind) = self.plain.get(&ty) {
            return kind;
        }
        let unknowns = self.unknowns.len();
        let kind = deep(|| self.read_parts(ty));
        if self.unknowns.len() == unknowns && self.store.is_large(ty) {
            self.plain.insert(ty, kind);
        }
        kind
    }

    fn read_parts(&mut self, ty: Type) -> Type {
        match self.store.view(ty) {
            View::Rigid(_) | View::Flex(_) => {
                self.written.visible.insert(ty);
                self.binders.get(&ty).copied().unwrap_or_else(|| self.store.kind_of(ty))
            }
            View::Literal(_) => self.store.kind_of(ty),
            View::App(function, argument) => {
                let kind = self.read(function);
                self.read_argument(kind, argument)
            }
            View::Con(con, args) | View::Family(con, args) | View::Alias(con, args, _) => {
                self.read_application(ty, con, &self.store.copy(args))
            }
            View::Forall(scheme) => {
                for var in self.store.copy(scheme.vars) {
                    let kind = self.unknown();
                    self.binders.entry(var).or_insert(kind);
                }
                let parts = self.store.copy(scheme.context).into_iter().chain([scheme.body]);
                parts.for_each(|part| self.read_whole(part));
                Type::TYPE
            }
        }
    }

    fn read_application(&mut self, ty: Type, con: TyCon, args: &[Type]) -> Type {
        let info = self.store.tycons[con].clone();
        let (mut kind, mut kind_arguments) = (info.kind, Types::new());
        if let View::Forall(scheme) = self.store.view(kind) {
            let vars = self.store.copy(scheme.vars);
            kind_arguments = vars.iter().map(|_| self.unknown()).collect();
            kind = self.store.substitute(&vars, &kind_arguments, scheme.body);
        }
        // `()` is a tuple of constraints only where its place says so.
        let is_unit = info.notation == Notation::ConstraintTuple && args.is_empty();
        if is_unit {
            kind = self.unknown();
        }
        let visible = args.iter().skip(info.invisible);
        let kind = visible.fold(kind, |kind, &argument| self.read_argument(kind, argument));
        if is_unit || !kind_arguments.is_empty() {
            self.applications.push(Application { ty, kind_arguments, kind });
        }
        kind
    }

    /// The kind that is left when a type of `kind` is applied to `argument`.
    fn read_argument(&mut self, kind: Type, argument: Type) -> Type {
        let (kind, found) = (self.follow(kind), self.read(argument));
        if let Some((parameter, result)) = self.store.split_function(kind) {
            self.unify(parameter, found);
            return result;
        }
        let result = self.unknown();
        let arrow = self.store.function(found, result);
        self.unify(kind, arrow);
        result
    }

    fn unknown(&mut self) -> Type {
        let var = self.store.new_rigid(None, Type::TYPE, Level::OUTERMOST, RigidRole::Inferred);
        self.unknowns.insert(var, None);
        var
    }

    fn follow(&mut self, mut kind: Type) -> Type {
        while let Some(&Some(solution)) = self.unknowns.get(&kind)
            && self.take_step()
        {
            kind = solution;
        }
        self.store.shallow(kind)
    }

    /// It cannot fail, since the type's own kinds are a solution.
    fn unify(&mut self, left: Type, right: Type) {
        let (left, right) = (self.follow(left), self.follow(right));
        // The younger of two unknowns goes, which keeps chains of solutions short.
        let (young, old) = (left.max(right), left.min(right));
        if young == old {
        } else if let Some(solution) = self.unknowns.get_mut(&young) {
            *solution = Some(old);
        } else if let Some(solution) = self.unknowns.get_mut(&old) {
            *solution = Some(young);
        } else {
            let parts = self.paired_parts(left, right);
            deep(|| parts.into_iter().for_each(|(left, right)| self.unify(left, right)));
        }
    }

    fn paired_parts(&mut self, left: Type, right: Type) -> Vec<(Type, Type)> {
        match (self.store.view(left), self.store.view(right)) {
            _ if left == right || !self.take_step() => Vec::new(),
            (View::Con(_, lefts), View::Con(_, rights)) => {
                self.store.copy(lefts).into_iter().zip(self.store.copy(rights)).collect()
            }
            _ => match self.store.split_app(left).zip(self.store.split_app(right)) {
                Some(((f, x), (g, y))) => vec![(f, g), (x, y)],
                None => Vec::new(),
            },
        }
    }

    fn take_step(&mut self) -> bool {
        self.steps_left = self.steps_left.saturating_sub(1);
        self.steps_left > 0
    }
}
