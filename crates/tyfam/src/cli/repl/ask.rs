//! Questions. Each is phrased as one more declaration, which is checked and then forgotten.
//!
//! | question | declaration |
//! |---|---|
//! | `:type e` | `it Unit = e`, whose parameter lifts the monomorphism restriction |
//! | `:core e` | `it = e`, with the type from `:type` as its signature if that has a context |
//! | `:kind t` | `type It = t` |
//! | `:reduce gs \|- t` | `?- gs \|- (t) ~ ?it` |

use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_solver::Rule;
use tyfam_syntax::ast::{Path, TypeKind};

use super::program::Checked;
use super::session::{Session, Tracing, is_error};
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
    /// If it is a lone unqualified name, that name.
    name: Option<String>,
}

type Parsed = Result<Phrase, tyfam_base::Diagnostic>;

pub fn parse_expression(text: &str) -> Parsed {
    let (arena, mut names) = (Bump::new(), Interner::default());
    let expr = tyfam_syntax::parse_expr(text, &arena, &mut names)?;
    let name = expr.as_name().and_then(|(_, path)| unqualified(path, &names));
    Ok(Phrase { span: expr.span, name })
}

fn parse_type(text: &str) -> Parsed {
    let (arena, mut names) = (Bump::new(), Interner::default());
    let ty = tyfam_syntax::parse_type(text, &arena, &mut names)?;
    let name = if let TypeKind::Con(path) = ty.kind { unqualified(path, &names) } else { None };
    Ok(Phrase { span: ty.span, name })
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

fn unqualified(path: Path, names: &Interner) -> Option<String> {
    path.module.is_none().then(|| names.text(path.symbol).to_owned())
}

impl Session {
    pub fn type_of(&mut self, input: Span) {
        let Some((span, name)) = self.parse(&input, parse_expression) else { return };
        let (checked, inferred) = self.infer(&span, self.options());
        // A name has its own type, even one too ambiguous to be inferred for another binding.
        let declared = name.and_then(|name| self.value_named(&name).map(|it| it.ty()));
        self.show_traces(&checked, &span, unwrap);
        self.conclude(&checked, &span, declared, inferred);
    }

    /// The most general type of an expression, if it has one.
    fn infer(&self, expression: &Span, options: Options) -> (Checked, Option<String>) {
        let mut program = self.program();
        program.declare().write(&format!("data {UNIT} = {UNIT}"), expression);
        program.declare().write(&format!("{VALUE} {UNIT} = "), expression).copy(expression);
        let checked = program.check(options);
        let asked = checked.report.bindings().find(|it| it.name() == VALUE);
        let ty = asked.map(|it| unwrap(&it.ty()));
        (checked, ty)
    }

    /// A name that the session defines shows its own declaration.
    pub fn core_of(&mut self, input: Span) {
        let Some((span, name)) = self.parse(&input, parse_expression) else { return };
        let options = self.options().trace(false).core(true);
        if let Some(name) = name {
            let checked = self.program().check(options.clone());
            let core = checked.report.core_where(|names, _| names.contains(&name));
            if !core.is_empty() {
                return render::core(&mut self.page, &core);
            }
        }
        let mut program = self.program();
        let (_, ty) = self.infer(&span, self.options().trace(false));
        if let Some(ty) = ty.filter(|it| it.contains("=>")) {
            program.declare().write(&format!("{VALUE} :: {ty}"), &span);
        }
        program.declare().write(&format!("{VALUE} = "), &span).copy(&span);
        let checked = program.check(options);
        let mut core = checked.report.core_where(|names, _| names == [VALUE]);
        if let Some(core) = self.accept(&checked, &span, core.pop()) {
            self.page.line(unwrap(&core.text));
        }
    }

    pub fn kind_of(&mut self, input: Span) {
        let Some((span, name)) = self.parse(&input, parse_type) else { return };
        let mut program = self.program();
        program.declare().write(&format!("type {TYPE} = "), &span).copy(&span);
        let checked = program.check(self.options().trace(false));
        // A family or synonym has a kind even without the arguments that it needs.
        let declared = name.and_then(|name| self.type_named(&name).map(|it| it.kind()));
        let asked = checked.report.types().find(|it| it.name() == TYPE);
        self.conclude(&checked, &span, declared, asked.map(|it| it.kind()));
    }

    /// Shows `phrase :: type`, or why there is none.
    fn conclude(
        &mut self,
        checked: &Checked,
        phrase: &Span,
        declared: Option<String>,
        inferred: Option<String>,
    ) {
        let is_hidden = || self.news(checked, phrase).0.iter().any(|it| it.code == Code::Scope);
        let found = match declared.filter(|_| !is_hidden()) {
            Some(ty) => Some(ty),
            None => self.accept(checked, phrase, inferred),
        };
        if let Some(ty) = found {
            self.page.line(format_args!("{} :: {ty}", one_line(&self.transcript[phrase])));
        }
    }

    pub fn answer(&mut self, query: &Span) {
        let mut program = self.program();
        program.declare().copy(query);
        let checked = program.check(self.options().solve(self.strategy));
        if let Some(answer) = self.accept(&checked, query, checked.report.answers().next()) {
            solve::outcome(&mut self.page, answer, true, solve::note(answer, self.strategy, ":"));
        }
    }

    pub fn reduce(&mut self, input: Span) {
        let turnstile = self.transcript[&input].find("|-");
        let givens = input.start..input.start + turnstile.map_or(0, |at| at + "|-".len());
        if turnstile.is_some() && self.parse(&input, parse_query).is_none() {
            return;
        }
        let Some((ty, _)) = self.parse(&(givens.end..input.end), parse_type) else { return };
        let mut program = self.program();
        program.declare().write("?- ", &ty).copy(&givens).write(" (", &ty).copy(&ty);
        program.write(&format!(") ~ ?{VALUE}"), &ty);
        let checked = program.check(self.options().solve(Strategy::Default).trace(true));
        if let Some(answer) = self.accept(&checked, &input, checked.report.answers().next()) {
            self.show_reduction(answer, &ty);
        }
    }

    fn show_reduction(&mut self, answer: Answer<'_>, ty: &Span) {
        match answer.trace() {
            Some(trace) if self.tracing == Tracing::Off => self.show_rewrites(&trace),
            Some(trace) => render::trace(&mut self.page, &unwrap(&trace.to_string())),
            None => {}
        }
        let asked = one_line(&self.transcript[ty]);
        let value = answer.substitution().into_iter().find(|(name, _)| name.ends_with(VALUE));
        match (answer.outcome(), solve::note(answer, Strategy::Default, ":")) {
            (Outcome::Proved, _) => {
                let value = value.map_or_else(|| asked.clone(), |(_, value)| unwrap(&value));
                self.page.line(format_args!("{asked} = {value}"));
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
