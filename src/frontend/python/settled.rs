//! The global variables that have a value before any code that reads them can run.
//!
//! A function runs only after running code has mentioned its name, or that of its class. So the
//! top level's statements expose names one after another, each with those that its code mentions.

use super::ast::helpers::any_over_expr;
use super::ast::{Expr, Stmt, StmtFunctionDef};
use super::{Body, Scope};
use rustc_hash::{FxHashMap, FxHashSet};

type Names = Vec<&'static str>;

fn is_inert_function(function: &StmtFunctionDef, is_method: bool) -> bool {
    let is_own = |decorator: &Expr| {
        let name = decorator.as_name_expr().map(|name| name.id.as_str());
        is_method && matches!(name, Some("property" | "staticmethod" | "classmethod"))
    };
    let annotations = function.parameters.iter().filter_map(|it| it.annotation());
    !annotations.chain(function.returns.as_deref()).any(|it| any_over_expr(it, Expr::is_call_expr))
        && function.decorator_list.iter().all(|decorator| is_own(&decorator.expression))
        && function.parameters.iter().filter_map(|it| it.default()).all(Expr::is_literal_expr)
}

/// Whether it only defines a name, and runs none of the program's code.
fn is_inert(stmt: &Stmt) -> bool {
    let is_inert_member = |member: &Stmt| match member {
        Stmt::FunctionDef(method) => is_inert_function(method, true),
        Stmt::Assign(it) => it.value.is_literal_expr() && it.targets.iter().all(Expr::is_name_expr),
        Stmt::Expr(it) => it.value.is_literal_expr(),
        other => other.is_pass_stmt(),
    };
    match stmt {
        Stmt::FunctionDef(function) => is_inert_function(function, false),
        Stmt::ClassDef(class) => {
            class.decorator_list.is_empty()
                && class.bases().iter().all(Expr::is_name_expr)
                && class.body.iter().all(is_inert_member)
        }
        _ => false,
    }
}

/// The targets, if each is a name or a tuple of names.
fn plain_names(targets: &'static [Expr]) -> Option<Names> {
    let flat = targets
        .iter()
        .flat_map(|it| it.as_tuple_expr().map_or(std::slice::from_ref(it), |it| &it.elts));
    flat.map(|target| Some(target.as_name_expr()?.id.as_str())).collect()
}

pub fn settled_globals(body: Body) -> FxHashSet<&'static str> {
    let (mut settled, mut exposed) = (FxHashSet::default(), FxHashSet::default());
    let mut waiting = FxHashMap::<&str, Names>::default();
    for stmt in body {
        let (assigned, scope): (Names, _) = match stmt {
            Stmt::Assign(it) if let Some(names) = plain_names(&it.targets) => {
                (names, Scope::of_expression(None, &it.value))
            }
            Stmt::FunctionDef(it) => {
                (vec![&it.name], Scope::of_body(None, std::slice::from_ref(stmt)))
            }
            Stmt::ClassDef(it) => {
                (vec![&it.name], Scope::of_body(None, std::slice::from_ref(stmt)))
            }
            _ => (Vec::new(), Scope::of_body(None, std::slice::from_ref(stmt))),
        };
        let mut pending: Names = scope.mentioned.union(&scope.used_inside).copied().collect();
        if is_inert(stmt) && !exposed.contains(assigned[0]) {
            waiting.entry(assigned[0]).or_default().append(&mut pending);
        }
        while let Some(name) = pending.pop() {
            exposed.insert(name);
            pending.extend(waiting.remove(name).unwrap_or_default());
        }
        settled.extend(assigned.into_iter().filter(|name| !exposed.contains(name)));
    }
    settled
}
