//! The commands, and which of them an input is.

use std::ops::ControlFlow;
use std::path::PathBuf;

use super::session::{Done, Session, Tracing};
use crate::cli::output::Tone;
use crate::{Code, Span, Strategy};

#[derive(Clone, Copy)]
pub enum Command {
    Type,
    Kind,
    Normal,
    Reduce,
    Core,
    Info,
    Browse,
    Errors,
    Explain,
    Trace,
    Strategy,
    Fuel,
    Load,
    Reload,
    Module,
    Help,
    Quit,
}

pub struct Usage {
    pub name: &'static str,
    command: Command,
    /// In brackets if it may be left out.
    argument: &'static str,
    effect: &'static str,
}

macro_rules! commands {
    ($($command:ident $name:literal $argument:literal $effect:literal)+) => {
        &[$(Usage { name: $name, command: Command::$command, argument: $argument, effect: $effect }),+]
    };
}

/// An abbreviation means the first that it fits.
#[rustfmt::skip]
pub const COMMANDS: &[Usage] = commands! {
    Type     "type"     "EXPR"         "the type of an expression"
    Kind     "kind"     "TYPE"         "the kind of a type"
    Normal   "kind!"    "TYPE"         "the kind of a type, and its normal form"
    Reduce   "reduce"   "TYPE"         "the normal form of a type, step by step; `GIVENS |-` may come first"
    Core     "core"     "EXPR"         "the Core of an expression, or of the definition of a name"
    Info     "info"     "NAME..."      "the definition of a name, with its equations and instances"
    Browse   "browse"   "[MODULE]"     "everything that the session defines, or has imported from a module"
    Errors   "errors"   ""             "the errors and warnings in those definitions"
    Explain  "explain"  "CODE"         "what an error code means"
    Trace    "trace"    "[on|off|all]" "show the solver's steps; with `all` it gets even the easy equalities"
    Strategy "strategy" "[NAME]"       "the order of the rules for queries"
    Fuel     "fuel"     "[N]"          "the reductions allowed for each declaration or query; 0 for no bound"
    Load     "load"     "[FILE]"       "start again from a file and its imports, or from nothing"
    Reload   "reload"   ""             "read the files again, and keep what was typed"
    Module   "module"   "-MODULE"      "drop the imports of a module"
    Help     "help"     ""             "this list"
    Quit     "quit"     ""             "leave, as Ctrl-D does"
};

pub const TRACING: [(&str, Tracing); 3] =
    [("on", Tracing::On), ("off", Tracing::Off), ("all", Tracing::All)];

const INTRODUCTION: &str = "\
Type a declaration, an import, an expression, or a query: `?- a ~ Int |- [a] ~ [?x]`.
A definition replaces an earlier one of the same name. After a signature or an
unfinished line, the input goes on until an empty line. Any lines between `:{`
and `:}` are one input. A command may be shortened, as in `:t`.
";

impl Usage {
    fn named(name: &str) -> Option<&'static Usage> {
        // These mean what they do in GHCi.
        let name = match name {
            "r" => "reload",
            "?" => "help",
            "k!" | "ki!" | "kin!" => "kind!",
            _ => name,
        };
        COMMANDS.iter().find(|it| !name.is_empty() && it.name.starts_with(name))
    }
}

impl Command {
    pub fn named(name: &str) -> Option<Command> {
        Usage::named(name).map(|usage| usage.command)
    }
}

impl Session {
    pub fn obey(&mut self, input: &str) -> ControlFlow<()> {
        let done = match tyfam_syntax::decode(input.trim_end().as_bytes()) {
            Ok(text) => {
                let input = self.transcript.typed(&text);
                self.dispatch(&text, input)
            }
            Err(_) => Err("that is not `.tf` text".into()),
        };
        done.unwrap_or_else(|failure| {
            self.show_failure(failure);
            ControlFlow::Continue(())
        })
    }

    fn dispatch(&mut self, text: &str, input: Span) -> Done<ControlFlow<()>> {
        let Some(line) = text.trim_start().strip_prefix(':') else {
            self.enter(input)?;
            return Ok(ControlFlow::Continue(()));
        };
        let (name, argument) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let argument = argument.trim_start();
        let usage = Usage::named(name).ok_or_else(|| unknown(name))?;
        let is_optional = usage.argument.starts_with('[');
        if !is_optional && argument.is_empty() != usage.argument.is_empty() {
            return Err(format!(
                "write `{}`",
                format!(":{} {}", usage.name, usage.argument).trim()
            )
            .into());
        }
        let span = input.end - argument.len()..input.end;
        match usage.command {
            Command::Type => self.type_of(span)?,
            Command::Kind => _ = self.kind_of(span)?,
            Command::Normal => self.kind_and_normal_form(span)?,
            Command::Reduce => self.reduce(span)?,
            Command::Core => self.core_of(span)?,
            Command::Info => argument.split_whitespace().for_each(|name| self.info(name)),
            Command::Browse if argument.is_empty() => self.browse(),
            Command::Browse => self.browse_module(argument)?,
            Command::Errors => self.list_errors(),
            Command::Explain => self.explain(argument)?,
            Command::Trace => self.set_tracing(argument)?,
            Command::Strategy => self.set_strategy(argument)?,
            Command::Fuel => self.set_fuel(argument)?,
            Command::Load if argument.is_empty() => self.clear()?,
            Command::Load => self.load(path(argument))?,
            Command::Reload => self.reload()?,
            Command::Module => self.remove_imports(span)?,
            Command::Help => self.help(),
            Command::Quit => return Ok(ControlFlow::Break(())),
        }
        Ok(ControlFlow::Continue(()))
    }

    fn help(&mut self) {
        self.page.line(INTRODUCTION);
        for Usage { name, argument, effect, .. } in COMMANDS {
            let call = format!(":{name} {argument}");
            self.page.lead(Tone::Heading, format_args!("  {call:21}")).line(effect);
        }
    }

    fn explain(&mut self, name: &str) -> Result<(), String> {
        let code = Code::from_name(name).ok_or_else(|| one_of(Code::ALL.iter()))?;
        self.page.line(crate::explain(code).trim_end());
        Ok(())
    }

    fn set_tracing(&mut self, word: &str) -> Result<(), String> {
        let toggled = if self.tracing == Tracing::Off { "on" } else { "off" };
        let word = if word.is_empty() { toggled } else { word };
        let found = TRACING.iter().find(|it| it.0 == word);
        self.tracing = found.ok_or_else(|| one_of(TRACING.iter().map(|it| it.0)))?.1;
        self.page.line(format_args!("trace: {word}"));
        Ok(())
    }

    fn set_strategy(&mut self, name: &str) -> Result<(), String> {
        if !name.is_empty() {
            self.strategy =
                Strategy::from_name(name).ok_or_else(|| one_of(Strategy::ALL.iter()))?;
        }
        self.page.line(format_args!("strategy: {}", self.strategy));
        Ok(())
    }

    fn set_fuel(&mut self, number: &str) -> Done {
        if !number.is_empty() {
            let fuel = number.parse().map_err(|_| "write a whole number, or 0 for no bound")?;
            self.checked = self.ask(self.options().fuel(fuel).trace(false).index(true), |_| ())?;
            self.settings.fuel = fuel;
        }
        self.page.line(format_args!("fuel: {}", self.settings.fuel));
        Ok(())
    }
}

fn unknown(name: &str) -> String {
    match name {
        "set" => {
            "for an extension, write a pragma such as `{-# LANGUAGE MultiWayIf #-}`".to_owned()
        }
        "}" => "there is no `:{` for this to close".to_owned(),
        _ => format!("there is no command `:{name}`; :help lists them"),
    }
}

fn one_of(words: impl Iterator<Item = impl ToString>) -> String {
    format!("write one of {}", words.map(|it| it.to_string()).collect::<Vec<_>>().join(", "))
}

/// Undoes the quoting that completion adds, and expands `~`, as a shell would.
fn path(argument: &str) -> PathBuf {
    let escape = cfg!(unix).then_some('\\');
    let plain = rustyline::completion::unescape(argument.trim_matches('"'), escape);
    match plain.strip_prefix("~/").zip(std::env::home_dir()) {
        Some((rest, home)) => home.join(rest),
        None => PathBuf::from(&*plain),
    }
}
