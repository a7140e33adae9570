//! Making functions and classes.

use super::variables::{Frame, Variable};
use super::{ABSENT, Builder, Text};
use crate::frontend::python::ast::{self, Decorator, Expr, Stmt};
use crate::frontend::python::library::Item;
use crate::frontend::python::{Scope, span_of};
use crate::ir::Operand;
use crate::python::definitions::{Class, ClassId, Constant, flavour_of, slot_names};
use crate::python::ops::Op;
use minipython_rt::abi::python::Builtin;
use minipython_rt::abi::python::layout::Flavour;
use std::mem;

/// A name in a class body, and what it is defined as.
type Member = (&'static str, Flavour, Operand);

impl Builder<'_, '_> {
    pub fn function_value(&mut self, name: &str, text: Text) -> Operand {
        let id = self.program.add_code(name, &self.prefix, text, self.code.module);
        let scope = match text {
            Text::Def(definition) => Scope::of_body(text.parameters(), &definition.body),
            Text::Lambda(lambda) => Scope::of_expression(text.parameters(), &lambda.body),
            Text::Generator(expr) | Text::Initial(expr) => {
                Scope::of_expression(None, expr).binding_nothing()
            }
            Text::TopLevel(_) => Scope::default(),
        };
        let mut cells = Vec::new();
        for name in scope.free() {
            let cell = match self.resolve_for_inner(name) {
                Variable::Local(variable) => {
                    self.captured.insert(variable);
                    variable.into()
                }
                Variable::Captured(cell) => cell,
                Variable::Import(item) => {
                    self.program.codes[id].imports.push((name, item));
                    continue;
                }
                Variable::Global => continue,
            };
            self.program.codes[id].captures.push(name);
            cells.push(cell);
        }
        let code = &mut self.program.codes[id];
        code.class = self.code.class;
        let has_identity = !self.runs_once && !matches!(text, Text::Generator(_));
        if code.defaults.is_some() && cells.is_empty() && !has_identity {
            return self.constant(Constant::Function(id));
        }
        code.defaults = None;
        let defaults: Vec<_> =
            text.defaults().map(|it| it.map_or(ABSENT, |it| self.expression(it))).collect();
        self.emit(Op::Function(id), &[defaults, cells].concat())
    }

    fn decorated(
        &mut self,
        decorators: &'static [Decorator],
        make: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        let decorators: Vec<_> =
            decorators.iter().map(|it| self.expression(&it.expression)).collect();
        let made = make(self);
        decorators
            .into_iter()
            .rev()
            .fold(made, |inner, decorator| self.call_with(decorator, &[inner]))
    }

    pub fn definition(
        &mut self,
        it: &'static ast::StmtFunctionDef,
        decorators: &'static [Decorator],
    ) -> Operand {
        self.decorated(decorators, |this| this.function_value(&it.name, Text::Def(it)))
    }

    pub fn class(&mut self, it: &'static ast::StmtClassDef) {
        let class = self.decorated(&it.decorator_list, |this| this.class_value(it));
        self.write(&it.name, class);
    }

    fn base_of(&mut self, it: &'static ast::StmtClassDef) -> Operand {
        let is_generic = |base: &&'static Expr| {
            let generic = base.as_subscript_expr().map(|generic| &*generic.value);
            generic.is_some_and(|it| {
                self.item(it) == Some(Item::Typing)
                    && self.program.source.slice(span_of(it)).ends_with("Generic")
            })
        };
        let bases: Vec<_> = it.bases().iter().filter(|base| !is_generic(base)).collect();
        match (&bases[..], it.keywords()) {
            (_, [keyword, ..]) => self.refuse(keyword, "a keyword in a class definition"),
            ([], _) => self.constant(Constant::Class(Builtin::Object.into())),
            ([base], _) => self.expression(base),
            ([_, second, ..], _) => self.refuse(*second, "multiple inheritance"),
        }
    }

    fn class_value(&mut self, it: &'static ast::StmtClassDef) -> Operand {
        let base = self.base_of(it);
        let qualified_name = format!("{}{}", self.prefix, it.name);
        let id = self.program.classes.push(Class {
            name: it.name.to_string(),
            full_name: format!(
                "{}.{qualified_name}",
                self.code.module.map_or("__main__", |it| it.name)
            ),
            is_single: self.runs_once,
            span: span_of(&it.name),
            ..Class::default()
        });
        let outer =
            (mem::replace(&mut self.prefix, qualified_name + "."), self.code.class.replace(id));
        self.frames.push(Frame::default());
        if !self.runs_once {
            self.declare("__class__", ABSENT);
        }
        // Until the body assigns a name of its own, reading it looks among the globals.
        let own =
            Scope::of_body(None, &it.body).bound.into_keys().map(|name| (name, Variable::Global));
        self.frames.push(Frame { is_class: true, variables: own.collect() });
        let members = self.class_body(id, it);
        self.frames.pop();
        self.at(&it.name);
        let class = self.emit(Op::DefineClass(id), &[base]);
        for (name, flavour, value) in members {
            let name = self.attribute_id(name);
            self.program.classes[id].members.push((name, flavour, None));
            self.program.own_attributes.extend(self.code.module.is_none().then_some(name));
            self.emit(Op::DefineMember(name, flavour), &[class, value]);
        }
        if !self.runs_once {
            self.write("__class__", class);
        }
        self.frames.pop();
        (self.prefix, self.code.class) = outer;
        class
    }

    fn class_body(&mut self, id: ClassId, it: &'static ast::StmtClassDef) -> Vec<Member> {
        let mut members = Vec::new();
        for stmt in &it.body {
            match stmt {
                Stmt::FunctionDef(method) if let Some(flavour) = self.flavour(method, &members) => {
                    let name = self.mangled_attribute(&method.name);
                    let function = self.definition(method, &method.decorator_list[1..]);
                    members.retain(|&(other, known, _)| {
                        other != name || flavour == Flavour::Setter && known != flavour
                    });
                    members.push((name, flavour, function));
                    // It has no value that the rest of the body could read.
                    self.frames
                        .last_mut()
                        .map(|frame| frame.variables.insert(name, Variable::Import(Item::Runtime)));
                }
                Stmt::Assign(it)
                    if it.targets[0].as_name_expr().is_some_and(|it| it.id == "__slots__") =>
                {
                    let Some(names) =
                        slot_names(&it.value).filter(|names| !names.contains(&"__dict__"))
                    else {
                        self.refuse(&*it.value, "`__slots__` other than a list of attribute names");
                        continue;
                    };
                    let names = names
                        .into_iter()
                        .map(|name| self.attribute_id(self.mangled_attribute(name)));
                    self.program.classes[id].slots = Some(names.collect());
                }
                _ => self.statement(stmt),
            }
        }
        let mut plain: Vec<_> = self
            .frames
            .last()
            .into_iter()
            .flat_map(|frame| &frame.variables)
            .filter(|(_, it)| matches!(it, Variable::Local(_)))
            .map(|(&name, _)| name)
            .collect();
        plain.sort_unstable();
        members.retain(|(name, ..)| !plain.contains(name));
        members.extend(
            plain.into_iter().map(|name| (name, Flavour::Plain, self.read_unchecked(name).0)),
        );
        members
    }

    /// What the method's outermost decorator makes of it, if that is one of Python's own.
    fn flavour(
        &self,
        method: &'static ast::StmtFunctionDef,
        members: &[Member],
    ) -> Option<Flavour> {
        let decorator = method.decorator_list.first()?;
        let is_own = match &decorator.expression {
            Expr::Attribute(setter) => {
                setter.value.as_name_expr().is_some_and(|it| it.id == method.name.id)
                    && members.iter().any(|&(name, flavour, _)| {
                        name == method.name.as_str() && flavour == Flavour::Getter
                    })
            }
            name => self.builtin_name(name).is_some(),
        };
        flavour_of(decorator).filter(|_| is_own)
    }
}
