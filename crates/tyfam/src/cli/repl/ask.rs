//! Questions. Each is phrased as one more declaration, which is checked and then forgotten.
//!
//! | question | declaration |
//! |---|---|
//! | `:type e` | `it Unit = e`, whose parameter lifts the monomorphism restriction |
//! | `:core e` | `it = e`, with the type from `:type` as its signature if that has a context |
//! | `:kind t` | `type It = t` |
//! | `:reduce gs \|- t` | `?- gs \|- (t) ~ ?it` |
//! | `:kind! t` | both of those |

use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_solver::Rule;
use tyfam_syntax::ast::{Path, TypeKind};

use super::program::Checked;
use super::session::{Done, Session, Tracing, is_error};
use crate::cli::render::{self, one_line};
use crate::cli::solve;
use crate::{Answer, Code, Diagnostic, Options, Outcome, Span, Strategy, Trace};

// Too long to clash with a user's name, or to be suggested for a misspelt one.
const VALUE: &str = "it'asked'at'the'prompt";
const TYPE: &str = "It'asked'at'the'prompt";
const UNIT: &str = "Unit'made'for'the'prompt";

/// `:reduce` shows no more steps than this, unless tracing is on.
const MOST_STEPS: usize = 40;

/// An expression or a type that parses.
pub struct Phrase {
    span: tyfam_base::Span,
    /// If it is a lone name, that name with any qualifier.
    name: Option<String>,
}

type Parsed = Result<Phrase, tyfam_base::Diagnostic>;

pub fn parse_expression(text: &str) -> Parsed {
    let (arena, mut names) = (Bump::new(), Interner::default());
    let expr = tyfam_syntax::parse_expr(text, &arena, &mut names)?;
    let name = expr.as_name().map(|(_, path)| written(path, &names));
    Ok(Phrase { span: expr.span, name })
}

fn parse_type(text: &str) -> Parsed {
    let (arena, mut names) = (Bump::new(), Interner::default());
    let ty = tyfam_syntax::parse_type(text, &arena, &mut names)?;
    let name = ty.as_constructor().map(|path| written(path, &names));
    Ok(Phrase { span: ty.span, name })
}

/// The part of a type under its outermost `forall`s.
fn parse_body(text: &str) -> Parsed {
    let arena = Bump::new();
    let mut ty = tyfam_syntax::parse_type(text, &arena, &mut Interner::default())?;
    while let TypeKind::Forall((_, body)) = ty.kind {
        ty = body;
    }
    Ok(Phrase { span: ty.span, name: None })
}

fn parse_query(text: &str) -> Parsed {
    let span = tyfam_syntax::parse_query(
        Default::default(),
        text,
        &Bump::new(),
        &mut Interner::default(),
    )?
    .span;
    Ok(Phrase { span, name: None })
}

fn written(path: Path, names: &Interner) -> String {
    let qualifier = path.module.map(|it| format!("{}.", names.text(it)));
    qualifier.unwrap_or_default() + names.text(path.symbol)
}

impl Session {
    pub fn type_of(&mut self, input: Span) -> Done {
        let Some((span, name)) = self.parse(&input, parse_expression) else { return Ok(()) };
        let (checked, inferred) = self.infer(&span, self.options())?;
        // A name has its own type, even one too ambiguous to be inferred for another binding.
        let value = name
            .and_then(|name| self.checked.meanings(&name).find_map(|it| self.checked.value(it)));
        let declared = value.map(|it| it.ty());
        self.show_traces(&checked, &span, unwrap);
        self.conclude(&checked, &span, declared, inferred);
        Ok(())
    }

    /// The most general type of an expression, if it has one.
    fn infer(&mut self, expression: &Span, options: Options) -> Done<(Checked, Option<String>)> {
        let checked = self.ask(options, |program| {
            program.declare().write(&format!("data {UNIT} = {UNIT}"), expression);
            program.declare().write(&format!("{VALUE} {UNIT} = "), expression).copy(expression);
        })?;
        let asked = checked.report.bindings().find(|it| it.name() == VALUE);
        let ty = asked.map(|it| unwrap(&it.ty()));
        Ok((checked, ty))
    }

    /// A name that the session defines shows its own declaration.
    pub fn core_of(&mut self, input: Span) -> Done {
        let Some((span, name)) = self.parse(&input, parse_expression) else { return Ok(()) };
        let options = self.options().trace(false).core(true);
        if let Some(name) = name {
            let checked = self.ask(options.clone(), |_| ())?;
            let core = checked.report.core_where(|names, _| names.contains(&name));
            if !core.is_empty() {
                render::core(&mut self.page, &core);
                return Ok(());
            }
        }
        let (_, ty) = self.infer(&span, self.options().trace(false))?;
        let checked = self.ask(options, |program| {
            if let Some(ty) = ty.filter(|it| it.contains("=>")) {
                program.declare().write(&format!("{VALUE} :: {ty}"), &span);
            }
            program.declare().write(&format!("{VALUE} = "), &span).copy(&span);
        })?;
        let mut core = checked.report.core_where(|names, _| names == [VALUE]);
        if let Some(core) = self.accept(&checked, &span, core.pop()) {
            self.page.line(unwrap(&core.text));
        }
        Ok(())
    }

    /// Shows the kind of a type. If it has one, this gives the type's span, and its name if it is one.
    pub fn kind_of(&mut self, input: Span) -> Done<Option<(Span, Option<String>)>> {
        let Some((span, name)) = self.parse(&input, parse_type) else { return Ok(None) };
        let checked = self.ask(self.options().trace(false), |program| {
            program.declare().write(&format!("type {TYPE} = "), &span).copy(&span);
        })?;
        // A family or synonym has a kind even without the arguments that it needs.
        let ty = name
            .as_ref()
            .and_then(|name| self.checked.meanings(name).find_map(|it| self.checked.ty(it)));
        let (declared, asked) =
            (ty.map(|it| it.kind()), checked.report.types().find(|it| it.name() == TYPE));
        let has_kind = self.conclude(&checked, &span, declared, asked.map(|it| it.kind()));
        Ok(has_kind.then_some((span, name)))
    }

    /// Shows `phrase :: type`, or why there is none, and says whether there is.
    fn conclude(
        &mut self,
        checked: &Checked,
        phrase: &Span,
        declared: Option<String>,
        inferred: Option<String>,
    ) -> bool {
        let is_hidden = || self.news(checked, phrase).0.iter().any(|it| it.code == Code::Scope);
        let found = match declared.filter(|_| !is_hidden()) {
            Some(ty) => Some(ty),
            None => self.accept(checked, phrase, inferred),
        };
        if let Some(ty) = &found {
            self.page.line(format_args!("{} :: {ty}", one_line(&self.transcript[phrase])));
        }
        found.is_some()
    }

    pub fn answer(&mut self, query: &Span) -> Done {
        let checked =
            self.ask(self.options().solve(self.strategy), |it| _ = it.declare().copy(query))?;
        if let Some(answer) = self.accept(&checked, query, checked.report.answers().next()) {
            solve::outcome(&mut self.page, answer, true, solve::note(answer, self.strategy, ":"));
        }
        Ok(())
    }

    pub fn kind_and_normal_form(&mut self, input: Span) -> Done {
        let Some((ty, name)) = self.kind_of(input)? else { return Ok(()) };
        // The variables of a query are rigid, and so stand for those of a `forall`.
        let Some((body, _)) = self.parse(&ty, parse_body) else { return Ok(()) };
        let checked = self.normalise(&(ty.start..ty.start), &body, self.options().trace(false))?;
        let is_polymorphic =
            || self.news(&checked, &ty).0.iter().any(|it| it.code == Code::InvalidType);
        match checked.report.answers().next() {
            // A family or synonym without its arguments cannot be asked about.
            None if name.is_some() => self.page.line(format_args!("= {}", &self.transcript[&ty])),
            None if is_polymorphic() => {
                self.note("a type with a context or an inner `forall` is not reduced")
            }
            answer => {
                if let Some(answer) = self.accept(&checked, &ty, answer) {
                    let left =
                        one_line(&format!("= {}", &self.transcript[&(ty.start..body.start)]));
                    self.show_normal_form(answer, &body, &left);
                }
            }
        }
        Ok(())
    }

    pub fn reduce(&mut self, input: Span) -> Done {
        let turnstile = self.transcript[&input].find("|-");
        let givens = input.start..input.start + turnstile.map_or(0, |at| at + "|-".len());
        if turnstile.is_some() && self.parse(&input, parse_query).is_none() {
            return Ok(());
        }
        let Some((ty, _)) = self.parse(&(givens.end..input.end), parse_type) else { return Ok(()) };
        let checked = self.normalise(&givens, &ty, self.options().trace(true))?;
        if let Some(answer) = self.accept(&checked, &input, checked.report.answers().next()) {
            match answer.trace() {
                Some(trace) if self.tracing == Tracing::Off => self.show_rewrites(&trace),
                Some(trace) => render::trace(&mut self.page, &unwrap(&trace.to_string())),
                None => {}
            }
            self.show_normal_form(answer, &ty, &format!("{} =", one_line(&self.transcript[&ty])));
        }
        Ok(())
    }

    fn normalise(&mut self, givens: &Span, ty: &Span, options: Options) -> Done<Checked> {
        self.ask(options.solve(Strategy::Default), |program| {
            program.declare().write("?- ", ty).copy(givens).write(" (", ty).copy(ty);
            program.write(&format!(") ~ ?{VALUE}"), ty);
        })
    }

    /// Shows `left`, then the normal form of `ty`, or else why it has none.
    fn show_normal_form(&mut self, answer: Answer<'_>, ty: &Span, left: &str) {
        let value = answer.substitution().into_iter().find(|(name, _)| name.ends_with(VALUE));
        match (answer.outcome(), solve::note(answer, Strategy::Default, ":")) {
            (Outcome::Proved, _) => {
                let value =
                    value.map_or_else(|| one_line(&self.transcript[ty]), |it| unwrap(&it.1));
                self.page.line(format_args!("{left} {value}"));
            }
            (_, Some(note)) => self.note(&format!("no normal form was found: {note}")),
            (outcome, None) => self.note(&format!("no normal form was found: {outcome}")),
        }
    }

    /// The steps that replace one type by another, without the solver's bookkeeping.
    fn show_rewrites(&mut self, trace: &Trace) {
        let rules = [Rule::Top, Rule::SubstFam, Rule::SubstVar, Rule::Recall].map(Rule::name);
        let steps = trace.steps.iter().filter(|step| rules.contains(&step.rule));
        let mut changes = steps.filter_map(|step| Some((step.rule, step.change.as_ref()?)));
        for (rule, (from, to)) in changes.by_ref().take(MOST_STEPS) {
            self.page.line(unwrap(&format!("  {rule:10}{from} becomes {to}")));
        }
        if changes.next().is_some() || trace.is_cut_short {
            self.page.line("  … and further steps, of which :trace shows more");
        }
    }

    /// The span of the phrase in `input` and its name, if it parses. If not, that has been shown.
    fn parse(&mut self, input: &Span, parse: fn(&str) -> Parsed) -> Option<(Span, Option<String>)> {
        // Layout depends on the column that the phrase starts in.
        let indent = self.transcript.indentation(input.start);
        let offset = input.start - indent.len();
        let parsed = parse(&(indent + &self.transcript[input]))
            .map_err(|error| self.transcript.show_syntax_error(&mut self.page, error, offset));
        let Phrase { span, name } = parsed.ok()?;
        Some((offset + span.start as usize..offset + span.end as usize, name))
    }

    /// Shows what is wrong with a question, and lets its `result` through if nothing is.
    fn accept<T>(&mut self, checked: &Checked, question: &Span, result: Option<T>) -> Option<T> {
        let (own, others) = self.news(checked, question);
        let errors_elsewhere = others.into_iter().filter(is_error);
        let news: Vec<_> = own.into_iter().chain(errors_elsewhere).map(unwrap_labels).collect();
        self.show(&news);
        if news.iter().any(is_error) {
            return None;
        }
        if result.is_none() {
            self.note("this uses a definition with an error; :errors lists them");
        }
        result
    }
}

/// `text` without a sign of the declaration that was made up.
fn unwrap(text: &str) -> String {
    text.replace(&format!("{UNIT} -> "), "")
        .replace(&format!("`{VALUE}`"), "this expression")
        .replace(&format!("`{TYPE}`"), "this type")
        .replace(VALUE, "it")
        .replace(TYPE, "It")
        .replace(UNIT, "()")
}

fn unwrap_labels(mut diagnostic: Diagnostic) -> Diagnostic {
    let Diagnostic { message, primary, related, notes, .. } = &mut diagnostic;
    let labels = [primary].into_iter().chain(related).map(|label| &mut label.text);
    [message].into_iter().chain(labels).chain(notes).for_each(|text| *text = unwrap(text));
    diagnostic
}
