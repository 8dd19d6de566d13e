//! Asking both checkers about one program.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use anyhow::Result;
use tyfam::Code;

use super::{phrases, program};
use crate::checker::{Checker, Job, Verdict as Ours};
use crate::ghc::{Ghc, Verdict as Theirs};
use crate::shrink::shrink;
use crate::warning::{Concern, Warning};

const SHRINKING_TIME: Duration = Duration::from_secs(20);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    BothAccept,
    BothReject,
    Undecided,
    WronglyAccepted,
    WronglyRejected,
    /// GHC accepts what tyfam says is outside the language.
    Unsupported,
    /// Both accept the program, and GHC has a warning about a declaration that tyfam lacks.
    MissingWarning,
    ExtraWarning,
    /// Both accept the program, but not both accept it with its inferred types as signatures.
    RoundTrip,
    /// tyfam panics, hangs, crashes or reports an `internal` error.
    Fault,
}

impl Outcome {
    pub const NAMES: [(Outcome, &str); 10] = [
        (Outcome::BothAccept, "both-accept"),
        (Outcome::BothReject, "both-reject"),
        (Outcome::Undecided, "ghc-undecided"),
        (Outcome::WronglyAccepted, "wrongly-accepted"),
        (Outcome::WronglyRejected, "wrongly-rejected"),
        (Outcome::Unsupported, "unsupported"),
        (Outcome::MissingWarning, "missing-warning"),
        (Outcome::ExtraWarning, "extra-warning"),
        (Outcome::RoundTrip, "round-trip"),
        (Outcome::Fault, "fault"),
    ];

    pub fn name(self) -> &'static str {
        Outcome::NAMES.iter().find(|it| it.0 == self).expect("each has a name").1
    }

    pub fn is_disagreement(self) -> bool {
        !matches!(self, Outcome::BothAccept | Outcome::BothReject | Outcome::Undecided)
    }

    fn of(program: &str, ours: &Ours, theirs: &Theirs) -> Outcome {
        match (ours, theirs) {
            (Ours::Faulty(_), _) => Outcome::Fault,
            (_, Theirs::Undecided) => Outcome::Undecided,
            (Ours::Accepted(ours), Theirs::Accepted(theirs)) => {
                Outcome::of_warnings(program, &ours.warnings, theirs)
            }
            (Ours::Accepted(_), Theirs::Rejected(_)) => Outcome::WronglyAccepted,
            (Ours::Rejected(_), Theirs::Rejected(_)) => Outcome::BothReject,
            (Ours::Rejected(why), _) if why.is(Code::Unsupported) => Outcome::Unsupported,
            (Ours::Rejected(_), Theirs::Accepted(_)) => Outcome::WronglyRejected,
        }
    }

    fn of_warnings(program: &str, ours: &[Warning], theirs: &[Warning]) -> Outcome {
        let (ours, theirs) = (by_declaration(program, ours), by_declaration(program, theirs));
        // Inside a branch that is never taken, GHC forgets what the guards and patterns told it.
        let has_dead_branch = |name| ours.contains(&(name, Concern::NeverTaken));
        if !ours.is_subset(&theirs) {
            Outcome::ExtraWarning
        } else if theirs.difference(&ours).all(|it| has_dead_branch(it.0)) {
            Outcome::BothAccept
        } else {
            Outcome::MissingWarning
        }
    }
}

/// The checkers point at different places in a declaration, and repeat themselves differently.
fn by_declaration<'p>(text: &'p str, warnings: &[Warning]) -> BTreeSet<(&'p str, Concern)> {
    warnings.iter().map(|it| (program::owner(text, it.line), it.concern)).collect()
}

pub struct Judgement {
    pub outcome: Outcome,
    /// The program that the verdicts are about. After a failed round trip it has the signatures.
    pub program: String,
    pub ours: Ours,
    theirs: Theirs,
}

impl Judgement {
    pub fn describe(&self) -> String {
        let accepted = |warnings: &[Warning]| {
            let each = warnings.iter().map(|it| format!("; line {}: {:?}", it.line, it.concern));
            format!("accepted{}", each.collect::<String>())
        };
        let ours = match &self.ours {
            Ours::Accepted(it) => accepted(&it.warnings),
            Ours::Rejected(it) => format!("line {}: error[{}]: {}", it.line, it.code, it.message),
            Ours::Faulty(fault) => fault.describe(),
        };
        let theirs = match &self.theirs {
            Theirs::Accepted(warnings) => &accepted(warnings),
            Theirs::Rejected(messages) => messages,
            Theirs::Undecided => "no verdict",
        };
        format!("tyfam: {ours}\nGHC: {theirs}\n")
    }
}

pub struct Judge {
    checker: Checker,
    ghc: Ghc,
    pub round_trips: usize,
}

impl Judge {
    pub fn new(patience: Duration) -> Result<Judge> {
        Ok(Judge { checker: Checker::new(patience)?, ghc: Ghc::new(patience)?, round_trips: 0 })
    }

    pub fn judge(&mut self, program: &str) -> Result<Judgement> {
        let first = self.compare(program.to_owned())?;
        let signed = match (&first.ours, first.outcome) {
            (Ours::Accepted(it), Outcome::BothAccept) if !it.inferred.is_empty() => {
                program::signed(program, &it.inferred)
            }
            _ => return Ok(first),
        };
        self.round_trips += 1;
        let second = self.compare(signed)?;
        Ok(match second.outcome {
            Outcome::BothAccept | Outcome::Undecided => first,
            // An ambiguous type is one that fails as a signature.
            Outcome::BothReject if program.contains("AllowAmbiguousTypes") => first,
            Outcome::Fault | Outcome::MissingWarning | Outcome::ExtraWarning => second,
            _ => Judgement { outcome: Outcome::RoundTrip, ..second },
        })
    }

    fn compare(&mut self, program: String) -> Result<Judgement> {
        let ours = self.checker.ask(Job::Check, program.as_bytes())?;
        let theirs = self.ghc.ask(&program)?;
        Ok(Judgement { outcome: Outcome::of(&program, &ours, &theirs), program, ours, theirs })
    }

    /// Drops the declarations, lines and phrases that the disagreement does not need.
    pub fn minimise(&mut self, program: &str, mut best: Judgement) -> Result<Judgement> {
        let (deadline, round_trips) = (Instant::now() + SHRINKING_TIME, self.round_trips);
        let own = gist(&self.checker.ask(Job::Check, program.as_bytes())?);
        let mut still_disagrees = |candidate: &str| {
            // tyfam is the cheaper to ask, and rules out most candidates.
            if gist(&self.checker.ask(Job::Check, candidate.as_bytes())?) != own {
                return Ok(false);
            }
            let judgement = self.judge(candidate)?;
            let is_same = judgement.outcome == best.outcome;
            if is_same {
                best = judgement;
            }
            Ok(is_same)
        };
        let pieces = program::declarations(program);
        let text = shrink(pieces, deadline, |it| still_disagrees(&it.concat()))?.concat();
        let text = phrases::shrink(text, deadline, &mut still_disagrees)?;
        shrink(text.split_inclusive('\n').collect(), deadline, |it| still_disagrees(&it.concat()))?;
        self.round_trips = round_trips;
        Ok(best)
    }
}

/// What shrinking must keep of tyfam's verdict.
fn gist(verdict: &Ours) -> String {
    match verdict {
        Ours::Accepted(_) => "accepted".to_owned(),
        Ours::Rejected(rejection) => rejection.code.clone(),
        Ours::Faulty(fault) => fault.name().to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::Outcome::*;
    use super::*;
    use crate::checker::{self, Acceptance, Rejection};

    #[test]
    fn each_pair_of_verdicts_has_its_outcome() {
        let rejected = |code: &str| {
            Ours::Rejected(Rejection { code: code.into(), line: 1, message: String::new() })
        };
        let theirs = [Theirs::Accepted(vec![]), Theirs::Rejected(String::new()), Theirs::Undecided];
        let row = |ours: Ours| theirs.each_ref().map(|theirs| Outcome::of("", &ours, theirs));
        assert_eq!(
            row(Ours::Accepted(Acceptance::default())),
            [BothAccept, WronglyAccepted, Undecided]
        );
        assert_eq!(row(rejected("mismatch")), [WronglyRejected, BothReject, Undecided]);
        assert_eq!(row(rejected("unsupported")), [Unsupported, BothReject, Undecided]);
        assert_eq!(row(Ours::Faulty(checker::Fault::Hang)), [Fault; 3]);
    }

    #[test]
    fn warnings_are_compared_by_declaration() {
        let at = |lines: &[usize]| {
            lines.iter().map(|&line| Warning { line, concern: Concern::NeverTaken }).collect()
        };
        let outcome = |ours, theirs| {
            let ours = Ours::Accepted(Acceptance { inferred: Vec::new(), warnings: at(ours) });
            Outcome::of("f 1 = 1\nf 1 = 2\ng = 3\n", &ours, &Theirs::Accepted(at(theirs)))
        };
        assert_eq!(outcome(&[2], &[1, 2]), BothAccept);
        assert_eq!(outcome(&[2], &[2, 3]), MissingWarning);
        assert_eq!(outcome(&[3], &[]), ExtraWarning);
    }

    #[test]
    fn only_ghc_may_find_more_inside_a_dead_branch() {
        let [dead, open] =
            [Concern::NeverTaken, Concern::Incomplete].map(|concern| Warning { line: 1, concern });
        let outcome = |ours, theirs| Outcome::of_warnings("f = 1", ours, theirs);
        let both = [dead, open];
        assert_eq!(outcome(&both[..1], &both), BothAccept);
        assert_eq!(outcome(&both[1..], &both), MissingWarning);
        assert_eq!(outcome(&both, &both[..1]), ExtraWarning);
    }
}
