//! One line of `--trace`: the step's number, its place, its rule, its text and what it changed.

use super::machine::{Change, Machine, Rule, Step};
use super::store::{Store, Value};
use crate::frontend::Source;
use crate::frontend::mini::ast::Variable;
use std::io::{self, Write};

const TEXT_WIDTH: usize = 32;
const SHOWN_ELEMENTS: usize = 6;

pub fn describe(
    trace: &mut dyn Write,
    number: u64,
    Step(rule, change): &Step,
    machine: &Machine,
    source: &Source,
) -> io::Result<()> {
    let store = &machine.store;
    let cell = |variable: Variable| {
        let location = machine.location(variable);
        let value = store.cells[location].map(|value| brief(store, value)).unwrap_or_default();
        format!("{}@{location} := {value}", machine.function().variables[variable])
    };
    let change = match *change {
        Change::Nothing => String::new(),
        _ if machine.has_halted() => "halt".into(),
        Change::Pushed(value) => format!("=> {}", brief(store, value)),
        Change::Printed(value) => format!("prints {}", brief(store, value)),
        Change::Assigned(variable) => cell(variable),
        Change::Stored([list, index, value]) => {
            format!("{}[{}] := {}", name(store, list), name(store, index), brief(store, value))
        }
        Change::Entered => {
            let function = machine.function();
            let parameters: Vec<_> =
                function.variables.keys().take(function.arity).map(cell).collect();
            format!("frame {}: {}({})", machine.depth() - 1, function.name, parameters.join(", "))
        }
    };
    let (line, column) = source.position(machine.place);
    let text =
        if *rule == Rule::FallOff { String::new() } else { shortened(source.slice(machine.place)) };
    let (place, rule) = (format!("{line}:{column}"), format!("{rule:?}"));
    let entry = format!("{number:>5}  {place:<7} {rule:<10} {text:<TEXT_WIDTH$}  {change}");
    trace.write_all(format!("{}\n", entry.trim_end()).as_bytes())
}

fn shortened(text: &str) -> String {
    match text.chars().nth(TEXT_WIDTH) {
        Some(_) => text.chars().take(TEXT_WIDTH - 3).chain("...".chars()).collect(),
        None => text.into(),
    }
}

/// A list is named by its address, so that aliases can be seen.
fn name(store: &Store, value: Value) -> String {
    match value {
        Value::None => "None".into(),
        Value::Bool(truth) => if truth { "True" } else { "False" }.into(),
        Value::Int(n) => n.to_string(),
        Value::Str(string) => format!("{:?}", shortened(store.text(string))),
        Value::List(list) => format!("#{}", list.0),
    }
}

fn brief(store: &Store, value: Value) -> String {
    let Value::List(list) = value else { return name(store, value) };
    let elements = store.elements(list);
    let shown = elements.iter().take(SHOWN_ELEMENTS).map(|&element| name(store, element));
    let shown: Vec<_> =
        shown.chain((elements.len() > SHOWN_ELEMENTS).then(|| "...".into())).collect();
    format!("{} [{}]", name(store, value), shown.join(", "))
}
