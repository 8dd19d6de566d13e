//! The built-in modules, which are `.tf` signatures embedded in the binary.

use std::borrow::Cow;

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Name};

use super::prune::{mention, prune};
use crate::resolver::Resolver;
use crate::scope::{Entity, Namespace};
use crate::tree::{Known, Module, TyCon, ValueId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Builtin {
    Prelude,
    Kind,
    Proxy,
    Equality,
    Void,
}

impl Builtin {
    pub const ALL: [Builtin; 5] =
        [Builtin::Prelude, Builtin::Kind, Builtin::Proxy, Builtin::Equality, Builtin::Void];

    pub fn name(self) -> &'static str {
        match self {
            Builtin::Prelude => "Prelude",
            Builtin::Kind => "Data.Kind",
            Builtin::Proxy => "Data.Proxy",
            Builtin::Equality => "Data.Type.Equality",
            Builtin::Void => "Data.Void",
        }
    }

    pub fn source(self) -> &'static str {
        match self {
            Builtin::Prelude => include_str!("../../builtin/Prelude.tf"),
            Builtin::Kind => include_str!("../../builtin/Data.Kind.tf"),
            Builtin::Proxy => include_str!("../../builtin/Data.Proxy.tf"),
            Builtin::Equality => include_str!("../../builtin/Data.Type.Equality.tf"),
            Builtin::Void => include_str!("../../builtin/Data.Void.tf"),
        }
    }

    pub fn named(name: &str) -> Option<Builtin> {
        Builtin::ALL.into_iter().find(|module| module.name() == name)
    }

    /// Which module to import for `name`. This spares loading every module to give advice.
    pub fn exporting(namespace: Namespace, name: &str) -> Option<Builtin> {
        use Namespace::{Term, Type};
        Some(match (namespace, name) {
            (Type, "Type" | "Constraint") => Builtin::Kind,
            (_, "Proxy" | "KProxy") | (Term, "asProxyTypeOf") => Builtin::Proxy,
            (Type, ":~:" | "==" | "TestEquality")
            | (Term, "Refl" | "testEquality" | "sym" | "trans" | "castWith" | "gcastWith")
            | (Term, "apply" | "inner" | "outer") => Builtin::Equality,
            (Type, "Void") | (Term, "absurd" | "vacuous") => Builtin::Void,
            _ => return None,
        })
    }
}

/// How much of the Prelude to read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    Needed,
    Whole,
}

#[derive(Default)]
pub(crate) struct Builtins {
    /// By [`Builtin`]; empty until that module is loaded.
    pub exports: [Vec<(Symbol, Entity)>; Builtin::ALL.len()],
    /// The Prelude's `$`.
    pub dollar: Option<ValueId>,
}

impl<'a> Resolver<'a, '_> {
    /// Resolves the Prelude and each other built-in module among `imports`.
    pub fn builtin_modules(&mut self, user: &ast::Module<'a>, extent: Extent) -> Vec<Module<'a>> {
        let is_imported = |it: &Builtin| {
            user.imports.iter().any(|import| self.text(import.module.symbol) == it.name())
        };
        let others: Vec<Builtin> = Builtin::ALL[1..].iter().copied().filter(is_imported).collect();
        let mut prelude = Cow::Borrowed(Builtin::Prelude.source());
        if extent == Extent::Needed {
            others.iter().for_each(|module| mention(module.source(), self.symbols));
            prelude = prune(&prelude, user.sugar, self.symbols).into();
        }
        let mut modules = vec![self.load(Builtin::Prelude, &prelude)];
        for &known in Known::ALL {
            let symbol = self.symbols.intern(known.name());
            if let Some((_, Entity::Type(TyCon::Declared(id)))) =
                self.globals.get(Namespace::Type, symbol).exported
            {
                self.names.known.set(known, id);
            }
        }
        self.builtins.dollar = self.prelude_value("$");
        modules.extend(others.into_iter().map(|module| self.load(module, module.source())));
        modules
    }

    fn load(&mut self, builtin: Builtin, source: &str) -> Module<'a> {
        let (syntax, errors) = tyfam_syntax::parse(source, self.arena, self.symbols);
        self.inside = Some(builtin);
        let known = self.diagnostics.len();
        self.diagnostics.extend(errors);
        let module = self.module(&syntax);
        for fault in &mut self.diagnostics[known..] {
            let message = format!("in the built-in `{}`, {}", builtin.name(), fault.message);
            *fault = Diagnostic::new(Code::Internal, Span::NOWHERE, message);
        }
        self.inside = None;
        module
    }

    /// Lets a built-in module name `Type` and `Constraint`, which have no declaration.
    pub fn declare_wired_kinds(&mut self) {
        for (name, kind) in [("Type", TyCon::Type), ("Constraint", TyCon::Constraint)] {
            let name = Name { symbol: self.symbols.intern(name), span: Span::NOWHERE };
            self.define(name, Entity::Type(kind));
        }
    }

    /// The Prelude's function of this name, whatever is in scope.
    pub fn prelude_value(&self, name: &str) -> Option<ValueId> {
        match self.globals.get(Namespace::Term, self.symbols.get(name)?).exported? {
            (_, Entity::Value(id)) => Some(id),
            _ => None,
        }
    }

    /// The error for a name that GHC's version of an imported module has and ours lacks.
    pub fn left_out(&self, name: Name) -> Option<Diagnostic> {
        let text = self.text(name.symbol);
        let (module, feature) = match text {
            "~~" | ":~~:" | "HRefl" => (Builtin::Equality, "kind equalities"),
            "FUN" => (Builtin::Kind, "linear types"),
            _ => return None,
        };
        let is_imported = !self.builtins.exports[module as usize].is_empty();
        let message = format!("{feature} are not supported");
        let label = format!("`{text}` needs them");
        is_imported.then(|| Diagnostic::new(Code::Unsupported, name.span, message).label(label))
    }
}

#[cfg(test)]
mod tests {
    use bumpalo::Bump;
    use tyfam_base::Interner;

    use super::*;
    use crate::References;

    #[test]
    fn the_advice_table_knows_every_export() {
        let (arena, mut symbols) = (Bump::new(), Interner::default());
        let mut resolver = Resolver::new(&arena, &mut symbols, References::Skip);
        for module in Builtin::ALL {
            resolver.load(module, module.source());
        }
        assert_eq!(resolver.diagnostics, []);
        for &module in &Builtin::ALL[1..] {
            for &(symbol, entity) in &resolver.builtins.exports[module as usize] {
                let name = resolver.text(symbol);
                assert!(Builtin::exporting(entity.namespace(), name) == Some(module), "{name}");
            }
        }
    }
}
