//! The state of the REPL, and the inputs that change it.
//!
//! An input with an error of its own changes nothing. Definitions that a loaded file or a
//! redefinition leaves wrong stay as they are, and come right when their cause is mended.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_syntax::extension::{Extensions, Setting};
use tyfam_types::Interrupt;

use super::definitions::{Definitions, is_definition};
use super::modules::Modules;
use super::program::{Checked, Program};
use super::transcript::Transcript;
use crate::cli::outline::{Item, Outline, Sort, kind_signature, prefix};
use crate::cli::output::{Page, Tone};
use crate::cli::render;
use crate::{Code, Diagnostic, Label, Options, Severity, Span, Strategy};

pub struct Session {
    /// What has yet to be printed.
    pub page: Page,
    pub transcript: Transcript,
    pub definitions: Definitions,
    /// What the checker made of the definitions.
    pub checked: Checked,
    /// The text of the loaded file in the transcript.
    pub file: Option<Span>,
    /// Those of the command line, and the fuel.
    pub settings: Options,
    pub tracing: Tracing,
    pub strategy: Strategy,
    interrupt: Interrupt,
}

/// Why an input was given up. Nothing changes before its last check has ended.
pub enum Failure {
    /// In the use of a command.
    Mistake(String),
    Interrupted,
}

pub type Done<T = ()> = Result<T, Failure>;

impl<T: Into<String>> From<T> for Failure {
    fn from(mistake: T) -> Failure {
        Failure::Mistake(mistake.into())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tracing {
    Off,
    On,
    /// Inference leaves every equality to the solver.
    All,
}

impl Session {
    pub fn new(page: Page, settings: Options, interrupt: Interrupt) -> Session {
        let (mut transcript, definitions) = (Transcript::new(), Definitions::default());
        let program = Program::new(&definitions, &mut transcript);
        let checked = program.check(Modules::default(), settings.clone().index(true));
        let (file, tracing, strategy) = (None, Tracing::Off, Strategy::Default);
        Session {
            page,
            transcript,
            definitions,
            checked,
            file,
            settings,
            tracing,
            strategy,
            interrupt,
        }
    }

    pub fn options(&self) -> Options {
        let mut options = self.settings.clone().trace(self.tracing != Tracing::Off);
        options.interrupt = Some(self.interrupt.clone());
        options.eager(self.tracing != Tracing::All)
    }

    /// Checks `definitions`, and whatever `add` writes after them.
    pub fn check(
        &mut self,
        definitions: &Definitions,
        modules: Modules,
        options: Options,
        add: impl FnOnce(&mut Program<'_>),
    ) -> Done<Checked> {
        let mut program = Program::new(definitions, &mut self.transcript);
        add(&mut program);
        let checked = program.check(modules, options);
        self.unless_interrupted(checked)
    }

    /// Likewise for the definitions in force.
    pub fn ask(&mut self, options: Options, add: impl FnOnce(&mut Program<'_>)) -> Done<Checked> {
        self.check(&self.definitions.clone(), self.checked.modules.clone(), options, add)
    }

    pub fn unless_interrupted<T>(&self, result: T) -> Done<T> {
        if self.interrupt.is_raised() { Err(Failure::Interrupted) } else { Ok(result) }
    }

    /// Takes an input that is no command: declarations and queries, or an expression.
    pub fn enter(&mut self, input: Span) -> Done {
        let text = &self.transcript[&input];
        // GHCi's users often start a definition with `let`.
        let unlet = text.strip_prefix("let ").map(|rest| format!("    {rest}"));
        let mut outline =
            Outline::under(self.extensions(), unlet.as_deref().unwrap_or(text), input.start);
        let Some(stop) = outline.errors.first().map(|error| error.primary.span.start) else {
            let queries = std::mem::take(&mut outline.queries);
            self.drop_own_import(&mut outline.imports);
            if self.define(self.without_outdated(&outline.imports), outline, &input)? {
                queries.iter().try_for_each(|query| self.answer(query))?;
            }
            return Ok(());
        };
        // If it is neither, then it was meant as whichever got further.
        match super::ask::parse_expression(text) {
            Err(error) if error.primary.span.start <= stop => {
                for error in outline.errors {
                    self.transcript.show_syntax_error(&mut self.page, error, input.start);
                }
                Ok(())
            }
            _ => self.type_of(input),
        }
    }

    /// What `-X` has turned on.
    pub fn given_extensions(&self) -> Extensions {
        let mut extensions = Extensions::default();
        let settings = self.settings.extensions.iter().filter_map(|it| Setting::named(it));
        settings.for_each(|setting| extensions.apply(setting));
        extensions
    }

    /// That, and the pragmas so far.
    fn extensions(&self) -> Extensions {
        let mut extensions = self.given_extensions();
        let names = self.definitions.extensions.iter().map(|span| &self.transcript[span]);
        names.filter_map(Setting::named).for_each(|setting| extensions.apply(setting));
        extensions
    }

    /// Adds declarations to `definitions`, and says whether the result was accepted.
    pub fn define(
        &mut self,
        mut definitions: Definitions,
        outline: Outline,
        input: &Span,
    ) -> Done<bool> {
        let replaced = definitions.add(outline);
        let (modules, options) = (self.checked.modules.clone(), self.options().index(true));
        let checked = self.check(&definitions, modules, options, |_| ())?;
        self.show_traces(&checked, input, str::to_owned);
        let (own, others) = self.news(&checked, input);
        // A new signature, fixity or import must suit the definitions that are there.
        let may_break_others = replaced.iter().any(is_definition) || !self.checked.report.is_ok();
        let is_accepted =
            !own.iter().any(is_error) && (may_break_others || !others.iter().any(is_error));
        self.show(&own);
        if !is_accepted {
            self.show(if own.iter().any(is_error) { &[] } else { &others });
            return Ok(false);
        }
        let before = std::mem::replace(&mut self.checked, checked);
        let is_clause = self.is_next_clause(&replaced, &definitions);
        self.definitions = definitions;
        self.show_defined(&before, input);
        self.show_replaced(&replaced);
        if is_clause {
            self.note("to give a function several clauses, put them between :{ and :}");
        }
        if others.iter().any(is_error) {
            self.note("these earlier definitions no longer check; define them again to mend them");
        }
        self.show(&others);
        Ok(true)
    }

    /// Whether a function of one clause, just typed, is being replaced by another such.
    fn is_next_clause(&self, replaced: &[Item], definitions: &Definitions) -> bool {
        let ([old], [.., new], [.., latest]) =
            (replaced, &definitions.items[..], &self.definitions.items[..])
        else {
            return false;
        };
        let is_only_clause = definitions.items.len() == self.definitions.items.len();
        let left_side = |item: &Item| self.transcript[&item.span].split('=').next();
        [&old.sort, &new.sort] == [&Sort::Function; 2]
            && (is_only_clause && old.span == latest.span && left_side(old) != left_side(new))
    }

    /// The diagnostics that the session does not have yet: those in `input` or in a module that it
    /// imports, and the others.
    pub fn news(&self, checked: &Checked, input: &Span) -> (Vec<Diagnostic>, Vec<Diagnostic>) {
        let key = |it: &Diagnostic| (it.code, it.primary.span.clone());
        let known: FxHashSet<_> = self.checked.diagnostics.iter().map(key).collect();
        let news = checked.diagnostics.iter().filter(|it| !known.contains(&key(it))).cloned();
        let is_new = |label: &Label| {
            let start = label.span.start;
            start >= input.start || label.span == (0..0) || checked.import_at(start).is_some()
        };
        news.partition(|it| match it.code {
            // A clash may be reported at either of the two declarations.
            Code::Duplicate | Code::FamilyOverlap => it.labels().any(is_new),
            _ => is_new(&it.primary),
        })
    }

    /// The kinds and types of what `input` defines, and the earlier types that it changed.
    fn show_defined(&mut self, before: &Checked, input: &Span) {
        let inferred = before.report.bindings().filter(|it| !it.has_signature());
        let inferred: FxHashMap<_, _> = inferred.map(|it| (it.name(), it.ty())).collect();
        let checked = &self.checked;
        let is_new = |span: Option<Span>| {
            span.and_then(|it| checked.locate(&it)).is_some_and(|it| input.contains(&it.start))
        };
        let items = self.definitions.items.iter().filter(|it| it.span.start >= input.start);
        let values = items.filter(|it| {
            matches!(it.sort, Sort::Function | Sort::Variable | Sort::Signature(_))
                && it.name != "_"
        });
        let mut awaited: FxHashSet<&str> = values.map(|it| &*it.name).collect();
        for ty in checked.report.types().filter(|it| is_new(it.span())) {
            self.page.line(kind_signature(ty));
        }
        for binding in checked.report.bindings() {
            let has_changed = || inferred.get(binding.name()).is_some_and(|it| *it != binding.ty());
            if awaited.remove(binding.name()) || has_changed() {
                self.page.line(binding.signature());
            }
        }
        if let Some(name) = awaited.into_iter().min().map(prefix) {
            self.note(&format!("`{name}` has no type yet, as it uses a definition with an error"));
        }
    }

    pub fn show_replaced(&mut self, replaced: &[Item]) {
        let mut items: Vec<&Item> = replaced.iter().filter(|it| is_definition(it)).collect();
        items.dedup_by_key(|it| &it.name);
        for item in items {
            let place = self.transcript.place(item.span.start);
            self.note(&format!("this replaces `{}` of {place}", item.name));
        }
    }

    /// The traces of the declarations in `input`. `reword` sees each line.
    pub fn show_traces(&mut self, checked: &Checked, input: &Span, reword: fn(&str) -> String) {
        for derivation in checked.report.derivations() {
            let span = derivation.span().and_then(|span| checked.locate(&span));
            if span.is_some_and(|span| span.end > input.start)
                && let Some(trace) = derivation.trace()
            {
                self.page.lead(Tone::Heading, reword(derivation.title())).line("");
                render::trace(&mut self.page, &reword(&trace.to_string()));
            }
        }
    }

    pub fn list_errors(&mut self) {
        if self.checked.diagnostics.is_empty() {
            self.page.line("every definition checks");
        }
        self.show(&self.checked.diagnostics.clone());
    }

    pub fn show(&mut self, diagnostics: &[Diagnostic]) {
        diagnostics.iter().for_each(|it| self.transcript.show(&mut self.page, it));
    }

    pub fn show_failure(&mut self, failure: Failure) {
        match failure {
            Failure::Mistake(mistake) => self.complain(&mistake),
            Failure::Interrupted => {
                self.page.lead(Tone::Bad, "interrupted").line(": the definitions are kept")
            }
        }
    }

    /// Reports a mistake in the use of a command.
    pub fn complain(&mut self, mistake: &str) {
        self.page.lead(Tone::Bad, "error").line(format_args!(": {mistake}"));
    }

    pub fn note(&mut self, text: &str) {
        self.page.lead(Tone::Heading, "note").line(format_args!(": {text}"));
    }
}

pub fn is_error(diagnostic: &Diagnostic) -> bool {
    diagnostic.code.severity() == Severity::Error
}
