//! The calls that are not built as calls: of builtins that look at their caller or have a quicker
//! form, and of the library's intrinsics.

use super::{ABSENT, Builder, NONE, OMITTED};
use crate::frontend::python::Module;
use crate::frontend::python::ast::{self, Expr};
use crate::ir::Operand;
use crate::python::definitions::Constant;
use crate::python::ops::Op;
use minipython_rt::abi::python::layout::{FALSE, TRUE};
use minipython_rt::abi::python::row_named;
use minipython_rt::abi::python::rows::CLASS_OF;

fn infinity(text: &str) -> Option<f64> {
    text.parse().ok().filter(|x: &f64| x.is_infinite())
}

fn literal_text(expr: &Expr) -> Option<&str> {
    Some(expr.as_string_literal_expr()?.value.to_str())
}

impl Builder<'_, '_> {
    pub fn special_form(
        &mut self,
        expr: &'static Expr,
        call: &'static ast::ExprCall,
    ) -> Option<Operand> {
        let by_caller =
            self.unhidden_name(&call.func).and_then(|name| self.introspection(name, call));
        by_caller.or_else(|| match self.builtin_call(expr)? {
            ("type", [value]) => {
                let value = self.expression(value);
                Some(self.primitive(&CLASS_OF, &[value]))
            }
            ("float", [text]) => {
                Some(self.constant(Constant::Float(infinity(literal_text(text)?)?.to_bits())))
            }
            (
                name @ ("hasattr" | "getattr" | "setattr" | "delattr"),
                [object, attribute, rest @ ..],
            ) => self.named_attribute(name, object, literal_text(attribute)?, rest),

            (name, arguments) => self.reduction(name, arguments),
        })
    }

    /// A builtin that takes something from the frame of its caller.
    fn introspection(
        &mut self,
        name: &'static str,
        call: &'static ast::ExprCall,
    ) -> Option<Operand> {
        let Some(arguments) = self.code.unit().map(|_| &call.arguments.args) else {
            return self.super_object(name, call);
        };
        Some(match name {
            "globals" if call.arguments.is_empty() => self.global_namespace(),
            "locals" | "vars" if call.arguments.is_empty() => self.local_namespace(),
            "dir" if call.arguments.is_empty() => {
                let names = self.local_namespace();
                self.call_helper("_names_in", &[names])
            }
            "eval" | "exec" if !arguments.get(1).is_some_and(|it| it.is_dict_expr()) => {
                let helper = self.program.helper(&format!("_{name}_here"));
                let parts =
                    [self.constant(helper), self.global_namespace(), self.local_namespace()];
                let callee = self.call_helper("_with_namespaces", &parts);
                self.spread_call(callee, call)
            }
            _ => return self.super_object(name, call),
        })
    }

    fn super_object(
        &mut self,
        name: &'static str,
        call: &'static ast::ExprCall,
    ) -> Option<Operand> {
        (name == "super" && call.arguments.is_empty()).then_some(())?;
        let ([object, class], callee) = (self.implicit_super_operands()?, self.read(name));
        Some(self.call_with(callee, &[class, object]))
    }

    fn implicit_super_operands(&mut self) -> Option<[Operand; 2]> {
        let all = self.code.text.parameters()?;
        let first = all.posonlyargs.iter().chain(&all.args).next()?;
        let is_in_class = self.code.class.is_some() || self.code.captures.contains(&"__class__");
        (is_in_class && !self.frame().is_class)
            .then(|| [self.read(first.name()), self.read("__class__")])
    }

    /// The object and the class of `super(...)`, if `expr` is that.
    pub fn super_operands(&mut self, expr: &'static Expr) -> Option<[Operand; 2]> {
        let call = expr.as_call_expr().filter(|call| call.arguments.keywords.is_empty())?;
        match (self.unhidden_name(&call.func)?, &call.arguments.args[..]) {
            ("super", []) => self.implicit_super_operands(),
            ("super", [class, object]) if !class.is_starred_expr() && !object.is_starred_expr() => {
                let class = self.expression(class);
                Some([self.expression(object), class])
            }
            _ => None,
        }
    }

    /// `getattr` or one of its kin, with a literal name.
    fn named_attribute(
        &mut self,
        builtin: &str,
        object: &'static Expr,
        attribute: &'static str,
        rest: &'static [Expr],
    ) -> Option<Operand> {
        matches!(
            (builtin, rest.len()),
            ("getattr", 0 | 1) | ("setattr", 1) | ("delattr" | "hasattr", 0)
        )
        .then_some(())?;
        let module = self
            .module_named(object)
            .filter(|_| builtin == "hasattr" || builtin == "getattr" && rest.len() == 1);
        let (object, name) = (
            if module.is_some() { NONE } else { self.expression(object) },
            self.attribute_id(attribute),
        );
        let rest: Vec<_> = rest.iter().map(|argument| self.expression(argument)).collect();
        let find = |this: &mut Self, op| match module {
            Some(module) => this.find_in_module(module, attribute),
            None => this.emit(op, &[object]),
        };
        Some(match (builtin, &rest[..]) {
            ("getattr", []) => self.emit(Op::GetAttribute(name), &[object]),
            ("getattr", &[default]) => {
                let found = find(self, Op::FindAttribute(name));
                self.or_else(found, |_| default)
            }
            ("setattr", &[value]) => self.emit(Op::SetAttribute(name), &[object, value]),
            ("delattr", _) => self.emit(Op::DeleteAttribute(name), &[object]),
            _ => {
                let found = find(self, Op::ProbeAttribute(name));
                let is_missing = self.emit(Op::Is, &[found, ABSENT]);
                self.emit(Op::Not, &[is_missing])
            }
        })
    }

    /// A call of something in the library's `_runtime`.
    pub fn intrinsic(&mut self, call: &'static ast::ExprCall, name: &str) -> Operand {
        let arguments = &call.arguments.args[..];
        if let ("special" | "overrides", [subject, Expr::StringLiteral(member)]) = (name, arguments)
        {
            let (subject, member) =
                (self.expression(subject), self.attribute_id(member.value.to_str()));
            if name == "overrides" {
                return self.emit(Op::Overrides(member), &[subject]);
            }
            let found = self.emit(Op::FindSpecial(member), &[subject]);
            return self.or_else(found, |_| OMITTED);
        }
        let operands: Vec<_> = arguments.iter().map(|it| self.expression(it)).collect();
        match (name, &operands[..], row_named(name)) {
            ("iterate", [_], _) => self.emit(Op::Iterate, &operands),
            ("truth", [_], _) => self.emit(Op::Truth, &operands),
            ("next_or", &[iterator, default], _) => {
                let item = self.emit(Op::Advance, &[iterator]);
                self.or_else(item, |_| default)
            }
            ("handled", [], _) => self.emit(Op::Handled, &[]),
            ("script_path", [], _) => self.string(&self.program.finder.main.source.name),
            ("main_globals", [], _) => {
                self.namespace_of(Module::Ordinary(self.program.finder.main))
            }
            ("expose_modules" | "expose_annotations", [], _) => {
                self.program.wanted.all_modules |= name == "expose_modules";
                self.program.wanted.annotations |= name == "expose_annotations";
                NONE
            }
            ("can_replace_code", [], _) => {
                if self.program.open.function_code { TRUE } else { FALSE }.into()
            }
            ("carry_data_files", [], _) => {
                (self.program.reads_data_files, self.program.wanted.all_modules) = (true, true);
                NONE
            }
            (_, _, Some(row)) if row.roles.len() == operands.len() => {
                self.primitive(row, &operands)
            }
            _ => panic!("`rt.{name}` in {} is a primitive's call", self.function.name),
        }
    }
}
