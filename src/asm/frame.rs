//! The stack frame. From `rsp` upward: outgoing arguments, spilled values, registers kept across a
//! call, callee-saved registers, the return address and incoming arguments.

use super::registers::{Allocation, Location};
use super::x86::{Argument, Register};
use crate::ir::machine::Function;
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::places::FrameShape;

/// All counts are in words.
pub struct Frame {
    outgoing: usize,
    spilled: usize,
    /// What the prologue reserves after its pushes.
    reserved: usize,
    pushed: usize,
}

impl Frame {
    pub fn new(function: &Function, allocation: &Allocation) -> Self {
        let arguments = function
            .insts()
            .filter(|inst| inst.op.always_calls())
            .map(|call| call.args.len())
            .max();
        let outgoing = arguments.unwrap_or(0).saturating_sub(Register::ARGUMENTS.len());
        let kept = allocation.outliving.values().map(Vec::len).max().unwrap_or(0);
        let mut reserved = outgoing + allocation.slot_count + kept;
        let pushed = allocation.callee_saved.len();
        // With the return address, a frame that makes calls is an even number of words.
        if arguments.is_some() || function.insts().any(|inst| inst.op.primitive().is_some()) {
            reserved += (reserved + pushed + 1) % 2;
        }
        Self { outgoing, spilled: allocation.slot_count, reserved, pushed }
    }

    pub fn reserved_bytes(&self) -> i32 {
        (self.reserved * WORD_SIZE) as i32
    }

    pub fn shape(&self, allocation: &Allocation) -> FrameShape {
        let saved_rbp = allocation.callee_saved.iter().position(|&it| it == Register::Rbp);
        FrameShape::sized(self.reserved + self.pushed, saved_rbp.map_or(0, |index| index + 1))
    }

    /// Where the register at this place among those that outlive a call is kept.
    pub fn keeping(&self, place: usize) -> Location {
        Location::Slot(self.spilled + place)
    }

    /// Unless the location is not on the stack.
    pub fn address(&self, location: Location) -> Option<Argument> {
        let word = match location {
            Location::Outgoing(index) => index,
            Location::Slot(index) => self.outgoing + index,
            Location::Incoming(index) => self.reserved + self.pushed + 1 + index,
            Location::Register(_) | Location::Constant(_) | Location::Address(_) => return None,
        };
        Some(Argument::at(Register::Rsp, (word * WORD_SIZE) as i32))
    }
}

/// Where a call's arguments go. `on_stack` tells the caller's view from the callee's.
pub fn argument_locations(on_stack: fn(usize) -> Location) -> impl Iterator<Item = Location> {
    Register::ARGUMENTS.into_iter().map(Location::Register).chain((0..).map(on_stack))
}
