//! The six static checks. They resolve every name, and report all errors in one run.

use super::ast::{
    self, Callee, Expr, ExprKind, File, Function, FunctionId, Name, Program, Stmt, StmtKind,
    Variable,
};
use super::missing_python;
use crate::frontend::diagnostic::Diagnostic;
use crate::frontend::source::{Source, Span};
use cranelift_entity::{EntityRef, PrimaryMap};
use rustc_hash::{FxHashMap, FxHashSet};

/// Checking stops reporting here, which also bounds the time spent looking for near misses.
const MAX_ERRORS: usize = 50;
const BUILTINS: [&str; 3] = ["len", "list", "range"];

type ParsedExpr<'s> = ast::Expr<Name<'s>, Name<'s>>;
type ParsedStmt<'s> = ast::Stmt<Name<'s>, Name<'s>>;

pub fn check<'s>(source: &Source, file: File<'s>) -> Result<Program<'s>, Vec<Diagnostic>> {
    let mut checker = Checker {
        signatures: FxHashMap::default(),
        top_level_scope: Scope::of(&[], &file.top_level),
        scope: Scope::default(),
        reported_variables: FxHashSet::default(),
        functions: PrimaryMap::new(),
        errors: Vec::new(),
    };
    for (index, definition) in file.definitions.iter().enumerate() {
        checker.declare(FunctionId::new(index), definition.name, &definition.parameters);
    }
    for ast::Definition { name, parameters, body } in file.definitions {
        checker.function(name.text, source.line_of(name.span), &parameters, body);
    }
    let first_line = file.top_level.first().map_or(1, |statement| statement.line);
    let top_level = checker.function("", first_line, &[], file.top_level);
    checker.errors.sort_by_key(|error| error.span.start);
    if checker.errors.is_empty() {
        Ok(Program { functions: checker.functions, top_level })
    } else {
        Err(checker.errors)
    }
}

#[derive(Clone, Copy)]
struct Signature {
    id: FunctionId,
    name: Span,
    arity: usize,
}

/// The variables of one function, each with the place that first binds it.
#[derive(Default)]
struct Scope<'s> {
    by_name: FxHashMap<&'s str, (Variable, Span)>,
    names: PrimaryMap<Variable, &'s str>,
}

impl<'s> Scope<'s> {
    fn of(parameters: &[Name<'s>], body: &[ParsedStmt<'s>]) -> Self {
        let mut scope = Self::default();
        parameters.iter().for_each(|&name| scope.bind(name));
        scope.bind_targets(body);
        scope
    }

    fn bind(&mut self, name: Name<'s>) {
        self.by_name.entry(name.text).or_insert_with(|| (self.names.push(name.text), name.span));
    }

    fn bind_targets(&mut self, statements: &[ParsedStmt<'s>]) {
        for statement in statements {
            match &statement.kind {
                StmtKind::Assign(name, _) => self.bind(*name),
                StmtKind::If { then, otherwise, .. } => {
                    self.bind_targets(then);
                    self.bind_targets(otherwise);
                }
                StmtKind::For { variable, body, .. } => {
                    self.bind(*variable);
                    self.bind_targets(body);
                }
                _ => {}
            }
        }
    }
}

struct Checker<'s> {
    signatures: FxHashMap<&'s str, Signature>,
    top_level_scope: Scope<'s>,
    scope: Scope<'s>,
    reported_variables: FxHashSet<&'s str>,
    functions: PrimaryMap<FunctionId, Function<'s>>,
    errors: Vec<Diagnostic>,
}

impl<'s> Checker<'s> {
    fn report(&mut self, error: impl FnOnce(&Self) -> Diagnostic) {
        if self.errors.len() < MAX_ERRORS {
            self.errors.push(error(self));
        }
    }

    fn declare(&mut self, id: FunctionId, Name { text, span }: Name<'s>, parameters: &[Name<'s>]) {
        if BUILTINS.contains(&text) {
            self.report(|_| {
                Diagnostic::new(span, format!("cannot redefine the built-in function {text}"))
                    .hint("choose another name")
            });
        } else if let Some(&first) = self.signatures.get(text) {
            self.report(|_| {
                Diagnostic::new(span, format!("function {text} is defined twice"))
                    .related(first.name, "first defined here")
            });
        } else {
            self.signatures.insert(text, Signature { id, name: span, arity: parameters.len() });
        }
        let mut seen = FxHashSet::default();
        for Name { text, span } in
            parameters.iter().filter(|parameter| !seen.insert(parameter.text))
        {
            self.report(|_| {
                Diagnostic::new(*span, format!("duplicate parameter {text}"))
                    .hint("give each parameter its own name")
            });
        }
    }

    fn function(
        &mut self,
        name: &'s str,
        line: u32,
        parameters: &[Name<'s>],
        body: Vec<ParsedStmt<'s>>,
    ) -> FunctionId {
        self.scope = Scope::of(parameters, &body);
        self.reported_variables.clear();
        let body = self.statements(body);
        let variables = std::mem::take(&mut self.scope.names);
        self.functions.push(Function { name, line, arity: parameters.len(), variables, body })
    }

    fn statements(&mut self, statements: Vec<ParsedStmt<'s>>) -> Vec<Stmt> {
        statements.into_iter().map(|statement| self.statement(statement)).collect()
    }

    fn statement(&mut self, ast::Stmt { kind, span, line }: ParsedStmt<'s>) -> Stmt {
        let kind = match kind {
            StmtKind::Return(value) => StmtKind::Return(self.expression(value)),
            StmtKind::Print(value) => StmtKind::Print(self.expression(value)),
            StmtKind::Evaluate(value) => StmtKind::Evaluate(self.expression(value)),
            StmtKind::Assign(name, value) => {
                StmtKind::Assign(self.variable(name), self.expression(value))
            }
            StmtKind::Store { list, index, value } => StmtKind::Store {
                list: self.expression(list),
                index: self.expression(index),
                value: self.expression(value),
            },
            StmtKind::If { condition, then, otherwise } => StmtKind::If {
                condition: self.expression(condition),
                then: self.statements(then),
                otherwise: self.statements(otherwise),
            },
            StmtKind::For { variable, list, body } => StmtKind::For {
                variable: self.variable(variable),
                list: self.expression(list),
                body: self.statements(body),
            },
        };
        Stmt { kind, span, line }
    }

    fn expressions(&mut self, expressions: Vec<ParsedExpr<'s>>) -> Vec<Expr> {
        expressions.into_iter().map(|expression| self.expression(expression)).collect()
    }

    fn expression(&mut self, ast::Expr { kind, span }: ParsedExpr<'s>) -> Expr {
        let mut child = |child: Box<ParsedExpr<'s>>| Box::new(self.expression(*child));
        let kind = match kind {
            ExprKind::Constant(constant) => ExprKind::Constant(constant),
            ExprKind::Index(list, index) => ExprKind::Index(child(list), child(index)),
            ExprKind::Negate(operand) => ExprKind::Negate(child(operand)),
            ExprKind::Not(operand) => ExprKind::Not(child(operand)),
            ExprKind::Binary(operator, left, right) => {
                ExprKind::Binary(operator, child(left), child(right))
            }
            ExprKind::Variable(name) => ExprKind::Variable(self.variable(name)),
            ExprKind::List(elements) => ExprKind::List(self.expressions(elements)),
            ExprKind::Call(name, arguments) => self.call(name, arguments),
        };
        Expr { kind, span }
    }

    /// After an error the result is arbitrary, since the tree is then dropped.
    fn call(&mut self, name: Name<'s>, mut arguments: Vec<ParsedExpr<'s>>) -> ExprKind {
        let count = arguments.len();
        let callee = match name.text {
            "len" => {
                self.check_arity(name, count, 1, None);
                Callee::Len
            }
            "list" | "range" => {
                if let ("list", [ast::Expr { kind: ExprKind::Call(inner, inner_arguments), .. }]) =
                    (name.text, &mut arguments[..])
                    && inner.text == "range"
                {
                    if inner_arguments.len() > 1 {
                        let error = Diagnostic::new(
                            inner.span,
                            "Mini Python has no `range` with a start or a step",
                        );
                        self.report(|_| {
                            error.hint_or_python(
                                "loop over `list(range(count))`, and compute `start + step * i`",
                            )
                        });
                    } else {
                        self.check_arity(*inner, inner_arguments.len(), 1, None);
                    }
                    arguments = std::mem::take(inner_arguments);
                } else {
                    self.report(|_| {
                        Diagnostic::new(
                            name.span,
                            format!("Mini Python has no bare `{}`", name.text),
                        )
                        .hint_or_python(
                            "`list` and `range` come only together: write `list(range(n))`",
                        )
                    });
                }
                Callee::ListRange
            }
            _ => Callee::Defined(self.defined_function(name, count)),
        };
        ExprKind::Call(callee, self.expressions(arguments))
    }

    fn defined_function(&mut self, name: Name<'s>, argument_count: usize) -> FunctionId {
        let current = self.functions.next_key();
        let Some(&signature) = self.signatures.get(name.text) else {
            self.report(|checker| checker.unbound_function(name));
            return current;
        };
        if signature.id > current {
            self.report(|_| {
                Diagnostic::new(
                    name.span,
                    format!("function {} is used before its definition", name.text),
                )
                .related(signature.name, "defined here")
                .hint_or_python("a function can call only itself and the functions above it")
            });
        }
        self.check_arity(name, argument_count, signature.arity, Some(signature.name));
        signature.id
    }

    fn check_arity(&mut self, name: Name, given: usize, arity: usize, definition: Option<Span>) {
        if given == arity {
            return;
        }
        self.report(|_| {
            let plural = if arity == 1 { "" } else { "s" };
            let error = Diagnostic::new(name.span, format!("bad arity for function {}", name.text))
                .hint(format!("it takes {arity} argument{plural}, and this call gives {given}"));
            match definition {
                Some(definition) => error.related(definition, "defined here"),
                None => error,
            }
        });
    }

    fn variable(&mut self, name: Name<'s>) -> Variable {
        if let Some(&(variable, _)) = self.scope.by_name.get(name.text) {
            return variable;
        }
        if self.reported_variables.insert(name.text) {
            self.report(|checker| checker.unbound_variable(name));
        }
        Variable::new(0)
    }

    fn unbound_function(&self, name: Name) -> Diagnostic {
        let error = Diagnostic::new(name.span, format!("unbound function {}", name.text));
        if self.scope.by_name.contains_key(name.text) {
            return error
                .hint(format!("`{}` is a variable, and only functions can be called", name.text));
        }
        let candidates = self.signatures.keys().copied().chain(BUILTINS).chain(["print"]);
        missing_python::name(name).unwrap_or_else(|| suggest(error, name.text, candidates))
    }

    fn unbound_variable(&self, name: Name) -> Diagnostic {
        let error = Diagnostic::new(name.span, format!("unbound variable {}", name.text));
        if let Some(&(_, assignment)) = self.top_level_scope.by_name.get(name.text) {
            return error.related(assignment, "assigned at the top level").hint_or_python(
                "a function cannot read top-level variables: pass it as an argument",
            );
        }
        if self.signatures.contains_key(name.text) {
            return error.hint_or_python(&format!(
                "`{0}` is a function, and can only be called: `{0}(...)`",
                name.text
            ));
        }
        let candidates = self.scope.names.values().copied().chain(["True", "False", "None"]);
        missing_python::name(name).unwrap_or_else(|| suggest(error, name.text, candidates))
    }
}

fn suggest<'a>(
    error: Diagnostic,
    name: &str,
    candidates: impl Iterator<Item = &'a str>,
) -> Diagnostic {
    const LONGEST_COMPARED: usize = 64;
    let tolerance = name.len().div_ceil(3).min(name.len() - 1);
    let lowercase = name.to_lowercase();
    let nearest = candidates
        .filter(|candidate| {
            name.len() <= LONGEST_COMPARED && candidate.len().abs_diff(name.len()) <= tolerance
        })
        .map(|candidate| (strsim::osa_distance(&lowercase, &candidate.to_lowercase()), candidate))
        .min();
    match nearest {
        Some((distance, candidate)) if distance <= tolerance => {
            error.hint(format!("did you mean `{candidate}`?"))
        }
        _ => error,
    }
}
