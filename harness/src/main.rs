//! The `castcheck` command.

fn main() -> std::process::ExitCode {
    castcheck::cli::main()
}
