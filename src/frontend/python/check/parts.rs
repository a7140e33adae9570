//! Views of the tree that more than one walk needs.

use crate::frontend::python::ast::{self, Expr};

/// A comprehension of any kind, or a generator expression.
pub struct Comprehension {
    /// Never empty. The first one's iterable belongs to the scope outside.
    pub clauses: &'static [ast::Comprehension],
    key: Option<&'static Expr>,
    value: &'static Expr,
}

impl Comprehension {
    pub fn of(expr: &'static Expr) -> Option<Self> {
        match expr {
            Expr::ListComp(ast::ExprListComp { elt, generators, .. })
            | Expr::SetComp(ast::ExprSetComp { elt, generators, .. })
            | Expr::Generator(ast::ExprGenerator { elt, generators, .. }) => {
                Some(Self { clauses: generators, key: None, value: elt })
            }
            Expr::DictComp(it) => {
                Some(Self { clauses: &it.generators, key: it.key.as_deref(), value: &it.value })
            }
            _ => None,
        }
    }

    pub fn results(&self) -> impl Iterator<Item = &'static Expr> {
        self.key.into_iter().chain([self.value])
    }
}

/// `import a.b` binds `a`.
pub fn bound_by(alias: &ast::Alias) -> &str {
    let name = alias.asname.as_ref().unwrap_or(&alias.name).as_str();
    name.split_once('.').map_or(name, |(package, _)| package)
}
