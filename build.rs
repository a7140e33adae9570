//! Packs CPython's pure-Python modules, which the crate `rustpython-pylib` carries, for
//! `src/frontend/python/standard.rs`. Each file is compressed alone, so that it can be read alone.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

const LICENCE: &str = "PSF-LICENSE";
const COMPRESSION_LEVEL: u8 = 6;

fn files_under(folder: &Path, files: &mut Vec<PathBuf>) {
    for entry in folder.read_dir().expect("the crate has its library") {
        let path = entry.expect("a readable folder").path();
        if path.is_dir() {
            files_under(&path, files);
        } else if path.extension().is_some_and(|it| it == "py") || path.ends_with(LICENCE) {
            files.push(path);
        }
    }
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let (root, mut files) = (Path::new(rustpython_pylib::LIB_PATH), Vec::new());
    files_under(root, &mut files);
    files.sort();
    let (mut packed, mut index) = (Vec::new(), String::new());
    for file in files {
        let name = file.strip_prefix(root).expect("it is inside").to_string_lossy();
        let (start, text) = (packed.len(), fs::read(&file).expect("a readable file"));
        packed.extend(miniz_oxide::deflate::compress_to_vec(&text, COMPRESSION_LEVEL));
        _ = writeln!(index, "({:?}, {start}..{}),", name.replace('\\', "/"), packed.len());
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("standard.bin"), packed).expect("OUT_DIR is writable");
    fs::write(out.join("standard.rs"), format!("&[{index}]")).expect("OUT_DIR is writable");
}
