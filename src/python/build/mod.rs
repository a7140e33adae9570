//! From the tree of one function to its operations.

mod annotations;
mod assignments;
mod calls;
mod classes;
mod comprehensions;
mod displays;
mod expressions;
mod functions;
mod generators;
mod globals;
mod handlers;
mod imports;
mod loops;
mod patterns;
mod places;
mod special_forms;
mod statements;
mod variables;

use super::definitions::{Code, CodeId, Constant, Text};
use super::ops::{Function, Inst, Op};
use super::program::Program;
use crate::frontend::Diagnostic;
use crate::frontend::python::{Fault, Scope};
use crate::ir::{Block, Exit, Operand, Relation, Value};
use cranelift_entity::EntityRef;
use handlers::Enclosure;
use minipython_rt::abi::python::Row;
use minipython_rt::abi::python::layout::{self, FALSE};
use minipython_rt::abi::{Action, Site};
use places::Position;
use rustc_hash::FxHashSet;
use std::rc::Rc;
use variables::Frame;

const NONE: Operand = Operand::Const(layout::NONE);
const ABSENT: Operand = Operand::Const(layout::ABSENT);
const OMITTED: Operand = Operand::Const(layout::OMITTED);

fn int(n: i64) -> Operand {
    Operand::Const(n << 1)
}

struct Builder<'p, 's> {
    program: &'p mut Program<'s>,
    code: Code,
    function: Function,
    block: Block,
    position: Position,
    /// The function's own scope, then those of the class bodies and comprehensions open in it.
    frames: Vec<Frame>,
    captured: FxHashSet<Value>,
    enclosures: Vec<Enclosure>,
    /// Where an exception goes.
    handler: Option<Block>,
    /// Whether the code being built runs at most once.
    runs_once: bool,
    /// What the qualified name of a function or a class defined here starts with.
    prefix: String,
    /// Whether the code being built is sure to run, outside any `try`.
    is_certain: bool,
    /// Of the top level of the module that the code is in, unless that is lazy.
    top_level: Rc<Scope>,
    /// Holds the exception that the function's caller is handling.
    handled_outside: Value,
    /// Whether a `GeneratorExit` raised here would run any of the function's code.
    sees_closing: bool,
    /// Holds the dict that `locals()` gives, once there is one.
    snapshot: Value,
}

pub fn build(program: &mut Program, id: CodeId) -> Function {
    let code = program.codes[id].clone();
    let top_level = code.unit().map(|unit| program.scope(unit)).unwrap_or_default();
    let is_top_level = matches!(code.text, Text::TopLevel);
    let mut builder = Builder {
        function: Function::new(code.qualified_name.clone(), 0),
        prefix: if is_top_level {
            String::new()
        } else {
            format!("{}.<locals>.", code.qualified_name)
        },
        // A program can run an open module again.
        runs_once: id == Program::TOP_LEVEL || is_top_level && !program.is_open(code.home),
        is_certain: is_top_level && program.module(code.home).is_certain,
        program,
        code,
        block: Block::ENTRY,
        position: Position::default(),
        frames: Vec::new(),
        captured: FxHashSet::default(),
        enclosures: Vec::new(),
        handler: None,
        top_level,
        handled_outside: Value::new(0),
        sees_closing: false,
        snapshot: Value::new(0),
    };
    builder.whole_body();
    builder.settle_variables();
    let mut function = builder.function;
    function.restore_ssa();
    let new_name = function.tidy_and_rename();
    function.verify_after("building");
    let code = &mut builder.program.codes[id];
    (code.makes, code.needs_closing) = (builder.code.makes, builder.code.needs_closing);
    let fused = builder.code.fused.into_iter();
    code.fused = fused.filter_map(|(value, key)| Some((new_name[value]?, key))).collect();
    function
}

impl Builder<'_, '_> {
    fn whole_body(&mut self) {
        let (text, scope) = (self.code.text, self.code.text.scope());
        self.function.line = self.enter_function();
        self.code.makes = self.code.makes.or(text.makes(&scope).map(Into::into));
        self.open_function(&scope);
        let handled = self.emit(Op::Handled, &[]);
        (self.handled_outside, self.snapshot) = (self.temporary(handled), self.temporary(ABSENT));
        let mut result = NONE;
        match text {
            Text::TopLevel => self.module_body(),
            Text::Load(module) => result = self.loader_body(module),
            Text::Members(module) => self.members_body(module),
            Text::Def(definition) => self.statements(&definition.body),
            Text::Generator(it) => self.generator_body(it),
            Text::Lambda(lambda) => result = self.expression(&lambda.body),
            Text::Initial(expr) => result = self.expression(expr),
        }
        self.exit(Exit::Return(result));
    }

    /// Building goes on, and its product is dropped.
    fn fail(&mut self, diagnostic: Diagnostic) {
        let source = self.code.unit().unwrap_or(self.program.finder.main).source;
        self.program.fault.get_or_insert(Fault { source, diagnostic });
    }

    fn push(&mut self, result: Value, op: Op, args: &[Operand], action: Action) {
        let site = Site::new(self.place_number(), action);
        self.function[self.block].insts.push(Inst { result, op, args: args.into(), site });
    }

    fn emit(&mut self, op: Op, args: &[Operand]) -> Operand {
        let result = self.function.new_value();
        let handler = self.handler.filter(|_| op.can_raise());
        self.push(result, op, args, if handler.is_some() { Action::Catch } else { Action::Other });
        if let Some(handler) = handler {
            let failed = self.emit(Op::Failed, &[result.into()]);
            self.leave_if(failed, handler);
        }
        result.into()
    }

    fn primitive(&mut self, row: &'static Row, args: &[Operand]) -> Operand {
        self.emit(Op::Primitive(row), args)
    }

    fn constant(&mut self, constant: Constant) -> Operand {
        match constant {
            Constant::Word(word) => word.into(),
            _ => self.emit(Op::Constant(constant), &[]),
        }
    }

    fn string(&mut self, text: &str) -> Operand {
        let id = self.program.strings.intern(text);
        self.constant(Constant::Str(id))
    }

    /// A value that may be assigned again, as a variable is.
    fn temporary(&mut self, initial: Operand) -> Value {
        let temporary = self.function.new_value();
        self.set(temporary, initial);
        temporary
    }

    fn set(&mut self, temporary: Value, value: Operand) {
        self.push(temporary, Op::Copy, &[value], Action::Other);
    }

    fn get(&mut self, temporary: Value) -> Operand {
        self.emit(Op::Copy, &[temporary.into()])
    }

    fn blocks<const N: usize>(&mut self) -> [Block; N] {
        std::array::from_fn(|_| self.function.new_block())
    }

    /// Ends the block. What follows is unreachable until another is entered.
    fn exit(&mut self, exit: Exit) {
        if let Exit::Return(_) = exit {
            self.keep_variables();
        }
        let line = self.place_number();
        (self.function[self.block].exit, self.function[self.block].line) = (exit, line);
        self.block = self.function.new_block();
    }

    fn jump(&mut self, target: Block) {
        self.exit(Exit::Jump(target.into()));
    }

    /// Jumps to `block`, and goes on there.
    fn fall_into(&mut self, block: Block) {
        self.jump(block);
        self.block = block;
    }

    fn branch(&mut self, bool: Operand, then: Block, otherwise: Block) {
        self.exit(Exit::Branch(
            Relation::NotEqual.of(bool, FALSE),
            [then.into(), otherwise.into()],
        ));
    }

    fn leave_if(&mut self, bool: Operand, target: Block) {
        let [next] = self.blocks();
        self.branch(bool, target, next);
        self.block = next;
    }

    fn leave_unless(&mut self, bool: Operand, target: Block) {
        let [next] = self.blocks();
        self.branch(bool, next, target);
        self.block = next;
    }

    /// `value`, or what `otherwise` gives if that is `ABSENT`.
    fn or_else(&mut self, value: Operand, otherwise: impl FnOnce(&mut Self) -> Operand) -> Operand {
        self.unless(value, layout::ABSENT, otherwise)
    }

    /// Builds `then` for when `value` is not `ABSENT`.
    fn if_present(&mut self, value: Operand, then: impl FnOnce(&mut Self, Operand)) {
        let [end] = self.blocks();
        self.leave_if_is(value, ABSENT, end);
        let present = self.emit(Op::Without(layout::ABSENT), &[value]);
        then(self, present);
        self.fall_into(end);
    }

    fn leave_if_is(&mut self, value: Operand, constant: Operand, target: Block) {
        let is_it = self.emit(Op::Is, &[value, constant]);
        self.leave_if(is_it, target);
    }

    /// `value`, or what `otherwise` gives if that is the constant `mark`.
    fn unless(
        &mut self,
        value: Operand,
        mark: i64,
        otherwise: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        let [missing, end] = self.blocks();
        let is_missing = self.emit(Op::Is, &[value, mark.into()]);
        self.leave_if(is_missing, missing);
        let present = self.emit(Op::Without(mark), &[value]);
        let result = self.temporary(present);
        self.jump(end);
        self.block = missing;
        let other = otherwise(self);
        self.set(result, other);
        self.fall_into(end);
        self.get(result)
    }
}
