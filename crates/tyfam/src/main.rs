fn main() -> std::process::ExitCode {
    tyfam::cli::main()
}
