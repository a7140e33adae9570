//! The files that an executable carries: the data of its packages, and modules left as source.

use super::Program;
use crate::frontend::Diagnostic;
use crate::frontend::python::Fault;
use std::fs;

const MOST_BYTES: u64 = 256 << 20;

impl Program<'_> {
    /// Each path and then its contents, each after its size in 32 bits. An empty path ends them.
    pub fn carried_files(&mut self) -> Result<Vec<u8>, Fault> {
        let modules = self.modules.keys().copied().collect();
        let paths = self.finder.data_files(&modules, self.reads_data_files);
        let fault = |message| Fault {
            source: self.finder.main.source,
            diagnostic: Diagnostic::new((0..0).into(), message),
        };
        let sizes = paths.iter().filter_map(|path| Some(path.metadata().ok()?.len()));
        if sizes.sum::<u64>() > MOST_BYTES {
            let limit = MOST_BYTES >> 20;
            return Err(fault(format!("the data files of its packages have over {limit} MiB")));
        }
        let mut archive = Vec::new();
        let mut add = |path: &str, contents: &[u8]| {
            for part in [path.as_bytes(), contents] {
                archive.extend((part.len() as u32).to_le_bytes());
                archive.extend(part);
            }
        };
        for path in paths {
            let unreadable = |cause| fault(format!("cannot read {}: {cause}", path.display()));
            add(&path.to_string_lossy(), &fs::read(&path).map_err(unreadable)?);
        }
        self.carried_sources.iter().for_each(|unit| add(&unit.path(), unit.source.text.as_bytes()));
        archive.extend(0u32.to_le_bytes());
        Ok(archive)
    }
}
