//! The primitives on sets, and sorting.

super::row::rows! {
    SET_ADD: Writes set::set_add(set, item [Key]) -> None;
    SET_HAS: Writes set::set_has(set, item [Compared]) -> Bool;
    /// Adds the members of another set.
    SET_MERGE: Writes set::set_merge(set, other [Merged]) -> None;
}
