//! Adds the library's functions, classes and variables to a program, as it reaches them.

use super::definitions::*;
use super::program::Program;
use crate::frontend::python::ast::{self, Expr, Stmt};
use crate::frontend::python::library::{self, Item, Module, public_name};
use minipython_rt::abi::python::Builtin;
use minipython_rt::abi::python::layout::Flavour;

impl Program<'_> {
    pub(super) fn add_builtin_classes(&mut self) {
        let items = Builtin::ALL.iter().map(|class| library::any_builtin(class.name()));
        let items: Vec<_> = items.map(|item| item.expect("the library has every class")).collect();
        for item in &items {
            self.constants.insert(item.key(), Constant::Class(self.classes.push(Class::default())));
        }
        for (class, item) in self.classes.keys().zip(items) {
            if let Item::Class(module, definition) = item {
                self.describe_class(class, module, definition);
            }
        }
    }

    /// The value of a function or a class of the library.
    pub(super) fn constant(&mut self, item: Item) -> Option<Constant> {
        if let Some(&known) = self.constants.get(&item.key()) {
            return Some(known);
        }
        let constant = match item {
            Item::Function(module, definition) => {
                let name = public_name(&definition.name);
                Constant::Function(self.add_code(name, "", Text::Def(definition), Some(module)))
            }
            Item::Class(module, definition) => {
                let class = self.classes.push(Class::default());
                self.describe_class(class, module, definition);
                Constant::Class(class)
            }
            _ => return None,
        };
        self.constants.insert(item.key(), constant);
        Some(constant)
    }

    /// Where a variable of the library lives, and what gives its first value.
    pub(super) fn variable(
        &mut self,
        module: &'static Module,
        initial: &'static Expr,
    ) -> (GlobalId, CodeId) {
        let key = Item::Variable(module, initial).key();
        if !self.variables.contains_key(&key) {
            let code = self.add_code(module.name, "", Text::Initial(initial), Some(module));
            self.variables.insert(key, (self.globals.push(false), code));
        }
        self.variables[&key]
    }

    fn describe_class(
        &mut self,
        id: ClassId,
        module: &'static Module,
        definition: &'static ast::StmtClassDef,
    ) {
        let name = public_name(&definition.name).trim_start_matches('_');
        let named = |base: &Expr| {
            let name =
                &base.as_subscript_expr().map_or(base, |generic| &generic.value).as_name_expr()?.id;
            module.own(name).or_else(|| library::builtin(name))
        };
        let base =
            match definition.bases().first().and_then(named).and_then(|base| self.constant(base)) {
                Some(Constant::Class(base)) => Some(base),
                _ => Some(Builtin::Object.into()).filter(|&object| object != id),
            };
        let full_name =
            if module.is_private() { name.into() } else { format!("{}.{name}", module.name) };
        let mut class = Class {
            name: name.into(),
            full_name,
            is_single: true,
            is_library: true,
            base,
            ..Class::default()
        };
        for member in &definition.body {
            let (target, value) = match member {
                Stmt::FunctionDef(method) => {
                    let code = self.add_code(
                        &method.name,
                        &format!("{name}."),
                        Text::Def(method),
                        Some(module),
                    );
                    self.codes[code].class = Some(id);
                    let flavour = method
                        .decorator_list
                        .first()
                        .and_then(flavour_of)
                        .unwrap_or(Flavour::Plain);
                    class.members.push((
                        self.library_name(&method.name),
                        flavour,
                        Some(Constant::Function(code)),
                    ));
                    continue;
                }
                Stmt::Assign(assignment) => (&assignment.targets[0], &*assignment.value),
                Stmt::AnnAssign(ast::StmtAnnAssign { target, value: Some(value), .. }) => {
                    (&**target, &**value)
                }
                _ => continue,
            };
            match target.as_name_expr().map_or("", |target| target.id.as_str()) {
                "__module__" if let Some(text) = value.as_string_literal_expr() => {
                    class.full_name = format!("{}.{name}", text.value)
                }
                "_lacks" => class.lacks = library::lacking(value).collect(),
                "__slots__" => {
                    class.slots = slot_names(value)
                        .map(|all| all.iter().map(|it| self.library_name(it)).collect())
                }
                name => class.members.push((
                    self.library_name(name),
                    Flavour::Plain,
                    self.literal(value, Some(module)),
                )),
            }
        }
        self.classes[id] = class;
    }
}
