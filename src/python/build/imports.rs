//! `import`, the attributes of modules, and the code that runs each module once.

use super::globals::MODULE_ATTRIBUTES;
use super::{ABSENT, Builder, NONE, Text};
use crate::frontend::Diagnostic;
use crate::frontend::python::ast::{self, Stmt};
use crate::frontend::python::library::{Item, LazyModule, bound_name};
use crate::frontend::python::{
    Folder, Import, Module, Unit, is_special_name, span_of, standard, with_parents,
};
use crate::ir::Operand;
use crate::python::definitions::Constant;
use crate::python::modules::full_name;
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{DICT_SET, INSTANCE_DICT};

impl Builder<'_, '_> {
    pub fn import(&mut self, stmt: &'static Stmt, it: &'static ast::StmtImport) {
        for alias in &it.names {
            let (name, import) = Import::of_module(alias);
            let [path, bound] = [Import { module: &alias.name, ..import }, import]
                .map(|it| full_name(self.code.home, it).unwrap_or_default());
            let is_loaded = self.load_path(stmt, &path).is_some();
            match self.program.find(&bound) {
                Some(_) if is_loaded && self.named_item(name).is_some() => {}
                Some(module) if is_loaded => {
                    let value = self.module_value(module);
                    self.write(name, value);
                }
                _ => {
                    let value = self.missing_module(import.module);
                    self.write(name, value);
                }
            }
        }
    }

    pub fn import_from(&mut self, stmt: &'static Stmt, it: &'static ast::StmtImportFrom) {
        let is_library_part = self.code.is_library() && it.level > 0;
        let path = full_name(self.code.home, Import::of_member(it, ""));
        let Some(path) = path.filter(|_| !is_library_part) else {
            if !is_library_part {
                let package = self.string(self.code.unit().map_or("", |unit| unit.package()));
                self.call_helper("_fail_relative_import", &[package]);
            }
            return self.import_library_parts(it);
        };
        let module = self.load_path(stmt, &path);
        for alias in &it.names {
            match (alias.name.as_str(), module) {
                ("*", _) => self.import_all(module, &path),
                (member, Some(module)) => self.import_member(module, member, bound_name(alias)),
                (member, None) => {
                    let (module, member) = (self.missing_module(&path), self.string(member));
                    let value = self.call_helper("_import_from", &[module, member]);
                    self.write(bound_name(alias), value);
                }
            }
        }
    }

    fn import_library_parts(&mut self, it: &'static ast::StmtImportFrom) {
        let (Some(lazy), from) = (self.code.lazy_module(), Import::of_member(it, "")) else {
            return;
        };
        for alias in &it.names {
            if let Some(item @ Item::Variable(..)) =
                lazy.imported(it.level, from.module, &alias.name)
            {
                let value = self.item_value(item);
                self.write(bound_name(alias), value);
            }
        }
    }

    fn import_member(&mut self, module: Module, member: &'static str, name: &'static str) {
        let is_open = self.program.is_open(module);
        let inner = self.program.find(&format!("{}.{member}", module.name()));
        if let (false, Some(inner)) = (is_open, inner)
            && matches!(self.program.member(module, member), Some(Item::Module(_)))
        {
            self.load(inner);
        }
        if self.named_item(name).is_some() {
            return;
        }
        let found = self.find_in_module(module, member);
        let value = self.or_else(found, |this| match inner.filter(|_| is_open) {
            Some(inner) => this.load(inner),
            None => {
                let [module, member, file] =
                    [this.string(module.name()), this.string(member), this.origin(module)];
                this.call_helper("_fail_member", &[module, member, file])
            }
        });
        self.write(name, value);
    }

    fn import_all(&mut self, module: Option<Module>, path: &str) {
        let names = module.and_then(|it| self.program.exports(it));
        let (Some(module), Some(names)) = (module, names) else {
            let value = match module {
                Some(module) => self.module_value(module),
                None => self.missing_module(path),
            };
            if module.is_some() || self.is_module_open() {
                let namespace = self.global_namespace();
                self.call_helper("_import_all", &[value, namespace]);
            }
            return;
        };
        for name in names {
            if self.program.is_open(module) || self.program.member(module, name).is_some() {
                self.import_member(module, name, name);
            } else {
                let found = self.find_in_module(module, name);
                self.if_present(found, |this, value| this.write(name, value));
            }
        }
    }

    /// Runs the packages on the way to a module, and then the module, if there is one.
    fn load_path(&mut self, stmt: &'static Stmt, path: &str) -> Option<Module> {
        if self.code.home.is_standard()
            && !matches!(self.code.text, Text::TopLevel)
            && standard::is_optional(path)
        {
            self.missing_module(path);
            return None;
        }

        let mut loaded = None;
        for name in with_parents(path) {
            let Some(module) = self.program.find(name) else {
                self.report_missing(stmt, name);
                self.missing_module(name);
                return None;
            };
            let value = self.load(module);
            if let Some(parent) =
                loaded.filter(|&it| module.name() != name && self.program.is_open(it))
            {
                self.program.open_module(module);
                self.adopt(parent, name, value);
            }
            loaded = Some(module);
        }
        loaded
    }

    fn report_missing(&mut self, stmt: &'static Stmt, name: &str) {
        // With `sys.modules` in its hands, the program may supply the module itself.
        let may_supply =
            || self.program.open.all_modules && self.program.finder.may_invent_modules();
        if !self.is_certain || may_supply() {
            return;
        }
        let folders = self.program.finder.folders_for(name).unwrap_or_default();
        let places = folders.iter().filter_map(|folder| match folder {
            Folder::Disk(path) => Some(path.display().to_string()),
            Folder::Standard(_) if !name.contains('.') => None,
            Folder::Library(_) | Folder::Standard(_) => Some("the compiler's library".into()),
        });
        let hint = match places.collect::<Vec<_>>().join(", ") {
            places if places.is_empty() => "what would hold it is not a package".into(),
            places => format!("looked in {places}"),
        };
        self.fail(Diagnostic::new(span_of(stmt), format!("no module named `{name}`")).hint(hint));
    }

    /// What `sys.modules` has under a name that no file has. As a rule, that raises.
    fn missing_module(&mut self, name: &str) -> Operand {
        let name = self.string(name);
        self.call_helper("_import_missing", &[name])
    }

    /// Gives the module's object, if it is open.
    fn load(&mut self, module: Module) -> Operand {
        match module {
            Module::Lazy(_) if !self.program.is_open(module) => return NONE,
            Module::Ordinary(unit) if unit.is_main() => self.program.open_module(module),
            _ => self.program.module(module).is_certain |= self.is_certain,
        }
        let loader = Constant::Function(self.program.loader(module));
        let loader = self.constant(loader);
        self.call_with(loader, &[])
    }

    pub fn module_value(&mut self, module: Module) -> Operand {
        self.program.open_module(module);
        let is_certain = std::mem::take(&mut self.is_certain);
        let value = self.load(module);
        self.is_certain = is_certain;
        value
    }

    /// `module.name`, or `ABSENT`.
    pub fn find_in_module(&mut self, module: Module, name: &'static str) -> Operand {
        if self.program.is_open(module) {
            let (value, name) = (self.module_value(module), self.program.name(name));
            return self.emit(Op::FindAttribute(name), &[value]);
        } else if let Some(item) = self.program.member(module, name) {
            return self.item_value(item);
        }
        let (own, is_bound) = match module {
            Module::Lazy(lazy) if lazy.name() == "builtins" => (self.fixed_builtin(name), false),
            Module::Lazy(_) => (ABSENT, false),
            Module::Ordinary(unit) => (
                self.peek_variable_of(unit, name),
                self.program.scope(unit).bound.contains_key(name),
            ),
        };
        if is_special_name(name) && !is_bound && !MODULE_ATTRIBUTES.contains(&name) {
            self.program.open_module(module);
        }
        self.or_else(own, |this| this.module_attribute(module, name))
    }

    fn adopt(&mut self, parent: Module, name: &str, module: Operand) {
        let (namespace, key) =
            (self.namespace_of(parent), self.string(name.rsplit('.').next().unwrap_or(name)));
        self.primitive(&DICT_SET, &[namespace, key, module]);
    }

    pub fn module_body(&mut self) {
        let Some(unit) = self.code.unit() else { return };
        if !self.is_module_open() {
            self.declare_copies();
        } else if unit.is_main() {
            self.new_module(self.code.home);
        }
        if unit.is_main() && self.program.open.all_modules {
            self.offer_modules();
        }
        if self.top_level.has_annotations && self.keeps_annotations() {
            let annotations = self.emit(Op::Dict, &[]);
            self.write("__annotations__", annotations);
        }
        self.statements(unit.body);
    }

    /// Tells the library how to load each module that may be asked for by a computed name.
    fn offer_modules(&mut self) {
        let imported = self.program.open.imported.clone();
        let unseen = self.program.finder.unseen(&imported);
        self.program.wanted.imported.extend(unseen.compiled);
        for name in imported {
            let Some(module) = self.program.find(name) else { continue };
            let loader = Constant::Function(self.program.loader(module));
            for name in module.aliases().chain([name]) {
                let arguments = [self.string(name), self.constant(loader), self.origin(module)];
                self.call_helper("_offer_module", &arguments);
            }
        }
        let line = |unit: &&Unit| format!("{}\0{}\0", unit.name, unit.path());
        if !unseen.evaluated.is_empty() {
            let listing = self.string(&unseen.evaluated.iter().map(line).collect::<String>());
            self.call_helper("_offer_sources", &[listing]);
        }
        self.program.carried_sources = [unseen.evaluated, unseen.copied].concat();
    }

    /// Its file, or `None`.
    fn origin(&mut self, module: Module) -> Operand {
        Some(self.module_attribute(module, "__file__")).filter(|&it| it != ABSENT).unwrap_or(NONE)
    }

    /// Makes the object of an open module, and enters it in `sys.modules`.
    fn new_module(&mut self, module: Module) {
        let name = self.string(module.name());
        let object = self.call_helper("_new_module", &[name]);
        for alias in module.aliases() {
            let alias = self.string(alias);
            self.call_helper("_alias_module", &[alias, object]);
        }
        let namespace = self.primitive(&INSTANCE_DICT, &[object]);
        for name in MODULE_ATTRIBUTES {
            let (key, value) = (self.string(name), self.module_attribute(module, name));
            self.if_present(value, |this, value| {
                _ = this.primitive(&DICT_SET, &[namespace, key, value])
            });
        }
        let global = self.program.module(module).namespace;
        self.emit(Op::WriteGlobal(global), &[namespace]);
    }

    fn run_module(&mut self, module: Module) {
        let text =
            if let Module::Lazy(lazy) = module { Text::Members(lazy) } else { Text::TopLevel };
        if module.name() != "__main__" {
            let body = Constant::Function(self.program.add_code("<module>", "", text, module));
            let body = self.constant(body);
            self.call_with(body, &[]);
        }
    }

    pub fn loader_body(&mut self, module: Module) -> Operand {
        if !self.program.is_open(module) {
            self.load_closed(module);
            return NONE;
        }
        let name = self.string(module.name());
        let known = self.call_helper("_loaded_module", &[name]);
        self.unless(known, minipython_rt::abi::python::layout::OMITTED, |this| {
            this.new_module(module);
            this.protected(
                |this| this.run_module(module),
                |_| {},
                |this, exception| {
                    this.call_helper("_drop_module", &[name]);
                    this.raise(exception);
                },
            );
            let object = this.call_helper("_import_missing", &[name]);
            let parent = module.name().rsplit_once('.').and_then(|it| this.program.find(it.0));
            if let Some(parent) = parent.filter(|&it| this.program.is_open(it)) {
                this.adopt(parent, module.name(), object);
            }
            object
        })
    }

    /// Its functions and classes are made once, so after a failure it only fails again.
    fn load_closed(&mut self, module: Module) {
        let global = self.program.module(module).status;
        let status = self.emit(Op::ReadGlobal(global), &[]);
        let status = self.or_else(status, |this| {
            this.emit(Op::WriteGlobal(global), &[NONE]);
            this.protected(
                |this| this.run_module(module),
                |_| {},
                |this, exception| {
                    this.emit(Op::WriteGlobal(global), &[exception]);
                    this.raise(exception);
                },
            );
            NONE
        });
        let [end] = self.blocks();
        self.leave_if_is(status, NONE, end);
        self.raise(status);
        self.block = end;
    }

    /// An open lazy module gets only the members that something may look for.
    pub fn members_body(&mut self, lazy: &'static LazyModule) {
        let (namespace, is_builtins) = (self.global_namespace(), lazy.name() == "builtins");
        if lazy.name() == "sys" {
            self.call_helper("_watch_excepthook", &[namespace]);
        }
        let constants =
            ["Ellipsis", "NotImplemented", "__debug__"].into_iter().filter(|_| is_builtins);
        let mut names = lazy.public_names();
        // Computing a variable may import a module that wants the rest.
        names.sort_by_key(|name| matches!(lazy.public(name), Some(Item::Variable(..))));
        for name in constants.chain(names) {
            let ([next], id) = (self.blocks(), self.program.name(name));
            let is_wanted = self.emit(Op::IsWanted(id), &[]);
            self.leave_unless(is_wanted, next);
            let value = match lazy.public(name) {
                Some(item) => self.item_value(item),
                None => self.fixed_builtin(name),
            };
            let key = self.string(name);
            self.primitive(&DICT_SET, &[namespace, key, value]);
            self.fall_into(next);
        }
    }
}
