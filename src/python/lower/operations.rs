//! Hands each operation to its lowering, and lowers those on variables and definitions.

use super::choice::Form;
use super::values::{Lowered, tagged};
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Symbol, Word};
use crate::ir::{Condition, Operand, Relation};
use crate::python::definitions::{CodeId, Constant};
use crate::python::infer::{Object, types};
use crate::python::ops::Op;
use minipython_rt::abi::python::Builtin;
use minipython_rt::abi::python::layout::{ABSENT, Kind, NONE, RAISED};
use minipython_rt::abi::python::rows::*;

const SHARED: Symbol = Symbol::Shared(0);

impl Lowerer<'_, '_> {
    pub fn operation(&mut self, op: Op, args: &[Operand]) -> Lowered {
        match (op, args) {
            (Op::Constant(constant), _) => {
                self.literals[self.current] =
                    if let Constant::Str(text) = constant { Some(text) } else { None };
                self.constant(constant)
            }
            // Each call that raised has gone to the handler already.
            (Op::Failed, _) => Lowered::Test(Condition::always(false)),
            (Op::Without(_), &[value])
                if let Lowered::Pending { sequence, place, .. } = self.lowered(value) =>
            {
                self.pending_item(sequence, place)
            }
            (
                Op::Copy
                | Op::Note(_)
                | Op::Without(_)
                | Op::Within(_)
                | Op::Exactly(_)
                | Op::Squared,
                &[value, ..],
            ) => self.lowered(value),
            (Op::Bound(name, scope), &[value]) => {
                if self.type_of(value).may_be(types::ABSENT) {
                    let (word, name) = (self.word(value), self.constant_word(Constant::Str(name)));
                    self.guard(
                        Relation::NotEqual.of(word, ABSENT),
                        &FAIL_NAME,
                        &[name, tagged(scope)],
                    );
                }
                self.lowered(value)
            }
            (Op::Keep, &[value]) => {
                if self.solver.is_noticeable(&self.type_of(value)) {
                    let (shared, value) =
                        (self.materialise(Word::Address(SHARED)), self.word(value));
                    self.store(at::sink(), shared, value);
                }
                Lowered::NONE
            }
            (Op::NewCell, _) => {
                let contents = self.words(args);
                Lowered::Word(self.new_object(&contents))
            }
            (Op::ReadCell, &[cell]) => {
                let cell = self.word(cell);
                Lowered::Word(self.out.load(at::cell(), cell))
            }
            (Op::WriteCell, &[cell, value]) => {
                let (cell, value) = (self.word(cell), self.word(value));
                self.store(at::cell(), cell, value);
                Lowered::NONE
            }
            (Op::Captured(place), &[function]) => {
                let function = self.word(function);
                Lowered::Word(self.out.load(at::captured(place as usize), function))
            }
            (Op::ReadGlobal(global), _) => {
                let address = self.materialise(self.image.global(global));
                Lowered::Word(self.out.load(at::global(global), address))
            }
            (Op::WriteGlobal(global), &[value]) => {
                let (address, value) =
                    (self.materialise(self.image.global(global)), self.word(value));
                self.store(at::global(global), address, value);
                Lowered::NONE
            }

            (Op::Binary(operator) | Op::InPlace(operator), &[left, right])
                if self.wrapping[self.current] =>
            {
                self.wrapped(operator, left, right)
            }
            (Op::Binary(operator), &[left, right]) => self.binary(operator, left, right, &BINARY),
            (Op::InPlace(operator), &[left, right]) => {
                self.binary(operator, left, right, &IN_PLACE)
            }
            (Op::Unary(method), &[operand]) => self.unary(method, operand),
            (Op::Compare(method), &[left, right]) => self.compare(method, left, right, false),
            (Op::Holds(method), &[left, right]) => self.compare(method, left, right, true),
            (Op::Is, &[left, right]) => self.identical(left, right),
            (Op::Contains, &[container, item]) => self.contains(container, item),
            (Op::Truth, &[value]) => self.truth(value),
            (Op::Not, &[bool]) => Lowered::Test(self.condition(bool).negated()),

            (Op::Tuple, _) => self.tuple(args),
            (Op::List, _) => self.new_list(args),
            (Op::Dict, _) => Lowered::Word(self.new_instance(Builtin::Dict.into())),
            (Op::Set, _) => Lowered::Word(self.new_instance(Builtin::Set.into())),
            (Op::Index, &[container, key]) => self.index(container, key),
            (Op::Store, &[container, key, value]) => self.store_item(container, key, value),
            (Op::Delete, _) => self.generally(&DELETE_ITEM, args, &[]),
            (Op::Slice, _) => self.slice(args),
            (Op::StoreSlice, _) => self.generally(&SET_SLICE, args, &[]),
            (Op::DeleteSlice, _) => self.generally(&DELETE_SLICE, args, &[]),
            (Op::Unpack(pattern), &[iterable]) => self.unpack(iterable, pattern),
            (Op::Item(pattern, place), &[unpacked, iterable]) => {
                self.unpacked(unpacked, iterable, pattern, place)
            }
            (Op::Iterate, &[iterable]) => self.iterate(iterable, &ITERATE),
            (Op::Open, &[iterable]) => self.iterate(iterable, &OPEN),
            (Op::Advance, &[iterator]) => self.item_at(iterator, None),
            (Op::ItemAt, &[source, position]) => self.item_at(source, Some(position)),

            (Op::GetAttribute(name), &[object]) => self.attribute(object, name),
            (Op::FindAttribute(name), &[object]) => {
                self.find_attribute(&FIND_ATTRIBUTE, object, name, true)
            }
            (Op::ProbeAttribute(name), &[object]) => {
                self.find_attribute(&FIND_ATTRIBUTE, object, name, false)
            }
            (Op::FindSpecial(name), &[object]) => {
                self.find_attribute(&FIND_SPECIAL, object, name, true)
            }
            (Op::Overrides(_), _) if self.result_type().word().is_some() => Lowered::NONE,
            (Op::Overrides(name), _) => self.by_name(&OVERRIDES, args, name),
            (Op::Method(name), &[receiver]) => self.method(receiver, name, false),
            (Op::SpecialMethod(name), &[receiver]) => self.method(receiver, name, true),
            (Op::IsWanted(_), _) => {
                Lowered::Test(Condition::always(self.result_type().may_be(types::TRUE)))
            }
            (Op::SetAttribute(name), &[object, value]) => self.set_attribute(object, name, value),
            (Op::DeleteAttribute(name), _) => self.by_name(&DELETE_ATTRIBUTE, args, name),
            (Op::Inherited(name), _) => self.by_name(&GET_INHERITED, args, name),
            (Op::Call(form), _) => self.call(args, form),
            (Op::CallMethod(name, form), _) => self.call_method(args, name, form),
            (Op::CallInherited(name, form), _) => self.call_inherited(args, name, form),
            (Op::CallSpread, _) => self.call_spread(args),
            (Op::Primitive(row), _) => self.primitive(row, args),
            (Op::Function(code), _) => self.closure(code, args),
            (Op::DefineClass(class), &[base]) => {
                let args = [self.constant_word(Constant::Class(class)), self.word(base)];
                self.runtime(&DEFINE_CLASS, &args)
            }
            (Op::DefineMember(name, flavour), &[class, value]) => {
                let (holder, place) = match flavour.holder() {
                    Some((holder, place)) => {
                        (self.constant_word(Constant::Class(holder.into())), place)
                    }
                    None => (NONE.into(), 0),
                };
                let args =
                    [self.word(class), self.name(name), holder, tagged(place), self.word(value)];
                self.runtime(&DEFINE_MEMBER, &args)
            }
            (Op::Raise, &[raised]) => self.raise(raised),
            (Op::Caught, _) => {
                self.handler = None;
                self.runtime(&CAUGHT, &[])
            }
            (Op::Handled, _) => Lowered::Word(self.handled()),
            (Op::SetHandled, &[exception]) => {
                let exception = self.word(exception);
                self.set_handled(exception);
                Lowered::NONE
            }
            (Op::Yield { catches }, &[item]) => self.yield_item(item, catches),
            (Op::IsThrown, &[sent]) => Lowered::Test(Relation::Equal.of(self.word(sent), RAISED)),
            _ => unreachable!("{op} is not left with {} operands", args.len()),
        }
    }

    pub fn constant(&mut self, constant: Constant) -> Lowered {
        match constant {
            Constant::Word(word) => Lowered::Word(word.into()),
            Constant::Float(bits) => Lowered::float((bits as i64).into()),
            _ => Lowered::Static(self.image.constant(constant)),
        }
    }

    pub fn constant_word(&mut self, constant: Constant) -> Operand {
        let word = self.image.constant(constant);
        self.materialise(word)
    }

    /// The exception being handled, or `None`.
    pub fn handled(&mut self) -> Operand {
        let shared = self.materialise(Word::Address(SHARED));
        self.out.load(at::handled_exception(), shared)
    }

    pub fn set_handled(&mut self, exception: Operand) {
        let shared = self.materialise(Word::Address(SHARED));
        self.store(at::handled_exception(), shared, exception);
    }

    fn raise(&mut self, raised: Operand) -> Lowered {
        let made = self.choose_as(
            Form::Word,
            |this| _ = this.planned(&[raised]),
            |this| this.lowered(raised),
        );
        let (exception, known) = (self.as_word(made), self.type_of(raised));
        let is_exception = self.solver.of_kinds(&known, &[Kind::Exception]).objects
            == known.objects
            && known.bits == 0;
        let Some(handler) = self.handler.clone().filter(|_| is_exception) else {
            return self.runtime(&RAISE, &[exception]);
        };
        self.safely(&START_RAISE, &[exception]);
        self.out.continue_if(Condition::always(false), handler);
        Lowered::NONE
    }

    fn closure(&mut self, code: CodeId, held: &[Operand]) -> Lowered {
        let (defaults, cells) =
            held.split_at(self.solver.program.codes[code].signature.names.len());
        let function = self.solver.existing(Object::Function { code, maker: Some(self.id) });
        let start: [Word; 3] = self.image.function_start(code, function);
        let mut words = start.map(|word| self.materialise(word)).to_vec();
        words.extend([self.tuple_of(defaults), NONE.into(), NONE.into()]);
        words.extend(self.words(cells));
        Lowered::Word(self.new_object(&words))
    }
}
