//! The stated limits on input. Past any of them the checker reports [`Code::Limit`](crate::Code).

/// Bytes in one source file.
pub const SOURCE_BYTES: usize = 64 << 20;

/// Depth of brackets, blocks and operators.
pub const NESTING: usize = 100_000;

/// Distinct subterms in the inferred type of one binding.
pub const TYPE_NODES: usize = 500_000;

/// Bytes of one printed type; the rest becomes `…`.
pub const PRINTED_TYPE_BYTES: usize = 1 << 20;

/// Components of a tuple, as in GHC.
pub const TUPLE_WIDTH: usize = 62;

/// Reductions allowed for one declaration or query, unless the caller chooses another number.
pub const DEFAULT_FUEL: u64 = 1_000_000;
