//! The machine's state and its rules. docs/semantics.md states each rule under its name here.

use super::fault::{Fault, Outcome, push};
use super::store::{Store, Value};
use crate::frontend::mini::ast::{
    Callee, Constant, Expr, ExprKind, Function, FunctionId, Operator, Program, Span, Stmt,
    StmtKind, Variable,
};
use cranelift_entity::EntityRef;
use std::io::Write;

#[derive(Clone, Copy, Debug, PartialEq)]
#[rustfmt::skip]
pub enum Rule {
    Statement, Assign, Store, Print, Discard, IfTrue, IfFalse, ForStart, ForNext, ForEnd,
    Operands, Constant, Variable, List, Index, Negate, Not, Arithmetic, Compare, Decided, Undecided, Len, Range,
    Call, TailCall, Return, FallOff,
}

/// What a step did, besides changing the continuation.
pub enum Change {
    Nothing,
    Pushed(Value),
    Printed(Value),
    Assigned(Variable),
    /// The list, the index and the new element.
    Stored([Value; 3]),
    Entered,
}

pub struct Step(pub Rule, pub Change);

/// One entry of the continuation.
#[derive(Clone, Copy)]
enum Task<'p> {
    Run(&'p Stmt, &'p [Stmt]),
    /// The statement's operands are on the operand stack.
    Complete(&'p Stmt),
    Evaluate(&'p Expr),
    /// The expression's operands are on the operand stack.
    Apply(&'p Expr),
    /// The list is on the operand stack. For a range, `None` stands in its place.
    Iterate {
        statement: &'p Stmt,
        next: u32,
        length: u32,
    },
    FallOff,
}

pub struct Frame {
    function: FunctionId,
    /// The environment: variable `n` of the function is at this location plus `n`.
    first_cell: usize,
    /// The heights of the other two stacks at the call.
    tasks: usize,
    operands: usize,
}

pub struct Machine<'p> {
    pub store: Store,
    pub output: &'p mut dyn Write,
    /// The text that the latest step was about.
    pub place: Span,
    program: &'p Program<'p>,
    continuation: Vec<Task<'p>>,
    operands: Vec<Value>,
    frames: Vec<Frame>,
}

impl<'p> Machine<'p> {
    pub fn new(program: &'p Program, output: &'p mut dyn Write) -> Self {
        let (store, place) = (Store::default(), Span { start: 0, end: 0 });
        Self {
            store,
            output,
            place,
            program,
            continuation: Vec::new(),
            operands: Vec::new(),
            frames: Vec::new(),
        }
    }

    pub fn start(&mut self) -> Outcome {
        self.enter(self.program.top_level)
    }

    pub fn has_halted(&self) -> bool {
        self.frames.is_empty()
    }

    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    fn frame(&self) -> &Frame {
        &self.frames[self.frames.len() - 1]
    }

    pub fn function(&self) -> &'p Function<'p> {
        &self.program.functions[self.frame().function]
    }

    pub fn location(&self, variable: Variable) -> usize {
        self.frame().first_cell + variable.index()
    }

    pub fn step(&mut self) -> Outcome<Step> {
        if self.store.wants_collection() {
            self.store.collect(&self.operands)?;
        }
        let task = self.continuation.pop().unwrap_or(Task::FallOff);
        match task {
            Task::Run(statement, _)
            | Task::Complete(statement)
            | Task::Iterate { statement, .. } => self.place = statement.span,
            Task::Evaluate(expression) | Task::Apply(expression) => self.place = expression.span,
            Task::FallOff => {}
        }
        match task {
            Task::Run(statement, rest) => self.begin(statement, rest),
            Task::Complete(statement) => self.complete(statement),
            Task::Iterate { statement, next, length } => self.iterate(statement, next, length),
            Task::Evaluate(expression) => self.evaluate(expression),
            Task::Apply(expression) => self.apply(expression),
            Task::FallOff => self.leave_with(Rule::FallOff, Value::None),
        }
    }

    fn then(&mut self, task: Task<'p>) -> Outcome {
        push(&mut self.continuation, task)
    }

    fn then_run(&mut self, statements: &'p [Stmt]) -> Outcome {
        statements.split_first().map_or(Ok(()), |(first, rest)| self.then(Task::Run(first, rest)))
    }

    fn after_operands(
        &mut self,
        operands: impl IntoIterator<Item = &'p Expr, IntoIter: DoubleEndedIterator>,
        task: Task<'p>,
    ) -> Outcome {
        self.then(task)?;
        operands.into_iter().rev().try_for_each(|operand| self.then(Task::Evaluate(operand)))
    }

    fn take<const N: usize>(&mut self) -> [Value; N] {
        let start = self.operands.len() - N;
        let taken = std::array::from_fn(|index| self.operands[start + index]);
        self.operands.truncate(start);
        taken
    }

    fn give(&mut self, rule: Rule, value: Value) -> Outcome<Step> {
        push(&mut self.operands, value)?;
        Ok(Step(rule, Change::Pushed(value)))
    }

    fn assign(&mut self, rule: Rule, variable: Variable, value: Value) -> Step {
        let location = self.location(variable);
        self.store.cells[location] = Some(value);
        Step(rule, Change::Assigned(variable))
    }

    fn begin(&mut self, statement: &'p Stmt, rest: &'p [Stmt]) -> Outcome<Step> {
        self.then_run(rest)?;
        let complete = Task::Complete(statement);
        match &statement.kind {
            StmtKind::Store { list, index, value } => {
                self.after_operands([value, list, index], complete)
            }
            StmtKind::For { list, .. } => {
                self.after_operands([list.range_count().unwrap_or(list)], complete)
            }
            StmtKind::Return(operand)
            | StmtKind::Assign(_, operand)
            | StmtKind::Print(operand)
            | StmtKind::Evaluate(operand)
            | StmtKind::If { condition: operand, .. } => self.after_operands([operand], complete),
        }?;
        Ok(Step(Rule::Statement, Change::Nothing))
    }

    fn complete(&mut self, statement: &'p Stmt) -> Outcome<Step> {
        let [last] = self.take();
        Ok(match &statement.kind {
            StmtKind::Return(_) => self.leave_with(Rule::Return, last)?,
            StmtKind::Assign(variable, _) => self.assign(Rule::Assign, *variable, last),
            StmtKind::Evaluate(_) => Step(Rule::Discard, Change::Nothing),
            StmtKind::Store { .. } => {
                let [value, list] = self.take();
                *self.store.element(list, last)? = value;
                Step(Rule::Store, Change::Stored([list, last, value]))
            }
            StmtKind::Print(_) => {
                self.store.show(last, self.output)?;
                writeln!(self.output)?;
                Step(Rule::Print, Change::Printed(last))
            }
            StmtKind::If { then, otherwise, .. } => {
                let (rule, suite) = if self.store.truth(last) {
                    (Rule::IfTrue, then)
                } else {
                    (Rule::IfFalse, otherwise)
                };
                self.then_run(suite)?;
                Step(rule, Change::Nothing)
            }
            StmtKind::For { list, .. } => {
                let (kept, length) = match list.range_count() {
                    Some(_) => (Value::None, self.store.range_length(last)?),
                    None => (
                        last,
                        self.store
                            .elements(self.store.list(last, "`for` needs a list, not")?)
                            .len(),
                    ),
                };
                push(&mut self.operands, kept)?;
                self.then(Task::Iterate { statement, next: 0, length: length as u32 })?;
                Step(Rule::ForStart, Change::Nothing)
            }
        })
    }

    fn iterate(&mut self, statement: &'p Stmt, next: u32, length: u32) -> Outcome<Step> {
        let (StmtKind::For { variable, body, .. }, true) = (&statement.kind, next < length) else {
            self.operands.pop();
            return Ok(Step(Rule::ForEnd, Change::Nothing));
        };
        self.then(Task::Iterate { statement, next: next + 1, length })?;
        self.then_run(body)?;
        let element = match self.operands.last() {
            Some(&Value::List(list)) => self.store.elements(list)[next as usize],
            _ => Value::Int(next.into()),
        };
        Ok(self.assign(Rule::ForNext, *variable, element))
    }

    fn evaluate(&mut self, expression: &'p Expr) -> Outcome<Step> {
        let apply = Task::Apply(expression);
        match &expression.kind {
            ExprKind::Constant(_) | ExprKind::Variable(_) => return self.apply(expression),
            ExprKind::Negate(first)
            | ExprKind::Not(first)
            | ExprKind::Binary(Operator::And | Operator::Or, first, _) => {
                self.after_operands([&**first], apply)
            }
            ExprKind::Index(left, right) | ExprKind::Binary(_, left, right) => {
                self.after_operands([&**left, right], apply)
            }
            ExprKind::Call(_, operands) | ExprKind::List(operands) => {
                self.after_operands(operands, apply)
            }
        }?;
        Ok(Step(Rule::Operands, Change::Nothing))
    }

    fn apply(&mut self, expression: &'p Expr) -> Outcome<Step> {
        let count = match &expression.kind {
            ExprKind::Call(Callee::Defined(callee), _) => return self.call(*callee),
            ExprKind::Constant(_) | ExprKind::Variable(_) => 0,
            ExprKind::Negate(_)
            | ExprKind::Not(_)
            | ExprKind::Binary(Operator::And | Operator::Or, ..) => 1,
            ExprKind::Index(..) | ExprKind::Binary(..) => 2,
            ExprKind::Call(_, operands) | ExprKind::List(operands) => operands.len(),
        };
        let start = self.operands.len() - count;
        let operands = &self.operands[start..];
        let (rule, result) = match &expression.kind {
            ExprKind::Constant(Constant::None) => (Rule::Constant, Value::None),
            ExprKind::Constant(Constant::Bool(truth)) => (Rule::Constant, Value::Bool(*truth)),
            ExprKind::Constant(Constant::Int(n)) => (Rule::Constant, Value::Int(*n)),
            ExprKind::Constant(Constant::Str(text)) => {
                (Rule::Constant, self.store.new_string(self.store.joined_text(&[text])?)?)
            }
            ExprKind::Variable(variable) => (Rule::Variable, self.read(*variable)?),
            ExprKind::Index(..) => (Rule::Index, *self.store.element(operands[0], operands[1])?),
            ExprKind::Negate(_) => (
                Rule::Negate,
                Value::Int(self.store.int(operands[0], "`-` needs an int, not")?.wrapping_neg()),
            ),
            ExprKind::Not(_) => (Rule::Not, Value::Bool(!self.store.truth(operands[0]))),
            ExprKind::Binary(Operator::Arithmetic(operator), ..) => {
                (Rule::Arithmetic, self.store.arithmetic(*operator, operands[0], operands[1])?)
            }
            ExprKind::Binary(Operator::Compare(operator), ..) => (
                Rule::Compare,
                Value::Bool(self.store.compare(*operator, operands[0], operands[1])?),
            ),
            ExprKind::Binary(operator, ..)
                if self.store.truth(operands[0]) == (*operator == Operator::Or) =>
            {
                (Rule::Decided, operands[0])
            }
            ExprKind::Binary(_, _, right) => {
                self.operands.pop();
                self.then(Task::Evaluate(right))?;
                return Ok(Step(Rule::Undecided, Change::Nothing));
            }
            ExprKind::Call(Callee::Len, _) => (Rule::Len, self.store.length(operands[0])?),
            ExprKind::Call(..) => (Rule::Range, self.store.range(operands[0])?),
            ExprKind::List(_) => {
                let mut elements = self.store.room(count)?;
                elements.extend(operands);
                (Rule::List, self.store.new_list(elements)?)
            }
        };
        self.operands.truncate(start);
        self.give(rule, result)
    }

    fn read(&self, variable: Variable) -> Outcome<Value> {
        let unbound = || {
            Fault::Program(format!(
                "variable {} is read before it has a value",
                self.function().variables[variable]
            ))
        };
        self.store.cells[self.location(variable)].ok_or_else(unbound)
    }

    fn call(&mut self, callee: FunctionId) -> Outcome<Step> {
        let returns_next = matches!(
            self.continuation.last(),
            Some(Task::Complete(Stmt { kind: StmtKind::Return(_), .. }))
        );
        let is_tail_call = returns_next && callee == self.frame().function;
        if is_tail_call {
            self.drop_frame(self.program.functions[callee].arity);
        }
        self.enter(callee)?;
        Ok(Step(if is_tail_call { Rule::TailCall } else { Rule::Call }, Change::Entered))
    }

    fn enter(&mut self, callee: FunctionId) -> Outcome {
        let function = &self.program.functions[callee];
        let (first_cell, operands) = (self.store.cells.len(), self.operands.len() - function.arity);
        push(
            &mut self.frames,
            Frame { function: callee, first_cell, tasks: self.continuation.len(), operands },
        )?;
        let initial = self.operands.drain(operands..).map(Some).chain(std::iter::repeat(None));
        initial
            .take(function.variables.len())
            .try_for_each(|cell| push(&mut self.store.cells, cell))?;
        self.then(Task::FallOff)?;
        self.then_run(&function.body)
    }

    /// Removes all that belongs to the current call but its `kept` topmost operands.
    fn drop_frame(&mut self, kept: usize) {
        let Some(frame) = self.frames.pop() else { return };
        self.store.cells.truncate(frame.first_cell);
        self.continuation.truncate(frame.tasks);
        self.operands.drain(frame.operands..self.operands.len() - kept);
    }

    fn leave_with(&mut self, rule: Rule, result: Value) -> Outcome<Step> {
        self.drop_frame(0);
        self.give(rule, result)
    }
}
