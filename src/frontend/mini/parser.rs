//! A recursive-descent parser. It stops at the first error, and each of its loops takes a token
//! on every turn, so it cannot hang.

use super::ast::{
    self, Arithmetic, Comparison, Constant, Definition, ExprKind, File, Name, Operator, StmtKind,
};
use super::indentation::{Tokens, tokenize};
use super::lexer::{self, Kind, Token};
use super::missing_python;
use crate::frontend::diagnostic::Diagnostic;
use crate::frontend::source::{Source, Span};

/// Later stages recurse over the tree, so its depth is bounded.
pub const MAX_EXPRESSION_DEPTH: usize = 10_000;
pub const MAX_BLOCK_DEPTH: usize = 500;

type Expr<'s> = ast::Expr<Name<'s>, Name<'s>>;
type Stmt<'s> = ast::Stmt<Name<'s>, Name<'s>>;
type Parsed<T> = Result<T, Box<Diagnostic>>;

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Whole,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
}

fn binary_operator(kind: Kind) -> Option<(Operator, Level)> {
    let compare = |comparison| (Operator::Compare(comparison), Level::Comparison);
    Some(match kind {
        Kind::Or => (Operator::Or, Level::Or),
        Kind::And => (Operator::And, Level::And),
        Kind::DoubleEqual => compare(Comparison::Equal),
        Kind::NotEqual => compare(Comparison::NotEqual),
        Kind::Less => compare(Comparison::Less),
        Kind::LessEqual => compare(Comparison::LessOrEqual),
        Kind::Greater => compare(Comparison::Greater),
        Kind::GreaterEqual => compare(Comparison::GreaterOrEqual),
        Kind::Plus => (Operator::Arithmetic(Arithmetic::Add), Level::Sum),
        Kind::Minus => (Operator::Arithmetic(Arithmetic::Subtract), Level::Sum),
        Kind::Star => (Operator::Arithmetic(Arithmetic::Multiply), Level::Product),
        Kind::DoubleSlash => (Operator::Arithmetic(Arithmetic::Divide), Level::Product),
        Kind::Percent => (Operator::Arithmetic(Arithmetic::Remainder), Level::Product),
        _ => return None,
    })
}

pub fn parse(source: &Source) -> Result<File<'_>, Diagnostic> {
    let Tokens { tokens, error } = tokenize(source);
    let mut parser = Parser { source, tokens, next: 0, open_blocks: 0, open_expressions: 0 };
    match (parser.file(), error) {
        (Ok(file), None) => Ok(file),
        (_, Some(bad_indentation)) if parser.peek().kind == Kind::EndOfFile => Err(bad_indentation),
        (Ok(_), Some(bad_indentation)) => Err(bad_indentation),
        (Err(error), _) => Err(*error),
    }
}

struct Parser<'s> {
    source: &'s Source,
    tokens: Vec<Token>,
    next: usize,
    open_blocks: usize,
    open_expressions: usize,
}

/// An expression, and the height of its tree.
struct Measured<'s>(Expr<'s>, usize);

impl<'s> Parser<'s> {
    /// file ::= NEWLINE? def* stmt+ EOF
    fn file(&mut self) -> Parsed<File<'s>> {
        let mut definitions = Vec::new();
        while self.take(Kind::Def) {
            definitions.push(self.definition()?);
        }
        if self.peek().kind == Kind::EndOfFile {
            return Err(Diagnostic::new(
                self.peek().span,
                "the program has no top-level statement",
            )
            .hint("end the file with at least one, such as a `print(...)`")
            .into());
        }
        Ok(File { definitions, top_level: self.statements_until(Kind::EndOfFile)? })
    }

    /// def ::= "def" ident "(" ident,* ")" ":" suite
    fn definition(&mut self) -> Parsed<Definition<'s>> {
        let name = self.name("the name of the function")?;
        self.expect(Kind::OpenParen, "`(`")?;
        let parameters =
            self.separated(Kind::CloseParen, "`,` or `)`", |parser| parser.name("a parameter"))?;
        Ok(Definition { name, parameters, body: self.suite()? })
    }

    /// suite ::= simple_stmt NEWLINE | NEWLINE BEGIN stmt+ END
    ///
    /// This takes the `:` that always comes before.
    fn suite(&mut self) -> Parsed<Vec<Stmt<'s>>> {
        self.expect(Kind::Colon, "`:`")?;
        if !self.take(Kind::Newline) {
            return Ok(vec![self.simple_statement()?]);
        }
        let begin = self.expect(Kind::Begin, "an indented block")?;
        if self.open_blocks == MAX_BLOCK_DEPTH {
            let message = format!("blocks are nested past the limit of {MAX_BLOCK_DEPTH}");
            return Err(Diagnostic::new(begin, message)
                .hint("move the inner ones into a function")
                .into());
        }
        self.open_blocks += 1;
        let statements = self.statements_until(Kind::End)?;
        self.open_blocks -= 1;
        Ok(statements)
    }

    fn statements_until(&mut self, end: Kind) -> Parsed<Vec<Stmt<'s>>> {
        let mut statements = Vec::new();
        while !self.take(end) {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    /// stmt ::= simple_stmt NEWLINE
    ///        | "if" expr ":" suite ("else" ":" suite)?
    ///        | "for" ident "in" expr ":" suite
    fn statement(&mut self) -> Parsed<Stmt<'s>> {
        let first = self.peek().span;
        let (kind, span) = if self.take(Kind::If) {
            let condition = self.expression()?;
            let span = self.since(first);
            let then = self.suite()?;
            let otherwise = if self.take(Kind::Else) { self.suite()? } else { Vec::new() };
            (StmtKind::If { condition, then, otherwise }, span)
        } else if self.take(Kind::For) {
            let variable = self.name("the loop variable")?;
            self.expect(Kind::In, "`in`")?;
            let list = self.expression()?;
            let span = self.since(first);
            (StmtKind::For { variable, list, body: self.suite()? }, span)
        } else {
            self.reject_misplaced_line()?;
            return self.simple_statement();
        };
        Ok(Stmt { kind, span, line: self.source.line_of(span) })
    }

    fn reject_misplaced_line(&self) -> Parsed<()> {
        let error = |message| Diagnostic::new(self.peek().span, message);
        let misplaced = match self.peek().kind {
            Kind::Def if self.open_blocks > 0 => {
                error("a function cannot be defined inside a block")
                    .hint_or_python("move it to the top of the file")
            }
            Kind::Def => error("a function cannot be defined after a top-level statement")
                .hint_or_python("move it above the first one"),
            Kind::Begin => error("unexpected indentation")
                .hint("only the lines after a `:` are indented further"),
            Kind::Else => error("this `else` follows no `if`").hint(
                "line it up with its `if`; a `for` takes an `else` only under `--lang=python`",
            ),
            _ => return Ok(()),
        };
        Err(misplaced.into())
    }

    /// simple_stmt ::= "return" expr | ident "=" expr | expr "[" expr "]" "=" expr
    ///               | "print" "(" expr ")" | expr
    ///
    /// This takes the NEWLINE that always comes after.
    fn simple_statement(&mut self) -> Parsed<Stmt<'s>> {
        let first = self.peek().span;
        let kind = if self.take(Kind::Return) {
            StmtKind::Return(self.expression()?)
        } else if self.take(Kind::Print) {
            self.expect(Kind::OpenParen, "`(`")?;
            let value = self.expression()?;
            self.expect(Kind::CloseParen, "`)`")?;
            StmtKind::Print(value)
        } else {
            let expression = self.expression()?;
            if self.peek().kind == Kind::Equal {
                self.assignment(expression)?
            } else {
                StmtKind::Evaluate(expression)
            }
        };
        let span = self.since(first);
        self.expect(Kind::Newline, "the end of the line")?;
        Ok(Stmt { kind, span, line: self.source.line_of(span) })
    }

    fn assignment(&mut self, target: Expr<'s>) -> Parsed<StmtKind<Name<'s>, Name<'s>>> {
        let target_end = self.tokens[self.next - 1].kind;
        self.advance();
        match (target.kind, target_end) {
            (ExprKind::Variable(name), Kind::Name) => {
                Ok(StmtKind::Assign(name, self.expression()?))
            }
            (ExprKind::Index(list, index), Kind::CloseBracket) => {
                Ok(StmtKind::Store { list: *list, index: *index, value: self.expression()? })
            }
            _ => Err(Diagnostic::new(target.span, "cannot assign to this expression")
                .hint("write `name = ...` or `list[index] = ...`")
                .into()),
        }
    }

    fn expression(&mut self) -> Parsed<Expr<'s>> {
        Ok(self.operators_above(Level::Whole)?.0)
    }

    /// expr ::= expr binop expr | expr "[" expr "]" | operand
    fn operators_above(&mut self, floor: Level) -> Parsed<Measured<'s>> {
        let first = self.peek().span;
        self.open_expressions += 1;
        self.limit_depth(self.open_expressions)?;
        let Measured(mut left, mut height) = self.operand()?;
        let mut after_comparison = false;
        loop {
            let (kind, right_height) = if self.take(Kind::OpenBracket) {
                let Measured(index, height) = self.operators_above(Level::Whole)?;
                self.expect(Kind::CloseBracket, "`]`")?;
                (ExprKind::Index(left.into(), index.into()), height)
            } else if let Some((operator, level)) = binary_operator(self.peek().kind)
                && level > floor
            {
                let symbol = self.advance();
                if level == Level::Comparison && after_comparison {
                    return Err(Diagnostic::new(symbol, "comparisons cannot be chained")
                        .hint_or_python("write `a < b and b < c`")
                        .into());
                }
                after_comparison = level == Level::Comparison;
                let Measured(right, height) = self.operators_above(level)?;
                (ExprKind::Binary(operator, left.into(), right.into()), height)
            } else {
                self.open_expressions -= 1;
                return Ok(Measured(left, height));
            };
            height = height.max(right_height) + 1;
            self.limit_depth(height)?;
            left = Expr { kind, span: self.since(first) };
        }
    }

    /// operand ::= const | ident | ident "(" expr,* ")" | "-" expr | "not" expr
    ///           | "[" expr,* "]" | "(" expr ")"
    fn operand(&mut self) -> Parsed<Measured<'s>> {
        let Token { kind, span } = self.peek();
        let mut height = 0;
        let mut child = |parser: &mut Self, floor| {
            let Measured(child, child_height) = parser.operators_above(floor)?;
            height = child_height.max(height);
            Ok(child)
        };
        let kind = if let Some(constant) = self.constant()? {
            ExprKind::Constant(constant)
        } else if kind == Kind::Name {
            let name = self.name("a name")?;
            if self.take(Kind::OpenParen) {
                let arguments = self.separated(Kind::CloseParen, "`,` or `)`", |parser| {
                    child(parser, Level::Whole)
                })?;
                ExprKind::Call(name, arguments)
            } else {
                ExprKind::Variable(name)
            }
        } else if self.take(Kind::Minus) {
            ExprKind::Negate(child(self, Level::Negation)?.into())
        } else if self.take(Kind::Not) {
            ExprKind::Not(child(self, Level::Not)?.into())
        } else if self.take(Kind::OpenBracket) {
            ExprKind::List(self.separated(Kind::CloseBracket, "`,` or `]`", |parser| {
                child(parser, Level::Whole)
            })?)
        } else {
            self.expect(Kind::OpenParen, "an expression")?;
            let inner = child(self, Level::Whole)?;
            self.expect(Kind::CloseParen, "`)`")?;
            inner.kind
        };
        self.limit_depth(height + 1)?;
        Ok(Measured(Expr { kind, span: self.since(span) }, height + 1))
    }

    /// const ::= integer | string | "True" | "False" | "None"
    fn constant(&mut self) -> Parsed<Option<Constant>> {
        let Token { kind, span } = self.peek();
        let constant = match kind {
            Kind::Integer => Constant::Int(lexer::integer_value(self.source, span)?),
            Kind::String => Constant::Str(lexer::string_value(self.source, span)?),
            Kind::True | Kind::False => Constant::Bool(kind == Kind::True),
            Kind::None => Constant::None,
            _ => return Ok(None),
        };
        self.advance();
        Ok(Some(constant))
    }

    /// item,* close
    fn separated<T>(
        &mut self,
        close: Kind,
        wanted: &str,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.take(close) {
            if !items.is_empty() {
                self.expect(Kind::Comma, wanted)?;
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn name(&mut self, wanted: &str) -> Parsed<Name<'s>> {
        let span = self.expect(Kind::Name, wanted)?;
        Ok(Name { text: self.source.slice(span), span })
    }

    fn limit_depth(&self, depth: usize) -> Parsed<()> {
        if depth <= MAX_EXPRESSION_DEPTH {
            return Ok(());
        }
        let message = format!("this expression is nested past the limit of {MAX_EXPRESSION_DEPTH}");
        Err(Diagnostic::new(self.peek().span, message)
            .hint("give its parts names of their own")
            .into())
    }

    fn peek(&self) -> Token {
        self.tokens[self.next.min(self.tokens.len() - 1)]
    }

    fn advance(&mut self) -> Span {
        let span = self.peek().span;
        self.next += 1;
        span
    }

    fn take(&mut self, kind: Kind) -> bool {
        let found = self.peek().kind == kind;
        self.next += usize::from(found);
        found
    }

    fn since(&self, first: Span) -> Span {
        first.to(self.tokens[self.next - 1].span)
    }

    fn expect(&mut self, kind: Kind, wanted: &str) -> Parsed<Span> {
        if self.peek().kind == kind {
            Ok(self.advance())
        } else {
            Err(self.unexpected(wanted).into())
        }
    }

    fn unexpected(&self, wanted: &str) -> Diagnostic {
        let Token { kind, span } = self.peek();
        if let Some(explained) = missing_python::syntax(self.source, &self.tokens, self.next) {
            return explained;
        }
        let found = match kind {
            Kind::Unknown => return lexer::unknown_token(self.source, span),
            Kind::Newline => "the end of the line".into(),
            Kind::End => "the end of the block".into(),
            Kind::EndOfFile => "the end of the file".into(),
            Kind::String => "a string".into(),
            _ => format!("`{:.40}`", self.source.slice(span)),
        };
        Diagnostic::new(span, format!("expected {wanted}, found {found}"))
    }
}
