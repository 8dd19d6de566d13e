//! The stated limits on input. Past any of them the checker reports [`Code::Limit`](crate::Code).

/// Bytes in one source file.
pub const SOURCE_BYTES: usize = 64 << 20;

/// Bytes in all the modules of one program. Spans count them in 32 bits.
pub const PROGRAM_BYTES: usize = 1 << 30;

/// Modules in one program. Each has a bit for every earlier one.
pub const MODULES: usize = 50_000;

/// Depth of brackets, blocks and operators.
pub const NESTING: usize = 100_000;

/// Pairs of a binding and a binding from outside it that it uses, in one file.
pub const DEPENDENCIES: usize = 50_000_000;

/// Distinct subterms in the inferred type of one binding, if it has variables.
pub const TYPE_NODES: usize = 500_000;

/// Bytes of one printed type; the rest becomes `…`.
pub const PRINTED_TYPE_BYTES: usize = 1 << 20;

/// Bits of a natural number in a type, and so about 20,000 digits.
pub const NATURAL_BITS: u64 = 1 << 16;

/// Bytes of a symbol that `AppendSymbol` makes.
pub const SYMBOL_BYTES: usize = 1 << 16;

/// Steps of a theory from one wanted down. GHC stops at 200.
pub const THEORY_DEPTH: u16 = 1_000;

/// Components of a tuple, as in GHC.
pub const TUPLE_WIDTH: usize = 62;

/// Reductions allowed for one declaration or query, unless the caller chooses another number.
pub const DEFAULT_FUEL: u64 = 1_000_000;

/// Typing a byte of ordinary source takes a step or two, so this leaves room for large types.
const STEPS_PER_BYTE: usize = 20;

/// The steps of work on types that are a declaration's own. The least is for the types that it uses.
pub fn allowance(bytes: usize) -> usize {
    const LEAST: usize = 2_000;
    LEAST + STEPS_PER_BYTE * bytes
}

/// The further steps that the declarations of a file share, when `fuel` reductions are allowed.
pub fn reserve(bytes: usize, fuel: u64) -> usize {
    const LEAST: usize = 500_000;
    match usize::try_from(fuel) {
        Ok(0) | Err(_) => usize::MAX,
        Ok(fuel) => bytes.saturating_add(fuel).saturating_mul(STEPS_PER_BYTE).saturating_add(LEAST),
    }
}
