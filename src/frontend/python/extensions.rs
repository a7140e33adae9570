//! Refuses a program that cannot start without a C extension.

use super::{Fault, Finder, Module, Scope, Unit, imports, span_of};
use crate::frontend::Diagnostic;
use rustc_hash::FxHashSet;

impl Finder {
    /// It reads every module that the program needs in order to start.
    pub fn check_extensions(&mut self) -> Result<(), Fault> {
        self.check_imports(self.main, &mut Vec::new(), &mut FxHashSet::default())
    }

    fn check_imports(
        &mut self,
        unit: &'static Unit,
        chain: &mut Vec<String>,
        seen: &mut FxHashSet<String>,
    ) -> Result<(), Fault> {
        for stmt in imports::vital(unit) {
            for name in imports::named_by(unit, stmt) {
                if !seen.insert(name.clone()) {
                    continue;
                }
                let line = unit.source.line_of(span_of(stmt));
                chain.push(format!("{}:{line} imports `{name}`", unit.short_path()));
                match self.find(&name) {
                    Ok(Some(module @ Module::Ordinary(inner))) if !module.is_shipped() => {
                        self.check_imports(inner, chain, seen)?;
                    }
                    Ok(None) if self.has_shared_object(&name) && !self.is_variable(&name) => {
                        let message =
                            format!("`{name}` is a C extension, which cannot be compiled");
                        let diagnostic =
                            Diagnostic::new(span_of(stmt), message).hint(chain.join(",\n"));
                        return Err(Fault { source: unit.source, diagnostic });
                    }
                    // Building reports any other fault, if it gets there.
                    _ => {}
                }
                chain.pop();
            }
        }
        Ok(())
    }

    /// Whether its package gives the name a meaning of its own.
    fn is_variable(&mut self, name: &str) -> bool {
        let (parent, last) = name.rsplit_once('.').unwrap_or_default();
        matches!(self.find(parent), Ok(Some(Module::Ordinary(package)))
            if Scope::of_body(None, package.body).bound.get(last) == Some(&None))
    }

    fn has_shared_object(&mut self, name: &str) -> bool {
        let stem = format!("{}.", name.rsplit('.').next().unwrap_or(name));
        let folders = self.folders_for(name).unwrap_or_default();
        let mut files = folders.iter().flat_map(|folder| folder.entries());
        files.any(|file| file.starts_with(&stem) && file.ends_with(".so"))
    }
}
