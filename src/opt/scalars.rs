//! Keeps short list literals off the heap. A list that is only ever indexed by constants becomes
//! one variable for each element, so an inlined function can return a pair in registers.

use crate::ir::machine::{Function, Inst, Op};
use crate::ir::{Block, Operand, Value};
use crate::partition::Partition;
use cranelift_entity::{EntityRef, SecondaryMap};
use std::mem;

const MAX_ELEMENTS: usize = 8;

/// The literals and block parameters that edges connect.
#[derive(Clone, Default)]
struct Web {
    length: Option<usize>,
    highest_index: usize,
    has_params: bool,
    is_written: bool,
    escapes: bool,
}

impl Web {
    fn dissolved_length(&self) -> Option<usize> {
        // Two names for one list would not see each other's stores.
        let may_alias = self.has_params && self.is_written;
        self.length.filter(|&length| {
            !self.escapes && !may_alias && self.highest_index < length && length <= MAX_ELEMENTS
        })
    }
}

pub fn run(function: &mut Function) -> bool {
    if !function.insts().any(|inst| matches!(inst.op, Op::NewList(..))) {
        return false;
    }
    let (partition, webs) = find_webs(function);
    let mut fields = SecondaryMap::<Value, Vec<Value>>::new();
    for list in (0..function.value_count).map(Value::new) {
        if let Some(length) = webs[partition.leader(list)].dissolved_length() {
            fields[list] = (0..length).map(|_| function.new_value()).collect();
        }
    }
    let fields_of = |operand: Operand| {
        operand.value().map(|value| &fields[value][..]).filter(|fields| !fields.is_empty())
    };
    function.rewrite(|out, mut inst| {
        let field = |list, index: Operand| Some(fields_of(list)?[index.constant()? as usize]);
        match (inst.op, &inst.args[..]) {
            (Op::NewList(..), elements) if let Some(fields) = fields_of(inst.result.into()) => {
                return fields.iter().zip(elements).for_each(|(&field, &element)| {
                    out.push(Inst::copy(field, element, inst.site))
                });
            }
            (Op::Load(access), &[list, _])
                if let (true, Some(fields)) = (access.is_list_length(), fields_of(list)) =>
            {
                inst.become_copy(Operand::Const(fields.len() as i64));
            }
            (Op::Load(_), &[list, index]) if let Some(field) = field(list, index) => {
                inst.become_copy(field.into())
            }
            (Op::Store(_), &[list, index, stored]) if let Some(field) = field(list, index) => {
                inst = Inst::copy(field, stored, inst.site)
            }
            _ => {}
        }
        out.push(inst);
    });
    let spread = |operand: Operand| {
        fields_of(operand)
            .map_or(vec![operand], |fields| fields.iter().map(|&field| field.into()).collect())
    };
    for block in function.blocks.values_mut() {
        block.params = block
            .params
            .iter()
            .flat_map(|&param| spread(param.into()))
            .filter_map(Operand::value)
            .collect();
        for edge in block.exit.edges_mut() {
            edge.args = mem::take(&mut edge.args).into_iter().flat_map(spread).collect();
        }
    }
    function.restore_ssa();
    true
}

fn find_webs(function: &Function) -> (Partition<Value>, SecondaryMap<Value, Web>) {
    let edges = || function.blocks.values().flat_map(|block| block.exit.edges());
    let passed = || edges().flat_map(|edge| edge.args.iter().zip(&function[edge.target].params));
    let mut partition = Partition::default();
    for (arg, &param) in passed() {
        arg.value().and_then(|arg| partition.join(arg, param));
    }
    let mut webs = SecondaryMap::<Value, Web>::new();
    let mut note = |operand: Operand, change: &dyn Fn(&mut Web)| {
        operand.value().into_iter().for_each(|value| change(&mut webs[partition.leader(value)]));
    };
    let escape = |web: &mut Web| web.escapes = true;
    for (arg, &param) in passed() {
        note(param.into(), &|web| {
            (web.has_params, web.escapes) = (true, web.escapes || arg.value().is_none())
        });
    }
    let exits = function.blocks.values().flat_map(|block| block.exit.own_operands());
    function[Block::ENTRY]
        .params
        .iter()
        .map(|&param| param.into())
        .chain(exits)
        .for_each(|operand| note(operand, &escape));
    for inst in function.insts() {
        let length = matches!(inst.op, Op::NewList(..)).then_some(inst.args.len());
        note(inst.result.into(), &|web| {
            web.escapes |= length.is_none()
                || mem::replace(&mut web.length, length).is_some_and(|other| Some(other) != length)
        });
        let escaping = match (inst.op, &inst.args[..]) {
            (Op::Load(access), _) if access.is_list_length() => &[],
            (
                Op::Load(access) | Op::Store(access),
                [list, Operand::Const(index @ 0..), stored @ ..],
            ) if access.is_element() => {
                note(*list, &|web| {
                    web.highest_index = web.highest_index.max(*index as usize);
                    web.is_written |= !stored.is_empty();
                });
                stored
            }
            (_, args) => args,
        };
        escaping.iter().for_each(|&arg| note(arg, &escape));
    }
    (partition, webs)
}
