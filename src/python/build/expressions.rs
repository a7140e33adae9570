//! Expressions, for their values and as conditions.

use super::{Builder, NONE, int};
use crate::frontend::python::Module;
use crate::frontend::python::ast::comparable::ComparableExpr;
use crate::frontend::python::ast::{self, BoolOp, CmpOp, Expr, UnaryOp};
use crate::frontend::python::library::Item;
use crate::ir::{Block, Operand};
use crate::python::definitions::Constant;
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::HAS_CLASS;
use minipython_rt::abi::python::rows::INT_FROM_STR;
use minipython_rt::abi::python::{Builtin, Operator, Special, layout};

/// `x in (a, b, c)` with up to this many literals is that many comparisons.
const LISTED_CHOICES: usize = 6;

pub fn operator_of(operator: ast::Operator) -> Operator {
    let is_it = |own: &&Operator| own.name() == operator.as_str();
    *Operator::ALL.iter().find(is_it).expect("the runtime has every operator")
}

/// Whether it is made of number literals alone.
pub fn is_constant_number(expr: &Expr) -> bool {
    match expr {
        Expr::NumberLiteral(_) => true,
        Expr::UnaryOp(it) => it.op != UnaryOp::Not && is_constant_number(&it.operand),
        Expr::BinOp(it) => is_constant_number(&it.right) && is_constant_number(&it.left),
        _ => false,
    }
}

/// The value of arithmetic on int literals, if every step fits in two words.
pub fn folded(expr: &Expr) -> Option<i128> {
    let Expr::BinOp(it) = expr else {
        return match expr.as_unary_op_expr() {
            Some(it) if it.op == UnaryOp::USub => folded(&it.operand)?.checked_neg(),
            _ => expr.as_number_literal_expr()?.value.as_int()?.as_u64().map(i128::from),
        };
    };
    let (right, left) = (folded(&it.right)?, folded(&it.left)?);
    match it.op {
        ast::Operator::Add => left.checked_add(right),
        ast::Operator::Sub => left.checked_sub(right),
        ast::Operator::Mult => left.checked_mul(right),
        ast::Operator::Pow => left.checked_pow(right.try_into().ok()?),
        ast::Operator::LShift => left.checked_mul(2i128.checked_pow(right.try_into().ok()?)?),
        _ => None,
    }
}

impl Builder<'_, '_> {
    pub fn expression(&mut self, expr: &'static Expr) -> Operand {
        if let Some(constant) = self.program.literal(expr, self.code.home) {
            self.constant(constant)
        } else if !is_constant_number(expr) {
            self.compound(expr)
        } else if let Some(word) = folded(expr).and_then(|n| i64::try_from(n).ok()?.checked_mul(2))
        {
            word.into()
        } else {
            let number = self.once(|this| this.compound(expr));
            folded(expr).map_or(number, |n| self.emit(Op::Exactly(n), &[number]))
        }
    }

    fn compound(&mut self, expr: &'static Expr) -> Operand {
        match expr {
            Expr::NumberLiteral(it) if let Some(digits) = it.value.as_int() => {
                let digits = self.string(&digits.to_string());
                self.primitive(&INT_FROM_STR, &[digits, int(0)])
            }
            Expr::NumberLiteral(it) if let ast::Number::Complex { imag, .. } = it.value => {
                let part = self.constant(Constant::Float(imag.to_bits()));
                self.call_helper("_imaginary_literal", &[part])
            }
            Expr::Name(name) => {
                self.at(name);
                self.read(&name.id)
            }
            Expr::Attribute(access) => self.attribute(expr, access),
            Expr::Subscript(_) => {
                let place = self.place(expr);
                self.emit(place.read, &place.operands)
            }
            Expr::Slice(slice) => {
                let (class, bounds) = (
                    self.constant(Constant::Class(Builtin::Slice.into())),
                    self.slice_bounds(slice),
                );
                self.call_with(class, &bounds)
            }
            Expr::BinOp(it) => {
                let (left, right) = (self.expression(&it.left), self.expression(&it.right));
                self.at(it);
                let result = self.binary(operator_of(it.op), left, right);
                let is_square = it.op == ast::Operator::Mult
                    && ComparableExpr::from(&it.left) == ComparableExpr::from(&it.right)
                    && !ast::helpers::any_over_expr(&it.left, Expr::is_call_expr);
                if is_square { self.emit(Op::Squared, &[result]) } else { result }
            }
            Expr::UnaryOp(it) => {
                let operand = self.expression(&it.operand);
                let (op, operand) = match it.op {
                    UnaryOp::Not => (Op::Not, self.emit(Op::Truth, &[operand])),
                    UnaryOp::USub => (Op::Unary(Special::Neg), operand),
                    UnaryOp::UAdd => (Op::Unary(Special::Pos), operand),
                    UnaryOp::Invert => (Op::Unary(Special::Invert), operand),
                };
                self.emit(op, &[operand])
            }
            Expr::BoolOp(it) => {
                let last = it.values.len() - 1;
                self.short_circuit(last, it.op == BoolOp::Or, |this, place| {
                    this.expression(&it.values[place])
                })
            }
            Expr::Compare(it) if let Some(answer) = self.class_test(it) => answer,
            Expr::Compare(it) => {
                let mut left = self.expression(&it.left);
                self.short_circuit(it.ops.len() - 1, false, |this, place| {
                    this.comparison(&mut left, it, place, Op::Compare)
                })
            }
            Expr::If(it) => {
                let ([otherwise, end], result) = (self.blocks(), self.temporary(NONE));
                self.require(&it.test, otherwise);
                for (block, arm) in [(self.block, &it.body), (otherwise, &it.orelse)] {
                    self.block = block;
                    let value = self.expression(arm);
                    self.set(result, value);
                    self.jump(end);
                }
                self.block = end;
                self.get(result)
            }
            Expr::Named(it) => {
                let value = self.expression(&it.value);
                self.assign(&it.target, super::assignments::Parts::Whole(value));
                value
            }
            Expr::Call(call) => self.call(expr, call),
            Expr::Lambda(lambda) => self.anonymous("<lambda>", super::Text::Lambda(lambda)),
            Expr::StringLiteral(_)
            | Expr::BytesLiteral(_)
            | Expr::Tuple(_)
            | Expr::List(_)
            | Expr::Set(_)
            | Expr::Dict(_)
            | Expr::FString(_) => self.display(expr),
            Expr::ListComp(_) | Expr::SetComp(_) | Expr::DictComp(_) | Expr::Generator(_) => {
                self.comprehension(expr)
            }
            Expr::Yield(it) => self.yield_expression(it),
            Expr::YieldFrom(it) => self.yield_from(&it.value),
            Expr::Await(it) => {
                let awaitable = self.expression(&it.value);
                self.await_value(awaitable)
            }
            _ => unreachable!("the frontend allows no other expression here"),
        }
    }

    pub fn binary(&mut self, operator: Operator, left: Operand, right: Operand) -> Operand {
        self.emit(Op::Binary(operator), &[left, right])
    }

    fn attribute(&mut self, expr: &'static Expr, access: &'static ast::ExprAttribute) -> Operand {
        if let Some(item) = self.item(expr) {
            return self.item_value(item);
        } else if let Some(module) = self.module_named(&access.value) {
            let found = self.find_in_module(module, &access.attr);
            return self.or_else(found, |this| {
                let names = [module.name(), &access.attr].map(|name| this.string(name));
                this.call_helper("_fail_module_attribute", &names)
            });
        } else if let Some(operands) = self.super_operands(&access.value) {
            let name = self.attribute_name(&access.attr);
            return self.emit(Op::Inherited(name), &operands);
        }
        let place = self.place(expr);
        self.emit(place.read, &place.operands)
    }

    pub fn module_named(&mut self, expr: &'static Expr) -> Option<Module> {
        if let Item::Module(module) = self.item(expr)? { Some(module) } else { None }
    }

    /// `type(x) is c`, which need not make the class a value.
    fn class_test(&mut self, it: &'static ast::ExprCompare) -> Option<Operand> {
        let ([operator @ (CmpOp::Is | CmpOp::IsNot)], [class]) = (&it.ops[..], &it.comparators[..])
        else {
            return None;
        };
        let ("type", [value]) = self.builtin_call(&it.left)? else { return None };
        let operands = [self.expression(value), self.expression(class)];
        let answer = self.primitive(&HAS_CLASS, &operands);
        Some(if *operator == CmpOp::Is { answer } else { self.emit(Op::Not, &[answer]) })
    }

    /// The outcome of a test of `__name__` or of a constant of the library, such as `TYPE_CHECKING`.
    pub fn known_truth(&mut self, test: &'static Expr) -> Option<bool> {
        if let Some(Item::Variable(module, Expr::BooleanLiteral(it))) = self.item(test) {
            return Some(it.value).filter(|_| module.name() != "sys");
        }
        let it = test.as_compare_expr()?;
        let ([CmpOp::Eq], [Expr::StringLiteral(name)]) = (&it.ops[..], &it.comparators[..]) else {
            return None;
        };
        (self.unhidden_name(&it.left)? == "__name__")
            .then(|| name.value.to_str() == self.code.home.name())
    }

    /// The first of the values up to `last` whose truth is `decisive`, or else the last.
    fn short_circuit(
        &mut self,
        last: usize,
        decisive: bool,
        mut value_at: impl FnMut(&mut Self, usize) -> Operand,
    ) -> Operand {
        let ([end], result) = (self.blocks(), self.temporary(NONE));
        for place in 0..=last {
            let value = value_at(self, place);
            if place < last {
                let ([next], truth) = (self.blocks(), self.emit(Op::Truth, &[value]));
                if decisive {
                    self.leave_unless(truth, next)
                } else {
                    self.leave_if(truth, next)
                }
                let kept =
                    if decisive { self.emit(Op::Without(layout::NONE), &[value]) } else { value };
                self.set(result, kept);
                self.jump(end);
                self.block = next;
            } else {
                self.set(result, value);
            }
        }
        self.fall_into(end);
        self.get(result)
    }

    /// One link of a chain. It leaves its right operand in `left`.
    fn comparison(
        &mut self,
        left: &mut Operand,
        chain: &'static ast::ExprCompare,
        place: usize,
        rich: fn(Special) -> Op,
    ) -> Operand {
        let (operator, right) = (chain.ops[place], &chain.comparators[place]);
        let value = match operator {
            CmpOp::In | CmpOp::NotIn if place + 1 == chain.ops.len() => self.iterated(right),
            _ => self.expression(right),
        };
        let (left, right) = (std::mem::replace(left, value), value);
        let answer = match operator {
            CmpOp::Eq => self.emit(rich(Special::Eq), &[left, right]),
            CmpOp::NotEq => self.emit(rich(Special::Ne), &[left, right]),
            CmpOp::Lt => self.emit(rich(Special::Lt), &[left, right]),
            CmpOp::LtE => self.emit(rich(Special::Le), &[left, right]),
            CmpOp::Gt => self.emit(rich(Special::Gt), &[left, right]),
            CmpOp::GtE => self.emit(rich(Special::Ge), &[left, right]),
            CmpOp::Is | CmpOp::IsNot => self.emit(Op::Is, &[left, right]),
            CmpOp::In | CmpOp::NotIn => self.emit(Op::Contains, &[right, left]),
        };
        if matches!(operator, CmpOp::IsNot | CmpOp::NotIn) {
            self.emit(Op::Not, &[answer])
        } else {
            answer
        }
    }

    /// Goes on if `test` is true, and else to `otherwise`.
    pub fn require(&mut self, test: &'static Expr, otherwise: Block) {
        let [then] = self.blocks();
        self.condition(test, then, otherwise);
        self.block = then;
    }

    pub fn condition(&mut self, test: &'static Expr, then: Block, otherwise: Block) {
        match test {
            Expr::UnaryOp(it) if it.op == UnaryOp::Not => {
                return self.condition(&it.operand, otherwise, then);
            }
            Expr::BoolOp(it) => {
                for operand in &it.values {
                    let [next] = self.blocks();
                    match it.op {
                        BoolOp::And => self.condition(operand, next, otherwise),
                        BoolOp::Or => self.condition(operand, then, next),
                    }
                    self.block = next;
                }
                return self.jump(if it.op == BoolOp::And { then } else { otherwise });
            }
            Expr::Compare(it) if let Some(holds) = self.class_test(it) => {
                self.leave_unless(holds, otherwise)
            }
            Expr::Compare(it) if self.special_condition(it, then, otherwise) => return,
            Expr::Compare(it) => {
                let mut left = self.expression(&it.left);
                for place in 0..it.ops.len() {
                    let holds = self.comparison(&mut left, it, place, Op::Holds);
                    self.leave_unless(holds, otherwise);
                }
            }
            _ => {
                let value = self.expression(test);
                let truth = self.emit(Op::Truth, &[value]);
                self.leave_unless(truth, otherwise);
                self.narrow(test, layout::NONE);
            }
        }
        self.jump(then);
    }

    /// Builds `x is None` and `x in (1, 2)` and their like, and tells whether this was one.
    fn special_condition(
        &mut self,
        it: &'static ast::ExprCompare,
        then: Block,
        otherwise: Block,
    ) -> bool {
        let ([operator], [right]) = (&it.ops[..], &it.comparators[..]) else { return false };
        let (found, missed) = match operator {
            CmpOp::Is | CmpOp::In => (then, otherwise),
            CmpOp::IsNot | CmpOp::NotIn => (otherwise, then),
            _ => return false,
        };
        let choices = match (operator, right) {
            (CmpOp::Is | CmpOp::IsNot, _) => {
                let Some(Constant::Word(word)) = self.program.literal(right, self.code.home) else {
                    return false;
                };
                let value = self.expression(&it.left);
                let is_it = self.emit(Op::Is, &[value, word.into()]);
                self.leave_if(is_it, found);
                self.narrow(&it.left, word);
                self.jump(missed);
                return true;
            }
            (
                _,
                Expr::Tuple(ast::ExprTuple { elts, .. }) | Expr::List(ast::ExprList { elts, .. }),
            ) => elts,
            _ => return false,
        };
        if choices.len() > LISTED_CHOICES || !choices.iter().all(Expr::is_literal_expr) {
            return false;
        }
        let value = self.expression(&it.left);
        for choice in choices {
            let choice = self.expression(choice);
            let is_it = self.emit(Op::Holds(Special::Eq), &[value, choice]);
            self.leave_if(is_it, found);
        }
        self.jump(missed);
        true
    }
}
