//! The six comparisons. Lists are walked with an explicit stack, so any depth works.

use super::fault::{Fault, Outcome, push};
use super::store::{Store, Value};
use crate::frontend::mini::ast::Comparison;
use std::cmp::Ordering;

fn number(value: Value) -> Option<i64> {
    match value {
        Value::Int(n) => Some(n),
        Value::Bool(truth) => Some(truth.into()),
        _ => None,
    }
}

impl Store {
    pub fn compare(&self, comparison: Comparison, left: Value, right: Value) -> Outcome<bool> {
        let is_equality = matches!(comparison, Comparison::Equal | Comparison::NotEqual);
        let difference = self.first_difference(left, right, is_equality)?;
        let order = || match (difference, left) {
            (Some((a, b)), _) => self.order(a, b),
            (None, Value::None) => self.order(left, right),
            (None, _) => Ok(Ordering::Equal),
        };
        Ok(match comparison {
            Comparison::Equal => difference.is_none(),
            Comparison::NotEqual => difference.is_some(),
            Comparison::Less => order()?.is_lt(),
            Comparison::LessOrEqual => order()?.is_le(),
            Comparison::Greater => order()?.is_gt(),
            Comparison::GreaterOrEqual => order()?.is_ge(),
        })
    }

    /// The first pair of values, at any depth, that are unequal and are not both lists. Where one
    /// list is a prefix of another, it is their lengths; with `lengths_first`, wherever those
    /// differ.
    fn first_difference(
        &self,
        left: Value,
        right: Value,
        lengths_first: bool,
    ) -> Outcome<Option<(Value, Value)>> {
        let mut open = Vec::new();
        let mut pair = (left, right);
        loop {
            match pair {
                (a, b) if a == b => {}
                (Value::List(a), Value::List(b)) => {
                    let (a, b) = (self.elements(a), self.elements(b));
                    let shared =
                        if lengths_first && a.len() != b.len() { 0 } else { a.len().min(b.len()) };
                    let lengths = (Value::Int(a.len() as i64), Value::Int(b.len() as i64));
                    push(
                        &mut open,
                        a[..shared].iter().copied().zip(b.iter().copied()).chain([lengths]),
                    )?;
                }
                (Value::Str(a), Value::Str(b)) if self.text(a) == self.text(b) => {}
                (a, b) if number(a).is_some() && number(a) == number(b) => {}
                _ => return Ok(Some(pair)),
            }
            pair = loop {
                let Some(innermost) = open.last_mut() else { return Ok(None) };
                match innermost.next() {
                    Some(next) => break next,
                    None => _ = open.pop(),
                }
            };
        }
    }

    fn order(&self, left: Value, right: Value) -> Outcome<Ordering> {
        match (left, right, number(left), number(right)) {
            (Value::Str(a), Value::Str(b), ..) => Ok(self.text(a).cmp(self.text(b))),
            (.., Some(a), Some(b)) => Ok(a.cmp(&b)),
            (.., Some(_), None) => Err(self.complaint("cannot order a number and", right)),
            (.., None, Some(_)) => {
                Err(Fault::Program(format!("cannot order {} and a number", self.describe(left))))
            }
            _ => Err(Fault::Program(format!(
                "cannot order {} and {}",
                self.describe(left),
                self.describe(right)
            ))),
        }
    }
}
