//! Instruction selection for each machine operation. Any operand may be anywhere: `rax` and `rdx`
//! are free for whatever an instruction cannot take as it is.

use super::moves::global;
use super::registers::Location::{self, Constant};
use super::routine::Selector;
use super::x86::Argument::{self, Byte, Immediate, Label, Long, Memory, Quad};
use super::x86::Mnemonic::{self, *};
use super::x86::Register::{self, Rax, Rcx, Rdx, Rsp};
use crate::ir::machine::{Access, Binary, Inst, Op};
use crate::ir::{Condition, Relation};

use minipython_rt::abi::Primitive;
use smallvec::SmallVec;

impl Selector<'_> {
    pub fn inst(&mut self, inst: &Inst) {
        let args: SmallVec<[_; 4]> = inst.args.iter().map(|&arg| self.location(arg)).collect();
        let result = self.location(inst.result.into());
        let work = if let Location::Register(register) = result { register } else { Rax };
        self.at_line(inst.site.line());
        let holds = inst.condition().map_or(Relation::Equal, |condition| self.compare(condition));
        let computed = match inst.op {
            Op::Address(_) => return,
            Op::Park(slot) => return self.copy(Location::Slot(slot as usize), args[0]),
            Op::Fetch(slot) => return self.copy(result, Location::Slot(slot as usize)),
            Op::Mark => return self.emit(Nop, []),
            Op::Copy | Op::Convert(_) | Op::Suspend | Op::NewList(..) | Op::NewObject { .. } => {
                unreachable!("no {} reaches a back end", inst.op)
            }
            Op::Unary(unary) => self.unary(unary, result, args[0]),
            Op::Binary(binary) if binary.gives_float() => {
                self.float_arithmetic(binary, result, args[0], args[1])
            }
            Op::Binary(binary) if binary.compares_floats() => {
                match self.compare_floats(inst, args[0], args[1]) {
                    Some(register) => register,
                    None => return,
                }
            }
            Op::Binary(binary)
                if self.checked.is_some_and(|(operation, _)| operation == inst.result) =>
            {
                self.setting_overflow(binary, work, args[0], args[1])
            }
            Op::Binary(test) if let Some(binary) = test.overflowing() => {
                if self.checked.is_none_or(|(_, test)| test != inst.result) {
                    self.setting_overflow(binary, Rax, args[0], args[1]);
                }
                if self.in_flags.is_some_and(|(value, _)| value == inst.result) {
                    return;
                }
                self.emit(Seto, [Byte(Rax)]);
                self.emit(Movzbl, [Byte(Rax), Long(work)]);
                work
            }
            Op::Checked(binary, primitive) => {
                let (slow, resume) = self.slow_path(inst, primitive);
                for tags in inst.args[..2].iter().filter(|&&tags| tags != 0.into()) {
                    let relation = self.compare(Relation::Overlaps.of(*tags, 1));
                    self.emit(J(relation), [slow.clone()]);
                }
                // The slow path needs the operands as they were.
                let work = if args.contains(&Location::Register(work)) { Rax } else { work };
                self.setting_overflow(binary, work, args[2], args[3]);
                self.emit(Jo, [slow]);
                self.copy(result, Location::Register(work));
                return self.place(resume);
            }
            Op::CallIndirect => return self.call(inst, "", &inst.args),
            Op::Binary(binary) => self.binary(binary, work, args[0], args[1]),
            Op::Test(_) => {
                self.emit(Set(holds), [Byte(Rax)]);
                self.emit(Movzbl, [Byte(Rax), Long(work)]);
                work
            }
            Op::Select(_) if args[2] == Location::Register(work) => {
                self.select(holds.negated(), work, args[3], args[2])
            }
            Op::Select(_) => self.select(holds, work, args[2], args[3]),
            Op::Load(access) => {
                let address = self.address(access, args[0], args[1]);
                match access.size {
                    1 => self.emit(Movzbl, [address, Long(work)]),
                    4 => self.emit(Movl, [address, Long(work)]),
                    _ => self.emit(Movq, [address, Quad(work)]),
                }
                work
            }
            Op::Store(access) => return self.store(access, args[0], args[1], args[2]),
            Op::Call(callee) => {
                return self.call(inst, &self.module.routines[callee].name, &inst.args);
            }
            Op::Runtime(primitive) => {
                return self.call(inst, primitive.symbol, &inst.primitive_arguments(primitive));
            }
            Op::Guard(_, failure) => {
                let fail = self.stub("fail", |this| {
                    this.call(inst, failure.symbol, &inst.primitive_arguments(failure))
                });
                return self.emit(J(holds.negated()), [fail]);
            }
            Op::Fallback(_, primitive) => {
                let (slow, resume) = self.slow_path(inst, primitive);
                self.emit(J(holds.negated()), [slow]);
                self.copy(result, args[2]);
                return self.place(resume);
            }
        };
        self.copy(result, Location::Register(computed));
    }

    /// `work` must not hold `right`.
    fn setting_overflow(
        &mut self,
        binary: Binary,
        work: Register,
        left: Location,
        right: Location,
    ) -> Register {
        let right = self.any_argument(right, Rdx);
        self.load(work, left);
        let mnemonic = match binary {
            Binary::Add => Addq,
            Binary::Subtract => Subq,
            _ => Imulq,
        };
        self.emit(mnemonic, [right, Quad(work)]);
        work
    }

    /// The label of a rare call, and the one that it comes back to.
    fn slow_path(&mut self, inst: &Inst, primitive: &'static Primitive) -> (Argument, String) {
        let resume = self.new_label("resume");
        let slow = self.stub("slow", |this| {
            this.call(inst, primitive.symbol, &inst.primitive_arguments(primitive));
            this.emit(Jmp, [Label(resume.clone())]);
        });
        (slow, resume)
    }

    /// Sets the flags, and returns the relation to look for in them.
    pub fn compare(&mut self, condition: Condition) -> Relation {
        let Condition { relation, left, right } =
            if condition.left.constant().is_some() { condition.mirrored() } else { condition };
        let left = self.register_or_memory(self.location(left), Rax);
        let right = self.location(right);
        let right = if matches!(left, Quad(_)) {
            self.any_argument(right, Rdx)
        } else {
            self.register_or_immediate(right, Rdx)
        };
        match (relation, &left, &right) {
            (Relation::Disjoint | Relation::Overlaps, ..) => self.emit(Testq, [right, left]),
            (_, Quad(_), Immediate(0)) => self.emit(Testq, [left.clone(), left]),
            _ => self.emit(Cmpq, [right, left]),
        }
        relation
    }

    fn select(
        &mut self,
        relation: Relation,
        work: Register,
        then: Location,
        otherwise: Location,
    ) -> Register {
        let then = self.register_or_memory(then, Rdx);
        self.load(work, otherwise);
        self.emit(Cmov(relation), [then, Quad(work)]);
        work
    }

    /// Returns the register of the result, which is `work` if that is convenient.
    fn binary(
        &mut self,
        binary: Binary,
        work: Register,
        left: Location,
        right: Location,
    ) -> Register {
        let in_work = Location::Register(work);
        let (left, right) =
            if binary.is_commutative() && right == in_work { (right, left) } else { (left, right) };
        let mnemonic = match (binary, left, self.direct(right)) {
            (Binary::Add, Location::Register(base), Some(Immediate(n))) if base != work => {
                return self.lea(Argument::at(base, n as i32), work);
            }
            (Binary::Add, Location::Register(base), Some(Quad(index))) if base != work => {
                return self.lea(Memory { base, index: Some((index, 1)), offset: 0 }, work);
            }
            (Binary::Multiply, Location::Register(base), Some(Immediate(n @ (3 | 5 | 9)))) => {
                return self
                    .lea(Memory { base, index: Some((base, n as u8 - 1)), offset: 0 }, work);
            }
            (Binary::Multiply, _, Some(factor @ Immediate(_))) => {
                let source = self.register_or_memory(left, Rax);
                self.emit(Imulq, [factor, source, Quad(work)]);
                return work;
            }
            (Binary::Subtract, Constant(0), _) => {
                self.load(work, right);
                self.emit(Negq, [Quad(work)]);
                return work;
            }
            (Binary::MultiplyHigh, ..) => return self.multiply_high(Imulq, left, right),
            (Binary::MultiplyHighUnsigned, ..) => return self.multiply_high(Mulq, left, right),
            (
                Binary::Divide
                | Binary::Remainder
                | Binary::DivideUnsigned
                | Binary::RemainderUnsigned,
                ..,
            ) => return self.divide(binary, left, right),
            (Binary::Add, ..) => Addq,
            (Binary::Subtract, ..) => Subq,
            (Binary::Multiply, ..) => Imulq,
            (Binary::And, ..) => Andq,
            (Binary::Or, ..) => Orq,
            (Binary::Xor, ..) => Xorq,
            (Binary::ShiftLeft, ..) => Shlq,
            (Binary::ShiftRight, ..) => Sarq,
            (Binary::ShiftRightUnsigned, ..) => Shrq,
            (Binary::RotateLeft, ..) => Rolq,
            (Binary::ShiftLeftBy, ..) => return self.shift_by(Shlq, left, right),
            (Binary::ShiftRightBy, ..) => return self.shift_by(Sarq, left, right),
            _ => unreachable!("{binary:?} works on floats"),
        };
        let work = if right == in_work && left != right { Rax } else { work };
        let right = self.any_argument(right, Rdx);
        self.load(work, left);
        self.emit(mnemonic, [right, Quad(work)]);
        work
    }

    /// The count must be in `cl`, whose value waits in `rdx`.
    fn shift_by(&mut self, mnemonic: Mnemonic, shifted: Location, count: Location) -> Register {
        self.load(Rax, shifted);
        self.load(Rdx, Location::Register(Rcx));
        self.load(Rcx, count);
        self.emit(mnemonic, [Byte(Rcx), Quad(Rax)]);
        self.load(Rcx, Location::Register(Rdx));
        Rax
    }

    fn lea(&mut self, address: Argument, work: Register) -> Register {
        self.emit(Leaq, [address, Quad(work)]);
        work
    }

    fn multiply_high(&mut self, mnemonic: Mnemonic, left: Location, right: Location) -> Register {
        let (constant, other) =
            if matches!(left, Constant(_)) { (left, right) } else { (right, left) };
        let other = self.register_or_memory(other, Rdx);
        self.load(Rax, constant);
        self.emit(mnemonic, [other]);
        Rdx
    }

    fn divide(&mut self, binary: Binary, dividend: Location, divisor: Location) -> Register {
        let mut divisor = self.register_or_memory(divisor, Rdx);
        if divisor == Quad(Rdx) {
            // Both scratch registers are taken, so a constant goes just below the stack.
            divisor = Argument::at(Rsp, -8);
            self.emit(Movq, [Quad(Rdx), divisor.clone()]);
        }
        self.load(Rax, dividend);
        if matches!(binary, Binary::Divide | Binary::Remainder) {
            self.emit(Cqto, []);
            self.emit(Idivq, [divisor]);
        } else {
            self.load(Rdx, Constant(0));
            self.emit(Divq, [divisor]);
        }
        if matches!(binary, Binary::Divide | Binary::DivideUnsigned) { Rax } else { Rdx }
    }

    /// It may use `rax` for the base and `rdx` for the index.
    fn address(&mut self, access: Access, base: Location, index: Location) -> Argument {
        let scaled = if let Constant(index) = index {
            i32::try_from(index).ok().and_then(|index| index.checked_mul(access.stride.into()))
        } else {
            None
        };
        match (base, scaled.and_then(|scaled| scaled.checked_add(access.offset))) {
            (Location::Address(symbol), Some(offset @ -0x1000..0x1000)) => global(symbol, offset),
            (_, Some(offset)) => Argument::at(self.in_register(base, Rax), offset),
            (_, None) => Memory {
                base: self.in_register(base, Rax),
                index: Some((self.in_register(index, Rdx), access.stride)),
                offset: access.offset,
            },
        }
    }

    fn store(&mut self, access: Access, base: Location, index: Location, value: Location) {
        let mut address = self.address(access, base, index);
        if matches!(address, Memory { index: Some((Rdx, _)), .. })
            && !matches!(self.direct(value), Some(Quad(_) | Immediate(_)))
        {
            address = Argument::at(self.lea(address, Rax), 0);
        }
        match (access.size, self.register_or_immediate(value, Rdx)) {
            (1, Quad(register)) => self.emit(Movb, [Byte(register), address]),
            (1, immediate) => self.emit(Movb, [immediate, address]),
            (4, Quad(register)) => self.emit(Movl, [Long(register), address]),
            (4, immediate) => self.emit(Movl, [immediate, address]),
            (_, word) => self.emit(Movq, [word, address]),
        }
    }
}
