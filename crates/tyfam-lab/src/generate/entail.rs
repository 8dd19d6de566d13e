//! A rough solver, which steers the generator toward well-typed programs. GHC has the last word,
//! so a wrong answer here only makes another near miss.

use super::library::{Clause, Library};
use super::theories::{compute, exceeds};
use super::types::{Name, Substitution, Type, is_variable};

/// How many rewrites or instances may follow one another.
pub const DEPTH: usize = 8;

#[derive(Clone, Default)]
pub struct Givens {
    rewrites: Vec<(Type, Type)>,
    pub classes: Vec<Type>,
}

impl Library {
    /// Extends `found` so that `pattern` becomes `target`. A family in the pattern fits anything.
    pub fn fits(
        &self,
        pattern: &Type,
        holes: &[Name],
        target: &Type,
        found: &mut Substitution,
    ) -> bool {
        let (Type::Apply(head, patterns), Type::Apply(name, targets)) = (pattern, target) else {
            return pattern == target;
        };
        if head == "::" {
            return self.fits(&patterns[0], holes, target, found);
        }
        let Some(extra) = targets.len().checked_sub(patterns.len()) else {
            return self.is_family(pattern);
        };
        let front = Type::Apply(name.clone(), targets[..extra].to_vec());
        let heads_fit = if holes.contains(head) {
            let splits_family = self.is_family(target) && !patterns.is_empty();
            !splits_family
                && front.is_monotype()
                && *found.entry(head.clone()).or_insert(front.clone()) == front
        } else if self.is_family(pattern) {
            return true;
        } else {
            front == Type::atom(head)
        };
        let mut pairs = patterns.iter().zip(&targets[extra..]);
        heads_fit && pairs.all(|(pattern, target)| self.fits(pattern, holes, target, found))
    }

    /// How the head of an equation, class or instance applies to `target`.
    pub fn instantiation(&self, head: &Type, target: &Type) -> Option<Substitution> {
        let (holes, mut found) = (head.free_variables(), Substitution::new());
        let mut pairs = head.arguments().iter().zip(target.arguments());
        let applies = head.head() == target.head()
            && pairs.all(|(pattern, target)| self.fits(pattern, &holes, target, &mut found));
        applies.then_some(found)
    }

    fn context_of(&self, clauses: &[Clause], constraint: &Type) -> Option<Vec<Type>> {
        clauses.iter().find_map(|clause| {
            let found = self.instantiation(&clause.head, constraint)?;
            Some(clause.context.iter().map(|it| it.substitute(&found)).collect())
        })
    }

    pub fn normal(&self, givens: &Givens, ty: &Type) -> Type {
        self.normal_within(DEPTH, givens, ty)
    }

    fn normal_within(&self, depth: usize, givens: &Givens, ty: &Type) -> Type {
        let Type::Apply(head, arguments) = ty else { return ty.clone() };
        if head == "::" {
            return self.normal_within(depth, givens, &arguments[0]);
        }
        let arguments = arguments.iter().map(|it| self.normal_within(depth, givens, it));
        let ty = Type::Apply(head.clone(), arguments.collect());
        let given = givens.rewrites.iter().find(|it| it.0 == ty).map(|it| it.1.clone());
        match given.or_else(|| compute(&ty)).or_else(|| self.reduce(&ty)) {
            Some(next) if depth > 0 => self.normal_within(depth - 1, givens, &next),
            _ => ty,
        }
    }

    fn reduce(&self, ty: &Type) -> Option<Type> {
        for equation in self.equations.iter().filter(|it| it.left.head() == ty.head()) {
            if let Some(found) = self.instantiation(&equation.left, ty) {
                return Some(equation.right.substitute(&found));
            }
            if equation.is_closed && !self.are_arguments_apart(&equation.left, ty) {
                break;
            }
        }
        None
    }

    pub fn are_arguments_apart(&self, one: &Type, other: &Type) -> bool {
        one.arguments().iter().zip(other.arguments()).any(|(one, other)| {
            let is_rigid = |it: &Type| !is_variable(it.head()) && !self.is_family(it);
            (is_rigid(one) && is_rigid(other))
                && (one.head() != other.head() || self.are_arguments_apart(one, other))
        })
    }

    /// Adds a given, and says whether it is free of clashes and cycles.
    pub fn assume(&self, givens: &mut Givens, given: &Type) -> bool {
        if let ("~", [left, right]) = (given.head(), given.arguments()) {
            return self.equate(givens, left, right);
        }
        if self.is_doubtful(givens, given) {
            return false;
        }
        givens.classes.push(given.clone());
        let superclasses = self.context_of(&self.classes, given).unwrap_or_default();
        superclasses.iter().all(|it| self.assume(givens, it))
    }

    fn equate(&self, givens: &mut Givens, left: &Type, right: &Type) -> bool {
        let (left, right) = (self.normal(givens, left), self.normal(givens, right));
        let rank = |it: &Type| (self.is_family(it), it.as_variable().is_some());
        let (from, to) = if rank(&left) >= rank(&right) { (left, right) } else { (right, left) };
        if from == to {
            true
        } else if rank(&from) == (false, false) {
            let mut pairs = from.arguments().iter().zip(to.arguments());
            from.head() == to.head() && pairs.all(|(one, other)| self.equate(givens, one, other))
        } else if to.any(&|it| *it == from) || exceeds(&from, &to) {
            false
        } else {
            // An earlier given about a family may now say more.
            let earlier = std::mem::replace(&mut givens.rewrites, vec![(from.clone(), to)]);
            let (stale, kept): (Vec<_>, _) =
                earlier.into_iter().partition(|it| it.0.any(&|part| *part == from));
            givens.rewrites.extend::<Vec<_>>(kept);
            stale.iter().all(|(left, right)| self.equate(givens, left, right))
        }
    }

    pub fn entails(&self, givens: &Givens, wanted: &Type) -> bool {
        self.entails_within(DEPTH, givens, wanted)
    }

    fn entails_within(&self, depth: usize, givens: &Givens, wanted: &Type) -> bool {
        let wanted = self.normal(givens, wanted);
        if let ("~", [left, right]) = (wanted.head(), wanted.arguments()) {
            return left == right;
        }
        let holds = |it: &Type| depth > 0 && self.entails_within(depth - 1, givens, it);
        let premises =
            || self.premises(givens, &wanted).or(self.context_of(&self.instances, &wanted));
        givens.classes.iter().any(|it| self.normal(givens, it) == wanted)
            || premises().is_some_and(|it| it.iter().all(holds))
    }
}

#[cfg(test)]
mod tests {
    use super::super::parse::parse;
    use super::*;

    #[test]
    fn givens_superclasses_equations_and_instances_work_together() {
        let mut library = Library::default();
        library.learn("type family F a\ntype instance F [a] = a\nclass (F a ~ b) => C a b");
        library.learn("instance Eq Int\ninstance Eq a => Eq [a]");
        let mut givens = Givens::default();
        assert!(library.assume(&mut givens, &parse("C p q")));
        assert!(!library.entails(&givens, &parse("Eq [q]")));
        assert!(library.assume(&mut givens, &parse("p ~ [Int]")));
        assert!(library.entails(&givens, &parse("Eq [q]")));
        assert!(!library.assume(&mut givens, &parse("q ~ Bool")));
    }
}
