//! Moves a cheap instruction down to its uses, when that takes it off a hot path or frees a register.

use crate::ir::machine::{Binary, Conversion, Function, Inst, Op};
use crate::ir::{Block, BlockData, Cfg, Exit, Loops, Operand, Value};
use cranelift_entity::SecondaryMap;
use std::mem;

/// A loop's counter is stepped last, so that its old and new values can share a register.
pub fn steps(function: &mut Function) -> bool {
    let is_step = |inst: &Inst| {
        inst.op == Op::Binary(Binary::Add) && matches!(inst.args[1], Operand::Const(_))
    };
    sink(function, is_step, |loops, home, place| {
        place.edge_to.is_some_and(|target| {
            loops.around(home).next().is_some_and(|body| body.header == target)
        })
    })
}

/// A float or a whole word is tagged only on the way out of its loop, or on a rare path.
pub fn boxes(function: &mut Function) -> bool {
    let mut is_cold = SecondaryMap::new();
    function.blocks.iter().for_each(|(block, data)| is_cold[block] = data.cold);
    let is_box =
        |inst: &Inst| matches!(inst.op, Op::Convert(Conversion::Box | Conversion::Unsigned));
    sink(function, is_box, |loops, home, place| {
        let block = place.edge_to.unwrap_or(place.block);
        let leaves_loop = loops.around(home).next().is_some_and(|body| !body.contains(block));
        !is_cold[home]
            && (is_cold[place.block]
                || is_cold[block]
                || leaves_loop && loops.depth[block] < loops.depth[home])
    })
}

/// Where a value is used.
#[derive(Clone, Copy)]
struct Place {
    block: Block,
    /// If it is an argument of an edge.
    edge_to: Option<Block>,
}

/// Repeats an instruction at each of its uses, if all are better places than its own block.
fn sink(
    function: &mut Function,
    is_movable: impl Fn(&Inst) -> bool,
    is_better: impl Fn(&Loops, Block, Place) -> bool,
) -> bool {
    let mut moved = SecondaryMap::<Value, Option<Inst>>::new();
    function.insts().filter(|it| is_movable(it)).for_each(|it| moved[it.result] = Some(it.clone()));
    let (loops, homes) = (Loops::new(&Cfg::new(function)), function.defining_blocks());
    for (block, data) in &function.blocks {
        let own = data.insts.iter().flat_map(|inst| inst.args.iter().copied());
        let own = own.chain(data.exit.own_operands()).map(|used| (used, None));
        let edges = data.exit.edges().iter();
        let passed = edges.flat_map(|edge| edge.args.iter().map(|&arg| (arg, Some(edge.target))));
        for (used, edge_to) in own.chain(passed) {
            if let Some(value) = used.value() {
                moved[value]
                    .take_if(|_| !is_better(&loops, homes[value], Place { block, edge_to }));
            }
        }
    }
    if moved.values().all(Option::is_none) {
        return false;
    }

    let remake = |function: &mut Function, block: Block, used: Operand| {
        let Some(inst) = used.value().and_then(|value| moved[value].clone()) else { return used };
        let result = function.new_value();
        function[block].insts.push(Inst { result, ..inst });
        result.into()
    };
    for block in function.blocks.keys() {
        for mut inst in mem::take(&mut function[block].insts) {
            inst.args.iter_mut().for_each(|arg| *arg = remake(function, block, *arg));
            function[block].insts.push(inst);
        }
        let mut exit = mem::take(&mut function[block].exit);
        if let Exit::Branch(_, edges) = &mut exit {
            let is_moved = |arg: &Operand| arg.value().is_some_and(|value| moved[value].is_some());
            for edge in edges.iter_mut().filter(|edge| edge.args.iter().any(is_moved)) {
                let cold = function[block].cold || function[edge.target].cold;
                let detour = function.blocks.push(BlockData { cold, ..BlockData::default() });
                let mut onward = Exit::Jump(mem::replace(edge, detour.into()));
                onward.map_operands(|arg| remake(function, detour, arg));
                function[detour].exit = onward;
            }
        }
        exit.map_operands(|used| remake(function, block, used));
        function[block].exit = exit;
    }
    true
}
