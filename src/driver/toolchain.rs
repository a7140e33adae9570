//! Running the system's C compiler, as an assembler and a linker, and running what it makes.

use super::failure::{Failure, Outcome, unable_to};
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};
use tempfile::TempDir;

const IS_NATIVE_HOST: bool = cfg!(all(target_arch = "x86_64", target_os = "linux"));
const DROP_UNUSED: &str = "-Wl,--gc-sections";
const ADVICE: &str =
    "install gcc (Debian: apt install gcc), or set CC to a C compiler for x86-64 Linux";

/// Fails if this compiler was built without the runtime.
pub fn require_runtime() -> Outcome {
    let advice = "run `rustup target add x86_64-unknown-linux-gnu` and reinstall minipython, or use --interpret";
    match minipython_rt::MINI.archive {
        [] => Err(Failure::new(format_args!(
            "this build has no x86-64 Linux runtime, so it cannot make native code; {advice}"
        ))),
        _ => Ok(()),
    }
}

/// A temporary folder, and the files in it that the C compiler is to take.
pub struct Workshop {
    folder: TempDir,
    inputs: Vec<PathBuf>,
}

impl Workshop {
    pub fn new() -> Outcome<Self> {
        let folder = TempDir::with_prefix("minipython")
            .map_err(unable_to("make a folder in", &env::temp_dir()))?;
        Ok(Self { folder, inputs: Vec::new() })
    }

    pub fn with(mut self, name: &str, bytes: &[u8]) -> Outcome<Self> {
        let path = self.folder.path().join(name);
        fs::write(&path, bytes).map_err(unable_to("write", &path))?;
        self.inputs.push(path);
        Ok(self)
    }

    pub fn assemble(self) -> Outcome<Vec<u8>> {
        self.product_of("-c")
    }

    pub fn link(self) -> Outcome<Vec<u8>> {
        self.product_of(DROP_UNUSED)
    }

    /// Fails with the program's own status, unless that is 0.
    pub fn link_and_run(self, arguments: &[OsString]) -> Outcome {
        if !IS_NATIVE_HOST {
            return Err(Failure::new(
                "compiled programs run only on x86-64 Linux; use --interpret here",
            ));
        }
        let program = self.run_compiler(DROP_UNUSED)?;
        let mut child =
            Command::new(&program).args(arguments).spawn().map_err(unable_to("run", &program))?;
        // Removing the folder now leaves nothing behind if the user interrupts the program.
        drop(self);
        let status = child.wait().map_err(unable_to("wait for", &program))?;
        #[cfg(unix)]
        if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
            return Err(Failure::silent(128 + signal as u8));
        }
        if status.success() {
            Ok(())
        } else {
            Err(Failure::silent(status.code().unwrap_or(1) as u8))
        }
    }

    fn product_of(self, flag: &str) -> Outcome<Vec<u8>> {
        let product = self.run_compiler(flag)?;
        fs::read(&product).map_err(unable_to("read", &product))
    }

    fn run_compiler(&self, flag: &str) -> Outcome<PathBuf> {
        let chosen = env::var("CC").ok().filter(|command| !command.trim().is_empty());
        if chosen.is_none() && !IS_NATIVE_HOST {
            return Err(Failure::new(
                "this host's linker does not target x86-64 Linux; set CC to one that does, or use --interpret",
            ));
        }
        let command = chosen.unwrap_or("cc".into());
        // As in make, CC may carry arguments. A path with spaces is taken whole.
        let words = if fs::exists(&command).unwrap_or(false) {
            vec![&command[..]]
        } else {
            command.split_whitespace().collect()
        };
        let product = self.folder.path().join("program");
        let ran = Command::new(words[0])
            .args(&words[1..])
            .arg(flag)
            .args(&self.inputs)
            .arg("-o")
            .arg(&product)
            .output();
        let output = ran.map_err(|error| {
            Failure::new(format_args!(
                "cannot run the linker `{command}`: {}; {ADVICE}",
                crate::cause_of(&error)
            ))
        })?;
        if !output.status.success() {
            let (status, said) = (output.status, String::from_utf8_lossy(&output.stderr));
            let message = format!("the linker `{command}` failed ({status}); {ADVICE}\n{said}");
            return Err(Failure::new(message.trim_end()));
        }
        let is_missing =
            || Failure::new(format_args!("the linker `{command}` wrote nothing; {ADVICE}"));
        product.exists().then_some(product).ok_or_else(is_missing)
    }
}
