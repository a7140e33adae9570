//! Finds the words that are known to be even, as small ints are, and drops the tests of their tags.

use crate::ir::machine::{Binary, Conversion, Function, Inst, Op};
use crate::ir::{Cfg, Condition, Exit, Operand, Relation, Value, Visit};
use crate::opt::scoped::Scoped;
use cranelift_entity::SecondaryMap;
use minipython_rt::abi::python::layout::NOT_INT_BIT;

/// After this many walks, no parameter of a loop is taken to be even.
const MAX_WALKS: usize = 6;

#[derive(Default)]
struct Analysis {
    evens: Scoped<Value, ()>,
    /// The operands of each `Or`, by which two tags are tested at once.
    unions: SecondaryMap<Value, Option<[Operand; 2]>>,
    /// The parameters that some edge may give an odd word.
    may_be_odd: SecondaryMap<Value, bool>,
}

pub fn run(function: &mut Function) -> bool {
    let (cfg, mut analysis) = (Cfg::new(function), Analysis::default());
    function.params().iter().for_each(|&param| analysis.may_be_odd[param] = true);
    if (0..MAX_WALKS).all(|_| analysis.walk(function, &cfg, false)) {
        let headers = function.blocks.iter().filter(|&(block, _)| cfg.is_loop_header(block));
        headers.flat_map(|(_, data)| &data.params).for_each(|&it| analysis.may_be_odd[it] = true);
    }
    analysis.walk(function, &cfg, true);
    let marks = function.insts_mut().filter(|inst| inst.op == Op::Convert(Conversion::Small));
    marks.for_each(|mark| mark.become_copy(mark.args[0]));
    true
}

impl Analysis {
    /// Tells whether a loop has disproved what was assumed of it.
    fn walk(&mut self, function: &mut Function, cfg: &Cfg, may_rewrite: bool) -> bool {
        let mut is_disproved = false;
        for &visit in &cfg.walk {
            let Visit::Enter(block) = visit else {
                self.evens.leave();
                continue;
            };
            self.enter(cfg.entry_condition(function, block));
            let data = &mut function[block];
            let evens = data.params.iter().filter(|&&param| !self.may_be_odd[param]);
            evens.for_each(|&param| self.evens.insert(param, ()));
            for inst in &mut data.insts {
                if may_rewrite {
                    self.rewrite(inst);
                }
                self.follow(inst);
            }
            if let (Exit::Branch(condition, _), true) = (&mut data.exit, may_rewrite) {
                *condition = self.simplified(*condition);
            }
            for (position, edge) in function[block].exit.edges().iter().enumerate() {
                self.enter(function.edge_condition((block, position)));
                for (&arg, &param) in edge.args.iter().zip(&function[edge.target].params) {
                    if !self.may_be_odd[param] && !self.is_even(arg) {
                        self.may_be_odd[param] = true;
                        is_disproved |= edge.target <= block;
                    }
                }
                self.evens.leave();
            }
        }
        is_disproved
    }

    fn enter(&mut self, condition: Option<Condition>) {
        self.evens.enter();
        if let Some(Condition { relation: Relation::Disjoint, left, right: Operand::Const(mask) }) =
            condition
            && mask & NOT_INT_BIT != 0
        {
            let parts = left.value().and_then(|value| self.unions[value]).into_iter().flatten();
            parts.chain([left]).filter_map(Operand::value).for_each(|it| self.evens.insert(it, ()));
        }
    }

    fn is_even(&self, operand: Operand) -> bool {
        match operand {
            Operand::Const(word) => word & NOT_INT_BIT == 0,
            Operand::Value(value) => self.evens.get(&value).is_some(),
        }
    }

    fn follow(&mut self, inst: &Inst) {
        use Binary::*;
        let is_even = match (inst.op, &inst.args[..]) {
            (Op::Binary(binary), &[a, b]) => {
                self.unions[inst.result] = (binary == Or).then_some([a, b]);
                match binary {
                    Add | Subtract | Or | Xor | Remainder | RemainderUnsigned => {
                        self.is_even(a) && self.is_even(b)
                    }
                    Multiply | And => self.is_even(a) || self.is_even(b),
                    ShiftLeft => b != 0.into(),
                    ShiftLeftBy => self.is_even(a),
                    _ => false,
                }
            }
            (Op::Convert(Conversion::Small), _) => true,
            (Op::Select(_), &[_, _, a, b]) => self.is_even(a) && self.is_even(b),
            _ => false,
        };
        if is_even {
            self.evens.insert(inst.result, ());
        }
    }

    fn rewrite(&self, inst: &mut Inst) {
        if let Op::Checked(..) = inst.op {
            inst.args[..2].iter_mut().filter(|it| self.is_even(**it)).for_each(|it| *it = 0.into());
        } else if let Some(condition) = inst.condition() {
            inst.set_condition(self.simplified(condition));
        }
    }

    fn simplified(&self, condition @ Condition { relation, left, right }: Condition) -> Condition {
        use Relation::{Disjoint, Equal, NotEqual, Overlaps};
        match (relation, right) {
            (Disjoint | Overlaps, Operand::Const(NOT_INT_BIT)) => {
                match left.value().and_then(|value| self.unions[value]) {
                    _ if self.is_even(left) => Condition::always(relation == Disjoint),
                    Some([a, b]) if self.is_even(a) => relation.of(b, right),
                    Some([a, b]) if self.is_even(b) => relation.of(a, right),
                    _ => condition,
                }
            }
            (Equal | NotEqual, Operand::Const(_)) if self.is_even(left) && !self.is_even(right) => {
                Condition::always(relation == NotEqual)
            }
            _ => condition,
        }
    }
}
