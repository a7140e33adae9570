//! What differs between the benchmarks of the two dialects.

use crate::implementation::Implementation::{self, Asm, C, Clif, Cpython, Pypy, Shedskin};
use clap::ValueEnum;
use std::io::{self, BufWriter, Write};
use tempfile::NamedTempFile;

const INTEGERS: usize = 1_000_000;
const PER_LINE: usize = 10;
const LARGEST: i32 = 1_000_000;
const SEED: u64 = 1;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Dialect {
    Mini,
    Python,
}

impl Dialect {
    pub fn flag(self) -> &'static str {
        match self {
            Self::Mini => "--lang=mini",
            Self::Python => "--lang=python",
        }
    }

    pub fn folder(self) -> &'static str {
        match self {
            Self::Mini => "benches/mini",
            Self::Python => "benches/python",
        }
    }

    pub fn implementations(self) -> &'static [Implementation] {
        match self {
            Self::Mini => &[C, Clif, Asm, Shedskin, Pypy, Cpython],
            Self::Python => &[Pypy, Clif, Asm, Cpython],
        }
    }

    pub fn report_name(self) -> &'static str {
        match self {
            Self::Mini => "benchmarks",
            Self::Python => "benchmarks-python",
        }
    }

    /// Every program's standard input. It is empty for Mini Python, which cannot read.
    pub fn input(self) -> io::Result<NamedTempFile> {
        let file = NamedTempFile::new()?;
        if self == Self::Python {
            let (mut writer, mut random) = (BufWriter::new(&file), fastrand::Rng::with_seed(SEED));
            for count in 1..=INTEGERS {
                let separator = if count % PER_LINE == 0 { '\n' } else { ' ' };
                write!(writer, "{}{separator}", random.i32(-LARGEST..=LARGEST))?;
            }
            writer.flush()?;
        }
        Ok(file)
    }
}
