//! CPython's own pure-Python modules, which come from a dependency. `build.rs` packs them, and
//! `library/standard.txt` lists those that programs may import.

use super::library::FILES;
use std::ops::Range;

static PACKED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/standard.bin"));
static INDEX: &[(&str, Range<usize>)] = include!(concat!(env!("OUT_DIR"), "/standard.rs"));

/// A standard module's function imports one of these only to test it or to give it a command line.
const TOOLS: [&str; 7] = ["argparse", "doctest", "getopt", "optparse", "pdb", "pydoc", "unittest"];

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

pub fn is_tool(module: &str) -> bool {
    TOOLS.contains(&module)
}

/// The terms on which the modules are shared.
pub fn licence() -> Vec<u8> {
    unpack("PSF-LICENSE").unwrap_or_default()
}
