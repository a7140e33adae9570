//! From a tree to a program.

use super::class::Class;
use super::flags::TEMPLATE;
use super::parser::Parsed;
use super::program::{Instruction, Instruction::*, Label, Members, Program, Register, start_of};
use super::starts;
use super::tree::{Anchor, Appetite, Bounds, Node, UNBOUNDED};
use crate::python::Value;
use crate::python::object::exceptions;
use crate::python::types::str::code_points::CodePoint;
use alloc::boxed::Box;
use alloc::vec::Vec;

/// How many of the latest classes are searched for one to share.
const SHARING_DISTANCE: usize = 64;

struct Compiler {
    code: Vec<Instruction>,
    classes: Vec<&'static Members>,
    registers: u32,
    is_text: bool,
    allows_repeats: bool,
}

pub fn compile(parsed: &Parsed, is_text: bool) -> Program {
    let groups = parsed.groups.widths.len() as u32;
    let mut compiler = Compiler {
        code: Vec::new(),
        classes: Vec::new(),
        registers: start_of(groups),
        is_text,
        allows_repeats: parsed.flags & TEMPLATE == 0,
    };
    compiler.node(&parsed.tree);
    compiler.emit(Accept);
    let Compiler { mut code, registers, .. } = compiler;
    let starts = starts::find(&code, is_text);
    starts::make_runs_possessive(&mut code, &starts);
    let opening = code.iter().filter(|it| !matches!(it, Open(_) | Close(_)));
    let is_anchored = matches!(opening.clone().next(), Some(Assert(Anchor::Start)));
    let bytes = opening.filter(|it| !matches!(it, Assert(_)));
    let prefix =
        bytes.map_while(|it| if let Byte(byte) = *it { Some(byte) } else { None }).collect();
    let least_size = parsed.tree.width().least as usize;
    Program { code, starts, prefix, is_anchored, least_size, groups, registers }
}

fn refuse(message: &str) -> ! {
    exceptions::raise_fault(format_args!("{message}"), Value::NONE)
}

impl Compiler {
    fn here(&self) -> Label {
        self.code.len() as Label
    }

    #[inline(never)]
    fn emit(&mut self, instruction: Instruction) {
        self.code.push(instruction);
    }

    /// Room for an instruction whose labels are not yet known.
    fn reserve(&mut self) -> Label {
        self.emit(Fail);
        self.here() - 1
    }

    fn fill(&mut self, place: Label, instruction: Instruction) {
        self.code[place as usize] = instruction;
    }

    fn register_pair(&mut self) -> Register {
        self.registers += 2;
        self.registers - 2
    }

    fn members(&mut self, class: Class) -> &'static Members {
        let mut latest = self.classes.iter().rev().take(SHARING_DISTANCE);
        latest.find(|it| it.class == class).copied().unwrap_or_else(|| {
            let members = &*Box::leak(Box::new(Members::new(class, self.is_text)));
            self.classes.push(members);
            members
        })
    }

    fn node(&mut self, node: &Node) {
        match *node {
            Node::Character(code) => self.character(code),
            Node::Class(ref class) => self.one(class.clone()),
            Node::Anchor(anchor) => self.emit(Assert(anchor)),
            Node::Sequence(ref nodes) => nodes.iter().for_each(|node| self.node(node)),
            Node::Alternatives(_) if let Some(class) = node.as_class() => self.one(class),
            Node::Alternatives(ref nodes) => self.alternatives(nodes),
            Node::Capture(group, ref body) => {
                self.emit(Open(group));
                self.node(body);
                self.emit(Close(group));
            }
            Node::Atomic(ref body) => self.noted(Cut, &|this| this.node(body)),
            Node::Repeat(bounds, appetite, ref body) => self.repeat(bounds, appetite, body),
            Node::Look { is_behind, is_negated, ref body } => {
                self.look(is_behind, is_negated, body)
            }
            Node::Backreference { group, folding, .. } => self.emit(Backreference(group, folding)),
            Node::Conditional { group, ref yes, ref no } => {
                let test = self.reserve();
                self.node(yes);
                let skip = self.reserve();
                self.node(no);
                self.fill(test, JumpUnlessSet(group, skip + 1));
                self.fill(skip, Jump(self.here()));
            }
        }
    }

    fn character(&mut self, code: u32) {
        match CodePoint::new(code.into()).filter(|_| self.is_text) {
            Some(point) => point.encode(&mut [0; 4]).bytes().for_each(|it| self.emit(Byte(it))),
            None => self.emit(Byte(code as u8)),
        }
    }

    fn one(&mut self, class: Class) {
        let members = self.members(class);
        self.emit(One(members));
    }

    fn alternatives(&mut self, nodes: &[Node]) {
        let Some((last, others)) = nodes.split_last() else { return };
        let mut exits = Vec::new();
        for node in others {
            let fork = self.reserve();
            self.node(node);
            exits.push(self.reserve());
            self.fill(fork, Fork(fork + 1, self.here()));
        }
        self.node(last);
        exits.into_iter().for_each(|exit| self.fill(exit, Jump(self.here())));
    }

    /// The body stands between a note and the instruction that uses it.
    fn noted(&mut self, ending: fn(Register) -> Instruction, body: &dyn Fn(&mut Self)) {
        let note = self.register_pair();
        self.emit(Note(note));
        body(self);
        self.emit(ending(note));
    }

    fn look(&mut self, is_behind: bool, is_negated: bool, body: &Node) {
        let test = |this: &mut Self| {
            if is_behind {
                this.emit(Retreat(fixed_width(body)));
            }
            this.node(body);
        };
        if !is_negated {
            return self.noted(Rewind, &test);
        }
        let fork = self.here() + 1;
        self.noted(Cut, &|this| {
            this.reserve();
            test(this);
        });
        self.emit(Fail);
        self.fill(fork, Fork(fork + 1, self.here()));
    }

    fn repeat(&mut self, bounds: Bounds, appetite: Appetite, body: &Node) {
        if !self.allows_repeats {
            refuse("internal: unsupported template operator MAX_REPEAT");
        } else if let Some(class) = body.as_class() {
            let members = self.members(class);
            return self.emit(Run(members, bounds, appetite));
        }
        let (may_be_empty, turn) = (body.width().least == 0, |this: &mut Self| this.node(body));
        match appetite {
            // Each turn is atomic too.
            Appetite::Possessive => self.noted(Cut, &|this| {
                this.turns(bounds, false, may_be_empty, &|this| this.noted(Cut, &turn));
            }),
            _ => self.turns(bounds, appetite == Appetite::Lazy, may_be_empty, &turn),
        }
    }

    fn turns(
        &mut self,
        bounds: Bounds,
        is_lazy: bool,
        may_be_empty: bool,
        turn: &dyn Fn(&mut Self),
    ) {
        let fork = |again, exit| if is_lazy { Fork(exit, again) } else { Fork(again, exit) };
        match (bounds.least, bounds.most, may_be_empty) {
            (0, 1, _) => {
                let entry = self.reserve();
                turn(self);
                self.fill(entry, fork(entry + 1, self.here()));
            }
            (least @ (0 | 1), UNBOUNDED, false) => {
                let entry = (least == 0).then(|| self.reserve());
                let again = self.here();
                turn(self);
                let choice = fork(again, self.here() + 1);
                self.emit(choice);
                entry.into_iter().for_each(|entry| self.fill(entry, choice));
            }
            (least, ..) => {
                let count = self.register_pair();
                self.emit(Reset(count));
                let head = self.reserve();
                self.emit(Turn(count, least));
                turn(self);
                self.emit(Jump(head));
                self.fill(head, Loop { count, bounds, is_lazy, exit: self.here() });
            }
        }
    }
}

fn fixed_width(body: &Node) -> u32 {
    let width = body.width();
    match u32::try_from(width.least) {
        Err(_) => refuse("looks too much behind"),
        Ok(_) if width.least != width.most => refuse("look-behind requires fixed-width pattern"),
        Ok(count) => count,
    }
}
