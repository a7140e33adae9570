//! What a name refers to, and reading and writing it.

use super::{ABSENT, Builder, Text};
use crate::frontend::python::ast::{Expr, ExprName};
use crate::frontend::python::library::{self, Item};
use crate::frontend::python::{Scope, is_special_name};
use crate::ir::{Block, Operand, Value};
use crate::python::definitions::{Constant, GlobalId, NameId};
use crate::python::ops::Op;
use minipython_rt::abi::python::layout;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The sorts of scope, as the runtime's `fail_name` numbers them.
const GLOBAL: u8 = 0;
const LOCAL: u8 = 1;
const ENCLOSING: u8 = 2;

#[derive(Clone, Copy)]
pub enum Variable {
    Local(Value),
    /// A cell of an enclosing function.
    Captured(Operand),
    Global,
    Import(Item),
}

#[derive(Default)]
pub struct Frame {
    pub variables: FxHashMap<&'static str, Variable>,
    /// The scopes inside a class body do not see its variables.
    pub is_class: bool,
}

impl Builder<'_, '_> {
    /// Declares the parameters and the variables.
    pub fn open_function(&mut self) -> Rc<Scope> {
        let text = self.code.text;
        self.frames.push(Frame::default());
        let scope = Rc::new(match text {
            Text::TopLevel(_) => return self.open_top_level(),
            Text::Def(definition) => Scope::of_body(text.parameters(), &definition.body),
            Text::Lambda(lambda) => Scope::of_expression(text.parameters(), &lambda.body),
            Text::Generator(expr) | Text::Initial(expr) => Scope::of_expression(None, expr),
        });
        let given: Vec<_> = (0..=self.code.signature.count())
            .map(|_| self.function.new_param(Block::ENTRY))
            .collect();
        for (place, name) in (0..).zip(self.code.captures.clone()) {
            let cell = self.emit(Op::Captured(place), &[given[given.len() - 1].into()]);
            self.frames[0].variables.insert(name, Variable::Captured(cell));
        }
        let variables = &mut self.frames[0].variables;
        variables
            .extend(self.code.imports.iter().map(|&(name, item)| (name, Variable::Import(item))));
        variables.extend(scope.globals.iter().map(|&name| (name, Variable::Global)));
        if let Text::Generator(_) = text {
            return scope;
        }
        let mut initial = FxHashMap::default();
        if let Some(parameters) = text.parameters() {
            let named = parameters.iter_non_variadic_params().map(|it| &it.parameter);
            let all = named.chain(parameters.vararg.as_deref()).chain(parameters.kwarg.as_deref());
            initial.extend(all.map(|parameter| parameter.name.as_str()).zip(given));
        }
        for (&name, &item) in scope.bound.iter().filter(|(name, _)| scope.is_local(name)) {
            match (item, initial.get(name)) {
                (Some(item), _) => {
                    _ = self.frames[0].variables.insert(name, Variable::Import(item))
                }
                (None, None) => self.declare(name, ABSENT),
                (None, Some(&argument)) => {
                    self.note(name, argument.into());
                    self.declare(name, argument.into());
                }
            }
        }
        scope
    }

    /// A variable that no function assigns is also a local of the top level.
    fn open_top_level(&mut self) -> Rc<Scope> {
        let scope = self.program.top_level.clone();
        for (&name, _) in scope.bound.iter().filter(|(_, item)| item.is_none()) {
            if !scope.assigned_inside.contains(name) {
                self.declare(name, ABSENT);
            }
        }
        scope
    }

    pub fn declare(&mut self, name: &'static str, initial: Operand) {
        let variable = self.emit(Op::Declare, &[initial]).value().map(Variable::Local);
        let frame = self.frames.last_mut().expect("a scope is open");
        frame.variables.extend(variable.map(|variable| (name, variable)));
    }

    fn is_top_level(&self) -> bool {
        matches!(self.code.text, Text::TopLevel(_))
    }

    /// With the depth of the frame that has it.
    fn resolve(&self, name: &str, sees_class: bool) -> (usize, Variable) {
        let innermost = self.frames.len() - 1;
        let mut frames = self.frames.iter().enumerate().rev();
        let found = frames.find_map(|(depth, frame)| {
            let is_visible = !frame.is_class || sees_class && depth == innermost;
            Some((depth, *frame.variables.get(name).filter(|_| is_visible)?))
        });
        match found {
            // The top level keeps its globals as its own variables.
            Some((1.., Variable::Global)) if self.is_top_level() => {
                (0, self.frames[0].variables.get(name).copied().unwrap_or(Variable::Global))
            }
            _ => found.unwrap_or((0, Variable::Global)),
        }
    }

    /// As a function defined here sees it.
    pub fn resolve_for_inner(&self, name: &str) -> Variable {
        match self.resolve(name, false) {
            (0, _) if self.is_top_level() => Variable::Global,
            (_, variable) => variable,
        }
    }

    pub fn is_bound_globally(&self, name: &str) -> bool {
        let scope = &self.program.top_level;
        self.code.module.is_none()
            && (scope.bound.contains_key(name) || scope.assigned_inside.contains(name))
    }

    /// The part of the library that a name or a dotted name always stands for.
    pub fn item(&self, expr: &'static Expr) -> Option<Item> {
        match expr {
            Expr::Name(name) => self.named_item(&name.id),
            Expr::Attribute(access) => match self.item(&access.value)? {
                Item::Module(module) if self.code.module.is_some() => module.own(&access.attr),
                Item::Module(module) => module.public(&access.attr),
                Item::Runtime => Some(Item::Primitive(&access.attr)),
                Item::Typing => Some(Item::Typing),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn named_item(&self, name: &str) -> Option<Item> {
        match (self.resolve(name, true).1, self.code.module) {
            (Variable::Import(item), _) => Some(item),
            (Variable::Local(_) | Variable::Captured(_), _) => None,
            (Variable::Global, Some(module)) => {
                module.own(name).or_else(|| library::any_builtin(name))
            }
            (Variable::Global, None) if self.program.top_level.assigned_inside.contains(name) => {
                None
            }
            (Variable::Global, None) => self
                .program
                .top_level
                .bound
                .get(name)
                .copied()
                .unwrap_or_else(|| library::builtin(name)),
        }
    }

    /// The name that `expr` is, if nothing hides Python's own meaning of it.
    pub fn builtin_name(&self, expr: &'static Expr) -> Option<&'static str> {
        let name = expr.as_name_expr()?.id.as_str();
        let is_hidden = self.is_bound_globally(name)
            || self.code.module.is_some_and(|it| it.own(name).is_some());
        (matches!(self.resolve(name, true).1, Variable::Global) && !is_hidden).then_some(name)
    }

    fn global(&mut self, name: &'static str) -> GlobalId {
        let is_settled = self.program.settled_globals.contains(name);
        *self
            .program
            .named_globals
            .entry(name)
            .or_insert_with(|| self.program.globals.push(is_settled))
    }

    /// The value of a part of the library, unless it has none.
    pub fn item_value(&mut self, item: Item) -> Option<Operand> {
        Some(match item {
            Item::Variable(module, initial) => match self.program.literal(initial, Some(module)) {
                Some(constant) if module.name != "sys" => self.constant(constant),
                _ => {
                    let (global, code) = self.program.variable(module, initial);
                    self.cached(global, |this| {
                        let function = this.constant(Constant::Function(code));
                        this.call_with(function, &[])
                    })
                }
            },
            Item::Primitive("OMITTED") => layout::OMITTED.into(),
            _ => {
                let constant = self.program.constant(item)?;
                self.constant(constant)
            }
        })
    }

    /// Runs `compute` only the first time.
    pub fn cached(
        &mut self,
        global: GlobalId,
        compute: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        let known = self.emit(Op::ReadGlobal(global), &[]);
        self.or_else(known, |this| {
            this.function[this.block].cold = true;
            let value = compute(this);
            this.emit(Op::WriteGlobal(global), &[value]);
            value
        })
    }

    pub fn read(&mut self, node: &'static ExprName) -> Operand {
        let name = self.mangled(&node.id);
        if self.mangled_attribute(name) != name
            && matches!(self.resolve(name, true).1, Variable::Global)
        {
            return self.refuse(node, "a private global name inside a class");
        }
        if let Some(item) = self.named_item(name) {
            let value = self.item_value(item);
            return value.unwrap_or_else(|| self.refuse(node, format_args!("`{name}` as a value")));
        }
        let (value, sort) = self.read_unchecked(name);
        if sort == GLOBAL {
            let builtin = match name {
                "__name__" => Some(Constant::Str(self.program.strings.intern("__main__"))),
                "__debug__" => Some(Constant::Word(layout::TRUE)),
                "NotImplemented" => Some(Constant::Word(layout::NOT_IMPLEMENTED)),
                "Ellipsis" => Some(Constant::Word(layout::ELLIPSIS)),
                _ => library::builtin(name).and_then(|item| self.program.constant(item)),
            };
            if let Some(builtin) = builtin {
                return self.or_else(value, |this| this.constant(builtin));
            } else if !self.is_bound_globally(name)
                && (is_special_name(name) || library::is_missing_builtin(name))
            {
                return self.refuse(node, format_args!("`{name}`"));
            }
        }
        self.require_bound(name, value, sort)
    }

    fn require_bound(&mut self, name: &str, value: Operand, sort: u8) -> Operand {
        let name = self.program.strings.intern(name);
        self.emit(Op::Bound(name, sort), &[value])
    }

    pub fn read_unchecked(&mut self, name: &'static str) -> (Operand, u8) {
        match self.resolve(name, true) {
            (depth, Variable::Local(variable)) => {
                let sort = if depth == 0 && self.is_top_level() { GLOBAL } else { LOCAL };
                (self.emit(Op::Read, &[variable.into()]), sort)
            }
            (_, Variable::Captured(cell)) => (self.emit(Op::ReadCell, &[cell]), ENCLOSING),
            _ => {
                let global = self.global(name);
                (self.emit(Op::ReadGlobal(global), &[]), GLOBAL)
            }
        }
    }

    fn note(&mut self, name: &str, value: Operand) {
        if self.program.keeps_notes && self.code.module.is_none() && value != ABSENT {
            let name = self.program.strings.intern(name);
            self.emit(Op::Note(name), &[value]);
        }
    }

    pub fn write(&mut self, name: &'static str, value: Operand) {
        let name = self.mangled(name);
        self.note(name, value);
        if self.frames.last().is_some_and(|frame| {
            frame.is_class && !matches!(frame.variables.get(name), Some(Variable::Local(_)))
        }) {
            return self.declare(name, value);
        }
        let (depth, variable) = self.resolve(name, true);
        let is_shared = match variable {
            Variable::Local(variable) => {
                self.emit(Op::Write, &[variable.into(), value]);
                depth == 0
                    && self.is_top_level()
                    && self.program.top_level.used_inside.contains(name)
            }
            Variable::Captured(cell) => {
                self.emit(Op::WriteCell, &[cell, value]);
                false
            }
            Variable::Global => true,
            Variable::Import(_) => false,
        };
        if is_shared {
            let global = self.global(name);
            self.emit(Op::WriteGlobal(global), &[value]);
        }
    }

    pub fn unbind(&mut self, name: &'static str) {
        let (value, sort) = self.read_unchecked(self.mangled(name));
        self.require_bound(name, value, sort);
        self.write(name, ABSENT);
    }

    /// Notes that a local variable does not hold this constant here.
    pub fn narrow(&mut self, expr: &Expr, constant: i64) {
        if let Some((_, Variable::Local(variable))) =
            expr.as_name_expr().map(|it| self.resolve(&it.id, true))
        {
            self.emit(Op::Narrow(constant), &[variable.into()]);
        }
    }

    /// An attribute's name, or a class variable's, with the class's own if it is private to it.
    pub fn mangled_attribute(&self, name: &'static str) -> &'static str {
        match self.code.class.filter(|_| name.starts_with("__") && !name.ends_with("__")) {
            Some(class) => {
                format!("_{}{name}", self.program.classes[class].name.trim_start_matches('_'))
                    .leak()
            }
            None => name,
        }
    }

    pub fn attribute_id(&mut self, name: &str) -> NameId {
        if self.code.module.is_some() {
            self.program.library_name(name)
        } else {
            self.program.name(name)
        }
    }

    fn mangled(&self, name: &'static str) -> &'static str {
        if self.frames.last().is_some_and(|frame| frame.is_class) {
            self.mangled_attribute(name)
        } else {
            name
        }
    }

    /// Gives each captured variable a cell, and makes each other one a value that is assigned again.
    pub fn settle_variables(&mut self) {
        for inst in self.function.insts_mut() {
            let variable = match inst.op {
                Op::Declare => inst.result,
                Op::Read | Op::Write | Op::Narrow(_)
                    if let Some(variable) = inst.args[0].value() =>
                {
                    variable
                }
                _ => continue,
            };
            match (inst.op, self.captured.contains(&variable)) {
                (Op::Declare, true) => inst.op = Op::NewCell,
                (Op::Read, true) => inst.op = Op::ReadCell,
                (Op::Write, true) => inst.op = Op::WriteCell,
                (Op::Write, false) => {
                    inst.result = variable;
                    inst.become_copy(inst.args[1]);
                }
                (Op::Narrow(constant), false) => {
                    (inst.result, inst.op) = (variable, Op::Without(constant))
                }
                _ => inst.op = Op::Copy,
            }
        }
    }
}
