//! Reading the source, and writing products whole or not at all.

use super::failure::{Failure, Outcome, unable_to};
use super::options::Dialect;
use crate::frontend::{MAX_SOURCE_SIZE, Source};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

#[derive(Clone, Copy)]
pub enum Mode {
    Data = 0o666,
    Executable = 0o777,
}

pub fn read_source(path: &Path, dialect: Dialect) -> Outcome<Source> {
    if path.is_dir() {
        return Err(Failure::cannot("read", path, "it is a directory"));
    }
    if path.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("py")) {
        return Err(Failure::usage(format_args!(
            "{}: the file's name must end in .py",
            path.display()
        )));
    }
    let mut bytes = Vec::new();
    let read = File::open(path)
        .and_then(|file| file.take(MAX_SOURCE_SIZE as u64 + 1).read_to_end(&mut bytes));
    read.map_err(unable_to("read", path))?;
    let decode = match dialect {
        Dialect::Mini => Source::decode,
        Dialect::Python => Source::decode_python,
    };
    decode(&path.to_string_lossy(), &bytes).map_err(|cause| Failure::cannot("read", path, cause))
}

pub fn print(bytes: &[u8]) -> Outcome {
    let mut output = io::stdout().lock();
    output
        .write_all(bytes)
        .and_then(|()| output.flush())
        .map_err(unable_to("write to", Path::new("standard output")))
}

pub fn write_unless_source(path: &Path, source: &Path, bytes: &[u8], mode: Mode) -> Outcome {
    if fs::canonicalize(path)
        .is_ok_and(|path| fs::canonicalize(source).is_ok_and(|source| source == path))
    {
        return Err(Failure::cannot("write", path, "it is the source file"));
    }
    if path.extension().is_some_and(|extension| extension == "py") && path.exists() {
        return Err(Failure::cannot("write", path, "it is a source file"));
    }
    write(path, bytes, mode)
}

pub fn write(path: &Path, bytes: &[u8], mode: Mode) -> Outcome {
    if path == Path::new("-") {
        return print(bytes);
    }
    // A device or a pipe is written to, never replaced.
    let is_special = fs::metadata(path).is_ok_and(|found| !found.is_file());
    if is_special { fs::write(path, bytes) } else { replace(path, bytes, mode) }
        .map_err(unable_to("write", path))
}

fn replace(path: &Path, bytes: &[u8], mode: Mode) -> io::Result<()> {
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let create = |temporary: &Path| {
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode as u32);
        options.write(true).create_new(true).open(temporary)
    };
    let mut temporary = tempfile::Builder::new()
        .prefix(".minipython")
        .make_in(target.parent().unwrap_or(&target), create)?;
    temporary.as_file_mut().write_all(bytes)?;
    temporary.persist(&target)?;
    Ok(())
}
