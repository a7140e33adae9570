//! The length of a vector, to the same last bit as CPython's `hypot` and `dist`.

use super::sqrt;
use crate::python::types::float::bits;
use crate::python::types::list::Items;
use crate::python::types::number::to_float;
use alloc::vec::Vec;

/// A sum of squares that keeps its rounding errors. It starts at 1, above every term.
struct Squares {
    sum: f64,
    errors: [f64; 3],
}

impl Squares {
    fn add(&mut self, term: f64, error: usize) {
        let before = self.sum;
        self.sum += term;
        self.errors[error] += (before - self.sum) + term;
    }

    fn total(&self) -> f64 {
        self.sum - 1.0 + (self.errors[0] + self.errors[1] + self.errors[2])
    }
}

/// Three exact terms that add up to the square.
fn square(x: f64) -> [f64; 3] {
    const SPLITTER: f64 = ((1 << 27) + 1) as f64;
    let spread = x * SPLITTER;
    let high = spread - (spread - x);
    let low = x - high;
    [high * high, 2.0 * high * low, low * low]
}

fn norm(vector: &[f64]) -> f64 {
    let greatest = vector.iter().fold(0.0, |most, x| if x.abs() > most { x.abs() } else { most });
    if greatest.is_finite() && vector.iter().any(|x| x.is_nan()) {
        return f64::NAN;
    } else if greatest.is_infinite() || greatest == 0.0 || vector.len() == 1 {
        return greatest;
    }
    let mut squares = Squares { sum: 1.0, errors: [0.0; 3] };
    let scale = bits::compose(1, -bits::exponent_of(greatest));
    if scale.is_infinite() {
        vector.iter().map(|x| x / greatest).for_each(|x| squares.add(x * x, 0));
        return greatest * sqrt(squares.total());
    }
    for x in vector {
        let [high, middle, low] = square(x.abs() * scale);
        squares.add(high, 0);
        squares.add(middle, 1);
        squares.errors[2] += low;
    }
    // One step of Newton's method corrects the root.
    let root = sqrt(squares.total());
    square(root).into_iter().enumerate().for_each(|(error, term)| squares.add(-term, error));
    (root + squares.total() / (2.0 * root)) / scale
}

pub fn math_hypot(x: f64, y: f64) -> f64 {
    norm(&[x, y])
}

pub fn math_norm(Items(vector): Items) -> f64 {
    norm(&vector.iter().map(|x| to_float(x.get())).collect::<Vec<_>>())
}
