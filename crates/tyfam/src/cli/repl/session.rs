//! The state of the REPL, and the inputs that change it.
//!
//! An input with an error of its own changes nothing. Definitions that a loaded file or a
//! redefinition leaves wrong stay as they are, and come right when their cause is mended.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::limits::DEFAULT_FUEL;
use tyfam_syntax::extension::{Extensions, Setting};

use super::definitions::{Definitions, is_definition};
use super::info::is_in_scope;
use super::program::{Checked, Program};
use super::transcript::Transcript;
use crate::cli::outline::{Item, Outline, Sort, is_name_part, kind_signature, prefix};
use crate::cli::output::{Page, Tone, count};
use crate::cli::{disk, input, render};
use crate::{Code, Diagnostic, Label, Options, Severity, Span, Strategy};

pub struct Session {
    /// What has yet to be printed.
    pub page: Page,
    pub transcript: Transcript,
    pub definitions: Definitions,
    /// What the checker made of the definitions.
    pub checked: Checked,
    /// The loaded file, and its text in the transcript.
    file: Option<(PathBuf, Span)>,
    pub tracing: Tracing,
    pub strategy: Strategy,
    pub fuel: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tracing {
    Off,
    On,
    /// Inference leaves every equality to the solver.
    All,
}

impl Session {
    pub fn new(page: Page) -> Session {
        let (transcript, definitions) = (Transcript::new(), Definitions::default());
        let checked = Program::new(&definitions, &transcript).check(Options::new().index(true));
        let (tracing, strategy, fuel) = (Tracing::Off, Strategy::Default, DEFAULT_FUEL);
        Session { page, transcript, definitions, checked, file: None, tracing, strategy, fuel }
    }

    pub fn options(&self) -> Options {
        let options = Options::new().fuel(self.fuel).trace(self.tracing != Tracing::Off);
        options.eager(self.tracing != Tracing::All)
    }

    pub fn program(&self) -> Program<'_> {
        Program::new(&self.definitions, &self.transcript)
    }

    /// The names in scope, except operators.
    pub fn names(&self) -> Vec<String> {
        let report = &self.checked.report;
        let values = report.bindings().chain(report.members()).map(|it| (it.name(), it.builtin()));
        let all = values.chain(report.types().map(|it| (it.name(), it.builtin())));
        let names = all.filter(|it| is_in_scope(it.1)).map(|it| it.0);
        names.filter(|name| name.starts_with(is_name_part)).map(str::to_owned).collect()
    }

    /// Takes an input that is no command: declarations and queries, or an expression.
    pub fn enter(&mut self, input: Span) {
        let text = &self.transcript[&input];
        // GHCi's users often start a definition with `let`.
        let unlet = text.strip_prefix("let ").map(|rest| format!("    {rest}"));
        let mut outline =
            Outline::under(self.extensions(), unlet.as_deref().unwrap_or(text), input.start);
        let Some(stop) = outline.errors.first().map(|error| error.primary.span.start) else {
            let queries = std::mem::take(&mut outline.queries);
            if self.define(outline, &input) {
                queries.iter().for_each(|query| self.answer(query));
            }
            return;
        };
        // If it is neither, then it was meant as whichever got further.
        match super::ask::parse_expression(text) {
            Err(error) if error.primary.span.start <= stop => {
                for error in outline.errors {
                    self.transcript.show_syntax_error(&mut self.page, error, input.start);
                }
            }
            _ => self.type_of(input),
        }
    }

    /// What the pragmas so far have turned on.
    fn extensions(&self) -> Extensions {
        let mut extensions = Extensions::default();
        let names = self.definitions.extensions.iter().map(|span| &self.transcript[span]);
        names.filter_map(Setting::named).for_each(|setting| extensions.apply(setting));
        extensions
    }

    /// Adds declarations, and says whether they were accepted.
    fn define(&mut self, outline: Outline, input: &Span) -> bool {
        let mut definitions = self.definitions.clone();
        let replaced = definitions.add(outline);
        let checked =
            Program::new(&definitions, &self.transcript).check(self.options().index(true));
        self.show_traces(&checked, input, str::to_owned);
        let (own, others) = self.news(&checked, input);
        // A new signature, fixity or import must suit the definitions that are there.
        let may_break_others = replaced.iter().any(is_definition) || !self.checked.report.is_ok();
        let is_accepted =
            !own.iter().any(is_error) && (may_break_others || !others.iter().any(is_error));
        self.show(&own);
        if !is_accepted {
            self.show(if own.iter().any(is_error) { &[] } else { &others });
            return false;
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
        true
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

    /// The diagnostics that the session does not have yet: those in `input`, and the others.
    pub fn news(&self, checked: &Checked, input: &Span) -> (Vec<Diagnostic>, Vec<Diagnostic>) {
        let key = |it: &Diagnostic| (it.code, it.primary.span.clone());
        let known: FxHashSet<_> = self.checked.diagnostics.iter().map(key).collect();
        let news = checked.diagnostics.iter().filter(|it| !known.contains(&key(it))).cloned();
        let is_new = |label: &Label| label.span.start >= input.start || label.span == (0..0);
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
            span.and_then(|it| checked.locate(&it)).is_some_and(|it| it.start >= input.start)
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

    fn show_replaced(&mut self, replaced: &[Item]) {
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

    pub fn load(&mut self, path: &Path) -> Result<(), String> {
        let (span, outline) = self.read(path)?;
        self.definitions = Definitions::default();
        self.definitions.add(outline);
        self.file = Some((path.to_owned(), span));
        self.recheck();
        Ok(())
    }

    pub fn reload(&mut self) -> Result<(), String> {
        let (path, old) = self.file.clone().ok_or("no file is loaded; `:load FILE` loads one")?;
        let (span, outline) = self.read(&path)?;
        let replaced = self.definitions.swap_file(&old, outline);
        self.file = Some((path, span.clone()));
        self.show_replaced(&replaced);
        let checked = self.program().check(self.options().trace(false).index(true));
        let (_, in_typed) = self.news(&checked, &span);
        self.show(&in_typed);
        self.checked = checked;
        Ok(())
    }

    pub fn clear(&mut self) {
        (self.definitions, self.file) = Default::default();
        self.recheck();
        self.page.line("nothing is defined now");
    }

    pub fn recheck(&mut self) {
        self.checked = self.program().check(self.options().trace(false).index(true));
    }

    /// Adds a file to the transcript, and says what `tyfam check` would say of it.
    fn read(&mut self, path: &Path) -> Result<(Span, Outline), String> {
        if path.as_os_str() == "-" {
            return Err("standard input is the prompt's own, and cannot be loaded".to_owned());
        }
        let (name, bytes) =
            (disk::name(path), disk::read(path).map_err(|error| disk::trouble(path, &error))?);
        let text = tyfam_syntax::decode(&bytes)
            .map_err(|error| format!("cannot load {name}: {}", error.message))?;
        let report = crate::check(&text, &Options::new().fuel(self.fuel));
        let file = input::Checked { name: &name, report: &report, is_alone: true };
        report.diagnostics().iter().for_each(|it| render::diagnostic(&mut self.page, file, it));
        match report.diagnostics().iter().filter(|it| is_error(it)).count() {
            0 => self.page.lead(Tone::Good, "loaded").line(format_args!(" {name}")),
            errors => {
                let errors = count(errors, "error");
                self.page.lead(Tone::Bad, "loaded").line(format_args!(" {name}, with {errors}"));
            }
        }
        let span = self.transcript.add(name, &text);
        Ok((span.clone(), Outline::new(&text, span.start)))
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
