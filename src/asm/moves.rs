//! Getting words to where an instruction can take them. Nothing here changes the flags.

use super::registers::Location;
use super::routine::Selector;
use super::x86::Argument::{self, Immediate, Long, Quad};
use super::x86::Mnemonic::{Leaq, Movabsq, Movaps, Movl, Movq};
use super::x86::Register::{self, Rax, Rdx};
use crate::ir::machine::Symbol;
use rustc_hash::FxHashMap;

/// A destination and its source.
pub type Move = (Location, Location);

pub fn global(symbol: Symbol, offset: i32) -> Argument {
    Argument::Global(symbol.name(), offset + symbol.tag() as i32)
}

impl Selector<'_> {
    /// The location as an instruction's argument, unless it has to be loaded first.
    pub fn direct(&self, location: Location) -> Option<Argument> {
        match location {
            Location::Register(register) => (!register.is_float()).then_some(Quad(register)),
            Location::Constant(n) => i32::try_from(n).ok().map(|_| Immediate(n)),
            _ => self.frame.address(location),
        }
    }

    pub fn load(&mut self, target: Register, source: Location) {
        match source {
            Location::Register(register) if register == target => {}
            Location::Register(register) => {
                let mnemonic = if register.is_float() && target.is_float() { Movaps } else { Movq };
                self.emit(mnemonic, [Quad(register), Quad(target)])
            }
            Location::Constant(_) | Location::Address(_) if target.is_float() => {
                self.load(Rax, source);
                self.load(target, Location::Register(Rax))
            }
            Location::Constant(n) if u32::try_from(n).is_ok() => {
                self.emit(Movl, [Immediate(n), Long(target)])
            }
            Location::Constant(n) if i32::try_from(n).is_err() => {
                self.emit(Movabsq, [Immediate(n), Quad(target)])
            }
            Location::Address(symbol) => self.emit(Leaq, [global(symbol, 0), Quad(target)]),
            _ => self.emit(Movq, self.direct(source).into_iter().chain([Quad(target)])),
        }
    }

    /// In a register of the same sort as `scratch`.
    pub fn in_register(&mut self, source: Location, scratch: Register) -> Register {
        let register = match source {
            Location::Register(register) if register.is_float() == scratch.is_float() => register,
            _ => scratch,
        };
        self.load(register, source);
        register
    }

    pub fn register_or_memory(&mut self, source: Location, scratch: Register) -> Argument {
        self.frame.address(source).unwrap_or_else(|| Quad(self.in_register(source, scratch)))
    }

    pub fn register_or_immediate(&mut self, source: Location, scratch: Register) -> Argument {
        self.direct(source)
            .filter(|argument| matches!(argument, Immediate(_)))
            .unwrap_or_else(|| Quad(self.in_register(source, scratch)))
    }

    pub fn any_argument(&mut self, source: Location, scratch: Register) -> Argument {
        self.direct(source).unwrap_or_else(|| Quad(self.in_register(source, scratch)))
    }

    /// It may overwrite `rax`.
    pub fn copy(&mut self, target: Location, source: Location) {
        match (target, self.frame.address(target)) {
            (Location::Register(register), _) => self.load(register, source),
            (_, Some(memory)) if target != source => {
                let source = match source {
                    Location::Register(register) => Quad(register),
                    _ => self.register_or_immediate(source, Rax),
                };
                self.emit(Movq, [source, memory]);
            }
            _ => {}
        }
    }

    /// Makes the moves as if all at once.
    pub fn copy_all(&mut self, moves: impl IntoIterator<Item = Move>) {
        let moves: Vec<_> = moves.into_iter().filter(|(target, source)| target != source).collect();
        // Only arguments use `rdx`. Their cycles lie in registers, so those leave `rax` alone.
        let rdx = Location::Register(Rdx);
        let spare = if moves.iter().any(|&(target, source)| target == rdx || source == rdx) {
            Location::Register(Rax)
        } else {
            rdx
        };
        let mut pending: FxHashMap<_, _> = moves.iter().copied().collect();
        let mut readers = FxHashMap::<Location, usize>::default();
        moves.iter().for_each(|&(_, source)| *readers.entry(source).or_default() += 1);
        for &(mut target, _) in &moves {
            while readers.get(&target).is_none_or(|&count| count == 0)
                && let Some(source) = pending.remove(&target)
            {
                self.copy(target, source);
                readers.entry(source).and_modify(|count| *count -= 1);
                target = source;
            }
        }
        for &(start, _) in &moves {
            if pending.contains_key(&start) {
                self.copy(spare, start);
            }
            let mut target = start;
            while let Some(source) = pending.remove(&target) {
                self.copy(target, if source == start { spare } else { source });
                target = source;
            }
        }
    }
}
