//! From machine operations to Cranelift's, almost one for one.

mod calls;
mod floats;

use super::Error;
use super::symbols::{Symbols, signature};
use crate::ir::machine::{Access, Binary, Function, Inst, Op, Symbol};
use crate::ir::{Block, Condition, Edge, Exit, Operand, Relation, Value};
use cranelift_codegen::ir::condcodes::{CondCode, FloatCC, IntCC};
use cranelift_codegen::ir::types::{F64, I8, I64};
use cranelift_codegen::ir::{
    self as cl, BlockArg, InstBuilder, MemFlagsData, SourceLoc, StackSlotData, StackSlotKind,
    TrapCode,
};
use cranelift_entity::{PrimaryMap, SecondaryMap};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_module::{FuncId, Module};
use minipython_rt::abi::WORD_SIZE;
use rustc_hash::FxHashMap;

const UNREACHABLE: TrapCode = TrapCode::unwrap_user(1);

#[derive(Clone, Copy)]
enum Word {
    Computed(cl::Value),
    /// A comparison of floats, also made afresh so that a branch can take it from the flags.
    Comparison(FloatCC, cl::Value, cl::Value),
    /// A byte that is 1 or 0.
    Flag(cl::Value),
    /// Made afresh at each use, since that is cheaper than a register.
    Address(Symbol),
}

struct Translator<'a> {
    builder: FunctionBuilder<'a>,
    function: &'a Function,
    symbols: &'a mut Symbols,
    blocks: PrimaryMap<Block, cl::Block>,
    words: SecondaryMap<Value, Option<Word>>,
    callees: FxHashMap<FuncId, cl::FuncRef>,
    globals: FxHashMap<Symbol, cl::GlobalValue>,
    /// A word for the result of a preserving call, and then the parked values.
    slots: Option<cl::StackSlot>,
    slot_count: usize,
    is_cold: bool,
    is_float: SecondaryMap<Value, bool>,
    has_floats: bool,
}

pub fn routine(
    function: &Function,
    symbols: &mut Symbols,
    scratch: &mut FunctionBuilderContext,
) -> Result<cl::Function, Error> {
    let mut translated =
        cl::Function::with_name_signature(Default::default(), signature(function.params().len()));
    let mut builder = FunctionBuilder::new(&mut translated, scratch);
    let blocks = function.blocks.keys().map(|_| builder.create_block()).collect();
    let (callees, globals) = Default::default();
    let mut this = Translator {
        builder,
        function,
        symbols,
        blocks,
        words: SecondaryMap::new(),
        callees,
        globals,
        slots: None,
        slot_count: 1 + function.parked_slots(),
        is_cold: false,
        has_floats: function.insts().any(|inst| matches!(inst.op, Op::Unary(_)) || matches!(inst.op, Op::Binary(binary) if binary.gives_float() || binary.compares_floats())),
        is_float: function.floats(),
    };
    for (block, data) in &function.blocks {
        for &param in &data.params {
            let sort = if this.is_float[param] { F64 } else { I64 };
            this.words[param] =
                Some(Word::Computed(this.builder.append_block_param(this.blocks[block], sort)));
        }
    }
    for (block, data) in &function.blocks {
        this.is_cold = data.cold;
        this.enter(this.blocks[block], false);
        let checked = function.checked_operation(block).map(|inst| inst.result);
        for inst in &data.insts {
            this.builder.set_srcloc(SourceLoc::new(inst.site.line()));
            if let (Op::Binary(binary), [.., test]) = (inst.op, &data.insts[..])
                && checked == Some(inst.result)
            {
                let (result, overflows) = this.overflowing(binary, inst.args[0], inst.args[1]);
                this.words[inst.result] = Some(Word::Computed(result));
                this.words[test.result] = Some(Word::Flag(overflows));
                break;
            }
            this.words[inst.result] = this.inst(inst)?;
        }
        this.builder.set_srcloc(SourceLoc::new(data.line));
        this.exit(&data.exit);
    }
    this.builder.seal_all_blocks();
    this.builder.finalize(this.symbols.object.target_config());
    Ok(translated)
}

impl Translator<'_> {
    fn enter(&mut self, block: cl::Block, is_rare: bool) {
        self.builder.switch_to_block(block);
        if is_rare || self.is_cold {
            self.builder.set_cold_block(block);
        }
    }

    fn word(&mut self, operand: Operand) -> cl::Value {
        let symbol = match operand {
            Operand::Const(n) => return self.builder.ins().iconst(I64, n),
            Operand::Value(value) => {
                match self.words[value].expect("a definition comes before its uses") {
                    Word::Computed(float) if self.is_float[value] => {
                        return self.builder.ins().bitcast(I64, MemFlagsData::new(), float);
                    }
                    Word::Computed(computed) => return computed,
                    Word::Comparison(code, left, right) => {
                        let holds = self.builder.ins().fcmp(code, left, right);
                        return self.builder.ins().uextend(I64, holds);
                    }
                    Word::Flag(flag) => return self.builder.ins().uextend(I64, flag),
                    Word::Address(Symbol::Routine(routine)) => {
                        let callee = self.callee(self.symbols.routine(routine));
                        return self.builder.ins().func_addr(I64, callee);
                    }
                    Word::Address(symbol) => symbol,
                }
            }
        };
        self.symbol_address(symbol)
    }

    fn symbol_address(&mut self, symbol: Symbol) -> cl::Value {
        let global = *self.globals.entry(symbol).or_insert_with(|| {
            let global = self
                .symbols
                .object
                .declare_data_in_func(self.symbols.data(symbol), self.builder.func);
            // The runtime is always linked into the same executable.
            if let cl::GlobalValueData::Symbol { colocated, offset, .. } =
                &mut self.builder.func.global_values[global]
            {
                (*colocated, *offset) = (true, symbol.tag().into());
            }
            global
        });
        self.builder.ins().symbol_value(I64, global)
    }

    fn all_words(&mut self, operands: &[Operand]) -> Vec<cl::Value> {
        operands.iter().map(|&operand| self.word(operand)).collect()
    }

    fn test(&mut self, Condition { relation, left, right }: Condition) -> cl::Value {
        if let (
            Some(Word::Comparison(code, a, b)),
            Operand::Const(0),
            Relation::Equal | Relation::NotEqual,
        ) = (left.value().and_then(|value| self.words[value]), right, relation)
        {
            let code = if relation == Relation::Equal { code.complement() } else { code };
            return self.builder.ins().fcmp(code, a, b);
        }
        if let (Some(Word::Flag(flag)), Operand::Const(0), Relation::Equal | Relation::NotEqual) =
            (left.value().and_then(|value| self.words[value]), right, relation)
        {
            let (code, zero) = (
                if relation == Relation::Equal { IntCC::Equal } else { IntCC::NotEqual },
                self.builder.ins().iconst(I8, 0),
            );
            return self.builder.ins().icmp(code, flag, zero);
        }
        let (mut left, mut right) = (self.word(left), self.word(right));
        if matches!(relation, Relation::Disjoint | Relation::Overlaps) {
            (left, right) = (self.builder.ins().band(left, right), self.word(0.into()));
        }
        let code = match relation {
            Relation::Equal | Relation::Disjoint => IntCC::Equal,
            Relation::NotEqual | Relation::Overlaps => IntCC::NotEqual,
            Relation::Less => IntCC::SignedLessThan,
            Relation::LessOrEqual => IntCC::SignedLessThanOrEqual,
            Relation::Greater => IntCC::SignedGreaterThan,
            Relation::GreaterOrEqual => IntCC::SignedGreaterThanOrEqual,
            Relation::Below => IntCC::UnsignedLessThan,
            Relation::BelowOrEqual => IntCC::UnsignedLessThanOrEqual,
            Relation::Above => IntCC::UnsignedGreaterThan,
            Relation::AboveOrEqual => IntCC::UnsignedGreaterThanOrEqual,
        };
        self.builder.ins().icmp(code, left, right)
    }

    fn inst(&mut self, inst: &Inst) -> Result<Option<Word>, Error> {
        let args = &inst.args;
        let computed = match inst.op {
            Op::Address(symbol) => return Ok(Some(Word::Address(symbol))),
            Op::Copy | Op::Convert(_) | Op::Suspend | Op::NewList(..) | Op::NewObject { .. } => {
                unreachable!("no {} reaches a back end", inst.op)
            }
            // Cranelift's `nop` leaves no instruction behind.
            Op::Mark => return Ok(self.park(0, 0.into())),
            Op::Park(slot) => return Ok(self.park(slot + 1, args[0])),
            Op::Fetch(slot) => self.fetch(slot + 1),
            Op::Unary(unary) => self.unary(unary, args[0]),
            Op::Binary(binary) if binary.gives_float() || binary.compares_floats() => {
                return Ok(Some(self.on_floats(binary, args[0], args[1])));
            }
            Op::Binary(test) if let Some(binary) = test.overflowing() => {
                return Ok(Some(Word::Flag(self.overflowing(binary, args[0], args[1]).1)));
            }
            Op::Checked(binary, primitive) => self.checked(inst, binary, primitive)?,
            Op::CallIndirect => self.call_indirect(args),
            Op::Binary(binary) => self.binary(binary, args[0], args[1]),
            Op::Test(relation) => {
                let holds = self.test(relation.of(args[0], args[1]));
                self.builder.ins().uextend(I64, holds)
            }
            Op::Select(relation) => {
                let holds = self.test(relation.of(args[0], args[1]));
                let then = self.word(args[2]);
                let otherwise = self.word(args[3]);
                self.builder.ins().select(holds, then, otherwise)
            }
            Op::Load(access) => {
                let address = self.address(access, args[0], args[1]);
                let flags = MemFlagsData::trusted();
                match access.size {
                    1 => self.builder.ins().uload8(I64, flags, address, access.offset),
                    4 => self.builder.ins().uload32(flags, address, access.offset),
                    _ => self.builder.ins().load(I64, flags, address, access.offset),
                }
            }
            Op::Store(access) => {
                let address = self.address(access, args[0], args[1]);
                let stored = self.word(args[2]);
                let flags = MemFlagsData::trusted();
                match access.size {
                    1 => self.builder.ins().istore8(flags, stored, address, access.offset),
                    4 => self.builder.ins().istore32(flags, stored, address, access.offset),
                    _ => self.builder.ins().store(flags, stored, address, access.offset),
                };
                return Ok(None);
            }
            Op::Call(callee) => {
                let arguments = self.all_words(args);
                self.call(self.symbols.routine(callee), &arguments)[0]
            }
            Op::Runtime(primitive) => self.runtime(inst, primitive)?,
            Op::Guard(relation, failure) => {
                return self.guard(inst, relation, failure).map(|()| None);
            }
            Op::Fallback(relation, primitive) => self.fallback(inst, relation, primitive)?,
        };
        Ok(Some(Word::Computed(computed)))
    }

    fn slot_address(&mut self, slot: u32) -> cl::Value {
        let size = (self.slot_count * WORD_SIZE) as u32;
        let data = StackSlotData::new(StackSlotKind::ExplicitSlot, size, WORD_SIZE.ilog2() as u8);
        let slots = *self.slots.get_or_insert_with(|| self.builder.create_sized_stack_slot(data));
        self.builder.ins().stack_addr(I64, slots, slot as i32 * WORD_SIZE as i32)
    }

    fn park(&mut self, slot: u32, operand: Operand) -> Option<Word> {
        let (word, address) = (self.word(operand), self.slot_address(slot));
        self.builder.ins().store(MemFlagsData::trusted(), word, address, 0);
        None
    }

    fn fetch(&mut self, slot: u32) -> cl::Value {
        let address = self.slot_address(slot);
        self.builder.ins().load(I64, MemFlagsData::trusted(), address, 0)
    }

    fn binary(&mut self, binary: Binary, left: Operand, right: Operand) -> cl::Value {
        let (a, b) = (self.word(left), self.word(right));
        if let (Binary::Multiply, Operand::Const(factor @ (3 | 5 | 9))) = (binary, right) {
            // This becomes one `lea`.
            let shifted = self.binary(Binary::ShiftLeft, left, i64::from(factor.ilog2()).into());
            return self.builder.ins().iadd(a, shifted);
        }
        let ins = self.builder.ins();
        match binary {
            Binary::Add => ins.iadd(a, b),
            Binary::Subtract => ins.isub(a, b),
            Binary::Multiply => ins.imul(a, b),
            Binary::MultiplyHigh => ins.smulhi(a, b),
            Binary::MultiplyHighUnsigned => ins.umulhi(a, b),
            Binary::Divide => ins.sdiv(a, b),
            Binary::Remainder => ins.srem(a, b),
            Binary::DivideUnsigned => ins.udiv(a, b),
            Binary::RemainderUnsigned => ins.urem(a, b),
            Binary::And => ins.band(a, b),
            Binary::Or => ins.bor(a, b),
            Binary::Xor => ins.bxor(a, b),
            Binary::ShiftLeft | Binary::ShiftLeftBy => ins.ishl(a, b),
            Binary::ShiftRight | Binary::ShiftRightBy => ins.sshr(a, b),
            Binary::ShiftRightUnsigned => ins.ushr(a, b),
            Binary::RotateLeft => ins.rotl(a, b),
            _ => unreachable!("{binary:?} works on floats"),
        }
    }

    /// The result, and whether it has wrapped.
    fn overflowing(
        &mut self,
        binary: Binary,
        left: Operand,
        right: Operand,
    ) -> (cl::Value, cl::Value) {
        let (a, b) = (self.word(left), self.word(right));
        match binary {
            Binary::Add => self.builder.ins().sadd_overflow(a, b),
            Binary::Subtract => self.builder.ins().ssub_overflow(a, b),
            _ => self.builder.ins().smul_overflow(a, b),
        }
    }

    /// Without the access's offset.
    fn address(&mut self, access: Access, base: Operand, index: Operand) -> cl::Value {
        let base = self.word(base);
        let scaled = match index {
            Operand::Const(0) => return base,
            Operand::Const(index) => self.word(index.wrapping_mul(access.stride.into()).into()),
            _ => self.binary(Binary::ShiftLeft, index, i64::from(access.stride.ilog2()).into()),
        };
        self.builder.ins().iadd(base, scaled)
    }

    fn edge(&mut self, edge: &Edge) -> (cl::Block, Vec<BlockArg>) {
        let passed = edge.args.iter().zip(&self.function[edge.target].params);
        let args = passed.map(
            |(&arg, &param)| if self.is_float[param] { self.float(arg) } else { self.word(arg) },
        );
        let args = args.map(BlockArg::from).collect();
        (self.blocks[edge.target], args)
    }

    fn exit(&mut self, exit: &Exit) {
        match exit {
            Exit::Unreachable => self.builder.ins().trap(UNREACHABLE),
            Exit::Return(result) => {
                let result = self.word(*result);
                self.builder.ins().return_(&[result])
            }
            Exit::Jump(edge) => {
                let (target, args) = self.edge(edge);
                self.builder.ins().jump(target, &args)
            }
            Exit::Branch(condition, [then, otherwise]) => {
                // Cranelift would put the moves of the unlikely edge in line, and jump over them.
                // In a block of their own they follow the likely path.
                let then = self.edge(then);
                let detour = self.builder.create_block();
                let holds = self.test(*condition);
                self.builder.ins().brif(holds, then.0, &then.1, detour, &[]);
                self.enter(detour, self.function[otherwise.target].cold);
                let (target, args) = self.edge(otherwise);
                self.builder.ins().jump(target, &args)
            }
        };
    }
}
