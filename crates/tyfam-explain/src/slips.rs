//! The usual slips behind a mismatch. Each cure is offered only where the types bear it out.

use tyfam_resolve::tree::{Binding, Extension};
use tyfam_types::{Flags, Notation, Predicate, TyCon, Type, View};

use crate::ambiguity::restriction;
use crate::draft::Draft;
use crate::triage::Mistake;
use crate::{SEARCHED, count};
use tyfam_infer::result::Failure;
use tyfam_infer::result::Title;
use tyfam_infer::result::{Callee, Need, Reason, Subject, Why};
use tyfam_resolve::tree::Known;

pub(crate) const WHOLE: [&str; 3] = ["Int", "Integer", "Word"];
pub(crate) const FRACTIONAL: [&str; 2] = ["Double", "Float"];

/// A mismatch between an expression or pattern and its place.
#[derive(Clone, Copy)]
struct Misfit {
    subject: Subject,
    actual: Type,
    expected: Type,
    why: Why,
}

impl Draft<'_, '_, '_> {
    /// Shows the type of the function whose argument is wrong.
    pub fn note_callee(&mut self, failure: &Failure) {
        if let Why::Argument { function, .. } | Why::Applied { function, .. } = failure.why()
            && let Some(name) = function.name
            && self.arity(function.ty) > 0
        {
            let name = self.text(name).to_owned();
            let typing = self.typing(&name, function.ty);
            self.note(format!("`{typing}`"));
        }
    }

    pub fn slip(&mut self, mistake: &Mistake) -> Option<String> {
        let failure = &mistake.first;
        if mistake.echoes.iter().any(|echo| self.are_swapped(failure, echo)) {
            return Some("These two arguments would fit the other way round.".to_owned());
        }
        if let Some(advice) =
            [failure].into_iter().chain(&mistake.echoes).find_map(|it| self.precedence_slip(it))
        {
            return Some(advice.to_owned());
        }
        let Reason::Fit { subject, actual, expected } = failure.cause.reason else { return None };
        let misfit = Misfit { subject, actual, expected: expected.ty, why: expected.why };
        let cures = [
            Self::surplus,
            Self::missing_argument,
            Self::tupled_arguments,
            Self::list_operator,
            Self::statement,
            Self::action,
            Self::restriction_on_value,
            Self::plain_string,
            Self::conversion,
            Self::wrapper,
            Self::monomorphism,
        ];
        cures.into_iter().find_map(|cure| cure(self, misfit))
    }

    /// Application binds more tightly than any operator.
    fn precedence_slip(&mut self, failure: &Failure) -> Option<&'static str> {
        let (Reason::Fit { actual, .. }, Why::Argument { function, position }) =
            (failure.cause.reason, failure.why())
        else {
            return None;
        };
        let is_function = self.arity(actual) > 0;
        match (self.text(function.name?), position, is_function) {
            (".", 2, false) => {
                Some("`.` joins two functions, and `f . g x` means `f . (g x)`. Write `f (g x)`.")
            }
            ("-", 1, true) => {
                Some("A negative argument needs parentheses: `f (-1)`, since `f -1` subtracts.")
            }
            _ => None,
        }
    }

    fn are_swapped(&mut self, first: &Failure, second: &Failure) -> bool {
        let (Why::Argument { function, position }, Why::Argument { function: other, position: at }) =
            (first.why(), second.why())
        else {
            return false;
        };
        function == other
            && position != at
            && self.could_replace(first, second)
            && self.could_replace(second, first)
    }

    /// Whether the culprit of `failure` would fit in the place of the culprit of `other`.
    fn could_replace(&mut self, failure: &Failure, other: &Failure) -> bool {
        let place = match other.cause.reason {
            Reason::Fit { expected, .. } => expected.ty,
            Reason::Constraint { constraint, .. } => self.constrained(constraint),
        };
        match (failure.cause.reason, failure.wanted.predicate) {
            (Reason::Fit { actual, .. }, _) => self.could_match(actual, place),
            (Reason::Constraint { need: Need::Literal(_), .. }, Predicate::Holds(constraint)) => {
                let Some((class, _)) = self.store.split_app(constraint) else { return false };
                let constraint = self.store.apply(class, place);
                self.holds(constraint)
            }
            _ => false,
        }
    }

    fn surplus(&mut self, Misfit { subject, expected, why, .. }: Misfit) -> Option<String> {
        match (subject, why) {
            // A section or a view, which has no argument that is written.
            (_, Why::Applied { function, argument, earlier })
                if argument.contains(function.span) =>
            {
                (earlier == 1).then(|| {
                    let advice = self.advise(Extension::PostfixOperators);
                    format!("Is it meant as a postfix operator? {advice}")
                })
            }
            (_, Why::Applied { earlier: 0, .. }) => {
                Some("Is an operator or a comma missing between the two?".to_owned())
            }
            (_, Why::Applied { .. }) => Some(
                "An argument that is itself a call needs parentheses: `f (g x)`, not `f g x`."
                    .to_owned(),
            ),
            (
                Subject::Function(extra),
                Why::Signature(..) | Why::Method(..) | Why::Annotation(_),
            ) if self.store.split_function(expected).is_none() => {
                let extra = count(extra as usize, "parameter");
                Some(format!("It has {extra} more than its type has arrows for."))
            }
            _ => None,
        }
    }

    fn missing_argument(&mut self, misfit: Misfit) -> Option<String> {
        let Misfit { subject, mut actual, expected, .. } = misfit;
        let (Subject::Call(name, _), Some(missing @ 1..)) =
            (subject, self.arity(actual).checked_sub(self.arity(expected)))
        else {
            return self.missing_parameter(misfit);
        };
        for _ in 0..missing {
            actual = self.store.split_function(actual)?.1;
        }
        self.could_match(actual, expected).then(|| {
            format!("`{}` needs {} here.", self.text(name), count(missing, "more argument"))
        })
    }

    fn missing_parameter(
        &mut self,
        Misfit { subject, actual, expected, why }: Misfit,
    ) -> Option<String> {
        let (parameters, result) = self.parameters(expected);
        let is_body =
            matches!(why, Why::Signature(..) | Why::Method(..)) && subject != Subject::Pattern;
        // An unknown would fit as it is, were there no `forall` in the way.
        let actual = self.store.shallow(actual);
        let is_known = self.store.as_flex(actual).is_none();
        (is_body && is_known && !parameters.is_empty() && self.could_match(actual, result)).then(
            || {
                let missing = count(parameters.len(), "more parameter");
                format!("The type has {missing} than the definition names before its `=`.")
            },
        )
    }

    fn tupled_arguments(
        &mut self,
        Misfit { subject, actual, expected, why }: Misfit,
    ) -> Option<String> {
        let is_tuple = |this: &mut Self, ty| {
            this.store
                .head_of(ty)
                .is_some_and(|con| this.store.tycons[con].notation == Notation::Tuple)
        };
        let width = self.as_builtin(actual)?.1.len();
        let function = match why {
            Why::Argument { function, position: 1 } if subject == Subject::Expression => {
                function.ty
            }
            Why::Signature(name, _) if subject == Subject::Pattern => self.found().type_of(name)?,
            _ => return None,
        };
        let is_curried = width > 1 && !is_tuple(self, expected) && self.arity(function) >= width;
        (is_tuple(self, actual) && is_curried).then(|| {
            "Arguments are separated by spaces: write `f x y`, since `f (x, y)` passes one tuple."
                .to_owned()
        })
    }

    fn list_operator(&mut self, Misfit { actual, expected, why, .. }: Misfit) -> Option<String> {
        let Why::Argument { function, position } = why else { return None };
        let is_element = self.wraps(expected, actual, "[]");
        let is_list = self.wraps(actual, expected, "[]");
        let advice = match (self.text(function.name?), position) {
            (":", 1) if is_list => {
                "`:` puts one element before a list. To join two lists, use `++`."
            }
            (":", 2) if is_element => {
                "The right side of `:` is the rest of the list. A list of one element is `[x]`."
            }
            ("++", _) if is_element => "`++` joins two lists. A list of one element is `[x]`.",
            _ => return None,
        };
        Some(advice.to_owned())
    }

    /// Whether `outer` is the built-in `wrapper` around what could be `inner`.
    fn wraps(&mut self, outer: Type, inner: Type, wrapper: &str) -> bool {
        self.as_builtin(outer).is_some_and(|(name, args)| {
            name == wrapper && args.last().is_some_and(|&it| self.could_match(it, inner))
        })
    }

    fn statement(&mut self, Misfit { actual, expected, why, .. }: Misfit) -> Option<String> {
        let Why::Statement(_) = why else { return None };
        if self.is_one_of(actual, &["IO"]) {
            let expected = self.ty(expected);
            return Some(format!(
                "Only an `IO` block can run an `IO` action. Should its type be `IO …`, not {expected}?"
            ));
        }
        Some("All the actions of a block are of one monad. To name a plain value, write `let x = …`.".to_owned())
    }

    /// Something in an unknown monad stands where a plain value is expected.
    fn action(&mut self, Misfit { subject, actual, expected, .. }: Misfit) -> Option<String> {
        let (View::App(monad, _), None) = (self.store.view(actual), self.store.split_app(expected))
        else {
            return None;
        };
        self.store.as_flex(monad)?;
        let expected = self.ty(expected);
        match subject {
            Subject::Call(name, 1) if ["return", "pure"].contains(&self.text(name)) => {
                Some(format!(
                    "`{}` makes an action. For a plain {expected}, leave it out.",
                    self.text(name)
                ))
            }
            Subject::Expression => Some(format!(
                "A `do` block is an action, such as an `IO …`, and {expected} is not."
            )),
            _ => None,
        }
    }

    /// A top-level value whose one type has been fixed by another use.
    fn restriction_on_value(&mut self, Misfit { subject, actual, .. }: Misfit) -> Option<String> {
        let (Subject::Call(name, 0), true) = (subject, self.store.has(actual, Flags::FLEX)) else {
            return None;
        };
        let titles = self.inferred.declarations.iter().take(SEARCHED).map(|(_, it)| it.title);
        let is_it = |title: &Title<'_>| {
            matches!(title, Title::Bindings([Binding::Function(it)])
            if self.globals.names.values[it.name].name == name
                && self.found().type_of(it.name) == Some(actual))
        };
        titles.into_iter().find(is_it).map(|_| restriction(self.text(name)))
    }

    /// A string literal, where another type of strings is expected.
    fn plain_string(&mut self, Misfit { subject, actual, expected, .. }: Misfit) -> Option<String> {
        let is_literal = actual == self.globals.known(Known::String)
            && matches!(subject, Subject::Expression | Subject::Pattern)
            && !self.globals.extensions.has(Extension::OverloadedStrings);
        let is_text = |this: &mut Self| {
            this.is_one_of(expected, &["Text"])
                || this.globals.names.known.get(Known::IsString).is_some() && {
                    let constraint =
                        this.globals.known_constraint(this.store, Known::IsString, expected);
                    this.holds(constraint)
                }
        };
        (is_literal && is_text(self)).then(|| {
            format!(
                "A literal can have this type only if strings are overloaded.\n{}",
                self.advise(Extension::OverloadedStrings)
            )
        })
    }

    fn conversion(&mut self, Misfit { subject, actual, expected, .. }: Misfit) -> Option<String> {
        let numbers = [&WHOLE[..], &FRACTIONAL].concat();
        let (char, string) = (self.globals.known(Known::Char), self.globals.known(Known::String));
        let [from, to] = [actual, expected].map(|ty| self.store.resolve(ty));
        let string = self.store.resolve(string);
        if [from, to] == [char, string] || [from, to] == [string, char] {
            return Some(
                "A `Char` is written `'a'`, and a `String` is a list of them, `\"a\"`.".to_owned(),
            );
        }
        let function = match () {
            _ if subject == Subject::Pattern => return None,
            _ if to == string && self.is_one_of(from, &numbers) => "show",
            _ if !self.is_one_of(to, &numbers) => return None,
            _ if self.is_one_of(from, &WHOLE) => "fromIntegral",
            _ if !self.is_one_of(from, &FRACTIONAL) => return None,
            _ if self.is_one_of(to, &WHOLE) => "round",
            _ => "realToFrac",
        };
        Some(format!("Numbers are never converted silently. Convert this one with `{function}`."))
    }

    fn wrapper(&mut self, Misfit { subject, actual, expected, why }: Misfit) -> Option<String> {
        if subject == Subject::Pattern {
            let Why::Signature(name, _) = why else { return None };
            let ty = self.found().type_of(name)?;
            let parameters = self.parameters(ty).0;
            if parameters.iter().any(|&it| self.could_match(it, expected)) {
                return None;
            }
            let is_list = |ty| self.store.head_of(ty) == Some(TyCon::LIST);
            let lists: Vec<bool> =
                [actual, expected].into_iter().chain(parameters).map(is_list).collect();
            return (lists[0] && !lists[1] && lists[2..].contains(&true)).then(|| {
                "To split a list, write `(x : xs)`. With square brackets it is a list of lists."
                    .to_owned()
            });
        }
        let is_known = |this: &mut Self, ty| {
            let inner = this.as_builtin(ty).and_then(|it| it.1.last().copied());
            inner
                .map(|it| this.store.shallow(it))
                .is_some_and(|it| this.store.as_flex(it).is_none())
        };
        let (wants_more, has_more) = (is_known(self, expected), is_known(self, actual));
        let advice = match () {
            _ if wants_more && self.wraps(expected, actual, "Maybe") => "Wrap it in `Just`.",
            _ if wants_more && self.wraps(expected, actual, "IO") => {
                "`pure` makes an action of a plain value."
            }
            _ if wants_more && self.wraps(expected, actual, "[]") => {
                "A list of one element is `[x]`."
            }
            _ if has_more && self.wraps(actual, expected, "Maybe") => {
                "It may be `Nothing`. Take it apart with `case`, or give a default with `maybe`."
            }
            _ if has_more && self.wraps(actual, expected, "IO") => {
                "An action is not its result. Run it in a `do` block, with `x <- action`."
            }
            _ => return None,
        };
        Some(advice.to_owned())
    }

    /// A function with no `forall`, whose parameter got its type by unification.
    fn monomorphism(&mut self, Misfit { why, expected, .. }: Misfit) -> Option<String> {
        let expected = self.store.shallow(expected);
        if self.store.as_flex(expected).is_some() {
            return None;
        }
        let Why::Argument { function: Callee { name: name @ Some(_), ty, .. }, .. } = why else {
            return None;
        };
        let name = self.call(name);
        (self.store.has(ty, Flags::FLEX) && !self.store.has(ty, Flags::FORALL)).then(|| {
            format!(
                "{name} is not polymorphic here: its definition and all its uses share one type.\n\
                 To use it at several types, give it one with a `forall`, by a signature."
            )
        })
    }
}
