//! The files of a program's packages that are not code.

use super::unseen::DEVELOPMENT;
use super::{Finder, Folder, Unit};
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

const NOT_DATA: [&str; 10] = ["py", "pyc", "pyi", "pyx", "pxd", "so", "c", "h", "bak", "orig"];

impl Finder {
    /// Those of the packages among these modules that name `__file__`, or else of all.
    /// Any folder passes for a namespace package, so those bring none.
    pub fn data_files(
        &mut self,
        modules: &BTreeSet<&'static str>,
        of_all: bool,
    ) -> BTreeSet<PathBuf> {
        let units = self.own_units(modules);
        let top = |unit: &&Unit| unit.name.split('.').next();
        let asking = units.iter().filter(|unit| of_all || unit.mentions().has_any(&["__file__"]));
        let asking: BTreeSet<_> = asking.filter_map(top).filter(|&it| it != "__main__").collect();
        let (mut files, mut roots) = (BTreeSet::new(), BTreeSet::new());
        for unit in units.iter().filter(|unit| asking.contains(unit.name) && unit.file.is_some()) {
            let mut folders = unit.folders.iter().flatten().map(Folder::path);
            folders.clone().for_each(|folder| add_data(folder, &mut files));
            roots.extend(folders.next().or(unit.file.as_deref()).and_then(Path::parent));
        }
        for root in roots.into_iter().filter(|_| modules.contains("importlib.metadata")) {
            let entries = Folder::Disk(root.into()).entries();
            for record in entries.iter().filter(|name| name.ends_with(".dist-info")) {
                let parts = ["METADATA", "entry_points.txt"].map(|it| root.join(record).join(it));
                files.extend(parts.into_iter().filter(|path| path.is_file()));
            }
        }
        files
    }
}

/// It follows no link, which might lead out of the package.
fn add_data(folder: &Path, files: &mut BTreeSet<PathBuf>) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let (path, name) = (entry.path(), entry.file_name().to_string_lossy().into_owned());
        let is_aside =
            name.starts_with('.') || name.ends_with('~') || DEVELOPMENT.contains(&&*name);
        let is_code = || NOT_DATA.iter().any(|it| path.extension() == Some(it.as_ref()));
        match entry.file_type() {
            _ if is_aside => {}
            Ok(kind) if kind.is_dir() && !path.join("pyvenv.cfg").exists() => {
                add_data(&path, files)
            }
            Ok(kind) if kind.is_file() && !is_code() => _ = files.insert(path),
            _ => {}
        }
    }
}
