//! A program's modules: their variables, and what their imports stand for.

use super::Program;
use super::definitions::{CodeId, GlobalId, Text, listed_names};
use crate::frontend::python::ast::{self, Stmt};
use crate::frontend::python::library::{self, Item};
use crate::frontend::python::{Import, Module, Scope, Unit, settled_globals};
use crate::ir::places::FileId;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Modules may pass a name on to each other in a circle.
const LONGEST_CHAIN: usize = 32;

pub struct ModuleState {
    /// `ABSENT` until it starts to run. Then an open module's object, or the exception that ended a
    /// closed one, or `None`.
    pub status: GlobalId,
    /// The dict of an open module.
    pub namespace: GlobalId,
    /// Whether the program is sure to import it, outside any `try`.
    pub is_certain: bool,
    pub file: Option<FileId>,
    loader: Option<CodeId>,
    scope: Option<Rc<Scope>>,
    variables: FxHashMap<&'static str, GlobalId>,
    settled: FxHashSet<&'static str>,
}

/// The value of `__all__`, if that is all that the module does with the name.
fn listed_exports(unit: &Unit) -> Option<Vec<&'static str>> {
    let mentions = |stmt: &&'static Stmt| {
        let scope = Scope::of_body(None, std::slice::from_ref(*stmt));
        scope.mentioned.contains("__all__") || scope.bound.contains_key("__all__")
    };
    match unit.body.iter().filter(mentions).collect::<Vec<_>>()[..] {
        [Stmt::Assign(only)] if !only.value.is_string_literal_expr() => listed_names(&only.value),
        _ => None,
    }
}

impl Program<'_> {
    pub fn find(&mut self, name: &str) -> Option<Module> {
        let found = self.finder.find(name);
        found.map_err(|fault| _ = self.fault.get_or_insert(fault)).ok().flatten()
    }

    pub fn is_open(&self, module: Module) -> bool {
        let is_private = matches!(module, Module::Lazy(lazy) if lazy.is_private());
        !is_private && self.open.has_module(module.name())
    }

    pub fn open_module(&mut self, module: Module) {
        if !self.is_open(module) {
            self.wanted.modules.insert(module.name());
        }
    }

    pub fn module(&mut self, module: Module) -> &mut ModuleState {
        self.modules.entry(module.name()).or_insert_with(|| ModuleState {
            status: self.globals.push(false),
            namespace: self.globals.push(false),
            is_certain: module.name() == "__main__",
            file: None,
            loader: None,
            scope: None,
            variables: FxHashMap::default(),
            settled: FxHashSet::default(),
        })
    }

    pub fn loader(&mut self, module: Module) -> CodeId {
        if self.open.all_modules {
            self.wanted.imported.insert(module.name());
        }
        let known = self.module(module).loader;
        let code =
            known.unwrap_or_else(|| self.add_code("<import>", "", Text::Load(module), module));
        *self.module(module).loader.insert(code)
    }

    pub fn global(&mut self, unit: &'static Unit, name: &'static str) -> GlobalId {
        let state = self.module(Module::Ordinary(unit));
        let (known, is_settled) =
            (state.variables.get(name).copied(), state.settled.contains(name));
        let global = known.unwrap_or_else(|| self.globals.push(is_settled));
        self.module(Module::Ordinary(unit)).variables.insert(name, global);
        global
    }

    /// Of its top level, with the names that its stars import.
    pub fn scope(&mut self, unit: &'static Unit) -> Rc<Scope> {
        let module = Module::Ordinary(unit);
        if let Some(scope) = &self.module(module).scope {
            return scope.clone();
        }
        self.wanted.lifetimes |= unit.source.text.contains("__del__");
        if !module.is_shipped() && unit.mentions().assigned_attributes.contains("__code__") {
            (self.wanted.function_code, self.wanted.all_modules) = (true, true);
        }
        let mut scope = Scope::of_body(None, unit.body);
        if !scope.stars.is_empty() {
            // A circle of stars comes back to this one, which still has them.
            self.module(module).scope = Some(Rc::new(Scope::of_body(None, unit.body)));
        }
        for star in std::mem::take(&mut scope.stars) {
            let Some(from) = self.source_of(module, star) else { continue };
            let names = self.exports(from);
            names.is_none().then(|| [module, from].map(|it| self.open_module(it)));
            for name in names.into_iter().flatten() {
                let hides_builtin = library::builtin(name).is_some();
                scope.bind(name, Some(Import::of_member(star, name)).filter(|_| !hides_builtin));
            }
        }
        if ["__getattr__", "__builtins__"].iter().any(|name| scope.bound.contains_key(name)) {
            self.open_module(module);
        }
        // Only a script's statements run strictly in order, and then only without hooks.
        if unit.is_main() && self.open.classes.is_empty() && !self.open.has_annotations() {
            self.module(module).settled = settled_globals(unit.body);
        }
        self.module(module).scope.insert(Rc::new(scope)).clone()
    }

    pub fn source_of(
        &mut self,
        home: Module,
        from: &'static ast::StmtImportFrom,
    ) -> Option<Module> {
        let name = full_name(home, Import::of_member(from, ""))?;
        self.find(&name)
    }

    /// The names that `import *` may take from it, if they are known in advance.
    pub fn exports(&mut self, module: Module) -> Option<Vec<&'static str>> {
        let is_public = |name: &&str| !name.starts_with('_');
        let unit = match module {
            Module::Lazy(lazy) => {
                return Some(lazy.public_names().into_iter().filter(is_public).collect());
            }
            Module::Ordinary(unit) => unit,
        };
        let scope =
            Some(self.scope(unit)).filter(|it| it.stars.is_empty() && !self.is_open(module))?;
        if scope.bound.contains_key("__all__") {
            return listed_exports(unit);
        }
        let names = scope.in_order.iter().chain(&scope.assigned_inside);
        Some(names.copied().filter(is_public).collect())
    }

    /// What a name that an import binds always stands for, unless it is an ordinary variable.
    pub fn imported(&mut self, home: Module, import: Import) -> Option<Item> {
        self.follow(home, import, LONGEST_CHAIN).filter(|&item| match item {
            Item::Module(module) => !self.is_open(module),
            other => !matches!(other, Item::Variable(..)),
        })
    }

    fn follow(&mut self, home: Module, import: Import, room: usize) -> Option<Item> {
        if let (Module::Lazy(lazy), 1..) = (home, import.level) {
            return lazy.imported(import.level, import.module, import.member?);
        }
        let module = self.find(&full_name(home, import)?)?;
        match import.member {
            None => Some(Item::Module(module)),
            Some(_) if self.is_open(module) => None,
            Some(name) => self.member_within(module, name, room.checked_sub(1)?),
        }
    }

    /// What an attribute of a closed module always is, unless it is an ordinary variable.
    pub fn member(&mut self, module: Module, name: &str) -> Option<Item> {
        self.member_within(module, name, LONGEST_CHAIN)
    }

    fn member_within(&mut self, module: Module, name: &str, room: usize) -> Option<Item> {
        let inner = format!("{}.{name}", module.name());
        let unit = match module {
            Module::Lazy(lazy) => {
                return lazy.public(name).or_else(|| self.find(&inner).map(Item::Module));
            }
            Module::Ordinary(unit) => unit,
        };
        let scope = self.scope(unit);
        match scope.bound.get(name) {
            _ if scope.assigned_inside.contains(name) => None,
            None => self.find(&inner).map(Item::Module),
            Some(&Some(import))
                if import.member == Some(name)
                    && full_name(module, import).as_deref() == Some(unit.name) =>
            {
                self.find(&inner).map(Item::Module)
            }
            Some(&import) => {
                self.follow(module, import?, room).filter(|it| !matches!(it, Item::Variable(..)))
            }
        }
    }
}

pub fn full_name(home: Module, import: Import) -> Option<String> {
    match home {
        Module::Ordinary(unit) => unit.absolute(import.level, import.module),
        Module::Lazy(_) => Some(import.module.into()),
    }
}
