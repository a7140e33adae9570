//! What is known about a program's functions and classes before types are.

use super::ops::Function;
use crate::frontend::Span;
use crate::frontend::python::Body;
use crate::frontend::python::ast::{self, Expr};
use crate::frontend::python::library::{Item, Module};
use crate::ir::StringId;
use cranelift_entity::entity_impl;
use minipython_rt::abi::python::layout::Flavour;
use minipython_rt::abi::python::{Builtin, Special};
use std::rc::Rc;

macro_rules! ids {
    ($($type:ident $prefix:literal)*) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $type(pub(super) u32);
        entity_impl!($type, $prefix);
    )*};
}
ids! { CodeId "code" ClassId "class" GlobalId "global" NameId "name" ShapeId "shape" }

impl From<Builtin> for ClassId {
    fn from(class: Builtin) -> Self {
        Self(class as u32)
    }
}

impl From<Special> for NameId {
    fn from(name: Special) -> Self {
        Self(name as u32)
    }
}

impl ClassId {
    pub fn is_native(self) -> bool {
        self.0 < Builtin::NATIVE_COUNT
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    /// An int, or one of `None` and its like.
    Word(i64),
    /// Its bits.
    Float(u64),
    Str(StringId),
    EmptyTuple,
    /// The one function of a `def` that runs once, captures nothing and has constant defaults.
    Function(CodeId),
    Class(ClassId),
}

/// The arguments of a call: some by position, and then one for each keyword.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Shape {
    pub positional: usize,
    pub keywords: Vec<StringId>,
}

#[derive(Clone, Default)]
pub struct Signature {
    /// The positional parameters, then the keyword-only ones.
    pub names: Vec<StringId>,
    pub positional_only: usize,
    pub positional: usize,
    pub has_star: bool,
    pub has_double_star: bool,
}

impl Signature {
    pub fn count(&self) -> usize {
        self.names.len() + usize::from(self.has_star) + usize::from(self.has_double_star)
    }
}

#[derive(Clone, Copy)]
pub enum Text {
    TopLevel(Body),
    Def(&'static ast::StmtFunctionDef),
    Lambda(&'static ast::ExprLambda),
    /// It takes the source of its first `for`.
    Generator(&'static Expr),
    /// The first value of a variable of the library.
    Initial(&'static Expr),
}

/// The code of a function. Its parameters are the signature's, and then the function itself.
#[derive(Clone)]
pub struct Code {
    pub name: String,
    pub qualified_name: String,
    pub signature: Signature,
    /// For each named parameter, if the function is a [`Constant`].
    pub defaults: Option<Vec<Constant>>,
    /// `None` for the program's own.
    pub module: Option<&'static Module>,
    pub is_generator: bool,
    /// The variables of enclosing functions that it uses.
    pub captures: Vec<&'static str>,
    pub(super) text: Text,
    /// What enclosing functions imported.
    pub(super) imports: Vec<(&'static str, Item)>,
    /// The class that it is written in.
    pub(super) class: Option<ClassId>,
    pub(super) body: Option<Rc<Function>>,
}

impl Code {
    /// The library's functions are, and the program's short wrappers, whose `*args` then has a length.
    pub fn is_copied_for_calls(&self) -> bool {
        const LARGEST_WRAPPER: usize = 80;
        match self.module {
            Some(_) => !matches!(self.text, Text::Initial(_)),
            None => {
                self.signature.has_star
                    && self.body.as_ref().is_some_and(|it| it.size() <= LARGEST_WRAPPER)
            }
        }
    }
}

#[derive(Default)]
pub struct Class {
    pub name: String,
    pub full_name: String,
    /// Its `class` statement runs at most once, so it has one object, at a known address.
    pub is_single: bool,
    pub is_library: bool,
    /// Known in advance only in the library.
    pub base: Option<ClassId>,
    /// What its body defines. Only in the library are the values known in advance.
    pub members: Vec<(NameId, Flavour, Option<Constant>)>,
    pub slots: Option<Vec<NameId>>,
    /// The attributes that it has in CPython alone.
    pub lacks: Vec<&'static str>,
    pub span: Span,
}

impl Text {
    pub fn parameters(self) -> Option<&'static ast::Parameters> {
        match self {
            Self::Def(definition) => Some(&definition.parameters),
            Self::Lambda(lambda) => lambda.parameters.as_deref(),
            _ => None,
        }
    }

    /// For each named parameter.
    pub fn defaults(self) -> impl Iterator<Item = Option<&'static Expr>> {
        let named =
            self.parameters().into_iter().flat_map(ast::Parameters::iter_non_variadic_params);
        named
            .map(|parameter| parameter.default())
            .chain(matches!(self, Self::Generator(_)).then_some(None))
    }
}

/// What a decorator makes of a method, if it is one of Python's own.
pub(super) fn flavour_of(decorator: &ast::Decorator) -> Option<Flavour> {
    match &decorator.expression {
        Expr::Name(name) if name.id == "property" => Some(Flavour::Getter),
        Expr::Name(name) if name.id == "staticmethod" => Some(Flavour::Static),
        Expr::Name(name) if name.id == "classmethod" => Some(Flavour::OfClass),
        Expr::Attribute(access) if access.attr.as_str() == "setter" => Some(Flavour::Setter),
        _ => None,
    }
}

pub(super) fn slot_names(value: &Expr) -> Option<Vec<&str>> {
    let items = match value {
        Expr::Tuple(tuple) => &tuple.elts[..],
        Expr::List(list) => &list.elts,
        single => std::slice::from_ref(single),
    };
    items.iter().map(|item| Some(item.as_string_literal_expr()?.value.to_str())).collect()
}
