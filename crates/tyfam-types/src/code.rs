//! Each equation, compiled once so that a reduction has little left to decide.
//!
//! A match works on *registers*: first the arguments, then the parts that its tests uncover. The
//! right side is postfix code that reads them.
//!
//! ```text
//! Add (S a) b = S (Add a b)     tests  register 0 is S _, and its part becomes register 2
//!                               code   Load 2, Load 1, Call Add, Construct S, Return
//! ```

use rustc_hash::FxHashSet;
use tyfam_base::{Id, IdVec};

use crate::{Equation, EquationId, Flags, PatternVars, Store, TyCon, Type, View};

tyfam_base::id! {
    /// The place of an [`Op`] in [`Axioms::code`](crate::Axioms::code).
    pub struct Address;
}

impl Address {
    #[inline(always)]
    pub fn plus(self, ops: u32) -> Address {
        Address(self.0 + ops)
    }
}

pub type Register = u32;

pub struct Compiled {
    /// Absent if a pattern is more than constructors and variables, or large enough to hide sharing.
    /// It must then be matched as a type, and the bindings follow the arguments as registers.
    pub tests: Option<Vec<Test>>,
    /// Where a match leaves each variable.
    pub registers: Box<[Register]>,
    pub start: Address,
    /// How many family applications its right side has. A large one may be counted as fewer.
    pub calls: usize,
    /// The positions of the variables that its right side lacks.
    pub dropped: Box<[usize]>,
    /// The arguments that hold those variables, as in [`Family::droppable`](crate::Family::droppable).
    pub(crate) droppable: u64,
}

#[derive(Clone, Copy)]
pub enum Test {
    /// It holds this constructor with so many arguments. Those become the next registers.
    Constructor(Register, TyCon, u32),
    Is(Register, Type),
    /// For a variable that the patterns repeat.
    Same(Register, Register),
}

#[derive(Clone, Copy)]
pub enum Op {
    Load(Register),
    /// A type with no variable and no family.
    Constant(Type),
    Construct(Node),
    Call(Node),
    /// A call that is the whole right side.
    TailCall(Node),
    /// Substitutes the bindings in this part of the right side, and rewrites the result.
    Instantiate(EquationId, Type),
    /// The same if the family of this call [may drop](Store::may_drop_family) an argument unreduced,
    /// and then skips so many ops: those that would have made the call.
    IfLazy(EquationId, Type, u32),
    Return,
}

/// Applies `head` to the last `arity` values. `shape` is that application as the equation has it.
#[derive(Clone, Copy)]
pub struct Node {
    pub shape: Type,
    pub head: TyCon,
    pub arity: u32,
}

impl Compiled {
    /// Appends the right side of equation `id` to `code`.
    pub(crate) fn new(store: &Store, id: EquationId, code: &mut IdVec<Address, Op>) -> Compiled {
        let Equation { vars, lhs, rhs, .. } = store.axioms.equations[id];
        let patterns = &store[store.children(lhs)];
        let (mut calls, mut used, mut droppable) = (0, FxHashSet::default(), 0);
        store.for_each(rhs, Flags::FAMILY | Flags::RIGID, |part| {
            calls += usize::from(store.is_family(part));
            used.insert(part);
        });
        let is_dropped = |part| store.is_variable(part) && !used.contains(&part);
        for (position, &pattern) in patterns.iter().enumerate() {
            let drops = store.find(pattern, Flags::RIGID, is_dropped).is_some();
            droppable |= u64::from(drops) << (position % 64);
        }
        let types = vars.types();
        let dropped = (0..vars.len()).filter(|&at| !used.contains(&types[at])).collect();

        let (tests, registers) = compile_patterns(store, vars, patterns).unzip();
        let after_arguments = || (0..vars.len()).map(|at| (patterns.len() + at) as Register);
        let registers = registers.unwrap_or_else(|| after_arguments().collect());
        let start = code.next_id();
        Assembler { store, id, registers: &registers, code }.right_side(rhs);
        Compiled { tests, registers, start, calls, dropped, droppable }
    }
}

fn compile_patterns(
    store: &Store,
    vars: PatternVars,
    patterns: &[Type],
) -> Option<(Vec<Test>, Box<[Register]>)> {
    let (mut patterns, mut tests) = (patterns.to_vec(), Vec::new());
    let mut registers = vec![None; vars.len()];
    for at in 0.. {
        let Some(&pattern) = patterns.get(at as usize) else { break };
        match store.view(pattern) {
            _ if !store.has(pattern, Flags::RIGID) => tests.push(Test::Is(at, pattern)),
            View::Rigid(var) => match &mut registers[vars.position(var)?] {
                Some(first) => tests.push(Test::Same(at, *first)),
                unbound => *unbound = Some(at),
            },
            View::Con(con, args) if !store.is_large(pattern) => {
                tests.push(Test::Constructor(at, con, args.len() as u32));
                patterns.extend_from_slice(&store[args]);
            }
            _ => return None,
        }
    }
    Some((tests, registers.into_iter().collect::<Option<_>>()?))
}

struct Assembler<'a> {
    store: &'a Store,
    id: EquationId,
    registers: &'a [Register],
    code: &'a mut IdVec<Address, Op>,
}

impl Assembler<'_> {
    fn right_side(&mut self, rhs: Type) {
        let last = self.part(rhs);
        if let Op::Call(call) = self.code[last] {
            self.code[last] = Op::TailCall(call);
        }
        self.code.push(Op::Return);
    }

    /// Returns the place of its last op. The recursion is shallow, as large parts are left whole.
    fn part(&mut self, ty: Type) -> Address {
        let (store, whole) = (self.store, Op::Instantiate(self.id, ty));
        let op = match store.view(ty) {
            _ if !store.has(ty, Flags::RIGID | Flags::FAMILY) => Op::Constant(ty),
            _ if !store.has(ty, Flags::RIGID) || store.is_large(ty) => whole,
            View::Rigid(var) => {
                let position = store.axioms.equations[self.id].vars.position(var);
                position.map_or(whole, |at| Op::Load(self.registers[at]))
            }
            View::Con(con, _) => Op::Construct(self.arguments(ty, con)),
            View::Family(family, args) => {
                let has_inner_call = store[args].iter().any(|&arg| store.has(arg, Flags::FAMILY));
                let guard = has_inner_call.then(|| self.code.push(whole));
                let call = self.arguments(ty, family);
                if let Some(guard) = guard {
                    let length = self.code.next_id().index() - guard.index();
                    self.code[guard] = Op::IfLazy(self.id, ty, length as u32);
                }
                Op::Call(call)
            }
            _ => whole,
        };
        self.code.push(op)
    }

    fn arguments(&mut self, shape: Type, head: TyCon) -> Node {
        let args = self.store.children(shape);
        args.iter().for_each(|arg| _ = self.part(self.store[arg]));
        Node { shape, head, arity: args.len() as u32 }
    }
}

impl Store {
    /// Whether `ty` is a family application with another in an argument that might be dropped.
    #[inline(always)]
    pub fn may_drop_family(&self, ty: Type) -> bool {
        let View::Family(family, args) = self.view(ty) else { return false };
        let droppable = self.axioms.families.get(family).map_or(0, |family| family.droppable);
        let is_droppable = |(position, &arg): (usize, &Type)| {
            droppable >> (position % 64) & 1 == 1 && self.has(arg, Flags::FAMILY)
        };
        droppable != 0 && self[args].iter().enumerate().any(is_droppable)
    }
}
