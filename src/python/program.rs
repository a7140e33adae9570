//! A program: its functions, classes, names and constants.

use super::Openings;
use super::definitions::*;
use super::modules::ModuleState;
use super::ops::Function;
use crate::frontend::python::ast::{self, Expr};
use crate::frontend::python::{Fault, Finder, Module, Unit, with_surrogates};
use crate::ir::places::Places;
use crate::ir::{StringId, Strings};
use cranelift_entity::PrimaryMap;
use minipython_rt::abi::python::{Builtin, Special, layout};
use rustc_hash::FxHashMap;
use std::rc::Rc;

pub struct Program<'f> {
    pub finder: &'f mut Finder,
    /// What it is built with, and what the next build would need.
    pub open: Openings,
    pub wanted: Openings,
    pub codes: PrimaryMap<CodeId, Code>,
    pub classes: PrimaryMap<ClassId, Class>,
    pub calls: PrimaryMap<CallId, CallForm>,
    pub tuples: PrimaryMap<TupleId, Vec<Constant>>,
    /// For each, whether it has a value before anything can read it.
    pub globals: PrimaryMap<GlobalId, bool>,
    pub strings: Strings,
    pub places: Places,
    pub names: PrimaryMap<NameId, StringId>,
    /// The modules that it carries as source, and whether it may ask for any package's data.
    pub carried_sources: Vec<&'static Unit>,
    pub reads_data_files: bool,
    /// The first error in a module that it imports.
    pub fault: Option<Fault>,
    pub(super) keeps_notes: bool,
    pub(super) modules: FxHashMap<&'static str, ModuleState>,
    /// The parts of the library added so far, by their keys.
    pub(super) constants: FxHashMap<usize, Constant>,
    pub(super) variables: FxHashMap<usize, (GlobalId, CodeId)>,
    name_ids: FxHashMap<StringId, NameId>,
}

impl<'f> Program<'f> {
    pub const TOP_LEVEL: CodeId = CodeId(0);
    pub const EMPTY_TUPLE: Constant = Constant::Tuple(TupleId(0));

    pub fn new(finder: &'f mut Finder, open: Openings, keeps_notes: bool) -> Self {
        let main = Module::Ordinary(finder.main);
        let mut program = Self {
            finder,
            wanted: open.clone(),
            open,
            codes: PrimaryMap::new(),
            classes: PrimaryMap::new(),
            calls: PrimaryMap::new(),
            tuples: [Vec::new()].into_iter().collect(),
            globals: PrimaryMap::new(),
            strings: Strings::default(),
            places: Places::default(),
            names: PrimaryMap::new(),
            carried_sources: Vec::new(),
            reads_data_files: false,
            fault: None,
            keeps_notes,
            modules: FxHashMap::default(),
            constants: FxHashMap::default(),
            variables: FxHashMap::default(),
            name_ids: FxHashMap::default(),
        };
        program.file_of(program.finder.main);
        program.add_code("<module>", "", Text::TopLevel, main);
        Special::ALL.iter().for_each(|name| _ = program.name(name.name()));
        program.add_builtin_classes();
        program
    }

    pub fn is_built(&self, code: CodeId) -> bool {
        self.codes[code].body.is_some()
    }

    pub fn body(&mut self, code: CodeId) -> Rc<Function> {
        if let Some(body) = &self.codes[code].body {
            return body.clone();
        }
        let body = Rc::new(super::build::build(self, code));
        self.codes[code].body.insert(body).clone()
    }

    pub fn name(&mut self, text: &str) -> NameId {
        let string = self.strings.intern(text);
        *self.name_ids.entry(string).or_insert_with(|| self.names.push(string))
    }

    /// As the library writes it. Its private attributes never clash with those of a subclass.
    pub fn library_name(&mut self, text: &str) -> NameId {
        let is_private = text.starts_with('_') && !text.ends_with("__");
        if is_private { self.name(&format!("<{text}>")) } else { self.name(text) }
    }

    pub fn name_text(&self, name: NameId) -> &str {
        self.strings.text(self.names[name])
    }

    /// Whether only the library can spell it.
    pub fn is_private(&self, name: NameId) -> bool {
        self.name_text(name).starts_with('<')
    }

    pub(super) fn add_code(
        &mut self,
        name: &str,
        prefix: &str,
        text: Text,
        home: Module,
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
            Some(default) => self.literal(default, home),
            None => Some(Constant::Word(layout::ABSENT)),
        });
        let defaults = defaults.collect();
        self.codes.push(Code {
            name: name.into(),
            qualified_name: format!("{prefix}{name}"),
            signature,
            defaults,
            home,
            sort: Builtin::Function,
            makes: None,
            needs_closing: false,
            captures: Vec::new(),
            class: None,
            text,
            fused: FxHashMap::default(),
            imports: Vec::new(),
            body: None,
        })
    }

    pub fn literal(&mut self, expr: &Expr, home: Module) -> Option<Constant> {
        let is_library = matches!(home, Module::Lazy(_));
        match expr {
            Expr::NoneLiteral(_) => Some(Constant::Word(layout::NONE)),
            Expr::EllipsisLiteral(_) => Some(Constant::Word(layout::ELLIPSIS)),
            Expr::BooleanLiteral(it) => {
                Some(Constant::Word(if it.value { layout::TRUE } else { layout::FALSE }))
            }
            Expr::StringLiteral(it) => {
                let is_plain = |part: &ast::StringLiteral| match home {
                    Module::Ordinary(unit) => {
                        with_surrogates(unit.source, part.range, &part.value).is_none()
                    }
                    Module::Lazy(_) => true,
                };
                let text = it.value.iter().all(is_plain).then(|| it.value.to_str())?;
                if !is_library {
                    self.wanted.note_fields(text);
                }
                Some(Constant::Str(self.strings.intern(text)))
            }
            Expr::NumberLiteral(it) => match &it.value {
                ast::Number::Int(n) => n.as_i64()?.checked_mul(2).map(Constant::Word),
                ast::Number::Float(x) => Some(Constant::Float(x.to_bits())),
                ast::Number::Complex { .. } => None,
            },
            Expr::Tuple(it) if it.is_empty() => Some(Self::EMPTY_TUPLE),
            Expr::Tuple(it) if is_library => {
                let items =
                    it.iter().map(|item| self.literal(item, home)).collect::<Option<_>>()?;
                Some(Constant::Tuple(self.tuples.push(items)))
            }
            Expr::UnaryOp(it)
                if it.op == ast::UnaryOp::USub && it.operand.is_number_literal_expr() =>
            {
                match self.literal(&it.operand, home)? {
                    Constant::Word(word) => Some(Constant::Word(-word)),
                    Constant::Float(bits) => {
                        Some(Constant::Float((-f64::from_bits(bits)).to_bits()))
                    }
                    _ => None,
                }
            }
            Expr::Attribute(it) if is_library && it.attr.as_str() == "OMITTED" => {
                Some(Constant::Word(layout::OMITTED))
            }
            _ => None,
        }
    }
}
