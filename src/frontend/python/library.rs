//! The library's lazy modules, parsed when first needed. `library/__init__.py` gives their rules.

use super::ast::{self, Expr, Stmt};
use super::{Body, Module, is_special_name, parse_text};
use include_dir::{Dir, include_dir};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

static EMBEDDED: Dir = include_dir!("$CARGO_MANIFEST_DIR/library");

/// The text of each file, by its path within the library.
pub(super) static FILES: LazyLock<BTreeMap<String, &'static str>> = LazyLock::new(|| {
    #[cfg(feature = "live-library")]
    if let Some(root) = std::env::var_os("MINIPYTHON_LIBRARY") {
        return files_on_disk(root.as_ref());
    }
    let (mut files, mut folders) = (BTreeMap::new(), vec![&EMBEDDED]);
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        let texts = folder.files().filter_map(|it| it.path().to_str().zip(it.contents_utf8()));
        files.extend(texts.map(|(path, text)| (path.replace('\\', "/"), text)));
    }
    files
});

#[cfg(feature = "live-library")]
fn files_on_disk(root: &std::path::Path) -> BTreeMap<String, &'static str> {
    let (mut files, mut pending) = (BTreeMap::new(), vec![root.to_owned()]);
    while let Some(path) = pending.pop() {
        pending.extend(path.read_dir().into_iter().flatten().flatten().map(|it| it.path()));
        if let (Ok(text), Ok(inner)) = (std::fs::read_to_string(&path), path.strip_prefix(root)) {
            files.insert(inner.to_string_lossy().into_owned(), &*text.leak());
        }
    }
    files
}

static MODULES: LazyLock<Vec<LazyModule>> = LazyLock::new(|| {
    let module = |(path, &text): (&'static String, _)| {
        let (folder, stem) = path.strip_suffix(".py")?.split_once('/')?;
        let definitions = OnceLock::new();
        (folder != "pure").then_some(LazyModule { folder, stem, text, definitions })
    };
    FILES.iter().filter_map(module).collect()
});

pub struct LazyModule {
    folder: &'static str,
    stem: &'static str,
    text: &'static str,
    definitions: OnceLock<BTreeMap<&'static str, &'static Stmt>>,
}

/// What a name always stands for.
#[derive(Clone, Copy)]
pub enum Item {
    Module(Module),
    Function(&'static LazyModule, &'static ast::StmtFunctionDef),
    Class(&'static LazyModule, &'static ast::StmtClassDef),
    Variable(&'static LazyModule, &'static Expr),
    /// `_runtime`, and a name in it.
    Runtime,
    Primitive(&'static str),
}

impl Item {
    /// Tells a definition from every other.
    pub fn key(self) -> usize {
        match self {
            Self::Function(_, definition) => super::key_of(definition),
            Self::Class(_, definition) => super::key_of(definition),
            Self::Variable(_, value) => super::key_of(value),
            Self::Module(_) | Self::Runtime | Self::Primitive(_) => 0,
        }
    }
}

/// A name in the library's source, as programs know it.
pub fn public_name(name: &str) -> &str {
    name.strip_suffix('_').filter(|rest| !rest.ends_with('_')).unwrap_or(name)
}

fn module(folder: &str, stem: &str) -> Option<&'static LazyModule> {
    MODULES.iter().find(|module| (module.folder, module.stem) == (folder, stem))
}

/// The one that programs import by this name.
pub fn importable(name: &str) -> Option<&'static LazyModule> {
    match name {
        "builtins" => module("builtins", "__init__"),
        _ if name.starts_with('_') && name != "__future__" => module("stdlib", &format!("{name}_")),
        _ => module("stdlib", name),
    }
}

fn builtin_modules() -> impl Iterator<Item = &'static LazyModule> {
    MODULES.iter().filter(|module| module.folder == "builtins")
}

impl LazyModule {
    /// As programs know it.
    pub fn name(&self) -> &'static str {
        match self.folder {
            "builtins" => self.folder,
            _ if is_special_name(self.stem) => self.stem,
            _ if let Some(name) = self.stem.strip_suffix('_') => name,
            _ => self.stem.trim_start_matches('_'),
        }
    }

    /// No program can import it, so another module may have its name.
    pub fn is_private(&self) -> bool {
        self.folder == "stdlib" && self.stem.starts_with('_') && !self.stem.ends_with('_')
    }

    fn is_builtins(&self) -> bool {
        (self.folder, self.stem) == ("builtins", "__init__")
    }

    fn definitions(&self) -> &BTreeMap<&'static str, &'static Stmt> {
        self.definitions.get_or_init(|| {
            let body: Body = parse_text(self.text).expect("the library is valid Python");
            let named = |stmt| names_of(stmt).into_iter().map(move |name| (name, stmt));
            body.iter().flat_map(named).collect()
        })
    }

    /// As the module's own code sees it.
    pub fn own(&'static self, name: &str) -> Option<Item> {
        match *self.definitions().get(name)? {
            Stmt::FunctionDef(function) => Some(Item::Function(self, function)),
            Stmt::ClassDef(class) => Some(Item::Class(self, class)),
            Stmt::Assign(assignment) => self.assigned(&assignment.value),
            Stmt::AnnAssign(assignment) => self.assigned(assignment.value.as_ref()?),
            Stmt::ImportFrom(import) => {
                let original = &import.names.iter().find(|it| bound_name(it) == name)?.name;
                let from = import.module.as_ref().map_or("", |it| it.as_str());
                self.imported(import.level, from, original)
            }
            _ => None,
        }
    }

    /// Another name for a function or a class is that very one.
    fn assigned(&'static self, value: &'static Expr) -> Option<Item> {
        let named = value.as_name_expr().and_then(|it| self.own(&it.id).or(any_builtin(&it.id)));
        named
            .filter(|it| matches!(it, Item::Function(..) | Item::Class(..)))
            .or(Some(Item::Variable(self, value)))
    }

    /// What `from` gives, with this many dots before its module.
    pub fn imported(&self, level: u32, from: &str, name: &str) -> Option<Item> {
        let (folder, stem) = match level {
            1 => (self.folder, from),
            2 => from.split_once('.').unwrap_or((from, "")),
            _ => return None,
        };
        match stem {
            "" if name == "_runtime" => Some(Item::Runtime),
            "" => module(folder, name).map(|it| Item::Module(Module::Lazy(it))),
            _ => module(folder, stem)?.own(name),
        }
    }

    /// As a program sees it.
    pub fn public(&'static self, name: &str) -> Option<Item> {
        if self.is_builtins() {
            return builtin(name);
        }
        let is_passed_on = |name: &str| match self.definitions().get(name) {
            Some(Stmt::ImportFrom(import)) => {
                Some(import.names.iter().any(|it| it.asname.as_deref() == Some(name)))
            }
            _ => None,
        };
        let is_offered =
            |name: &&str| is_passed_on(name).unwrap_or(self.definitions().contains_key(name));
        let is_hidden = match name.starts_with('_') {
            true if is_special_name(name) || is_passed_on(name) == Some(true) => false,
            true => !is_offered(&&*format!("{name}_")),
            // Only `operator` has names such as `or_` in CPython too.
            false => name.ends_with('_') && self.stem != "operator" || name == "rt",
        };
        let spelling = [&format!("{name}_"), name].into_iter().find(is_offered)?.to_owned();
        self.own(&spelling).filter(|_| !is_hidden)
    }

    pub fn public_names(&'static self) -> Vec<&'static str> {
        let sources: Vec<_> =
            if self.is_builtins() { builtin_modules().collect() } else { vec![self] };
        let written = sources.into_iter().flat_map(|it| it.definitions().keys().copied());
        let spellings = written.flat_map(|name| [name, public_name(name)]);
        let mut names: Vec<_> = spellings.filter(|name| self.public(name).is_some()).collect();
        names.sort_unstable();
        names.dedup();
        names
    }
}

pub fn bound_name(alias: &ast::Alias) -> &str {
    alias.asname.as_ref().unwrap_or(&alias.name)
}

fn names_of(stmt: &'static Stmt) -> Vec<&'static str> {
    let named = |target: &'static Expr| Some(target.as_name_expr()?.id.as_str());
    match stmt {
        Stmt::FunctionDef(function) => vec![&function.name],
        Stmt::ClassDef(class) => vec![&class.name],
        Stmt::Assign(assignment) => assignment.targets.iter().filter_map(named).collect(),
        Stmt::AnnAssign(assignment) => named(&assignment.target).into_iter().collect(),
        Stmt::ImportFrom(import) if import.level > 0 => {
            import.names.iter().map(bound_name).collect()
        }
        _ => Vec::new(),
    }
}

/// The module that defines each builtin. Looking at the text saves parsing the others.
static HOMES: LazyLock<FxHashMap<&'static str, &'static LazyModule>> = LazyLock::new(|| {
    let defined = |line: &'static str| {
        let keywords = ["def ", "async def ", "class "];
        let rest = keywords.iter().find_map(|it| line.strip_prefix(it)).unwrap_or(line);
        rest.split([' ', '(', ':']).next().filter(|name| name.ends_with('_'))
    };
    let names =
        |it: &'static LazyModule| it.text.lines().filter_map(defined).map(move |name| (name, it));
    builtin_modules().flat_map(names).collect()
});

/// A builtin, even one that has no name in programs.
pub fn any_builtin(name: &str) -> Option<Item> {
    let name = if is_special_name(name) { name.to_owned() } else { format!("{name}_") };
    HOMES.get(name.as_str())?.own(&name)
}

pub fn builtin(name: &str) -> Option<Item> {
    any_builtin(name).filter(|_| !name.starts_with('_') || is_special_name(name))
}
