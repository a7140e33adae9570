//! Adds the library's functions, classes and variables to a program, as it reaches them.

use super::Program;
use super::definitions::*;
use crate::frontend::python::ast::{self, Expr, Stmt};
use crate::frontend::python::library::{self, Item, LazyModule, public_name};
use crate::frontend::python::{Module, is_special_name};
use minipython_rt::abi::python::layout::NONE;
use minipython_rt::abi::python::{Builtin, Special};

/// Inference does not follow a class of the library that has one of these.
const ATTRIBUTE_HOOKS: [Special; 4] =
    [Special::GetAttribute, Special::GetAttr, Special::SetAttr, Special::DelAttr];

/// In these modules, CPython too writes the functions in Python, and so binds them as methods.
const WRITTEN_IN_PYTHON: [&str; 5] = ["collections", "copy", "functools", "types", "typing"];
const EXCEPT_IN_C: [&str; 2] = ["cmp_to_key", "reduce"];

impl Program<'_> {
    pub(super) fn add_builtin_classes(&mut self) {
        let find = |name| library::any_builtin(&format!("_{name}")).or(library::any_builtin(name));
        let items = Builtin::ALL.iter().map(|class| find(class.name()));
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
    pub fn constant(&mut self, item: Item) -> Option<Constant> {
        if let Some(&known) = self.constants.get(&item.key()) {
            return Some(known);
        }
        match item {
            Item::Function(module, definition) => {
                let code = self.library_code(public_name(&definition.name), "", module, definition);
                if !WRITTEN_IN_PYTHON.contains(&module.name())
                    || EXCEPT_IN_C.contains(&definition.name.as_str())
                {
                    self.codes[code].sort = Builtin::BuiltinFunction;
                }
                self.constants.insert(item.key(), Constant::Function(code));
            }
            Item::Class(module, definition) => {
                let class = self.classes.push(Class::default());
                self.constants.insert(item.key(), Constant::Class(class));
                self.describe_class(class, module, definition);
            }
            _ => return None,
        }
        self.constant(item)
    }

    /// A function of the library's `builtins` that the compiler calls.
    pub fn helper(&mut self, name: &str) -> Constant {
        let helper = library::any_builtin(name).and_then(|item| self.constant(item));
        helper.unwrap_or_else(|| panic!("the library has `{name}`"))
    }

    /// Where a variable of the library lives, and what gives its first value.
    pub(super) fn variable(
        &mut self,
        module: &'static LazyModule,
        initial: &'static Expr,
    ) -> (GlobalId, CodeId) {
        let key = Item::Variable(module, initial).key();
        if !self.variables.contains_key(&key) {
            let code =
                self.add_code(module.name(), "", Text::Initial(initial), Module::Lazy(module));
            self.variables.insert(key, (self.globals.push(false), code));
        }
        self.variables[&key]
    }

    fn class_named(&mut self, module: &'static LazyModule, expr: &Expr) -> Option<ClassId> {
        let name = &expr.as_subscript_expr().map_or(expr, |it| &it.value).as_name_expr()?.id;
        match self.constant(module.own(name).or_else(|| library::any_builtin(name))?)? {
            Constant::Class(class) => Some(class),
            _ => None,
        }
    }

    fn library_code(
        &mut self,
        name: &str,
        prefix: &str,
        module: &'static LazyModule,
        definition: &'static ast::StmtFunctionDef,
    ) -> CodeId {
        let code = self.add_code(name, prefix, Text::Def(definition), Module::Lazy(module));
        let marks = definition.decorator_list.iter().filter_map(|it| it.expression.as_call_expr());
        for made in marks.flat_map(|makes| &makes.arguments.args) {
            self.codes[code].makes = self.class_named(module, made);
        }
        code
    }

    fn describe_class(
        &mut self,
        id: ClassId,
        module: &'static LazyModule,
        definition: &'static ast::StmtClassDef,
    ) {
        let name = public_name(&definition.name).trim_start_matches('_');
        let mut bases = definition.bases().iter().filter_map(|it| self.class_named(module, it));
        let (base, second_base) = (bases.next(), bases.next());
        // The runtime does the special methods of native classes, so what they share is copied.
        let shared = base.filter(|it| id.is_native() && !it.is_native());
        let base = base
            .filter(|_| shared.is_none())
            .or(Some(Builtin::Object.into()).filter(|&object| object != id));
        let is_final = |it: &ast::Decorator| it.expression.is_name_expr();
        let module_name = Constant::Str(self.strings.intern(module.name()));
        self.classes[id] = Class {
            name: name.into(),
            is_single: true,
            is_library: true,
            is_final: definition.decorator_list.iter().any(is_final),
            is_hidden: definition.name.starts_with('_') && !definition.name.ends_with('_'),
            is_made: definition.name.as_str() == "_Iterator"
                || base.is_some_and(|it| self.classes[it].is_made),
            base,
            second_base,
            members: vec![(Special::Module.into(), Flavour::Plain, Some(module_name))],
            ..Class::default()
        };
        let bases = definition.bases().iter().filter(|_| shared.is_some());
        let mixins = bases.filter_map(|it| match module.own(&it.as_name_expr()?.id)? {
            Item::Class(_, mixin) => Some(mixin),
            _ => None,
        });
        for member in mixins.chain([definition]).flat_map(|it| &it.body) {
            self.describe_member(id, module, member);
        }
        let is_wrapped = |base: ClassId| {
            Builtin::ALL.get(base.0 as usize).is_some_and(|it| it.kind().of_subclass() != it.kind())
        };
        let is_opaque =
            !id.is_native() && base.is_some_and(|it| self.classes[it].is_opaque || is_wrapped(it));
        let class = &mut self.classes[id];
        let is_mutable =
            [Builtin::List, Builtin::Dict, Builtin::Set].map(ClassId::from).contains(&id);
        let has = |class: &Class, name: Special| class.members.iter().any(|it| it.0 == name.into());
        if has(class, Special::Eq) && !has(class, Special::Hash) && (!id.is_native() || is_mutable)
        {
            class.members.push((Special::Hash.into(), Flavour::Plain, Some(Constant::Word(NONE))));
        }
        let has_hook = !id.is_native() && ATTRIBUTE_HOOKS.iter().any(|&hook| has(class, hook));
        class.is_opaque = is_opaque || has_hook || second_base.is_some();
        class.qualified_name = class.name.clone();
    }

    fn describe_member(&mut self, id: ClassId, module: &'static LazyModule, member: &'static Stmt) {
        let (target, value) = match member {
            Stmt::FunctionDef(method) => return self.describe_method(id, module, method),
            Stmt::Assign(assignment) => (&assignment.targets[0], &*assignment.value),
            Stmt::AnnAssign(ast::StmtAnnAssign { target, value: Some(value), .. }) => {
                (&**target, &**value)
            }
            _ => return,
        };
        match (target.as_name_expr().map_or("", |it| it.id.as_str()), value) {
            ("__name__", Expr::StringLiteral(name)) => {
                self.classes[id].name = name.value.to_string()
            }
            ("__slots__", _) => {
                let names = listed_names(value).unwrap_or_default();
                self.classes[id].adds_dict = names.contains(&"__dict__");
                // `typing_extensions` looks at those of `typing`.
                if module.name().starts_with("typing") && names.iter().all(|it| is_special_name(it))
                {
                    let listed = self.literal(value, Module::Lazy(module));
                    let name = self.name("__slots__");
                    self.classes[id].members.push((name, Flavour::Plain, listed));
                }
                let names = names.into_iter().filter(|&it| it != "__dict__");
                self.classes[id].slots = Some(names.map(|it| self.library_name(it)).collect());
            }
            (name, _) => {
                let name = self.library_name(name);
                let original = value.as_name_expr().map(|it| self.library_name(&it.id));
                let members = &self.classes[id].members;
                let (flavour, value) = match members.iter().find(|it| Some(it.0) == original) {
                    Some(&(_, flavour, value)) => (flavour, value),
                    None => (Flavour::Plain, self.literal(value, Module::Lazy(module))),
                };
                self.classes[id].members.retain(|member| member.0 != name);
                self.classes[id].members.push((name, flavour, value));
            }
        }
    }

    fn describe_method(
        &mut self,
        id: ClassId,
        module: &'static LazyModule,
        method: &'static ast::StmtFunctionDef,
    ) {
        let prefix = format!("{}.", self.classes[id].name);
        let code = self.library_code(&method.name, &prefix, module, method);
        let flavour = match method.decorator_list.iter().find_map(Flavour::of) {
            _ if method.name.as_str() == "__new__" => Flavour::Static,
            flavour => flavour.unwrap_or(Flavour::Plain),
        };
        self.codes[code].class = Some(id);
        self.codes[code].sort = match flavour {
            Flavour::Static | Flavour::OfClass => Builtin::BuiltinFunction,
            _ => Builtin::MethodDescriptor,
        };
        let name = self.library_name(&method.name);
        self.classes[id].members.retain(|member| member.0 != name || !flavour.is_readable());
        self.classes[id].members.push((name, flavour, Some(Constant::Function(code))));
    }
}
