//! Keeps short list literals and small objects off the heap. One that is only ever accessed at
//! constant places becomes a variable for each, so an inlined function can return a pair in
//! registers.

use crate::ir::machine::{Access, Function, Inst, Op};
use crate::ir::{Block, Operand, Value};
use crate::partition::Partition;
use cranelift_entity::{EntityRef, SecondaryMap};
use minipython_rt::abi::WORD_SIZE;
use std::mem;

/// One round dissolves one level of objects within objects.
pub const ROUNDS: usize = 3;
const MAX_ELEMENTS: usize = 8;
const MAX_WORDS: usize = 16;
/// An object's header has a variable for each half, after which come those of the words.
const HALVES: usize = 2;

/// The first value of each variable, if it makes something small enough.
fn parts(inst: &Inst) -> Option<Vec<Operand>> {
    match inst.op {
        Op::NewList(..) if inst.args.len() <= MAX_ELEMENTS => Some(inst.args.to_vec()),
        Op::NewObject { .. } if inst.args.len() <= MAX_WORDS => {
            let header = inst.args[0].constant().unwrap_or(0);
            let halves =
                [header as u32, (header >> u32::BITS) as u32].map(|it| i64::from(it).into());
            Some([&halves, &inst.args[..]].concat())
        }
        _ => None,
    }
}

/// The variable that an access stands for, in something that `maker` made.
fn part_at(maker: Op, access: Access, index: Operand) -> Option<usize> {
    let Op::NewObject { tag, .. } = maker else {
        return index.constant()?.try_into().ok().filter(|_| access.is_element());
    };
    let byte =
        usize::try_from(access.offset + i32::from(tag)).ok().filter(|_| index == 0.into())?;
    match usize::from(access.size) {
        WORD_SIZE => Some(HALVES + byte / WORD_SIZE),
        half => (byte < WORD_SIZE).then_some(byte / half),
    }
}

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
        self.length.filter(|&length| !self.escapes && !may_alias && self.highest_index < length)
    }
}

pub fn run(function: &mut Function) -> bool {
    // A language makes either lists, or objects that all have one tag.
    let makes = |op: &Op| matches!(op, Op::NewList(..) | Op::NewObject { .. });
    let Some(maker) = function.insts().map(|inst| inst.op).find(makes) else { return false };
    let (partition, webs) = find_webs(function, maker);
    let mut fields = SecondaryMap::<Value, Vec<Value>>::new();
    for list in (0..function.value_count).map(Value::new) {
        if let Some(length) = webs[partition.leader(list)].dissolved_length() {
            fields[list] = (0..length).map(|_| function.new_value()).collect();
        }
    }
    if fields.values().all(Vec::is_empty) {
        return false;
    }
    let fields_of = |operand: Operand| {
        operand.value().map(|value| &fields[value][..]).filter(|fields| !fields.is_empty())
    };
    function.rewrite(|out, mut inst| {
        let field = |access, list, index| Some(fields_of(list)?[part_at(maker, access, index)?]);
        match (inst.op, &inst.args[..]) {
            _ if let Some(fields) = fields_of(inst.result.into()) => {
                return fields
                    .iter()
                    .zip(parts(&inst).into_iter().flatten())
                    .for_each(|(&field, element)| out.push(Inst::copy(field, element, inst.site)));
            }
            (Op::Load(access), &[list, _])
                if let (true, Some(fields)) = (access.is_list_length(), fields_of(list)) =>
            {
                inst.become_copy(Operand::Const(fields.len() as i64));
            }
            (Op::Load(access), &[list, index]) if let Some(field) = field(access, list, index) => {
                inst.become_copy(field.into())
            }
            (Op::Store(access), &[list, index, stored])
                if let Some(field) = field(access, list, index) =>
            {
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

fn find_webs(function: &Function, maker: Op) -> (Partition<Value>, SecondaryMap<Value, Web>) {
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
        let length = parts(inst).map(|parts| parts.len());
        note(inst.result.into(), &|web| {
            web.escapes |= length.is_none()
                || mem::replace(&mut web.length, length).is_some_and(|other| Some(other) != length)
        });
        let escaping = match (inst.op, &inst.args[..]) {
            (Op::Load(access), _) if access.is_list_length() => &[],
            (Op::Load(access) | Op::Store(access), [list, index, stored @ ..])
                if let Some(index) = part_at(maker, access, *index) =>
            {
                note(*list, &|web| {
                    web.highest_index = web.highest_index.max(index);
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
