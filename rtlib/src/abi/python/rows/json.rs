//! The primitives of `json`. Those that read give a value, an index and a message or `None`.

super::rows! {
    /// `hooks` is `None`, or has those for objects, pairs, floats, ints and constants.
    JSON_READ: Writes json::json_read(text, index, is_strict, hooks [Escapes]) -> Any;
    /// From just after the opening quote.
    JSON_READ_STRING: Allocates json::json_read_string(text, index, is_strict) -> Any;
    JSON_QUOTE: Pure json::json_quote(text, keeps_to_ascii) -> Str;
}
