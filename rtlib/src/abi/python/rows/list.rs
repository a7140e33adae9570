//! The primitives on lists, some of which take tuples too.

super::rows! {
    /// Of two lists or two tuples.
    CONCATENATE_ITEMS: Allocates list::concatenate_items(left, right) -> Any,
        keeps: crate::abi::Keeps::Nothing,
        in_place: Some(&CONCATENATE_OWNED.primitive);
    /// The same, in place if the third word is 1.
    CONCATENATE_OWNED: Writes list::concatenate_owned(left, right, is_owned) -> Any;
    /// `list * count`. The collector skips a result that will never hold an object.
    REPEAT_LIST: Allocates list::repeat_list(list, count, holds_pointers) -> Any;

    LIST_APPEND: Writes list::list_append(list, item [Item]) -> None;
    /// Makes room in a new list for a count of items, or for those of a sequence.
    LIST_RESERVE: Writes list::list_reserve(list, size) -> None;
    /// Makes room for one more item. The caller's store of the length stands for what it writes.
    LIST_GROW: Allocates list::list_grow(list) -> None;
    /// From a list or a tuple.
    LIST_EXTEND: Writes list::list_extend(list, items [Merged]) -> None;
    LIST_INSERT: Writes list::list_insert(list, index, item [Item]) -> None;
    LIST_POP: Writes list::list_pop(list, index) -> Element;
    /// These three ignore the special methods of a subclass.
    STORED_LENGTH: Allocates list::stored_length(container) -> Index;
    LIST_ITEM: Allocates subscript::list_item(list, index) -> Element;
    LIST_STORE: Writes subscript::list_store(list, index, item [Item]) -> None;
    LIST_CLEAR: Writes list::list_clear(list) -> None;
    /// Whether a list has had an item since it was cleared.
    LIST_HAS_GROWN: Writes list::list_has_grown(list) -> Bool;
    /// Copies items within a list.
    LIST_MOVE: Writes list::list_move(list, target, source, count) -> None;
    LIST_REVERSE: Writes list::list_reverse(list) -> None;
    /// From a list or a tuple.
    LIST_OF: Allocates list::list_of(sequence) -> List;
    /// `list(range(start, stop))`
    LIST_OF_RANGE: Allocates list::list_of_range(start, stop) -> List;
    /// The first place of `item` in a list or a tuple, within slice bounds, or -1.
    SEQUENCE_FIND: Writes list::sequence_find(sequence [Compared], item [Compared], start, stop) -> Index;
    SEQUENCE_COUNT: Writes list::sequence_count(sequence [Compared], item [Compared]) -> Index;

    /// Compares the items with each other.
    LIST_SORT: Writes list::list_sort(list [Compared], reverse) -> None;
    /// `keys` is a list with the key of each item. Compares those with each other.
    LIST_SORT_BY: Writes list::list_sort_by(list, keys [Compared], reverse) -> None;
}
