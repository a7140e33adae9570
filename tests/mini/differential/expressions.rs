//! Expressions of a wanted type.

use crate::generator::{Function, Generator, Type, record_fields};

const EDGES: [i64; 6] = [1 << 31, 1 << 32, 1 << 61, 1 << 62, i64::MAX, 3037000500];
const DIVISORS: [i64; 14] =
    [1, 2, 3, 4, 5, 7, 10, 64, 1000, 65536, 1000000007, 1 << 31, 1 << 62, i64::MAX];
const STRINGS: [&str; 9] = [
    "",
    "a",
    "b",
    "ab",
    "é",
    "seven77",
    "eight888",
    "eight8889",
    "a longer string, \\\"quoted\\\"\\n",
];
const COMPARISONS: [&str; 6] = ["==", "!=", "<", "<=", ">", ">="];

impl Generator {
    pub fn expression(&mut self, wanted: &Type, depth: u32) -> String {
        if self.dares(1) || *wanted == Type::Any && self.rng.bool() {
            let other = self.some_type();
            return self.expression(&other, depth);
        }
        let below = depth.saturating_sub(1);
        match self.rng.u32(..if depth == 0 { 6 } else { 20 }) {
            0..5 => self.variable(wanted).unwrap_or_else(|| self.literal(wanted, below)),
            5 | 6 => self.literal(wanted, below),
            7..10 => self.element(wanted, below),
            10 | 11 => {
                let fitting: Vec<_> = self
                    .functions
                    .iter()
                    .filter(|function| function.result == *wanted)
                    .cloned()
                    .collect();
                match self.rng.choice(fitting) {
                    Some(function) => self.call(&function, below),
                    None => self.operation(wanted, below),
                }
            }
            12 => {
                let (value, other) = (self.expression(wanted, below), self.literal(&Type::Any, 0));
                // The first two hide the type from inference.
                match self.rng.u32(..3) {
                    0 => format!("[{value}, {other}][0]"),
                    1 => format!("(None or {value})"),
                    _ => format!(
                        "({value} {} {})",
                        self.pick(&["and", "or"]),
                        self.expression(wanted, below)
                    ),
                }
            }
            _ => self.operation(wanted, below),
        }
    }

    fn variable(&mut self, wanted: &Type) -> Option<String> {
        let variables = self.variables.iter().map(|variable| (&variable.name, &variable.holds));
        let all = variables.chain(self.elements.iter().map(|(text, holds)| (text, holds)));
        let fitting: Vec<_> = all
            .filter(|&(_, holds)| holds == wanted || *wanted == Type::Any)
            .map(|(name, _)| name.clone())
            .collect();
        self.rng.choice(fitting)
    }

    pub fn literal(&mut self, wanted: &Type, depth: u32) -> String {
        match wanted {
            Type::Int if self.one_in(5) => {
                let near = self.pick(&EDGES).saturating_add(self.rng.i64(-2..2));
                self.pick(&[near.to_string(), format!("(-{near})"), format!("(-{near} - 1)")])
            }
            Type::Int => self.rng.i64(-3..12).to_string(),
            Type::Bool => self.pick(&["True", "False"]).into(),
            Type::Str => format!("\"{}\"", self.pick(&STRINGS)),
            Type::List(element) if **element == Type::Int && self.one_in(4) => {
                format!("list(range({}))", self.rng.u32(1..20))
            }
            Type::List(element) => {
                let count = self.pick(&[1, 1, 2, 2, 3, 5]);
                self.list(&vec![(**element).clone(); count], depth)
            }
            Type::Record => self.list(&record_fields(), depth),
            Type::Any if self.one_in(3) => self.pick(&["None", "None", "[]"]).into(),
            Type::Any => {
                let scalar = self.pick(&[Type::Int, Type::Bool, Type::Str]);
                self.literal(&scalar, depth)
            }
        }
    }

    fn all(&mut self, types: &[Type], depth: u32) -> Vec<String> {
        types.iter().map(|wanted| self.expression(wanted, depth)).collect()
    }

    fn list(&mut self, types: &[Type], depth: u32) -> String {
        format!("[{}]", self.all(types, depth).join(", "))
    }

    pub fn call(&mut self, function: &Function, depth: u32) -> String {
        let steering = function.steering.map(|choices| self.pick(choices).to_owned());
        let arguments: Vec<_> =
            steering.into_iter().chain(self.all(&function.parameters, depth)).collect();
        format!("{}({})", function.name, arguments.join(", "))
    }

    /// A subscript, which may be read or assigned.
    pub fn element(&mut self, wanted: &Type, depth: u32) -> String {
        let current: Vec<_> = self
            .elements
            .iter()
            .filter(|(_, holds)| holds == wanted)
            .map(|(text, _)| text.clone())
            .collect();
        if let Some(text) = self.rng.choice(current).filter(|_| !self.one_in(4)) {
            return text;
        }
        if let Some(field) =
            record_fields().iter().position(|field| field == wanted).filter(|_| self.one_in(4))
        {
            return format!("{}[{field}]", self.expression(&Type::Record, depth));
        }
        let list_type = Type::List(wanted.clone().into());
        let Some(list) = self.variable(&list_type).filter(|_| !self.one_in(5)) else {
            return format!("{}[0]", self.expression(&list_type, depth));
        };
        let index = self.expression(&Type::Int, depth);
        match self.rng.u32(..3) {
            _ if self.dares(30) => format!("{list}[{index}]"),
            0 => format!("{list}[0]"),
            1 => format!("{list}[len({list}) - 1]"),
            _ => format!("{list}[({index} % len({list}) + len({list})) % len({list})]"),
        }
    }

    fn binary(&mut self, operands: &Type, operators: &[&str], depth: u32) -> String {
        format!(
            "({} {} {})",
            self.expression(operands, depth),
            self.pick(operators),
            self.expression(operands, depth)
        )
    }

    fn operation(&mut self, wanted: &Type, depth: u32) -> String {
        match (wanted, self.rng.u32(..10)) {
            (Type::Int, 0..5) => self.binary(wanted, &["+", "+", "-", "*"], depth),
            (Type::Int, 5..8) => {
                let divisor = match self.rng.u32(..6) {
                    _ if self.dares(20) => self.expression(wanted, depth),
                    0 => format!("({} or -1)", self.expression(wanted, depth)),
                    1 => format!("-{}", self.pick(&DIVISORS)),
                    _ => self.pick(&DIVISORS).to_string(),
                };
                format!(
                    "({} {} {divisor})",
                    self.expression(wanted, depth),
                    self.pick(&["//", "%"])
                )
            }
            (Type::Int, 8) => format!("(-{})", self.expression(wanted, depth)),
            (Type::Int, _) => {
                let measured = [Type::Str, Type::List(self.some_type().into())];
                let (first, second) = (self.pick(&measured), self.pick(&measured));
                format!(
                    "len({} or {})",
                    self.expression(&first, depth),
                    self.expression(&second, 0)
                )
            }
            (Type::Bool, 0..5) => self.binary(&Type::Int, &COMPARISONS, depth),
            (Type::Bool, 5 | 6) => {
                let ordered = self.pick(&[
                    Type::Str,
                    Type::Bool,
                    Type::List(Type::Int.into()),
                    Type::List(Type::Str.into()),
                ]);
                self.binary(&ordered, &COMPARISONS, depth)
            }
            (Type::Bool, 7) => format!("(not {})", self.expression(&Type::Any, depth)),
            (Type::Bool, _) => {
                let allowed = if self.dares(40) { COMPARISONS.len() } else { 2 };
                self.binary(&Type::Any, &COMPARISONS[..allowed], depth)
            }
            (Type::Str | Type::List(_), 0..6) => self.binary(wanted, &["+"], depth),
            (Type::List(_), 6) => format!("([] + {})", self.expression(wanted, depth)),
            (Type::Any, 0..5) => self.binary(wanted, &["and", "or"], depth),
            _ => self.literal(wanted, depth),
        }
    }
}
