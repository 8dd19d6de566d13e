//! Coverage is NP-hard, so its work is rationed. Each match has an allowance in proportion to its
//! size, and may then borrow from a reserve that the whole file shares. So the total is linear.

const PER_MATCH: usize = 2_000;
const PER_TEST: usize = 100;
const MOST_BORROWED: usize = 200_000;
const RESERVE: usize = 2_000_000;

/// Why a match has no verdict.
pub(crate) enum GaveUp {
    TooHard,
    /// No value gets past the matches around it.
    Unreachable,
    /// It mentions a wrong declaration, or a value whose type was not noted.
    Unknown,
}

pub(crate) type Answer<T = ()> = Result<T, GaveUp>;

/// Work, in units of about one test.
#[derive(Default)]
pub(crate) struct Budget {
    /// What the current match may still spend, its loan included.
    left: usize,
    loan: usize,
    /// How much of the reserve earlier matches have used.
    used: usize,
}

impl Budget {
    pub fn without_reserve() -> Budget {
        Budget { used: RESERVE, ..Budget::default() }
    }

    /// Starts a match with this many tests.
    pub fn start(&mut self, size: usize) {
        self.used += self.loan.saturating_sub(self.left);
        self.loan = MOST_BORROWED.min(RESERVE - self.used);
        self.left = PER_MATCH + PER_TEST * size + self.loan;
    }

    pub fn spend(&mut self, work: usize) -> Answer {
        self.left = self.left.checked_sub(work).ok_or(GaveUp::TooHard)?;
        Ok(())
    }
}
