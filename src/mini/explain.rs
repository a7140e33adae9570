//! `--explain`: the source, with the types that inference found.

use super::analyse;
use super::build::Notes;
use super::infer::{Kinds, Specialised, Type, Version};
use super::ops::{self, Op};
use crate::frontend::Source;
use crate::frontend::mini::ast::{self, Program};
use crate::opt::Level;
use std::collections::BTreeMap;
use std::fmt::Write;

const KIND_NAMES: [&str; Kinds::EACH.len()] = ["int", "bool", "str", "list", "None"];
/// How deep the type of a nested list is spelled out.
const SHOWN_DEPTH: usize = 4;

pub fn explain(program: &Program, source: &Source) -> String {
    let (module, types) = analyse(program, Level::Optimised, Notes::Keep);
    let mut notes = Annotations { types: &types, by_line: BTreeMap::new() };
    for (id, function) in &module.functions {
        let mut versions =
            types.versions().filter(|version| version.instance.function == id).peekable();
        if versions.peek().is_none() {
            notes.add(function.line, "never called, so not compiled".into());
        }
        for version in versions {
            if id != module.top_level {
                notes.signature(function, &program.functions[id], version);
            }
            notes.body(&module, function, version);
        }
    }
    let mut text = String::new();
    for (line, quoted) in (1..).zip(source.text.lines()) {
        _ = writeln!(text, "{}", format!("{line:>4} | {quoted}").trim_end());
        let indent = &quoted[..quoted.len() - quoted.trim_start().len()];
        for note in notes.by_line.get(&line).into_iter().flatten() {
            _ = writeln!(text, "     | {indent}  ^ {note}");
        }
    }
    text
}

struct Annotations<'a> {
    types: &'a Specialised,
    by_line: BTreeMap<u32, Vec<String>>,
}

impl Annotations<'_> {
    fn add(&mut self, line: u32, note: String) {
        let notes = self.by_line.entry(line).or_default();
        if !notes.contains(&note) {
            notes.push(note);
        }
    }

    fn signature(&mut self, function: &ops::Function, source: &ast::Function, version: Version) {
        let typed =
            function.params().iter().map(|&param| version.instance.type_of(param.into(), 0));
        let parameters: Vec<_> = source.variables.values().copied().zip(typed).collect();
        let spelled: Vec<_> = parameters
            .iter()
            .map(|&(name, found)| format!("{name}: {}", self.spell(found, SHOWN_DEPTH)))
            .collect();
        let result = version.instance.result;
        self.add(
            function.line,
            format!("({}) -> {}", spelled.join(", "), self.spell(result, SHOWN_DEPTH)),
        );
        for (name, found) in parameters.into_iter().chain([("the result", result)]) {
            self.mark_if_dynamic(function.line, name, found);
        }
    }

    fn body(&mut self, module: &ops::Module, function: &ops::Function, version: Version) {
        for inst in function.insts() {
            let line = inst.site.line();
            let mut operands = inst.args.iter().map(|&arg| version.instance.type_of(arg, line));
            match inst.op {
                _ if operands.clone().any(|operand| operand.kinds == Kinds::NEVER) => {}
                // A parameter is described by the signature.
                Op::Note(name) if line != function.line || function.name.is_empty() => {
                    let name = module.strings.text(name);
                    let found = operands.next().unwrap_or_default();
                    self.add(line, format!("{name}: {}", self.spell(found, SHOWN_DEPTH)));
                    self.mark_if_dynamic(line, name, found);
                }
                Op::Call(_) => {}
                _ if version.instance.kinds(inst.result) == Kinds::NEVER
                    && inst.op != Op::Unbound =>
                {
                    self.add(line, "fails whenever it runs".into());
                }
                Op::Arithmetic(_)
                | Op::Negate
                | Op::Compare(_)
                | Op::Index
                | Op::Len
                | Op::IterationCount
                | Op::Truth => {
                    if let Some(mixed) = operands.find(|operand| operand.kinds.is_mixed()) {
                        self.add(
                            line,
                            format!(
                                "dynamic: an operand is checked, since it is {}",
                                origins(mixed)
                            ),
                        );
                    }
                }
                _ => {}
            }
        }
    }

    fn mark_if_dynamic(&mut self, line: u32, name: &str, found: Type) {
        let nested = std::iter::successors(Some(found), |&list| Some(self.types.element(list)))
            .take(SHOWN_DEPTH);
        if let Some((depth, mixed)) = nested.enumerate().find(|(_, level)| level.kinds.is_mixed()) {
            self.add(
                line,
                format!("dynamic: {}{name} is {}", "an element of ".repeat(depth), origins(mixed)),
            );
        }
    }

    fn spell(&self, found: Type, depth: usize) -> String {
        let element = self.types.element(found);
        let holds_itself = found
            .class
            .zip(element.class)
            .is_some_and(|(outer, inner)| self.types.same_class(outer, inner));
        let names =
            Kinds::EACH.into_iter().zip(KIND_NAMES).filter(|&(kind, _)| found.kinds.may_be(kind));
        let spelled: Vec<_> = (names.map(|(kind, name)| match kind {
            Kinds::LIST if depth > 0 && element.kinds != Kinds::NEVER => {
                format!("list[{}]", self.spell(element, if holds_itself { 0 } else { depth - 1 }))
            }
            _ => name.to_owned(),
        }))
        .collect();
        if spelled.is_empty() { "never".into() } else { spelled.join(" | ") }
    }
}

/// Each kind, with a line that it comes from.
fn origins(mixed: Type) -> String {
    let kinds = Kinds::EACH
        .into_iter()
        .zip(KIND_NAMES)
        .zip(mixed.origins)
        .filter(|&((kind, _), _)| mixed.kinds.may_be(kind));
    kinds.map(|((_, name), line)| format!("{name} (line {line})")).collect::<Vec<_>>().join(" or ")
}
