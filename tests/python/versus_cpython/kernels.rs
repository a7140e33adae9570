//! Makes a program of short numeric loops, in which a rare case can come at any point of a turn.

use crate::Program;
use fastrand::Rng;

const KERNELS: usize = 12;
const PLACES: &[&str] = &["a", "b", "c", "a", "b", "p.x", "p.y", "cells[i % 3]", "cells[i - 4]"];
const INTS: &[&str] = &[
    "0",
    "1",
    "-1",
    "3",
    "-7",
    "1000003",
    "2**31",
    "2**61",
    "2**62 - 1",
    "-2**62",
    "2**63",
    "0x9E3779B97F4A7C15",
    "2**70 + 1",
];
const FLOATS: &[&str] =
    &["0.0", "-0.0", "0.5", "-3.25", "0.1", "1e-30", "1e30", "1e200", "2.0**53"];

/// `E` stands for an expression, and `K` for a constant. None of these squares an unbounded int.
const ANY_FORMS: &[&str] = &[
    "E + E",
    "E - E",
    "E * K",
    "-E",
    "max(E, E)",
    "abs(E)",
    "E if E < E else E",
    "E % K",
    "E // K",
];
const INT_FORMS: &[&str] = &[
    "E * E & 0xFFFFFFFF",
    "(E * E + E) & 2**64 - 1",
    "(E * K - E) % 2**64",
    "E * E % 1000003",
    "E & 2**64 - 1",
    "E & 2**63 - 1",
    "E ^ E",
    "E | E",
    "E >> 7",
    "E >> 63",
    "E << 13",
    "E >> i",
    "(E << i) % 2**32",
    "E // 10",
];
const FLOAT_FORMS: &[&str] = &["E * 0.5 * E", "E / E", "E / 4", "float(E) ** 2", "E * 1.0"];
const STATEMENTS: &[&str] = &[
    "P = E",
    "P = E",
    "P = E",
    "P += E",
    "P -= E",
    "P, P = E, E",
    "log.append(E)",
    "if E < E: P = E",
    "if E == E: break",
    "if E > E: continue",
    "p = C(E, p.x)",
    "q = p",
    "p, q = q, p",
    "cells = cells + [E]",
];

struct Kernel<'r> {
    random: &'r mut Rng,
    number: usize,
    constants: Vec<&'static str>,
    forms: Vec<&'static str>,
}

pub fn program(seed: u64) -> Program {
    let random = &mut Rng::with_seed(seed);
    let kernel = |number| {
        let (constants, forms) = match random.u8(..4) {
            0 => (FLOATS.to_vec(), FLOAT_FORMS),
            1 => ([INTS, FLOATS].concat(), FLOAT_FORMS),
            _ => (INTS.to_vec(), INT_FORMS),
        };
        Kernel { random, number, constants, forms: [ANY_FORMS, forms].concat() }.text()
    };
    let cases: Vec<_> = (0..KERNELS).map(kernel).collect();
    Program::of_cases(cases.concat(), cases)
}

impl Kernel<'_> {
    fn text(&mut self) -> String {
        let statements =
            (0..self.random.u8(2..7)).map(|_| ["\n            ", self.pick(STATEMENTS)].concat());
        let (body, number) = (statements.collect::<String>(), self.number);
        let looped = match self.random.bool() {
            true => format!(
                "try:\n        for i in range(9):{body}\n    except ArithmeticError: log.append(i)"
            ),
            false => format!("for i in range(7):{body}"),
        };
        self.fill(&format!(
            "class C:\n    def __init__(self, x, y): self.x, self.y = x, y\n\
             def run{number}(a, b, c, log):\n    p = q = C(K, K)\n    cells = [K, K, K, K, K]\n    {looped}\n    return a, b, c, p.x, q.y, cells\n\
             log{number} = []\n\
             try: print(run{number}(K, K, K, log{number}), log{number})\n\
             except ArithmeticError as error: print(type(error).__name__, log{number})\n"
        ), 3)
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.random.usize(..choices.len())]
    }

    /// Replaces each capital that is a whole word.
    fn fill(&mut self, template: &str, depth: u8) -> String {
        let pieces = template.split_inclusive(|it: char| !it.is_alphanumeric());
        pieces
            .map(|piece| {
                let (word, rest) =
                    piece.split_at(piece.trim_end_matches(|it: char| !it.is_alphanumeric()).len());
                let filled = match (word, self.random.u8(..4)) {
                    ("C", _) => format!("Pair{}", self.number),
                    ("E", 1..) if depth > 1 => {
                        let form = self.pick(&self.forms.clone());
                        format!("({})", self.fill(form, depth - 1))
                    }
                    ("K", _) | ("E", 3) => format!("({})", self.pick(&self.constants.clone())),
                    ("E" | "P", _) => self.pick(PLACES).into(),
                    _ => word.into(),
                };
                filled + rest
            })
            .collect()
    }
}
