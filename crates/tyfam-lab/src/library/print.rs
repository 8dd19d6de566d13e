//! A type as text that is the same for all types that differ only in the names of their variables,
//! or in the order of their contexts and binders.

use std::collections::HashMap;

use super::describe::Naming;
use super::facts::{Binder, Type};

pub struct Printed {
    pub text: String,
    /// For each `forall`, the variables that `@` can instantiate, in its order.
    pub order: String,
}

pub fn print(ty: &Type, naming: &Naming) -> Printed {
    let mut printer = Printer { naming, numbers: HashMap::new(), count: 0, order: Vec::new() };
    let text = printer.ty(ty, Place::Alone);
    Printed { text, order: printer.order.join("; ") }
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Alone,
    Operand,
    Argument,
}

struct Printer<'p> {
    naming: &'p Naming,
    /// Variables are numbered as they are met.
    numbers: HashMap<&'p str, usize>,
    count: usize,
    order: Vec<String>,
}

impl<'p> Printer<'p> {
    fn ty(&mut self, ty: &'p Type, place: Place) -> String {
        let (text, loosest) = match ty {
            Type::Var(var) => return self.var(var),
            Type::Con(con, arguments) => match (self.naming.name(con), &arguments[..]) {
                (name, []) => return name,
                (name, [left, right]) if name == "->" || name == "=" => {
                    let left = self.ty(left, Place::Operand);
                    (format!("{left} {name} {}", self.ty(right, Place::Alone)), Place::Alone)
                }
                (name, _) => {
                    let arguments = arguments.iter().map(|it| self.ty(it, Place::Argument));
                    (format!("{name} {}", arguments.collect::<Vec<_>>().join(" ")), Place::Operand)
                }
            },
            Type::App(function, argument) => {
                let function = self.ty(function, Place::Operand);
                (format!("{function} {}", self.ty(argument, Place::Argument)), Place::Operand)
            }
            Type::Forall { binders, context, body } => {
                (self.scheme(binders, context, body), Place::Alone)
            }
        };
        if place > loosest { format!("({text})") } else { text }
    }

    fn var(&mut self, var: &'p str) -> String {
        let number = *self.numbers.entry(var).or_insert_with(|| {
            self.count += 1;
            self.count
        });
        format!("t{number}")
    }

    fn scheme(&mut self, binders: &'p [Binder], context: &'p [Type], body: &'p Type) -> String {
        let mut text = self.ty(body, Place::Alone);
        let context = context.iter().filter(|it| !is_call_stack(it));
        let mut context: Vec<_> = context.map(|it| self.ty(it, Place::Operand)).collect();
        context.sort();
        if !context.is_empty() {
            text = format!("({}) => {text}", context.join(", "));
        }
        let specified = binders.iter().filter(|it| it.is_specified);
        let specified: Vec<_> = specified.map(|it| self.var(&it.var)).collect();
        self.order.extend((!specified.is_empty()).then(|| specified.join(" ")));

        // A kind may be the first to mention another binder. One that nothing mentions is dropped.
        let (mut left, mut shown): (Vec<&Binder>, Vec<String>) = (binders.iter().collect(), vec![]);
        while let Some((_, at)) = (left.iter().enumerate())
            .filter_map(|(at, it)| Some((*self.numbers.get(&*it.var)?, at)))
            .min()
        {
            let binder = left.remove(at);
            let (var, kind) = (self.var(&binder.var), self.ty(&binder.kind, Place::Alone));
            shown.push(if kind == "Type" { var } else { format!("({var} :: {kind})") });
        }
        binders.iter().for_each(|it| _ = self.numbers.remove(&*it.var));
        if shown.is_empty() { text } else { format!("forall {}. {text}", shown.join(" ")) }
    }
}

/// `HasCallStack` always holds, so the library does without it.
fn is_call_stack(constraint: &Type) -> bool {
    let is_stack = |ty: &Type| matches!(ty, Type::Con(con, _) if con.spelling == "CallStack");
    matches!(constraint, Type::Con(con, args) if con.spelling == "IP" && args.iter().any(is_stack))
}
