fn main() -> std::process::ExitCode {
    minipython::main()
}
