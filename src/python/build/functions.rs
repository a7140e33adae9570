//! Making functions.

use super::variables::Variable;
use super::{ABSENT, Builder, Text};
use crate::frontend::python::ast::{self, Decorator, Identifier};
use crate::frontend::python::span_of;
use crate::ir::Operand;
use crate::python::definitions::Constant;
use crate::python::ops::Op;

impl Builder<'_, '_> {
    pub fn function_value(&mut self, name: &str, prefix: &str, text: Text) -> Operand {
        let id = self.program.add_code(name, prefix, text, self.code.home);
        let mut cells = Vec::new();
        for name in text.scope().free() {
            match self.resolve_for_inner(name) {
                Variable::Import(item) => self.program.codes[id].imports.push((name, item)),
                variable if let Some(cell) = self.cell_of(variable) => {
                    self.program.codes[id].captures.push(name);
                    cells.push(cell);
                }
                _ => {}
            }
        }
        let code = &mut self.program.codes[id];
        code.class = self.code.class;
        let has_identity = !self.runs_once && !matches!(text, Text::Generator(_));
        if code.defaults.is_some() && cells.is_empty() && !has_identity {
            return self.constant(Constant::Function(id));
        }
        code.defaults = None;
        let defaults: Vec<_> =
            text.defaults().map(|it| it.map_or(ABSENT, |it| self.expression(it))).collect();
        self.emit(Op::Function(id), &[defaults, cells].concat())
    }

    /// A function that has no name.
    pub fn anonymous(&mut self, name: &str, text: Text) -> Operand {
        self.function_value(name, &self.prefix.clone(), text)
    }

    pub fn cell_of(&mut self, variable: Variable) -> Option<Operand> {
        match variable {
            Variable::Local(variable) => {
                self.captured.insert(variable);
                Some(variable.into())
            }
            Variable::Captured(cell) => Some(cell),
            _ => None,
        }
    }

    /// The name of a function or a class as it is written, and what its qualified name starts with.
    pub fn names_of(&self, name: &'static Identifier) -> (&'static str, String) {
        let written = self.code.unit().map(|unit| unit.source.slice(span_of(name)));
        let private = written.filter(|it| it.starts_with("__") && name.ends_with(it));
        let is_global = matches!(self.resolve(name), Variable::Global);
        (private.unwrap_or(name), if is_global { String::new() } else { self.prefix.clone() })
    }

    pub fn decorated(
        &mut self,
        decorators: &'static [Decorator],
        make: impl FnOnce(&mut Self) -> Operand,
    ) -> Operand {
        let decorators: Vec<_> =
            decorators.iter().map(|it| self.expression(&it.expression)).collect();
        let made = make(self);
        decorators.into_iter().rev().fold(made, |inner, it| self.call_with(it, &[inner]))
    }

    pub fn definition(
        &mut self,
        it: &'static ast::StmtFunctionDef,
        decorators: &'static [Decorator],
    ) -> Operand {
        self.decorated(decorators, |this| {
            let (name, prefix) = this.names_of(&it.name);
            let function = this.function_value(name, &prefix, Text::Def(it));
            this.annotate_function(function, it);
            function
        })
    }
}
