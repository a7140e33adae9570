//! The `import` statements of a module, found without running or building it.

use super::ast::statement_visitor::{StatementVisitor, walk_stmt};
use super::ast::{ExceptHandler, Expr, Stmt};
use super::{Import, Unit};

/// The full names of the modules that a statement may load, parents first.
pub fn named_by(unit: &Unit, stmt: &'static Stmt) -> Vec<String> {
    let deepest: Vec<String> = match stmt {
        Stmt::Import(it) => it.names.iter().map(|alias| alias.name.to_string()).collect(),
        Stmt::ImportFrom(it) => {
            let from = unit.absolute(it.level, Import::of_member(it, "").module);
            let members = |from| it.names.iter().map(move |alias| format!("{from}.{}", alias.name));
            from.into_iter().flat_map(members).collect()
        }
        _ => Vec::new(),
    };
    deepest.iter().flat_map(|name| with_parents(name)).map(String::from).collect()
}

/// The packages on the way to a module, and then the module.
pub fn with_parents(name: &str) -> impl Iterator<Item = &str> {
    name.match_indices('.').map(|(end, _)| &name[..end]).chain([name])
}

/// Those that may run, at any depth.
pub fn possible(unit: &Unit) -> Vec<&'static Stmt> {
    Imports::of(unit, false)
}

/// Those that its top level runs in the usual course, and whose failure would end it.
pub fn vital(unit: &Unit) -> Vec<&'static Stmt> {
    Imports::of(unit, true)
}

struct Imports {
    found: Vec<&'static Stmt>,
    is_main: bool,
    only_vital: bool,
}

impl Imports {
    fn of(unit: &Unit, only_vital: bool) -> Vec<&'static Stmt> {
        let mut imports = Self { found: Vec::new(), is_main: unit.is_main(), only_vital };
        imports.visit_body(unit.body);
        imports.found
    }

    fn never_holds(&self, test: &Expr) -> bool {
        match test {
            Expr::Name(it) => it.id == "TYPE_CHECKING",
            Expr::Attribute(it) => it.attr.as_str() == "TYPE_CHECKING",
            _ => !self.is_main && is_main_guard(test),
        }
    }
}

fn is_main_guard(test: &Expr) -> bool {
    let Some(it) = test.as_compare_expr() else { return false };
    matches!(&it.comparators[..], [Expr::StringLiteral(name)] if name.value == *"__main__")
        && it.ops[0].is_eq()
}

fn goes_on(ExceptHandler::ExceptHandler(clause): &ExceptHandler) -> bool {
    !clause.body.last().is_some_and(Stmt::is_raise_stmt)
}

impl StatementVisitor<'static> for Imports {
    fn visit_stmt(&mut self, stmt: &'static Stmt) {
        match stmt {
            Stmt::Import(_) | Stmt::ImportFrom(_) => self.found.push(stmt),
            Stmt::If(it) if self.never_holds(&it.test) => {
                it.elif_else_clauses.iter().for_each(|clause| self.visit_body(&clause.body));
            }
            _ if !self.only_vital => walk_stmt(self, stmt),
            Stmt::If(it) if is_main_guard(&it.test) => self.visit_body(&it.body),
            // A flag picks out a special case, such as numpy's own build.
            Stmt::If(it)
                if let ([usual], true) = (&it.elif_else_clauses[..], it.test.is_name_expr()) =>
            {
                usual.test.is_none().then(|| self.visit_body(&usual.body));
            }
            Stmt::Try(it) if !it.handlers.iter().any(goes_on) => self.visit_body(&it.body),
            _ => {}
        }
    }
}
