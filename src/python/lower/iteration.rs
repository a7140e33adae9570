//! Running over iterables, and unpacking them.

use super::values::{Lowered, tagged};
use super::{Lowerer, accesses as at};
use crate::ir::machine::Op;
use crate::ir::{Operand, Relation};
use crate::python::definitions::ClassId;
use crate::python::infer::types::ESCAPED;
use crate::python::infer::{Object, Type};
use crate::python::ops::Pattern;
use minipython_rt::abi::python::layout::ABSENT;
use minipython_rt::abi::python::rows::{ADVANCE, END_ITERATION, ITEM_AT, OPEN, UNPACK};
use minipython_rt::abi::python::{Builtin, Row};

const SEQUENCES: [Builtin; 3] = [Builtin::List, Builtin::Tuple, Builtin::Str];

impl Lowerer<'_, '_> {
    pub fn iterate(&mut self, iterable: Operand, row: &'static Row) -> Lowered {
        let (word, lowered) = (self.word(iterable), self.lowered(iterable));
        let quick = |this: &mut Self| {
            let mut rest = this.planned(&[iterable]);
            let is_kept = |&class: &ClassId| {
                this.solver.is_own_iterator(class)
                    || row == &OPEN && SEQUENCES.map(ClassId::from).contains(&class)
            };
            let kept: Vec<_> = this
                .solver
                .by_class(&rest)
                .into_iter()
                .map(|(class, _)| class)
                .filter(is_kept)
                .collect();
            if !kept.is_empty() && !rest.may_be(ESCAPED) {
                this.case(|this| {
                    this.applies_to(word, &mut rest, &kept);
                    lowered
                });
            }
        };
        self.choose(quick, |this| this.runtime(row, &[word]))
    }

    /// The class of a sequence, if that is all that it can be.
    fn sole_sequence(&self, operand: Operand) -> Option<Builtin> {
        let classes = self.solver.by_class(&self.type_of(operand));
        SEQUENCES
            .into_iter()
            .find(|&class| matches!(classes[..], [(only, _)] if only == class.into()))
    }

    fn element_of(&mut self, class: Builtin, sequence: Operand, place: Operand) -> Lowered {
        match class {
            Builtin::List => self.list_element(sequence, place),
            Builtin::Tuple => self.tuple_item(sequence, place),
            _ => self.character(sequence, place),
        }
    }

    pub fn pending_item(&mut self, sequence: Operand, place: Operand) -> Lowered {
        self.container = self.type_of(sequence);
        let (class, word) =
            (self.sole_sequence(sequence).unwrap_or(Builtin::List), self.word(sequence));
        self.element_of(class, word, place)
    }

    /// Adds the calls of `__next__`, and gives what the iterator may be after them.
    fn planned_steps(&mut self, iterator: Operand) -> Type {
        if self.plan().is_empty() {
            return self.type_of(iterator);
        }
        let raised = self.out.function.new_block();
        let (outer, handled) = (self.handler.replace(raised.into()), self.handled());
        let rest = self.planned(&[iterator]);
        self.handler = outer;
        self.case_at(raised, |this| {
            this.set_handled(handled);
            this.runtime(&END_ITERATION, &[])
        });
        rest
    }

    /// Without a position, the source is an iterator.
    pub fn item_at(&mut self, source: Operand, position: Option<Operand>) -> Lowered {
        let word = self.word(source);
        let place = position.map(|position| self.word(position));
        if let (Some(class), Some(place)) = (self.sole_sequence(source), place) {
            return Lowered::Pending {
                sequence: source,
                place,
                length: self.length_of(word, class == Builtin::List),
            };
        }
        let quick = |this: &mut Self| {
            let mut rest = this.planned_steps(source);
            for (class, place) in
                [Builtin::List, Builtin::Tuple].into_iter().filter_map(|it| Some((it, place?)))
            {
                this.case_of(word, &mut rest, class, |this| {
                    let length = this.length_of(word, class == Builtin::List);
                    let ended = this.out.function.new_block();
                    this.out.continue_if(Relation::Less.of(place, length), ended.into());
                    let element = this.element_of(class, word, place);
                    this.merge(
                        super::choice::Form::Word,
                        &[(this.out.block, element), (ended, Lowered::Word(ABSENT.into()))],
                    )
                });
            }
            let generator = |&it| {
                if let Object::Generator(instance) = this.solver.objects[it] {
                    Some(instance)
                } else {
                    None
                }
            };
            let (generators, is_vague) = (
                rest.objects.iter().filter_map(generator).collect::<Vec<_>>(),
                rest.may_be(ESCAPED),
            );
            if this.handler.is_none() {
                this.case_of_kinds(word, &mut rest, &[Builtin::Generator.kind()], &[], |this| {
                    Lowered::Word(if let (&[only], false) = (&generators[..], is_vague) {
                        let routine = this.image.resumer(only);
                        this.out.emit(Op::Call(routine), &[word])
                    } else {
                        let code = this.out.load(at::generator_code(), word);
                        this.out.emit(Op::CallIndirect, &[word, code])
                    })
                });
            }
            // Not as a last resort, which would be taken for rare.
            this.case(|this| {
                match place.filter(|_| {
                    this.solver
                        .by_class(&rest)
                        .iter()
                        .any(|(it, _)| SEQUENCES.map(ClassId::from).contains(it))
                }) {
                    Some(position) => this.runtime(&ITEM_AT, &[word, position]),
                    None => this.runtime(&ADVANCE, &[word]),
                }
            });
        };
        self.choose(quick, |_| Lowered::NONE)
    }

    fn unpacks_list(&self, iterable: Operand, pattern: Pattern) -> bool {
        pattern.star.is_none() && self.sole_sequence(iterable) == Some(Builtin::List)
    }

    /// Gives a tuple of the right length, or the list itself if the iterable is always one.
    pub fn unpack(&mut self, iterable: Operand, pattern: Pattern) -> Lowered {
        let (word, mut rest) = (self.word(iterable), self.type_of(iterable));
        let class =
            if self.unpacks_list(iterable, pattern) { Builtin::List } else { Builtin::Tuple };
        let quick = |this: &mut Self| {
            let tuples = this.solver.of_kinds(&rest, &[Builtin::Tuple.kind()]);
            let fits =
                this.solver.tuple_length(&tuples) == Some(pattern.count) && !rest.may_be(ESCAPED);
            if pattern.star.is_none() {
                this.case_of(word, &mut rest, class, |this| {
                    if !fits {
                        let length = this.length_of(word, class == Builtin::List);
                        this.expect(Relation::Equal.of(length, tagged(pattern.count)));
                    }
                    Lowered::Word(word)
                });
            }
        };
        let star = pattern.star.map_or(-1, i64::from);
        self.choose_as(super::choice::Form::Word, quick, |this| {
            this.runtime(&UNPACK, &[word, tagged(pattern.count), tagged(star)])
        })
    }

    pub fn unpacked(
        &mut self,
        unpacked: Operand,
        iterable: Operand,
        pattern: Pattern,
        place: u32,
    ) -> Lowered {
        let class =
            if self.unpacks_list(iterable, pattern) { Builtin::List } else { Builtin::Tuple };
        self.container = self.type_of(iterable);
        let word = self.word(unpacked);
        self.element_of(class, word, tagged(place))
    }
}
