//! The place that each operation has in a traceback.

use super::{Builder, Text};
use crate::frontend::python::{Module, Unit, span_of};
use crate::ir::Block;
use crate::ir::places::{File, FileId, Place, Scope, ScopeId};
use crate::python::Program;
use ruff_text_size::Ranged;
use std::mem;

/// Where building is, in the innermost scope that Python would give a frame.
#[derive(Clone, Copy, Default)]
pub struct Position {
    /// The compiler's own library has none.
    scope: Option<ScopeId>,
    pub line: u32,
    is_hidden: bool,
    /// The place and the handler at which a scope that is built in line was entered.
    outer: (u32, Option<Block>),
}

impl Program<'_> {
    pub fn file_of(&mut self, unit: &'static Unit) -> FileId {
        let known = self.module(Module::Ordinary(unit)).file;
        let file = known.unwrap_or_else(|| {
            let (path, short_path) = (unit.path().into(), unit.short_path());
            self.places.files.push(File {
                path,
                short_path,
                module: unit.name,
                source: unit.source,
            })
        });
        *self.module(Module::Ordinary(unit)).file.insert(file)
    }
}

impl Builder<'_, '_> {
    fn new_scope(&mut self, name: &str, qualified_name: String, line: u32) -> Option<ScopeId> {
        let is_visible = !self.code.home.is_shipped() || self.code.home.is_standard();
        let is_visible = is_visible && !matches!(self.code.text, Text::Load(_));
        let file = self.program.file_of(self.code.unit().filter(|_| is_visible)?);
        let scope = Scope { name: name.into(), qualified_name, file, first_line: line };
        Some(self.program.places.scopes.push(scope))
    }

    /// Gives the place of the function as a whole, which only a debugger sees.
    pub fn enter_function(&mut self) -> u32 {
        let span = self.code.unit().zip(self.code.text.span());
        self.position.line = span.map_or(1, |(unit, span)| unit.source.line_of(span));
        let (name, qualified_name) = (self.code.name.clone(), self.code.qualified_name.clone());
        self.position.scope = self.new_scope(&name, qualified_name, self.position.line);
        if let Text::Def(definition) = self.code.text {
            self.at(&definition.name);
        }
        self.hidden(Self::place_number)
    }

    pub fn at(&mut self, node: impl Ranged) {
        if let Some(unit) = self.code.unit() {
            self.position.line = unit.source.line_of(span_of(node));
        }
    }

    /// Builds a comprehension or the body of a class.
    pub fn in_scope<R>(
        &mut self,
        (name, qualified_name): (&str, &str),
        body: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let (line, outer) = (self.position.line, (self.place_number(), self.handler));
        let scope = self.new_scope(name, qualified_name.into(), line);
        let inside = Position { scope, line, is_hidden: false, outer };
        let outside = mem::replace(&mut self.position, inside);
        let result = body(self);
        self.position = outside;
        result
    }

    /// Builds code that a traceback does not list.
    pub fn hidden<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let was_hidden = mem::replace(&mut self.position.is_hidden, true);
        let result = body(self);
        self.position.is_hidden = was_hidden;
        result
    }

    pub fn place_number(&mut self) -> u32 {
        let Position { scope, line, is_hidden, outer: (outer, handler) } = self.position;
        let (line, catches) = (scope.map(|scope| (scope, line)), self.handler != handler);
        self.program.places.number(Place { line, is_shown: !is_hidden, catches, outer })
    }
}
