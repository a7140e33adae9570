//! The names that a module, a function or a class body binds and uses.

use super::Body;
use super::ast::visitor::{self, Visitor};
use super::ast::{self, ExceptHandler, Expr, ExprContext, Parameters, Stmt};
use super::library::{self, Item};
use std::collections::{BTreeMap, BTreeSet};

type Names = BTreeSet<&'static str>;

#[derive(Default)]
pub struct Scope {
    /// With what the name stands for, if every binding of it imports that same thing.
    pub bound: BTreeMap<&'static str, Option<Item>>,
    pub globals: Names,
    pub nonlocals: Names,
    /// Here, or free in a scope inside this one.
    pub mentioned: Names,
    /// What the functions and generator expressions inside mention, and what they may assign.
    pub used_inside: Names,
    pub assigned_inside: Names,
    /// The names that scopes inside take from the globals, whatever variables lie between.
    global_inside: Names,
    /// The names that its own code reads.
    read: Names,
    pub is_generator: bool,
    /// How many generator expressions are open around the node being visited.
    lazy_depth: usize,
}

impl Scope {
    pub fn of_body(parameters: Option<&'static Parameters>, body: Body) -> Self {
        let mut scope = Self::with(parameters);
        scope.visit_body(body);
        scope
    }

    pub fn of_expression(parameters: Option<&'static Parameters>, body: &'static Expr) -> Self {
        let mut scope = Self::with(parameters);
        scope.visit_expr(body);
        scope
    }

    fn with(parameters: Option<&'static Parameters>) -> Self {
        let names = parameters.into_iter().flatten().map(|parameter| parameter.name().as_str());
        Self { bound: names.map(|name| (name, None)).collect(), ..Self::default() }
    }

    /// A generator expression's `:=` assigns in the scope around it.
    pub fn binding_nothing(self) -> Self {
        Self { bound: BTreeMap::new(), ..self }
    }

    pub fn is_local(&self, name: &str) -> bool {
        self.bound.contains_key(name)
            && !self.globals.contains(name)
            && !self.nonlocals.contains(name)
    }

    /// The names that it may take from the functions around it.
    pub fn free(&self) -> impl Iterator<Item = &'static str> {
        let is_free = |name: &&str| !self.is_local(name) && !self.globals.contains(name);
        self.mentioned.iter().copied().filter(is_free)
    }

    fn bind(&mut self, name: &'static str, item: Option<Item>) {
        self.bound
            .entry(name)
            .and_modify(|known| *known = known.filter(|_| *known == item))
            .or_insert(item);
    }

    fn mention(&mut self, name: &'static str) {
        self.mentioned.insert(name);
        if self.lazy_depth > 0 {
            self.used_inside.insert(name);
        }
    }

    fn reach_globals(&mut self, names: impl Iterator<Item = &'static str>) {
        self.global_inside.extend(names);
        self.used_inside.extend(&self.global_inside);
    }

    fn enclose_function(&mut self, parameters: Option<&'static Parameters>, inner: Self) {
        let defaults = parameters.into_iter().flatten().filter_map(|parameter| parameter.default());
        defaults.for_each(|default| self.visit_expr(default));
        self.mentioned.extend(inner.free());
        self.used_inside.extend(inner.free());
        self.assigned_inside
            .extend(inner.globals.iter().filter(|name| inner.bound.contains_key(*name)));
        self.reach_globals(inner.globals.union(&inner.global_inside).copied());
        self.assigned_inside.extend(inner.assigned_inside);
    }
}

impl Visitor<'static> for Scope {
    fn visit_stmt(&mut self, stmt: &'static Stmt) {
        match stmt {
            Stmt::FunctionDef(function) => {
                self.bind(&function.name, None);
                function.decorator_list.iter().for_each(|it| self.visit_decorator(it));
                let parameters = Some(&*function.parameters);
                self.enclose_function(parameters, Self::of_body(parameters, &function.body));
            }
            Stmt::ClassDef(class) => {
                self.bind(&class.name, None);
                class.decorator_list.iter().for_each(|it| self.visit_decorator(it));
                class.bases().iter().for_each(|base| self.visit_expr(base));
                let inner = Self::of_body(None, &class.body);
                self.reach_globals(
                    inner
                        .bound
                        .into_keys()
                        .filter(|name| inner.read.contains(name))
                        .chain(inner.global_inside),
                );
                self.mentioned.extend(inner.mentioned);
                self.used_inside.extend(inner.used_inside);
                self.assigned_inside.extend(inner.assigned_inside);
            }
            Stmt::AugAssign(it) => {
                self.read.extend(it.target.as_name_expr().map(|name| name.id.as_str()));
                visitor::walk_stmt(self, stmt);
            }
            Stmt::Global(declared) => {
                self.globals.extend(declared.names.iter().map(|it| it.as_str()))
            }
            Stmt::Nonlocal(declared) => {
                self.nonlocals.extend(declared.names.iter().map(|name| name.as_str()));
                self.mentioned.extend(&self.nonlocals);
            }
            Stmt::Import(_) | Stmt::ImportFrom(_) => {
                // A faulty import is refused when its turn comes.
                for (name, item) in library::imported_by(stmt).unwrap_or_default() {
                    let was_builtin =
                        self.mentioned.contains(name) && library::builtin(name).is_some();
                    self.bind(
                        name,
                        Some(item)
                            .filter(|item| !matches!(item, Item::Variable(..)) && !was_builtin),
                    );
                }
            }
            Stmt::Assign(ast::StmtAssign { targets, value, .. })
                if let [Expr::Name(alias)] = &targets[..]
                    && self.is_type(value) =>
            {
                self.bind(&alias.id, Some(Item::Typing))
            }
            _ => visitor::walk_stmt(self, stmt),
        }
    }

    fn visit_annotation(&mut self, _: &'static Expr) {}

    fn visit_expr(&mut self, expr: &'static Expr) {
        match expr {
            Expr::Name(name) => {
                self.mention(&name.id);
                if name.ctx != ExprContext::Load {
                    return self.bind(&name.id, None);
                } else if name.id == "super" {
                    self.mention("__class__");
                }
                self.read.insert(&name.id);
            }
            Expr::Lambda(lambda) => {
                let parameters = lambda.parameters.as_deref();
                self.enclose_function(parameters, Self::of_expression(parameters, &lambda.body));
            }
            Expr::Generator(_) => {
                self.lazy_depth += 1;
                visitor::walk_expr(self, expr);
                self.lazy_depth -= 1;
            }
            _ => {
                if let (Expr::Named(named), 1..) = (expr, self.lazy_depth) {
                    self.assigned_inside
                        .extend(named.target.as_name_expr().map(|it| it.id.as_str()));
                }
                self.is_generator |= matches!(expr, Expr::Yield(_) | Expr::YieldFrom(_));
                visitor::walk_expr(self, expr);
            }
        }
    }

    /// Its target is a variable of the comprehension alone.
    fn visit_comprehension(&mut self, clause: &'static ast::Comprehension) {
        let target = Self::of_expression(None, &clause.target);
        target.free().for_each(|name| self.mention(name));
        [&clause.iter].into_iter().chain(&clause.ifs).for_each(|part| self.visit_expr(part));
    }

    fn visit_except_handler(&mut self, handler: &'static ExceptHandler) {
        let ExceptHandler::ExceptHandler(clause) = handler;
        clause.name.iter().for_each(|name| self.bind(name, None));
        visitor::walk_except_handler(self, handler);
    }
}

impl Scope {
    /// Whether assigning this makes a name for annotations, as `Grid = list[list[int]]` does.
    fn is_type(&self, expr: &Expr) -> bool {
        let item = |expr: &Expr| self.bound.get(expr.as_name_expr()?.id.as_str()).copied();
        match expr {
            Expr::Name(_) => item(expr) == Some(Some(Item::Typing)),
            Expr::Attribute(access) => self.is_type(&access.value),
            Expr::Call(call) => {
                self.is_type(&call.func)
                    && call.func.as_name_expr().is_some_and(|it| it.id == "TypeVar")
            }
            Expr::Subscript(ast::ExprSubscript { value, .. }) => {
                let is_generic =
                    |name: &str| matches!(name, "list" | "dict" | "set" | "frozenset" | "tuple");
                self.is_type(value)
                    || item(value).is_none()
                        && value.as_name_expr().is_some_and(|it| is_generic(&it.id))
            }
            _ => false,
        }
    }
}
