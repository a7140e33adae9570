//! `isinstance`, `except` and `type(x) is c`, where the classes are known.

use super::values::Lowered;
use super::{Lowerer, accesses as at};
use crate::ir::machine::Binary;
use crate::ir::{Condition, Operand, Relation};
use crate::python::definitions::ClassId;
use crate::python::infer::types::{FLOAT, INT};
use crate::python::infer::{Fact, Type};
use minipython_rt::abi::python::layout::{Kind, OBJECT_TAG, TAG_MASK, class_word};
use minipython_rt::abi::python::rows::{HAS_CLASS, MATCHES};
use minipython_rt::abi::python::{Builtin, Row};

/// The most classes that are tested in line, for a value that may be anything.
const MOST_TESTED: usize = 6;

fn answer(holds: bool) -> Lowered {
    Lowered::Test(Condition::always(holds))
}

impl Lowerer<'_, '_> {
    /// Whether one class word tells its instances.
    pub fn has_header(&self, class: ClassId) -> bool {
        self.solver.program.classes[class].is_single && !self.solver.is_immediate(class)
    }

    pub fn class_test(&mut self, row: &'static Row, value: Operand, classes: Operand) {
        let (solver, is_exact, given) = (self.solver, row == &HAS_CLASS, self.type_of(classes));
        let listed = if is_exact {
            solver.sole_class(&given).map(|it| vec![it])
        } else {
            solver.listed_classes(&given)
        };
        let is_told_by_header = |&class: &ClassId| {
            !matches!(solver.kind(class), Kind::Method | Kind::Iterator)
                && class != Builtin::BuiltinFunction.into()
                && (row != &MATCHES || solver.kind(class) == Kind::Exception)
        };
        let Some(listed) = listed.filter(|all| all.iter().all(is_told_by_header)) else { return };
        let passes =
            |class| listed.iter().any(|&it| it == class || !is_exact && solver.inherits(class, it));
        let (word, mut rest) = (self.word(value), self.type_of(value));
        if !rest.is_vague() {
            let present: Vec<_> =
                solver.by_class(&rest).into_iter().map(|(class, _)| class).collect();
            // Test whichever side has only classes that a header names.
            for holds in [true, false] {
                let side: Vec<_> =
                    present.iter().copied().filter(|&it| passes(it) == holds).collect();
                if side.iter().all(|&class| self.has_header(class)) {
                    self.class_case(word, &mut rest, &side, holds);
                    return self.case(|_| answer(!holds));
                }
            }
        }
        let heirs: Vec<_> = solver.program.classes.keys().filter(|&class| passes(class)).collect();
        let numbers = [Builtin::Int, Builtin::Float].map(|class| passes(class.into()));
        if numbers.contains(&true) {
            self.small_number_cases(word, &rest, numbers);
        }
        if heirs.len() <= MOST_TESTED && heirs.iter().all(|&class| self.has_header(class)) {
            self.class_case(word, &mut Type::any(), &heirs, true);
            if is_exact || !solver.holds(Fact::UnknownInstances) {
                return self.case(|_| answer(false));
            }
            self.native_case(word);
        }
    }

    /// Gives these answers for an int and for a float that are no objects.
    pub fn small_number_cases(&mut self, word: Operand, known: &Type, [int, float]: [bool; 2]) {
        if known.may_be(INT) {
            self.case(|this| {
                this.applies_if(this.is_small(word, known));
                answer(int)
            });
        }
        if known.may_be(FLOAT) {
            self.case(|this| {
                let is_float = this.has_float_tag(word);
                this.applies_if(is_float);
                answer(float)
            });
        }
    }

    fn class_case(&mut self, word: Operand, rest: &mut Type, classes: &[ClassId], holds: bool) {
        if !classes.is_empty() {
            self.case(|this| {
                this.applies_to(word, rest, classes);
                answer(holds)
            });
        }
    }

    /// What is no object, or is of a native class, is of none of the classes that are left.
    fn native_case(&mut self, word: Operand) {
        self.case(|this| {
            let untagged = this.out.binary(Binary::Subtract, word, OBJECT_TAG);
            this.applies_if(Relation::Overlaps.of(untagged, TAG_MASK));
            answer(false)
        });
        self.case(|this| {
            let (class, first_other) = (
                this.out.load(at::class(), word),
                class_word(Builtin::NATIVE_COUNT, Kind::Instance),
            );
            this.applies_if(Relation::Below.of(class, i64::from(first_other)));
            answer(false)
        });
    }
}
