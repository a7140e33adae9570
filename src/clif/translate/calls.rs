//! Calls, and the cold blocks of those that are rare.

use super::{Translator, UNREACHABLE};
use crate::clif::Error;
use crate::clif::symbols::signature;
use crate::ir::machine::{Binary, Inst, Symbol};
use crate::ir::{Condition, Operand, Relation};
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self as cl, BlockArg, InstBuilder};
use cranelift_module::{FuncId, Module};
use minipython_rt::abi::{Effect, Primitive};

impl Translator<'_> {
    pub(super) fn runtime(
        &mut self,
        inst: &Inst,
        primitive: &'static Primitive,
    ) -> Result<cl::Value, Error> {
        if self.is_cold && primitive.keeping_result.is_some() && primitive.effect != Effect::Stops {
            return self.call_preserving(inst, primitive);
        }
        let callee = self.symbols.primitive(primitive)?;
        let arguments = self.all_words(&inst.primitive_arguments(primitive));
        Ok(self.call(callee, &arguments)[0])
    }

    pub(super) fn guard(
        &mut self,
        inst: &Inst,
        relation: Relation,
        failure: &'static Primitive,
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
        primitive: &'static Primitive,
    ) -> Result<cl::Value, Error> {
        let quick = self.word(inst.args[2]);
        let after = self.unless(relation.of(inst.args[0], inst.args[1]), &[quick.into()]);
        self.rejoin(inst, primitive, after)
    }

    pub(super) fn checked(
        &mut self,
        inst: &Inst,
        binary: Binary,
        primitive: &'static Primitive,
    ) -> Result<cl::Value, Error> {
        let (rare, after) = (self.builder.create_block(), self.builder.create_block());
        for &tags in inst.args[..2].iter().filter(|&&tags| tags != 0.into()) {
            let (is_even, next) =
                (self.test(Relation::Disjoint.of(tags, 1)), self.builder.create_block());
            self.builder.ins().brif(is_even, next, &[], rare, &[]);
            self.enter(next, false);
        }
        let (quick, overflows) = self.overflowing(binary, inst.args[2], inst.args[3]);
        self.builder.ins().brif(overflows, rare, &[], after, &[quick.into()]);
        self.enter(rare, true);
        self.rejoin(inst, primitive, after)
    }

    /// Ends a rare block with its call, and goes on in `after`, which takes the result.
    fn rejoin(
        &mut self,
        inst: &Inst,
        primitive: &'static Primitive,
        after: cl::Block,
    ) -> Result<cl::Value, Error> {
        let slow = self.call_preserving(inst, primitive)?;
        self.builder.ins().jump(after, &[slow.into()]);
        let result = self.builder.append_block_param(after, I64);
        self.enter(after, false);
        Ok(result)
    }

    fn call_preserving(
        &mut self,
        inst: &Inst,
        primitive: &'static Primitive,
    ) -> Result<cl::Value, Error> {
        if let Some(offset) = primitive.keeping_result
            && !self.has_floats
        {
            let (wrapper, arguments) =
                (self.symbols.keeping(primitive)?, self.rare_arguments(inst, primitive));
            self.call(wrapper, &arguments);
            let kept = self.symbol_address(Symbol::Shared(offset));
            return Ok(self.builder.ins().load(I64, cl::MemFlagsData::trusted(), kept, 0));
        }
        let (wrapper, slot) = (self.symbols.preserving(primitive)?, self.slot_address(0));
        let mut arguments = self.rare_arguments(inst, primitive);
        arguments.push(slot);
        self.call(wrapper, &arguments);
        Ok(self.fetch(0))
    }

    pub(super) fn callee(&mut self, id: FuncId) -> cl::FuncRef {
        let callee = *self
            .callees
            .entry(id)
            .or_insert_with(|| self.symbols.object.declare_func_in_func(id, self.builder.func));
        self.builder.func.dfg.ext_funcs[callee].colocated = true;
        callee
    }

    pub(super) fn call(&mut self, callee: FuncId, arguments: &[cl::Value]) -> &[cl::Value] {
        let callee = self.callee(callee);
        let call = self.builder.ins().call(callee, arguments);
        self.builder.inst_results(call)
    }

    pub(super) fn call_indirect(&mut self, operands: &[Operand]) -> cl::Value {
        let words = self.all_words(operands);
        let (code, arguments) = (words[words.len() - 1], &words[..words.len() - 1]);
        let signature = self.builder.import_signature(signature(arguments.len()));
        let call = self.builder.ins().call_indirect(signature, code, arguments);
        self.builder.inst_results(call)[0]
    }

    /// Each is a copy, or the registers that a cold call wants would pull at hot values.
    fn rare_arguments(&mut self, inst: &Inst, primitive: &'static Primitive) -> Vec<cl::Value> {
        inst.primitive_arguments(primitive)
            .into_iter()
            .map(|argument| self.binary(Binary::Add, argument, 0.into()))
            .collect()
    }
}
