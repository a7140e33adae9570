//! What a name refers to, and reading and writing the variables of functions and class bodies.

use super::{ABSENT, Builder, Text};
use crate::frontend::python::Scope;
use crate::frontend::python::ast::Expr;
use crate::frontend::python::library::Item;
use crate::ir::{Block, Operand, Value};
use crate::python::definitions::{Constant, NameId};
use crate::python::ops::Op;
use minipython_rt::abi::python::layout::{OMITTED, Unbound};
use minipython_rt::abi::python::rows::{DICT_POP, DICT_SET};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy)]
pub enum Variable {
    Local(Value),
    /// A cell of an enclosing function.
    Captured(Operand),
    /// A key in the namespace of an open class.
    Member(Operand),
    Global,
    Import(Item),
}

#[derive(Default)]
pub struct Frame {
    pub variables: FxHashMap<&'static str, Variable>,
    /// As `locals()` lists them.
    pub in_order: Vec<&'static str>,
    /// The scopes inside a class body do not see its variables.
    pub is_class: bool,
    /// That of an open class.
    pub namespace: Option<Operand>,
}

impl Builder<'_, '_> {
    /// Declares the parameters and the variables.
    pub fn open_function(&mut self, scope: &Scope) {
        self.frames.push(Frame::default());
        let given: Vec<_> = (0..=self.code.signature.count())
            .map(|_| self.function.new_param(Block::ENTRY))
            .collect();
        let mut initial = FxHashMap::default();
        if let Some(parameters) = self.code.text.parameters() {
            let named = parameters.iter_non_variadic_params().map(|it| &it.parameter);
            let all = named.chain(parameters.vararg.as_deref()).chain(parameters.kwarg.as_deref());
            initial.extend(all.map(|parameter| parameter.name.as_str()).zip(&given));
        }
        for (name, item) in self.code.imports.clone() {
            self.define(name, Variable::Import(item));
        }
        scope.globals.iter().for_each(|name| self.define(name, Variable::Global));
        for &name in scope.in_order.iter().filter(|name| scope.is_local(name)) {
            let item = scope.bound[name].and_then(|it| self.program.imported(self.code.home, it));
            match (item, initial.get(name)) {
                (Some(item), _) => self.define(name, Variable::Import(item)),
                (None, None) => self.declare(name, ABSENT),
                (None, Some(&&argument)) => {
                    self.note(name, argument.into());
                    self.declare(name, argument.into());
                }
            }
        }
        for (place, name) in (0..).zip(self.code.captures.clone()) {
            let cell = self.emit(Op::Captured(place), &[given[given.len() - 1].into()]);
            self.define(name, Variable::Captured(cell));
        }
    }

    pub fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a scope is open")
    }

    pub fn define(&mut self, name: &'static str, variable: Variable) {
        if self.frame().variables.insert(name, variable).is_none() {
            self.frame().in_order.push(name);
        }
    }

    pub fn declare(&mut self, name: &'static str, initial: Operand) {
        let variable = self.emit(Op::Declare, &[initial]).value();
        variable.into_iter().for_each(|it| self.define(name, Variable::Local(it)));
    }

    pub fn is_top_level(&self) -> bool {
        matches!(self.code.text, Text::TopLevel)
    }

    fn look_up(&self, name: &str, sees_class: bool) -> Variable {
        let innermost = self.frames.len() - 1;
        // The first frame of the top level has its own copies of the globals.
        let frames = self.frames.iter().enumerate().skip(self.is_top_level().into());
        let mut visible =
            frames.rev().filter(|&(depth, it)| !it.is_class || sees_class && depth == innermost);
        visible
            .find_map(|(_, frame)| frame.variables.get(name).copied())
            .unwrap_or(Variable::Global)
    }

    pub fn resolve(&self, name: &str) -> Variable {
        self.look_up(name, true)
    }

    /// As a function defined here sees it.
    pub fn resolve_for_inner(&self, name: &str) -> Variable {
        self.look_up(name, false)
    }

    pub fn read(&mut self, name: &'static str) -> Operand {
        let is_declared_global = matches!(self.frame().variables.get(name), Some(Variable::Global));
        match self.frame().namespace.filter(|_| !is_declared_global) {
            Some(namespace) => {
                let key = self.string(name);
                let found = self.call_helper("_look_up", &[namespace, key]);
                self.unless(found, OMITTED, |this| this.read_variable(name))
            }
            None => self.read_variable(name),
        }
    }

    fn read_variable(&mut self, name: &'static str) -> Operand {
        let own_class = self.code.class.filter(|&it| self.program.classes[it].is_single);
        match self.resolve(name) {
            _ if let ("__class__", Some(class), false) =
                (name, own_class, self.frame().is_class) =>
            {
                self.constant(Constant::Class(class))
            }
            Variable::Local(variable) => {
                let value = self.emit(Op::Read, &[variable.into()]);
                // Until a class body assigns a name of its own, it finds the global one.
                if self.frame().is_class && self.frame().variables.contains_key(name) {
                    return self.or_else(value, |this| this.read_global(name));
                }
                self.require_bound(name, value, Unbound::Local)
            }
            Variable::Captured(cell) => {
                let value = self.emit(Op::ReadCell, &[cell]);
                self.require_bound(name, value, Unbound::Enclosing)
            }
            Variable::Import(item) => self.item_value(item),
            Variable::Member(_) | Variable::Global => self.read_global(name),
        }
    }

    pub fn require_bound(&mut self, name: &str, value: Operand, sort: Unbound) -> Operand {
        let name = self.program.strings.intern(name);
        self.emit(Op::Bound(name, sort as u8), &[value])
    }

    /// What a variable of a function or of a closed class holds, which may be `ABSENT`.
    pub fn peek(&mut self, variable: Variable) -> Operand {
        match variable {
            Variable::Local(variable) => self.emit(Op::Read, &[variable.into()]),
            Variable::Captured(cell) => self.emit(Op::ReadCell, &[cell]),
            Variable::Import(item) => self.item_value(item),
            Variable::Member(_) | Variable::Global => ABSENT,
        }
    }

    pub fn note(&mut self, name: &str, value: Operand) {
        if self.program.keeps_notes
            && self.code.unit().is_some_and(|unit| unit.is_main())
            && value != ABSENT
        {
            let name = self.program.strings.intern(name);
            self.emit(Op::Note(name), &[value]);
        }
    }

    /// Writing `ABSENT` unbinds the name, which need not be bound.
    pub fn write(&mut self, name: &'static str, value: Operand) {
        self.note(name, value);
        match self.resolve(name) {
            Variable::Local(variable) => {
                self.keep(variable);
                self.emit(Op::Write, &[variable.into(), value]);
            }
            Variable::Captured(cell) => _ = self.emit(Op::WriteCell, &[cell, value]),
            Variable::Member(namespace) => {
                let key = self.string(name);
                match value {
                    ABSENT => self.call_helper("_forget", &[namespace, key]),
                    _ => self.emit(Op::Store, &[namespace, key, value]),
                };
            }
            Variable::Global => self.write_global(name, value),
            Variable::Import(_) => {}
        }
    }

    fn keep(&mut self, variable: Value) {
        if self.program.open.lifetimes && !self.code.is_library() {
            let old = self.emit(Op::Read, &[variable.into()]);
            self.emit(Op::Keep, &[old]);
        }
    }

    /// Where the function ends. The variables of a top level are kept by its module.
    pub fn keep_variables(&mut self) {
        if !self.program.open.lifetimes || self.is_top_level() {
            return;
        }
        for name in self.frames[0].in_order.clone() {
            if let Variable::Local(variable) = self.frames[0].variables[name] {
                self.keep(variable);
            }
        }
    }

    /// `del name`
    pub fn unbind(&mut self, name: &'static str) {
        let (value, sort) = match self.resolve(name) {
            Variable::Member(namespace) => {
                let key = self.string(name);
                let was_there = self.call_helper("_forget", &[namespace, key]);
                let value = self.unless(was_there, OMITTED, |_| ABSENT);
                self.require_bound(name, value, Unbound::Global);
                return;
            }
            Variable::Global => (self.peek_global(name), Unbound::Global),
            variable @ Variable::Captured(_) => (self.peek(variable), Unbound::Enclosing),
            variable if self.frame().is_class => (self.peek(variable), Unbound::Global),
            variable => (self.peek(variable), Unbound::Local),
        };
        self.require_bound(name, value, sort);
        self.write(name, ABSENT);
    }

    /// `locals()`
    pub fn local_namespace(&mut self) -> Operand {
        if let Some(namespace) = self.frame().namespace {
            return namespace;
        } else if self.is_top_level() && self.frames.len() == 1 {
            return self.global_namespace();
        }
        let known = self.get(self.snapshot);
        let dict = self.or_else(known, |this| this.emit(Op::Dict, &[]));
        self.set(self.snapshot, dict);
        let frames = self.frames.iter().skip(self.is_top_level().into()).filter(|it| !it.is_class);
        let names: Vec<_> = frames.flat_map(|frame| frame.in_order.clone()).collect();
        for name in names {
            let (key, value) = (self.string(name), self.peek(self.resolve(name)));
            self.or_else(value, |this| this.primitive(&DICT_POP, &[dict, key, super::NONE]));
            self.if_present(value, |this, value| {
                _ = this.primitive(&DICT_SET, &[dict, key, value])
            });
        }
        dict
    }

    /// Notes that a local variable does not hold this constant here.
    pub fn narrow(&mut self, expr: &Expr, constant: i64) {
        let Some(name) = expr.as_name_expr().map(|it| it.id.as_str()) else { return };
        let variable = match self.resolve(name) {
            Variable::Global => self.copy_of_global(name),
            Variable::Local(variable) => Some(variable),
            _ => None,
        };
        variable.map(|variable| self.emit(Op::Narrow(constant), &[variable.into()]));
    }

    pub fn attribute_id(&mut self, name: &str) -> NameId {
        if self.code.is_library() {
            return self.program.library_name(name);
        }
        let wanted = &mut self.program.wanted;
        match name {
            "__annotations__" | "__orig_bases__" | "__parameters__" => wanted.annotations = true,
            "__globals__" | "f_globals" | "f_locals" => wanted.all_modules = true,
            "co_filename" => self.program.places.shows_whole_paths = true,
            "__subclasses__" => wanted.all_classes = true,
            _ => {}
        }
        self.program.name(name)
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
