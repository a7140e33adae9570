//! Annotations. A program that cannot read them evaluates only the parts that it could notice.

use super::Builder;
use crate::frontend::python::ast::{self, Expr, Stmt};
use crate::frontend::python::span_of;
use crate::ir::Operand;
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{DICT_SET, FUNCTION_SET_DETAIL};

impl Builder<'_, '_> {
    pub fn keeps_annotations(&self) -> bool {
        self.program.open.has_annotations() || self.is_module_open()
    }

    /// Whether the module has `from __future__ import annotations`.
    fn are_annotations_text(&self) -> bool {
        let imports = self.code.unit().into_iter().flat_map(|unit| unit.body.iter().take(16));
        let future = imports.filter_map(Stmt::as_import_from_stmt);
        let mut future = future.filter(|it| it.module.as_deref() == Some("__future__"));
        future.any(|it| it.names.iter().any(|alias| alias.name.as_str() == "annotations"))
    }

    fn annotation(&mut self, expr: &'static Expr) -> Operand {
        match (self.code.unit().filter(|_| self.are_annotations_text()), expr) {
            (Some(unit), _) => self.string(&unit.source.slice(span_of(expr)).replace('"', "'")),
            (None, Expr::Starred(_)) => {
                let items = self.list_of(std::slice::from_ref(expr));
                self.emit(Op::Index, &[items, super::int(0)])
            }
            (None, _) => self.expression(expr),
        }
    }

    /// Makes the calls, and checks that the names are bound.
    fn skim_annotation(&mut self, expr: &'static Expr) {
        match expr {
            _ if self.are_annotations_text() || self.item(expr).is_some() => {}
            Expr::Subscript(ast::ExprSubscript { value: left, slice: right, .. })
            | Expr::BinOp(ast::ExprBinOp { left, right, .. }) => {
                [left, right].into_iter().for_each(|part| self.skim_annotation(part))
            }
            Expr::Tuple(ast::ExprTuple { elts, .. }) | Expr::List(ast::ExprList { elts, .. }) => {
                elts.iter().for_each(|part| self.skim_annotation(part))
            }
            Expr::Starred(it) => self.skim_annotation(&it.value),
            _ => _ = self.expression(expr),
        }
    }

    pub fn annotate_function(&mut self, function: Operand, it: &'static ast::StmtFunctionDef) {
        let all = &it.parameters;
        let named =
            |list: &'static [ast::ParameterWithDefault]| list.iter().map(|it| &it.parameter);
        let parameters =
            named(&all.args).chain(named(&all.posonlyargs)).chain(all.vararg.as_deref());
        let parameters = parameters.chain(named(&all.kwonlyargs)).chain(all.kwarg.as_deref());
        let annotated = parameters.filter_map(|it| Some((it.name.as_str(), it.annotation()?)));
        let annotated: Vec<_> =
            annotated.chain(it.returns.as_deref().map(|it| ("return", it))).collect();
        if annotated.is_empty() || self.code.is_library() {
            return;
        } else if !self.keeps_annotations() {
            return annotated.into_iter().for_each(|(_, expr)| self.skim_annotation(expr));
        }
        let dict = self.emit(Op::Dict, &[]);
        for (name, expr) in annotated {
            let (key, value) = (self.string(name), self.annotation(expr));
            self.primitive(&DICT_SET, &[dict, key, value]);
        }
        let key = self.string("__annotations__");
        self.primitive(&FUNCTION_SET_DETAIL, &[function, key, dict]);
    }

    pub fn annotated_assignment(&mut self, it: &'static ast::StmtAnnAssign) {
        match &it.value {
            Some(value) => self.assignment(std::slice::from_ref(&it.target), value),
            None if !it.target.is_name_expr() => _ = self.place(&it.target),
            None => {}
        }
        if self.code.is_library() || !self.is_top_level() && !self.frame().is_class {
            return;
        } else if !self.keeps_annotations() && self.frame().namespace.is_none() {
            return self.skim_annotation(&it.annotation);
        }
        let value = self.annotation(&it.annotation);
        if let (true, Expr::Name(name)) = (it.simple, &*it.target) {
            let (annotations, key) = (self.read("__annotations__"), self.string(&name.id));
            self.emit(Op::Store, &[annotations, key, value]);
        }
    }
}
