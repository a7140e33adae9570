//! Identities that rewrite one instruction or condition, given how its operands were defined.

use crate::ir::machine::{Access, Base, Binary, Conversion, Inst, Op, Region, Symbol, Unary};
use crate::ir::{Condition, Operand, Relation, Value};
use Operand::Const;
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::mini::layout::{SMALL_INT_BIT, TAG_MASK};
use minipython_rt::abi::python::layout::{
    CONSTANT_TAG, FALSE, NOT_INT_BIT, OBJECT_TAG, TRUE, inline_float,
};
use minipython_rt::abi::{Primitive, WORD_SIZE};

#[derive(Default)]
pub struct Definitions(SecondaryMap<Value, Option<Inst>>);

pub fn exact_log2(n: i64) -> Option<i64> {
    (n > 0 && n.count_ones() == 1).then(|| n.trailing_zeros().into())
}

impl Definitions {
    pub fn record(&mut self, inst: &Inst) {
        self.0[inst.result] = Some(inst.clone());
    }

    fn of(&self, operand: Operand) -> Option<(Op, &[Operand])> {
        self.0[operand.value()?].as_ref().map(|inst| (inst.op, &inst.args[..]))
    }

    fn binary(&self, operand: Operand) -> Option<(Binary, Operand, Operand)> {
        match self.of(operand)? {
            (Op::Binary(binary), &[left, right]) => Some((binary, left, right)),
            _ => None,
        }
    }

    fn is_list(&self, operand: Operand) -> bool {
        use Primitive::{Append, BlankList, ExtendList, JoinLists, JoinThreeLists, Range};
        matches!(
            self.of(operand),
            Some((
                Op::NewList(..)
                    | Op::Address(Symbol::EmptyList)
                    | Op::Runtime(
                        Range | BlankList | JoinLists | JoinThreeLists | ExtendList | Append
                    ),
                _
            ))
        )
    }

    fn is_float(&self, operand: Operand) -> bool {
        match self.of(operand) {
            Some((Op::Unary(unary), _)) => unary != Unary::FloatToInt,
            Some((Op::Binary(binary), _)) => binary.gives_float(),
            Some((Op::Convert(conversion), _)) => {
                matches!(conversion, Conversion::Unbox | Conversion::Square)
            }
            _ => false,
        }
    }

    pub fn simplify(&self, inst: &mut Inst) {
        use Primitive::{BoxInt, IntOperand, NumberOperand};
        match (inst.op, &inst.args[..]) {
            (Op::Binary(binary), &[left, right]) => self.simplify_binary(inst, binary, left, right),
            (Op::Select(_), &[_, _, then, otherwise]) if then == otherwise => {
                inst.become_copy(then)
            }
            (Op::Select(relation), &[_, _, Const(then @ 0..=1), Const(0..=1)]) => {
                inst.op = Op::Test(if then == 1 { relation } else { relation.negated() });
                inst.args.truncate(2);
            }
            (Op::Load(access), &[list, _]) if access.is_list_length() => match self.of(list) {
                Some((Op::NewList(..), elements)) => inst.become_copy(Const(elements.len() as i64)),
                Some((Op::Address(Symbol::EmptyList), _)) => inst.become_copy(Const(0)),
                Some((
                    Op::Runtime(Primitive::Range | Primitive::BlankList),
                    &[Const(count), _],
                )) => inst.become_copy(Const(count.max(0))),
                _ => {}
            },
            (Op::Load(access), &[object, Const(0)])
                if access.region == Region::CONSTANT
                    && let Some((Op::NewObject { .. }, words)) = self.of(object) =>
            {
                let place = (i64::from(access.offset) + OBJECT_TAG) as usize;
                match (words.get(place / WORD_SIZE), access.size) {
                    (Some(&word), 8) => inst.become_copy(word),
                    (Some(&Const(word)), 4) => {
                        inst.become_copy(Const(((word >> (place % WORD_SIZE * 8)) as u32).into()))
                    }
                    _ => {}
                }
            }
            (Op::Unary(Unary::AsFloat), &[float]) if self.is_float(float) => {
                inst.become_copy(float)
            }
            (Op::Convert(conversion), &[operand]) => {
                self.simplify_conversion(inst, conversion, operand)
            }
            (Op::Checked(binary, _), &[Const(t), Const(u), Const(a), Const(b), ..])
                if (t | u) & 1 == 0 && a.unsigned_abs().max(b.unsigned_abs()) < 1 << 31 =>
            {
                self.simplify_binary(inst, binary, Const(a), Const(b))
            }
            (Op::Fallback(_, outer), &[.., converted]) => match (outer, self.of(converted)) {
                (IntOperand | NumberOperand, Some((Op::Fallback(_, BoxInt), &[.., original])))
                | (BoxInt, Some((Op::Fallback(_, IntOperand), &[.., original]))) => {
                    inst.become_copy(original)
                }
                _ => {}
            },
            _ => {}
        }
    }

    fn simplify_conversion(&self, inst: &mut Inst, conversion: Conversion, operand: Operand) {
        use Conversion::{Box, FloatTag, LowWord, Unbox, Unsigned};
        match (conversion, operand, self.of(operand)) {
            (LowWord, _, Some((Op::Convert(Unsigned), &[original])))
            | (Unbox, _, Some((Op::Convert(Box), &[original])))
            | (Box, _, Some((Op::Convert(Unbox), &[original]))) => inst.become_copy(original),
            (FloatTag, _, Some((Op::Convert(Box), _))) => inst.become_copy(Const(0)),
            (LowWord, Const(word), _) => inst.become_copy(Const(word >> 1)),
            (Conversion::Small, Const(_), _) => inst.become_copy(operand),
            (FloatTag, Const(word), _) => inst.become_copy(Const(word.wrapping_add(1))),
            (Unbox, Const(word), _) if let Some(x) = inline_float(word) => {
                (inst.op, inst.args[0]) = (Op::Unary(Unary::AsFloat), Const(x.to_bits() as i64))
            }
            _ => {}
        }
    }

    /// Whether it is a tagged float, or has the bits of one.
    fn has_boxed_float(&self, operand: Operand) -> bool {
        let is_box = |operand| matches!(self.of(operand), Some((Op::Convert(Conversion::Box), _)));
        is_box(operand)
            || matches!(self.binary(operand), Some((Binary::Or, a, b)) if is_box(a) || is_box(b))
    }

    fn simplify_binary(&self, inst: &mut Inst, binary: Binary, left: Operand, right: Operand) {
        use Binary::*;
        let mut again = |binary, left, right| self.simplify_binary(inst, binary, left, right);
        let same_as = match (binary, left, right) {
            (_, Const(a), Const(b)) if let Some(result) = binary.evaluate(a, b) => Const(result),
            (_, Const(_), Operand::Value(_)) if binary.is_commutative() => {
                return again(binary, right, left);
            }
            (Subtract, _, Const(b)) => return again(Add, left, Const(b.wrapping_neg())),
            (Add | Or | Xor | ShiftLeft | ShiftRight | ShiftRightUnsigned, _, Const(0)) => left,
            (Multiply | Divide | DivideUnsigned, _, Const(1)) | (And, _, Const(-1)) => left,
            (Multiply | And, _, Const(0)) | (Remainder | RemainderUnsigned, _, Const(1)) => {
                Const(0)
            }
            (Subtract | Xor, _, _) if left == right => Const(0),
            (And | Or, _, _) if left == right => left,
            (Multiply, _, Const(b)) if let Some(shift) = exact_log2(b) => {
                return again(ShiftLeft, left, Const(shift));
            }
            (Add, _, Const(b)) if let Some((Add, x, Const(a))) = self.binary(left) => {
                return again(Add, x, Const(a.wrapping_add(b)));
            }
            (Add, _, Const(b)) if let Some((Subtract, Const(a), x)) = self.binary(left) => {
                return again(Subtract, Const(a.wrapping_add(b)), x);
            }
            (Add, _, _) if let Some((Subtract, Const(0), x)) = self.binary(right) => {
                return again(Subtract, left, x);
            }
            (Subtract, _, _) if let Some((Subtract, Const(0), x)) = self.binary(right) => {
                return again(Add, left, x);
            }
            _ => {
                (inst.op, inst.args[0], inst.args[1]) = (Op::Binary(binary), left, right);
                return;
            }
        };
        inst.become_copy(same_as);
    }

    /// An equivalent condition, in canonical form.
    pub fn simplify_condition(&self, condition: Condition) -> Condition {
        use Relation::{Disjoint, Equal, NotEqual, Overlaps};
        let condition @ Condition { relation, left, right } = condition.canonical();
        // A doubled length is compared as it was loaded.
        if let (Some((Binary::ShiftLeft, length, Const(1))), Const(doubled @ 0..)) =
            (self.binary(left), right)
            && matches!(
                self.of(length),
                Some((Op::Load(Access { size: 4, base: Base::Unknown, .. }), _))
            )
            && doubled % 2 == 0
            && !matches!(relation, Disjoint | Overlaps)
        {
            return relation.of(length, doubled / 2);
        }
        let is_positive = matches!(relation, Equal | Disjoint);
        // What `left == right` or `left & right == 0` comes to.
        let positive = match (relation, right, self.of(left)) {
            (Equal | NotEqual, Const(_), _) if self.is_list(left) => Condition::always(false),
            (Disjoint | Overlaps, Const(0..=TAG_MASK), _) if self.is_list(left) => {
                Condition::always(true)
            }
            (
                Disjoint | Overlaps,
                Const(SMALL_INT_BIT),
                Some((Op::Binary(Binary::Add), &[doubled, Const(1)])),
            ) if matches!(self.binary(doubled), Some((Binary::ShiftLeft, _, Const(1..)))) => {
                Condition::always(false)
            }
            (Disjoint | Overlaps, Const(NOT_INT_BIT), _) if self.has_boxed_float(left) => {
                Condition::always(false)
            }
            (
                Equal | NotEqual,
                Const(word),
                Some((
                    Op::Convert(Conversion::Box | Conversion::Unsigned) | Op::NewObject { .. },
                    _,
                )),
            ) if word & TAG_MASK == CONSTANT_TAG => Condition::always(false),
            (Equal | NotEqual, Const(truth @ 0..=1), Some((Op::Test(tested), &[a, b]))) => {
                tested.of(a, b).being(truth == 1)
            }
            (
                Equal | NotEqual,
                Const(truth @ (FALSE | TRUE)),
                Some((Op::Select(tested), &[a, b, Const(TRUE), Const(FALSE)])),
            ) => tested.of(a, b).being(truth == TRUE),
            (Equal | NotEqual, Const(0), Some((Op::Binary(binary), &[a, b]))) => {
                match (binary, b) {
                    (Binary::Xor, _) => Equal.of(a, b),
                    (Binary::And, _) => Disjoint.of(a, b),
                    (Binary::Remainder | Binary::RemainderUnsigned, Const(divisor))
                        if exact_log2(divisor).is_some() =>
                    {
                        Disjoint.of(a, divisor - 1)
                    }
                    _ => return condition,
                }
            }
            _ => return condition,
        };
        positive.being(is_positive).canonical()
    }
}
