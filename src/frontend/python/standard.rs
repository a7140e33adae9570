//! CPython's own pure-Python modules, which come from a dependency. `build.rs` packs them, and
//! `library/standard.txt` lists those that programs may import.

use super::library::FILES;
use super::mentions::Mentions;
use std::ops::Range;

static PACKED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/standard.bin"));
static INDEX: &[(&str, Range<usize>)] = include!(concat!(env!("OUT_DIR"), "/standard.rs"));

/// A standard module's function imports one of these only to test it or to give it a command line.
const TOOLS: [&str; 7] = ["argparse", "doctest", "getopt", "optparse", "pdb", "pydoc", "unittest"];

/// Big modules that `unittest` imports for a feature, which a program must name to use.
const ON_DEMAND: [(&str, &str); 3] = [
    ("IsolatedAsyncioTestCase", "unittest.async_case"),
    ("assertLogs", "unittest._log"),
    ("assertNoLogs", "unittest._log"),
];

/// An importer, a big module of which it uses one function, and the small one that it gets instead.
const STAND_INS: [(&str, &str, &str); 1] = [("argparse", "shutil", "_terminal")];

fn unpack(path: &str) -> Option<Vec<u8>> {
    let (_, place) = INDEX.iter().find(|(name, _)| *name == path)?;
    miniz_oxide::inflate::decompress_to_vec(&PACKED[place.clone()]).ok()
}

/// The text of a file, if the list has its module or a package around it.
pub(super) fn read(path: &str) -> Option<Vec<u8>> {
    let module = path.strip_suffix(".py")?;
    let covers = |listed: &str| {
        let rest = module.strip_prefix(&listed.replace('.', "/"));
        let is_inside = listed.match_indices('.').any(|(end, _)| {
            module.strip_suffix("/__init__") == Some(&listed[..end].replace('.', "/"))
        });
        is_inside || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    };
    let mut listed = FILES["standard.txt"].lines().filter(|line| !line.starts_with('#'));
    listed.any(covers).then(|| unpack(path))?
}

/// Whether the list has a module inside one of ours.
pub(super) fn adds_to(package: &str) -> bool {
    FILES["standard.txt"].lines().any(|line| line.split_once('.').is_some_and(|it| it.0 == package))
}

/// Whether an import of it in a standard function is no reason to compile it.
pub fn is_optional(module: &str) -> bool {
    TOOLS.contains(&module) || ON_DEMAND.iter().any(|&(_, optional)| optional == module)
}

pub(super) fn stand_in(importer: &str, module: &str) -> Option<&'static str> {
    STAND_INS.into_iter().find(|it| (it.0, it.1) == (importer, module)).map(|it| it.2)
}

pub(super) fn wanted_by(mentions: &Mentions) -> impl Iterator<Item = &'static str> {
    ON_DEMAND.into_iter().filter(|(name, _)| mentions.has_any(&[name])).map(|(_, module)| module)
}

/// The terms on which the modules are shared.
pub fn licence() -> Vec<u8> {
    unpack("PSF-LICENSE").unwrap_or_default()
}
