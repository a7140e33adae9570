//! The primitives on sets.

super::rows! {
    SET_ADD: Writes set::set_add(set, item [Key]) -> None;
    SET_HAS: Writes set::set_has(set, item [Compared]) -> Bool;
    /// Adds the members of another set.
    SET_MERGE: Writes set::set_merge(set, other [Merged]) -> None;
    /// Tells whether the item was there.
    SET_DISCARD: Writes set::set_discard(set, item [Compared]) -> Bool;
    SET_POP: Writes set::set_pop(set) -> Key;
    SET_CLEAR: Writes set::set_clear(set) -> None;
    /// Grows as CPython does before it adds the keys of a dict.
    SET_RESERVE: Writes set::set_reserve(set, added) -> None;
    /// Shrinks as CPython does after it has removed many.
    SET_TIDY: Writes set::set_tidy(set) -> None;
    /// Replaces the members by those of a set that is not used again.
    SET_TAKE: Writes set::set_take(set, spent [Merged]) -> None;
    /// The frozenset of a set that is not used again.
    SET_FREEZE: Allocates set::set_freeze(spent) -> FrozenSet;
    /// Makes an empty set `left & right`.
    SET_ADD_COMMON: Writes set::set_add_common(result, left [Merged], right [Merged]) -> None;
    /// Makes an empty set `left - right`.
    SET_ADD_MISSING: Writes set::set_add_missing(result, left [Merged], right [Compared]) -> None;
    /// `set -= other`
    SET_SUBTRACT: Writes set::set_subtract(set [Compared], other [Compared]) -> None;
    /// `set ^= other`
    SET_TOGGLE: Writes set::set_toggle(set, other [Merged]) -> None;
    SET_IS_SUBSET: Writes set::set_is_subset(left [Compared], right [Compared]) -> Bool;
    SET_IS_DISJOINT: Writes set::set_is_disjoint(left [Compared], right [Compared]) -> Bool;
}
