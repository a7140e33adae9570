//! Restores single assignment.
//!
//! Whoever builds or duplicates code may define a value many times, like a variable, and then
//! call [`Function::restore_ssa`].

use super::{Block, Cfg, Function, Operand, Value, Visit};
use cranelift_entity::{EntityRef, SecondaryMap};
use smallvec::SmallVec;

type Blocks = SmallVec<[Block; 2]>;

impl<O> Function<O> {
    /// Adds parameters where definitions meet, and gives each definition a name of its own.
    /// Many of those parameters are unused; [`Function::tidy`] removes them.
    pub fn restore_ssa(&mut self) {
        let cfg = Cfg::new(self);
        let mut definitions = SecondaryMap::<Value, Blocks>::with_capacity(self.value_count);
        let mut crosses_blocks = SecondaryMap::<Value, bool>::new();
        for &block in &cfg.order {
            let data = &self[block];
            data.params.iter().for_each(|&param| definitions[param].push(block));
            let mut note_use = |operand: Operand, definitions: &SecondaryMap<Value, Blocks>| {
                if let Some(value) = operand.value() {
                    crosses_blocks[value] |= definitions[value].last() != Some(&block);
                }
            };
            for inst in &data.insts {
                inst.args.iter().for_each(|&arg| note_use(arg, &definitions));
                definitions[inst.result].push(block);
            }
            data.exit.operands().for_each(|operand| note_use(operand, &definitions));
        }

        let frontiers = dominance_frontiers(&cfg);
        let mut last_defined = SecondaryMap::<Block, Option<Value>>::new();
        let mut last_merged = SecondaryMap::<Block, Option<Value>>::new();
        for value in (0..self.value_count).map(Value::new) {
            if definitions[value].len() < 2 || !crosses_blocks[value] {
                continue;
            }
            let mut pending = definitions[value].to_vec();
            pending.iter().for_each(|&block| last_defined[block] = Some(value));
            while let Some(block) = pending.pop() {
                for &merge in &frontiers[block] {
                    let has_definition = last_defined[merge] == Some(value);
                    if last_merged[merge].replace(value) == Some(value)
                        || has_definition && self[merge].params.contains(&value)
                    {
                        continue;
                    }
                    self[merge].params.push(value);
                    cfg.incoming[merge]
                        .iter()
                        .for_each(|&edge| self.edge_mut(edge).args.push(value.into()));
                    pending.extend((!has_definition).then_some(merge));
                }
            }
        }
        self.rename_definitions(&cfg, |value| definitions[value].len() > 1);
    }

    fn rename_definitions(&mut self, cfg: &Cfg, is_variable: impl Fn(Value) -> bool) {
        // Only an unused parameter can be given a variable that nothing has defined yet.
        let mut current = SecondaryMap::<Value, Operand>::with_default(Operand::Const(0));
        let mut shadowed = Vec::new();
        let mut scope_starts = Vec::new();
        for &visit in &cfg.walk {
            let Visit::Enter(block) = visit else {
                let start = scope_starts.pop().unwrap_or_default();
                shadowed.drain(start..).rev().for_each(|(variable, name)| current[variable] = name);
                continue;
            };
            scope_starts.push(shadowed.len());
            let mut data = std::mem::take(&mut self[block]);
            let read = |current: &SecondaryMap<Value, Operand>, operand: Operand| {
                operand
                    .value()
                    .filter(|&value| is_variable(value))
                    .map_or(operand, |variable| current[variable])
            };
            let mut define = |current: &mut SecondaryMap<Value, Operand>, value: &mut Value| {
                if is_variable(*value) {
                    let variable = std::mem::replace(value, self.new_value());
                    shadowed.push((
                        variable,
                        std::mem::replace(&mut current[variable], (*value).into()),
                    ));
                }
            };
            data.params.iter_mut().for_each(|param| define(&mut current, param));
            for inst in &mut data.insts {
                inst.args.iter_mut().for_each(|arg| *arg = read(&current, *arg));
                define(&mut current, &mut inst.result);
            }
            data.exit.map_operands(|operand| read(&current, operand));
            self[block] = data;
        }
    }
}

fn dominance_frontiers(cfg: &Cfg) -> SecondaryMap<Block, Blocks> {
    let mut frontiers = SecondaryMap::<Block, Blocks>::new();
    for &merge in &cfg.order {
        for mut block in cfg.predecessors(merge) {
            while block != cfg.immediate_dominator(merge) && frontiers[block].last() != Some(&merge)
            {
                frontiers[block].push(merge);
                block = cfg.immediate_dominator(block);
            }
        }
    }
    frontiers
}
