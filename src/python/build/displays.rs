//! Tuples, lists, sets and dicts written out, and f-strings.

use super::Builder;
use super::assignments::Parts;
use super::expressions::{folded, is_constant_number};
use crate::frontend::python::ast::{
    self, ConversionFlag, Expr, FStringPart, InterpolatedStringElement,
};
use crate::frontend::python::with_surrogates;
use crate::ir::Operand;
use crate::python::ops::Op;
use minipython_rt::abi::python::rows::{
    ASCII, CONCATENATE_ALL, DICT_MERGE, DICT_SET, FORMAT, REPR, SET_ADD, SET_MERGE, STR_OF,
    TUPLE_OF,
};
use ruff_text_size::TextRange;

/// CPython evaluates all of a set or a dict of up to this many items before it hashes any.
const LONGEST_STACKED: usize = 16;

/// Whether CPython would make it once, when it compiles.
fn is_constant(expr: &Expr) -> bool {
    let is_huge = |part: &Expr| {
        part.as_bin_op_expr().is_some_and(|it| {
            folded(&it.left).and(folded(&it.right)).is_some()
                && matches!(it.op, ast::Operator::Pow | ast::Operator::LShift | ast::Operator::Mult)
                && folded(part).is_none()
                && folded(&it.right) >= Some(0)
        })
    };
    expr.is_literal_expr()
        || is_constant_number(expr) && !ast::helpers::any_over_expr(expr, is_huge)
        || expr.as_tuple_expr().is_some_and(|it| it.iter().all(is_constant))
}

impl Builder<'_, '_> {
    pub fn display(&mut self, expr: &'static Expr) -> Operand {
        match expr {
            Expr::List(it) => self.list_of(&it.elts),
            Expr::Tuple(it) if it.iter().any(Expr::is_starred_expr) => {
                let list = self.list_of(&it.elts);
                self.primitive(&TUPLE_OF, &[list])
            }
            Expr::Tuple(_) => {
                let parts = self.parts(expr);
                self.whole(parts)
            }
            Expr::Set(it) => self.set_of(&it.elts),
            Expr::Dict(it) => self.dict_of(&it.items),
            Expr::FString(it) => {
                let mut pieces = Vec::new();
                for part in &it.value {
                    match part {
                        FStringPart::Literal(text) => pieces.push(self.text(text.range, text)),
                        FStringPart::FString(inner) => self.pieces(&inner.elements, &mut pieces),
                    }
                }
                self.joined(&pieces)
            }
            Expr::StringLiteral(it) => self.once(|this| {
                let pieces: Vec<_> =
                    it.value.iter().map(|part| this.text(part.range, part)).collect();
                this.joined(&pieces)
            }),
            Expr::BytesLiteral(it) => self.once(|this| {
                let text = this.string(&it.value.bytes().map(char::from).collect::<String>());
                this.call_helper("_bytes_literal", &[text])
            }),
            _ => self.expression(expr),
        }
    }

    /// A literal piece of text, which may have surrogates.
    fn text(&mut self, range: TextRange, value: &str) -> Operand {
        match self.code.unit().and_then(|unit| with_surrogates(unit.source, range, value)) {
            Some(escaped) => {
                let escaped = self.string(&escaped);
                self.call_helper("_surrogate_literal", &[escaped])
            }
            None => self.string(value),
        }
    }

    pub fn list_of(&mut self, items: &'static [Expr]) -> Operand {
        if !items.iter().any(Expr::is_starred_expr) {
            let items: Vec<_> = items.iter().map(|item| self.expression(item)).collect();
            return self.emit(Op::List, &items);
        }
        self.collect(Op::List, |this, add| {
            for item in items {
                match item.as_starred_expr() {
                    Some(starred) => this.each(&starred.value, add),
                    None => {
                        let item = this.expression(item);
                        add(this, Parts::Whole(item));
                    }
                }
            }
        })
    }

    /// An expression that is only searched or run over, so that a constant one need be made once.
    pub fn iterated(&mut self, expr: &'static Expr) -> Operand {
        match expr {
            Expr::Set(it) if it.iter().all(is_constant) => self.constant_set(&it.elts),
            Expr::List(it) if !it.iter().any(Expr::is_starred_expr) => {
                let items: Vec<_> = it.iter().map(|item| self.expression(item)).collect();
                self.emit(Op::Tuple, &items)
            }
            _ => self.expression(expr),
        }
    }

    /// The order of a set depends on how it was filled, so these steps are CPython's.
    fn set_of(&mut self, items: &'static [Expr]) -> Operand {
        let set = self.emit(Op::Set, &[]);
        if items.len() > 2 && items.iter().all(is_constant) {
            let members = self.constant_set(items);
            self.primitive(&SET_MERGE, &[set, members]);
            return set;
        }
        let is_stacked = items.len() <= LONGEST_STACKED && !items.iter().any(Expr::is_starred_expr);
        for run in items.chunks(if is_stacked { LONGEST_STACKED } else { 1 }) {
            if let [Expr::Starred(starred)] = run {
                let (update, more) =
                    (self.method(set, "update", Op::Method), self.expression(&starred.value));
                self.call_method(update, &[more]);
                continue;
            }
            let values: Vec<_> = run.iter().map(|item| self.expression(item)).collect();
            values.into_iter().for_each(|value| _ = self.primitive(&SET_ADD, &[set, value]));
        }
        set
    }

    fn constant_set(&mut self, items: &'static [Expr]) -> Operand {
        self.once(|this| {
            let items: Vec<_> = items.iter().map(|item| this.expression(item)).collect();
            let items = this.emit(Op::Tuple, &items);
            this.call_helper("_constant_set", &[items])
        })
    }

    fn dict_of(&mut self, items: &'static [ast::DictItem]) -> Operand {
        let dict = self.emit(Op::Dict, &[]);
        let is_stacked = items.len() <= LONGEST_STACKED && items.iter().all(|it| it.key.is_some());
        for run in items.chunks(if is_stacked { LONGEST_STACKED } else { 1 }) {
            let evaluate = |item: &'static ast::DictItem| {
                (item.key.as_ref().map(|key| self.expression(key)), self.expression(&item.value))
            };
            for (key, value) in run.iter().map(evaluate).collect::<Vec<_>>() {
                match key {
                    Some(key) => self.primitive(&DICT_SET, &[dict, key, value]),
                    None => {
                        let more = self.call_helper("_as_dict", &[value]);
                        self.primitive(&DICT_MERGE, &[dict, more])
                    }
                };
            }
        }
        dict
    }

    fn pieces(
        &mut self,
        elements: &'static [InterpolatedStringElement],
        pieces: &mut Vec<Operand>,
    ) {
        for element in elements {
            let field = match element {
                InterpolatedStringElement::Interpolation(field) => field,
                InterpolatedStringElement::Literal(text) => {
                    pieces.push(self.text(text.range, &text.value));
                    continue;
                }
            };
            pieces.extend(field.debug_text.iter().map(|text| self.string(text.as_str())));
            let value = self.expression(&field.expression);
            let mut specification = Vec::new();
            field.format_spec.iter().for_each(|it| self.pieces(&it.elements, &mut specification));
            let conversion = match field.conversion {
                ConversionFlag::Str => Some(&STR_OF),
                ConversionFlag::Ascii => Some(&ASCII),
                ConversionFlag::Repr => Some(&REPR),
                ConversionFlag::None => Some(&REPR)
                    .filter(|_| field.debug_text.is_some() && field.format_spec.is_none()),
            };
            let value = conversion.map_or(value, |row| self.primitive(row, &[value]));
            let specification = self.joined(&specification);
            pieces.push(self.primitive(&FORMAT, &[value, specification]));
        }
    }

    fn joined(&mut self, pieces: &[Operand]) -> Operand {
        match pieces {
            [] => self.string(""),
            [only] => *only,
            _ => {
                let pieces = self.emit(Op::Tuple, pieces);
                self.primitive(&CONCATENATE_ALL, &[pieces])
            }
        }
    }
}
