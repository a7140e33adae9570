//! Global variables, builtins, and the names that always stand for a part of the library.
//!
//! A closed module keeps each variable at a fixed address, and an open one in its dict.

use super::variables::Variable;
use super::{ABSENT, Builder, NONE, OMITTED};
use crate::frontend::python::ast::Expr;
use crate::frontend::python::library::{self, Item};
use crate::frontend::python::{Module, Unit};
use crate::ir::{Operand, Value};
use crate::python::definitions::{Constant, GlobalId, docstring};
use crate::python::ops::Op;
use minipython_rt::abi::python::layout::{self, Unbound};
use minipython_rt::abi::python::rows::{DICT_GET, DICT_POP, DICT_SET};

/// What every module has before it runs, if it has them at all.
pub const MODULE_ATTRIBUTES: [&str; 7] =
    ["__name__", "__doc__", "__package__", "__loader__", "__spec__", "__path__", "__file__"];

impl Builder<'_, '_> {
    pub fn is_module_open(&self) -> bool {
        self.code.unit().is_some() && self.program.is_open(self.code.home)
    }

    fn are_builtins_open(&self) -> bool {
        self.code.unit().is_some() && self.program.open.has_module("builtins")
    }

    fn is_bound_globally(&self, name: &str) -> bool {
        self.top_level.bound.contains_key(name) || self.top_level.assigned_inside.contains(name)
    }

    /// What a name or a dotted name always stands for.
    pub fn item(&mut self, expr: &'static Expr) -> Option<Item> {
        let access = match expr {
            Expr::Name(name) => return self.named_item(&name.id),
            Expr::Attribute(access) => access,
            _ => return None,
        };
        match self.item(&access.value)? {
            Item::Module(module @ Module::Lazy(lazy)) if self.code.is_library() => {
                let is_replaceable =
                    |item: &Item| matches!(item, Item::Variable(..)) && lazy.name() == "sys";
                let item = lazy.own(&access.attr).or(lazy.public(&access.attr));
                item.filter(|item| !is_replaceable(item) || !self.program.is_open(module))
            }
            Item::Module(module) if !self.program.is_open(module) => {
                self.program.member(module, &access.attr)
            }
            Item::Runtime => Some(Item::Primitive(&access.attr)),
            _ => None,
        }
    }

    pub fn named_item(&mut self, name: &str) -> Option<Item> {
        match self.resolve(name) {
            _ if self.frame().namespace.is_some() => None,
            Variable::Import(item) => Some(item),
            Variable::Global => self.global_item(name),
            _ => None,
        }
    }

    fn global_item(&mut self, name: &str) -> Option<Item> {
        let unit = match self.code.home {
            Module::Lazy(module) => return module.own(name).or_else(|| library::any_builtin(name)),
            Module::Ordinary(unit) => unit,
        };
        if self.is_module_open() || self.top_level.assigned_inside.contains(name) {
            return None;
        }
        match self.top_level.bound.get(name) {
            Some(&import) => self.program.imported(self.code.home, import?),
            None if let Some(builtin) = library::builtin(name) => {
                Some(builtin).filter(|_| !self.are_builtins_open())
            }
            // Importing a package's module binds its name in the package.
            None => unit.folders.as_ref().and_then(|_| self.program.member(self.code.home, name)),
        }
    }

    /// The name that `expr` is, if no variable of the program hides the builtin of that name.
    pub fn unhidden_name(&self, expr: &'static Expr) -> Option<&'static str> {
        let name = expr.as_name_expr()?.id.as_str();
        let is_hidden = self.is_bound_globally(name)
            || self.code.lazy_module().is_some_and(|it| it.own(name).is_some());
        (matches!(self.resolve(name), Variable::Global) && !is_hidden).then_some(name)
    }

    /// The same, if nothing can hide or replace it at run time either.
    pub fn builtin_name(&self, expr: &'static Expr) -> Option<&'static str> {
        let is_in_namespace = self.frames.last().is_some_and(|frame| frame.namespace.is_some());
        let is_fixed = !self.is_module_open() && !self.are_builtins_open() && !is_in_namespace;
        self.unhidden_name(expr).filter(|_| is_fixed)
    }

    pub fn item_value(&mut self, item: Item) -> Operand {
        match item {
            Item::Module(module) => self.module_value(module),
            Item::Variable(module, initial) => {
                match self.program.literal(initial, Module::Lazy(module)) {
                    Some(constant) if module.name() != "sys" => self.constant(constant),
                    _ => {
                        let (global, code) = self.program.variable(module, initial);
                        self.cached(global, |this| {
                            let function = this.constant(Constant::Function(code));
                            this.call_with(function, &[])
                        })
                    }
                }
            }
            Item::Runtime | Item::Primitive(_) => OMITTED,
            Item::Function(..) | Item::Class(..) => {
                self.program.constant(item).map_or(NONE, |constant| self.constant(constant))
            }
        }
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

    /// The same, for a constant of this place in the source.
    pub fn once(&mut self, compute: impl FnOnce(&mut Self) -> Operand) -> Operand {
        let global = self.program.globals.push(false);
        self.cached(global, compute)
    }

    /// The top level also keeps each variable that no function assigns as a local of its own.
    pub fn declare_copies(&mut self) {
        let scope = self.top_level.clone();
        for &name in scope.in_order.iter().filter(|it| !scope.assigned_inside.contains(*it)) {
            self.declare(name, ABSENT);
        }
    }

    pub fn copy_of_global(&self, name: &str) -> Option<Value> {
        match self.frames[0].variables.get(name) {
            Some(&Variable::Local(copy)) if self.is_top_level() => Some(copy),
            _ => None,
        }
    }

    pub fn namespace_of(&mut self, module: Module) -> Operand {
        self.program.open_module(module);
        let namespace = self.program.module(module).namespace;
        let dict = self.emit(Op::ReadGlobal(namespace), &[]);
        // Until the program is built again, a closed module has none.
        self.or_else(dict, |this| this.emit(Op::Dict, &[]))
    }

    /// `globals()`
    pub fn global_namespace(&mut self) -> Operand {
        self.namespace_of(self.code.home)
    }

    /// The module's own variable, which may be `ABSENT`.
    pub fn peek_global(&mut self, name: &'static str) -> Operand {
        let Some(unit) = self.code.unit() else { return ABSENT };
        if self.is_module_open() {
            let (namespace, key) = (self.global_namespace(), self.string(name));
            self.primitive(&DICT_GET, &[namespace, key, ABSENT])
        } else if let Some(copy) = self.copy_of_global(name) {
            self.emit(Op::Read, &[copy.into()])
        } else {
            self.peek_variable_of(unit, name)
        }
    }

    pub fn peek_variable_of(&mut self, unit: &'static Unit, name: &'static str) -> Operand {
        let global = self.program.global(unit, name);
        self.emit(Op::ReadGlobal(global), &[])
    }

    pub fn read_global(&mut self, name: &'static str) -> Operand {
        if let Some(item) = self.global_item(name) {
            return self.item_value(item);
        } else if name == "__annotations__" {
            self.program.wanted.annotations = true;
        }
        let own = self.peek_global(name);
        let value = self.or_else(own, |this| match this.code.home {
            _ if name == "__builtins__" => this.builtins_value(),
            home if MODULE_ATTRIBUTES.contains(&name) => this.module_attribute(home, name),
            _ => this.builtin_value(name),
        });
        self.require_bound(name, value, Unbound::Global)
    }

    fn builtins_value(&mut self) -> Operand {
        self.program.find("builtins").map_or(ABSENT, |module| self.module_value(module))
    }

    /// `ABSENT` if there is none of that name.
    fn builtin_value(&mut self, name: &str) -> Operand {
        if !self.are_builtins_open() {
            return self.fixed_builtin(name);
        }
        let (builtins, name) = (self.builtins_value(), self.program.name(name));
        self.emit(Op::FindAttribute(name), &[builtins])
    }

    pub fn fixed_builtin(&mut self, name: &str) -> Operand {
        match name {
            "__debug__" => layout::TRUE.into(),
            "NotImplemented" => layout::NOT_IMPLEMENTED.into(),
            "Ellipsis" => layout::ELLIPSIS.into(),
            _ => library::builtin(name).map_or(ABSENT, |item| self.item_value(item)),
        }
    }

    /// The first value of one of the [`MODULE_ATTRIBUTES`], or `ABSENT`.
    pub fn module_attribute(&mut self, module: Module, name: &str) -> Operand {
        match (name, module) {
            ("__name__", _) => self.string(module.name()),
            ("__package__", Module::Ordinary(unit)) if !unit.is_main() => {
                self.string(unit.package())
            }
            ("__doc__", Module::Ordinary(unit)) if let Some(text) = docstring(unit.body) => {
                self.program.literal(text, module).map_or(NONE, |it| self.constant(it))
            }
            ("__file__", Module::Ordinary(unit @ Unit { file: Some(_), .. })) => {
                self.program.places.shows_whole_paths |= !module.is_shipped();
                self.string(&unit.path())
            }
            ("__path__", Module::Ordinary(Unit { folders: Some(folders), .. })) => {
                let paths = folders.iter().map(|it| self.string(&it.path().to_string_lossy()));
                let paths: Vec<_> = paths.collect();
                self.emit(Op::List, &paths)
            }
            ("__spec__", Module::Ordinary(unit))
                if !unit.is_main() && !module.is_shipped() && unit.source.text.contains(name) =>
            {
                let facts = [self.string(unit.name), self.module_attribute(module, "__file__")];
                self.call_helper("_spec_of", &facts)
            }
            ("__doc__" | "__package__" | "__loader__" | "__spec__", _) => NONE,
            _ => ABSENT,
        }
    }

    pub fn write_global(&mut self, name: &'static str, value: Operand) {
        let Some(unit) = self.code.unit() else { return };
        if self.is_module_open() {
            let (namespace, key) = (self.global_namespace(), self.string(name));
            match value {
                ABSENT => self.primitive(&DICT_POP, &[namespace, key, NONE]),
                _ => self.primitive(&DICT_SET, &[namespace, key, value]),
            };
            return;
        }
        let copy = self.copy_of_global(name);
        copy.map(|copy| self.emit(Op::Write, &[copy.into(), value]));
        let is_seen = self.top_level.used_inside.contains(name) || self.program.open.lifetimes;
        if copy.is_none() || !unit.is_main() || is_seen {
            let global = self.program.global(unit, name);
            self.emit(Op::WriteGlobal(global), &[value]);
        }
    }
}
