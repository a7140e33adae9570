//! The code of one routine: its prologue, its blocks and the jumps between them, and its calls.

use super::floats;
use super::frame::{Frame, argument_locations};
use super::moves::Move;
use super::registers::{self, Allocation, Location};
use super::x86::Argument::{self, Immediate, Label, Quad};
use super::x86::Mnemonic::{self, Addq, Call, J, Jmp, Jno, Jo, Popq, Pushq, Ret, Subq, Ud2};
use super::x86::Register::{Rax, Rsp};
use super::x86::{Instruction, Item, Unwind};
use crate::ir::machine::{Function, Inst, Module, Op};
use crate::ir::{Block, Cfg, Condition, Edge, Exit, Loops, Operand, Relation, Value};
use cranelift_entity::EntityRef;
use minipython_rt::abi::WORD_SIZE;
use std::mem;

pub struct Selector<'a> {
    pub module: &'a Module,
    pub allocation: &'a Allocation,
    pub frame: Frame,
    function: &'a Function,
    cfg: &'a Cfg,
    items: Vec<Item>,
    /// Code that rarely runs. It follows the blocks.
    stubs: Vec<Item>,
    label_count: usize,
    line: u32,
    /// A test that only the jump after it reads, and so is only in the flags. With it are the jumps
    /// for when it holds and for when it fails.
    pub in_flags: Option<(Value, [Mnemonic; 2])>,
    /// An operation, and the test of its overflow that ends the block.
    pub checked: Option<(Value, Value)>,
}

pub fn select(module: &Module, function: &Function) -> Vec<Item> {
    let cfg = &Cfg::new(function);
    let loops = Loops::new(cfg);
    let allocation = &registers::allocate(function, cfg, &loops);
    let frame = Frame::new(function, allocation);
    let mut selector = Selector {
        module,
        allocation,
        frame,
        function,
        cfg,
        items: Vec::new(),
        stubs: Vec::new(),
        label_count: 0,
        line: 0,
        in_flags: None,
        checked: None,
    };
    let mut order = cfg.order.clone();
    order.sort_by_key(|&block| function[block].cold);
    let uses = function.use_counts();
    selector.prologue();
    for (place, &block) in order.iter().enumerate() {
        let data = &function[block];
        if !data.cold
            && loops
                .around(block)
                .next()
                .is_some_and(|body| body.is_innermost && body.header == block)
        {
            selector.items.push(Item::Align);
        }
        selector.place(selector.block_label(block));
        selector.in_flags =
            function.branched_comparison(block, &uses).map(|inst| (inst.result, jumps_on(inst.op)));
        selector.checked = function
            .checked_operation(block)
            .zip(data.insts.last())
            .map(|(operation, test)| (operation.result, test.result));
        for inst in &data.insts {
            selector.inst(inst);
        }
        selector.exit(block, order.get(place + 1).copied());
    }
    selector.items.append(&mut selector.stubs);
    selector.items
}

fn jumps_on(test: Op) -> [Mnemonic; 2] {
    match test {
        Op::Binary(binary) if binary.compares_floats() => {
            [floats::relation(test), floats::relation(test).negated()].map(J)
        }
        _ => [Jo, Jno],
    }
}

impl Selector<'_> {
    pub fn emit(&mut self, mnemonic: Mnemonic, arguments: impl IntoIterator<Item = Argument>) {
        self.items.push(Item::Instruction(Instruction(mnemonic, arguments.into_iter().collect())));
    }

    pub fn at_line(&mut self, line: u32) {
        if line > 0 {
            self.line = line;
            self.items.push(Item::Line(line));
        }
    }

    pub fn place(&mut self, label: String) {
        self.items.push(Item::Label(label));
    }

    pub fn new_label(&mut self, purpose: &str) -> String {
        self.label_count += 1;
        format!(".L{}.{purpose}{}", self.function.name, self.label_count)
    }

    fn block_label(&self, block: Block) -> String {
        format!(
            ".L{}.{}{}",
            self.function.name,
            if self.cfg.is_loop_header(block) { "loop" } else { "block" },
            block.index()
        )
    }

    /// Writes `code` out of line, and returns its label.
    pub fn stub(&mut self, purpose: &str, code: impl FnOnce(&mut Self)) -> Argument {
        let label = self.new_label(purpose);
        mem::swap(&mut self.items, &mut self.stubs);
        self.place(label.clone());
        self.at_line(self.line);
        code(self);
        mem::swap(&mut self.items, &mut self.stubs);
        Label(label)
    }

    pub fn location(&self, operand: Operand) -> Location {
        match operand {
            Operand::Const(n) => Location::Constant(n),
            // A result that nothing uses goes where nothing lives.
            Operand::Value(value) => {
                self.allocation.locations[value].unwrap_or(Location::Register(Rax))
            }
        }
    }

    /// Calls `symbol` for the result of `inst`, keeping the values that outlive it. An indirect
    /// call has its code as one more argument.
    pub fn call(&mut self, inst: &Inst, symbol: &str, arguments: &[Operand]) {
        let kept = self.allocation.outliving[inst.result].iter().enumerate();
        let kept: Vec<_> = kept
            .map(|(place, &register)| (self.frame.keeping(place), Location::Register(register)))
            .collect();
        kept.iter().for_each(|&(slot, register)| self.copy(slot, register));
        let sources: Vec<_> = arguments.iter().map(|&argument| self.location(argument)).collect();
        self.copy_all(argument_locations(Location::Outgoing).zip(sources));
        let code = argument_locations(Location::Outgoing).take(arguments.len()).last();
        let callee = match code.filter(|_| inst.op == Op::CallIndirect) {
            Some(code) => format!("*{}", self.any_argument(code, Rax)),
            None => symbol.into(),
        };
        self.items.push(Item::Calls(inst.site.line(), self.frame.shape(self.allocation)));
        self.emit(Call, [Label(callee)]);
        self.copy(self.location(inst.result.into()), Location::Register(Rax));
        kept.iter().for_each(|&(slot, register)| self.copy(register, slot));
    }

    fn grow_frame(
        &mut self,
        mnemonic: Mnemonic,
        arguments: impl IntoIterator<Item = Argument>,
        bytes: i32,
    ) {
        if bytes != 0 {
            self.emit(mnemonic, arguments);
            self.items.push(Item::Unwind(Unwind::Grows(bytes)));
        }
    }

    fn prologue(&mut self) {
        self.at_line(self.function.line);
        for &register in &self.allocation.callee_saved {
            self.grow_frame(Pushq, [Quad(register)], WORD_SIZE as i32);
            self.items.push(Item::Unwind(Unwind::Saved(register)));
        }
        let bytes = self.frame.reserved_bytes();
        self.grow_frame(Subq, [Immediate(bytes.into()), Quad(Rsp)], bytes);
        let homes = self.function.params().iter().map(|&param| self.allocation.locations[param]);
        self.copy_all(
            homes
                .zip(argument_locations(Location::Incoming))
                .filter_map(|(home, given)| Some((home?, given))),
        );
    }

    fn epilogue(&mut self) {
        self.items.push(Item::Unwind(Unwind::Remember));
        let bytes = self.frame.reserved_bytes();
        self.grow_frame(Addq, [Immediate(bytes.into()), Quad(Rsp)], -bytes);
        for &register in self.allocation.callee_saved.iter().rev() {
            self.grow_frame(Popq, [Quad(register)], -(WORD_SIZE as i32));
        }
        self.emit(Ret, []);
        self.items.push(Item::Unwind(Unwind::Restore));
    }

    fn exit(&mut self, block: Block, next: Option<Block>) {
        let data = &self.function[block];
        self.at_line(data.line);
        match &data.exit {
            Exit::Unreachable => self.emit(Ud2, []),
            Exit::Return(result) => {
                self.load(Rax, self.location(*result));
                self.epilogue();
            }
            Exit::Jump(edge) => self.follow(edge, next),
            Exit::Branch(condition, [then, otherwise]) => {
                // A loop's moves stay in line, where they cost no second jump.
                let loops_with_moves = then.target <= block && !self.moves(then).is_empty();
                match Some(then.target) == next || loops_with_moves {
                    true => self.branch(condition.negated(), otherwise, then, next),
                    false => self.branch(*condition, then, otherwise, next),
                }
            }
        }
    }

    fn branch(
        &mut self,
        condition: Condition,
        taken: &Edge,
        otherwise: &Edge,
        next: Option<Block>,
    ) {
        let jump = match self.in_flags.take() {
            Some((_, jumps)) => jumps[usize::from(condition.relation == Relation::Equal)],
            None => J(self.compare(condition)),
        };
        let target = match self.moves(taken).is_empty() {
            true => Label(self.block_label(taken.target)),
            false => self.stub("edge", |this| this.follow(taken, None)),
        };
        self.emit(jump, [target]);
        self.follow(otherwise, next);
    }

    fn moves(&self, edge: &Edge) -> Vec<Move> {
        let passed = self.function[edge.target].params.iter().zip(&edge.args);
        let moves = passed.filter_map(|(&param, &arg)| {
            Some((self.allocation.locations[param]?, self.location(arg)))
        });
        moves.filter(|(target, source)| target != source).collect()
    }

    fn follow(&mut self, edge: &Edge, next: Option<Block>) {
        self.copy_all(self.moves(edge));
        if Some(edge.target) != next {
            self.emit(Jmp, [Label(self.block_label(edge.target))]);
        }
    }
}
