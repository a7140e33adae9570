//! `--emit=tokens` and `--emit=ast`.

use super::ast::{self, Constant, ExprKind, File, Name, StmtKind};
use super::indentation::tokenize;
use super::lexer::{self, Kind, Token};
use crate::frontend::diagnostic::Diagnostic;
use crate::frontend::source::Source;

pub fn dump_tokens(source: &Source) -> Result<String, Diagnostic> {
    let scanned = tokenize(source);
    let mut dump = String::new();
    let (mut line, mut column, mut offset) = (0, 0, 0);
    for Token { kind, span } in scanned.tokens {
        // Counting on from the previous token keeps a long line from taking quadratic time.
        (line, column) = if source.line_of(span) == line && offset <= span.start {
            (line, column + source.text[offset as usize..span.start as usize].chars().count())
        } else {
            source.position(span)
        };
        offset = span.start;
        dump += &match kind {
            Kind::Unknown => return Err(lexer::unknown_token(source, span)),
            Kind::Newline | Kind::Begin | Kind::End | Kind::EndOfFile => {
                format!("{line}:{column} {kind:?}\n")
            }
            _ => format!("{line}:{column} {kind:?} {}\n", source.slice(span)),
        };
    }
    scanned.error.map_or(Ok(dump), Err)
}

/// One statement to a line, with expressions in prefix form so that grouping shows.
pub fn dump_tree(file: &File) -> String {
    let mut dump = String::new();
    for ast::Definition { name, parameters, body } in &file.definitions {
        let parameters: Vec<_> = parameters.iter().map(|parameter| parameter.text).collect();
        dump += &format!("def {} ({})\n", name.text, parameters.join(" "));
        statements(&mut dump, body, 1);
    }
    statements(&mut dump, &file.top_level, 0);
    dump
}

fn statements(dump: &mut String, suite: &[ast::Stmt<Name, Name>], depth: usize) {
    let line = |dump: &mut String, head: &str, operands: &[&ast::Expr<Name, Name>]| {
        *dump += &"  ".repeat(depth);
        applied(dump, head, operands.iter().copied());
        dump.push('\n');
    };
    for statement in suite {
        match &statement.kind {
            StmtKind::Return(value) => line(dump, "return", &[value]),
            StmtKind::Print(value) => line(dump, "print", &[value]),
            StmtKind::Evaluate(value) => line(dump, "evaluate", &[value]),
            StmtKind::Assign(name, value) => line(dump, &format!("assign {}", name.text), &[value]),
            StmtKind::Store { list, index, value } => line(dump, "store", &[list, index, value]),
            StmtKind::If { condition, then, otherwise } => {
                line(dump, "if", &[condition]);
                statements(dump, then, depth + 1);
                if !otherwise.is_empty() {
                    line(dump, "else", &[]);
                    statements(dump, otherwise, depth + 1);
                }
            }
            StmtKind::For { variable, list, body } => {
                line(dump, &format!("for {}", variable.text), &[list]);
                statements(dump, body, depth + 1);
            }
        }
    }
}

fn applied<'e>(
    dump: &mut String,
    head: &str,
    operands: impl IntoIterator<Item = &'e ast::Expr<Name<'e>, Name<'e>>>,
) {
    *dump += head;
    for operand in operands {
        dump.push(' ');
        expression(dump, operand);
    }
}

fn expression(dump: &mut String, expression: &ast::Expr<Name, Name>) {
    let (head, operands): (&str, Vec<&ast::Expr<Name, Name>>) = match &expression.kind {
        ExprKind::Constant(Constant::None) => return *dump += "None",
        ExprKind::Constant(Constant::Bool(truth)) => {
            return *dump += if *truth { "True" } else { "False" };
        }
        ExprKind::Constant(Constant::Int(n)) => return *dump += &n.to_string(),
        ExprKind::Constant(Constant::Str(text)) => return *dump += &format!("{text:?}"),
        ExprKind::Variable(name) => return *dump += name.text,
        ExprKind::Index(list, index) => ("[]", vec![list, index]),
        ExprKind::Negate(operand) => ("-", vec![operand]),
        ExprKind::Not(operand) => ("not", vec![operand]),
        ExprKind::Binary(operator, left, right) => (operator.symbol(), vec![left, right]),
        ExprKind::Call(name, arguments) => (name.text, arguments.iter().collect()),
        ExprKind::List(elements) => ("[,]", elements.iter().collect()),
    };
    dump.push('(');
    applied(dump, head, operands);
    dump.push(')');
}
