//! The results as Markdown.

use crate::implementation::Implementation;
use crate::{Cell, Figures, Row};

const MEGABYTE: f64 = 1e6;

/// Of the programs that the implementation in this column ran correctly.
pub fn mean(rows: &[Row], column: usize, figure: impl Fn(&Figures) -> Option<f64>) -> Option<f64> {
    let logarithms: Vec<_> =
        rows.iter().filter_map(|row| figure(row.cells[column].figures()?)).map(f64::ln).collect();
    (!logarithms.is_empty())
        .then(|| (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp())
}

pub fn render(implementations: &[Implementation], rows: &[Row]) -> String {
    let line = |name: &str, cell: &dyn Fn(usize) -> String| {
        (0..implementations.len()).fold(format!("| {name:<20} |"), |line, column| {
            format!("{line} {:>15} |", cell(column))
        }) + "\n"
    };
    let header = |name| {
        line(name, &|column| implementations[column].label().into())
            + &line("---", &|_| "--:".into())
    };
    let summary = |name, decimals: usize, unit, figure: fn(&Figures) -> Option<f64>| {
        line(name, &|column| {
            mean(rows, column, figure)
                .map_or(String::new(), |mean| format!("{mean:.decimals$}{unit}"))
        })
    };
    let mut text = header("time, peak memory");
    for row in rows {
        let seconds = row.cells.iter().find_map(Cell::figures).map_or(0.0, |base| base.seconds);
        text += &line(&format!("{} ({seconds:.2} s)", row.program), &|column| match &row.cells
            [column]
        {
            Cell::NoBuild => "no build".into(),
            Cell::Wrong => "wrong".into(),
            Cell::Measured(figures) => {
                format!("{:.2}×, {:.0} MB", figures.ratio, figures.peak_bytes as f64 / MEGABYTE)
            }
        });
    }
    text + "\n"
        + &header("geometric mean")
        + &summary("time", 2, "×", |figures| Some(figures.ratio))
        + &summary("peak memory", 0, " MB", |figures| Some(figures.peak_bytes as f64 / MEGABYTE))
        + &summary("compile time", 0, " ms", |figures| Some(figures.build?.0 * 1e3))
        + &summary("executable", 0, " kB", |figures| Some(figures.build?.1 as f64 / 1e3))
}
