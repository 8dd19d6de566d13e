//! What an instance allows when others match the same constraint.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlap {
    /// It gives way to a more specific instance.
    Overlappable,
    /// It is chosen over a less specific instance.
    Overlapping,
    /// Both of those.
    Overlaps,
    /// Both of those, and no choice waits to see whether it will match.
    Incoherent,
}

impl Overlap {
    pub const ALL: [Overlap; 4] =
        [Overlap::Overlappable, Overlap::Overlapping, Overlap::Overlaps, Overlap::Incoherent];

    /// As its pragma spells it.
    pub fn name(self) -> &'static str {
        match self {
            Overlap::Overlappable => "OVERLAPPABLE",
            Overlap::Overlapping => "OVERLAPPING",
            Overlap::Overlaps => "OVERLAPS",
            Overlap::Incoherent => "INCOHERENT",
        }
    }
}
