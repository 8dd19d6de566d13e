//! Asking both checkers about one program.

use std::time::{Duration, Instant};

use anyhow::Result;
use tyfam::Code;

use super::program;
use crate::checker::{Checker, Job, Verdict as Ours};
use crate::ghc::{Ghc, Verdict as Theirs};
use crate::shrink::shrink;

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
    /// Both accept the program, but not both accept it with its inferred types as signatures.
    RoundTrip,
    /// tyfam panics, hangs, crashes or reports an `internal` error.
    Fault,
}

impl Outcome {
    pub const NAMES: [(Outcome, &str); 8] = [
        (Outcome::BothAccept, "both-accept"),
        (Outcome::BothReject, "both-reject"),
        (Outcome::Undecided, "ghc-undecided"),
        (Outcome::WronglyAccepted, "wrongly-accepted"),
        (Outcome::WronglyRejected, "wrongly-rejected"),
        (Outcome::Unsupported, "unsupported"),
        (Outcome::RoundTrip, "round-trip"),
        (Outcome::Fault, "fault"),
    ];

    pub fn name(self) -> &'static str {
        Outcome::NAMES.iter().find(|it| it.0 == self).expect("each has a name").1
    }

    pub fn is_disagreement(self) -> bool {
        !matches!(self, Outcome::BothAccept | Outcome::BothReject | Outcome::Undecided)
    }

    fn of(ours: &Ours, theirs: &Theirs) -> Outcome {
        match (ours, theirs) {
            (Ours::Faulty(_), _) => Outcome::Fault,
            (_, Theirs::Undecided) => Outcome::Undecided,
            (Ours::Accepted(_), Theirs::Accepted) => Outcome::BothAccept,
            (Ours::Accepted(_), Theirs::Rejected(_)) => Outcome::WronglyAccepted,
            (Ours::Rejected(_), Theirs::Rejected(_)) => Outcome::BothReject,
            (Ours::Rejected(why), _) if why.is(Code::Unsupported) => Outcome::Unsupported,
            (Ours::Rejected(_), Theirs::Accepted) => Outcome::WronglyRejected,
        }
    }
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
        let ours = match &self.ours {
            Ours::Accepted(_) => "accepted".to_owned(),
            Ours::Rejected(it) => format!("line {}: error[{}]: {}", it.line, it.code, it.message),
            Ours::Faulty(fault) => fault.describe(),
        };
        let theirs = match &self.theirs {
            Theirs::Accepted => "accepted",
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
            (Ours::Accepted(inferred), Outcome::BothAccept) if !inferred.is_empty() => {
                program::signed(program, inferred)
            }
            _ => return Ok(first),
        };
        self.round_trips += 1;
        let second = self.compare(signed)?;
        Ok(match second.outcome {
            Outcome::BothAccept | Outcome::Undecided => first,
            Outcome::Fault => second,
            _ => Judgement { outcome: Outcome::RoundTrip, ..second },
        })
    }

    fn compare(&mut self, program: String) -> Result<Judgement> {
        let ours = self.checker.ask(Job::Check, program.as_bytes())?;
        let theirs = self.ghc.ask(&program)?;
        Ok(Judgement { outcome: Outcome::of(&ours, &theirs), program, ours, theirs })
    }

    /// Drops the declarations, and then the lines, that the disagreement does not need.
    pub fn minimise(&mut self, program: &str, mut best: Judgement) -> Result<Judgement> {
        let (deadline, round_trips) = (Instant::now() + SHRINKING_TIME, self.round_trips);
        let own = gist(&self.checker.ask(Job::Check, program.as_bytes())?);
        let mut still_disagrees = |pieces: &[&str]| {
            let candidate = pieces.concat();
            // tyfam is the cheaper to ask, and rules out most candidates.
            if gist(&self.checker.ask(Job::Check, candidate.as_bytes())?) != own {
                return Ok(false);
            }
            let judgement = self.judge(&candidate)?;
            let is_same = judgement.outcome == best.outcome;
            if is_same {
                best = judgement;
            }
            Ok(is_same)
        };
        let fewer =
            shrink(program::declarations(program), deadline, &mut still_disagrees)?.concat();
        shrink(fewer.split_inclusive('\n').collect(), deadline, still_disagrees)?;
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
    use crate::checker::{self, Rejection};

    #[test]
    fn each_pair_of_verdicts_has_its_outcome() {
        let rejected = |code: &str| {
            Ours::Rejected(Rejection { code: code.into(), line: 1, message: String::new() })
        };
        let theirs = [Theirs::Accepted, Theirs::Rejected(String::new()), Theirs::Undecided];
        let row = |ours: Ours| theirs.each_ref().map(|theirs| Outcome::of(&ours, theirs));
        assert_eq!(row(Ours::Accepted(vec![])), [BothAccept, WronglyAccepted, Undecided]);
        assert_eq!(row(rejected("mismatch")), [WronglyRejected, BothReject, Undecided]);
        assert_eq!(row(rejected("unsupported")), [Unsupported, BothReject, Undecided]);
        assert_eq!(row(Ours::Faulty(checker::Fault::Hang)), [Fault; 3]);
    }
}
