//! Identities that rewrite one instruction or condition, given how its operands were defined.

use crate::ir::machine::{Access, Base, Binary, Conversion, Inst, Op, Region, Symbol, Unary};
use crate::ir::{Condition, Operand, Relation, Value};
use Operand::Const;
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::{Makes, WORD_SIZE};

/// The identities that follow from how a language tags its values. They are tried last.
#[derive(Clone, Copy)]
pub struct Identities {
    pub of_inst: fn(&Definitions, &mut Inst),
    /// An equivalent of a canonical condition whose relation is `Equal` or `Disjoint`.
    pub of_condition: fn(&Definitions, Condition) -> Option<Condition>,
}

#[derive(Default)]
pub struct Definitions(SecondaryMap<Value, Option<Inst>>);

pub fn exact_log2(n: i64) -> Option<i64> {
    (n > 0 && n.count_ones() == 1).then(|| n.trailing_zeros().into())
}

impl Definitions {
    pub fn record(&mut self, inst: &Inst) {
        self.0[inst.result] = Some(inst.clone());
    }

    pub fn of(&self, operand: Operand) -> Option<(Op, &[Operand])> {
        self.0[operand.value()?].as_ref().map(|inst| (inst.op, &inst.args[..]))
    }

    pub fn binary(&self, operand: Operand) -> Option<(Binary, Operand, Operand)> {
        match self.of(operand)? {
            (Op::Binary(binary), &[left, right]) => Some((binary, left, right)),
            _ => None,
        }
    }

    fn is_list(&self, operand: Operand) -> bool {
        match self.of(operand) {
            Some((Op::NewList(..) | Op::Address(Symbol::EmptyList), _)) => true,
            Some((Op::Runtime(primitive), _)) => primitive.makes != Makes::Anything,
            _ => false,
        }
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

    pub fn simplify(&self, inst: &mut Inst, identities: Identities) {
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
                Some((Op::Runtime(primitive), &[Const(count), ..]))
                    if primitive.makes == Makes::CountedList =>
                {
                    inst.become_copy(Const(count.max(0)))
                }
                _ => {}
            },
            (Op::Load(access), &[object, Const(0)])
                if access.region == Region::CONSTANT
                    && let Some((Op::NewObject { tag, .. }, words)) = self.of(object) =>
            {
                let place = (access.offset + i32::from(tag)) as usize;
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
            (Op::Checked(binary, _), &[Const(t), Const(u), Const(a), Const(b), ..])
                if (t | u) & 1 == 0 && a.unsigned_abs().max(b.unsigned_abs()) < 1 << 31 =>
            {
                self.simplify_binary(inst, binary, Const(a), Const(b))
            }
            _ => (identities.of_inst)(self, inst),
        }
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
    pub fn simplify_condition(&self, condition: Condition, identities: Identities) -> Condition {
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
            // A list is aligned.
            (Disjoint | Overlaps, Const(mask), _)
                if (0..WORD_SIZE as i64).contains(&mask) && self.is_list(left) =>
            {
                Condition::always(true)
            }
            (
                Disjoint | Overlaps,
                Const(1),
                Some((Op::Binary(Binary::Add), &[doubled, Const(1)])),
            ) if matches!(self.binary(doubled), Some((Binary::ShiftLeft, _, Const(1..)))) => {
                Condition::always(false)
            }
            (Equal | NotEqual, Const(truth @ 0..=1), Some((Op::Test(tested), &[a, b]))) => {
                tested.of(a, b).being(truth == 1)
            }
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
            (Equal | NotEqual | Disjoint | Overlaps, ..)
                if let Some(positive) =
                    (identities.of_condition)(self, condition.being(is_positive)) =>
            {
                positive
            }
            _ => return condition,
        };
        positive.being(is_positive).canonical()
    }
}
