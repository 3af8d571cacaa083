//! The `castcheck` command.

// Questions and answers are many small allocations.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    castcheck::cli::main()
}
