//! `--explain` for Python: the source with each variable's type, and the operations left to the
//! runtime.

use super::infer::types::*;
use super::infer::{self, Place, Solver};
use super::ops::Op;
use crate::frontend::Source;
use crate::frontend::python::{Fault, Script};
use minipython_rt::abi::python::layout::Kind;
use std::collections::BTreeMap;

/// Containers are described this many levels deep.
const DEPTH: usize = 3;

pub fn explain(script: Script) -> Result<String, Fault> {
    super::analyse(script, false, true, |solver| Ok(annotated(solver, script.source)))
}

fn annotated(solver: &Solver, source: &Source) -> String {
    let mut variables = BTreeMap::<u32, Vec<(&str, Type)>>::new();
    let mut dynamic = BTreeMap::<u32, Vec<String>>::new();
    let own = solver
        .instances
        .values()
        .filter(|it| solver.program.codes[it.code].unit().is_some_and(|unit| unit.is_main()));
    for (instance, body) in own.filter_map(|it| Some((it, it.body.as_ref()?))) {
        let reached = body.blocks.iter().filter(|&(block, _)| instance.is_reached[block]);
        for inst in reached.flat_map(|(_, data)| &data.insts) {
            let Some((_, line)) = solver.program.places.line(inst.site.line()) else { continue };
            let mut operands = inst.args.iter().map(|&arg| infer::type_of(&instance.types, arg));
            if let Op::Note(name) = inst.op {
                let (name, noted) =
                    (solver.program.strings.text(name), variables.entry(line).or_default());
                match noted.iter_mut().find(|(known, _)| *known == name) {
                    Some((_, known)) => _ = known.join(&instance.types[inst.result]),
                    None => noted.push((name, instance.types[inst.result].clone())),
                }
            } else if let Some(what) =
                subject(inst.op).filter(|_| operands.any(|it| it.may_be(ESCAPED)))
            {
                let noted = dynamic.entry(line).or_default();
                noted.extend((!noted.contains(&what)).then_some(what));
            }
        }
    }
    let mut text = String::new();
    for (line, code) in (1..).zip(source.text.lines()) {
        let typed = variables.get(&line).into_iter().flatten().filter(|(_, held)| !held.is_empty());
        let typed = typed.map(|(name, held)| format!("{name}: {}", describe(solver, held, DEPTH)));
        let notes: Vec<_> = typed
            .chain(dynamic.get(&line).map(|all| format!("dynamic {}", all.join(", "))))
            .collect();
        text += &if notes.is_empty() {
            format!("{code}\n")
        } else {
            format!("{code:<48}  # {}\n", notes.join("; "))
        };
    }
    text
}

fn subject(op: Op) -> Option<String> {
    Some(match op {
        Op::Binary(operator) | Op::InPlace(operator) => format!("`{}`", operator.name()),
        Op::Compare(_) | Op::Holds(_) => "comparison".into(),
        Op::Index | Op::Store | Op::Slice => "subscript".into(),
        Op::GetAttribute(_) | Op::SetAttribute(_) => "attribute".into(),
        Op::Open => "loop".into(),
        _ => return None,
    })
}

fn describe(solver: &Solver, value: &Type, depth: usize) -> String {
    if value.may_be(ESCAPED) {
        return "any".into();
    } else if value.is_empty() || depth == 0 {
        return if depth == 0 { "..." } else { "nothing" }.into();
    }
    let parts = solver.by_class(value).into_iter().map(|(class, part)| {
        let held = |place: &dyn Fn(ObjectId) -> Place| {
            describe(
                solver,
                &part.objects.iter().map(|&it| solver.held(place(it))).collect(),
                depth - 1,
            )
        };
        let name = &solver.program.classes[class].name;
        match (solver.kind(class), solver.tuple_length(&part)) {
            _ if part.is_small() => "small int".into(),
            _ if part.is_only(NONE) => "None".into(),
            (_, Some(length)) => {
                let items: Vec<_> =
                    (0..length).map(|place| held(&|it| Place::Item(it, place))).collect();
                format!("({})", items.join(", "))
            }
            (Kind::List | Kind::Generator, _) => format!("{name}[{}]", held(&Place::Element)),
            (Kind::Set | Kind::FrozenSet, _) => format!("{name}[{}]", held(&Place::Key)),
            (Kind::Dict, _) => format!("{name}[{}, {}]", held(&Place::Key), held(&Place::Element)),
            _ => name.clone(),
        }
    });
    parts.collect::<Vec<_>>().join(" | ")
}
