//! Calls.

use super::{Builder, OMITTED};
use crate::frontend::python::ast::{self, Arguments, Expr, Stmt};
use crate::frontend::python::library::Item;
use crate::ir::Operand;
use crate::python::definitions::{CallForm, CallId, NameId};
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{DICT_MERGE_KEYWORDS, DICT_SET};
use minipython_rt::abi::python::{Row, row_named};

/// A method that has been looked up.
#[derive(Clone, Copy)]
pub struct Method {
    receiver: Operand,
    name: NameId,
    found: Operand,
}

/// The primitive that a library function only passes its parameters to.
fn wrapped_by(item: Item, argument_count: usize) -> Option<&'static Row> {
    let Item::Function(_, definition) = item else { return None };
    let [Stmt::Return(only)] = &definition.body[..] else { return None };
    let call = only.value.as_ref()?.as_call_expr()?;
    let callee = call
        .func
        .as_attribute_expr()
        .filter(|it| it.value.as_name_expr().is_some_and(|it| it.id == "rt"))?;
    let passed =
        call.arguments.args.iter().map(|it| it.as_name_expr().map(|name| name.id.as_str()));
    let is_plain = passed.eq(definition.parameters.iter().map(|it| Some(it.name().as_str())))
        && definition.parameters.iter_non_variadic_params().count() == argument_count;
    row_named(&callee.attr).filter(|row| is_plain && row.roles.len() == argument_count)
}

fn spreads(arguments: &Arguments) -> bool {
    arguments.args.iter().any(Expr::is_starred_expr)
        || arguments.keywords.iter().any(|it| it.arg.is_none())
}

impl Builder<'_, '_> {
    fn by_position(&mut self, positional: usize) -> CallId {
        self.program.calls.push(CallForm { positional, keywords: Vec::new() })
    }

    pub fn call_with(&mut self, callee: Operand, arguments: &[Operand]) -> Operand {
        let form = self.by_position(arguments.len());
        self.emit(Op::Call(form), &[&[callee], arguments].concat())
    }

    pub fn method(&mut self, receiver: Operand, name: &str, look: fn(NameId) -> Op) -> Method {
        let name = self.attribute_id(name);
        Method { receiver, name, found: self.emit(look(name), &[receiver]) }
    }

    fn call_method_as(&mut self, method: Method, form: CallId, arguments: &[Operand]) -> Operand {
        let operands = [&[method.receiver, method.found], arguments].concat();
        self.emit(Op::CallMethod(method.name, form), &operands)
    }

    pub fn call_method(&mut self, method: Method, arguments: &[Operand]) -> Operand {
        let form = self.by_position(arguments.len());
        self.call_method_as(method, form, arguments)
    }

    /// Calls a function of the library's `builtins` that programs cannot name.
    pub fn call_helper(&mut self, name: &str, arguments: &[Operand]) -> Operand {
        let helper = self.program.helper(name);
        let helper = self.constant(helper);
        self.call_with(helper, arguments)
    }

    pub fn call(&mut self, expr: &'static Expr, call: &'static ast::ExprCall) -> Operand {
        let (arguments, item) = (&call.arguments, self.item(&call.func));
        if let Some(result) = self.special_form(expr, call) {
            return result;
        } else if spreads(arguments) {
            let callee = self.expression(&call.func);
            return self.spread_call(callee, call);
        } else if let Some(Item::Primitive(name)) = item {
            return self.intrinsic(call, name);
        } else if let Some(row) = item
            .and_then(|item| wrapped_by(item, arguments.len()))
            .filter(|_| arguments.keywords.is_empty())
        {
            let operands: Vec<_> = arguments.args.iter().map(|it| self.expression(it)).collect();
            self.at(call);
            return self.primitive(row, &operands);
        }
        let access = call.func.as_attribute_expr();
        let Some(access) =
            access.filter(|it| !matches!(self.item(&it.value), Some(Item::Module(_))))
        else {
            let callee = self.callee(call);
            let (form, operands) = self.arguments(call);
            return self.emit(Op::Call(form), &[&[callee], &operands[..]].concat());
        };
        if let Some(inherited) = self.super_operands(&access.value) {
            let (name, (form, operands)) = (self.attribute_id(&access.attr), self.arguments(call));
            return self.emit(Op::CallInherited(name, form), &[&inherited, &operands[..]].concat());
        }
        let receiver = self.expression(&access.value);
        self.at(&access.attr);
        let method = self.method(receiver, &access.attr, Op::Method);
        let (form, operands) = self.arguments(call);
        self.at(&access.attr);
        self.call_method_as(method, form, &operands)
    }

    /// A literal mode tells that the lines of a file are strings.
    fn callee(&mut self, call: &'static ast::ExprCall) -> Operand {
        let mode =
            call.arguments.find_argument_value("mode", 1).and_then(Expr::as_string_literal_expr);
        let is_text = mode.is_some_and(|it| !it.value.to_str().contains('b'));
        if !is_text || self.builtin_name(&call.func) != Some("open") {
            return self.expression(&call.func);
        }
        let helper = self.program.helper("_open_text");
        self.constant(helper)
    }

    fn arguments(&mut self, call: &'static ast::ExprCall) -> (CallId, Vec<Operand>) {
        let Arguments { args, keywords, .. } = &call.arguments;
        let is_inert = |it: &ast::Keyword| it.value.is_lambda_expr() || it.value.is_literal_expr();
        let is_join = |it: &ast::ExprAttribute| {
            it.attr.as_str() == "join" && it.value.is_string_literal_expr()
        };
        let takes_list = self.builtin_name(&call.func) == Some("sorted")
            && keywords.iter().all(is_inert)
            || call.func.as_attribute_expr().is_some_and(is_join);
        let evaluate = if takes_list { Self::listed_if_lazy } else { Self::expression };
        let mut operands: Vec<_> = args.iter().map(|argument| evaluate(self, argument)).collect();
        operands.extend(keywords.iter().map(|keyword| self.expression(&keyword.value)));
        let names = keywords.iter().filter_map(|keyword| keyword.arg.as_ref());
        let keywords = names.map(|name| self.program.strings.intern(name)).collect();
        self.at(call);
        (self.program.calls.push(CallForm { positional: args.len(), keywords }), operands)
    }

    pub fn spread_call(&mut self, callee: Operand, call: &'static ast::ExprCall) -> Operand {
        let positional = match &call.arguments.args[..] {
            [Expr::Starred(only)] => self.expression(&only.value),
            several => self.list_of(several),
        };
        let named = match &call.arguments.keywords[..] {
            [] => OMITTED,
            [only] if only.arg.is_none() => self.keywords_in(&only.value),
            several => self.dict_of_keywords(several),
        };
        self.at(call);
        self.emit(Op::CallSpread, &[callee, positional, named])
    }

    /// What follows `**`, as a dict.
    fn keywords_in(&mut self, mapping: &'static Expr) -> Operand {
        let mapping = self.expression(mapping);
        self.call_helper("_as_keywords", &[mapping])
    }

    pub fn dict_of_keywords(&mut self, keywords: &'static [ast::Keyword]) -> Operand {
        let named = self.emit(Op::Dict, &[]);
        for keyword in keywords {
            let more = match &keyword.arg {
                None => self.keywords_in(&keyword.value),
                Some(name) => {
                    let value = self.expression(&keyword.value);
                    let (single, name) = (self.emit(Op::Dict, &[]), self.string(name));
                    self.primitive(&DICT_SET, &[single, name, value]);
                    single
                }
            };
            self.primitive(&DICT_MERGE_KEYWORDS, &[named, more]);
        }
        named
    }
}
