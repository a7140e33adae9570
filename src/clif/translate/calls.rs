//! Calls, and the cold blocks of those that are rare.

use super::{Translator, UNREACHABLE};
use crate::clif::Error;
use crate::ir::machine::{Binary, Inst};
use crate::ir::{Condition, Relation};
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self as cl, BlockArg, InstBuilder};
use cranelift_module::{FuncId, Module};
use minipython_rt::abi::Primitive;

impl Translator<'_> {
    pub(super) fn runtime(
        &mut self,
        inst: &Inst,
        primitive: Primitive,
    ) -> Result<cl::Value, Error> {
        let callee = self.symbols.primitive(primitive)?;
        let arguments = self.all_words(&inst.primitive_arguments(primitive));
        Ok(self.call(callee, &arguments)[0])
    }

    pub(super) fn guard(
        &mut self,
        inst: &Inst,
        relation: Relation,
        failure: Primitive,
    ) -> Result<(), Error> {
        let after = self.unless(relation.of(inst.args[0], inst.args[1]), &[]);
        let callee = self.symbols.primitive(failure)?;
        let arguments = self.rare_arguments(inst, failure);
        self.call(callee, &arguments);
        self.builder.ins().trap(UNREACHABLE);
        self.enter(after, false);
        Ok(())
    }

    /// Goes on in a cold block where the condition fails, and returns the block where it holds.
    fn unless(&mut self, condition: Condition, passed: &[BlockArg]) -> cl::Block {
        let holds = self.test(condition);
        let after = self.builder.create_block();
        let rare = self.builder.create_block();
        self.builder.ins().brif(holds, after, passed, rare, &[]);
        self.enter(rare, true);
        after
    }

    pub(super) fn fallback(
        &mut self,
        inst: &Inst,
        relation: Relation,
        primitive: Primitive,
    ) -> Result<cl::Value, Error> {
        let quick = self.word(inst.args[2]);
        let after = self.unless(relation.of(inst.args[0], inst.args[1]), &[quick.into()]);
        let (wrapper, slot) = (self.symbols.preserving(primitive)?, self.slot_address(0));
        let mut arguments = self.rare_arguments(inst, primitive);
        arguments.push(slot);
        self.call(wrapper, &arguments);
        let slow = self.fetch(0);
        self.builder.ins().jump(after, &[slow.into()]);
        let result = self.builder.append_block_param(after, I64);
        self.enter(after, false);
        Ok(result)
    }

    pub(super) fn call(&mut self, callee: FuncId, arguments: &[cl::Value]) -> &[cl::Value] {
        let callee = *self
            .callees
            .entry(callee)
            .or_insert_with(|| self.symbols.object.declare_func_in_func(callee, self.builder.func));
        self.builder.func.dfg.ext_funcs[callee].colocated = true;
        let call = self.builder.ins().call(callee, arguments);
        self.builder.inst_results(call)
    }

    /// Each is a copy, or the registers that a cold call wants would pull at hot values.
    fn rare_arguments(&mut self, inst: &Inst, primitive: Primitive) -> Vec<cl::Value> {
        inst.primitive_arguments(primitive)
            .into_iter()
            .map(|argument| self.binary(Binary::Add, argument, 0.into()))
            .collect()
    }
}
