//! The time ratios as an SVG dot plot on a logarithmic axis.

use crate::Row;
use crate::implementation::Implementation;
use crate::table::mean;

const WIDTH: f64 = 760.0;
const MARGIN: f64 = 110.0;
const TOP: f64 = 64.0;
const ROW_HEIGHT: f64 = 22.0;
const TICKS: [f64; 11] = [0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 300.0];
/// By implementation. They stay apart for colour-blind readers.
const COLOURS: [&str; 7] =
    ["#555555", "#0072b2", "#d55e00", "#cc79a7", "#009e73", "#e69f00", "#56b4e9"];

fn x_of(ratio: f64) -> f64 {
    let (least, most) = (TICKS[0], TICKS[TICKS.len() - 1]);
    MARGIN + (WIDTH - MARGIN - 30.0) * (ratio.clamp(least, most) / least).ln() / (most / least).ln()
}

fn text(x: f64, y: f64, anchor: &str, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;");
    format!(r#"<text x="{x:.0}" y="{y:.0}" dy="4" text-anchor="{anchor}">{text}</text>"#)
}

fn dot(x: f64, y: f64, implementation: Implementation) -> String {
    format!(
        r#"<circle cx="{x:.1}" cy="{y:.0}" r="5" fill="{}" fill-opacity="0.85"/>"#,
        COLOURS[implementation as usize]
    )
}

pub fn render(implementations: &[Implementation], rows: &[Row]) -> String {
    let mut series: Vec<(&str, Vec<_>)> = rows
        .iter()
        .map(|row| {
            (&row.program[..], row.cells.iter().map(|cell| Some(cell.figures()?.ratio)).collect())
        })
        .collect();
    series.push((
        "geometric mean",
        (0..implementations.len())
            .map(|column| mean(rows, column, |figures| Some(figures.ratio)))
            .collect(),
    ));
    let bottom = TOP + ROW_HEIGHT * series.len() as f64;
    let mut parts = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{}" font-family="sans-serif" font-size="12">"#,
            bottom + 20.0
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.into(),
        text(MARGIN, 14.0, "start", "Processor time, as a ratio; further left is faster"),
    ];
    for (place, &implementation) in implementations.iter().enumerate() {
        let x = MARGIN + 5.0 + 100.0 * place as f64;
        parts.extend([
            dot(x, 36.0, implementation),
            text(x + 10.0, 36.0, "start", implementation.label()),
        ]);
    }
    for tick in TICKS {
        parts.push(format!(
            r##"<path d="M{:.1} {}V{}" stroke="#ddd"/>"##,
            x_of(tick),
            TOP - 10.0,
            bottom - 10.0
        ));
        parts.push(text(x_of(tick), bottom + 2.0, "middle", &format!("{tick}×")));
    }
    for (place, (name, ratios)) in series.into_iter().enumerate() {
        let y = TOP + ROW_HEIGHT * place as f64;
        parts.extend([
            text(MARGIN - 10.0, y, "end", name),
            format!(r##"<path d="M{MARGIN} {y}H{}" stroke="#eee"/>"##, x_of(f64::MAX)),
        ]);
        parts.extend(
            implementations
                .iter()
                .zip(ratios)
                .filter_map(|(&implementation, ratio)| Some(dot(x_of(ratio?), y, implementation))),
        );
    }
    parts.join("\n") + "\n</svg>\n"
}
