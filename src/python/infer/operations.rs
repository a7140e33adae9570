//! The type of each operation's result, and what the operation lets flow where.

use super::calls::Arguments;
use super::types::*;
use super::{Place, Range, Solver};
use crate::python::definitions::{ClassId, CodeId, NameId};
use crate::python::ops::Op;
use minipython_rt::abi::python::layout::Flavour;
use minipython_rt::abi::python::{Builtin, Special};

impl Solver<'_> {
    pub(super) fn operation(&mut self, op: Op, args: &[Type]) -> Type {
        self.plans.remove(&self.at);
        self.refusals.remove(&self.at);
        match (op, args) {
            (Op::Constant(constant), _) => self.constant(constant),
            (Op::Copy | Op::Note(_), [value]) => value.clone(),
            (Op::Bound(..), [value]) => value.without(ABSENT),
            (Op::Without(word), [value]) => value.without(Type::of_word(word).bits & !INT),
            // A function that the runtime calls may be given less than its types say.
            (Op::Refuse(_), _) if self.line == 0 => Type::default(),
            (Op::Refuse(feature), _) => {
                let feature = self.program.strings.text(feature).to_owned();
                self.refuse(None, feature);
                Type::default()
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

            (Op::Binary(operator), [left, right]) => self.binary(operator, left, right, false),
            (Op::InPlace(operator), [left, right]) => self.binary(operator, left, right, true),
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

            (Op::GetAttribute(name), [object]) => self.attribute(object, name).0,
            (Op::FindAttribute(name) | Op::ProbeAttribute(name), [object]) => {
                self.find_attribute(object, name)
            }
            (Op::SetAttribute(name), [object, value]) => self.set_attribute(object, name, value),
            (Op::DeleteAttribute(name), [object]) => self.delete_attribute(object, name),
            (Op::Inherited(name), [object, class]) => self.inherited(object, class, name, None),

            (Op::Call(shape), [callee, given @ ..]) => {
                self.call(callee, &self.arguments(shape, given), true)
            }
            (Op::CallMethod(name, shape), [receiver, given @ ..]) => {
                self.call_method(receiver, name, &self.arguments(shape, given))
            }
            (Op::CallInherited(name, shape), [receiver, class, given @ ..]) => {
                self.inherited(receiver, class, name, Some(&self.arguments(shape, given)))
            }
            (Op::CallSpread, [callee, positional, named]) => {
                self.call_spread(callee, positional, named)
            }
            (Op::Primitive(row), _) => self.primitive(row, args),
            (Op::Function(code), _) => self.closure(code, args),
            (Op::DefineClass(class), [base]) => self.define_class(class, base),
            (Op::DefineMember(name, flavour), [class, value]) => {
                self.check_member(name, flavour, value);
                for class in self.class_values(class) {
                    self.write(Place::Member(class, name, flavour), value);
                }
                NONE.into()
            }

            (Op::Raise, [raised]) => {
                let classes = self.class_values(raised).into_iter();
                let classes =
                    classes.map(|class| self.object(Object::Class(class)).into()).collect();
                let made = self.call(&classes, &Arguments::default(), *raised == classes);
                self.escape(&made.or(raised.clone()));
                Type::default()
            }
            (Op::Caught, _) => Type::any(),
            (Op::Yield, [item]) => {
                let generator = self.object(Object::Generator(self.at.0));
                self.write(Place::Element(generator), item);
                if self.read(Place::Escaped).objects.contains(&generator) {
                    Type::any()
                } else {
                    NONE.into()
                }
            }
            _ => unreachable!("{op} is not built with {} operands", args.len()),
        }
    }

    fn closure(&mut self, code: CodeId, held: &[Type]) -> Type {
        let function = self.object(Object::Function { code, maker: Some(self.at.0) });
        (0..).zip(held).for_each(|(place, held)| self.write(Place::Item(function, place), held));
        function.into()
    }

    pub(super) fn check_member(&mut self, name: NameId, flavour: Flavour, value: &Type) {
        let is_function = |&it: &ObjectId| matches!(self.objects[it], Object::Function { .. });
        if name < Special::Name.into()
            && (flavour != Flavour::Plain || !value.objects.iter().all(is_function))
        {
            self.refuse(None, "a special method that is not a plain function");
        } else if flavour == Flavour::Plain {
            self.refuse_builtin_functions(value, "as an attribute of a class");
        }
    }

    /// The library writes as plain functions what in CPython is a class, or is not bound as a method.
    pub(super) fn refuse_builtin_functions(&mut self, value: &Type, role: &str) {
        for &object in &value.objects {
            if let Object::Function { code, maker: None } = self.objects[object]
                && let code = &self.program.codes[code]
                && self.line > 0
                && code.module.is_some()
                && code.name == code.qualified_name
            {
                self.refuse(None, format!("`{}` {role}", code.name));
            }
        }
    }

    /// The classes that it may be, those that have escaped aside.
    pub fn class_values(&self, value: &Type) -> Vec<ClassId> {
        let class = |&object: &ObjectId| {
            if let Object::Class(class) = self.objects[object] { Some(class) } else { None }
        };
        value.objects.iter().filter_map(class).collect()
    }

    fn define_class(&mut self, class: ClassId, base: &Type) -> Type {
        let open = [Builtin::Object, Builtin::List, Builtin::Dict, Builtin::Set].map(ClassId::from);
        let refused = match (base.object(), &self.class_values(base)[..]) {
            (Some(_), &[base])
                if open.contains(&base) || !base.is_native() && base != Builtin::Slice.into() =>
            {
                let known = &mut self.program.classes[class].base;
                if *known.get_or_insert(base) == base {
                    return self.object(Object::Class(class)).into();
                }
                "a class whose base varies".into()
            }
            (Some(_), &[base]) => format!("a subclass of `{}`", self.program.classes[base].name),
            _ => "a base that is not one known class".into(),
        };
        self.refuse(Some(self.program.classes[class].span), refused);
        Type::default()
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
