//! The primitives of `json`. Those that read give a value, an index and a message or `None`.

super::rows! {
    /// `hooks` is `None`, or has those for objects, pairs, floats, ints and constants.
    JSON_READ: Writes json::json_read(text, index, is_strict, hooks [Escapes]) -> Any;
    /// From just after the opening quote.
    JSON_READ_STRING: Allocates json::json_read_string(text, index, is_strict) -> Any;
    /// `layout` is the comma, the colon, and the indent or `None`. Empty unless the data is plain.
    JSON_WRITE: Allocates json::json_write(value, layout, sorts_keys, keeps_to_ascii) -> Str;
    JSON_QUOTE: Pure json::json_quote(text, keeps_to_ascii) -> Str;
}
