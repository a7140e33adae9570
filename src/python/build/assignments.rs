//! Assignment and `del`, to every kind of target.

use super::expressions::operator_of;
use super::{Builder, NONE};
use crate::frontend::python::ast::{self, Expr};
use crate::frontend::python::library::Item;

use crate::ir::Operand;
use crate::python::definitions::NameId;
use crate::python::ops::{Op, Pattern};

/// A value on its way to a target. A tuple that is unpacked at once need never be made.
#[derive(Clone)]
pub enum Parts {
    Whole(Operand),
    Tuple(Vec<Parts>),
}

/// An attribute, an item or a slice, with the operands that name it.
pub struct Place {
    pub read: Op,
    write: Op,
    delete: Op,
    pub operands: Vec<Operand>,
}

fn elements(expr: &Expr) -> Option<&[Expr]> {
    match expr {
        Expr::Tuple(tuple) => Some(&tuple.elts),
        Expr::List(list) => Some(&list.elts),
        _ => None,
    }
}

impl Builder<'_, '_> {
    pub fn assignment(&mut self, targets: &'static [Expr], value: &'static Expr) {
        let parts = match targets {
            [target] if elements(target).is_some() => self.parts(value),
            _ => Parts::Whole(self.expression(value)),
        };
        targets.iter().for_each(|target| self.assign(target, parts.clone()));
    }

    pub fn parts(&mut self, expr: &'static Expr) -> Parts {
        match expr.as_tuple_expr().filter(|tuple| !tuple.iter().any(Expr::is_starred_expr)) {
            Some(tuple) => Parts::Tuple(tuple.iter().map(|item| self.parts(item)).collect()),
            None => Parts::Whole(self.expression(expr)),
        }
    }

    pub fn whole(&mut self, parts: Parts) -> Operand {
        match parts {
            Parts::Whole(value) => value,
            Parts::Tuple(items) => {
                let items: Vec<_> = items.into_iter().map(|item| self.whole(item)).collect();
                self.emit(Op::Tuple, &items)
            }
        }
    }

    pub fn assign(&mut self, target: &'static Expr, parts: Parts) {
        if let Some(targets) = elements(target) {
            return self.unpack(targets, parts);
        }
        let value = self.whole(parts);
        match (target, target.is_attribute_expr().then(|| self.item(target)).flatten()) {
            (Expr::Name(name), _) => self.write(&name.id, value),
            (_, Some(Item::Variable(module, initial)))
                if module.name() == "sys" || self.code.is_library() =>
            {
                let (global, _) = self.program.variable(module, initial);
                self.emit(Op::WriteGlobal(global), &[value]);
            }
            _ => {
                let place = self.place(target);
                self.store(place, value);
            }
        }
    }

    fn store(&mut self, place: Place, value: Operand) {
        self.emit(place.write, &[&place.operands[..], &[value]].concat());
    }

    fn unpack(&mut self, targets: &'static [Expr], parts: Parts) {
        let star = targets.iter().position(Expr::is_starred_expr).map(|place| place as u32);
        let pattern = Pattern { count: targets.len() as u32, star };
        let items = match parts {
            Parts::Tuple(items) if pattern.star.is_none() && items.len() == targets.len() => items,
            _ => {
                let iterable = self.whole(parts);
                let unpacked = self.emit(Op::Unpack(pattern), &[iterable]);
                let item = |place| {
                    Parts::Whole(self.emit(Op::Item(pattern, place), &[unpacked, iterable]))
                };
                (0..pattern.count).map(item).collect()
            }
        };
        for (target, item) in targets.iter().zip(items) {
            self.assign(target.as_starred_expr().map_or(target, |starred| &starred.value), item);
        }
    }

    pub fn augmented_assignment(&mut self, it: &'static ast::StmtAugAssign) {
        let update = |this: &mut Self, old: Operand| {
            let operand = this.expression(&it.value);
            this.at(it);
            this.emit(Op::InPlace(operator_of(it.op)), &[old, operand])
        };
        if let Expr::Name(name) = &*it.target {
            let old = self.read(&name.id);
            let new = update(self, old);
            return self.write(&name.id, new);
        }
        let place = self.place(&it.target);
        let old = self.emit(place.read, &place.operands);
        let new = update(self, old);
        self.store(place, new);
    }

    pub fn delete(&mut self, target: &'static Expr) {
        match (target, elements(target)) {
            (Expr::Name(name), _) => self.unbind(&name.id),
            (_, Some(targets)) => targets.iter().for_each(|target| self.delete(target)),
            _ => {
                let place = self.place(target);
                self.emit(place.delete, &place.operands);
            }
        }
    }

    pub fn attribute_name(&mut self, attribute: &'static ast::Identifier) -> NameId {
        self.at(attribute);
        self.attribute_id(attribute)
    }

    pub fn place(&mut self, target: &'static Expr) -> Place {
        let place =
            |[read, write, delete]: [Op; 3], operands| Place { read, write, delete, operands };
        match target {
            Expr::Attribute(access) => {
                let object = self.expression(&access.value);
                let name = self.attribute_name(&access.attr);
                place(
                    [Op::GetAttribute, Op::SetAttribute, Op::DeleteAttribute].map(|op| op(name)),
                    vec![object],
                )
            }

            Expr::Subscript(it) => {
                let mut operands = vec![self.expression(&it.value)];
                let ops = if let Expr::Slice(slice) = &*it.slice {
                    operands.extend(self.slice_bounds(slice));
                    [Op::Slice, Op::StoreSlice, Op::DeleteSlice]
                } else {
                    operands.push(self.expression(&it.slice));
                    [Op::Index, Op::Store, Op::Delete]
                };
                self.at(it);
                place(ops, operands)
            }
            _ => unreachable!("the parser allows no other target"),
        }
    }

    pub fn slice_bounds(&mut self, slice: &'static ast::ExprSlice) -> [Operand; 3] {
        [&slice.lower, &slice.upper, &slice.step]
            .map(|bound| bound.as_ref().map_or(NONE, |it| self.expression(it)))
    }
}
