//! The `from __future__` imports that open a module.

use super::{Body, fault};
use crate::frontend::Diagnostic;
use crate::frontend::python::ast::{Stmt, StmtImportFrom};
use ruff_text_size::{Ranged, TextSize};

const FEATURES: &str = "nested_scopes generators division absolute_import with_statement \
    print_function unicode_literals barry_as_FLUFL generator_stop annotations";

#[derive(Clone, Copy, Default)]
pub struct Futures {
    pub postpones_annotations: bool,
    /// Where the opening imports end.
    end: TextSize,
}

impl Futures {
    pub fn is_too_late(self, stmt: &Stmt) -> bool {
        future_import(stmt).is_some() && stmt.end() > self.end
    }
}

pub fn read(body: Body) -> Result<Futures, Diagnostic> {
    let rest = match body {
        [Stmt::Expr(docstring), rest @ ..] if docstring.value.is_string_literal_expr() => rest,
        _ => body,
    };
    let mut futures = Futures::default();
    for import in rest.iter().map_while(future_import) {
        for name in import.names.iter().map(|alias| &alias.name) {
            if !FEATURES.split(' ').any(|feature| feature == name.as_str()) {
                return Err(fault(name, format_args!("future feature `{name}` is not defined")));
            }
            futures.postpones_annotations |= name.as_str() == "annotations";
        }
        futures.end = import.end();
    }
    Ok(futures)
}

/// Python 3.11 takes no notice of leading dots here.
fn future_import(stmt: &Stmt) -> Option<&StmtImportFrom> {
    stmt.as_import_from_stmt().filter(|import| import.module.as_deref() == Some("__future__"))
}
