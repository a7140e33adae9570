//! The forms that a value takes in machine code, and the conversions between them.

use super::{Lowerer, accesses as at};
use crate::ir::machine::{Binary, Conversion, Emitter, Op, Unary, Word};
use crate::ir::{Condition, Operand, Relation, Value};
use crate::python::definitions::NameId;
use minipython_rt::abi::python::layout::*;
use minipython_rt::abi::python::rows::NEW_OBJECT;

/// A larger object is not made in line.
const MOST_INLINE_WORDS: usize = 64;

#[derive(Clone, Copy)]
pub enum Lowered {
    /// Tagged.
    Word(Operand),
    /// Tagged, and known before the program runs.
    Static(Word),
    /// With its tagged form, if that is at hand.
    Float { bits: Operand, word: Option<Operand> },
    /// A bool.
    Test(Condition),
    /// The item of a sequence at a place, or `ABSENT` past its length. It is not yet loaded.
    Pending { sequence: Operand, place: Operand, length: Operand },
}

impl Lowered {
    pub const NONE: Self = Self::Word(Operand::Const(NONE));

    pub fn float(bits: Operand) -> Self {
        Self::Float { bits, word: None }
    }
}

pub fn tagged(n: impl TryInto<i64>) -> Operand {
    Operand::Const(n.try_into().unwrap_or_default() << 1)
}

pub fn materialise(out: &mut Emitter, word: Word) -> Operand {
    match word {
        Word::Constant(constant) => constant.into(),
        Word::Address(symbol) => out.emit(Op::Address(symbol), &[]),
    }
}

pub fn new_object(out: &mut Emitter, words: &[Operand], holds_pointers: bool) -> Operand {
    if words.len() <= MOST_INLINE_WORDS {
        return out.emit(Op::NewObject { holds_pointers, tag: OBJECT_TAG as i8 }, words);
    }
    let object = out.emit(Op::Runtime(&NEW_OBJECT.primitive), &[tagged(words.len())]);
    for (place, &word) in words.iter().enumerate() {
        out.emit(Op::Store(at::initial(place)), &[object, 0.into(), word]);
    }
    object
}

impl Lowerer<'_, '_> {
    /// Whether it is kept as bits.
    pub fn is_float(&self, operand: Operand) -> bool {
        operand.value().is_some_and(|it| self.instance.types[it].is_float())
    }

    pub fn define(&mut self, value: Value, lowered: Lowered) {
        let known = &self.instance.types[value];
        let unique = known.object().filter(|&it| self.solver.is_unique(it));
        self.values[value] = Some(match (known.word(), unique, lowered) {
            (Some(word), ..) => Lowered::Word(word.into()),
            (_, Some(object), _) => Lowered::Static(self.image.unique(object)),
            (.., Lowered::Word(word)) if self.is_float(value.into()) => {
                Lowered::Float { bits: self.unbox(word), word: Some(word) }
            }
            _ => lowered,
        });
    }

    pub fn lowered(&self, operand: Operand) -> Lowered {
        match operand {
            Operand::Const(_) => Lowered::Word(operand),
            Operand::Value(value) => {
                self.values[value].expect("a definition comes before its uses")
            }
        }
    }

    pub fn all_lowered(&self, operands: &[Operand]) -> Vec<Lowered> {
        operands.iter().map(|&operand| self.lowered(operand)).collect()
    }

    /// The operand's tagged word.
    pub fn word(&mut self, operand: Operand) -> Operand {
        self.as_word(self.lowered(operand))
    }

    pub fn words(&mut self, operands: &[Operand]) -> Vec<Operand> {
        operands.iter().map(|&operand| self.word(operand)).collect()
    }

    pub fn as_word(&mut self, lowered: Lowered) -> Operand {
        match lowered {
            Lowered::Word(word) | Lowered::Float { word: Some(word), .. } => word,
            Lowered::Static(word) => self.materialise(word),
            Lowered::Float { bits: Operand::Const(bits), .. } => {
                let word = self.image.float(bits as u64);
                self.materialise(word)
            }
            Lowered::Float { bits, .. } => self.convert(Conversion::Box, bits),
            Lowered::Test(condition) => self.out.select(condition, TRUE.into(), FALSE.into()),
            Lowered::Pending { .. } => unreachable!("only `Is` and `Without` read an `ItemAt`"),
        }
    }

    pub fn materialise(&mut self, word: Word) -> Operand {
        materialise(&mut self.out, word)
    }

    /// The string by which the runtime knows an attribute.
    pub fn name(&mut self, name: NameId) -> Operand {
        let word = self.image.name(name);
        self.materialise(word)
    }

    /// If it is known before the program runs.
    pub fn as_static(&mut self, lowered: Lowered) -> Option<Word> {
        match lowered {
            Lowered::Static(word) => Some(word),
            Lowered::Word(Operand::Const(word)) => Some(Word::Constant(word)),
            Lowered::Float { bits: Operand::Const(bits), .. } => {
                Some(self.image.float(bits as u64))
            }
            _ => None,
        }
    }

    pub fn convert(&mut self, conversion: Conversion, operand: Operand) -> Operand {
        self.out.emit(Op::Convert(conversion), &[operand])
    }

    /// It may fail for a float that is an object.
    pub fn has_float_tag(&mut self, word: Operand) -> Condition {
        Relation::Disjoint.of(self.convert(Conversion::FloatTag, word), FLOAT_TAG)
    }

    pub fn unbox(&mut self, word: Operand) -> Operand {
        self.convert(Conversion::Unbox, word)
    }

    /// The bits of an operand that is a float.
    pub fn float(&mut self, operand: Operand) -> Operand {
        self.as_float(self.lowered(operand))
    }

    pub fn as_float(&mut self, lowered: Lowered) -> Operand {
        match lowered {
            Lowered::Float { bits: bits @ Operand::Const(_), .. } => {
                self.out.emit(Op::Unary(Unary::AsFloat), &[bits])
            }
            Lowered::Float { bits, .. } => bits,
            _ => {
                let word = self.as_word(lowered);
                self.unbox(word)
            }
        }
    }

    /// That a bool is true.
    pub fn condition(&mut self, bool: Operand) -> Condition {
        self.as_condition(self.lowered(bool))
    }

    pub fn as_condition(&mut self, bool: Lowered) -> Condition {
        if let Lowered::Test(condition) = bool {
            condition
        } else {
            Relation::NotEqual.of(self.as_word(bool), FALSE)
        }
    }

    pub fn untagged(&mut self, int: Operand) -> Operand {
        int.constant()
            .map_or_else(|| self.out.binary(Binary::ShiftRight, int, 1), |word| (word >> 1).into())
    }

    pub fn tag(&mut self, n: Operand) -> Lowered {
        Lowered::Word(self.out.binary(Binary::ShiftLeft, n, 1))
    }

    pub fn new_object(&mut self, words: &[Operand]) -> Operand {
        new_object(&mut self.out, words, true)
    }

    pub fn new_tuple(&mut self, items: &[Lowered], holds_pointers: bool) -> Lowered {
        if let Some(items) =
            items.iter().map(|&item| self.as_static(item)).collect::<Option<Vec<_>>>()
        {
            return Lowered::Static(self.image.tuple(&items));
        }
        let mut words = vec![header_word(TUPLE, items.len() as u32).into()];
        words.extend(items.iter().map(|&item| self.as_word(item)));
        Lowered::Word(new_object(&mut self.out, &words, holds_pointers))
    }

    pub fn tuple(&mut self, operands: &[Operand]) -> Lowered {
        let holds_pointers = operands.iter().any(|&it| self.type_of(it).may_be_object());
        self.new_tuple(&self.all_lowered(operands), holds_pointers)
    }

    pub fn tuple_of(&mut self, operands: &[Operand]) -> Operand {
        let tuple = self.tuple(operands);
        self.as_word(tuple)
    }

    pub fn store(&mut self, access: crate::ir::machine::Access, base: Operand, value: Operand) {
        self.out.emit(Op::Store(access), &[base, 0.into(), value]);
    }
}
