//! The library's modules, parsed when first needed. `library/__init__.py` gives their rules.

use super::ast::{self, Expr, Stmt};
use super::{Body, parse_text, unsupported};
use crate::frontend::Diagnostic;
use include_dir::{Dir, include_dir};
use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/library");

static MODULES: LazyLock<Vec<Module>> = LazyLock::new(|| {
    let module = |file: &'static include_dir::File| {
        let (package, name) = file.path().to_str()?.strip_suffix(".py")?.split_once('/')?;
        Some(Module { package, name, text: file.contents_utf8()?, definitions: OnceLock::new() })
    };
    FILES.dirs().flat_map(Dir::files).filter_map(module).collect()
});

/// Classes that the library defines, and that Python gives no builtin name.
const UNNAMED_CLASSES: [&str; 7] =
    ["NoneType", "function", "method", "generator", "iterator", "NotImplementedType", "ellipsis"];

const BUILTINS: &str = "builtins";
const STDLIB: &str = "stdlib";

pub struct Module {
    package: &'static str,
    pub name: &'static str,
    text: &'static str,
    definitions: OnceLock<BTreeMap<&'static str, &'static Stmt>>,
}

/// What a name in the library stands for.
#[derive(Clone, Copy)]
pub enum Item {
    Module(&'static Module),
    Function(&'static Module, &'static ast::StmtFunctionDef),
    Class(&'static Module, &'static ast::StmtClassDef),
    Variable(&'static Module, &'static Expr),
    /// `_runtime`, and a name in it.
    Runtime,
    Primitive(&'static str),
    /// Anything from `typing` or `__future__`, which only annotations may use.
    Typing,
}

impl Item {
    /// Tells it from every other.
    pub fn key(self) -> usize {
        match self {
            Self::Module(module) => std::ptr::from_ref(module).addr(),
            Self::Function(_, definition) => std::ptr::from_ref(definition).addr(),
            Self::Class(_, definition) => std::ptr::from_ref(definition).addr(),
            Self::Variable(_, value) => std::ptr::from_ref(value).addr(),
            Self::Primitive(name) => name.as_ptr().addr(),
            Self::Runtime => 0,
            Self::Typing => 1,
        }
    }
}

impl PartialEq for Item {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

/// A name in the library's source, as programs know it.
pub fn public_name(name: &str) -> &str {
    name.strip_suffix('_').filter(|rest| !rest.ends_with('_')).unwrap_or(name)
}

fn module(package: &str, name: &str) -> Option<&'static Module> {
    MODULES.iter().find(|module| module.package == package && module.name == name)
}

impl Module {
    pub fn is_private(&self) -> bool {
        self.package == BUILTINS || self.name.starts_with('_')
    }

    fn definitions(&self) -> &BTreeMap<&'static str, &'static Stmt> {
        self.definitions.get_or_init(|| {
            let body: Body = parse_text(self.text).expect("the library is valid Python");
            body.iter()
                .flat_map(|stmt| names_of(stmt).into_iter().map(move |name| (name, stmt)))
                .collect()
        })
    }

    /// As the module's own code sees it.
    pub fn own(&'static self, name: &str) -> Option<Item> {
        match *self.definitions().get(name)? {
            Stmt::FunctionDef(function) => Some(Item::Function(self, function)),
            Stmt::ClassDef(class) => Some(Item::Class(self, class)),
            Stmt::Assign(assignment) => Some(Item::Variable(self, &assignment.value)),
            Stmt::AnnAssign(assignment) => Some(Item::Variable(self, assignment.value.as_ref()?)),
            Stmt::ImportFrom(import) => {
                let original =
                    import.names.iter().find(|alias| bound_name(alias) == name)?.name.as_str();
                let path: Vec<_> = import.module.iter().flat_map(|it| it.split('.')).collect();
                match (import.level, &path[..]) {
                    (0, _) => Some(Item::Typing),
                    (1, []) => module(self.package, original).map(Item::Module),
                    (1, [from]) => module(self.package, from)?.own(original),
                    (2, []) if original == "_runtime" => Some(Item::Runtime),
                    (2, [package]) => module(package, original).map(Item::Module),
                    (2, [package, from]) => module(package, from)?.own(original),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// As a program sees it.
    pub fn public(&'static self, name: &str) -> Option<Item> {
        let is_offered = |name: &&str| match self.definitions().get(name) {
            Some(Stmt::ImportFrom(import)) => import
                .names
                .iter()
                .any(|it| it.asname.as_deref() == Some(name) && it.name.as_str() == *name),
            other => other.is_some(),
        };
        let is_hidden = match name.starts_with('_') {
            true => !super::is_special_name(name),
            // Only `operator` has names such as `or_` in CPython too.
            false => name.ends_with('_') && self.name != "operator",
        };
        let spelling =
            [&format!("{name}_"), name].into_iter().find(is_offered).map(String::from)?;
        self.own(&spelling).filter(|_| !is_hidden)
    }

    pub fn member(&'static self, name: &ast::Identifier) -> Result<Item, Diagnostic> {
        self.public(name).ok_or_else(|| unsupported(name, format_args!("`{}.{name}`", self.name)))
    }
}

fn bound_name(alias: &ast::Alias) -> &str {
    alias.asname.as_ref().unwrap_or(&alias.name)
}

fn names_of(stmt: &'static Stmt) -> Vec<&'static str> {
    let named = |target: &'static Expr| Some(target.as_name_expr()?.id.as_str());
    match stmt {
        Stmt::FunctionDef(function) => vec![&function.name],
        Stmt::ClassDef(class) => vec![&class.name],
        Stmt::Assign(assignment) => assignment.targets.iter().filter_map(named).collect(),
        Stmt::AnnAssign(assignment) => named(&assignment.target).into_iter().collect(),
        Stmt::ImportFrom(import) => import.names.iter().map(bound_name).collect(),
        _ => Vec::new(),
    }
}

fn builtin_modules() -> impl Iterator<Item = &'static Module> {
    MODULES.iter().filter(|module| module.package == BUILTINS)
}

/// A builtin, even one that has no name in programs.
pub fn any_builtin(name: &str) -> Option<Item> {
    let name = format!("{name}_");
    // Looking at the text first saves parsing the modules that cannot have it.
    let mut candidates = builtin_modules().filter(|it| it.text.contains(&name));
    candidates.find_map(|module| module.own(&name))
}

pub fn builtin(name: &str) -> Option<Item> {
    any_builtin(name).filter(|_| !UNNAMED_CLASSES.contains(&name) && !name.starts_with('_'))
}

/// The words of a `_lacks` string.
pub fn lacking(value: &'static Expr) -> impl Iterator<Item = &'static str> {
    value
        .as_string_literal_expr()
        .into_iter()
        .flat_map(|text| text.value.to_str().split_whitespace())
}

pub fn is_missing_builtin(name: &str) -> bool {
    let lists = builtin_modules().filter_map(|it| it.own("_lacks"));
    lists
        .into_iter()
        .any(|list| matches!(list, Item::Variable(_, names) if lacking(names).any(|it| it == name)))
}

fn importable(name: &ast::Identifier) -> Result<Item, Diagnostic> {
    match module(STDLIB, name).filter(|module| !module.is_private()) {
        Some(module) => Ok(Item::Module(module)),
        None if matches!(name.as_str(), "typing" | "__future__") => Ok(Item::Typing),
        None => Err(unsupported(name, format_args!("the module `{name}`"))),
    }
}

/// The names that a program's `import` statement binds.
pub fn imported_by(stmt: &'static Stmt) -> Result<Vec<(&'static str, Item)>, Diagnostic> {
    let import = match stmt {
        Stmt::Import(import) => {
            let bind = |alias| Ok((bound_name(alias), importable(&alias.name)?));
            return import.names.iter().map(bind).collect();
        }
        Stmt::ImportFrom(import) => import,
        _ => return Ok(Vec::new()),
    };
    let from = import.module.as_ref().filter(|_| import.level == 0);
    let from = importable(from.ok_or_else(|| unsupported(stmt, "a relative import"))?)?;
    let is_star = import.names.iter().any(|alias| alias.name.as_str() == "*");
    match from {
        Item::Module(module) if is_star => {
            let names = module.definitions().keys().flat_map(|&name| [name, public_name(name)]);
            let offered = names
                .filter(|name| !name.starts_with('_'))
                .filter_map(|name| Some((name, module.public(name)?)));
            // A name that the module lacks is refused where it is used, as one from `typing` is.
            let lacks = match module.own("_lacks") {
                Some(Item::Variable(_, names)) => lacking(names).collect(),
                _ => Vec::new(),
            };
            Ok(offered.chain(lacks.into_iter().map(|name| (name, Item::Typing))).collect())
        }
        Item::Module(module) => import
            .names
            .iter()
            .map(|alias| Ok((bound_name(alias), module.member(&alias.name)?)))
            .collect(),
        _ if is_star => Ok(TYPING_NAMES.split(' ').map(|name| (name, from)).collect()),
        _ => Ok(import.names.iter().map(|alias| (bound_name(alias), from)).collect()),
    }
}

/// The names of `typing` that are of use outside annotations.
const TYPING_NAMES: &str = "Any Callable Counter DefaultDict Deque Dict FrozenSet Generator Generic \
    Iterable Iterator List Mapping NamedTuple NewType Optional OrderedDict Protocol Sequence Set \
    TYPE_CHECKING Tuple Type TypeVar TypedDict Union cast final overload";
