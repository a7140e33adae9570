//! The syntax tree. The parser fills it with [`Name`]s; the checker gives the same tree with
//! every name resolved.

pub use crate::frontend::source::Span;
use cranelift_entity::{PrimaryMap, entity_impl};

#[derive(Clone, Copy, Debug)]
pub struct Name<'s> {
    pub text: &'s str,
    pub span: Span,
}

/// A parsed file.
#[derive(Debug)]
pub struct File<'s> {
    pub definitions: Vec<Definition<'s>>,
    pub top_level: Vec<Stmt<Name<'s>, Name<'s>>>,
}

#[derive(Debug)]
pub struct Definition<'s> {
    pub name: Name<'s>,
    pub parameters: Vec<Name<'s>>,
    pub body: Vec<Stmt<Name<'s>, Name<'s>>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FunctionId(u32);
entity_impl!(FunctionId);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variable(u32);
entity_impl!(Variable);

/// A checked file. A function calls only itself and earlier ones, and the last is the top level.
#[derive(Debug)]
pub struct Program<'s> {
    pub functions: PrimaryMap<FunctionId, Function<'s>>,
    pub top_level: FunctionId,
}

#[derive(Debug)]
pub struct Function<'s> {
    /// Empty for the top level.
    pub name: &'s str,
    pub line: u32,
    /// The parameters are the first `arity` variables.
    pub arity: usize,
    pub variables: PrimaryMap<Variable, &'s str>,
    pub body: Vec<Stmt>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Callee {
    Defined(FunctionId),
    Len,
    /// `list(range(e))`, with `e` as the argument.
    ListRange,
}

/// A statement whose variables are `V` and whose functions are `F`.
#[derive(Debug)]
pub struct Stmt<V = Variable, F = Callee> {
    pub kind: StmtKind<V, F>,
    /// The first line, without any suite.
    pub span: Span,
    pub line: u32,
}

#[derive(Debug)]
pub enum StmtKind<V = Variable, F = Callee> {
    Return(Expr<V, F>),
    Assign(V, Expr<V, F>),
    Store { list: Expr<V, F>, index: Expr<V, F>, value: Expr<V, F> },
    Print(Expr<V, F>),
    Evaluate(Expr<V, F>),
    If { condition: Expr<V, F>, then: Vec<Stmt<V, F>>, otherwise: Vec<Stmt<V, F>> },
    For { variable: V, list: Expr<V, F>, body: Vec<Stmt<V, F>> },
}

#[derive(Debug)]
pub struct Expr<V = Variable, F = Callee> {
    pub kind: ExprKind<V, F>,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind<V = Variable, F = Callee> {
    Constant(Constant),
    Variable(V),
    Index(Box<Expr<V, F>>, Box<Expr<V, F>>),
    Negate(Box<Expr<V, F>>),
    Not(Box<Expr<V, F>>),
    Binary(Operator, Box<Expr<V, F>>, Box<Expr<V, F>>),
    Call(F, Vec<Expr<V, F>>),
    List(Vec<Expr<V, F>>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    None,
    Bool(bool),
    Int(i64),
    Str(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Arithmetic(Arithmetic),
    Compare(Comparison),
    And,
    Or,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Arithmetic(Arithmetic::Add) => "+",
            Self::Arithmetic(Arithmetic::Subtract) => "-",
            Self::Arithmetic(Arithmetic::Multiply) => "*",
            Self::Arithmetic(Arithmetic::Divide) => "//",
            Self::Arithmetic(Arithmetic::Remainder) => "%",
            Self::Compare(Comparison::Equal) => "==",
            Self::Compare(Comparison::NotEqual) => "!=",
            Self::Compare(Comparison::Less) => "<",
            Self::Compare(Comparison::LessOrEqual) => "<=",
            Self::Compare(Comparison::Greater) => ">",
            Self::Compare(Comparison::GreaterOrEqual) => ">=",
            Self::And => "and",
            Self::Or => "or",
        }
    }
}

impl Expr {
    /// `n`, if this is `list(range(n))`.
    pub fn range_count(&self) -> Option<&Self> {
        match &self.kind {
            ExprKind::Call(Callee::ListRange, arguments) => arguments.first(),
            _ => None,
        }
    }
}
