//! `cargo bench`: both back ends beside C, Shed Skin, PyPy and CPython.

mod chart;
mod dialect;
mod implementation;
mod table;

use clap::{Parser, ValueEnum};
use dialect::Dialect;
use implementation::{Implementation, Prepared, Sample};
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// An implementation that takes more seconds than this is run only once.
const SLOW: f64 = 3.0;

/// Compares implementations on the project's benchmarks, or on your own programs.
#[derive(Parser)]
#[command(bin_name = "cargo bench --")]
struct Options {
    /// Files in the dialect. A .c file of the same name is taken as the twin
    programs: Vec<PathBuf>,
    /// The dialect; Python programs get a million integers on standard input
    #[arg(long, value_enum, default_value_t = Dialect::Mini)]
    lang: Dialect,
    /// The implementations to compare; ratios are to the first that can build the program
    /// [default: c,clif,asm,shedskin,pypy,cpython, or for Python pypy,clif,asm,cpython]
    #[arg(long, value_delimiter = ',')]
    only: Vec<Implementation>,
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// The folder for benchmarks.md and .svg, or for Python benchmarks-python.md and .svg
    #[arg(long, default_value = "target/bench")]
    out: PathBuf,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

pub enum Cell {
    NoBuild,
    /// It failed, or printed something else than the first.
    Wrong,
    Measured(Figures),
}

pub struct Figures {
    pub seconds: f64,
    pub ratio: f64,
    pub peak_bytes: u64,
    /// The seconds to compile, and the executable's bytes.
    pub build: Option<(f64, u64)>,
}

pub struct Row {
    pub program: String,
    pub cells: Vec<Cell>,
}

impl Cell {
    pub fn figures(&self) -> Option<&Figures> {
        if let Self::Measured(figures) = self { Some(figures) } else { None }
    }
}

fn main() -> ExitCode {
    compare(Options::parse()).map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn compare(options: Options) -> Result<(), Box<dyn Error>> {
    let Options { mut programs, lang, mut only, runs, out, .. } = options;
    if only.is_empty() {
        only = lang.implementations().to_vec();
    }
    if programs.is_empty() {
        let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(lang.folder()))?;
        programs = files
            .flatten()
            .map(|file| file.path())
            .filter(|path| path.extension().is_some_and(|extension| extension == "py"))
            .collect();
        programs.sort();
    }
    let (present, absent): (Vec<_>, Vec<_>) =
        only.into_iter().partition(|implementation| implementation.is_installed(lang));
    for missing in absent.iter().filter_map(ValueEnum::to_possible_value) {
        eprintln!("{} is not installed, so it is left out", missing.get_name());
    }
    let input = lang.input()?;
    let mut rows = Vec::new();
    for (index, program) in programs.iter().enumerate() {
        eprintln!(
            "[{}/{}] {}",
            index + 1,
            programs.len(),
            program.file_name().unwrap_or_default().display()
        );
        let program =
            program.canonicalize().map_err(|error| format!("{}: {error}", program.display()))?;
        rows.push(measure(&program, lang, input.path(), &present, runs)?);
    }
    let tables = table::render(&present, &rows);
    println!("{tables}");
    fs::create_dir_all(&out)?;
    let name = lang.report_name();
    fs::write(out.join(format!("{name}.md")), tables)?;
    fs::write(out.join(format!("{name}.svg")), chart::render(&present, &rows))?;
    eprintln!("wrote {name}.md and {name}.svg in {}", out.display());
    let fails = |row: &&Row| {
        present
            .iter()
            .zip(&row.cells)
            .any(|(implementation, cell)| implementation.is_ours() && cell.figures().is_none())
    };
    rows.iter()
        .find(fails)
        .map_or(Ok(()), |row| Err(format!("minipython fails or differs on {}", row.program).into()))
}

fn measure(
    program: &Path,
    dialect: Dialect,
    input: &Path,
    implementations: &[Implementation],
    runs: u32,
) -> Result<Row, Box<dyn Error>> {
    let prepared = implementations
        .iter()
        .map(|implementation| implementation.prepare(program, dialect))
        .collect::<Result<Vec<Option<Prepared>>, _>>()?;
    let mut samples: Vec<Vec<Sample>> = prepared.iter().map(|_| Vec::new()).collect();
    // They take turns, so that a noisy moment falls on all alike.
    for _ in 0..runs {
        for (prepared, taken) in prepared.iter().zip(&mut samples) {
            if let Some(prepared) =
                prepared.as_ref().filter(|_| taken.first().is_none_or(|first| first.seconds < SLOW))
            {
                taken.push(prepared.run(input)?);
            }
        }
    }
    samples.iter_mut().for_each(|taken| taken.sort_by(|a, b| a.seconds.total_cmp(&b.seconds)));
    let base = samples.iter().find_map(|taken| taken.get(taken.len() / 2));
    let cell = |(prepared, taken): (&Option<Prepared>, &Vec<Sample>)| {
        let Some((prepared, base)) = prepared.as_ref().zip(base) else { return Cell::NoBuild };
        if taken.iter().any(|sample| sample.output.is_none() || sample.output != base.output) {
            return Cell::Wrong;
        }
        let Sample { seconds, peak_bytes, .. } = taken[taken.len() / 2];
        Cell::Measured(Figures {
            seconds,
            ratio: seconds / base.seconds,
            peak_bytes,
            build: prepared.build,
        })
    };
    Ok(Row {
        program: program.file_stem().unwrap_or_default().display().to_string(),
        cells: prepared.iter().zip(&samples).map(cell).collect(),
    })
}
