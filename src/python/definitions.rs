//! What is known about a program's functions and classes before types are.

use super::ops::Function;
use crate::frontend::Span;
use crate::frontend::python::ast::{self, Expr};
use crate::frontend::python::library::{Item, LazyModule};
use crate::frontend::python::{Body, Module, Scope, Unit, span_of};
use crate::ir::{StringId, Value};
use cranelift_entity::entity_impl;
use minipython_rt::abi::python::{Builtin, Special};
use rustc_hash::FxHashMap;
use std::rc::Rc;

macro_rules! ids {
    ($($type:ident $prefix:literal)*) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $type(pub(super) u32);
        entity_impl!($type, $prefix);
    )*};
}

ids! { CodeId "code" ClassId "class" GlobalId "global" NameId "name" CallId "call" TupleId "tuple" }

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
    Tuple(TupleId),
    /// The one function of a `def` that runs once, captures nothing and has constant defaults.
    Function(CodeId),
    Class(ClassId),
}

/// The arguments of a call: some by position, and then one for each keyword.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct CallForm {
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
    /// The body of an ordinary module.
    TopLevel,
    /// Runs a module, unless that has been done.
    Load(Module),
    /// Fills the namespace of an open lazy module.
    Members(&'static LazyModule),
    Def(&'static ast::StmtFunctionDef),
    Lambda(&'static ast::ExprLambda),
    /// It takes the source of its first `for`.
    Generator(&'static ast::ExprGenerator),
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
    pub home: Module,
    /// The class of its function objects.
    pub sort: Builtin,
    /// The class of the generators that a call gives, if it gives any.
    pub makes: Option<ClassId>,
    /// Whether such a generator may have clean-up to do when it is abandoned.
    pub needs_closing: bool,
    /// The variables of enclosing functions that it uses.
    pub captures: Vec<&'static str>,
    /// The class that it is written in.
    pub class: Option<ClassId>,
    pub text: Text,
    /// For the values made by a generator expression that became a loop in it, that expression's key.
    pub fused: FxHashMap<Value, usize>,
    /// What enclosing functions imported.
    pub(super) imports: Vec<(&'static str, Item)>,
    pub(super) body: Option<Rc<Function>>,
}

impl Code {
    pub fn lazy_module(&self) -> Option<&'static LazyModule> {
        if let Module::Lazy(module) = self.home { Some(module) } else { None }
    }

    pub fn unit(&self) -> Option<&'static Unit> {
        if let Module::Ordinary(unit) = self.home { Some(unit) } else { None }
    }

    /// Whether it is the library's, and has this decorator of `_runtime`.
    pub fn has_mark(&self, name: &str) -> bool {
        let Text::Def(it) = self.text else { return false };
        let mut marks = it.decorator_list.iter().filter_map(|it| it.expression.as_attribute_expr());
        self.is_library() && marks.any(|mark| mark.attr.as_str() == name)
    }

    pub fn is_library(&self) -> bool {
        self.lazy_module().is_some()
    }

    pub fn is_generator(&self) -> bool {
        self.makes.is_some()
    }

    /// The library's functions are, and the program's short wrappers, whose `*args` then has a length.
    pub fn is_copied_for_calls(&self) -> bool {
        const LARGEST_WRAPPER: usize = 80;
        match self.text {
            Text::TopLevel | Text::Load(_) | Text::Members(_) | Text::Initial(_) => false,
            _ if self.is_library() => !self.has_mark("shared"),
            _ => {
                self.signature.has_star
                    && self.body.as_ref().is_some_and(|it| it.size() <= LARGEST_WRAPPER)
            }
        }
    }
}

/// What reading a class's member does with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Flavour {
    /// A function is bound to the instance.
    Plain,
    Static,
    OfClass,
    /// The three parts of a property.
    Getter,
    Setter,
    Deleter,
}

impl Flavour {
    /// The class of the descriptor that holds the function, and the function's place in it.
    pub fn holder(self) -> Option<(Builtin, usize)> {
        Some(match self {
            Self::Plain => return None,
            Self::Static => (Builtin::StaticMethod, 1),
            Self::OfClass => (Builtin::ClassMethod, 1),
            Self::Getter => (Builtin::Property, 1),
            Self::Setter => (Builtin::Property, 2),
            Self::Deleter => (Builtin::Property, 3),
        })
    }

    pub fn is_readable(self) -> bool {
        !matches!(self, Self::Setter | Self::Deleter)
    }

    /// What a decorator makes of a method, if it is one of Python's own.
    pub(super) fn of(decorator: &ast::Decorator) -> Option<Self> {
        match &decorator.expression {
            Expr::Name(name) if name.id == "property" => Some(Self::Getter),
            Expr::Name(name) if name.id == "staticmethod" => Some(Self::Static),
            Expr::Name(name) if name.id == "classmethod" => Some(Self::OfClass),
            Expr::Attribute(access) if access.attr.as_str() == "setter" => Some(Self::Setter),
            Expr::Attribute(access) if access.attr.as_str() == "deleter" => Some(Self::Deleter),
            _ => None,
        }
    }
}

/// A class of the library, or a `class` statement that is not open.
#[derive(Default)]
pub struct Class {
    pub name: String,
    pub qualified_name: String,
    /// Of its statement.
    pub key: usize,
    /// Its `class` statement runs at most once, so it has one object, at a known address.
    pub is_single: bool,
    pub is_library: bool,
    /// It has more than inference follows, as an open class may. Only the library's can be.
    pub is_opaque: bool,
    pub is_final: bool,
    pub is_hidden: bool,
    /// Its instances are generators.
    pub is_made: bool,
    /// Known in advance only in the library.
    pub base: Option<ClassId>,
    pub second_base: Option<ClassId>,
    /// What its body defines. Only in the library are the values known in advance.
    pub members: Vec<(NameId, Flavour, Option<Constant>)>,
    pub slots: Option<Vec<NameId>>,
    /// Its `__slots__` lists `__dict__` too.
    pub adds_dict: bool,
    /// How many attributes its methods assign to their first parameters.
    pub assigned_count: usize,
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

    pub fn span(self) -> Option<Span> {
        match self {
            Self::Def(it) => Some(span_of(it)),
            Self::Lambda(it) => Some(span_of(it)),
            Self::Generator(it) => Some(span_of(it)),
            _ => None,
        }
    }

    pub fn scope(self) -> Scope {
        match self {
            Self::Def(definition) => Scope::of_body(self.parameters(), &definition.body),
            Self::Lambda(lambda) => Scope::of_expression(self.parameters(), &lambda.body),
            Self::Generator(it) => Scope::of_generator(it),
            Self::Initial(expr) => Scope::of_expression(None, expr),
            Self::TopLevel | Self::Load(_) | Self::Members(_) => Scope::default(),
        }
    }

    /// The class of what a call gives, if that is a generator or its like.
    pub fn makes(self, scope: &Scope) -> Option<Builtin> {
        let is_async = if let Self::Def(it) = self { it.is_async } else { scope.is_async };
        match (is_async, scope.is_generator) {
            (true, true) => Some(Builtin::AsyncGenerator),
            (true, false) => Some(Builtin::Coroutine),
            (false, true) => Some(Builtin::Generator),
            (false, false) => None,
        }
    }
}

pub fn docstring(body: Body) -> Option<&'static Expr> {
    Some(&*body.first()?.as_expr_stmt()?.value).filter(|it| it.is_string_literal_expr())
}

/// The strings of a tuple or a list of literals, or a single one.
pub(super) fn listed_names(value: &Expr) -> Option<Vec<&str>> {
    let items = match value {
        Expr::Tuple(tuple) => &tuple.elts[..],
        Expr::List(list) => &list.elts,
        single => std::slice::from_ref(single),
    };
    items.iter().map(|item| Some(item.as_string_literal_expr()?.value.to_str())).collect()
}

/// The special names that change how attributes are found or how classes are made. Inference
/// follows no class of the program that has one.
pub fn is_hook(name: &str) -> bool {
    const HOOKS: &str = "__getattr__ __getattribute__ __setattr__ __delattr__ __get__ __set__ \
        __delete__ __set_name__ __init_subclass__ __class_getitem__ __mro_entries__ __new__ \
        __class__ __dict__ __qualname__ __name__ __classcell__ __bases__ __mro__ __instancecheck__ \
        __del__";
    name.starts_with("__") && HOOKS.split(' ').any(|hook| hook == name)
}
