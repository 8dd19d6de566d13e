//! How the pragmas at the top of a file are read.

use tyfam::{Code, Options, check};

/// The errors of a program that needs `UndecidableInstances`, after `header`.
fn codes(header: &str) -> Vec<Code> {
    let program = format!("{header}\ntype family F a where F [a] = F (F a)\n");
    check(program, &Options::new()).diagnostics().iter().map(|error| error.code).collect()
}

#[test]
fn spellings_that_turn_an_extension_on() {
    for header in [
        "{-#language UndecidableInstances#-}",
        "{-# LANGUAGE GADTs {- a, {- b -} -}\n,UndecidableInstances -- why\n#-}",
        "{-# LANGUAGE GHC2021, NoFieldSelectors, UndecidableInstances #-}",
        "{-# LANGUAGE NoUndecidableInstances #-} {-# OPTIONS_GHC \"-XUndecidableInstances\" #-}",
        "#!/bin/sh\n{-# OTHER #-}\n#! more\n{-# OPTIONS -Wall -XUndecidableInstances#-}",
    ] {
        assert_eq!(codes(header), [], "{header}");
    }
}

#[test]
fn spellings_that_leave_it_off() {
    for header in [
        "{-# LANGUAGE GADTs {- , UndecidableInstances -} #-}",
        "{-# LANGUAGE GADTs -- , UndecidableInstances\n #-}",
        "{-# LANGUAGE UndecidableInstances, NoUndecidableInstances #-}",
        "{-#\tLANGUAGE UndecidableInstances #-}",
        "{- # LANGUAGE UndecidableInstances #-}",
        "{-# OPTIONS_HADDOCK -XUndecidableInstances #-}",
        "module M where\n{-# LANGUAGE UndecidableInstances Nonsense #-}",
    ] {
        assert_eq!(codes(header), [Code::Undecidable], "{header}");
    }
}

#[test]
fn a_mistake_in_a_pragma_is_the_only_error() {
    for (header, code) in [
        ("{-# LANGUAGE GADTs UndecidableInstances #-}", Code::Parse),
        ("{-# LANGUAGE UndecidableInstances, #-}", Code::Parse),
        ("{-# LANGUAGE , UndecidableInstances #-}", Code::Parse),
        ("{-# LANGUAGE GADTs,, UndecidableInstances #-}", Code::Parse),
        ("{-# LANGUAGE UndecidableInstances -}", Code::Parse),
        ("{-# LANGUAGE UndecidableInstances -- why #-}", Code::Parse),
        ("{-# LANGUAGE #-} {-# LANGUAGE UndecidableInstances #-}", Code::Parse),
        ("{-# LANGUAGE undecidableinstances #-}", Code::Scope),
        ("{-# LANGUAGE NoSafe, UndecidableInstances #-}", Code::Scope),
        ("{-# OPTIONS_GHC -XUndecideableInstances #-}", Code::Scope),
    ] {
        assert_eq!(codes(header), [code], "{header}");
    }
}

#[test]
fn an_unknown_name_suggests_the_nearest() {
    for (wrong, meant) in [("GADT", "GADTs"), ("NoMonoLocalBind", "NoMonoLocalBinds")] {
        let report = check(format!("{{-# LANGUAGE {wrong} #-}}"), &Options::new());
        let notes: Vec<_> = report.diagnostics().iter().flat_map(|error| &error.notes).collect();
        assert_eq!(notes, [&format!("Did you mean `{meant}`?")]);
    }
}
