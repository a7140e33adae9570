//! Calls, and the builtins and primitives that look like calls.

use super::{ABSENT, Builder};
use crate::frontend::python::ast::{self, Arguments, Expr, Stmt};
use crate::frontend::python::library::{self, Item};
use crate::frontend::python::{is_special_name, span_of};
use crate::ir::Operand;
use crate::python::definitions::{Constant, Shape, ShapeId};
use crate::python::ops::Op;
use minipython_rt::abi::python::layout::OMITTED;
use minipython_rt::abi::python::rows::{CLASS_OF, DICT_MERGE_KEYWORDS, DICT_SET};
use minipython_rt::abi::python::{Row, row_named};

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

fn infinity(text: &str) -> Option<f64> {
    text.parse().ok().filter(|x: &f64| x.is_infinite())
}

fn spreads(arguments: &Arguments) -> bool {
    arguments.args.iter().any(Expr::is_starred_expr)
        || arguments.keywords.iter().any(|it| it.arg.is_none())
}

impl Builder<'_, '_> {
    fn positional_shape(&mut self, positional: usize) -> ShapeId {
        self.program.shapes.push(Shape { positional, keywords: Vec::new() })
    }

    pub fn call_with(&mut self, callee: Operand, arguments: &[Operand]) -> Operand {
        let shape = self.positional_shape(arguments.len());
        self.emit(Op::Call(shape), &[&[callee], arguments].concat())
    }

    pub fn call_method_with(
        &mut self,
        receiver: Operand,
        name: &str,
        arguments: &[Operand],
    ) -> Operand {
        let (name, shape) = (self.program.name(name), self.positional_shape(arguments.len()));
        self.emit(Op::CallMethod(name, shape), &[&[receiver], arguments].concat())
    }

    /// Calls a function of the library's `_syntax`.
    pub fn call_helper(&mut self, name: &str, arguments: &[Operand]) -> Operand {
        let helper = library::any_builtin(name).and_then(|item| self.item_value(item));
        self.call_with(helper.expect("the library has every helper"), arguments)
    }

    pub fn call(&mut self, expr: &'static Expr, call: &'static ast::ExprCall) -> Operand {
        let arguments = &call.arguments;
        if let Some(result) =
            self.builtin_call(expr).and_then(|(name, plain)| self.special_form(expr, name, plain))
        {
            return result;
        } else if spreads(arguments) {
            return self.spread_call(call);
        }
        let item = self.item(&call.func);
        if let Some(Item::Primitive(name)) = item {
            return self.intrinsic(call, name);
        } else if let Some(row) = item
            .and_then(|item| wrapped_by(item, arguments.len()))
            .filter(|_| arguments.keywords.is_empty())
        {
            let operands: Vec<_> = arguments.args.iter().map(|it| self.expression(it)).collect();
            self.at(call);
            return self.primitive(row, &operands);
        }
        let is_method = |access: &&'static ast::ExprAttribute| {
            !matches!(self.item(&access.value), Some(Item::Module(_) | Item::Typing))
        };
        let method = call.func.as_attribute_expr().filter(is_method);
        let mut operands = match method.map(|access| (access, self.super_operands(&access.value))) {
            Some((_, Some(inherited))) => inherited.to_vec(),
            Some((access, None)) => vec![self.expression(&access.value)],
            None => vec![self.expression(&call.func)],
        };
        let is_inherited = operands.len() == 2;
        let takes_list = self.builtin_name(&call.func) == Some("sorted")
            && arguments
                .keywords
                .iter()
                .all(|it| it.value.is_lambda_expr() || it.value.is_literal_expr())
            || method
                .is_some_and(|it| it.attr.as_str() == "join" && it.value.is_string_literal_expr());
        for argument in &arguments.args {
            operands.push(if takes_list {
                self.listed_if_lazy(argument)
            } else {
                self.expression(argument)
            });
        }
        operands.extend(arguments.keywords.iter().map(|keyword| self.expression(&keyword.value)));
        let keywords = arguments.keywords.iter().filter_map(|keyword| keyword.arg.as_ref());
        let keywords = keywords.map(|name| self.program.strings.intern(name)).collect();
        let shape = self.program.shapes.push(Shape { positional: arguments.args.len(), keywords });
        self.at(call);
        let op = match method.map(|access| self.attribute_name(&access.attr)) {
            Some(name) if is_inherited => Op::CallInherited(name, shape),
            Some(name) => Op::CallMethod(name, shape),
            None => Op::Call(shape),
        };
        self.emit(op, &operands)
    }

    fn spread_call(&mut self, call: &'static ast::ExprCall) -> Operand {
        let (callee, arguments) = (self.expression(&call.func), &call.arguments);
        let positional = match &arguments.args[..] {
            [Expr::Starred(only)] => self.expression(&only.value),
            several => self.list_of(several),
        };
        let named = match &arguments.keywords[..] {
            [] => OMITTED.into(),
            [only] if only.arg.is_none() => self.expression(&only.value),
            several => self.dict_of_keywords(several),
        };
        self.at(call);
        self.emit(Op::CallSpread, &[callee, positional, named])
    }

    fn dict_of_keywords(&mut self, keywords: &'static [ast::Keyword]) -> Operand {
        let named = self.emit(Op::Dict, &[]);
        for keyword in keywords {
            let mut more = self.expression(&keyword.value);
            if let Some(name) = &keyword.arg {
                let (single, name) = (self.emit(Op::Dict, &[]), self.string(name));
                self.primitive(&DICT_SET, &[single, name, more]);
                more = single;
            }
            self.primitive(&DICT_MERGE_KEYWORDS, &[named, more]);
        }
        named
    }

    fn intrinsic(&mut self, call: &'static ast::ExprCall, name: &str) -> Operand {
        if let ("refuse", [Expr::StringLiteral(feature)]) = (name, &call.arguments.args[..]) {
            let feature = self.program.strings.intern(feature.value.to_str());
            return self.emit(Op::Refuse(feature), &[]);
        }
        let operands: Vec<_> = call.arguments.args.iter().map(|it| self.expression(it)).collect();
        match (name, &operands[..], row_named(name)) {
            ("iterate", [_], _) => self.emit(Op::Iterate, &operands),
            ("truth", [_], _) => self.emit(Op::Truth, &operands),
            ("next_or", &[iterator, default], _) => {
                let item = self.emit(Op::Advance, &[iterator]);
                self.or_else(item, |_| default)
            }
            (_, _, Some(row)) if row.roles.len() == operands.len() => {
                self.primitive(row, &operands)
            }
            _ => self.refuse(call, format_args!("this call of the primitive `{name}`")),
        }
    }

    fn special_form(
        &mut self,
        expr: &'static Expr,
        name: &str,
        arguments: &'static [Expr],
    ) -> Option<Operand> {
        let (object, attribute, rest) = match (name, arguments) {
            ("type", [value]) => {
                let value = self.expression(value);
                return Some(self.primitive(&CLASS_OF, &[value]));
            }
            ("open", [_, Expr::StringLiteral(mode), ..])
                if mode.value.to_str().contains(['b', '+']) =>
            {
                return Some(self.refuse(mode, "this file mode"));
            }
            ("float", [Expr::StringLiteral(text)])
                if let Some(x) = infinity(text.value.to_str()) =>
            {
                return Some(self.constant(Constant::Float(x.to_bits())));
            }
            ("type", _) => return Some(self.refuse(expr, "making a class with `type`")),
            ("hasattr" | "getattr" | "setattr" | "delattr", [object, attribute, rest @ ..]) => {
                (object, attribute, rest)
            }
            _ => return self.reduction(name, arguments),
        };
        let literal = attribute.as_string_literal_expr().map(|literal| literal.value.to_str());
        let Some(text) = literal.filter(|text| {
            self.code.module.is_some() || name == "hasattr" || !is_special_name(text)
        }) else {
            return Some(
                self.refuse(attribute, format_args!("`{name}` with a computed or special name")),
            );
        };
        let (object, id) = (self.expression(object), self.attribute_id(text));
        let rest: Vec<_> = rest.iter().map(|argument| self.expression(argument)).collect();
        self.at(attribute);
        self.program.attribute_spans.insert((self.line, id), span_of(attribute));
        Some(match (name, &rest[..]) {
            ("getattr", []) => self.emit(Op::GetAttribute(id), &[object]),
            ("setattr", &[value]) => self.emit(Op::SetAttribute(id), &[object, value]),
            ("delattr", []) => self.emit(Op::DeleteAttribute(id), &[object]),
            ("getattr", &[default]) => {
                let found = self.emit(Op::FindAttribute(id), &[object]);
                self.or_else(found, |_| default)
            }
            ("hasattr", []) => {
                let found = self.emit(Op::ProbeAttribute(id), &[object]);
                let is_missing = self.emit(Op::Is, &[found, ABSENT]);
                self.emit(Op::Not, &[is_missing])
            }
            _ => self.refuse(expr, format_args!("`{name}` with these arguments")),
        })
    }

    /// The object and the class of `super(...)`, if `expr` is that.
    pub fn super_operands(&mut self, expr: &'static Expr) -> Option<[Operand; 2]> {
        let arguments = self.builtin_call(expr).filter(|&(name, _)| name == "super")?.1;
        let first =
            self.code.text.parameters().and_then(|all| all.iter_non_variadic_params().next());
        Some(match (arguments, self.code.class, first) {
            ([class, object], ..) => {
                let class = self.expression(class);
                [self.expression(object), class]
            }
            ([], Some(class), Some(first)) => {
                let class = match self.program.classes[class].is_single {
                    true => self.constant(Constant::Class(class)),
                    false => self.read_unchecked("__class__").0,
                };
                [self.read_unchecked(first.name()).0, class]
            }
            _ => [self.refuse(expr, "this use of `super`"); 2],
        })
    }
}
