//! Checks what every pass may assume and must keep:
//!
//! - every block is reachable, blocks are numbered in reverse postorder, and no edge leads to the
//!   entry;
//! - every loop has a single entry;
//! - every edge gives one argument for each parameter of its target;
//! - every instruction has as many arguments as its operation takes;
//! - every value is defined once, and its definition dominates its uses.

use super::{Block, Cfg, Function, Operand, Operation, Value};
use cranelift_entity::SecondaryMap;

impl<O: Operation> Function<O> {
    /// In builds with debug assertions, panics if `pass` has left the function malformed.
    pub fn verify_after(&self, pass: &str) {
        if cfg!(debug_assertions)
            && let Err(fault) = self.verify()
        {
            panic!("after {pass}: {fault}\n{self}");
        }
    }

    fn verify(&self) -> Result<(), String> {
        let cfg = Cfg::new(self);
        if !cfg.order.iter().copied().eq(self.blocks.keys()) {
            return Err("the blocks are unreachable or out of order".into());
        }
        let mut homes = SecondaryMap::<Value, Option<Block>>::new();
        for (block, data) in &self.blocks {
            let define = |homes: &mut SecondaryMap<Value, Option<Block>>, value: Value| match homes
                [value]
                .replace(block)
            {
                Some(_) => Err(format!("{value} is defined twice")),
                None => Ok(()),
            };
            let read = |homes: &SecondaryMap<Value, Option<Block>>, operand: Operand| match operand
                .value()
            {
                Some(value) if !homes[value].is_some_and(|home| cfg.dominates(home, block)) => {
                    Err(format!("{value} is not defined on every path to its use in {block}"))
                }
                _ => Ok(()),
            };
            data.params.iter().try_for_each(|&param| define(&mut homes, param))?;
            for inst in &data.insts {
                if !inst.op.accepts(inst.args.len()) {
                    return Err(format!("{} has the wrong number of arguments", inst.result));
                }
                inst.args.iter().try_for_each(|&arg| read(&homes, arg))?;
                define(&mut homes, inst.result)?;
            }
            data.exit.operands().try_for_each(|operand| read(&homes, operand))?;
            for edge in data.exit.edges() {
                let target = edge.target;
                if target == Block::ENTRY || target <= block && !cfg.dominates(target, block) {
                    return Err(format!(
                        "{block} jumps back to {target}, which heads no loop around it"
                    ));
                }
                if edge.args.len() != self[target].params.len() {
                    return Err(format!("{block} gives {target} the wrong number of arguments"));
                }
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::ir::machine::{Binary, Emitter, Function};
    use crate::ir::{Block, Exit, Relation};

    /// `if x < 0: return x + 1`, and then a return of `x`.
    fn sample() -> (Function, Block) {
        let mut function = Function::new("f".into(), 1);
        let x = function.new_param(Block::ENTRY);
        let rest = function.new_block();
        function[rest].exit = Exit::Return(x.into());
        let mut emitter =
            Emitter { function: &mut function, block: Block::ENTRY, site: Default::default() };
        emitter.continue_if(Relation::Less.of(x, 0), rest.into());
        let sum = emitter.binary(Binary::Add, x, 1);
        emitter.exit(Exit::Return(sum));
        function.tidy();
        let then = function[Block::ENTRY].exit.edges()[0].target;
        (function, then)
    }

    fn fault_after(damage: impl FnOnce(&mut Function, Block)) -> String {
        let (mut function, then) = sample();
        assert_eq!(function.verify(), Ok(()));
        damage(&mut function, then);
        function.verify().expect_err("the damage goes unnoticed")
    }

    #[test]
    fn finds_each_kind_of_damage() {
        let other_return = |function: &mut Function, then: Block| {
            let rest = function[Block::ENTRY].exit.edges()[1].target;
            function[rest].exit = function[then].exit.clone();
        };
        assert!(fault_after(other_return).contains("not defined on every path"));
        assert!(
            fault_after(|f, then| f[then].insts[0].result = f.params()[0])
                .contains("defined twice")
        );
        assert!(fault_after(|f, then| f[then].insts[0].args.clear()).contains("wrong number"));
        assert!(fault_after(|f, then| _ = f.new_param(then)).contains("wrong number"));
        assert!(fault_after(|f, _| _ = f.new_block()).contains("unreachable"));
        assert!(
            fault_after(|f, then| f[then].exit = Exit::Jump(Block::ENTRY.into()))
                .contains("jumps back")
        );
    }
}
