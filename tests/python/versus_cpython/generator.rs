//! Makes a program that tries operations, and prints the result or the exception of each.

use crate::Program;
use crate::operations::GROUPS;
use crate::values::{self, Filling};
use fastrand::Rng;

const FUNCTIONS: usize = 8;
const CASES_IN_FUNCTION: usize = 10;

struct Generator {
    random: Rng,
    /// The items of a list that hides their types from inference.
    mixed: Vec<String>,
    /// The statements that prepare the operands of this case.
    setup: Vec<String>,
    variables: usize,
}

pub fn program(seed: u64) -> Program {
    let mixed = ["None", "0", "0.5", "''", "[]", "()", "{}", "set()"].map(String::from).to_vec();
    let mut generator =
        Generator { random: Rng::with_seed(seed), mixed, setup: Vec::new(), variables: 0 };
    let (mut body, mut cases) = (String::new(), Vec::new());
    for function in 0..FUNCTIONS {
        // The variables of a module are compiled in another way than those of a function.
        let indent = if function == 0 { "" } else { "    " };
        let mut lines = String::new();
        for _ in 0..CASES_IN_FUNCTION {
            let known = generator.mixed.len();
            let statements = generator.case();
            lines += &format!("{indent}try:\n");
            lines.extend(statements.iter().map(|line| format!("{indent}    {line}\n")));
            lines += &format!("{indent}except Exception as error:\n{indent}    fail(error)\n");
            let hidden = generator.mixed.iter().enumerate().skip(known);
            let notes = hidden.map(|(place, item)| format!("# mixed[{place}] is {item}"));
            cases.push(notes.chain(statements).map(|line| line + "\n").collect());
        }
        body += &match function {
            0 => lines,
            _ => format!("def part{function}():\n{lines}part{function}()\n"),
        };
    }
    let source = format!(
        "import math\n\
         def show(result):\n    print(repr(result))\n\
         def fail(error):\n    print(type(error).__name__, repr(str(error)))\n\
         mixed = [\n    {},\n]\n{body}",
        generator.mixed.join(",\n    ")
    );
    Program::of_cases(source, cases)
}

impl Generator {
    fn case(&mut self) -> Vec<String> {
        let group = GROUPS[self.random.usize(..GROUPS.len())];
        let operations: Vec<_> = group.trim().lines().collect();
        let operation = operations[self.random.usize(..operations.len())].trim();
        // A name of its own keeps the variable's type apart from that of other cases.
        let operation = rename(operation, 'x', &self.new_variable());
        let filled = self.fill(&operation, true);
        let mut statements = std::mem::take(&mut self.setup);
        statements.extend(filled.split("; ").map(String::from));
        let shown = statements.pop().expect("an operation ends in an expression");
        statements.push(format!("show(({shown}))"));
        statements
    }

    fn new_variable(&mut self) -> String {
        self.variables += 1;
        format!("v{}", self.variables)
    }

    fn fill(&mut self, template: &str, may_disguise: bool) -> String {
        let mut pieces = template.split('$');
        let mut filled = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let is_in_name = |character: char| character.is_ascii_lowercase() || character == '_';
            let (name, rest) =
                piece.split_at(piece.find(|c| !is_in_name(c)).unwrap_or(piece.len()));
            let (filling, choices) = values::choices(name);
            let choices: Vec<_> = choices.lines().flat_map(|line| line.split(" | ")).collect();
            let choice = choices[self.random.usize(..choices.len())].trim();
            filled += &match filling {
                Filling::Text => self.fill(choice, may_disguise),
                Filling::Value => {
                    let literal = self.fill(choice, false);
                    if may_disguise { self.disguise(name, literal) } else { format!("({literal})") }
                }
            };
            filled += rest;
        }
        filled
    }

    /// An operand that shows the compiler its value, only its type, or nothing.
    fn disguise(&mut self, kind: &str, literal: String) -> String {
        match self.random.u8(..6) {
            0 | 1 => format!("({literal})"),
            2 | 3 => {
                self.mixed.push(literal);
                format!("mixed[{}]", self.mixed.len() - 1)
            }
            way => {
                let variable = self.new_variable();
                self.setup.push(format!("{variable} = {literal}"));
                if let Some(step) = self.growth(kind).filter(|_| way == 4) {
                    let times = self.random.u8(..5);
                    self.setup.push(format!("for _ in range({times}): {variable} {step}"));
                }
                variable
            }
        }
    }

    fn growth(&mut self, kind: &str) -> Option<&'static str> {
        let steps: &[_] = match kind {
            "int" => &["+= 1", "-= 1", "*= 2", "*= -65537", "<<= 15", "//= 3"],
            "float" => &["+= 0.1", "*= 1e10", "/= -3e9"],
            "str" => &["+= 'a'", "+= 'é '"],
            "list" => &["+= [1]"],
            "tuple" => &["+= (0.5,)"],
            _ => &[],
        };
        self.random.choice(steps).copied()
    }
}

/// Replaces a letter where it is a whole word.
fn rename(text: &str, letter: char, name: &str) -> String {
    let is_boundary = |character: char| !character.is_alphanumeric() && character != '_';
    let renamed = |piece: &str| match piece.strip_prefix(letter) {
        Some(rest) if rest.chars().all(is_boundary) => format!("{name}{rest}"),
        _ => piece.into(),
    };
    text.split_inclusive(is_boundary).map(renamed).collect()
}
