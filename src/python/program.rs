//! A program: its functions, classes, names and constants.

use super::definitions::*;
use super::ops::Function;
use crate::frontend::python::ast::{self, Expr};
use crate::frontend::python::library::Module;
use crate::frontend::python::{Body, Scope, settled_globals};
use crate::frontend::{Diagnostic, Source, Span};
use crate::ir::{StringId, Strings};
use cranelift_entity::{EntityRef, PrimaryMap};
use minipython_rt::abi::python::{Special, layout};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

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
    /// The parts of the library added so far, by their keys.
    pub(super) constants: FxHashMap<usize, Constant>,
    pub(super) variables: FxHashMap<usize, (GlobalId, CodeId)>,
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

    /// As the library writes it. Its private attributes never clash with those of a subclass.
    pub(super) fn library_name(&mut self, text: &str) -> NameId {
        let is_private = text.starts_with('_') && !text.ends_with("__");
        if is_private { self.name(&format!("<{text}>")) } else { self.name(text) }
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
}
