//! The primitives on dicts.

super::rows! {
    DICT_GET: Writes dict::dict_get(dict, key [Compared], default [Default]) -> Element;
    /// Raises `KeyError`, and ignores `__missing__`.
    DICT_ITEM: Writes dict::dict_item(dict, key [Compared]) -> Element;
    DICT_HAS: Writes dict::dict_has(dict, key [Compared]) -> Bool;
    DICT_SET: Writes dict::dict_set(dict, key [Key], value [Item]) -> None;
    DICT_POP: Writes dict::dict_pop(dict, key [Compared], default [Default]) -> Element;
    DICT_SET_DEFAULT: Writes dict::dict_set_default(dict, key [Key], default [Item]) -> Element;
    DICT_DELETE_AT: Writes dict::dict_delete_at(dict, place) -> None;
    DICT_MERGE: Writes dict::dict_merge(dict, other [Merged]) -> None;
    /// `dict_merge` for `f(**other)`, where a key must be new.
    DICT_MERGE_KEYWORDS: Writes dict::dict_merge_keywords(dict, other [Merged]) -> None;
    DICT_CLEAR: Writes dict::dict_clear(dict) -> None;
    /// The place of the first entry at or after `from`, or -1.
    DICT_SEEK: Allocates dict::dict_seek(dict, from) -> Index;
    /// The place of the last entry before `end`, or -1.
    DICT_SEEK_BACK: Allocates dict::dict_seek_back(dict, end) -> Index;
    DICT_KEY_AT: Allocates dict::dict_key_at(dict, place) -> Key;
    DICT_VALUE_AT: Allocates dict::dict_value_at(dict, place) -> Element;
    DICT_EQUAL: Writes dict::dict_equal(left [Compared], right [Compared]) -> Bool;
}
