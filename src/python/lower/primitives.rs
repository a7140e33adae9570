//! The primitives that take only a few instructions when their arguments' types are known.

use super::values::{Lowered, tagged};
use super::{Lowerer, accesses as at};
use crate::ir::machine::{Binary, Op, Unary};
use crate::ir::{Operand, Relation, Strings};
use crate::python::definitions::Constant;
use crate::python::infer::Type;
use crate::python::infer::types::*;
use minipython_rt::abi::python::layout::{self, Kind};
use minipython_rt::abi::python::rows::{
    CHR, FLOAT_OF, FORMAT, INT_FROM_STR, INT_FROM_WORD, INT_OF, ORD, SQRT, STR_OF, *,
};
use minipython_rt::abi::python::{Builtin, Row, Special};

const ASCII_COUNT: i64 = 128;

const SIZED: [Kind; 6] =
    [Kind::Str, Kind::Tuple, Kind::List, Kind::Dict, Kind::Set, Kind::FrozenSet];

impl Lowerer<'_, '_> {
    pub fn primitive(&mut self, row: &'static Row, args: &[Operand]) -> Lowered {
        let is_known = self.result_type().word().is_some()
            || self.result_type().object().is_some_and(|it| self.solver.is_unique(it));
        if is_known && [&IS_INSTANCE, &CLASS_OF, &HAS_CLASS, &IS_PLAIN_NUMBER].contains(&row)
            || row == &REFLECT
        {
            return Lowered::NONE;
        } else if let Some(&same) =
            args.last().filter(|&&it| [&PLAIN, &WRAP].contains(&row) && self.is_unwrapped(it, args))
        {
            return self.lowered(same);
        }
        self.choose(|this| this.quick_primitive(row, args), |this| this.generally(row, args, &[]))
    }

    /// Whether `plain` or `wrap` gives this value as it is.
    fn is_unwrapped(&self, value: Operand, args: &[Operand]) -> bool {
        let (known, first) = (self.type_of(value), self.type_of(args[0]));
        let is_own = |class| {
            self.solver.by_class(&known).iter().all(|it| it.0 == class)
                || self.solver.program.classes[class].is_made
        };
        !known.is_vague() && (args.len() == 1 || self.solver.sole_class(&first).is_some_and(is_own))
    }

    fn quick_primitive(&mut self, row: &'static Row, args: &[Operand]) {
        let Some(&first) = args.first() else { return };
        let mut known = self.type_of(first);
        let is_plain_format = row == &FORMAT
            && self.as_static(self.lowered(args[1]))
                == Some(self.image.constant(Constant::Str(Strings::EMPTY)));
        match *args {
            _ if row == &LENGTH => self.length(first),
            _ if (row == &STR_OF || is_plain_format) && known.is_only(STR) => {
                self.case(|this| this.lowered(first))
            }
            _ if (row == &STR_OF || is_plain_format) && known.is_small() => self.case(|this| {
                let word = this.word(first);
                Lowered::Word(this.safely(&STR_OF, &[word]))
            }),
            _ if is_plain_format && known.is_only(!ESCAPED) => {
                self.case(|this| this.generally(&STR_OF, &[first], &[]))
            }
            _ if [&INDEX, &INT_OF].contains(&row) && known.is_only(INT) => {
                self.case(|this| this.lowered(first))
            }
            _ if [&INDEX, &INT_OF].contains(&row) && (known.may_be(INT) || known.is_only(BOOL)) => {
                self.case(|this| {
                    let int = this.int(first);
                    this.expect(this.is_small(int.word, &int.known));
                    Lowered::Word(int.word)
                })
            }
            [_, base]
                if row == &INT_FROM_STR
                    && self.handler.is_some()
                    && known.is_only(STR)
                    && self.type_of(base).word() == tagged(10).constant() =>
            {
                self.case(|this| {
                    let text = this.word(first);
                    let int = this.safely(&INT_FROM_WORD, &[text]);
                    this.expect(Relation::NotEqual.of(int, layout::ABSENT));
                    Lowered::Word(int)
                })
            }
            _ if row == &INT_OF && self.is_float(first) => self.case(|this| {
                let bits = this.float(first);
                let magnitude = this.out.binary(Binary::ShiftLeft, bits, 1);
                this.expect(Relation::Below.of(magnitude, (2f64.powi(62).to_bits() << 1) as i64));
                let n = this.out.emit(Op::Unary(Unary::FloatToInt), &[bits]);
                this.tag(n)
            }),
            _ if row == &FLOAT_OF && known.is_only(NUMBER) => {
                self.case(|this| Lowered::float(this.widen_to_float(first, false)))
            }
            _ if row == &SQRT && known.is_only(NUMBER) => self.case(|this| {
                let bits = this.widen_to_float(first, false);
                this.expect(Relation::GreaterOrEqual.of(bits, 0));
                Lowered::float(this.out.emit(Op::Unary(Unary::SquareRoot), &[bits]))
            }),
            _ if row == &ORD && known.is_only(STR) => self.case(|this| {
                let word = this.word(first);
                let size = this.out.load(at::text_size(), word);
                this.expect(Relation::Equal.of(size, 1));
                let text = this.out.load(at::text(), word);
                let code = this.out.load(at::byte(), text);
                this.tag(code)
            }),
            _ if row == &CHR && known.may_be(INT) => self.case(|this| {
                let word = this.word(first);
                let code = this.out.binary(Binary::RotateLeft, word, 63);
                this.expect(Relation::Below.of(code, ASCII_COUNT));
                Lowered::Word(this.ascii_string(code))
            }),
            [_, item] if row == &LIST_APPEND => {
                let (list, item) = (self.word(first), self.word(item));
                self.case_of(list, &mut known, Builtin::List, |this| this.append(list, item));
            }
            [_, index] if row == &LIST_POP && self.type_of(index).word() == Some(-1 << 1) => {
                let list = self.word(first);
                self.case_of(list, &mut known, Builtin::List, |this| this.pop(list));
            }
            [_, place]
                if let Some(part) =
                    [&DICT_KEY_AT, &DICT_VALUE_AT, &DICT_SEEK].iter().position(|&it| it == row) =>
            {
                let (dict, place) = (self.word(first), self.word(place));
                self.case_of_kinds(dict, &mut known, &[Kind::Dict], &[], |this| {
                    Lowered::Word(this.dict_entry(dict, place).get(part).copied().unwrap_or(place))
                });
            }
            _ if row == &STORED_LENGTH => {
                let word = self.word(first);
                self.case_of_kinds(word, &mut known, &SIZED, &[], |this| {
                    Lowered::Word(this.length_of(word, true))
                });
            }
            [_, classes] if [&IS_INSTANCE, &MATCHES, &HAS_CLASS].contains(&row) => {
                self.class_test(row, first, classes)
            }
            _ if row == &IS_PLAIN_NUMBER => {
                let word = self.word(first);
                self.small_number_cases(word, &known, [true; 2]);
            }
            [class]
                if row == &NEW_INSTANCE
                    && let Some(class) = self.solver.sole_class(&self.type_of(class))
                    && !self.result_type().is_empty() =>
            {
                self.case(|this| Lowered::Word(this.new_instance(class)))
            }
            _ if row == &PLAIN => self.case(|this| {
                let word = this.word(first);
                this.applies_if(this.is_small(word, &known));
                Lowered::Word(word)
            }),
            _ => {}
        }
    }

    /// What `__len__` gave, once it is known to be a length.
    pub fn checked_length(&mut self, answer: Lowered, known: &Type) -> Operand {
        let word = self.as_word(answer);
        match known.is_small() && known.range.min >= 0 {
            true => word,
            false => {
                self.fallback(Relation::Disjoint.of(word, i64::MIN | 1), word, &AS_LENGTH, &[word])
            }
        }
    }

    fn length(&mut self, value: Operand) {
        let word = self.word(value);
        let mut rest = self.planned_with(&[value], &mut |this, _, (answer, known)| {
            Lowered::Word(this.checked_length(answer, &known))
        });
        let can_change =
            !self.solver.of_kinds(&rest, &[Kind::List, Kind::Dict, Kind::Set]).is_empty();
        self.case_of_kinds(word, &mut rest, &SIZED, &[Special::Len], |this| {
            Lowered::Word(this.length_of(word, can_change))
        });
    }
}
