//! Finding and reading the modules that a program imports.

use super::library::{self, FILES, LazyModule};
use super::mentions::Mentions;
use super::{Body, parse, standard};
use crate::frontend::{Diagnostic, Source};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs};

/// CPython has these built in, so no file can take their place.
const BUILT_IN: [&str; 4] = ["builtins", "itertools", "sys", "time"];

/// The library's modules that go by another name.
const ALIASES: [(&str, &str); 3] = [
    ("collections.abc", "_collections_abc"),
    ("os.path", "posixpath"),
    ("xml.parsers.expat", "pyexpat"),
];

/// An error, and the file that it is in.
#[derive(Clone)]
pub struct Fault {
    pub source: &'static Source,
    pub diagnostic: Diagnostic,
}

#[derive(Clone, Copy)]
pub enum Module {
    Lazy(&'static LazyModule),
    Ordinary(&'static Unit),
}

/// A module that runs when it is imported.
pub struct Unit {
    pub name: &'static str,
    pub source: &'static Source,
    pub body: Body,
    /// A namespace package has none.
    pub file: Option<PathBuf>,
    origin: Origin,
    /// Where its own modules are, if it is a package.
    pub folders: Option<Vec<Folder>>,
    mentions: OnceLock<Mentions>,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    User,
    Library,
    Standard,
}

#[derive(Clone)]
pub enum Folder {
    Disk(PathBuf),
    /// A path within the library.
    Library(PathBuf),
    /// A path within CPython's library.
    Standard(PathBuf),
}

/// The file that is compiled.
#[derive(Clone, Copy)]
pub struct Script {
    pub source: &'static Source,
    pub body: Body,
    /// The modules and packages to compile although no statement imports them.
    pub includes: &'static [String],
}

pub struct Finder {
    pub main: &'static Unit,
    pub includes: &'static [String],
    roots: Vec<Folder>,
    found: FxHashMap<String, Option<Module>>,
}

impl Module {
    pub fn name(self) -> &'static str {
        match self {
            Self::Lazy(module) => module.name(),
            Self::Ordinary(unit) => unit.name,
        }
    }

    /// The other names by which it is imported.
    pub fn aliases(self) -> impl Iterator<Item = &'static str> {
        let own = ALIASES.into_iter().filter(move |it| it.1 == self.name() && self.is_shipped());
        own.map(|(alias, _)| alias)
    }

    /// Whether it comes with the compiler.
    pub fn is_shipped(self) -> bool {
        !matches!(self, Self::Ordinary(unit) if unit.origin == Origin::User)
    }

    /// Whether it is CPython's own.
    pub fn is_standard(self) -> bool {
        matches!(self, Self::Ordinary(unit) if unit.origin == Origin::Standard)
    }
}

impl Unit {
    pub fn is_main(&self) -> bool {
        self.name == "__main__"
    }

    pub fn mentions(&self) -> &Mentions {
        self.mentions.get_or_init(|| Mentions::of(self.body))
    }

    pub fn path(&self) -> Cow<'_, str> {
        self.file.as_ref().map_or(self.name.into(), |path| path.to_string_lossy())
    }

    /// From the folder in which its import is looked for.
    pub fn short_path(&self) -> String {
        let (path, depth) = (self.path(), self.name.matches('.').count());
        let start = path.rmatch_indices('/').nth(depth + usize::from(self.folders.is_some()));
        path[start.map_or(0, |(slash, _)| slash + 1)..].into()
    }

    /// The package that its relative imports start from.
    pub fn package(&self) -> &'static str {
        match self.folders {
            Some(_) => self.name,
            None => self.name.rsplit_once('.').map_or("", |(parent, _)| parent),
        }
    }

    /// The full name of the module after `from`, unless its dots lead out of every package.
    pub fn absolute(&self, level: u32, name: &str) -> Option<String> {
        if level == 0 {
            let stand_in = standard::stand_in(self.name, name);
            return Some(
                stand_in.filter(|_| self.origin == Origin::Standard).unwrap_or(name).into(),
            );
        }
        let mut base = Some(self.package()).filter(|it| !it.is_empty())?;
        for _ in 1..level {
            base = base.rsplit_once('.')?.0;
        }
        Some(if name.is_empty() { base.into() } else { format!("{base}.{name}") })
    }
}

impl Folder {
    pub fn path(&self) -> &Path {
        let (Self::Disk(path) | Self::Library(path) | Self::Standard(path)) = self;
        path
    }

    /// The names in it, if it is on the disk.
    pub(super) fn entries(&self) -> Vec<String> {
        let Self::Disk(path) = self else { return Vec::new() };
        let entries = path.read_dir().into_iter().flatten().flatten();
        entries.filter_map(|entry| entry.file_name().into_string().ok()).collect()
    }

    fn join(&self, name: &str) -> Self {
        let inside = |path: &Path| format!("{}/{name}", path.display()).into();
        match self {
            Self::Disk(path) => Self::Disk(path.join(name)),
            Self::Library(path) => Self::Library(inside(path)),
            Self::Standard(path) => Self::Standard(inside(path)),
        }
    }

    fn read(&self, file: &str) -> Option<(Self, Vec<u8>)> {
        let place = self.join(file);
        let bytes = match &place {
            Self::Disk(path) => fs::read(path).ok()?,
            Self::Library(path) => FILES.get(path.to_str()?)?.as_bytes().into(),
            Self::Standard(path) => standard::read(path.to_str()?.split_once('/')?.1)?,
        };
        Some((place, bytes))
    }
}

fn site_packages() -> Vec<PathBuf> {
    let versions = env::var_os("VIRTUAL_ENV").map(|root| Path::new(&root).join("lib").read_dir());
    let versions = versions.into_iter().flatten().flatten().flatten();
    let mut folders: Vec<_> = versions.map(|it| it.path().join("site-packages")).collect();
    folders.sort();
    folders
}

impl Finder {
    pub fn new(Script { source, body, includes }: Script) -> Self {
        let file = std::path::absolute(&source.name).unwrap_or_default();
        let beside = file.canonicalize().ok().and_then(|it| it.parent().map(PathBuf::from));
        let listed = env::var_os("PYTHONPATH").filter(|it| !it.is_empty());
        let own = beside.into_iter().chain(listed.iter().flat_map(env::split_paths));
        let on_disk =
            |path: PathBuf| Folder::Disk(std::path::absolute(path.join(".")).unwrap_or(path));
        let mut roots: Vec<_> = own.map(on_disk).collect();
        roots.extend([Folder::Library("pure".into()), Folder::Standard("standard".into())]);
        roots.extend(site_packages().into_iter().map(on_disk));
        let (file, origin) = (Some(file), Origin::User);
        let (name, mentions) = ("__main__", OnceLock::new());
        let main = Unit { name, source, body, file, origin, folders: None, mentions };
        Self { main: Box::leak(Box::new(main)), includes, roots, found: FxHashMap::default() }
    }

    pub fn find(&mut self, name: &str) -> Result<Option<Module>, Fault> {
        if !self.found.contains_key(name) {
            let module = self.search(name)?;
            self.found.insert(name.into(), module);
        }
        Ok(self.found[name])
    }

    /// Whether one of the user's modules that have been read may supply a module that no file has.
    pub fn may_invent_modules(&self) -> bool {
        let own = self.found.values().flatten().filter(|module| !module.is_shipped());
        let units =
            own.filter_map(|it| if let Module::Ordinary(unit) = it { Some(*unit) } else { None });
        units.chain([self.main]).any(|unit| unit.mentions().has_any(&["modules", "meta_path"]))
    }

    /// Where a module of this name would be.
    pub fn folders_for(&mut self, name: &str) -> Result<Vec<Folder>, Fault> {
        let Some((parent, _)) = name.rsplit_once('.') else { return Ok(self.roots.clone()) };
        Ok(match self.find(parent)? {
            Some(Module::Ordinary(package)) => package.folders.clone().unwrap_or_default(),
            Some(Module::Lazy(_)) if standard::adds_to(parent) => {
                vec![Folder::Standard(format!("standard/{parent}").into())]
            }
            _ => Vec::new(),
        })
    }

    fn search(&mut self, name: &str) -> Result<Option<Module>, Fault> {
        let lazy = library::importable(name).map(Module::Lazy);
        if name == "__main__" {
            return Ok(Some(Module::Ordinary(self.main)));
        } else if BUILT_IN.contains(&name) {
            return Ok(lazy);
        } else if let Some((_, other)) = ALIASES.iter().find(|(alias, _)| *alias == name) {
            return self.find(other);
        }
        let last = name.rsplit('.').next().unwrap_or(name);
        if last.is_empty() {
            return Ok(None);
        }
        let mut portions = Vec::new();
        for folder in self.folders_for(name)? {
            let inner = folder.join(last);
            if matches!(folder, Folder::Library(_)) && lazy.is_some() {
                return Ok(lazy);
            } else if let Some((path, bytes)) = inner.read("__init__.py") {
                return load(name, Some(path), &bytes, Some(vec![inner]));
            } else if let Some((path, bytes)) = folder.read(&format!("{last}.py")) {
                return load(name, Some(path), &bytes, None);
            } else if matches!(&inner, Folder::Disk(path) if path.is_dir()) {
                portions.push(inner);
            }
        }
        if portions.is_empty() { Ok(None) } else { load(name, None, &[], Some(portions)) }
    }
}

fn load(
    name: &str,
    file: Option<Folder>,
    bytes: &[u8],
    folders: Option<Vec<Folder>>,
) -> Result<Option<Module>, Fault> {
    let origin = match file {
        Some(Folder::Library(_)) => Origin::Library,
        Some(Folder::Standard(_)) => Origin::Standard,
        Some(Folder::Disk(_)) | None => Origin::User,
    };
    let file = file.map(|it| it.path().to_owned());
    let shown = file.as_ref().map_or(name.into(), |path| path.to_string_lossy());
    let unreadable = |cause| {
        let fault = Diagnostic::new((0..0).into(), format!("cannot read this module: {cause}"));
        Source::faulty(&shown, fault)
    };
    let source =
        &*Box::leak(Box::new(Source::decode_python(&shown, bytes).unwrap_or_else(unreadable)));
    let body = parse(source).map_err(|diagnostic| Fault { source, diagnostic })?;
    let (name, mentions) = (String::from(name).leak(), OnceLock::new());
    let unit = Unit { name, source, body, file, origin, folders, mentions };
    Ok(Some(Module::Ordinary(Box::leak(Box::new(unit)))))
}
