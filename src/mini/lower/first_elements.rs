//! Lists often differ in their first elements, as pairs in a heap do. Then comparing needs no call.

use super::representation::is_small_int;
use super::{Lowering, Typed};
use crate::ir::machine::{Access, Base, Binary, Op};
use crate::ir::{Condition, Edge, Exit, Relation};
use crate::mini::infer::Kinds;
use minipython_rt::abi::mini::layout::TAG_MASK;
use minipython_rt::abi::sequences::Storage;

impl Lowering<'_> {
    /// The relation between two values: by their first elements where those are different ints,
    /// and else as `in_general` finds it.
    pub(super) fn by_first_elements(
        &mut self,
        relation: Relation,
        lists: [Typed; 2],
        in_general: impl FnOnce(&mut Self) -> Condition,
    ) -> Condition {
        let [Some(left), Some(right)] =
            lists.map(|list| self.version.elements(list.source.value()?))
        else {
            return in_general(self);
        };
        let storage = left.0.storage();
        if !(left.0 & right.0).may_be(Kinds::INT)
            || storage != right.0.storage()
            || lists.iter().any(|&list| self.is_empty_list(list))
        {
            return in_general(self);
        }
        let [general, join] = [(); 2].map(|()| self.out.function.new_block());
        let [a, b] = [(lists[0], left.1), (lists[1], right.1)].map(|(list, region)| {
            if list.kinds != Kinds::LIST {
                self.out.continue_if(Relation::Disjoint.of(list.word, TAG_MASK), general.into());
            }
            if !self.version.has_element(list.source, 0.into()) {
                let length = self.out.load(Access::length(Base::MaybeList), list.word);
                self.out.continue_if(Relation::NotEqual.of(length, 0), general.into());
            }
            self.out.emit(
                Op::Load(Access::element(storage, region, Base::MaybeList)),
                &[list.word, 0.into()],
            )
        });
        if storage == Storage::Tagged {
            let both = self.out.binary(Binary::And, a, b);
            self.out.continue_if(is_small_int(both), general.into());
        }
        self.out.continue_if(Relation::NotEqual.of(a, b), general.into());
        let args = vec![self.out.test(relation.of(a, b))];
        self.out.exit(Exit::Jump(Edge { target: join, args }));
        self.out.block = general;
        let condition = in_general(self);
        let args = vec![self.out.test(condition)];
        self.out.exit(Exit::Jump(Edge { target: join, args }));
        self.out.block = join;
        Relation::NotEqual.of(self.out.function.new_param(join), 0)
    }
}
