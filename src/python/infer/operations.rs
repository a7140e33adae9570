//! The type of each operation's result, and what the operation lets flow where.

use super::calls::Arguments;
use super::types::*;
use super::{Fact, Place, Range, Solver};
use crate::python::definitions::{ClassId, CodeId};
use crate::python::ops::Op;
use minipython_rt::abi::python::{Builtin, Special};

impl Solver<'_> {
    pub(super) fn operation(&mut self, op: Op, args: &[Type]) -> Type {
        self.plans.remove(&self.at);
        if let (Op::GetAttribute(name) | Op::FindAttribute(name), true) = (op, self.is_in_program())
            && self.program.name_text(name) == "args"
        {
            self.establish(Fact::ExceptionArguments);
        }
        let result = if self.is_generic(op, args) { None } else { self.by_types(op, args) };
        let result = result.unwrap_or_else(|| self.generically(op, args));
        match op {
            Op::Constant(_)
            | Op::Tuple
            | Op::List
            | Op::Dict
            | Op::Set
            | Op::Function(_)
            | Op::Primitive(_)
            | Op::Caught
            | Op::Handled => self.as_far_as_seen(result),
            _ => result,
        }
    }

    /// `None` asks for the generic rule.
    fn by_types(&mut self, op: Op, args: &[Type]) -> Option<Type> {
        Some(match (op, args) {
            (Op::Constant(constant), _) => self.constant(constant),
            (Op::Copy | Op::Note(_), [value]) => value.clone(),
            (Op::Bound(..), [value]) => value.without(ABSENT),
            (Op::Without(word), [value]) => value.without(Type::of_word(word).bits & !INT),
            (Op::IsWanted(name), _) => Type::truth(self.is_read(name), true),
            (Op::Squared, [number]) => {
                // No code relies on the sign of a float, so it can be taken on trust.
                Type { has_negative: false, ..number.clone() }
            }
            (Op::NewCell, [value]) => {
                let cell = self.object(Object::Cell(self.at));
                self.write(Place::Element(cell), value);
                cell.into()
            }
            (Op::ReadCell, [cell]) => self.contents(cell, Place::Element),
            (Op::WriteCell, [cell, value]) => self.store(cell, Place::Element, value),
            (Op::Captured(place), _) => {
                let instance = &self.instances[self.at.0];
                let first = self.program.codes[instance.code].signature.names.len() as u32;
                self.read(Place::Item(instance.function, first + place))
            }
            (Op::ReadGlobal(global), _) if self.program.globals[global] => {
                self.read(Place::Global(global))
            }
            (Op::ReadGlobal(global), _) => self.read(Place::Global(global)).or(ABSENT),
            (Op::WriteGlobal(global), [value]) => {
                self.write(Place::Global(global), value);
                NONE.into()
            }

            (Op::Binary(operator), [left, right]) => self.binary(operator, left, right, false)?,
            (Op::InPlace(operator), [left, right]) => self.binary(operator, left, right, true)?,
            (Op::Unary(method), [operand]) => self.unary(method, operand),
            (Op::Compare(method), [left, right]) => self.compare(method, left, right),
            (Op::Holds(method), [left, right]) => {
                let answer = self.compare(method, left, right);
                self.truth(&answer, false)
            }
            (Op::Is, [left, right]) => self.identical(left, right),
            (Op::Contains, [container, item]) => self.contains(container, item),
            (Op::Truth, [value]) => self.truth(value, true),
            (Op::Not, [bool]) => Type::truth(bool.may_be(FALSE), bool.may_be(TRUE)),
            (Op::Within(relation), [int, bound]) => {
                let (Range { min, max }, limit) = (int.range, bound.range);
                match relation {
                    Special::Lt => Range::new(min, max.min(limit.max - 1).max(min)).into(),
                    _ => Range::new(min.max(limit.min + 1).min(max), max).into(),
                }
            }

            (Op::Exactly(n), _) => Range::new(n, n).into(),
            (Op::Tuple, items) => self.tuple(self.at, items),
            (Op::List, items) => {
                self.made(Builtin::List, &items.iter().cloned().collect(), &Type::default())
            }
            (Op::Dict, _) => self.made(Builtin::Dict, &Type::default(), &Type::default()),
            (Op::Set, _) => self.made(Builtin::Set, &Type::default(), &Type::default()),
            (Op::Index | Op::Slice, [container, ..])
                if !self.class_values(container).is_empty() =>
            {
                return None;
            }
            (Op::Index, [container, key]) => self.index(container, key, true),
            (Op::Store, [container, key, value]) => self.store_item(container, key, value, true),
            (Op::Delete, [container, key]) => self.delete_item(container, key),
            (Op::Slice | Op::StoreSlice | Op::DeleteSlice, [container, rest @ ..]) => {
                let slice = self.slice(&rest[..3]);
                match rest.get(3) {
                    Some(items) => self.store_item(container, &slice, items, false),
                    None if op == Op::Slice => self.index(container, &slice, false),
                    None => self.delete_item(container, &slice),
                }
            }
            (Op::Unpack(_), [iterable]) => {
                self.iterated(iterable);
                ESCAPED.into()
            }
            (Op::Item(pattern, place), [_, iterable]) => self.unpacked(iterable, pattern, place),
            (Op::Iterate, [iterable]) => self.iterate(iterable, false, true),
            (Op::Open, [iterable]) => self.iterate(iterable, true, true),
            (Op::Advance | Op::ItemAt, [source, ..]) => self.next_item(source, true).or(ABSENT),

            (Op::GetAttribute(name), [object]) => self.attribute(object, name)?,
            (
                Op::FindAttribute(name) | Op::ProbeAttribute(name) | Op::FindSpecial(name),
                [object],
            ) => self.find_attribute(
                object,
                name,
                op == Op::FindSpecial(name),
                op != Op::ProbeAttribute(name),
            )?,
            (Op::Overrides(name), [class]) => self.overrides(class, name),
            (Op::Method(name), [object]) => self.method(object, name, false)?,
            (Op::SpecialMethod(name), [object]) => self.method(object, name, true)?,
            (Op::SetAttribute(name) | Op::DeleteAttribute(name), [object, value @ ..]) => {
                self.set_attribute(object, name, value.first())?
            }
            (Op::Inherited(name), [object, class]) => self.inherited(object, class, name, None)?,
            (Op::Call(form), [callee, given @ ..]) => {
                self.call(callee, &self.arguments(form, given), true)
            }
            (Op::CallMethod(name, form), [receiver, found, given @ ..]) => {
                self.call_method(receiver, found, name, &self.arguments(form, given))?
            }
            (Op::CallInherited(name, form), [receiver, class, given @ ..]) => {
                self.inherited(receiver, class, name, Some(&self.arguments(form, given)))?
            }
            (Op::CallSpread, [callee, positional, named]) => {
                self.call_spread(callee, positional, named)
            }
            (Op::Primitive(row), _) => self.primitive(row, args),
            (Op::Function(code), _) => self.closure(code, args),
            (Op::DefineClass(class), [base]) => self.define_class(class, base),
            (Op::DefineMember(name, flavour), [class, value]) => {
                class.is_vague().then(|| self.escape(value));
                self.class_values(class)
                    .into_iter()
                    .for_each(|it| self.define_member(it, name, flavour, value));
                NONE.into()
            }

            (Op::Raise, [raised]) => {
                let classes = self.class_values(raised).into_iter();
                let classes =
                    classes.map(|class| self.object(Object::Class(class)).into()).collect();
                let is_direct = *raised == classes;
                let made = self.call(&classes, &Arguments::default(), is_direct);
                self.escape(&if is_direct { made } else { made.or(raised.clone()) });
                Type::default()
            }
            (Op::Caught, _) => self.raised(),
            (Op::Handled, _) => self.raised().or(NONE),
            (Op::SetHandled | Op::Keep, _) => NONE.into(),
            (Op::Yield { .. }, [item]) => {
                let generator = self.object(Object::Generator(self.at.0));
                self.write(Place::Element(generator), item);
                let is_closed = self.program.codes[self.instances[self.at.0].code].needs_closing;
                if is_closed || self.knows(Fact::Escaped(generator)) {
                    Type::any()
                } else {
                    NONE.into()
                }
            }
            (Op::IsThrown, [sent]) => Type::truth(sent.is_vague(), true),
            _ => unreachable!("{op} is not built with {} operands", args.len()),
        })
    }

    fn closure(&mut self, code: CodeId, held: &[Type]) -> Type {
        let function = self.object(Object::Function { code, maker: Some(self.at.0) });
        (0..).zip(held).for_each(|(place, held)| self.write(Place::Item(function, place), held));
        function.into()
    }

    /// The classes that it may be, those that have escaped aside.
    pub fn class_values(&self, value: &Type) -> Vec<ClassId> {
        let class = |&object: &ObjectId| {
            if let Object::Class(class) = self.objects[object] { Some(class) } else { None }
        };
        value.objects.iter().filter_map(class).collect()
    }

    fn identical(&self, left: &Type, right: &Type) -> Type {
        let is_shared = |object: &ObjectId| right.objects.contains(object);
        let may_be_same = left.bits & right.bits != 0
            || left.objects.iter().any(is_shared)
            || [(left, right), (right, left)]
                .iter()
                .any(|(a, b)| a.may_be(ESCAPED) && !b.objects.is_empty());
        let is_one =
            left.word().is_some() || left.object().is_some_and(|object| self.is_unique(object));
        let is_same = is_one && left.word() == right.word() && left.object() == right.object();
        // Empty tuples are one object, wherever they are made.
        let is_tuple =
            |it: &Type| it.objects.iter().any(|&it| self.class_of(it) == Builtin::Tuple.into());
        Type::truth(may_be_same || is_tuple(left) && is_tuple(right), !is_same)
    }

    /// Whether it stands for one object, at an address known in advance.
    pub fn is_unique(&self, object: ObjectId) -> bool {
        match self.objects[object] {
            Object::Class(class) => self.program.classes[class].is_single,
            Object::Function { maker, .. } => maker.is_none(),
            _ => false,
        }
    }
}
