//! `class` statements. An open one fills a namespace and calls its metaclass. A closed one is a
//! shortcut for a plain class: its variables become the members of a class laid out in advance.

use super::variables::{Frame, Variable};
use super::{ABSENT, Builder, NONE, OMITTED, int};
use crate::frontend::python::ast::{self, Expr, Stmt};
use crate::frontend::python::library::Item;
use crate::frontend::python::{Scope, key_of, mangled};
use crate::ir::Operand;
use crate::python::definitions::{
    Class, ClassId, Constant, Flavour, docstring, is_hook, listed_names,
};
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{CELL_OBJECT, TUPLE_OF};
use minipython_rt::abi::python::{Builtin, layout};
use rustc_hash::FxHashSet;
use std::cell::RefCell;
use std::mem;

/// Reading one of these in a class body may show its namespace.
const INTROSPECTION: [&str; 6] = ["locals", "vars", "dir", "eval", "exec", "__qualname__"];

/// What a closed class needs, beyond its statements.
struct Outline {
    base: Option<&'static Expr>,
    /// For each statement, what Python's own decorator makes of it.
    flavours: Vec<Option<Flavour>>,
    slots: Option<Vec<&'static str>>,
}

/// How many attributes its methods assign to a plain name, such as `self`.
fn assigned_count(class: &'static ast::StmtClassDef) -> usize {
    let names = RefCell::new(FxHashSet::default());
    ast::helpers::any_over_body(&class.body, &|expr: &Expr| {
        let target =
            expr.as_attribute_expr().filter(|it| it.ctx.is_store() && it.value.is_name_expr());
        names.borrow_mut().extend(target.map(|it| it.attr.id.clone()));
        false
    });
    names.into_inner().len()
}

impl Builder<'_, '_> {
    pub fn class(&mut self, it: &'static ast::StmtClassDef) {
        let class = self.decorated(&it.decorator_list, |this| {
            let (scope, key) = (Scope::of_body(None, &it.body), key_of(it));
            match this.outline(it, &scope).filter(|_| !this.program.open.has_class(key)) {
                Some(outline) => this.closed_class(it, &scope, outline),
                None => {
                    this.program.wanted.classes.insert(key);
                    this.open_class(it, &scope)
                }
            }
        });
        self.write(&it.name, class);
    }

    /// `None` unless its syntax is that of a plain class.
    fn outline(&mut self, it: &'static ast::StmtClassDef, scope: &Scope) -> Option<Outline> {
        let bases: Vec<_> = it.bases().iter().map(|base| self.without_parameters(base)).collect();
        let (mut flavours, mut slots, mut decorated) = (Vec::new(), None, Vec::new());
        let mut others = FxHashSet::default();
        for stmt in &it.body {
            let method = stmt.as_function_def_stmt();
            let flavour =
                method.and_then(|method| Some((method.name.as_str(), self.flavour(method)?)));
            flavours.push(flavour.map(|(_, flavour)| flavour));
            let own = Scope::of_body(None, std::slice::from_ref(stmt));
            match (flavour, stmt) {
                (Some((name, flavour)), _) => {
                    let follows = |&(other, known): &(&str, Flavour)| {
                        other == name && (known == flavour || flavour.is_readable())
                    };
                    let has_getter =
                        flavour.is_readable() || decorated.contains(&(name, Flavour::Getter));
                    (has_getter && !decorated.iter().any(follows))
                        .then(|| decorated.push((name, flavour)))?;
                    others.extend(own.read.into_iter().filter(|&it| it != name));
                }
                (_, Stmt::Assign(it)) if own.bound.contains_key("__slots__") && slots.is_none() => {
                    slots = Some(listed_names(&it.value)?)
                }
                _ => others.extend(own.bound.into_keys().chain(own.read)),
            }
        }
        let is_plain_slot =
            |name: &&str| !scope.bound.contains_key(name) && !name.starts_with("__");
        let is_plain = it.keywords().is_empty()
            && bases.len() <= 1
            && !bases.iter().any(|base| base.is_starred_expr())
            && !scope.bound.keys().any(|name| is_hook(name))
            && !INTROSPECTION.iter().any(|name| scope.read.contains(name))
            && !decorated.iter().any(|(name, _)| others.contains(name) || name.ends_with("__"))
            && !others.contains("__slots__")
            && slots.iter().flatten().all(is_plain_slot);
        is_plain.then(|| Outline { base: bases.first().copied(), flavours, slots })
    }

    /// `Generic[T]` is `Generic` to a program that cannot read annotations.
    fn without_parameters(&mut self, base: &'static Expr) -> &'static Expr {
        let generic = base.as_subscript_expr().map(|it| &*it.value).filter(|&it| {
            matches!(self.item(it), Some(Item::Class(_, class)) if class.name.as_str() == "Generic")
        });
        generic.filter(|_| !self.keeps_annotations()).unwrap_or(base)
    }

    /// What the method's outermost decorator makes of it, if that is one of Python's own.
    fn flavour(&self, method: &'static ast::StmtFunctionDef) -> Option<Flavour> {
        let decorator = method.decorator_list.first()?;
        let is_own = match &decorator.expression {
            Expr::Attribute(it) => {
                it.value.as_name_expr().is_some_and(|it| it.id == method.name.id)
            }
            name => self.builtin_name(name).is_some(),
        };
        Flavour::of(decorator).filter(|_| is_own)
    }

    /// Builds `body` inside the class's scopes: one for `__class__`, and then its own.
    fn within_class<R>(
        &mut self,
        it: &'static ast::StmtClassDef,
        scope: &Scope,
        (id, namespace): (Option<ClassId>, Option<Operand>),
        body: impl FnOnce(&mut Self) -> R,
    ) -> (R, Option<Variable>) {
        let (name, prefix) = self.names_of(&it.name);
        let qualified_name = format!("{prefix}{name}");
        self.at(&it.name);
        let outer = (
            mem::replace(&mut self.prefix, format!("{qualified_name}.")),
            mem::replace(&mut self.code.class, id),
        );
        self.frames.push(Frame::default());
        if scope.used_inside.contains("__class__") && !(id.is_some() && self.runs_once) {
            self.declare("__class__", ABSENT);
        }
        let own_class = self.frame().variables.get("__class__").copied();
        self.frames.push(Frame { is_class: true, namespace, ..Frame::default() });
        scope.globals.iter().for_each(|name| self.define(name, Variable::Global));
        let has_annotations =
            scope.has_annotations && (namespace.is_some() || self.keeps_annotations());
        let documentation = docstring(&it.body).map(|text| self.expression(text));
        let initial = [
            ("__module__", Some(self.read_global("__name__"))),
            ("__qualname__", namespace.map(|_| self.string(&qualified_name))),
            ("__annotations__", has_annotations.then(|| self.first_annotations(namespace))),
            ("__doc__", documentation.or(id.map(|_| NONE))),
        ];
        let initial: Vec<_> =
            initial.into_iter().filter_map(|(name, value)| Some((name, value?))).collect();
        let own = scope.in_order.iter().copied().filter(|name| scope.is_local(name));
        for name in initial.iter().map(|it| it.0).chain(own) {
            match namespace {
                Some(namespace) => self.define(name, Variable::Member(namespace)),
                None => self.declare(name, ABSENT),
            }
        }
        initial.into_iter().for_each(|(name, value)| self.write(name, value));
        let result = self.in_scope((name, &qualified_name), body);
        self.frames.truncate(self.frames.len() - 2);
        (self.prefix, self.code.class) = outer;
        (result, own_class)
    }

    /// `__prepare__` may have supplied them.
    fn first_annotations(&mut self, namespace: Option<Operand>) -> Operand {
        let key = self.string("__annotations__");
        let given = namespace.map_or(OMITTED, |it| self.call_helper("_look_up", &[it, key]));
        self.unless(given, layout::OMITTED, |this| this.emit(Op::Dict, &[]))
    }

    fn open_class(&mut self, it: &'static ast::StmtClassDef, scope: &Scope) -> Operand {
        let (name, bases) = (self.string(self.names_of(&it.name).0), self.list_of(it.bases()));
        let (bases, keywords) =
            (self.primitive(&TUPLE_OF, &[bases]), self.dict_of_keywords(it.keywords()));
        self.at(&it.name);
        let start = self.call_helper("_start_class", &[name, bases, keywords]);
        let namespace = self.emit(Op::Index, &[start, int(2)]);
        let (_, own_class) =
            self.within_class(it, scope, (None, Some(namespace)), |this| this.statements(&it.body));
        let cell = own_class.and_then(|variable| self.cell_of(variable));
        let cell = cell.map_or(NONE, |cell| self.primitive(&CELL_OBJECT, &[cell]));
        self.at(&it.name);
        let count = int(assigned_count(it) as i64);
        self.call_helper("_finish_class", &[start, name, bases, keywords, cell, count])
    }

    fn closed_class(
        &mut self,
        it: &'static ast::StmtClassDef,
        scope: &Scope,
        outline: Outline,
    ) -> Operand {
        let base = match outline.base {
            Some(base) => self.expression(base),
            None => self.constant(Constant::Class(Builtin::Object.into())),
        };
        let (name, prefix) = self.names_of(&it.name);
        let slot = |slot| self.attribute_id(&mangled(name, slot).unwrap_or(slot.into()));
        let slots = outline.slots.map(|all| all.into_iter().map(slot).collect());
        let id = self.program.classes.push(Class {
            name: name.into(),
            qualified_name: format!("{prefix}{name}"),
            key: key_of(it),
            is_single: self.runs_once,
            slots,
            assigned_count: assigned_count(it),
            ..Class::default()
        });
        let (members, own_class) = self
            .within_class(it, scope, (Some(id), None), |this| this.members(it, &outline.flavours));
        self.at(&it.name);
        let class = self.emit(Op::DefineClass(id), &[base]);
        for (name, flavour, value) in members {
            let name = self.attribute_id(name);
            self.program.classes[id].members.push((name, flavour, None));
            self.emit(Op::DefineMember(name, flavour), &[class, value]);
        }
        if let Some(Variable::Local(variable)) = own_class {
            self.emit(Op::Write, &[variable.into(), class]);
        }
        class
    }

    /// Runs the body of a closed class, and gives what it defines.
    fn members(
        &mut self,
        it: &'static ast::StmtClassDef,
        flavours: &[Option<Flavour>],
    ) -> Vec<(&'static str, Flavour, Operand)> {
        let mut members = Vec::new();
        for (stmt, &flavour) in it.body.iter().zip(flavours) {
            match stmt.as_function_def_stmt().zip(flavour) {
                Some((method, flavour)) => {
                    let function = self.definition(method, &method.decorator_list[1..]);
                    members.push((method.name.as_str(), flavour, function));
                }
                None => self.statement(stmt),
            }
        }
        let decorated: Vec<_> = members.iter().map(|member| member.0).collect();
        let names = self.frame().in_order.clone();
        for &name in names.iter().filter(|name| !decorated.contains(name)) {
            if let variable @ Variable::Local(_) = self.resolve(name) {
                members.push((name, Flavour::Plain, self.peek(variable)));
            }
        }
        if names.contains(&"__eq__") && !names.contains(&"__hash__") {
            members.push(("__hash__", Flavour::Plain, NONE));
        }
        members
    }
}
