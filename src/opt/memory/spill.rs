//! In a very long routine, parks the values that travel far in frame slots. Register allocation
//! takes time in proportion to the values alive at each point, so this keeps it linear.

use crate::ir::machine::{Emitter, Function, Op};
use crate::ir::{Block, Cfg, Loops, Operand, Value};
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::Site;
use std::mem;

/// In instructions.
const FAR: usize = 400;
/// So few values may travel any distance in registers.
const FEW: u32 = 64;

struct Distances {
    loops: Loops,
    homes: SecondaryMap<Value, Block>,
    /// `None` for an address, which is never kept anywhere.
    defined_at: SecondaryMap<Value, Option<usize>>,
    starts: SecondaryMap<Block, usize>,
}

impl Distances {
    fn new(function: &Function) -> Self {
        let mut defined_at = SecondaryMap::new();
        let mut starts = SecondaryMap::new();
        let mut position = 0;
        for (block, data) in &function.blocks {
            starts[block] = position;
            data.params.iter().for_each(|&param| defined_at[param] = Some(position));
            for inst in &data.insts {
                defined_at[inst.result] =
                    Some(position).filter(|_| !matches!(inst.op, Op::Address(_)));
                position += 1;
            }
            position += 1;
        }
        Self {
            loops: Loops::new(&Cfg::new(function)),
            homes: function.defining_blocks(),
            defined_at,
            starts,
        }
    }

    /// The operand, if reading it at this place in `block` would keep it alive for long.
    fn far(&self, operand: Operand, block: Block, place: usize) -> Option<Value> {
        let value = operand.value()?;
        let entered = self.loops.around(block).take_while(|body| !body.contains(self.homes[value]));
        let loop_end =
            entered.last().and_then(|body| body.blocks.last()).map_or(0, |&last| self.starts[last]);
        (loop_end.max(self.starts[block] + place) - self.defined_at[value]? > FAR).then_some(value)
    }
}

pub fn run(function: &mut Function) -> bool {
    if function.size() <= FAR {
        return false;
    }
    let distances = Distances::new(function);
    let (mut slots, mut count) = (SecondaryMap::<Value, Option<u32>>::new(), 0);
    for (block, data) in &function.blocks {
        for value in
            data.reads().filter_map(|(value, place)| distances.far(value.into(), block, place))
        {
            count += u32::from(*slots[value].get_or_insert(count) == count);
        }
    }
    if count <= FEW {
        return false;
    }
    let park = |out: &mut Emitter, value: Value| {
        slots[value].map(|slot| out.emit(Op::Park(slot), &[value.into()]))
    };
    for block in function.blocks.keys() {
        let fetch = |out: &mut Emitter, operand, place| {
            let slot = distances.far(operand, block, place).and_then(|value| slots[value]);
            slot.map_or(operand, |slot| out.emit(Op::Fetch(slot), &[]))
        };
        let insts = mem::take(&mut function[block].insts);
        let mut exit = mem::take(&mut function[block].exit);
        let (params, length) = (function[block].params.clone(), insts.len());
        let out = &mut Emitter { function, block, site: Site::default() };
        params.into_iter().for_each(|param| _ = park(out, param));
        for (place, mut inst) in insts.into_iter().enumerate() {
            out.site = inst.site;
            inst.args.iter_mut().for_each(|arg| *arg = fetch(out, *arg, place));
            let result = inst.result;
            out.push(inst);
            park(out, result);
        }
        exit.map_operands(|operand| fetch(out, operand, length));
        function[block].exit = exit;
    }
    true
}
