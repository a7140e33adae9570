//! From the tree of one function to its operations.

mod assignments;
mod calls;
mod comprehensions;
mod definitions;
mod displays;
mod expressions;
mod handlers;
mod loops;
mod statements;
mod variables;

use super::definitions::{Code, CodeId, Constant, Text};
use super::ops::{Function, Inst, Op};
use super::program::Program;
use crate::frontend::Diagnostic;
use crate::frontend::python::{span_of, unsupported};
use crate::ir::{Block, Exit, Operand, Relation, Value};
use handlers::Enclosure;
use minipython_rt::abi::python::Row;
use minipython_rt::abi::python::layout::{self, FALSE};
use minipython_rt::abi::{Action, Site};
use ruff_text_size::Ranged;
use rustc_hash::FxHashSet;
use variables::Frame;

const NONE: Operand = Operand::Const(layout::NONE);
const ABSENT: Operand = Operand::Const(layout::ABSENT);

fn int(n: i64) -> Operand {
    Operand::Const(n << 1)
}

struct Builder<'p, 's> {
    program: &'p mut Program<'s>,
    code: Code,
    function: Function,
    block: Block,
    line: u32,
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
    refusal: Option<Diagnostic>,
}

pub fn build(program: &mut Program, id: CodeId) -> Result<Function, Diagnostic> {
    let code = program.codes[id].clone();
    let is_top_level = id == Program::TOP_LEVEL;
    let mut builder = Builder {
        function: Function::new(code.qualified_name.clone(), 0),
        prefix: if is_top_level {
            String::new()
        } else {
            format!("{}.<locals>.", code.qualified_name)
        },
        program,
        code,
        block: Block::ENTRY,
        line: 0,
        frames: Vec::new(),
        captured: FxHashSet::default(),
        enclosures: Vec::new(),
        handler: None,
        runs_once: is_top_level,
        refusal: None,
    };
    builder.whole_body();
    builder.program.codes[id].is_generator = builder.code.is_generator;
    if let Some(refusal) = builder.refusal {
        let place =
            builder.code.module.map(|module| format!("{}.{}", module.name, builder.function.name));
        return Err(place.map_or(refusal.clone(), |place| {
            Diagnostic::new(
                Default::default(),
                format!("internal error in {place}: {}", refusal.message),
            )
        }));
    }
    builder.settle_variables();
    let mut function = builder.function;
    function.restore_ssa();
    function.tidy();
    function.verify_after("building");
    Ok(function)
}

impl Builder<'_, '_> {
    fn whole_body(&mut self) {
        let text = self.code.text;
        match text {
            Text::Def(definition) => self.at(&definition.name),
            Text::Lambda(lambda) => self.at(lambda),
            Text::Generator(expr) => self.at(expr),
            Text::TopLevel(_) | Text::Initial(_) => {}
        }
        self.function.line = self.line;
        let scope = self.open_function();
        self.code.is_generator = scope.is_generator || matches!(text, Text::Generator(_));
        let may_leak_stop = self.may_leak_stop(&scope);
        let result = self.converting_stop(self.code.is_generator && may_leak_stop, |this| {
            match text {
                Text::TopLevel(body) => this.statements(body),
                Text::Def(definition) => this.statements(&definition.body),
                Text::Generator(expr) => this.generator_body(expr),
                Text::Lambda(lambda) => return this.expression(&lambda.body),
                Text::Initial(expr) => return this.expression(expr),
            }
            NONE
        });
        self.exit(Exit::Return(result));
    }

    /// The library's code has no lines, so that errors in it name the line of the call.
    fn at(&mut self, node: impl Ranged) {
        if self.code.module.is_none() {
            self.line = self.program.source.line_of(span_of(node));
        }
    }

    fn refuse(&mut self, node: impl Ranged, what: impl std::fmt::Display) -> Operand {
        self.fail(unsupported(node, what))
    }

    fn syntax_error(&mut self, node: impl Ranged, message: impl std::fmt::Display) -> Operand {
        self.fail(Diagnostic::new(span_of(node), format!("syntax error: {message}")))
    }

    /// Building goes on with a stand-in for the value, and its product is dropped.
    fn fail(&mut self, diagnostic: Diagnostic) -> Operand {
        self.refusal.get_or_insert(diagnostic);
        NONE
    }

    fn push(&mut self, result: Value, op: Op, args: &[Operand], action: Action) {
        let site = Site::new(self.line, action);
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
        (self.function[self.block].exit, self.function[self.block].line) = (exit, self.line);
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
        let [missing, end] = self.blocks();
        let is_missing = self.emit(Op::Is, &[value, ABSENT]);
        self.leave_if(is_missing, missing);
        let present = self.emit(Op::Without(layout::ABSENT), &[value]);
        let result = self.temporary(present);
        self.jump(end);
        self.block = missing;
        let other = otherwise(self);
        self.set(result, other);
        self.fall_into(end);
        self.get(result)
    }
}
