//! Comparing strings.

use super::choice::Form;
use super::image::packed;
use super::values::Lowered;
use super::{Lowerer, accesses as at};
use crate::ir::machine::Binary;
use crate::ir::{Condition, Operand, Relation};
use crate::python::infer::types::*;
use minipython_rt::abi::WORD_SIZE;
use minipython_rt::abi::python::rows::{EQUAL_STRS, ORDER_STRS};
use minipython_rt::abi::python::{Builtin, layout};

impl<'s> Lowerer<'_, 's> {
    /// Adds the cases of a comparison in which one side is always a string.
    pub fn string_cases(&mut self, relation: Relation, left: Operand, right: Operand) {
        let sides = [(right, left), (left, right)];
        let sides = sides.into_iter().filter(|&(string, _)| self.type_of(string).is_only(STR));
        let Some((string, other)) = sides.min_by_key(|&(it, _)| self.short_literal(it).is_none())
        else {
            return;
        };
        let (mut rest, when_equal) = (self.type_of(other), relation == Relation::Equal);
        let is_equality = when_equal || relation == Relation::NotEqual;
        let word = self.word(other);
        self.case_of(word, &mut rest, Builtin::Str, |this| match this.short_literal(string) {
            Some(text) if is_equality => this.equals_text(word, text, when_equal),
            _ if is_equality => this.equal_strs(left, right, when_equal),
            _ => {
                let args = this.words(&[left, right]);
                Lowered::Test(relation.of(this.safely(&ORDER_STRS, &args), 0))
            }
        });
        if is_equality && self.has_plain_equality(&rest) {
            self.case(|_| Lowered::Test(Condition::always(!when_equal)));
        }
    }

    /// The bytes of a string literal that fits in a word.
    fn short_literal(&self, operand: Operand) -> Option<&'s [u8]> {
        let text = self.solver.program.strings.text(self.literals[operand.value()?]?);
        (1..=WORD_SIZE).contains(&text.len()).then_some(text.as_bytes())
    }

    /// A string's text starts a word, which can always be read whole.
    fn equals_text(&mut self, word: Operand, text: &[u8], when_equal: bool) -> Lowered {
        let differs = self.out.function.new_block();
        let size = self.out.load(at::text_size(), word);
        self.out.continue_if(Relation::Equal.of(size, text.len() as i64), differs.into());
        let start = self.out.load(at::text(), word);
        let first = self.out.load(at::text_word(), start);
        let unused = (8 * (WORD_SIZE - text.len())) as i64;
        let found = self.out.binary(Binary::ShiftLeft, first, unused);
        let are_equal = Relation::Equal.of(found, packed(text) << unused);
        let results = [(self.out.block, are_equal), (differs, Condition::always(false))];
        self.merge(
            Form::Test,
            &results.map(|(block, holds)| (block, Lowered::Test(holds.being(when_equal)))),
        )
    }

    fn equal_strs(&mut self, left: Operand, right: Operand, when_equal: bool) -> Lowered {
        let [a, b] = [left, right].map(|it| self.word(it));
        let mut results = Vec::new();
        let mut settle = |this: &mut Self, condition: Condition, are_equal: bool| {
            let settled = this.out.function.new_block();
            this.out.continue_if(condition.negated(), settled.into());
            results.push((settled, Lowered::Test(Condition::always(are_equal == when_equal))));
        };
        settle(self, Relation::Equal.of(a, b), true);
        let sizes = [a, b].map(|it| self.out.load(at::text_size(), it));
        settle(self, Relation::NotEqual.of(sizes[0], sizes[1]), false);
        // There is one object for each string of one byte.
        settle(self, Relation::Equal.of(sizes[0], 1), false);
        let are_equal = self.safely(&EQUAL_STRS, &[a, b]);
        let holds = Relation::NotEqual.of(are_equal, layout::FALSE).being(when_equal);
        results.push((self.out.block, Lowered::Test(holds)));
        self.merge(Form::Test, &results)
    }
}
