//! Inside `class C`, a name such as `__x` stands for `_C__x`. The tree is rewritten to say so.

use super::ast::name::Name;
use super::ast::visitor::transformer::{self, Transformer};
use super::ast::{self, ExceptHandler, Expr, Identifier, Pattern, Stmt};

pub fn mangled(class: &str, name: &str) -> Option<String> {
    let class = class.trim_start_matches('_');
    let is_private = name.starts_with("__") && !name.ends_with("__") && !name.contains('.');
    (is_private && !class.is_empty()).then(|| format!("_{class}{name}"))
}

pub fn mangle(body: &mut [Stmt]) {
    Within { class: "" }.visit_body(body);
}

struct Within<'c> {
    class: &'c str,
}

impl Within<'_> {
    fn rename(&self, name: &mut Name) {
        if let Some(mangled) = mangled(self.class, name) {
            *name = Name::new(mangled);
        }
    }

    fn rename_all<'n>(&self, names: impl IntoIterator<Item = &'n mut Identifier>) {
        names.into_iter().for_each(|name| self.rename(&mut name.id));
    }
}

impl Transformer for Within<'_> {
    fn visit_stmt(&self, stmt: &mut Stmt) {
        match stmt {
            Stmt::ClassDef(class) => {
                class.decorator_list.iter_mut().for_each(|it| self.visit_decorator(it));
                class.arguments.iter_mut().for_each(|it| self.visit_arguments(it));
                Within { class: &class.name }.visit_body(&mut class.body);
                return self.rename(&mut class.name.id);
            }
            Stmt::FunctionDef(function) => self.rename(&mut function.name.id),
            Stmt::Global(it) => self.rename_all(&mut it.names),
            Stmt::Nonlocal(it) => self.rename_all(&mut it.names),
            _ => {}
        }
        transformer::walk_stmt(self, stmt);
    }

    fn visit_expr(&self, expr: &mut Expr) {
        match expr {
            Expr::Name(name) => self.rename(&mut name.id),
            Expr::Attribute(access) => self.rename(&mut access.attr.id),
            _ => {}
        }
        transformer::walk_expr(self, expr);
    }

    fn visit_parameter(&self, parameter: &mut ast::Parameter) {
        self.rename(&mut parameter.name.id);
        transformer::walk_parameter(self, parameter);
    }

    fn visit_alias(&self, alias: &mut ast::Alias) {
        self.rename_all([&mut alias.name].into_iter().chain(&mut alias.asname));
    }

    fn visit_except_handler(&self, handler: &mut ExceptHandler) {
        let ExceptHandler::ExceptHandler(clause) = handler;
        self.rename_all(&mut clause.name);
        transformer::walk_except_handler(self, handler);
    }

    fn visit_pattern(&self, pattern: &mut Pattern) {
        match pattern {
            Pattern::MatchAs(it) => self.rename_all(&mut it.name),
            Pattern::MatchStar(it) => self.rename_all(&mut it.name),
            Pattern::MatchMapping(it) => self.rename_all(&mut it.rest),
            _ => {}
        }
        transformer::walk_pattern(self, pattern);
    }
}
