//! From the checked tree to SSA over dynamic operations.
//!
//! Two things are settled here and not left to the optimiser, because programs rely on them at
//! `-O0` too: a self tail call is a jump, and `for` over `list(range(n))` builds no list.

use super::ops::{Function, Inst, Module, Op};
use crate::frontend::mini::ast::{
    self, Arithmetic, Callee, Comparison, Constant, Expr, ExprKind, FunctionId, Operator, Stmt,
    StmtKind, Variable,
};
use crate::ir::{Block, Exit, Operand, Relation, Strings, Value};
use cranelift_entity::PrimaryMap;
use minipython_rt::abi::{Action, Site};

/// Whether to mark each assignment with an [`Op::Note`].
#[derive(Clone, Copy, PartialEq)]
pub enum Notes {
    Keep,
    Omit,
}

pub fn build(program: &ast::Program, notes: Notes) -> Module {
    let mut strings = Strings::default();
    let mut build_function = |(id, source): (FunctionId, &ast::Function)| {
        let mut function = Function::new(source.name.to_owned(), source.line);
        let slots = source
            .variables
            .keys()
            .map(|_| Slot { value: function.new_value(), is_bound: function.new_value() });
        let slots = slots.collect();
        let start = function.new_block();
        let block = Block::ENTRY;
        Builder {
            id,
            source,
            notes,
            strings: &mut strings,
            function,
            slots,
            start,
            block,
            line: source.line,
        }
        .finish()
    };
    let functions = program.functions.iter().map(&mut build_function).collect();
    Module { functions, top_level: program.top_level, strings }
}

/// A variable is two values, both assigned many times until SSA is restored. Keeping the flag
/// apart lets a variable that may be unbound still be a raw int.
#[derive(Clone, Copy)]
struct Slot {
    value: Value,
    is_bound: Value,
}

struct Builder<'a> {
    id: FunctionId,
    source: &'a ast::Function<'a>,
    notes: Notes,
    strings: &'a mut Strings,
    function: Function,
    slots: PrimaryMap<Variable, Slot>,
    /// Where a self tail call jumps to.
    start: Block,
    block: Block,
    line: u32,
}

impl Builder<'_> {
    fn finish(mut self) -> Function {
        for _ in 0..self.source.arity {
            self.function.new_param(Block::ENTRY);
            self.function.new_param(self.start);
        }
        let arguments = self.function.params().iter().map(|&param| param.into()).collect();
        self.restart_with(arguments);
        self.block = self.start;
        let unbound = self.emit(Op::Unbound, &[]);
        for (position, (variable, slot)) in self.slots.clone().into_iter().enumerate() {
            if let Some(&param) = self.function[self.start].params.get(position) {
                self.assign(variable, param.into());
            } else {
                self.set(slot.value, unbound);
                self.set(slot.is_bound, 0.into());
            }
        }
        self.statements(&self.source.body);
        let none = self.emit(Op::None, &[]);
        self.exit(Exit::Return(none));

        let mut function = self.function;
        function.restore_ssa();
        function.tidy();
        for block in function.blocks.values_mut() {
            block.insts.retain(|inst| {
                !matches!((inst.op, &inst.args[..]), (Op::RequireBound(_), [Operand::Const(1)]))
            });
        }
        function.tidy();
        function.verify_after("construction");
        function
    }

    fn emit(&mut self, op: Op, args: &[Operand]) -> Operand {
        let result = self.function.new_value();
        let site = Site::new(self.line, Action::Other);
        self.function[self.block].insts.push(Inst { result, op, args: args.into(), site });
        result.into()
    }

    fn set(&mut self, target: Value, source: Operand) {
        self.function[self.block].insts.push(Inst::copy(target, source, Site::default()));
    }

    fn assign(&mut self, variable: Variable, value: Operand) {
        self.set(self.slots[variable].value, value);
        self.set(self.slots[variable].is_bound, 1.into());
        if self.notes == Notes::Keep {
            let name = self.strings.intern(self.source.variables[variable]);
            self.emit(Op::Note(name), &[value]);
        }
    }

    /// Ends the block. What follows is unreachable until another is chosen.
    fn exit(&mut self, exit: Exit) {
        let next = self.function.new_block();
        let block = &mut self.function[std::mem::replace(&mut self.block, next)];
        (block.exit, block.line) = (exit, self.line);
    }

    fn fall_into(&mut self, block: Block) {
        self.exit(Exit::Jump(block.into()));
        self.block = block;
    }

    fn restart_with(&mut self, args: Vec<Operand>) {
        self.exit(Exit::Jump(crate::ir::Edge { target: self.start, args }));
    }

    fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Stmt) {
        self.line = statement.line;
        match &statement.kind {
            StmtKind::Return(result) => self.return_value(result),
            StmtKind::Assign(variable, value) => {
                let value = self.expression(value);
                self.assign(*variable, value);
            }
            StmtKind::Store { list, index, value } => {
                let [value, list, index] =
                    [value, list, index].map(|operand| self.expression(operand));
                self.emit(Op::Store, &[list, index, value]);
            }
            StmtKind::Print(value) => _ = self.apply(Op::Print, [value]),
            StmtKind::Evaluate(value) => _ = self.expression(value),
            StmtKind::If { condition, then, otherwise } => {
                let [then_block, else_block, join] = [(); 3].map(|()| self.function.new_block());
                self.branch(condition, then_block, else_block);
                for (block, suite) in [(then_block, then), (else_block, otherwise)] {
                    self.block = block;
                    self.statements(suite);
                    self.fall_into(join);
                }
            }
            StmtKind::For { variable, list, body } => self.for_loop(*variable, list, body),
        }
    }

    fn for_loop(&mut self, variable: Variable, list: &Expr, body: &[Stmt]) {
        let line = self.line;
        let (list, count) = if let Some(count) = list.range_count() {
            (None, self.apply(Op::RangeCount, [count]))
        } else {
            let list = self.expression(list);
            (Some(list), self.emit(Op::IterationCount, &[list]))
        };
        let counter = self.function.new_value();
        let [header, first, after] = [(); 3].map(|()| self.function.new_block());
        self.set(counter, 0.into());
        self.fall_into(header);
        self.exit(Exit::Branch(Relation::Less.of(counter, count), [first.into(), after.into()]));
        self.block = first;
        let element =
            list.map_or(counter.into(), |list| self.emit(Op::Index, &[list, counter.into()]));
        self.assign(variable, element);
        self.statements(body);
        self.line = line;
        let next = self.emit(Op::Arithmetic(Arithmetic::Add), &[counter.into(), 1.into()]);
        self.set(counter, next);
        self.fall_into(header);
        self.block = after;
    }

    fn return_value(&mut self, result: &Expr) {
        match &result.kind {
            ExprKind::Call(Callee::Defined(callee), arguments) if *callee == self.id => {
                let arguments =
                    arguments.iter().map(|argument| self.expression(argument)).collect();
                self.restart_with(arguments);
            }
            ExprKind::Binary(operator @ (Operator::And | Operator::Or), left, right) => {
                let left = self.expression(left);
                let undecided = self.split_on(*operator, left);
                self.exit(Exit::Return(left));
                self.block = undecided;
                self.return_value(right);
            }
            _ => {
                let result = self.expression(result);
                self.exit(Exit::Return(result));
            }
        }
    }

    /// Goes on where `left` decides an `and` or an `or`, and returns the block where it does not.
    fn split_on(&mut self, operator: Operator, left: Operand) -> Block {
        let [decided, undecided] = [(); 2].map(|()| self.function.new_block());
        let decides =
            Relation::NotEqual.of(self.emit(Op::Truth, &[left]), 0).being(operator == Operator::Or);
        self.exit(Exit::Branch(decides, [decided.into(), undecided.into()]));
        self.block = decided;
        undecided
    }

    fn branch(&mut self, condition: &Expr, then: Block, otherwise: Block) {
        match &condition.kind {
            ExprKind::Not(operand) => self.branch(operand, otherwise, then),
            ExprKind::Binary(operator @ (Operator::And | Operator::Or), left, right) => {
                let undecided = self.function.new_block();
                match operator {
                    Operator::And => self.branch(left, undecided, otherwise),
                    _ => self.branch(left, then, undecided),
                }
                self.block = undecided;
                self.branch(right, then, otherwise);
            }
            _ => {
                let truth = self.apply(Op::Truth, [condition]);
                self.exit(Exit::Branch(
                    Relation::NotEqual.of(truth, 0),
                    [then.into(), otherwise.into()],
                ));
            }
        }
    }

    fn apply<'e>(&mut self, op: Op, operands: impl IntoIterator<Item = &'e Expr>) -> Operand {
        let operands: Vec<_> =
            operands.into_iter().map(|operand| self.expression(operand)).collect();
        self.emit(op, &operands)
    }

    fn expression(&mut self, expression: &Expr) -> Operand {
        match &expression.kind {
            ExprKind::Constant(Constant::Int(n)) => Operand::Const(*n),
            ExprKind::Constant(Constant::None) => self.emit(Op::None, &[]),
            ExprKind::Constant(Constant::Bool(truth)) => self.emit(Op::Bool(*truth), &[]),
            ExprKind::Constant(Constant::Str(text)) => {
                let id = self.strings.intern(text);
                self.emit(Op::Str(id), &[])
            }
            ExprKind::Variable(variable) => {
                let name = self.strings.intern(self.source.variables[*variable]);
                self.emit(Op::RequireBound(name), &[self.slots[*variable].is_bound.into()]);
                self.emit(Op::Copy, &[self.slots[*variable].value.into()])
            }
            ExprKind::Index(list, index) => self.apply(Op::Index, [&**list, index]),
            ExprKind::Negate(operand) => match self.expression(operand) {
                Operand::Const(n) => Operand::Const(n.wrapping_neg()),
                operand => self.emit(Op::Negate, &[operand]),
            },
            ExprKind::Not(operand) => {
                let truth = self.apply(Op::Truth, [&**operand]);
                self.emit(Op::Compare(Comparison::Equal), &[truth, 0.into()])
            }
            ExprKind::Binary(Operator::Arithmetic(operator), left, right) => {
                self.apply(Op::Arithmetic(*operator), [&**left, right])
            }
            ExprKind::Binary(Operator::Compare(operator), left, right) => {
                self.apply(Op::Compare(*operator), [&**left, right])
            }
            ExprKind::Binary(operator, left, right) => {
                let result = self.function.new_value();
                let left = self.expression(left);
                self.set(result, left);
                let undecided = self.split_on(*operator, left);
                let join = std::mem::replace(&mut self.block, undecided);
                let right = self.expression(right);
                self.set(result, right);
                self.fall_into(join);
                result.into()
            }
            ExprKind::Call(Callee::Defined(callee), arguments) => {
                self.apply(Op::Call(*callee), arguments)
            }
            ExprKind::Call(Callee::Len, arguments) => self.apply(Op::Len, arguments),
            ExprKind::Call(Callee::ListRange, arguments) => {
                let count = self.apply(Op::RangeCount, arguments);
                self.emit(Op::Range, &[count])
            }
            ExprKind::List(elements) => self.apply(Op::List, elements),
        }
    }
}
