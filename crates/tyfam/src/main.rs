/// Checking is mostly small allocations and first touches of fresh pages, and this is quick at both.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    tyfam::cli::main()
}
