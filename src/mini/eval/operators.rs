//! What the operators and built-in functions do to values.

use super::fault::{Fault, Outcome};
use super::store::{Address, Store, Value};
use crate::frontend::mini::ast::{Arithmetic, Operator};

const LONGEST_LIST: i64 = u32::MAX as i64;

impl Store {
    pub fn truth(&self, value: Value) -> bool {
        match value {
            Value::None => false,
            Value::Bool(truth) => truth,
            Value::Int(n) => n != 0,
            Value::Str(string) => !self.text(string).is_empty(),
            Value::List(list) => !self.elements(list).is_empty(),
        }
    }

    pub fn complaint(&self, complaint: &str, value: Value) -> Fault {
        Fault::Program(format!("{complaint} {}", self.describe(value)))
    }

    pub fn int(&self, value: Value, complaint: &str) -> Outcome<i64> {
        if let Value::Int(n) = value { Ok(n) } else { Err(self.complaint(complaint, value)) }
    }

    pub fn list(&self, value: Value, complaint: &str) -> Outcome<Address> {
        if let Value::List(list) = value { Ok(list) } else { Err(self.complaint(complaint, value)) }
    }

    pub fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Value,
        right: Value,
    ) -> Outcome<Value> {
        match (operator, left, right) {
            (_, Value::Int(a), Value::Int(b)) => on_ints(operator, a, b).map(Value::Int),
            (Arithmetic::Add, Value::Str(a), Value::Str(b)) => {
                self.new_string(self.joined_text(&[self.text(a), self.text(b)])?)
            }
            (Arithmetic::Add, Value::List(a), Value::List(b)) => {
                let mut elements = self.room(self.elements(a).len() + self.elements(b).len())?;
                elements.extend(self.elements(a).iter().chain(self.elements(b)));
                self.new_list(elements)
            }
            (Arithmetic::Add, Value::Int(_), _) => {
                Err(self.complaint("cannot add an int and", right))
            }
            (Arithmetic::Add, _, Value::Int(_)) => {
                Err(Fault::Program(format!("cannot add {} and an int", self.describe(left))))
            }
            (Arithmetic::Add, ..) => {
                Err(self.complaint(&format!("cannot add {} and", self.describe(left)), right))
            }
            (_, Value::Int(_), other) | (_, other, _) => Err(self.complaint(
                &format!("`{}` needs ints, not", Operator::Arithmetic(operator).symbol()),
                other,
            )),
        }
    }

    pub fn element(&mut self, list: Value, index: Value) -> Outcome<&mut Value> {
        let list = self.list(list, "only a list can be indexed, not")?;
        let index = self.int(index, "an index must be an int, not")?;
        let length = self.elements(list).len();
        let element =
            usize::try_from(index).ok().and_then(|index| self.elements_mut(list).get_mut(index));
        let hint = if index < 0 { "; Mini Python has no negative indices" } else { "" };
        element.ok_or_else(|| {
            Fault::Program(format!(
                "index {index} is out of range for a list of length {length}{hint}"
            ))
        })
    }

    pub fn length(&self, value: Value) -> Outcome<Value> {
        let length = match value {
            Value::Str(string) => self.characters(string),
            _ => self.elements(self.list(value, "`len` needs a string or a list, not")?).len(),
        };
        Ok(Value::Int(length as i64))
    }

    /// The length of `list(range(count))`.
    pub fn range_length(&self, count: Value) -> Outcome<usize> {
        match self.int(count, "`range` needs an int, not")? {
            count @ ..=LONGEST_LIST => Ok(count.max(0) as usize),
            count => Err(Fault::Program(format!(
                "out of memory: a list of {count} elements is past the limit of {LONGEST_LIST}"
            ))),
        }
    }

    pub fn range(&mut self, count: Value) -> Outcome<Value> {
        let length = self.range_length(count)?;
        let mut elements = self.room(length)?;
        elements.extend((0..length as i64).map(Value::Int));
        self.new_list(elements)
    }
}

fn on_ints(operator: Arithmetic, a: i64, b: i64) -> Outcome<i64> {
    Ok(match operator {
        Arithmetic::Add => a.wrapping_add(b),
        Arithmetic::Subtract => a.wrapping_sub(b),
        Arithmetic::Multiply => a.wrapping_mul(b),
        _ if b == 0 => return Err(Fault::Program(format!("division of {a} by zero"))),
        Arithmetic::Divide => a.wrapping_div(b),
        Arithmetic::Remainder => a.wrapping_rem(b),
    })
}
