//! Top, again and again: reducing an application to its normal form.
//!
//! This is tuning, and finds the same as applying Top one step at a time would. It is a stack machine
//! for the [compiled equations](tyfam_types::code). A right side is evaluated in the registers of its
//! match, so most applications on the way are never built. A reduction that waits for another
//! takes one small frame, so a million of them fit in memory.

use tyfam_types::code::{Address, Node, Op};
use tyfam_types::{EquationId, Flags, Store, TyCon, Type, View};

use super::Match;
use super::select::{select, select_for};
use super::stack::Stack;
use crate::coercion::{Coercion, Rewritten};
use crate::loops::Landmarks;
use crate::rewrite::Rewriter;
use crate::{Rule, Runaway};

/// The normal form of a family application, whose arguments may not be normal.
pub(crate) fn evaluate(rewriter: &mut Rewriter<'_>, application: Type) -> Rewritten {
    loop {
        // A reduction that starves is thrown away. The next attempt is starved from the start,
        // so it does all the rewriting that takes no fuel, and ends.
        if let Ok(normal) = Evaluator::new(rewriter).run(application) {
            return normal;
        }
    }
}

/// The fuel has just run out.
struct Starved;

/// A type whose normal form is being found.
#[derive(Clone, Copy)]
struct Frame {
    task: Task,
    /// Where its values start on the stack.
    base: u32,
    /// How many Top steps it and the frames below it have taken.
    depth: u32,
    /// From that type to what is being worked on now.
    so_far: Coercion,
    key: Key,
}

/// What to remember the normal form under.
#[derive(Clone, Copy)]
enum Key {
    None,
    Type(Type),
    /// An application of this family to so many values below the frame's own. It is built only
    /// if the call returns, so a reduction that never ends leaves less in the store.
    Call(TyCon, u16),
}

#[derive(Clone, Copy)]
enum Task {
    /// Run a right side from here.
    Execute(Address, Memoise),
    /// Rewrite the parts of this type from this one on, and then the whole.
    Parts(Type, u32),
    Rewrite(Type),
    /// The topmost value is the result.
    Return,
}

/// Whether the normal forms of calls are looked up and remembered.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Memoise {
    Yes,
    No,
}

/// Each waits for the next. The current one is among them, as it would be slow to copy just after a change.
struct Frames(Vec<Frame>);

/// Most evaluations never need more, and so allocate once.
const USUAL_FRAMES: usize = 16;

impl Frames {
    #[inline(always)]
    fn current(&mut self) -> &mut Frame {
        self.0.last_mut().expect("evaluation ends with its first frame")
    }
}

struct Evaluator<'r, 'a> {
    rw: &'r mut Rewriter<'a>,
    values: Stack,
    frames: Frames,
    landmarks: Landmarks,
    was_starved: bool,
}

impl<'r, 'a> Evaluator<'r, 'a> {
    fn new(rw: &'r mut Rewriter<'a>) -> Self {
        let frame =
            Frame { task: Task::Return, base: 0, depth: 0, so_far: Coercion::REFL, key: Key::None };
        let mut frames = Frames(Vec::with_capacity(USUAL_FRAMES));
        frames.0.push(frame);
        let (was_starved, landmarks) = (rw.fuel.is_starved(), Landmarks::default());
        Evaluator { rw, values: Stack::new(), frames, landmarks, was_starved }
    }

    fn run(mut self, application: Type) -> Result<Rewritten, Starved> {
        self.begin(application)?;
        loop {
            match self.frames.current().task {
                Task::Execute(address, memoise) => self.execute(address, memoise)?,
                Task::Parts(ty, done) => self.next_part(ty, done)?,
                Task::Rewrite(ty) => {
                    self.frames.current().task = Task::Return;
                    self.rewrite(ty)?;
                }
                Task::Return => {
                    let result = self.pop_result();
                    self.frames.0.pop();
                    if self.frames.0.is_empty() {
                        return Ok(result);
                    }
                    self.values.push(result);
                }
            }
        }
    }

    #[inline(always)]
    fn push_frame(&mut self, base: usize, so_far: Coercion, key: Key) {
        let depth = self.frames.current().depth;
        self.frames.0.push(Frame { task: Task::Return, base: base as u32, depth, so_far, key });
    }

    #[inline(always)]
    fn pop_result(&mut self) -> Rewritten {
        let Frame { base, so_far, key, .. } = *self.frames.current();
        let result = self.values.pop_to(base as usize).after(self.rw.store, so_far);
        match key {
            Key::None => {}
            Key::Type(ty) => self.rw.remember(ty, result),
            Key::Call(family, arity) => {
                let first = base as usize - usize::from(arity);
                let application = self.rw.store.family(family, &self.values.types[first..]);
                self.values.truncate(first);
                self.rw.remember(application, result);
            }
        }
        result
    }

    /// Pushes the normal form of `ty`, or a frame that will.
    fn rewrite(&mut self, ty: Type) -> Result<(), Starved> {
        let store = &*self.rw.store;
        let is_structure =
            matches!(store.view(ty), View::Family(..) | View::Con(..) | View::App(..));
        if !(is_structure && store.has(ty, Flags::FAMILY)) {
            self.values.push(self.rw.rewrite(ty));
            return Ok(());
        }
        let key = (store.is_family(ty) || store.is_large(ty)).then_some(ty);
        match key.and_then(|key| self.rw.recall(key)) {
            Some(known) => self.values.push(known),
            None if !self.rw.store.afford(ty) => self.values.push(Rewritten::unchanged(ty)),
            None if let Some(known) = self.rw.recall_outdated(ty) => {
                self.push_frame(self.values.height(), known.coercion, Key::Type(ty));
                self.frames.current().task = Task::Rewrite(known.ty);
            }
            None => {
                self.push_frame(
                    self.values.height(),
                    Coercion::REFL,
                    key.map_or(Key::None, Key::Type),
                );
                self.begin(ty)?;
            }
        }
        Ok(())
    }

    /// Arguments are reduced first, unless an equation applies as they stand and drops one of them.
    /// So `If 'True a Loop` ends, as it does in GHC.
    fn begin(&mut self, ty: Type) -> Result<(), Starved> {
        self.frames.current().task = Task::Parts(ty, 0);
        let store = &mut *self.rw.store;
        if self.rw.unfoldings == Some(0) || !store.may_drop_family(ty) {
            return Ok(());
        }
        let application = store.canonical(ty);
        let View::Family(family, args) = store.view(application) else { return Ok(()) };
        let Some(found) = select_for(store, application) else { return Ok(()) };
        let dropped = &store.axioms.compiled[found.equation].dropped;
        if !dropped.iter().any(|&var| store.has(found.bindings[var], Flags::FAMILY)) {
            return Ok(());
        }
        let base = self.values.height();
        self.values.types.extend_from_slice(&store[args]);
        if self.descend(family, base, self.values.height())? {
            let reduct = found.reduct(self.rw.store);
            self.rw.observer.rewrite(self.rw.store, Rule::Top, |_| (application, reduct.ty));
            let frame = self.frames.current();
            (frame.task, frame.so_far) = (Task::Rewrite(reduct.ty), reduct.coercion);
        }
        self.values.types.truncate(base);
        Ok(())
    }

    fn next_part(&mut self, shape: Type, done: u32) -> Result<(), Starved> {
        let (store, base) = (&mut *self.rw.store, self.frames.current().base as usize);
        if let Some(&part) = store[store.children(shape)].get(done as usize) {
            self.frames.current().task = Task::Parts(shape, done + 1);
            return self.rewrite(part);
        }
        self.frames.current().task = Task::Return;
        let View::Family(head, _) = store.view(shape) else {
            let ty = store.with_children(shape, &self.values.types[base..]);
            let coercion = self.values.congruence(store, shape, base);
            self.values.push(Rewritten { ty, coercion });
            return Ok(());
        };
        let call = Node { shape, head, arity: done };
        // If no argument has changed, this frame is for that very call.
        let is_same = self.values.types[base..] == store[store.children(shape)];
        if is_same { self.tail_call(call) } else { self.call(call, Memoise::Yes) }
    }

    /// Runs the current right side until it needs another frame, or ends.
    #[inline(always)]
    fn execute(&mut self, mut next: Address, memoise: Memoise) -> Result<(), Starved> {
        let base = self.frames.current().base as usize;
        loop {
            let store = &mut *self.rw.store;
            let op = store.axioms.code[next];
            next = next.plus(1);
            match op {
                Op::Load(at) => self.values.types.push(self.values.types[base + at as usize]),
                Op::Constant(ty) => self.values.types.push(ty),
                Op::Construct(Node { shape, head, arity }) => {
                    let first = self.values.height() - arity as usize;
                    let ty = store.con(head, &self.values.types[first..]);
                    let coercion = self.values.congruence(store, shape, first);
                    self.values.types.truncate(first);
                    self.values.push(Rewritten { ty, coercion });
                }
                Op::Call(call) => {
                    self.frames.current().task = Task::Execute(next, memoise);
                    return self.call(call, memoise);
                }
                Op::TailCall(call) => return self.tail_call(call),
                Op::IfLazy(_, call, _) if !store.may_drop_family(call) => {}
                Op::IfLazy(equation, call, length) => {
                    self.frames.current().task = Task::Execute(next.plus(length), memoise);
                    return self.instantiate(equation, call);
                }
                Op::Instantiate(equation, part) => {
                    self.frames.current().task = Task::Execute(next, memoise);
                    return self.instantiate(equation, part);
                }
                Op::Return => {
                    self.frames.current().task = Task::Return;
                    return Ok(());
                }
            }
        }
    }

    fn instantiate(&mut self, equation: EquationId, part: Type) -> Result<(), Starved> {
        let found = Match::new(
            self.rw.store,
            equation,
            &self.values.types[self.frames.current().base as usize..],
        );
        let instance = found.instantiate(self.rw.store, part);
        self.rewrite(instance)
    }

    /// Replaces the arguments of `call`, which are normal, by its normal form or a frame for that.
    #[inline(always)]
    fn call(&mut self, call: Node, memoise: Memoise) -> Result<(), Starved> {
        let (store, base) = (&mut *self.rw.store, self.values.height() - call.arity as usize);
        let congruence = self.values.congruence(store, call.shape, base);
        let arity = u16::try_from(call.arity).ok().filter(|_| memoise == Memoise::Yes);
        let application =
            arity.and_then(|_| store.existing_family(call.head, &self.values.types[base..]));
        if let Some(known) = application.and_then(|it| self.rw.recall(it)) {
            self.values.truncate(base);
            self.values.push(known.after(self.rw.store, congruence));
            return Ok(());
        }
        // The proof that is remembered must start from the call, so the way there gets its own frame.
        if congruence != Coercion::REFL {
            self.push_frame(base, congruence, Key::None);
        }
        if let Some(arity) = arity {
            self.push_frame(self.values.height(), Coercion::REFL, Key::Call(call.head, arity));
            self.values.types.extend_from_within(base..);
        } else {
            self.push_frame(base, Coercion::REFL, Key::None);
        }
        self.reduce(call.head)
    }

    /// The same, when the current frame has nothing else to do and so can be used again.
    #[inline(always)]
    fn tail_call(&mut self, call: Node) -> Result<(), Starved> {
        let first = self.values.height() - call.arity as usize;
        let congruence = self.values.congruence(self.rw.store, call.shape, first);
        let frame = self.frames.current();
        frame.so_far = frame.so_far.then(self.rw.store, congruence);
        self.values.slide(first, frame.base as usize);
        self.reduce(call.head)
    }

    /// One step on `family`, applied to the values of the current frame: SubstFam, or else Top,
    /// or else a theory.
    #[inline(always)]
    fn reduce(&mut self, family: TyCon) -> Result<(), Starved> {
        let (base, end) = (self.frames.current().base as usize, self.values.height());
        if self.rw.inert.counts().families > 0 {
            let application = self.rw.store.existing_family(family, &self.values.types[base..]);
            if let Some(normal) = application.and_then(|it| self.rw.subst_fam(it)) {
                return self.finish(normal);
            }
        }
        match select(self.rw.store, family, &mut self.values.types, base) {
            Some(equation)
                if self.may_unfold(equation, base, end) && self.descend(family, base, end)? =>
            {
                self.top(equation, family, end);
                Ok(())
            }
            _ => {
                let application = self.rw.store.family(family, &self.values.types[base..end]);
                let normal = self.rw.built_in(application);
                if self.rw.fuel.is_starved() && !self.was_starved {
                    return Err(Starved);
                }
                self.finish(normal.unwrap_or(Rewritten::unchanged(application)))
            }
        }
    }

    fn finish(&mut self, normal: Rewritten) -> Result<(), Starved> {
        self.values.push(normal);
        self.frames.current().task = Task::Return;
        Ok(())
    }

    /// Goes on with the right side of `equation`, whose arguments stop at `end`.
    #[inline(always)]
    fn top(&mut self, equation: EquationId, family: TyCon, end: usize) {
        let (store, frame) = (&mut *self.rw.store, self.frames.current());
        let base = frame.base as usize;
        let (args, registers) = (&self.values.types[base..end], &self.values.types[base..]);
        self.rw.observer.rewrite(store, Rule::Top, |store| {
            (store.family(family, args), Match::new(store, equation, registers).right_side(store))
        });
        if store.proofs.is_recording() {
            let axiom = Match::new(store, equation, registers).axiom(store);
            frame.so_far = frame.so_far.then(store, axiom);
        }
        // A chain of single calls on ground types repeats no work, so remembering each link would
        // only fill the cache.
        let compiled = &store.axioms.compiled[equation];
        let is_chain = compiled.calls <= 1 && is_ground(store, args);
        frame.task =
            Task::Execute(compiled.start, if is_chain { Memoise::No } else { Memoise::Yes });
    }

    /// A step can feed an unfolding only if its right side has a family and its arguments a
    /// variable. Such steps may be rationed.
    #[inline(always)]
    fn may_unfold(&mut self, equation: EquationId, base: usize, end: usize) -> bool {
        let Some(left) = self.rw.unfoldings else { return true };
        let (store, args) = (&*self.rw.store, &self.values.types[base..end]);
        if store.axioms.compiled[equation].calls == 0 || is_ground(store, args) {
            return true;
        }
        self.rw.unfoldings = Some(left.saturating_sub(1));
        left > 0
    }

    /// Pays for a Top step on `family` with the values from `base` to `end`, and tells whether it could.
    #[inline(always)]
    fn descend(&mut self, family: TyCon, base: usize, end: usize) -> Result<bool, Starved> {
        if !self.rw.fuel.burn(self.rw.store) {
            return if self.was_starved { Ok(false) } else { Err(Starved) };
        }
        let frame = self.frames.current();
        frame.depth = frame.depth.saturating_add(1);
        let args = &self.values.types[base..end];
        match self.landmarks.reduction_loop(self.rw.store, frame.depth, family, args) {
            None => Ok(true),
            Some(cycle) => {
                self.rw.fuel.stop(Runaway::Cycle(*cycle));
                Err(Starved)
            }
        }
    }
}

#[inline(always)]
fn is_ground(store: &Store, args: &[Type]) -> bool {
    args.iter().all(|&arg| !store.has(arg, Flags::VARIABLE))
}
