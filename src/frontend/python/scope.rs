//! The names that a module, a function or a class body binds and uses.

use super::Body;
use super::ast::visitor::{self, Visitor};
use super::ast::{self, ExceptHandler, Expr, ExprContext, Parameters, Pattern, Stmt};
use super::library::{self, bound_name};
use std::collections::{BTreeMap, BTreeSet};

type Names = BTreeSet<&'static str>;

/// A module, or a member of one, as an `import` statement names it.
#[derive(Clone, Copy, PartialEq)]
pub struct Import {
    /// The dots before the module's name.
    pub level: u32,
    pub module: &'static str,
    pub member: Option<&'static str>,
}

impl Import {
    /// The name that one part of an `import` statement binds, and its meaning.
    pub fn of_module(alias: &'static ast::Alias) -> (&'static str, Self) {
        let top = alias.name.split('.').next().unwrap_or_default();
        let (name, module) = alias.asname.as_ref().map_or((top, top), |it| (it, &alias.name));
        (name, Self { level: 0, module, member: None })
    }

    pub fn of_member(from: &'static ast::StmtImportFrom, member: &'static str) -> Self {
        let module = from.module.as_ref().map_or("", |it| it.as_str());
        Self { level: from.level, module, member: Some(member) }
    }
}

#[derive(Default)]
pub struct Scope {
    /// With what the name stands for, if every binding of it imports that same thing.
    pub bound: BTreeMap<&'static str, Option<Import>>,
    /// The bound names, as they first appear.
    pub in_order: Vec<&'static str>,
    pub globals: Names,
    pub nonlocals: Names,
    /// Here, or free in a scope inside this one.
    pub mentioned: Names,
    /// What the functions and generator expressions inside mention, and what they may assign.
    pub used_inside: Names,
    pub assigned_inside: Names,
    /// The names that its own code reads.
    pub read: Names,
    /// Each `from m import *`.
    pub stars: Vec<&'static ast::StmtImportFrom>,
    pub is_generator: bool,
    /// Whether its own code awaits.
    pub is_async: bool,
    pub has_annotations: bool,
    /// The names that scopes inside take from the globals, whatever variables lie between.
    global_inside: Names,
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

    /// Of the function that a generator expression is. Its `:=` assigns in the scope around it.
    pub fn of_generator(it: &'static ast::ExprGenerator) -> Self {
        let mut scope = Self::default();
        scope.visit_lazy_parts(it);
        Self { bound: BTreeMap::new(), in_order: Vec::new(), is_generator: true, ..scope }
    }

    fn with(parameters: Option<&'static Parameters>) -> Self {
        let mut scope = Self::default();
        parameters.into_iter().flatten().for_each(|it| scope.bind(it.name(), None));
        scope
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

    pub fn bind(&mut self, name: &'static str, import: Option<Import>) {
        self.in_order.extend((!self.bound.contains_key(name)).then_some(name));
        self.bound.entry(name).or_insert(import).take_if(|known| Some(*known) != import);
    }

    fn import(&mut self, name: &'static str, import: Import) {
        let was_builtin = self.mentioned.contains(name) && library::builtin(name).is_some();
        let is_read_early = self.read.contains(name) && !self.bound.contains_key(name);
        self.bind(name, Some(import).filter(|_| !was_builtin && !is_read_early));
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

    fn enclose(&mut self, inner: &Self) {
        self.mentioned.extend(inner.free());
        self.assigned_inside
            .extend(inner.globals.iter().filter(|it| inner.bound.contains_key(*it)));
        self.assigned_inside.extend(&inner.assigned_inside);
        self.reach_globals(inner.globals.union(&inner.global_inside).copied());
    }

    fn enclose_function(&mut self, parameters: Option<&'static Parameters>, inner: Self) {
        for parameter in parameters.into_iter().flatten() {
            let parts = parameter.default().into_iter().chain(parameter.annotation());
            parts.for_each(|part| self.visit_expr(part));
        }
        self.used_inside.extend(inner.free());
        self.enclose(&inner);
    }

    fn enclose_class(&mut self, inner: Self) {
        self.reach_globals(inner.bound.keys().copied().filter(|name| inner.read.contains(name)));
        self.used_inside.extend(&inner.used_inside);
        // Its methods do not see its variables.
        self.mentioned.extend(&inner.used_inside);
        self.enclose(&inner);
    }

    /// All of a generator expression but its first iterable.
    fn visit_lazy_parts(&mut self, it: &'static ast::ExprGenerator) {
        self.visit_clause(&it.generators[0]);
        it.generators[1..].iter().for_each(|clause| self.visit_comprehension(clause));
        self.visit_expr(&it.elt);
    }

    /// Its target is a variable of the comprehension alone.
    fn visit_clause(&mut self, clause: &'static ast::Comprehension) {
        Self::of_expression(None, &clause.target).free().for_each(|name| self.mention(name));
        clause.ifs.iter().for_each(|test| self.visit_expr(test));
        self.is_async |= clause.is_async && self.lazy_depth == 0;
    }
}

impl Visitor<'static> for Scope {
    fn visit_stmt(&mut self, stmt: &'static Stmt) {
        match stmt {
            Stmt::FunctionDef(function) => {
                self.bind(&function.name, None);
                function.decorator_list.iter().for_each(|it| self.visit_decorator(it));
                function.returns.iter().for_each(|it| self.visit_expr(it));
                let parameters = Some(&*function.parameters);
                self.enclose_function(parameters, Self::of_body(parameters, &function.body));
            }
            Stmt::ClassDef(class) => {
                self.bind(&class.name, None);
                class.decorator_list.iter().for_each(|it| self.visit_decorator(it));
                class.arguments.iter().for_each(|it| self.visit_arguments(it));
                self.enclose_class(Self::of_body(None, &class.body));
            }
            Stmt::AugAssign(it) => {
                self.read.extend(it.target.as_name_expr().map(|name| name.id.as_str()));
                visitor::walk_stmt(self, stmt);
            }
            Stmt::AnnAssign(it) => {
                self.has_annotations = true;
                // `(name): annotation` binds nothing.
                match it.value.is_none() && !it.simple && it.target.is_name_expr() {
                    true => self.visit_expr(&it.annotation),
                    false => visitor::walk_stmt(self, stmt),
                }
            }
            Stmt::Global(it) => self.globals.extend(it.names.iter().map(|name| name.as_str())),
            Stmt::Nonlocal(it) => {
                self.nonlocals.extend(it.names.iter().map(|name| name.as_str()));
                self.mentioned.extend(&self.nonlocals);
            }
            Stmt::Import(it) => {
                for (name, import) in it.names.iter().map(Import::of_module) {
                    self.import(name, import);
                }
            }
            Stmt::ImportFrom(it) if it.names[0].name.as_str() == "*" => self.stars.push(it),
            Stmt::ImportFrom(it) => {
                for alias in &it.names {
                    self.import(bound_name(alias), Import::of_member(it, &alias.name));
                }
            }
            _ => visitor::walk_stmt(self, stmt),
        }
    }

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
            Expr::Generator(it) => {
                self.visit_expr(&it.generators[0].iter);
                self.lazy_depth += 1;
                self.visit_lazy_parts(it);
                self.lazy_depth -= 1;
            }
            _ => {
                if let (Expr::Named(named), 1..) = (expr, self.lazy_depth) {
                    let target = named.target.as_name_expr();
                    self.assigned_inside.extend(target.map(|it| it.id.as_str()));
                }
                self.is_generator |= matches!(expr, Expr::Yield(_) | Expr::YieldFrom(_));
                self.is_async |= expr.is_await_expr() && self.lazy_depth == 0;
                visitor::walk_expr(self, expr);
            }
        }
    }

    fn visit_comprehension(&mut self, clause: &'static ast::Comprehension) {
        self.visit_expr(&clause.iter);
        self.visit_clause(clause);
    }

    fn visit_except_handler(&mut self, handler: &'static ExceptHandler) {
        let ExceptHandler::ExceptHandler(clause) = handler;
        clause.name.iter().for_each(|name| self.bind(name, None));
        visitor::walk_except_handler(self, handler);
    }

    fn visit_pattern(&mut self, pattern: &'static Pattern) {
        let captured = match pattern {
            Pattern::MatchAs(it) => &it.name,
            Pattern::MatchStar(it) => &it.name,
            Pattern::MatchMapping(it) => &it.rest,
            _ => &None,
        };
        captured.iter().for_each(|name| self.bind(name, None));
        visitor::walk_pattern(self, pattern);
    }
}
