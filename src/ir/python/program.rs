//! A program's functions, classes and names. Those of the library join them as they are reached.

use super::Function;
use crate::frontend::python::ast::{self, Expr, Stmt};
use crate::frontend::python::library::{self, Item, Module, public_name};
use crate::frontend::python::{Body, Scope, settled_globals};
use crate::frontend::{Diagnostic, Source, Span};
use crate::ir::{StringId, Strings};
use cranelift_entity::{EntityRef, PrimaryMap, entity_impl};
use minipython_rt::abi::python::layout::{self, Flavour};
use minipython_rt::abi::python::{Builtin, Special};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

macro_rules! ids {
    ($($type:ident $prefix:literal)*) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $type(u32);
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
    pub fn is_initialiser(&self) -> bool {
        matches!(self.text, Text::Initial(_))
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

pub struct Program<'s> {
    pub source: &'s Source,
    pub codes: PrimaryMap<CodeId, Code>,
    pub classes: PrimaryMap<ClassId, Class>,
    pub shapes: PrimaryMap<ShapeId, Shape>,
    /// For each, whether it has a value before anything can read it.
    pub globals: PrimaryMap<GlobalId, bool>,
    pub strings: Strings,
    pub names: PrimaryMap<NameId, StringId>,
    /// Where on a line the program uses an attribute.
    pub attribute_spans: FxHashMap<(u32, NameId), Span>,
    /// The attributes that the program assigns or defines.
    pub own_attributes: FxHashSet<NameId>,
    /// The program's string literals.
    pub own_strings: FxHashSet<StringId>,
    pub(super) keeps_notes: bool,
    pub(super) top_level: Rc<Scope>,
    pub(super) settled_globals: FxHashSet<&'static str>,
    pub(super) named_globals: FxHashMap<&'static str, GlobalId>,
    name_ids: FxHashMap<StringId, NameId>,
    constants: FxHashMap<usize, Constant>,
    variables: FxHashMap<usize, (GlobalId, CodeId)>,
}

impl<'s> Program<'s> {
    pub const TOP_LEVEL: CodeId = CodeId(0);

    /// Builds all of the program's own code, so that what it refuses does not depend on types.
    pub fn new(source: &'s Source, body: Body, keeps_notes: bool) -> Result<Self, Diagnostic> {
        let mut program = Self {
            source,
            codes: PrimaryMap::new(),
            classes: PrimaryMap::new(),
            shapes: PrimaryMap::new(),
            globals: PrimaryMap::new(),
            strings: Strings::default(),
            names: PrimaryMap::new(),
            attribute_spans: FxHashMap::default(),
            own_attributes: FxHashSet::default(),
            own_strings: FxHashSet::default(),
            keeps_notes,
            top_level: Rc::new(Scope::of_body(None, body)),
            settled_globals: settled_globals(body),
            named_globals: FxHashMap::default(),
            name_ids: FxHashMap::default(),
            constants: FxHashMap::default(),
            variables: FxHashMap::default(),
        };
        program.add_code("<module>", "", Text::TopLevel(body), None);
        Special::ALL.iter().for_each(|name| _ = program.name(name.name()));
        program.add_builtin_classes();
        let mut next = 0;
        while let Some(code) = program.codes.get(CodeId::new(next)) {
            if code.module.is_none() {
                program.body(CodeId::new(next))?;
            }
            next += 1;
        }
        Ok(program)
    }

    fn add_builtin_classes(&mut self) {
        let items = Builtin::ALL.iter().map(|class| library::any_builtin(class.name()));
        let items: Vec<_> = items.map(|item| item.expect("the library has every class")).collect();
        for item in &items {
            self.constants.insert(item.key(), Constant::Class(self.classes.push(Class::default())));
        }
        for (class, item) in self.classes.keys().zip(items) {
            if let Item::Class(module, definition) = item {
                self.describe_class(class, module, definition);
            }
        }
    }

    pub fn body(&mut self, code: CodeId) -> Result<Rc<Function>, Diagnostic> {
        if let Some(body) = &self.codes[code].body {
            return Ok(body.clone());
        }
        let body = Rc::new(super::build::build(self, code)?);
        Ok(self.codes[code].body.insert(body).clone())
    }

    pub fn name(&mut self, text: &str) -> NameId {
        let string = self.strings.intern(text);
        *self.name_ids.entry(string).or_insert_with(|| self.names.push(string))
    }

    pub fn name_text(&self, name: NameId) -> &str {
        self.strings.text(self.names[name])
    }

    pub(super) fn add_code(
        &mut self,
        name: &str,
        prefix: &str,
        text: Text,
        module: Option<&'static Module>,
    ) -> CodeId {
        let mut signature = Signature::default();
        if let Some(parameters) = text.parameters() {
            let named = parameters.iter_non_variadic_params();
            signature = Signature {
                names: named.map(|parameter| self.strings.intern(parameter.name())).collect(),
                positional_only: parameters.posonlyargs.len(),
                positional: parameters.posonlyargs.len() + parameters.args.len(),
                has_star: parameters.vararg.is_some(),
                has_double_star: parameters.kwarg.is_some(),
            };
        } else if let Text::Generator(_) = text {
            (signature.names, signature.positional) = (vec![Strings::EMPTY], 1);
        }
        let defaults = text.defaults().map(|default| match default {
            Some(default) => self.literal(default, module),
            None => Some(Constant::Word(layout::ABSENT)),
        });
        let defaults = defaults.collect();
        self.codes.push(Code {
            name: name.into(),
            qualified_name: format!("{prefix}{name}"),
            signature,
            defaults,
            module,
            is_generator: false,
            captures: Vec::new(),
            text,
            imports: Vec::new(),
            class: None,
            body: None,
        })
    }

    pub(super) fn literal(&mut self, expr: &Expr, module: Option<&Module>) -> Option<Constant> {
        let int = |n: i64| n.checked_mul(2).map(Constant::Word);
        match expr {
            Expr::NoneLiteral(_) => Some(Constant::Word(layout::NONE)),
            Expr::EllipsisLiteral(_) => Some(Constant::Word(layout::ELLIPSIS)),
            Expr::BooleanLiteral(it) => {
                Some(Constant::Word(if it.value { layout::TRUE } else { layout::FALSE }))
            }
            Expr::StringLiteral(it) => {
                let text = self.strings.intern(it.value.to_str());
                self.own_strings.extend(module.is_none().then_some(text));
                Some(Constant::Str(text))
            }
            Expr::NumberLiteral(it) => match &it.value {
                ast::Number::Int(n) => int(n.as_i64()?),
                ast::Number::Float(x) => Some(Constant::Float(x.to_bits())),
                ast::Number::Complex { .. } => None,
            },
            Expr::Tuple(it) if it.is_empty() => Some(Constant::EmptyTuple),
            Expr::UnaryOp(it)
                if it.op == ast::UnaryOp::USub && it.operand.is_number_literal_expr() =>
            {
                match self.literal(&it.operand, module)? {
                    Constant::Word(word) => Some(Constant::Word(-word)),
                    Constant::Float(bits) => {
                        Some(Constant::Float((-f64::from_bits(bits)).to_bits()))
                    }
                    _ => None,
                }
            }
            Expr::Attribute(it) if module.is_some() && it.attr.as_str() == "OMITTED" => {
                Some(Constant::Word(layout::OMITTED))
            }
            _ => None,
        }
    }

    /// The value of a function or a class of the library.
    pub(super) fn constant(&mut self, item: Item) -> Option<Constant> {
        if let Some(&known) = self.constants.get(&item.key()) {
            return Some(known);
        }
        let constant = match item {
            Item::Function(module, definition) => {
                let name = public_name(&definition.name);
                Constant::Function(self.add_code(name, "", Text::Def(definition), Some(module)))
            }
            Item::Class(module, definition) => {
                let class = self.classes.push(Class::default());
                self.describe_class(class, module, definition);
                Constant::Class(class)
            }
            _ => return None,
        };
        self.constants.insert(item.key(), constant);
        Some(constant)
    }

    /// Where a variable of the library lives, and what gives its first value.
    pub(super) fn variable(
        &mut self,
        module: &'static Module,
        initial: &'static Expr,
    ) -> (GlobalId, CodeId) {
        let key = Item::Variable(module, initial).key();
        if !self.variables.contains_key(&key) {
            let code = self.add_code(module.name, "", Text::Initial(initial), Some(module));
            self.variables.insert(key, (self.globals.push(false), code));
        }
        self.variables[&key]
    }

    fn describe_class(
        &mut self,
        id: ClassId,
        module: &'static Module,
        definition: &'static ast::StmtClassDef,
    ) {
        let name = public_name(&definition.name).trim_start_matches('_');
        let named = |base: &Expr| {
            let name =
                &base.as_subscript_expr().map_or(base, |generic| &generic.value).as_name_expr()?.id;
            module.own(name).or_else(|| library::builtin(name))
        };
        let base =
            match definition.bases().first().and_then(named).and_then(|base| self.constant(base)) {
                Some(Constant::Class(base)) => Some(base),
                _ => Some(Builtin::Object.into()).filter(|&object| object != id),
            };
        let full_name =
            if module.is_private() { name.into() } else { format!("{}.{name}", module.name) };
        let mut class = Class {
            name: name.into(),
            full_name,
            is_single: true,
            is_library: true,
            base,
            ..Class::default()
        };
        for member in &definition.body {
            let (target, value) = match member {
                Stmt::FunctionDef(method) => {
                    let code = self.add_code(
                        &method.name,
                        &format!("{name}."),
                        Text::Def(method),
                        Some(module),
                    );
                    self.codes[code].class = Some(id);
                    let flavour = method
                        .decorator_list
                        .first()
                        .and_then(flavour_of)
                        .unwrap_or(Flavour::Plain);
                    class.members.push((
                        self.name(&method.name),
                        flavour,
                        Some(Constant::Function(code)),
                    ));
                    continue;
                }
                Stmt::Assign(assignment) => (&assignment.targets[0], &*assignment.value),
                Stmt::AnnAssign(ast::StmtAnnAssign { target, value: Some(value), .. }) => {
                    (&**target, &**value)
                }
                _ => continue,
            };
            match target.as_name_expr().map_or("", |target| target.id.as_str()) {
                "__module__" if let Some(text) = value.as_string_literal_expr() => {
                    class.full_name = format!("{}.{name}", text.value)
                }
                "_lacks" => class.lacks = library::lacking(value).collect(),
                "__slots__" => {
                    class.slots =
                        slot_names(value).map(|all| all.iter().map(|it| self.name(it)).collect())
                }
                name => class.members.push((
                    self.name(name),
                    Flavour::Plain,
                    self.literal(value, Some(module)),
                )),
            }
        }
        self.classes[id] = class;
    }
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
